import { randomBytes } from 'node:crypto';
import { settingsOf } from '../command/invocation.ts';
import { messageOf } from '../decide/text.ts';
import { limitsAt, machineFacts } from '../doctor/machine.ts';
import { type Check, checkOf, tryTracers } from '../doctor/tracers.ts';
import { titleOfStore } from '../stores/shared.ts';
import type { Blobs } from '../stores/store.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { deadline } from '../system/time.ts';
import { readArguments } from './arguments.ts';
import { blobsOf, type LocalRepository, PATIENCE } from './shared/local-repository.ts';
import { print, printJson } from './shared/output.ts';

const FLOOR = 'none, and falls to tree, where every tracked file counts as used';

/** The folder is no slot's, so a probe that cannot be removed harms nothing. */
async function probe(blobs: Blobs): Promise<string> {
  const signal = deadline(PATIENCE);
  const name = randomBytes(8).toString('hex');
  const folder = `doctor/${name}`;
  const step = <T>(verb: string, work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => {
      throw new Error(`it could not be ${verb}: ${messageOf(error)}`);
    });
  await step('read', blobs.list(folder, signal));
  const started = performance.now();
  await step('written to', blobs.put(folder, name, Buffer.from(name), signal));
  const back = await step('read back', blobs.get(folder, name, signal));
  await step('deleted from', blobs.remove(folder, name, signal));
  if (back?.toString() !== name) throw new Error('it did not give back what was written');
  return `wrote, read and deleted an entry in ${Math.ceil(performance.now() - started)} ms`;
}

function show(title: string, checks: readonly Check[]): void {
  print(title);
  for (const { name, ok, detail } of checks) print(`  ${ok ? 'ok' : 'NO'}  ${name}: ${detail}`);
}

export async function doctor(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, given, json } = readArguments('doctor', args);
  if (operands.length + command.length > 0)
    throw new UsageError('"doctor" takes only options. Name a store with --store URL.');
  const { root, programs, directory, home } = local;
  const { store: address, allow } = await settingsOf({ command, directory, given }, root);
  const machine = machineFacts(root);
  const { jobs, commands } = await tryTracers(root, programs, allow);
  const limits = limitsAt(root);
  const store = await checkOf(address ? titleOfStore(address) : home, () => probe(blobsOf(local, address)));
  const [forJobs, forCommands] = [jobs, commands].map((checks) => checks.find(({ ok }) => ok)?.name);
  const ok = forJobs !== undefined && store.ok;

  if (json) {
    printJson({ ok, machine, jobs, commands, limits, store });
  } else {
    show('This machine', machine);
    show(`Tracers for jobs ("auto" takes ${forJobs ?? FLOOR})`, jobs);
    show(`Tracers for commands ("auto" takes ${forCommands ?? FLOOR})`, commands);
    show('Limits', limits);
    show('Store', [store]);
    if (!address) print("  The Actions cache answers only to an action. The step's log says if it does not.");
  }
  return { code: ok ? 0 : 1 };
}
