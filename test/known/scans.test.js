import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { statReader } from '../../src/command/tracers/stats.ts';
import { USE } from '../../src/command/tracers/usage.ts';
import { SCANS } from '../../src/known/scans.ts';

const UNITTEST = { command: 'python3 -m unittest', start: '/w' };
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

function useOf(sign, { path = 'README.md', before = '', last = '', start = '', command = 'x', times = 1 }) {
  const accesses = [{ text: sign, uses: USE.read }, ...Array(times).fill({ text: path, uses: USE.stat })];
  return statReader(accesses, '/w')(path, ['first', before, last, start, ...command.split(' ')]);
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
