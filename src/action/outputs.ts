/** A job's `outputs`. They have a slot of their own, so that only a skip has to download them. */
import { mkdirSync, realpathSync } from 'node:fs';
import { digestOf } from '../decide/digest.ts';
import { messageOf, pathText } from '../decide/text.ts';
import type { CompleteUsage, Subject, Trace } from '../decide/trace.ts';
import type { Entry } from '../decide/tree.ts';
import type { Obstacle } from '../decide/verdict.ts';
import { decodeBundle } from '../outputs/bundle.ts';
import { outputsUnder, packOutputs, restoreOutputs } from '../outputs/files.ts';
import type { Slot } from '../stores/store.ts';
import { digestOfBytes } from '../tree/digests.ts';
import type { Inquiry } from './weigh.ts';

export function outputSlot(digest: string, scope: string): Slot {
  return { job: digestOf(['outputs', digest]), scope };
}

export function packJobOutputs(
  root: string,
  globs: readonly string[],
  usage: CompleteUsage,
  { tree, selection }: Subject,
): { bundle: Buffer; digest: string } {
  const paths = new Set(
    globs.flatMap((glob) => {
      const found = outputsUnder(root, glob);
      if (found.length > 0) return found;
      throw new Error(
        `"outputs" has ${glob}, which matches no file at the end of the job. It does not follow links`,
      );
    }),
  );
  tree.entries.forEach(({ path }, position) => {
    // A tracked file that the trace does not hold could be newer at the commit that is skipped.
    if (!usage.files.has(position)) paths.delete(path);
    else if (paths.has(path) && selection.ignores(path))
      throw new Error(
        `${pathText(path)} is tracked, and both "outputs" and "ignore" cover it. Add it to "include"`,
      );
  });
  const { bundle } = packOutputs(root, [...paths]);
  return { bundle, digest: digestOfBytes(bundle) };
}

/** `checkedOut` has the files that this job has checked out at `root` already. */
export async function restoreJobOutputs(
  { root, checkedOut }: { root: string; checkedOut: readonly Entry[] },
  { outputs, run }: Trace,
  { store, signal, settings: { outputs: globs }, run: { scopes } }: Inquiry,
): Promise<Obstacle | undefined> {
  try {
    for (const scope of scopes) {
      const bundle = (await store.load(outputSlot(outputs ?? '', scope), signal)).find(
        (entry) => digestOfBytes(entry) === outputs,
      );
      if (!bundle) continue;
      mkdirSync(root, { recursive: true });
      if (realpathSync.native(root) !== root) throw new Error("the checkout's path leads through a link");
      const files = decodeBundle(bundle);
      const expected = new Set([...files, ...checkedOut].map(({ path }) => path));
      const stray = globs.flatMap((glob) => outputsUnder(root, glob)).find((path) => !expected.has(path));
      if (stray !== undefined) throw new Error(`${pathText(stray)} is there already, and would pass for one`);
      restoreOutputs(root, globs, files);
      return undefined;
    }
    throw new Error('they are not in the store');
  } catch (error) {
    return {
      reason: 'outputs-missing',
      detail: `the outputs of run ${run.number} could not be restored: ${messageOf(error)}`,
    };
  }
}
