import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Caches } from '../../src/command/facts/caches.ts';
import { CACHE_FOLDERS, NO_LIBRARIES } from '../../src/command/facts/known-tools.ts';
import { matcher } from '../../src/decide/selection.ts';
import { BUILD_TOOLS } from '../../src/known/build-tools.ts';
import { LANGUAGES } from '../../src/known/languages.ts';
import { LABELS, pinnedMachine } from '../../src/known/machines.ts';
import { PACKAGE_MANAGERS } from '../../src/known/package-managers.ts';
import { mayReadWorkTree, SERVICES, SYSTEM_FILES } from '../../src/known/system.ts';
import { TEST_RUNNERS } from '../../src/known/test-runners.ts';
import { Laptop, sh } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';

/** A test for each row, which fails if the row has no case or gives no reason. */
function table(title, rows, cases, check) {
  describe(title, () => {
    for (const row of rows) {
      it(row.tool, () => {
        assert.ok(row.why && cases[row.tool], 'it needs a reason and a case');
        check(cases[row.tool], row);
      });
    }
  });
}

function cachesOf(paths, ...words) {
  const accesses = paths.map((path) => ({ path, found: { mode: 0o100644 } }));
  return new Caches({ accesses, outside: [], programs: [], words, outlined: false }, '/nowhere');
}

const isLibrary = (path) => !NO_LIBRARIES.some((files) => files.test(path));

/** A case has an example for each field of its row, and `counts`: a neighbour that the row must not leave out. */
function checkTool(
  { sign, folders, cache, lastRun, asksForLastRun, variables, noLibraries, counts = 'a' },
  row,
) {
  const examples = { sign, folders, cache, lastRun, asksForLastRun, variables, noLibraries };
  for (const [field, example] of Object.entries(examples))
    assert.equal(field in row, example !== undefined, field);
  const ran = cachesOf(sign ? [sign] : []);
  for (const file of [cache, lastRun].filter(Boolean))
    assert.deepEqual([ran.isLeftOut(file), cachesOf([file]).isLeftOut(file)], [true, false], file);
  if (asksForLastRun) {
    const asked = cachesOf([sign], asksForLastRun);
    assert.deepEqual(
      [ran.remembering, asked.remembering, asked.isLeftOut(lastRun ?? '')],
      [false, true, false],
    );
  }
  if (variables)
    assert.deepEqual([ran.variables().includes(variables), cachesOf([]).variables()], [true, []]);
  if (folders) assert.ok(matcher(CACHE_FOLDERS)(folders));
  if (noLibraries) assert.ok(!isLibrary(noLibraries));
  assert.ok(!ran.isLeftOut(counts) && isLibrary(counts), counts);
}

table(
  'the test runners',
  TEST_RUNNERS,
  {
    pytest: {
      sign: 'v/_pytest/main.py',
      folders: '.pytest_cache',
      cache: '.pytest_cache/README.md',
      lastRun: '.pytest_cache/v/cache/lastfailed',
      asksForLastRun: 'pytest\0--lf\0',
      variables: 'PYTEST_PLUGINS',
      noLibraries: '/tmp/pytest-of-me/pytest-3',
      counts: '.pytest_cache/v/mine/answer',
    },
    RSpec: {
      sign: 'gems/rspec-core-3.13.0/lib/rspec/core.rb',
      asksForLastRun: 'rspec\0-n\0',
      variables: 'SPEC_OPTS',
      counts: 'spec/examples.txt',
    },
    "Rake's test task": { sign: 'gems/rake-13.0.6/lib/rake/testtask.rb', variables: 'TEST' },
    "Minitest's test task": { sign: 'gems/minitest-5.17.0/lib/minitest/test_task.rb', variables: 'N' },
    Rails: { sign: 'gems/railties-7.1.0/lib/rails/test_unit/runner.rb', variables: 'DEFAULT_TEST' },
    'go test': { sign: '/usr/local/go/bin/go', variables: 'GOFLAGS' },
    Mocha: { sign: 'node_modules/mocha/lib/mocha.js', variables: 'MOCHA_OPTIONS' },
    Maven: { sign: '/opt/maven/lib/maven-core-3.9.9.jar', variables: 'MAVEN_ARGS' },
    Jest: {
      sign: 'node_modules/jest-cli/bin/jest.js',
      lastRun: '/tmp/jest_0/perf-cache-1',
      asksForLastRun: 'jest\0--onlyFailures\0',
      counts: 'jest.config.js',
    },
    Vitest: {
      sign: 'node_modules/vitest/vitest.mjs',
      folders: 'node_modules/.vitest-cache',
      cache: 'node_modules/.vitest-cache/_metadata.json',
      lastRun: 'node_modules/.vite/vitest/results.json',
      asksForLastRun: 'vitest\0--lastFailed\0',
      noLibraries: '/home/me/.local/share/vitest/.vitest-secret-token',
      counts: 'node_modules/.vite/deps/a.js',
    },
  },
  checkTool,
);

