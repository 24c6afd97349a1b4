export const id = 193;
export const ids = [193];
export const modules = {

/***/ 61084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ jobIdentity),
/* harmony export */   dZ: () => (/* binding */ jobName),
/* harmony export */   vK: () => (/* binding */ settingParts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27864);
/* harmony import */ var _workflow_passages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99466);





function jobIdentity({ where, matrix, variables }, key) {
    const files = [where.started, where.defining ?? where.started].map(({ repository, path }) => [
        repository,
        path,
    ]);
    const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map((name) => variables[name]);
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)([files, where.job, matrix, machine, (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key)]);
}
function jobName({ id, job }, { where, matrix, strategy }) {
    const name = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(where.started.path)}: ${id}`;
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(matrix))
        return name;
    const spelt = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(job, 'strategy', 'matrix');
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(spelt) || (0,_workflow_passages_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)((0,_workflow_passages_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(spelt, ['exclude'])).some((text) => text.includes('${{')))
        return `${name} (leg ${Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(strategy, 'job-index')) + 1})`;
    const values = Object.values(matrix).map((value) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(value) || JSON.stringify(value));
    return `${name} (${values.join(', ')})`;
}
function settingParts(run, settings, keyTemplate) {
    const { include, ignore, allow, tracer, key } = settings;
    return {
        'the job': jobIdentity(run, key),
        '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key),
        '"include"': include,
        '"ignore"': ignore,
        '"allow"': allow,
        '"tracer"': tracer,
        '"outputs"': settings.outputs,
        '"trust-pull-requests"': settings.trustPullRequests,
        ...Object.fromEntries(settings.env.map((name) => [`the variable ${name}`, run.variables[name] ?? null])),
    };
}


/***/ }),

/***/ 41577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ demandOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _decide_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9775);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81145);



async function headMessage({ event, commit }, remote) {
    const given = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(event, 'head_commit', 'message') ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(event, 'merge_group', 'head_commit', 'message');
    return typeof given === 'string'
        ? given
        : remote.message((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(event, 'pull_request', 'head', 'sha') || commit);
}
async function demandOf(force, run, remote) {
    if (force)
        return { reason: 'forced', detail: '"force" is set' };
    if ((0,_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runNumbers */ .Sm)().attempt > 1)
        return { reason: 're-run', detail: 'a re-run is never skipped' };
    if (!_decide_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .CHANGE_EVENTS */ .zq.includes(run.eventName))
        return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
    if (run.ref.startsWith('refs/tags/'))
        return { reason: 'event', detail: 'the push of a tag is never skipped' };
    return (0,_decide_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .messageObstacle */ .N8)(await headMessage(run, remote));
}


/***/ }),

/***/ 31560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ jobOnServer),
  x: () => (/* binding */ remotesOf)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
;// CONCATENATED MODULE: ./.compiled/tree/git-remote.js






function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function settings({ serverUrl, repository, token }) {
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
async function fetchTrees(access, commit) {
    if (!(0,decide_data/* isObjectId */.TS)(commit))
        throw new Error('a commit id was expected');
    (0,external_node_fs_.mkdirSync)(access.scratch, { recursive: true });
    const directory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(access.scratch, 'trees-'));
    const { signal } = access;
    const format = commit.length === 64 ? ['--object-format=sha256'] : [];
    await (0,git/* git */.$)(directory, ['init', '--bare', '--template=', ...format], { signal });
    (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(directory, 'config'), settings(access));
    await (0,git/* git */.$)(directory, ['fetch', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', commit], {
        signal,
    });
    return directory;
}
function gitRemote(access) {
    const fetches = new Map();
    function fetched(commit) {
        const directory = fetches.get(commit) ?? fetchTrees(access, commit);
        fetches.set(commit, directory);
        return directory;
    }
    return {
        listing: async (commit) => (0,checkout/* listCommit */.E$)(await fetched(commit), commit),
        file: async (commit, path) => (0,git/* git */.$)(await fetched(commit), ['cat-file', 'blob', `${commit}:${path}`], {
            signal: access.signal,
            limit: { what: path, bytes: limits/* LIMITS */.b.workflowBytes },
        }),
        message: async (commit) => (await (0,git/* git */.$)(await fetched(commit), ['log', '-1', '--format=%B', commit])).toString(),
    };
}

;// CONCATENATED MODULE: ./.compiled/tree/remote.js


class MissingFile extends Error {
}
function remoteOf(viaGit, viaRest, signal) {
    async function either(first, second, ask) {
        try {
            return await ask(first);
        }
        catch (error) {
            signal.throwIfAborted();
            if (error instanceof limits/* TooLarge */.M || error instanceof MissingFile)
                throw error;
            return ask(second).catch((next) => {
                throw next instanceof limits/* TooLarge */.M ? next : new Error(`${(0,decide_text/* messageOf */.bD)(error)}; then ${(0,decide_text/* messageOf */.bD)(next)}`);
            });
        }
    }
    return {
        listing: (commit) => either(viaGit, viaRest, (remote) => remote.listing(commit)),
        file: (commit, path) => either(viaRest, viaGit, (remote) => remote.file(commit, path)),
        message: (commit) => either(viaRest, viaGit, (remote) => remote.message(commit)),
    };
}

// EXTERNAL MODULE: ./.compiled/tree/rest-client.js
var rest_client = __webpack_require__(12632);
;// CONCATENATED MODULE: ./.compiled/tree/rest-remote.js




const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;
function restRemote(access) {
    const [owner = '', repo = ''] = access.repository.split('/');
    const common = { owner, repo };
    let client;
    const api = () => (client ??= (0,rest_client/* restClient */.O)(access));
    async function readSubtree({ id, prefix }, lines) {
        let { data } = await api().git.getTree({ ...common, tree_sha: id, recursive: 'true' });
        const whole = !data.truncated;
        if (!whole)
            ({ data } = await api().git.getTree({ ...common, tree_sha: id }));
        if (data.truncated)
            throw new Error('a folder is too large for the REST API to list');
        const remaining = [];
        for (const { path, mode, type, sha } of data.tree) {
            if (path.includes('\ufffd'))
                throw new Error('the REST API cannot spell a file name that is not UTF-8');
            if (type !== 'tree')
                lines.push(`${mode} ${type} ${sha}\t${prefix}${path}\0`);
            else if (!whole)
                remaining.push({ id: sha, prefix: `${prefix}${path}/` });
        }
        return remaining;
    }
    return {
        async listing(commit) {
            const lines = [];
            const queue = [{ id: commit, prefix: '' }];
            for (let done = 0; done < queue.length;) {
                if (queue.length > MOST_TREE_REQUESTS)
                    throw new Error('the tree is too large to list without git');
                const batch = queue.slice(done, done + PARALLEL_REQUESTS);
                done += batch.length;
                for (const more of await Promise.all(batch.map((subtree) => readSubtree(subtree, lines))))
                    queue.push(...more);
                if (lines.length > limits/* LIMITS */.b.treeFiles)
                    throw new limits/* TooLarge */.M('the tree', limits/* LIMITS */.b.treeFiles, 'files');
            }
            return { commit, bytes: Buffer.from(lines.join('')) };
        },
        async file(commit, path) {
            const { data } = await api()
                .repos.getContent({ ...common, path, ref: commit })
                .catch((error) => {
                throw (0,decide_data/* dig */.rO)(error, 'status') === 404 ? new MissingFile(`${path} was not found`) : error;
            });
            if (Array.isArray(data) || data.type !== 'file')
                throw new MissingFile(`${path} is not a file`);
            if (data.size > limits/* LIMITS */.b.workflowBytes)
                throw new limits/* TooLarge */.M(path, limits/* LIMITS */.b.workflowBytes, 'bytes');
            const content = Buffer.from(data.content, 'base64');
            if (content.length !== data.size)
                throw new Error(`${path} arrived incomplete`);
            return content;
        },
        async message(commit) {
            return (await api().git.getCommit({ ...common, commit_sha: commit })).data.message;
        },
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(80042);
;// CONCATENATED MODULE: ./.compiled/action/server.js








function remotesOf(run, scratch, signal) {
    const token = (0,core/* getInput */.V4)('token');
    if (token)
        (0,core/* setSecret */.Pq)(basicCredential(token));
    const remotes = new Map();
    return (repository) => {
        const access = { repository, token, serverUrl: run.serverUrl, apiUrl: run.apiUrl, scratch, signal };
        const remote = remotes.get(repository) ?? remoteOf(gitRemote(access), restRemote(access), signal);
        remotes.set(repository, remote);
        return remote;
    };
}
function jobOnServer({ where }, remotes) {
    return (0,definition/* loadJob */._6)(where, ({ repository, commit, path }) => remotes(repository)
        .file(commit, path)
        .catch((error) => {
        throw error instanceof limits/* TooLarge */.M
            ? error
            : new workflow_document/* UnreadableWorkflow */.FP(`${path} could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }));
}


