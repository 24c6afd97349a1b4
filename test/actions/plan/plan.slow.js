import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'yaml';
import { reasonToStart } from '../../../src/actions/plan/must-start.ts';
import { exclusionsFor, legsOf } from '../../../src/workflow/matrix.ts';
import { stepsOf } from '../../../src/workflow/steps.ts';
import { isTrue, render } from '../../rig/expressions.js';
import { projectFor } from '../../rig/project.js';
import { GUARD, jobOf, WORKFLOW, workflowOf } from '../../rig/workflows.js';

const RECIPE = /## Skip without starting a runner[^]*?```yaml\n([^]*?)```/.exec(
  readFileSync(new URL('../../../docs/recipes.md', import.meta.url), 'utf8'),
)[1];
const { jobs: JOBS } = parse(RECIPE);
const HOSTED = { RUNNER_ENVIRONMENT: 'github-hosted', ImageOS: 'ubuntu24' };

async function planOf(project, options) {
  const { status, steps, log } = await project.run({ job: 'plan', ...options });
  assert.equal(status, 'success', log);
  return { jobs: steps.plan.outputs.jobs, log };
}

/** The legs that GitHub would start, by the recipe's own expressions. */
function legsStarted(jobs, status = 'success') {
  const contexts = { needs: { plan: { outputs: { jobs } } }, job: { status } };
  if (!isTrue(JOBS.test.if, contexts)) return [];
  const { part, exclude } = JOBS.test.strategy.matrix;
  const excluded = JSON.parse(render(exclude.replace(/\{\{(.*)\}\}/, '{{ toJSON($1) }}'), contexts));
  return part.filter((value) => !excluded.some((leg) => leg.part === value));
}

describe("the plan job's recipe", { concurrency: 2 }, () => {
  const files = { [WORKFLOW]: RECIPE, 'api/test.sh': 'true', 'web/test.sh': 'true' };

  it('starts only the legs that need to run', async (t) => {
    const project = await projectFor(t, { files, variables: HOSTED });
    const started = async (options) => legsStarted((await planOf(project, options)).jobs);
    assert.deepEqual(await started(), ['api', 'web']);
    for (const part of ['api', 'web']) await project.record({ contexts: { matrix: { part } } });
    project.editDocs();
    assert.deepEqual(await started(), []);
    assert.deepEqual(await started({ attempt: 2 }), ['api', 'web']);
    project.edit('web/test.sh');
    const { jobs, log } = await planOf(project);
    assert.deepEqual(JSON.parse(jobs), {
      test: { skip: false, reason: 'files-changed', legs: [{ part: 'web' }], exclude: [{ part: 'api' }] },
    });
    assert.deepEqual(legsStarted(jobs), ['web']);
    assert.match(log, /^test \{"part":"web"\}: Running: web\/test\.sh changed/m);

    project.github.fault = () => [500];
    assert.deepEqual(await started(), ['api', 'web']);
  });

  it('runs everything if the plan job fails, and nothing if the run is cancelled', () => {
    assert.deepEqual(
      [legsStarted('', 'failure'), legsStarted(undefined, 'failure'), legsStarted('', 'cancelled')],
      [['api', 'web'], ['api', 'web'], []],
    );
  });

  it('has a check that always reports, and fails only if a job did not pass', () => {
    const fails = (result) => isTrue(JOBS.passed.steps[0].if, { needs: { test: { result } } });
    assert.deepEqual(['success', 'skipped', 'failure', 'cancelled'].map(fails), [false, false, true, true]);
    assert.ok(isTrue(JOBS.passed.if, { job: { status: 'failure' } }));
  });
});

