import assert from 'node:assert/strict';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, sh, withFlags } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';
import { eventually } from '../rig/wait.js';

const entriesIn = (directory) =>
  existsSync(directory)
    ? readdirSync(directory, { recursive: true })
        .filter((name) => name.endsWith('.entry'))
        .map((name) => join(directory, name))
    : [];
const many = (count) => scripts(Object.fromEntries(Array.from({ length: count }, (_, n) => [n, 'true'])));

describe('run', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const tracer of ['seccomp', 'atime']) {
    const run = (...command) => ['run', '--tracer', tracer, '--', ...command];

    it(`passes on output, the exit code and a fatal signal, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t);
      const { code, out, err } = await laptop.cli(
        run('sh', '-c', 'echo "$1"; echo err >&2; exit 7', 'sh', '--help'),
      );
      assert.deepEqual(
        [code, out, err],
        [7, '--help\n', 'diff-tracer: Running: there is no trace of it yet.\nerr\n'],
      );
      assert.equal((await laptop.cli(run('sh', '-c', 'kill -TERM $$'))).signal, 'SIGTERM');
      const missing = await laptop.cli(run('no-such-program'));
      assert.equal(missing.code, 127);
      assert.match(missing.err, /cannot be run/);
    });

    it(`passes a signal to the command, and does not trust its exit with 0, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t);
      const command = run(
        'sh',
        '-c',
        'trap "echo caught; exit 0" TERM; echo ready; while :; do sleep 0.02; done',
      );
      const running = laptop.start(command);
      await eventually(() => running.out === 'ready\n', 'the command');
      running.kill('SIGTERM');
      const { code, out } = await running.done;
      assert.deepEqual(
        [code, out, await laptop.reasons(command)],
        [0, 'ready\ncaught\n', { null: 'interrupted' }],
      );
    });
  }

  it('obeys --force, --key, --env, --include, --ignore and --max-age', async (t) => {
    const laptop = new Laptop(t, { a: '1', b: '1', 'lock/file': '1' });
    const flags = ['--key', 'one', '--env', 'MODE', '--include', 'lock', '--ignore', 'b'];
    const command = (...more) => ['run', ...flags, ...more, '--', 'cat', 'a', 'b'];
    const reason = async (args, options) => (await laptop.reasons(args, options)).null;
    await laptop.ok(command());
    laptop.write({ b: '2' });
    assert.equal((await laptop.ok(command())).out, '');
    assert.equal(await reason(command('--force')), 'forced');
    assert.equal(await reason(command('--key', 'two')), 'no-trace');
    assert.equal(await reason(command('--max-age', '0s')), 'expired');
    assert.equal(await reason(command('--include', 'a')), 'job-changed');
    assert.equal(await reason(command(), { env: { MODE: '' } }), 'job-changed');
    laptop.write({ 'lock/new': '1' });
    assert.match((await laptop.ok(command())).err, /a file matching lock changed/);
  });

  it('works outside a repository, and keeps its store out of the work tree', async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    laptop.sh('rm -rf .git');
    await laptop.ok(['run', '--', 'cat', 'a']);
    assert.deepEqual(await laptop.toRun(['run', '--', 'cat', 'a']), []);
    assert.deepEqual([readdirSync(laptop.tree), entriesIn(join(laptop.home, '.cache')).length], [['a'], 1]);
  });

  it('runs the command, with a warning, if its store is damaged or cannot be written', async (t) => {
    const laptop = new Laptop(t, { a: 'ran' });
    const command = ['run', '--', 'cat', 'a'];
    await laptop.ok(command);
    for (const file of entriesIn(laptop.home)) writeFileSync(file, 'damaged');
    assert.match((await laptop.ok(command)).err, /cannot be used, as it is damaged/);
    assert.deepEqual(await laptop.toRun(command), []);
    const { out, err } = await laptop.ok(command, { env: { DIFF_TRACER_HOME: '/dev/null/store' } });
    assert.equal(out, 'ran');
    assert.match(err, /The store could not be read, so everything runs/);
  });
});

