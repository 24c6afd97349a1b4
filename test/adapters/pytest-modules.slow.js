// Edits to test modules and conftest.py. Only the runner can find what these add, so each edit gets a run.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needsPython, py, PythonProject } from '../rig/python.js';

const FILES = {
  'app/__init__.py': 'SETTINGS = {}\ndef double(number):\n    return 2 * number\n',
  'app/extra.py': 'NAME = "extra"\n',
  'conftest.py': 'import pytest\n@pytest.fixture\ndef number():\n    return 1\n',
  'test_a.py': py`
    import pytest
    import app
    import app.extra
    LIMIT = 3
    MODE = "slow"
    app.SETTINGS["mode"] = MODE
    slow = pytest.mark.filterwarnings("ignore")
    @pytest.mark.parametrize("size", [1], ids=lambda size: "small")
    def test_one(size):
        assert app.double(size) < LIMIT
    @pytest.mark.skip
    def test_off():
        pass
    class TestGroup:
        def test_two(self, number):
            assert number
  `,
  'test_b.py': py`
    import app
    def test_leans(number):
        assert app.extra.NAME and app.SETTINGS["mode"] == "slow"
  `,
};
const [ONE, OFF, TWO] = ['test_one[small]', 'test_off', 'TestGroup::test_two'].map(
  (id) => `test_a.py::${id}`,
);
const LEANS = 'test_b.py::test_leans';

async function recorded(t, files = FILES, options = {}) {
  const project = new PythonProject(t, files, options);
  await project.passes();
  return project;
}

