import { holds, type Subject, type Trace } from './trace.ts';
import { type Clock, isFresh } from './verdict.ts';

const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
export const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;

/** How a run ended. A failure needs no trace of its own to show that an earlier pass was luck. */
export type Result =
  | { readonly passed: true; readonly trace: Trace }
  | { readonly passed: false; readonly trace: Trace | undefined };

/** The trace that a run adds, if any, given the traces of every scope that it can read. */
export function lessonOf(
  result: Result,
  known: readonly Trace[],
  subject: Subject,
  clock: Clock,
): Trace | undefined {
  const contradicts = (trace: Trace): boolean =>
    trace.outcome === 'flaky' || ((trace.outcome === 'passed') !== result.passed && isFresh(trace, clock));
  const contrary = known.find((trace) => contradicts(trace) && holds(trace, subject));
  if (!contrary) return result.trace;
  // The mark takes a pass's files: a failure may stop early, and the few files it read may never change.
  if (result.passed) return { ...result.trace, outcome: 'flaky' };
  return { ...contrary, outcome: 'flaky' };
}

/** A scope's traces with one more, newest first, less those that it replaces or pushes out. */
export function withTrace(own: readonly Trace[], added: Trace, subject: Subject): Trace[] {
  const replaced = (trace: Trace): boolean =>
    (added.outcome !== 'failed' || trace.outcome === 'failed') &&
    (added.gitReader === undefined || trace.commit === added.commit) &&
    holds(trace, subject);
  const all = [added, ...own.filter((trace) => !replaced(trace))];
  return [
    ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
    ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
  ];
}
