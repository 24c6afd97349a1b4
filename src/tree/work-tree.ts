/** The values of facts, for the work tree as it is at one moment. */
import { randomUUID } from 'node:crypto';
import { readlinkSync, realpathSync, type Stats } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { type Fact, isGenerated } from '../decide/records.ts';
import type { Selection } from '../decide/selection.ts';
import type { BytePath } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import { digestOfBytes, type Digests } from './digests.ts';
import type { Generated } from './generated.ts';
import { type Child, childPath, childrenOf } from './walk.ts';
import { askGit, statusOf } from './work-git.ts';

export interface Ground {
  readonly root: string;
  /** Where the command runs. */
  readonly directory: string;
  readonly selection: Selection;
  readonly digests: Digests;
  readonly generated: Generated;
}

/** A value that no record has and no later look will have. */
const unknowable = (): string => `unknown ${randomUUID()}`;

export function kindOf(
  mode: number | undefined,
): 'absent' | 'directory' | 'link' | 'file' | 'executable' | 'special' {
  if (!mode) return 'absent';
  const type = mode & 0o170000;
  if (type === 0o100000) return mode & 0o100 ? 'executable' : 'file';
  return type === 0o040000 ? 'directory' : type === 0o120000 ? 'link' : 'special';
}

export function hasContent(mode: number | undefined): boolean {
  return ['link', 'file', 'executable'].includes(kindOf(mode));
}

/** What a listing showed, less the names that its value leaves out and which follow the digest. */
export function listingValue(
  ground: Ground,
  directory: BytePath,
  children: readonly { name: BytePath; type: string }[],
  except: readonly string[],
): string {
  const left = new Set(['.git', ...except]);
  const shown = children.filter(
    ({ name }) => !left.has(name) && !ground.selection.ignores(childPath(directory, name)),
  );
  return [
    digestOfBytes(
      shown
        .map(({ name, type }) => `${name}\0${type}\0`)
        .sort()
        .join(''),
    ),
    ...except.toSorted(),
  ].join('/');
}

/** What can be learnt of an entry without opening it, sizes and times aside. */
export function outlineOf(file: string | Buffer, status: Stats | undefined): string {
  const kind = kindOf(status?.mode);
  if (kind === 'link') return `link ${readlinkSync(file, 'latin1')}`;
  return kind !== 'directory' && status?.size === 0 ? `empty ${kind}` : kind;
}

export class WorkTree {
  readonly #ground: Ground;
  readonly #checked = new Map<Fact, boolean>();
  readonly #values = new Map<string, string>();

  constructor(ground: Ground) {
    this.#ground = ground;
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
      kind === 'link' ? digestOfBytes(readlinkSync(file, 'buffer')) : this.#ground.digests.of(file, status);
    return digest && `${kind} ${digest}`;
  }

  path(path: BytePath): string {
    const file = onDisk(this.#ground.root, path);
    return this.#once(`path ${path}`, () => this.#state(file, statOf(file)));
  }

  program(path: string): string {
    return this.#once(`program ${path}`, () => {
      const file = statOf(path) && realpathSync.native(path);
      return file ? this.#state(file, statOf(file)) : 'absent';
    });
  }

  /** The program that PATH gives for a name. */
  command(name: string): string {
    return this.#once(`command ${name}`, () => {
      const endings = process.platform === 'win32' ? ['', ...(process.env.PATHEXT ?? '').split(';')] : [''];
      const places = /[/\\]/.test(name) ? [''] : (process.env.PATH ?? '').split(delimiter);
      for (const place of places) {
        for (const ending of endings) {
          const value = this.program(resolve(this.#ground.directory, place, name + ending));
          if (value.startsWith('executable') || (ending !== '' && value.startsWith('file'))) return value;
        }
      }
      return 'absent';
    });
  }

  git(name: string): string {
    const { root } = this.#ground;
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
    return statOf(onDisk(this.#ground.root, directory)) ? childrenOf(this.#ground.root, directory) : [];
  }

  #folderHolds({ name, value }: Fact): boolean {
    const { root, selection, generated } = this.#ground;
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
    return this.#once(`${kind} ${name}\0${except.join('/')}`, () => {
      const outlined = ({ name: child }: Child): { name: BytePath; type: string } => {
        const file = onDisk(this.#ground.root, childPath(directory, child));
        return { name: child, type: outlineOf(file, statOf(file)) };
      };
      const children = this.#children(directory);
      return (
        children &&
        listingValue(this.#ground, directory, kind === 'outline' ? children.map(outlined) : children, except)
      );
    });
  }

  #pathHolds(fact: Fact): boolean {
    const { root, generated } = this.#ground;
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
    if (fact.kind === 'folder') return this.#folderHolds(fact);
    if (fact.kind === 'listing' || fact.kind === 'outline') return this.#listing(fact) === fact.value;
    return fact.kind !== 'setting' && this[fact.kind](fact.name) === fact.value;
  }

  holds(fact: Fact): boolean {
    const held = this.#checked.get(fact) ?? this.#check(fact);
    this.#checked.set(fact, held);
    return held;
  }
}
