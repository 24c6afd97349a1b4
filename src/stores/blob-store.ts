/** A store that needs no lock: each save is a new blob, and removes only the blobs that it has taken in. */
import { randomBytes } from 'node:crypto';
import { digestOf } from '../decide/digest.ts';
import { type Blobs, type Slot, type Store, UNAVAILABLE } from './store.ts';

export const FOLDER = /^[0-9a-f]{32}\/[0-9a-f]{16}$/;
const NAME = /^([a-z0-9]+)-(\d+)-[0-9a-f]+\.entry$/;
/** The part of a slot that has no shards. */
export const WHOLE = 'all';
const MOST_ATTEMPTS = 20;
/** Any more wait for a later save to take them in. */
const MOST_ENTRIES = 16;

export interface Listed {
  readonly name: string;
  readonly part: string;
  readonly time: number;
}

/** Newest first. Anything that is not ours is passed over. */
export async function entriesIn(blobs: Blobs, folder: string, signal: AbortSignal): Promise<Listed[]> {
  const listed = (await blobs.list(folder, signal)).flatMap((name) => {
    const [, part, time] = NAME.exec(name) ?? [];
    return part === undefined ? [] : { name, part, time: Number(time) };
  });
  return listed.sort((a, b) => b.time - a.time);
}

export function entryName(part: string, time: number): string {
  return `${part}-${time}-${randomBytes(6).toString('hex')}.entry`;
}

export const folderOf = ({ job, scope }: Slot): string =>
  `${job.slice(0, 32)}/${digestOf(scope).slice(0, 16)}`;
const partOf = (slot: Slot): string => slot.part ?? WHOLE;

export function blobStore(blobs: Blobs): Store {
  async function read(slot: Slot, signal: AbortSignal): Promise<{ own: Listed[]; entries: Buffer[] }> {
    for (let attempt = 1; ; attempt++) {
      const all = await entriesIn(blobs, folderOf(slot), signal);
      const own = all.filter(({ part }) => part === partOf(slot)).slice(0, MOST_ENTRIES);
      const wanted = own.length > 0 || slot.part !== undefined ? own : all.slice(0, 1);
      const entries = await Promise.all(wanted.map(({ name }) => blobs.get(folderOf(slot), name, signal)));
      // If one has gone since it was listed, another writer has merged it into a newer one.
      if (!entries.includes(undefined) || attempt === MOST_ATTEMPTS)
        return { own, entries: entries.map((entry) => entry ?? UNAVAILABLE) };
    }
  }

  return {
    load: async (slot, signal) => (await read(slot, signal)).entries,
    async update(slot, merge, signal) {
      const { own, entries } = await read(slot, signal);
      const entry = merge(entries);
      if (!entry) return;
      await blobs.put(folderOf(slot), entryName(partOf(slot), Date.now()), entry, signal);
      // One that cannot be removed is only merged again.
      await Promise.allSettled(own.map(({ name }) => blobs.remove(folderOf(slot), name, signal)));
    },
  };
}
