export const id = 148;
export const ids = [148];
export const modules = {

/***/ 80411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aP: () => (/* binding */ jobOnServer),
  xY: () => (/* binding */ remotesOf),
  YA: () => (/* binding */ withWorkflowFile)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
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
    return repositoryRemote(fetched, access.signal);
}
function repositoryRemote(holder, signal) {
    return {
        listing: async (commit) => (0,checkout/* listCommit */.E$)(await holder(commit), commit),
        file: async (commit, path) => (0,git/* git */.$)(await holder(commit), ['cat-file', 'blob', `${commit}:${path}`], {
            signal,
            limit: { what: path, bytes: limits/* LIMITS */.b.workflowBytes },
        }),
        message: async (commit) => (await (0,git/* git */.$)(await holder(commit), ['log', '-1', '--format=%B', commit])).toString(),
    };
}

// EXTERNAL MODULE: ./.compiled/tree/listing.js
var listing = __webpack_require__(84434);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
;// CONCATENATED MODULE: ./.compiled/tree/remote.js






class MissingFile extends Error {
}
function remembering(remote, repository, directory) {
    async function once(key, ask) {
        const file = (0,external_node_path_.join)(directory, `answer-${(0,digest/* digestOf */.o)([repository, ...key])}`);
        if ((0,system_files/* statOf */._N)(file))
            return (0,external_node_fs_.readFileSync)(file);
        const answer = await ask();
        (0,system_files/* writeWhole */.f8)(file, answer);
        return answer;
    }
    return {
        listing: (commit) => remote.listing(commit),
        file: (commit, path) => once([commit, path], () => remote.file(commit, path)),
        message: async (commit) => (await once([commit], async () => Buffer.from(await remote.message(commit)))).toString(),
    };
}
function withFallback(first, second, signal) {
    async function either(ask) {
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
        listing: (commit) => either((remote) => remote.listing(commit)),
        file: (commit, path) => either((remote) => remote.file(commit, path)),
        message: (commit) => either((remote) => remote.message(commit)),
    };
}
function remoteOf(viaGit, viaRest, signal) {
    const trees = withFallback(viaGit, viaRest, signal);
    return { ...withFallback(viaRest, viaGit, signal), listing: (commit) => trees.listing(commit) };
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
;// CONCATENATED MODULE: ./.compiled/workflow/search.js




const FOLDERS = [workflow_document/* WORKFLOWS */.v1, '.gitea/workflows', '.forgejo/workflows'];
const isWorkflowFile = (path) => FOLDERS.includes(external_node_path_.posix.dirname(path)) && /\.ya?ml$/i.test(path);
function mayDefine(path, bytes, name, job) {
    const isNamedByPath = [path, external_node_path_.posix.basename(path)].includes(name);
    try {
        const workflow = (0,workflow_document/* parseYaml */.hN)(bytes, path);
        const isNamed = (0,decide_data/* textAt */.$6)(workflow, 'name') ? (0,decide_data/* textAt */.$6)(workflow, 'name') === name : isNamedByPath;
        return isNamed && ((0,decide_data/* dig */.rO)(workflow, 'jobs', job) !== undefined || (0,definition/* callingJobs */.lV)(workflow).length > 0);
    }
    catch {
        return isNamedByPath || bytes.toString().replaceAll('\0', '').includes(name);
    }
}
async function searchWorkflow(paths, read, name, job) {
    const fits = await Promise.all(paths.map(async (path) => (mayDefine(path, await read(path), name, job) ? [path] : [])));
    const [path, other] = fits.flat();
    if (path !== undefined && other === undefined)
        return path;
    throw new workflow_document/* UnreadableWorkflow */.FP(path === undefined
        ? `the runner does not name the workflow's file, and none is called "${name}" and has a job "${job}"`
        : `the runner does not name the workflow's file, and both ${path} and ${other ?? ''} fit. Give each a "name" of its own`);
}

// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
;// CONCATENATED MODULE: ./.compiled/actions/runner/repositories.js














const localRoot = ({ act, workspace }) => act?.directory ?? workspace;
function remotesOf(run, scratch, signal) {
    const token = (0,core/* getInput */.V4)('token');
    if (token)
        (0,core/* setSecret */.Pq)(basicCredential(token));
    const { serverUrl, apiUrl } = run;
    function connect(repository) {
        const access = { repository, token, serverUrl, apiUrl, scratch: (0,external_node_path_.join)(scratch, 'remotes'), signal };
        const server = remembering(remoteOf(gitRemote(access), restRemote(access), signal), repository, scratch);
        if (!run.act || repository !== run.repository)
            return server;
        const local = repositoryRemote(() => Promise.resolve((0,external_node_path_.join)(localRoot(run), '.git')), signal);
        return withFallback(local, server, signal);
    }
    const remotes = new Map();
    return (repository) => {
        const remote = remotes.get(repository) ?? connect(repository);
        remotes.set(repository, remote);
        return remote;
    };
}
async function readWorkflow(run, remotes, { repository, commit, path }) {
    const isOwn = repository === run.repository;
    try {
        return await (run.act && isOwn
            ? (0,promises_.readFile)((0,external_node_path_.join)(localRoot(run), path))
            : remotes(repository).file(commit, path));
    }
    catch (error) {
        if (error instanceof limits/* TooLarge */.M)
            throw error;
        const remedy = `. It is in ${repository}. If that is private, give this step a "token" that can read both repositories`;
        throw new workflow_document/* UnreadableWorkflow */.FP(`${path} could not be read: ${(0,decide_text/* messageOf */.bD)(error)}${isOwn ? '' : remedy}`);
    }
}
function localWorkflows(run) {
    const root = localRoot(run);
    const place = run.act?.workflows ?? (0,external_node_path_.join)(root, workflow_document/* WORKFLOWS */.v1);
    if (!(0,system_files/* statOf */._N)(place) && run.act?.directory === undefined)
        throw new workflow_document/* UnreadableWorkflow */.FP('act\'s work tree cannot be seen from here. Put this step right after a checkout with no "path"');
    const files = (0,system_files/* statOf */._N)(place)?.isFile() ? [place] : (0,system_files/* namesIn */.wX)(place).map((name) => (0,external_node_path_.join)(place, name));
    return files
        .filter((file) => /\.ya?ml$/i.test(file))
        .map((file) => (0,external_node_path_.relative)(root, file).replaceAll('\\', '/'));
}
async function withWorkflowFile(run, remotes) {
    const { started, searched, job } = run.where;
    if (!searched)
        return run;
    const paths = run.act
        ? localWorkflows(run)
        : (0,listing/* treeOf */.g)(await remotes(run.repository).listing(run.commit))
            .entries.map(({ path }) => (0,decide_text/* pathText */.LF)(path))
            .filter(isWorkflowFile);
    const read = (path) => readWorkflow(run, remotes, { ...started, path });
    const path = await searchWorkflow(paths, read, (0,workflow_run/* required */.mw)('GITHUB_WORKFLOW'), job);
    return { ...run, where: { ...run.where, started: { ...started, path } } };
}
function jobOnServer(run, remotes) {
    return (0,definition/* loadJob */._6)(run.where, (file) => readWorkflow(run, remotes, file));
}


/***/ }),

