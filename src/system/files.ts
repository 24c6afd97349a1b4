import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { type BytePath, isAscii } from '../decide/text.ts';

/** A name that `node:fs` takes for a repository path. Every platform accepts `/`. */
export function onDisk(root: string, path: BytePath): string | Buffer {
  return isAscii(path)
    ? `${root}/${path}`
    : Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}

/** Undefined if the file is missing or out of reach. */
export function statOf(path: string | Buffer): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function namesIn(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/** Where the file system keeps no birth time, the access time of a file that nobody has read serves. */
export function bornAt(status: Stats): number {
  return status.birthtimeMs > 0 ? Math.min(status.birthtimeMs, status.atimeMs) : status.atimeMs;
}
