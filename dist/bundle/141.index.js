export const id = 141;
export const ids = [141];
export const modules = {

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


/***/ })

};
