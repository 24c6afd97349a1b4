/** A job with no checkout has no evidence about the run's commit, so it must have no way to get at it. */
import { textsIn } from '../../decide/data.ts';
import { bystanderOf, downloads } from '../artifact-steps.ts';
import { inherited, type JobSource } from '../definition.ts';
import { isCheckout, type Step, titleOf } from '../steps.ts';

/** Programs that fetch, and what one needs in order to name the repository or be let in. */
const REACHES =
  /(?<![\w./-])(?:git|gh|svn)(?:\s|\+)|github(?:usercontent)?\.com|\bgithub:|\bgithub[._](?:sha|ref|head_ref|repository|server_url|api_url|token|event\.(?:after|repository|pull_request\.head))|\bsecrets\s*[.[)]|\bGH_TOKEN\b/i;

/** Why the job may depend on the repository, though it has no checkout step. Undefined if it works on downloads alone. */
export function whyNotDownloadsAlone(
  { workflow, job }: Pick<JobSource, 'workflow' | 'job'>,
  steps: readonly Step[],
): string | undefined {
  if (steps.some(isCheckout) || !steps.some(downloads)) return 'there is nothing to trace';
  const step = steps.find((one) =>
    one.uses ? !bystanderOf(one) : textsIn([one.run, one.data.env]).some((text) => REACHES.test(text)),
  );
  if (step) return `"${titleOf(step)}" may get at the repository unseen`;
  const shared = textsIn([inherited(workflow), job.env, job.defaults, job.container, job.services]);
  const found = shared.map((text) => REACHES.exec(text)?.[0]).find(Boolean);
  return found && `its steps are given "${found.trim()}", with which they may get at the repository unseen`;
}
