import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ActProject, NO_ACT } from '../../rig/act.js';
import { artifactActions } from '../../rig/artifact-actions.js';
import { WORKFLOW, workflowOf } from '../../rig/workflows.js';
import { download, upload } from './pipeline.js';

const CHECKOUT = { uses: 'actions/checkout@v7' };
const job = (steps, more) => ({ 'runs-on': 'ubuntu-latest', ...more, steps });

const JOBS = {
  build: job([
    CHECKOUT,
    { run: 'mkdir out && tar -czf out/app.tgz src' },
    upload({ name: 'app', path: 'out', 'if-no-files-found': 'error' }),
  ]),
  test: job(
    [
      CHECKOUT,
      download({ name: 'app', path: 'out' }),
      { run: 'tar -xzOf out/app.tgz | cat - tests/${{ matrix.part }} > coverage-${{ matrix.part }}' },
      upload({ name: 'coverage-${{ matrix.part }}', path: 'coverage-${{ matrix.part }}' }),
    ],
    { needs: 'build', strategy: { matrix: { part: ['a', 'b'] } } },
  ),
  total: job(
    [download({ pattern: 'coverage-*', 'merge-multiple': true }), { run: 'echo total $(cat coverage-*)' }],
    {
      needs: 'test',
    },
  ),
  release: job([download({ name: 'app' }), { run: 'echo shipped $(tar -xzOf app.tgz)' }], {
    needs: 'total',
    if: "startsWith(github.ref, 'refs/tags/')",
  }),
};

describe('a pipeline under act', { skip: NO_ACT }, () => {
  it('builds, tests, merges coverage and releases on a tag, and skips what it can', async (t) => {
    const files = { 'src/main': 'code\n', 'tests/a': 'a\n', 'tests/b': 'b\n', 'docs/guide.md': 'words\n' };
    const project = new ActProject(t, { ...files, [WORKFLOW]: workflowOf(JOBS) });
    const folders = artifactActions();
    for (const { uses } of [upload(), download()]) project.actions[uses] = folders[uses.replace(/@.*/, '')];
    await project.ok(['init', '--write']);

    async function expect(changes, verdicts) {
      project.commit(changes);
      if (verdicts.includes('release')) project.sh('git tag v1');
      // act gives every run the same id, and so would show it the last one's artifacts.
      rmSync(join(project.home, 'artifacts'), { recursive: true, force: true });
      const { code, log, jobs } = await project.act();
      const ran = Object.keys(jobs).filter((name) => !/^Skipping:/m.test(jobs[name]));
      assert.deepEqual([code, ran.sort().join(' ')], [0, verdicts], log);
      assert.doesNotMatch(log, /No trace was saved|🚧/);
      return log;
    }
    assert.match(await expect({}, 'build test-1 test-2 total'), /^total code a code b$/m);
    await expect({ 'docs/guide.md': 'more\n' }, '');
    assert.match(await expect({ 'tests/b': 'c\n' }, 'test-2 total'), /^total code a code c$/m);
    const tagged = await expect({ 'src/main': 'new\n' }, 'build release test-1 test-2 total');
    assert.match(tagged, /^total new a new c$[^]*^shipped new$/m);
  });

  it('records an upload that reaches no service, unless a later step changes its files', async (t) => {
    const steps = (run) => [CHECKOUT, { run: 'mkdir out && cp a out/a' }, upload({ path: 'out' }), { run }];
    const ship = job([download({})], { needs: ['kept', 'changed'], if: 'false' });
    const jobs = { kept: job(steps('touch other')), changed: job(steps('echo more >> out/a')), ship };
    const project = new ActProject(t, { a: 'one\n', [WORKFLOW]: workflowOf(jobs) });
    const idle = join(project.home, 'idle');
    mkdirSync(idle);
    writeFileSync(join(idle, 'action.yml'), 'name: idle\nruns: { using: node24, main: main.cjs }\n');
    writeFileSync(join(idle, 'main.cjs'), '');
    for (const { uses } of [upload(), download()]) project.actions[uses] = idle;
    await project.ok(['init', '--write']);
    project.commit({});
    const { jobs: logs, log } = await project.act();
    assert.match(logs.kept, /Saved the trace:/, log);
    assert.match(logs.changed, /may not be, at the end of the job, what it uploaded/, log);
  });
});
