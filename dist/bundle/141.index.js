export const id = 141;
export const ids = [141];
export const modules = {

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
