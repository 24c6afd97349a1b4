/** Takes git's command line apart, and holds it against a row of git-commands.ts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { statOf } from '../system/files.ts';
import { GIT_COMMANDS, GLOBAL_OPTIONS, type GitRow, type Reading, SETTINGS } from './git-commands.ts';

interface GitCall {
  /** Without the program's name. */
  readonly args: readonly string[];
  readonly worktree: string | undefined;
}

function fits(word: string, patterns: string): boolean {
  return new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, 's').test(word);
}

/** The subcommand and its arguments. `plain` is false if an option before them could change what they do. */
export function split({ args }: GitCall): { name: string; rest: string[]; plain: boolean } {
  let plain = true;
  let at = 0;
  for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
    if (option === '-C' || option === '--git-dir') at++;
    else if (option === '-c') plain = fits((args[++at] ?? '').toLowerCase(), SETTINGS) && plain;
    else plain &&= fits(option, GLOBAL_OPTIONS);
  }
  return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}

/** For the user. Arguments may hold secrets, so they are never shown or stored. */
export function nameOf(call: GitCall): string {
  const { name } = split(call);
  return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}

/** `HEAD:file` and `HEAD^{tree}` name content; `:/text` searches messages. */
const namesContent = (argument: string): boolean => /:|\^\{(?!commit\}|\})/.test(argument);
/** Two paths are compared with each other, as with --no-index, if one lies outside. */
const leadsOutside = (argument: string): boolean => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument);

function isRef(worktree: string, name: string): boolean {
  const file = (path: string): string => join(worktree, '.git', path);
  const packed = statOf(file('packed-refs')) ? readFileSync(file('packed-refs'), 'utf8') : '';
  return ['heads', 'tags', 'remotes']
    .map((kind) => `refs/${kind}/${name}`)
    .some((ref) => statOf(file(ref))?.isFile() || packed.includes(` ${ref}\n`));
}

function operandsFit({ operands }: GitRow, rest: readonly string[], worktree = ''): boolean {
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  const given = rest.slice(0, end).filter((argument) => !argument.startsWith('-'));
  if (typeof operands !== 'string') {
    const words = [...given, ...rest.slice(end)];
    return words.length === operands.length && operands.every((one, at) => fits(words[at] ?? '', one));
  }
  switch (operands) {
    case 'any':
      return true;
    case 'none':
      return given.length === 0;
    case 'revisions':
      return !rest.some((one) => !one.startsWith('--sort=') && namesContent(one));
    case 'commits':
      // Only a `--` after it shows that a name is not a path.
      return end === rest.length
        ? given.every((one) => /^(?:HEAD|[0-9a-f]{40,64})$/.test(one))
        : end === rest.length - 1 && given.every((one) => /^\w[\w/+-]*(?:\.[\w/+-]+)*$/.test(one));
    case 'refs':
      return given.every((one) => /^(?:HEAD$|refs\/)/.test(one));
    case 'files': {
      // A name before `--` is a revision. So may another be, as git may have stood in any folder.
      const isFile = (one: string): boolean =>
        end === rest.length && statOf(join(worktree, one)) !== undefined && !isRef(worktree, one);
      return given.every((one) => one === 'HEAD' || isFile(one)) && !rest.some(leadsOutside);
    }
  }
}

function rowFits(row: GitRow, words: readonly string[], worktree: string | undefined): boolean {
  const name = row.command.split(' ');
  if (!name.every((part, at) => fits(words[at] ?? '', part))) return false;
  const rest = words.slice(name.length);
  const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
  const options = rest.slice(0, end).filter((argument) => argument.startsWith('-'));
  return (
    options.every((option) => fits(option, [row.options, ...(row.needs ?? [])].join(' '))) &&
    (row.needs ?? []).every((needed) => options.some((option) => fits(option, needed))) &&
    operandsFit(row, rest, worktree)
  );
}

/** Writes `-n 1` as `-n1`, since a bare number could be a path. */
function joinCounts(rest: readonly string[]): string[] {
  const isCount = (at: number): boolean => rest[at - 1] === '-n' && /^\d+$/.test(rest[at] ?? '');
  return rest.flatMap((word, at) => (isCount(at) ? [] : isCount(at + 1) ? `-n${rest[at + 1]}` : word));
}

export function rowOf(call: GitCall): GitRow | undefined {
  const { name, rest, plain } = split(call);
  const words = [name, ...joinCounts(rest)];
  return plain ? GIT_COMMANDS.find((row) => rowFits(row, words, call.worktree)) : undefined;
}

export const readingOf = (call: GitCall): Reading => rowOf(call)?.reads ?? 'content';

/** For a command that reads `file`. */
export function fileReadBy(call: GitCall): { commit: string; path: string } {
  const [commit = '', ...path] = (split(call).rest.find((word) => word.includes(':')) ?? '').split(':');
  return { commit, path: path.join(':') };
}

/** Whether it brings the commit, or the repository, to some other place. */
export function copies(call: GitCall, commit: string, repository: string): boolean {
  const { name, rest } = split(call);
  const isSource = (argument: string): boolean =>
    argument.includes(commit) ||
    argument
      .toLowerCase()
      .replace(/(?:\.git)?\/?$/, '')
      .replace(':', '/')
      .endsWith(`/${repository.toLowerCase()}`);
  return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}
