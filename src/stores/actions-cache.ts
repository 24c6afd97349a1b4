/**
 * The Actions cache. A lookup gives only the newest entry, so writers must not pass each other by. Each key ends
 * in a number one higher than that of the entry it replaces; keys are immutable, so of two writers one is refused,
 * and merges again.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { digestOf } from '../decide/digest.ts';
import { LIMITS } from '../decide/limits.ts';
import { BrokenBody, HttpError, send } from '../system/http.ts';
import { cacheIsReadable } from './cache-mode.ts';
import { cacheProtocol } from './cache-protocols.ts';
import { type Slot, type Store, UNAVAILABLE } from './store.ts';

const RETRY_MILLISECONDS = 200;
/** After this long, a key that is taken but has no entry belongs to a writer that has died. */
const ABANDONED_MILLISECONDS = 2000;

/** A lookup stops at the nearest scope that has a match, so each scope needs a prefix of its own. */
function prefixOf({ job, scope, part }: Slot): string {
  return `diff-tracer-${job.slice(0, 32)}-${digestOf(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}

async function newest(slot: Slot, signal: AbortSignal): Promise<{ number: number; entries: Buffer[] }> {
  const prefix = prefixOf(slot);
  // A job that may not read cannot know the last number, and takes one that is surely higher.
  if (!cacheIsReadable()) return { number: Date.now(), entries: [] };
  const found = await cacheProtocol(signal).find(prefix);
  if (!found?.key.startsWith(prefix)) return { number: 0, entries: [] };
  const entry = await send({ method: 'GET', url: found.url, limit: LIMITS.storedEntryBytes, signal }).catch(
    (error: unknown) => {
      if (error instanceof BrokenBody || (error instanceof HttpError && error.status === 404))
        return UNAVAILABLE;
      throw error;
    },
  );
  return { number: Number(/^\d{1,15}$/.exec(found.key.slice(prefix.length))?.[0] ?? 0), entries: [entry] };
}

export const actionsCache: Store = {
  load: async (slot, signal) => (await newest(slot, signal)).entries,

  async update(slot, merge, signal) {
    let refused = { number: 0, since: 0 };
    for (;;) {
      const present = await newest(slot, signal);
      const entry = merge(present.entries);
      if (!entry) return;
      const abandoned = Date.now() - refused.since > ABANDONED_MILLISECONDS;
      const number = Math.max(present.number + 1, refused.number + Number(abandoned));
      if (await cacheProtocol(signal).upload(`${prefixOf(slot)}${number}`, entry)) return;
      if (number !== refused.number)
        refused = { number, since: number > present.number + 1 ? 0 : Date.now() };
      await sleep(RETRY_MILLISECONDS * (0.5 + Math.random()));
    }
  },
};
