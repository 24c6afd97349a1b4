// Files that come and go where pytest looks for tests, and Python for modules.
import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { needsPython, py, PYTHON, PYTHONS, PythonProject } from '../rig/python.js';

const TEST = 'import app\ndef test_it():\n    assert app.MODE == "slow"\n';
const FILES = {
  'app/__init__.py': 'MODE = "slow"\n',
  'tests/NOTES.md': 'Notes.\n',
  'tests/conftest.py': 'import app\n',
  'tests/test_a.py': TEST,
  'tests/test_b.py': TEST,
};
const LOOKS_LATE = py`
  import app, importlib.metadata
  def pytest_sessionfinish():
      importlib.metadata.entry_points()
`;
const id = (name) => `tests/${name}.py::test_it`;

async function recorded(t, files, options) {
  const project = new PythonProject(t, { ...FILES, ...files }, options);
  await project.passes();
  return project;
}

async function assertRuns(project, files, expected) {
  project.write(files);
  const { ran, all } = await project.passes();
  assert.deepEqual(ran, expected.map(id), `after ${Object.keys(files)}\n${all}`);
}

/** The same examples fail as without us. Then the change is taken back. */
async function assertCaught(project, files) {
  const before = Object.keys(files).map((file) => [file, project.read(file)]);
  project.write(files);
  const [plain, ours] = [project.plain(), await project.test()];
  assert.notDeepEqual(plain.failed, [], `${Object.keys(files)} broke nothing\n${plain.all}`);
  assert.deepEqual(ours.failed, plain.failed, `after ${Object.keys(files)}\n${ours.all}`);
  project.write(Object.fromEntries(before));
  project.sh(
    'find app tests -name __pycache__ -prune -exec rm -r {} + && find app tests -type d -empty -delete',
  );
  await project.passes();
}

