import assert from 'node:assert/strict';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { PROJECT } from '../../rig/machine.js';
import { ranIn, RubyProject } from '../../rig/ruby.js';
import { eventually } from '../../rig/wait.js';
import { ALL, COMMAND, filesWith, NO_RUNNER, ONE, sums } from './project.js';

const create = (t, more) => new RubyProject(t, COMMAND, filesWith(more));
const ran = async (project, options) => (await project.passes(options)).ran;

describe('the verdicts on examples', { skip: NO_RUNNER, concurrency: 2 }, () => {
  it('start no runner for what no example can feel', async (t) => {
    const project = create(t);
    assert.deepEqual(await ran(project), ALL);
    project.edit(['README.md', 'Sums', 'Our sums'], ['lib/sums.rb', 'module', '# Sums\n\nmodule']);
    const { out, err } = await project.passes();
    assert.equal(out, '');
    assert.match(err, /Skipping all 3 examples/);
    await project.runsAfterEdit(['data/words', 'old', 'new'], ['A data']);
    await project.runsAfterEdit(ONE, ['A one']);
    project.sh('git checkout -q .');
    assert.equal((await project.passes()).out, '');
  });

  it('run a failure until it passes, and then trust a revert', async (t) => {
    const project = create(t);
    await project.passes();
    project.write({ 'lib/sums.rb': sums('5') });
    for (const why of [/lib\/sums\.rb changed in .*one/, /it failed last time/]) {
      const { code, ran, err } = await project.test();
      assert.deepEqual([code, ran], [1, ['A one']]);
      assert.match(err, why);
    }
    project.write({ 'lib/sums.rb': sums() });
    assert.deepEqual(await ran(project), ['A one']);
    assert.equal((await project.passes()).out, '');
  });

  it('always run one that has both failed and passed on the same files', async (t) => {
    const project = create(t, "def test_luck = assert_nil(ENV['UNLUCKY'])");
    assert.equal((await project.test({ env: { UNLUCKY: '1' } })).code, 1);
    for (let round = 0; round < 3; round++) assert.deepEqual(await ran(project), ['A luck']);
  });

  it('run one that was interrupted, though its trace holds', async (t) => {
    const project = create(t, "def test_slow = ENV['SLOW'] && (puts('waiting'); $stdout.flush; sleep 600)");
    await project.passes();
    for (const signal of ['SIGINT', 'SIGTERM']) {
      const running = project.start(['test', '--force', '--', ...COMMAND], { env: { SLOW: '1' } });
      await eventually(() => running.out.includes('waiting'), 'the slow example');
      running.kill(signal);
      await running.done;
      assert.ok((await ran(project)).includes('A slow'), signal);
    }
  });

  it('run all again if the runner fails though no example does', async (t) => {
    const check =
      "Minitest.after_run { exit 3 if $left }\n  def test_leaves = $left = File.read('data/left') == 'yes'";
    const project = create(t, check);
    project.write({ 'data/left': 'yes' });
    for (let round = 0; round < 2; round++) assert.equal((await project.test()).code, 3);
  });

  it('count what a server reads for every example, once it outlives the one that started it', async (t) => {
    const server = `def self.ask = ($server ||= IO.popen(['sh', '-c', 'while read f; do head -1 "$f"; done'], 'r+')).then { |io| io.puts(yield); io.gets }
  def test_x = assert(A.ask { 'data/x' })
  def test_y = assert(A.ask { 'data/y' })`;
    const project = create(t, server);
    project.write({ 'data/x': '1\n', 'data/y': '1\n' });
    await project.passes();
    for (const name of ['x', 'y']) {
      project.write({ [`data/${name}`]: '2\n' });
      assert.ok((await ran(project)).includes(`A ${name}`), name);
    }
  });

  it('keep a failure, and go on running, when the folder of outlines is spoilt', async (t) => {
    const spoil = 'f=$(find $SPOIL -name outlines-*); rm -r $f; touch $f';
    const project = create(t, `def test_luck = ENV['SPOIL'] && (system('${spoil}'); flunk)`);
    await project.passes();
    assert.equal((await project.test({ flags: ['--force'], env: { SPOIL: project.root } })).code, 1);
    assert.match((await project.ok(['test', '--list', '--', ...COMMAND])).out, /luck/);
    project.edit(ONE);
    const { code, ran, err } = await project.test();
    assert.deepEqual([code, ran.length], [0, ALL.length + 1], err);
    assert.match(err, /the adapter could not be used/);
  });

  it('follow the settings', async (t) => {
    const project = create(t);
    project.write({ '.diff-tracer.yml': 'ignore: data\nrules:\n  - { env: MODE, run: test/a_* }\n' });
    await project.passes();
    await project.runsAfterEdit(['data/words', 'old', 'new'], []);
    assert.deepEqual(await ran(project, { env: { MODE: 'other' } }), ALL);
    for (const flags of [['--force'], ['--max-age', '0s'], ['--key', 'new'], ['--include', 'README.md']])
      assert.deepEqual(await ran(project, { flags }), ALL, flags[0]);
  });

  it('add up over shards and copies of the repository, in a shared store', async (t) => {
    const many = Array.from({ length: 12 }, (_, at) => `def test_n${at} = pass`).join('\n');
    const project = create(t, many);
    const store = ['--store', `file://${project.root}/store`];
    const shard = (name) => ran(project, { flags: [...store, '--shard', name] });
    const [first, second] = [await shard('1/2'), await shard('2/2')];
    assert.ok(first.length > 0 && second.length > 0);
    assert.equal(new Set([...first, ...second]).size, 15);
    assert.equal(first.length + second.length, 15);
    project.sh('git clone -q . ../copy');
    assert.deepEqual(await ran(project, { flags: store, cwd: '../copy' }), []);
    project.edit(ONE);
    assert.deepEqual([await shard('1/3'), await shard('2/3'), await shard('3/3')].flat(), ['A one']);
  });

  it('run everything after any edit under a tracer that cannot tell examples apart', async (t) => {
    const project = create(t);
    const options = { flags: ['--tracer', 'tree'] };
    await project.passes(options);
    assert.deepEqual(await ran(project, options), []);
    project.edit(['data/words', 'old', 'new']);
    assert.deepEqual(await ran(project, options), ALL);
  });

  it('are made behind a script that replaces the search path', async (t) => {
    const project = new RubyProject(t, ['env', 'RUBYLIB=lib', ...COMMAND], filesWith());
    await project.passes();
    await project.runsAfterEdit(ONE, ['A one']);
  });

  it('run everything, with one warning, if the adapter is not loaded or not installed', async (t) => {
    const project = create(t);
    const command = ['env', '-u', 'RUBYOPT', ...COMMAND];
    for (let round = 0; round < 2; round++) {
      const { ran, err } = await project.passes({ command });
      assert.deepEqual([ran, err.match(/Every example runs/g).length], [ALL, 1]);
    }
    cpSync(join(PROJECT, 'dist'), join(project.root, 'alone/dist'), { recursive: true });
    assert.ok(!existsSync(join(project.root, 'alone/adapters')));
    const out = project.sh(`node ../alone/dist/cli.js test -- ${COMMAND.join(' ')} 2>&1 </dev/null`);
    assert.deepEqual(ranIn(out).sort(), ALL);
    assert.match(out, /Every example runs.*adapters\/ is missing/);
  });
});
