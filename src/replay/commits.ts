/** The commits to replay, each standing for one push. */
import { matcher } from '../decide/selection.ts';
import { git } from '../system/git.ts';
import { WORKFLOWS } from '../workflow/document.ts';

export interface Commit {
  readonly id: string;
  /** Never before that of an earlier commit. */
  readonly time: number;
  readonly subject: string;
  readonly message: string;
  /** Whether a `paths-ignore` of documentation would have passed it over. */
  readonly onlyDocs: boolean;
  /** The files that it changed, added or deleted. */
  readonly changed: readonly string[];
  readonly changesWorkflows: boolean;
}

export const DOCS = ['**/*.md', '**/*.rst', 'docs/**', 'doc/**'];

const SKIP_CI = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;

async function changedBy(gitDirectory: string, id: string, parent: string | undefined): Promise<string[]> {
  const sides = parent ? [parent, id] : ['--root', '--no-commit-id', id];
  const names = await git(gitDirectory, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', ...sides]);
  return names.toString().split('\0').filter(Boolean);
}

/** The last commits of HEAD's first-parent line, oldest first, less those for which GitHub starts no workflow. */
export async function lastCommits(gitDirectory: string, most: number): Promise<Commit[]> {
  const options = ['--first-parent', '--reverse', '--no-show-signature', '--encoding=UTF-8', '-z'];
  const log = await git(gitDirectory, [
    'log',
    ...options,
    `-${most}`,
    '--format=%ct %H %P%n%B',
    'HEAD',
    '--',
  ]);
  const isDoc = matcher(DOCS);
  const commits: Commit[] = [];
  for (const entry of log.toString().split('\0').filter(Boolean)) {
    const [head = '', ...lines] = entry.split('\n');
    const [seconds, id = '', parent] = head.split(' ');
    if (SKIP_CI.test(lines.join('\n'))) continue;
    const changed = await changedBy(gitDirectory, id, parent);
    commits.push({
      id,
      time: Math.max(Number(seconds) * 1000 || 0, (commits.at(-1)?.time ?? 0) + 1),
      subject: lines[0] ?? '',
      message: lines.join('\n'),
      changed,
      onlyDocs: changed.every(isDoc),
      changesWorkflows: changed.some((path) => path.startsWith(`${WORKFLOWS}/`)),
    });
  }
  return commits;
}
