/** Reads the helper's event stream, which native/job/events.h defines. */
import type { IncompleteUsage } from '../../decide/job-trace.ts';

const KINDS = ['file', 'store', 'moved', 'watched', 'step', 'git-begin', 'git-end', 'lost', 'end'] as const;
export const EVENT_BYTES = 16;

export const ACTOR = { job: 0, notGit: 0xfffffffe, unknown: 0xffffffff } as const;

export interface TraceEvent {
  readonly kind: (typeof KINDS)[number];
  readonly node: number;
  readonly value: number;
  readonly name: string;
}

export function endsStream(lastBytes: Buffer): boolean {
  return (
    lastBytes.length === EVENT_BYTES && lastBytes.readBigUInt64LE(0) === BigInt(KINDS.indexOf('end') + 1)
  );
}

export function readStream(bytes: Buffer): { complete: true; events: TraceEvent[] } | IncompleteUsage {
  const events: TraceEvent[] = [];
  for (let at = 0; at + EVENT_BYTES <= bytes.length;) {
    const kind = KINDS[bytes.readUInt8(at) - 1];
    const end = at + EVENT_BYTES + bytes.readUInt8(at + 1);
    if (!kind || end > bytes.length) break;
    const name = end === at + EVENT_BYTES ? '' : bytes.toString('latin1', at + EVENT_BYTES, end);
    const value = bytes.readUInt32LE(at + 8) + bytes.readUInt32LE(at + 12) * 2 ** 32;
    if (kind === 'lost') return { complete: false, why: name };
    if (kind === 'end') {
      if (value === events.length && end === bytes.length) return { complete: true, events };
      break;
    }
    events.push({ kind, node: bytes.readUInt32LE(at + 4), value, name });
    at = end;
  }
  return { complete: false, why: 'the tracer ended early: it was killed, or the disk was full' };
}
