import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { IDLE_INPUTS } from '../../src/known/idle-inputs.ts';
import { isAlike } from '../rig/fingerprints.js';

const ON_MAIN = "${{ github.ref == 'refs/heads/main' }}";
const step = (action, input, value = ON_MAIN) => ({ uses: `${action}@v1`, with: { [input]: value } });
const job = (...args) => ({ steps: [step(...args)] });
const onMain = (action) => ({ steps: [{ uses: `${action}@v1`, if: "github.ref == 'refs/heads/main'" }] });
const WAITED_FOR = { jobs: { later: { needs: 'test' } } };
const BRANCH_KEY = job('actions/cache', 'key', 'ccache-${{ github.ref }}');

/** For each row, a job that is alike on main and in a pull request, then near misses. */
const CASES = {
  'actions/cache/save and its forks': [
    onMain('actions/cache/save'),
    onMain('actions/cache/restore'),
    { ...job('actions/cache/save', 'key', '${{ github.event.after }}'), ...WAITED_FOR },
  ],
  'cache actions, such as rust-cache and ccache-action': [
    job('Swatinem/rust-cache', 'save-if'),
    job('acme/snapshots', 'save-if'),
  ],
  'set-up actions with a cache, such as setup-gradle, setup-uv and golangci-lint-action': [
    job('gradle/actions/setup-gradle', 'Cache-Read-Only'),
    job('gradle/actions/setup-gradle', 'gradle-version'),
  ],
  "Docker's build actions": [
    job('docker/build-push-action', 'cache-to'),
    job('docker/build-push-action', 'target'),
  ],
  Cachix: [job('cachix/cachix-action', 'skipPush'), job('cachix/cachix-action', 'name')],
  'cache keys': [
    BRANCH_KEY,
    { ...BRANCH_KEY, ...WAITED_FOR },
    { ...BRANCH_KEY, job: { needs: 'build' } },
    { steps: [...BRANCH_KEY.steps, { if: '!steps.cache.outputs.cache-hit', run: 'make' }] },
    job('actions/cache', 'key', 'baseline-${{ github.event.pull_request.base.sha }}'),
  ],
  'registry logins': [
    job('docker/login-action', 'username', '${{ github.actor }}'),
    job('docker/login-action', 'registry'),
  ],
  'actions/upload-artifact': [
    { last: [step('actions/upload-artifact', 'name')] },
    job('actions/upload-artifact', 'name'),
  ],
  'coverage services': [
    { last: [step('codecov/codecov-action', 'flags')] },
    job('codecov/codecov-action', 'flags'),
  ],
};

describe('the table of idle inputs', () => {
  for (const { tool } of IDLE_INPUTS) {
    it(`knows ${tool}`, async () => {
      assert.ok(CASES[tool], 'the row has no case');
      const alike = await Promise.all(CASES[tool].map((one) => isAlike(one)));
      assert.deepEqual(
        alike,
        alike.map((_, at) => at === 0),
      );
    });
  }
});
