// pytest must work as it does without us.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { needsPython, py, PYTHON, PYTHONS, PythonProject } from '../rig/python.js';

const NAMES = ['a', 'b', 'c', 'd', 'e', 'f'];
const FILES = {
  'app.py': NAMES.map((name) => `def ${name}():\n    if True:\n        return "${name}"\n`).join(''),
  'test_app.py': `import app\n${NAMES.map((name) => `def test_${name}():\n    assert app.${name}()\n`).join('')}`,
};
const ids = (...names) => names.map((name) => `test_app.py::test_${name}`);
const change = (name) => ['app.py', `"${name}"`, `"${name}" * 2`];
const timeless = (text) => text.replace(/^=* ?(.*) in [\d.]+s.*$/gm, '$1').replace(/0x[\da-f]+/g, '');
const UV = spawnSync('sh', ['-c', 'command -v uv'], { encoding: 'utf8' }).stdout?.trim();

async function recorded(t, files, options) {
  const project = new PythonProject(t, { ...FILES, ...files }, options);
  await project.passes();
  return project;
}

async function assertSameAsPlain(project, options) {
  const [plain, ours] = [project.plain(options), await project.test(options)];
  assert.deepEqual([ours.code, timeless(ours.out)], [plain.code, timeless(plain.out)], ours.err);
  assert.doesNotMatch(ours.err, /could not be used/);
  return ours;
}

