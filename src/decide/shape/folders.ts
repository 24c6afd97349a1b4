/** A tree by its folders, which git's listing only implies. */
import type { BytePath } from '../text.ts';
import type { Entry } from '../tree.ts';

/** By name. A child with no entry is a folder. */
export type Children = ReadonlyMap<string, Entry | undefined>;

export const ROOT = '' as BytePath;

export const childPath = (folder: BytePath, name: string): BytePath =>
  (folder ? `${folder}/${name}` : name) as BytePath;
export const parentOf = (path: BytePath): BytePath =>
  path.slice(0, Math.max(0, path.lastIndexOf('/'))) as BytePath;
export const nameOf = (path: BytePath): BytePath => path.slice(path.lastIndexOf('/') + 1) as BytePath;

/** The path, then each folder above it, up to the root. */
export function* upFrom(path: BytePath): Generator<BytePath> {
  for (let at = path; at !== ROOT; at = parentOf(at)) yield at;
  yield ROOT;
}

/** The first of the sorted entries, from `low` on, that does not come before `path`. */
function positionOf(entries: readonly Entry[], path: string, low = 0): number {
  for (let high = entries.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((entries[middle]?.path ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** All that lies beneath a folder comes before its path with this. */
const AFTER_SLASH = '0';

/** A job looks into few of a large tree's folders, so each is made only when it is asked for. */
export class Folders {
  readonly #entries: readonly Entry[];
  readonly #made = new Map<BytePath, Children | undefined>();

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
  }

  /** In the tree's order. Gives whether there is such a folder. */
  visit(folder: BytePath, visitor: (name: string, entry?: Entry) => void): boolean {
    const entries = this.#entries;
    const first = folder ? positionOf(entries, `${folder}/`) : 0;
    const end = folder ? positionOf(entries, folder + AFTER_SLASH, first) : entries.length;
    const start = folder ? folder.length + 1 : 0;
    for (let at = first, entry; at < end && (entry = entries[at]);) {
      const slash = entry.path.indexOf('/', start);
      if (slash < 0) visitor(entry.path.slice(start), entry);
      else visitor(entry.path.slice(start, slash));
      at = slash < 0 ? at + 1 : positionOf(entries, entry.path.slice(0, slash) + AFTER_SLASH, at);
    }
    return folder === ROOT || first < end;
  }

  get(folder: BytePath): Children | undefined {
    if (!this.#made.has(folder)) {
      const children = new Map<string, Entry | undefined>();
      const exists = this.visit(folder, (name, entry) => children.set(name, entry));
      this.#made.set(folder, exists ? children : undefined);
    }
    return this.#made.get(folder);
  }

  has(folder: BytePath): boolean {
    return this.get(folder) !== undefined;
  }
}