describe('the plan job', () => {
  it('skips what it can know from outside, and runs the rest', async (t) => {
    const traced = (options) => jobOf({ steps: ['cat a'], ...options });
    const unguarded = traced();
    unguarded.steps.push({ run: 'echo always' });
    const optional = traced();
    optional.steps[0].if = "github.event_name != 'push'";
    const cases = {
      optional: ['unknown-outside', optional],
      deployed: [
        'unknown-outside',
        traced({ job: { needs: 'moving' }, inputs: { urls: 'http://127.0.0.1:9/' } }),
      ],
      after: ['unchanged', traced({ place: 'after' })],
      declared: [
        'unchanged',
        traced({ job: { env: { MODE: '${{ github.event_name }}' } }, inputs: { env: 'MODE' } }),
      ],
      pinned: ['unchanged', traced({ job: { 'runs-on': 'ubuntu-24.04' } })],
      moving: ['unknown-outside', traced({ job: { 'runs-on': 'self-hosted' } })],
      undeclared: ['unknown-outside', traced({ inputs: { env: 'ImageVersion' } })],
      keyed: ['unknown-outside', traced({ inputs: { key: '${{ vars.X }}' } })],
      placed: ['unknown-outside', traced({ steps: ['echo ${{ strategy.job-index }}'] })],
      dynamic: ['unknown-outside', traced({ job: { strategy: { matrix: '${{ fromJSON(vars.M) }}' } } })],
      unguarded: ['side-effects', unguarded],
      needed: ['side-effects', traced()],
      awaited: ['side-effects', traced()],
    };
    const jobs = Object.fromEntries(Object.entries(cases).map(([id, [, job]]) => [id, job]));
    const workflow = workflowOf({
      plan: JOBS.plan,
      ...jobs,
      publish: { needs: 'awaited', if: "success() || (always() && github.ref_name == 'x')" },
      deploy: { needs: 'needed', steps: [{ run: 'true' }] },
    });
    const project = await projectFor(t, { files: { [WORKFLOW]: workflow }, variables: HOSTED });
    await Promise.all(
      ['after', 'declared', 'pinned', 'undeclared', 'unguarded', 'needed', 'awaited'].map((job) =>
        project.record({ job }),
      ),
    );
    project.editDocs();
    const reasons = Object.entries(JSON.parse((await planOf(project)).jobs)).map(([id, { reason }]) => [
      id,
      reason,
    ]);
    assert.deepEqual(
      reasons,
      Object.entries(cases).map(([id, [reason]]) => [id, reason]),
    );
  });
});

describe("the plan job's idea of a pinned label", { concurrency: 2 }, () => {
  const on = (os, arch, ImageOS) => ({ variables: { RUNNER_OS: os, RUNNER_ARCH: arch, ImageOS } });
  const projectOn = (t, label) =>
    projectFor(t, { job: { 'runs-on': label }, jobs: { plan: JOBS.plan }, variables: HOSTED });
  const reasonIn = async (project) => JSON.parse((await planOf(project)).jobs).test.reason;

  for (const [label, machine, reason, entries = 1] of [
    ['windows-2025', ['Windows', 'X64', 'win25-vs2026'], 'unchanged'],
    ['windows-2025', ['Windows', 'X64', 'win25'], 'unchanged'],
    ['windows-11-arm', ['Windows', 'ARM64', 'win11-arm64'], 'unchanged'],
    ['ubuntu-24.04-arm', ['Linux', 'ARM64', 'ubuntu24-arm64'], 'unchanged'],
    ['ubuntu-24.04-arm', ['Linux', 'ARM64', 'noble'], 'unchanged', 2],
    ['ubuntu-slim', ['Linux', 'X64', 'Linux'], 'unchanged'],
    ['macos-15-intel', ['macOS', 'X64', 'macos15'], 'unchanged'],
    ['macos-15-xlarge', ['macOS', 'ARM64', 'macos15'], 'unchanged'],
    ['macos-15-large', ['macOS', 'ARM64', 'macos15'], 'no-trace'],
    ['ubuntu-24.04', ['Linux', 'X64', 'ubuntu22'], 'no-trace'],
    ['windows-latest', ['Windows', 'X64', 'win25'], 'unknown-outside'],
  ]) {
    it(`gives ${reason} for ${label} after a pass on ${machine.join(' ')}`, async (t) => {
      const project = await projectOn(t, label);
      await project.record(on(...machine));
      assert.deepEqual([await reasonIn(project), project.github.cache.saved.length], [reason, entries]);
    });
  }

  for (const image of ['win25-vs2026', 'win25-unheard-of']) {
    it(`drops the old image once the job has run on ${image}`, async (t) => {
      const project = await projectOn(t, 'windows-2025');
      await project.record(on('Windows', 'X64', 'win25'));
      project.edit('a');
      await project.record(on('Windows', 'X64', image));
      project.commit({ a: 'one\n' });
      assert.equal(await reasonIn(project), 'files-changed');
    });
  }
});

