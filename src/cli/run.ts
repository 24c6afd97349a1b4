import { runOne } from '../command/run-one.ts';
import type { Suite } from '../command/suite.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { stdioOf } from './shared/descriptors.ts';
import type { LocalRepository } from './shared/local-repository.ts';
import { tell } from './shared/output.ts';
import { perform } from './shared/perform.ts';

export function run(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const parsed = readArguments('run', args);
  const { operands, command, given } = parsed;
  if (operands.length > 0 || command.length === 0)
    throw new UsageError('Put the command after --, as in: diff-tracer run -- npm run lint');
  const once = async (suite: Suite): Promise<Exit> =>
    (await runOne(suite, stdioOf(local.inherited), tell)).exit;
  return perform(local, { command, directory: local.directory, given }, parsed, once);
}
