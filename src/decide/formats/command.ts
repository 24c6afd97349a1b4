/** The stored form of a command's traces. Facts stand once, so each is also checked only once. */
import {
  COMMAND_OUTCOMES,
  type CommandTrace,
  type Fact,
  FACT_KINDS,
  KEPT_TRACES,
  latestPass,
  type TracesByTest,
} from '../command-trace.ts';
import { dig, isMapping } from '../data.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import { MOST_SHARDS } from '../shards.ts';
import { check, isCount, seal, unseal } from './envelope.ts';

/** Version 2 only adds kinds of fact. */
const FORMAT = { magic: 'DTCM', version: 2, oldest: 1 };

export interface CommandEntry {
  /** The numbers of shards that the command has lately been run in, latest first. */
  readonly layouts: readonly number[];
  readonly traces: TracesByTest;
}

function pack({ layouts, traces }: CommandEntry, kept: number): Buffer {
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
  function stored(trace: CommandTrace, all: readonly CommandTrace[]): object {
    const outputs = trace === latestPass(all) ? trace.outputs : undefined;
    if (outputs) bundles.push(outputs.bundle);
    return {
      ...trace,
      facts: runsOf(trace.facts),
      outputs: outputs && { paths: outputs.paths, size: outputs.bundle.length },
    };
  }
  const tests = [...traces].map(([name, list]) => [
    name,
    list.slice(0, kept).map((trace) => stored(trace, list)),
  ]);
  return Buffer.concat([Buffer.from(`${JSON.stringify({ layouts, tests, facts: table })}\n`), ...bundles]);
}

function factCount({ traces }: CommandEntry, kept: number): number {
  return [...traces.values()]
    .flatMap((list) => list.slice(0, kept))
    .reduce((sum, trace) => sum + trace.facts.length, 0);
}

/** Drops older traces, as few as it takes to stay within the limits. */
export function encodeCommandTraces(entry: CommandEntry): Buffer {
  for (let kept = KEPT_TRACES; kept > 0; kept--) {
    if (factCount(entry, kept) > LIMITS.commandFacts) continue;
    const plain = pack(entry, kept);
    if (plain.length <= LIMITS.commandTraceBytes) return seal(FORMAT, plain);
  }
  throw new TooLarge("the command's trace", LIMITS.commandTraceBytes, 'bytes');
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

function unpack(plain: Buffer): CommandEntry {
  let read = plain.indexOf('\n') + 1;
  const parsed: unknown = JSON.parse(plain.toString('utf8', 0, read));
  const table = listOf(dig(parsed, 'facts')).map(readFact);
  let room: number = LIMITS.commandFacts;

  function readOutputs(value: unknown): CommandTrace['outputs'] {
    if (value === undefined) return undefined;
    const [paths, size] = [listOf(dig(value, 'paths')), dig(value, 'size')];
    check(paths.every((path) => typeof path === 'string') && isCount(size) && read + size <= plain.length);
    return { paths, bundle: plain.subarray(read, (read += size)) };
  }

  function readTrace(value: unknown): CommandTrace {
    check(isMapping(value));
    const { time, duration, why } = value;
    const outcome = COMMAND_OUTCOMES.find((one) => one === value.outcome);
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
  const tests = listOf(dig(parsed, 'tests')).map((test): [string, CommandTrace[]] => {
    const [name, traces] = listOf(test);
    check(typeof name === 'string');
    return [name, listOf(traces).slice(0, KEPT_TRACES).map(readTrace)];
  });
  return { layouts, traces: new Map(tests) };
}

export function decodeCommandTraces(entry: Buffer): CommandEntry {
  return unseal(FORMAT, entry, unpack, LIMITS.commandTraceBytes);
}
