import assert from 'node:assert/strict';
import { chmodSync, copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, sh, withFlags } from '../../rig/laptop.js';
import { IS_LINUX, IS_ROOT } from '../../rig/machine.js';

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
    await laptop.runsAfter(
      ['run', '--', ...outer.spawnargs.slice(0, 2), 'run', '--force', '--', 'cat', 'a'],
      ['echo 2 > a'],
    );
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
