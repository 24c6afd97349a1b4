/** Adds the step and its guards to a workflow's text. It only splices, so all else stays byte for byte. */
import { isDeepStrictEqual } from 'node:util';
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { type Mapping, textAt } from '../decide/data.ts';
import { documentOf, parseYaml } from '../workflow/document.ts';
import { guarded, guardOf, type Insertion, withInsertions } from './guards.ts';

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const insert = (at: number, text: string): Splice => ({ from: at, to: at, text });
const rangeOf = (node: unknown): readonly [number, number, number] =>
  (isNode(node) && node.range) || [0, 0, 0];

class Editor {
  readonly #text: string;
  readonly #document: Document;
  readonly #newline: string;

  constructor(text: string) {
    this.#text = text;
    this.#document = documentOf(text);
    this.#newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  #resolved(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.#document) : node;
  }

  #lineStart(at: number): number {
    return at === 0 ? 0 : Math.max(...['\n', '\r'].map((end) => this.#text.lastIndexOf(end, at - 1))) + 1;
  }

  #lineEnd(at: number): number {
    return at + this.#text.slice(at).search(/[\r\n]|$/);
  }

  #indentAt(at: number): string {
    return ' '.repeat(at - this.#lineStart(at));
  }

  #widen(value: Node, guard: string): Splice {
    const [from, to] = rangeOf(value);
    const source = this.#text.slice(from, to);
    if (isAlias(value)) {
      const target = value.resolve(this.#document);
      return { from, to, text: JSON.stringify(guarded(isScalar(target) ? textAt(target.value) : '', guard)) };
    }
    const { type, value: held } = value as Scalar;
    if (held === null)
      return {
        from,
        to,
        text: this.#text[from - 1] === ':' ? ` ${guard}` : this.#text[to] === '#' ? `${guard} ` : guard,
      };
    if (typeof held !== 'string') return { from, to, text: guarded(textAt(held), guard) };
    if (type === Scalar.PLAIN) return { from, to, text: guarded(source, guard) };
    if (type === Scalar.BLOCK_FOLDED || type === Scalar.BLOCK_LITERAL) {
      const body = this.#lineEnd(from);
      return { from: body, to, text: guarded(this.#text.slice(body, to), guard) };
    }
    const spelt = type === Scalar.QUOTE_SINGLE ? guard.replaceAll("'", "''") : guard;
    return { from: from + 1, to: to - 1, text: guarded(source.slice(1, -1), spelt) };
  }

  #guard(step: YAMLMap, guard: string): Splice {
    const condition = step.items.find(({ key }) => isScalar(key) && key.value === 'if')?.value;
    if (isNode(condition)) return this.#widen(condition, guard);
    const [first] = step.items;
    const [start] = rangeOf(first?.key);
    if (step.flow) return insert(start, `if: "${guard}", `);
    // A line of its own, where the first key leaves room for one, keeps the diff to additions.
    const next = this.#newline + this.#indentAt(start);
    const end = this.#lineEnd(start);
    return rangeOf(first?.value)[1] <= end
      ? insert(end, `${next}if: ${guard}`)
      : insert(start, `if: ${guard}${next}`);
  }

  #guards(steps: readonly unknown[], guard: string): Splice[] {
    return steps.flatMap((node) => {
      const step = this.#resolved(node);
      if (!isMap(step)) return [];
      const group = this.#resolved(step.get('parallel', true));
      if (isSeq(group)) return this.#guards(group.items, guard);
      return step.has('run') || step.has('uses') ? this.#guard(step, guard) : [];
    });
  }

  /** Where the step's own lines begin, and whether a blank line comes before them. Comments above a step are its own. */
  #opening(steps: YAMLSeq, position: number): { at: number; spaced: boolean } {
    const [start] = rangeOf(steps);
    const dash = `${this.#indentAt(start)}-`;
    let at = this.#lineStart(position === 0 ? start : rangeOf(steps.items[position])[0]);
    while (at > start && !this.#text.startsWith(dash, at)) at = this.#lineAbove(at);
    const above = (): string => this.#text.slice(this.#lineAbove(at), at);
    const isComment = (line: string): boolean => /^\s*#/.test(line) && line.indexOf('#') < dash.length;
    while (isComment(above())) at = this.#lineAbove(at);
    return { at, spaced: above().trim() === '' };
  }

  #lineAbove(start: number): number {
    return this.#lineStart(start - (this.#text.startsWith('\r\n', start - 2) ? 2 : 1));
  }

  #step(steps: YAMLSeq, { id, uses, key, position }: Insertion): Splice {
    const quotedKey = JSON.stringify(key);
    if (steps.flow) {
      const inputs = key === undefined ? '' : `, with: { key: ${quotedKey} }`;
      return insert(rangeOf(steps.items[position])[0], `{ id: ${id}, uses: ${uses}${inputs} }, `);
    }
    const indent = this.#indentAt(rangeOf(steps)[0]);
    const lines = [
      `- id: ${id}`,
      `  uses: ${uses}`,
      ...(key === undefined ? [] : ['  with:', `    key: ${quotedKey}`]),
    ];
    const spaced = steps.items.length > 1 && this.#opening(steps, Math.max(1, position)).spaced;
    const text = [...lines.map((line) => indent + line), ...(spaced ? ['', ''] : [''])].join(this.#newline);
    return insert(this.#opening(steps, position).at, text);
  }

  splicesFor(insertion: Insertion): Splice[] {
    const steps = ['jobs', insertion.job, 'steps'].reduce<unknown>(
      (node, key) => (isMap(node) ? this.#resolved(node.get(key, true)) : undefined),
      this.#document.contents,
    );
    if (!isSeq(steps)) return [];
    const later = steps.items.filter(
      (_, at) => at >= insertion.position && !insertion.unguarded?.includes(at),
    );
    const guards = this.#guards(later, guardOf(insertion.id));
    return [this.#step(steps, insertion), ...guards];
  }
}

/** Undefined if the text would not come to mean just that, as when an anchor shares a step with a job that is left alone. */
export function withSteps(
  text: string,
  workflow: Mapping,
  insertions: readonly Insertion[],
): string | undefined {
  const editor = new Editor(text);
  // Jobs that share a node through an anchor ask for the same splice.
  const splices = new Map(
    insertions.flatMap((one) => editor.splicesFor(one)).map((one) => [JSON.stringify(one), one]),
  );
  const edited = [...splices.values()]
    .sort((a, b) => a.from - b.from)
    .reduceRight(
      (result, splice) => result.slice(0, splice.from) + splice.text + result.slice(splice.to),
      text,
    );
  try {
    return isDeepStrictEqual(parseYaml(Buffer.from(edited), ''), withInsertions(workflow, insertions))
      ? edited
      : undefined;
  } catch {
    return undefined;
  }
}
