import { join } from 'node:path';
import type { IncompleteUsage, Lookups } from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import type { LookupEvent } from './ebpf-lookups.ts';
import type { TraceEvent } from './events.ts';

/** Best first. */
export const TRACER_NAMES = ['ebpf', 'fanotify', 'inotify', 'atime', 'tree'] as const;
export type TracerName = (typeof TRACER_NAMES)[number];

/** Where and when a job is traced. Plain data, since another process stops the tracer. */
export interface TracedJob {
  /** The tracer's own directory. Whatever it has started ends when this is removed. */
  readonly scratch: string;
  /** The directory that holds the built helpers. */
  readonly programs: string;
  /** `owner/name` */
  readonly repository: string;
  /** A real path, with no symlink in it. */
  readonly workspace: string;
  /** Of the checkout, from the workspace. */
  readonly path: string;
  /** Of the checkout, relative to our step. */
  readonly checkoutOrder: 'earlier' | 'later' | 'undeclared';
  /** The checkout is act's copy of a work tree, which git had no part in. */
  readonly isCopy?: boolean;
  /** Where the runner makes its files for each step. */
  readonly stepFiles: string;
  /** The process that runs the job, or 0 if it cannot be seen from here. */
  readonly owner: number;
  readonly jobStart: number;
  /** The user's `allow`. */
  readonly allow: readonly string[];
}

/** A tracer at work. Plain data. */
export interface Tracing {
  readonly tracer: TracerName;
  readonly pid: number;
  readonly job: TracedJob;
  /** When it began to watch, by the file system's clock and by the system's. */
  readonly fileTime: number;
  readonly time: number;
  /** For the environment of every later step. Empty if git will keep no log for us. */
  readonly variables: Readonly<Record<string, string>>;
  /** Why each better tracer was passed over. */
  readonly refusals: readonly string[];
}

export interface Observation {
  readonly complete: true;
  /** Absent if nothing was watching. */
  readonly events?: readonly TraceEvent[];
  /** Absent if the tracer cannot see them, or may have missed one. */
  readonly lookups?: Lookups;
  /** In place of `lookups`, if it is yet to be told whose each one was. */
  readonly lookupEvents?: readonly LookupEvent[];
  /** Only from a tracer that would otherwise have given them. */
  readonly whyNoLookups?: string;
  /** Not even access times are a witness. */
  readonly blind?: true;
}

export interface Tracer {
  /** Resolves once it is watching, with its process's id or 0. Rejects with the reason that it cannot work here. */
  start(job: TracedJob, tree: Tree): Promise<number>;
  /** Leaves no process behind. */
  stop(job: TracedJob, pid: number): Promise<Observation | IncompleteUsage>;
}

export const rootOf = (job: TracedJob): string => join(job.workspace, job.path);
export const gitLogsOf = (job: TracedJob): string => join(job.scratch, 'git');

/** For the command line: a checkout that has been made already. `temporary` is a directory outside it. */
export function jobOutsideRunner(workspace: string, temporary: string, programs: string): TracedJob {
  return {
    scratch: join(temporary, 'tracer'),
    programs,
    repository: '',
    workspace,
    path: '',
    checkoutOrder: 'earlier',
    stepFiles: join(temporary, 'steps'),
    owner: process.pid,
    jobStart: Date.now(),
    allow: [],
  };
}
