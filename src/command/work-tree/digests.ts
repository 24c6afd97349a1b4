/** Digests of files, remembered from one run to the next by each file's identity, size and times. */
import { createHash } from 'node:crypto';
import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { textAt } from '../../decide/data.ts';
import { DIGEST_LENGTH } from '../../decide/digest.ts';
import { readJson, writeWhole } from '../../system/files.ts';

export interface Times {
  readonly ino: number;
  readonly size: number;
  readonly ctimeMs: number;
  readonly mtimeMs: number;
}

const MOST_REMEMBERED = 300_000;

export function signatureOf({ ino, size, ctimeMs, mtimeMs }: Times): string {
  return `${ino}:${size}:${ctimeMs}:${mtimeMs}`;
}

/** Whether any further edit is bound to change the times. Whole seconds mean a file system with a coarse clock. */
function isSettled({ ctimeMs, mtimeMs }: Times, now: number): boolean {
  return now - Math.max(ctimeMs, mtimeMs) > (ctimeMs % 1000 === 0 || mtimeMs % 1000 === 0 ? 2100 : 50);
}

const piece = Buffer.allocUnsafe(1024 * 1024);

function digestOfFile(file: string | Buffer, signature: string): string | undefined {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const hash = createHash('sha256');
    for (let size; (size = readSync(descriptor, piece)) > 0;) hash.update(piece.subarray(0, size));
    return signatureOf(fstatSync(descriptor)) === signature
      ? hash.digest('hex').slice(0, DIGEST_LENGTH)
      : undefined;
  } finally {
    closeSync(descriptor);
  }
}

export class Digests {
  readonly #file: string;
  readonly #remembered: unknown;
  readonly #used = new Map<string, string>();
  #learnt = false;

  constructor(file: string) {
    this.#file = file;
    this.#remembered = readJson(file);
  }

  /** The digest that the file had when it had these times, if that is known. */
  recall(file: string | Buffer, times: Times): string | undefined {
    const name = file.toString('latin1');
    const known = this.#used.get(name) ?? textAt(this.#remembered, name);
    if (known.slice(DIGEST_LENGTH) !== signatureOf(times)) return undefined;
    this.#used.set(name, known);
    return known.slice(0, DIGEST_LENGTH);
  }

  /** Undefined if the file cannot be read, or no longer has these times. */
  of(file: string | Buffer, times: Times): string | undefined {
    const known = this.recall(file, times);
    if (known !== undefined) return known;
    const settled = isSettled(times, Date.now());
    try {
      const digest = digestOfFile(file, signatureOf(times));
      if (digest !== undefined && settled) {
        this.#used.set(file.toString('latin1'), digest + signatureOf(times));
        this.#learnt = true;
      }
      return digest;
    } catch {
      return undefined;
    }
  }

  /** If two runs save at once, the loser's digests are only worked out again. */
  save(): void {
    if (!this.#learnt) return;
    const old = Object.entries(this.#remembered ?? {});
    const kept = old.length > MOST_REMEMBERED ? [] : old;
    writeWhole(this.#file, JSON.stringify(Object.fromEntries([...kept, ...this.#used])));
    this.#learnt = false;
  }
}
