export const id = 2553;
export const ids = [2553];
export const modules = {

/***/ 62553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MergedPull: () => (/* binding */ MergedPull)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51306);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _stores_job_traces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41894);
/* harmony import */ var _system_http_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64535);
/* harmony import */ var _tree_rest_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12632);
/* harmony import */ var _trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70719);






class MergedPull {
    #run;
    #api;
    #repository;
    #signal;
    constructor(run, signal) {
        const [owner = '', repo = ''] = run.repository.split('/');
        this.#run = run;
        this.#api = (0,_tree_rest_client_js__WEBPACK_IMPORTED_MODULE_3__/* .restClient */ .O)({ token: run.token, apiUrl: run.apiUrl, signal });
        this.#repository = { owner, repo };
        this.#signal = signal;
    }
    async find() {
        const { eventName, ref, commit } = this.#run;
        const queued = /^refs\/heads\/gh-readonly-queue\/.+\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1];
        let pull;
        if (eventName === 'merge_group' && queued) {
            pull = (await this.#api.pulls.get({ ...this.#repository, pull_number: Number(queued) })).data;
        }
        else if (eventName === 'push') {
            const { data } = await this.#api.repos.listPullRequestsAssociatedWithCommit({
                ...this.#repository,
                commit_sha: commit,
            });
            pull = data.find((one) => one.merged_at !== null && one.merge_commit_sha === commit && `refs/heads/${one.base.ref}` === ref);
        }
        return pull?.head.repo?.id === pull?.base.repo.id ? pull : undefined;
    }
    async #fromArtifact(pull, job) {
        const { data } = await this.#api.actions.listArtifactsForRepo({
            ...this.#repository,
            name: (0,_trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_4__/* .artifactName */ .C)(job, pull.number),
            per_page: 100,
        });
        const [artifact] = data.artifacts
            .filter(({ expired, workflow_run: run }) => !expired && run?.head_repository_id === pull.base.repo.id && run.head_branch === pull.head.ref)
            .sort((a, b) => b.id - a.id);
        if (!artifact)
            return [];
        const url = `${this.#run.apiUrl}/repos/${this.#run.repository}/actions/artifacts/${artifact.id}/zip`;
        const headers = { ..._tree_rest_client_js__WEBPACK_IMPORTED_MODULE_3__/* .API_VERSION */ .m, authorization: `token ${this.#run.token}` };
        const zip = await (0,_system_http_js__WEBPACK_IMPORTED_MODULE_2__/* .send */ .tN)({
            method: 'GET',
            url,
            headers,
            limit: _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes,
            signal: this.#signal,
        });
        let taken = 0;
        const entry = (0,fflate__WEBPACK_IMPORTED_MODULE_5__/* .unzipSync */ .AO)(zip, {
            filter: ({ name, originalSize }) => name === _trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_4__/* .ARTIFACT_FILE */ .O && originalSize <= _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes && taken++ === 0,
        })[_trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_4__/* .ARTIFACT_FILE */ .O];
        return (0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_1__/* .jobTracesIn */ .r)(entry ? [Buffer.from(entry)] : []).values.filter(({ run }) => run.id === artifact.workflow_run?.id);
    }
    async traces(pull, job, shared) {
        if (!shared)
            return this.#fromArtifact(pull, job);
        return (await (0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_1__/* .loadJobTraces */ .M)(shared, job, [`refs/pull/${pull.number}/merge`], this.#signal)).values;
    }
    async vouchesFor(pull, { run: { id, attempt, check } }) {
        const [{ data: run }, job] = await Promise.all([
            this.#api.actions.getWorkflowRun({ ...this.#repository, run_id: id }),
            check === undefined
                ? undefined
                : this.#api.actions.getJobForWorkflowRun({ ...this.#repository, job_id: check }),
        ]);
        const pulls = run.pull_requests ?? [];
        return (run.event === 'pull_request' &&
            run.path.replace(/(\.ya?ml)@.*/s, '$1') === this.#run.startedFile.path &&
            run.head_repository.id === pull.base.repo.id &&
            run.head_branch === pull.head.ref &&
            Date.parse(run.created_at) >= Date.parse(pull.created_at) &&
            (pulls.length === 0 || pulls.some(({ number }) => number === pull.number)) &&
            ((run.run_attempt ?? attempt) === attempt || run.conclusion === 'success') &&
            (job ? job.data.run_id === id && job.data.conclusion === 'success' : run.conclusion === 'success'));
    }
}


/***/ }),

/***/ 70719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ artifactName),
/* harmony export */   O: () => (/* binding */ ARTIFACT_FILE)
/* harmony export */ });
const ARTIFACT_FILE = 'trace';
function artifactName(job, pull) {
    return `diff-tracer-${job.slice(0, 32)}-pr-${pull}`;
}


/***/ })

};
