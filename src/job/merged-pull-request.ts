/** `trust-pull-requests`: the traces of the pull request that a push or a merge queue's entry merges. */
import { unzipSync } from 'fflate';
import type { JobTrace } from '../decide/job-trace.ts';
import { LIMITS } from '../decide/limits.ts';
import { jobTracesIn, loadJobTraces } from '../stores/job-traces.ts';
import type { Store } from '../stores/store.ts';
import { send } from '../system/http.ts';
import { API_VERSION, type Rest, restClient } from '../tree/rest-client.ts';
import type { WorkflowRun } from '../workflow/run.ts';
import { ARTIFACT_FILE, artifactName } from './trace-artifact-name.ts';

interface Pull {
  readonly number: number;
  readonly created_at: string;
  readonly head: { readonly ref: string; readonly repo: { readonly id: number } | null };
  readonly base: { readonly repo: { readonly id: number } };
}

export class MergedPull {
  readonly #run: WorkflowRun;
  readonly #api: Rest;
  readonly #repository: { owner: string; repo: string };
  readonly #signal: AbortSignal;

  constructor(run: WorkflowRun, signal: AbortSignal) {
    const [owner = '', repo = ''] = run.repository.split('/');
    this.#run = run;
    this.#api = restClient({ token: run.token, apiUrl: run.apiUrl, signal });
    this.#repository = { owner, repo };
    this.#signal = signal;
  }

  /** Undefined if the commit merges none, or one from a fork. */
  async find(): Promise<Pull | undefined> {
    const { eventName, ref, commit } = this.#run;
    const queued = /^refs\/heads\/gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1];
    let pull: Pull | undefined;
    if (eventName === 'merge_group' && queued) {
      pull = (await this.#api.pulls.get({ ...this.#repository, pull_number: Number(queued) })).data;
    } else if (eventName === 'push') {
      const { data } = await this.#api.repos.listPullRequestsAssociatedWithCommit({
        ...this.#repository,
        commit_sha: commit,
      });
      pull = data.find(
        (one) =>
          one.merged_at !== null && one.merge_commit_sha === commit && `refs/heads/${one.base.ref}` === ref,
      );
    }
    return pull?.head.repo?.id === pull?.base.repo.id ? pull : undefined;
  }

  /** Any run can upload an artifact of any name, so a trace counts only as the word of the run that uploaded it. */
  async #fromArtifact(pull: Pull, job: string): Promise<JobTrace[]> {
    const { data } = await this.#api.actions.listArtifactsForRepo({
      ...this.#repository,
      name: artifactName(job, pull.number),
      per_page: 100,
    });
    const [artifact] = data.artifacts
      .filter(
        ({ expired, workflow_run: run }) =>
          !expired && run?.head_repository_id === pull.base.repo.id && run.head_branch === pull.head.ref,
      )
      .sort((a, b) => b.id - a.id);
    if (!artifact) return [];
    const url = `${this.#run.apiUrl}/repos/${this.#run.repository}/actions/artifacts/${artifact.id}/zip`;
    const headers = { ...API_VERSION, authorization: `token ${this.#run.token}` };
    const zip = await send({
      method: 'GET',
      url,
      headers,
      limit: LIMITS.storedEntryBytes,
      signal: this.#signal,
    });
    let taken = 0;
    const entry = unzipSync(zip, {
      filter: ({ name, originalSize }) =>
        name === ARTIFACT_FILE && originalSize <= LIMITS.storedEntryBytes && taken++ === 0,
    })[ARTIFACT_FILE];
    return jobTracesIn(entry ? [Buffer.from(entry)] : []).values.filter(
      ({ run }) => run.id === artifact.workflow_run?.id,
    );
  }

  /** `shared` is undefined for the Actions cache, where this run cannot read the pull request's scope. */
  async traces(pull: Pull, job: string, shared: Store | undefined): Promise<readonly JobTrace[]> {
    if (!shared) return this.#fromArtifact(pull, job);
    return (await loadJobTraces(shared, job, [`refs/pull/${pull.number}/merge`], this.#signal)).values;
  }

  /** Whether GitHub agrees that the trace's run was this workflow's, for this pull request, and that its job passed. */
  async vouchesFor(pull: Pull, { run: { id, attempt, check } }: JobTrace): Promise<boolean> {
    const [{ data: run }, job] = await Promise.all([
      this.#api.actions.getWorkflowRun({ ...this.#repository, run_id: id }),
      check === undefined
        ? undefined
        : this.#api.actions.getJobForWorkflowRun({ ...this.#repository, job_id: check }),
    ]);
    // GitHub empties this list once the pull request is merged.
    const pulls = run.pull_requests ?? [];
    return (
      run.event === 'pull_request' &&
      run.path.replace(/(\.ya?ml)@.*/s, '$1') === this.#run.startedFile.path &&
      run.head_repository.id === pull.base.repo.id &&
      run.head_branch === pull.head.ref &&
      Date.parse(run.created_at) >= Date.parse(pull.created_at) &&
      (pulls.length === 0 || pulls.some(({ number }) => number === pull.number)) &&
      // A later attempt may have failed this job and left no trace of it.
      ((run.run_attempt ?? attempt) === attempt || run.conclusion === 'success') &&
      (job ? job.data.run_id === id && job.data.conclusion === 'success' : run.conclusion === 'success')
    );
  }
}
