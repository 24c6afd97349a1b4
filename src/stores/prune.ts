import { decodeCommandTraces, encodeCommandTraces } from '../decide/formats/command.ts';
import { UnreadableEntry } from '../decide/formats/envelope.ts';
import { decodeJobTraces, encodeJobTraces } from '../decide/formats/job.ts';
import { deadline } from '../system/time.ts';
import { entriesIn, entryName, FOLDER } from './blob-store.ts';
import { type Blobs, PIECE } from './store.ts';

export interface Pruned {
  /** Jobs or commands on a branch, of which nothing is left. */
  idle: number;
  /** Old traces dropped from entries that stay. */
  traces: number;
}

interface Thinned {
  readonly dropped: number;
  /** Undefined if nothing is left. */
  encode(): Buffer | undefined;
}

const PATIENCE = 60_000;

function thinTraces(entry: Buffer, oldest: number): Thinned {
  const all = decodeJobTraces(entry);
  const kept = all.filter(({ run }) => run.time >= oldest);
  return {
    dropped: all.length - kept.length,
    encode: () => (kept.length > 0 ? encodeJobTraces(kept) : undefined),
  };
}

function thinCommandTraces(entry: Buffer, oldest: number): Thinned {
  const { layouts, traces } = decodeCommandTraces(entry);
  const lists = [...traces].map(([name, list]) => [name, list.filter(({ time }) => time >= oldest)] as const);
  const kept = new Map(lists.filter(([, list]) => list.length > 0));
  return {
    dropped: [...traces.values()].flat().length - [...kept.values()].flat().length,
    encode: () => encodeCommandTraces({ layouts, traces: kept }),
  };
}

/** Undefined for a job's outputs, and for a format that this release does not know. */
function thin(entry: Buffer, oldest: number): Thinned | undefined {
  for (const attempt of [thinTraces, thinCommandTraces]) {
    try {
      return attempt(entry, oldest);
    } catch (error) {
      if (!(error instanceof UnreadableEntry)) throw error;
    }
  }
  return undefined;
}

/** Drops all that was recorded before `oldest`. Safe beside running jobs, since it too only adds and removes whole entries. */
export async function prune(blobs: Blobs, oldest: number, dryRun: boolean): Promise<Pruned> {
  const pruned = { idle: 0, traces: 0 };
  for (const folder of (await blobs.folders(deadline(10 * PATIENCE))).filter((one) => FOLDER.test(one))) {
    const entries = await entriesIn(blobs, folder, deadline(PATIENCE));
    if (entries.length > 0 && entries.every(({ time, part }) => time < oldest && part !== PIECE))
      pruned.idle++;
    for (const { name, part, time } of entries) {
      const signal = deadline(PATIENCE);
      const entry = time < oldest || part === PIECE ? undefined : await blobs.get(folder, name, signal);
      const thinned = entry && thin(entry, oldest);
      if (time >= oldest && !thinned?.dropped) continue;
      pruned.traces += thinned?.dropped ?? 0;
      if (dryRun) continue;
      const rest = thinned?.encode();
      if (rest) await blobs.put(folder, entryName(part, time), rest, signal);
      await blobs.remove(folder, name, signal);
    }
  }
  return pruned;
}
