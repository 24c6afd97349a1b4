/** Runs a single command, unless it can be skipped. */
import type { CommandVerdict } from '../decide/command-trace.ts';
import { commandLine, recordLine } from '../messages/command.ts';
import { Interrupts } from '../system/interrupts.ts';
import { restoreSkipped } from './outputs.ts';
import { attempt, attemptAlone, deferralOf, type Streams } from './record.ts';
import type { Suite } from './suite.ts';
import type { Exit } from './tracers/usage.ts';

export async function runOne(
  suite: Suite,
  stdio: Streams['stdio'],
  say: (line: string) => void,
): Promise<{ verdict: CommandVerdict; exit: Exit }> {
  const [judged] = restoreSkipped(suite, suite.judge());
  if (!judged) throw new Error('there is no command');
  const { unit, verdict } = judged;
  say(commandLine(verdict, Date.now()));
  let exit: Exit = { code: 0 };
  if (verdict.reason !== 'unchanged') {
    const streams: Streams = { stdio, grouped: false };
    const interrupts = new Interrupts(false);
    let result = deferralOf(suite, unit) ?? (await attempt(suite, unit, streams, interrupts));
    if ('deferred' in result) {
      if (result.deferred) say(`Running it with the atime tracer: ${result.deferred}.`);
      result = await attemptAlone(suite, unit, streams, interrupts, result);
    }
    interrupts.release();
    if (result.advice) say(result.advice);
    const note = recordLine(result.record);
    if (note) say(note);
    ({ exit } = result);
  }
  await suite.save();
  return { verdict, exit };
}
