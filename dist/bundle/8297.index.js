export const id = 8297;
export const ids = [8297];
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
// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var decide_fingerprint = __webpack_require__(39098);
// EXTERNAL MODULE: ./.compiled/decide/formats/job.js + 1 modules
var formats_job = __webpack_require__(53174);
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
async function keepOutputs({ settings, placement, handOver, scopes: [scope = ''] }, usage, current, store, workspaceChanged) {
    if (handOver)
        await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7928), __webpack_require__.e(1379), __webpack_require__.e(4902)]).then(__webpack_require__.bind(__webpack_require__, 62521))).checkHandOver(handOver);
    const uploads = handOver?.uploads ?? [];
    if (settings.outputs.length + uploads.length === 0)
        return undefined;
    const { saveOutputs } = await Promise.all(/* import() */[__webpack_require__.e(6175), __webpack_require__.e(4427), __webpack_require__.e(6118), __webpack_require__.e(2612), __webpack_require__.e(6891)]).then(__webpack_require__.bind(__webpack_require__, 13378));
    const handed = {
        placement,
        globs: settings.outputs,
        uploads,
        head: handOver?.head,
        namesCommit: handOver?.namesCommit,
        workspaceChanged,
    };
    return saveOutputs(handed, usage, current, { store, scope, rewrites: settings.store !== '' });
}
async function saveTrace(given, recording, current, { store, patience, scratch, warn, workspaceChanged, }) {
    const { job, name, settings, pull } = recording;
    const [scope = '', ...otherScopes] = recording.scopes;
    const packed = given.passed
        ? await keepOutputs(recording, given.usage, current, store, workspaceChanged)
        : undefined;
    const result = packed ? { ...given, usage: packed.usage } : given;
    const signal = (0,time/* deadline */.nl)(patience);
    const [others] = await Promise.all([
        (0,job_traces/* loadJobTraces */.M)(store, job, otherScopes, signal),
        result.passed && checkUrls(recording, signal),
        (0,image_names/* noteImage */.c)(store, scope, signal).catch(() => undefined),
    ]);
    let trace;
    await store.update({ job, scope }, (present) => {
        const own = (0,job_traces/* jobTracesIn */.r)(present).values;
        trace = (0,add_trace/* traceOfRun */.oh)(result, [...own, ...others.values], current, {
            now: Date.now(),
            maxAge: settings.maxAge,
        });
        trace &&= {
            ...trace,
            about: (0,job_trace/* describeJob */.hx)(name, settings),
            ...(packed && { outputs: packed.digest, home: packed.home }),
        };
        return trace && (0,formats_job/* encodeJobTraces */.k)((0,add_trace/* withTrace */.SZ)(own, trace, current));
    }, signal);
    const carried = trace;
    if (carried && pull !== undefined) {
        await (0,time/* until */.TG)(signal, async () => (await Promise.all(/* import() */[__webpack_require__.e(1351), __webpack_require__.e(6175), __webpack_require__.e(6118), __webpack_require__.e(2830), __webpack_require__.e(6283), __webpack_require__.e(3411)]).then(__webpack_require__.bind(__webpack_require__, 63411))).uploadTrace(carried, job, pull, scratch, settings.maxAge)).catch((error) => {
            warn(`The trace could not be uploaded as an artifact, so the merge will run again: ${(0,decide_text/* messageOf */.bD)(error)}.`);
        });
    }
    return trace;
}

// EXTERNAL MODULE: ./.compiled/job/tracers/start-and-stop.js + 2 modules
var start_and_stop = __webpack_require__(93970);
// EXTERNAL MODULE: ./.compiled/job/usage/usage.js + 4 modules
var usage_usage = __webpack_require__(25599);
// EXTERNAL MODULE: ./.compiled/messages/job.js
var job = __webpack_require__(52401);
// EXTERNAL MODULE: ./.compiled/messages/summary.js
var summary = __webpack_require__(51346);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/actions/runner/log.js
var log = __webpack_require__(31914);
// EXTERNAL MODULE: ./.compiled/actions/runner/s3-service.js
var s3_service = __webpack_require__(5306);
// EXTERNAL MODULE: ./.compiled/actions/runner/store.js + 2 modules
var runner_store = __webpack_require__(17893);
// EXTERNAL MODULE: ./.compiled/actions/runner/time-limits.js
var time_limits = __webpack_require__(17804);
// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
// EXTERNAL MODULE: ./.compiled/actions/job/start-tracer.js
var start_tracer = __webpack_require__(64747);
// EXTERNAL MODULE: ./.compiled/actions/job/state.js
var state = __webpack_require__(92380);
;// CONCATENATED MODULE: ./.compiled/actions/job/post.js


