table(
  'the package managers',
  PACKAGE_MANAGERS,
  {
    npm: { noLibraries: '/home/me/.npm/_cacache/index-v5', counts: '/home/me/.npm/_npx/1/index.js' },
    pip: { noLibraries: '/home/me/.cache/pip/http', counts: '/home/me/.config/pip/pip.conf' },
    Go: { noLibraries: '/home/me/.cache/go-build/00', counts: '/home/me/go/pkg/mod/a@v1/a.go' },
    Cargo: { noLibraries: '/home/me/.cargo/.package-cache', counts: '/home/me/.cargo/config.toml' },
  },
  checkTool,
);

const inModules = (tool, sign) => ({
  sign: `node_modules/${sign}`,
  cache: `node_modules/.cache/${tool}/1`,
  counts: 'node_modules/.cache/mine/1',
});

table(
  'the build tools',
  BUILD_TOOLS,
  {
    Python: {
      sign: '/usr/bin/python3',
      folders: 'a/__pycache__',
      cache: '__pycache__/a.pyc.123',
      counts: '__pycache__/data',
    },
    mypy: {
      sign: 'v/mypy/main.py',
      folders: '.mypy_cache',
      cache: '.mypy_cache/3.12/a.json',
      counts: 'mypy.ini',
    },
    Ruff: { sign: 'v/bin/ruff', folders: '.ruff_cache', cache: '.ruff_cache/1', counts: 'ruff.toml' },
    'babel-loader': { ...inModules('babel-loader', 'babel-loader/index.js'), folders: 'node_modules/.cache' },
    jiti: inModules('jiti', 'jiti/index.js'),
    webpack: inModules('webpack', 'webpack/lib/index.js'),
    Bootsnap: {
      sign: 'gems/bootsnap-1.18/lib/bootsnap.rb',
      folders: 'tmp/cache/bootsnap',
      cache: 'tmp/cache/bootsnap/1',
      counts: 'tmp/cache/mine',
    },
    Vite: {
      sign: 'node_modules/vite/index.js',
      folders: 'node_modules/.vite',
      cache: 'node_modules/.vite-temp/1.mjs',
      counts: 'node_modules/.vite/deps/a.js',
    },
    ESLint: { folders: '.eslintcache', counts: '.eslintcache' },
    'ccache and sccache': { noLibraries: '/home/me/.ccache/0', counts: '/etc/ccache.conf' },
    Node: { noLibraries: '/tmp/node-compile-cache/1', counts: '/usr/lib/node_modules/a/index.js' },
    Fontconfig: { noLibraries: '/home/me/.cache/fontconfig/1', counts: '/usr/share/fonts/a.ttf' },
    Java: { noLibraries: '/tmp/hsperfdata_me/42', counts: '/home/me/.m2/a.jar' },
  },
  checkTool,
);

table(
  "the system's files",
  SYSTEM_FILES,
  {
    'the system': ['/etc/hostname', '/etc/ssl/openssl.cnf'],
    'the runner': ['/t/_runner_file_commands/set_env_1', '/t/venv/a.py'],
    credentials: ['/home/me/.aws/credentials', '/home/me/.bashrc'],
    'diff-tracer': ['/home/me/.cache/diff-tracer/traces', '/home/me/.cache/other'],
  },
  (paths) => assert.deepEqual(paths.map(isLibrary), [false, true]),
);

table(
  'the services',
  SERVICES,
  {
    'databases and queues': ['port 5432', 'port 8080'],
    'name lookups and logs': ['/run/nscd/socket', '/run/docker.sock'],
    'displays and sound': ['/tmp/.X11-unix/X0', '/tmp/watchman/sock'],
  },
  (addresses) => assert.deepEqual(addresses.map(mayReadWorkTree), [false, true]),
);

describe('the languages', { skip: !IS_LINUX }, () => {
  it('each run a command when one of their variables changes', async (t) => {
    const laptop = new Laptop(t);
    await laptop.ok(sh('true'));
    assert.ok(LANGUAGES.every(({ why }) => why));
    const names = LANGUAGES.flatMap(({ searchPaths, loaders }) => [...searchPaths, ...loaders]);
    const env = Object.fromEntries(names.map((name) => [name, ' ']));
    const { out } = await laptop.ok(sh('true', '--list', '--format', 'json'), { env });
    assert.deepEqual(
      JSON.parse(out)[0]
        .changes.map((change) => /variable (\w+)/.exec(change)[1])
        .sort(),
      names.sort(),
    );
  });
});

describe('the hosted machines', () => {
  const cases = {
    'ubuntu-24.04': 'Linux X64 ubuntu24',
    'ubuntu-24.04-arm': 'Linux ARM64 ubuntu24-arm64',
    'macos-15-intel': 'macOS X64 macos15',
    'macos-15': 'macOS ARM64 macos15',
    'windows-2025': 'Windows X64 win25-vs2026,win25',
    'windows-11-arm': 'Windows ARM64 win11-vs2026-arm64,win11-arm64',
    'ubuntu-latest': '',
  };
  it('each have a reason and a case', () => {
    for (const { why, pattern } of LABELS)
      assert.ok(why && Object.keys(cases).some((label) => pattern.test(label)), String(pattern));
  });
  for (const [label, expected] of Object.entries(cases))
    it(label, () => assert.equal(Object.values(pinnedMachine(label) ?? {}).join(' '), expected));
});
