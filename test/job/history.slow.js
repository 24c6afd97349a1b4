import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { projectFor } from '../rig/project.js';
import { WORKFLOW } from '../rig/workflows.js';

const FAILS_ON_REQUEST = ['cat a', 'test -z "$FAIL"'];
const failing = { variables: { FAIL: '1' } };

describe("a job's history", { concurrency: 2 }, () => {
  it('skips a revert, on the trace from before the edit', async (t) => {
    const project = await projectFor(t);
    await project.record();
    project.edit('a');
    await project.record();
    project.commit({ a: 'one\n' });
    assert.equal((await project.expectSkip()).outputs['traced-commit'], project.first);
  });

  it("finds the default branch's newer trace behind a pull request's own", async (t) => {
    const project = await projectFor(t, { steps: ['cat a src/main.txt'] });
    project.editDocs({ branch: 'topic' });
    await project.record({ branch: 'topic', event: 'pull_request' });
    project.edit('a');
    await project.record();
    await project.expectSkip({ branch: 'topic', event: 'pull_request' });
  });

  it("never believes a branch's trace on the default branch", async (t) => {
    const project = await projectFor(t);
    project.editDocs({ branch: 'topic' });
    await project.record({ branch: 'topic' });
    await project.expectRun('no-trace');
  });

  it('keeps what an earlier pass read when a run on the same files reads less', async (t) => {
    const project = await projectFor(t, { steps: ['test -n "$CACHED" || cat a'] });
    await project.record();
    await project.record({ event: 'schedule', variables: { CACHED: '1' } });
    project.edit('a');
    await project.expectRun('files-changed');
  });

  it('stops believing a trace that is older than max-age', async (t) => {
    const project = await projectFor(t);
    await project.record();
    project.commit({ [WORKFLOW]: project.workflow({ inputs: { 'max-age': '0s' } }) });
    await project.expectRun('expired');
  });

  it('runs whenever somebody asked for the run', async (t) => {
    const project = await projectFor(t);
    await project.record({ event: 'schedule' });
    await project.expectSkip();
    await project.expectRun('event', { event: 'schedule' });
    await project.expectRun('event', { event: 'workflow_dispatch' });
    await project.expectRun('event', { ref: 'refs/tags/v1' });
    await project.expectRun('re-run', { attempt: 2 });
    project.editDocs({ branch: 'topic', message: 'Check again\n\n[no skip]' });
    await project.expectRun('commit-message', { branch: 'topic' });
    await project.expectRun('commit-message', { branch: 'topic', event: 'pull_request' });
  });

  it('records a forced run for later runs that are not forced', async (t) => {
    const project = await projectFor(t, { inputs: { force: true } });
    assert.equal((await project.record()).outputs.reason, 'forced');
    project.commit({ [WORKFLOW]: project.workflow({ inputs: {} }) });
    await project.expectSkip();
  });

  it('does not skip a job that failed where it had passed, until its files change', async (t) => {
    const project = await projectFor(t, { steps: FAILS_ON_REQUEST });
    await project.record();
    assert.equal((await project.run({ event: 'schedule', ...failing })).status, 'failure');
    project.editDocs();
    const passing = await project.run();
    assert.deepEqual([passing.status, passing.outputs.reason], ['success', 'flaky']);
    await project.expectRun('flaky');
    project.edit('a');
    await project.record();
    await project.expectSkip();
  });

  it('does not skip a job that passed only when it was run again', async (t) => {
    const project = await projectFor(t, { steps: FAILS_ON_REQUEST });
    await project.run(failing);
    assert.match((await project.run({ attempt: 2 })).ownLog, /both passed and failed/);
    project.editDocs();
    await project.expectRun('flaky');
  });

  it('skips again once a real failure is fixed', async (t) => {
    const project = await projectFor(t, { steps: ['grep fixed a'] });
    await project.run();
    project.commit({ a: 'fixed\n' });
    await project.record();
    await project.expectSkip();
  });

  it('audits: always runs, says what it would do, and is loud about a failure that it would have skipped', async (t) => {
    const project = await projectFor(t, { steps: FAILS_ON_REQUEST, inputs: { audit: true } });
    assert.equal((await project.record()).outputs['would-skip'], 'false');
    project.editDocs();
    const quiet = await project.record();
    assert.deepEqual([quiet.outputs.reason, quiet.outputs['would-skip']], ['audit', 'true']);
    assert.doesNotMatch(quiet.ownLog, /::error/);
    const loud = await project.run(failing);
    assert.match(loud.ownLog, new RegExp(`^::error::Audit: this job FAILED.*${quiet.url}`, 'm'));
    assert.match(loud.summary, /a wrong skip was caught/);
    assert.ok(loud.own.every(({ code }) => code === 0));
  });
});