describe('each', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it("runs files side by side, keeps each one's output together, and sums up", async (t) => {
    const meet = (own, other) =>
      `echo ${own}1; touch ~/${own}; until [ -e ~/${other} ]; do sleep 0.02; done; echo ${own}2 >&2`;
    const laptop = new Laptop(t, scripts({ a: meet('a', 'b'), b: meet('b', 'a'), c: 'exit 3' }));
    const command = withFlags(EACH, '-j', '2');
    const { code, out } = await laptop.cli(command);
    assert.equal(code, 1);
    for (const name of 'ab')
      assert.match(out, new RegExp(`^\\[\\d/3\\] t/${name}\\.sh passed in .*\\n${name}1\\n${name}2\\n`, 'm'));
    assert.match(
      out,
      /^3 test files: running 3, skipping 0\.[^]*t\/c\.sh FAILED \(exit 3\)[^]*^Failed: t\/c\.sh\nRan 3 \(2 passed, 1 failed\)/m,
    );
    assert.match(out, /may need other test files.*`diff-tracer test`/);
    const again = (await laptop.cli(command)).out;
    assert.match(again, /Ran 1 \(0 passed, 1 failed\)\. Skipped 2, which saved \d\.\d s/);
    assert.doesNotMatch(again, /may need other/);
  });

  it('always runs new, failed and flaky files', async (t) => {
    const laptop = new Laptop(t, { a: '1', ...scripts({ steady: 'true', moody: 'cat a; test -z "$FAIL"' }) });
    await laptop.ok(EACH);
    await laptop.cli(withFlags(EACH, '--force'), { env: { FAIL: '1' } });
    laptop.write(scripts({ fresh: 'true' }));
    assert.deepEqual(await laptop.reasons(EACH), {
      't/fresh.sh': 'no-trace',
      't/moody.sh': 'failed',
      't/steady.sh': 'unchanged',
    });
    assert.equal((await laptop.ok(withFlags(EACH, '--list'))).out, 't/fresh.sh\nt/moody.sh\n');
    for (let round = 0; round < 2; round++) {
      await laptop.ok(EACH);
      assert.equal((await laptop.reasons(EACH))['t/moody.sh'], 'flaky');
    }
    laptop.write({ a: '2' });
    await laptop.ok(EACH);
    assert.deepEqual(await laptop.toRun(EACH), []);
  });

  it('remembers a failure when its files come back', async (t) => {
    const laptop = new Laptop(t, { a: '1', ...scripts({ moody: 'cat a; test -z "$FAIL"' }) });
    await laptop.ok(EACH);
    await laptop.cli(withFlags(EACH, '--force'), { env: { FAIL: '1' } });
    laptop.write({ a: '2' });
    await laptop.ok(EACH);
    laptop.write({ a: '1' });
    assert.deepEqual(await laptop.reasons(EACH), { 't/moody.sh': 'flaky' });
  });

  it('keeps its passes after Ctrl-C', async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'true', b: 'touch ~/started; sleep 60', c: 'true' }));
    const running = laptop.start(withFlags(EACH, '-j', '1'));
    await eventually(() => existsSync(join(laptop.home, 'started')), 'the second test');
    running.kill('SIGINT');
    const { signal, out } = await running.done;
    assert.equal(signal, 'SIGINT');
    assert.match(out, /Interrupted 1, and did not start 1/);
    assert.deepEqual(Object.values(await laptop.reasons(EACH)), ['unchanged', 'interrupted', 'no-trace']);
  });

  it('passes any name as one argument, and shows it as text', async (t) => {
    const names = ['$(touch pwned) $&.t', '-n.t', '::error::a\nb.t', "it's é.t"];
    const laptop = new Laptop(
      t,
      Object.fromEntries([...names, '.hidden.t', 'node_modules/a.t'].map((name) => [name, 'body\n'])),
    );
    const { out } = await laptop.ok(['each', '**/*.t', '--', 'cat']);
    assert.equal(out.match(/^body$/gm).length, 4);
    assert.match(out, /::error::a\\nb\.t passed/);
    assert.deepEqual(Object.keys(await laptop.reasons(['each', '**/*.t', '--', 'cat'])), names);
    assert.ok(!existsSync(join(laptop.tree, 'pwned')));
  });

  it('gives each file to one shard whatever their stores hold, and adds their traces up', async (t) => {
    const laptop = new Laptop(t, many(12));
    const shard = (which) => withFlags(EACH, '--shard', which);
    const home = (name) => ({ env: { DIFF_TRACER_HOME: join(laptop.home, name) } });
    await laptop.ok(EACH, home('1/3'));
    const dealt = await Promise.all(
      ['1/3', '2/3', '3/3'].map((which) => laptop.reasons(shard(which), home(which))),
    );
    assert.deepEqual(dealt.flatMap(Object.keys).sort(), Object.keys(many(12)).sort());

    await Promise.all(['1/3', '2/3', '3/3'].map((which) => laptop.ok(shard(which))));
    assert.deepEqual([await laptop.toRun(EACH), await laptop.toRun(shard('2/2'))], [[], []]);
  });

  it('loses nothing when several runs share a store', async (t) => {
    const laptop = new Laptop(t, many(6));
    await Promise.all(Object.keys(many(6)).map((file) => laptop.ok(['each', file, '--', 'sh', '{}'])));
    assert.deepEqual(await laptop.toRun(EACH), []);
  });

  it('watches, runs what a change affects, and is not set off by its own output', async (t) => {
    const laptop = new Laptop(t, {
      a: '1',
      ...scripts({ a: 'cat a', b: 'true', broken: 'echo $$ > log; false' }),
    });
    const running = laptop.start(withFlags(EACH, '--watch'));
    t.after(() => running.kill());
    const rounds = () => running.err.match(/Watching for changes/g)?.length ?? 0;
    await eventually(() => rounds() === 1, 'the first round');
    laptop.write({ a: '2' });
    await eventually(() => rounds() === 2, 'the second round');
    await laptop.reasons(EACH);
    laptop.write(scripts({ added: 'true' }));
    await eventually(() => running.out.includes('4 test files') && rounds() === 3, 'the third round');
    running.kill('SIGINT');
    const { signal, out } = await running.done;
    assert.equal(signal, 'SIGINT');
    assert.deepEqual(out.match(/running \d, skipping \d/g), [
      'running 3, skipping 0',
      'running 2, skipping 1',
      'running 2, skipping 2',
    ]);
  });
});

