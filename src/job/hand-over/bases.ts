/** The folders that the paths of outputs start at, on this runner. */
import { homedir } from 'node:os';
import { dirname, join, parse, resolve } from 'node:path';
import type { Base } from '../../decide/formats/job-outputs.ts';
import { realPathOf, within } from '../../system/files.ts';
import { requiredVariable } from '../../system/processes.ts';

export type Folders = Readonly<Record<Base, string>>;

/** A line of an upload's `path`, in a form that means the same on another runner. */
export interface Pattern {
  readonly base: Base;
  /** Empty for the base itself. */
  readonly glob: string;
  readonly excludes: boolean;
}

/** Nearest first, as the runner spells them. */
function spelt(): Omit<Folders, 'checkout'> {
  const workspace = requiredVariable('GITHUB_WORKSPACE');
  const temp = requiredVariable('RUNNER_TEMP');
  return { workspace, temp, beside: dirname(workspace), home: homedir(), root: parse(workspace).root };
}

/** `checkout` is its path from the workspace. */
export function foldersOf(checkout: string): Folders {
  const real = Object.entries(spelt()).map(([base, folder]) => [base, realPathOf(folder)]);
  const folders = Object.fromEntries(real) as Omit<Folders, 'checkout'>;
  return { ...folders, checkout: join(folders.workspace, checkout) };
}

export function patternOf(line: string): Pattern {
  const [, marks = '', text = ''] = /^([!\s]*)(.*)$/s.exec(line) ?? [];
  const excludes = marks.split('!').length % 2 === 0;
  const folders = spelt();
  const path = resolve(
    folders.workspace,
    text.replace(/^~(?=$|[/\\])/, () => folders.home),
  );
  for (const [base, folder] of Object.entries(folders) as [Base, string][]) {
    const glob = within(folder, path) ?? within(realPathOf(folder), path);
    if (glob !== undefined) return { base, glob: glob + (glob && /[/\\]$/.test(text) ? '/' : ''), excludes };
  }
  throw new Error(`${text} lies on another drive`);
}
