// The part of a fingerprint that comes from a job's definition, with no runner around it.
import { fingerprintOf } from '../../src/decide/fingerprint.ts';
import { analyse } from '../../src/workflow/analysis.ts';
import { Contexts } from '../../src/workflow/contexts.ts';
import { loadLocalActions } from '../../src/workflow/local-actions.ts';
import { stepsOf } from '../../src/workflow/steps.ts';
import { jobOf } from './workflows.js';

const run = (name, ref, actor, event) => ({
  variables: {
    ...{ GITHUB_EVENT_NAME: name, GITHUB_REF: ref, GITHUB_REF_NAME: ref.replace(/^refs\/\w+\//, '') },
    ...{ GITHUB_ACTOR: actor, GITHUB_REPOSITORY: 'acme/app', RUNNER_OS: 'Linux' },
  },
  event,
  matrix: { n: 1 },
  strategy: {},
});
const pull = (sha) =>
  run('pull_request', 'refs/pull/1/merge', 'guest', { pull_request: { head: { sha }, base: { sha: 'a' } } });

export const RUNS = {
  main: run('push', 'refs/heads/main', 'owner', { before: '0', after: 'a' }),
  pull: pull('b'),
  laterPull: pull('c'),
};

/** `options` has what `jobOf` takes, `files`, other `jobs`, and `last`: steps that get no guard. */
export async function analysisOf({ files = {}, last = [], jobs, ...options }, one) {
  const job = jobOf({ steps: [], ...options });
  job.steps.push(...last);
  const steps = stepsOf(job.steps);
  const actions = await loadLocalActions(steps, async (path) => files[path] && Buffer.from(files[path]));
  const definition = { id: 'test', workflow: { jobs: { test: job, ...jobs } }, job, steps, own: steps[0] };
  return analyse(definition, actions, new Contexts(one), { repository: 'acme/app', allow: [], outputs: [] });
}

/** Whether the job has one fingerprint in both runs. */
export async function isAlike(options, runs = [RUNS.main, RUNS.pull]) {
  const [first, second] = await Promise.all(runs.map((one) => analysisOf(options, one)));
  return fingerprintOf(first.parts).digest === fingerprintOf(second.parts).digest;
}
