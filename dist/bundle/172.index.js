export const id = 172;
export const ids = [172];
export const modules = {

/***/ 72172:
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
/* harmony import */ var _report_advice_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38990);
/* harmony import */ var _stores_shared_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54238);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6434);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(84434);
/* harmony import */ var _workflow_checkouts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(50438);
/* harmony import */ var _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55911);
/* harmony import */ var _workflow_definition_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(10530);
/* harmony import */ var _workflow_expressions_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(7936);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(7680);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(35801);
/* harmony import */ var _basis_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(32122);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(61084);
/* harmony import */ var _occasion_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(41577);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(81145);
/* harmony import */ var _server_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(31560);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(73107);
/* harmony import */ var _weigh_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(71808);

























const NAMING_MILLISECONDS = 3000;
function early(work) {
    work.catch(() => undefined);
    return work;
}
function labelsOf({ steps, own }) {
    return steps.slice(steps.indexOf(own) + 1).map((step) => ({
        title: (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_23__/* .titleOf */ .Gg)(step),
        script: step.run ? (0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_14__/* .literalParts */ .u9)(step.run.trim()) : undefined,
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
        const before = await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_8__/* .until */ .TG)((0,_system_time_js__WEBPACK_IMPORTED_MODULE_8__/* .deadline */ .nl)(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
        return { ...verdict, changes: (0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .shapeChanges */ .jy)((0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_10__/* .treeOf */ .g)(before), subject.tree, subject.selection) };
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
async function conclude(request, run, contexts, signal) {
    const { stage, settings, session, jobStart } = request;
    const remotes = (0,_server_js__WEBPACK_IMPORTED_MODULE_20__/* .remotesOf */ .x)(run, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(session.directory, 'remotes'), signal);
    const remote = remotes(run.repository);
    const likelyNeeded = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_9__/* .checkedOutSince */ .Ez)(run.workspace, jobStart)
        ? undefined
        : early(remote.listing(run.commit));
    const inquiry = (0,_weigh_js__WEBPACK_IMPORTED_MODULE_22__/* .inquire */ .yv)(run, settings, signal);
    const demand = early((0,_occasion_js__WEBPACK_IMPORTED_MODULE_18__/* .demandOf */ .t)(settings.force, run, remote));
    const definition = (0,_workflow_definition_js__WEBPACK_IMPORTED_MODULE_13__/* .definitionOf */ .Fg)(await (0,_server_js__WEBPACK_IMPORTED_MODULE_20__/* .jobOnServer */ .a)(run, remotes), run.where);
    const placement = (0,_workflow_checkouts_js__WEBPACK_IMPORTED_MODULE_11__/* .placementOf */ .Q)(definition, run, contexts);
    if ('reason' in placement)
        return { verdict: placement };
    if (placement.checkout === 'earlier' && stage === 'pre')
        return undefined;
    const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
    const source = await (0,_source_js__WEBPACK_IMPORTED_MODULE_21__/* .sourceOf */ .v)(run, placement, server, jobStart);
    if ('reason' in source)
        return { verdict: source };
    const weighed = await (0,_weigh_js__WEBPACK_IMPORTED_MODULE_22__/* .weigh */ .vi)(inquiry, { definition, contexts, source, demand });
    if ('reason' in weighed)
        return { verdict: weighed };
    const { subject, commitReader } = weighed;
    const { scopes, workspace } = run;
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(workspace, placement.path);
    let verdict = await withShapeChanges(weighed.verdict, subject, remote);
    if (verdict.reason === 'unchanged' && settings.outputs.length > 0) {
        const { restoreJobOutputs } = await __webpack_require__.e(/* import() */ 610).then(__webpack_require__.bind(__webpack_require__, 36610));
        verdict =
            (await restoreJobOutputs(root, settings.outputs, verdict.trace, { ...inquiry, scopes })) ?? verdict;
    }
    const conclusion = {
        verdict,
        warnings: [...weighed.warnings, ...idleIncludes(settings, source.tree)],
        root,
    };
    if (verdict.reason === 'unchanged')
        return conclusion;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(session.listingFile, source.listing.bytes);
    const { fingerprint, tree } = subject;
    const recording = {
        settings,
        job: inquiry.job,
        name: (0,_identity_js__WEBPACK_IMPORTED_MODULE_17__/* .jobName */ .dZ)(definition, run),
        reshaped: (0,_report_advice_js__WEBPACK_IMPORTED_MODULE_6__/* .reshapedFolders */ .o5)(verdict),
        scopes,
        fingerprint,
        commit: tree.commit,
        workspace,
        placement,
        commitReader,
    };
    return {
        ...conclusion,
        recording: { ...recording, labels: labelsOf(definition), pull: pullToCarry(run, settings) },
    };
}
async function assess(request) {
    const { settings, session } = request;
    if (request.stage === 'pre' && settings.outputs.length > 0)
        return undefined;
    const run = (0,_run_js__WEBPACK_IMPORTED_MODULE_19__/* .readRunContext */ .$p)();
    const contexts = new _workflow_contexts_js__WEBPACK_IMPORTED_MODULE_12__/* .Contexts */ .x(run);
    const finished = new AbortController();
    const signal = AbortSignal.any([finished.signal, (0,_system_time_js__WEBPACK_IMPORTED_MODULE_8__/* .deadline */ .nl)(request.milliseconds)]);
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, signal);
    const conclusion = await conclude(request, run, contexts, signal).catch((error) => ({
        verdict: (0,_weigh_js__WEBPACK_IMPORTED_MODULE_22__/* .troubleOf */ .LH)(error),
    }));
    finished.abort();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(session.directory, 'remotes'), { recursive: true, force: true });
    }
    catch {
    }
    return (conclusion && {
        announcement: (0,_announce_js__WEBPACK_IMPORTED_MODULE_15__/* .announcementOf */ .r)(conclusion.verdict, conclusion.warnings),
        recording: conclusion.recording,
        basis: (0,_basis_js__WEBPACK_IMPORTED_MODULE_16__/* .basisOf */ .g)(settings, [...settings.env, ...contexts.consulted, ...(settings.store ? _stores_shared_js__WEBPACK_IMPORTED_MODULE_7__/* .STORE_VARIABLES */ .A : [])], conclusion.root),
    });
}


/***/ })

};
