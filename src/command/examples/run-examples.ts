/** Runs a test runner once, on the examples that cannot be skipped. */
import { latestPass } from '../../decide/command-trace.ts';
import type { AdapterLog } from '../../decide/examples/log.ts';
import { messageOf } from '../../decide/text.ts';
import { traceLine } from '../../messages/command.ts';
import { closingLine, COVERAGE_IS_PARTIAL, openingLine } from '../../messages/examples.ts';
import { Interrupts } from '../../system/interrupts.ts';
import type { Exit } from '../../system/launch.ts';
import { putBack } from '../outputs.ts';
import { type Fallback, record, type Recording, type Streams, withFallback } from '../record.ts';
import type { Suite } from '../suite.ts';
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
  const durations = names.map((name) => latestPass(suite.tracesOf({ name }))?.duration ?? 0);
  return { skipped: names.length, saved: durations.reduce((sum, one) => sum + one, 0) };
}

const needsNoRunner = ({ whole, examples }: JudgedRunner): boolean => [whole, ...examples].every(isSkipped);

/** If the runner is not needed, this puts the outputs back. */
function judgeForRun(suite: Suite): JudgedRunner {
  const judged = judgeExamples(suite);
  if (!needsNoRunner(judged) || suite.settings.outputs.length === 0) return judged;
  const own = new Set([judged.whole, ...judged.examples].map(({ unit }) => unit.name));
  return judgeExamples(suite, (files, { name }) => {
    if (own.has(name)) putBack(suite, files);
  });
}

/** Not before the run, since a runner may begin by making the folder for them, or by emptying it. */
function putBackAfter(
  suite: Suite,
  { outputs }: JudgedRunner,
  recording: Recording,
  skipped: readonly string[],
): void {
  const fresh = new Set(recording.outputs?.paths);
  try {
    const files = skipped.flatMap((name) => outputs.get(name) ?? []);
    putBack(
      suite,
      files.filter(({ path }) => !fresh.has(path)),
    );
  } catch (error) {
    suite.host.warn(`The outputs of skipped examples could not be put back: ${messageOf(error)}.`);
  }
}

async function attempt(
  suite: Suite,
  { whole, skippable }: JudgedRunner,
  streams: Streams,
  interrupts: Interrupts,
  fallback?: Fallback,
): Promise<Attempt | Fallback> {
  // The other tracers cannot tell whose an output is.
  const runsAll = fallback !== undefined && suite.settings.outputs.length > 0;
  const exchange = new Exchange(suite, runsAll ? [] : skippable);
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
  putBackAfter(suite, judged, recording, skipped);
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
  const judged = judgeForRun(suite);
  const { whole, examples } = judged;
  const verdicts = examples.map(({ verdict }) => verdict);
  say(openingLine(whole.verdict, verdicts, judged.skippable.size > 0, Date.now()));
  if (needsNoRunner(judged)) {
    await suite.save();
    const names = examples.map(({ unit }) => unit.name);
    return { exit: { code: 0 }, started: false, ...NONE, ...skippedOf(suite, names) };
  }

  const following = interrupts ?? new Interrupts(false);
  const result = await withFallback(suite, whole.unit, say, (fallback) =>
    attempt(suite, judged, streams, following, fallback),
  );
  if (!interrupts) following.release();
  try {
    return conclude(suite, judged, result, say);
  } catch (error) {
    suite.host.warn(`The run could not be recorded: ${messageOf(error)}.`);
    return { exit: result.recording.exit, started: true, ...NONE };
  } finally {
    await suite.save();
  }
}
