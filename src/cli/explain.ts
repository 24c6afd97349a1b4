import { fromRoot } from '../command/invocation.ts';
import { latestPass } from '../decide/command-trace.ts';
import { count } from '../decide/text.ts';
import { changeOf, whyOf } from '../messages/command.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { describe, titleFrom } from './shared/list.ts';
import { knownSuites, type LocalRepository } from './shared/local-repository.ts';
import { print, printJson } from './shared/output.ts';

/** With no test file, explains the commands that `run` has run. */
export async function explain(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, json } = readArguments('explain', args);
  const typed = [...operands, ...command];
  const names = typed.length > 0 ? typed.map((path) => fromRoot(local.root, local.directory, path)) : [''];
  const all = (await knownSuites(local)).flatMap((suite) =>
    suite
      .judge(suite.units.filter(({ name }) => names.includes(name)))
      .map((judged) => ({ ...judged, suite })),
  );
  const found = all.filter(
    (one, at) =>
      all.findIndex(({ unit }) => unit.command.join('\0') === one.unit.command.join('\0')) === at ||
      one.suite.settings.key.length > 0,
  );
  const missing = names.findIndex((name) => !found.some(({ unit }) => unit.name === name));
  if (missing >= 0) {
    throw new UsageError(
      typed.length > 0
        ? `${typed[missing] ?? ''} is not a test file of any "diff-tracer each" that has been run here.`
        : 'Name a test file: diff-tracer explain TEST',
    );
  }

  if (json) printJson(found.map((judged) => describe(local, judged)));
  for (const { unit, verdict, suite } of json ? [] : found) {
    print(
      `${titleFrom(local, unit)} would ${verdict.reason === 'unchanged' ? 'be skipped' : 'run'}: ${whyOf(verdict, Date.now())}.`,
    );
    if (unit.name !== '') print(`  Command: ${unit.command.join(' ')}`);
    if ('changes' in verdict && verdict.changes.length > 1)
      for (const change of verdict.changes) print(`  - ${changeOf(change)}`);
    const facts = latestPass(suite.tracesOf(unit))?.facts;
    const amount = (noun: string, ...kinds: string[]): string =>
      count(facts?.filter(({ kind }) => kinds.includes(kind)).length ?? 0, noun);
    if (facts)
      print(
        `  Its last pass used ${amount('path', 'path')}, ${amount('listing', 'listing', 'outline')}, ${amount('outside path', 'outside')} and ${amount('program', 'program')}.`,
      );
  }
  return { code: 0 };
}
