import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { scripts } from '../../rig/laptop.js';
import { IS_LINUX, UNPRIVILEGED } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { WORKFLOW, workflowOf } from '../../rig/workflows.js';

const workflow = (inputs, { before = [], ...job } = {}) =>
  workflowOf({
    test: {
      ...job,
      steps: [
        { uses: 'actions/checkout@v7' },
        ...before.map((run) => ({ run })),
        { id: 'trace', uses: 'org/diff-tracer/run@v1', with: inputs },
      ],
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

  it('follows a library that an earlier step installs, on a new machine each time', async (t) => {
    const before = ['mkdir ~/lib; echo "v=${{ vars.V }}" | tee ~/lib/a.sh > "$RUNNER_TEMP/b.sh"'];
    const command =
      '. ~/lib/a.sh; . "$RUNNER_TEMP/b.sh"; cat "$GITHUB_EVENT_PATH"; echo Done >> "$GITHUB_STEP_SUMMARY"';
    const project = await create(t, { command }, { job: { before } });
    await counts(project, { contexts: { vars: { V: '1' } } });
    project.editDocs();
    assert.equal(await counts(project, { contexts: { vars: { V: '1' } } }), 'ran 0, skipped 1');
    assert.equal(await counts(project, { contexts: { vars: { V: '2' } } }), 'ran 1, skipped 0');
  });

  it('follows what earlier steps export, but not what is secret or new on every run', async (t) => {
    const before = [
      'printf "MODE<<END\\n%s\\nEND\\n" "${{ vars.MODE }}" >> "$GITHUB_ENV"; echo "$HOME/${{ vars.BIN }}" >> "$GITHUB_PATH"',
      'echo "SEED=$RANDOM-$(date +%N)" >> "$GITHUB_ENV"; echo "API_TOKEN=$(head -c9 /dev/urandom | base64)" >> "$GITHUB_ENV"',
      'echo "BUILD=$(git rev-parse HEAD)" >> "$GITHUB_ENV"; echo "OUT=$RUNNER_TEMP/out" >> "$GITHUB_ENV"',
    ];
    const project = await create(t, { command: 'printenv MODE' }, { job: { before } });
    const given = (MODE, BIN) => ({ contexts: { vars: { MODE, BIN } } });
    assert.match((await project.run(given('one', 'a'))).log, /does not count in API_TOKEN, BUILD, SEED\./);
    project.editDocs();
    assert.equal(await counts(project, given('one', 'a')), 'ran 0, skipped 1');
    assert.match((await project.run(given('two', 'a'))).log, /Running: the variable MODE changed/);
    assert.match(
      (await project.run(given('two', 'b'))).log,
      /Running: what earlier steps added to PATH changed/,
    );
  });

  for (const [file, inputs] of [
    ['GITHUB_OUTPUT', {}],
    ['GITHUB_ENV', { tracer: 'tree' }],
    ['GITHUB_PATH', { each: 'a' }],
  ]) {
    it(`never skips a command that writes ${file}, and says why`, async (t) => {
      const project = await create(t, { command: `echo x=1 >> "$${file}" # {}`, ...inputs });
      await counts(project);
      assert.match((await project.run()).log, new RegExp(`its last pass left no trace: it writes ${file}`));
    });
  }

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