/***/ }),

/***/ 73107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ sourceOf),
/* harmony export */   z: () => (/* binding */ serverSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84434);







function readFromDisk(workspace, path) {
    const size = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path))?.size;
    if (size !== undefined && size > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(path, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    return Promise.resolve(size === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)));
}
async function fromCheckout(run, placement, server, jobStart) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    const fromArchive = !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(root) && placement.atEventCommit;
    const unknown = [...placement.others, ...(fromArchive ? [] : [placement.path])].find((path) => !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path), jobStart));
    if (unknown !== undefined) {
        return {
            reason: 'other-checkout',
            detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
        };
    }
    const heads = placement.others.map(async (path) => [`the checkout in ${path || '.'}`, await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path))]);
    const parts = Object.fromEntries(await Promise.all(heads));
    const listing = await (fromArchive ? server.listing() : (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)(root)));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts, read: (path) => readFromDisk(run.workspace, path) };
}
const UNDECLARED_CHECKOUT = {
    reason: 'late-step',
    detail: 'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};
async function sourceOf(run, placement, server, jobStart) {
    if (placement.checkout === 'earlier')
        return fromCheckout(run, placement, server, jobStart);
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    if ((0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)(root, jobStart))
        return UNDECLARED_CHECKOUT;
    const listing = await server.listing();
    return serverSource(run, placement, server.remote, { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing) });
}
function serverSource({ workspace }, placement, remote, { listing, tree }) {
    const read = async (path) => {
        const inside = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, placement.path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)) ?? '';
        const wanted = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytePath */ .xe)(inside);
        return tree.entries.some((entry) => entry.path === wanted) ? remote.file(tree.commit, inside) : undefined;
    };
    return { listing, tree, read, parts: {} };
}


