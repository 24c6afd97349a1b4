/** The values of facts, for the work tree as it is at one moment. */
import { randomUUID } from 'node:crypto';
import { readlinkSync, realpathSync, type Stats } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { type Fact, isGenerated } from '../../decide/command-trace.ts';
import { digestOfBytes } from '../../decide/digest.ts';
import type { Selection } from '../../decide/selection.ts';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { onDisk, realPathOf, statOf } from '../../system/files.ts';
import { type Child, childPath, childrenIn, childrenOf } from '../../tree/walk.ts';
import { askGit, statusOf } from '../../tree/work-git.ts';
import type { Outlines } from '../examples/outlines.ts';
import type { Digests } from './digests.ts';
import { hasContent, isReadable, isUncheckedBytecode, kindOf, outlineOf } from './file-kinds.ts';
import type { Generated } from './generated.ts';
import { gitSummary } from './git-state.ts';
import type { PortablePaths } from './portable-paths.ts';

export interface WorkTree {
  readonly root: string;
  /** Where the command runs. */
  readonly directory: string;
  /** It ignores the folders of caches too. */
  readonly selection: Selection;
  /** What the user's own `ignore` leaves out. */
  readonly waives: (path: BytePath) => boolean;
  /** Whether `outputs` names it. */
  readonly isOutput: (path: BytePath) => boolean;
  readonly paths: PortablePaths;
  /** The values of the facts of that kind, by name. */
  readonly context: ReadonlyMap<string, string>;
  readonly digests: Digests;
  readonly generated: Generated;
  /** Only `test` has them. */
  readonly outlines?: Outlines;
}

/** A value that no trace has and no later look will have. */
const unknowable = (): string => `unknown ${randomUUID()}`;

type Entries = readonly { name: BytePath; type: string }[];

/** What a listing showed, less the names that its value leaves out and which follow the digest. */
export function entriesValue(
  children: Entries,
  except: readonly string[],
  hidden = ['.git', '__pycache__'],
): string {
  const left = new Set([...hidden, ...except]);
  const shown = children.filter(({ name }) => !left.has(name)).map(({ name, type }) => `${name}\0${type}\0`);
  return [digestOfBytes(shown.sort().join('')), ...except.toSorted()].join('/');
}

/** The same in the work tree. */
export function listingValue(
  { selection, waives }: WorkTree,
  directory: BytePath,
  children: Entries,
  except: readonly string[],
): string {
  const isCache = directory !== '' && selection.ignores(directory);
  const hides = (path: BytePath): boolean => (isCache ? waives(path) : selection.ignores(path));
  return entriesValue(
    children.filter(({ name }) => !hides(childPath(directory, name))),
    except,
    ['.git'],
  );
}

export class Snapshot {
  readonly #workTree: WorkTree;
  readonly #checked = new Map<Fact, boolean>();
  readonly #changed = new Map<readonly Fact[], Fact[]>();
  readonly #values = new Map<string, string>();

  constructor(workTree: WorkTree) {
    this.#workTree = workTree;
  }

