export const id = 4969;
export const ids = [4969];
export const modules = {

/***/ 47350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   noFiles: () => (/* binding */ noFiles),
/* harmony export */   usageWithoutCheckout: () => (/* binding */ usageWithoutCheckout)
/* harmony export */ });
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2340);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84434);
/* harmony import */ var _workflow_hand_over_no_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6048);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18247);
/* harmony import */ var _usage_git_logs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94029);





function noFiles(definition, { workspace, commit }) {
    const [left] = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(workspace);
    const why = (0,_workflow_hand_over_no_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .whyNotDownloadsAlone */ .y)(definition, definition.steps.filter((step) => step !== definition.own)) ??
        (left && `the workspace has ${left} in it already`);
    if (why)
        return { reason: 'artifacts', detail: `the job has no checkout, and ${why}. Check the repository out` };
    const listing = { commit, bytes: Buffer.alloc(0) };
    return {
        listing,
        tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .treeOf */ .g)(listing),
        read: () => Promise.resolve(undefined),
        parts: { 'its checkout': null },
        isAbsent: true,
    };
}
function usageWithoutCheckout({ job, variables }, commit) {
    if (Object.keys(variables).length === 0)
        return { complete: false, why: 'what git did cannot be told while GIT_TRACE2_EVENT is set' };
    const signs = [job.repository.toLowerCase(), commit];
    const fetches = (0,_usage_git_logs_js__WEBPACK_IMPORTED_MODULE_4__/* .readGitLogs */ .Ss)((0,_tracers_tracer_js__WEBPACK_IMPORTED_MODULE_3__/* .gitLogsOf */ .ZS)(job)).some(({ args }) => args.some((word) => signs.some((sign) => word.toLowerCase().includes(sign))));
    return fetches
        ? {
            complete: false,
            why: 'the job has no checkout, yet git got at the repository. Check it out in a step',
        }
        : { complete: true, files: new Map() };
}


/***/ }),

/***/ 94029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ss: () => (/* binding */ readGitLogs),
/* harmony export */   Wo: () => (/* binding */ gitLogVariables),
/* harmony export */   p0: () => (/* binding */ isNote)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);




const AGENT = 'GIT_HTTP_USER_AGENT';
const CHECKOUT_AGENT = '(github-actions-checkout)';
const HEAD_BYTES = 32 * 1024;
function gitLogVariables(directory) {
    if (process.env.GIT_TRACE2_EVENT)
        return {};
    const logged = [process.env.GIT_TRACE2_ENV_VARS, AGENT].filter(Boolean).join(',');
    return { GIT_TRACE2_EVENT: directory, GIT_TRACE2_ENV_VARS: logged };
}
const isNote = (name) => /^(?:git|program)\./.test(name);
function eventsIn(file, buffer) {
    try {
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
        const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        const lines = buffer.toString('utf8', 0, size).match(/^\{"event":"(?:start|def_repo|def_param)".*\n/gm) ?? [];
        return lines.map((line) => JSON.parse(line));
    }
    catch {
        return [];
    }
}
function realPath(path) {
    try {
        return path ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : undefined;
    }
    catch {
        return undefined;
    }
}
function readLog(directory, log, buffer) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, log));
    const events = eventsIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, log), buffer);
    const first = (kind) => events.find((event) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(event, 'event') === kind);
    const argv = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(first('start'), 'argv');
    const [program = '', ...args] = Array.isArray(argv) ? argv.map(String) : [];
    const dashed = /(?:^|[/\\])git-([^/\\.]+)(?:\.exe)?$/.exec(program)?.[1];
    return {
        log,
        leader: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(first('start'), 'sid').split('/')[0] || log,
        args: dashed ? [dashed, ...args] : args,
        worktree: realPath((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(first('def_repo'), 'worktree')),
        began: status ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .bornAt */ .$A)(status) : 0,
        ended: status?.mtimeMs ?? 0,
        byCheckoutAction: events.some((event) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(event, 'param') === AGENT && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(event, 'value').includes(CHECKOUT_AGENT)),
    };
}
function readGitLogs(directory) {
    const buffer = Buffer.alloc(HEAD_BYTES);
    const commands = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(directory)
        .filter((name) => !isNote(name))
        .sort()
        .map((log) => readLog(directory, log, buffer));
    const marked = new Set(commands.filter((command) => command.byCheckoutAction).map((command) => command.leader));
    return commands.map((command) => ({ ...command, byCheckoutAction: marked.has(command.leader) }));
}


/***/ }),

/***/ 6048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ whyNotDownloadsAlone)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55937);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10530);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




const REACHES = /(?<![\w./-])(?:git|gh|svn)(?:\s|\+)|github(?:usercontent)?\.com|\bgithub:|\bgithub[._](?:sha|ref|head_ref|repository|server_url|api_url|token|event\.(?:after|repository|pull_request\.head))|\bsecrets\s*[.[)]|\bGH_TOKEN\b/i;
function whyNotDownloadsAlone({ workflow, job }, steps) {
    if (steps.some(_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .isCheckout */ .VI) || !steps.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .downloads */ ._X))
        return 'there is nothing to trace';
    const step = steps.find((one) => one.uses ? !(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .bystanderOf */ .yF)(one) : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([one.run, one.data.env]).some((text) => REACHES.test(text)));
    if (step)
        return `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(step)}" may get at the repository unseen`;
    const shared = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([(0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .inherited */ .Jq)(workflow), job.env, job.defaults, job.container, job.services]);
    const found = shared.map((text) => REACHES.exec(text)?.[0]).find(Boolean);
    return found && `its steps are given "${found.trim()}", with which they may get at the repository unseen`;
}


/***/ })

};
