import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { brotliDecompressSync } from 'node:zlib';
import { traceOfRun } from '../../src/decide/add-trace.ts';
import { fingerprintOf } from '../../src/decide/fingerprint.ts';
import { decodeJobTraces, encodeJobTraces } from '../../src/decide/formats/job.ts';
import { jobAtCommit, traceOf } from '../../src/decide/job-trace.ts';
import { jobVerdict } from '../../src/decide/job-verdict.ts';
import { MOST_MISSING } from '../../src/decide/shape/lookups.ts';
import { selectionOf } from '../../src/decide/selection.ts';
import { changesSince } from '../../src/decide/shape/changes.ts';
import { explain } from '../../src/messages/job.ts';

const RUN = { id: 7, number: 3, attempt: 1, time: 1000, duration: 5 };
const CLOCK = { now: 1000, maxAge: 1000 };
const [FILE, PROGRAM, LINK, SUBMODULE] = ['100644', '100755', '120000', '160000'];
const TREE = {
  'd/a': [FILE],
  'd/e/a': [FILE],
  'docs/a': [FILE],
  link: [LINK],
  read: [FILE],
  sub: [SUBMODULE],
};

/** Each change is a mode and perhaps a content, or null. */
function commitOf(changes = {}, globs = {}) {
  const entries = Object.entries({ ...TREE, ...changes })
    .filter(([, entry]) => entry)
    .map(([path, [mode, text = 'x']]) => ({
      path,
      mode,
      id: createHash('sha1').update(`blob ${text.length}\0${text}`).digest('hex'),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  return jobAtCommit(
    { commit: 'c'.repeat(40), entries },
    fingerprintOf({}),
    selectionOf({ include: [], ignore: [], ...globs }),
  );
}

function usageOf({ tree }, { looked = [], listed = [] }) {
  const byStep = (paths) => new Map(paths.map((path) => [path, '"test"']));
  const files = new Map([[tree.entries.findIndex(({ path }) => path === 'read'), 'read by "test"']]);
  return { complete: true, files, lookups: { looked: byStep(looked), listed: byStep(listed) } };
}

function entryOf(lookups, globs) {
  const current = commitOf({}, globs);
  return encodeJobTraces([traceOf(current, usageOf(current, lookups), 'passed', RUN)]);
}

const verdictOf = (entry, changes, globs) =>
  jobVerdict(decodeJobTraces(entry), commitOf(changes, globs), CLOCK);
const manyNames = (count) => Array.from({ length: count }, (_, n) => `d/name-${n}`);

describe('a trace with lookups', () => {
  // What the job did, a change that runs it, one that does not, and the settings.
  const CASES = {
    'a file that it found': [
      { looked: ['d/a'] },
      { 'd/a': [FILE, ''] },
      { 'd/a': [FILE, 'y'], 'd/b': [FILE] },
    ],
    'the mode of a file that it read': [{}, { read: [PROGRAM] }, { 'd/a': [PROGRAM], new: [FILE] }],
    'a folder that it found': [{ looked: ['d/e'] }, { 'd/e/a': null }, { 'd/e/a': null, 'd/e/b': [FILE] }],
    'a name that it missed': [{ looked: ['d/b'] }, { 'd/b/deep': [FILE] }, { 'd/c': [FILE], b: [FILE] }],
    'that name in another case': [{ looked: ['d/b'] }, { 'd/B': [FILE] }, { 'd/a': null }],
    'a missed name with a twin': [{ looked: ['d/A'] }, { 'd/A': [FILE] }, { 'd/b': [FILE] }],
    'the folder of a missed name': [{ looked: ['d/e/b'] }, { 'd/e/a': null, 'd/e': [LINK] }, { 'd/a': null }],
    'a path beyond a file': [{ looked: ['d/a/b'] }, { 'd/a': null, 'd/a/b': [FILE] }, { 'd/b': [FILE] }],
    'a link': [{ looked: ['link'] }, { link: [LINK, 'y'] }, { sub: [SUBMODULE, 'y'] }],
    'a path in a submodule': [{ listed: ['sub/src'] }, { sub: [SUBMODULE, 'y'] }, { link: null }],
    'the names in a listing': [{ listed: ['d'] }, { 'd/f/a': [FILE] }, { 'd/e/b': [FILE], 'd/a': [PROGRAM] }],
    'the kinds in a listing': [{ listed: [''] }, { link: [FILE] }, { link: [LINK, 'y'] }],
    'a folder with too many misses': [
      { looked: manyNames(MOST_MISSING + 1) },
      { 'd/b': [FILE] },
      { 'd/e/b': [FILE] },
    ],
    'a new .gitattributes': [{}, { 'docs/.gitattributes': [FILE] }, { 'docs/.gitignore': [FILE] }],
    'a new included file': [{}, { 'docs/b': [FILE] }, { 'd/b': [FILE] }, { include: ['docs'] }],
    'what is not ignored': [
      { listed: ['d'] },
      { 'd/b': [FILE] },
      { 'd/b.md': [FILE], 'd/f/a.md': [FILE] },
      { ignore: ['**/*.md'] },
    ],
  };
  for (const [name, [lookups, runs, skips, globs]] of Object.entries(CASES)) {
    it(`holds ${name}, and names the change`, () => {
      const entry = entryOf(lookups, globs);
      assert.equal(verdictOf(entry, skips, globs).reason, 'unchanged');
      const { reason, trace } = verdictOf(entry, runs, globs);
      assert.equal(reason, 'tree-changed');
      const named = changesSince(trace, commitOf().tree, commitOf({ 'docs/a': null, ...runs }, globs));
      const expected = [
        ...Object.keys(runs),
        ...(globs?.include || lookups.listed?.includes('') ? ['docs/a'] : []),
      ];
      assert.deepEqual(named.map(({ path }) => path).sort(), expected.sort());
    });
  }

  it('stores no name that was missed', () => {
    const entry = entryOf({ looked: ['d/hunter2/more'], listed: ['hunter2'] });
    assert.doesNotMatch(brotliDecompressSync(entry.subarray(21)).toString('latin1'), /hunter2|more/);
  });

  it('keeps what an earlier pass on the same files looked at, be that the whole shape', () => {
    const current = commitOf();
    const after = (usage, earlier) => traceOfRun({ passed: true, usage, run: RUN }, earlier, current, CLOCK);
    const reasonAt = (trace, path) => jobVerdict([trace], commitOf({ [path]: [FILE] }), CLOCK).reason;
    const [first, second] = [{ looked: ['x'] }, { listed: ['docs'] }].map((one) => usageOf(current, one));
    const both = after(second, [after(first, [])]);
    assert.deepEqual(
      ['x', 'docs/b', 'y'].map((path) => reasonAt(both, path)),
      ['tree-changed', 'tree-changed', 'unchanged'],
    );
    const blind = { ...first, lookups: undefined };
    assert.equal(reasonAt(after(second, [after(blind, [])]), 'y'), 'tree-changed');
    assert.equal(reasonAt(after(blind, [both]), 'y'), 'tree-changed');
  });

  it('says why the whole shape counts, even if that is for an earlier pass', () => {
    const current = commitOf();
    const after = (usage, earlier) => traceOfRun({ passed: true, usage, run: RUN }, earlier, current, CLOCK);
    const said = (trace) => explain(verdictOf(encodeJobTraces([trace]), { y: [FILE] }));
    const seen = usageOf(current, {});
    const lost = after({ ...seen, lookups: undefined, whyNoLookups: 'the checkout is sparse' }, []);
    const blind = after({ ...seen, lookups: undefined }, []);
    for (const trace of [lost, after(seen, [lost])])
      assert.match(said(trace), /lookups could not be used.*: the checkout is sparse\./);
    assert.doesNotMatch(said(blind), /lookups/);
    assert.match(said(after(seen, [blind])), /: run 3, on the same files, had none\./);
  });

  it('is flaky where a pass holds and the job fails, but not once a missed file has come', () => {
    const resultAt = (current, passed) => ({ passed, usage: usageOf(current, { looked: ['x'] }), run: RUN });
    const [first, unrelated, fixed] = [{}, { y: [FILE] }, { x: [FILE] }].map((changes) => commitOf(changes));
    const [pass, failure] = [true, false].map((passed) =>
      traceOfRun(resultAt(first, passed), [], first, CLOCK),
    );
    const mark = traceOfRun(resultAt(unrelated, false), [pass], unrelated, CLOCK);
    assert.equal(jobVerdict([mark, pass], commitOf({ z: [FILE] }), CLOCK).reason, 'flaky');
    assert.equal(traceOfRun(resultAt(fixed, true), [failure], fixed, CLOCK).outcome, 'passed');
  });

  it('opens from an entry of version 2, and names the path and the step by itself', () => {
    const entry = readFileSync(new URL('../fixtures/entry-v2.bin', import.meta.url));
    assert.equal(entry.toString('latin1', 0, 5), 'DTRC\x02');
    assert.equal(verdictOf(entry, { new: [FILE] }).reason, 'unchanged');
    for (const [changes, sentence] of [
      [{ 'docs/x': [FILE] }, 'docs/x was added since run 3 (looked for by "test")'],
      [{ link: null }, 'link was deleted since run 3 (looked at by "test")'],
      [{ 'd/b': [FILE] }, 'd gained or lost a file since run 3 (in a folder listed by "test")'],
    ])
      assert.equal(explain(verdictOf(entry, changes)), sentence);
  });
});
