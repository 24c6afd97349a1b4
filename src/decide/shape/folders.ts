/** A tree by its folders, which git's listing only implies. */
import type { Selection } from '../selection.ts';
import type { BytePath } from '../text.ts';
import type { Entry, Tree } from '../tree.ts';

/** By name. A child with no entry is a folder. */
export type Children = ReadonlyMap<string, Entry | undefined>;
export type Folders = ReadonlyMap<BytePath, Children>;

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

/** What `selection` ignores is left out, and so is a folder that holds nothing else. */
export function foldersOf(tree: Tree, selection?: Selection): Folders {
  const folders = new Map([[ROOT, new Map<string, Entry | undefined>()]]);
  function add(path: BytePath, entry?: Entry): void {
    const folder = parentOf(path);
    let children = folders.get(folder);
    if (!children) {
      folders.set(folder, (children = new Map<string, Entry | undefined>()));
      add(folder);
    }
    children.set(nameOf(path), entry);
  }
  for (const entry of tree.entries) if (!selection?.ignores(entry.path)) add(entry.path, entry);
  return folders;
}
