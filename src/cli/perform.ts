import type { Invocation } from '../suite/invocation.ts';
import type { Suite } from '../suite/suite.ts';
import type { Exit } from '../tracers/commands/sighting.ts';
import type { Arguments } from './arguments.ts';
import { list } from './list.ts';
import { openForUse, type Place } from './local.ts';

/** Lists the invocation, runs it once, or runs it on every change. */
export async function perform(
  place: Place,
  invocation: Invocation,
  args: Arguments,
  once: (suite: Suite) => Promise<Exit>,
): Promise<Exit> {
  const open = (): Promise<Suite> => openForUse(place, invocation);
  if (args.watch) return (await import('./watch.ts')).watch(place, open, once);
  if (!args.list) return once(await open());
  await list(place, await open(), args.json);
  return { code: 0 };
}
