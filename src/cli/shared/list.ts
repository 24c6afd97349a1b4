import { fileOf, isSkipped, judgeExamples, judgeTests } from '../../command/examples/judge-examples.ts';
import { pathFrom, type Unit } from '../../command/invocation.ts';
import type { Judged, Suite } from '../../command/suite.ts';
import { changeOf, whyOf } from '../../messages/command.ts';
import type { LocalRepository } from './local-repository.ts';
import { print, printJson, tell } from './output.ts';

/** A unit as the user would name it from where they are now. */
export function titleFrom({ directory }: LocalRepository, unit: Unit): string {
  if (unit.name === '') return unit.title;
  return pathFrom(directory, fileOf(unit)) + (unit.example ? `::${unit.example.id}` : '');
}

/** What JSON says of which unit is meant. */
export function identify({ directory }: LocalRepository, unit: Unit): object {
  const file = unit.name === '' ? null : pathFrom(directory, fileOf(unit));
  return { file, example: unit.example?.id, command: unit.command };
}

export function describe(local: LocalRepository, { unit, verdict }: Judged): object {
  return {
    ...identify(local, unit),
    skip: verdict.reason === 'unchanged',
    reason: verdict.reason,
    why: whyOf(verdict, Date.now()),
    changes: 'changes' in verdict ? verdict.changes.map(changeOf) : [],
  };
}

/** Plain: what would run, one a line. JSON: every verdict. */
export async function list(local: LocalRepository, suite: Suite, json: boolean): Promise<void> {
  const runner = suite.adapter && judgeExamples(suite);
  const judged = judgeTests(suite, runner);
  if (runner?.examples.length && !isSkipped(runner.whole))
    tell(
      `Any new examples would run too, which only the runner can find: ${whyOf(runner.whole.verdict, Date.now())}.`,
    );
  if (json) printJson(judged.map((one) => describe(local, one)));
  else for (const { unit, verdict } of judged) if (verdict.reason !== 'unchanged') print(unit.title);
  await suite.save();
}
