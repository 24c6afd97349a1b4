import { fileOf, judgeTests } from '../command/examples/judge-examples.ts';
import { globOf } from '../command/facts/from-settings.ts';
import { fromRoot, type Unit } from '../command/invocation.ts';
import type { Suite } from '../command/suite.ts';
import { Snapshot } from '../command/work-tree/snapshot.ts';
import { type Fact, latestPass } from '../decide/command-trace.ts';
import { partIn } from '../decide/examples/names.ts';
import { matcher } from '../decide/selection.ts';
import { type BytePath, pathText, toBytePath } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { parentOf } from '../tree/walk.ts';
import { readArguments } from './arguments.ts';
import { identify, titleFrom } from './shared/list.ts';
import { knownSuites, type LocalRepository } from './shared/local-repository.ts';
import { print, printJson } from './shared/output.ts';

/** Whether a fact would stop holding if the path were edited or, where it does not exist, added. A folder stands for all in it. */
function touchedBy(path: BytePath, suite: Suite, tree: Snapshot): (fact: Fact) => boolean {
  const { root, waives } = suite.workTree;
  const exists = (one: BytePath): boolean => statOf(onDisk(root, one)) !== undefined;
  const isUnder = (name: string): boolean =>
    path === ('.' as BytePath) || name === path || name.startsWith(`${path}/`);
  let receiver = path;
  while (receiver !== '' && !exists(receiver)) receiver = parentOf(receiver);

  return (fact) => {
    const glob = globOf(fact);
    if (glob !== undefined) return matcher([glob])(pathText(path)) || isUnder(glob);
    if (waives(path)) return false;
    if (fact.kind === 'git') return fact.name !== 'names' || !exists(path);
    if (fact.kind === 'repository') return fact.name === 'index';
    if (fact.kind === 'part') return isUnder(partIn(fact).file);
    if (fact.kind === 'path')
      return (
        fact.value !== 'output' &&
        (isUnder(fact.name) || (fact.value !== 'directory' && path.startsWith(`${fact.name}/`)))
      );
    if (!['listing', 'outline', 'folder'].includes(fact.kind)) return false;
    // The file may have been added already.
    return (
      isUnder(fact.name) ||
      (receiver !== path && fact.name === receiver) ||
      ((fact.name === '' || path.startsWith(`${fact.name}/`)) && !tree.holds(fact))
    );
  };
}

function affectedIn(suite: Suite, paths: readonly BytePath[]): { unit: Unit; reason: string }[] {
  const tree = new Snapshot(suite.workTree);
  const tests = paths.map((path) => touchedBy(path, suite, tree));
  const present = suite.look();
  // Examples have most of their facts in common.
  const known = new Map<readonly Fact[], boolean>();
  function isTouched(facts: readonly Fact[] = []): boolean {
    const touched = known.get(facts) ?? tests.some((test) => facts.some(test));
    known.set(facts, touched);
    return touched;
  }
  const units = suite.adapter ? judgeTests(suite).map(({ unit }) => unit) : suite.units;
  return units.flatMap((unit) => {
    const pass = latestPass(suite.tracesOf(unit));
    if (!pass) return { unit, reason: 'no-trace' };
    const touched =
      paths.includes(toBytePath(fileOf(unit))) ||
      [pass.facts, pass.loading, present(unit).settings].some(isTouched);
    return touched ? { unit, reason: 'files-changed' } : [];
  });
}

export async function affected(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, json } = readArguments('affected', args);
  const paths = [...operands, ...command].map((path) =>
    toBytePath(fromRoot(local.root, local.directory, path)),
  );
  if (paths.length === 0) throw new UsageError('Name a file: diff-tracer affected FILE...');
  const found = (await knownSuites(local)).flatMap((suite) => affectedIn(suite, paths));
  if (json) printJson(found.map(({ unit, reason }) => ({ ...identify(local, unit), reason })));
  else [...new Set(found.map(({ unit }) => titleFrom(local, unit)))].sort().forEach(print);
  return { code: 0 };
}
