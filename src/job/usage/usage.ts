/** Turns what a tracer observed into what the job used. */
import { join } from 'node:path';
import { type CompleteUsage, type IncompleteUsage, UNWATCHED, type Usage } from '../../decide/job-trace.ts';
import type { Tree } from '../../decide/tree.ts';
import { copies, nameOf, readingOf } from '../../known/git-commands.ts';
import { type AccessTimes, probeAccessTimes } from '../../system/access-times.ts';
import { statOf } from '../../system/files.ts';
import { headOf } from '../../tree/checkout.ts';
import { gitLogsOf, type Observation, rootOf, type Site } from '../tracers/tracer.ts';
import { planOf } from '../tracers/watch-list.ts';
import { attribute, type Findings, type Scene } from './attribution.ts';
import { findCheckout, type Start } from './checkout.ts';
import { countRewritten } from './copied-checkout.ts';
import { sentinelReader } from './git-head.ts';
import { readGitLogs } from './git-logs.ts';
import { type StepLabel, timelineOf } from './step-times.ts';
import { sweep } from './sweep.ts';

type Seen = Omit<CompleteUsage, 'complete'>;

/** With no witness, git's own log is all that can show a reader of history. */
function blindFindings({ root, tree, checkout, gits, timeline }: Scene, start: Start): Seen {
  const reader = gits.find(
    (git) => git.worktree === root && !checkout.did(git) && readingOf(git) === 'content',
  );
  return {
    files: new Map(tree.entries.map((_, position) => [position, UNWATCHED])),
    gitReader: start.gitLogs
      ? reader && `${nameOf(reader)} in ${timeline.labelAt(reader.began)}`
      : 'a step, as far as can be told while GIT_TRACE2_EVENT is set,',
  };
}

async function witnessedFindings(
  scene: Scene,
  site: Site,
  { events }: Observation,
): Promise<Seen | IncompleteUsage> {
  const { root, tree, checkout, gits, timeline } = scene;
  const { workspace, jobStart, isCopy = false } = site;
  const accessTimes = (): Promise<AccessTimes | undefined> =>
    probeAccessTimes(workspace, site.allow).catch(() => undefined);

  let findings: Findings;
  if (events) {
    findings = attribute(
      events,
      scene,
      planOf(site, tree),
      (path) => statOf(join(root, '.git', path)) !== undefined,
    );
  } else {
    const times = await accessTimes();
    if (!times) return { complete: false, why: "the workspace's file system stopped keeping access times" };
    const gitReader = sentinelReader(root, checkout, gits, timeline, times);
    findings = { files: new Map(), rehashed: new Set(), gitReader, wasWatched: () => false };
  }
  await sweep(scene, findings, {
    jobStart,
    workspace,
    isCopy,
    readsShow: async () => !events || ((await accessTimes())?.showOnNewFiles ?? false),
  });
  if (!isCopy) return findings;
  countRewritten(scene, findings.files);
  // A copy may have uncommitted edits, which a status would show.
  return { files: findings.files, gitReader: findings.gitReader ?? findings.statusReader };
}

export async function usageOf(
  observation: Observation,
  site: Site,
  start: Start,
  tree: Tree,
  labels: readonly StepLabel[],
): Promise<Usage> {
  const root = rootOf(site);
  const gits = readGitLogs(gitLogsOf(site));
  const timeline = timelineOf(site.stepFiles, start.fileTime, labels);
  const checkout = findCheckout(site, tree, start, gits, timeline);
  if (!checkout.complete) return checkout;
  const scene = { root, tree, checkout, gits, timeline };
  const seen = observation.blind
    ? blindFindings(scene, start)
    : await witnessedFindings(scene, site, observation);
  if ('why' in seen) return seen;

  const hasOwnCommit = !checkout.isArchive && !site.isCopy;
  if (hasOwnCommit && (await headOf(root).catch(() => undefined)) !== tree.commit) {
    return {
      complete: false,
      why: `the workspace does not end the job at commit ${tree.commit.slice(0, 7)}`,
    };
  }
  const copier = gits.find(
    (git) => git.worktree !== root && !checkout.did(git) && copies(git, tree.commit, site.repository),
  );
  const gitReader = seen.gitReader ?? (copier && `${nameOf(copier)} in ${timeline.labelAt(copier.began)}`);
  return { complete: true, files: seen.files, gitReader };
}
