import { type Clock, isRecent } from './clock.ts';
import {
  type CompleteJobUsage,
  holds,
  type JobAtCommit,
  type JobTrace,
  type JobUsage,
  readerAt,
  type Run,
  traceOf,
} from './job-trace.ts';

const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
export const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;

/** How a run ended. A failure needs no usage of its own to show that an earlier pass was luck. */
export type JobResult = { readonly run: Run } & (
  | { readonly passed: true; readonly usage: CompleteJobUsage }
  | { readonly passed: false; readonly usage: CompleteJobUsage | undefined }
);

/** Only a pass whose usage is complete counts as one. */
export function resultOf(passed: boolean, usage: JobUsage | undefined, run: Run): JobResult {
  const complete = usage?.complete ? usage : undefined;
  return passed && complete ? { passed, usage: complete, run } : { passed: false, usage: complete, run };
}

/** A second run on the same files may find its work in a cache, and read less than it depends on. */
function widened(
  usage: CompleteJobUsage,
  earlier: readonly JobTrace[],
  { tree }: JobAtCommit,
): CompleteJobUsage {
  if (earlier.length === 0) return usage;
  const readers = new Map(
    earlier.flatMap((trace) => trace.paths.map((path, at) => [path, readerAt(trace, at)] as const)),
  );
  const files = new Map(usage.files);
  tree.entries.forEach(({ path }, position) => {
    const reader = readers.get(path);
    if (reader !== undefined && !files.has(position)) files.set(position, reader);
  });
  return {
    ...usage,
    files,
    gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
  };
}

/** The trace that a run adds, if any, given the traces of every scope that it can read. */
export function traceOfRun(
  result: JobResult,
  known: readonly JobTrace[],
  current: JobAtCommit,
  clock: Clock,
): JobTrace | undefined {
  const holding = known.filter((trace) => holds(trace, current));
  const contrary = holding.find(
    (trace) =>
      trace.outcome === 'flaky' ||
      ((trace.outcome === 'passed') !== result.passed && isRecent(trace.run.time, clock)),
  );
  if (result.passed)
    return traceOf(
      current,
      widened(result.usage, holding, current),
      contrary ? 'flaky' : 'passed',
      result.run,
      holding,
    );
  // The mark takes a pass's files: a failure may stop early, and the few files it read may never change.
  if (contrary) return { ...contrary, outcome: 'flaky' };
  return result.usage && traceOf(current, result.usage, 'failed', result.run);
}

/** A scope's traces with one more, newest first, less those that it replaces or pushes out. */
export function withTrace(own: readonly JobTrace[], added: JobTrace, current: JobAtCommit): JobTrace[] {
  // Each has outputs that are right only in its own workspace.
  const standsBeside = (trace: JobTrace): boolean =>
    [added, trace].every(({ outcome, home }) => outcome === 'passed' && home) &&
    added.home?.digest !== trace.home?.digest;
  const replaced = (trace: JobTrace): boolean =>
    !standsBeside(trace) &&
    (added.outcome !== 'failed' || trace.outcome === 'failed') &&
    (added.gitReader === undefined || trace.commit === added.commit) &&
    holds(trace, current);
  const all = [added, ...own.filter((trace) => !replaced(trace))];
  return [
    ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
    ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
  ];
}
