/** Runs that somebody asked for. They are never skipped, but they are recorded. */
import { dig, textAt } from '../decide/data.ts';
import { CHANGE_EVENTS, messageObstacle, type Obstacle } from '../decide/job-verdict.ts';
import type { Remote } from '../tree/remote.ts';
import type { WorkflowRun } from '../workflow/run.ts';

async function headMessage({ event, commit }: WorkflowRun, remote: Remote): Promise<string> {
  const given = dig(event, 'head_commit', 'message') ?? dig(event, 'merge_group', 'head_commit', 'message');
  return typeof given === 'string'
    ? given
    : remote.message(textAt(event, 'pull_request', 'head', 'sha') || commit);
}

export async function reasonToAlwaysRun(
  force: boolean,
  run: WorkflowRun,
  remote: Remote,
): Promise<Obstacle | undefined> {
  if (force) return { reason: 'forced', detail: '"force" is set' };
  if (run.numbers.attempt > 1) return { reason: 're-run', detail: 'a re-run is never skipped' };
  if (!CHANGE_EVENTS.includes(run.eventName))
    return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
  if (run.ref.startsWith('refs/tags/'))
    return { reason: 'event', detail: 'the push of a tag is never skipped' };
  return messageObstacle(await headMessage(run, remote));
}
