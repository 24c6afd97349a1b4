export const id = 7176;
export const ids = [7176,141];
export const modules = {

/***/ 77922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ announce),
/* harmony export */   r: () => (/* binding */ announcementOf)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _messages_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52401);
/* harmony import */ var _messages_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51346);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31914);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89999);





const TROUBLE = [
    'error',
    'store-error',
    'url-unreachable',
    'too-large',
    'unreadable-trace',
    'unreadable-workflow',
];
const MOST_CHANGED_FILES = 100;
const MOST_CHANGED_CHARACTERS = 16_000;
function changedFiles(verdict) {
    let room = MOST_CHANGED_CHARACTERS;
    const paths = (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(verdict).map((change) => change.path);
    return JSON.stringify(paths.slice(0, MOST_CHANGED_FILES).filter((path) => (room -= path.length) >= 0));
}
function announcementOf(verdict, warnings = []) {
    const { reason } = verdict;
    const trace = 'trace' in verdict ? verdict.trace : undefined;
    const url = trace ? (0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runUrl */ .Vp)(trace.run) : '';
    return {
        reason,
        line: (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictLine */ .MT)(verdict),
        warnings,
        summary: (0,_messages_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictSummary */ .k6)(verdict, url),
        outputs: {
            'would-skip': String(reason === 'unchanged' || reason === 'audit'),
            reason,
            'changed-files': changedFiles(verdict),
            'traced-commit': trace?.commit ?? '',
            'traced-run-url': url,
            skip: String(reason === 'unchanged'),
        },
    };
}
function announce({ reason, line, warnings, summary, outputs }) {
    for (const [name, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)(name, value);
    (TROUBLE.includes(reason) ? _runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .warn */ .R8 : _runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(line);
    for (const warning of warnings)
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .warn */ .R8)(warning);
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .addToSummary */ .Dg)(summary);
}


/***/ }),

/***/ 50732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23988);


function readInputs() {
    return (0,_job_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJobSettings */ .Q)((name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false }));
}


/***/ }),

/***/ 20141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   judgeThisJob: () => (/* binding */ judgeThisJob)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_27__ = __webpack_require__(84676);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _decide_shape_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74493);
/* harmony import */ var _job_always_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68076);
/* harmony import */ var _job_commit_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47114);
/* harmony import */ var _job_fingerprint_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35837);
/* harmony import */ var _job_judge_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70686);
/* harmony import */ var _messages_advice_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(54584);
/* harmony import */ var _stores_shared_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54238);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6434);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(84434);
/* harmony import */ var _workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(55937);
/* harmony import */ var _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(55911);
/* harmony import */ var _workflow_definition_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(10530);
/* harmony import */ var _workflow_expressions_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(7936);
/* harmony import */ var _workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(87364);
/* harmony import */ var _workflow_rules_checkouts_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(21390);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(7680);
/* harmony import */ var _runner_repositories_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(80411);
/* harmony import */ var _runner_store_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(17893);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(89999);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(77922);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_26__ = __webpack_require__(92380);




























