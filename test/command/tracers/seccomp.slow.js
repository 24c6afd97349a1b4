import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, SERIAL, sh, withFlags } from '../../rig/laptop.js';
import { IS_LINUX, processesNaming, PROGRAMS } from '../../rig/machine.js';
import { eventually } from '../../rig/wait.js';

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
    execFileSync('cc', ['-static', '-o', reader, join(PROGRAMS, 'reader.c')]);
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
    assert.deepEqual(await laptop.toRun(SERIAL), named('show', 'stamp'));
    laptop.sh('git mv docs manual; git commit -qm Rename');
    assert.deepEqual(await laptop.toRun(SERIAL), named('names', 'show', 'stamp', 'status'));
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

  it('keeps serving a process that outlives the command, and then leaves', async (t) => {
    const laptop = new Laptop(t, { a: 'alive' });
    await laptop.ok(sh('(until [ -e ~/go ]; do sleep 0.02; done; cp a ~/result) >/dev/null 2>&1 &'));
    laptop.write({ '../home/go': '' });
    await eventually(() => processesNaming(laptop.tree).length === 0, 'the helper to leave');
    assert.equal(readFileSync(join(laptop.home, 'result'), 'utf8'), 'alive');
  });
});
