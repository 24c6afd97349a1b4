/** A job that works on its downloads alone. Its tree is empty, and all its evidence is in its fingerprint. */
import type { JobUsage } from '../../decide/job-trace.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { namesIn } from '../../system/files.ts';
import { treeOf } from '../../tree/listing.ts';
import type { Definition } from '../../workflow/definition.ts';
import { whyNotDownloadsAlone } from '../../workflow/hand-over/no-checkout.ts';
import type { WorkflowRun } from '../../workflow/run.ts';
import type { CommitFiles } from '../commit-files.ts';
import { gitLogsOf, type Tracing } from '../tracers/tracer.ts';
import { readGitLogs } from '../usage/git-logs.ts';

export function noFiles(definition: Definition, { workspace, commit }: WorkflowRun): CommitFiles | Obstacle {
  const [left] = namesIn(workspace);
  const why =
    whyNotDownloadsAlone(
      definition,
      definition.steps.filter((step) => step !== definition.own),
    ) ??
    (left && `the workspace has ${left} in it already`);
  if (why)
    return { reason: 'artifacts', detail: `the job has no checkout, and ${why}. Check the repository out` };
  const listing = { commit, bytes: Buffer.alloc(0) };
  return {
    listing,
    tree: treeOf(listing),
    read: () => Promise.resolve(undefined),
    parts: { 'its checkout': null },
    isAbsent: true,
  };
}

/** A script that came in a download may fetch the repository, which the workflow does not show. */
export function usageWithoutCheckout({ job, variables }: Tracing, commit: string): JobUsage {
  if (Object.keys(variables).length === 0)
    return { complete: false, why: 'what git did cannot be told while GIT_TRACE2_EVENT is set' };
  const signs = [job.repository.toLowerCase(), commit];
  const fetches = readGitLogs(gitLogsOf(job)).some(({ args }) =>
    args.some((word) => signs.some((sign) => word.toLowerCase().includes(sign))),
  );
  return fetches
    ? {
        complete: false,
        why: 'the job has no checkout, yet git got at the repository. Check it out in a step',
      }
    : { complete: true, files: new Map() };
}
