import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop, named, scripts, SERIAL, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

const PATH = `${dirname(process.execPath)}:${process.env.PATH}`;
const answer = (script) =>
  spawnSync('sh', ['-c', script], { env: { ...process.env, PATH }, encoding: 'utf8' });
const PYTHON = answer('python3 -c "import sys; print(sys.executable)"').stdout.trim();

const CRATE = {
  'Cargo.toml': '[package]\nname = "a"\nversion = "0.1.0"\nedition = "2021"\n',
  'src/lib.rs': '',
};
const CARGO = { needs: 'cargo -V', command: 'cargo test --offline --lib' };
const inPython = (statement) => `import os, unittest
class T(unittest.TestCase):
    def test_it(self):
        ${statement}
`;

/** After an untraced run has warmed the caches, an edit to each of `skips` skips, and one to each of `runs` runs. */
const TOOLS = {
  pytest: {
    needs: `${PYTHON} -c 'import pytest; assert pytest.version_tuple >= (8, 4)'`,
    command: `${PYTHON} -m pytest -q t/test_a.py`,
    files: {
      'lib.py': '',
      't/conftest.py':
        'def pytest_collect_file(file_path):\n    file_path.suffix == ".case" and file_path.stat()\n',
      't/test_a.py': `import lib\n${inPython('os.path.getsize("t/z.data")')}`,
      't/test_b.py': '',
    },
    skips: ['README.md', 't/test_b.py'],
    runs: ['lib.py', 't/test_a.py', 't/z.data', 't/a.case'],
  },
  unittest: {
    needs: `${PYTHON} -V`,
    command: `${PYTHON} -m unittest`,
    files: { 'lib.py': '', 'test_a.py': `import lib\n${inPython('os.stat("a.data"), os.stat("d/b.data")')}` },
    skips: ['README.md', 'unused.py'],
    runs: ['lib.py', 'test_a.py', 'a.data', 'd/b.data'],
  },
  mypy: {
    needs: `${PYTHON} -m mypy -V`,
    command: `${PYTHON} -m mypy .`,
    skips: ['README.md', 'docs/guide.rst'],
    runs: ['a.py'],
  },
  Jest: {
    needs: 'jest --version',
    command: 'jest --no-watchman --cacheDirectory ~/jest_cache a.test.js',
    files: {
      'package.json': '{}',
      'a.test.js': `const fs = require('fs'); require('./lib');
        test('a', async () => { fs.statSync('a.json'); await fs.promises.lstat('b.data'); });`,
      'a.json': '1',
    },
    skips: ['README.md', 'b.test.js'],
    runs: ['lib.js', 'a.json', 'b.data'],
  },
  'Jest, with a preset that names modules by their content': {
    needs: 'jest --version',
    command: 'jest --no-watchman --cacheDirectory ~/jest_cache a.test.js',
    files: {
      'package.json': '{"jest": {"preset": "./preset/jest-preset.json"}}',
      'preset/jest-preset.json': '{"haste": {"hasteImplModulePath": "<rootDir>/names.js"}}',
      'names.js':
        "exports.getHasteName = (file) => /@name (\\w+)/.exec(require('fs').readFileSync(file))?.[1];",
      'a.test.js': "test('a', () => {});",
    },
    runs: ['other.js'],
  },
  Vitest: {
    needs: 'vitest --version',
    command: 'vitest run --globals a.test.js',
    files: {
      'package.json': '{"type": "module"}',
      'node_modules/keep': '',
      'a.test.js': "import fs from 'fs'; import './lib.js'; test('a', () => { fs.statSync('a.data'); });",
      'b.test.js': "test('b', () => {});",
    },
    between: 'vitest run --globals b.test.js',
    skips: ['README.md', 'b.test.js'],
    runs: ['lib.js', 'a.data'],
  },
  Go: {
    needs: 'go version',
    command: 'go build ./... && go test ./...',
    files: {
      'go.mod': 'module a\ngo 1.18\n',
      'a.go': 'package a\nimport _ "embed"\n//go:embed page.html\nvar Page string\n',
      'a_test.go': 'package a\nimport ("os"; "testing")\nfunc TestA(*testing.T) { os.Stat("a.data") }\n',
    },
    skips: ['README.md'],
    runs: ['a.go', 'a.data', 'page.html'],
  },
  Cargo: { ...CARGO, files: CRATE, skips: ['README.md'], runs: ['src/lib.rs'] },
  'Cargo with a README in its code': {
    ...CARGO,
    files: { ...CRATE, 'src/lib.rs': '#![doc = include_str!("../README.md")]' },
    runs: ['README.md'],
  },
  'Cargo with a build script that may use any file': {
    ...CARGO,
    files: { ...CRATE, 'build.rs': 'fn main() {}' },
    runs: ['README.md'],
  },
};

describe('a stat', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const [tool, { needs, command, files, between = '', skips = [], runs }] of Object.entries(TOOLS)) {
    const skip = answer(needs).status !== 0 && `needs ${needs}`;
    it(`counts only where it may decide, under ${tool}`, { skip }, async (t) => {
      const empty = Object.fromEntries([...skips, ...runs].map((file) => [file, '']));
      const laptop = new Laptop(t, { ...empty, ...files }, {});
      Object.assign(laptop.env, {
        PATH,
        PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1',
        RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
        GOCACHE: answer('go env GOCACHE').stdout.trim(),
        GOFLAGS: '-buildvcs=false',
        GOPROXY: 'off',
      });
      // Go caches nothing that rests on a file of the last seconds.
      laptop.sh(`git ls-files -z | xargs -0 touch -d -1hour; (${command}) 2>&1`);
      await laptop.ok(sh(command));
      await laptop.skipsAfter(sh(command), `(${between || ':'}) 2>&1`);
      for (const file of skips) await laptop.skipsAfter(sh(command), `echo >> ${file}`);
      for (const file of runs) {
        laptop.sh(`echo >> ${file}`);
        assert.deepEqual(await laptop.reasons(sh(command)), { null: 'files-changed' }, file);
        laptop.sh(`truncate -s -1 ${file}`);
        assert.deepEqual(await laptop.reasons(sh(command)), { null: 'unchanged' }, file);
      }
    });
  }

  it('is not needed to learn that a file is there, and then only its kind counts', async (t) => {
    const laptop = new Laptop(t, {
      file: '1',
      ...scripts({
        access: 'test -r file',
        beneath: 'test -e file/x; true',
        type: 'stat -c %a file',
        size: 'stat -c %s file',
        time: 'test file -nt t; true',
      }),
    });
    await laptop.ok(SERIAL);
    laptop.write({ file: '22' });
    assert.deepEqual(await laptop.toRun(SERIAL), named('size', 'time'));
    for (const change of ['chmod +x file', 'rm file', 'mkdir file']) {
      laptop.sh(change);
      assert.deepEqual(
        await laptop.toRun(SERIAL),
        named('access', 'beneath', 'type', 'size', 'time'),
        change,
      );
    }
  });
});
