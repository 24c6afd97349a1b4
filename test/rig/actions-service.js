// What GitHub knows of pull requests, runs, jobs and artifacts, and the service that artifacts are uploaded to.

const TWIRP = '/twirp/github.actions.results.api.v1.ArtifactService/';
const BLOBS = '/artifacts/container/';
export const REPOSITORY_ID = 1;
export const FORK_ID = 2;

export class ActionsService {
  /** Each in the shape that the REST API gives it. A run's one job has the run's id plus one million, and its `firstConclusion` if it was re-run. */
  pulls = new Map();
  runs = new Map();
  artifacts = [];

  serves(path) {
    return path.startsWith(TWIRP) || path.startsWith(BLOBS);
  }

  #blob({ method, url, body }) {
    const artifact = this.artifacts[Number(url.pathname.slice(BLOBS.length)) - 1];
    if (method === 'GET') return [200, artifact.bytes, { 'content-type': 'application/zip' }];
    if (url.searchParams.get('comp') === 'block') artifact.blocks.set(url.searchParams.get('blockid'), body);
    else
      artifact.bytes = Buffer.concat(
        [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) => artifact.blocks.get(id)),
      );
    return [201];
  }

  /** Gives `[status, body]`. */
  answer(request) {
    const { url, body } = request;
    if (url.pathname.startsWith(BLOBS)) return this.#blob(request);
    const {
      name_filter: filter,
      id_filter: id,
      name = filter,
      workflow_run_backend_id: runId,
    } = JSON.parse(body);
    const known = this.artifacts.find(
      (artifact) => artifact.name === name && artifact.workflow_run.id === Number(runId),
    );
    if (url.pathname.endsWith('FinalizeArtifact')) return [200, { ok: true, artifact_id: String(known.id) }];
    if (url.pathname.endsWith('ListArtifacts')) {
      const listed = this.artifacts
        .filter((one) => one.name !== undefined && one.bytes && one.workflow_run.id === Number(runId))
        .filter((one) => (name ?? one.name) === one.name && Number(id ?? one.id) === one.id)
        .map((one) => ({
          name: one.name,
          database_id: String(one.id),
          workflow_run_backend_id: runId,
          size: String(one.bytes.length),
        }));
      return [200, { artifacts: listed }];
    }
    if (url.pathname.endsWith('GetSignedArtifactURL'))
      return known
        ? [200, { signed_url: `${url.origin}${BLOBS}${known.id}?sig=signed` }]
        : [404, { code: 'not_found', msg: 'no such artifact' }];
    if (url.pathname.endsWith('DeleteArtifact')) {
      known.name = undefined;
      return [200, { ok: true, artifact_id: String(known.id) }];
    }
    if (known) return [409, { code: 'already_exists', msg: 'it exists' }];
    const { head_branch, head_sha, head_repository } = this.runs.get(Number(runId));
    const workflow_run = {
      id: Number(runId),
      head_branch,
      head_sha,
      repository_id: REPOSITORY_ID,
      head_repository_id: head_repository.id,
    };
    this.artifacts.push({
      id: this.artifacts.length + 1,
      name,
      expired: false,
      workflow_run,
      blocks: new Map(),
    });
    return [200, { ok: true, signed_upload_url: `${url.origin}${BLOBS}${this.artifacts.length}?sig=signed` }];
  }

  /** `rest` is what follows `/repos/owner/name/`. Undefined for a call that is not about these things. */
  answerRest(rest, url) {
    const found = (value) => (value ? [200, value] : [404, { message: 'Not Found' }]);
    const [first, second, third, fourth] = rest.split('/');
    if (first === 'pulls') return found(this.pulls.get(Number(second)));
    if (first === 'commits')
      return found([...this.pulls.values()].filter((pull) => pull.merge_commit_sha === second));
    if (first !== 'actions') return undefined;
    if (second === 'runs') return found(this.runs.get(Number(third)));
    if (second === 'jobs') {
      const run = this.runs.get(third - 1e6);
      return found(run && { run_id: run.id, conclusion: run.firstConclusion ?? run.conclusion });
    }
    if (fourth === 'zip') return [302, undefined, { location: `${url.origin}${BLOBS}${third}?sig=signed` }];
    const artifacts = this.artifacts.filter(({ name }) => name === url.searchParams.get('name'));
    return found({
      artifacts: artifacts.map(({ id, name, expired, workflow_run }) => ({
        id,
        name,
        expired,
        workflow_run,
      })),
    });
  }
}
