import { getInput, setSecret } from '@actions/core';
import { basicCredential, gitRemote } from '../tree/git-remote.ts';
import { type Remote, remoteOf } from '../tree/remote.ts';
import { restRemote } from '../tree/rest-remote.ts';
import type { RunContext } from './run.ts';

/** Gives the repositories of the run's server by name. Their temporary files go under `scratch`. */
export function remotesOf(
  run: RunContext,
  scratch: string,
  signal: AbortSignal,
): (repository: string) => Remote {
  const token = getInput('token');
  if (token) setSecret(basicCredential(token));
  const remotes = new Map<string, Remote>();
  return (repository) => {
    const access = { repository, token, serverUrl: run.serverUrl, apiUrl: run.apiUrl, scratch, signal };
    const remote = remotes.get(repository) ?? remoteOf(gitRemote(access), restRemote(access), signal);
    remotes.set(repository, remote);
    return remote;
  };
}
