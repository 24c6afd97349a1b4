import { type Digest, digestOf } from './digest.ts';

/** Everything but files that makes a job the same job. It holds digests and names, never values. */
export interface Fingerprint {
  readonly digest: Digest;
  /** 16 bits for each part: enough to name what changed, too few to give away a value. */
  readonly hints: Readonly<Record<string, string>>;
}

export function fingerprintOf(parts: Readonly<Record<string, unknown>>): Fingerprint {
  const hints = Object.entries(parts).map(([name, value]) => [name, digestOf(value).slice(0, 4)] as const);
  return { digest: digestOf(parts), hints: Object.fromEntries(hints) };
}

export function changedParts(before: Fingerprint, after: Fingerprint): string[] {
  const names = new Set([...Object.keys(after.hints), ...Object.keys(before.hints)]);
  return [...names].filter((name) => before.hints[name] !== after.hints[name]);
}
