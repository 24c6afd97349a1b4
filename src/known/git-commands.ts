/** What a git command's result depends on. Whatever is not listed here depends on the whole commit. */
import { join } from 'node:path';
import { statOf } from '../system/files.ts';

interface GitCommand {
  /** Without the program's name. */
  readonly args: readonly string[];
  readonly worktree: string | undefined;
}

export type Reading =
  /** Names and abbreviations of commits. */
  | 'refs'
  /** Hashes and dates of commits, and tags. */
  | 'commits'
  /** The tree's shape, from the index. */
  | 'names'
  /** What the job changed in the work tree. Git re-hashes other files to find that out. */
  | 'changes'
  | 'content';

const HARMLESS_SETTING =
  /^(?:safe\.directory|log\.showsignature|core\.(?:quotepath|abbrev|fsmonitor)|color\.[\w.]+|protocol\.version)=/i;
const HARMLESS_OPTION = /^(?:--no-pager|-P|--no-optional-locks|--literal-pathspecs|--git-dir=.*)$/;

/** The subcommand and its arguments. `plain` is false if an option before them could change what they do. */
export function split({ args }: GitCommand): { name: string; rest: string[]; plain: boolean } {
  let plain = true;
  let at = 0;
  for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
    if (option === '-C' || option === '--git-dir') at++;
    else if (option === '-c') plain = HARMLESS_SETTING.test(args[++at] ?? '') && plain;
    else plain &&= HARMLESS_OPTION.test(option);
  }
  return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}

/** For the user. Arguments may hold secrets, so they are never shown or stored. */
export function nameOf(command: GitCommand): string {
  const { name } = split(command);
  return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}

/** `HEAD:file` and `HEAD^{tree}` name content; `:/text` searches messages. */
const namesContent = (argument: string): boolean => /:|\^\{(?!commit\}|\})/.test(argument);

const STAMP_FORMAT = /^--(?:format|pretty)=(?:t?format:)?(?=.*%)(?:%(?:[HhPpn%]|[ac][dDtiIsr])|[^%])+$/;
const STAMP_OPTION =
  /^(?:-\d+|-n\d*|\d+|--max-count=\d+|-s|--no-patch|--quiet|--no-color|--no-show-signature|--abbrev(?:=\d+|-commit)?|--date=.*|HEAD|[0-9a-f]{40,64})$/;

function isStamp(rest: readonly string[]): boolean {
  // A bare number is a count only after -n; elsewhere it could be a path.
  const known = (argument: string, at: number): boolean =>
    STAMP_FORMAT.test(argument) ||
    (STAMP_OPTION.test(argument) && (!/^\d{1,39}$/.test(argument) || rest[at - 1] === '-n'));
  return rest.some((argument) => STAMP_FORMAT.test(argument)) && rest.every(known);
}

/** Every option must match; `operands` judges the other arguments before `--`. */
function only(
  rest: readonly string[],
  options: RegExp,
  operands: { test(operand: string): boolean } = /^/,
): boolean {
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  return rest
    .slice(0, end)
    .every((argument) => (argument.startsWith('-') ? options : operands).test(argument));
}

const NAME_OPTIONS =
  /^(?:-[zcod]+|--(?:cached|others|deleted|exclude-standard|full-name|error-unmatch|deduplicate|recurse-submodules|directory|no-empty-directory|exclude=.*))$/;
const STATUS_OPTIONS =
  /^(?:-[sbz]+|-u(?:no|normal|all)?|--(?:short|long|branch|porcelain(?:=v?[12])?|untracked-files(?:=\w+)?|ignored(?:=\w+)?|ignore-submodules(?:=\w+)?|no-renames))$/;
const DIFF_OPTIONS =
  /^(?:-[zpuwb]|-U\d+|--(?:exit-code|quiet|stat|shortstat|numstat|name-only|name-status|patch|check|cached|staged|no-ext-diff|no-color|color(?:=\w+)?|diff-filter=\w+|ignore-[a-z-]+(?:=\w+)?))$/;

function isWorkTreeDiff(rest: readonly string[], worktree = ''): boolean {
  // Git refuses an operand that could be both a file and a revision.
  const test = (operand: string): boolean =>
    operand === 'HEAD' || statOf(join(worktree, operand)) !== undefined;
  // Two paths are compared with each other, as with --no-index, if one lies outside.
  return (
    only(rest, DIFF_OPTIONS, { test }) &&
    !rest.some((argument) => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument))
  );
}

/** Whether it brings the commit, or the repository, to some other place. */
export function copies(command: GitCommand, commit: string, repository: string): boolean {
  const { name, rest } = split(command);
  const isSource = (argument: string): boolean =>
    argument.includes(commit) ||
    argument
      .toLowerCase()
      .replace(/(?:\.git)?\/?$/, '')
      .replace(':', '/')
      .endsWith(`/${repository.toLowerCase()}`);
  return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}

export function readingOf(command: GitCommand): Reading {
  const { name, rest, plain } = split(command);
  const when = (condition: boolean, reading: Reading): Reading => (plain && condition ? reading : 'content');
  switch (name) {
    case 'config':
      return when(only(rest, /^(?!--blob)/), 'refs');
    case 'symbolic-ref':
    case 'rev-parse':
      return when(!rest.some(namesContent), 'refs');
    case 'describe':
      return when(
        only(rest, /^(?!--broken)/) && !rest.some(namesContent),
        rest.some((one) => one.startsWith('--dirty')) ? 'changes' : 'commits',
      );
    case 'log':
      return when(isStamp(rest), 'commits');
    case 'show':
      return when(
        isStamp(rest) && rest.some((one) => ['-s', '--no-patch', '--quiet'].includes(one)),
        'commits',
      );
    case 'rev-list':
      return when(
        only(rest, /^(?:--count|-\d+|--max-count=\d+|--first-parent)$/, /^HEAD$/) && !rest.includes('--'),
        'commits',
      );
    case 'ls-files':
      return when(only(rest, NAME_OPTIONS), 'names');
    case 'submodule--helper':
      // The shape holds each submodule's commit, and .gitmodules is always used.
      return when(
        ['foreach', 'init', 'sync', 'update', 'status'].includes(rest[0] ?? '') && !rest.includes('--remote'),
        'names',
      );
    case 'status':
      return when(only(rest, STATUS_OPTIONS), 'changes');
    case 'diff':
    case 'diff-index':
    case 'diff-files':
      return when(isWorkTreeDiff(rest, command.worktree), 'changes');
    case 'add':
      return when(only(rest, /^(?:-[AuN]|--(?:all|update|intent-to-add))$/), 'changes');
    case 'update-index':
      return when(only(rest, /^(?:-q|--refresh|--ignore-submodules)$/, /^$/), 'changes');
    default:
      return 'content';
  }
}