/***/ }),

/***/ 71808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ troubleOf),
/* harmony export */   vi: () => (/* binding */ weigh),
/* harmony export */   yv: () => (/* binding */ inquire)
/* harmony export */ });
/* harmony import */ var _decide_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86135);
/* harmony import */ var _decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39098);
/* harmony import */ var _decide_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30130);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36536);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47167);
/* harmony import */ var _decide_trace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99691);
/* harmony import */ var _decide_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9775);
/* harmony import */ var _stores_shelf_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30788);
/* harmony import */ var _system_urls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30569);
/* harmony import */ var _workflow_analysis_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(35231);
/* harmony import */ var _workflow_document_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(80042);
/* harmony import */ var _workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28130);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(7680);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(61084);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(22570);
















function troubleOf(error) {
    if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .TooLarge */ .M)
        return { reason: 'too-large', detail: error.message };
    if (error instanceof _workflow_document_js__WEBPACK_IMPORTED_MODULE_11__/* .UnreadableWorkflow */ .FP)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}` };
}
function inquire(run, settings, signal) {
    const job = (0,_identity_js__WEBPACK_IMPORTED_MODULE_13__/* .jobIdentity */ .Kv)(run, settings.key);
    const store = (0,_store_js__WEBPACK_IMPORTED_MODULE_14__/* .storeAt */ .f)(settings.store);
    const traces = (0,_stores_shelf_js__WEBPACK_IMPORTED_MODULE_8__/* .loadTraces */ .d1)(store, job, run.scopes, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD);
    return {
        run,
        settings,
        signal,
        job,
        store,
        traces,
        urls: (0,_system_urls_js__WEBPACK_IMPORTED_MODULE_9__.urlParts)(settings.urls, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD),
    };
}
async function byPullRequest({ run, settings, signal, job, store }, subject) {
    const merged = new (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(125)]).then(__webpack_require__.bind(__webpack_require__, 93125))).MergedPull(run, signal);
    const pull = await merged.find();
    if (!pull)
        return undefined;
    const traces = await merged.traces(pull, job, settings.store ? store : undefined);
    const verdict = (0,_decide_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .decide */ .LD)(traces, subject, { now: Date.now(), maxAge: settings.maxAge });
    if (verdict.reason !== 'unchanged' || !(await merged.vouchesFor(pull, verdict.trace)))
        return undefined;
    const adopt = (present) => (0,_decide_format_js__WEBPACK_IMPORTED_MODULE_0__/* .encodeEntry */ .v)((0,_decide_history_js__WEBPACK_IMPORTED_MODULE_2__/* .withTrace */ .SZ)((0,_stores_shelf_js__WEBPACK_IMPORTED_MODULE_8__/* .tracesIn */ .G_)(present).values, verdict.trace, subject));
    if (run.eventName === 'push')
        await store.update({ job, scope: run.ref }, adopt, signal).catch(() => undefined);
    return verdict;
}
async function verdictOf(inquiry, { values, damage }, subject, warnings) {
    const { settings } = inquiry;
    let verdict = (0,_decide_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .decide */ .LD)(values, subject, { now: Date.now(), maxAge: settings.maxAge });
    const failedHere = values.some((trace) => trace.outcome === 'failed' && trace.commit === subject.tree.commit);
    if (settings.trustPullRequests && !['unchanged', 'flaky'].includes(verdict.reason) && !failedHere) {
        try {
            verdict = (await byPullRequest(inquiry, subject)) ?? verdict;
        }
        catch (error) {
            warnings.push(`The pull request's trace could not be had: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}. That takes the permissions "actions: read" and "pull-requests: read".`);
        }
    }
    if (verdict.reason === 'unchanged' && settings.audit)
        return { ...verdict, reason: 'audit' };
    if (verdict.reason !== 'no-trace' || damage === undefined)
        return verdict;
    return {
        reason: 'unreadable-trace',
        detail: `the stored trace cannot be used, as ${damage}. A pass will replace it`,
    };
}
async function weigh(inquiry, { definition, contexts, source, demand, }) {
    const { run, settings } = inquiry;
    const actions = await (0,_workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLocalActions */ .f)(definition.steps.filter((step) => step !== definition.own), source.read);
    const analysis = (0,_workflow_analysis_js__WEBPACK_IMPORTED_MODULE_10__/* .analyse */ .K)(definition, actions, contexts, {
        repository: run.repository,
        allow: settings.allow,
        restores: settings.outputs.length > 0,
    });
    if (analysis.obstacle)
        return analysis.obstacle;
    const [traces, urls] = await Promise.all([inquiry.traces, inquiry.urls]);
    if (typeof traces === 'string')
        return {
            reason: 'store-error',
            detail: `the ${settings.store ? 'store' : 'cache'} could not be read: ${traces}`,
        };
    if (typeof urls === 'string')
        return { reason: 'url-unreachable', detail: urls };
    const fingerprint = (0,_decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprintOf */ .a)({
        ...analysis.parts,
        ...source.parts,
        ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_13__/* .settingParts */ .vK)(run, settings, (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_15__/* .inputOf */ .wg)(definition.own, 'key')),
        ...urls,
    });
    const subject = (0,_decide_trace_js__WEBPACK_IMPORTED_MODULE_6__/* .subjectOf */ .et)(source.tree, fingerprint, (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionOf */ .Wm)(settings));
    const warnings = [];
    const verdict = (await demand) ?? (await verdictOf(inquiry, traces, subject, warnings));
    return { verdict, subject, traces: traces.values, commitReader: analysis.commitReader, warnings };
}


