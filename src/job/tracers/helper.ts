/** Starts and stops the native helper. */
import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { IncompleteUsage } from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import { helperProgram } from '../../system/helper-program.ts';
import { isRunning, kill } from '../../system/processes.ts';
import { runProgram } from '../../system/sudo.ts';
import { makeFolders } from '../usage/copied-checkout.ts';
import { endsStream, EVENT_BYTES, readStream } from './events.ts';
import type { Observation, TracedJob } from './tracer.ts';
import { awaitsCopy, encodeWatchList, type WatchList } from './watch-list.ts';

const DRAIN_MILLISECONDS = 5000;

type Source = 'inotify' | 'fanotify' | 'ebpf';

export const eventsOf = (source: Source, job: TracedJob): string => join(job.scratch, `${source}-events`);

export async function startHelper(
  source: Source,
  job: TracedJob,
  tree: Tree,
  watchList: WatchList,
): Promise<number> {
  const program = helperProgram(job.programs, () => job.scratch);
  const listFile = join(job.scratch, 'watch-list');
  writeFileSync(listFile, encodeWatchList(watchList, tree));
  if (awaitsCopy(job)) makeFolders(watchList, job.workspace);
  const ids = [job.owner, process.getuid?.(), process.getgid?.()].map(String);
  const output = await runProgram([program, source, listFile, eventsOf(source, job), ...ids], {
    asRoot: source !== 'inotify',
  });
  const pid = Number(output);
  if (!(pid > 0)) throw new Error('the helper did not start');
  return pid;
}

function hasEnded(stream: number): boolean {
  const last = Buffer.alloc(EVENT_BYTES);
  readSync(stream, last, 0, EVENT_BYTES, Math.max(0, fstatSync(stream).size - EVENT_BYTES));
  return endsStream(last);
}

export async function stopHelper(
  source: Source,
  job: TracedJob,
  pid: number,
): Promise<Observation | IncompleteUsage> {
  const events = eventsOf(source, job);
  try {
    // The request travels through the kernel's queue, behind every event of the job.
    writeFileSync(join(job.scratch, 'stop'), '');
    const stream = openSync(events, 'r');
    const limit = performance.now() + DRAIN_MILLISECONDS;
    while (!hasEnded(stream) && isRunning(pid, events) && performance.now() < limit) await sleep(1);
    closeSync(stream);
    return readStream(readFileSync(events));
  } finally {
    if (isRunning(pid, events)) kill(pid);
  }
}
