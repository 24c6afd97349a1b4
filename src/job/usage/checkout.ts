/** Tells checkout's own work from the job's. */
import type { IncompleteUsage } from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import { split } from '../../known/git-arguments.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { hasGit } from '../../tree/checkout.ts';
import { rootOf, type Tracing } from '../tracers/tracer.ts';
import type { GitCommand } from './git-logs.ts';
import type { StepTimes } from './step-times.ts';

export interface Checkout {
  readonly complete: true;
  /** Without git, actions/checkout unpacks an archive and leaves no `.git`. */
  readonly isArchive: boolean;
  /** No file was written by checkout after this. */
  readonly filesWritten: number;
  /** The job read nothing before this. */
  readonly jobResumed: number;
  /** It had a step to itself, so `jobResumed` is sure. */
  readonly hadOwnStep: boolean;
  did(command: GitCommand): boolean;
}

const PREPARING = ['init', 'clone', 'remote', 'config', 'fetch', 'sparse-checkout', 'lfs'];

function writesWorkTree(command: GitCommand): boolean {
  const { name, rest } = split(command);
  if (command.leader !== command.log) return false;
  if (command.byCheckoutAction) return name === 'checkout' && rest.includes('--force');
  if (name === 'clone') return !rest.includes('-n') && !rest.includes('--no-checkout');
  return ['checkout', 'switch', 'reset'].includes(name);
}

const incomplete = (why: string): IncompleteUsage => ({ complete: false, why });
const byAction = (command: GitCommand): boolean => command.byCheckoutAction;

function archiveCheckout({ job, fileTime }: Tracing, tree: Tree, stepTimes: StepTimes): Checkout | undefined {
  const root = rootOf(job);
  if (job.checkoutOrder !== 'later' || hasGit(root)) return undefined;
  const first = tree.entries.reduce(
    (time, { path }) => Math.min(time, statOf(onDisk(root, path))?.ctimeMs ?? time),
    Infinity,
  );
  const next = first >= fileTime ? stepTimes.stepAfter(first) : undefined;
  if (next === undefined) return undefined;
  return {
    complete: true,
    isArchive: true,
    filesWritten: next,
    jobResumed: next,
    hadOwnStep: true,
    did: byAction,
  };
}

export function findCheckout(
  tracing: Tracing,
  tree: Tree,
  gits: readonly GitCommand[],
  stepTimes: StepTimes,
): Checkout | IncompleteUsage {
  const { job, fileTime, time } = tracing;
  const root = rootOf(job);
  const writers = gits.filter(writesWorkTree);
  const actionRuns = writers.filter(byAction);
  if (
    actionRuns.length > (job.checkoutOrder === 'earlier' ? 0 : 1) ||
    actionRuns.some((one) => one.worktree !== root)
  ) {
    return incomplete(
      'an action made a checkout that the workflow does not show. Check out in a step of the job itself',
    );
  }
  if (job.isCopy && actionRuns.length > 0)
    return incomplete('act ran the real checkout, where it was expected to copy the work tree');
  if (job.isCopy && job.checkoutOrder === 'later') {
    // Its folders were made and watched in advance, and its own writes give no events.
    return {
      complete: true,
      isArchive: false,
      filesWritten: Infinity,
      jobResumed: time,
      hadOwnStep: true,
      did: byAction,
    };
  }
  if (job.checkoutOrder === 'earlier') {
    const times = { filesWritten: fileTime, jobResumed: time };
    return { complete: true, isArchive: !hasGit(root), ...times, hadOwnStep: true, did: byAction };
  }

  const writer = actionRuns[0] ?? writers.find((one) => one.worktree === root);
  if (!writer) {
    const why = hasGit(root)
      ? "git's checkout was not seen, as happens when GIT_TRACE2_EVENT is set. Put this step right after checkout"
      : 'the job never checked out the repository';
    return archiveCheckout(tracing, tree, stepTimes) ?? incomplete(why);
  }
  const leaders = new Set(
    gits.filter((one) => one.log < writer.log && PREPARING.includes(split(one).name)).map((one) => one.log),
  );
  leaders.add(writer.log);
  const hadOwnStep = writer.byCheckoutAction || job.checkoutOrder === 'later';
  // For a runner that marks no steps. The action ends its work with `git log`, which its post step never runs.
  const last = gits.findLast((one) => byAction(one) && split(one).name === 'log') ?? writer;
  return {
    complete: true,
    isArchive: false,
    filesWritten: writer.ended,
    jobResumed: (hadOwnStep ? stepTimes.stepAfter(writer.ended) : undefined) ?? last.ended,
    hadOwnStep,
    did: (command) => command.byCheckoutAction || leaders.has(command.leader),
  };
}
