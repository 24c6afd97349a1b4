/** Where a job's traces are kept: one entry for each job and branch scope. */
export interface Store {
  /** The newest entry, or undefined. Throws UnreadableEntry if there is one that cannot be had whole. */
  load(slot: Slot, signal: AbortSignal): Promise<Buffer | undefined>;
  save(slot: Slot, entry: Buffer, signal: AbortSignal): Promise<void>;
}

export interface Slot {
  /** A digest of the job's identity. */
  readonly job: string;
  /** A git ref. */
  readonly scope: string;
}
