import { appendFileSync, mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { isObjectId } from '../decide/data.ts';
import { LIMITS } from '../decide/limits.ts';
import { git } from '../system/git.ts';
import { listCommit } from './checkout.ts';
import type { Remote, RemoteAccess } from './remote.ts';

export function basicCredential(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** Settings go in a private file, where other users cannot see the token as they could on a command line. */
function settings({ serverUrl, repository, token }: RemoteAccess): string {
  return [
    `[remote "origin"]\nurl = ${JSON.stringify(`${serverUrl}/${repository}`)}`,
    '[protocol]\nversion = 2',
    '[credential]\nhelper =',
    '[fetch]\nunpackLimit = 1',
    '[gc]\nauto = 0',
    '[maintenance]\nauto = false',
    token &&
      `[http ${JSON.stringify(`${serverUrl}/`)}]\nextraheader = "AUTHORIZATION: basic ${basicCredential(token)}"`,
    '',
  ].join('\n');
}

/** Fetches one commit's trees and no blobs. */
async function fetchTrees(access: RemoteAccess, commit: string): Promise<string> {
  if (!isObjectId(commit)) throw new Error('a commit id was expected');
  mkdirSync(access.scratch, { recursive: true });
  const directory = mkdtempSync(join(access.scratch, 'trees-'));
  const { signal } = access;
  const format = commit.length === 64 ? ['--object-format=sha256'] : [];
  await git(directory, ['init', '--bare', '--template=', ...format], { signal });
  appendFileSync(join(directory, 'config'), settings(access));
  await git(directory, ['fetch', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', commit], {
    signal,
  });
  return directory;
}

export function gitRemote(access: RemoteAccess): Remote {
  const fetches = new Map<string, Promise<string>>();
  function fetched(commit: string): Promise<string> {
    const directory = fetches.get(commit) ?? fetchTrees(access, commit);
    fetches.set(commit, directory);
    return directory;
  }
  return repositoryRemote(fetched, access.signal);
}

/** `holder` gives the git directory that has a commit. */
export function repositoryRemote(holder: (commit: string) => Promise<string>, signal: AbortSignal): Remote {
  return {
    listing: async (commit) => listCommit(await holder(commit), commit),
    file: async (commit, path) =>
      git(await holder(commit), ['cat-file', 'blob', `${commit}:${path}`], {
        signal,
        limit: { what: path, bytes: LIMITS.workflowBytes },
      }),
    message: async (commit) =>
      (await git(await holder(commit), ['log', '-1', '--format=%B', commit])).toString(),
  };
}
