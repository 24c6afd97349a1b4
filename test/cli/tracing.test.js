import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, withFlags } from '../rig/laptop.js';
import { IS_LINUX, IS_ROOT, processesNaming } from '../rig/machine.js';
import { eventually } from '../rig/wait.js';

const SERIAL = withFlags(EACH, '--jobs', '1');
const sh = (script, ...flags) => ['run', ...flags, '--', 'sh', '-c', script];

describe('the seccomp tracer', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('runs only the tests that would have seen a change', async (t) => {
    const laptop = new Laptop(t, {
      ...{ read: '1', statted: '1', 'listed/old': '1', 'real/target': '1', 'real/other': '1', unread: '1' },
      ...{
        hop: { symlink: 'second' },
        second: { symlink: 'real' },
        'bin/tool': { executable: '#!bin/shell\n' },
        'bin/shell': { executable: '#!/bin/sh\n' },
      },
      ...scripts({
        reads: 'sh -c "cat read"',
        stats: 'test -f statted',
        probes: 'test ! -e missing/deep || true',
        lists: 'ls listed',
        links: 'cat hop/target',
        outside: 'ln -s "$PWD/real" ~/link && cat ~/link/other; rm ~/link',
        proc: 'cd real && cat /proc/self/cwd/../read',
        runs: 'bin/tool',
      }),
    });
    await laptop.ok(EACH);
    laptop.write({ unread: '2', 'new/file': '1', 'real/new': '1', 'listed/old': '2' });
    assert.deepEqual(await laptop.toRun(EACH), []);
    const expected = [];
    for (const [files, ...tests] of [
      [{ read: '2' }, 'reads', 'proc'],
      [{ statted: '2', 'missing/deep': '1' }, 'stats', 'probes'],
      [{ 'listed/new': '1', second: { symlink: './real' } }, 'lists', 'links'],
      [{ 'real/other': '2', 'bin/shell': { executable: '#!/bin/sh\ntrue\n' } }, 'outside', 'runs'],
    ]) {
      laptop.write(files);
      expected.push(...tests);
      assert.deepEqual(await laptop.toRun(EACH), named(...expected));
    }
  });

  it('sees a static program, and leaves one that uses io_uring to the atime tracer', async (t) => {
    const laptop = new Laptop(t, { a: 'one\n', b: 'one\n' });
    const reader = join(laptop.root, 'reader');
    execFileSync('cc', ['-static', '-o', reader, join(import.meta.dirname, '../programs/reader.c')]);
    const [mapped, ringed] = [
      ['run', '--', reader, 'mmap', 'a'],
      ['run', '--', reader, 'io_uring', 'b'],
    ];
    await laptop.ok(mapped);
    const first = await laptop.ok(ringed);
    assert.deepEqual([first.out, await laptop.reasons(ringed)], ['one\n', { null: 'untraced' }]);
    assert.match(first.err, /No trace was saved: it uses io_uring/);
    await laptop.ok(ringed);
    assert.deepEqual([await laptop.toRun(mapped), await laptop.toRun(ringed)], [[], []]);
    laptop.write({ a: 'two\n', b: 'two\n' });
    for (const command of [mapped, ringed])
      assert.deepEqual(await laptop.reasons(command), { null: 'files-changed' });
  });

  it("sees Node's reads, threads and all, though it is asked to use io_uring", async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    const command = ['run', '--', 'env', 'UV_USE_IO_URING=1', 'node', '-e', "fs.promises.readFile('a')"];
    await laptop.ok(command);
    assert.deepEqual(await laptop.toRun(command), []);
    laptop.write({ a: '2' });
    assert.deepEqual(await laptop.reasons(command), { null: 'files-changed' });
  });

  it('saves nothing after talk with a daemon, unless that is allowed or the server is its own', async (t) => {
    const talk =
      "net.connect(isNaN(process.argv[1]) ? process.argv[1] : { host: '127.0.0.1', port: process.argv[1] }).end().resume()";
    const own = (where) =>
      `const s = net.createServer((c) => { c.end(); s.close(); }).listen(${where}, () => net.connect(s.address().port ? { host: '127.0.0.1', port: s.address().port } : s.address()).resume())`;
    const laptop = new Laptop(t);
    const socket = join(laptop.root, 'daemon.sock');
    const [local, tcp] = [[socket], [0, '127.0.0.1']].map((address) =>
      createServer((client) => client.end()).listen(...address),
    );
    t.after(() => [local, tcp].forEach((server) => server.close()));
    await once(tcp, 'listening');
    chmodSync(socket, 0o777);
    for (const address of [socket, String(tcp.address().port)]) {
      const command = ['run', '--', 'node', '-e', talk, address];
      assert.match(
        (await laptop.ok(command)).err,
        new RegExp(`No trace was saved: it talks to another process \\(.*${address}\\)`),
      );
      await laptop.ok(withFlags(command, '--allow', 'daemons'));
      assert.deepEqual(await laptop.toRun(withFlags(command, '--allow', 'daemons')), []);
    }
    for (const where of ["0, '127.0.0.1'", "os.homedir() + '/own.sock'"]) {
      assert.doesNotMatch(
        (await laptop.ok(['run', '--', 'node', '-e', own(where)])).err,
        /No trace was saved/,
      );
    }
  });

  it('counts untracked and ignored files that are read, but not what the command generates', async (t) => {
    const laptop = new Laptop(t, { '.gitignore': '.env\nout\n', a: '1' });
    laptop.write({ '.env': '1', untracked: '1' });
    const command = sh(
      'ls; cat .env untracked a; mkdir -p out; echo $$ > out/log; cat out/log; echo $$ >> history; mktemp -p .',
    );
    await laptop.ok(command);
    assert.deepEqual(await laptop.toRun(command), []);
    laptop.sh('rm -r out tmp.*; echo mine > history');
    assert.deepEqual(await laptop.toRun(command), []);
    for (const file of ['.env', 'untracked']) {
      laptop.write({ [file]: '2' });
      assert.match((await laptop.ok(command)).err, new RegExp(`Running: ${file} changed`));
    }
  });

  it("tells the user's edit of a file from the command's own", async (t) => {
    const laptop = new Laptop(t, { '.gitignore': 'local\n', example: '1' });
    const command = sh('test -f local || cp example local; cat local');
    await laptop.ok(command);
    assert.deepEqual(await laptop.toRun(command), []);
    laptop.write({ local: '2' });
    assert.deepEqual(await laptop.reasons(command), { null: 'files-changed' });
  });

  it('does not skip a command that would change a tracked file', async (t) => {
    const laptop = new Laptop(t, { a: 'untidy\n' });
    const command = sh('sed -i s/un// a');
    assert.match((await laptop.ok(command)).err, /No trace was saved: it changed a/);
    await laptop.ok(command);
    assert.match((await laptop.ok(command)).err, /Skipping/);
    laptop.write({ a: 'untidy\n' });
    assert.match((await laptop.ok(command)).err, /Running: a changed/);
  });

  it('skips a command that clears away what it made last time', async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    const command = sh('rm -rf out; mkdir out; cp a out/$$');
    await laptop.ok(command);
    laptop.write({ a: '2' });
    await laptop.ok(command);
    assert.deepEqual(await laptop.toRun(command), []);
  });

  it('lets tests share the state that they write', async (t) => {
    const body = 'cat state 2>/dev/null; echo $$ >> state; ls';
    const laptop = new Laptop(t, scripts({ a: body, b: body }));
    await laptop.ok(SERIAL);
    laptop.write(scripts({ a: `${body} .` }));
    assert.match((await laptop.ok(SERIAL)).out, /Ran 1 .* Skipped 1/);
    assert.deepEqual(await laptop.toRun(SERIAL), []);
  });

  it('runs a test whose input another test has just rebuilt', async (t) => {
    const laptop = new Laptop(t, {
      source: 'good\n',
      ...scripts({ a: 'cp source built', b: 'grep good built' }),
    });
    await laptop.ok(SERIAL);
    laptop.write({ source: 'bad\n' });
    const { code, out } = await laptop.cli(SERIAL);
    assert.equal(code, 1);
    assert.match(out, /Running 1 more[^]*Failed: t\/b\.sh/);
  });

  it('does not let a warm build hide its source', async (t) => {
    const laptop = new Laptop(t, { a: '1', '.gitignore': 'out\n', Makefile: 'out: a\n\tcp a out\n' });
    laptop.sh('make');
    for (const tracer of ['seccomp', 'atime']) {
      const command = ['run', '--tracer', tracer, '--', 'make'];
      assert.match((await laptop.ok(command)).out, /up to date/);
      assert.deepEqual(await laptop.toRun(command), []);
      laptop.write({ a: tracer });
      assert.deepEqual(await laptop.reasons(command), { null: 'files-changed' });
      laptop.sh('make');
    }
  });

  it('saves nothing if somebody edits a file that the running command has read', async (t) => {
    const laptop = new Laptop(t, { a: 'one' });
    const running = laptop.start(sh('cat a; until [ -e ~/go ]; do sleep 0.02; done'));
    await eventually(() => running.out === 'one', 'the read');
    laptop.write({ a: 'two', '../home/go': '' });
    assert.match((await running.done).err, /No trace was saved: a changed while it ran/);
  });

  it('notices an edit that keeps the size and the modification time', async (t) => {
    const laptop = new Laptop(t, { a: 'one' });
    laptop.sh('touch -d 2020-01-01T00:00:00.5 a');
    await laptop.ok(sh('cat a'));
    laptop.sh('printf two > a; touch -d 2020-01-01T00:00:00.5 a');
    assert.deepEqual(await laptop.reasons(sh('cat a')), { null: 'files-changed' });
  });

  it("leaves git's housekeeping aside, but not what git shows", async (t) => {
    const tests = {
      stamp: 'git rev-parse HEAD; git log -1 --format=%H',
      status: 'git status -s',
      names: 'git ls-files',
      show: 'git show HEAD:a',
    };
    const laptop = new Laptop(t, { a: '1', docs: '1', ...scripts(tests) });
    await laptop.ok(SERIAL);
    laptop.sh('git branch moved');
    assert.deepEqual(await laptop.toRun(SERIAL), named('show'));
    laptop.write({ docs: '2' });
    assert.deepEqual(await laptop.toRun(SERIAL), named('status', 'show'));
    laptop.sh('git commit -qam Docs');
    assert.deepEqual(await laptop.toRun(SERIAL), named('show'));
    laptop.sh('git mv docs manual; git commit -qm Rename');
    assert.deepEqual(await laptop.toRun(SERIAL), named('names', 'show', 'status'));
  });

  it('takes the command line, the directory and the programs for its identity', async (t) => {
    const laptop = new Laptop(t, {
      'sub/a': '1',
      '../one/tool': { executable: 'true\n' },
      '../two/tool': { executable: 'true # 2\n' },
    });
    const path = (...names) => ({
      env: { PATH: [...names.map((name) => join(laptop.root, name)), laptop.env.PATH].join(':') },
    });
    await laptop.ok(sh('tool'), path('one'));
    assert.deepEqual(await laptop.reasons(sh('tool'), path('one', 'two')), { null: 'unchanged' });
    assert.deepEqual(await laptop.reasons(sh('tool'), path('two', 'one')), { null: 'job-changed' });
    assert.deepEqual(await laptop.reasons(sh('tool '), path('one')), { null: 'no-trace' });
    assert.deepEqual(await laptop.reasons(sh('tool'), { ...path('one'), cwd: 'sub' }), { null: 'no-trace' });
    laptop.write({ '../one/tool': { executable: 'true # 3\n' } });
    assert.match((await laptop.ok(sh('tool'), path('one'))).err, /the program .*one\/tool changed/);
  });

  it('never skips a command that reads what is piped to it', async (t) => {
    const laptop = new Laptop(t);
    for (const script of ['cat', 'cat /dev/stdin']) {
      await laptop.ok(sh(script));
      for (const input of ['one', 'two']) {
        const { out } = await laptop.ok(sh(script), { input, wrap: ['sh', '-c', 'cat | "$@"', 'sh'] });
        assert.equal(out, input);
      }
    }
    await laptop.ok(sh('echo | cat'), { input: 'unread' });
    assert.match((await laptop.ok(sh('echo | cat'), { input: 'unread' })).err, /Skipping/);
  });

  it('never skips a command that reads another stream, and passes descriptors on', async (t) => {
    const laptop = new Laptop(t, { a: 'one\n' });
    const inShell = (script) => ({ wrap: ['bash', '-c', script, 'bash'] });
    const cases = [
      [['run', '--', 'cat'], '"$@" <(cat a)'],
      [['run', '--', 'bash', '-c', 'exec 4<&0; read -u 4 x; echo $x'], 'exec 0< <(cat a); wait $!; "$@"'],
      [sh('cat'), '"$@" < a'],
      [sh('cat <&5 >&3'), '"$@" 5< a 3> ~/out; cat ~/out'],
    ];
    for (const text of ['one\n', 'two\n']) {
      laptop.write({ a: text });
      for (const [command, script] of cases)
        assert.equal((await laptop.ok(command, inShell(script))).out, text, script);
    }
  });

  it('does not let a signal make a file look absent', async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    const busy = await laptop.ok(
      sh('for n in $(seq 150); do true & true & test -f a || echo absent; done; wait'),
    );
    assert.deepEqual([busy.out, /No trace|atime/.test(busy.err)], ['', false]);
    const timed =
      'use Time::HiRes "ualarm"; $SIG{ALRM} = sub {}; ualarm(100, 100); -e "a" or exit 1 for 1..20000; ualarm(0)';
    const { err } = await laptop.ok(['run', '--', 'perl', '-e', timed]);
    assert.match(err, /a signal interrupted one of its traced calls/);
  });

  it('sees what is added to a folder that the command made', async (t) => {
    const laptop = new Laptop(
      t,
      scripts({ lists: 'mkdir -p cases; ls cases', probes: 'cat var/conf; mkdir -p var; echo > var/log' }),
    );
    await laptop.ok(SERIAL);
    assert.deepEqual(await laptop.toRun(SERIAL), []);
    laptop.write({ 'cases/new': '1', 'var/conf': '1' });
    assert.deepEqual(await laptop.toRun(SERIAL), named('lists', 'probes'));
  });

  it("builds again after a revert, rather than leave the other version's output", async (t) => {
    const laptop = new Laptop(t, { a: 'one' });
    for (const a of ['one', 'two', 'one']) {
      laptop.write({ a });
      await laptop.ok(sh('cp a out'));
    }
    assert.equal(laptop.sh('cat out'), 'one');
  });

  it("does not let one test hide the user's edit from another", async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'sed -i s/x/y/ data', b: 'sed -i s/x/y/ data' }));
    laptop.write({ data: 'good' });
    await laptop.ok(SERIAL);
    laptop.write({ data: 'bad' });
    await laptop.ok(['each', 't/a.sh', '--', 'sh', '{}']);
    assert.deepEqual(await laptop.toRun(SERIAL), named('b'));
  });

  it('keeps serving a process that outlives the command, and then leaves', async (t) => {
    const laptop = new Laptop(t, { a: 'alive' });
    await laptop.ok(sh('(until [ -e ~/go ]; do sleep 0.02; done; cp a ~/result) >/dev/null 2>&1 &'));
    laptop.write({ '../home/go': '' });
    await eventually(() => processesNaming(laptop.tree).length === 0, 'the helper to leave');
    assert.equal(readFileSync(join(laptop.home, 'result'), 'utf8'), 'alive');
  });
});

