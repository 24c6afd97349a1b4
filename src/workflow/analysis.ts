/** All that a job's definition says about whether its traces can be believed. */
import { isObjectId, without } from '../decide/data.ts';
import type { Obstacle } from '../decide/job-verdict.ts';
import { downloads } from './artifact-steps.ts';
import type { Contexts } from './contexts.ts';
import { type Definition, inherited } from './definition.ts';
import { type Download, downloadOf } from './hand-over/downloads.ts';
import { servedSteps } from './hand-over/uploads.ts';
import type { LocalAction } from './local-actions.ts';
import { artifactObstacle } from './rules/artifacts.ts';
import { otherCheckout } from './rules/checkouts.ts';
import { bearingSteps, textsThatCount } from './rules/idle-values.ts';
import { sideEffectObstacle } from './rules/side-effects.ts';
import { failureOnSkip } from './rules/skip-would-fail.ts';
import { guardObstacle } from './rules/step-conditions.ts';
import { valuesOf } from './rules/unseen-context.ts';
import { actionOf, isCheckout, type Step, titleOf } from './steps.ts';
import type { JobText } from './texts.ts';
import { fetchesCommit, readsEvent } from './traits.ts';

export interface Analysis {
  /** For the fingerprint. */
  readonly parts: Record<string, unknown>;
  /** The first reason, of those not allowed, never to skip this job or to record it. */
  readonly obstacle?: Obstacle;
  /** What `key` lacks, if anything. */
  readonly key?: string;
  /** A step that uses a copy of this commit outside the workspace, where reads are not seen. */
  readonly commitReader?: string;
  /** Whether a step other than checkout is given the run's commit or ref, and so could fetch it. */
  readonly namesRunCommit: boolean;
  /** The steps whose files a skip has to put back. */
  readonly served: readonly Step[];
  /** What these would get has yet to join the fingerprint. */
  readonly downloads: readonly Download[];
}

const RUN_COMMIT = /\b(?:github[._]|context\.)(?:sha|ref)\b|merge_commit_sha|refs\/pull\//i;

function ownActionObstacle(steps: readonly Step[], repository: string): Obstacle | undefined {
  const step = steps.find(
    (one) =>
      `${actionOf(one)}/`.startsWith(`${repository.toLowerCase()}/`) && !isObjectId(one.uses.split('@')[1]),
  );
  if (!step) return undefined;
  return {
    reason: 'other-checkout',
    detail: `${step.uses} runs this repository's files from a ref that can move. Use it by its path, starting with ./, or pin it to a commit`,
  };
}

export function analyse(
  definition: Definition,
  actions: readonly LocalAction[],
  contexts: Contexts,
  {
    repository,
    allow,
    outputs,
  }: { repository: string; allow: readonly string[]; outputs: readonly string[] },
): Analysis {
  const { workflow, job, own, caller } = definition;
  const nested = actions.flatMap((action) => action.steps);
  const steps = [...definition.steps.filter((step) => step !== own), ...nested];
  const jobTexts = textsThatCount(definition, actions, contexts);
  const taken = (allow.includes('artifacts') ? [] : steps.filter(downloads))
    .map((step) => downloadOf(step, definition))
    .filter((download) => typeof download !== 'string');
  // An artifact counts by its content, not by the id that leads to it.
  const isId = ({ step, input }: JobText): boolean =>
    input === 'artifact-ids' && taken.some((one) => one.step === step && one.handed.length > 0);
  const values = valuesOf(
    definition,
    jobTexts.filter((jobText) => !isId(jobText)),
    contexts,
  );
  const nestedCheckout = nested.find(isCheckout);
  const obstacles = [
    nestedCheckout && otherCheckout(nestedCheckout),
    ownActionObstacle(steps, repository),
    sideEffectObstacle(definition, steps, outputs),
    artifactObstacle(definition, steps),
    guardObstacle(definition, jobTexts),
    failureOnSkip(definition, contexts),
    values.obstacle,
  ];
  const fetcher = steps.find(fetchesCommit);

  return {
    parts: {
      "the job's definition": {
        ...inherited(workflow),
        // Our own settings count by their values, so that adding `force` or `audit` keeps the traces.
        job: {
          ...without(job, ['strategy']),
          steps: definition.steps.map((step) => [
            step === own ? without(step.data, ['with']) : step.data,
            step.concurrent,
          ]),
        },
      },
      ...(caller ? { 'the calling workflow': caller } : {}),
      ...Object.fromEntries(actions.map((action) => [`the action ${action.path}`, action.manifest])),
      ...values.parts,
      ...(bearingSteps(jobTexts).some(readsEvent) ? contexts.wholeEvent() : {}),
    },
    obstacle: obstacles.find((obstacle) => obstacle && !allow.includes(obstacle.reason)),
    key: values.key,
    served: servedSteps(definition, outputs),
    downloads: taken,
    namesRunCommit: jobTexts.some(({ text, guards }) => !guards && RUN_COMMIT.test(text)),
    commitReader: fetcher && `"${titleOf(fetcher)}"`,
  };
}
