/** The way in to the tracers. */
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { IncompleteUsage } from '../../decide/job-trace.ts';
import { messageOf } from '../../decide/text.ts';
import type { Tree } from '../../decide/tree.ts';
import type { Start } from '../usage/checkout.ts';
import { gitLogVariables } from '../usage/git-logs.ts';
import { atime } from './atime.ts';
import { fanotify } from './fanotify.ts';
import { inotify } from './inotify.ts';
import {
  gitLogsOf,
  type Observation,
  type Site,
  type Tracer,
  TRACER_NAMES,
  type TracerName,
} from './tracer.ts';
import { tree as floor } from './tree.ts';

const TRACERS: Record<TracerName, Tracer> = { fanotify, inotify, atime, tree: floor };

/** A tracer at work. Plain data. */
export interface Tracing {
  readonly tracer: TracerName;
  readonly pid: number;
  readonly site: Site;
  readonly start: Start;
  /** For the environment of every later step. */
  readonly variables: Readonly<Record<string, string>>;
  /** Why each better tracer was passed over. */
  readonly refusals: readonly string[];
}

export async function startTracing(choice: TracerName | 'auto', site: Site, tree: Tree): Promise<Tracing> {
  const best = TRACER_NAMES.filter((name) => process.platform === 'linux' || !name.endsWith('notify'));
  mkdirSync(gitLogsOf(site), { recursive: true });
  const refusals: string[] = [];
  for (const tracer of choice === 'auto' ? best : [choice]) {
    let pid: number;
    try {
      pid = await TRACERS[tracer].start(site, tree);
    } catch (error) {
      refusals.push(`${tracer}: ${messageOf(error)}`);
      continue;
    }
    const stamp = join(site.scratch, 'started');
    writeFileSync(stamp, '');
    const variables = gitLogVariables(gitLogsOf(site));
    const start = {
      fileTime: statSync(stamp).mtimeMs,
      time: Date.now() + 1,
      gitLogs: Object.keys(variables).length > 0,
    };
    return { tracer, pid, site, start, variables, refusals };
  }
  throw new Error(`no tracer works here (${refusals.join('; ')})`);
}

export async function stopTracing({ tracer, site, pid }: Tracing): Promise<Observation | IncompleteUsage> {
  try {
    return await TRACERS[tracer].stop(site, pid);
  } catch (error) {
    return { complete: false, why: `the tracer could not be read: ${messageOf(error)}` };
  }
}
