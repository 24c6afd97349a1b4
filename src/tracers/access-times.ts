/** What a file's access time can tell. */
import { readFileSync, rmSync, type Stats, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FILE_CLOCK_TICK } from '../system/time.ts';
import { canaryName } from './plan.ts';

export interface AccessTimes {
  /** A read shows on a file just written. Where it does not, as on NTFS, times must be set back first. */
  readonly showOnNewFiles: boolean;
  /** A second read leaves the time of the first. */
  readonly keepFirstRead: boolean;
}

export const NO_ACCESS_TIMES = "the workspace's file system keeps no access times (is it mounted noatime?)";

const LONG_AGO = new Date('2000-01-01');

export function wasRead(status: Stats): boolean {
  return status.atimeMs > status.ctimeMs;
}

export function setAccessBack(path: string | Buffer, modifiedSeconds: number): void {
  utimesSync(path, LONG_AGO, modifiedSeconds);
}

/** Whole seconds survive every platform's conversions, so setting back twice gives the same modification time. */
export function setBack(path: string | Buffer, status: Stats): void {
  setAccessBack(path, Math.floor(status.mtimeMs / 1000));
}

export function isSetBack(status: Stats): boolean {
  return status.atimeMs === LONG_AGO.getTime();
}

async function readShows(canary: string): Promise<boolean> {
  // A read within the clock tick of the last change cannot show.
  await sleep(FILE_CLOCK_TICK);
  readFileSync(canary);
  return wasRead(statSync(canary));
}

/** Tries the file system with a canary file. Undefined if reads leave no mark on it. */
export async function probeAccessTimes(directory: string): Promise<AccessTimes | undefined> {
  const canary = join(directory, canaryName());
  writeFileSync(canary, 'canary', { flag: 'wx' });
  try {
    const showOnNewFiles = await readShows(canary);
    if (!showOnNewFiles) {
      setBack(canary, statSync(canary));
      if (!(await readShows(canary))) return undefined;
    }
    const first = statSync(canary).atimeMs;
    await readShows(canary);
    return { showOnNewFiles, keepFirstRead: statSync(canary).atimeMs === first };
  } finally {
    rmSync(canary, { force: true });
  }
}
