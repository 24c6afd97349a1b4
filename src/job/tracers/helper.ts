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
import type { Observation, Site } from './tracer.ts';
import { awaitsCopy, encodePlan, type Plan } from './watch-list.ts';

const DRAIN_MILLISECONDS = 5000;

type Source = 'inotify' | 'fanotify';

const eventsOf = (source: Source, site: Site): string => join(site.scratch, `${source}-events`);

export async function startHelper(source: Source, site: Site, tree: Tree, plan: Plan): Promise<number> {
  const program = helperProgram(site.programs, () => site.scratch);
  const planFile = join(site.scratch, 'plan');
  writeFileSync(planFile, encodePlan(plan, tree));
  if (awaitsCopy(site)) makeFolders(plan, site.workspace);
  const ids = [site.owner, process.getuid?.(), process.getgid?.()].map(String);
  const output = await runProgram([program, source, planFile, eventsOf(source, site), ...ids], {
    asRoot: source === 'fanotify',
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
  site: Site,
  pid: number,
): Promise<Observation | IncompleteUsage> {
  const events = eventsOf(source, site);
  try {
    // The request travels through the kernel's queue, behind every event of the job.
    writeFileSync(join(site.scratch, 'stop'), '');
    const stream = openSync(events, 'r');
    const limit = performance.now() + DRAIN_MILLISECONDS;
    while (!hasEnded(stream) && isRunning(pid, events) && performance.now() < limit) await sleep(1);
    closeSync(stream);
    return readStream(readFileSync(events));
  } finally {
    if (isRunning(pid, events)) kill(pid);
  }
}
