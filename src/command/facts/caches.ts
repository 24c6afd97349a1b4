/** The known tools that a command ran, and which of their caches cannot have changed what it did. */
import { readFileSync } from 'node:fs';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { PYTHON } from '../../known/build-tools.ts';
import { ASKS_NOTHING } from '../../known/languages.ts';
import { statOf } from '../../system/files.ts';
import { type CommandUsage, USE } from '../tracers/usage.ts';
import { TOOLS } from './known-tools.ts';
import { fileOf } from './path-uses.ts';

const BYTECODE = /__pycache__\/([^/]+?)\.[a-z]+-?\d+[^/]*\.pyc$/;
/** The stock spec helpers name `--only-failures` in one. */
const COMMENT_LINE = /^[ \t]*(?:#|\/\/).*/gm;
const MOST_SCRIPT_BYTES = 1024 * 1024;

const slashed = (path: string): string => (path.startsWith('/') ? path : `/${path}`);

export class Caches {
  readonly #usage: CommandUsage;
  readonly #root: string;
  readonly #paths: ReadonlySet<BytePath>;
  readonly #tools = new Map<RegExp, boolean>();
  /** Whether a tool was asked to act on what it remembers of its last run. */
  readonly remembering: boolean;

  constructor(usage: CommandUsage, root: string) {
    this.#usage = usage;
    this.#root = root;
    this.#paths = new Set([
      ...[...usage.accesses, ...usage.outside]
        .filter(({ found, uses }) => found.mode && uses !== USE.glance)
        .map(({ path }) => path),
      ...usage.programs.map(({ path }) => toBytePath(path)),
    ]);
    const options = TOOLS.flatMap(({ sign, asksForLastRun }) =>
      asksForLastRun && this.#ran(sign) ? asksForLastRun : [],
    );
    const asks = (text: string): boolean => options.some((option) => option.test(text));
    this.remembering =
      options.length > 0 &&
      (usage.words.some(asks) || [...this.#paths].some((path) => asks(this.#textOf(path))));
  }

  #textOf(path: BytePath): string {
    const file = fileOf(this.#root, path);
    const status = ASKS_NOTHING.test(slashed(path)) ? undefined : statOf(file);
    try {
      const bytes = status?.isFile() && status.size <= MOST_SCRIPT_BYTES ? readFileSync(file) : undefined;
      return !bytes || bytes.includes(0) ? '' : bytes.toString('latin1').replace(COMMENT_LINE, '');
    } catch {
      return '';
    }
  }

  /** A tracer that sees no programs has to take it that a cache is used by its own tool. */
  #ran(tool: RegExp | undefined): boolean {
    if (!tool) return false;
    const isTools = (path: string): boolean =>
      tool.test(path) && !TOOLS.some(({ cache, lastRun }) => cache?.test(path) || lastRun?.test(path));
    const ran =
      this.#tools.get(tool) ?? (this.#usage.outlined || [...this.#paths].map(slashed).some(isTools));
    this.#tools.set(tool, ran);
    return ran;
  }

  /** The variables that may have chosen its tests. */
  variables(): string[] {
    return [
      ...new Set(TOOLS.flatMap(({ sign, variables }) => (variables && this.#ran(sign) ? variables : []))),
    ];
  }

  isLeftOut(path: BytePath): boolean {
    const name = slashed(path);
    return TOOLS.some(
      ({ sign, cache, lastRun }) =>
        (cache?.test(name) || (!this.remembering && lastRun?.test(name))) && this.#ran(sign),
    );
  }

  /** Python's byte-code for a source that counts. It matters only if Python would not check it against that source. */
  isBytecode(path: BytePath): boolean {
    if (!BYTECODE.test(path) || !this.#ran(PYTHON)) return false;
    const source = path.replace(BYTECODE, '$1.py') as BytePath;
    return this.#paths.has(source);
  }
}
