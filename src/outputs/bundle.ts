/** A set of files that a job or a test made, in one blob. */
import { dig } from '../decide/data.ts';
import { check, isCount, seal, unseal } from '../decide/envelope.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import type { BytePath } from '../decide/text.ts';

const FORMAT = { magic: 'DTOU', version: 1 };
const KINDS = ['file', 'executable', 'link'] as const;

export interface OutputFile {
  readonly path: BytePath;
  readonly kind: (typeof KINDS)[number];
  /** For a link, its target. */
  readonly content: Buffer;
}

export function encodeBundle(files: readonly OutputFile[]): Buffer {
  const header = JSON.stringify({
    files: files.map(({ path, kind, content }) => [path, kind, content.length]),
  });
  const plain = Buffer.concat([Buffer.from(`${header}\n`), ...files.map(({ content }) => content)]);
  if (plain.length > LIMITS.unpackedEntryBytes)
    throw new TooLarge('"outputs"', LIMITS.unpackedEntryBytes, 'bytes');
  const bundle = seal(FORMAT, plain);
  if (bundle.length > LIMITS.storedEntryBytes)
    throw new TooLarge('"outputs", compressed,', LIMITS.storedEntryBytes, 'bytes');
  return bundle;
}

export function decodeBundle(bundle: Buffer): OutputFile[] {
  return unseal(FORMAT, bundle, (plain) => {
    let at = plain.subarray(0, LIMITS.recordBytes).indexOf('\n') + 1;
    const rows = dig(JSON.parse(plain.toString('utf8', 0, at)), 'files');
    check(Array.isArray(rows));
    return rows.map((row: unknown) => {
      check(Array.isArray(row));
      const [path, given, size] = row as unknown[];
      const kind = KINDS.find((one) => one === given);
      // A character past 255 would reach the disk as some other byte, such as a slash.
      check(
        typeof path === 'string' &&
          !/[\u0100-\uffff]/.test(path) &&
          kind !== undefined &&
          isCount(size) &&
          at + size <= plain.length,
      );
      return { path: path as BytePath, kind, content: plain.subarray(at, (at += size)) };
    });
  });
}
