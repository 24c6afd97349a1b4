import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync, zstdCompressSync } from 'node:zlib';
import { zipSync } from 'fflate';
import tar from 'tar-stream';
import { buffer } from 'node:stream/consumers';
import { OutputSearch } from '../../src/tree/search-output.ts';

const PATH = '/home/runner/work/app';
const zip = (bytes) =>
  Buffer.from(zipSync({ 'folder/': new Uint8Array(), first: new Uint8Array(9), inner: bytes }));
function tarOf(bytes) {
  const pack = tar.pack();
  pack.entry({ name: 'first' }, 'words');
  pack.entry({ name: 'inner' }, bytes);
  pack.finalize();
  return buffer(pack);
}

async function found(bytes) {
  const search = new OutputSearch({ path: [PATH] });
  const chunks = Array.from({ length: Math.ceil(bytes.length / 7) }, (_, at) =>
    bytes.subarray(at * 7, at * 7 + 7),
  );
  await search.lookInto('output', chunks, bytes.length);
  return Object.keys(search.found);
}

describe('the search of an output', () => {
  for (const [name, pack] of Object.entries({
    'a plain file': (bytes) => bytes,
    zstd: (bytes) => zstdCompressSync(bytes),
    'a jar in a jar': (bytes) => zip(zip(bytes)),
    'a wheel in a tarball': async (bytes) => gzipSync(await tarOf(zip(bytes))),
  })) {
    it(`sees into ${name}`, async () => {
      const around = (text) => Buffer.from(`${'x'.repeat(999)}${text}y`);
      assert.deepEqual(await found(await pack(around(PATH))), ['path']);
      assert.deepEqual(await found(await pack(around('/elsewhere'))), []);
    });
  }

  it('says so if it cannot', async () => {
    const text = Buffer.from('words'.repeat(99));
    const xz = Buffer.from('fd377a585a0000', 'hex');
    for (const bytes of [
      xz,
      zip(xz),
      gzipSync(text).subarray(0, 20),
      zip(text).subarray(0, 140),
      (await tarOf(text)).subarray(0, 1600),
    ])
      assert.deepEqual(await found(bytes), ['unread']);
  });
});
