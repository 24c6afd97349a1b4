/**
 * Shares the facts of a whole run out among its examples. An outlined source's fact gives way to those of its parts.
 * Whatever cannot be put down to certain examples counts for all of them.
 */
import { type Fact, OF_THE_MACHINE } from '../command-trace.ts';
import { type BytePath, pathText, toBytePath } from '../text.ts';
import type { AdapterLog, ExampleRun, Span } from './log.ts';
import { ALL_PARTS, fileIn, TOP_LEVEL } from './names.ts';
import { type Moment, Timeline } from './timeline.ts';

/** A use of a path in the work tree. */
export interface Use {
  readonly path: BytePath;
  readonly how: 'glance' | 'look' | 'list' | 'read' | 'write';
  readonly moment?: Moment;
  /** A stat of a file that the runner was given. With no moment, it is the runner's own. */
  readonly isOfArgument?: boolean;
  /** A read that opened the file with O_NONBLOCK. */
  readonly isNonblocking?: boolean;
}

/** Gives the fact for a part of one source, which need not have such a part. */
export type PartsOf = (part: string) => Fact;

export interface SharedFacts {
  /** While these hold, the runner would find the same examples. */
  readonly whole: Fact[];
  readonly loading: Fact[];
  /** What each depends on besides. Those with the same facts have the same list. */
  readonly examples: Map<ExampleRun, readonly Fact[]>;
}

/** Sets of facts as the bits of a number, since each example's is a union of hundreds of others. */
class FactSets {
  readonly #facts: Fact[] = [];
  readonly #bits = new Map<Fact, bigint>();
  readonly #lists = new Map<string, Fact[]>();

  of(facts: Iterable<Fact>): bigint {
    let set = 0n;
    for (const fact of facts) {
      const bit = this.#bits.get(fact) ?? 1n << BigInt(this.#facts.push(fact) - 1);
      this.#bits.set(fact, bit);
      set |= bit;
    }
    return set;
  }

  list(set: bigint, without: ReadonlySet<Fact>): Fact[] {
    const digits = set.toString(2);
    let list = this.#lists.get(digits);
    if (list) return list;
    list = [];
    for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1)) {
      const fact = this.#facts[digits.length - 1 - at] as Fact;
      if (!without.has(fact)) list.push(fact);
    }
    this.#lists.set(digits, list);
    return list;
  }
}

/** The facts of the files that were used within a span. */
function filesWithin(byMark: ReadonlyMap<number, bigint>): (span: Span) => bigint {
  const marks = [...byMark.keys()].sort((a, b) => a - b);
  return ({ marks: [from, to] }) => {
    let [at, high] = [0, marks.length];
    while (at < high) {
      const middle = (at + high) >> 1;
      if ((marks[middle] ?? 0) < from) at = middle + 1;
      else high = middle;
    }
    let set = 0n;
    for (; (marks[at] ?? to) < to; at++) set |= byMark.get(marks[at] ?? 0) ?? 0n;
    return set;
  };
}

/** A name brings with it all that its calls ran and read, and so on, since any of those may have kept a result. */
function dependenciesOf(
  log: AdapterLog,
  named: readonly bigint[],
  files: (span: Span) => bigint,
): (span: Span) => bigint {
  const sets = [...named];
  const callers = named.map(() => new Set<number>());
  for (const call of log.calls) {
    sets[call.of] = (sets[call.of] ?? 0n) | files(call);
    for (const name of call.ran) callers[name]?.add(call.of);
  }
  const grown = new Set(sets.keys());
  for (const name of grown) {
    grown.delete(name);
    for (const caller of callers[name] ?? []) {
      const union = (sets[caller] ?? 0n) | (sets[name] ?? 0n);
      if (union !== sets[caller]) grown.add(caller);
      sets[caller] = union;
    }
  }
  return (span) => span.ran.reduce((set, name) => set | (sets[name] ?? 0n), files(span));
}

const isListing = ({ kind }: Fact): boolean => kind === 'listing' || kind === 'outline';

/** Whoever only glanced at a file that another read has learnt no more than its kind. */
function presenceOf(fact: Fact): Fact {
  const kind = fact.kind === 'path' ? fileIn(fact.value)?.kind : undefined;
  return kind === undefined ? fact : { kind: 'presence', name: fact.name, value: kind };
}