  #once(key: string, work: () => string | undefined): string {
    let value = this.#values.get(key);
    if (value !== undefined) return value;
    try {
      value = work();
    } catch {
      // It changed under our hands, or is out of reach.
    }
    value ??= unknowable();
    this.#values.set(key, value);
    return value;
  }

  #state(file: string | Buffer, status: Stats | undefined): string | undefined {
    const kind = kindOf(status?.mode);
    if (!status || !hasContent(status.mode)) return kind;
    const digest =
      kind === 'link' ? digestOfBytes(readlinkSync(file, 'buffer')) : this.#workTree.digests.of(file, status);
    return digest && `${kind} ${digest}`;
  }

  path(path: BytePath): string {
    const file = onDisk(this.#workTree.root, path);
    return this.#once(`path ${path}`, () => this.#state(file, statOf(file)));
  }

  presence(path: string): string {
    return this.#once(`presence ${path}`, () =>
      kindOf(statOf(onDisk(this.#workTree.root, path as BytePath))?.mode),
    );
  }

  outside(name: string): string {
    return this.#once(`outside ${name}`, () => {
      const file = this.#workTree.paths.fileOf(name);
      const status = statOf(file);
      return this.#state(file, status) ?? (isReadable(file) ? undefined : 'unreadable');
    });
  }

  /** Byte-code that Python checks against its source is as good as none. */
  bytecode(name: string): string {
    return this.#once(`bytecode ${name}`, () => {
      const file = this.#workTree.paths.fileOf(name);
      return statOf(file)?.isFile() && isReadable(file) && isUncheckedBytecode(file)
        ? this.outside(name)
        : 'checked';
    });
  }

  program(name: string): string {
    return this.#once(`program ${name}`, () => {
      const path = this.#workTree.paths.fileOf(toBytePath(name));
      const file = statOf(path) && realpathSync.native(path);
      return file ? this.#state(file, statOf(file)) : 'absent';
    });
  }

  #onPath(name: string): string | undefined {
    const endings = process.platform === 'win32' ? ['', ...(process.env.PATHEXT ?? '').split(';')] : [''];
    for (const place of /[/\\]/.test(name) ? [''] : (process.env.PATH ?? '').split(delimiter)) {
      for (const ending of endings) {
        const path = resolve(this.#workTree.directory, place, name + ending);
        const value = this.program(path);
        if (value.startsWith('executable') || (ending !== '' && value.startsWith('file'))) return path;
      }
    }
    return undefined;
  }

  /** The program that PATH gives for a name. */
  command(name: string): string {
    return this.#once(`command ${name}`, () => {
      const path = this.#onPath(name);
      return path === undefined ? 'absent' : this.program(path);
    });
  }

  /** Where PATH finds it. The same interpreter has other libraries in another virtual environment. */
  location(name: string): string {
    return this.#once(`location ${name}`, () => {
      const path = this.#onPath(name);
      return path
        ? this.#workTree.paths.nameOf(toBytePath(join(realPathOf(dirname(path)), basename(path))))
        : 'absent';
    });
  }

  context(name: string): string {
    return this.#workTree.context.get(name) ?? 'absent';
  }

  repository(name: string): string {
    return this.#once(`repository ${name}`, () => {
      const summary = gitSummary(this.#workTree.root, name, (path) => this.path(path));
      return summary === undefined ? undefined : digestOfBytes(summary);
    });
  }

  git(name: string): string {
    const { root } = this.#workTree;
    return this.#once(`git ${name}`, () => {
      if (name === 'names') return digestOfBytes(askGit(root, ['ls-files', '-z']) ?? unknowable());
      if (name === 'commit') return digestOfBytes(askGit(root, ['show-ref', '--head']) ?? unknowable());
      const status = statusOf(root);
      return (
        status && digestOfBytes([status.text, ...status.paths.map((path) => this.path(path))].join('\0'))
      );
    });
  }

  /** Whether the directory itself exists is another fact. */
  #children(directory: BytePath): Child[] | undefined {
    return statOf(onDisk(this.#workTree.root, directory)) ? childrenOf(this.#workTree.root, directory) : [];
  }

  #folderHolds({ name, value }: Fact): boolean {
    const { root, selection, generated } = this.#workTree;
    const known = new Set(value.split('/'));
    const paths = this.#children(name as BytePath)
      ?.filter((child) => !known.has(child.name))
      .map((child) => childPath(name as BytePath, child.name));
    return (
      paths?.every(
        (path) => selection.ignores(path) || generated.isAsLeft(path, statOf(onDisk(root, path))),
      ) ?? false
    );
  }

  #listing({ kind, name, value }: Fact): string {
    const directory = name as BytePath;
    const except = value.split('/').slice(1);
    return this.#once(`${kind} ${name}\0${value.replace(/^[^/]*/, '')}`, () => {
      const outlined = ({ name: child }: Child): { name: BytePath; type: string } => {
        const file = onDisk(this.#workTree.root, childPath(directory, child));
        return { name: child, type: outlineOf(file, statOf(file)) };
      };
      const children = this.#children(directory);
      return (
        children &&
        listingValue(
          this.#workTree,
          directory,
          kind === 'outline' ? children.map(outlined) : children,
          except,
        )
      );
    });
  }

  #pathHolds(fact: Fact): boolean {
    const { root, generated } = this.#workTree;
    const path = fact.name as BytePath;
    const [value, origin = ''] = fact.value.split(' from ');
    if (!isGenerated(fact)) return this.path(path) === value;
    const status = statOf(onDisk(root, path));
    if (!status) return value !== 'own';
    if (value === 'output' && status.isFile()) return true;
    return generated.isAsLeft(path, status) && (value === 'output' || generated.originOf(path) === origin);
  }

  #check(fact: Fact): boolean {
    if (fact.kind === 'path') return this.#pathHolds(fact);
    if (fact.kind === 'part') return this.#workTree.outlines?.holds(fact, (file) => this.path(file)) ?? false;
    if (fact.kind === 'folder') return this.#folderHolds(fact);
    if (fact.kind === 'listing' || fact.kind === 'outline') return this.#listing(fact) === fact.value;
    if (fact.kind === 'entries') {
      const children = childrenIn(this.#workTree.paths.fileOf(fact.name));
      return children !== undefined && entriesValue(children, fact.value.split('/').slice(1)) === fact.value;
    }
    return fact.kind !== 'setting' && this[fact.kind](fact.name) === fact.value;
  }

  holds(fact: Fact): boolean {
    const held = this.#checked.get(fact) ?? this.#check(fact);
    this.#checked.set(fact, held);
    return held;
  }

  changed(facts: readonly Fact[]): Fact[] {
    const changed =
      this.#changed.get(facts) ??
      facts
        .filter((fact) => fact.kind !== 'setting' && !this.holds(fact))
        .sort((a, b) => (a.name < b.name ? -1 : 1));
    this.#changed.set(facts, changed);
    return changed;
  }
}
