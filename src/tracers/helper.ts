/** Starts and stops the native helper. */
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { IncompleteUsage } from '../decide/trace.ts';
import { isRunning, kill } from '../system/processes.ts';
import { runProgram } from '../system/sudo.ts';
import { endsStream, EVENT_BYTES, readStream } from './stream.ts';
import type { Observation, Site } from './tracer.ts';

const DRAIN_MILLISECONDS = 5000;

type Source = 'inotify' | 'fanotify';

const eventsOf = (source: Source, site: Site): string => join(site.scratch, `${source}-events`);

export function helperProgram(site: Pick<Site, 'programs' | 'scratch'>): string {
  if (process.platform !== 'linux' || (process.arch !== 'x64' && process.arch !== 'arm64')) {
    throw new Error('it needs Linux on x64 or arm64');
  }
  const shipped = join(site.programs, 'native', `helper-linux-${process.arch}`);
  try {
    accessSync(shipped, constants.X_OK);
    return shipped;
  } catch {
    // The way the action was unpacked may have lost the file's mode.
    const copy = join(site.scratch, 'helper');
    copyFileSync(shipped, copy);
    chmodSync(copy, 0o700);
    return copy;
  }
}

export async function startHelper(source: Source, site: Site, plan: Buffer): Promise<number> {
  const program = helperProgram(site);
  const planFile = join(site.scratch, 'plan');
  writeFileSync(planFile, plan);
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