/***/ 5306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ recallService),
/* harmony export */   z: () => (/* binding */ rememberService)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);


const SERVICE = ['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'];
const keyDigest = () => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(process.env.AWS_ACCESS_KEY_ID ?? '');
function rememberService() {
    const service = {
        variables: Object.fromEntries(SERVICE.map((name) => [name, process.env[name] ?? ''])),
        lastingKey: process.env.AWS_SESSION_TOKEN ? undefined : keyDigest(),
    };
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)('service', JSON.stringify(service));
}
function recallService() {
    const state = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)('service');
    if (!state)
        return;
    const { variables, lastingKey } = JSON.parse(state);
    Object.assign(process.env, variables, lastingKey === keyDigest() && { AWS_SESSION_TOKEN: '' });
}


/***/ }),

/***/ 17893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ storeAt)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(64535);
// EXTERNAL MODULE: ./.compiled/stores/cache-mode.js
var cache_mode = __webpack_require__(15948);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/generated/results/api/v1/cache.twirp-client.js + 3 modules
var cache_twirp_client = __webpack_require__(95123);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/internal/config.js
var config = __webpack_require__(65253);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
;// CONCATENATED MODULE: ./.compiled/stores/cache-protocols.js





const version = (0,digest/* digestOf */.o)('diff-tracer');
function unlessTaken(error) {
    if (!(error instanceof http/* HttpError */.j$ && error.status === 409))
        throw error;
}
function versionTwo(base, authorization, signal) {
    const client = new cache_twirp_client/* CacheServiceClientJSON */.Z({
        async request(service, method, _contentType, data) {
            const url = new URL(`/twirp/${service}/${method}`, base).href;
            return (await (0,http/* sendJson */.jD)({ method: 'POST', url, headers: { authorization }, signal }, data));
        },
    });
    return {
        async find(prefix) {
            const reply = await client.GetCacheEntryDownloadURL({ key: prefix, restoreKeys: [prefix], version });
            return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
        },
        async upload(key, entry) {
            const created = await client.CreateCacheEntry({ key, version }).catch(unlessTaken);
            if (!created || (!created.ok && /already exists/i.test(created.message)))
                return false;
            if (!created.ok)
                throw new Error(`the cache refused the entry: ${created.message || 'it gave no reason'}`);
            const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': 'application/octet-stream' };
            await (0,http/* send */.tN)({ method: 'PUT', url: created.signedUploadUrl, headers, body: entry, signal });
            const finished = await client.FinalizeCacheEntryUpload({
                key,
                version,
                sizeBytes: String(entry.length),
            });
            if (!finished.ok)
                throw new Error(finished.message || 'the cache did not keep the entry');
            return true;
        },
    };
}
const CHUNK_BYTES = 32 * 1024 * 1024;
function versionOne(base, authorization, signal) {
    const headers = { authorization, accept: 'application/json;api-version=6.0-preview.1' };
    const at = (resource) => `${base}_apis/artifactcache/${resource}`;
    return {
        async find(prefix) {
            const url = at(`cache?keys=${encodeURIComponent(`${prefix},${prefix}`)}&version=${version}`);
            const reply = await (0,http/* sendJson */.jD)({ method: 'GET', url, headers, signal });
            const location = (0,data/* textAt */.$6)(reply, 'archiveLocation');
            return location ? { key: (0,data/* textAt */.$6)(reply, 'cacheKey'), url: location } : undefined;
        },
        async upload(key, entry) {
            const reservation = { key, version, cacheSize: entry.length };
            const reserved = await (0,http/* sendJson */.jD)({ method: 'POST', url: at('caches'), headers, signal }, reservation).catch(unlessTaken);
            if (reserved === undefined)
                return false;
            const id = (0,data/* textAt */.$6)(reserved, 'cacheId');
            if (!id)
                throw new Error('the cache refused the entry');
            const url = at(`caches/${encodeURIComponent(id)}`);
            for (let start = 0; start < entry.length; start += CHUNK_BYTES) {
                const body = entry.subarray(start, start + CHUNK_BYTES);
                const range = {
                    'content-type': 'application/octet-stream',
                    'content-range': `bytes ${start}-${start + body.length - 1}/*`,
                };
                await (0,http/* send */.tN)({ method: 'PATCH', url, headers: { ...headers, ...range }, body, signal });
            }
            await (0,http/* sendJson */.jD)({ method: 'POST', url, headers, signal }, { size: entry.length });
            return true;
        },
    };
}
function cacheProtocol(signal) {
    const base = (0,config/* getCacheServiceURL */.VL)();
    const token = process.env.ACTIONS_RUNTIME_TOKEN || (process.env.ACT && 'none');
    if (!base || !token)
        throw new Error('this runner offers no cache service');
    return ((0,config/* getCacheServiceVersion */.U0)() === 'v2' ? versionTwo : versionOne)(base, `Bearer ${token}`, signal);
}

// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/actions-cache.js







const RETRY_MILLISECONDS = 200;
const ABANDONED_MILLISECONDS = 2000;
function prefixOf({ job, scope, part }) {
    return `diff-tracer-${job.slice(0, 32)}-${(0,digest/* digestOf */.o)(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}
async function newest(slot, signal) {
    const prefix = prefixOf(slot);
    if (!(0,cache_mode/* cacheIsReadable */.x)())
        return { number: Date.now(), entries: [] };
    const found = await cacheProtocol(signal).find(prefix);
    if (!found?.key.startsWith(prefix))
        return { number: 0, entries: [] };
    const entry = await (0,http/* send */.tN)({ method: 'GET', url: found.url, limit: limits/* LIMITS */.b.storedEntryBytes, signal }).catch((error) => {
        if (error instanceof http/* BrokenBody */.sZ || (error instanceof http/* HttpError */.j$ && error.status === 404))
            return store/* UNAVAILABLE */.H;
        throw error;
    });
    return { number: Number(/^\d{1,15}$/.exec(found.key.slice(prefix.length))?.[0] ?? 0), entries: [entry] };
}
const actionsCache = {
    load: async (slot, signal) => (await newest(slot, signal)).entries,
    async update(slot, merge, signal) {
        let refused = { number: 0, since: 0 };
        for (;;) {
            const present = await newest(slot, signal);
            const entry = merge(present.entries);
            if (!entry)
                return;
            const abandoned = Date.now() - refused.since > ABANDONED_MILLISECONDS;
            const number = Math.max(present.number + 1, refused.number + Number(abandoned));
            if (await cacheProtocol(signal).upload(`${prefixOf(slot)}${number}`, entry))
                return;
            if (number !== refused.number)
                refused = { number, since: number > present.number + 1 ? 0 : Date.now() };
            await (0,promises_.setTimeout)(RETRY_MILLISECONDS * (0.5 + Math.random()));
        }
    },
};

// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/read-only.js
var read_only = __webpack_require__(32953);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/actions/runner/s3-service.js
var s3_service = __webpack_require__(5306);
;// CONCATENATED MODULE: ./.compiled/actions/runner/store.js






function storeAt(address) {
    const password = address && new URL(address).password;
    if (password)
        for (const spelling of new Set([password, decodeURIComponent(password)]))
            (0,core/* setSecret */.Pq)(spelling);
    if (/^s3:/i.test(address))
        (0,s3_service/* rememberService */.z)();
    const store = address ? (0,blob_store/* blobStore */.Rb)((0,shared/* sharedBlobs */.Cm)(address)) : actionsCache;
    return (0,read_only/* whyReadOnly */.L)(address) ? (0,read_only/* readOnly */.T)(store) : store;
}


/***/ }),

/***/ 68076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ demandOf)
/* harmony export */ });
/* harmony import */ var _actions_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89999);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40341);



async function headMessage({ event, commit }, remote) {
    const given = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(event, 'head_commit', 'message') ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(event, 'merge_group', 'head_commit', 'message');
    return typeof given === 'string'
        ? given
        : remote.message((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(event, 'pull_request', 'head', 'sha') || commit);
}
async function demandOf(force, run, remote) {
    if (force)
        return { reason: 'forced', detail: '"force" is set' };
    if ((0,_actions_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runNumbers */ .Sm)().attempt > 1)
        return { reason: 're-run', detail: 'a re-run is never skipped' };
    if (!_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .CHANGE_EVENTS */ .zq.includes(run.eventName))
        return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
    if (run.ref.startsWith('refs/tags/'))
        return { reason: 'event', detail: 'the push of a tag is never skipped' };
    return (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .messageObstacle */ .N8)(await headMessage(run, remote));
}


/***/ }),

/***/ 35837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ jobIdentity),
/* harmony export */   dZ: () => (/* binding */ jobName),
/* harmony export */   vK: () => (/* binding */ settingParts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77886);
/* harmony import */ var _workflow_texts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49187);





function jobIdentity({ where, matrix, variables }, key) {
    const files = [where.started, where.defining ?? where.started].map(({ repository, path }) => [
        repository,
        path,
    ]);
    const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map((name) => variables[name]);
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)([files, where.job, matrix, machine, (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key)]);
}
function jobName({ id, job }, { where, matrix, strategy }) {
    const name = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(where.started.path)}: ${id}`;
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(matrix))
        return name;
    const spelt = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(job, 'strategy', 'matrix');
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(spelt) || (0,_workflow_texts_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)((0,_workflow_texts_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(spelt, ['exclude'])).some((text) => text.includes('${{')))
        return `${name} (leg ${Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(strategy, 'job-index')) + 1})`;
    const values = Object.values(matrix).map((value) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(value) || JSON.stringify(value));
    return `${name} (${values.join(', ')})`;
}
function settingParts(run, settings, keyTemplate) {
    const { include, ignore, allow, tracer, key } = settings;
    return {
        'the job': jobIdentity(run, key),
        '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key),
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

/***/ 64535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ho: () => (/* binding */ open),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   jD: () => (/* binding */ sendJson),
/* harmony export */   sZ: () => (/* binding */ BrokenBody),
/* harmony export */   tN: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44942);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);





