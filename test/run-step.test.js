import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { scripts } from './rig/laptop.js';
import { IS_LINUX, UNPRIVILEGED } from './rig/machine.js';
import { projectFor } from './rig/project.js';
import { WORKFLOW, workflowOf } from './rig/workflows.js';

const workflow = (inputs, job) =>
  workflowOf({
    test: {
      ...job,
      steps: [{ uses: 'actions/checkout@v7' }, { id: 'trace', uses: 'org/diff-tracer/run@v1', with: inputs }],
    },
  });
const create = (t, inputs, { files, job, ...options } = {}) =>
  projectFor(t, { user: UNPRIVILEGED, ...options, files: { ...files, [WORKFLOW]: workflow(inputs, job) } });

async function counts(project, options) {
  const { status, outputs, warnings, log } = await project.run(options);
  assert.deepEqual([status, warnings], ['success', []], log);
  return `ran ${outputs.ran}, skipped ${outputs.skipped}`;
}

describe('the run action', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('skips a command on the Actions cache, and fails as the command does', async (t) => {
    const project = await create(
      t,
      { command: 'test -z "$ACTIONS_RUNTIME_TOKEN$INPUT_TOKEN"\ngrep one a' },
      { protocol: 'v1' },
    );
    assert.equal(await counts(project), 'ran 1, skipped 0');
    project.editDocs({ branch: 'topic' });
    assert.equal(await counts(project, { branch: 'topic', event: 'pull_request' }), 'ran 0, skipped 1');
    assert.equal(await counts(project, { attempt: 2 }), 'ran 1, skipped 0');
    project.edit('a');
    const { status, ownLog } = await project.run();
    assert.equal(status, 'failure');
    assert.match(ownLog, /^Running: a changed\./m);
  });

  it('adds up the traces of shards with no job to collect them', async (t) => {
    const files = scripts({ a: 'cat a', '$(b) c': 'true', d: 'true', e: 'true', f: 'true' });
    const inputs = { each: 't/*.sh', command: 'sh "{}"', shard: '${{ matrix.shard }}/2' };
    const project = await create(t, inputs, { files });
    const legs = await Promise.all([1, 2].map((shard) => project.run({ contexts: { matrix: { shard } } })));
    assert.equal(
      legs.reduce((sum, { outputs }) => sum + Number(outputs.ran), 0),
      5,
    );
    project.commit({ a: 'two', [WORKFLOW]: workflow({ ...inputs, shard: undefined }) });
    assert.equal(await counts(project), 'ran 1, skipped 4');
  });

  it("follows the job's definition, its variables and its matrix", async (t) => {
    const job = { env: { MODE: '${{ vars.MODE }}', TAG: '${{ github.sha }}' } };
    const project = await create(t, { command: 'cat a' }, { job });
    const given = (MODE, matrix = null) => ({ contexts: { vars: { MODE }, matrix } });
    await counts(project, given('one'));
    project.editDocs();
    assert.equal(await counts(project, given('one')), 'ran 0, skipped 1');
    assert.equal(await counts(project, given('two')), 'ran 1, skipped 0');
    assert.equal(await counts(project, given('one', { db: 'other' })), 'ran 1, skipped 0');
    project.commit({
      [WORKFLOW]: workflow({ command: 'cat a' }, { ...job, services: { db: { image: 'newer' } } }),
    });
    assert.equal(await counts(project, given('one')), 'ran 1, skipped 0');
  });

  it('runs the command, with one warning, when the cache is down', async (t) => {
    const project = await create(t, { command: 'cat a' });
    project.github.fault = ({ service }) => service === 'cache' && [500];
    const { status, outputs, warnings } = await project.run();
    assert.deepEqual([status, outputs.ran, warnings.length], ['success', '1', 1]);
  });

  it('fails, and names the fix, for a wrong input', async (t) => {
    const { status, ownLog } = await (await create(t, { each: 'a', command: 'cat' })).run();
    assert.equal(status, 'failure');
    assert.match(ownLog, /^::error::The input "command" .*write \{\} where the file goes/m);
  });
});
