import { LIMITS, TooLarge } from '../decide/limits.ts';
import type { BytePath } from '../decide/text.ts';
import type { Entry, Tree } from '../decide/tree.ts';

/** A commit's files as `git ls-tree -r -z` prints them: compact enough to hand from stage to stage. */
export interface Listing {
  readonly commit: string;
  readonly bytes: Buffer;
}

const REGULAR = '100644';
const MODE_LENGTH = REGULAR.length;

export function treeOf({ commit, bytes }: Listing): Tree {
  const text = bytes.toString('latin1');
  const entries: Entry[] = [];
  let sorted = true;
  let previous = '';
  for (let at = 0; at < text.length;) {
    const tab = text.indexOf('\t', at);
    const end = text.indexOf('\0', tab);
    if (tab < 0 || end < 0) throw new Error("the tree's listing is cut short");
    if (entries.length === LIMITS.treeFiles) throw new TooLarge('the tree', LIMITS.treeFiles, 'files');
    const path = text.slice(tab + 1, end) as BytePath;
    const mode = text.startsWith(REGULAR, at) ? REGULAR : text.slice(at, at + MODE_LENGTH);
    entries.push({ path, mode, id: text.slice(tab - commit.length, tab) });
    sorted &&= previous < path;
    previous = path;
    at = end + 1;
  }
  if (!sorted) entries.sort((a, b) => (a.path < b.path ? -1 : 1));
  return { commit, entries };
}
