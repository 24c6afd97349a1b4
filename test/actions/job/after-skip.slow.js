import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop } from '../../rig/laptop.js';
import { projectFor } from '../../rig/project.js';
import { GUARD, WORKFLOW, workflowOf } from '../../rig/workflows.js';

const WRITER = { id: 'meta', run: `cat a; echo 'json={"n":1}' | tee -a "$GITHUB_OUTPUT" >> "$GITHUB_ENV"` };
const parsing = (value) => `\${{ fromJSON(${value}).n }}`;
const inEnv = (text) => ({ steps: [WRITER, { run: 'true', env: { N: text } }] });

describe('fromJSON of what a skipped step writes', { concurrency: 2 }, () => {
  const places = {
    "a step's env, from an output": ['steps.meta.outputs.json', (value) => inEnv(parsing(value))],
    "a step's env, from a variable": ['env.json', (value) => inEnv(parsing(value))],
    "the job's outputs": [
      'steps.meta.outputs.json',
      (value) => ({ steps: [WRITER], job: { outputs: { n: parsing(value) } } }),
    ],
  };
  for (const [place, [value, jobWith]] of Object.entries(places)) {
    it(`runs the job, and skips it with the remedy, in ${place}`, async (t) => {
      const project = await projectFor(t, {
        ...jobWith(value),
        inputs: { allow: 'step-conditions side-effects' },
      });
      const { status, outputs, ownLog } = await project.run();
      assert.deepEqual([status, outputs.reason], ['success', 'skip-would-fail']);
      assert.ok(ownLog.includes(`fromJSON(${value} || '{}')`), ownLog);

      project.commit({ [WORKFLOW]: project.workflow(jobWith(`${value} || '{}'`)) });
      await project.record();
      project.editDocs();
      await project.expectSkip({ allStages: true });
    });
  }

  it('runs the job where a step with no guard parses it', async (t) => {
    const project = await projectFor(t, { steps: [WRITER] });
    const job = project.job();
    job.steps.push({ run: `echo ${parsing('steps.meta.outputs.json')}` });
    project.commit({ [WORKFLOW]: workflowOf({ test: job }) });
    await project.expectRun('skip-would-fail');
  });

  it('is no reason to run where a skip never evaluates it, or has the value', async (t) => {
    const output = 'steps.meta.outputs.json';
    const env = {
      A: `\${{ ${output} && fromJSON(${output}).n }}`,
      B: parsing('env.DECLARED'),
      C: parsing('matrix.json'),
    };
    const project = await projectFor(t, {
      job: { env: { DECLARED: '{"n":1}' } },
      steps: [WRITER, { run: `echo ${parsing(output)}`, env }],
    });
    const contexts = { matrix: { json: '{}' } };
    await project.record({ contexts });
    project.editDocs();
    await project.expectSkip({ contexts, allStages: true });
  });

  async function init(t, steps, before = []) {
    const job = {
      'runs-on': 'windows-latest',
      steps: [...before, { uses: 'actions/checkout@v7' }, ...steps],
    };
    const laptop = new Laptop(t, { [WORKFLOW]: workflowOf({ test: job }) });
    const { err } = await laptop.ok(['init', '--write']);
    return { err, text: readFileSync(join(laptop.tree, WORKFLOW), 'utf8') };
  }

  it('keeps init from the job, with the remedy', async (t) => {
    const { err, text } = await init(t, inEnv(parsing('steps.meta.outputs.json')).steps);
    assert.match(err, /left alone: .*\|\| '\{\}'/);
    assert.ok(!text.includes(GUARD));
  });

  for (const [place, step] of Object.entries({
    name: { name: parsing('env.json'), run: 'true' },
    'first line': { run: `echo ${parsing('env.json')}\ntrue` },
  })) {
    it(`gets a remark from init in a step's ${place}`, async (t) => {
      const { err, text } = await init(t, [WRITER, step]);
      assert.match(err, /error annotation.*fromJSON\(env\.json \|\| '\{\}'\)/);
      assert.ok(text.includes(GUARD));
    });
  }

  it('is never written into our own step by init', async (t) => {
    const { text } = await init(t, [{ run: `echo ${parsing('steps.meta.outputs.json')}` }], [WRITER]);
    assert.match(text, /key: "json=\$\{\{ steps\.meta\.outputs\.json \}\}"/);
  });
});

describe('a failure in a job that was skipped', () => {
  it('is put down to the skip, perhaps', async (t) => {
    const project = await projectFor(t, { steps: [{ uses: 'other/setup@v1' }] });
    const machine = project.machine();
    const folder = machine.directory('setup');
    machine.write(join(folder, 'action.yml'), 'runs: { pre: pre.sh, main: main.sh, post: post.sh }');
    const scripts = { pre: 'true', main: 'echo ready=1 >> "$GITHUB_STATE"', post: 'test -n "$STATE_ready"' };
    for (const [name, script] of Object.entries(scripts)) machine.write(join(folder, `${name}.sh`), script);
    const actions = { 'other/setup': folder };
    await project.record({ actions });
    project.editDocs();
    const { status, warnings } = await project.run({ actions });
    assert.equal(status, 'failure');
    assert.match(warnings.join(), /The skip may be the cause.*A re-run runs all/);
    assert.equal((await project.run({ actions, attempt: 2 })).status, 'success');
  });
});
