import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { inLocalAction } from '../rig/workflows.js';

const DOWNLOAD = { uses: 'actions/download-artifact@v6' };
const FROM_AFAR = { ...DOWNLOAD, with: { 'run-id': 1, 'github-token': '${{ github.token }}' } };
const UPLOAD = { uses: 'actions/upload-artifact@v6' };
const FILTER = { id: 'filter', run: 'echo "code=$CODE" >> "$GITHUB_OUTPUT"' };

describe('a job whose passes prove nothing', { concurrency: 2 }, () => {
  const cases = {
    'uses vars': ['unseen-context', /key: "X=\$\{\{ vars\.X \}\}"/, { steps: ['echo ${{ vars.X }}'] }],
    'uses vars in the workflow env': [
      'unseen-context',
      /vars\.X/,
      { top: { env: { A: "${{ VARS['X'] }}" } } },
    ],
    'uses inputs and needs': [
      'unseen-context',
      /inputs\.a .*toJSON\(needs\.b\.outputs\)/,
      { steps: ['echo ${{ inputs.a }} ${{ toJSON(needs.b.outputs) }}'] },
    ],
    'passes only part of a value in key': [
      'unseen-context',
      /vars\.X/,
      { steps: ['echo ${{ vars.X }}'], inputs: { key: "${{ vars.X == 'a' }} ${{ vars }}" } },
    ],
    'uses the output of a step before ours': [
      'unseen-context',
      /steps\.filter\.outputs\.code/,
      { early: [FILTER], steps: ['echo ${{ steps.filter.outputs.code }}'] },
    ],
    'checks out another ref later': [
      'other-checkout',
      /right after the job's last checkout/,
      { checkout: { ref: 'main' } },
    ],
    'checks out another repository later': [
      'other-checkout',
      /last checkout/,
      { steps: [{ uses: 'actions/checkout@v7', with: { repository: 'acme/lib', path: 'lib' } }] },
    ],
    'uses its own repository as a remote action': [
      'other-checkout',
      /ref that can move/,
      { steps: [{ uses: 'acme/app/act@main' }] },
    ],
    'installs before our step': [
      'late-step',
      /"cat a" comes between.*Move this step higher/,
      { place: 'after', between: ['cat a'] },
    ],
    'checks out in a script before our step': [
      'late-step',
      /earlier step checked out/,
      { checkout: false, early: ['git init -q'] },
    ],
    "guards its tests with a step's output": [
      'step-conditions',
      /allow: step-conditions/,
      { steps: [FILTER, { if: "steps.filter.outputs.code == 'true'", run: 'cat a' }] },
    ],
    'guards its tests with a variable that a step sets': [
      'step-conditions',
      /env\.GO/,
      { job: { env: { GO: '' } }, steps: ['echo GO=1 >> $GITHUB_ENV', { if: 'env.GO', run: 'cat a' }] },
    ],
    'guards its tests with a step that may fail': [
      'step-conditions',
      /outcome/,
      {
        steps: [
          { ...FILTER, 'continue-on-error': true },
          { if: "steps.filter.outcome == 'success'", run: 'cat a' },
        ],
      },
    ],
    'tests only the files that a path filter lists': [
      'step-conditions',
      /steps\.f\.outputs/,
      { steps: [{ id: 'f', uses: 'tj-actions/changed-files@v47' }, 'cat ${{ steps.f.outputs.all }}'] },
    ],
    'tests only the files that this step lists': [
      'step-conditions',
      /changed-files/,
      { steps: ["echo '${{ steps.trace.outputs.changed-files }}'"] },
    ],
    'builds only if the commit is not cached': [
      'step-conditions',
      /cache-hit/,
      {
        steps: [
          { id: 'c', uses: 'actions/cache@v5', with: { key: '${{ github.sha }}' } },
          { if: '!steps.c.outputs.cache-hit', run: 'cat a' },
        ],
      },
    ],
    'runs an image that another job built': [
      'artifacts',
      /an image/,
      { job: { needs: 'build', env: { TAG: '${{ github.sha }}' } }, steps: ['echo docker run app:$TAG'] },
    ],
    'builds an image for another job': [
      'side-effects',
      /an image/,
      {
        steps: ['echo docker push app:$GITHUB_SHA'],
        jobs: { next: { needs: 'test', container: 'app:${{ github.sha }}' } },
      },
    ],
    'may upload from within an action': [
      'side-effects',
      /an artifact/,
      {
        steps: [{ uses: 'some/site-builder@v1' }],
        jobs: { next: { needs: 'test', steps: [{ uses: 'actions/deploy-pages@v4' }] } },
      },
    ],
    'downloads from another run': [
      'artifacts',
      /another run built.*allow: artifacts/,
      { steps: [FROM_AFAR] },
    ],
    'has no checkout, but may fetch': [
      'artifacts',
      /no checkout, and "gh api x" may get at the repository/,
      { checkout: false, steps: [DOWNLOAD, 'gh api x'] },
    ],
    'restores what another job cached for this commit': [
      'artifacts',
      /another job built/,
      {
        job: { needs: 'build' },
        steps: [{ uses: 'actions/cache/restore@v5', with: { key: 'out-${{ github.sha }}' } }],
      },
    ],
    'deploys to an environment': [
      'side-effects',
      /allow: side-effects/,
      { job: { environment: 'production' } },
    ],
    'feeds outputs to another job': [
      'side-effects',
      /feeds outputs/,
      {
        job: { outputs: { v: '${{ steps.filter.outputs.code }}' } },
        jobs: { next: { needs: ['test'], if: 'needs.test.outputs.v' } },
      },
    ],
    'feeds an artifact to another job': [
      'side-effects',
      /uploads an artifact.* has a guard/,
      { steps: [{ ...UPLOAD, with: { path: 'out' } }], jobs: { next: { needs: 'test', steps: [DOWNLOAD] } } },
    ],
    'downloads an artifact in a local action': ['artifacts', /download-artifact/, inLocalAction(FROM_AFAR)],
    'guards a step in a local action': [
      'step-conditions',
      /steps\.filter/,
      inLocalAction(FILTER, { if: 'steps.filter.outputs.code', run: 'cat a' }),
    ],
    'uses a local action that is not in the commit': [
      'unreadable-workflow',
      /has no action\.yml/,
      { steps: [{ uses: './generated' }] },
    ],
    'has an expression that cannot be parsed': [
      'unreadable-workflow',
      /cannot be parsed/,
      { steps: ['echo ${{ novel.context }}'] },
    ],
  };
  for (const [name, [reason, advice, options]] of Object.entries(cases)) {
    it(`runs, untraced, if it ${name}`, async (t) => {
      const { ownLog } = await (await projectFor(t, options)).expectRun(reason);
      assert.match(ownLog, advice);
      assert.doesNotMatch(ownLog, /Tracing with|not being traced/);
    });
  }

  it('is skipped once the user allows what it does', async (t) => {
    const steps = [DOWNLOAD, FILTER, { if: "steps.filter.outputs.code != 'no'", run: 'cat a' }];
    const inputs = { allow: 'artifacts\nside-effects, step-conditions' };
    const project = await projectFor(t, { steps, inputs, job: { environment: 'staging' } });
    await project.record();
    project.editDocs();
    await project.expectSkip();
  });
});
