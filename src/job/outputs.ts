/** A job's `outputs`. They have a slot of their own, so that only a skip has to download them. */
import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { isRecent } from '../decide/clock.ts';
import { digestOf, digestOfBytes } from '../decide/digest.ts';
import { encodeBundle, openBundle, type OutputFile } from '../decide/formats/outputs.ts';
import { type CompleteJobUsage, holds, type JobAtCommit, type JobTrace } from '../decide/job-trace.ts';
import type { Obstacle } from '../decide/job-verdict.ts';
import { matcher } from '../decide/selection.ts';
import { type BytePath, messageOf, pathText } from '../decide/text.ts';
import { type Entry, isRegularFile } from '../decide/tree.ts';
import type { Slot } from '../stores/store.ts';
import { onDisk, statOf } from '../system/files.ts';
import { requiredVariable } from '../system/processes.ts';
import { outputsUnder, readOutputs, removeOutputs, restoreOutputs, targetOf } from '../tree/outputs.ts';
import { mayName } from '../tree/portable-outputs.ts';
import type { JobLookup } from './judge.ts';

/** `checkedOut` has the files that are at `root` even on a skip, since the job checks them out before our step. */
interface WorkTree {
  readonly root: string;
  readonly checkedOut: readonly Entry[];
}

export function outputSlot(digest: string, scope: string): Slot {
  return { job: digestOf(['outputs', digest]), scope };
}

/** A job can learn either. */
function workspacePaths(): string[] {
  const given = requiredVariable('GITHUB_WORKSPACE');
  return [...new Set([given, realpathSync.native(given)])];
}

function homeOf(files: readonly OutputFile[]): JobTrace['home'] {
  const paths = workspacePaths();
  const file = files.find(({ content }) => paths.some((path) => mayName(content, path)));
  return file && { digest: digestOf(paths), file: pathText(file.path).slice(-200) };
}

/** An upload follows links, so one that works after a run has to work after a skip. */
function checkLinks({ root, checkedOut }: WorkTree, globs: readonly string[], files: OutputFile[]): void {
  const matches = matcher(globs);
  for (const link of files.filter(({ kind }) => kind === 'link')) {
    const target = targetOf(root, link);
    if (matches(pathText(target)) || !existsSync(onDisk(root, link.path))) continue;
    if (checkedOut.some(({ path }) => `${path}/`.startsWith(target && `${target}/`))) continue;
    throw new Error(
      `${pathText(link.path)} is a link to ${pathText(target) || '.'}, which a skip would lack. Add that to "outputs"`,
    );
  }
}

export function packJobOutputs(
  workTree: WorkTree,
  globs: readonly string[],
  usage: CompleteJobUsage,
  { tree, selection }: JobAtCommit,
): { bundle: Buffer; digest: string; home: JobTrace['home'] } {
  const { root, checkedOut } = workTree;
  const paths = new Set(
    globs.flatMap((glob) => {
      const found = outputsUnder(root, glob);
      if (found.length > 0) return found;
      throw new Error(
        `"outputs" has ${glob}, which matches no file at the end of the job. It does not follow links`,
      );
    }),
  );
  const matches = matcher(globs);
  const removed: BytePath[] = [];
  tree.entries.forEach((entry, position) => {
    const { path } = entry;
    // A tracked file that the trace does not hold could be newer at the commit that is skipped. The shape holds links.
    if (!usage.files.has(position) && (isRegularFile(entry) || selection.ignores(path))) paths.delete(path);
    else if (paths.has(path) && selection.ignores(path))
      throw new Error(
        `${pathText(path)} is tracked, and both "outputs" and "ignore" cover it. Add it to "include"`,
      );
    else if (checkedOut.length > 0 && matches(pathText(path)) && !statOf(onDisk(root, path)))
      removed.push(path);
  });
  const files = readOutputs(root, [...paths]);
  checkLinks(workTree, globs, files);
  const bundle = encodeBundle(files, removed);
  return { bundle, digest: digestOfBytes(bundle), home: homeOf(files) };
}

/** Runners at several paths each keep a pass on the same files, if its outputs are right only there. */
async function passForHere(
  evidence: JobTrace,
  current: JobAtCommit,
  { traces, settings }: JobLookup,
): Promise<JobTrace> {
  const here = digestOf(workspacePaths());
  if (!evidence.home || evidence.home.digest === here) return evidence;
  const loaded = await traces;
  const twin = (typeof loaded === 'string' ? [] : loaded.values).find(
    (trace) =>
      trace.home?.digest === here &&
      trace.outcome === 'passed' &&
      holds(trace, current) &&
      isRecent(trace.run.time, { now: Date.now(), maxAge: settings.maxAge }),
  );
  if (twin) return twin;
  throw new Error(
    `${evidence.home.file} may name the workspace by its path, which is another on this runner`,
  );
}

export async function restoreJobOutputs(
  { root, checkedOut }: WorkTree,
  evidence: JobTrace,
  current: JobAtCommit,
  lookup: JobLookup,
): Promise<Obstacle | undefined> {
  const { store, signal, settings, run } = lookup;
  const globs = settings.outputs;
  try {
    const { outputs } = await passForHere(evidence, current, lookup);
    for (const scope of run.scopes) {
      const bundle = (await store.load(outputSlot(outputs ?? '', scope), signal)).find(
        (entry) => digestOfBytes(entry) === outputs,
      );
      if (!bundle) continue;
      mkdirSync(root, { recursive: true });
      if (realpathSync.native(root) !== root) throw new Error("the checkout's path leads through a link");
      const { files, removed } = openBundle(bundle);
      const expected = new Set([...files, ...checkedOut].map(({ path }) => path));
      const present = globs.flatMap((glob) => outputsUnder(root, glob));
      const stray = present.find((path) => !expected.has(path));
      if (stray !== undefined) throw new Error(`${pathText(stray)} is there already, and would pass for one`);
      restoreOutputs(root, globs, files);
      // Only what was found among the outputs is removed, whatever the bundle says.
      removeOutputs(
        root,
        present.filter((path) => removed.has(path)),
      );
      return undefined;
    }
    throw new Error('they are not in the store');
  } catch (error) {
    return {
      reason: 'outputs-missing',
      detail: `the outputs of run ${evidence.run.number} could not be restored: ${messageOf(error)}`,
    };
  }
}
