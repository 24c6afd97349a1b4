import { posix } from 'node:path';
import type { Unit } from '../../command/invocation.ts';
import type { Judged, Suite } from '../../command/suite.ts';
import { changeOf, whyOf } from '../../messages/command.ts';
import type { LocalRepository } from './local-repository.ts';
import { print, printJson } from './output.ts';

/** A unit as the user would name it from where they are now. */
export function titleFrom({ directory }: LocalRepository, unit: Unit): string {
  return unit.name === '' ? unit.title : posix.relative(`/${directory}`, `/${unit.name}`);
}

export function describe(local: LocalRepository, { unit, verdict }: Judged): object {
  return {
    file: unit.name === '' ? null : titleFrom(local, unit),
    command: unit.command,
    skip: verdict.reason === 'unchanged',
    reason: verdict.reason,
    why: whyOf(verdict, Date.now()),
    changes: 'changes' in verdict ? verdict.changes.map(changeOf) : [],
  };
}

/** Plain: what would run, one a line. JSON: every verdict. */
export async function list(local: LocalRepository, suite: Suite, json: boolean): Promise<void> {
  const judged = suite.judge();
  if (json) printJson(judged.map((one) => describe(local, one)));
  else for (const { unit, verdict } of judged) if (verdict.reason !== 'unchanged') print(unit.title);
  await suite.save();
}
