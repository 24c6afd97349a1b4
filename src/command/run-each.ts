/** Runs the test files that cannot be skipped. */
import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { latestPass } from '../decide/command-trace.ts';
import { temporaryDirectory } from '../system/files.ts';
import { Interrupts } from '../system/interrupts.ts';
import { restoreSkipped } from './outputs.ts';
import { type Fallback, fallbackOf, type Result, runTraced, type Streams } from './record.ts';
import type { Judged, Suite } from './suite.ts';

export interface Progress {
  planned(toRun: readonly Judged[], skipped: readonly Judged[]): void;
  started(judged: Judged): void;
  /** `output` is a file with all that the command printed. It is removed afterwards. */
  finished(judged: Judged, result: Result, output: string): void;
}

export interface Tally {
  readonly ran: readonly (Judged & Result)[];
  readonly skipped: readonly Judged[];
  /** Those that an interrupt kept from starting. */
  readonly notStarted: number;
  readonly signal?: NodeJS.Signals;
}

class Round {
  readonly ran: (Judged & Result)[] = [];
  readonly interrupts = new Interrupts(true, () => void this.save());
  readonly #suite: Suite;
  readonly #progress: Progress;
  readonly #outputs = temporaryDirectory();
  #attempts = 0;
  #saving = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;

  constructor(suite: Suite, progress: Progress) {
    this.#suite = suite;
    this.#progress = progress;
  }

  save(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return (this.#saving = this.#saving.then(() => this.#suite.save()));
  }

  /** A file keeps stdout and stderr in order, and a daemon that holds it open holds up nobody. */
  async #run(judged: Judged, fallback?: Fallback): Promise<Fallback | undefined> {
    const file = join(this.#outputs, String(this.#attempts++));
    const output = openSync(file, 'a');
    const streams: Streams = { stdio: ['ignore', output, output], grouped: true };
    try {
      this.#progress.started(judged);
      const result = await runTraced(this.#suite, judged.unit, streams, this.interrupts, fallback);
      if ('fallbackReason' in result) return result;
      this.ran.push({ ...judged, ...result });
      this.#progress.finished(judged, result, file);
      this.#timer ??= setTimeout(() => void this.save(), this.#suite.host.saveInterval);
      return undefined;
    } finally {
      closeSync(output);
      rmSync(file, { force: true });
    }
  }

  async runAll(toRun: readonly Judged[]): Promise<void> {
    const suite = this.#suite;
    // The slowest go first, so that none of them is left running alone at the end.
    const expected = ({ unit }: Judged): number =>
      latestPass(suite.tracesOf(unit))?.duration ?? Number.MAX_SAFE_INTEGER;
    const queue = toRun.toSorted((a, b) => expected(b) - expected(a)).values();
    const fallbackReason: [Judged, Fallback][] = [];
    const work = async (): Promise<void> => {
      for (const judged of queue) {
        if (this.interrupts.received) continue;
        const fallback = fallbackOf(suite, judged.unit) ?? (await this.#run(judged));
        if (fallback) fallbackReason.push([judged, fallback]);
      }
    };
    await Promise.all(Array.from({ length: Math.min(suite.settings.jobs, toRun.length) }, work));
    const why = fallbackReason.find(([, { fallbackReason: cause }]) => cause)?.[1].fallbackReason;
    if (why) suite.host.warn(`Using the atime tracer, one file at a time: ${why}.`);
    for (const [judged, fallback] of fallbackReason)
      if (!this.interrupts.received) await this.#run(judged, fallback);
  }

  async close(): Promise<void> {
    await this.save();
    this.interrupts.release();
    rmSync(this.#outputs, { recursive: true, force: true });
  }
}

export async function runEach(suite: Suite, progress: Progress): Promise<Tally> {
  const round = new Round(suite, progress);
  let skipped: Judged[] = [];
  let planned = 0;
  try {
    // A test that runs may write a file that a skipped one reads, so those are judged again until none needs to run.
    for (let units = suite.units, first = true; !round.interrupts.received; first = false) {
      const judged = first ? restoreSkipped(suite, suite.judge(units)) : suite.judge(units);
      const toRun = judged.filter(({ verdict }) => verdict.reason !== 'unchanged');
      skipped = judged.filter(({ verdict }) => verdict.reason === 'unchanged');
      if (first || toRun.length > 0) progress.planned(toRun, skipped);
      if (toRun.length === 0) break;
      planned += toRun.length;
      await round.runAll(toRun);
      units = skipped.map(({ unit }) => unit);
    }
  } finally {
    await round.close();
  }
  return {
    ran: round.ran,
    skipped,
    notStarted: planned - round.ran.length,
    signal: round.interrupts.received,
  };
}
