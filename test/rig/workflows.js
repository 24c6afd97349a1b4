// Builds the workflows that tests run.
import { stringify } from 'yaml';

export const WORKFLOW = '.github/workflows/ci.yml';
export const GUARD = "steps.trace.outputs.skip != 'true'";

/** A step is a mapping, or just its script. `place` is where our step stands: `before` or `after` checkout. */
export function jobOf({ steps, place = 'before', inputs, checkout, early = [], between = [], job }) {
  const stepOf = (step) => (typeof step === 'string' ? { run: step } : step);
  const guarded = (step) => ({ ...stepOf(step), if: step.if ? `${GUARD} && (${step.if})` : GUARD });
  const trace = { id: 'trace', uses: 'org/diff-tracer@v1', with: inputs };
  const checkoutStep = { uses: 'actions/checkout@v7', with: checkout };
  const checkouts = checkout === false ? [] : [checkoutStep];
  const opening =
    place === 'before' ? [trace, ...checkouts.map(guarded)] : [...checkouts, ...between.map(stepOf), trace];
  return {
    'runs-on': 'ubuntu-latest',
    ...job,
    steps: [...early.map(stepOf), ...opening, ...steps.map(guarded)],
  };
}

export function workflowOf(jobs, top) {
  return stringify(
    { on: ['push', 'pull_request'], ...top, jobs },
    { aliasDuplicateObjects: false, lineWidth: 0 },
  );
}

const composite = (...steps) =>
  stringify({ runs: { using: 'composite', steps: steps.map((step) => ({ shell: 'bash', ...step })) } });

/** Project options for a job whose one step is a local composite action with these steps. */
export const inLocalAction = (...steps) => ({
  files: { 'act/action.yml': composite(...steps) },
  steps: [{ uses: './act' }],
});
