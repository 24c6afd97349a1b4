/** Runs the command at one commit, as a job whose step follows checkout. */
import { closeSync, fstatSync, mkdirSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { runUnderSeccomp } from '../command/tracers/seccomp.ts';
import { type CommandUsage, type IncompleteCommandUsage, TracerRefused } from '../command/tracers/usage.ts';
import type { JobUsage } from '../decide/job-trace.ts';
import { messageOf } from '../decide/text.ts';
import type { Tree } from '../decide/tree.ts';
import { startTracing, stopTracing } from '../job/tracers/start-and-stop.ts';
import { jobOutsideRunner, type TracerName } from '../job/tracers/tracer.ts';
import { usageOf } from '../job/usage/usage.ts';
import { statOf } from '../system/files.ts';
import { withoutGitVariables } from '../system/git.ts';
import { helperProgram } from '../system/helper-program.ts';
import type { Interrupts } from '../system/interrupts.ts';
import { type Exit, type Launch, type Running, runPlainly } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { FILE_CLOCK_TICK } from '../system/time.ts';
import { withLookups } from './lookups.ts';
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

export interface TracedEnding extends Ending {
  readonly usage: JobUsage;
  readonly tracer: TracerName;
  /** Whether the seccomp tracer gave its lookups, or else why it could not. Absent if it was not asked. */
  readonly seccomp?: true | string;
}

type Seen = CommandUsage | IncompleteCommandUsage;
type Start = (launch: Launch) => Running<{ exit: Exit; seen?: Seen }>;

const plainly: Start = (launch) => {
  const running = runPlainly(launch);
  return { ...running, ended: running.ended.then((exit) => ({ exit })) };
};

function underSeccomp({ programs, scratch }: Job): Start {
  return (launch) => {
    try {
      return runUnderSeccomp(
        helperProgram(programs, () => scratch.run),
        launch,
        'lookups',
      );
    } catch (error) {
      throw new TracerRefused(messageOf(error));
    }
  };
}

/** As timeout(1) has it. */
const TIMED_OUT = 124;
const LONGEST_TIMER = 2 ** 31 - 1;
const LACK_LOOKUPS: readonly TracerName[] = ['fanotify', 'inotify', 'atime'];
const TAIL = { bytes: 4096, lines: 15 };

function tailOf(log: number): string[] {
  const bytes = Buffer.alloc(TAIL.bytes);
  const size = readSync(log, bytes, 0, TAIL.bytes, Math.max(0, fstatSync(log).size - TAIL.bytes));
  return bytes.toString('utf8', 0, size).split(/\r?\n/).filter(Boolean).slice(-TAIL.lines);
}

/** The command as it is to start in the scratch workspace. */
export function relocated(job: Job): Pick<Launch, 'root' | 'directory' | 'command' | 'environment'> {
  const { workspace } = job.scratch;
  const directory = join(workspace, job.directory);
  const moved = relocation(job.root, job.directory, workspace);
  const inherited = Object.entries(withoutGitVariables(process.env)).map(
    ([name, value = '']) => [name, moved(value)] as const,
  );
  const environment = { ...Object.fromEntries(inherited), CI: 'true', PWD: directory };
  return { root: workspace, directory, command: job.command.map(moved), environment };
}

/** Gives `run` a log to write to, and calls `stop` if it takes too long. */
export async function timed<More extends { exit: Exit }>(
  job: Job,
  stop: () => void,
  run: (streams: Pick<Launch, 'stdio' | 'grouped'>) => Promise<More>,
): Promise<{ ending: Ending; more?: More }> {
  if (!statOf(join(job.scratch.workspace, job.directory)))
    return { ending: { code: 1, duration: 0, tail: [`This commit has no ${job.directory}.`] } };
  const log = openSync(join(job.scratch.run, 'log'), 'a+');
  const limit = AbortSignal.timeout(Math.min(Math.ceil(job.timeout), LONGEST_TIMER));
  limit.addEventListener('abort', stop);
  try {
    const started = performance.now();
    const more = await run({ stdio: ['ignore', log, log], grouped: true });
    const { code } = more.exit;
    const ending = { code, duration: Math.round(performance.now() - started), tail: tailOf(log) };
    const [program = ''] = job.command;
    // A script of the repository's may come with a later commit. A program on the PATH will not.
    if (
      code === 127 &&
      !/[/\\]/.test(program) &&
      ending.tail.every((line) => line.startsWith('diff-tracer: '))
    )
      throw new UsageError(`There is no program "${program}". For a line of shell, write: sh -c '...'`);
    return {
      ending: limit.aborted && code !== 0 ? { ...ending, code: TIMED_OUT, timedOut: true } : ending,
      more,
    };
  } finally {
    limit.removeEventListener('abort', stop);
    // A runner, too, ends what a job leaves running.
    stop();
    closeSync(log);
  }
}

async function execute(
  job: Job,
  variables: Readonly<Record<string, string>>,
  start = plainly,
): Promise<Ending & { seen?: Seen }> {
  const launch = relocated(job);
  let running: ReturnType<Start> | undefined;
  const { ending, more } = await timed(
    job,
    () => running?.kill('SIGKILL'),
    (streams) => {
      running = start({ ...launch, environment: { ...launch.environment, ...variables }, ...streams });
      return job.interrupts.follow(running);
    },
  );
  return { ...ending, seen: more?.seen };
}

export async function runCommitUntraced(job: Job, commit: string): Promise<Ending> {
  await job.scratch.checkOut(commit);
  return execute(job, {});
}

async function runOnce(job: Job, tree: Tree, wantsLookups: boolean): Promise<TracedEnding> {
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
  const { tracer } = tracing;
  const start = wantsLookups && LACK_LOOKUPS.includes(tracer) ? underSeccomp(job) : plainly;
  const { seen, ...ending } = await execute(job, tracing.variables, start).catch(async (error: unknown) => {
    await stopTracing(tracing);
    throw error;
  });
  const observation = await stopTracing(tracing);
  const mayBeHindered = seen?.complete === false && seen.hindered && ending.code !== 0;
  if (mayBeHindered && !ending.timedOut && !job.interrupts.received) throw new TracerRefused(seen.why);
  if (!observation.complete) return { ...ending, usage: observation, tracer };
  const joined = seen && withLookups(observation, seen, tracing, tree);
  const usage = await usageOf(typeof joined === 'object' ? joined : observation, tracing, tree, []);
  return { ...ending, usage, tracer, seccomp: typeof joined === 'object' || joined };
}

/** Unless a tracer was named, the seccomp tracer stands in for eBPF, so that the figure is a hosted runner's. */
export async function runCommitTraced(job: Job, tree: Tree): Promise<TracedEnding> {
  try {
    return await runOnce(job, tree, job.tracer === 'auto' && process.platform === 'linux');
  } catch (error) {
    if (!(error instanceof TracerRefused)) throw error;
    return { ...(await runOnce(job, tree, false)), seccomp: error.message };
  }
}
