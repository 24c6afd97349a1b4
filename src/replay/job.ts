/** Runs the command at one commit, as a job whose step follows checkout. */
import { closeSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { JobUsage } from '../decide/job-trace.ts';
import type { Tree } from '../decide/tree.ts';
import { startTracing, stopTracing } from '../job/tracers/start-and-stop.ts';
import { jobOutsideRunner, type TracerName } from '../job/tracers/tracer.ts';
import { usageOf } from '../job/usage/usage.ts';
import { statOf } from '../system/files.ts';
import { withoutGitVariables } from '../system/git.ts';
import type { Interrupts } from '../system/interrupts.ts';
import { runPlainly } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { FILE_CLOCK_TICK } from '../system/time.ts';
import { relocation } from './relocation.ts';
import type { Scratch } from './scratch.ts';

export interface Job {
  readonly command: readonly string[];
  /** The user's own work tree. */
  readonly root: string;
  /** Where the command runs, from the root. */
  readonly directory: string;
  readonly tracer: TracerName | 'auto';
  readonly allow: readonly string[];
  /** Milliseconds that one run may take. */
  readonly timeout: number;
  readonly programs: string;
  readonly scratch: Scratch;
  readonly interrupts: Interrupts;
}

export interface Ending {
  readonly code: number;
  readonly timedOut?: boolean;
  readonly duration: number;
  /** The last lines that it printed. */
  readonly tail: readonly string[];
}

/** As timeout(1) has it. */
const TIMED_OUT = 124;
const LONGEST_TIMER = 2 ** 31 - 1;
const TAIL = { bytes: 4096, lines: 15 };

function tailOf(log: number): string[] {
  const bytes = Buffer.alloc(TAIL.bytes);
  const size = readSync(log, bytes, 0, TAIL.bytes, Math.max(0, fstatSync(log).size - TAIL.bytes));
  return bytes.toString('utf8', 0, size).split(/\r?\n/).filter(Boolean).slice(-TAIL.lines);
}

async function execute(job: Job, variables: Readonly<Record<string, string>>): Promise<Ending> {
  const { workspace, run } = job.scratch;
  const directory = join(workspace, job.directory);
  if (!statOf(directory)) return { code: 1, duration: 0, tail: [`This commit has no ${job.directory}.`] };
  const moved = relocation(job.root, job.directory, workspace);
  const inherited = Object.entries(withoutGitVariables(process.env)).map(
    ([name, value = '']) => [name, moved(value)] as const,
  );
  const log = openSync(join(run, 'log'), 'a+');
  const started = performance.now();
  const running = runPlainly({
    root: workspace,
    directory,
    command: job.command.map(moved),
    environment: { ...Object.fromEntries(inherited), CI: 'true', PWD: directory, ...variables },
    stdio: ['ignore', log, log],
    grouped: true,
  });
  const limit = AbortSignal.timeout(Math.min(Math.ceil(job.timeout), LONGEST_TIMER));
  const stop = (): void => {
    running.kill('SIGKILL');
  };
  limit.addEventListener('abort', stop);
  try {
    const { code } = await job.interrupts.follow(running);
    const [program = ''] = job.command;
    // A script of the repository's may come with a later commit. A program on the PATH will not.
    if (code === 127 && !/[/\\]/.test(program) && fstatSync(log).size === 0)
      throw new UsageError(`There is no program "${program}". For a line of shell, write: sh -c '...'`);
    const ending = { code, duration: Math.round(performance.now() - started), tail: tailOf(log) };
    return limit.aborted && code !== 0 ? { ...ending, code: TIMED_OUT, timedOut: true } : ending;
  } finally {
    limit.removeEventListener('abort', stop);
    // A runner, too, ends what a job leaves running.
    stop();
    closeSync(log);
  }
}

export async function runCommitUntraced(job: Job, commit: string): Promise<Ending> {
  await job.scratch.checkOut(commit);
  return execute(job, {});
}

export async function runCommitTraced(
  job: Job,
  tree: Tree,
): Promise<Ending & { usage: JobUsage; tracer: TracerName }> {
  const { scratch, programs } = job;
  const jobStart = Date.now() - FILE_CLOCK_TICK;
  await scratch.checkOut(tree.commit);
  const traced = {
    ...jobOutsideRunner(scratch.workspace, scratch.run, programs),
    jobStart,
    allow: job.allow,
  };
  mkdirSync(traced.stepFiles);
  const tracing = await startTracing(job.tracer, traced, tree);
  const ending = await execute(job, tracing.variables);
  const observation = await stopTracing(tracing);
  const usage = observation.complete ? await usageOf(observation, tracing, tree, []) : observation;
  return { ...ending, usage, tracer: tracing.tracer };
}
