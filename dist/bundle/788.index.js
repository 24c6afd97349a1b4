export const id = 788;
export const ids = [788,569];
export const modules = {

/***/ 5329:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/add-trace.js
var add_trace = __webpack_require__(14281);
// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/actions/runner/log.js
var log = __webpack_require__(31914);
// EXTERNAL MODULE: ./.compiled/actions/runner/s3-service.js
var s3_service = __webpack_require__(5306);
// EXTERNAL MODULE: ./.compiled/actions/runner/store.js + 2 modules
var runner_store = __webpack_require__(17893);
// EXTERNAL MODULE: ./.compiled/actions/runner/time-limits.js
var time_limits = __webpack_require__(17804);
// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var decide_fingerprint = __webpack_require__(39098);
// EXTERNAL MODULE: ./.compiled/decide/formats/job.js
var formats_job = __webpack_require__(63782);
// EXTERNAL MODULE: ./.compiled/stores/job-traces.js
var job_traces = __webpack_require__(41894);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/system/urls.js
var urls = __webpack_require__(30569);
// EXTERNAL MODULE: ./.compiled/job/image-names.js
var image_names = __webpack_require__(5941);
;// CONCATENATED MODULE: ./.compiled/job/save-trace.js














async function checkUrls({ settings, fingerprint }, signal) {
    const { hints } = (0,decide_fingerprint/* fingerprintOf */.a)(await (0,urls.urlParts)(settings.urls, signal));
    const changed = Object.keys(hints).find((name) => hints[name] !== fingerprint.hints[name]);
    if (changed !== undefined)
        throw new Error(`${changed} changed while the job ran`);
}
async function save(result, recording, subject, scratch) {
    const { job, name, settings, workspace, placement, pull } = recording;
    const [scope = '', ...otherScopes] = recording.scopes;
    (0,s3_service/* recallService */.d)();
    const store = (0,runner_store/* storeAt */.f)(settings.store);
    const outputs = result.passed && settings.outputs.length > 0 ? await __webpack_require__.e(/* import() */ 127).then(__webpack_require__.bind(__webpack_require__, 25127)) : undefined;
    const checkedOut = placement.checkout === 'earlier' ? subject.tree.entries : [];
    const workTree = { root: (0,external_node_path_.join)(workspace, placement.path), checkedOut };
    const packed = result.passed
        ? outputs?.packJobOutputs(workTree, settings.outputs, result.usage, subject)
        : undefined;
    const signal = (0,time/* deadline */.nl)(time_limits/* BUDGET */.o.save);
    const [others] = await Promise.all([
        (0,job_traces/* loadTraces */.d1)(store, job, otherScopes, signal),
        packed && outputs && store.update(outputs.outputSlot(packed.digest, scope), () => packed.bundle, signal),
        result.passed && checkUrls(recording, signal),
        (0,image_names/* noteImage */.c)(store, scope, signal).catch(() => undefined),
    ]);
    let trace;
    await store.update({ job, scope }, (present) => {
        const own = (0,job_traces/* tracesIn */.G_)(present).values;
        trace = (0,add_trace/* lessonOf */.um)(result, [...own, ...others.values], subject, {
            now: Date.now(),
            maxAge: settings.maxAge,
        });
        trace &&= {
            ...trace,
            about: (0,job_trace/* aboutJob */.Db)(name, settings),
            ...(packed && { outputs: packed.digest, home: packed.home }),
        };
        return trace && (0,formats_job/* encodeEntry */.v)((0,add_trace/* withTrace */.SZ)(own, trace, subject));
    }, signal);
    const carried = trace;
    if (carried && pull !== undefined) {
        await (0,time/* until */.TG)(signal, async () => (await Promise.all(/* import() */[__webpack_require__.e(351), __webpack_require__.e(830), __webpack_require__.e(816), __webpack_require__.e(411)]).then(__webpack_require__.bind(__webpack_require__, 63411))).uploadTrace(carried, job, pull, scratch, settings.maxAge)).catch((error) => {
            (0,log/* warn */.R8)(`The trace could not be uploaded as an artifact, so the merge will run again: ${(0,decide_text/* messageOf */.bD)(error)}.`);
        });
    }
    return trace;
}

// EXTERNAL MODULE: ./.compiled/job/tracers/start-and-stop.js + 2 modules
var start_and_stop = __webpack_require__(93970);
// EXTERNAL MODULE: ./.compiled/job/usage/usage.js + 4 modules
var usage_usage = __webpack_require__(33558);
// EXTERNAL MODULE: ./.compiled/messages/job.js
var job = __webpack_require__(52401);
// EXTERNAL MODULE: ./.compiled/messages/summary.js
var summary = __webpack_require__(51346);
// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
// EXTERNAL MODULE: ./.compiled/actions/job/start-tracer.js
var start_tracer = __webpack_require__(64747);
// EXTERNAL MODULE: ./.compiled/actions/job/state.js
var state = __webpack_require__(92380);
;// CONCATENATED MODULE: ./.compiled/actions/job/post.js














async function finishTracing(tracing, recording, subject) {
    const observation = await (0,start_and_stop/* stopTracing */.l)(tracing);
    for (const name of Object.keys(tracing.variables))
        (0,core/* exportVariable */.dN)(name, '');
    if (!observation.complete)
        return observation;
    const usage = await (0,usage_usage/* usageOf */.F)(observation, tracing.site, tracing.start, subject().tree, recording.labels);
    return usage.complete ? { ...usage, gitReader: usage.gitReader ?? recording.commitReader } : usage;
}
function outcomeLine(trace, { tree }) {
    if (trace?.outcome === 'flaky') {
        return 'The job has both passed and failed on these same files, so it will not be skipped until they change.';
    }
    if (trace?.outcome !== 'passed')
        return 'The job failed, so no later run will be skipped on its account.';
    if (trace.gitReader !== undefined)
        return `Saved the trace, but ${(0,job/* gitAdvice */.pT)(trace.gitReader)}.`;
    return `Saved the trace: the job used ${trace.paths.length} of ${(0,decide_text/* count */.U9)(tree.entries.length, 'file')}.`;
}
function reportAudit({ assessment }) {
    if (assessment?.announcement.reason !== 'audit')
        return;
    const line = `Audit: this job FAILED, yet it would have been skipped on the evidence of ${assessment.announcement.outputs['traced-run-url'] ?? ''}. Either it is flaky, or it depends on something that a trace cannot see: name that in "key", "env" or "include".`;
    (0,log/* alarm */.yz)(line);
    (0,log/* addToSummary */.Dg)(`<h3>diff-tracer: a wrong skip was caught</h3>\n${(0,summary/* paragraph */.FY)(line)}`);
}
async function conclude(session) {
    const state = session.read();
    if (!state)
        throw new Error("a step removed this action's files from the runner's temporary directory");
    const { tracing, resumed } = state;
    const recording = state.assessment?.recording;
    if (!recording || resumed === undefined)
        return;
    const status = (0,workflow_run/* jobStatus */.WB)();
    if (status === 'failure')
        reportAudit(state);
    if (status !== 'success' && status !== 'failure') {
        if (tracing)
            await (0,start_and_stop/* stopTracing */.l)(tracing);
        (0,log/* say */.cv)(`The job's status is ${status || 'unknown'}, so no trace was saved.`);
        return;
    }
    let known;
    const subject = () => (known ??= (0,job_trace/* subjectOf */.et)((0,start_tracer.recordedTree)(session, recording), recording.fingerprint, (0,selection/* selectionOf */.Wm)(recording.settings), recording.runCommit));
    const usage = tracing && (await finishTracing(tracing, recording, subject));
    const passed = status === 'success';
    if (passed && usage?.complete === false)
        throw new Error(usage.why);
    if (!usage && (passed || state.assessment.announcement.reason !== 'audit'))
        return;
    const run = { ...(0,workflow_run/* runNumbers */.Sm)(), time: Date.now(), duration: Math.max(0, Date.now() - resumed) };
    const result = (0,add_trace/* resultOf */.Bg)(passed, usage, run);
    const saved = await save(result, recording, subject(), session.directory);
    const line = outcomeLine(saved, subject());
    (0,log/* say */.cv)(line);
    const { reshaped, settings } = recording;
    const lesson = saved && result.passed
        ? (0,summary/* lessonSummary */.ni)({
            trace: saved,
            usage: result.usage,
            subject: subject(),
            ignore: settings.ignore,
            reshaped,
        })
        : '';
    (0,log/* addToSummary */.Dg)((0,summary/* paragraph */.FY)(line) + lesson);
}
async function post() {
    const session = state/* Session */.N.existing();
    if (!session)
        return;
    try {
        await conclude(session);
    }
    catch (error) {
        (0,log/* warn */.R8)(`No trace was saved: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
    finally {
        session.remove();
    }
}


/***/ }),

/***/ 64747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   beginRecording: () => (/* binding */ beginRecording),
/* harmony export */   recordedTree: () => (/* binding */ recordedTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93970);
/* harmony import */ var _messages_advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54584);
/* harmony import */ var _stores_read_only_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32953);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10402);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84434);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31914);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89999);











function recordedTree(session, { commit }) {
    return (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_7__/* .treeOf */ .g)({ commit, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(session.listingFile) });
}
async function beginRecording(session, state, recording, programs) {
    const resumed = { ...state, resumed: Date.now() };
    session.write(resumed);
    const readOnly = (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_10__/* .whyReadOnly */ .L)(recording.settings.store);
    if (readOnly) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`This run is not being traced: ${readOnly}.`);
        return;
    }
    const { workspace, placement, settings } = recording;
    const site = {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.directory, 'tracer'),
        programs,
        repository: (0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_9__/* .required */ .mw)('GITHUB_REPOSITORY'),
        workspace,
        path: placement.path,
        checkout: placement.checkout,
        isCopy: placement.isCopy,
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_9__/* .required */ .mw)('GITHUB_OUTPUT')),
        owner: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .setterOf */ .Zl)('GITHUB_OUTPUT'),
        jobStart: state.jobStart,
        allow: settings.allow,
    };
    const tracing = await (0,_job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__/* .startTracing */ .b)(settings.tracer, site, recordedTree(session, recording));
    session.write({ ...resumed, tracing });
    for (const [name, value] of Object.entries(tracing.variables))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .exportVariable */ .dN)(name, value);
    const tell = tracing.tracer.endsWith('notify')
        ? (line) => {
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(line));
        }
        : _runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv;
    for (const refusal of tracing.refusals)
        tell(`Not using ${refusal}.`);
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`Tracing with ${tracing.tracer}.`);
    if (tracing.tracer === 'tree')
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(_messages_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .TREE_ADVICE */ ._3);
    if (tracing.tracer === 'atime' && placement.checkout !== 'earlier')
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)('For atime, put this step right after checkout. Where it stands, a quick next step ties the job to its commit.');
}


/***/ }),

/***/ 92380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ Session)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89999);





class Session {
    directory;
    constructor(directory) {
        this.directory = directory;
    }
    static create() {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__/* .required */ .mw)('RUNNER_TEMP')), '.diff-tracer-'));
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('session', directory);
        return new Session(directory);
    }
    static existing() {
        const directory = (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)('session');
        return directory ? new Session(directory) : undefined;
    }
    get listingFile() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'listing');
    }
    read() {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'));
    }
    write(state) {
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeWhole */ .f8)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'), JSON.stringify(state));
    }
    remove() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    close() {
        this.remove();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('session', '');
    }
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

/***/ 17804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ BUDGET)
/* harmony export */ });
const BUDGET = {
    verdict: 10_000,
    secondVerdict: 1000,
    save: 7000,
    plan: 15_000,
    stepDefinition: 5000,
    stepStore: 7000,
};


/***/ }),

/***/ 57260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function withSortedKeys(_key, value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([value], withSortedKeys))
        .digest('hex');
}


/***/ }),

/***/ 36536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TooLarge),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    treeFiles: 3_000_000,
    treeListingBytes: 480 * MIB,
    storedEntryBytes: 64 * MIB,
    unpackedEntryBytes: 256 * MIB,
    recordBytes: 63 * MIB,
    recordedFacts: 50_000_000,
    workflowBytes: MIB,
    globLength: 4096,
};
class TooLarge extends Error {
    constructor(what, limit, unit) {
        const size = unit === 'bytes' ? `${limit / MIB} MiB` : `${limit} files`;
        super(`${what} is over the limit of ${size}`);
    }
}


/***/ }),

/***/ 5941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ noteImage),
/* harmony export */   s: () => (/* binding */ imageNames)
/* harmony export */ });
/* harmony import */ var _actions_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89999);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49773);
/* harmony import */ var _known_machines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97363);
/* harmony import */ var _stores_job_traces_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41894);





const FORMAT = { magic: 'DTIM', version: 1 };
const MOST_NAMES = 8;
const MOST_BYTES = 4096;
function slotOf({ os, arch }, scope) {
    return { job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(['images', (0,_actions_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)('GITHUB_REPOSITORY'), os, arch]), scope, part: 'images' };
}
function parse(plain) {
    const names = JSON.parse(plain.toString());
    (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(Array.isArray(names) && names.every((name) => typeof name === 'string'));
    return names.slice(0, MOST_NAMES);
}
function namesIn(entries) {
    return [...new Set((0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeAll */ .qL)(entries, (entry) => (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(FORMAT, entry, parse, MOST_BYTES)).values.flat())];
}
async function noteImage(store, scope, signal) {
    const { RUNNER_ENVIRONMENT, RUNNER_OS: os = '', RUNNER_ARCH: arch = '', ImageOS: image } = process.env;
    if (RUNNER_ENVIRONMENT !== 'github-hosted' || image === undefined || (0,_known_machines_js__WEBPACK_IMPORTED_MODULE_4__/* .isKnownImage */ .z)(os, arch, image))
        return;
    const merge = (present) => {
        const names = namesIn(present);
        return names.includes(image)
            ? undefined
            : (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)(FORMAT, Buffer.from(JSON.stringify([image, ...names].slice(0, MOST_NAMES))));
    };
    await store.update(slotOf({ os, arch }, scope), merge, signal);
}
async function imageNames(machine, store, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load(slotOf(machine, scope), signal)));
    return [...new Set([...machine.images, ...namesIn(entries.flat())])];
}


/***/ }),

/***/ 25500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   w$: () => (/* binding */ copies)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);


const HARMLESS_SETTING = /^(?:safe\.directory|log\.showsignature|core\.(?:quotepath|abbrev|fsmonitor)|color\.[\w.]+|protocol\.version)=/i;
const HARMLESS_OPTION = /^(?:--no-pager|-P|--no-optional-locks|--literal-pathspecs|--git-dir=.*)$/;
function split({ args }) {
    let plain = true;
    let at = 0;
    for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
        if (option === '-C' || option === '--git-dir')
            at++;
        else if (option === '-c')
            plain = HARMLESS_SETTING.test(args[++at] ?? '') && plain;
        else
            plain &&= HARMLESS_OPTION.test(option);
    }
    return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}
function nameOf(command) {
    const { name } = split(command);
    return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}
const namesContent = (argument) => /:|\^\{(?!commit\}|\})/.test(argument);
const STAMP_FORMAT = /^--(?:format|pretty)=(?:t?format:)?(?=.*%)(?:%(?:[HhPpn%]|[ac][dDtiIsr])|[^%])+$/;
const STAMP_OPTION = /^(?:-\d+|-n\d*|\d+|--max-count=\d+|-s|--no-patch|--quiet|--no-color|--no-show-signature|--abbrev(?:=\d+|-commit)?|--date=.*|HEAD|[0-9a-f]{40,64})$/;
function isStamp(rest) {
    const known = (argument, at) => STAMP_FORMAT.test(argument) ||
        (STAMP_OPTION.test(argument) && (!/^\d{1,39}$/.test(argument) || rest[at - 1] === '-n'));
    return rest.some((argument) => STAMP_FORMAT.test(argument)) && rest.every(known);
}
function only(rest, options, operands = /^/) {
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    return rest
        .slice(0, end)
        .every((argument) => (argument.startsWith('-') ? options : operands).test(argument));
}
const NAME_OPTIONS = /^(?:-[zcod]+|--(?:cached|others|deleted|exclude-standard|full-name|error-unmatch|deduplicate|recurse-submodules|directory|no-empty-directory|exclude=.*))$/;
const STATUS_OPTIONS = /^(?:-[sbz]+|-u(?:no|normal|all)?|--(?:short|long|branch|porcelain(?:=v?[12])?|untracked-files(?:=\w+)?|ignored(?:=\w+)?|ignore-submodules(?:=\w+)?|no-renames))$/;
const DIFF_OPTIONS = /^(?:-[zpuwb]|-U\d+|--(?:exit-code|quiet|stat|shortstat|numstat|name-only|name-status|patch|check|cached|staged|no-ext-diff|no-color|color(?:=\w+)?|diff-filter=\w+|ignore-[a-z-]+(?:=\w+)?))$/;
function isWorkTreeDiff(rest, worktree = '') {
    const test = (operand) => operand === 'HEAD' || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(worktree, operand)) !== undefined;
    return (only(rest, DIFF_OPTIONS, { test }) &&
        !rest.some((argument) => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument)));
}
function copies(command, commit, repository) {
    const { name, rest } = split(command);
    const isSource = (argument) => argument.includes(commit) ||
        argument
            .toLowerCase()
            .replace(/(?:\.git)?\/?$/, '')
            .replace(':', '/')
            .endsWith(`/${repository.toLowerCase()}`);
    return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}
function readingOf(command) {
    const { name, rest, plain } = split(command);
    const when = (condition, reading) => (plain && condition ? reading : 'content');
    switch (name) {
        case 'config':
            return when(only(rest, /^(?!--blob)/), 'refs');
        case 'symbolic-ref':
        case 'rev-parse':
            return when(!rest.some(namesContent), 'refs');
        case 'describe':
            return when(only(rest, /^(?!--broken)/) && !rest.some(namesContent), rest.some((one) => one.startsWith('--dirty')) ? 'changes' : 'commits');
        case 'log':
            return when(isStamp(rest), 'commits');
        case 'show':
            return when(isStamp(rest) && rest.some((one) => ['-s', '--no-patch', '--quiet'].includes(one)), 'commits');
        case 'rev-list':
            return when(only(rest, /^(?:--count|-\d+|--max-count=\d+|--first-parent)$/, /^HEAD$/) && !rest.includes('--'), 'commits');
        case 'ls-files':
            return when(only(rest, NAME_OPTIONS), 'names');
        case 'submodule--helper':
            return when(['foreach', 'init', 'sync', 'update', 'status'].includes(rest[0] ?? '') && !rest.includes('--remote'), 'names');
        case 'status':
            return when(only(rest, STATUS_OPTIONS), 'changes');
        case 'diff':
        case 'diff-index':
        case 'diff-files':
            return when(isWorkTreeDiff(rest, command.worktree), 'changes');
        case 'add':
            return when(only(rest, /^(?:-[AuN]|--(?:all|update|intent-to-add))$/), 'changes');
        case 'update-index':
            return when(only(rest, /^(?:-q|--refresh|--ignore-submodules)$/, /^$/), 'changes');
        default:
            return 'content';
    }
}


/***/ }),

/***/ 97363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ pinnedMachine),
/* harmony export */   z: () => (/* binding */ isKnownImage)
/* harmony export */ });
function imagesOf(os, arch, version) {
    const arm = arch === 'ARM64' ? '-arm64' : '';
    if (os === 'macOS')
        return [`macos${version}`];
    if (os === 'Linux')
        return [version ? `ubuntu${version}${arm}` : 'Linux'];
    return ['25', '11'].includes(version)
        ? [`win${version}-vs2026${arm}`, `win${version}${arm}`]
        : [`win${version}${arm}`];
}
const LABELS = [
    ['Linux', 'X64', /^ubuntu-(?:(\d\d)\.04|slim)$/],
    ['Linux', 'ARM64', /^ubuntu-(\d\d)\.04-arm$/],
    ['macOS', 'X64', /^macos-(\d\d)-(?:intel|large)$/],
    ['macOS', 'ARM64', /^macos-(\d\d)(?:-xlarge)?$/],
    ['Windows', 'X64', /^windows-20(\d\d)(?:-vs\d{4})?$/],
    ['Windows', 'ARM64', /^windows-(\d\d)(?:-vs\d{4})?-arm$/],
];
function pinnedMachine(label) {
    for (const [os, arch, pattern] of LABELS) {
        const match = pattern.exec(label.toLowerCase());
        if (match)
            return { os, arch, images: imagesOf(os, arch, match[1] ?? '') };
    }
    return undefined;
}
function isKnownImage(os, arch, image) {
    return imagesOf(os, arch, /\d\d/.exec(image)?.[0] ?? '').includes(image);
}


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git),
/* harmony export */   i: () => (/* binding */ withoutGitVariables)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);



const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;
function withoutGitVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !INHERITED.test(name)));
}
function git(gitDirectory, args, options = {}) {
    const { signal, limit = { what: "the tree's listing", bytes: _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeListingBytes } } = options;
    signal?.throwIfAborted();
    const grouped = signal !== undefined && process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
        env: { ...withoutGitVariables(process.env), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: grouped,
        windowsHide: true,
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let complaint = '';
        const stop = (error) => {
            reject(error);
            if (child.pid !== undefined)
                (0,_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .kill */ .z7)(grouped ? -child.pid : child.pid);
        };
        const abort = () => {
            stop(signal?.reason);
        };
        signal?.addEventListener('abort', abort);
        child.stdout.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit.bytes)
                stop(new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(limit.what, limit.bytes, 'bytes'));
            else
                chunks.push(chunk);
        });
        child.stderr.on('data', (chunk) => (complaint = (complaint + chunk.toString()).slice(-500)));
        child.on('error', reject);
        child.on('close', (code) => {
            signal?.removeEventListener('abort', abort);
            if (code === 0)
                resolve(Buffer.concat(chunks));
            else
                reject(new Error(`git ${args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`));
        });
    });
}


/***/ }),

/***/ 57970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ helperProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



function helperProgram(programs, scratch) {
    if (process.platform !== 'linux' || (process.arch !== 'x64' && process.arch !== 'arm64')) {
        throw new Error('it needs Linux on x64 or arm64');
    }
    const shipped = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(programs, 'native', `helper-linux-${process.arch}`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(shipped, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return shipped;
    }
    catch {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch(), 'helper');
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(copy, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(shipped), 0o700);
        return copy;
    }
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
        const { host, path } = reply.req;
        const isDirect = host === url.hostname && path === url.pathname + url.search;
        if (isDirect && reply.headers.etag?.startsWith('"'))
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

/***/ 61248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ listCommit),
/* harmony export */   Ez: () => (/* binding */ checkedOutSince),
/* harmony export */   Lg: () => (/* binding */ convertedPaths),
/* harmony export */   RR: () => (/* binding */ sparsePaths),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   VH: () => (/* binding */ listIndex),
/* harmony export */   tG: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5039);



async function listCommit(gitDirectory, commit) {
    return { commit, bytes: await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}
async function headOf(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}
function hasGit(root) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git')) !== undefined;
}
function checkedOutSince(root, time) {
    return ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}
async function listIndex(root, args) {
    const output = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
    return output.toString('latin1').split('\0');
}
async function sparsePaths(root) {
    const lines = await listIndex(root, ['-t']);
    return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)));
}
async function convertedPaths(root) {
    const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
    return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])));
}


/***/ })

};
