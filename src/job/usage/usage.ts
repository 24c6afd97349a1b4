/** Turns what a tracer observed into what the job used. */
import { join } from 'node:path';
import {
  type CompleteJobUsage,
  type IncompleteUsage,
  type JobUsage,
  UNWATCHED,
} from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import { copies } from '../../known/git-arguments.ts';
import type { Reading } from '../../known/git-commands.ts';
import { type AccessTimes, probeAccessTimes } from '../../system/access-times.ts';
import { statOf } from '../../system/files.ts';
import { headOf } from '../../tree/checkout.ts';
import { gitLogsOf, type Observation, rootOf, type Tracing } from '../tracers/tracer.ts';
import { watchListOf } from '../tracers/watch-list.ts';
import { attribute, type Findings } from './attribution.ts';
import { findCheckout } from './checkout.ts';
import { countRewritten } from './copied-checkout.ts';
import type { FinishedJob } from './finished-job.ts';
import { readGateNotes } from './gate-notes.ts';
import { readerOfHead } from './git-head.ts';
import { type GitCommand, readGitLogs } from './git-logs.ts';
import { readerName, readingIn } from './git-reading.ts';
import { lookupsOf } from './lookups.ts';
import { type StepLabel, stepTimesOf } from './step-times.ts';
import { sweep } from './sweep.ts';

type Seen = Omit<CompleteJobUsage, 'complete'> & Pick<Findings, 'folders'>;

const SEES_EDITS: readonly Reading[] = ['index', 'names', 'changes', 'file'];

/** With no witness, git's own log is all that can show a reader of history. */
function blindFindings(job: FinishedJob, hasLogs: boolean): Seen {
  const { tree, checkout, gits, stepTimes } = job;
  // In another work tree, such as a submodule's, the command's own row still holds.
  const readsContent = (git: GitCommand): boolean =>
    readingIn({ ...job, root: git.worktree ?? '' }, git).reading === 'content';
  const reader = gits.find((git) => git.worktree !== undefined && !checkout.did(git) && readsContent(git));
  return {
    files: new Map(tree.entries.map((_, position) => [position, UNWATCHED])),
    gitReader: hasLogs
      ? reader && `${readerName(reader)} in ${stepTimes.labelAt(reader.began)}`
      : 'a step, as far as can be told while GIT_TRACE2_EVENT is set,',
  };
}

async function witnessedFindings(job: FinishedJob, { events }: Observation): Promise<Seen | IncompleteUsage> {
  const { root, tree, checkout, gits, stepTimes, workspace, isCopy } = job;
  const accessTimes = (): Promise<AccessTimes | undefined> =>
    probeAccessTimes(workspace, job.allow).catch(() => undefined);

  let findings: Findings;
  if (events) {
    findings = attribute(
      events,
      job,
      watchListOf(job, tree),
      (path) => statOf(join(root, '.git', path)) !== undefined,
    );
  } else {
    const times = await accessTimes();
    if (!times) return { complete: false, why: "the workspace's file system stopped keeping access times" };
    const gitReader = readerOfHead(root, checkout, gits, stepTimes, times);
    findings = { files: new Map(), rehashed: new Set(), gitReader, wasWatched: () => false };
  }
  await sweep(job, findings, async () => !events || ((await accessTimes())?.showOnNewFiles ?? false));
  if (isCopy) countRewritten(job, findings.files);
  return findings;
}

export async function usageOf(
  observation: Observation,
  tracing: Tracing,
  tree: Tree,
  labels: readonly StepLabel[],
): Promise<JobUsage> {
  const { job } = tracing;
  const root = rootOf(job);
  const logged = readGitLogs(gitLogsOf(job));
  // act itself opens the index, to write its copy. With no note it is excused nothing.
  const notes = readGateNotes(gitLogsOf(job), root).filter(
    ({ log }) => !(job.isCopy && log.startsWith(`program.${job.owner}.`)),
  );
  const gits = [...logged, ...notes];
  const stepTimes = stepTimesOf(job.stepFiles, tracing.fileTime, labels);
  const checkout = findCheckout(tracing, tree, logged, stepTimes);
  if (!checkout.complete) return checkout;
  const finished = { ...job, root, tree, checkout, gits, stepTimes };
  const seen = observation.blind
    ? blindFindings(finished, Object.keys(tracing.variables).length > 0)
    : await witnessedFindings(finished, observation);
  if ('why' in seen) return seen;

  const hasOwnCommit = !checkout.isArchive && !job.isCopy;
  if (hasOwnCommit && (await headOf(root).catch(() => undefined)) !== tree.commit) {
    return {
      complete: false,
      why: `the workspace does not end the job at commit ${tree.commit.slice(0, 7)}`,
    };
  }
  const copier = gits.find(
    (git) => git.worktree !== root && !checkout.did(git) && copies(git, tree.commit, job.repository),
  );
  // act's copy may have edits and files that are not committed, which these commands show.
  const reader =
    copier ??
    gits.find(
      (git) => job.isCopy && git.worktree === root && SEES_EDITS.includes(readingIn(finished, git).reading),
    );
  const gitReader =
    seen.gitReader ?? (reader && `${readerName(reader)} in ${stepTimes.labelAt(reader.began)}`);
  const usage = { complete: true, files: seen.files, gitReader } as const;
  return { ...usage, ...(await lookupsOf(finished, observation, usage, seen.folders)) };
}