const NAMING_MILLISECONDS = 3000;
function early(work) {
    work.catch(() => undefined);
    return work;
}
function labelsOf({ steps, own }) {
    return steps.slice(steps.indexOf(own) + 1).map((step) => ({
        title: (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_21__/* .titleOf */ .Gg)(step),
        script: step.run ? (0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_18__/* .literalParts */ .u9)(step.run.trim()) : undefined,
    }));
}
function idleIncludes({ include }, tree) {
    return include
        .filter((glob) => {
        const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .matcher */ .jN)([glob]);
        return !tree.entries.some((entry) => matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(entry.path)));
    })
        .map((glob) => `"include" has ${glob}, which matches no tracked file.`);
}
async function withShapeChanges(verdict, current, remote) {
    if (verdict.reason !== 'tree-changed')
        return verdict;
    try {
        const before = await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .until */ .TG)((0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .deadline */ .nl)(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
        return { ...verdict, changes: (0,_decide_shape_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .changesSince */ .s)(verdict.trace, (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_14__/* .treeOf */ .g)(before), current) };
    }
    catch {
        return verdict;
    }
}
function pullToCarry({ eventName, event, repository }, settings) {
    const isOwn = eventName === 'pull_request' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_27__/* .textAt */ .$6)(event, 'pull_request', 'head', 'repo', 'full_name') === repository;
    return isOwn && settings.trustPullRequests && !settings.store
        ? Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_27__/* .textAt */ .$6)(event, 'pull_request', 'number'))
        : undefined;
}
async function gatherAndJudge(request, given, contexts, signal) {
    const { stage, settings, folder, jobStart } = request;
    const remotes = (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_22__/* .remotesOf */ .xY)(given, folder.directory, signal);
    const run = await (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_22__/* .withWorkflowFile */ .YA)(given, remotes);
    const remote = remotes(run.repository);
    const likelyNeeded = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_13__/* .checkedOutSince */ .Ez)(run.workspace, jobStart)
        ? undefined
        : early(remote.listing(run.commit));
    const lookup = (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .lookUpJob */ .SF)(run, settings, (0,_runner_store_js__WEBPACK_IMPORTED_MODULE_23__/* .storeAt */ .f)(settings.store), signal);
    const alwaysRun = early((0,_job_always_run_js__WEBPACK_IMPORTED_MODULE_6__/* .reasonToAlwaysRun */ .I)(settings.force, run, remote));
    const definition = (0,_workflow_definition_js__WEBPACK_IMPORTED_MODULE_17__/* .definitionOf */ .Fg)(await (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_22__/* .readJob */ .cd)(run, remotes), run);
    const placement = (0,_workflow_rules_checkouts_js__WEBPACK_IMPORTED_MODULE_20__/* .placementOf */ .Q)(definition, run, contexts);
    if ('reason' in placement)
        return { verdict: placement };
    const takesIn = definition.steps.some(_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_15__/* .downloads */ ._X) && !settings.allow.includes('artifacts');
    const handsOn = (0,_workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_19__/* .unguardedSenders */ .QF)(definition, settings.outputs).length > 0;
    if ((placement.checkout === 'earlier' || takesIn || handsOn) && stage === 'pre') {
        await alwaysRun.catch(() => undefined);
        return undefined;
    }
    const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
    const source = placement.checkout === 'undeclared' && takesIn
        ? (await __webpack_require__.e(/* import() */ 4969).then(__webpack_require__.bind(__webpack_require__, 47350))).noFiles(definition, run)
        : await (0,_job_commit_files_js__WEBPACK_IMPORTED_MODULE_7__/* .commitFilesOf */ .Mo)(run, placement, server, jobStart);
    if ('reason' in source)
        return { verdict: source };
    const judged = await (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeJob */ .JB)(lookup, { definition, contexts, source, alwaysRun });
    if ('reason' in judged)
        return { verdict: judged };
    const { current, commitReader, handOver } = judged;
    const { scopes, workspace } = run;
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, placement.path);
    let verdict = await withShapeChanges(judged.verdict, current, remote);
    const handed = { placement, globs: settings.outputs, uploads: handOver?.uploads ?? [] };
    if (verdict.reason === 'unchanged' && handed.globs.length + handed.uploads.length > 0) {
        const { restoreJobOutputs } = await Promise.all(/* import() */[__webpack_require__.e(6175), __webpack_require__.e(4427), __webpack_require__.e(2612), __webpack_require__.e(9180)]).then(__webpack_require__.bind(__webpack_require__, 18509));
        verdict = (await restoreJobOutputs(handed, verdict.trace, current, lookup)) ?? verdict;
    }
    const conclusion = {
        verdict,
        warnings: [...judged.warnings, ...idleIncludes(settings, source.tree)],
        root,
    };
    if (verdict.reason === 'unchanged')
        return conclusion;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(folder.listingFile, source.listing.bytes);
    const { fingerprint, tree, runCommit } = current;
    const recording = {
        settings,
        job: lookup.job,
        name: (0,_job_fingerprint_js__WEBPACK_IMPORTED_MODULE_8__/* .jobName */ .dZ)(definition, run),
        reshaped: (0,_messages_advice_js__WEBPACK_IMPORTED_MODULE_10__/* .reshapingOf */ .z2)(verdict),
        scopes,
        fingerprint,
        commit: tree.commit,
        runCommit,
        workspace,
        placement,
        commitReader,
        handOver,
        hasNoCheckout: source.isAbsent,
    };
    let pull = pullToCarry(run, settings);
    const greedy = pull === undefined ? undefined : (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_21__/* .stepsOfAll */ ._m)(definition.workflow).find(_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_15__/* .downloadsAll */ .FS);
    if (greedy) {
        pull = undefined;
        conclusion.warnings.push(`"${(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_21__/* .titleOf */ .Gg)(greedy)}" would download the trace's artifact with the others, so none is uploaded, and the merge will run again. Give that step a "pattern".`);
    }
    return { ...conclusion, recording: { ...recording, labels: labelsOf(definition), pull } };
}
async function judgeThisJob(request) {
    const { settings, folder } = request;
    if (request.stage === 'pre' && settings.outputs.length + settings.urls.length > 0)
        return undefined;
    const run = (0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_24__/* .readWorkflowRun */ .hO)();
    if (request.stage === 'pre' && run.act)
        return undefined;
    const contexts = new _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_16__/* .Contexts */ .x(run);
    const finished = new AbortController();
    const signal = AbortSignal.any([finished.signal, (0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .deadline */ .nl)(request.milliseconds)]);
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    const conclusion = await gatherAndJudge(request, run, contexts, signal).catch((error) => ({
        verdict: (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .obstacleOf */ .HD)(error),
    }));
    finished.abort();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder.directory, 'remotes'), { recursive: true, force: true });
    }
    catch {
    }
    const variables = [...settings.env, ...contexts.consulted, ...(settings.store ? _stores_shared_js__WEBPACK_IMPORTED_MODULE_11__/* .STORE_VARIABLES */ .AR : [])];
    return (conclusion && {
        announcement: (0,_announce_js__WEBPACK_IMPORTED_MODULE_25__/* .announcementOf */ .r)(conclusion.verdict, conclusion.warnings),
        recording: conclusion.recording,
        variables,
        inputsDigest: (0,_state_js__WEBPACK_IMPORTED_MODULE_26__/* .digestOfInputs */ .z)(settings, variables),
        root: conclusion.root,
    });
}


