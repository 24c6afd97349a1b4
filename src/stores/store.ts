/** Gives the entry that is to take the place of a slot's present ones, or undefined to leave them. May be called again. */
export type Merge = (present: readonly Buffer[]) => Buffer | undefined;

/** Where traces are kept. */
export interface Store {
  /**
   * The slot's entries: more than one if several runs saved side by side. An entry that is there but cannot be
   * had whole is given as no bytes, which no format accepts.
   */
  load(slot: Slot, signal: AbortSignal): Promise<Buffer[]>;
  /** Writers side by side lose nothing: each one's entry is either merged by the other or left beside it. */
  update(slot: Slot, merge: Merge, signal: AbortSignal): Promise<void>;
}

export interface Slot {
  /** A digest of the job's or the command's identity. */
  readonly job: string;
  /** A git ref. */
  readonly scope: string;
  /** Letters and digits that name a shard. Loading without it gives the newest entry of any. */
  readonly part?: string;
}

/** The part of a slot that holds a piece of a job's outputs, so that a listing can pass over it unread. */
export const PIECE = 'piece';

export const UNAVAILABLE = Buffer.alloc(0);

/** A place for named blobs in folders: what a directory, a bucket and Redis have in common. */
export interface Blobs {
  folders(signal: AbortSignal): Promise<string[]>;
  list(folder: string, signal: AbortSignal): Promise<string[]>;
  /** Undefined if it has gone, and UNAVAILABLE if it is over the size limit. */
  get(folder: string, name: string, signal: AbortSignal): Promise<Buffer | undefined>;
  put(folder: string, name: string, bytes: Buffer, signal: AbortSignal): Promise<void>;
  remove(folder: string, name: string, signal: AbortSignal): Promise<void>;
}
