/**
 * The atime and tree tracers for one command. They compare the whole work tree before and after, so nothing else may run meanwhile.
 *
 * atime cannot see a stat, and a warm build only stats its sources. But a cache can hold a file only if something has
 * read that file since it was written. So every such file counts, whether this command read it or not. Under tree,
 * every file counts.
 */
import type { Stats } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type BytePath, pathText } from '../../decide/text.ts';
import { wasRead } from '../../system/access-times.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { type Launch, runPlainly } from '../../system/launch.ts';
import { FILE_CLOCK_TICK } from '../../system/time.ts';
import { hasGit } from '../../tree/checkout.ts';
import { nameOf, parentOf, walk } from '../../tree/walk.ts';
import { listedByGit } from '../../tree/work-git.ts';
import { outlineOf } from '../work-tree/file-kinds.ts';
import { markOf } from '../work-tree/generated.ts';
import type { WorkTree } from '../work-tree/snapshot.ts';
import { watchInput } from './input.ts';
import { namesStream, watchGit, watchLibraries } from './unwatched.ts';
import { type Access, type CommandUsage, type IncompleteCommandUsage, type TracedRun, USE } from './usage.ts';

type Survey = Map<BytePath, { status: Stats; outline: string }>;

const ABSENT = { mode: 0, ino: 0, size: 0, ctimeMs: 0, mtimeMs: 0 };

function survey(root: string, ignores: (path: BytePath) => boolean): Survey {
  const found: Survey = new Map();
  for (const { path } of walk(root, '' as BytePath, () => true)) {
    const file = onDisk(root, path);
    const status = ignores(path) ? undefined : statOf(file);
    if (status) found.set(path, { status, outline: outlineOf(file, status) });
  }
  return found;
}

function listings(root: string, before: Survey): Access[] {
  const children = new Map<BytePath, { name: BytePath; type: string }[]>([['' as BytePath, []]]);
  for (const [path, { status, outline }] of before) {
    if (status.isDirectory()) children.set(path, []);
    children.get(parentOf(path))?.push({ name: nameOf(path), type: outline });
  }
  return [...children].map(([path, list]) => ({
    path,
    uses: USE.list,
    route: 0,
    found: before.get(path)?.status ?? statOf(root) ?? ABSENT,
    children: list,
  }));
}

function changes(before: Survey, after: Survey): Access[] {
  const markIn = (survey: Survey, path: BytePath): string | undefined => {
    const status = survey.get(path)?.status;
    return status && markOf(status);
  };
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((path) => markIn(before, path) !== markIn(after, path))
    .map((path) => ({
      path,
      uses: USE.read | USE.write,
      route: 0,
      found: before.get(path)?.status ?? ABSENT,
    }));
}

function compare(
  { root, selection }: WorkTree,
  before: Survey,
  after: Survey,
  readsShow: boolean,
): Access[] | IncompleteCommandUsage {
  const changed = changes(before, after);
  // Nothing says who changed a file. Only caches and what git ignores are taken for the command's own doing.
  const visible =
    changed.length > 0 ? listedByGit(root, ['--cached', '--others', '--exclude-standard']) : undefined;
  const stray = changed.find(
    ({ path }) => !selection.ignores(path) && (!hasGit(root) || (visible?.has(path) ?? true)),
  );
  if (stray)
    return {
      complete: false,
      why: `${pathText(stray.path)} changed while it ran. If the command writes it, add it to "ignore"`,
    };

  const read = [...before].filter(
    ([path, { status }]) => status.isFile() && (!readsShow || wasRead(after.get(path)?.status ?? status)),
  );
  return [
    ...listings(root, before),
    ...changed,
    ...read.map(([path, { status }]) => ({ path, uses: USE.read, route: 0, found: status })),
  ];
}

/** `readsShow`: access times are a witness here. */
export async function runBetweenSurveys(
  launch: Launch,
  workTree: WorkTree,
  readsShow: boolean,
): Promise<TracedRun> {
  const { root, command, environment } = launch;
  const before = survey(root, workTree.waives);
  const libraries = watchLibraries(launch);
  const git = workTree.selection.ignoresGit ? undefined : watchGit(launch, workTree.waives, readsShow);
  const input = namesStream(launch) ? () => 'it may read a stream that it names' : watchInput(launch);
  // Past this tick, a read shows and an edit changes the times.
  await sleep(FILE_CLOCK_TICK);

  function usage(): CommandUsage | IncompleteCommandUsage {
    const why = input();
    if (why !== undefined) return { complete: false, why };
    // First, since comparing runs git.
    const learnt = git?.() ?? { accesses: [], git: [] };
    const accesses = compare(workTree, before, survey(root, workTree.waives), readsShow);
    if (!Array.isArray(accesses)) return accesses;
    return {
      complete: true,
      accesses: [...accesses, ...learnt.accesses],
      outside: libraries(),
      words: [command, Object.values(environment)].map((words) => `${words.join('\0')}\0`),
      outlined: true,
      programs: [],
      git: learnt.git,
      daemons: [],
    };
  }
  const running = runPlainly(launch);
  const ended = running.ended.then((exit) => {
    try {
      return { exit, seen: usage() };
    } catch {
      return { exit, seen: { complete: false, why: 'the work tree kept changing after it ended' } as const };
    }
  });
  return { ...running, ended };
}
