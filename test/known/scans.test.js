import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { statReader } from '../../src/command/tracers/stats.ts';
import { USE } from '../../src/command/tracers/usage.ts';
import { SCANS } from '../../src/known/scans.ts';

const UNITTEST = { command: 'python3 -m unittest', start: '/w' };
const MYPY = { command: 'python -m mypy .', last: 'listed /w' };
const JEST = {
  command: 'node jest',
  earlier: [`/t/haste-map-${'0'.repeat(32)}-1`],
  later: ['/t/perf-cache-1'],
};
const GO = { command: 'go test ./...', later: ['/tmp/go-build1'] };
const CARGO = { command: '/bin/cargo test' };

/** For each row: its sign, stats that it waives, and near misses that must count. */
const CASES = {
  pytest: {
    sign: '/v/_pytest/main.py',
    waives: [
      { last: 'missed /w/README.md/conda-meta/history' },
      { path: 'test_a.py', before: 'missed /w/test_a.py/conda-meta/history', last: 'found /w/test_a.py' },
    ],
    counts: [
      { before: 'missed /w/README.md/conda-meta/history', last: 'found /w/README.md' },
      { path: 'test_a.py', before: 'found /w/test_a.py', last: 'found /w/test_a.py' },
      { last: 'missed /w/other/conda-meta/history' },
      { last: 'missed /w/README.md/bin' },
    ],
  },
  'pytest 8.0 to 8.2': {
    sign: '/v/pytest-8.1.1.dist-info/entry_points.txt',
    waives: [{ last: 'missed /w/README.md/bin' }],
    counts: [{ last: 'missed /w/bin' }],
  },
  unittest: {
    sign: '/lib/unittest/loader.py',
    waives: [UNITTEST, { ...UNITTEST, path: 't/a.txt', command: 'python -B -m unittest discover -s t -v' }],
    counts: [
      { ...UNITTEST, times: 2 },
      { ...UNITTEST, start: '' },
      { ...UNITTEST, path: 'data/a.txt' },
      { ...UNITTEST, command: 'python3 -m unittest test_a' },
      { ...UNITTEST, command: 'python3 -m unittest discover -s t' },
      { ...UNITTEST, command: 'python3 -m unittest discover -s . -t ..' },
    ],
  },
  mypy: {
    sign: '/v/mypy/main.py',
    waives: [MYPY],
    counts: [
      { ...MYPY, path: 'a.py' },
      { ...MYPY, path: 'script' },
      { ...MYPY, times: 2 },
      { ...MYPY, command: 'mypy README.md' },
      { ...MYPY, command: 'python check.py mypy' },
    ],
  },
  Jest: {
    sign: 'node_modules/jest-haste-map/index.js',
    waives: [JEST],
    counts: [
      { ...JEST, start: '/w' },
      { ...JEST, path: 'package.json' },
      { ...JEST, earlier: [] },
      { ...JEST, earlier: [...JEST.earlier, ...JEST.later], later: JEST.later },
      { ...JEST, later: [] },
      { ...JEST, command: 'node jest --findRelatedTests a.js' },
      { ...JEST, command: 'node jest -o' },
      { ...JEST, command: 'node jest --config {"haste":{}}' },
      { ...JEST, command: 'node other.js' },
    ],
  },
  'go build': {
    sign: '/go/bin/go',
    waives: [{ command: 'go vet ./...' }],
    counts: [{ command: 'go build', path: 'a.c' }, { command: 'go test' }],
  },
  'go test': {
    sign: '/go/bin/go',
    waives: [GO],
    counts: [
      { ...GO, path: 'a.go' },
      { ...GO, turn: 'again' },
      { ...GO, later: [] },
      { ...GO, command: '/tmp/a.test test' },
    ],
  },
  Bundler: {
    sign: '/lib/rubygems/specification_policy.rb',
    waives: [{ last: 'found /lib/rubygems/specification_policy.rb' }],
    counts: [{ last: 'found /lib/rubygems/specification.rb' }, { last: 'found /w/Gemfile' }],
  },
  Cargo: {
    sign: '/bin/cargo',
    waives: [
      { ...CARGO, last: 'missed /w/build.rs' },
      { ...CARGO, before: 'opened /w/Cargo.toml', last: 'found /w/build.rs' },
    ],
    counts: [
      { ...CARGO, before: 'found /w/Cargo.toml', last: 'found /w/build.rs' },
      { ...CARGO, last: 'found /w/Cargo.toml' },
      { ...CARGO, path: 'data', last: 'missed /w/build.rs' },
      { command: 'target/test', last: 'missed /w/build.rs' },
    ],
  },
};

/** `earlier` and `later` are paths that are used around the stat. */
function useOf(sign, { path = 'README.md', times = 1, earlier = [], later = [], ...stat }) {
  const { turn = 'first', before = '', last = '', start = '', command = 'x' } = stat;
  const occasion = [turn, before, last, start, ...command.split(' ')];
  const read = (text) => ({ text, uses: USE.read });
  const stats = Array(times).fill({
    text: path,
    uses: USE.stat,
    data: Buffer.from(`${occasion.join('\0')}\0`),
  });
  return statReader([read(sign), ...earlier.map(read), ...stats, ...later.map(read)], '/w')(path, occasion);
}

describe('the scans', () => {
  for (const { tool, why } of SCANS) {
    it(tool, () => {
      assert.ok(why && CASES[tool], 'it needs a reason and a case');
      const { sign, waives, counts } = CASES[tool];
      for (const stat of waives)
        assert.deepEqual(
          [useOf(sign, stat), useOf('/other', stat)],
          [USE.glance, USE.look],
          JSON.stringify(stat),
        );
      for (const stat of counts) assert.equal(useOf(sign, stat), USE.look, JSON.stringify(stat));
    });
  }
});
