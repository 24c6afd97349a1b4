import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop, needs, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

const NO_PYTHON = needs('python3', '--version');
const install = (file, text) => `rm -rf ~/lib; mkdir -p ~/lib; echo '${text}' > ~/lib/${file}`;

describe('what a command loads from outside the work tree', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const [language, script, file, version, skip] of [
    ['shell', '. ~/lib/a.sh', 'a.sh', (n) => `v=${n}`],
    ['Node', 'NODE_PATH=~/lib node -e "require(\'a\')"', 'a.js', (n) => `exports.v = ${n}`],
    ['Python', 'PYTHONPATH=~/first:~/lib python3 -c "import a"', 'a.py', (n) => `v = ${n}`, NO_PYTHON],
    ['C', 'cc -I ~/lib -c -o /dev/null main.c', 'a.h', (n) => `int v = ${n};`, needs('cc', '--version')],
  ]) {
    it(`counts by content, in ${language}`, { skip }, async (t) => {
      const laptop = new Laptop(t, { 'main.c': '#include <a.h>\n' });
      // The second run finds the byte-code of the first.
      laptop.sh(`${install(file, version(1))}; ${script}`);
      await laptop.ok(sh(script));
      await laptop.skipsAfter(sh(script), install(file, version(1)));
      laptop.sh(install(file, version(2)));
      assert.match((await laptop.ok(sh(script))).err, new RegExp(`Running: ~/lib/${file} changed`));
    });
  }

  it('runs when a library appears earlier on the search path', { skip: NO_PYTHON }, async (t) => {
    const laptop = new Laptop(t);
    laptop.sh('mkdir ~/first ~/lib; touch ~/lib/a.py ~/lib/b.js');
    await laptop.runsAfter(sh('PYTHONPATH=~/first:~/lib python3 -c "import a"'), ['touch ~/first/a.py']);
    await laptop.runsAfter(sh('NODE_PATH=~/none/yet:~/lib node -e "require(\'b\')"'), [
      'mkdir -p ~/none/yet; touch ~/none/yet/b.js',
    ]);
  });

  it('runs when the same program would find other libraries', async (t) => {
    const laptop = new Laptop(t);
    laptop.sh('for env in one two; do mkdir ~/$env; ln -s /bin/true ~/$env/tool; done');
    const using = (name, more) => ({
      env: { PATH: `${join(laptop.home, name)}:${laptop.env.PATH}`, ...more },
    });
    const command = ['run', '--', 'tool'];
    await laptop.ok(command, using('one'));
    assert.deepEqual(await laptop.reasons(command, using('one')), { null: 'unchanged' });
    for (const other of [using('two'), using('one', { PYTHONPATH: '/opt' })])
      assert.deepEqual(await laptop.reasons(command, other), { null: 'job-changed' });
  });

  it('looks beside the work tree that is being judged', async (t) => {
    const laptop = new Laptop(t, { '../lib.sh': 'v=1', '../far/lib.sh': 'v=2' });
    laptop.sh('git worktree add -q ../far/work');
    const env = { DIFF_TRACER_HOME: join(laptop.home, 'store') };
    await laptop.ok(sh('. ../lib.sh'), { env });
    assert.match(
      (await laptop.ok(sh('. ../lib.sh'), { env, cwd: '../far/work' })).err,
      /\.\.\/lib\.sh changed/,
    );
  });

  it("leaves out the command's own files, and the kernel's", async (t) => {
    const laptop = new Laptop(t);
    const command = sh(
      'echo $$ >> ~/log; wc ~/log /proc/uptime; touch ~/mark; d=$(mktemp -d -p ~); date > $d/a; cat $d/a; ls $d /tmp',
    );
    await laptop.ok(command);
    await laptop.skipsAfter(command, 'rm -r ~/log ~/mark ~/tmp.*');
  });

  for (const tracer of ['atime', 'tree']) {
    it(`counts what the command names and what a search path holds, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t, { '../tool.sh': 'true', '../lib/a/b.py': '1' });
      const changes = ['echo : > ../tool.sh', 'echo 2 > ../lib/a/b.py', 'touch ../lib/c.py'];
      const env = { PYTHONPATH: join(laptop.root, 'lib') };
      await laptop.runsAfter(['run', '--tracer', tracer, '--', 'sh', '../tool.sh'], changes, { env });
    });
  }
});
