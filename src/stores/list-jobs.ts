/** Finds the jobs in a store that can be listed, which the Actions cache cannot. */
import type { Decoded } from '../decide/formats/envelope.ts';
import type { JobTrace } from '../decide/job-trace.ts';
import { deadline } from '../system/time.ts';
import { blobStore, entriesIn, FOLDER, folderOf, WHOLE } from './blob-store.ts';
import { jobTracesIn } from './job-traces.ts';
import type { Blobs } from './store.ts';

export interface StoredJob extends Decoded<JobTrace> {
  readonly id: string;
}

/** A job's outputs have a slot like a job's. */
const isOutputs = (entry: Buffer): boolean => entry.toString('latin1', 0, 4) === 'DTOU';

/** Each job's traces in these scopes, newest first. `patience` is for each job, in milliseconds. */
export async function jobsIn(
  blobs: Blobs,
  scopes: readonly string[],
  patience: number,
): Promise<StoredJob[]> {
  const folders = new Set((await blobs.folders(deadline(patience))).filter((folder) => FOLDER.test(folder)));
  const jobs = [];
  for (const job of new Set([...folders].sort().map((folder) => folder.replace(/\/.*/, '')))) {
    const signal = deadline(patience);
    const slots = scopes.map((scope) => ({ job, scope })).filter((slot) => folders.has(folderOf(slot)));
    if (!slots[0]) continue;
    // A command's traces have other parts, and need not be downloaded to find that out.
    const listed = await entriesIn(blobs, folderOf(slots[0]), signal);
    if (!listed.some(({ part }) => part === WHOLE)) continue;
    const entries = (await Promise.all(slots.map((slot) => blobStore(blobs).load(slot, signal)))).flat();
    if (!entries.some(isOutputs)) jobs.push({ id: job, ...jobTracesIn(entries) });
  }
  return jobs;
}
