/** What a job takes from other jobs, and what it gives to them or to the world. */
import { dig, type Mapping, mappingAt } from '../decide/data.ts';
import type { Obstacle } from '../decide/verdict.ts';
import type { Definition } from './definition.ts';
import { expressionsIn, referencesOf } from './expressions.ts';
import { textsIn } from './passages.ts';
import { actionOf, inputOf, isLocalAction, type Step, stepsOf, titleOf } from './steps.ts';
import { sameName } from './values.ts';

const PER_RUN = /github\.(?:sha|run_id|run_number)\b/i;

function downloads(step: Step): boolean {
  return (
    /download.*artifact|artifact.*download|deploy-pages/.test(actionOf(step)) ||
    /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/.test(step.run + inputOf(step, 'script'))
  );
}

function uploads(step: Step): boolean {
  return /upload.*artifact|artifact.*upload/.test(actionOf(step));
}

/** A cache entry or an image named after the commit or the run is an artifact by another name. */
function isPerRun(text: string, { workflow, job }: Definition): boolean {
  const variables = Object.entries({ ...mappingAt(workflow, 'env'), ...mappingAt(job, 'env') });
  return (
    PER_RUN.test(text) ||
    variables.some(([name, value]) => text.includes(`env.${name}`) && PER_RUN.test(String(value)))
  );
}

function cachesPerRun(step: Step, definition: Definition): boolean {
  return /\/cache(?:\/|$)/.test(actionOf(step)) && isPerRun(inputOf(step, 'key'), definition);
}

export function artifactObstacle(definition: Definition, steps: readonly Step[]): Obstacle | undefined {
  const { job, caller } = definition;
  const follows = job.needs !== undefined || caller !== undefined;
  const step = steps.find((one) => downloads(one) || (follows && cachesPerRun(one, definition)));
  const images = [job.container, ...Object.values(mappingAt(job, 'services'))].map(
    (one) => dig(one, 'image') ?? one,
  );
  if (!step && !textsIn(images).some((image) => isPerRun(image, definition))) return undefined;
  return {
    reason: 'artifacts',
    detail: `${step ? `"${titleOf(step)}"` : "a container's image"} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
  };
}

function sideEffectOf(definition: Definition, steps: readonly Step[]): string | undefined {
  const { id, workflow, job, own, caller } = definition;
  if (job.environment !== undefined) return 'deploys to an environment';

  const others = Object.entries(mappingAt(workflow, 'jobs'))
    .filter(([name]) => name !== id)
    .map(([, other]) => other as Mapping | null);
  const needed =
    caller !== undefined || others.some((other) => textsIn(other?.needs).some((name) => sameName(name, id)));
  const outputs = textsIn(job.outputs).flatMap(expressionsIn).flatMap(referencesOf);
  // Outputs that only pass on this step's verdict are set on a skip as well.
  if (
    needed &&
    outputs.some(([context, step]) => context === 'env' || (context === 'steps' && !sameName(step, own.id)))
  ) {
    return 'feeds outputs to another job';
  }
  if (needed && steps.some((step) => cachesPerRun(step, definition)))
    return 'may feed a cache entry to another job';

  // What a called workflow or an action of the user's own does is not looked into.
  const mayDownload = (other: Mapping | null): boolean =>
    stepsOf(other?.steps).some(downloads) ||
    (other?.needs !== undefined && (other.uses !== undefined || stepsOf(other.steps).some(isLocalAction)));
  if (steps.some(uploads) && (caller !== undefined || others.some(mayDownload))) {
    return 'uploads an artifact that another job may need';
  }
  return undefined;
}

export function sideEffectObstacle(definition: Definition, steps: readonly Step[]): Obstacle | undefined {
  const effect = sideEffectOf(definition, steps);
  if (!effect) return undefined;
  return {
    reason: 'side-effects',
    detail: `the job ${effect}, which a skipped job would not. If that is safe to leave out, set "allow: side-effects"`,
  };
}