/***/ }),

/***/ 77176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pre: () => (/* binding */ pre)
/* harmony export */ });
/* harmony import */ var _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17804);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50732);
/* harmony import */ var _judge_this_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20141);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92380);




async function pre() {
    const jobStart = Date.now();
    const folder = _state_js__WEBPACK_IMPORTED_MODULE_3__/* .StateFolder */ .s.create();
    folder.write({ jobStart, spent: 0 });
    const request = {
        stage: 'pre',
        settings: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_1__/* .readInputs */ .K)(),
        folder,
        jobStart,
        milliseconds: _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TIME_LIMITS */ .H.verdict,
    };
    const judgement = await (0,_judge_this_job_js__WEBPACK_IMPORTED_MODULE_2__.judgeThisJob)(request);
    folder.write({ jobStart, spent: Date.now() - jobStart, judgement: judgement });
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

/***/ 23988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ parseJobSettings)
/* harmony export */ });
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18247);


function parseJobSettings(read) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoices */ .IJ)('allow', text('allow'), [
            'step-conditions',
            'artifacts',
            'side-effects',
            'unseen-clones',
            'unseen-lookups',
        ]),
        force: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', ..._tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__/* .TRACER_NAMES */ .tD]),
    };
}


/***/ }),

/***/ 18247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   ZS: () => (/* binding */ gitLogsOf),
/* harmony export */   tD: () => (/* binding */ TRACER_NAMES),
/* harmony export */   xQ: () => (/* binding */ jobOutsideRunner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const TRACER_NAMES = ['ebpf', 'fanotify', 'inotify', 'atime', 'tree'];
const rootOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.workspace, job.path);
const gitLogsOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.scratch, 'git');
function jobOutsideRunner(workspace, temporary, programs) {
    return {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'tracer'),
        programs,
        repository: '',
        workspace,
        path: '',
        checkoutOrder: 'earlier',
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'steps'),
        owner: process.pid,
        jobStart: Date.now(),
        allow: [],
    };
}


/***/ }),

