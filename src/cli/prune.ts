import { settingsOf } from '../command/invocation.ts';
import type { Exit } from '../command/tracers/usage.ts';
import { count } from '../decide/text.ts';
import { prune as pruneBlobs } from '../stores/prune.ts';
import { titleOfStore } from '../stores/shared.ts';
import { parseDuration, UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { blobsOf, type Place } from './shared/local-repository.ts';
import { print, tell } from './shared/output.ts';

export async function prune(place: Place, args: readonly string[]): Promise<Exit> {
  const { operands, command, given, values } = readArguments('prune', args, ['store', 'max-age', 'dry-run']);
  if (operands.length + command.length > 0)
    throw new UsageError('"prune" takes only options. Name a store with --store URL.');
  const { store } = await settingsOf({ command, directory: place.directory, given }, place.root);
  const dryRun = values['dry-run'] ?? false;
  // Not the configured max-age: another job that shares the store may have a longer one.
  const age = given['max-age'] ?? '30d';
  if (store && !given.store) tell(`Pruning ${titleOfStore(store)}, the store of .diff-tracer.yml.`);
  const { idle, traces } = await pruneBlobs(
    blobsOf(place, store),
    Date.now() - parseDuration('--max-age', age),
    dryRun,
  );
  print(
    `${dryRun ? 'Would drop' : 'Dropped'} what is older than ${age}: all of ${count(idle, 'idle slot')} (a job or command on one branch), and ${count(traces, 'trace')} from the others.`,
  );
  return { code: 0 };
}
