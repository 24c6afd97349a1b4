/** What the helper noted of processes that keep no log, in the form that native/job/gate.h defines. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bornAt, namesIn, statOf } from '../../system/files.ts';
import { type GitCommand, isNote } from './git-logs.ts';

/** Git has just opened a file in our `.git`, but where that was named, the work tree is wherever git stands. */
function worktreeOf(directory: string, args: readonly string[], root: string): string | undefined {
  const isNamed = args.some((argument) => argument.startsWith('--git-dir'));
  const inGit = `${directory}/`.startsWith(`${root}/.git/`);
  return directory === root || (directory.startsWith(`${root}/`) && !isNamed && !inGit) ? root : undefined;
}

function readNote(file: string, root: string): GitCommand[] {
  const status = statOf(file);
  if (!status) return [];
  const [program = '', directory = '', , ...args] = readFileSync(file, 'utf8').split('\0').slice(0, -1);
  const log = basename(file);
  const common = { log, leader: log, began: bornAt(status), ended: status.mtimeMs, byCheckoutAction: false };
  return log.startsWith('git.')
    ? [{ ...common, args, worktree: worktreeOf(directory, args, root) }]
    : [{ ...common, args: [], worktree: root, program: basename(program) }];
}

export function readGateNotes(directory: string, root: string): GitCommand[] {
  return namesIn(directory)
    .filter(isNote)
    .flatMap((note) => readNote(join(directory, note), root));
}
