/** What is around every stored entry: four letters for its kind, a version, a checksum and Brotli. */
import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { LIMITS } from '../limits.ts';

export interface Format {
  readonly magic: string;
  readonly version: number;
  /** The first version that is read in the same way, if not this one. */
  readonly oldest?: number;
  /** Brotli's, from 0 to 11. */
  readonly quality?: number;
}

const CHECKSUM_START = 5;
const BODY_START = CHECKSUM_START + 16;

export class UnreadableEntry extends Error {}

export function check(condition: boolean): asserts condition {
  if (!condition) throw new UnreadableEntry('it is damaged');
}

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;

function checksum(body: Buffer): Buffer {
  return createHash('sha256')
    .update(body)
    .digest()
    .subarray(0, BODY_START - CHECKSUM_START);
}

export function seal({ magic, version, quality = 5 }: Format, plain: Buffer): Buffer {
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: quality,
    [constants.BROTLI_PARAM_SIZE_HINT]: plain.length,
  };
  const body = brotliCompressSync(plain, { params });
  return Buffer.concat([Buffer.from(magic), Buffer.of(version), checksum(body), body]);
}

/** Throws only UnreadableEntry, whatever the bytes and whatever `read` throws. */
export function unseal<T>(
  format: Format,
  entry: Buffer,
  read: (plain: Buffer) => T,
  limit: number = LIMITS.unpackedEntryBytes,
): T {
  if (entry.length === 0) throw new UnreadableEntry('it was cut short, is gone, or is over the size limit');
  check(entry.length > BODY_START && entry.toString('latin1', 0, format.magic.length) === format.magic);
  const version = entry.readUInt8(format.magic.length);
  if (version > format.version || version < (format.oldest ?? format.version))
    throw new UnreadableEntry(`its format, version ${version}, is unknown to this release`);
  const body = entry.subarray(BODY_START);
  check(checksum(body).equals(entry.subarray(CHECKSUM_START, BODY_START)));
  try {
    return read(brotliDecompressSync(body, { maxOutputLength: limit }));
  } catch {
    throw new UnreadableEntry('it is damaged');
  }
}

export interface Decoded<T> {
  readonly values: readonly T[];
  /** Why an entry was passed over, if one was. The next save to its slot replaces it. */
  readonly damage?: string;
}

export function decodeAll<T>(entries: readonly Buffer[], decode: (entry: Buffer) => T): Decoded<T> {
  let damage: string | undefined;
  const values = entries.flatMap((entry) => {
    try {
      return [decode(entry)];
    } catch (error) {
      if (!(error instanceof UnreadableEntry)) throw error;
      damage = error.message;
      return [];
    }
  });
  return { values, damage };
}
