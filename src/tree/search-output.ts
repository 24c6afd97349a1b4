/** Looks for texts in an output of any size, and in the archives within it. */
import { pipeline } from 'node:stream';
import { createGunzip, createZstdDecompress } from 'node:zlib';
import tar from 'tar-stream';
import { LIMITS } from '../decide/limits.ts';
import { type Chunks, eachInZip, peek, streamOf } from '../system/streams.ts';
import { transferDeadline, until } from '../system/time.ts';
import { compressionOf } from './portable-outputs.ts';

const TAR_BLOCK = 512;
const USUAL_RATIO = 5;
const MOST_DEPTH = 6;
const MOST_UNPACKED_BYTES = 4 * LIMITS.jobOutputBytes;

export class OutputSearch<Name extends string> {
  /** For each text that was found, the first output that had it. `unread` is one that could not be looked into. */
  readonly found: Partial<Record<Name | 'unread', string>> = {};
  readonly #wanted: (readonly [Name, Buffer])[];
  readonly #overlap: number;
  #room = MOST_UNPACKED_BYTES;

  constructor(texts: Readonly<Record<Name, readonly string[]>>) {
    this.#wanted = (Object.entries(texts) as [Name, string[]][]).flatMap(([name, spellings]) =>
      [...new Set(spellings)].flatMap((text) =>
        [Buffer.from(text), Buffer.from(text, 'utf16le')].map((bytes) => [name, bytes] as const),
      ),
    );
    this.#overlap = Math.max(1, ...this.#wanted.map(([, bytes]) => bytes.length));
  }

  lookAt(output: string, bytes: Buffer): void {
    for (const [name, text] of this.#wanted)
      if (this.found[name] === undefined && bytes.includes(text)) this.found[name] = output;
  }

  async *#watched(output: string, chunks: Chunks): AsyncGenerator<Buffer> {
    let tail: Buffer = Buffer.alloc(0);
    for await (const chunk of chunks) {
      if ((this.#room -= chunk.length) < 0) throw new Error('it unpacks to too much');
      const seam = Buffer.concat([tail, chunk.subarray(0, this.#overlap)]);
      this.lookAt(output, seam);
      this.lookAt(output, chunk);
      tail = (chunk.length < this.#overlap ? seam : chunk).subarray(-this.#overlap);
      yield chunk;
    }
  }

  async #search(output: string, chunks: Chunks, depth: number): Promise<void> {
    const { start, whole } = await peek(this.#watched(output, chunks), TAR_BLOCK);
    const within = (inner: Chunks): Promise<void> => this.#search(output, inner, depth + 1);
    const kind = start.toString('latin1', 257, 262) === 'ustar' ? 'tar' : compressionOf(start);
    const canOpen = depth < MOST_DEPTH;
    // A failure of the source destroys the last stream, and so reaches its reader.
    const ignore = (): void => undefined;
    if (canOpen && kind === 'zip') return eachInZip(whole, (_path, entry) => within(entry));
    if (canOpen && (kind === 'gzip' || kind === 'zstd'))
      return within(
        pipeline(streamOf(whole), kind === 'gzip' ? createGunzip() : createZstdDecompress(), ignore),
      );
    if (canOpen && kind === 'tar') {
      for await (const member of pipeline(streamOf(whole), tar.extract(), ignore)) await within(member);
      return;
    }
    if (kind !== undefined) this.found.unread ??= output;
    const rest = whole[Symbol.asyncIterator]();
    while (!(await rest.next()).done);
  }

  async lookInto(output: string, chunks: Chunks, size: number): Promise<void> {
    await until(transferDeadline(USUAL_RATIO * size), () => this.#search(output, chunks, 0)).catch(
      () => (this.found.unread ??= output),
    );
  }
}
