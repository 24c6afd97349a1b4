import { randomBytes } from 'node:crypto';
import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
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

/** `path` from `parent`, with `/`, or undefined if it lies outside. */
export function within(parent: string, path: string): string | undefined {
  const inside = relative(parent, resolve(parent, path));
  return inside.split(sep)[0] === '..' || isAbsolute(inside) ? undefined : inside.replaceAll(sep, '/');
}

/** Undefined if the file is missing or damaged. */
export function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** A new private directory among the system's temporary files, by its real path. */
export function temporaryDirectory(): string {
  try {
    return realpathSync.native(mkdtempSync(join(tmpdir(), 'diff-tracer-')));
  } catch (error) {
    throw new Error(`No folder can be made in ${tmpdir()}. Set TMPDIR to one that you can write to.`, {
      cause: error,
    });
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeWhole(file: string, content: string | Buffer, mode = 0o666): void {
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  writeFileSync(draft, content, { mode });
  renameSync(draft, file);
}

export function canaryName(): string {
  return `.diff-tracer-canary-${randomBytes(6).toString('hex')}`;
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
