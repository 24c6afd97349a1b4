/** Whether a job can be skipped. */
import { type Clock, isRecent } from './clock.ts';
import { changedParts } from './fingerprint.ts';
import {
  type FileChange,
  fileChanges,
  holds,
  type JobAtCommit,
  type JobTrace,
  sameContent,
  sameShape,
} from './job-trace.ts';
import { changesByHints } from './shape/changes.ts';
import type { ShapeChange } from './tree.ts';

/** A reason to run that no trace can outweigh. `detail` gives the cause and the way out. */
export interface Obstacle {
  readonly reason:
    | 'forced'
    | 'commit-message'
    | 'event'
    | 're-run'
    | 'unseen-context'
    | 'other-checkout'
    | 'late-step'
    | 'step-conditions'
    | 'artifacts'
    | 'side-effects'
    | 'skip-would-fail'
    | 'unreadable-workflow'
    | 'unreadable-trace'
    | 'outputs-missing'
    | 'url-unreachable'
    | 'unknown-outside'
    | 'too-large'
    | 'store-error'
    | 'error';
  readonly detail: string;
}

export type JobVerdict =
  | { readonly reason: 'no-trace' }
  | { readonly reason: 'unchanged' | 'audit' | 'flaky' | 'expired' | 'git-read'; readonly trace: JobTrace }
  | { readonly reason: 'files-changed'; readonly trace: JobTrace; readonly changes: readonly FileChange[] }
  | { readonly reason: 'tree-changed'; readonly trace: JobTrace; readonly changes: readonly ShapeChange[] }
  | { readonly reason: 'job-changed'; readonly trace: JobTrace; readonly parts: readonly string[] }
  | Obstacle;

/** On any other event, a job is not there to judge a change. */
export const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];

export function messageObstacle(commitMessage: string): Obstacle | undefined {
  if (!/\[no skip\]/i.test(commitMessage)) return undefined;
  return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}

function whyNot(trace: JobTrace, current: JobAtCommit): JobVerdict {
  if (!sameContent(trace, current.tree)) {
    return { reason: 'files-changed', trace, changes: fileChanges(trace, current.tree) };
  }
  // Naming all the changes takes the traced commit's tree.
  if (!sameShape(trace, current))
    return { reason: 'tree-changed', trace, changes: changesByHints(trace, current) };
  if (trace.gitReader !== undefined) return { reason: 'git-read', trace };
  return {
    reason: 'other-checkout',
    detail: `here or in run ${trace.run.number}, the job did not check out the run's own commit, so the trace says nothing of it. Check that commit out, with no "ref"`,
  };
}

/** Only the reason `unchanged` means skip. */
export function jobVerdict(traces: readonly JobTrace[], current: JobAtCommit, clock: Clock): JobVerdict {
  const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
  const holding = (outcome: JobTrace['outcome'], fresh = false): JobTrace | undefined =>
    newestFirst.find(
      (trace) =>
        trace.outcome === outcome && (!fresh || isRecent(trace.run.time, clock)) && holds(trace, current),
    );

  const flaky = holding('flaky');
  if (flaky) return { reason: 'flaky', trace: flaky };
  const evidence = holding('passed', true);
  // A pass and a failure that were saved side by side, or on two branches, did not mark each other.
  if (evidence) return { reason: holding('failed', true) ? 'flaky' : 'unchanged', trace: evidence };
  const expired = holding('passed');
  if (expired) return { reason: 'expired', trace: expired };

  const passes = newestFirst.filter((trace) => trace.outcome !== 'failed');
  const nearest = passes.find((trace) => trace.fingerprint.digest === current.fingerprint.digest);
  if (nearest) return whyNot(nearest, current);
  const [other] = passes;
  if (!other) return { reason: 'no-trace' };
  return { reason: 'job-changed', trace: other, parts: changedParts(other.fingerprint, current.fingerprint) };
}