/***/ 77886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Gw: () => (/* binding */ parseNames),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   IJ: () => (/* binding */ parseChoices),
/* harmony export */   Pv: () => (/* binding */ parseStore),
/* harmony export */   S$: () => (/* binding */ parseUrls),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   nS: () => (/* binding */ parseGlobs),
/* harmony export */   og: () => (/* binding */ parseFlag),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function itemsOf(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(text)
        .map((line) => line.replace(/(?:^|\s+)#(?:\s.*)?$/, ''))
        .filter(Boolean);
}
const sortedSet = (items) => [...new Set(items)].sort();
const GLOB_MISTAKES = [
    [
        /^!/,
        'Globs cannot be negated. Use "ignore" for what must not count and "include" for what must; "include" wins.',
    ],
    [/^(?:-\s|(["']).*\1$|\[\s*["'])/, 'Write one glob a line, without dashes, quotes or brackets around it.'],
    [/^[^{]*(?:,\s|\*,)/, 'Write one glob a line, not a list with commas.'],
    [
        /^(?:[/\\]|[a-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/i,
        'Give a path from the root of the repository, such as docs/**.',
    ],
    [/\\(?:\w|\*\*|\*\.|$)/, 'Separate folders with /, on Windows too.'],
];
function parseGlob(setting, glob) {
    const fix = GLOB_MISTAKES.find(([mistake]) => mistake.test(glob))?.[1];
    if (fix)
        throw new InputError(setting, glob, fix);
    if (glob.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globLength)
        throw new InputError(setting, glob.slice(0, 40), 'A glob may have 4,096 characters at most.');
    const parts = glob.split('/').filter((part) => part !== '' && part !== '.');
    return parts.join('/') || '**';
}
function parseGlobs(setting, text) {
    return sortedSet(itemsOf(text).map((glob) => parseGlob(setting, glob)));
}
function parseNames(setting, text) {
    const names = itemsOf(text);
    const wrong = names.find((name) => !/^[A-Za-z_][\w.()-]*$/.test(name));
    if (wrong === undefined)
        return sortedSet(names);
    throw new InputError(setting, wrong.replace(/([=:]).*/, '$1...'), 'Write the name of one variable a line, such as NODE_ENV, without $ or a value.');
}
function parseChoice(setting, text, choices) {
    const choice = choices.find((one) => one === text.trim().toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new InputError(setting, text, `Use one of: ${choices.join(', ')}.`);
}
function parseChoices(setting, text, choices) {
    const words = itemsOf(text).flatMap((line) => line.split(/[\s,]+/).filter(Boolean));
    return sortedSet(words.map((word) => parseChoice(setting, word, choices)));
}
function parseFlag(setting, text) {
    return parseChoice(setting, text || 'false', ['true', 'false']) === 'true';
}
function parseCount(setting, text) {
    if (/^[1-9]\d{0,3}$/.test(text.trim()))
        return Number(text);
    throw new InputError(setting, text, 'Give a whole number from 1 to 9999.');
}
const MILLISECONDS = {
    s: 1000,
    m: 60_000,
    h: 3_600_000,
    d: 86_400_000,
    w: 604_800_000,
};
function parseDuration(setting, text) {
    const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) *([smhdw])$/.exec(text.trim()) ?? [];
    const scale = MILLISECONDS[unit];
    if (scale !== undefined)
        return Number(amount) * scale;
    throw new InputError(setting, text, 'Give a number and one of the units s, m, h, d or w, such as 12h or 7d.');
}
function parseStore(setting, text) {
    const address = text.trim();
    if (address === '')
        return '';
    const wrong = (fix) => new InputError(setting, `${/^\w{1,8}:\/*/.exec(address)?.[0] ?? ''}...`, fix);
    const url = URL.canParse(address) && isDecodable(address) ? new URL(address) : undefined;
    if (url?.protocol === 'file:' && /^file:\/\/\/./.test(address))
        return address;
    if (/^(?:s3|rediss?):\/\/(?:\/|$)/.test(address) && url)
        return address;
    if (url?.protocol === 's3:' && url.hostname) {
        if (url.username || url.search)
            throw wrong('Give credentials in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and an endpoint in AWS_ENDPOINT_URL.');
        return address;
    }
    if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname))
        return address;
    throw wrong('Use file:///an/absolute/path, s3://bucket/prefix or redis://host:6379/0, with any special characters percent-encoded.');
}
function isDecodable(address) {
    try {
        return decodeURIComponent(address) !== '';
    }
    catch {
        return false;
    }
}
function parseUrls(setting, text) {
    const urls = itemsOf(text);
    const wrong = urls.findIndex((url) => !/^https?:\/\/\S+$/.test(url) || !URL.canParse(url));
    if (wrong < 0)
        return urls;
    throw new InputError(setting, `line ${wrong + 1}`, 'Write one http:// or https:// address a line.');
}


/***/ })

};
