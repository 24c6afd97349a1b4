/** What the runner tells an action about the run. */
import { readFileSync, realpathSync } from 'node:fs';
import { getInput } from '@actions/core';
import { isMapping, isObjectId, textAt } from '../../decide/data.ts';
import type { Surroundings } from '../../workflow/contexts.ts';
import type { Whereabouts, WorkflowFile } from '../../workflow/definition.ts';
import { type Act, findAct } from './act.ts';

export interface RunContext extends Surroundings {
  readonly repository: string;
  readonly commit: string;
  readonly ref: string;
  readonly eventName: string;
  readonly workspace: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly where: Whereabouts;
  /** The refs whose traces this run can read, its own first. */
  readonly scopes: readonly string[];
  readonly act?: Act;
}

export function required(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`the runner did not set ${name}`);
  return value;
}

/** Contexts reach an action only through the defaults of its inputs. */
function context(input: string): unknown {
  return JSON.parse(getInput(input) || 'null');
}

export function jobStatus(): string {
  return textAt(context('job-context'), 'status');
}

export function runNumbers(): { id: number; number: number; attempt: number; check?: number } {
  const number = (name: string): number => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
  return {
    id: number('GITHUB_RUN_ID'),
    number: number('GITHUB_RUN_NUMBER'),
    attempt: number('GITHUB_RUN_ATTEMPT'),
    check: Number(textAt(context('job-context'), 'check_run_id')) || undefined,
  };
}

export function runUrl({ id, attempt }: { id: number; attempt: number }): string {
  const url = `${required('GITHUB_SERVER_URL')}/${required('GITHUB_REPOSITORY')}/actions/runs/${id}`;
  return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}

function workflowFile(reference: string, commit: string): WorkflowFile {
  const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
  if (!repository || !path || !isObjectId(commit))
    throw new Error(`the runner named no usable workflow file (${reference})`);
  return { repository, path, commit };
}

function whereabouts(): Whereabouts {
  const job = context('job-context');
  const defining = textAt(job, 'workflow_ref');
  const started = process.env.GITHUB_WORKFLOW_REF;
  return {
    started: started
      ? workflowFile(started, process.env.GITHUB_WORKFLOW_SHA || required('GITHUB_SHA'))
      : { repository: required('GITHUB_REPOSITORY'), path: '', commit: required('GITHUB_SHA') },
    searched: !started,
    defining: defining ? workflowFile(defining, textAt(job, 'workflow_sha')) : undefined,
    job: required('GITHUB_JOB'),
    stepName: process.env.GITHUB_ACTION ?? '',
    action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
  };
}

/** Where `where.searched` is set, `withWorkflowFile` has yet to fill in the workflow's path. */
export function readRunContext(): RunContext {
  const event: unknown = JSON.parse(readFileSync(required('GITHUB_EVENT_PATH'), 'utf8'));
  const ref = required('GITHUB_REF');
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
    repository: required('GITHUB_REPOSITORY'),
    commit: required('GITHUB_SHA'),
    ref,
    eventName: required('GITHUB_EVENT_NAME'),
    workspace: realpathSync.native(required('GITHUB_WORKSPACE')),
    serverUrl: required('GITHUB_SERVER_URL'),
    apiUrl: required('GITHUB_API_URL'),
    where: whereabouts(),
    scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
  };
}