describe('explain and affected', { skip: !IS_LINUX }, () => {
  it('say why a test would run, and what a change would run', async (t) => {
    const files = {
      'src/a': '1',
      'src/b': '1',
      'data/x': '1',
      docs: '1',
      '.diff-tracer.yml': 'rules: [{ when: "db/*.rb", run: t/b.sh }]',
    };
    const laptop = new Laptop(t, {
      ...files,
      ...scripts({ a: 'cat src/a src/b', b: 'cat src/b; ls data; test ! -e opt/in' }),
    });
    assert.match((await laptop.cli(['explain', 't/a.sh'])).err, /Nothing has been traced/);
    await laptop.ok(EACH);
    await laptop.ok(['run', '--', 'cat', 'src/a']);
    const affected = async (...paths) =>
      (await laptop.ok(['affected', ...paths])).out.split('\n').slice(0, -1);
    assert.deepEqual(await affected('src/a'), ['cat src/a', 't/a.sh']);
    assert.deepEqual(await affected('src/b'), named('a', 'b'));
    assert.deepEqual(await affected('docs', 'data/x', 'src/new'), []);
    for (const path of ['data/new', 'opt/in', 'db/schema.rb', 't/b.sh'])
      assert.deepEqual(await affected(path), named('b'));

    assert.match(
      (await laptop.ok(['explain', 'a.sh'], { cwd: 't' })).out,
      /^a\.sh would be skipped: it passed .* ago/,
    );
    laptop.write({ 'src/a': '2', 'src/b': '2' });
    assert.match(
      (await laptop.ok(['explain', 't/a.sh'])).out,
      /^t\/a\.sh would run: src\/a changed, with 1 more change\.\n.*sh t\/a\.sh\n {2}- src\/a changed\n {2}- src\/b changed/,
    );
    assert.equal(
      JSON.parse((await laptop.ok(['explain', '--format', 'json'])).out)[0].reason,
      'files-changed',
    );
    assert.match((await laptop.cli(['explain', 'docs'])).err, /docs is not a test file/);
  });
});

describe('a descriptor that the caller leaves open', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const [redirect, script] of [
    ['10</dev/null', 'true'],
    ['9>~/lock', 'echo held >&9'],
  ]) {
    it(`keeps no command from seccomp or from a skip: ${redirect}`, async (t) => {
      const laptop = new Laptop(t);
      const wrap = ['bash', '-c', `exec "$@" ${redirect}`, '-'];
      assert.doesNotMatch((await laptop.ok(sh(script), { wrap })).err, /atime|No trace/);
      assert.match((await laptop.ok(sh(script), { wrap })).err, /Skipping/);
    });
  }
});
