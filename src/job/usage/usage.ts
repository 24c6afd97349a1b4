/** Turns what a tracer observed into what the job used. */
import { join } from 'node:path';
import {
  type CompleteJobUsage,
  type IncompleteUsage,
  type JobUsage,
  UNWATCHED,
} from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import { copies, nameOf, readingOf } from '../../known/git-arguments.ts';
import { type AccessTimes, probeAccessTimes } from '../../system/access-times.ts';
import { statOf } from '../../system/files.ts';
import { headOf } from '../../tree/checkout.ts';
import { gitLogsOf, type Observation, rootOf, type Tracing } from '../tracers/tracer.ts';
import { watchListOf } from '../tracers/watch-list.ts';
import { attribute, type Findings } from './attribution.ts';
import { findCheckout } from './checkout.ts';
import { countRewritten } from './copied-checkout.ts';
import type { FinishedJob } from './finished-job.ts';
import { readerOfHead } from './git-head.ts';
import { readGitLogs } from './git-logs.ts';
import { type StepLabel, stepTimesOf } from './step-times.ts';
import { sweep } from './sweep.ts';

type Seen = Omit<CompleteJobUsage, 'complete'>;

/** With no witness, git's own log is all that can show a reader of history. */
function blindFindings({ tree, checkout, gits, stepTimes }: FinishedJob, hasLogs: boolean): Seen {
  const reader = gits.find(
    (git) => git.worktree !== undefined && !checkout.did(git) && readingOf(git) === 'content',
  );
  return {
    files: new Map(tree.entries.map((_, position) => [position, UNWATCHED])),
    gitReader: hasLogs
      ? reader && `${nameOf(reader)} in ${stepTimes.labelAt(reader.began)}`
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
  const gits = readGitLogs(gitLogsOf(job));
  const stepTimes = stepTimesOf(job.stepFiles, tracing.fileTime, labels);
  const checkout = findCheckout(tracing, tree, gits, stepTimes);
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
    gits.find((git) => job.isCopy && git.worktree === root && ['names', 'changes'].includes(readingOf(git)));
  const gitReader = seen.gitReader ?? (reader && `${nameOf(reader)} in ${stepTimes.labelAt(reader.began)}`);
  return { complete: true, files: seen.files, gitReader };
}