describe('the atime tracer, for a command', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it(
    'takes over where a command needs privileges',
    { skip: !IS_ROOT && 'needs root, to make a setuid program' },
    async (t) => {
      const laptop = new Laptop(t, { a: '1' });
      // It reports the user that it runs as, and can do nothing else. It goes where `write` does not take it over.
      const elsewhere = new Laptop(t, {}, {});
      const id = join(elsewhere.root, 'id');
      copyFileSync('/usr/bin/id', id);
      chmodSync(id, 0o4755);
      const command = sh(`cat a; test "$(${id} -u)" = 0`);
      assert.match(
        (await laptop.ok(command)).err,
        /Running it with the atime tracer: it runs a program that needs privileges/,
      );
      assert.deepEqual(await laptop.toRun(command), []);
      laptop.write({ a: '2' });
      const { out, err } = await laptop.ok(command);
      assert.deepEqual([out, err], ['2', 'diff-tracer: Running: a changed.\n']);
    },
  );

  it('takes over where seccomp is taken, as under another diff-tracer', async (t) => {
    const laptop = new Laptop(t, { a: 'inner' });
    const outer = laptop.start(['--version']);
    await outer.done;
    const { out, err } = await laptop.ok([
      'run',
      '--',
      ...outer.spawnargs.slice(0, 2),
      'run',
      '--',
      'cat',
      'a',
    ]);
    assert.equal(out, 'inner');
    assert.match(err, /Running it with the atime tracer: seccomp cannot be used here/);
  });

  it('runs one file at a time, and passes over files that nothing has read', async (t) => {
    const alone = 'mkdir ~/lock && cat a && sleep 0.1 && rmdir ~/lock && echo $$ > out';
    const laptop = new Laptop(t, { '.gitignore': 'out\n', a: '1', ...scripts({ a: alone, b: alone }) });
    laptop.write({ docs: '1' });
    const command = withFlags(EACH, '--tracer', 'atime', '--jobs', '2');
    await laptop.ok(command);
    laptop.write({ docs: '2' });
    assert.deepEqual(await laptop.toRun(command), []);
    for (const [change, undo] of [
      [{ a: '2' }, { a: '1' }],
      [{ docs: '' }, { docs: '2' }],
      [{ added: '1' }, {}],
    ]) {
      laptop.write(change);
      assert.deepEqual(await laptop.toRun(command), named('a', 'b'));
      laptop.write(undo);
    }
    assert.ok(!existsSync(join(laptop.home, 'lock')));
  });
});
