import { runnerOf } from '../command/examples/adapter.ts';
import { runExamples } from '../command/examples/run-examples.ts';
import type { Suite } from '../command/suite.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { stdioOf } from './shared/descriptors.ts';
import type { LocalRepository } from './shared/local-repository.ts';
import { tell } from './shared/output.ts';
import { perform } from './shared/perform.ts';

export function test(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const parsed = readArguments('test', args);
  const { operands, command, given, values } = parsed;
  if (operands.length > 0 || command.length === 0)
    throw new UsageError('Put the command after --, as in: diff-tracer test -- pytest -q');
  const runner = runnerOf(command, '--runner', values.runner ?? '');
  const streams = { stdio: stdioOf(local.inherited), grouped: false };
  const once = async (suite: Suite): Promise<Exit> => (await runExamples(suite, streams, tell)).exit;
  return perform(local, { command, runner, directory: local.directory, given }, parsed, once);
}
