/** A job's outputs: an index, and the files' bytes end to end, cut into pieces that each fit in one entry. */
import { dig } from '../data.ts';
import { digestOfBytes } from '../digest.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import type { BytePath } from '../text.ts';
import { check, isCount, seal, unseal } from './envelope.ts';
import { KINDS, openBundle, type OutputFile } from './outputs.ts';

/** Most large outputs are compressed already, and a job waits for this. */
const FORMAT = { magic: 'DTOU', version: 2, quality: 1 };
export const PIECE_BYTES = 16 * 1024 * 1024;

/** The folders that paths start at. They lie elsewhere on another runner. */
export const BASES = ['checkout', 'workspace', 'temp', 'beside', 'home', 'root'] as const;
export type Base = (typeof BASES)[number];

export interface StoredFile extends Omit<OutputFile, 'content'> {
  readonly base: Base;
  readonly size: number;
  readonly digest: string;
}

export interface OutputIndex {
  readonly files: readonly StoredFile[];
  /** The tracked files that the job deleted, from the checkout. */
  readonly removed: readonly unknown[];
  /** The digest of each piece's entry. */
  readonly pieces: readonly string[];
  /** Version 1 has no pieces, and holds the bytes itself. */
  readonly contents?: readonly Buffer[];
}

export const encodePiece = (bytes: Buffer): Buffer => seal(FORMAT, bytes);
export const decodePiece = (entry: Buffer): Buffer => unseal(FORMAT, entry, (plain) => plain, PIECE_BYTES);

export function encodeIndex({ files, removed, pieces }: OutputIndex): Buffer {
  const rows = files.map(({ base, path, kind, size, digest, mode }) => [
    base,
    path,
    kind,
    size,
    digest,
    mode,
  ]);
  const plain = Buffer.from(JSON.stringify({ files: rows, removed, pieces }));
  if (plain.length > LIMITS.storedEntryBytes)
    throw new TooLarge('the list of outputs', LIMITS.storedEntryBytes, 'bytes');
  return seal(FORMAT, plain);
}

function fileOf(row: unknown): StoredFile {
  check(Array.isArray(row));
  const [givenBase, path, givenKind, size, digest, mode] = row as unknown[];
  const [base, kind] = [BASES.find((one) => one === givenBase), KINDS.find((one) => one === givenKind)];
  // A character past 255 would reach the disk as some other byte, such as a slash.
  check(typeof path === 'string' && !/[\u0100-\uffff]/.test(path));
  check(base !== undefined && kind !== undefined && isCount(size) && typeof digest === 'string');
  check(kind !== 'link' || size <= LIMITS.globLength);
  return { base, path: path as BytePath, kind, size, digest, ...(isCount(mode) && { mode: mode & 0o777 }) };
}

function fromBundle(bundle: Buffer): OutputIndex {
  const { files, removed } = openBundle(bundle);
  return {
    files: files.map(({ content, ...file }) => ({
      ...file,
      base: 'checkout',
      size: content.length,
      digest: digestOfBytes(content),
    })),
    removed: [...removed],
    pieces: [],
    contents: files.map(({ content }) => content),
  };
}

export function decodeIndex(entry: Buffer): OutputIndex {
  if (entry[FORMAT.magic.length] === 1) return fromBundle(entry);
  const read = (plain: Buffer): OutputIndex => {
    const index: unknown = JSON.parse(plain.toString());
    const [rows, removed, pieces] = ['files', 'removed', 'pieces'].map((key) => dig(index, key));
    check(Array.isArray(rows) && Array.isArray(removed) && Array.isArray(pieces));
    check(pieces.every((piece) => typeof piece === 'string'));
    const files = rows.map(fileOf);
    check(files.reduce((sum, { size }) => sum + size, 0) <= LIMITS.jobOutputBytes);
    return { files, removed, pieces };
  };
  return unseal(FORMAT, entry, read, LIMITS.storedEntryBytes);
}
