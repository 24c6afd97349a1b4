import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { UnreadableEntry } from '../../../src/decide/formats/envelope.ts';
import { decodeIndex, decodePiece, encodeIndex } from '../../../src/decide/formats/job-outputs.ts';
import { digestOfBytes } from '../../../src/decide/digest.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/outputs-${name}.bin`, import.meta.url));
const FILE = {
  base: 'checkout',
  path: 'out/key',
  kind: 'file',
  size: 4,
  digest: digestOfBytes('one\n'),
  mode: 0o600,
};

describe("a job's stored outputs", () => {
  it('open in version 1', () => {
    assert.deepEqual(decodeIndex(fixture('v1')), {
      files: [FILE],
      removed: ['out/old'],
      pieces: [],
      contents: [Buffer.from('one\n')],
    });
  });

  it('open in version 2', () => {
    const piece = fixture('v2-piece');
    assert.deepEqual(decodeIndex(fixture('v2')), {
      files: [FILE],
      removed: ['out/old'],
      pieces: [digestOfBytes(piece)],
    });
    assert.equal(decodePiece(piece).toString(), 'one\n');
  });

  it('are refused with an unknown base, a path that is no bytes, or a size over the limit', () => {
    for (const change of [{ base: 'etc' }, { path: 'a\u012fb' }, { size: 2 ** 32 }]) {
      const entry = encodeIndex({ files: [{ ...FILE, ...change }], removed: [], pieces: [] });
      assert.throws(() => decodeIndex(entry), UnreadableEntry);
    }
  });
});
