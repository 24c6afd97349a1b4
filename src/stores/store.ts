/** Where traces are kept. */
export interface Store {
  /**
   * The slot's current entries: more than one if several runs saved side by side and the store can tell.
   * Throws UnreadableEntry if there is one that cannot be had whole.
   */
  load(slot: Slot, signal: AbortSignal): Promise<Buffer[]>;
  /** The entry takes the place of those that were last loaded from this very slot. */
  save(slot: Slot, entry: Buffer, signal: AbortSignal): Promise<void>;
}

export interface Slot {
  /** A digest of the job's or the command's identity. */
  readonly job: string;
  /** A git ref. */
  readonly scope: string;
  /** Letters and digits that name a shard. Loading without it gives the newest entry of any. */
  readonly part?: string;
}
