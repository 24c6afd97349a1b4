/** What can be told of git and of libraries without seeing a command's calls. */
import { type Stats, statSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { RUNS_NOTHING, SEARCH_PATHS, USES_GIT } from '../../known/languages.ts';
import { setAccessBack, wasRead } from '../../system/access-times.ts';
import { namesIn, onDisk, realPathOf, statOf, within } from '../../system/files.ts';
import type { Launch } from '../../system/launch.ts';
import { hasGit } from '../../tree/checkout.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import { askGit } from '../../tree/work-git.ts';
import { signatureOf } from '../work-tree/digests.ts';
import { ALL_OF_GIT, GIT_CONFIG, GIT_INDEX, GIT_OBJECTS, gitFoldersOf } from './git-use.ts';
import { type Access, type GitFact, USE } from './usage.ts';

/** Past this, a folder of libraries counts by its listing, which for most installers has the versions. */
const MOST_LIBRARY_FILES = 2000;

const wordsOf = ({ command }: Launch): string[] => [
  ...command,
  ...command.flatMap((word) => word.split(/[\s=;"']+/)),
];

function mayUseGit(launch: Launch, ignores: (path: BytePath) => boolean): boolean {
  const isHook =
    launch.environment.GIT_EXEC_PATH !== undefined || launch.environment.GIT_INDEX_FILE !== undefined;
  if (isHook || new RegExp(USES_GIT).test(launch.command.join(' '))) return true;
  const others = RUNS_NOTHING.map((glob) => `:!${glob}`);
  const found = askGit(launch.root, ['grep', '-lzIE', '--untracked', USES_GIT, '--', '.', ...others]) ?? '';
  return found.split('\0').some((path) => path !== '' && !ignores(path as BytePath));
}

function gitFilesOf(root: string): { path: BytePath; name: string }[] {
  return gitFoldersOf(root).flatMap(({ path: folder }) => {
    const nameOf = (path: BytePath): string => path.slice(folder.length + 1);
    const enters = (path: BytePath): boolean =>
      !GIT_OBJECTS.test(nameOf(path)) && nameOf(path) !== 'worktrees';
    return [...walk(root, folder, enters)]
      .filter(({ path, type }) => type === 'f' && !GIT_INDEX.test(nameOf(path)))
      .map(({ path }) => ({ path, name: nameOf(path) }));
  });
}

function armed(file: string | Buffer): Stats | undefined {
  const status = statOf(file);
  try {
    if (status && wasRead(status)) setAccessBack(file, status.mtimeMs / 1000);
  } catch {
    // It then counts as read.
  }
  return statOf(file);
}

/** Call before the command, and the result after it. Whatever opens a repository reads its HEAD first. */
export function watchGit(
  launch: Launch,
  ignores: (path: BytePath) => boolean,
  readsShow: boolean,
): () => { accesses: Access[]; git: GitFact[] } {
  const { root, directory } = launch;
  if (!hasGit(root)) return () => ({ accesses: [], git: [] });
  const files = gitFilesOf(root).flatMap((file) => {
    const found = (readsShow ? armed : statOf)(onDisk(root, file.path));
    return found ? { ...file, found } : [];
  });
  const named = new Set(wordsOf(launch).map((word) => toBytePath(resolve(directory, word))));
  const allCount = !readsShow && mayUseGit(launch, ignores);
  return () => {
    const read = files.filter(({ path, found }) => {
      if (!readsShow) return allCount || named.has(resolve(toBytePath(root), path) as BytePath);
      const now = statOf(onDisk(root, path));
      return !now || wasRead(now) || signatureOf(now) !== signatureOf(found);
    });
    const opened = read.some(({ name }) => /^(?:modules\/.+\/)?HEAD$/.test(name));
    return {
      accesses: read
        .filter(({ name }) => !(opened && GIT_CONFIG.test(name)))
        .map(({ path, found }) => ({ path, found, uses: USE.read, route: 0, inGit: true })),
      git: ['operation', ...(opened ? ALL_OF_GIT : [])],
    };
  };
}

/** The packages of the virtual environments that are active, first on PATH, or named by the command. */
function sitePackagesOf({ command: [program = ''], directory, environment }: Launch): string[] {
  const bins = [dirname(resolve(directory, program)), ...(environment.PATH ?? '').split(delimiter)];
  return bins
    .map((bin) => dirname(resolve(directory, bin)))
    .filter((prefix) => statOf(join(prefix, 'pyvenv.cfg')))
    .flatMap((prefix) =>
      namesIn(join(prefix, 'lib')).map((python) => join(prefix, 'lib', python, 'site-packages')),
    );
}

function accessesOf(place: string, withContent: boolean): Access[] {
  const path = toBytePath(place);
  const found = statOf(place);
  const access = { path, uses: USE.read, route: 0 };
  if (!found)
    return withContent ? [{ ...access, found: { mode: 0, ino: 0, size: 0, ctimeMs: 0, mtimeMs: 0 } }] : [];
  if (!found.isDirectory()) return [{ ...access, found }];
  if (!withContent) return [];
  const inner: BytePath[] = ['' as BytePath];
  for (const entry of walk(place, '' as BytePath, (folder) => !folder.endsWith('__pycache__')))
    if (inner.push(entry.path) > MOST_LIBRARY_FILES) break;
  return inner.slice(0, inner.length > MOST_LIBRARY_FILES ? 1 : undefined).flatMap((name) => {
    const status = statOf(onDisk(place, name));
    const children = status?.isDirectory() ? childrenOf(place, name) : undefined;
    const uses = children ? USE.list : USE.read;
    return status
      ? { path: (name ? `${path}/${name}` : path) as BytePath, found: status, uses, children, route: 0 }
      : [];
  });
}

/** Call before the command, and the result after it: the outside files that it names, and its folders of libraries. */
export function watchLibraries(launch: Launch): () => Access[] {
  const { root, directory, environment } = launch;
  const folders = SEARCH_PATHS.flatMap((name) => (environment[name] ?? '').split(delimiter)).filter(Boolean);
  const outside = (paths: readonly string[]): string[] =>
    [...new Set(paths.map((path) => realPathOf(resolve(directory, path))))].filter(
      (path) => within(root, path) === undefined && !/^\/(?:proc|sys|dev)\//.test(path),
    );
  const named = outside(wordsOf(launch)).flatMap((path) => accessesOf(path, false));
  const libraries = outside([...folders, ...sitePackagesOf(launch)]).flatMap((path) =>
    accessesOf(path, true),
  );
  // A file that it names and changes is its log.
  const isSame = ({ path, found }: Access): boolean =>
    signatureOf(statOf(Buffer.from(path, 'latin1')) ?? { ...found, ino: -1 }) === signatureOf(found);
  return () => [...named.filter(isSame), ...libraries];
}

/** Whether the command names a stream to read. */
export function namesStream(launch: Launch): boolean {
  return wordsOf(launch).some((word) => {
    if (/^<?\/(?:dev\/(?:fd|pts)\/|proc\/\w+\/fd\/)(?![012]$)/.test(word)) return true;
    try {
      return (
        !word.startsWith('/dev/') && statSync(resolve(launch.directory, word.replace(/^</, ''))).isFIFO()
      );
    } catch {
      return false;
    }
  });
}
