import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ActProject, NO_ACT } from '../../rig/act.js';
import { jobOf, WORKFLOW, workflowOf } from '../../rig/workflows.js';

const FILES = { a: 'one\n', b: 'one\n', 'docs/guide.md': 'words\n', 'src/main.txt': 'code\n' };
const CHECKOUT = { uses: 'actions/checkout@v7' };
const TEST = 'grep -q code src/main.txt && echo tested';

const create = (t, jobs) => new ActProject(t, { ...FILES, [WORKFLOW]: workflowOf(jobs) });

/** That act passed, said `verdict`, and ran the test or not. */
function check({ code, log }, verdict, tested) {
  assert.equal(code, 0, log);
  assert.match(log, verdict);
  assert.equal(/^tested$/m.test(log), tested, log);
  assert.doesNotMatch(log, /::warning|🚧/);
}

describe('under act', { skip: NO_ACT, concurrency: 2 }, () => {
  it('a workflow from init runs, skips a docs edit, and runs a source edit, committed or not', async (t) => {
    const project = create(t, { test: { 'runs-on': 'ubuntu-latest', steps: [CHECKOUT, { run: TEST }] } });
    await project.ok(['init', '--write']);
    check(await project.act(), /no trace of this job yet[^]*used 1 of 5 files/, true);
    project.commit({ 'docs/guide.md': 'more\n' });
    check(await project.act(), /^Skipping/m, false);
    project.write({ 'docs/guide.md': 'not committed\n' });
    check(await project.act(['-C', project.tree], { cwd: project.home }), /^Skipping/m, false);
    project.write({ 'src/main.txt': 'more code\n' });
    check(await project.act(), /^Running: src\/main\.txt changed/m, true);
    project.write({ 'src/new.txt': 'not added\n' });
    check(await project.act(), /^Running: .*added/m, true);
  });

  for (const [place, tracer] of [
    ['before', 'inotify'],
    ['after', 'auto'],
    ['after', 'atime'],
  ]) {
    it(`${tracer} serves ${place} checkout, and a failure leaves no pass`, async (t) => {
      const steps = ['echo > b', TEST];
      const project = create(t, { test: jobOf({ place, inputs: { tracer }, steps }) });
      check(await project.act(), /used 2 of 5 files/, true);
      project.commit({ 'docs/guide.md': 'more\n' });
      check(await project.act(), /^Skipping/m, false);
      for (const files of [{ 'src/main.txt': 'broken\n' }, { 'docs/guide.md': 'again\n' }]) {
        project.commit(files);
        const { code, log } = await project.act();
        assert.equal(code, 1, log);
        assert.match(log, /^Running: src\/main\.txt changed[^]*The job failed/m);
      }
    });
  }

  it('a job that asks git for changes sees uncommitted ones', async (t) => {
    const project = create(t, { test: jobOf({ steps: ['git diff --quiet && echo tested'] }) });
    check(await project.act(), /Saved the trace/, true);
    project.write({ 'docs/guide.md': 'not committed\n' });
    assert.equal((await project.act()).code, 1);
  });

  it('each leg of a matrix has its own verdict, and plan leaves out the jobs that would skip', async (t) => {
    const plans = "fromJSON(needs.plan.outputs.jobs || '{}')";
    const waiting = (id) => ({ needs: 'plan', if: `\${{ !cancelled() && !${plans}.${id}.skip }}` });
    const project = create(t, {
      plan: {
        'runs-on': 'ubuntu-latest',
        outputs: { jobs: '${{ steps.plan.outputs.jobs }}' },
        steps: [{ id: 'plan', uses: 'org/diff-tracer/plan@v1' }],
      },
      legs: jobOf({
        job: { ...waiting('legs'), strategy: { matrix: { file: ['a', 'b'] } } },
        steps: ['cat ${{ matrix.file }}'],
      }),
      test: jobOf({ job: waiting('test'), steps: [TEST] }),
    });
    const started = ({ jobs }) =>
      Object.keys(jobs)
        .sort()
        .flatMap((name) => /^(?:Running|Skipping)(?=:)/m.exec(jobs[name])?.[0].concat(` ${name}`) ?? []);
    const first = await project.act();
    assert.deepEqual(started(first), ['Running legs-1', 'Running legs-2', 'Running test'], first.log);
    project.commit({ 'docs/guide.md': 'more\n' });
    const second = await project.act();
    assert.deepEqual([second.code, started(second)], [0, []], second.log);
    project.write({ b: 'two\n' });
    assert.deepEqual(started(await project.act()), ['Skipping legs-1', 'Running legs-2']);
  });

  it('the run action skips a command', async (t) => {
    const steps = [CHECKOUT, { uses: 'org/diff-tracer/run@v1', with: { command: TEST } }];
    const project = create(t, { test: { 'runs-on': 'ubuntu-latest', steps } });
    check(await project.act(), /^Running: there is no trace/m, true);
    project.commit({ 'docs/guide.md': 'more\n' });
    check(await project.act(), /^Skipping/m, false);
    project.commit({ 'src/main.txt': 'more code\n' });
    check(await project.act(), /^Running: src\/main\.txt changed/m, true);
  });
});
