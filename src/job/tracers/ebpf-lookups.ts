/** Reads the helper's stream of lookups, which native/job/ebpf/lookups.h defines. */
import { readFileSync } from 'node:fs';
import { EVENT_BYTES } from './events.ts';

const KINDS = ['looked', 'listed', 'unseen', 'step', 'git', 'end', 'lost'] as const;

/** The actor that stands for the current step's own processes. Each git process has a number of its own. */
export const BY_STEP = 0;

export interface LookupEvent {
  readonly kind: (typeof KINDS)[number];
  /** A node of the watch list. */
  readonly folder: number;
  readonly actor: number;
  /** A name that was looked up can be a secret. */
  readonly name: string;
}

/** Gives the reason instead, unless the helper vouches that none is missing. */
export function readLookups(file: string): LookupEvent[] | string {
  const bytes = readFileSync(file);
  const events: LookupEvent[] = [];
  for (let at = 0; at + EVENT_BYTES <= bytes.length;) {
    const kind = KINDS[bytes.readUInt8(at) - 1];
    const end = at + EVENT_BYTES + bytes.readUInt8(at + 1);
    const actor = bytes.readUInt32LE(at + 8);
    if (kind === 'end' && actor === events.length && end === bytes.length) return events;
    if (!kind || kind === 'end' || end > bytes.length) break;
    const name = bytes.toString('latin1', at + EVENT_BYTES, end);
    if (kind === 'lost') return name;
    events.push({ kind, folder: bytes.readUInt32LE(at + 4), actor, name });
    at = end;
  }
  return 'the tracer could not write them all down, as on a full disk';
}
