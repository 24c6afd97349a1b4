import { createHash } from 'node:crypto';

export type Digest = string & { readonly brand: 'Digest' };

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A digest of JSON data in which the order of keys does not count. */
export function digestOf(value: unknown): Digest {
  return createHash('sha256')
    .update(JSON.stringify([value], withSortedKeys))
    .digest('hex') as Digest;
}

/** Of a digest of bytes, in hex. */
export const DIGEST_LENGTH = 32;

export function digestOfBytes(bytes: Buffer | string): string {
  return createHash('sha256').update(bytes).digest('hex').slice(0, DIGEST_LENGTH);
}
