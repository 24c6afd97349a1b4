import { createHash } from 'node:crypto';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export const MOST_SHARDS = 256;

/** By name alone, so that shards agree whatever each one knows of past runs. */
export function shardOf(name: string, count: number): number {
  return count === 1 ? 1 : (createHash('sha256').update(name).digest().readUInt32BE() % count) + 1;
}
