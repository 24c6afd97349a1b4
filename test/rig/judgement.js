// What `init` makes of a job's work, with no command line around it.
import { judgeWork } from '../../src/init/deployments.ts';
import { activeSteps } from '../../src/init/signs.ts';
import { stepsOf } from '../../src/workflow/steps.ts';

export const use = (action, inputs) => ({ uses: `${action}@v1`, with: inputs });

/** A step is a mapping, or just its script. */
export async function judgementOf({
  step = 'make',
  id = 'build',
  job = {},
  workflow = {},
  files = {},
  isFollowed,
}) {
  const whole = { on: ['push', 'pull_request'], jobs: { [id]: job }, ...workflow };
  const read = async (path) => files[path] && Buffer.from(files[path]);
  const listed = [step].flat().map((one) => (typeof one === 'string' ? { run: one } : one));
  const steps = await activeSteps(whole, job, stepsOf(listed), read);
  return judgeWork({ workflow: whole, id, job: { ...job, steps: listed }, steps, isFollowed });
}

/** The name of the row that a step is taken by, `true` if it is taken by its name, or `false`. */
export async function toolOf(step, files) {
  const { sign } = await judgementOf({ step, files });
  return sign !== undefined && (sign.row?.tool ?? true);
}
