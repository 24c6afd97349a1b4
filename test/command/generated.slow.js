import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Laptop, named, scripts, SERIAL, sh } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';

describe('the files that a command writes', { skip: !IS_LINUX, concurrency: 2 }, () => {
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

  it("does not let one test's needless mkdir of the root keep another running", async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'mkdir "$PWD"; ls', b: 'ls' }));
    await laptop.ok(SERIAL);
    assert.deepEqual(await laptop.toRun(SERIAL), []);
    laptop.write({ new: '' });
    assert.deepEqual(await laptop.toRun(SERIAL), named('a', 'b'));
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

  it('looks for its work tree in UTF-16, wherever in a bundle an output lies', async (t) => {
    const page = '<script type="module" src="/assets/index.js"></script>'.padEnd(1001);
    const laptop = new Laptop(t, { page });
    const build = 'mkdir -p out; cp page out/a; cp page out/b; "$0" -e "$1"';
    const named =
      "fs.writeFileSync('out/c', Buffer.concat([Buffer.of(0), Buffer.from(process.cwd(), 'utf16le')]))";
    const store = ['--store', `file://${laptop.root}/store`];
    const args = ['run', ...store, '--outputs', 'out', '--', 'sh', '-c', build, process.execPath, named];
    const options = { timeout: 60_000, killSignal: 'SIGKILL' };
    await laptop.ok(args, options);
    assert.match((await laptop.ok(args, options)).err, /Skipping/);
    laptop.sh('git clone -q . ../copy');
    assert.match((await laptop.ok(args, { ...options, cwd: '../copy' })).err, /Running/);
  });

  it('restores an output that names its work tree only there, and shares the others', async (t) => {
    const laptop = new Laptop(t, { '.gitignore': 'out\n' });
    laptop.sh('git worktree add -q ../second; ln -s work ../link');
    const env = { DIFF_TRACER_HOME: `${laptop.home}/store` };
    const first = { env: { ...env, PWD: `${laptop.root}/link` } };
    for (const [text, isShared] of [
      ['echo portable > out', true],
      ['pwd -P > out', false],
      ['pwd -L > out', false],
      ['echo "[$(pwd -P)]" | base64 -w0 > out', false],
      ['pwd -P | gzip > out', false],
      ['ln -sf "$(pwd -P)/.gitignore" out', false],
    ]) {
      const command = sh(text, '--outputs', 'out');
      await laptop.ok(command, first);
      await laptop.skipsAfter(command, 'rm out', first);
      const { err } = await laptop.ok(command, { env, cwd: '../second' });
      assert.match(err, isShared ? /Skipping/ : /Running: the place of the work tree/, text);
    }
  });

  it("does not let one test hide the user's edit from another", async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'sed -i s/x/y/ data', b: 'sed -i s/x/y/ data' }));
    laptop.write({ data: 'good' });
    await laptop.ok(SERIAL);
    laptop.write({ data: 'bad' });
    await laptop.ok(['each', 't/a.sh', '--', 'sh', '{}']);
    assert.deepEqual(await laptop.toRun(SERIAL), named('b'));
  });
});
