/** The `outputs` of single commands and test files. */
import { dirname } from 'node:path';
import { type CommandTrace, type Fact, isGenerated, latestPass } from '../decide/command-trace.ts';
import { decodeBundle, type OutputFile } from '../decide/formats/outputs.ts';
import { matcher } from '../decide/selection.ts';
import { type BytePath, messageOf, pathText } from '../decide/text.ts';
import { onDisk, realPathOf, statOf } from '../system/files.ts';
import {
  ancestorsOf,
  checkOutputs,
  isAlready,
  outputsUnder,
  packOutputs,
  writeOutputs,
} from '../tree/outputs.ts';
import { mayName } from '../tree/portable-outputs.ts';
import { listedByGit } from '../tree/work-git.ts';
import { PLACE } from './facts/context.ts';
import type { Unit } from './invocation.ts';
import type { Judged, Suite } from './suite.ts';
import { type CommandUsage, USE, WRITES } from './tracers/usage.ts';

/** A test's outputs are those that it wrote. The one command of `run` answers for all, even if it found them up to date. */
export function outputsOf(
  suite: Suite,
  unit: Unit,
  { accesses }: CommandUsage,
): NonNullable<CommandTrace['outputs']> {
  const { root } = suite.workTree;
  const earlier = new Set(latestPass(suite.tracesOf(unit))?.outputs?.paths);
  const own = new Set(
    accesses.filter(({ path, uses }) => uses & WRITES || earlier.has(path)).map(({ path }) => path),
  );
  // What lies in a folder that was moved into place was written under another name.
  const touched = new Set(accesses.map(({ path }) => path));
  const movedIn = new Set(accesses.filter(({ uses }) => uses & USE.replace).map(({ path }) => path));
  const tracked = unit.name === '' ? listedByGit(root, []) : undefined;
  const isOwn = (path: BytePath): boolean =>
    own.has(path) || (!touched.has(path) && ancestorsOf(path).some((above) => movedIn.has(above)));
  const matching = new Set(suite.settings.outputs.flatMap((glob) => outputsUnder(root, glob)));
  const { paths, bundle } = packOutputs(
    root,
    [...matching].filter((path) => isOwn(path) || tracked?.has(path) === false),
  );
  return { paths: paths.filter(isOwn), bundle };
}

/** The work tree as the shell calls it, which may be by way of a link. */
function logicalRoots({ workTree: workTree, host }: Suite): string[] {
  for (let at = host.environment.PWD ?? ''; at !== dirname(at); at = dirname(at))
    if (realPathOf(at) === workTree.root) return [at];
  return [];
}

/** Outputs that name their work tree are right only there. */
export function placeFacts(suite: Suite, bundle: Buffer): Fact[] {
  const roots = [...new Set([suite.workTree.root, ...logicalRoots(suite)])];
  const named = decodeBundle(bundle).some(({ content }) => roots.some((root) => mayName(content, root)));
  return named ? [{ kind: 'context', name: PLACE, value: suite.workTree.context.get(PLACE) ?? '' }] : [];
}

/** A skip puts the outputs back, so what has become of the command's own copies does not matter. */
export function withoutOwnOutputs(
  facts: readonly Fact[],
  globs: readonly string[],
  paths: readonly string[],
): Fact[] {
  const matches = matcher(globs);
  const folders = new Set(paths.flatMap((path) => ancestorsOf(path as BytePath)));
  const isOwnOutput = (fact: Fact): boolean =>
    folders.has(fact.name as BytePath)
      ? isGenerated(fact) || (fact.kind === 'path' && fact.value === 'directory')
      : isGenerated(fact) && matches(pathText(fact.name as BytePath));
  return facts.filter((fact) => !isOwnOutput(fact));
}

/** By output, the names of the units that write it. */
function writersAmong(suite: Suite, units: readonly Unit[]): Map<string, Set<string>> {
  const writers = new Map<string, Set<string>>();
  for (const unit of suite.settings.outputs.length > 0 ? units : []) {
    for (const path of latestPass(suite.tracesOf(unit))?.outputs?.paths ?? [])
      writers.set(path, (writers.get(path) ?? new Set<string>()).add(unit.name));
  }
  return writers;
}

/** What a skip on that trace has to put back. Throws if that would not be what a run leaves. */
function keptFiles(
  suite: Suite,
  unit: Unit,
  trace: CommandTrace,
  writers: ReadonlyMap<string, ReadonlySet<string>>,
): OutputFile[] {
  const { root, isOutput } = suite.workTree;
  const { outputs } = trace;
  if (!outputs) throw new Error('they were not kept');
  const shared = outputs.paths.find((path) =>
    [...(writers.get(path) ?? [])].some((one) => one !== unit.name),
  );
  if (shared !== undefined)
    throw new Error(
      `other ${suite.adapter ? 'examples' : 'test files'} write ${pathText(shared as BytePath)} too. Give each a file of its own`,
    );
  const files = unit.example && outputs.paths.length === 0 ? [] : decodeBundle(outputs.bundle);
  const own = new Set(outputs.paths);
  for (const file of files.filter(({ path }) => !own.has(path))) {
    const present = onDisk(root, file.path);
    if (statOf(present) && !isAlready(present, file))
      throw new Error(`${pathText(file.path)} has changed, and the command was not seen to write it`);
  }
  const restored = new Set<string>(files.map(({ path }) => path));
  // Its own run might clear that away, and nothing shows whether it would.
  const stale = suite
    .tracesOf(unit)
    .filter(({ time }) => unit.name === '' || time > trace.time)
    .flatMap((other) => (other.outputs?.paths ?? []) as BytePath[])
    .find((path) => !restored.has(path) && isOutput(path) && statOf(onDisk(root, path)));
  if (stale !== undefined) throw new Error(`${pathText(stale)} is left from another of its runs`);
  checkOutputs(root, files, ({ path }) => isOutput(path));
  return files;
}

export function putBack({ workTree: { root, generated } }: Suite, files: readonly OutputFile[]): void {
  writeOutputs(root, files);
  for (const path of new Set(files.flatMap((one) => [one.path, ...ancestorsOf(one.path)])))
    generated.note(path, statOf(onDisk(root, path)));
}

/** Gives `take` the outputs of those that can be skipped. One whose outputs cannot be had or taken has to run. */
export function withOutputs(
  suite: Suite,
  judged: readonly Judged[],
  among: readonly Unit[],
  take: (files: readonly OutputFile[], unit: Unit) => void,
): Judged[] {
  const writers = writersAmong(suite, among);
  return judged.map(({ unit, verdict }) => {
    if (verdict.reason !== 'unchanged' || suite.settings.outputs.length === 0) return { unit, verdict };
    try {
      take(keptFiles(suite, unit, verdict.trace, writers), unit);
      return { unit, verdict };
    } catch (error) {
      return { unit, verdict: { reason: 'outputs-missing', why: messageOf(error) } };
    }
  });
}

export function restoreSkipped(suite: Suite, judged: readonly Judged[]): Judged[] {
  return withOutputs(suite, judged, suite.units, (files) => {
    putBack(suite, files);
  });
}
