/** Runs a test runner once, on the examples that cannot be skipped. */
import { latestPass } from '../../decide/command-trace.ts';
import type { AdapterLog } from '../../decide/examples/log.ts';
import { messageOf } from '../../decide/text.ts';
import { traceLine } from '../../messages/command.ts';
import { closingLine, COVERAGE_IS_PARTIAL, openingLine } from '../../messages/examples.ts';
import { Interrupts } from '../../system/interrupts.ts';
import type { Exit } from '../../system/launch.ts';
import { exampleUnit } from '../invocation.ts';
import { restoreSkipped } from '../outputs.ts';
import { type Fallback, record, type Recording, type Streams, withFallback } from '../record.ts';
import type { Judged, Suite } from '../suite.ts';
import { addTraces } from './add-traces.ts';
import { Exchange } from './exchange.ts';
import { isSkipped, judgeExamples, type JudgedRunner } from './judge-examples.ts';

export interface ExampleTally {
  readonly exit: Exit;
  readonly started: boolean;
  readonly ran: number;
  readonly failed: number;
  readonly skipped: number;
  /** The milliseconds that the skipped ones took when they last passed. */
  readonly saved: number;
}

interface Attempt {
  readonly recording: Recording;
  readonly logs: readonly AdapterLog[];
}

const NONE = { ran: 0, failed: 0, skipped: 0, saved: 0 };

function skippedOf(suite: Suite, names: readonly string[]): Pick<ExampleTally, 'skipped' | 'saved'> {
  const durations = names.map(
    (name) => latestPass(suite.tracesOf(exampleUnit(suite.invocation, name)))?.duration ?? 0,
  );
  return { skipped: names.length, saved: durations.reduce((sum, one) => sum + one, 0) };
}

async function attempt(
  suite: Suite,
  { whole, skippable }: JudgedRunner,
  streams: Streams,
  interrupts: Interrupts,
  fallback?: Fallback,
): Promise<Attempt | Fallback> {
  const exchange = new Exchange(suite, skippable);
  try {
    const recording = await record(suite, whole.unit, streams, interrupts, fallback, exchange);
    return 'fallbackReason' in recording ? recording : { recording, logs: exchange.logs() };
  } finally {
    exchange.remove();
  }
}

function conclude(
  suite: Suite,
  judged: JudgedRunner,
  { recording, logs }: Attempt,
  say: (line: string) => void,
): ExampleTally {
  const { whole, ran, skipped, trouble } = addTraces(suite, judged, recording, logs);
  const tally = {
    exit: recording.exit,
    started: true,
    ran: ran.size,
    failed: [...ran.values()].filter(({ outcome }) => outcome === 'failed').length,
    ...skippedOf(suite, skipped),
  };
  if (trouble !== undefined) {
    suite.host.warn(`Every example runs, since the adapter could not be used: ${trouble}.`);
    return tally;
  }
  const declined = logs.find((log) => log.declined !== undefined)?.declined;
  const notes = [
    recording.advice,
    declined !== undefined && judged.skippable.size > 0 && `No example was left out: ${declined}.`,
    whole.outcome === 'untraced' && traceLine(whole),
    closingLine(tally),
    skipped.length > 0 && logs.some(({ coverage }) => coverage) && COVERAGE_IS_PARTIAL,
  ];
  for (const note of notes) if (note) say(note);
  return tally;
}

/** `interrupts` is given by a caller that follows the command itself. */
export async function runExamples(
  suite: Suite,
  streams: Streams,
  say: (line: string) => void,
  interrupts?: Interrupts,
): Promise<ExampleTally> {
  const first = judgeExamples(suite);
  const { examples } = first;
  const runsNone = examples.every(isSkipped);
  const [whole] = (runsNone ? restoreSkipped(suite, [first.whole]) : [first.whole]) as [Judged];
  const verdicts = examples.map(({ verdict }) => verdict);
  say(openingLine(whole.verdict, verdicts, first.skippable.size > 0, Date.now()));
  if (runsNone && isSkipped(whole)) {
    await suite.save();
    const names = examples.map(({ unit }) => unit.name);
    return { exit: { code: 0 }, started: false, ...NONE, ...skippedOf(suite, names) };
  }

  // Outputs that are missing may be those of any example.
  const judged =
    whole.verdict.reason === 'outputs-missing' ? { ...first, skippable: new Set<string>() } : first;
  const following = interrupts ?? new Interrupts(false);
  const result = await withFallback(suite, whole.unit, say, (fallback) =>
    attempt(suite, judged, streams, following, fallback),
  );
  if (!interrupts) following.release();
  try {
    const tally = conclude(suite, judged, result, say);
    await suite.save();
    return tally;
  } catch (error) {
    suite.host.warn(`No trace was saved: ${messageOf(error)}.`);
    return { exit: result.recording.exit, started: true, ...NONE };
  }
}
