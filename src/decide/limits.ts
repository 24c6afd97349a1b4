const MIB = 1024 * 1024;

export const LIMITS = {
  treeFiles: 3_000_000,
  treeListingBytes: 480 * MIB,
  storedEntryBytes: 64 * MIB,
  unpackedEntryBytes: 256 * MIB,
  jobOutputBytes: 2048 * MIB,
  commandTraceBytes: 63 * MIB,
  commandFacts: 50_000_000,
  workflowBytes: MIB,
  globLength: 4096,
} as const;

export class TooLarge extends Error {
  constructor(what: string, limit: number, unit: 'bytes' | 'files') {
    const size = unit === 'bytes' ? `${limit / MIB} MiB` : `${limit} files`;
    super(`${what} is over the limit of ${size}`);
  }
}
