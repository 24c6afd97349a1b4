/**
 * inotify does not say who opened a file. But a harmless git command opens only certain files, and each of
 * them once, so one open more than that was somebody else's.
 */
import { readFileSync } from 'node:fs';
import { constants, inflateSync } from 'node:zlib';
import type { Reading } from '../../known/git-commands.ts';

function isCommitOrTag(looseObject: string): boolean {
  try {
    const start = inflateSync(readFileSync(looseObject).subarray(0, 512), {
      finishFlush: constants.Z_SYNC_FLUSH,
    });
    return /^(?:commit|tag) /.test(start.toString('latin1', 0, 7));
  } catch {
    return false;
  }
}

export class ExpectedOpens {
  readonly #reading: Reading;
  readonly #spent = new Set<string>();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Whether the command accounts for this open of a file in `.git`. */
  covers(file: string): boolean {
    const reading = this.#reading;
    if (/\/objects\/[0-9a-f]{2}\/[^/]+$/.test(file))
      return (reading === 'refs' || reading === 'commits') && isCommitOrTag(file);
    const expected = file.endsWith('/.git/index')
      ? reading === 'names' || reading === 'index'
      : reading === 'commits' || (reading === 'refs' && !file.endsWith('.pack'));
    if (!expected || this.#spent.has(file)) return false;
    this.#spent.add(file);
    return true;
  }
}
