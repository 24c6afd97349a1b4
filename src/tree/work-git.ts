/** What git says of the work tree, asked in the same environment that a command would ask in. */
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { BytePath } from '../decide/text.ts';
import { hasGit } from './checkout.ts';

/** The top of the repository, or the directory itself if it is in none. */
export function rootAbove(directory: string): string {
  const start = realpathSync.native(directory);
  for (let at = start; ; at = dirname(at)) {
    if (hasGit(at)) return at;
    if (at === dirname(at)) return start;
  }
}

/** One character for each byte. Undefined if git fails or is missing. */
export function askGit(root: string, args: readonly string[], env = process.env): string | undefined {
  const { status, stdout } = spawnSync('git', ['--no-optional-locks', ...args], {
    cwd: root,
    env,
    encoding: 'latin1',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

/** As trimmed text, which is empty if git fails. */
export function askGitForText(root: string, args: readonly string[]): string {
  return Buffer.from(askGit(root, args) ?? '', 'latin1')
    .toString()
    .trim();
}

/** Why git cannot read the work tree, if it cannot. Git's own words have the remedy, such as `safe.directory`. */
export function gitTrouble(root: string): string | undefined {
  if (!hasGit(root)) return `${root} is not in a git work tree`;
  const { status, stderr, error } = spawnSync('git', ['rev-parse', '--git-dir'], {
    cwd: root,
    encoding: 'utf8',
  });
  if (error) return 'git is not installed';
  return status === 0 ? undefined : `git says: ${stderr.trim().replace(/\s+/g, ' ')}`;
}

/** Undefined if there is a repository that git cannot read. */
export function listedByGit(root: string, args: readonly string[]): Set<BytePath> | undefined {
  const output = hasGit(root) ? askGit(root, ['ls-files', '-z', ...args]) : '';
  return output === undefined ? undefined : new Set(output.split('\0') as BytePath[]);
}

/** The status with both sides' object ids, and the paths that it names. */
export function statusOf(root: string, env = process.env): { text: string; paths: BytePath[] } | undefined {
  const text = askGit(root, ['status', '--porcelain=v2', '-z', '--no-renames', '--untracked-files=all'], env);
  if (text === undefined) return undefined;
  const paths = text
    .split('\0')
    .flatMap((line) => /^(?:\? |1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)$/s.exec(line)?.[1] ?? []);
  return { text, paths: paths as BytePath[] };
}