/***/ }),

/***/ 30569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   urlParts: () => (/* binding */ urlParts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64535);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6434);





async function validatorOf(address) {
    const url = new URL(address);
    const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
    const headers = user === ':' ? {} : { authorization: `Basic ${Buffer.from(user).toString('base64')}` };
    const reply = await (0,_http_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)({
        method: 'GET',
        url: address,
        headers: { ...headers, 'cache-control': 'no-cache' },
    });
    try {
        if (reply.statusCode !== 200)
            throw new _http_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(reply.statusCode ?? 0, '');
        if (reply.headers.etag?.startsWith('"'))
            return reply.headers.etag;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        let size = 0;
        for await (const chunk of reply) {
            if ((size += chunk.length) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes)
                throw new Error('it has no strong ETag, and is too large to hash');
            hash.update(chunk);
        }
        return hash.digest('hex');
    }
    finally {
        reply.destroy();
    }
}
async function urlParts(addresses, signal) {
    const parts = addresses.map(async (address, at) => {
        const name = `URL ${at + 1} (${new URL(address).host})`;
        try {
            return [name, [address, await (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .until */ .TG)(signal, () => validatorOf(address))]];
        }
        catch (error) {
            throw new Error(`${name} could not be checked: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/(?:https?:\/)?\/\S+/g, '...')}`, { cause: error });
        }
    });
    return Object.fromEntries(await Promise.all(parts));
}


