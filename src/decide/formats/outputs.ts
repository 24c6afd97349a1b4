/** A set of files that a command or a test made, in one blob. Jobs stored theirs so too, and those still open. */
import { dig } from '../data.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import type { BytePath } from '../text.ts';
import { check, isCount, seal, unseal } from './envelope.ts';

const FORMAT = { magic: 'DTOU', version: 1 };
export const KINDS = ['file', 'executable', 'link'] as const;

export interface OutputFile {
  readonly path: BytePath;
  readonly kind: (typeof KINDS)[number];
  /** For a link, its target. */
  readonly content: Buffer;
  /** Its permissions, where they are not those that a umask gives to a new file. */
  readonly mode?: number;
}

/** `removed` has the tracked files that the job deleted from among its outputs. */
export function encodeBundle(files: readonly OutputFile[], removed: readonly BytePath[] = []): Buffer {
  const header = JSON.stringify({
    files: files.map(({ path, kind, content, mode }) => [path, kind, content.length].concat(mode ?? [])),
    removed: removed.length > 0 ? removed : undefined,
  });
  const plain = Buffer.concat([Buffer.from(`${header}\n`), ...files.map(({ content }) => content)]);
  if (plain.length > LIMITS.unpackedEntryBytes)
    throw new TooLarge('"outputs"', LIMITS.unpackedEntryBytes, 'bytes');
  const bundle = seal(FORMAT, plain);
  if (bundle.length > LIMITS.storedEntryBytes)
    throw new TooLarge('"outputs", compressed,', LIMITS.storedEntryBytes, 'bytes');
  return bundle;
}

export function openBundle(bundle: Buffer): { files: OutputFile[]; removed: ReadonlySet<unknown> } {
  return unseal(FORMAT, bundle, (plain) => {
    let at = plain.subarray(0, LIMITS.commandTraceBytes).indexOf('\n') + 1;
    const header: unknown = JSON.parse(plain.toString('utf8', 0, at));
    const [rows, removed = []] = [dig(header, 'files'), dig(header, 'removed')];
    check(Array.isArray(rows) && Array.isArray(removed));
    const files = rows.map((row: unknown) => {
      check(Array.isArray(row));
      const [path, given, size, mode] = row as unknown[];
      const kind = KINDS.find((one) => one === given);
      // A character past 255 would reach the disk as some other byte, such as a slash.
      check(
        typeof path === 'string' &&
          !/[\u0100-\uffff]/.test(path) &&
          kind !== undefined &&
          isCount(size) &&
          at + size <= plain.length,
      );
      const file = { path: path as BytePath, kind, content: plain.subarray(at, (at += size)) };
      return isCount(mode) ? { ...file, mode: mode & 0o777 } : file;
    });
    return { files, removed: new Set(removed) };
  });
}

export function decodeBundle(bundle: Buffer): OutputFile[] {
  return openBundle(bundle).files;
}
