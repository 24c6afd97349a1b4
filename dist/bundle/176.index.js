export const id = 176;
export const ids = [176,141];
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

/***/ 58231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ basisOf)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);

function basisOf(settings, variables, root) {
    return { variables, root, digest: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)([settings, variables.map((name) => process.env[name])]) };
}


/***/ }),

/***/ 20141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assess: () => (/* binding */ assess)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(84676);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48544);
/* harmony import */ var _job_always_run_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(68076);
/* harmony import */ var _job_commit_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47114);
/* harmony import */ var _job_fingerprint_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35837);
/* harmony import */ var _job_judge_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70686);
/* harmony import */ var _known_actions_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(51630);
/* harmony import */ var _messages_advice_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(54584);
/* harmony import */ var _stores_shared_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(54238);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6434);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(84434);
/* harmony import */ var _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(55911);
/* harmony import */ var _workflow_definition_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(10530);
/* harmony import */ var _workflow_expressions_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(7936);
/* harmony import */ var _workflow_rules_checkouts_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(21390);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(7680);
/* harmony import */ var _runner_repositories_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(80411);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(89999);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(77922);
/* harmony import */ var _basis_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(58231);


























const NAMING_MILLISECONDS = 3000;
function early(work) {
    work.catch(() => undefined);
    return work;
}
function labelsOf({ steps, own }) {
    return steps.slice(steps.indexOf(own) + 1).map((step) => ({
        title: (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__/* .titleOf */ .Gg)(step),
        script: step.run ? (0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_17__/* .literalParts */ .u9)(step.run.trim()) : undefined,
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
async function withShapeChanges(verdict, subject, remote) {
    if (verdict.reason !== 'tree-changed')
        return verdict;
    try {
        const before = await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .until */ .TG)((0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .deadline */ .nl)(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
        return { ...verdict, changes: (0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .shapeChanges */ .jy)((0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_14__/* .treeOf */ .g)(before), subject.tree, subject.selection) };
    }
    catch {
        return verdict;
    }
}
function pullToCarry({ eventName, event, repository }, settings) {
    const isOwn = eventName === 'pull_request' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_24__/* .textAt */ .$6)(event, 'pull_request', 'head', 'repo', 'full_name') === repository;
    return isOwn && settings.trustPullRequests && !settings.store
        ? Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_24__/* .textAt */ .$6)(event, 'pull_request', 'number'))
        : undefined;
}
async function conclude(request, given, contexts, signal) {
    const { stage, settings, session, jobStart } = request;
    const remotes = (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_19__/* .remotesOf */ .xY)(given, session.directory, signal);
    const run = await (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_19__/* .withWorkflowFile */ .YA)(given, remotes);
    const remote = remotes(run.repository);
    const likelyNeeded = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_13__/* .checkedOutSince */ .Ez)(run.workspace, jobStart)
        ? undefined
        : early(remote.listing(run.commit));
    const inquiry = (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .inquire */ .yv)(run, settings, signal);
    const demand = early((0,_job_always_run_js__WEBPACK_IMPORTED_MODULE_6__/* .demandOf */ .t)(settings.force, run, remote));
    const definition = (0,_workflow_definition_js__WEBPACK_IMPORTED_MODULE_16__/* .definitionOf */ .Fg)(await (0,_runner_repositories_js__WEBPACK_IMPORTED_MODULE_19__/* .jobOnServer */ .aP)(run, remotes), run.where);
    const placement = (0,_workflow_rules_checkouts_js__WEBPACK_IMPORTED_MODULE_18__/* .placementOf */ .Q)(definition, run, contexts);
    if ('reason' in placement)
        return { verdict: placement };
    if (placement.checkout === 'earlier' && stage === 'pre') {
        await demand.catch(() => undefined);
        return undefined;
    }
    const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
    const source = await (0,_job_commit_files_js__WEBPACK_IMPORTED_MODULE_7__/* .sourceOf */ .vz)(run, placement, server, jobStart);
    if ('reason' in source)
        return { verdict: source };
    const weighed = await (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .weigh */ .vi)(inquiry, { definition, contexts, source, demand });
    if ('reason' in weighed)
        return { verdict: weighed };
    const { subject, commitReader } = weighed;
    const { scopes, workspace } = run;
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, placement.path);
    let verdict = await withShapeChanges(weighed.verdict, subject, remote);
    if (verdict.reason === 'unchanged' && settings.outputs.length > 0) {
        const { restoreJobOutputs } = await __webpack_require__.e(/* import() */ 127).then(__webpack_require__.bind(__webpack_require__, 25127));
        const checkedOut = placement.checkout === 'earlier' ? source.tree.entries : [];
        verdict = (await restoreJobOutputs({ root, checkedOut }, verdict.trace, inquiry)) ?? verdict;
    }
    const conclusion = {
        verdict,
        warnings: [...weighed.warnings, ...idleIncludes(settings, source.tree)],
        root,
    };
    if (verdict.reason === 'unchanged')
        return conclusion;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(session.listingFile, source.listing.bytes);
    const { fingerprint, tree, runCommit } = subject;
    const recording = {
        settings,
        job: inquiry.job,
        name: (0,_job_fingerprint_js__WEBPACK_IMPORTED_MODULE_8__/* .jobName */ .dZ)(definition, run),
        reshaped: (0,_messages_advice_js__WEBPACK_IMPORTED_MODULE_10__/* .reshapedFolders */ .o5)(verdict),
        scopes,
        fingerprint,
        commit: tree.commit,
        runCommit,
        workspace,
        placement,
        commitReader,
    };
    let pull = pullToCarry(run, settings);
    const greedy = pull === undefined ? undefined : (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__/* .stepsOfAll */ ._m)(definition.workflow).find(_known_actions_js__WEBPACK_IMPORTED_MODULE_25__/* .downloadsAll */ .FS);
    if (greedy) {
        pull = undefined;
        conclusion.warnings.push(`"${(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__/* .titleOf */ .Gg)(greedy)}" would download the trace's artifact with the others, so none is uploaded, and the merge will run again. Give that step a "pattern".`);
    }
    return { ...conclusion, recording: { ...recording, labels: labelsOf(definition), pull } };
}
async function assess(request) {
    const { settings, session } = request;
    if (request.stage === 'pre' && settings.outputs.length + settings.urls.length > 0)
        return undefined;
    const run = (0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_20__/* .readRunContext */ .$p)();
    if (request.stage === 'pre' && run.act)
        return undefined;
    const contexts = new _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_15__/* .Contexts */ .x(run);
    const finished = new AbortController();
    const signal = AbortSignal.any([finished.signal, (0,_system_time_js__WEBPACK_IMPORTED_MODULE_12__/* .deadline */ .nl)(request.milliseconds)]);
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    const conclusion = await conclude(request, run, contexts, signal).catch((error) => ({
        verdict: (0,_job_judge_js__WEBPACK_IMPORTED_MODULE_9__/* .troubleOf */ .LH)(error),
    }));
    finished.abort();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(session.directory, 'remotes'), { recursive: true, force: true });
    }
    catch {
    }
    return (conclusion && {
        announcement: (0,_announce_js__WEBPACK_IMPORTED_MODULE_21__/* .announcementOf */ .r)(conclusion.verdict, conclusion.warnings),
        recording: conclusion.recording,
        basis: (0,_basis_js__WEBPACK_IMPORTED_MODULE_22__/* .basisOf */ .g)(settings, [...settings.env, ...contexts.consulted, ...(settings.store ? _stores_shared_js__WEBPACK_IMPORTED_MODULE_11__/* .STORE_VARIABLES */ .AR : [])], conclusion.root),
    });
}


