import { paragraph } from '../../messages/summary.ts';
import { addToSummary, warn } from '../runner/log.ts';
import { jobStatus } from '../runner/workflow-run.ts';

/** Post, for a job that was skipped. */
export function afterSkip(): void {
  if (jobStatus() !== 'failure') return;
  const line =
    'This job was skipped, and then failed. The skip may be the cause: a step with no guard, or the post step of a guarded action, may need what was skipped. A re-run runs all the steps.';
  warn(line);
  addToSummary(paragraph(line));
}
