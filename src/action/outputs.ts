/** A job's `outputs`. They have a slot of their own, so that only a skip has to download them. */
import { mkdirSync, realpathSync } from 'node:fs';
import { digestOf } from '../decide/digest.ts';
import { messageOf } from '../decide/text.ts';
import type { CompleteUsage, Subject, Trace } from '../decide/trace.ts';
import type { Obstacle } from '../decide/verdict.ts';
import { packOutputs, restoreOutputs } from '../outputs/files.ts';
import type { Slot, Store } from '../stores/store.ts';
import { digestOfBytes } from '../tree/digests.ts';
import { filesUnder } from '../tree/walk.ts';

export function outputSlot(digest: string, scope: string): Slot {
  return { job: digestOf(['outputs', digest]), scope };
}

export function packJobOutputs(
  root: string,
  globs: readonly string[],
  usage: CompleteUsage,
  { tree, selection }: Subject,
): { bundle: Buffer; digest: string } {
  // A tracked file that the trace does not hold could be newer at the commit that is skipped.
  const unheld = new Set(
    tree.entries
      .filter(({ path }, position) => !usage.files.has(position) || selection.ignores(path))
      .map(({ path }) => path),
  );
  const paths = new Set(globs.flatMap((glob) => filesUnder(root, glob)));
  const { bundle } = packOutputs(
    root,
    [...paths].filter((path) => !unheld.has(path)),
  );
  return { bundle, digest: digestOfBytes(bundle) };
}

export async function restoreJobOutputs(
  root: string,
  globs: readonly string[],
  { outputs, run }: Trace,
  { store, scopes, signal }: { store: Store; scopes: readonly string[]; signal: AbortSignal },
): Promise<Obstacle | undefined> {
  try {
    for (const scope of scopes) {
      const bundle = (await store.load(outputSlot(outputs ?? '', scope), signal)).find(
        (entry) => digestOfBytes(entry) === outputs,
      );
      if (!bundle) continue;
      mkdirSync(root, { recursive: true });
      if (realpathSync.native(root) !== root) throw new Error("the checkout's path leads through a link");
      restoreOutputs(root, globs, bundle);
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
