/** What a trace shows about how its job could skip more. The text is raw, as in sentences.ts. */
import {
  ALWAYS_USED,
  type CompleteJobUsage,
  type JobAtCommit,
  type JobTrace,
  readerAt,
  UNWATCHED,
} from '../decide/job-trace.ts';
import type { JobVerdict } from '../decide/job-verdict.ts';
import { lookupsHold, traceLookups } from '../decide/shape/lookups.ts';
import { type BytePath, count, pathText } from '../decide/text.ts';
import { isRegularFile, type ShapeChange } from '../decide/tree.ts';
import { parentOf } from '../tree/walk.ts';
import { percent } from './job.ts';

export interface Use {
  readonly reader: string;
  readonly paths: readonly BytePath[];
}

/** In a smaller repository, reading everything is no surprise. */
const BROAD = { files: 20, share: 0.9 };
const MOST_RESHAPED = 5000;
const MOST_FOLDERS = 5;
/** These mean only themselves, as a glob, in YAML and to a shell. */
const PLAIN_FOLDER = /^[\p{L}\p{N}_.][\p{L}\p{N}_./@+-]*$/u;

export const TREE_ADVICE =
  'Nothing watches the job, so every tracked file counts as used. To skip more, add what it never reads to "ignore", or run it where a tracer works: on Linux, or right after checkout on a file system with access times. "diff-tracer doctor" tries them all.';

export const UNSEEN_LOOKUPS_RISK =
  'The risk: a job that only checks whether a file exists, in a folder that it otherwise leaves alone, is skipped when that file comes or goes.';

/** A file belongs to the first step that used it. The step with most comes first. */
export function usesOf(trace: JobTrace): Use[] {
  const uses = trace.readerNames.map((reader) => ({ reader, paths: [] as BytePath[] }));
  trace.paths.forEach((path, at) => uses[trace.readers[at] ?? 0]?.paths.push(path));
  return uses.filter(({ paths }) => paths.length > 0).sort((a, b) => b.paths.length - a.paths.length);
}

export function broadReading(trace: JobTrace, files: number): string | undefined {
  if (trace.readerNames.includes(UNWATCHED)) return TREE_ADVICE;
  if (files < BROAD.files || trace.paths.length < files * BROAD.share) return undefined;
  const [widest] = usesOf(trace);
  if (!widest || !/^(?:read|written|moved|checked)\b/.test(widest.reader)) return undefined;
  return `The job used ${percent(trace.paths.length, files)} of the repository, so nearly every commit runs it: ${widest.paths.length} files were ${widest.reader}. Formatters, spell checkers, packagers and a wide hashFiles() do that. Narrow that step, or give it a job of its own.`;
}

/** If the job runs only for the tree's shape: how that changed. */
export function reshapingOf(verdict: JobVerdict): readonly ShapeChange[] {
  if (verdict.reason !== 'tree-changed' || verdict.changes.length > MOST_RESHAPED) return [];
  return verdict.changes.some(({ how }) => how === 'refilled') ? [] : verdict.changes;
}

/** Whether `allow: unseen-lookups` would have skipped a run, going by what that run itself used. */
export function assumingSkips(
  reshaped: readonly ShapeChange[],
  { assumable }: CompleteJobUsage,
  trace: JobTrace,
  current: JobAtCommit,
): boolean {
  if (!assumable || reshaped.length === 0 || trace.outcome !== 'passed') return false;
  // The run did not meet a link or a submodule that has gone, and every one counts.
  if (reshaped.some(({ was }) => was && !isRegularFile(was))) return false;
  const changed = new Set(reshaped.map(({ path }) => path));
  const entries = current.tree.entries
    .filter(({ path }) => !changed.has(path))
    .concat(reshaped.flatMap(({ was }) => was ?? []))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const before = { tree: { ...current.tree, entries }, selection: current.selection };
  return lookupsHold(traceLookups(assumable, [], trace.paths, current), trace.paths, before);
}

/**
 * The widest folders that cover all of `changes`, and in which the job used nothing. `trace` must be of a run
 * after the change, since a job may well read a folder that is new.
 */
export function untouchedFolders(changes: readonly ShapeChange[], trace: JobTrace): string[] | undefined {
  const reshaped = changes.map(({ path }) => parentOf(path));
  if (reshaped.length === 0 || trace.outcome !== 'passed' || trace.gitReader !== undefined) return undefined;
  const touched = new Set(['']);
  trace.paths.forEach((path, at) => {
    if (readerAt(trace, at) === ALWAYS_USED) return;
    for (let folder = parentOf(path); !touched.has(folder); folder = parentOf(folder)) touched.add(folder);
  });
  if (reshaped.some((folder) => touched.has(folder))) return undefined;
  const widest = (folder: BytePath): BytePath =>
    touched.has(parentOf(folder)) ? folder : widest(parentOf(folder));
  const folders = [...new Set(reshaped.map(widest))].sort().map(pathText);
  return folders.length <= MOST_FOLDERS && folders.every((one) => PLAIN_FOLDER.test(one))
    ? folders
    : undefined;
}

/** `ignore` can go stale as a path filter does. Unlike a filter, a trace can see that. */
export function ignoredReading(
  usage: CompleteJobUsage,
  { tree, selection }: JobAtCommit,
): string | undefined {
  const [first, ...others] = tree.entries.flatMap(({ path }, position) => {
    const reader = usage.files.get(position);
    return reader?.startsWith('read ') && selection.ignores(path) ? `${pathText(path)} was ${reader}` : [];
  });
  const more = others.length > 0 ? `, as it does ${count(others.length, 'more file')} that the job read` : '';
  return first && `${first}, but "ignore" covers it${more}. A change there will not run the job.`;
}
