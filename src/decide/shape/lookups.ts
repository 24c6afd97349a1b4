/** What a job learnt of the tree's shape, as facts that a later tree can be held against. */
import { createHash } from 'node:crypto';
import type { Digest } from '../digest.ts';
import { childPath, Folders, nameOf, parentOf, ROOT } from './folders.ts';
import type { Selection } from '../selection.ts';
import type { BytePath } from '../text.ts';
import { digestEntries, entriesAt, type Entry, isRegularFile, outline, type Tree } from '../tree.ts';

/**
 * Keys are paths from the checkout's root, whether or not they exist, and '' is the root. Values name the step,
 * as in `"npm test"`. A path that was reached through a symlink stands as the link and as what it led to.
 */
export interface Lookups {
  readonly looked: ReadonlyMap<BytePath, string>;
  readonly listed: ReadonlyMap<BytePath, string>;
  /** They were not seen, but taken from the folders that the job used. */
  readonly assumed?: true;
}

export const FACT_KINDS = ['found', 'missing', 'listed'] as const;

export interface LookupFact {
  readonly kind: (typeof FACT_KINDS)[number];
  /** Always one that is tracked. For a missing name, its folder. */
  readonly path: BytePath;
  /** For a missing name, 32 bits of its digest. Otherwise 16 bits of the value's, only to name what changed. */
  readonly code: number;
  readonly step: string;
}

export interface TracedLookups {
  /** Of the facts' values, and the outlines of the used and included files. It alone decides. */
  readonly digest: Digest;
  readonly facts: readonly LookupFact[];
  readonly assumed?: true;
}

interface Selected {
  readonly tree: Tree;
  readonly selection: Selection;
}

/** In one folder. Past this, it counts as listed. */
export const MOST_MISSING = 512;
export const MOST_STEPS = 255;
export const ABSENT = 'absent';
const FOLDER = 'folder';

const bytesOf = (text: string): Buffer => createHash('sha256').update(text).digest();
/** Some file systems find a name in either case. Two names that share a code only make the job run more. */
const codeOfName = (name: string): number => bytesOf(name.toLowerCase()).readUInt32BE();
const kindOf = (entry: Entry | undefined): string =>
  entry ? (isRegularFile(entry) ? 'file' : entry.mode) : FOLDER;

/** Gives the value that each fact has in one tree. */
export class TreeFacts {
  readonly folders: Folders;
  readonly #selection: Selection;
  /** Less those that are ignored. */
  readonly #entries: readonly Entry[];
  readonly #codes = new Map<BytePath, Map<number, string[]>>();
  readonly #hints = new Map<string, number>();

  constructor({ tree, selection }: Selected) {
    this.#selection = selection;
    this.#entries = tree.entries.filter(({ path }) => !selection.ignores(path));
    this.folders = new Folders(this.#entries);
  }

  /** The children that a missing name's code stands for. */
  namesLike({ path, code }: Pick<LookupFact, 'path' | 'code'>): readonly string[] {
    let codes = this.#codes.get(path);
    if (!codes) {
      this.#codes.set(path, (codes = new Map<number, string[]>()));
      for (const name of this.folders.get(path)?.keys() ?? []) {
        const own = codeOfName(name);
        codes.set(own, [...(codes.get(own) ?? []), name]);
      }
    }
    return codes.get(code) ?? [];
  }

  outlineAt(path: BytePath): string {
    const entry = this.folders.get(parentOf(path))?.get(nameOf(path));
    if (entry) return outline(entry);
    return this.folders.has(path) ? FOLDER : ABSENT;
  }

  /** As a listing of its folder shows it. */
  kindAt(path: BytePath): string {
    const children = this.folders.get(parentOf(path));
    return children?.has(nameOf(path)) ? kindOf(children.get(nameOf(path))) : ABSENT;
  }

  valueOf(fact: Omit<LookupFact, 'step'>): string {
    if (fact.kind === 'found') return this.outlineAt(fact.path);
    if (fact.kind === 'missing')
      return this.folders.has(fact.path) ? `/${this.namesLike(fact).join('/')}` : ABSENT;
    let listing = '';
    const exists = this.folders.visit(fact.path, (name, entry) => (listing += `/${kindOf(entry)} ${name}`));
    return exists ? listing : ABSENT;
  }

  hintOf(fact: Omit<LookupFact, 'step'>): number {
    const value = this.valueOf(fact);
    const hint = this.#hints.get(value) ?? bytesOf(value).readUInt16BE();
    this.#hints.set(value, hint);
    return hint;
  }

  digestOf(facts: readonly LookupFact[], used: readonly BytePath[]): Digest {
    const included = this.#entries.filter(({ path }) => this.#selection.includes(path));
    // Paths are sorted, so one pass finds the files among them.
    const outlinesAt = (paths: readonly BytePath[]): string[] =>
      entriesAt(this.#entries, paths).map((entry, at) =>
        entry ? outline(entry) : this.outlineAt(paths[at] ?? ROOT),
      );
    const found = outlinesAt(facts.filter(({ kind }) => kind === 'found').map(({ path }) => path));
    let next = 0;
    const values = facts.map((fact) => (fact.kind === 'found' ? found[next++] : this.valueOf(fact)));
    return createHash('sha256')
      .update(digestEntries(included, outline))
      .update([...outlinesAt(used), ''].join('\0'))
      .update(values.concat('').join('\0'), 'latin1')
      .digest('hex') as Digest;
  }
}

const known = new WeakMap<Selected, TreeFacts>();

/** One commit is held against many traces. */
export function treeFactsOf(selected: Selected): TreeFacts {
  const facts = known.get(selected) ?? new TreeFacts(selected);
  known.set(selected, facts);
  return facts;
}

export function lookupsHold(lookups: TracedLookups, used: readonly BytePath[], current: Selected): boolean {
  return treeFactsOf(current).digestOf(lookups.facts, used) === lookups.digest;
}

/** Gathers facts, each with the first step that learnt it. */
class Gathering {
  readonly #tree: TreeFacts;
  readonly #found = new Map<BytePath, string>();
  readonly #listed = new Map<BytePath, string>();
  readonly #missing = new Map<BytePath, Map<number, string>>();

