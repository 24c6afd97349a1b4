/** Runs a single command, unless it can be skipped. */
import type { CommandVerdict } from '../decide/command-verdict.ts';
import { commandLine, traceLine } from '../messages/command.ts';
import { Interrupts } from '../system/interrupts.ts';
import type { Exit } from '../system/launch.ts';
import { restoreSkipped } from './outputs.ts';
import { runTraced, type Streams, withFallback } from './record.ts';
import type { Suite } from './suite.ts';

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
    const result = await withFallback(suite, unit, say, (fallback) =>
      runTraced(suite, unit, streams, interrupts, fallback),
    );
    interrupts.release();
    if (result.advice) say(result.advice);
    const note = traceLine(result.trace);
    if (note) say(note);
    ({ exit } = result);
  }
  await suite.save();
  return { verdict, exit };
}
