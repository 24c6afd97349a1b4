/** Decides whether a job's lookups can stand for the tree's whole shape, and adds what no tracer shows. */
import { readFileSync } from 'node:fs';
import { childPath, Folders, parentOf, upFrom } from '../../decide/shape/folders.ts';
import type { CompleteJobUsage } from '../../decide/job-trace.ts';
import type { Lookups } from '../../decide/shape/lookups.ts';
import type { BytePath } from '../../decide/text.ts';
import { nameOf, split } from '../../known/git-arguments.ts';
import type { Reading } from '../../known/git-commands.ts';
import { onDisk, statOf } from '../../system/files.ts';
import type { Observation } from '../tracers/tracer.ts';
import { watchListOf } from '../tracers/watch-list.ts';
import { assumeLookups } from './assumed-lookups.ts';
import type { FolderEvents } from './attribution.ts';
import type { FinishedJob } from './finished-job.ts';
import type { GitCommand } from './git-logs.ts';
import { readerName, readingIn } from './git-reading.ts';
import { folderPaths, seenLookups } from './seen-lookups.ts';
import { SOME_STEP } from './step-times.ts';
import { LEFT_OVER } from './sweep.ts';

export const UNSEEN_LOOKUPS = 'unseen-lookups';

/** One that reads `content` is a `gitReader` as soon as it opens the index or an object. */
const SHOWS_ALL_NAMES: Record<Reading, boolean> = {
  names: true,
  index: true,
  refs: false,
  commits: false,
  file: false,
  changes: false,
  content: false,
};
const CONVERTS = /\s(?:text|crlf|ident|filter=\S+|working-tree-encoding=\S+)(?:\s|$)/;

/** A tracked folder, and what was seen of it. */
export interface WatchedFolder {
  readonly path: BytePath;
  readonly opener?: string;
  readonly mover?: string;
  readonly wasWatched: boolean;
}

function watchedFolders(job: FinishedJob, events: FolderEvents | undefined): WatchedFolder[] {
  return Array.from(folderPaths(watchListOf(job, job.tree)), ([node, path]) => ({
    path,
    opener: events?.opened.get(node),
    mover: events?.moved.get(node),
    wasWatched: events?.timely.has(node) ?? false,
  }));
}

/** Git fails on a path that matches nothing, and it is not known from which folder it was given. */
function namesPaths(command: GitCommand): boolean {
  const { name, rest } = split(command);
  const { args, worktree } = command;
  if (args.some((place, at) => args[at - 1] === '-C' && place !== '.' && place !== worktree)) return true;
  const checked = name.startsWith('diff') && rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
  return name !== 'status' && checked.some((argument) => !/^(?:-.*|HEAD|\.)$/.test(argument));
}

/** A file that git converts can show as modified straight after checkout, wherever it is added. */
function mayConvert({ root, tree }: FinishedJob): boolean {
  return tree.entries.some(({ path }) => {
    if (!/(?:^|\/)\.gitattributes$/.test(path)) return false;
    try {
      return readFileSync(onDisk(root, path), 'latin1')
        .split('\n')
        .some((line) => CONVERTS.test(line) || (/\seol=/.test(line) && !/\stext=auto/.test(line)));
    } catch {
      return true;
    }
  });
}

/** How the job can have learnt of any file's coming or going, with no lookup to show for it. */
function whyWholeShape(
  job: FinishedJob,
  usage: CompleteJobUsage,
  gits: readonly GitCommand[],
): string | undefined {
  const named = (git: GitCommand): string => `${readerName(git)} in ${job.stepTimes.labelAt(git.began)}`;
  // Even if `ignore` waives the commit, git may have given out its names.
  if (usage.gitReader !== undefined) return `${usage.gitReader} reads through git`;
  const lister = gits.find((git) => SHOWS_ALL_NAMES[readingIn(job, git).reading]);
  if (lister) return `${named(lister)} gets every file's name from git`;
  const statuses = gits.filter((git) => readingIn(job, git).reading === 'changes');
  const picker = statuses.find(namesPaths);
  if (picker) return `${named(picker)} was given a path, and fails if that is absent`;
  // A tool that finds what it made in an earlier job need not look again.
  if ([...usage.files.values()].includes(LEFT_OVER)) return 'an earlier job left files in the workspace';
  // Whether a folder is on disk then depends on files that were not.
  if (statOf(onDisk(job.root, '.git/info/sparse-checkout' as BytePath))) return 'the checkout is sparse';
  const [status] = statuses;
  return status && mayConvert(job)
    ? `${named(status)} looks for changes, and .gitattributes has git convert files`
    : undefined;
}

function completed(
  lookups: Lookups,
  job: FinishedJob,
  folders: readonly WatchedFolder[],
  status: GitCommand | undefined,
): Lookups {
  const looked = new Map(lookups.looked);
  const listed = new Map(lookups.listed);
  const gone = new Map<BytePath, string>();
  // Parents come first. What moved can be looked at under any name, and only an empty folder can be removed.
  for (const { path, mover } of folders) {
    const step =
      mover ??
      gone.get(parentOf(path)) ??
      (statOf(onDisk(job.root, path))?.isDirectory() ? undefined : SOME_STEP);
    if (step === undefined) continue;
    gone.set(path, step);
    listed.set(path, step);
  }
  for (const { path } of gone.size > 0 ? job.tree.entries : []) {
    const step = gone.get(parentOf(path));
    if (step !== undefined) looked.set(path, step);
  }
  if (status) {
    // Git's own lookups are left out, but a new .gitignore above a file that the job made would hide it.
    const step = `${nameOf(status)} in ${job.stepTimes.labelAt(status.began)}`;
    const tracked = new Folders(job.tree.entries);
    const untracked = [...lookups.looked.keys()].filter(
      (path) => !tracked.get(parentOf(path))?.has(path.slice(path.lastIndexOf('/') + 1)),
    );
    for (const folder of new Set(untracked.flatMap((path) => [...upFrom(parentOf(path))])))
      looked.set(childPath(folder, '.gitignore'), step);
  }
  return { ...lookups, looked, listed };
}

export async function lookupsOf(
  job: FinishedJob,
  observation: Observation,
  usage: CompleteJobUsage,
  events: FolderEvents | undefined,
): Promise<Pick<CompleteJobUsage, 'lookups' | 'assumable' | 'whyNoLookups'>> {
  const { lookupEvents, whyNoLookups } = observation;
  const seen = lookupEvents ? seenLookups(lookupEvents, job) : (observation.lookups ?? whyNoLookups);
  const mayAssume = job.allow.includes(UNSEEN_LOOKUPS);
  // Having none is no news, unless the tracer sees them or the user asked for them.
  const without = (why: string): Pick<CompleteJobUsage, 'whyNoLookups'> =>
    seen !== undefined || mayAssume ? { whyNoLookups: why } : {};
  if (observation.blind) return without('nothing watched the job');
  const gits = job.gits.filter((git) => git.worktree === job.root && !job.checkout.did(git));
  const why = whyWholeShape(job, usage, gits);
  if (why !== undefined) return without(why);
  const folders = watchedFolders(job, events);
  const source = typeof seen === 'object' ? seen : await assumeLookups(job, usage, folders);
  const lost = typeof seen === 'string' ? seen : undefined;
  if (!source) return without(lost ?? 'listings leave no access time on this file system');
  const lookups = completed(
    source,
    job,
    folders,
    gits.find((git) => readingIn(job, git).reading === 'changes'),
  );
  return lookups.assumed && !mayAssume ? { assumable: lookups, whyNoLookups: lost } : { lookups };
}
