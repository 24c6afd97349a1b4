import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { Laptop, needs, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

// Wherever pytest is installed, only the user who runs the tests is sure to reach it.
const PYTHON = spawnSync('python3', ['-c', 'import pytest, sys; print(sys.executable, end="")'], {
  encoding: 'utf8',
}).stdout;
const PYTEST = `${PYTHON} -m pytest -q`;
const skip = !PYTHON && 'needs pytest';

function withPytest(t, files) {
  const passing = 'def test_it():\n    pass\n';
  const laptop = new Laptop(t, { 'tests/test_a.py': passing, 'tests/test_b.py': passing, ...files }, {});
  laptop.env.PYTEST_DISABLE_PLUGIN_AUTOLOAD = '1';
  return laptop;
}
const remember = (key, value) =>
  `mkdir -p .pytest_cache/v/$(dirname ${key}); echo '${value}' > .pytest_cache/v/${key}`;
const B_FAILED = remember('cache/lastfailed', '{"tests/test_b.py::test_it": true}');

describe('a cache', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('does not count for plain pytest', { skip }, async (t) => {
    const laptop = withPytest(t);
    await laptop.ok(sh(PYTEST));
    await laptop.skipsAfter(sh(PYTEST), B_FAILED);
    await laptop.skipsAfter(sh(PYTEST), 'rm -r .pytest_cache tests/__pycache__');
  });

  for (const [route, script, files] of [
    ['an argument', `${PYTEST} --last-failed`],
    ['a variable', `PYTEST_ADDOPTS=--l$(echo f) ${PYTEST}`],
    ['addopts', PYTEST, { 'pytest.ini': '[pytest]\naddopts = --lf\n' }],
    ['a script', `${PYTHON} go.py`, { 'go.py': 'import pytest\npytest.main(["--lf"])\n' }],
  ]) {
    it(`counts when pytest is asked for the last failures by ${route}`, { skip }, async (t) => {
      const laptop = withPytest(t, files);
      laptop.sh(B_FAILED);
      assert.match((await laptop.ok(sh(script))).out, /1 passed/);
      assert.match((await laptop.ok(sh(script))).out, /2 passed/);
    });
  }

  it(
    'lets pytest be skipped, though asked for the last failures, once its cache has settled',
    { skip },
    async (t) => {
      const laptop = withPytest(t);
      await laptop.ok(sh(`${PYTEST} --ff`));
      await laptop.runsAfter(sh(`${PYTEST} --ff`), [B_FAILED]);
    },
  );

  it("counts where a test reads a key of pytest's cache", { skip }, (t) =>
    withPytest(t, { 'tests/test_a.py': 'def test_it(cache):\n    cache.get("my/key", 0)\n' }).runsAfter(
      sh(PYTEST),
      [remember('my/key', 1), remember('my/key', 2)],
    ),
  );

  it('counts where its own tool is not the reader', async (t) => {
    const laptop = new Laptop(t);
    for (const file of ['node_modules/.cache/tool/a', '.mypy_cache/a', '.eslintcache', '__pycache__/a']) {
      const write = (text) => `mkdir -p $(dirname ${file}); echo ${text} > ${file}`;
      await laptop.runsAfter(sh(`cat ${file} || true`), [write(1), write(2)]);
    }
    await laptop.runsAfter(sh('ls node_modules/.cache/tool'), ['touch node_modules/.cache/tool/b']);
  });

  it('counts as the command found it, if the command also writes it', async (t) => {
    const laptop = new Laptop(t, { 'node_modules/.cache/keep': '' });
    const command = sh('cd node_modules/.cache; cat state; echo second > state');
    const outputs = [];
    for (let round = 0; round < 3; round++) outputs.push(await laptop.ok(command));
    assert.equal(outputs[1].out, 'second\n');
    assert.match(outputs[2].err, /Skipping/);
  });

  it(
    'counts if it is byte-code that Python does not check',
    { skip: needs('python3', '--version') },
    async (t) => {
      const laptop = new Laptop(t, { 'a.py': 'v = 1\n' });
      const compile = (value) =>
        `echo v = ${value} > a.py; python3 -m compileall -qf --invalidation-mode unchecked-hash a.py; echo v = 1 > a.py`;
      await laptop.runsAfter(sh('python3 -c "import a"'), [compile(2), compile(3)]);
      laptop.sh(compile(4));
      await laptop.runsAfter(sh('python3 __pycache__/a.*.pyc'), ['python3 -m compileall -qf a.py']);
    },
  );
});
