import { TooLarge } from '../decide/limits.ts';
import { messageOf } from '../decide/text.ts';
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

/**
 * Trees come through git, which has no size limit and spends no API allowance. Single files come through
 * REST, which takes one request. Either stands in for the other: a container may have no git.
 */
export function remoteOf(viaGit: Remote, viaRest: Remote, signal: AbortSignal): Remote {
  async function either<T>(first: Remote, second: Remote, ask: (remote: Remote) => Promise<T>): Promise<T> {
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
    listing: (commit) => either(viaGit, viaRest, (remote) => remote.listing(commit)),
    file: (commit, path) => either(viaRest, viaGit, (remote) => remote.file(commit, path)),
    message: (commit) => either(viaRest, viaGit, (remote) => remote.message(commit)),
  };
}
