/** The files that a job hands on, as saving and restoring both see them. */
import { realpathSync } from 'node:fs';
import type { Entry, Tree } from '../../decide/tree.ts';
import { requiredVariable } from '../../system/processes.ts';
import type { Placement } from '../../workflow/rules/checkouts.ts';
import { type Folders, foldersOf } from './bases.ts';
import type { Upload } from './plan.ts';

export interface Handed {
  readonly folders: Folders;
  /** The user's `outputs`. */
  readonly globs: readonly string[];
  readonly uploads: readonly Upload[];
  /** The files that are there even on a skip, since the job checks them out before our step. */
  readonly checkedOut: readonly Entry[];
}

export type HandedOn = Pick<Handed, 'globs' | 'uploads'> & { readonly placement: Placement };

export function handedBy({ placement, globs, uploads }: HandedOn, tree: Tree): Handed {
  const checkedOut = placement.checkout === 'earlier' ? tree.entries : [];
  return { folders: foldersOf(placement.path), globs, uploads, checkedOut };
}

/** A job can learn either. */
export function workspacePaths(): string[] {
  const given = requiredVariable('GITHUB_WORKSPACE');
  return [...new Set([given, realpathSync.native(given)])];
}
