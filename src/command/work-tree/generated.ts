/** How a command left the files that it generates, so that its own changes can be told from anyone else's. */
import type { Stats } from 'node:fs';
import { isMapping, textAt } from '../../decide/data.ts';
import { readJson, writeWhole } from '../../system/files.ts';
import { signatureOf, type Times } from './digests.ts';

type State = Times & { readonly mode: number };

/** Changes when the path does. A directory's times move with its entries, so they do not count. */
export const markOf = (state: State): string =>
  (state.mode & 0o170000) === 0o040000 ? 'directory' : signatureOf(state);

export class Generated {
  readonly #file: string;
  readonly #before: unknown;
  readonly #since = Date.now();
  /** A mark and an origin, with a space between them. */
  readonly #noted = new Map<string, string | undefined>();

  constructor(file: string) {
    this.#file = file;
    this.#before = readJson(file);
  }

  #entry(path: string): string[] {
    return ((this.#noted.has(path) ? this.#noted.get(path) : textAt(this.#before, path)) ?? '').split(' ');
  }

  has(path: string): boolean {
    return this.#entry(path)[0] !== '';
  }

  isAsLeft(path: string, state: State | undefined): boolean {
    return state !== undefined && this.#entry(path)[0] === markOf(state);
  }

  /** Whether a command of this very process left it so, or removed it. */
  wasJustLeft(path: string, status: Stats | undefined): boolean {
    return this.#noted.has(path) && (status ? this.isAsLeft(path, status) : !this.has(path));
  }

  /** The last state that somebody else left it in, or empty. One test's rewrite must not hide that from the others. */
  originOf(path: string): string {
    return this.#entry(path)[1] ?? '';
  }

  /** Whether somebody else left it in the state in which a command has found it. */
  isForeign(path: string, found: State): boolean {
    const wasOurs = this.isAsLeft(path, found) || textAt(this.#before, path).startsWith(`${markOf(found)} `);
    return found.mode !== 0 && found.ctimeMs < this.#since && !wasOurs;
  }

  /** `found` is its state when the command first met it. */
  note(path: string, status: Stats | undefined, found?: State): void {
    const origin = found && this.isForeign(path, found) ? markOf(found) : this.originOf(path);
    this.#noted.set(path, status && `${markOf(status)} ${origin}`);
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
