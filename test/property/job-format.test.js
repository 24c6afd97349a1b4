import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { brotliDecompressSync } from 'node:zlib';
import fc from 'fast-check';
import { fingerprintOf } from '../../src/decide/fingerprint.ts';
import { UnreadableEntry } from '../../src/decide/formats/envelope.ts';
import { decodeJobTraces, encodeJobTraces } from '../../src/decide/formats/job.ts';
import { selectionOf } from '../../src/decide/selection.ts';
import { jobAtCommit, traceOf } from '../../src/decide/job-trace.ts';
import { jobVerdict } from '../../src/decide/job-verdict.ts';
import { verdictSummary } from '../../src/messages/summary.ts';
import { sealed } from '../rig/entries.js';

const PARAMETERS = { seed: Number(process.env.SEED ?? 1), numRuns: 300 };
const RUN = { id: 7, number: 3, attempt: 1, time: 1000, duration: 5 };
const idOf = (text) => createHash('sha1').update(text).digest('hex');

function subjectFor(files) {
  const entries = Object.entries(files).map(([path, content]) => ({
    path,
    mode: '100644',
    id: idOf(`${path}${content}`),
  }));
  entries.sort((a, b) => (a.path < b.path ? -1 : 1));
  return jobAtCommit(
    { commit: idOf('commit'), entries },
    fingerprintOf({ job: 1 }),
    selectionOf({ include: [], ignore: [] }),
  );
}

const byte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
const path = fc.oneof(fc.constantFrom('a', 'a/b', 'c'), fc.string({ unit: byte, minLength: 1 }));
const bySteps = fc
  .array(fc.tuple(fc.oneof(path, fc.constant('')), fc.string()))
  .map((pairs) => new Map(pairs));
const trace = fc
  .record({
    files: fc.dictionary(path, fc.nat(3)),
    readers: fc.array(fc.option(fc.string({ unit: 'binary' }))),
    outcome: fc.constantFrom('passed', 'failed', 'flaky'),
    gitReader: fc.option(fc.string(), { nil: undefined }),
    lookups: fc.option(fc.record({ looked: bySteps, listed: bySteps }), { nil: undefined }),
  })
  .map(({ files, readers, outcome, gitReader, lookups }) => {
    const used = new Map(
      readers.flatMap((reader, position) => (reader === null ? [] : [[position, reader]])),
    );
    return traceOf(subjectFor(files), { complete: true, files: used, gitReader, lookups }, outcome, RUN);
  });
const traces = fc.array(trace, { minLength: 1, maxLength: 10 });
const flips = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })), { minLength: 1, maxLength: 3 });

function flipped(bytes, changes) {
  const copy = Buffer.from(bytes);
  for (const [at, bits] of changes) copy[at % copy.length] ^= bits;
  return copy;
}

describe('the trace format', () => {
  it('gives back what it was given', () => {
    fc.assert(
      fc.property(traces, (given) => assert.deepEqual(decodeJobTraces(encodeJobTraces(given)), given)),
      PARAMETERS,
    );
  });

  it('rejects an entry that is cut short or altered', () => {
    const property = fc.property(traces, flips, (given, changes) => {
      const entry = encodeJobTraces(given);
      assert.throws(() => decodeJobTraces(entry.subarray(0, changes[0][0] % entry.length)), UnreadableEntry);
      assert.throws(() => decodeJobTraces(flipped(entry, changes.slice(0, 1))), UnreadableEntry);
    });
    fc.assert(property, PARAMETERS);
  });

  it('rejects, or can safely use, an altered entry whose checksum is right', () => {
    const property = fc.property(traces, flips, (given, changes) => {
      const entry = sealed(flipped(brotliDecompressSync(encodeJobTraces(given).subarray(21)), changes));
      try {
        const verdict = jobVerdict(decodeJobTraces(entry), subjectFor({ a: 0, c: 9 }), {
          now: 1000,
          maxAge: 1000,
        });
        assert.match(verdictSummary(verdict, 'url'), /^<h3>/);
      } catch (error) {
        assert.ok(error instanceof UnreadableEntry, error);
      }
    });
    fc.assert(property, PARAMETERS);
  });

  it('lets the full digest jobVerdict where a hint stays the same', () => {
    const recorded = traceOf(
      subjectFor({ a: 0 }),
      { complete: true, files: new Map([[0, 'read']]) },
      'passed',
      RUN,
    );
    let twin = 1;
    while (idOf(`a${twin}`).slice(0, 4) !== idOf('a0').slice(0, 4)) twin++;
    assert.equal(
      jobVerdict([recorded], subjectFor({ a: twin }), { now: 1000, maxAge: 1 }).reason,
      'files-changed',
    );
  });

  it('still opens an entry of version 1', () => {
    const entry = readFileSync(new URL('../fixtures/entry-v1.bin', import.meta.url));
    const verdictFor = (files) =>
      jobVerdict(decodeJobTraces(entry), subjectFor(files), { now: 1000, maxAge: 1 });
    assert.equal(verdictFor({ a: 0, b: 1 }).reason, 'unchanged');
    assert.deepEqual(verdictFor({ a: 1, b: 0 }).changes, [
      { path: 'a', how: 'changed', reader: 'read by "test"' },
    ]);
  });
});