/**
 * `logs` are the finished ones. `sources` are the loaded files that have outlines. `isDirect` says that no script came
 * before the runner.
 */
export function shareFacts(
  facts: readonly Fact[],
  uses: readonly Use[],
  logs: readonly AdapterLog[],
  sources: ReadonlyMap<BytePath, PartsOf>,
  isDirect: boolean,
): SharedFacts {
  const sets = new FactSets();
  const lanes = new Map(
    logs.map((log) => [log.lane, { timeline: new Timeline(log), byMark: new Map<number, bigint>() }]),
  );
  const code = new Set(logs.flatMap((log) => [log.files, log.libraries].flat().map(toBytePath)));
  const mainScripts = new Set(logs.flatMap(({ main }) => (main === undefined ? [] : toBytePath(main))));
  const searched = new Set(logs.flatMap((log) => log.searched.map(toBytePath)));
  const usesOf = new Map<string, Use[]>();
  for (const use of uses) (usesOf.get(use.path) ?? usesOf.set(use.path, []).get(use.path))?.push(use);
  const allParts = [...sources.values()].map((partsOf) => partsOf(ALL_PARTS));
  const whole = new Set(allParts);
  const loading = new Set([...sources.values()].map((partsOf) => partsOf(TOP_LEVEL)));

  for (const fact of facts) {
    const path = fact.name as BytePath;
    const isSource = fact.kind === 'path' && sources.has(path);
    const isOfPath = !OF_THE_MACHINE.includes(fact.kind) && !['git', 'repository'].includes(fact.kind);
    const own = (isOfPath ? usesOf.get(path) : undefined)?.filter(
      ({ how }) => !isListing(fact) || how === 'list',
    );
    if (!isSource && (!own?.length || code.has(path))) {
      whole.add(fact);
      loading.add(fact);
      continue;
    }
    const presence = presenceOf(fact);
    for (const { how, moment, isOfArgument, isNonblocking = false } of own ?? []) {
      const lane = moment && lanes.get(moment.lane);
      const isOfWorker = lane && lane.timeline.isStartOfWorker(moment);
      if (isSource && isOfArgument && (!moment || isOfWorker)) continue;
      if (isSource && !moment && isNonblocking && mainScripts.has(path)) continue;
      const opens = how === 'read' || how === 'write';
      const mayExcuse = lane && isSource && how !== 'write';
      if (mayExcuse && lane.timeline.excuses(pathText(path), moment, !opens, isNonblocking)) continue;
      const isGlance = how === 'glance' || (mayExcuse && !opens && lane.timeline.isRunners(moment));
      const learnt = isGlance ? presence : fact;
      whole.add(learnt);
      if (mayExcuse && lane.timeline.isAfterExamples(moment)) continue;
      if (lane && !opens && lane.timeline.isSearching(moment)) continue;
      if ((moment ? isOfWorker : isDirect) && how === 'list' && searched.has(path)) continue;
      if (!lane || lane.timeline.isLoading(moment)) loading.add(learnt);
      else
        for (const mark of [moment.mark, moment.born ?? moment.mark])
          lane.byMark.set(mark, (lane.byMark.get(mark) ?? 0n) | sets.of([learnt]));
    }
  }

  const factsNamed = ([file, part]: AdapterLog['names'][number]): Fact[] => {
    if (file === null) return part === ALL_PARTS ? allParts : [];
    const partsOf = sources.get(toBytePath(file));
    return partsOf ? [partsOf(part)] : [];
  };
  for (const { names, loading: spans } of logs) {
    for (const name of new Set(spans.flatMap(({ ran }) => ran)))
      for (const fact of factsNamed(names[name] ?? [null, ALL_PARTS])) loading.add(fact);
  }
  const examples = new Map<ExampleRun, Fact[]>();
  for (const { timeline, byMark } of lanes.values()) {
    const { log } = timeline;
    const named = log.names.map((name) => sets.of(factsNamed(name)));
    const dependencies = dependenciesOf(log, named, filesWithin(byMark));
    for (const run of log.examples) examples.set(run, sets.list(dependencies(run), loading));
  }
  return { whole: [...whole], loading: [...loading], examples };
}
