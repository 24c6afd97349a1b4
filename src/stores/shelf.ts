import { decodeEntry, UnreadableEntry } from '../decide/format.ts';
import type { Trace } from '../decide/trace.ts';
import type { Store } from './store.ts';

export interface Shelf {
  /** The traces of the first scope, which is the one that this run writes. */
  readonly own: readonly Trace[];
  readonly all: readonly Trace[];
  /** Why an entry was passed over, if one was. The next save in its scope replaces it. */
  readonly damage?: string;
}

export async function loadShelf(
  store: Store,
  job: string,
  scopes: readonly string[],
  signal: AbortSignal,
): Promise<Shelf> {
  let damage: string | undefined;
  const byScope = await Promise.all(
    scopes.map(async (scope) => {
      try {
        const entry = await store.load({ job, scope }, signal);
        return entry ? decodeEntry(entry) : [];
      } catch (error) {
        if (!(error instanceof UnreadableEntry)) throw error;
        damage = error.message;
        return [];
      }
    }),
  );
  return { own: byScope[0] ?? [], all: byScope.flat(), damage };
}
