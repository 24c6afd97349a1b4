import { setOutput } from '@actions/core';
import type { JobVerdict } from '../../decide/job-verdict.ts';
import { changesOf, verdictLine } from '../../messages/job.ts';
import { verdictSummary } from '../../messages/summary.ts';
import { addToSummary, say, warn } from '../runner/log.ts';
import { runUrl } from '../runner/workflow-run.ts';

/** A verdict, ready to be shown by a later stage. */
export interface Announcement {
  readonly reason: JobVerdict['reason'];
  readonly line: string;
  readonly warnings: readonly string[];
  readonly summary: string;
  readonly outputs: Readonly<Record<string, string>>;
}

const TROUBLE: JobVerdict['reason'][] = [
  'error',
  'store-error',
  'url-unreachable',
  'too-large',
  'unreadable-trace',
  'unreadable-workflow',
];
const MOST_CHANGED_FILES = 100;
/** An output may end up in a variable, which Linux holds to 128 KiB. */
const MOST_CHANGED_CHARACTERS = 16_000;

function changedFiles(verdict: JobVerdict): string {
  let room = MOST_CHANGED_CHARACTERS;
  const paths = changesOf(verdict).map((change) => change.path);
  return JSON.stringify(paths.slice(0, MOST_CHANGED_FILES).filter((path) => (room -= path.length) >= 0));
}

export function announcementOf(verdict: JobVerdict, warnings: readonly string[] = []): Announcement {
  const { reason } = verdict;
  const trace = 'trace' in verdict ? verdict.trace : undefined;
  const url = trace ? runUrl(trace.run) : '';
  return {
    reason,
    line: verdictLine(verdict),
    warnings,
    summary: verdictSummary(verdict, url),
    outputs: {
      'would-skip': String(reason === 'unchanged' || reason === 'audit'),
      reason,
      'changed-files': changedFiles(verdict),
      'traced-commit': trace?.commit ?? '',
      'traced-run-url': url,
      // Last, so that a failure to write the others leaves the job running.
      skip: String(reason === 'unchanged'),
    },
  };
}

export function announce({ reason, line, warnings, summary, outputs }: Announcement): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
  (TROUBLE.includes(reason) ? warn : say)(line);
  for (const warning of warnings) warn(warning);
  addToSummary(summary);
}
