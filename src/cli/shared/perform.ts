import type { Invocation } from '../../command/invocation.ts';
import type { Suite } from '../../command/suite.ts';
import type { Exit } from '../../system/launch.ts';
import { UsageError } from '../../system/settings.ts';
import type { Arguments } from '../arguments.ts';
import { list } from './list.ts';
import { type LocalRepository, openForUse } from './local-repository.ts';

/** Lists the invocation, runs it once, or runs it on every change. */
export async function perform(
  local: LocalRepository,
  invocation: Invocation,
  { values, json }: Arguments,
  once: (suite: Suite) => Promise<Exit>,
): Promise<Exit> {
  if (values.list && values.watch)
    throw new UsageError('--list runs nothing, so it cannot be used with --watch.');
  if (values.format !== undefined && !values.list) throw new UsageError('--format needs --list.');
  const open = (): Promise<Suite> => openForUse(local, invocation);
  if (values.watch) return (await import('./watch.ts')).watch(local, open, once);
  if (!values.list) return once(await open());
  await list(local, await open(), json);
  return { code: 0 };
}