describe('an edit to a pytest module', { skip: needsPython(), concurrency: 2 }, () => {
  it('runs just the edited test of a file that the command names', async (t) => {
    const project = await recorded(t, FILES, { args: ['test_a.py', LEANS] });
    await project.runsAfterEdit(['test_a.py', 'assert number', 'assert number > 0'], [TWO]);
  });

  it('runs only the test that it adds or alters', async (t) => {
    const project = await recorded(t);
    await project.runsAfterEdit(['test_a.py', '[1]', '[0]'], [ONE]);
    await project.runsAfterEdit(['test_a.py', '@pytest.mark.skip\n', '@slow\n'], [OFF]);
    const added = 'test_a.py::TestGroup::test_new';
    await project.runsAfterEdit(['test_a.py', '', '    def test_new(self):\n        pass\n'], [added]);
    await project.runsAfterEdit(['test_a.py', '@slow\ndef test_off():\n    pass\n', ''], []);
  });

  it("runs only that module's examples, for an inert constant, import or fixture", async (t) => {
    const project = await recorded(t);
    await project.runsAfterEdit(['test_a.py', 'LIMIT = 3', 'import os\nLIMIT = 4'], [ONE, OFF, TWO]);
    const overriding = '@pytest.fixture\ndef number():\n    return 2\n';
    await project.runsAfterEdit(['test_a.py', 'LIMIT = 4\n', `LIMIT = 4\n${overriding}`], [ONE, OFF, TWO]);
    await project.runsAfterEdit(['conftest.py', 'return 1', 'return 3'], [LEANS]);
    await project.runsAfterEdit(['conftest.py', 'def number', 'def other'], [ONE, OFF, TWO, LEANS]);
  });

  it('runs the tests of another module that lean on its import, or on what it sets', async (t) => {
    const project = await recorded(t);
    for (const edit of [
      ['test_a.py', 'import app.extra\n', ''],
      ['test_a.py', '"slow"', '"quick"'],
      ['test_a.py', '[1]', '[app.SETTINGS.pop("mode") and 1]'],
    ]) {
      const undo = project.edit(edit);
      assert.deepEqual((await project.test()).failed, [LEANS], edit.join(' | '));
      undo();
      await project.passes();
    }
  });

  it('runs the tests of a module that imports it, at any time', async (t) => {
    const project = await recorded(t, {
      'test_a.py': 'SIZE = 1\nclass TestBase:\n    def test_it(self):\n        pass\n',
      'test_b.py': 'from test_a import TestBase\nclass TestMore(TestBase):\n    pass\ndel TestBase\n',
      'test_c.py': 'NAME = "c"\ndef test_it():\n    pass\n',
      'test_d.py': 'def test_it():\n    assert __import__("test_c").NAME == "c"\n',
    });
    project.edit(['test_a.py', '    def test_it(self)', '    def test_it(self, missing)']);
    assert.ok((await project.test()).failed.includes('test_b.py::TestMore::test_it'));
    project.edit(['test_c.py', '"c"', '"d"']);
    assert.ok((await project.test()).failed.includes('test_d.py::test_it'));
  });

  it('runs a test that has moved past a name which it uses', async (t) => {
    const test = '@pytest.mark.parametrize("n", [N], ids=["n"])\ndef test_it(n):\n    assert n == 1\n';
    const project = await recorded(t, { 'test_a.py': `import pytest\nN = 1\n${test}N = 2\n` });
    project.edit(['test_a.py', `${test}N = 2\n`, `N = 2\n${test}`]);
    assert.deepEqual((await project.test()).failed, ['test_a.py::test_it[n]']);
  });

  it('runs every test of a package whose setup has changed, though it ran within the first', async (t) => {
    const project = await recorded(t, {
      'tests/__init__.py': 'SIZES = []\ndef setup_module():\n    SIZES.append(1)\n',
      'tests/test_a.py':
        'from . import SIZES\ndef test_first():\n    pass\ndef test_it():\n    assert SIZES == [1]\n',
    });
    project.edit(['tests/__init__.py', '(1)', '(2)']);
    assert.deepEqual((await project.test()).failed, ['tests/test_a.py::test_it']);
  });

  it('runs no more where a library loads its own modules in another order each time', async (t) => {
    const names = [...'abcdefgh'];
    const project = await recorded(t, {
      ...FILES,
      ...Object.fromEntries(names.map((name) => [`site-packages/mixed/${name}.py`, ''])),
      'site-packages/mixed/__init__.py': `for name in set("${names.join('')}"):\n    __import__("mixed." + name)\n`,
      'pytest.ini': '[pytest]\npythonpath = . site-packages\n',
      'test_b.py': `import mixed\n${FILES['test_b.py']}`,
    });
    await project.runsAfterEdit(['test_a.py', 'assert number', 'assert number > 0'], [TWO]);
  });

  it('fails the run if it cannot be collected, though none of its tests is chosen', async (t) => {
    const project = await recorded(t, FILES, { args: ['-k', 'leans'] });
    project.edit(['test_a.py', 'LIMIT = 3', 'LIMIT = MISSING']);
    assert.equal((await project.test()).code, 2);
    assert.equal((await project.test()).code, 2);
  });

  it('runs the doctests and the other items that it reaches', async (t) => {
    const project = await recorded(
      t,
      {
        'app.py':
          'def one():\n    """\n    >>> one()\n    1\n    """\n    return 1\ndef two():\n    return 2\n',
        'test_guide.txt': '>>> import app\n>>> app.two()\n2\n',
        'sums.check': '1',
        'conftest.py': py`
          import pytest
          class Check(pytest.Item):
              def runtest(self):
                  assert self.parent.path.read_text()
          class Checks(pytest.File):
              def collect(self):
                  yield Check.from_parent(self, name="filled")
          def pytest_collect_file(parent, file_path):
              if file_path.suffix == ".check":
                  return Checks.from_parent(parent, path=file_path)
        `,
      },
      { args: ['--doctest-modules'] },
    );
    await project.runsAfterEdit(['app.py', 'return 1', 'return 0 + 1'], ['app.py::app.one']);
    await project.runsAfterEdit(['app.py', 'return 2', 'return 0 + 2'], ['test_guide.txt::test_guide.txt']);
    project.edit(['sums.check', '1', '']);
    project.edit(['test_guide.txt', '\n2', '\n3']);
    assert.deepEqual((await project.test()).failed, ['sums.check::filled', 'test_guide.txt::test_guide.txt']);
  });
});
