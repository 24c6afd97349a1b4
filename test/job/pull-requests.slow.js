import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { FORK_ID } from '../rig/actions-service.js';
import { projectFor } from '../rig/project.js';
import { CACHE, FILE } from '../rig/stores.js';

const PULL = { event: 'pull_request', branch: 'topic', pull: 7 };

for (const { name, start } of [CACHE, FILE]) {
  describe(`a merged pull request's trace, in ${name}`, { concurrency: 2 }, () => {
    async function passed(t, trust = true, options = {}) {
      const project = await projectFor(t, { inputs: { ...start(t), 'trust-pull-requests': trust } });
      project.edit('a', { branch: 'topic' });
      await project.record({ ...PULL, ...options });
      return project;
    }

    it('skips the merge queue, the merge, and then a docs edit on the default branch', async (t) => {
      const project = await passed(t);
      project.editDocs();
      const ref = `refs/heads/gh-readonly-queue/main/pr-7-${project.first}`;
      await project.expectSkip({
        event: 'merge_group',
        ref,
        sha: project.repository.merge('main', 'topic', ref),
      });
      project.mergePull(7);
      assert.match((await project.expectSkip({ allStages: true })).outputs['traced-run-url'], /runs\/1001$/);
      project.editDocs();
      await project.expectSkip();
    });

    it('is not used by default', async (t) => {
      const project = await passed(t, false);
      project.mergePull(7);
      await project.expectRun('no-trace');
      assert.deepEqual(project.github.actions.artifacts, []);
    });

    it('is refused from a fork, another pull request or workflow, or a job that failed', async (t) => {
      const project = await passed(t);
      project.mergePull(7);
      const { runs, pulls } = project.github.actions;
      const [run, pull] = [runs.get(1001), pulls.get(7)];
      for (const [record, changes] of [
        [pull, { head: { ...pull.head, repo: { id: FORK_ID } } }],
        [pull, { number: 8 }],
        [run, { head_repository: { id: FORK_ID } }],
        [run, { head_branch: 'other' }],
        [run, { pull_requests: [{ number: 8 }] }],
        [run, { path: '.github/workflows/other.yml' }],
        [run, { event: 'pull_request_target' }],
        [run, { conclusion: 'failure' }],
        [run, { run_attempt: 2, conclusion: 'failure', firstConclusion: 'success' }],
      ]) {
        const before = { ...record };
        Object.assign(record, changes);
        await project.expectRun('no-trace');
        Object.assign(record, before);
      }
      await project.expectSkip();
    });

    it('is refused once a re-run of it has failed, though the next one passed', async (t) => {
      const project = await projectFor(t, {
        inputs: { ...start(t), 'trust-pull-requests': true },
        steps: ['cat a; test -z "$BROKEN"'],
      });
      project.edit('a', { branch: 'topic' });
      await project.record(PULL);
      const { cache } = project.github;
      const serviceVariables = { ACTIONS_RUNTIME_TOKEN: cache.tokenFor(['refs/pull/7/merge'], '1001') };
      const variables = { GITHUB_RUN_ID: '1001', BROKEN: '1' };
      const { status, warnings } = await project.run({ ...PULL, attempt: 2, variables, serviceVariables });
      project.mergePull(7);
      await project.expectRun('no-trace');
      assert.deepEqual([status, warnings], ['failure', []]);
    });

    if (name !== CACHE.name) return;
    it('does not hold where the base has since changed a file that it used', async (t) => {
      const project = await projectFor(t, {
        inputs: { 'trust-pull-requests': true },
        steps: ['cat a src/*'],
      });
      project.edit('a', { branch: 'topic' });
      await project.record(PULL);
      project.edit('src/main.txt');
      project.mergePull(7);
      await project.expectRun('no-trace');
    });

    it('does not outweigh a failure of the default branch on the same files', async (t) => {
      const project = await projectFor(t, {
        inputs: { 'trust-pull-requests': true },
        steps: ['cat a; test -z "$BROKEN"'],
      });
      project.editDocs({ branch: 'topic' });
      await project.record(PULL);
      assert.equal((await project.run({ event: 'schedule', variables: { BROKEN: '1' } })).status, 'failure');
      project.mergePull(7);
      await project.expectRun('no-trace');
    });

    it('is not uploaded where a job downloads every artifact', async (t) => {
      const jobs = { collect: { steps: [{ uses: 'actions/download-artifact@v6' }] } };
      const project = await projectFor(t, { inputs: { 'trust-pull-requests': true }, jobs });
      project.edit('a', { branch: 'topic' });
      assert.match((await project.run(PULL)).warnings.join(), /Give that step a "pattern"/);
      assert.deepEqual(project.github.actions.artifacts, []);
    });

    it('names the permission if the token lacks it', async (t) => {
      const project = await passed(t);
      project.mergePull(7);
      project.github.fault = ({ url }) =>
        url.pathname.includes('/actions/') && [403, { message: 'Resource not accessible' }];
      assert.match((await project.expectRun('no-trace')).warnings.join(), /actions: read/);
    });

    it('is not even uploaded from a fork', async (t) => {
      assert.deepEqual((await passed(t, true, { fork: true })).github.actions.artifacts, []);
    });
  });
}
