/** The way in to the tracers. */
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { IncompleteUsage } from '../../decide/job-trace.ts';
import { messageOf } from '../../decide/text.ts';
import type { Tree } from '../../decide/tree.ts';
import { gitLogVariables } from '../usage/git-logs.ts';
import { atime } from './atime.ts';
import { ebpf } from './ebpf.ts';
import { fanotify } from './fanotify.ts';
import { inotify } from './inotify.ts';
import {
  gitLogsOf,
  type Observation,
  type TracedJob,
  type Tracer,
  TRACER_NAMES,
  type TracerName,
  type Tracing,
} from './tracer.ts';
import { tree as floor } from './tree.ts';

const TRACERS: Record<TracerName, Tracer> = { ebpf, fanotify, inotify, atime, tree: floor };

export async function startTracing(
  choice: TracerName | 'auto',
  job: TracedJob,
  tree: Tree,
): Promise<Tracing> {
  const best = TRACER_NAMES.filter((name) => process.platform === 'linux' || !/notify|ebpf/.test(name));
  mkdirSync(gitLogsOf(job), { recursive: true });
  const refusals: string[] = [];
  for (const tracer of choice === 'auto' ? best : [choice]) {
    let pid: number;
    try {
      pid = await TRACERS[tracer].start(job, tree);
    } catch (error) {
      // Most machines refuse ebpf, which is for `doctor` to explain.
      if (tracer !== 'ebpf' || choice === 'ebpf') refusals.push(`${tracer}: ${messageOf(error)}`);
      continue;
    }
    const stamp = join(job.scratch, 'started');
    writeFileSync(stamp, '');
    const variables = gitLogVariables(gitLogsOf(job));
    return { tracer, pid, job, fileTime: statSync(stamp).mtimeMs, time: Date.now() + 1, variables, refusals };
  }
  throw new Error(`no tracer works here (${refusals.join('; ')})`);
}

export async function stopTracing({ tracer, job, pid }: Tracing): Promise<Observation | IncompleteUsage> {
  try {
    return await TRACERS[tracer].stop(job, pid);
  } catch (error) {
    return { complete: false, why: `the tracer could not be read: ${messageOf(error)}` };
  }
}
