/** What the helper is to watch, in the form that native/job/watch-list.h defines. */
import { type BytePath, toBytePath } from '../../decide/text.ts';
import type { Tree } from '../../decide/tree.ts';
import { canaryName } from '../../system/files.ts';
import { gitLogsOf, type TracedJob } from './tracer.ts';

interface WatchedNode {
  readonly parent: number;
  readonly kind: 'd' | 'r' | 'o' | 's' | 'g' | 'c' | 'f' | 'i' | 'k';
  readonly name: BytePath;
}

/** The same job and tree always give the same numbers. The tree's entries follow `nodes`, in their order. */
export interface WatchList {
  readonly nodes: readonly WatchedNode[];
  /** The node of each entry's directory. */
  readonly parents: Uint32Array;
  /** The nodes from `.git` on are git's own. */
  readonly firstGitNode: number;
}

const NO_PARENT = 0xffffffff;

export const isFolder = ({ kind }: WatchedNode): boolean => kind === 'd' || kind === 'o';
export const awaitsCopy = ({ isCopy, checkoutOrder }: TracedJob): boolean =>
  isCopy === true && checkoutOrder === 'later';

export function watchListOf(job: TracedJob, tree: Tree): WatchList {
  const nodes: WatchedNode[] = [];
  const add = (parent: number, kind: WatchedNode['kind'], name: string): number =>
    nodes.push({ parent, kind, name: name as BytePath }) - 1;
  const workspace = add(NO_PARENT, awaitsCopy(job) ? 'r' : 'd', toBytePath(job.workspace));
  add(workspace, 'k', canaryName());
  add(NO_PARENT, 'c', toBytePath(job.scratch));
  add(NO_PARENT, 'g', toBytePath(gitLogsOf(job)));
  add(NO_PARENT, 's', toBytePath(job.stepFiles));
  const root = toBytePath(job.path)
    .split('/')
    .reduce((parent, name) => (name ? add(parent, 'd', name) : parent), workspace);

  const directories = new Map<string, number>();
  function parentOf(path: string): number {
    const slash = path.lastIndexOf('/');
    if (slash < 0) return root;
    const directory = path.slice(0, slash);
    let node = directories.get(directory);
    if (node === undefined) {
      node = add(parentOf(directory), 'd', directory.slice(directory.lastIndexOf('/') + 1));
      directories.set(directory, node);
    }
    return node;
  }
  const parents = new Uint32Array(tree.entries.map((entry) => parentOf(entry.path)));

  const firstGitNode = add(root, 'd', '.git');
  add(firstGitNode, 'i', 'index');
  const objects = add(firstGitNode, 'd', 'objects');
  add(objects, 'o', 'pack');
  for (let byte = 0; byte < 256; byte++) add(objects, 'o', byte.toString(16).padStart(2, '0'));
  return { nodes, parents, firstGitNode };
}

export function encodeWatchList({ nodes, parents }: WatchList, { entries }: Tree): Buffer {
  const FIXED = 6;
  const size =
    nodes.reduce((sum, node) => sum + FIXED + node.name.length, 4) +
    entries.reduce((sum, entry) => sum + FIXED + entry.path.length, 0);
  const bytes = Buffer.alloc(size);
  let at = bytes.writeUInt32LE(nodes.length + entries.length);
  const write = (parent: number, kind: string, name: string): void => {
    at = bytes.writeUInt32LE(parent, at);
    at += bytes.write(kind + name, at, 'latin1') + 1;
  };
  for (const { parent, kind, name } of nodes) write(parent, kind, name);
  entries.forEach(({ path }, position) => {
    write(parents[position] ?? 0, 'f', path.slice(path.lastIndexOf('/') + 1));
  });
  return bytes.subarray(0, at);
}
