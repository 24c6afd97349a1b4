/** The work tree's files, as they are on disk. */
import { type Dirent, readdirSync } from 'node:fs';
import { childPath } from '../decide/shape/folders.ts';
import { literalStart, matcher } from '../decide/selection.ts';
import { type BytePath, pathText } from '../decide/text.ts';
import { onDisk } from '../system/files.ts';

export interface Child {
  readonly name: BytePath;
  /** Directory, link or anything else, as the helper spells them. */
  readonly type: 'd' | 'l' | 'f';
}

export { childPath, nameOf, parentOf } from '../decide/shape/folders.ts';

function childOf(entry: Dirent<Buffer>): Child {
  return {
    name: entry.name.toString('latin1') as BytePath,
    type: entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : 'f',
  };
}

/** Undefined if it cannot be listed. */
export function childrenIn(folder: string | Buffer): Child[] | undefined {
  try {
    return readdirSync(Buffer.from(folder), { withFileTypes: true, encoding: 'buffer' }).map(childOf);
  } catch {
    return undefined;
  }
}

export function childrenOf(root: string, directory: BytePath): Child[] | undefined {
  return childrenIn(onDisk(root, directory));
}

/** Everything under `directory`, entering the folders that `enters` accepts, and never `.git` or a symlink. */
export function* walk(
  root: string,
  directory: BytePath,
  enters: (path: BytePath) => boolean,
): Generator<{ path: BytePath; type: Child['type'] }> {
  for (const { name, type } of childrenOf(root, directory) ?? []) {
    const path = childPath(directory, name);
    if (name === '.git') continue;
    yield { path, type };
    if (type === 'd' && enters(path)) yield* walk(root, path, enters);
  }
}

/** The files and links that a glob matches, or that lie in a folder that it matches. */
export function filesUnder(
  root: string,
  glob: string,
  inspect?: (matchedFolder: BytePath) => void,
): BytePath[] {
  const matches = matcher([glob]);
  const start = literalStart(glob);
  const enters = (path: BytePath): boolean =>
    start.startsWith(`${pathText(path)}/`) || `${pathText(path)}/`.startsWith(start);
  return [...walk(root, '' as BytePath, enters)].flatMap(({ path, type }) => {
    if (!matches(pathText(path))) return [];
    if (type === 'd') inspect?.(path);
    return type === 'd' ? [] : path;
  });
}
