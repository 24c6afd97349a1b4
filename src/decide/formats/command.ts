/** The stored form of a command's records. Facts stand once, so each is also checked only once. */
import {
  type CommandRecord,
  type Fact,
  FACT_KINDS,
  KEPT_RECORDS,
  latestPass,
  RECORD_OUTCOMES,
  type Records,
} from '../command-trace.ts';
import { dig, isMapping } from '../data.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import { MOST_SHARDS } from '../shards.ts';
import { check, isCount, seal, unseal } from './envelope.ts';

/** Version 2 only adds kinds of fact. */
const FORMAT = { magic: 'DTCM', version: 2, oldest: 1 };

export interface RecordEntry {
  /** The numbers of shards that the command has lately been run in, latest first. */
  readonly layouts: readonly number[];
  readonly records: Records;
}

function pack({ layouts, records }: RecordEntry, kept: number): Buffer {
  const bundles: Buffer[] = [];
  const table: string[][] = [];
  const byText = new Map<string, number>();
  const byIdentity = new Map<Fact, number>();
  function numberOf(fact: Fact): number {
    let number = byIdentity.get(fact);
    if (number !== undefined) return number;
    const row = [fact.kind, fact.name, fact.value];
    number = byText.get(row.join('\0')) ?? table.push(row) - 1;
    byText.set(row.join('\0'), number);
    byIdentity.set(fact, number);
    return number;
  }
  /** Runs of consecutive numbers, as pairs of a gap and a length. Tests mostly share the same long runs. */
  function runsOf(facts: readonly Fact[]): number[] {
    const runs: number[] = [];
    let next = 0;
    for (const number of new Uint32Array(new Set(facts.map(numberOf))).sort()) {
      if (number === next && runs.length > 0) runs.push((runs.pop() ?? 0) + 1);
      else runs.push(number - next, 1);
      next = number + 1;
    }
    return runs;
  }
  /** Only the latest pass keeps its outputs. */
  function stored(record: CommandRecord, all: readonly CommandRecord[]): object {
    const outputs = record === latestPass(all) ? record.outputs : undefined;
    if (outputs) bundles.push(outputs.bundle);
    return {
      ...record,
      facts: runsOf(record.facts),
      outputs: outputs && { paths: outputs.paths, size: outputs.bundle.length },
    };
  }
  const tests = [...records].map(([name, list]) => [
    name,
    list.slice(0, kept).map((record) => stored(record, list)),
  ]);
  return Buffer.concat([Buffer.from(`${JSON.stringify({ layouts, tests, facts: table })}\n`), ...bundles]);
}

function factCount({ records }: RecordEntry, kept: number): number {
  return [...records.values()]
    .flatMap((list) => list.slice(0, kept))
    .reduce((sum, record) => sum + record.facts.length, 0);
}

/** Drops older records, as few as it takes to stay within the limits. */
export function encodeRecords(entry: RecordEntry): Buffer {
  for (let kept = KEPT_RECORDS; kept > 0; kept--) {
    if (factCount(entry, kept) > LIMITS.recordedFacts) continue;
    const plain = pack(entry, kept);
    if (plain.length <= LIMITS.recordBytes) return seal(FORMAT, plain);
  }
  throw new TooLarge("the command's trace", LIMITS.recordBytes, 'bytes');
}

function listOf(value: unknown): unknown[] {
  check(Array.isArray(value));
  return value;
}

function readFact(row: unknown): Fact {
  const [given, name, value] = listOf(row);
  const kind = FACT_KINDS.find((one) => one === given);
  check(kind !== undefined && typeof name === 'string' && typeof value === 'string');
  return { kind, name, value };
}

function unpack(plain: Buffer): RecordEntry {
  let read = plain.indexOf('\n') + 1;
  const parsed: unknown = JSON.parse(plain.toString('utf8', 0, read));
  const table = listOf(dig(parsed, 'facts')).map(readFact);
  let room: number = LIMITS.recordedFacts;

  function readOutputs(value: unknown): CommandRecord['outputs'] {
    if (value === undefined) return undefined;
    const [paths, size] = [listOf(dig(value, 'paths')), dig(value, 'size')];
    check(paths.every((path) => typeof path === 'string') && isCount(size) && read + size <= plain.length);
    return { paths, bundle: plain.subarray(read, (read += size)) };
  }

  function readRecord(value: unknown): CommandRecord {
    check(isMapping(value));
    const { time, duration, why } = value;
    const outcome = RECORD_OUTCOMES.find((one) => one === value.outcome);
    check(
      outcome !== undefined &&
        isCount(time) &&
        isCount(duration) &&
        (why === undefined || typeof why === 'string'),
    );
    const runs = listOf(value.facts);
    const facts: Fact[] = [];
    for (let at = 0, next = 0; at < runs.length; at += 2) {
      const [gap, length] = [runs[at], runs[at + 1]];
      check(isCount(gap) && isCount(length) && next + gap + length <= table.length && (room -= length) >= 0);
      next += gap;
      for (const end = next + length; next < end; next++) facts.push(table[next] as Fact);
    }
    return {
      outcome,
      time,
      duration,
      facts,
      why,
      outputs: readOutputs(value.outputs),
      needsWorkspaceTracer: value.needsWorkspaceTracer === true,
    };
  }

  const layouts = listOf(dig(parsed, 'layouts')).slice(0, 2);
  check(layouts.every((count): count is number => isCount(count) && count >= 1 && count <= MOST_SHARDS));
  const tests = listOf(dig(parsed, 'tests')).map((test): [string, CommandRecord[]] => {
    const [name, records] = listOf(test);
    check(typeof name === 'string');
    return [name, listOf(records).slice(0, KEPT_RECORDS).map(readRecord)];
  });
  return { layouts, records: new Map(tests) };
}

export function decodeRecords(entry: Buffer): RecordEntry {
  return unseal(FORMAT, entry, unpack, LIMITS.recordBytes);
}
