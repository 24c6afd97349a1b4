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
import { dig, isMapping, textAt } from '../data.ts';
import { LIMITS, TooLarge } from '../limits.ts';
import { MOST_SHARDS } from '../shards.ts';
import { check, isCount, seal, unseal } from './envelope.ts';

/** Version 2 adds kinds of fact, and what examples need. */
const FORMAT = { magic: 'DTCM', version: 2, oldest: 1 };

export interface CommandEntry {
  /** The numbers of shards that the command has lately been run in, latest first. */
  readonly layouts: readonly number[];
  readonly traces: TracesByTest;
}

/** Numbers each item by the first time that one with its text is seen. */
class Table<Item> {
  readonly items: Item[] = [];
  readonly #textOf: (item: Item) => string;
  readonly #byText = new Map<string, number>();
  readonly #byIdentity = new Map<Item, number>();

  constructor(textOf: (item: Item) => string) {
    this.#textOf = textOf;
  }

  numberOf(item: Item): number {
    let number = this.#byIdentity.get(item);
    if (number !== undefined) return number;
    const text = this.#textOf(item);
    number = this.#byText.get(text) ?? this.items.push(item) - 1;
    this.#byText.set(text, number);
    this.#byIdentity.set(item, number);
    return number;
  }

  /** Runs of consecutive numbers, as pairs of a gap and a length. Tests mostly share the same long runs. */
  runsOf(items: readonly Item[]): number[] {
    const runs: number[] = [];
    let next = 0;
    for (const number of Uint32Array.from(items.map((item) => this.numberOf(item))).sort()) {
      if (number < next) continue;
      if (number === next && runs.length > 0) runs.push((runs.pop() ?? 0) + 1);
      else runs.push(number - next, 1);
      next = number + 1;
    }
    return runs;
  }
}

function pack({ layouts, traces }: CommandEntry, kept: number): Buffer {
  const bundles: Buffer[] = [];
  const facts = new Table<Fact>(({ kind, name, value }) => `${kind}\0${name}\0${value}`);
  const examples = new Table<string>(String);
  const sets: number[][] = [];
  const setNumbers = new Map<readonly Fact[], number>();
  function setOf(list: readonly Fact[]): number {
    const number = setNumbers.get(list) ?? sets.push(facts.runsOf(list)) - 1;
    setNumbers.set(list, number);
    return number;
  }
  /** Only the latest pass keeps its outputs. */
  function stored(trace: CommandTrace, all: readonly CommandTrace[]): object {
    const outputs = trace === latestPass(all) ? trace.outputs : undefined;
    if (outputs) bundles.push(outputs.bundle);
    return {
      ...trace,
      facts: trace.loading ? setOf(trace.facts) : facts.runsOf(trace.facts),
      loading: trace.loading && setOf(trace.loading),
      runner: trace.runner && { ...trace.runner, examples: examples.runsOf(trace.runner.examples) },
      outputs: outputs && { paths: outputs.paths, size: outputs.bundle.length },
    };
  }
  const tests = [...traces].map(([name, list]) => [
    name,
    list.slice(0, kept).map((trace) => stored(trace, list)),
  ]);
  const rows = facts.items.map(({ kind, name, value }) => [kind, name, value]);
  const json = JSON.stringify({ layouts, tests, facts: rows, sets, examples: examples.items });
  return Buffer.concat([Buffer.from(`${json}\n`), ...bundles]);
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

  function itemsIn<Item>(value: unknown, among: readonly Item[]): Item[] {
    const runs = listOf(value);
    const items: Item[] = [];
    for (let at = 0, next = 0; at < runs.length; at += 2) {
      const gap = runs[at];
      const length = runs[at + 1];
      check(isCount(gap) && isCount(length) && next + gap + length <= among.length && (room -= length) >= 0);
      next += gap;
      for (const end = next + length; next < end; next++) items.push(among[next] as Item);
    }
    return items;
  }

  const sets = listOf(dig(parsed, 'sets') ?? []).map((runs) => itemsIn(runs, table));
  function readFacts(value: unknown): Fact[] {
    const facts = typeof value === 'number' ? sets[value] : itemsIn(value, table);
    check(facts !== undefined);
    return facts;
  }

  const examples = listOf(dig(parsed, 'examples') ?? []);
  check(examples.every((name) => typeof name === 'string'));
  const readRunner = (value: unknown): CommandTrace['runner'] => ({
    examples: itemsIn(dig(value, 'examples'), examples),
    interpreter: textAt(value, 'interpreter'),
  });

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
    return {
      outcome,
      time,
      duration,
      facts: readFacts(value.facts),
      loading: value.loading === undefined ? undefined : readFacts(value.loading),
      runner: value.runner === undefined ? undefined : readRunner(value.runner),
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