  constructor(tree: TreeFacts) {
    this.#tree = tree;
  }

  add({ kind, path, code, step }: LookupFact): void {
    if (kind !== 'missing') {
      const paths = kind === 'found' ? this.#found : this.#listed;
      if (!paths.has(path)) paths.set(path, step);
      return;
    }
    const codes = this.#missing.get(path) ?? new Map<number, string>();
    this.#missing.set(path, codes);
    if (codes.has(code)) return;
    if (codes.set(code, step).size > MOST_MISSING) this.add({ kind: 'listed', path, code: 0, step });
    for (const name of this.#tree.namesLike({ path, code })) this.look(childPath(path, name), step);
  }

  /** The first name that is not a tracked folder answers for all that lies beyond it. */
  look(path: BytePath, step: string): void {
    if (path === ROOT) return;
    const { folders } = this.#tree;
    let last = path;
    while (!folders.has(parentOf(last))) last = parentOf(last);
    const [folder, name] = [parentOf(last), nameOf(last)];
    if (folders.get(folder)?.has(name)) this.add({ kind: 'found', path: last, code: 0, step });
    else this.add({ kind: 'missing', path: folder, code: codeOfName(name), step });
  }

  list(path: BytePath, step: string): void {
    if (this.#tree.folders.has(path)) this.add({ kind: 'listed', path, code: 0, step });
    else this.look(path, step);
  }

  /** Sorted, and less those that another fact or a used file implies. */
  facts(used: ReadonlySet<BytePath>): LookupFact[] {
    const steps = new Set<string>();
    const bounded = (step: string): string => {
      if (steps.size < MOST_STEPS - 1) steps.add(step);
      return steps.has(step) ? step : 'a later step';
    };
    const fact = (kind: LookupFact['kind'], path: BytePath, step: string, code?: number): LookupFact => ({
      kind,
      path,
      code: code ?? this.#tree.hintOf({ kind, path, code: 0 }),
      step: bounded(step),
    });
    const paths = new Set([...this.#found.keys(), ...this.#listed.keys(), ...this.#missing.keys()]);
    return [...paths].sort().flatMap((path) => {
      const [lister, finder, codes] = [
        this.#listed.get(path),
        this.#found.get(path),
        this.#missing.get(path),
      ];
      if (lister !== undefined) return fact('listed', path, lister);
      if (codes)
        return [...codes].sort(([a], [b]) => a - b).map(([code, step]) => fact('missing', path, step, code));
      return finder === undefined || used.has(path) ? [] : fact('found', path, finder);
    });
  }
}

/** `inherited` have to hold in `current`. */
export function traceLookups(
  lookups: Lookups,
  inherited: readonly TracedLookups[],
  used: readonly BytePath[],
  current: Selected,
): TracedLookups {
  const tree = treeFactsOf(current);
  const gathering = new Gathering(tree);
  for (const [path, step] of lookups.listed) gathering.list(path, step);
  for (const [path, step] of lookups.looked) gathering.look(path, step);
  for (const fact of inherited.flatMap(({ facts }) => facts)) gathering.add(fact);
  const facts = gathering.facts(new Set(used));
  return { digest: tree.digestOf(facts, used), facts, ...(lookups.assumed && { assumed: true }) };
}