/***/ }),

/***/ 84434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ treeOf)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);

const REGULAR = '100644';
const MODE_LENGTH = REGULAR.length;
function treeOf({ commit, bytes }) {
    const text = bytes.toString('latin1');
    const entries = [];
    let sorted = true;
    let previous = '';
    for (let at = 0; at < text.length;) {
        const tab = text.indexOf('\t', at);
        const end = text.indexOf('\0', tab);
        if (tab < 0 || end < 0)
            throw new Error("the tree's listing is cut short");
        if (entries.length === _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('the tree', _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles, 'files');
        const path = text.slice(tab + 1, end);
        const mode = text.startsWith(REGULAR, at) ? REGULAR : text.slice(at, at + MODE_LENGTH);
        entries.push({ path, mode, id: text.slice(tab - commit.length, tab) });
        sorted &&= previous < path;
        previous = path;
        at = end + 1;
    }
    if (!sorted)
        entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    return { commit, entries };
}


/***/ }),

/***/ 12632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ restClient)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _system_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64535);


const MOST_REPLY_BYTES = 32 * 1024 * 1024;
function transport(signal) {
    return async (url, { method, headers }) => {
        const reply = (status, text) => ({
            url,
            status,
            headers: new Map([['content-type', 'application/json']]),
            text: () => Promise.resolve(text),
        });
        try {
            return reply(200, (await (0,_system_http_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .tN)({ method, url, headers, signal, limit: MOST_REPLY_BYTES })).toString());
        }
        catch (error) {
            if (error instanceof _system_http_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$)
                return reply(error.status, JSON.stringify({ message: error.message }));
            throw error;
        }
    };
}
function restClient({ token, apiUrl, signal, }) {
    return (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl, request: { fetch: transport(signal) } }).rest;
}


/***/ })

};
