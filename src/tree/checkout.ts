/** A repository on this machine. */
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { BytePath } from '../decide/text.ts';
import { realPathOf, statOf } from '../system/files.ts';
import { git } from '../system/git.ts';
import type { Listing } from './listing.ts';

export async function listCommit(gitDirectory: string, commit: string): Promise<Listing> {
  return { commit, bytes: await git(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}

export async function headOf(root: string): Promise<string> {
  return (await git(join(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}

export function hasGit(root: string): boolean {
  return statOf(join(root, '.git')) !== undefined;
}

/** Checkout always rewrites HEAD, so an older one was left by an earlier job. */
export function checkedOutSince(root: string, time: number): boolean {
  return (statOf(join(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}

export async function listIndex(root: string, args: readonly string[]): Promise<string[]> {
  const output = await git(join(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
  return output.toString('latin1').split('\0');
}

/** The paths that a sparse checkout left out. */
export async function sparsePaths(root: string): Promise<Set<BytePath>> {
  const lines = await listIndex(root, ['-t']);
  return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2) as BytePath));
}

/** The files that these settings name. */
export async function filesInSettings(root: string, names: readonly string[]): Promise<string[]> {
  const settings = (await git(join(root, '.git'), ['config', '--list', '-z'])).toString().split('\0');
  return settings.flatMap((setting) => {
    const [name = '', value] = setting.split('\n');
    return value && names.includes(name) ? realPathOf(resolve(root, value.replace(/^~(?=\/)/, homedir))) : [];
  });
}

/**
 * The paths that git converts whatever their content. One that was committed in another form than it would
 * be converted to shows as modified straight after checkout.
 */
export async function convertedPaths(root: string): Promise<Set<BytePath>> {
  const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
  return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])) as BytePath[]);
}
