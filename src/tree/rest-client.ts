import { getOctokit } from '@actions/github';
import { HttpError, send } from '../system/http.ts';
import type { RemoteAccess } from './remote.ts';

export type Rest = ReturnType<typeof getOctokit>['rest'];

/** The API ends a tree at 7 MB. */
const MOST_REPLY_BYTES = 32 * 1024 * 1024;

/** Later versions drop fields that are read here, and the default moves on when an old one is retired. */
export const API_VERSION = { 'x-github-api-version': '2022-11-28' };

/**
 * As much of `fetch` as Octokit uses. The real one would take longer to load than the verdict takes, and
 * puts no bound on a reply.
 */
function transport(signal: AbortSignal): unknown {
  return async (url: string, { method, headers }: { method: string; headers: Record<string, string> }) => {
    const reply = (status: number, text: string): object => ({
      url,
      status,
      headers: new Map([['content-type', 'application/json']]),
      text: () => Promise.resolve(text),
    });
    try {
      return reply(
        200,
        (
          await send({
            method,
            url,
            headers: { ...headers, ...API_VERSION },
            signal,
            limit: MOST_REPLY_BYTES,
          })
        ).toString(),
      );
    } catch (error) {
      if (error instanceof HttpError) return reply(error.status, JSON.stringify({ message: error.message }));
      throw error;
    }
  };
}

export function restClient({
  token,
  apiUrl,
  signal,
}: Pick<RemoteAccess, 'token' | 'apiUrl' | 'signal'>): Rest {
  return getOctokit(token, { baseUrl: apiUrl, request: { fetch: transport(signal) } }).rest;
}
