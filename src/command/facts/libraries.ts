/** Facts about the libraries, and other files, that a command used outside the work tree. */
import { fstatSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import type { Fact } from '../../decide/command-trace.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { FOUND_UPWARDS } from '../../known/languages.ts';
import { realPathOf, statOf } from '../../system/files.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import { ancestorsOf } from '../../tree/outputs.ts';
import { nameOf, parentOf } from '../../tree/walk.ts';
import { type Access, ROUTE, USE, WRITES } from '../tracers/usage.ts';
import { kindOf } from '../work-tree/file-kinds.ts';
import { isUnder } from '../work-tree/portable-paths.ts';
import { entriesValue, type Snapshot, type WorkTree } from '../work-tree/snapshot.ts';
import type { Caches } from './caches.ts';
import { NO_LIBRARIES } from './known-tools.ts';
import { isBlind, isUnchanged, type PathUse, Unknown, usesByPath, valueBefore } from './path-uses.ts';

function isOurLog({ now }: PathUse): boolean {
  return [1, 2]
    .map((stream) => fstatSync(stream))
    .some(({ dev, ino }) => dev === now?.dev && ino === now.ino);
}

export class OutsideFiles {
  readonly #workTree: WorkTree;
  readonly #now: Snapshot;
  readonly #caches: Caches;
  readonly #started: number;
  readonly #pathUses: Map<BytePath, PathUse>;
  readonly #temporary = new Set(['/', '/tmp', '/var/tmp', '/dev/shm', toBytePath(realPathOf(tmpdir()))]);
  /** By folder, the names that the command wrote there. */
  readonly #written = new Map<BytePath, string[]>();

  constructor(
    accesses: readonly Access[],
    workTree: WorkTree,
    now: Snapshot,
    caches: Caches,
    started: number,
  ) {
    this.#workTree = workTree;
    this.#now = now;
    this.#caches = caches;
    this.#started = started;
    const mayCount = ({ path }: Access): boolean =>
      !this.#temporary.has(path) &&
      !workTree.paths.isLandmark(path) &&
      !NO_LIBRARIES.some((row) => row.test(path));
    this.#pathUses = usesByPath(accesses.filter(mayCount), (path) => workTree.paths.fileOf(path));
    for (const [path, use] of this.#pathUses) {
      if (!this.#isWritten(use)) continue;
      const names = this.#written.get(parentOf(path)) ?? [];
      names.push(nameOf(path));
      this.#written.set(parentOf(path), names);
    }
  }

  /** A file that is opened for both, or is linked to, may only have been read. */
  #isWritten(use: PathUse): boolean {
    if (!(use.uses & WRITES)) return false;
    const existed = use.first.found.mode !== 0;
    return !(existed && isUnchanged(use) && (use.uses & USE.read || use.now?.isDirectory()));
  }

  /** Whether it lies in a folder that the command made, and came with it or went with it. */
  #isInOwnFolder({ first: { path, found }, now }: PathUse): boolean {
    const made = ancestorsOf(path)
      .flatMap((above) => this.#pathUses.get(above) ?? [])
      .find((above) => this.#isWritten(above));
    if (!made) return false;
    return !made.now || (now ? now.ctimeMs >= this.#started - FILE_CLOCK_TICK : found.mode !== 0);
  }

  #name({ first: { path, route } }: PathUse): string {
    const root = toBytePath(this.#workTree.root);
    const upwards = FOUND_UPWARDS.exec(path);
    const isRelative = route & ROUTE.climbed || (upwards && isUnder(root, path.slice(0, upwards.index)));
    return isRelative ? posix.relative(root, path) : this.#workTree.paths.nameOf(path);
  }

  #value(use: PathUse, name: string): string | undefined {
    if (this.#isWritten(use)) {
      if (!this.#caches.remembering || isBlind(use) || !use.now?.isFile()) return undefined;
      const before = valueBefore(use, this.#workTree.digests);
      if (before === undefined) throw new Unknown(`it changed ${pathText(use.first.path)}`);
      return before;
    }
    // What the command waited for counts as it came to be.
    const first = use.all.find(({ found }) => found.mode !== 0);
    if (!first) return 'absent';
    const kind = kindOf(first.found.mode);
    if (kind === 'directory') return kind;
    if (kind === 'special' || isOurLog(use)) return undefined;
    const value = this.#now.outside(name);
    if (isUnchanged({ ...use, first, now: statOf(use.file) })) return value;
    throw new Unknown(`${pathText(first.path)} changed while it ran`);
  }

  #entries({ first: { path }, all }: PathUse, name: string): Fact[] {
    const children = all.find((access) => access.uses & USE.list)?.children;
    return children
      ? [{ kind: 'entries', name, value: entriesValue(children, this.#written.get(path) ?? []) }]
      : [];
  }

  facts(): Fact[] {
    return [...this.#pathUses].flatMap(([path, use]): Fact[] => {
      if (this.#caches.isLeftOut(path) || this.#isInOwnFolder(use)) return [];
      const name = this.#name(use);
      if (this.#caches.isBytecode(path)) return [{ kind: 'bytecode', name, value: this.#now.bytecode(name) }];
      const value = this.#value(use, name);
      return value === undefined ? [] : [{ kind: 'outside', name, value }, ...this.#entries(use, name)];
    });
  }
}
