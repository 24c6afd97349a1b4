/** The repositories of the run, and the workflow among their files. */
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { setSecret } from '@actions/core';
import { TooLarge } from '../../decide/limits.ts';
import { messageOf, pathText } from '../../decide/text.ts';
import { statOf } from '../../system/files.ts';
import { requiredVariable } from '../../system/processes.ts';
import { basicCredential, gitRemote, repositoryRemote } from '../../tree/git-remote.ts';
import { treeOf } from '../../tree/listing.ts';
import { remembering, type Remote, remoteOf, withFallback } from '../../tree/remote.ts';
import { restRemote } from '../../tree/rest-remote.ts';
import { type JobSource, loadJob } from '../../workflow/definition.ts';
import { UnreadableWorkflow, WORKFLOWS } from '../../workflow/document.ts';
import type { WorkflowFile, WorkflowRun } from '../../workflow/run.ts';
import { isWorkflowFile, searchWorkflow } from '../../workflow/search.ts';

type Remotes = (repository: string) => Remote;

/** Under act: the user's work tree or, where that is out of sight, its copy. */
const localRoot = ({ act, workspace }: WorkflowRun): string => act?.directory ?? workspace;

/** Gives the repositories of the run's server by name. Their temporary files go under `scratch`/remotes. */
export function remotesOf(run: WorkflowRun, scratch: string, signal: AbortSignal): Remotes {
  const { token, serverUrl, apiUrl } = run;
  if (token) setSecret(basicCredential(token));
  function connect(repository: string): Remote {
    const access = { repository, token, serverUrl, apiUrl, scratch: join(scratch, 'remotes'), signal };
    const server = remembering(remoteOf(gitRemote(access), restRemote(access), signal), repository, scratch);
    if (!run.act || repository !== run.repository) return server;
    const local = repositoryRemote(() => Promise.resolve(join(localRoot(run), '.git')), signal);
    return withFallback(local, server, signal);
  }
  const remotes = new Map<string, Remote>();
  return (repository) => {
    const remote = remotes.get(repository) ?? connect(repository);
    remotes.set(repository, remote);
    return remote;
  };
}

async function readWorkflow(
  run: WorkflowRun,
  remotes: Remotes,
  { repository, commit, path }: WorkflowFile,
): Promise<Buffer> {
  const isOwn = repository === run.repository;
  try {
    const changed = run.act && isOwn ? statOf(join(localRoot(run), path))?.ctimeMs : undefined;
    if ((changed ?? 0) > (run.act?.started ?? Infinity)) throw new Error('it has changed since act started');
    return await (run.act && isOwn
      ? readFile(join(localRoot(run), path))
      : remotes(repository).file(commit, path));
  } catch (error) {
    if (error instanceof TooLarge) throw error;
    const remedy = `. It is in ${repository}. If that is private, give this step a "token" that can read both repositories`;
    throw new UnreadableWorkflow(`${path} could not be read: ${messageOf(error)}${isOwn ? '' : remedy}`);
  }
}

function localWorkflows(run: WorkflowRun): string[] {
  const root = localRoot(run);
  const place = run.act?.workflows ?? join(root, WORKFLOWS);
  if (!statOf(place) && run.act?.directory === undefined)
    throw new UnreadableWorkflow(
      'act\'s work tree cannot be seen from here. Put this step right after a checkout with no "path"',
    );
  const files = statOf(place)?.isFile()
    ? [place]
    : readdirSync(place, { recursive: true, encoding: 'utf8' }).map((name) => join(place, name));
  return files
    .filter((file) => /\.ya?ml$/i.test(file))
    .map((file) => relative(root, file).replaceAll('\\', '/'));
}

/** Some runners, act among them, do not say which file the workflow is in. */
export async function withWorkflowFile(run: WorkflowRun, remotes: Remotes): Promise<WorkflowRun> {
  const { startedFile, isFileSearched, jobId } = run;
  if (!isFileSearched) return run;
  const paths = run.act
    ? localWorkflows(run)
    : treeOf(await remotes(run.repository).listing(run.commit))
        .entries.map(({ path }) => pathText(path))
        .filter(isWorkflowFile);
  const read = (path: string): Promise<Buffer> => readWorkflow(run, remotes, { ...startedFile, path });
  const path = await searchWorkflow(paths, read, requiredVariable('GITHUB_WORKFLOW'), jobId);
  return { ...run, startedFile: { ...startedFile, path } };
}

export function readJob(run: WorkflowRun, remotes: Remotes): Promise<JobSource> {
  return loadJob(run, (file) => readWorkflow(run, remotes, file));
}
