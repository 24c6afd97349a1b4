/** Made-up runs of a workflow, to see what a job's fingerprint would do from one to the next. */
import type { Mapping } from '../decide/data.ts';
import { Contexts } from '../workflow/contexts.ts';

export interface SampleRun {
  readonly contexts: Contexts;
  /** What a checkout's `ref` may be, to get this run's commit or its pull request's head. */
  readonly refs: readonly string[];
}

export interface Sample {
  readonly repository: string;
  readonly defaultBranch: string;
  /** `branch` is a push to another branch than the default one. */
  readonly kind: 'default' | 'branch' | 'pull';
  /** Which of that branch's commits. */
  readonly commit: number;
  readonly matrix: Mapping | null;
}

/** A workflow that names its repository does so to stay off in forks. */
export function repositoryOf(workflow: Mapping): string {
  const named = (key: string): string | undefined =>
    new RegExp(`github\\.${key} *== *'([^']+)'`).exec(JSON.stringify(workflow))?.[1];
  return named('repository') ?? `${named('repository_owner') ?? '?'}/?`;
}

export function sampleRun({ repository, defaultBranch, kind, commit, matrix }: Sample): SampleRun {
  const isPull = kind === 'pull';
  const branch = kind === 'default' ? defaultBranch : 'topic';
  const ref = isPull ? 'refs/pull/1/merge' : `refs/heads/${branch}`;
  const [before, after, merge] = [`${kind}-${commit - 1}`, `${kind}-${commit}`, `merge-${commit}`];
  const actor = kind === 'default' ? 'owner' : 'author';
  const repo = { full_name: repository, default_branch: defaultBranch, fork: false };
  const head = { id: after, message: after, timestamp: after };
  const pull = {
    ...{ number: 1, id: 1, title: 'title', body: 'body', html_url: 'url', user: { login: actor } },
    ...{ labels: [], draft: false, commits: commit, updated_at: after, merge_commit_sha: merge },
    head: { sha: after, ref: branch, repo },
    base: { sha: 'default-1', ref: defaultBranch, repo },
  };
  const event = isPull
    ? { action: 'synchronize', number: 1, pull_request: pull }
    : { ref, head_commit: head, commits: [head], compare: after };
  const github = {
    ...{
      event_name: isPull ? 'pull_request' : 'push',
      sha: isPull ? merge : after,
      actor,
      triggering_actor: actor,
    },
    ...{ ref, ref_name: ref.replace(/^refs\/\w+\//, ''), ref_type: 'branch', workflow_ref: ref },
    ...{ head_ref: isPull ? branch : '', base_ref: isPull ? defaultBranch : '' },
    ...{ repository, repository_owner: repository.replace(/\/.*/, '') },
  };
  const variables = Object.fromEntries(
    Object.entries(github).map(([name, value]) => [`GITHUB_${name.toUpperCase()}`, value]),
  );
  return {
    contexts: new Contexts({
      variables,
      event: { ...event, before, after, repository: repo },
      matrix,
      strategy: {},
    }),
    refs: ['', github.sha, after, ref, branch, 'refs/pull/1/head'],
  };
}
