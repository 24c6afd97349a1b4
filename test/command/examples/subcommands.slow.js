import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { withHistory } from '../../rig/history.js';
import { UNPRIVILEGED } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { ranIn, RubyProject } from '../../rig/ruby.js';
import { eventually } from '../../rig/wait.js';
import { WORKFLOW, workflowOf } from '../../rig/workflows.js';
import { ALL, COMMAND, filesWith, NO_RUNNER, ONE, sums } from './project.js';

const [DATA, FIRST] = ['data', 'one'].map((name) => `test/a_test.rb::A#test_${name}`);

describe('examples in the other subcommands', { skip: NO_RUNNER, concurrency: 2 }, () => {
  it('are listed, explained, and reported, with no runner', async (t) => {
    const project = new RubyProject(t, COMMAND, filesWith());
    const list = (...flags) => project.ok(['test', '--list', ...flags, '--', ...COMMAND]);
    assert.equal((await list()).out, `${COMMAND.join(' ')}\n`);
    await project.passes();
    assert.deepEqual(await list().then(({ out, err }) => [out, err]), ['', '']);
    assert.equal((await project.ok(['affected', 'data/words'])).out, `${DATA}\n`);
    assert.equal((await project.ok(['affected', 'README.md'])).out, '');

    project.edit(ONE);
    const { out, err } = await list();
    assert.equal(out, `${FIRST}\n`);
    assert.match(err, /Any new examples would run too/);
    const verdicts = JSON.parse((await list('--format', 'json')).out);
    assert.deepEqual(
      verdicts.filter(({ skip }) => !skip).map(({ file, example, reason }) => [file, example, reason]),
      [['test/a_test.rb', 'A#test_one', 'files-changed']],
    );
    const explained = async (name) => (await project.ok(['explain', name])).out.match(/^\S.*/gm);
    assert.match(
      (await explained(FIRST)).join(),
      /^[^,]*test_one would run: lib\/sums\.rb changed in [^,]*one\.$/,
    );
    assert.equal((await explained('test/a_test.rb')).length, 3);
    assert.equal((await project.cli(['explain', 'test/a_test.rb::A#test_on'])).code, 2);
    const { items, files } = JSON.parse((await project.ok(['report', '--format', 'json'])).out);
    assert.deepEqual(
      items.filter(({ skip }) => !skip).map(({ name }) => name),
      [FIRST],
    );
    const { reaches } = files.find(({ path }) => path === 'data/words');
    assert.deepEqual(
      reaches.map((at) => items[at].name),
      [DATA],
    );
  });

  it('are run again as files change', async (t) => {
    const project = new RubyProject(t, COMMAND, filesWith());
    const running = project.start(['test', '--watch', '--', ...COMMAND]);
    t.after(() => running.kill());
    const rounds = () => running.err.match(/Watching for changes/g)?.length ?? 0;
    await eventually(() => rounds() === 1, 'the first round');
    project.edit(ONE);
    await eventually(() => rounds() >= 2, 'the second round');
    assert.deepEqual(ranIn(running.out).slice(3), ['A one']);
  });

  it('are skipped by the run action, on the Actions cache', async (t) => {
    const step = {
      id: 'trace',
      uses: 'org/diff-tracer/run@v1',
      with: { command: COMMAND.join(' '), test: true },
    };
    const workflow = workflowOf({ test: { steps: [{ uses: 'actions/checkout@v7' }, step] } });
    const project = await projectFor(t, {
      user: UNPRIVILEGED,
      files: { ...filesWith(), [WORKFLOW]: workflow },
    });
    const run = async () => {
      const { status, outputs, warnings, log } = await project.run();
      assert.deepEqual(warnings, [], log);
      return [status, outputs.skip, outputs.ran, outputs.skipped, ranIn(log).sort()];
    };
    assert.deepEqual(await run(), ['success', 'false', '3', '0', ALL]);
    project.commit({ 'lib/sums.rb': `# Sums\n${sums()}` });
    assert.deepEqual(await run(), ['success', 'true', '0', '3', []]);
    project.commit({ 'lib/sums.rb': sums('5') });
    assert.deepEqual(await run(), ['failure', 'false', '1', '2', ['A one']]);
  });

  it('are played by replay, which finds a wrong skip', async (t) => {
    const history = [
      [filesWith()],
      [{ 'README.md': 'Our sums\n' }],
      [{ 'lib/sums.rb': sums('5') }],
      [{ 'lib/sums.rb': sums('2 - 1') }],
      [{ 'data/words': '' }],
    ];
    const laptop = withHistory(t, history);
    const replay = (...flags) => laptop.cli(['replay', '--test', '--last', '5', ...flags, '--', ...COMMAND]);
    const { code, out } = await replay('--verify', '--format', 'json');
    const tally = JSON.parse(out);
    assert.deepEqual(
      tally.history.map(({ ran, skipped, exitCode, plainExitCode }) => [
        ran,
        skipped,
        exitCode,
        plainExitCode,
      ]),
      [
        [3, 0, 0, 0],
        [0, 3, 0, 0],
        [1, 2, 1, 1],
        [1, 2, 0, 0],
        [1, 2, 1, 1],
      ],
    );
    assert.deepEqual([code, tally.wrongSkips, tally.wrongFailures], [0, 0, 0]);
    const careless = await replay('--verify', '--ignore', 'data');
    assert.equal(careless.code, 1);
    assert.match(careless.err, /\[5\/5\].*WRONG SKIP/);
    assert.match(careless.out, /skipped 10 of 15 examples[^]*Wrong skips: 1/);
  });
});
