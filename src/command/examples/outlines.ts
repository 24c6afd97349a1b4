/** The parts of source files, as an adapter's outliner gives them. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Fact } from '../../decide/command-trace.ts';
import { dig, isMapping } from '../../decide/data.ts';
import { digestOf } from '../../decide/digest.ts';
import { ALL_PARTS, fileIn, partFact, partIn } from '../../decide/examples/names.ts';
import type { PartsOf } from '../../decide/examples/share-facts.ts';
import { type BytePath, pathText } from '../../decide/text.ts';
import { namesIn, readJson, statOf } from '../../system/files.ts';
import type { InstalledAdapter } from './adapter.ts';

const OUTLINER_TIME = 120_000;
const KEPT_TIME = 30 * 86_400_000;
const DIGITS = 16;

export class Outlines {
  readonly folder: string;
  /** The one that the runner last had. */
  interpreter = '';
  /** Facts about the sources that the runner has loaded, so that all that have changed are outlined at once. */
  expected: readonly Fact[] = [];
  readonly #adapter: InstalledAdapter;
  readonly #root: string;
  /** By the source's digest. */
  readonly #parts = new Map<string, Map<string, string> | null>();
  readonly #asked = new Set<string>();

  constructor(adapter: InstalledAdapter, root: string, memory: string) {
    this.#adapter = adapter;
    this.#root = root;
    this.folder = join(memory, `outlines-${adapter.digest.slice(0, DIGITS)}`);
  }

  /** Null for a source that counts whole, and undefined for one that has not been outlined. */
  #read(content: string): Map<string, string> | null | undefined {
    if (this.#parts.has(content)) return this.#parts.get(content);
    const given = dig(readJson(join(this.folder, `${content}.json`)), 'parts');
    if (given === undefined) return undefined;
    const parts = isMapping(given)
      ? new Map(Object.entries(given).map(([name, digest]) => [name, String(digest).slice(0, 64)]))
      : null;
    parts?.set(ALL_PARTS, digestOf(given).slice(0, DIGITS));
    this.#parts.set(content, parts);
    return parts;
  }

  /** Outlines those of the sources that have no outline yet. One that stays without counts whole. */
  make(sources: Iterable<readonly [file: BytePath, content: string]>): void {
    const { known, folder } = this.#adapter;
    const lacking = [...sources].filter(
      ([, content]) => !this.#asked.has(content) && this.#read(content) === undefined,
    );
    // The path comes from a store, so it is not just any program.
    if (lacking.length === 0 || !known.interpreter.test(basename(this.interpreter))) return;
    for (const [, content] of lacking) this.#asked.add(content);
    try {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    } catch {
      return;
    }
    const args = [...known.outliner.slice(0, -1), join(folder, known.outliner.at(-1) ?? ''), this.folder];
    spawnSync(this.interpreter, args, {
      input: JSON.stringify(lacking.map(([file]) => join(this.#root, pathText(file)))),
      cwd: folder,
      env: { ...process.env, [known.loader[0]]: undefined },
      stdio: ['pipe', 'ignore', 'ignore'],
      timeout: OUTLINER_TIME,
    });
  }

  partsOf(file: BytePath, content: string): PartsOf | undefined {
    const parts = this.#read(content);
    if (!parts) return undefined;
    const facts = new Map<string, Fact>();
    return (part) => {
      const fact = facts.get(part) ?? partFact(file, part, parts.get(part) ?? 'absent', content);
      facts.set(part, fact);
      return fact;
    };
  }

  /** `valueOf` gives the value that a `path` fact has now. */
  holds(fact: Fact, valueOf: (file: BytePath) => string): boolean {
    const { file, part } = partIn(fact);
    const content = fileIn(valueOf(file))?.content;
    if (content === undefined) return valueOf(file) === 'absent' && fact.value.startsWith('absent ');
    if (fact.value.endsWith(` ${content}`)) return true;
    if (!this.#asked.has(content) && this.#read(content) === undefined) {
      const changed = [fact, ...this.expected].flatMap((one) => {
        const now = fileIn(valueOf(partIn(one).file))?.content;
        return now === undefined || one.value.endsWith(` ${now}`) ? [] : [[partIn(one).file, now] as const];
      });
      this.make(changed);
      this.#asked.add(content);
    }
    const parts = this.#read(content);
    return parts ? fact.value.startsWith(`${parts.get(part) ?? 'absent'} `) : false;
  }

  /** Each version of each source leaves one. */
  dropOld(): void {
    for (const name of namesIn(this.folder)) {
      const file = join(this.folder, name);
      if (
        !this.#parts.has(name.replace('.json', '')) &&
        (statOf(file)?.mtimeMs ?? 0) < Date.now() - KEPT_TIME
      )
        rmSync(file, { force: true });
    }
  }
}
