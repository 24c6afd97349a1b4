/** What the runner tells an action about the run. */
import { readFileSync, realpathSync } from 'node:fs';
import { getInput } from '@actions/core';
import { isMapping, isObjectId, textAt } from '../../decide/data.ts';
import { requiredVariable } from '../../system/processes.ts';
import type { WorkflowFile, WorkflowRun } from '../../workflow/run.ts';
import { findAct } from './act.ts';

/** Contexts reach an action only through the defaults of its inputs. */
function context(input: string): unknown {
  return JSON.parse(getInput(input) || 'null');
}

export function jobStatus(): string {
  return textAt(context('job-context'), 'status');
}

export function runNumbers(): WorkflowRun['numbers'] {
  const number = (name: string): number => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
  return {
    id: number('GITHUB_RUN_ID'),
    number: number('GITHUB_RUN_NUMBER'),
    attempt: number('GITHUB_RUN_ATTEMPT'),
    check: Number(textAt(context('job-context'), 'check_run_id')) || undefined,
  };
}

export function runUrl({ id, attempt }: { id: number; attempt: number }): string {
  const url = `${requiredVariable('GITHUB_SERVER_URL')}/${requiredVariable('GITHUB_REPOSITORY')}/actions/runs/${id}`;
  return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}

function workflowFile(reference: string, commit: string): WorkflowFile {
  const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
  if (!repository || !path || !isObjectId(commit))
    throw new Error(`the runner named no usable workflow file (${reference})`);
  return { repository, path, commit };
}

function workflowFiles(): Pick<WorkflowRun, 'startedFile' | 'definingFile' | 'isFileSearched'> {
  const job = context('job-context');
  const defining = textAt(job, 'workflow_ref');
  const started = process.env.GITHUB_WORKFLOW_REF;
  return {
    startedFile: started
      ? workflowFile(started, process.env.GITHUB_WORKFLOW_SHA || requiredVariable('GITHUB_SHA'))
      : {
          repository: requiredVariable('GITHUB_REPOSITORY'),
          path: '',
          commit: requiredVariable('GITHUB_SHA'),
        },
    isFileSearched: !started,
    definingFile: defining ? workflowFile(defining, textAt(job, 'workflow_sha')) : undefined,
  };
}

/** Where `isFileSearched` is set, `withWorkflowFile` has yet to fill in the workflow's path. */
export function readWorkflowRun(): WorkflowRun {
  const event: unknown = JSON.parse(readFileSync(requiredVariable('GITHUB_EVENT_PATH'), 'utf8'));
  const ref = requiredVariable('GITHUB_REF');
  const act = findAct();
  const main = textAt(event, 'repository', 'default_branch');
  const branches = [process.env.GITHUB_BASE_REF, ...(act && !main ? ['main', 'master'] : [main])];
  const matrix = context('matrix-context');
  return {
    variables: process.env,
    event,
    // act gives an empty mapping for no matrix.
    matrix: isMapping(matrix) && Object.keys(matrix).length === 0 ? null : matrix,
    act,
    strategy: context('strategy-context'),
    repository: requiredVariable('GITHUB_REPOSITORY'),
    commit: requiredVariable('GITHUB_SHA'),
    ref,
    eventName: requiredVariable('GITHUB_EVENT_NAME'),
    workspace: realpathSync.native(requiredVariable('GITHUB_WORKSPACE')),
    serverUrl: requiredVariable('GITHUB_SERVER_URL'),
    apiUrl: requiredVariable('GITHUB_API_URL'),
    token: getInput('token'),
    numbers: runNumbers(),
    ...workflowFiles(),
    jobId: requiredVariable('GITHUB_JOB'),
    stepName: process.env.GITHUB_ACTION ?? '',
    action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
    scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
  };
}
