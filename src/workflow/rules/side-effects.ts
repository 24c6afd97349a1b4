/** Finds what a job gives to other jobs or to the world, and that a skip would not. */
import { type Mapping, sameName, textAt } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { downloads, toolOf, uploads } from '../artifact-steps.ts';
import type { Definition } from '../definition.ts';
import { expressionsIn, referencesOf } from '../expressions.ts';
import { dependents, outputsRead } from '../hand-over/later-jobs.ts';
import { cachesPerRun, namesImagePerRun } from '../hand-over/per-run.ts';
import { isAmongOutputs, servedSteps, unguardedSenders, whyNotPutBack } from '../hand-over/uploads.ts';
import {
  inputOf,
  isLocalAction,
  runsOnlyOnFailure,
  type Step,
  stepsOf,
  stepsOfAll,
  titleOf,
} from '../steps.ts';
import { buildsImage } from '../traits.ts';
import { staysOffOnSkip } from './skip-would-fail.ts';

/** Only a download by a plain name is sure to leave an upload of another plain name alone. */
function mayTake(download: Step, upload: Step): boolean {
  const [wanted, given] = [inputOf(download, 'name').trim(), inputOf(upload, 'name').trim()];
  const isPlain = [wanted, given].every((name) => name !== '' && !name.includes('${{'));
  const areKnown =
    toolOf(download)?.picksFromRun && toolOf(upload)?.sends && inputOf(upload, 'archive') === '';
  return downloads(download) && !(areKnown && isPlain && !sameName(wanted, given));
}

/** Whether another job may take the upload. `steps` are the downloads that do not count, as this job's own. */
export function isTaken(upload: Step, definition: Definition, steps: readonly Step[]): boolean {
  const { workflow, caller } = definition;
  // What a called workflow or another job's local action does is not looked into.
  const isOpaque = (job: Mapping): boolean =>
    job.uses !== undefined || stepsOf(job.steps).some(isLocalAction);
  const others = stepsOfAll(workflow).filter((step) => !steps.some(({ data }) => data === step.data));
  return (
    caller !== undefined ||
    dependents(definition).some(isOpaque) ||
    others.some((step) => mayTake(step, upload))
  );
}

export function failsOnNothing(step: Step): boolean {
  const sends = toolOf(step)?.sends;
  const [input = '', value] = sends?.toleratesNone ?? [];
  return sends !== undefined && !value?.test(inputOf(step, input).trim());
}

function lostUpload(
  definition: Definition,
  steps: readonly Step[],
  later: readonly Mapping[],
  outputs: readonly string[],
): string | undefined {
  const { workflow, own } = definition;
  const everyStep = stepsOfAll(workflow);
  const taken = steps.filter(uploads).find((upload) => isTaken(upload, definition, steps));
  if (taken) {
    const isGuarded = definition.steps.includes(taken) && staysOffOnSkip(taken, own);
    const bare = { ...taken, data: { ...taken.data, if: withoutGuard(textAt(taken.data, 'if')) } };
    const unguarded = {
      ...definition,
      steps: definition.steps.map((step) => (step === taken ? bare : step)),
    };
    const why = whyNotPutBack(isGuarded ? bare : taken, isGuarded ? unguarded : definition);
    return `uploads an artifact that another job may need, which a skipped job would not: "${titleOf(taken)}" ${why ?? 'has a guard. Take that off, and a skip puts its files back'}`;
  }
  // The user's own `outputs` may well provide for it.
  const idle = outputs.length > 0 ? [] : unguardedSenders(definition, outputs);
  const empty = idle.find((step) => steps.includes(step) && uploads(step) && failsOnNothing(step));
  if (empty)
    return `would upload nothing on a skip: "${titleOf(empty)}" ${whyNotPutBack(empty, definition) ?? ''}. Guard that step`;
  // If a later job downloads what no step is seen to upload, then one of this job's actions may be the uploader.
  const isHidden = later.some((job) => stepsOf(job.steps).some(downloads)) && !everyStep.some(uploads);
  return isHidden ? 'may upload an artifact from within an action, which a skipped job would not' : undefined;
}

const withoutGuard = (condition: string): string =>
  condition.replace(/\bsteps\.[\w-]+\.outputs\.skip\s*[!=]=\s*'\w+'/gi, 'true');

function sideEffectOf(
  definition: Definition,
  allSteps: readonly Step[],
  outputs: readonly string[],
): string | undefined {
  const { workflow, job, own, caller } = definition;
  if (job.environment !== undefined) return 'deploys to an environment, which a skipped job would not';
  const served = servedSteps(definition, outputs);
  const earlier = definition.steps.slice(0, definition.steps.indexOf(own));
  // With its files put back, a step that no other step can switch off does on a skip what it would have done.
  const runsAnyway = (step: Step): boolean =>
    served.includes(step) ||
    earlier.includes(step) ||
    (definition.steps.includes(step) &&
      !/\bsteps\s*[.[]/i.test(textAt(step.data, 'if')) &&
      isAmongOutputs(step, outputs, definition));
  const steps = allSteps.filter((step) => !runsOnlyOnFailure(step) && !runsAnyway(step));
  const later = dependents(definition);
  const upload = lostUpload(definition, steps, later, outputs);
  if (upload !== undefined || (later.length === 0 && caller === undefined)) return upload;

  // Outputs that only pass on this step's verdict are set on a skip as well.
  const isLost = (source: string): boolean =>
    /\bhashFiles\s*\(/i.test(source) ||
    referencesOf(source).some(
      ([context, name = '']) =>
        context === 'env' ||
        (context === 'steps' &&
          !sameName(name, own.id) &&
          !definition.steps.some((step) => name !== '' && sameName(step.id, name) && runsAnyway(step))),
    );
  const lost = outputsRead(definition).find((name) =>
    expressionsIn(textAt(job, 'outputs', name)).some(isLost),
  );
  if (lost !== undefined) return `feeds outputs to another job, and a skip would leave "${lost}" empty`;
  if (steps.some((step) => cachesPerRun(step, definition)))
    return 'may feed a cache entry to another job, which a skipped job would not';
  const imageWanted =
    caller !== undefined || later.some((other) => namesImagePerRun({ workflow, job: other }));
  return imageWanted && (namesImagePerRun(definition) || steps.some(buildsImage))
    ? 'may feed an image to another job, which a skipped job would not'
    : undefined;
}

export function sideEffectObstacle(
  definition: Definition,
  steps: readonly Step[],
  outputs: readonly string[],
): Obstacle | undefined {
  const effect = sideEffectOf(definition, steps, outputs);
  if (!effect) return undefined;
  return {
    reason: 'side-effects',
    detail: `the job ${effect}. If that is safe to leave out, set "allow: side-effects"`,
  };
}