async function finishTracing(tracing, recording, current) {
    const observation = await (0,start_and_stop/* stopTracing */.l)(tracing);
    for (const name of Object.keys(tracing.variables))
        (0,core/* exportVariable */.dN)(name, '');
    if (!observation.complete)
        return observation;
    if (recording.hasNoCheckout)
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7928), __webpack_require__.e(7350)]).then(__webpack_require__.bind(__webpack_require__, 47350))).usageWithoutCheckout(tracing, recording.commit);
    const usage = await (0,usage_usage/* usageOf */.F)(observation, tracing, current().tree, recording.labels);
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
    if (tree.entries.length === 0)
        return 'Saved the trace: the job used only what it downloaded.';
    const saved = `Saved the trace: the job used ${trace.paths.length} of ${(0,decide_text/* count */.U9)(tree.entries.length, 'file')}.`;
    return trace.whyNoLookups === undefined ? saved : `${saved} ${(0,job/* wholeShapeLine */.LE)(trace.whyNoLookups)}.`;
}
function reportAudit({ judgement: judgement }) {
    if (judgement?.announcement.reason !== 'audit')
        return;
    const line = `Audit: this job FAILED, yet it would have been skipped on the evidence of ${judgement.announcement.outputs['traced-run-url'] ?? ''}. Either it is flaky, or it depends on something that a trace cannot see: name that in "key", "env" or "include".`;
    (0,log/* alarm */.yz)(line);
    (0,log/* addToSummary */.Dg)(`<h3>diff-tracer: a wrong skip was caught</h3>\n${(0,summary/* paragraph */.FY)(line)}`);
}
async function finishRecording(folder) {
    const state = folder.read();
    if (!state)
        throw new Error("a step removed this action's files from the runner's temporary directory");
    const { tracing, resumed } = state;
    const recording = state.judgement?.recording;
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
    const current = () => (known ??= (0,job_trace/* jobAtCommit */.QX)((0,start_tracer.recordedTree)(folder, recording), recording.fingerprint, (0,selection/* selectionOf */.Wm)(recording.settings), recording.runCommit));
    const workspaceChanged = (0,files/* statOf */._N)(recording.workspace)?.ctimeMs ?? Infinity;
    const usage = tracing && (await finishTracing(tracing, recording, current));
    const passed = status === 'success';
    if (passed && usage?.complete === false)
        throw new Error(usage.why);
    if (!usage && (passed || state.judgement.announcement.reason !== 'audit'))
        return;
    const run = { ...(0,workflow_run/* runNumbers */.Sm)(), time: Date.now(), duration: Math.max(0, Date.now() - resumed) };
    const result = (0,add_trace/* resultOf */.Bg)(passed, usage, run);
    (0,s3_service/* recallService */.d)();
    const store = (0,runner_store/* storeAt */.f)(recording.settings.store);
    const saved = await saveTrace(result, recording, current(), {
        store,
        patience: time_limits/* TIME_LIMITS */.H.save,
        scratch: folder.directory,
        warn: log/* warn */.R8,
        workspaceChanged,
    });
    const line = outcomeLine(saved, current());
    (0,log/* say */.cv)(line);
    const { reshaped, settings } = recording;
    const pass = saved && result.passed
        ? (0,summary/* passSummary */.QX)({
            trace: saved,
            usage: result.usage,
            current: current(),
            ignore: settings.ignore,
            reshaped,
        })
        : '';
    (0,log/* addToSummary */.Dg)((0,summary/* paragraph */.FY)(line) + pass);
}
async function post() {
    const folder = state/* StateFolder */.s.existing();
    if (!folder)
        return;
    try {
        await finishRecording(folder);
    }
    catch (error) {
        (0,log/* warn */.R8)(`No trace was saved: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
    finally {
        folder.remove();
    }
}


/***/ }),

/***/ 64747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recordedTree: () => (/* binding */ recordedTree),
/* harmony export */   startTracer: () => (/* binding */ startTracer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93970);
/* harmony import */ var _messages_advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54584);
/* harmony import */ var _stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32953);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10402);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84434);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31914);










function recordedTree(folder, { commit }) {
    return (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_7__/* .treeOf */ .g)({ commit, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(folder.listingFile) });
}
async function startTracer(folder, state, recording, programs) {
    const resumed = { ...state, resumed: Date.now() };
    folder.write(resumed);
    const readOnly = (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__/* .whyReadOnly */ .L)(recording.settings.store);
    if (readOnly) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`This run is not being traced: ${readOnly}.`);
        return;
    }
    const { workspace, placement, settings } = recording;
    const job = {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder.directory, 'tracer'),
        programs,
        repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
        workspace,
        path: placement.path,
        checkoutOrder: placement.checkout,
        isCopy: placement.isCopy,
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredVariable */ .cf)('GITHUB_OUTPUT')),
        owner: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .setterOf */ .Zl)('GITHUB_OUTPUT'),
        jobStart: state.jobStart,
        allow: settings.allow,
    };
    const tracing = await (0,_job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__/* .startTracing */ .b)(recording.hasNoCheckout ? 'tree' : settings.tracer, job, recordedTree(folder, recording));
    folder.write({ ...resumed, tracing });
    for (const [name, value] of Object.entries(tracing.variables))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .exportVariable */ .dN)(name, value);
    if (recording.hasNoCheckout) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)('The job has no checkout, so its trace will rest on what it downloads.');
        return;
    }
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
/* harmony export */   s: () => (/* binding */ StateFolder),
/* harmony export */   z: () => (/* binding */ digestOfInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57260);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10402);






function digestOfInputs(settings, variables) {
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([settings, variables.map((name) => process.env[name])]);
}
class StateFolder {
    directory;
    constructor(directory) {
        this.directory = directory;
    }
    static create() {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_5__/* .requiredVariable */ .cf)('RUNNER_TEMP')), '.diff-tracer-'));
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('folder', directory);
        return new StateFolder(directory);
    }
    static existing() {
        const directory = (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)('folder');
        return directory ? new StateFolder(directory) : undefined;
    }
    get listingFile() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'listing');
    }
    read() {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'));
    }
    write(state) {
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f8)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'), JSON.stringify(state));
    }
    remove() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    close() {
        this.remove();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('folder', '');
    }
}


/***/ }),

/***/ 14281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ MOST_TRACES),
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   SZ: () => (/* binding */ withTrace),
/* harmony export */   oh: () => (/* binding */ traceOfRun)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45064);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);


const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;
function resultOf(passed, usage, run) {
    const complete = usage?.complete ? usage : undefined;
    return passed && complete ? { passed, usage: complete, run } : { passed: false, usage: complete, run };
}
function widened(usage, earlier, { tree }) {
    if (earlier.length === 0)
        return usage;
    const readers = new Map(earlier.flatMap((trace) => trace.paths.map((path, at) => [path, (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)])));
    const files = new Map(usage.files);
    tree.entries.forEach(({ path }, position) => {
        const reader = readers.get(path);
        if (reader !== undefined && !files.has(position))
            files.set(position, reader);
    });
    return {
        ...usage,
        files,
        gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
    };
}
function traceOfRun(result, known, current, clock) {
    const holding = known.filter((trace) => (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current));
    const contrary = holding.find((trace) => trace.outcome === 'flaky' ||
        ((trace.outcome === 'passed') !== result.passed && (0,_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecent */ .K)(trace.run.time, clock)));
    if (result.passed)
        return (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, widened(result.usage, holding, current), contrary ? 'flaky' : 'passed', result.run, holding);
    if (contrary)
        return { ...contrary, outcome: 'flaky' };
    return result.usage && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, result.usage, 'failed', result.run);
}
function withTrace(own, added, current) {
    const standsBeside = (trace) => [added, trace].every(({ outcome, home }) => outcome === 'passed' && home) &&
        added.home?.digest !== trace.home?.digest;
    const replaced = (trace) => !standsBeside(trace) &&
        (added.outcome !== 'failed' || trace.outcome === 'failed') &&
        (added.gitReader === undefined || trace.commit === added.commit) &&
        (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current);
    const all = [added, ...own.filter((trace) => !replaced(trace))];
    return [
        ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
        ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
    ];
}


/***/ }),

/***/ 53174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ decodeJobTraces),
  k: () => (/* binding */ encodeJobTraces)
});

// EXTERNAL MODULE: ./.compiled/decide/add-trace.js
var add_trace = __webpack_require__(14281);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/decide/shape/lookups.js
var lookups = __webpack_require__(66815);
;// CONCATENATED MODULE: ./.compiled/decide/formats/lookups.js



const COLUMNS = 6;
function packLookups({ facts, ...rest }) {
    const steps = [...new Set(facts.map(({ step }) => step))];
    const columns = Buffer.alloc(facts.length * COLUMNS);
    facts.forEach(({ kind, step, code }, row) => {
        columns[row] = lookups/* FACT_KINDS */.X0.indexOf(kind);
        columns[facts.length + row] = steps.indexOf(step);
        columns.writeUInt32LE(code, facts.length * 2 + row * 4);
    });
    const bytes = Buffer.concat([
        columns,
        Buffer.from(facts.map(({ path }) => `${path}\0`).join(''), 'latin1'),
    ]);
    return { header: { ...rest, steps, facts: facts.length, bytes: bytes.length }, bytes };
}
function isLookupsHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const { digest, steps, assumed } = value;
    return (typeof digest === 'string' &&
        [value.facts, value.bytes].every(envelope/* isCount */.my) &&
        (assumed === undefined || assumed === true) &&
        Array.isArray(steps) &&
        steps.length <= lookups/* MOST_STEPS */.SF &&
        steps.every((step) => typeof step === 'string' && step.length <= 1000));
}
function unpackLookups(header, bytes) {
    const { digest, assumed, steps, facts: rows } = header;
    (0,envelope/* check */.z6)(bytes.length === header.bytes && rows * COLUMNS <= bytes.length);
    const paths = bytes.toString('latin1', rows * COLUMNS).split('\0', rows + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === rows);
    const facts = paths.map((path, row) => {
        const [kind, step] = [lookups/* FACT_KINDS */.X0[bytes.readUInt8(row)], steps[bytes.readUInt8(rows + row)]];
        (0,envelope/* check */.z6)(kind !== undefined && step !== undefined);
        return { kind, path, code: bytes.readUInt32LE(rows * 2 + row * 4), step };
    });
    return { digest, facts, ...(assumed && { assumed }) };
}

;// CONCATENATED MODULE: ./.compiled/decide/formats/job.js






const FORMAT = { magic: 'DTRC', version: 2, oldest: 1 };
const MOST_HEADER_BYTES = 4 * 1024 * 1024;
const job_COLUMNS = 3;
function unionOf(traces) {
    const [only] = traces;
    if (only && traces.length === 1)
        return only.paths;
    return [...new Set(traces.flatMap((trace) => trace.paths))].sort();
}
function columnsOf(trace, union) {
    const columns = Buffer.alloc(union.length * job_COLUMNS);
    let at = 0;
    union.forEach((path, row) => {
        if (trace.paths[at] !== path)
            return;
        columns[row] = (trace.readers[at] ?? 0) + 1;
        columns.writeUInt16LE(trace.hints[at] ?? 0, union.length + row * 2);
        at++;
    });
    return columns;
}
function xor(columns, previous) {
    if (!previous)
        return columns;
    const result = Buffer.allocUnsafe(columns.length);
    for (let at = 0; at < columns.length; at++)
        result[at] = (columns[at] ?? 0) ^ (previous[at] ?? 0);
    return result;
}
function pack(traces) {
    const union = unionOf(traces);
    const lookups = traces.map((trace) => trace.lookups && packLookups(trace.lookups));
    const facts = Buffer.concat(lookups.flatMap((packed) => packed?.bytes ?? []));
    const headers = traces.map((trace, at) => ({
        ...trace,
        lookups: lookups[at]?.header,
        paths: undefined,
        hints: undefined,
        readers: undefined,
    }));
    const header = Buffer.from(`${JSON.stringify({ paths: union.length, traces: headers })}\n`);
    const size = union.reduce((sum, path) => sum + path.length + 1 + traces.length * job_COLUMNS, header.length + facts.length);
    if (size > limits/* LIMITS */.b.unpackedEntryBytes ||
        union.length > limits/* LIMITS */.b.treeFiles ||
        header.length > MOST_HEADER_BYTES) {
        return undefined;
    }
    const columns = traces.map((trace) => columnsOf(trace, union));
    const plain = Buffer.concat([
        header,
        facts,
        ...columns.map((one, at) => xor(one, columns[at - 1])),
        Buffer.from([...union, ''].join('\0'), 'latin1'),
    ]);
    const entry = (0,envelope/* seal */.od)(FORMAT, plain);
    return entry.length > limits/* LIMITS */.b.storedEntryBytes ? undefined : entry;
}
function encodeJobTraces(traces) {
    for (let kept = traces.length; kept > 0; kept--) {
        const entry = pack(traces.slice(0, kept));
        if (entry)
            return entry;
    }
    throw new limits/* TooLarge */.M('the trace', limits/* LIMITS */.b.unpackedEntryBytes, 'bytes');
}
const isText = (value) => typeof value === 'string' && value.length <= 1000;
const isDigest = (value) => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
function isAbout(value) {
    const isGlobs = (list) => Array.isArray(list) && list.every((glob) => typeof glob === 'string' && glob.length <= limits/* LIMITS */.b.globLength);
    return (isText((0,data/* dig */.rO)(value, 'name')) &&
        typeof (0,data/* dig */.rO)(value, 'maxAge') === 'number' &&
        [(0,data/* dig */.rO)(value, 'include'), (0,data/* dig */.rO)(value, 'ignore')].every(isGlobs));
}
function isHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const hints = (0,data/* dig */.rO)(value, 'fingerprint', 'hints');
    const names = value.readerNames;
    return (job_trace/* OUTCOMES */.im.some((outcome) => outcome === value.outcome) &&
        [(0,data/* dig */.rO)(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
        (0,data/* isMapping */.pi)(hints) &&
        Object.values(hints).every(isText) &&
        (value.about === undefined || isAbout(value.about)) &&
        (value.lookups === undefined || isLookupsHeader(value.lookups)) &&
        [value.commit, value.runCommit ?? value.commit].every(data/* isObjectId */.TS) &&
        ['id', 'number', 'attempt', 'time', 'duration'].every((key) => (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', key))) &&
        (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', 'check') ?? 0) &&
        [value.gitReader, value.outputs, value.whyNoLookups].every((text) => text === undefined || isText(text)) &&
        (value.home === undefined || ['digest', 'file'].every((key) => isText((0,data/* dig */.rO)(value.home, key)))) &&
        Array.isArray(names) &&
        names.length <= job_trace/* MOST_READERS */.Be &&
        names.every(isText));
}
function readPaths(text, expected) {
    const paths = text.split('\0', expected + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === expected);
    (0,envelope/* check */.z6)(paths.every((path, at) => path > (paths[at - 1] ?? '')));
    return paths;
}
function readTrace(header, columns, union) {
    const paths = [];
    const hints = new Uint16Array(union.length);
    const readers = new Uint8Array(union.length);
    union.forEach((path, row) => {
        const reader = columns[row] ?? 0;
        if (reader === 0)
            return;
        (0,envelope/* check */.z6)(reader <= header.readerNames.length);
        readers[paths.length] = reader - 1;
        hints[paths.length] = columns.readUInt16LE(union.length + row * 2);
        paths.push(path);
    });
    return { ...header, paths, hints: hints.slice(0, paths.length), readers: readers.slice(0, paths.length) };
}
function unpack(plain) {
    let at = plain.subarray(0, MOST_HEADER_BYTES).indexOf('\n') + 1;
    const head = JSON.parse(plain.toString('utf8', 0, at));
    const pathCount = (0,data/* dig */.rO)(head, 'paths');
    const headers = (0,data/* dig */.rO)(head, 'traces');
    (0,envelope/* check */.z6)((0,envelope/* isCount */.my)(pathCount) && pathCount <= limits/* LIMITS */.b.treeFiles);
    (0,envelope/* check */.z6)(Array.isArray(headers) && headers.length <= add_trace/* MOST_TRACES */.BM && headers.every(isHeader));
    const parts = headers.map(({ lookups, ...header }) => ({
        ...header,
        ...(lookups && { lookups: unpackLookups(lookups, plain.subarray(at, (at += lookups.bytes))) }),
    }));
    const size = pathCount * job_COLUMNS;
    (0,envelope/* check */.z6)(at + size * headers.length <= plain.length);
    const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
    let columns;
    return parts.map((header) => {
        columns = xor(plain.subarray(at, (at += size)), columns);
        return readTrace(header, columns, union);
    });
}
function decodeJobTraces(entry) {
    return (0,envelope/* unseal */.Du)(FORMAT, entry, unpack);
}


/***/ }),

/***/ 5941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ noteImage),
/* harmony export */   s: () => (/* binding */ imageNames)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49773);
/* harmony import */ var _known_machines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97363);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10402);




const FORMAT = { magic: 'DTIM', version: 1 };
const MOST_NAMES = 8;
const MOST_BYTES = 4096;
function slotOf({ os, arch }, scope) {
    return {
        job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(['images', (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'), os, arch]),
        scope,
        part: 'images',
    };
}
function parse(plain) {
    const names = JSON.parse(plain.toString());
    (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(names) && names.every((name) => typeof name === 'string'));
    return names.slice(0, MOST_NAMES);
}
function namesIn(entries) {
    return [...new Set((0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeAll */ .qL)(entries, (entry) => (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .unseal */ .Du)(FORMAT, entry, parse, MOST_BYTES)).values.flat())];
}
async function noteImage(store, scope, signal) {
    const { RUNNER_ENVIRONMENT, RUNNER_OS: os = '', RUNNER_ARCH: arch = '', ImageOS: image } = process.env;
    if (RUNNER_ENVIRONMENT !== 'github-hosted' || image === undefined || (0,_known_machines_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnownImage */ .z7)(os, arch, image))
        return;
    const merge = (present) => {
        const names = namesIn(present);
        return names.includes(image)
            ? undefined
            : (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .seal */ .od)(FORMAT, Buffer.from(JSON.stringify([image, ...names].slice(0, MOST_NAMES))));
    };
    await store.update(slotOf({ os, arch }, scope), merge, signal);
}
async function imageNames(machine, store, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load(slotOf(machine, scope), signal)));
    return [...new Set([...machine.images, ...namesIn(entries.flat())])];
}


/***/ }),

/***/ 52512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ fileReadBy),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   w$: () => (/* binding */ copies)
/* harmony export */ });
/* unused harmony export rowOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _git_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25500);




function fits(word, patterns) {
    return new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, 's').test(word);
}
function split({ args }) {
    let plain = true;
    let at = 0;
    for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
        if (option === '-C' || option === '--git-dir')
            at++;
        else if (option === '-c')
            plain = fits((args[++at] ?? '').toLowerCase(), _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy) && plain;
        else
            plain &&= fits(option, _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GLOBAL_OPTIONS */ .PA);
    }
    return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}
function nameOf(call) {
    const { name } = split(call);
    return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}
const namesContent = (argument) => /:|\^\{(?!commit\}|\})/.test(argument);
const leadsOutside = (argument) => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument);
function isRef(worktree, name) {
    const file = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, '.git', path);
    const packed = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file('packed-refs')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file('packed-refs'), 'utf8') : '';
    return ['heads', 'tags', 'remotes']
        .map((kind) => `refs/${kind}/${name}`)
        .some((ref) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file(ref))?.isFile() || packed.includes(` ${ref}\n`));
}
function operandsFit({ operands }, rest, worktree = '') {
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const given = rest.slice(0, end).filter((argument) => !argument.startsWith('-'));
    if (typeof operands !== 'string') {
        const words = [...given, ...rest.slice(end)];
        return words.length === operands.length && operands.every((one, at) => fits(words[at] ?? '', one));
    }
    switch (operands) {
        case 'any':
            return true;
        case 'none':
            return given.length === 0;
        case 'revisions':
            return !rest.some((one) => !one.startsWith('--sort=') && namesContent(one));
        case 'commits':
            return end === rest.length
                ? given.every((one) => /^(?:HEAD|[0-9a-f]{40,64})$/.test(one))
                : end === rest.length - 1 && given.every((one) => /^\w[\w/+-]*(?:\.[\w/+-]+)*$/.test(one));
        case 'refs':
            return given.every((one) => /^(?:HEAD$|refs\/)/.test(one));
        case 'files': {
            const isFile = (one) => end === rest.length && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, one)) !== undefined && !isRef(worktree, one);
            return given.every((one) => one === 'HEAD' || isFile(one)) && !rest.some(leadsOutside);
        }
    }
}
function rowFits(row, words, worktree) {
    const name = row.command.split(' ');
    if (!name.every((part, at) => fits(words[at] ?? '', part)))
        return false;
    const rest = words.slice(name.length);
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const options = rest.slice(0, end).filter((argument) => argument.startsWith('-'));
    return (options.every((option) => fits(option, [row.options, ...(row.needs ?? [])].join(' '))) &&
        (row.needs ?? []).every((needed) => options.some((option) => fits(option, needed))) &&
        operandsFit(row, rest, worktree));
}
function joinCounts(rest) {
    const isCount = (at) => rest[at - 1] === '-n' && /^\d+$/.test(rest[at] ?? '');
    return rest.flatMap((word, at) => (isCount(at) ? [] : isCount(at + 1) ? `-n${rest[at + 1]}` : word));
}
function rowOf(call) {
    const { name, rest, plain } = split(call);
    const words = [name, ...joinCounts(rest)];
    return plain ? _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GIT_COMMANDS */ .y1.find((row) => rowFits(row, words, call.worktree)) : undefined;
}
const readingOf = (call) => rowOf(call)?.reads ?? 'content';
function fileReadBy(call) {
    const [commit = '', ...path] = (split(call).rest.find((word) => word.includes(':')) ?? '').split(':');
    return { commit, path: path.join(':') };
}
function copies(call, commit, repository) {
    const { name, rest } = split(call);
    const isSource = (argument) => argument.includes(commit) ||
        argument
            .toLowerCase()
            .replace(/(?:\.git)?\/?$/, '')
            .replace(':', '/')
            .endsWith(`/${repository.toLowerCase()}`);
    return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}


/***/ }),

/***/ 25500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ RULE_FILE_SETTINGS),
/* harmony export */   PA: () => (/* binding */ GLOBAL_OPTIONS),
/* harmony export */   y1: () => (/* binding */ GIT_COMMANDS),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
const { raw } = String;
const GLOBAL_OPTIONS = '--no-pager -P --no-optional-locks --literal-pathspecs --git-dir=.*';
const SETTINGS = raw `safe\.directory=.* log\.showsignature=.* core\.(quotepath|abbrev|fsmonitor)=.*
  color\.[\w.]+=.* protocol\.version=.*`;
const RULE_FILE_SETTINGS = ['core.excludesfile', 'core.attributesfile', 'diff.orderfile'];
const HASHES_AND_DATES = raw `--(format|pretty)=(t?format:)?(?=.*%)(%([HhPpDdn%]|[ac][dDtiIsr])|[^%])+`;
const NAMES_AND_HASHES = raw `--format=(%\(\*?(refname|objectname|objecttype|(creator|committer|tagger)date)(:[\w=-]+)?\)|[^%])+`;
const SORT_BY_NAME_OR_DATE = '--sort=-?((v:|version:)?refname|(creator|committer|tagger)date)';
const LOG_OPTIONS = raw `-\d+ -n\d* --max-count=\d+ -s --no-patch --quiet --no-color --no-show-signature
  --abbrev(=\d+|-commit)? --date=.* --no-decorate --end-of-options`;
const GIT_COMMANDS = [
    {
        command: 'config',
        options: '(?!--blob).*',
        operands: 'any',
        reads: 'refs',
        why: 'Settings are not part of the commit. Only --blob reads them from it.',
    },
    {
        command: 'rev-parse|symbolic-ref',
        options: '.*',
        operands: 'revisions',
        reads: 'refs',
        why: 'They print where the repository is, or the name or hash of a commit.',
    },
    {
        command: 'describe',
        needs: ['--dirty.*'],
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'changes',
        why: 'It adds a mark if the job has changed a file.',
    },
    {
        command: 'describe',
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'commits',
        why: 'It prints a tag, a count of commits and a hash.',
    },
    {
        command: 'log',
        needs: [HASHES_AND_DATES],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'A hash or a date is a stamp. A message or an author may be what the job checks.',
    },
    {
        command: 'show',
        needs: [HASHES_AND_DATES, '-s --no-patch --quiet'],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'Without its patch, it is a log.',
    },
    {
        command: 'rev-list',
        options: raw `--count -\d+ --max-count=\d+ --first-parent`,
        operands: 'commits',
        reads: 'commits',
        why: 'It lists or counts commits. With a path, it would tell which of them changed that.',
    },
    {
        command: 'branch',
        needs: ['--show-current'],
        options: '',
        operands: 'none',
        reads: 'refs',
        why: "It prints the branch's name.",
    },
    {
        command: 'branch',
        options: '-a --all --list --no-color',
        operands: 'none',
        reads: 'commits',
        why: "It lists names. With -v it would print each commit's subject, which may be what the job checks.",
    },
    {
        command: 'branch',
        needs: ['-a', '--no-color', '--no-abbrev', '-v'],
        options: '',
        operands: 'none',
        reads: 'commits',
        why: "This is composer's guess at a version. It takes names and hashes, and drops the subjects.",
    },
    {
        command: 'tag',
        needs: ['-l --list --points-at(=.*)? --merged(=.*)?'],
        options: `--no-column ${SORT_BY_NAME_OR_DATE}`,
        operands: 'revisions',
        reads: 'refs',
        why: 'It lists names. With -n it would print messages.',
    },
    {
        command: 'tag',
        options: SORT_BY_NAME_OR_DATE,
        operands: 'none',
        reads: 'refs',
        why: 'With no name to make a tag of, it lists them.',
    },
    {
        command: 'for-each-ref',
        options: raw `${NAMES_AND_HASHES} ${SORT_BY_NAME_OR_DATE} --count=\d+ --merged=\w+ --points-at=\w+`,
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names, hashes and dates. Other fields hold messages, or the hash of the tree.',
    },
    {
        command: 'show-ref',
        options: '--head --heads --branches --tags -d --dereference -s --hash --verify -q --quiet',
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names and hashes.',
    },
    {
        command: 'remote',
        options: '-v --verbose',
        operands: 'none',
        reads: 'refs',
        why: 'It prints settings.',
    },
    {
        command: 'remote get-url',
        options: '--push --all',
        operands: 'any',
        reads: 'refs',
        why: 'It prints a setting.',
    },
    {
        command: 'cat-file',
        options: '--end-of-options',
        operands: ['blob', '[0-9a-f]{40,64}:.+'],
        reads: 'file',
        why: "It prints one file, which then counts as used. Go reads go.mod so, for a build's version.",
    },
    {
        command: 'check-attr|check-ignore',
        options: '-[zaqvn]+ --stdin --all --quiet --verbose --non-matching',
        operands: 'any',
        reads: 'index',
        why: 'They match paths against .gitattributes or .gitignore, which they open as any program would.',
    },
    {
        command: 'ls-files',
        needs: ['-z', '-s'],
        options: '',
        operands: ['--', raw `\.`, raw `:\(exclude,attr:export-ignore\)`],
        reads: 'index',
        why: "This is setuptools_scm's list of files. It takes paths and modes, and drops the hashes.",
    },
    {
        command: 'ls-files',
        options: `-[zcod]+ --cached --others --deleted --exclude-standard --full-name --error-unmatch --deduplicate
      --recurse-submodules --directory --no-empty-directory --exclude=.*`,
        operands: 'any',
        reads: 'names',
        why: 'It prints paths. With -s it would print the hash of each file too.',
    },
    {
        command: 'submodule--helper foreach|init|sync|update|status',
        options: '(?!--remote$).*',
        operands: 'any',
        reads: 'names',
        why: "The shape holds each submodule's commit, and .gitmodules is always used.",
    },
    {
        command: 'status',
        options: raw `-[sbz]+ -u(no|normal|all)? --short --long --branch --porcelain(=v?[12])? --untracked-files(=\w+)?
      --ignored(=\w+)? --ignore-submodules(=\w+)? --no-renames`,
        operands: 'any',
        reads: 'changes',
        why: 'A file that the job left alone is clean whatever it holds, and one that it wrote counts as used.',
    },
    {
        command: 'diff|diff-index|diff-files',
        options: raw `-[zpuwb] -U\d+ --exit-code --quiet --stat --shortstat --numstat --name-only --name-status --patch
      --check --cached --staged --no-ext-diff --no-textconv --no-renames --binary --no-color
      --color(=\w+)? --diff-filter=\w+ --ignore-[a-z-]+(=\w+)?`,
        operands: 'files',
        reads: 'changes',
        why: 'Against the index or HEAD, it shows only files that the job wrote, and those count as used.',
    },
    {
        command: 'add',
        options: '-[AuN] --all --update --intent-to-add',
        operands: 'any',
        reads: 'changes',
        why: 'It stages what the job wrote, and prints nothing.',
    },
    {
        command: 'update-index',
        options: '-q --refresh --ignore-submodules',
        operands: 'none',
        reads: 'changes',
        why: "It only brings the index's file times up to date.",
    },
];


/***/ }),

/***/ 97363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ui: () => (/* binding */ pinnedMachine),
/* harmony export */   z7: () => (/* binding */ isKnownImage)
/* harmony export */ });
/* unused harmony export LABELS */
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
    {
        os: 'Linux',
        arch: 'X64',
        why: 'Ubuntu is x64 unless its label says otherwise. The slim one names no version.',
        pattern: /^ubuntu-(?:(\d\d)\.04|slim)$/,
    },
    { os: 'Linux', arch: 'ARM64', why: 'The ending names the processor.', pattern: /^ubuntu-(\d\d)\.04-arm$/ },
    {
        os: 'macOS',
        arch: 'X64',
        why: 'The large size is an Intel machine too.',
        pattern: /^macos-(\d\d)-(?:intel|large)$/,
    },
    {
        os: 'macOS',
        arch: 'ARM64',
        why: 'The plain and the extra large sizes are Apple silicon.',
        pattern: /^macos-(\d\d)(?:-xlarge)?$/,
    },
    {
        os: 'Windows',
        arch: 'X64',
        why: 'Windows Server is named by its year, and an ending only chooses Visual Studio.',
        pattern: /^windows-20(\d\d)(?:-vs\d{4})?$/,
    },
    {
        os: 'Windows',
        arch: 'ARM64',
        why: 'The desktop edition is named by its version, and the ending names the processor.',
        pattern: /^windows-(\d\d)(?:-vs\d{4})?-arm$/,
    },
];
function pinnedMachine(label) {
    for (const { os, arch, pattern } of LABELS) {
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

/***/ 41894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadJobTraces),
/* harmony export */   r: () => (/* binding */ jobTracesIn)
/* harmony export */ });
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49773);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53174);


function jobTracesIn(entries) {
    const { values, damage } = (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeAll */ .qL)(entries, _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeJobTraces */ .A);
    const unique = new Map(values
        .flat()
        .map((trace) => [`${trace.outcome} ${trace.run.id} ${trace.run.time} ${trace.content}`, trace]));
    return { values: [...unique.values()].sort((a, b) => b.run.time - a.run.time), damage };
}
async function loadJobTraces(store, job, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load({ job, scope }, signal)));
    return jobTracesIn(entries.flat());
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


/***/ })

};
