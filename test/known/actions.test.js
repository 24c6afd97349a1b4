import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ACTIONS } from '../../src/known/actions.ts';
import { stepsOf } from '../../src/workflow/steps.ts';
import { fits } from '../../src/workflow/traits.ts';

const use = (action, inputs) => stepsOf([{ uses: `${action}@v1`, with: inputs }])[0];

/** For each row, a step that it holds of and a near miss. */
const CASES = {
  'actions/cache and its forks': [use('buildjet/cache/restore'), use('Swatinem/rust-cache')],
  'path filters': [use('dorny/paths-filter'), use('dorny/test-reporter')],
  "Docker's build actions": [use('docker/bake-action'), use('docker/setup-buildx-action')],
  "Docker's build actions, given no folder": [
    use('docker/build-push-action'),
    use('docker/build-push-action', { context: '.' }),
  ],
  'actions of this repository, used by $/': [use('$/tools/setup'), use('./tools/setup')],
  'judges of a pull request': [use('wagoid/commitlint-github-action'), use('golangci/golangci-lint-action')],
  'golangci-lint-action, for new issues only': [
    use('golangci/golangci-lint-action', { 'only-new-issues': true }),
    use('golangci/golangci-lint-action', { 'only-new-issues': false }),
  ],
  'actions/github-script': [
    use('actions/github-script', { script: 'check(context.payload)' }),
    use('actions/github-script', { script: 'check(context.repo)' }),
  ],
};

describe('the table of actions', () => {
  for (const row of ACTIONS) {
    it(`knows ${row.tool}`, () => {
      assert.ok(CASES[row.tool], 'the row has no case');
      assert.deepEqual(
        CASES[row.tool].map((step) => fits(step, row)),
        [true, false],
      );
    });
  }
});
