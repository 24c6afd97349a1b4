import { UnreadableEntry } from '../decide/envelope.ts';
import { decodeEntry } from '../decide/format.ts';
import type { Trace } from '../decide/trace.ts';
import type { Slot, Store } from './store.ts';

export interface Loaded<T> {
  readonly entries: readonly T[];
  /** Why an entry was passed over, if one was. The next save to its slot replaces it. */
  readonly damage?: string;
}

export async function loadSlot<T>(
  store: Store,
  slot: Slot,
  decode: (entry: Buffer) => T,
  signal: AbortSignal,
): Promise<Loaded<T>> {
  let damage: string | undefined;
  const passOver = (error: unknown): [] => {
    if (!(error instanceof UnreadableEntry)) throw error;
    damage = error.message;
    return [];
  };
  const entries = (await store.load(slot, signal).catch(passOver)).flatMap((entry) => {
    try {
      return [decode(entry)];
    } catch (error) {
      return passOver(error);
    }
  });
  return { entries, damage };
}

/** A job's traces. */
export interface Shelf {
  /** Those of the first scope, which is the one that this run writes. */
  readonly own: readonly Trace[];
  readonly all: readonly Trace[];
  readonly damage?: string;
}

export async function loadShelf(
  store: Store,
  job: string,
  scopes: readonly string[],
  signal: AbortSignal,
): Promise<Shelf> {
  const slots = await Promise.all(
    scopes.map((scope) => loadSlot(store, { job, scope }, decodeEntry, signal)),
  );
  const byScope = slots.map(({ entries }) => entries.flat());
  return { own: byScope[0] ?? [], all: byScope.flat(), damage: slots.find(({ damage }) => damage)?.damage };
}
