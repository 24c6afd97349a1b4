import { getInput, setSecret } from '@actions/core';
import { TooLarge } from '../decide/limits.ts';
import { messageOf } from '../decide/text.ts';
import { basicCredential, gitRemote } from '../tree/git-remote.ts';
import { type Remote, remoteOf } from '../tree/remote.ts';
import { restRemote } from '../tree/rest-remote.ts';
import { type JobSource, loadJob } from '../workflow/definition.ts';
import { UnreadableWorkflow } from '../workflow/document.ts';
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

export function jobOnServer(
  { where }: RunContext,
  remotes: (repository: string) => Remote,
): Promise<JobSource> {
  return loadJob(where, ({ repository, commit, path }) =>
    remotes(repository)
      .file(commit, path)
      .catch((error: unknown) => {
        throw error instanceof TooLarge
          ? error
          : new UnreadableWorkflow(`${path} could not be read: ${messageOf(error)}`);
      }),
  );
}
