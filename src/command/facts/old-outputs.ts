/** How a build replaces what an earlier one left, be that one traced or not. */
import type { BytePath } from '../../decide/text.ts';
import { ancestorsOf } from '../../tree/outputs.ts';
import { nameOf, parentOf, walk } from '../../tree/walk.ts';
import { type Access, type CommandUsage, USE, WRITES } from '../tracers/usage.ts';
import { kindOf } from '../work-tree/file-kinds.ts';
import type { WorkTree } from '../work-tree/snapshot.ts';
import type { PathUse } from './path-uses.ts';

const isFolder = ({ found }: Access): boolean => kindOf(found.mode) === 'directory';
/** A name such as `app-3f2a.js` without the part that follows its content. */
const familyOf = (path: string): string => path.replace(/(?<=[^/])[.-][\w-]+(?=(?:\.[a-z]+)+$)/, '*');

export class OldOutputs {
  readonly #usage: CommandUsage;
  readonly #workTree: WorkTree;
  readonly #pathUses: ReadonlyMap<BytePath, PathUse>;
  readonly #started: number;
  readonly #tracked: () => ReadonlySet<BytePath> | undefined;
  /** The inodes of the folders that the command moved. */
  readonly #moved: ReadonlySet<number>;
  #sources: Set<BytePath> | undefined;
  #families: Set<string> | undefined;
  #filled: Set<BytePath> | undefined;
  /** The folders that it filled under another name, and all that is in them. */
  readonly movedIn = new Set<BytePath>();

  /** `tracked` gives undefined if git cannot say. */
  constructor(
    usage: CommandUsage,
    workTree: WorkTree,
    pathUses: ReadonlyMap<BytePath, PathUse>,
    started: number,
    tracked: () => ReadonlySet<BytePath> | undefined,
  ) {
    this.#usage = usage;
    this.#workTree = workTree;
    this.#pathUses = pathUses;
    this.#started = started;
    this.#tracked = tracked;
    const moves = [...usage.accesses, ...usage.outside].filter((one) => one.uses & USE.move && isFolder(one));
    this.#moved = new Set(moves.map(({ found }) => found.ino));
    for (const [path, { first, uses, now }] of pathUses) {
      const hasArrived = now?.isDirectory() && this.#moved.has(now.ino);
      const cameBack = first.found.ino === now?.ino && uses & USE.move;
      if (uses & USE.replace && hasArrived && !cameBack) this.#moveIn(path);
    }
  }

  #moveIn(folder: BytePath): void {
    this.movedIn.add(folder);
    for (const { path } of walk(this.#workTree.root, folder, () => true)) this.movedIn.add(path);
  }

  /** A `.gitkeep` or the like only keeps the folder there. */
  #holdsSources(folder: BytePath): boolean {
    const tracked = this.#tracked();
    if (!tracked) return true;
    this.#sources ??= new Set(
      [...tracked].filter((path) => !/^\.(?:git)?(?:keep|ignore)$/.test(nameOf(path))).flatMap(ancestorsOf),
    );
    return this.#sources.has(folder);
  }

  /** What the command wrote and left. */
  #products(): BytePath[] {
    const written = [...this.#pathUses].filter(
      ([, { uses, now }]) => uses & WRITES && now?.isDirectory() === false,
    );
    return [...written.map(([path]) => path), ...this.movedIn];
  }

  #wasFilled(folder: BytePath): boolean {
    this.#filled ??= new Set(this.#products().flatMap(ancestorsOf));
    return this.#filled.has(folder);
  }

  #hasSuccessor(path: BytePath): boolean {
    this.#families ??= new Set(this.#products().map(familyOf));
    return familyOf(path) !== path && this.#families.has(familyOf(path));
  }

  #wasListed(folder: BytePath): boolean {
    return ((this.#pathUses.get(folder)?.uses ?? 0) & USE.list) !== 0;
  }

  /**
   * Whether an untracked path, now gone, was swept away unread to make room. Any other removal may use up what the
   * command needs, so that its next run would fail.
   */
  wasSwept({ first: { path, found }, uses }: PathUse): boolean {
    // An empty one has nothing to read, and is opened only to be locked.
    if (uses & USE.read && found.size > 0) return false;
    const above = ancestorsOf(path);
    const wasMovedThere = (folder: BytePath): boolean =>
      this.#pathUses.get(folder)?.all.some((one) => isFolder(one) && this.#moved.has(one.found.ino)) === true;
    const isRebuilt = (folder: BytePath): boolean =>
      this.#wasListed(folder) && this.#wasFilled(folder) && !this.#holdsSources(folder);
    return (
      this.#workTree.isOutput(path) ||
      above.some(wasMovedThere) ||
      (this.#wasListed(parentOf(path)) && (above.some(isRebuilt) || this.#hasSuccessor(path)))
    );
  }

  /** Whether a folder that was there at first made way for a new one, and nothing in it was used under its new name. */
  wasSetAside({ first: { path, found }, now }: PathUse): boolean {
    const tracked = this.#tracked();
    if (!now?.isDirectory() || !tracked || [...tracked].some((one) => one.startsWith(`${path}/`)))
      return false;
    const all = [...this.#usage.accesses, ...this.#usage.outside];
    const removed = new Set(all.filter(({ uses }) => uses & USE.replace).map((one) => one.path));
    // A folder that is removed may leave its inode to the next.
    const cameBack = now.ino === found.ino && this.#moved.has(now.ino) && !this.#wasMadeAnew(path);
    const isUsed = (one: Access): boolean =>
      one.found.mode !== 0 &&
      !isFolder(one) &&
      one.found.ctimeMs < this.#started &&
      ancestorsOf(one.path).some((folder) => removed.has(folder)) &&
      ((one.uses & (USE.read | USE.write)) !== 0 || !removed.has(one.path));
    return !cameBack && !all.some(isUsed);
  }

  #wasMadeAnew(folder: BytePath): boolean {
    return (
      this.#pathUses.get(folder)?.all.some(({ uses, found }) => uses & USE.write && !found.mode) === true
    );
  }
}
