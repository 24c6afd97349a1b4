/** What a file's access time can tell. */
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  constants,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { canaryName } from './files.ts';
import { FILE_CLOCK_TICK } from './time.ts';

export interface AccessTimes {
  /** A read shows on a file just written. Where it does not, as on NTFS, times must be set back first. */
  readonly showOnNewFiles: boolean;
  /** A second read leaves the time of the first. */
  readonly keepFirstRead: boolean;
}

export const UNSEEN_CLONES = 'unseen-clones';

const LONG_AGO = new Date('2000-01-01');
/** A smaller file may be kept inside its inode, and then it is copied rather than cloned. */
const CANARY_BYTES = 64 * 1024;

/** Each throws, or makes nothing, where the file system cannot copy in that way. */
const WAYS_TO_COPY: readonly ((from: string, to: string) => void)[] = [
  // The system's own copy clones where it can.
  copyFileSync,
  (from, to) => {
    // Node cannot clone on macOS.
    if (process.platform === 'darwin') spawnSync('/bin/cp', ['-c', from, to]);
    else copyFileSync(from, to, constants.COPYFILE_FICLONE_FORCE);
  },
];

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

/** Whether listing a new folder moves its access time, which `nodiratime` prevents. */
export async function listingsShow(directory: string): Promise<boolean> {
  const canary = join(directory, canaryName());
  try {
    mkdirSync(canary);
    await sleep(FILE_CLOCK_TICK);
    readdirSync(canary);
    return process.platform !== 'win32' && wasRead(statSync(canary));
  } catch {
    return false;
  } finally {
    rmSync(canary, { recursive: true, force: true });
  }
}

function copiesShow(canary: string): boolean {
  const copy = `${canary}_copy`;
  return WAYS_TO_COPY.every((makeCopy) => {
    setBack(canary, statSync(canary));
    try {
      makeCopy(canary, copy);
      return statSync(copy).size === 0 || !isSetBack(statSync(canary));
    } catch {
      return true;
    } finally {
      rmSync(copy, { force: true });
    }
  });
}

/** Tries the file system with a canary file. Rejects, with the reason, if its access times are no witness. */
export async function probeAccessTimes(directory: string, allow: readonly string[]): Promise<AccessTimes> {
  const canary = join(directory, canaryName());
  try {
    writeFileSync(canary, randomBytes(CANARY_BYTES), { flag: 'wx' });
    // NTFS may leave a time alone that is under an hour old, even if this once it does not.
    const showOnNewFiles = process.platform !== 'win32' && (await readShows(canary));
    if (!showOnNewFiles) {
      setBack(canary, statSync(canary));
      if (!(await readShows(canary)))
        throw new Error("the workspace's file system keeps no access times (is it mounted noatime?)");
    }
    const first = statSync(canary).atimeMs;
    await readShows(canary);
    const keepFirstRead = statSync(canary).atimeMs === first;
    if (!allow.includes(UNSEEN_CLONES) && !copiesShow(canary))
      throw new Error(
        `this file system can clone or copy a file and leave its access time alone. If nothing copies a tracked file and then reads only the copy, set "allow" to ${UNSEEN_CLONES}`,
      );
    return { showOnNewFiles, keepFirstRead };
  } finally {
    rmSync(canary, { force: true });
  }
}
