/** How a command left the files that it generates, so that its own changes can be told from anyone else's. */
import type { Stats } from 'node:fs';
import { isMapping, textAt } from '../decide/data.ts';
import { readJson, writeWhole } from '../system/files.ts';
import { signatureOf } from './digests.ts';

const markOf = (status: Stats): string => (status.isDirectory() ? 'directory' : signatureOf(status));

export class Generated {
  readonly #file: string;
  readonly #before: unknown;
  readonly #noted = new Map<string, string | undefined>();

  constructor(file: string) {
    this.#file = file;
    this.#before = readJson(file);
  }

  #mark(path: string): string | undefined {
    return this.#noted.has(path) ? this.#noted.get(path) : textAt(this.#before, path) || undefined;
  }

  has(path: string): boolean {
    return this.#mark(path) !== undefined;
  }

  /** Whether a command of this very process left it so, or removed it. */
  wasJustLeft(path: string, status: Stats | undefined): boolean {
    return this.#noted.has(path) && this.#noted.get(path) === (status && markOf(status));
  }

  isAsLeft(path: string, status: Stats | undefined): boolean {
    return status !== undefined && this.#mark(path) === markOf(status);
  }

  note(path: string, status: Stats | undefined): void {
    this.#noted.set(path, status && markOf(status));
  }

  save(): void {
    if (this.#noted.size === 0) return;
    const current = readJson(this.#file);
    writeWhole(
      this.#file,
      JSON.stringify({ ...(isMapping(current) ? current : {}), ...Object.fromEntries(this.#noted) }),
    );
  }
}
