import { judgeTests } from '../command/examples/judge-examples.ts';
import { fromRoot, type Unit } from '../command/invocation.ts';
import { allFacts, latestPass } from '../decide/command-trace.ts';
import { count } from '../decide/text.ts';
import { changeOf, whyOf } from '../messages/command.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { readArguments } from './arguments.ts';
import { describe, titleFrom } from './shared/list.ts';
import { knownSuites, type LocalRepository } from './shared/local-repository.ts';
import { print, printJson } from './shared/output.ts';

/** FILE means all of its examples, and FILE::ID those whose ids start so. */
function meantBy({ root, directory }: LocalRepository, typed: string): (unit: Unit) => boolean {
  const [path = '', ...rest] = typed.split('::');
  const [file, whole, id] = [
    fromRoot(root, directory, path),
    fromRoot(root, directory, typed),
    rest.join('::'),
  ];
  return ({ name, example }) =>
    example
      ? example.file === file &&
        example.id.startsWith(id) &&
        (!id || /^(?:\W|$)/.test(example.id.slice(id.length)))
      : name === whole;
}

/** With no test file, explains the commands that `run` has run. */
export async function explain(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, json } = readArguments('explain', args);
  const typed = [...operands, ...command];
  const wanted =
    typed.length > 0 ? typed.map((word) => meantBy(local, word)) : [({ name }: Unit) => name === ''];
  const isWanted = (unit: Unit): boolean => wanted.some((means) => means(unit));
  const all = (await knownSuites(local)).flatMap((suite) =>
    (suite.adapter && typed.length > 0
      ? judgeTests(suite).filter(({ unit }) => isWanted(unit))
      : suite.judge(suite.units.filter(isWanted))
    ).map((judged) => ({ ...judged, suite })),
  );
  const seen = new Set<string>();
  const found = all.filter(({ unit, suite }) => {
    const key = JSON.stringify([unit.name, unit.command, suite.invocation.runner]);
    return (!seen.has(key) && seen.add(key)) || suite.settings.key.length > 0;
  });
  const missing = wanted.findIndex((means) => !found.some(({ unit }) => means(unit)));
  if (missing >= 0) {
    throw new UsageError(
      typed.length > 0
        ? `${typed[missing] ?? ''} is not a test file of any "diff-tracer each" or "diff-tracer test" that has been run here.`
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
    const pass = latestPass(suite.tracesOf(unit));
    const facts = pass && allFacts(pass);
    const amount = (noun: string, ...kinds: string[]): string =>
      count(facts?.filter(({ kind }) => kinds.includes(kind)).length ?? 0, noun);
    if (facts)
      print(
        `  Its last pass used ${unit.example ? `${amount('part', 'part')} of source files, ` : ''}${amount('path', 'path')}, ${amount('listing', 'listing', 'outline')}, ${amount('outside path', 'outside')} and ${amount('program', 'program')}.`,
      );
  }
  return { code: 0 };
}
