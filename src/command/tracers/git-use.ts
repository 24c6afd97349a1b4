/**
 * What a command learnt of git's state. Most files in a git directory count like any other. The index, the objects
 * and the configuration differ in every clone, so what git says of them counts instead.
 */
import { relative, resolve, sep } from 'node:path';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { readingOf, split } from '../../known/git-arguments.ts';
import { gitDirectoriesOf } from '../work-tree/git-state.ts';
import { isUnder } from '../work-tree/portable-paths.ts';
import { type Access, type GitFact, ROUTE, USE, WRITES } from './usage.ts';

const NESTED = '^(?:modules/.+/|worktrees/[^/]+/)?';
export const GIT_INDEX = new RegExp(
  `${NESTED}(?:index(?:\\.lock)?|sharedindex\\.\\w+|next-index-\\d+\\.lock)$`,
);
export const GIT_OBJECTS = new RegExp(`${NESTED}(?:objects|lfs|fsmonitor--daemon[^/]*)(?:/|$)`);
export const GIT_CONFIG = /^config(?:\.worktree)?$/;
const USER_CONFIG = /\/(?:\.?gitconfig|git\/config)$/;
/** Git reads these to find its way, whatever it is asked. */
const PLUMBING =
  /^(?:$|HEAD$|commondir$|gitdir$|packed-refs$|shallow$|(?:refs|reftable|logs|modules)(?:\/|$))/;
const LOCATION = /^--(?:show-(?:toplevel|prefix|cdup)|is-[a-z-]+|(?:absolute-)?git-(?:common-)?dir)$/;

export const ALL_OF_GIT: readonly GitFact[] = ['commit', 'status', 'index', 'config', 'submodules'];

interface GitFile {
  /** From the work tree. */
  readonly path: BytePath;
  /** From its git directory. */
  readonly name: string;
}

/** The git directories as paths from the work tree, which may start with `..`. */
export function gitFoldersOf(root: string): { absolute: BytePath; path: BytePath }[] {
  return gitDirectoriesOf(root).map((folder) => ({
    absolute: toBytePath(folder),
    path: toBytePath(relative(root, folder).replaceAll(sep, '/')),
  }));
}

function gitFileFinder(root: string): (path: BytePath) => GitFile | undefined {
  const folders = [...gitFoldersOf(root), { absolute: toBytePath(`${root}/.git`), path: '.git' }];
  // A hook is given the index that is about to be committed.
  const index = toBytePath(resolve(root, process.env.GIT_INDEX_FILE || '.git/index'));
  const start = toBytePath(root);
  return (given) => {
    const absolute = given.startsWith('/') ? given : `${start}/${given}`;
    if (absolute === index) return { path: given, name: 'index' };
    const folder = folders.find((one) => isUnder(absolute, one.absolute));
    const rest = absolute.slice(folder?.absolute.length);
    return folder && { path: (folder.path + rest) as BytePath, name: rest.slice(1) };
  };
}

interface Reader {
  /** What stands for the index and the objects, if it reads them. */
  readonly store: readonly GitFact[];
  readonly config?: GitFact;
  /** Whether what it says can depend on refs in ways that `store` does not cover. */
  readonly usesRefs: boolean;
}

const OTHER_PROGRAM: Reader = { store: ['commit', 'status', 'index', 'submodules'], usesRefs: true };

function readerOf(args: readonly string[], worktree: string): Reader {
  const reading = readingOf({ args, worktree });
  const { name, rest } = split({ args, worktree });
  const has = (option: RegExp): boolean => rest.some((one) => option.test(one));
  // A command has no facts as narrow as `index` and `file`.
  if (['content', 'index', 'file'].includes(reading)) return { ...OTHER_PROGRAM, config: 'config' };
  if (reading === 'names') return { store: ['names'], config: 'settings', usesRefs: false };
  if (reading !== 'changes') {
    const locates = name === 'rev-parse' && rest.every((one) => LOCATION.test(one));
    return { store: [], config: locates ? 'settings' : 'config', usesRefs: !locates && name !== 'config' };
  }
  const showsBranch =
    name === 'status' && (has(/^-[sz]*b|^--(?:branch|long)/) || !has(/^-[sz]+$|^--(?:short|porcelain)/));
  return {
    store: ['names', 'status', 'submodules', ...(showsBranch ? (['branch', 'operation'] as const) : [])],
    config: 'settings',
    usesRefs: name === 'describe' || (showsBranch && has(/^--porcelain=v?2/)),
  };
}

/** Whether a file is beside the point for a git command that uses no refs. */
function isIncidental(name: string, { uses }: Access, { store }: Reader): boolean {
  // The status shows all that the exclude file does.
  if (name === 'info/exclude') return store.includes('status');
  return PLUMBING.test(name) || !(uses & USE.read);
}

/** `seen` has the number of the git command behind each access, and `commands` their arguments. */
export function gitUseOf(
  seen: readonly (Access & { readonly git: number })[],
  commands: ReadonlyMap<number, readonly string[]>,
  root: string,
): { accesses: Access[]; git: GitFact[] } {
  const find = gitFileFinder(root);
  const readers = new Map([...commands].map(([number, args]) => [number, readerOf(args, root)]));
  const located = seen.map((access) => ({ access, file: find(access.path) }));
  const git = new Set<GitFact>();
  const inOurRepository = new Set<number>();
  for (const { access, file } of located) {
    if (!file || access.found.mode === 0 || access.route & ROUTE.passed) continue;
    const reader = readers.get(access.git) ?? OTHER_PROGRAM;
    const isIndex = GIT_INDEX.test(file.name);
    if (isIndex && reader === OTHER_PROGRAM) git.add('index');
    if (!(access.uses & USE.read)) continue;
    if (reader.config && GIT_CONFIG.test(file.name)) git.add(reader.config);
    if (reader.config && file.name.startsWith('modules/')) git.add('submodules');
    if (!isIndex && !GIT_OBJECTS.test(file.name)) continue;
    inOurRepository.add(access.git);
    for (const fact of reader.store) git.add(fact);
  }

  const accesses = located.flatMap(({ access, file }): Access[] => {
    const reader = readers.get(access.git);
    if (!file) {
      if (!reader || !inOurRepository.has(access.git) || access.uses & WRITES) return [access];
      if (access.path.startsWith('/')) return USER_CONFIG.test(access.path) ? [] : [access];
      // What git looks at to find changes is summed up by the status.
      return reader.store.includes('names') && reader.store.includes('status') ? [] : [access];
    }
    const { name, path } = file;
    if (access.route & ROUTE.passed || GIT_INDEX.test(name) || GIT_OBJECTS.test(name)) return [];
    if (reader && (GIT_CONFIG.test(name) || name.endsWith('.lock'))) return [];
    if (reader?.usesRefs === false && isIncidental(name, access, reader)) return [];
    return [{ ...access, path, inGit: true }];
  });
  return { accesses, git: [...git] };
}
