/** Finds the jobs in a store that can be listed, which the Actions cache cannot. */
import type { Trace } from '../decide/trace.ts';
import { deadline } from '../system/time.ts';
import { blobStore, entriesIn, FOLDER, folderOf, WHOLE } from './blob-store.ts';
import { loadTraces } from './shelf.ts';
import type { Blobs } from './store.ts';

/** Each job's traces in these scopes, newest first. `patience` is for each job, in milliseconds. */
export async function jobsIn(
  blobs: Blobs,
  scopes: readonly string[],
  patience: number,
): Promise<{ id: string; traces: readonly Trace[] }[]> {
  const folders = new Set((await blobs.folders(deadline(patience))).filter((folder) => FOLDER.test(folder)));
  const jobs = [];
  for (const job of new Set([...folders].sort().map((folder) => folder.replace(/\/.*/, '')))) {
    const signal = deadline(patience);
    const [first, ...others] = scopes.filter((scope) => folders.has(folderOf({ job, scope })));
    if (first === undefined) continue;
    // A command's records have other parts, and need not be downloaded to find that out.
    const entries = await entriesIn(blobs, folderOf({ job, scope: first }), signal);
    if (!entries.some(({ part }) => part === WHOLE)) continue;
    const { values } = await loadTraces(blobStore(blobs), job, [first, ...others], signal);
    jobs.push({ id: job, traces: values });
  }
  return jobs;
}
