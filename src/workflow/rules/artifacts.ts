/** Finds what a job takes from other jobs and that cannot join its fingerprint. */
import { dig, textsIn } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { downloads } from '../artifact-steps.ts';
import type { Definition } from '../definition.ts';
import { downloadOf } from '../hand-over/downloads.ts';
import { cachesPerRun, namesImagePerRun } from '../hand-over/per-run.ts';
import { actionOf, type Step, stepsOf, titleOf } from '../steps.ts';

const TAKES_IN = 'takes in what another job built';

function unseenIntake(definition: Definition, steps: readonly Step[]): string | undefined {
  for (const step of steps.filter(downloads)) {
    const download = downloadOf(step, definition);
    if (typeof download === 'string') return `"${titleOf(step)}" ${download}`;
  }
  const isPlan = (name: string): boolean =>
    stepsOf(dig(definition.workflow, 'jobs', name, 'steps')).some((one) =>
      actionOf(one).endsWith('/diff-tracer/plan'),
    );
  if (textsIn(definition.job.needs).every(isPlan) && definition.caller === undefined) return undefined;
  const cache = steps.find((step) => cachesPerRun(step, definition));
  if (cache) return `"${titleOf(cache)}" ${TAKES_IN}`;
  return namesImagePerRun(definition) ? `an image that is named after this run ${TAKES_IN}` : undefined;
}

export function artifactObstacle(definition: Definition, steps: readonly Step[]): Obstacle | undefined {
  const intake = unseenIntake(definition, steps);
  if (intake === undefined) return undefined;
  return {
    reason: 'artifacts',
    detail: `${intake}. Name the files that it is built from in "include" and set "allow: artifacts"`,
  };
}
