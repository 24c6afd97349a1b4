import { checkPlaceholder, fromRoot } from '../command/invocation.ts';
import { closingLines, consoleProgress, exitCodeOf } from '../command/progress.ts';
import { runEach } from '../command/run-each.ts';
import type { Suite } from '../command/suite.ts';
import { type Exit, exitOn } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import type { LocalRepository } from './shared/local-repository.ts';
import { print } from './shared/output.ts';
import { perform } from './shared/perform.ts';

async function once(suite: Suite): Promise<Exit> {
  const tally = await runEach(suite, consoleProgress(process.stdout));
  closingLines(tally).forEach(print);
  const { signal } = tally;
  return signal ? exitOn(signal) : { code: exitCodeOf(tally) };
}

export function each(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const parsed = readArguments('each', args);
  const { operands, command, given } = parsed;
  if (operands.length === 0 || command.length === 0) {
    throw new UsageError(
      `Give the test files, then the command after --, as in: diff-tracer each 'test/**/*.py' -- pytest {}`,
    );
  }
  checkPlaceholder(command);
  const globs = operands.map((glob) => fromRoot(local.root, local.directory, glob));
  return perform(local, { command, globs, directory: local.directory, given }, parsed, once);
}
