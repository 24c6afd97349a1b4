import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../decide/digest.ts';
import { TooLarge } from '../decide/limits.ts';
import { messageOf } from '../decide/text.ts';
import { statOf, writeWhole } from '../system/files.ts';
import type { Listing } from './listing.ts';

/** A repository on the server, read without a checkout. */
export interface Remote {
  listing(commit: string): Promise<Listing>;
  file(commit: string, path: string): Promise<Buffer>;
  message(commit: string): Promise<string>;
}

export interface RemoteAccess {
  /** `owner/name` */
  readonly repository: string;
  readonly token: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  /** Holds temporary repositories, and the token with them. The caller removes it. */
  readonly scratch: string;
  readonly signal: AbortSignal;
}

export class MissingFile extends Error {}

/** Keeps files and messages in `directory`, so that a later stage need not spend another request on them. */
export function remembering(remote: Remote, repository: string, directory: string): Remote {
  async function once(key: readonly string[], ask: () => Promise<Buffer>): Promise<Buffer> {
    const file = join(directory, `answer-${digestOf([repository, ...key])}`);
    if (statOf(file)) return readFileSync(file);
    const answer = await ask();
    writeWhole(file, answer);
    return answer;
  }
  return {
    listing: (commit) => remote.listing(commit),
    file: (commit, path) => once([commit, path], () => remote.file(commit, path)),
    message: async (commit) =>
      (await once([commit], async () => Buffer.from(await remote.message(commit)))).toString(),
  };
}

/** Asks `second` whatever `first` cannot answer. */
export function withFallback(first: Remote, second: Remote, signal: AbortSignal): Remote {
  async function either<T>(ask: (remote: Remote) => Promise<T>): Promise<T> {
    try {
      return await ask(first);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof TooLarge || error instanceof MissingFile) throw error;
      return ask(second).catch((next: unknown) => {
        throw next instanceof TooLarge ? next : new Error(`${messageOf(error)}; then ${messageOf(next)}`);
      });
    }
  }
  return {
    listing: (commit) => either((remote) => remote.listing(commit)),
    file: (commit, path) => either((remote) => remote.file(commit, path)),
    message: (commit) => either((remote) => remote.message(commit)),
  };
}

/**
 * Trees come through git, which has no size limit and spends no API allowance. Single files come through
 * REST, which takes one request. Either stands in for the other: a container may have no git.
 */
export function remoteOf(viaGit: Remote, viaRest: Remote, signal: AbortSignal): Remote {
  const trees = withFallback(viaGit, viaRest, signal);
  return { ...withFallback(viaRest, viaGit, signal), listing: (commit) => trees.listing(commit) };
}
