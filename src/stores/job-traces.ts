import { decodeAll, type Decoded } from '../decide/formats/envelope.ts';
import { decodeJobTraces } from '../decide/formats/job.ts';
import type { JobTrace } from '../decide/job-trace.ts';
import type { Store } from './store.ts';

/** A job's traces, newest first. Entries that were saved side by side share their older ones. */
export function jobTracesIn(entries: readonly Buffer[]): Decoded<JobTrace> {
  const { values, damage } = decodeAll(entries, decodeJobTraces);
  const unique = new Map(
    values
      .flat()
      .map((trace) => [`${trace.outcome} ${trace.run.id} ${trace.run.time} ${trace.content}`, trace]),
  );
  return { values: [...unique.values()].sort((a, b) => b.run.time - a.run.time), damage };
}

export async function loadJobTraces(
  store: Store,
  job: string,
  scopes: readonly string[],
  signal: AbortSignal,
): Promise<Decoded<JobTrace>> {
  const entries = await Promise.all(scopes.map((scope) => store.load({ job, scope }, signal)));
  return jobTracesIn(entries.flat());
}
