import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

describe('the tree tracer, for a command', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('skips an identical tree, a revert and ignored changes, and says what would get it more', async (t) => {
    const laptop = new Laptop(t, { a: '1', unread: '1', 'docs/a': '1', '.gitignore': 'local\n' });
    const command = sh('cat a', '--tracer', 'tree', '--ignore', 'docs');
    assert.match((await laptop.ok(command)).err, /counts every file as used\. To skip more, "ignore"/);
    await laptop.skipsAfter(command, 'echo 2 > docs/a; touch docs/b; git add -A; git commit -qm Docs');
    await laptop.runsAfter(command, ['echo 2 > unread; git commit -qam Edit']);
    await laptop.skipsAfter(command, 'git revert --no-edit HEAD');
    await laptop.runsAfter(command, ['touch untracked', 'echo 1 > local', 'echo 2 > local']);
  });

  it('can be chosen in .diff-tracer.yml, and counts the commit where a script may ask git', async (t) => {
    const laptop = new Laptop(t, {
      '.diff-tracer.yml': 'tracer: tree\nallow: unseen-clones',
      ...scripts({ a: 'git log' }),
    });
    assert.match((await laptop.ok(EACH)).out, /The tree tracer/);
    assert.deepEqual(await laptop.toRun(EACH), []);
    laptop.sh('git commit -q --allow-empty -m Empty');
    assert.deepEqual(await laptop.toRun(EACH), named('a'));
  });

  it('stands in where neither seccomp nor access times serve', async (t) => {
    const laptop = new Laptop(t, { a: '1', unread: '1' });
    // A command that names sudo is kept from seccomp, and the canary cannot be written here.
    const command = sh('cat a # sudo');
    laptop.sh('chmod a-w .');
    assert.match((await laptop.ok(command)).err, /The tree tracer .* stands in for atime, because EACCES/);
    await laptop.runsAfter(command, ['echo 2 > unread']);
    laptop.sh('chmod u+w .');
  });
});
