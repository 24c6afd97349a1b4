/** One process's time, as its adapter divided it. */
import type { AdapterLog, ExampleRun, Marks } from './log.ts';

/** When a file was used: after which mark of which adapter. */
export interface Moment {
  readonly lane: number;
  readonly mark: number;
  /** For a descendant of the adapter's process: the mark at which it was started. */
  readonly born?: number;
}

const LOADING = -1;

export class Timeline {
  readonly log: AdapterLog;
  readonly #spans: readonly (ExampleRun | AdapterLog['calls'][number])[];
  /** By mark, the example or hook that it lies in, as a position among those. */
  readonly #owners: Int32Array;
  /** By file, when its reads are excused. Undefined stands for every file. */
  readonly #excused = new Map<string | undefined, AdapterLog['excused']>();
  readonly #lastExampleEnd: number;

  constructor(log: AdapterLog) {
    this.log = log;
    // An example comes later, to cover the hooks within it.
    const spans = [...log.calls.filter(({ isHook }) => isHook), ...log.examples];
    this.#spans = spans;
    const lastEnd = (some: readonly { marks: Marks }[]): number =>
      some.reduce((last, { marks }) => Math.max(last, marks[1]), 0);
    this.#owners = new Int32Array(lastEnd(spans)).fill(LOADING);
    spans.forEach(({ marks }, at) => this.#owners.fill(at, ...marks));
    for (const { marks } of log.loading) this.#owners.fill(LOADING, ...marks);
    for (const excuse of log.excused) {
      const all = this.#excused.get(excuse.file) ?? [];
      all.push(excuse);
      this.#excused.set(excuse.file, all);
    }
    this.#lastExampleEnd = log.examples.length > 0 ? lastEnd(log.examples) : Infinity;
  }

  /** A child that outlives the example which started it, as a server does, may serve any other. */
  isLoading({ mark, born = mark }: Moment): boolean {
    const owner = this.#owners[mark] ?? LOADING;
    return owner === LOADING || owner !== this.#owners[born];
  }

  /** The example that the moment lies in, or all that the hook there serves. */
  examplesServedAt(moment: Moment): ExampleRun[] {
    const span = this.isLoading(moment) ? undefined : this.#spans[this.#owners[moment.mark] ?? LOADING];
    if (!span) return [];
    return 'of' in span ? this.log.examples.filter(({ ran }) => ran.includes(span.of)) : [span];
  }

  /** Whether a look at an outlined source, or else a read of it, was only part of running its code. */
  excuses(file: string, { mark, born }: Moment, isLook: boolean, isNonblocking: boolean): boolean {
    if (born !== undefined) return false;
    const covers = (key: string | undefined): boolean =>
      this.#excused
        .get(key)
        ?.some(
          ({ marks: [from, to], nonblocking }) =>
            from <= mark && mark < to && (!nonblocking || isLook || isNonblocking),
        ) ?? false;
    return covers(file) || covers(undefined);
  }

  /** A runner is forever asking for the size and times of its sources, for its caches and tracebacks. */
  isRunners({ born }: Moment): boolean {
    return born === undefined && this.log.collected !== undefined;
  }

  /** A runner that collects nothing hands that to its children, which do whatever it does to load. */
  isStartOfWorker({ born }: Moment): boolean {
    return born !== undefined && this.log.collected?.length === 0;
  }

  /** What the search for tests can change is in the examples' signatures. */
  isSearching({ mark, born }: Moment): boolean {
    return born === undefined && this.log.searches.some(([from, to]) => from <= mark && mark < to);
  }

  /** By then no example can be affected. A coverage report reads every source there. */
  isAfterExamples({ mark, born }: Moment): boolean {
    return born === undefined && mark >= this.#lastExampleEnd && this.#owners[mark] === undefined;
  }
}
