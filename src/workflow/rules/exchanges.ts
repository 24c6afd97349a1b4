/** What a job takes from other jobs, and what it gives to them or to the world. */
import { posix } from 'node:path';
import { dig, type Mapping, mappingAt, sameName, textAt, textsIn } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { matcher } from '../../decide/selection.ts';
import { linesOf } from '../../decide/text.ts';
import { downloads, uploads } from '../artifact-steps.ts';
import type { Definition } from '../definition.ts';
import { expressionsIn, referencesOf } from '../expressions.ts';
import {
  actionOf,
  inputOf,
  isCheckout,
  isLocalAction,
  runsOnlyOnFailure,
  type Step,
  stepsOf,
  stepsOfAll,
  titleOf,
} from '../steps.ts';
import { buildsImage, isCache } from '../traits.ts';

/** A job, with the workflow that it stands in. */
type Job = Pick<Definition, 'workflow' | 'job'>;

// A cache entry or an image that is named after the commit or the run is an artifact by another name.
const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;

/** The text with the declared variables that it names written out. */
function expanded(text: string, { workflow, job }: Job): string {
  const variables = { ...mappingAt(workflow, 'env'), ...mappingAt(job, 'env') };
  return text.replace(
    /\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g,
    (whole, inExpression?: string, inScript?: string) => {
      const value = dig(variables, inExpression ?? inScript ?? '');
      return typeof value === 'string' ? value : whole;
    },
  );
}

export function cachesPerRun(step: Step, job: Job): boolean {
  return isCache(step) && PER_RUN.test(expanded(inputOf(step, 'key'), job));
}

function namesImagePerRun(job: Job): boolean {
  return textsIn(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}

export function artifactObstacle(definition: Definition, steps: readonly Step[]): Obstacle | undefined {
  const isPlan = (name: string): boolean =>
    stepsOf(dig(definition.workflow, 'jobs', name, 'steps')).some((one) =>
      actionOf(one).endsWith('/diff-tracer/plan'),
    );
  const follows = !textsIn(definition.job.needs).every(isPlan) || definition.caller !== undefined;
  const step = steps.find((one) => downloads(one) || (follows && cachesPerRun(one, definition)));
  if (!step && !(follows && namesImagePerRun(definition))) return undefined;
  return {
    reason: 'artifacts',
    detail: `${step ? `"${titleOf(step)}"` : 'an image that is named after this run'} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
  };
}

/** The jobs that wait for this one, directly or through others. */
export function dependents({ id, workflow }: Definition): Mapping[] {
  const jobs = mappingAt(workflow, 'jobs');
  const reached = [id];
  for (const needed of reached) {
    const waiting = Object.keys(jobs).filter((name) =>
      textsIn(dig(jobs, name, 'needs')).some((one) => sameName(one, needed)),
    );
    reached.push(...waiting.filter((name) => !reached.includes(name)));
  }
  return reached.slice(1).map((name) => mappingAt(jobs, name));
}

function feedsArtifact(
  { workflow, caller }: Definition,
  steps: readonly Step[],
  later: readonly Mapping[],
): boolean {
  const everyStep = stepsOfAll(workflow);
  if (!steps.some(uploads)) {
    // If a later job downloads what no step is seen to upload, then one of this job's actions may be the uploader.
    return later.some((job) => stepsOf(job.steps).some(downloads)) && !everyStep.some(uploads);
  }
  // What a called workflow or another job's local action does is not looked into.
  const isOpaque = (job: Mapping): boolean =>
    job.uses !== undefined || stepsOf(job.steps).some(isLocalAction);
  return (
    caller !== undefined ||
    later.some(isOpaque) ||
    everyStep.some((step) => downloads(step) && !steps.some(({ data }) => data === step.data))
  );
}

/** The globs start at the checkout, and an upload's paths at the workspace. */
function uploadsOnly(upload: Step, globs: readonly string[], { steps }: Definition): boolean {
  const checkout = steps.find(isCheckout);
  const matches = matcher(globs);
  const paths = linesOf(inputOf(upload, 'path'))
    .filter((path) => !/^[!#]/.test(path))
    .map((path) => path.replace(/^\$\{\{\s*github\.workspace\s*\}\}\//, ''))
    .map((path) => posix.relative(`/${checkout ? inputOf(checkout, 'path') : ''}`, `/${path}`));
  return paths.length > 0 && paths.every((path) => matches(path) || matches(`${path}/any/file`));
}

function sideEffectOf(
  definition: Definition,
  allSteps: readonly Step[],
  restored: readonly string[],
): string | undefined {
  const { workflow, job, own, caller } = definition;
  if (job.environment !== undefined) return 'deploys to an environment';
  // With its outputs restored, a step that no other step can switch off does on a skip what it would have done.
  const runsAnyway = (step: Step | undefined): boolean =>
    restored.length > 0 &&
    step !== undefined &&
    definition.steps.includes(step) &&
    !/\bsteps\s*[.[]/i.test(textAt(step.data, 'if')) &&
    (!uploads(step) || uploadsOnly(step, restored, definition));
  const steps = allSteps.filter((step) => !runsOnlyOnFailure(step) && !runsAnyway(step));
  const later = dependents(definition);
  if (feedsArtifact(definition, steps, later)) return 'uploads an artifact that another job may need';
  if (later.length === 0 && caller === undefined) return undefined;

  // Outputs that only pass on this step's verdict are set on a skip as well.
  const outputs = textsIn(job.outputs).flatMap(expressionsIn).flatMap(referencesOf);
  if (
    outputs.some(
      ([context, step]) =>
        context === 'env' ||
        (context === 'steps' &&
          !sameName(step, own.id) &&
          !runsAnyway(definition.steps.find(({ id }) => sameName(id, step)))),
    )
  ) {
    return 'feeds outputs to another job';
  }
  if (steps.some((step) => cachesPerRun(step, definition))) return 'may feed a cache entry to another job';
  const imageWanted =
    caller !== undefined || later.some((other) => namesImagePerRun({ workflow, job: other }));
  return imageWanted && (namesImagePerRun(definition) || steps.some(buildsImage))
    ? 'may feed an image to another job'
    : undefined;
}

export function sideEffectObstacle(
  definition: Definition,
  steps: readonly Step[],
  restored: readonly string[],
): Obstacle | undefined {
  const effect = sideEffectOf(definition, steps, restored);
  if (!effect) return undefined;
  return {
    reason: 'side-effects',
    detail: `the job ${effect}, which a skipped job would not. If that is safe to leave out, set "allow: side-effects"`,
  };
}
