/** Facts about the libraries, and other files, that a command used outside the work tree. */
import { fstatSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { posix } from 'node:path';
import type { Fact } from '../../decide/command-trace.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { FOUND_UPWARDS, NO_LIBRARIES } from '../../known/tools.ts';
import { statOf } from '../../system/files.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import { ancestorsOf } from '../../tree/outputs.ts';
import { nameOf, parentOf } from '../../tree/walk.ts';
import { type Access, ROUTE, USE, WRITES } from '../tracers/usage.ts';
import { kindOf } from '../work-tree/file-kinds.ts';
import { isUnder, realPathOf } from '../work-tree/portable-paths.ts';
import { entriesValue, type Ground, type WorkTree } from '../work-tree/snapshot.ts';
import type { Caches } from './caches.ts';
import { isBlind, isUnchanged, storiesOf, type Story, Unknown, valueBefore } from './path-uses.ts';

function isOurLog({ now }: Story): boolean {
  return [1, 2]
    .map((stream) => fstatSync(stream))
    .some(({ dev, ino }) => dev === now?.dev && ino === now.ino);
}

export class OutsideFiles {
  readonly #ground: Ground;
  readonly #now: WorkTree;
  readonly #caches: Caches;
  readonly #started: number;
  readonly #stories: Map<BytePath, Story>;
  readonly #temporary = new Set(['/', '/tmp', '/var/tmp', '/dev/shm', toBytePath(realPathOf(tmpdir()))]);
  /** By folder, the names that the command wrote there. */
  readonly #written = new Map<BytePath, string[]>();

  constructor(accesses: readonly Access[], ground: Ground, now: WorkTree, caches: Caches, started: number) {
    this.#ground = ground;
    this.#now = now;
    this.#caches = caches;
    this.#started = started;
    const mayCount = ({ path }: Access): boolean =>
      !this.#temporary.has(path) &&
      !ground.places.isLandmark(path) &&
      !NO_LIBRARIES.some((row) => row.test(path));
    this.#stories = storiesOf(accesses.filter(mayCount), (path) => ground.places.fileOf(path));
    for (const [path, story] of this.#stories) {
      if (!this.#isWritten(story)) continue;
      const names = this.#written.get(parentOf(path)) ?? [];
      names.push(nameOf(path));
      this.#written.set(parentOf(path), names);
    }
  }

  /** A file that is opened for both, or is linked to, may only have been read. */
  #isWritten(story: Story): boolean {
    if (!(story.uses & WRITES)) return false;
    const existed = story.first.found.mode !== 0;
    return !(existed && isUnchanged(story) && (story.uses & USE.read || story.now?.isDirectory()));
  }

  /** Whether it lies in a folder that the command made, and came with it or went with it. */
  #isInOwnFolder({ first: { path, found }, now }: Story): boolean {
    const made = ancestorsOf(path)
      .flatMap((above) => this.#stories.get(above) ?? [])
      .find((above) => this.#isWritten(above));
    if (!made) return false;
    return !made.now || (now ? now.ctimeMs >= this.#started - FILE_CLOCK_TICK : found.mode !== 0);
  }

  #name({ first: { path, route } }: Story): string {
    const root = toBytePath(this.#ground.root);
    const upwards = FOUND_UPWARDS.exec(path);
    const isRelative = route & ROUTE.climbed || (upwards && isUnder(root, path.slice(0, upwards.index)));
    return isRelative ? posix.relative(root, path) : this.#ground.places.nameOf(path);
  }

  #value(story: Story, name: string): string | undefined {
    if (this.#isWritten(story)) {
      if (!this.#caches.remembering || isBlind(story) || !story.now?.isFile()) return undefined;
      const before = valueBefore(story, this.#ground.digests);
      if (before === undefined) throw new Unknown(`it changed ${pathText(story.first.path)}`);
      return before;
    }
    // What the command waited for counts as it came to be.
    const first = story.all.find(({ found }) => found.mode !== 0);
    if (!first) return 'absent';
    const kind = kindOf(first.found.mode);
    if (kind === 'directory') return kind;
    if (kind === 'special' || isOurLog(story)) return undefined;
    const value = this.#now.outside(name);
    if (isUnchanged({ ...story, first, now: statOf(story.file) })) return value;
    throw new Unknown(`${pathText(first.path)} changed while it ran`);
  }

  #entries({ first: { path }, all }: Story, name: string): Fact[] {
    const children = all.find((access) => access.uses & USE.list)?.children;
    return children
      ? [{ kind: 'entries', name, value: entriesValue(children, this.#written.get(path) ?? []) }]
      : [];
  }

  facts(): Fact[] {
    return [...this.#stories].flatMap(([path, story]): Fact[] => {
      if (this.#caches.isLeftOut(path) || this.#isInOwnFolder(story)) return [];
      const name = this.#name(story);
      if (this.#caches.isBytecode(path)) return [{ kind: 'bytecode', name, value: this.#now.bytecode(name) }];
      const value = this.#value(story, name);
      return value === undefined ? [] : [{ kind: 'outside', name, value }, ...this.#entries(story, name)];
    });
  }
}
