import { UnreadableEntry } from '../decide/formats/envelope.ts';
import { decodeEntry } from '../decide/formats/job.ts';
import type { Trace } from '../decide/job-trace.ts';
import type { Store } from './store.ts';

export interface Decoded<T> {
  readonly values: readonly T[];
  /** Why an entry was passed over, if one was. The next save to its slot replaces it. */
  readonly damage?: string;
}

export function decodeAll<T>(entries: readonly Buffer[], decode: (entry: Buffer) => T): Decoded<T> {
  let damage: string | undefined;
  const values = entries.flatMap((entry) => {
    try {
      return [decode(entry)];
    } catch (error) {
      if (!(error instanceof UnreadableEntry)) throw error;
      damage = error.message;
      return [];
    }
  });
  return { values, damage };
}

/** A job's traces, newest first. Entries that were saved side by side share their older ones. */
export function tracesIn(entries: readonly Buffer[]): Decoded<Trace> {
  const { values, damage } = decodeAll(entries, decodeEntry);
  const unique = new Map(
    values
      .flat()
      .map((trace) => [`${trace.outcome} ${trace.run.id} ${trace.run.time} ${trace.content}`, trace]),
  );
  return { values: [...unique.values()].sort((a, b) => b.run.time - a.run.time), damage };
}

export async function loadTraces(
  store: Store,
  job: string,
  scopes: readonly string[],
  signal: AbortSignal,
): Promise<Decoded<Trace>> {
  const entries = await Promise.all(scopes.map((scope) => store.load({ job, scope }, signal)));
  return tracesIn(entries.flat());
}
