import { settingsOf } from '../command/invocation.ts';
import { count } from '../decide/text.ts';
import { prune as pruneBlobs } from '../stores/prune.ts';
import { titleOfStore } from '../stores/shared.ts';
import type { Exit } from '../system/launch.ts';
import { parseDuration, UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { blobsOf, type LocalRepository } from './shared/local-repository.ts';
import { print, tell } from './shared/output.ts';

export async function prune(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, given, values } = readArguments('prune', args);
  if (operands.length + command.length > 0)
    throw new UsageError('"prune" takes only options. Name a store with --store URL.');
  const { store } = await settingsOf({ command, directory: local.directory, given }, local.root);
  const dryRun = values['dry-run'] ?? false;
  // Not the configured max-age: another job that shares the store may have a longer one.
  const age = given['max-age'] ?? '30d';
  if (store && !given.store) tell(`Pruning ${titleOfStore(store)}, the store of .diff-tracer.yml.`);
  const { idle, traces } = await pruneBlobs(
    blobsOf(local, store),
    Date.now() - parseDuration('--max-age', age),
    dryRun,
  );
  print(
    `${dryRun ? 'Would drop' : 'Dropped'} what is older than ${age}: all of ${count(idle, 'idle slot')} (a job or command on one branch), and ${count(traces, 'trace')} from the others.`,
  );
  return { code: 0 };
}
