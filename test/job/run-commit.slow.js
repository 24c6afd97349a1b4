import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { WORKFLOW } from '../rig/workflows.js';

const BY_ARCHIVE = {
  run: 'curl -sSf -H "authorization: token $TOKEN" "$GITHUB_API_URL/repos/$GITHUB_REPOSITORY/tarball/$GITHUB_SHA" | tar -xzO snapshot/a',
  env: { TOKEN: '${{ github.token }}' },
};
const HEAD = { ref: '${{ github.event.pull_request.head.sha }}' };
const PULL = { branch: 'topic', event: 'pull_request' };

describe("a job that never checks out the run's commit", { concurrency: 2 }, () => {
  it('runs on another commit, where it checks out another branch', async (t) => {
    const project = await projectFor(t, { place: 'after', checkout: { ref: 'stable' }, steps: [BY_ARCHIVE] });
    project.editDocs({ branch: 'stable' });
    await project.record();
    await project.expectSkip();
    project.edit('a');
    assert.match(
      (await project.expectRun('other-checkout')).ownLog,
      /did not check out the run's own commit/,
    );
  });

  it('runs on another commit, where it checks out another repository', async (t) => {
    const project = await projectFor(t, {
      place: 'after',
      checkout: { repository: 'acme/lib' },
      steps: ['cat b'],
    });
    project.github.createRepository('acme/lib').commit({ b: 'one' });
    await project.record();
    project.edit('a');
    await project.expectRun('other-checkout');
  });

  it('takes no trace from a run in which the two were the same', async (t) => {
    const project = await projectFor(t, { place: 'after', checkout: { ref: 'main' }, steps: [BY_ARCHIVE] });
    await project.record();
    project.edit('a', { branch: 'topic' });
    await project.expectRun('other-checkout', PULL);
  });

  it('gets no outputs from a run on another commit', async (t) => {
    const steps = [{ ...BY_ARCHIVE, run: `${BY_ARCHIVE.run} > out; pwd >> out` }];
    const project = await projectFor(t, {
      place: 'after',
      checkout: { ref: 'stable' },
      inputs: { outputs: 'out' },
      steps,
    });
    project.editDocs({ branch: 'stable' });
    const { machine } = await project.record();
    project.commit({ a: 'two\n' });
    await project.record();
    const { log } = await project.run({ machine });
    assert.match(readFileSync(join(machine.workspace, 'out'), 'utf8'), /^two/, log);
  });

  it("still skips on a pull request's head", async (t) => {
    const project = await projectFor(t, { place: 'after', checkout: HEAD });
    await project.record();
    project.editDocs({ branch: 'topic' });
    await project.expectSkip(PULL);
  });

  for (const [how, step, reason] of [
    ['names', BY_ARCHIVE, 'other-checkout'],
    ['could reach through git', 'git fetch -q origin main && git show FETCH_HEAD:a', 'git-read'],
  ]) {
    it(`runs when the base moves, if it ${how} the merge commit`, async (t) => {
      const project = await projectFor(t, { place: 'after', checkout: HEAD, steps: [step] });
      project.editDocs({ branch: 'topic' });
      await project.record(PULL);
      project.edit('a');
      await project.expectRun(reason, PULL);
    });
  }
});

describe('a runner that names no workflow file', { concurrency: 2 }, () => {
  const unnamed = { variables: { GITHUB_WORKFLOW_REF: '', GITHUB_WORKFLOW_SHA: '' } };
  const create = (t, files) => projectFor(t, { protocol: 'v1', top: { name: 'CI' }, ...unnamed, files });
  const OTHER = '.github/workflows/other.yml';

  it('skips if the name and the job fit one file', async (t) => {
    const project = await create(t, {
      [OTHER]: 'name: CI\njobs: { lint: {} }',
      '.github/workflows/bad.yml': '{',
    });
    await project.record();
    project.editDocs();
    await project.expectSkip();
    project.commit({ [WORKFLOW]: project.workflow({ steps: ['cat src/main.txt'] }) });
    await project.expectRun('job-changed');
  });

  for (const [what, text] of Object.entries({
    'has the same job': 'name: CI\njobs: { test: {} }',
    'calls a workflow': 'name: CI\njobs: { call: { uses: a/b/.github/workflows/c.yml@v1 } }',
    'cannot be parsed': 'name: CI\njobs: {',
  })) {
    it(`runs if another of that name ${what}`, async (t) => {
      const project = await create(t, { [OTHER]: text });
      assert.match(
        (await project.expectRun('unreadable-workflow')).ownLog,
        /both .*ci\.yml and .*other\.yml fit/,
      );
    });
  }
});

describe('a job from a workflow that the token cannot read', () => {
  it('says that "token" must read it', async (t) => {
    const project = await projectFor(t);
    const job = { workflow_ref: `acme/private/${WORKFLOW}@v1`, workflow_sha: project.first };
    const { ownLog } = await project.expectRun('unreadable-workflow', { contexts: { job } });
    assert.match(ownLog, /acme\/private.*"token" that can read both/);
  });
});
