/** Where a work tree's git state lies, and summaries of the parts whose files differ in every clone. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type BytePath, pathText } from '../../decide/text.ts';
import { realPathOf, statOf } from '../../system/files.ts';
import { withoutGitVariables } from '../../system/git.ts';
import { hasGit } from '../../tree/checkout.ts';
import { askGit, statusOf } from '../../tree/work-git.ts';

export type GitSummary = 'index' | 'config' | 'settings' | 'branch' | 'operation' | 'submodules';

/** Checkout writes these anew for each run. */
const CREDENTIALS = /^(?:http\..*extraheader|credential\.|include(?:if)?\.|safe\.directory)/;
/** What can change the output of status, diff and ls-files. */
const SETTINGS = /^(?:core|status|diff|color|column|filter|submodule|index|advice|pager|add)\./;
const OPERATIONS = [
  'MERGE_HEAD',
  'CHERRY_PICK_HEAD',
  'REVERT_HEAD',
  'BISECT_LOG',
  'rebase-merge',
  'rebase-apply',
];

function pathIn(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
      .replace(/^gitdir: /, '')
      .trimEnd();
  } catch {
    return undefined;
  }
}

/** The work tree's own directory, then the one that linked work trees have in common, if that is another. */
export function gitDirectoriesOf(root: string): string[] {
  const own = realPathOf(resolve(root, process.env.GIT_DIR || (pathIn(join(root, '.git')) ?? '.git')));
  return [...new Set([own, realPathOf(resolve(own, pathIn(join(own, 'commondir')) ?? '.'))])];
}

function configOf(root: string, counts: (entry: string) => boolean): string | undefined {
  return askGit(root, ['config', '--list', '-z'])?.split('\0').filter(counts).join('\0');
}

/** As the first lines of `git status` have it, which name the commit only where there is no branch. */
function branchOf(root: string): string | undefined {
  const lines = askGit(root, ['status', '--porcelain=v2', '--branch', '--show-stash', '-uno'])?.match(
    /^# .*/gm,
  );
  const isDetached = lines?.includes('# branch.head (detached)');
  return lines?.filter((line) => isDetached || !/^# branch\.oid \w/.test(line)).join('\n');
}

function submodulesOf(root: string, prefix: string, valueOf: (path: BytePath) => string): string | undefined {
  const environment = prefix ? withoutGitVariables(process.env) : process.env;
  const folder = join(root, pathText(prefix as BytePath));
  const entries = askGit(folder, ['ls-files', '--stage', '-z'], environment)?.split('\0');
  const states = entries
    ?.filter((entry) => entry.startsWith('160000 '))
    .flatMap((entry) => {
      const path = `${prefix}${entry.slice(entry.indexOf('\t') + 1)}/`;
      const inner = join(root, pathText(path as BytePath));
      if (!hasGit(inner)) return entry;
      const own = withoutGitVariables(process.env);
      const status = statusOf(inner, own);
      return [
        entry,
        askGit(inner, ['show-ref', '--head', '--tags'], own) ?? '',
        askGit(inner, ['ls-files', '--stage', '-z'], own),
        status?.text,
        ...(status?.paths.map((changed) => valueOf((path + changed) as BytePath)) ?? []),
        submodulesOf(root, path, valueOf),
      ];
    });
  return states?.includes(undefined) ? undefined : states?.join('\0');
}

/** Undefined if git cannot say. `valueOf` gives the state of a file in the work tree. */
export function gitSummary(
  root: string,
  name: string,
  valueOf: (path: BytePath) => string,
): string | undefined {
  switch (name as GitSummary) {
    case 'index':
      return askGit(root, ['ls-files', '--stage', '-v', '-z']);
    case 'config':
      return configOf(root, (entry) => !CREDENTIALS.test(entry));
    case 'settings': {
      const settings = configOf(root, (entry) => SETTINGS.test(entry));
      return settings?.includes('status.branch') ? `${settings}\0${branchOf(root) ?? ''}` : settings;
    }
    case 'branch':
      return branchOf(root);
    case 'operation': {
      const [own = root] = gitDirectoriesOf(root);
      return OPERATIONS.filter((file) => statOf(join(own, file))).join();
    }
    case 'submodules':
      return statOf(join(root, '.gitmodules')) ? submodulesOf(root, '', valueOf) : '';
  }
}
