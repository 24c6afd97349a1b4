/**
 * A store in a local directory. It takes no lock: each save is a new file, and removes only the files that it
 * has taken in, so writers side by side lose nothing.
 */
import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../decide/digest.ts';
import { namesIn, writeWhole } from '../system/files.ts';
import type { Slot, Store } from './store.ts';

const ENTRY = '.entry';
const MOST_ATTEMPTS = 20;

export function directoryStore(root: string): Store {
  const loaded = new Map<string, string[]>();
  const directoryOf = ({ job, scope }: Slot): string =>
    join(root, job.slice(0, 32), digestOf(scope).slice(0, 16));
  const prefixOf = (slot: Slot): string => join(directoryOf(slot), `${slot.part ?? 'all'}-`);

  function read(slot: Slot, attempt: number): Buffer[] {
    const all = namesIn(directoryOf(slot)).filter((name) => name.endsWith(ENTRY));
    // The time follows the part, and sorts as text.
    const files = all
      .sort((a, b) => (a.slice(a.indexOf('-')) < b.slice(b.indexOf('-')) ? 1 : -1))
      .map((name) => join(directoryOf(slot), name));
    const own = files.filter((file) => file.startsWith(prefixOf(slot)));
    try {
      const entries = (own.length > 0 || slot.part !== undefined ? own : files.slice(0, 1)).map((file) =>
        readFileSync(file),
      );
      loaded.set(prefixOf(slot), own);
      return entries;
    } catch (error) {
      // Another writer has replaced a file since it was listed.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT' && attempt < MOST_ATTEMPTS)
        return read(slot, attempt + 1);
      throw error;
    }
  }

  return {
    load: (slot) => Promise.resolve().then(() => read(slot, 1)),
    save: (slot, entry) =>
      Promise.resolve().then(() => {
        mkdirSync(directoryOf(slot), { recursive: true, mode: 0o700 });
        const file = `${prefixOf(slot)}${Date.now()}-${randomBytes(6).toString('hex')}${ENTRY}`;
        writeWhole(file, entry);
        for (const old of loaded.get(prefixOf(slot)) ?? []) rmSync(old, { force: true });
        loaded.set(prefixOf(slot), [file]);
      }),
  };
}
