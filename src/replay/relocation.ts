/** Keeps the job from reaching the user's own work tree, which it could harm, and whose files no trace would hold. */
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { statOf } from '../system/files.ts';

/** A shell's `$PWD` may spell the root through a link. */
function spellingsOf(root: string, directory: string): string[] {
  const { PWD } = process.env;
  const logical =
    PWD &&
    resolve(
      PWD,
      ...directory
        .split('/')
        .filter(Boolean)
        .map(() => '..'),
    );
  return logical && statOf(logical) && realpathSync.native(logical) === root ? [root, logical] : [root];
}

/** Gives a function that points each mention of the work tree, in an argument or a variable, at the workspace. */
export function relocation(root: string, directory: string, workspace: string): (text: string) => string {
  const escaped = spellingsOf(root, directory).map((path) => path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  // Not the tail of a longer path, though it may follow an option such as -I.
  const mention = new RegExp(`(?<=^|[^\\w.-]|(?:^|\\s)-\\w)(?:${escaped.join('|')})(?![\\w.-])`, 'g');
  return (text) => text.replace(mention, () => workspace);
}