describe('pytest under test', { skip: needsPython(), concurrency: 2 }, () => {
  for (const python of PYTHONS) {
    it(`prints the same failures and warnings, and shows tests the same world, under ${python}`, async (t) => {
      const files = {
        'old.py': 'import warnings\nwarnings.warn("old", DeprecationWarning, stacklevel=2)\n',
        'faulty.py': 'def broken(:\n',
        // Before 3.11 a frame cannot take itself out of a traceback.
        'test_faulty.py': 'import sys\nif sys.version_info >= (3, 11):\n    import faulty\n',
        'test_world.py': py`
          import old, os, sys, pytest
          def deep(): return deep()
          def lines(number):
              try:
                  while number:
                      number -= 1
              finally:
                  yield locals()
          def test_shows():
              events = []
              def trace(frame, event, _):
                  if frame.f_code.co_name == "lines":
                      events.append((event, frame.f_lineno))
                      return trace
              sys.settrace(trace)
              result = list(lines(2))
              sys.settrace(None)
              print(result, events, sys.path, sorted(one for one in os.environ.items() if "PYT" in one[0] or "PLAN" in one[0]))
              assert False
          def test_overflows():
              with pytest.raises(RecursionError):
                  deep()
          @pytest.fixture(scope="module")
          def wide():
              yield
              raise OSError
          def test_tears_down(wide):
              pass
        `,
      };
      const project = new PythonProject(t, files, { python, args: ['--continue-on-collection-errors'] });
      const { failed } = await assertSameAsPlain(project, { env: { PYTHONPATH: '/nowhere' } });
      assert.ok(failed.includes('test_world.py::test_shows'));
    });
  }

  it('leaves nothing of its own in the caches of bytecode', async (t) => {
    const project = await recorded(t);
    assert.deepEqual(project.plain().ran, ids(...NAMES));
  });

  it('exits with 0 if it left everything out, and with 5 if nothing matched', async (t) => {
    const project = await recorded(t);
    project.edit(['test_app.py', 'def test_f():\n    assert app.f()\n', '']);
    assert.match((await project.passes()).out, /5 deselected/);
    for (let turn = 0; turn < 2; turn++) assert.equal((await project.test({ args: ['-k', 'zz'] })).code, 5);
  });

  it('runs again what failed, or was not reached', async (t) => {
    const project = new PythonProject(t, FILES, { args: ['-x'] });
    const undo = project.edit(['app.py', '"c"', '""']);
    assert.deepEqual((await project.test()).ran, ids('a', 'b', 'c'));
    assert.deepEqual((await project.test()).ran, ids('c'));
    undo();
    assert.deepEqual((await project.passes()).ran, ids('c', 'd', 'e', 'f'));
  });

  it('does not take an interrupted example for passed', async (t) => {
    const project = new PythonProject(t, {
      'test_a.py': 'import pytest\ndef test_a():\n    pytest.exit("", 0)\n',
    });
    await project.test();
    assert.match((await project.test()).out, /test_a.py::test_a/);
  });

  it('runs each example in one shard', async (t) => {
    const project = new PythonProject(t, FILES);
    const shards = [];
    for (const shard of ['1/2', '2/2'])
      shards.push((await project.passes({ flags: ['--shard', shard] })).ran);
    assert.deepEqual(shards.flat().sort(), ids(...NAMES));
    assert.ok(shards.every((ran) => ran.length > 0));
  });

  it('is found as an installed plugin is, and does no harm where a script replaces PYTHONPATH', async (t) => {
    const project = new PythonProject(t, FILES, { args: ['-p', 'no:randomly'] });
    delete project.env.PYTEST_DISABLE_PLUGIN_AUTOLOAD;
    project.command = [join(dirname(PYTHON), 'pytest'), ...project.command.slice(3)];
    assert.deepEqual((await assertSameAsPlain(project)).ran, ids(...NAMES));
    await project.runsAfterEdit(change('a'), ids('a'));
    const { code, ran, err } = await project.test({ command: ['env', 'PYTHONPATH=.', ...project.command] });
    assert.deepEqual([code, ran], [0, ids(...NAMES)]);
    assert.match(err, /could not be used/);
  });

  it('works behind uv run', { skip: !UV && 'needs uv' }, async (t) => {
    const project = new PythonProject(t, FILES);
    project.command = [
      UV,
      'run',
      '--offline',
      '--no-project',
      '--python',
      PYTHON,
      'python',
      '-m',
      'pytest',
      '-v',
    ];
    await project.passes();
    await project.runsAfterEdit(change('a'), ids('a'));
  });

  it('runs everything under a pytest that it does not know, or after an error of its own', async (t) => {
    for (const [harm, why] of [
      ['pytest.__version__ = "99.0"', /does not know pytest 99/],
      ['from _pytest.assertion import rewrite; del rewrite._write_pyc', /_write_pyc/],
    ]) {
      const project = new PythonProject(t, FILES);
      const script = `import sys, pytest; ${harm}; sys.exit(pytest.main(["-v", "--assert=plain"]))`;
      const options = { command: [PYTHON, '-c', script], flags: ['--runner', 'pytest'] };
      await project.test(options);
      const { code, ran, err } = await project.test(options);
      assert.deepEqual([code, ran], [0, ids(...NAMES)]);
      assert.match(err, why);
    }
  });

  it('lets pdb step into a function', async (t) => {
    const stopping = 'import app\ndef test_it():\n    breakpoint()\n    app.a()\n';
    const project = new PythonProject(t, { 'app.py': FILES['app.py'], 'test_it.py': stopping });
    await assertSameAsPlain(project, { input: 'step\nstep\nstep\ncontinue\n' });
  });

  it('stands tests that patch files and time', { skip: needsPython('pyfakefs', 'freezegun') }, async (t) => {
    const patching = py`
      import app, freezegun
      def test_files(fs):
          app.a()
      @freezegun.freeze_time("2001-01-01")
      def test_time():
          app.b()
      def test_os(monkeypatch):
          for name in ["os.access", "os.open", "os.getpid", "time.perf_counter", "builtins.open"]:
              monkeypatch.setattr(name, None)
          app.c()
          monkeypatch.undo()
    `;
    const project = await recorded(t, { 'test_app.py': patching }, { plugins: ['pyfakefs.pytest_plugin'] });
    await project.runsAfterEdit(change('a'), ids('files'));
    await project.runsAfterEdit(change('c'), ids('os'));
  });

  it('lets a function be sent to another process', { skip: needsPython('cloudpickle') }, async (t) => {
    const sending = py`
      import app, cloudpickle, subprocess, sys
      cloudpickle.register_pickle_by_value(app)
      def test_sends():
          script = "import pickle, sys; assert pickle.load(sys.stdin.buffer)()"
          subprocess.run([sys.executable, "-I", "-c", script], input=cloudpickle.dumps(app.a), check=True)
    `;
    const project = await recorded(t, { 'test_app.py': sending });
    assert.deepEqual((await project.passes()).ran, []);
  });

  it('selects under xdist', { skip: needsPython('xdist') }, async (t) => {
    const conftest = { 'conftest.py': 'import app\n' };
    const project = await recorded(t, conftest, { plugins: ['xdist.plugin'], args: ['-n', '2'] });
    await project.runsAfterEdit(change('a'), ids('a'));
    project.edit(['test_app.py', 'def test_f():\n    assert app.f()\n', '']);
    assert.deepEqual((await project.passes()).ran, []);
  });

  it('selects under xdist in a file that the command names', { skip: needsPython('xdist') }, async (t) => {
    const project = await recorded(t, {}, { plugins: ['xdist.plugin'], args: ['-n', '2', 'test_app.py'] });
    await project.runsAfterEdit(['test_app.py', 'app.a()', 'app.a() * 2'], ids('a'));
  });

  it("keeps pytest-randomly's order", { skip: needsPython('pytest_randomly') }, async (t) => {
    const project = await recorded(
      t,
      {},
      { plugins: ['pytest_randomly'], args: ['-p', 'no:cacheprovider', '--randomly-seed=7'] },
    );
    const edited = ['a', 'b', 'd', 'f'];
    for (const name of edited) project.edit(change(name));
    const { order } = project.plain();
    assert.notDeepEqual(order, ids(...NAMES));
    assert.deepEqual(
      (await project.passes()).order,
      order.filter((id) => ids(...edited).includes(id)),
    );
  });

  it('selects though Hypothesis reads every source', { skip: needsPython('hypothesis') }, async (t) => {
    const drawing = py`
      import app
      from hypothesis import given, strategies
      @given(strategies.integers())
      def test_it(number):
          assert app.b()
    `;
    const files = { 'test_it.py': drawing };
    const project = await recorded(t, files, { plugins: ['_hypothesis_pytestplugin'] });
    await project.runsAfterEdit(change('a'), ids('a'));
    await project.runsAfterEdit(change('b'), [...ids('b'), 'test_it.py::test_it']);
  });

  it('runs a flaky example again', { skip: needsPython('pytest_rerunfailures') }, async (t) => {
    const flaky = 'TRIES = []\ndef test_it():\n    TRIES.append(1)\n    assert len(TRIES) > 1\n';
    const project = await recorded(
      t,
      { 'test_it.py': flaky },
      { plugins: ['pytest_rerunfailures'], args: ['--reruns=1'] },
    );
    assert.deepEqual((await project.passes()).ran, ['test_it.py::test_it']);
  });

  describe('with coverage', { skip: needsPython('pytest_cov') }, () => {
    const plugins = ['pytest_cov.plugin'];

    it('measures the same, and says when that is partial', async (t) => {
      const args = ['--cov', '--cov-branch', '--cov-report=term-missing'];
      const project = new PythonProject(t, FILES, { plugins, args });
      assert.match((await assertSameAsPlain(project)).out, /TOTAL/);
      project.edit(change('a'));
      const { ran, err } = await project.passes();
      assert.deepEqual(ran, ids('a'));
      assert.match(err, /Coverage is partial/);
    });

    it('stays out of the report of coverage run', async (t) => {
      const project = new PythonProject(t, FILES);
      await project.passes({ command: [PYTHON, '-m', 'coverage', 'run', '-m', 'pytest'] });
      const files = project.sh(`${PYTHON} -m coverage report`).match(/\S+\.py/g);
      assert.deepEqual(files, ['app.py', 'test_app.py']);
    });

    for (const [where, files, args] of [
      ['an argument', {}, ['--cov-fail-under=90']],
      ['its settings', { '.coveragerc': '[report]\nfail_under = 90\n' }, []],
    ]) {
      it(`leaves nothing out, given a threshold in ${where}`, async (t) => {
        const project = await recorded(t, files, { plugins, args: ['--cov=app', ...args] });
        project.edit(change('a'));
        const { ran, err } = await project.passes();
        assert.deepEqual(ran, ids(...NAMES));
        assert.match(err, /threshold/);
      });
    }
  });

  for (const [plugin, test, args] of [
    ['pytest_dependency', '@pytest.mark.dependency()\ndef test_it():\n    pass\n', []],
    ['syrupy', 'def test_it(snapshot):\n    assert snapshot == 1\n', ['--snapshot-update']],
  ]) {
    it(`leaves nothing out where ${plugin} is used`, { skip: needsPython(plugin) }, async (t) => {
      const project = new PythonProject(
        t,
        { ...FILES, 'test_it.py': `import pytest\n${test}` },
        { plugins: [plugin] },
      );
      project.plain({ args });
      const { ran } = await project.passes();
      await project.runsAfterEdit(change('a'), ran);
    });
  }
});
