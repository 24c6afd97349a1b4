/** act stands in for actions/checkout by copying the user's work tree. No git runs, and nothing marks its end. */
import { mkdirSync } from 'node:fs';
import { toBytePath } from '../../decide/text.ts';
import { isRegularFile } from '../../decide/tree.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { blobIdOf } from '../../tree/copy.ts';
import { childPath } from '../../tree/walk.ts';
import { isFolder, type WatchList } from '../tracers/watch-list.ts';
import type { FinishedJob } from './finished-job.ts';

/** A folder that is there before the copy is sure to be watched in time. */
export function makeFolders({ nodes }: WatchList, workspace: string): void {
  const paths = new Map([[0, toBytePath('')]]);
  nodes.forEach((node, number) => {
    const parent = paths.get(node.parent);
    if (parent === undefined || !isFolder(node)) return;
    const path = childPath(parent, node.name);
    paths.set(number, path);
    mkdirSync(onDisk(workspace, path), { recursive: true });
  });
}

/** No time tells the copy's writes from the job's, so the files themselves must. */
export function countRewritten({ root, tree }: FinishedJob, files: Map<number, string>): void {
  tree.entries.forEach((entry, position) => {
    if (files.has(position) || !isRegularFile(entry)) return;
    const file = onDisk(root, entry.path);
    const status = statOf(file);
    if (!status?.isFile() || blobIdOf(file, status, entry.id.length) !== entry.id)
      files.set(position, 'written by a step');
  });
}
