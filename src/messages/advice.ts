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
import { type BytePath, count, pathText } from '../decide/text.ts';
import { parentOf } from '../tree/walk.ts';
import { percent } from './job.ts';

export interface Use {
  readonly reader: string;
  readonly paths: readonly BytePath[];
}

/** In a smaller repository, reading everything is no surprise. */
const BROAD = { files: 20, share: 0.9 };
const MOST_RESHAPED = 1000;
const MOST_FOLDERS = 5;
/** These mean only themselves, as a glob, in YAML and to a shell. */
const PLAIN_FOLDER = /^[\p{L}\p{N}_.][\p{L}\p{N}_./@+-]*$/u;

export const TREE_ADVICE =
  'Nothing watches the job, so every tracked file counts as used. To skip more, add what it never reads to "ignore", or run it where a tracer works: on Linux, or right after checkout on a file system with access times. "diff-tracer doctor" tries them all.';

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

/** If the job runs only for the tree's shape: the folders in which that changed. */
export function reshapedFolders(verdict: JobVerdict): BytePath[] {
  if (verdict.reason !== 'tree-changed') return [];
  const folders = new Set(verdict.changes.map(({ path }) => parentOf(path)));
  return folders.size > MOST_RESHAPED ? [] : [...folders];
}

/**
 * The widest folders that cover all of `reshaped`, and in which the job used nothing. `trace` must be of a run
 * after the change, since a job may well read a folder that is new.
 */
export function untouchedFolders(reshaped: readonly BytePath[], trace: JobTrace): string[] | undefined {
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