describe('a new or deleted file under pytest', { skip: needsPython(), concurrency: 2 }, () => {
  const ways = [
    ...PYTHONS.map((python) => [python, {}, { python }]),
    ['a package of tests', { 'tests/__init__.py': '' }, { args: ['tests'] }],
    ['--import-mode=importlib', {}, { args: ['--import-mode=importlib'] }],
    ['xdist', {}, { plugins: ['xdist.plugin'], args: ['-n', '2'] }, needsPython('xdist')],
    ['pytest-cov', {}, { plugins: ['pytest_cov.plugin'], args: ['--cov=tests'] }, needsPython('pytest_cov')],
    ['a late look for distributions', { 'tests/conftest.py': LOOKS_LATE }, {}],
  ];
  for (const [way, files, options, skip] of ways) {
    it(`runs only its own examples, with ${way}`, { skip }, async (t) => {
      const project = new PythonProject(t, { ...FILES, ...files }, options);
      if (/pytest-7\./.test((await project.passes()).out)) return t.skip('pytest 7 stats every file itself');
      await assertRuns(project, { 'tests/test_c.py': TEST, 'tests/README.md': '' }, ['test_c']);
      await assertRuns(project, { 'tests/test_a.py': null, 'tests/test_z.py': TEST }, ['test_z']);
      await assertRuns(project, { 'tests/test_b.py': null, 'tests/NOTES.md': null }, []);
      // That one lists the root itself, for its data files.
      if (way !== 'pytest-cov') await assertRuns(project, { 'README.md': '' }, []);
    });
  }

  it('runs no other example for a file in the root, an unused module or a new folder of tests', async (t) => {
    const project = new PythonProject(t, FILES);
    project.command = [join(dirname(PYTHON), 'pytest'), '-v'];
    await project.passes();
    await assertRuns(project, { 'README.md': '', 'app/unused.py': '', 'noxfile.py': '' }, []);
    await assertRuns(project, { 'tests/unit/test_c.py': TEST }, ['unit/test_c']);
  });

  it('runs the examples that a new conftest.py, __init__.py, effect or import reaches', async (t) => {
    const harm = 'import app\napp.MODE = "quick"\n';
    const project = await recorded(t, {
      'app/harm.py': harm,
      'tests/test_name.py': 'def test_it():\n    assert __name__.count(".") == 0\n',
    });
    await assertCaught(project, { 'conftest.py': harm });
    await assertCaught(project, { 'tests/more/conftest.py': harm });
    await assertCaught(project, { 'tests/__init__.py': '' });
    await assertCaught(project, { 'tests/test_c.py': harm + TEST });
    await assertCaught(project, { 'tests/test_c.py': `import app.harm\n${TEST}` });
    await assertCaught(project, { 'tests/test_c.py': `${harm}import pytest\npytest.importorskip("none")\n` });
  });

  it('runs the others for a new order of imports only if it can matter', async (t) => {
    const project = await recorded(t, {
      'app/one.py': 'def one():\n    pass\n',
      'app/two.py': 'def two():\n    pass\n',
      'app/reads.py': 'import os\nSIZE = os.environ.get("SIZE")\n',
      'django/test.py': 'from unittest import TestCase\n',
      'tests/test_a.py': `import app.one, app.two, django.test\n${TEST}`,
      'tests/test_b.py': py`
        import os
        os.environ["SIZE"] = "1"
        import app.reads
        def test_it():
            assert app.reads.SIZE
      `,
    });
    await assertRuns(project, { 'tests/test_0.py': `import app.two\n${TEST}` }, ['test_0']);
    const ofDjango = `from django.test import TestCase\nclass Plain(TestCase):\n    pass\n${TEST}`;
    await assertRuns(project, { 'tests/test_c.py': ofDjango }, ['test_c']);
    await assertCaught(project, { 'tests/test_a2.py': `import app.reads\n${TEST}` });
  });

  it('runs the examples that leant on a deleted module', async (t) => {
    const project = await recorded(t, {
      'app/extra.py': '',
      'tests/test_imports.py': `import app.extra\n${TEST}`,
      'tests/test_sets.py': `import app\napp.SIZE = 1\n${TEST}`,
      'tests/test_shared.py': TEST,
      'tests/test_seen.py': TEST,
      'tests/test_leans.py': py`
        import app, os
        def test_import(): app.extra
        def test_effect(): app.SIZE
        def test_lazy(): import test_shared
        def test_probe(): assert os.path.exists("tests/test_see" + "n.py")
      `,
    });
    for (const name of ['imports', 'sets', 'shared', 'seen'])
      await assertCaught(project, { [`tests/test_${name}.py`]: null });
  });

  it('runs the examples for which an import now finds something else', async (t) => {
    const project = await recorded(t, {
      'tests/test_imports.py': py`
        import colorsys, importlib.metadata, importlib.util, pytest
        SPEC = importlib.util.find_spec("optional")
        NAMES = [one.name for one in importlib.metadata.distributions()]
        def test_early(): colorsys.rgb_to_hsv
        def test_spec(): assert not SPEC
        def test_metadata(): assert "added" not in NAMES
        def test_lazy(): from wave import Error
        def test_lazy_again(): from wave import Error
        def test_missing(): pytest.raises(ImportError, __import__, "app.missing")
        def test_missing_test(): pytest.raises(ImportError, __import__, "test_later")
      `,
    });
    for (const files of [
      { 'tests/colorsys.py': '' },
      { 'tests/optional.py': '' },
      { 'tests/added-1.dist-info/METADATA': 'Name: added\n' },
      { 'tests/wave.py': '' },
      { 'tests/unit/wave.py': '', 'tests/unit/test_c.py': TEST },
      { 'tests/test_later.py': TEST },
      { 'app/missing/data.txt': '' },
    ])
      await assertCaught(project, files);
  });

  it('runs the examples that depend on what a script or a plugin saw before the adapter came', async (t) => {
    const files = {
      'early.py': 'import glob\nFOUND = glob.glob("*.md")\n',
      'tests/test_early.py': py`
        import os, sys
        def test_it():
            assert os.environ.get("FOUND", "*.md") == "*.md"
            assert not getattr(sys.modules.get("early"), "FOUND", [])
      `,
    };
    const script = `FOUND=$(echo *.md) ${PYTHON} -m pytest -v`;
    for (const command of [
      ['sh', '-c', script],
      [PYTHON, '-m', 'pytest', '-v', '-p', 'early'],
    ]) {
      const project = Object.assign(new PythonProject(t, { ...FILES, ...files }), { command });
      await project.passes();
      await assertCaught(project, { 'README.md': '' });
    }
  });

  it('runs an example whose own pytest would find it', async (t) => {
    const project = await recorded(t, {
      'inner/check_a.py': 'def test_it():\n    pass\n',
      'tests/test_nests.py': py`
        import pytest
        def test_it():
            assert pytest.main(["inner", "-o", "python_files=check_*.py", "-qq"]) == 0
      `,
    });
    await assertCaught(project, { 'inner/check_b.py': 'def test_it():\n    assert False\n' });
  });

  const COUNTED = 'import app\ndef test_it():\n    assert len(app.FILES) == 3\n';
  const GLOB = 'import app, glob\napp.FILES = glob.glob("tests/test_*.py")\n';
  for (const [who, files] of Object.entries({
    'an example': {
      'tests/test_count.py': `def test_it():\n    exec(${JSON.stringify(GLOB + COUNTED)} + "test_it()", {})\n`,
    },
    'a conftest.py': { 'tests/conftest.py': GLOB },
    'a hook': {
      'tests/conftest.py': py`
        import app
        app.FILES = []
        def pytest_collect_file(file_path):
            app.FILES += [file_path] * file_path.match("test_*")
      `,
    },
  })) {
    it(`runs the examples that depend on the files which ${who} saw`, async (t) => {
      const project = await recorded(t, { 'tests/test_count.py': COUNTED, ...files });
      await assertCaught(project, { 'tests/test_c.py': TEST });
    });
  }
});