/***/ }),

/***/ 77176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pre: () => (/* binding */ pre)
/* harmony export */ });
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23988);
/* harmony import */ var _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17804);
/* harmony import */ var _judge_this_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20141);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92380);




async function pre() {
    const jobStart = Date.now();
    const session = _state_js__WEBPACK_IMPORTED_MODULE_3__/* .Session */ .N.create();
    session.write({ jobStart, spent: 0 });
    const request = {
        stage: 'pre',
        settings: (0,_job_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .readSettings */ .s)(),
        session,
        jobStart,
        milliseconds: _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .BUDGET */ .o.verdict,
    };
    const assessment = await (0,_judge_this_job_js__WEBPACK_IMPORTED_MODULE_2__.assess)(request);
    session.write({ jobStart, spent: Date.now() - jobStart, assessment });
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

/***/ 47114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nD: () => (/* binding */ awaitedCopy),
/* harmony export */   vz: () => (/* binding */ sourceOf),
/* harmony export */   zE: () => (/* binding */ serverSource)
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
    const unknown = [...placement.others, ...(fromArchive || placement.isCopy ? [] : [placement.path])].find((path) => !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path), jobStart));
    if (unknown !== undefined) {
        return {
            reason: 'other-checkout',
            detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
        };
    }
    const heads = placement.others.map(async (path) => [`the checkout in ${path || '.'}`, await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path))]);
    const parts = Object.fromEntries(await Promise.all(heads));
    const read = (path) => readFromDisk(run.workspace, path);
    if (placement.isCopy)
        return { ...(await copySource(root, placement)), parts, read };
    const listing = await (fromArchive ? server.listing() : (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)(root)));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts, read };
}
async function copySource(root, { path: place }) {
    const listing = await (await __webpack_require__.e(/* import() */ 521).then(__webpack_require__.bind(__webpack_require__, 99521))).listCopy(root);
    const read = (path) => readFromDisk(root, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${place}`, `/${path}`));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts: {}, read, isCopy: true };
}
const UNDECLARED_CHECKOUT = {
    reason: 'late-step',
    detail: 'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};
async function awaitedCopy({ act }, placement) {
    if (act?.directory !== undefined)
        return copySource(act.directory, placement);
    return {
        reason: 'other-checkout',
        detail: 'act is to copy a work tree that cannot be seen from here. Put this step right after checkout',
    };
}
async function sourceOf(run, placement, server, jobStart) {
    if (placement.checkout === 'earlier')
        return fromCheckout(run, placement, server, jobStart);
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    if ((0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)(root, jobStart))
        return UNDECLARED_CHECKOUT;
    if (placement.isCopy)
        return awaitedCopy(run, placement);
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

/***/ 70686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ troubleOf),
/* harmony export */   vi: () => (/* binding */ weigh),
/* harmony export */   yv: () => (/* binding */ inquire)
/* harmony export */ });
/* harmony import */ var _actions_runner_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17893);
/* harmony import */ var _decide_add_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14281);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(84676);
/* harmony import */ var _decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39098);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63782);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12829);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40341);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36536);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47167);
/* harmony import */ var _stores_job_traces_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41894);
/* harmony import */ var _system_urls_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30569);
/* harmony import */ var _workflow_analysis_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(93312);
/* harmony import */ var _workflow_document_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(80042);
/* harmony import */ var _workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(28130);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(7680);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(35837);

















function troubleOf(error) {
    if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .TooLarge */ .M)
        return { reason: 'too-large', detail: error.message };
    if (error instanceof _workflow_document_js__WEBPACK_IMPORTED_MODULE_12__/* .UnreadableWorkflow */ .FP)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}` };
}
function runCommitOf(run, { tree, isCopy }, { namesRunCommit }) {
    if (isCopy)
        return { id: tree.commit, isTraced: true };
    const isHead = tree.commit === (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_15__/* .textAt */ .$6)(run.event, 'pull_request', 'head', 'sha');
    return { id: run.commit, isTraced: tree.commit === run.commit || (isHead && !namesRunCommit) };
}
function inquire(run, settings, signal) {
    const job = (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_14__/* .jobIdentity */ .Kv)(run, settings.key);
    const store = (0,_actions_runner_store_js__WEBPACK_IMPORTED_MODULE_0__/* .storeAt */ .f)(settings.store);
    const traces = (0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_9__/* .loadTraces */ .d1)(store, job, run.scopes, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD);
    return {
        run,
        settings,
        signal,
        job,
        store,
        traces,
        urls: (0,_system_urls_js__WEBPACK_IMPORTED_MODULE_10__.urlParts)(settings.urls, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD),
    };
}
async function byPullRequest({ run, settings, signal, job, store }, subject) {
    const merged = new (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(553)]).then(__webpack_require__.bind(__webpack_require__, 62553))).MergedPull(run, signal);
    const pull = await merged.find();
    if (!pull)
        return undefined;
    const traces = await merged.traces(pull, job, settings.store ? store : undefined);
    const verdict = (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .LD)(traces, subject, { now: Date.now(), maxAge: settings.maxAge });
    if (verdict.reason !== 'unchanged' || !(await merged.vouchesFor(pull, verdict.trace)))
        return undefined;
    const adopt = (present) => (0,_decide_formats_job_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeEntry */ .v)((0,_decide_add_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .withTrace */ .SZ)((0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_9__/* .tracesIn */ .G_)(present).values, verdict.trace, subject));
    if (run.eventName === 'push')
        await store.update({ job, scope: run.ref }, adopt, signal).catch(() => undefined);
    return verdict;
}
async function verdictOf(inquiry, { values, damage }, subject, warnings) {
    const { settings } = inquiry;
    const clock = { now: Date.now(), maxAge: settings.maxAge };
    let verdict = (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .decide */ .LD)(values, subject, clock);
    const failedHere = () => values.some((trace) => trace.outcome === 'failed' &&
        (trace.commit === subject.tree.commit ||
            ((0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecent */ .Kb)(trace.run.time, clock) && (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)({ ...trace, gitReader: undefined }, subject))));
    if (settings.trustPullRequests && !['unchanged', 'flaky'].includes(verdict.reason) && !failedHere()) {
        try {
            verdict = (await byPullRequest(inquiry, subject)) ?? verdict;
        }
        catch (error) {
            warnings.push(`The pull request's trace could not be had: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}. That takes the permissions "actions: read" and "pull-requests: read".`);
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
    const actions = await (0,_workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_13__/* .loadLocalActions */ .f)(definition.steps.filter((step) => step !== definition.own), source.read);
    const analysis = (0,_workflow_analysis_js__WEBPACK_IMPORTED_MODULE_11__/* .analyse */ .K)(definition, actions, contexts, {
        repository: run.repository,
        allow: settings.allow,
        outputs: settings.outputs,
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
    const fingerprint = (0,_decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprintOf */ .a)({
        ...analysis.parts,
        ...source.parts,
        ...(0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_14__/* .settingParts */ .vK)(run, settings, (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_16__/* .inputOf */ .wg)(definition.own, 'key')),
        ...urls,
    });
    const subject = (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .subjectOf */ .et)(source.tree, fingerprint, (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_7__/* .selectionOf */ .Wm)(settings), runCommitOf(run, source, analysis));
    const warnings = [];
    const verdict = (await demand) ?? (await verdictOf(inquiry, traces, subject, warnings));
    return { verdict, subject, traces: traces.values, commitReader: analysis.commitReader, warnings };
}


/***/ }),

/***/ 23988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77886);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18247);



function readSettings(read = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false })) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoices */ .IJ)('allow', text('allow'), [
            'step-conditions',
            'artifacts',
            'side-effects',
            'unseen-clones',
        ]),
        force: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', ..._tracers_tracer_js__WEBPACK_IMPORTED_MODULE_2__/* .TRACER_NAMES */ .tD]),
    };
}


/***/ }),

/***/ 18247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   ZS: () => (/* binding */ gitLogsOf),
/* harmony export */   nK: () => (/* binding */ siteOutsideRunner),
/* harmony export */   tD: () => (/* binding */ TRACER_NAMES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const TRACER_NAMES = ['fanotify', 'inotify', 'atime', 'tree'];
const rootOf = (site) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(site.workspace, site.path);
const gitLogsOf = (site) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(site.scratch, 'git');
function siteOutsideRunner(workspace, temporary, programs) {
    return {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'tracer'),
        programs,
        repository: '',
        workspace,
        path: '',
        checkout: 'earlier',
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'steps'),
        owner: process.pid,
        jobStart: Date.now(),
        allow: [],
    };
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

/***/ 77886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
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

class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function itemsOf(text) {
    return linesOf(text)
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