describe('a job that would skip', () => {
  function mustStart({ condition = GUARD, early, follower }) {
    const job = jobOf({ steps: [], early });
    job.steps.push({ if: condition, run: 'make' }, { wait: 'other' });
    const steps = stepsOf(job.steps);
    const workflow = { jobs: { test: job, ...(follower && { next: { needs: 'test', ...follower } }) } };
    return (
      reasonToStart({ id: 'test', workflow, job, steps, own: steps.find(({ id }) => id === 'trace') }) !==
      undefined
    );
  }

  it('has to start for any step that might still run', () => {
    for (const condition of [
      `always() && (${GUARD})`,
      `\${{ ${GUARD} && env.X }}`,
      'failure() || cancelled()',
      "steps.trace.outputs.skip == 'false'",
    ])
      assert.equal(mustStart({ condition }), false, condition);
    for (const condition of [
      'success() || failure()',
      `${GUARD} || github.ref == 'x'`,
      "steps.trace.outputs.skip == 'true'",
      '! cancelled()',
      `\${{ ${GUARD} }} `,
    ])
      assert.equal(mustStart({ condition }), true, condition);
    assert.equal(mustStart({ early: ['notify'] }), true);
  });

  it('has to start for a follower that can tell a skip from a pass', () => {
    const gate = (run) => ({ if: 'always()', steps: [{ run }] });
    for (const follower of [
      JOBS.passed,
      { if: "!cancelled() && needs.test.result != 'failure'" },
      { if: 'failure()' },
    ])
      assert.equal(mustStart({ follower }), false);
    for (const follower of [
      { if: "!cancelled() && needs.test.result == 'success'" },
      { if: "!cancelled() && (success() || github.ref_name == 'main')" },
      gate('test ${{ needs.test.result }} = success'),
      gate('${{ toJSON(needs) }}'),
    ])
      assert.equal(mustStart({ follower }), true);
  });
});

describe("the plan job's report", () => {
  it('has the jobs whose traces are in the Actions cache', async (t) => {
    const step = { ...JOBS.plan.steps[0], with: { report: 'out/report.html' } };
    const jobs = { plan: { ...JOBS.plan, steps: [step] } };
    const project = await projectFor(t, { jobs, variables: HOSTED });
    await project.record();
    project.edit('a');
    const { machine } = await project.run({ job: 'plan' });
    const page = readFileSync(join(machine.workspace, step.with.report), 'utf8');
    const { files, items } = JSON.parse(/id="data">(.*)<\/script>/.exec(page)[1]);
    assert.deepEqual(
      items.map(({ name, reason, uses }) => [name, reason, files.slice(...uses)]),
      [['test', 'files-changed', ['a']]],
    );
  });
});

describe('a matrix', () => {
  const matrix = {
    os: ['a', 'b'],
    node: [20, 22],
    include: [{ os: 'a', extra: 1 }, { os: 'c' }],
    exclude: [{ os: 'B', node: '20' }],
  };

  it('has the legs that GitHub gives it', () => {
    assert.deepEqual(
      legsOf(matrix).map(({ values }) => values),
      [{ os: 'a', node: 20, extra: 1 }, { os: 'a', node: 22, extra: 1 }, { os: 'b', node: 22 }, { os: 'c' }],
    );
  });

  it('keeps a leg whose exclusion would turn an include into a new leg', () => {
    const legs = legsOf(matrix);
    assert.deepEqual(exclusionsFor(matrix, legs, [legs[0], legs[1], legs[3]]), [{ os: 'a', node: 20 }]);
  });

  it('keeps a leg whose exclusion would take another with it', () => {
    const nested = { config: [{ fast: true }, { fast: true, debug: true }] };
    const legs = legsOf(nested);
    assert.deepEqual(exclusionsFor(nested, legs, [legs[0]]), []);
  });
});
