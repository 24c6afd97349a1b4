/** Facts about what a command learnt through git. */
import { join } from 'node:path';
import type { Fact } from '../../decide/command-trace.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { statusOf } from '../../tree/work-git.ts';
import { type CommandUsage, WRITES } from '../tracers/usage.ts';
import { gitDirectoriesOf } from '../work-tree/git-state.ts';
import type { Snapshot, WorkTree } from '../work-tree/snapshot.ts';
import { Unknown } from './path-uses.ts';

/** These can only be asked for afterwards, so nothing that they rest on may have changed but by the command. */
export function gitFacts(
  { git, accesses }: CommandUsage,
  { root, selection }: WorkTree,
  now: Snapshot,
  started: number,
): Fact[] {
  if (git.length === 0 || selection.ignoresGit) return [];
  const dirty = git.includes('status') ? (statusOf(root)?.paths ?? []) : [];
  const written = new Set(accesses.filter(({ uses }) => uses & WRITES).map(({ path }) => path));
  const foreign = dirty.filter((path) => !written.has(path)).map((path) => onDisk(root, path));
  const logs = gitDirectoriesOf(root)
    .slice(0, 1)
    .map((folder) => join(folder, 'logs', 'HEAD'));
  if (
    [...foreign, ...(git.includes('status') || git.includes('names') ? logs : [])].some(
      (file) => (statOf(file)?.ctimeMs ?? 0) >= started,
    )
  ) {
    throw new Unknown("it uses git, and the repository's state changed while it ran");
  }
  return git.map((name) => {
    const kind = ['names', 'status', 'commit'].includes(name) ? 'git' : 'repository';
    return { kind, name, value: now[kind](name) };
  });
}
