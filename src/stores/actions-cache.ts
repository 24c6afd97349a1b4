import { randomBytes } from 'node:crypto';
import { digestOf } from '../decide/digest.ts';
import { UnreadableEntry } from '../decide/envelope.ts';
import { LIMITS } from '../decide/limits.ts';
import { cacheIsReadable } from './cache-mode.ts';
import { cacheProtocol } from './cache-protocols.ts';
import { BrokenBody, HttpError, send } from '../system/http.ts';
import type { Slot, Store } from './store.ts';

/** A lookup returns one entry from the nearest scope, so each scope needs a prefix of its own. */
function prefixOf({ job, scope, part }: Slot): string {
  return `diff-tracer-${job.slice(0, 32)}-${digestOf(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}

export function actionsCache(commit: string): Store {
  return {
    async load(slot, signal) {
      if (!cacheIsReadable()) return [];
      const found = await cacheProtocol(signal).find(prefixOf(slot));
      if (!found?.key.startsWith(prefixOf(slot))) return [];
      try {
        return [await send({ method: 'GET', url: found.url, limit: LIMITS.storedEntryBytes, signal })];
      } catch (error) {
        if (error instanceof BrokenBody) throw new UnreadableEntry(error.message);
        if (error instanceof HttpError && error.status === 404)
          throw new UnreadableEntry('its content is gone');
        throw error;
      }
    },

    async save(slot, entry, signal) {
      // Keys are immutable, so two runs of one commit need different ones.
      const key = `${prefixOf(slot)}${commit}-${randomBytes(6).toString('hex')}`;
      await cacheProtocol(signal).upload(key, entry);
    },
  };
}
