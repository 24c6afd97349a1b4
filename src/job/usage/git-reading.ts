/** What one user of git can have learnt of the traced commit. */
import { toBytePath } from '../../decide/text.ts';
import { fileReadBy, nameOf, readingOf } from '../../known/git-arguments.ts';
import type { Reading } from '../../known/git-commands.ts';
import { readsOnlyNames } from '../../known/index-readers.ts';
import type { FinishedJob } from './finished-job.ts';
import type { GitCommand } from './git-logs.ts';

interface GitReading {
  readonly reading: Reading;
  /** For `file`, its position in the tree. */
  readonly position?: number;
}

export function readingIn({ root, tree }: FinishedJob, command: GitCommand): GitReading {
  if (command.program !== undefined)
    return { reading: readsOnlyNames(command.program) ? 'index' : 'content' };
  const reading = command.worktree === root ? readingOf(command) : 'content';
  if (reading !== 'file') return { reading };
  const { commit, path } = fileReadBy(command);
  const wanted = toBytePath(path);
  const position = commit === tree.commit ? tree.entries.findIndex((entry) => entry.path === wanted) : -1;
  return position < 0 ? { reading: 'content' } : { reading, position };
}

/** For the user. */
export function readerName(command: GitCommand): string {
  if (command.program === undefined) return nameOf(command);
  return /^\w[\w.+-]{0,30}$/.test(command.program) ? command.program : 'a program';
}
