/** Files and archives of any size, a piece at a time. */
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import unzip from 'unzip-stream';
import { DIGEST_LENGTH } from '../decide/digest.ts';

export type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

const CHUNK_BYTES = 1024 * 1024;

/** Follows links. */
export function* chunksOf(file: string | Buffer): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    const size = Math.min(CHUNK_BYTES, fstatSync(descriptor).size + 1);
    for (;;) {
      const chunk = Buffer.allocUnsafe(size);
      const read = readSync(descriptor, chunk);
      if (read === 0) return;
      yield chunk.subarray(0, read);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** What `digestOfBytes` gives for the whole. */
export async function digestOfChunks(chunks: Chunks): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex').slice(0, DIGEST_LENGTH);
}

/** At least `size` bytes of the start, if there are as many, and still the whole. */
export async function peek(
  chunks: Chunks,
  size: number,
): Promise<{ start: Buffer; whole: AsyncIterable<Buffer> }> {
  const rest = (async function* (): AsyncGenerator<Buffer> {
    yield* chunks;
  })();
  let start: Buffer = Buffer.alloc(0);
  while (start.length < size) {
    const next = await rest.next();
    if (next.done) break;
    start = start.length === 0 ? next.value : Buffer.concat([start, next.value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* rest;
  }
  return { start, whole: whole() };
}

export const streamOf = (chunks: Chunks): Readable => Readable.from(chunks, { objectMode: false });

const ZIP_END = Buffer.from('504b0506', 'hex');
/** Of the record that ends a zip, with its comment. */
const MOST_ZIP_END_BYTES = 22 + 0xffff;

/** Reads a zip as actions/download-artifact does. `visit` must read each entry to its end. */
export function eachInZip(
  chunks: Chunks,
  visit: (path: string, content: Chunks) => Promise<void>,
): Promise<void> {
  // The parser uses `new Buffer`, of which Node would warn in the job's log.
  process.noDeprecation = true;
  return new Promise((resolve, reject) => {
    let visited = Promise.resolve();
    const parser = unzip.Parse().on('error', reject);
    parser.on('data', (entry: Readable & { path: string }) => {
      entry.on('error', reject);
      visited = visited.then(() => visit(entry.path, entry));
      visited.catch(reject);
    });
    // The parser is never told of the end, at which it would loop for ever on a zip that is cut short.
    async function feed(): Promise<void> {
      let tail: Buffer = Buffer.alloc(0);
      for await (const chunk of chunks) {
        tail = Buffer.concat([tail, chunk.subarray(-MOST_ZIP_END_BYTES)]).subarray(-MOST_ZIP_END_BYTES);
        await new Promise((written) => parser.write(chunk, written));
      }
      if (!tail.includes(ZIP_END)) throw new Error('the zip is cut short');
      await setImmediate();
      await visited;
    }
    feed().then(resolve, reject);
  });
}
