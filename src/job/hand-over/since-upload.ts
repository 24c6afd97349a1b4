/** Whether an upload's files are still as it found them, by their change times. */
import { lstatSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Minimatch } from 'minimatch';
import { namesIn } from '../../system/files.ts';
import { stepTimesOf } from '../usage/step-times.ts';
import type { Folders } from './bases.ts';
import type { Upload } from './plan.ts';

export interface Neighbour {
  /** Its script's text around any expressions. */
  readonly script?: readonly string[];
  /** It runs in every job that passes. */
  readonly isSure: boolean;
  /** Its id or its number, after which act names its script. */
  readonly name: string;
}

/** Where an upload stands among the job's steps. */
export interface Position {
  /** Our own step's GITHUB_OUTPUT. */
  readonly ownFile: string;
  /** The steps between ours and it. */
  readonly before: readonly Neighbour[];
  /** The next step that may change files. */
  readonly after?: Neighbour;
}

function statusOf(path: string, stat: (path: string) => Stats = statSync): Stats | undefined {
  try {
    return stat(path);
  } catch {
    return undefined;
  }
}

/** act makes no file for each step, only for each script. */
function beforeNextScript({ ownFile, after }: Position): number | undefined {
  const folder = dirname(ownFile);
  const name = namesIn(folder).find((one) => one.replace(/\.\w+$/, '') === after?.name);
  const written = name && statusOf(join(folder, name))?.ctimeMs;
  return written ? written - 1 : undefined;
}

/**
 * A time since which every change that followed the upload shows. Each step that ran left at least one file, and
 * scripts are matched as early as they can be, so a doubt only makes it earlier.
 */
export function timeOf({ position, isLast }: Upload): number | undefined {
  if (!position) return undefined;
  if (process.env.ACT) return beforeNextScript(position);
  const all = stepTimesOf(dirname(position.ownFile), 0, []).starts;
  const own = all.findIndex(({ name }) => name === basename(position.ownFile));
  if (own < 0) return undefined;
  const steps = all.slice(own + 1);
  let next = 0;
  const firstMatch = ({ script }: Neighbour): number =>
    steps.findIndex((step, at) => at >= next && script?.every((part) => step.script?.includes(part)));
  for (const neighbour of position.before) {
    const match = firstMatch(neighbour);
    if (neighbour.isSure || match === next) next = Math.max(next, match) + 1;
  }
  // An action may be many steps. The upload is over when the one before the next script begins, or is that one.
  if (position.after?.isSure) next = Math.max(next, firstMatch(position.after) - 1);
  // Only post steps can still change the files, and those have no script.
  if (isLast) next = Math.max(next, steps.findLastIndex(({ script }) => script !== undefined) + 1);
  const time = steps[next]?.time;
  // Where times are whole seconds, a later step may have the same one.
  return time !== undefined && time % 1000 === 0 ? time - 1 : time;
}

export function hasChanged(path: string, time: number): boolean {
  return [statusOf(path, lstatSync), statusOf(path)].some((status) => status && status.ctimeMs > time);
}

/** A file that has come, gone or been swapped shows in the time of its folder. */
export function isUntouched(
  { patterns, takesHidden }: Upload,
  folders: Folders,
  time: number,
  workspaceChanged: number,
): boolean {
  const visit = (path: string, segments: readonly string[], seen: Set<string>): boolean => {
    const status = statusOf(path, statSync);
    const changed = path === folders.workspace ? workspaceChanged > time : hasChanged(path, time);
    const [first = '**', ...rest] = segments;
    if (!status?.isDirectory()) return !changed || segments.some((one) => one !== '**');
    // Links may lead in a circle.
    const place = `${status.dev} ${status.ino} ${segments.length}`;
    if (seen.has(place)) return !changed;
    seen.add(place);
    if (!/[*?[]/.test(first)) {
      const child = join(path, first);
      return (!changed || (!!statusOf(child) && !hasChanged(child, time))) && visit(child, rest, seen);
    }
    if (changed) return false;
    const names = namesIn(path).filter((name) => takesHidden || !name.startsWith('.'));
    if (first === '**')
      return (
        (rest.length === 0 || visit(path, rest, seen)) &&
        names.every((name) => visit(join(path, name), segments, seen))
      );
    const glob = new Minimatch(first, { dot: true, nobrace: true, noext: true, nocase: true });
    return names.every((name) => !glob.match(name) || visit(join(path, name), rest, seen));
  };
  return patterns.every(
    ({ base, glob, excludes }) =>
      excludes || visit(folders[base], glob.split('/').filter(Boolean), new Set()),
  );
}
