/** Shows the progress of `each`, and how it ended. */
import { readFileSync, statSync } from 'node:fs';
import { count, printable } from '../decide/text.ts';
import { traceLine, whyOf } from '../messages/command.ts';
import { duration } from '../messages/duration.ts';
import type { Progress, Tally } from './run-each.ts';

const CLEAR_LINE = '\r\x1b[K';
const MOST_OUTPUT_BYTES = 2 ** 30;
const MAY_NEED_OTHERS =
  'A file that fails the first time that it is run alone may need other test files to be loaded. If it passes in the whole suite, use `diff-tracer test`, which loads them all.';

export function consoleProgress(out: NodeJS.WriteStream): Progress {
  const running = new Set<string>();
  let planned = 0;
  let done = 0;
  let advised = false;
  const clear = out.isTTY ? CLEAR_LINE : '';
  const say = (line: string): boolean => out.write(`${clear}${printable(line)}\n`);
  function showStatus(): void {
    const status = printable(`[${done}/${planned}] running ${[...running].join(', ')}`);
    if (out.isTTY && running.size > 0) out.write(CLEAR_LINE + status.slice(0, (out.columns || 80) - 1));
  }

  return {
    planned(toRun, skipped) {
      const files = count(toRun.length + skipped.length, 'test file');
      say(
        planned === 0
          ? `${files}: running ${toRun.length}, skipping ${skipped.length}.`
          : `Running ${toRun.length} more, whose files have changed meanwhile.`,
      );
      planned += toRun.length;
    },
    started({ unit }) {
      running.add(unit.title);
      showStatus();
    },
    finished({ unit, verdict }, { exit, trace, advice }, file) {
      running.delete(unit.title);
      const failure = `FAILED (${exit.signal ?? `exit ${exit.code}`})`;
      const outcome =
        trace.outcome === 'failed' ? failure : trace.outcome === 'interrupted' ? 'interrupted' : 'passed';
      say(
        `[${++done}/${planned}] ${unit.title} ${outcome} in ${duration(trace.duration)}. It ran because ${whyOf(verdict, Date.now())}.`,
      );
      const output =
        statSync(file).size > MOST_OUTPUT_BYTES
          ? Buffer.from('(Its output is over 1 GiB, and is left out.)')
          : readFileSync(file);
      out.write(output);
      if (output.length > 0 && output.at(-1) !== 0x0a) out.write('\n');
      const note = traceLine(trace);
      if (note) say(note);
      if (advice && !advised) say(advice);
      advised ||= advice !== undefined;
      showStatus();
    },
  };
}

function failuresOf({ ran }: Tally): string[] {
  return ran
    .filter(({ trace }) => trace.outcome === 'failed')
    .map(({ unit }) => unit.title)
    .sort();
}

export function closingLines(tally: Tally): string[] {
  const { ran, skipped, notStarted } = tally;
  const failed = failuresOf(tally);
  const interrupted = ran.filter(({ trace }) => trace.outcome === 'interrupted').length;
  const saved = skipped.reduce(
    (sum, { verdict }) => sum + ('trace' in verdict ? verdict.trace.duration : 0),
    0,
  );
  const failedAtOnce = ran.some(
    ({ trace, verdict }) => trace.outcome === 'failed' && verdict.reason === 'no-trace',
  );
  const stopped =
    interrupted + notStarted > 0 ? ` Interrupted ${interrupted}, and did not start ${notStarted}.` : '';
  return [
    ...(failedAtOnce ? [MAY_NEED_OTHERS] : []),
    ...failed.map((title) => `Failed: ${title}`),
    `Ran ${ran.length - interrupted} (${ran.length - interrupted - failed.length} passed, ${failed.length} failed). Skipped ${skipped.length}, which saved ${duration(saved)} of test time.${stopped}`,
  ];
}

export function exitCodeOf({ ran, notStarted }: Tally): number {
  return notStarted === 0 &&
    ran.every(({ trace }) => trace.outcome !== 'failed' && trace.outcome !== 'interrupted')
    ? 0
    : 1;
}
