import { checkPlaceholder, fromRoot } from '../command/invocation.ts';
import { closingLines, consoleProgress, exitCodeOf } from '../command/progress.ts';
import { runMany } from '../command/run-each.ts';
import type { Suite } from '../command/suite.ts';
import { type Exit, exitOn } from '../command/tracers/usage.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments, RUN_OPTIONS } from './arguments.ts';
import type { Place } from './shared/local-repository.ts';
import { print } from './shared/output.ts';
import { perform } from './shared/perform.ts';

async function once(suite: Suite): Promise<Exit> {
  const tally = await runMany(suite, consoleProgress(process.stdout));
  closingLines(tally).forEach(print);
  const { signal } = tally;
  return signal ? exitOn(signal) : { code: exitCodeOf(tally) };
}

export function each(place: Place, args: readonly string[]): Promise<Exit> {
  const parsed = readArguments('each', args, [...RUN_OPTIONS, 'jobs', 'shard']);
  const { operands, command, given } = parsed;
  if (operands.length === 0 || command.length === 0) {
    throw new UsageError(
      `Give the test files, then the command after --, as in: diff-tracer each 'test/**/*.py' -- pytest {}`,
    );
  }
  checkPlaceholder(command);
  const globs = operands.map((glob) => fromRoot(place.root, place.directory, glob));
  return perform(place, { command, globs, directory: place.directory, given }, parsed, once);
}
