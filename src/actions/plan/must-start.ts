/** What becomes of a job's steps, and of the jobs after it, when it is skipped. */
import { type Mapping, textAt, textsIn } from '../../decide/data.ts';
import { bystanderOf } from '../../workflow/artifact-steps.ts';
import type { Definition } from '../../workflow/definition.ts';
import { dependents, outputsRead } from '../../workflow/hand-over/later-jobs.ts';
import { staysOffOnSkip } from '../../workflow/rules/skip-would-fail.ts';
import { isCheckout, titleOf } from '../../workflow/steps.ts';

/** These come out the same for a job that was skipped as for one that passed. */
const ASKS_FOR_FAILURE =
  /contains\(\s*needs\.\*\.result\s*,\s*'(?:failure|cancelled)'\s*\)|needs\.[\w-]+\.result\s*[=!]=\s*'(?:failure|cancelled)'/gi;

/** `success()` is false after a job that was skipped, and a condition with no other such function implies it. */
function asksForSuccess(follower: Mapping): boolean {
  const condition = textAt(follower, 'if').replace(/'[^']*'/g, '');
  return /\bsuccess\s*\(/i.test(condition) || !/\b(?:always|cancelled|failure)\s*\(/i.test(condition);
}

function tellsSkipFromPass(follower: Mapping, id: string): boolean {
  const asks = new RegExp(
    `\\bneeds(?:\\.(?:\\*|${id.replace(/\W/g, '.')})(?:\\.result|\\s*[)[])|\\s*[)[])`,
    'i',
  );
  return textsIn(follower).some((text) => asks.test(text.replace(ASKS_FOR_FAILURE, '')));
}

/** What would be lost if a job that would skip did not even start. */
export function reasonToStart(definition: Definition): string | undefined {
  const { id, steps, own } = definition;
  const followers = dependents(definition);
  if (outputsRead(definition).length > 0) return 'other jobs may need its outputs';
  const unguarded = steps.find(
    (step, at) =>
      step !== own &&
      (step.run || step.uses) &&
      (at < steps.indexOf(own)
        ? !isCheckout(step) && !bystanderOf(step)?.staysFirst
        : !staysOffOnSkip(step, own)),
  );
  if (unguarded) return `"${titleOf(unguarded)}" runs even when the rest is skipped`;
  if (followers.some(asksForSuccess))
    return 'a job that needs it would be skipped with it. Give that job a condition such as "!cancelled() && !failure()"';
  return followers.some((one) => tellsSkipFromPass(one, id))
    ? "a job that needs it looks at its result. Compare that only with 'failure' and 'cancelled'"
    : undefined;
}
