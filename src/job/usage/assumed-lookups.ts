/** For a tracer that sees no lookups: a job is taken to look only into folders that it listed or used. */
import { parentOf, ROOT } from '../../decide/shape/folders.ts';
import type { CompleteJobUsage } from '../../decide/job-trace.ts';
import type { Lookups } from '../../decide/shape/lookups.ts';
import type { BytePath } from '../../decide/text.ts';
import { isRegularFile } from '../../decide/tree.ts';
import { listingsShow, wasRead } from '../../system/access-times.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import type { FinishedJob } from './finished-job.ts';
import type { WatchedFolder } from './lookups.ts';
import { SOME_STEP } from './step-times.ts';

const stepIn = (use: string): string => /^[a-z, ]+? by (.+)$/s.exec(use)?.[1] ?? SOME_STEP;

function userOf(
  { root, checkout, stepTimes }: FinishedJob,
  { path, opener, wasWatched }: WatchedFolder,
): string | undefined {
  if (opener !== undefined) return opener;
  const status = statOf(onDisk(root, path));
  if (!status) return SOME_STEP;
  // The job made or removed a file there, which also hides an earlier listing's access time.
  if (status.ctimeMs > checkout.filesWritten) return stepTimes.labelAt(status.ctimeMs);
  if (wasWatched) return undefined;
  if (wasRead(status)) return stepTimes.labelAt(status.atimeMs);
  const margin = checkout.hadOwnStep ? 0 : FILE_CLOCK_TICK;
  return status.ctimeMs + margin >= checkout.jobResumed ? SOME_STEP : undefined;
}

/** Undefined if a listing could have gone unseen. */
export async function assumeLookups(
  job: FinishedJob,
  usage: CompleteJobUsage,
  folders: readonly WatchedFolder[],
): Promise<Lookups | undefined> {
  const { entries } = job.tree;
  const listed = new Map<BytePath, string>();
  function use(folder: BytePath, step: () => string): void {
    for (let at = folder; !listed.has(at); at = parentOf(at)) listed.set(at, step());
  }
  for (const [position, how] of usage.files)
    use(parentOf(entries[position]?.path ?? ROOT), () => stepIn(how));
  for (const folder of folders) {
    const step = listed.has(folder.path) ? undefined : userOf(job, folder);
    if (step !== undefined) use(folder.path, () => step);
  }
  use(ROOT, () => SOME_STEP);
  const restsOnTimes = folders.some(({ path, wasWatched }) => !wasWatched && !listed.has(path));
  if (restsOnTimes && !(await listingsShow(job.workspace))) return undefined;

  const looked = new Map<BytePath, string>();
  entries.forEach((entry, position) => {
    // Following a link leaves no event, and nothing watches inside a submodule.
    const step = listed.get(parentOf(entry.path)) ?? (isRegularFile(entry) ? undefined : SOME_STEP);
    if (step !== undefined && !usage.files.has(position)) looked.set(entry.path, step);
  });
  return { looked, listed, assumed: true };
}
