import { createHash } from 'node:crypto';
import type { Digest } from './digest.ts';
import type { Selection } from './selection.ts';
import type { BytePath } from './text.ts';

export interface Entry {
  readonly path: BytePath;
  readonly mode: string;
  readonly id: string;
}

export interface Tree {
  readonly commit: string;
  /** Files, symlinks and submodules, sorted by path. */
  readonly entries: readonly Entry[];
}

export interface ShapeChange {
  readonly path: BytePath;
  /** Only a folder is `refilled`, where the child that came or went is not known. */
  readonly how: 'added' | 'deleted' | 'altered' | 'refilled';
  /** The entry as it was, if that is known. */
  readonly was?: Entry;
  /** Why the path counts, if the trace holds lookups. */
  readonly reader?: string;
}

/** The empty blob under SHA-1 and under SHA-256. */
const EMPTY_SHA1 = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const EMPTY_SHA256 = '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813';

export function isRegularFile(entry: Entry): boolean {
  return entry.mode.startsWith('100');
}

/** What a job can learn of an entry without opening it, sizes and times aside. */
export function outline(entry: Entry): string {
  const shown = !isRegularFile(entry) || entry.id === EMPTY_SHA1 || entry.id === EMPTY_SHA256;
  return shown ? entry.mode + entry.id : entry.mode;
}

/** A digest of one line for each entry, fed to the hash in pieces so that memory stays small. */
export function digestEntries(entries: readonly Entry[], describe: (entry: Entry) => string): Digest {
  const hash = createHash('sha256');
  let piece = '';
  for (const entry of entries) {
    piece += `${entry.path}\0${describe(entry)}\0`;
    if (piece.length > 16_384) {
      hash.update(piece, 'latin1');
      piece = '';
    }
  }
  return hash.update(piece, 'latin1').digest('hex') as Digest;
}

function shapeEntries(tree: Tree, selection: Selection): Entry[] {
  return tree.entries.filter((entry) => !selection.ignores(entry.path));
}

export function shapeDigest(tree: Tree, selection: Selection): Digest {
  return digestEntries(shapeEntries(tree, selection), outline);
}

/** The entry at each of the sorted `paths`. */
export function entriesAt(entries: readonly Entry[], paths: readonly BytePath[]): (Entry | undefined)[] {
  let at = 0;
  return paths.map((path) => {
    let entry = entries[at];
    while (entry && entry.path !== path && entry.path < path) entry = entries[++at];
    if (entry?.path !== path) return undefined;
    at++;
    return entry;
  });
}

export function shapeChanges(before: Tree, after: Tree, selection: Selection): ShapeChange[] {
  const old = new Map(shapeEntries(before, selection).map((entry) => [entry.path, entry]));
  const changes: ShapeChange[] = [];
  for (const entry of shapeEntries(after, selection)) {
    const was = old.get(entry.path);
    if (!was) changes.push({ path: entry.path, how: 'added' });
    else if (outline(was) !== outline(entry)) changes.push({ path: entry.path, how: 'altered', was });
    old.delete(entry.path);
  }
  for (const [path, was] of old) changes.push({ path, how: 'deleted', was });
  return changes;
}
