/** Turns what a tracer observed into what the job used. */
import { join } from 'node:path';
import type { Usage } from '../decide/trace.ts';
import type { Tree } from '../decide/tree.ts';
import { statOf } from '../system/files.ts';
import { headOf } from '../tree/checkout.ts';
import { type AccessTimes, probeAccessTimes } from './access-times.ts';
import { findCheckout, type Start } from './git/checkout.ts';
import { copies, nameOf } from './git/commands.ts';
import { readGitLogs } from './git/logs.ts';
import { sentinelReader } from './git/sentinel.ts';
import { planOf } from './plan.ts';
import { attribute, type Findings } from './attribution.ts';
import { sweep } from './sweep.ts';
import { type StepLabel, timelineOf } from './timeline.ts';
import { gitLogsOf, type Observation, rootOf, type Site } from './tracer.ts';

export async function usageOf(
  { events }: Observation,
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

  const accessTimes = (): Promise<AccessTimes | undefined> =>
    probeAccessTimes(site.workspace, site.allow).catch(() => undefined);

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
    jobStart: site.jobStart,
    device: statOf(site.workspace)?.dev,
    readsShow: async () => !events || ((await accessTimes())?.showOnNewFiles ?? false),
  });
  if (!checkout.isArchive && (await headOf(root).catch(() => undefined)) !== tree.commit) {
    return {
      complete: false,
      why: `the workspace does not end the job at commit ${tree.commit.slice(0, 7)}`,
    };
  }
  const copier = gits.find(
    (git) => git.worktree !== root && !checkout.did(git) && copies(git, tree.commit, site.repository),
  );
  const gitReader =
    findings.gitReader ?? (copier && `${nameOf(copier)} in ${timeline.labelAt(copier.began)}`);
  return { complete: true, files: findings.files, gitReader };
}