class HttpError extends Error {
    status;
    constructor(status, detail) {
        super(`HTTP ${status}${detail && `: ${detail}`}`);
        this.status = status;
    }
}
class BrokenBody extends Error {
}
const RETRY_DELAY = 250;
function complaintIn(body) {
    try {
        const reply = JSON.parse(body.toString());
        return ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'msg') || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'message')).slice(0, 200);
    }
    catch {
        return '';
    }
}
async function open({ method, url, headers = {}, body, }) {
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_2__/* .HttpClient */ .Qq('diff-tracer');
    const { message } = await (body
        ? client.sendStream(method, url, node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([body]), { ...headers, 'content-length': body.length })
        : client.request(method, url, null, headers));
    return message;
}
async function attempt({ limit = 1024 * 1024, ...request }) {
    const message = await open(request);
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of message) {
            size += chunk.length;
            if (size > limit)
                break;
            chunks.push(chunk);
        }
    }
    catch {
        throw new BrokenBody('it was cut short');
    }
    const status = message.statusCode ?? 0;
    if (status < 200 || status >= 300)
        throw new HttpError(status, complaintIn(Buffer.concat(chunks)));
    if (size > limit)
        throw new BrokenBody('it is over the size limit');
    return Buffer.concat(chunks);
}
async function withOneRetry(request) {
    try {
        return await attempt(request);
    }
    catch (error) {
        if (error instanceof BrokenBody || (error instanceof HttpError && error.status < 500))
            throw error;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(RETRY_DELAY);
        return attempt(request);
    }
}
function send(request) {
    return (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .until */ .TG)(request.signal, () => withOneRetry(request));
}
async function sendJson(request, value) {
    const reply = await send({
        ...request,
        headers: { 'content-type': 'application/json', ...request.headers },
        ...(value === undefined ? {} : { body: Buffer.from(JSON.stringify(value)) }),
    });
    return reply.length === 0 ? undefined : JSON.parse(reply.toString());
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
/* harmony export */   O: () => (/* binding */ restClient),
/* harmony export */   m: () => (/* binding */ API_VERSION)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _system_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64535);


const MOST_REPLY_BYTES = 32 * 1024 * 1024;
const API_VERSION = { 'x-github-api-version': '2022-11-28' };
function transport(signal) {
    return async (url, { method, headers }) => {
        const reply = (status, text) => ({
            url,
            status,
            headers: new Map([['content-type', 'application/json']]),
            text: () => Promise.resolve(text),
        });
        try {
            return reply(200, (await (0,_system_http_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .tN)({
                method,
                url,
                headers: { ...headers, ...API_VERSION },
                signal,
                limit: MOST_REPLY_BYTES,
            })).toString());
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
