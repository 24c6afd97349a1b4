export const id = 967;
export const ids = [967];
export const modules = {

/***/ 35967:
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
/* harmony import */ var _stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32953);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10402);
/* harmony import */ var _tracers_tracing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59896);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84434);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75830);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81145);










function recordedTree(session, { commit }) {
    return (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)({ commit, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(session.listingFile) });
}
async function beginRecording(session, state, recording, programs) {
    const resumed = { ...state, resumed: Date.now() };
    session.write(resumed);
    const readOnly = (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__/* .whyReadOnly */ .L)(recording.settings.store);
    if (readOnly) {
        (0,_log_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`This run is not being traced: ${readOnly}.`);
        return;
    }
    const { workspace, placement, settings } = recording;
    const site = {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(session.directory, 'tracer'),
        programs,
        repository: (0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .required */ .mw)('GITHUB_REPOSITORY'),
        workspace,
        path: placement.path,
        checkout: placement.checkout,
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_run_js__WEBPACK_IMPORTED_MODULE_8__/* .required */ .mw)('GITHUB_OUTPUT')),
        owner: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .setterOf */ .Zl)('GITHUB_OUTPUT'),
        jobStart: state.jobStart,
        allow: settings.allow,
    };
    const tracing = await (0,_tracers_tracing_js__WEBPACK_IMPORTED_MODULE_5__/* .startTracing */ .b)(settings.tracer, site, recordedTree(session, recording));
    session.write({ ...resumed, tracing });
    for (const [name, value] of Object.entries(tracing.variables))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .exportVariable */ .dN)(name, value);
    const tell = tracing.tracer === 'atime'
        ? _log_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv
        : (line) => {
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(line));
        };
    for (const refusal of tracing.refusals)
        tell(`Not using ${refusal}.`);
    (0,_log_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`Tracing with ${tracing.tracer}.`);
}


/***/ }),

/***/ 15948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ cacheIsReadOnly),
/* harmony export */   x: () => (/* binding */ cacheIsReadable)
/* harmony export */ });
/* harmony import */ var _node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65253);

function cacheIsReadOnly() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheWritable */ .J)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()) ? undefined : `this job's cache mode is "${(0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()}"`;
}
function cacheIsReadable() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheReadable */ .bv)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)());
}


/***/ }),

/***/ 32953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ whyReadOnly),
/* harmony export */   T: () => (/* binding */ readOnly)
/* harmony export */ });
/* harmony import */ var _cache_mode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15948);

const WRITING_EVENTS = [
    'push',
    'pull_request',
    'merge_group',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
];
function whyReadOnly(address) {
    if (!address)
        return (0,_cache_mode_js__WEBPACK_IMPORTED_MODULE_0__/* .cacheIsReadOnly */ .d)();
    const event = process.env.GITHUB_EVENT_NAME;
    return !event || WRITING_EVENTS.includes(event) ? undefined : `a ${event} run may only read a shared store`;
}
function readOnly(store) {
    return { ...store, update: () => Promise.resolve() };
}


/***/ }),

/***/ 51438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81260);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);




const PATIENCE = 15_000;
function findSudo() {
    const places = (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter).filter((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(directory));
    const sudo = places.map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, 'sudo')).find((file) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file));
    if (!sudo)
        throw new Error('it needs root, and there is no sudo');
    return sudo;
}
async function runProgram(command, { asRoot }) {
    const [program = '', ...args] = asRoot && process.getuid?.() !== 0 ? [findSudo(), '-n', ...command] : command;
    const quoted = `"${program.replaceAll('"', '\\"')}"`;
    const options = { silent: true, ignoreReturnCode: true, cwd: '/' };
    const result = await (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .until */ .TG)((0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .deadline */ .nl)(PATIENCE), () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .getExecOutput */ .H)(quoted, args, options));
    if (result.exitCode === 0)
        return result.stdout;
    throw new Error(result.stderr.trim().split('\n').at(-1) || `${program} ended with status ${result.exitCode}`);
}


/***/ }),

/***/ 6434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SX: () => (/* binding */ FILE_CLOCK_TICK),
/* harmony export */   TG: () => (/* binding */ until),
/* harmony export */   nl: () => (/* binding */ deadline)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);

function deadline(milliseconds) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    const seconds = Math.ceil(milliseconds / 1000);
    setTimeout(() => {
        controller.abort(new Error(`no answer within ${seconds} s`));
    }, milliseconds).unref();
    return controller.signal;
}
function until(signal, work) {
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const abort = () => {
            reject(signal.reason);
        };
        signal.addEventListener('abort', abort);
        work()
            .then(resolve, reject)
            .finally(() => {
            signal.removeEventListener('abort', abort);
        });
    });
}
const FILE_CLOCK_TICK = 16;


/***/ }),

/***/ 97351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ wasRead),
/* harmony export */   H_: () => (/* binding */ probeAccessTimes),
/* harmony export */   IJ: () => (/* binding */ UNSEEN_CLONES),
/* harmony export */   U2: () => (/* binding */ setAccessBack),
/* harmony export */   cJ: () => (/* binding */ isSetBack),
/* harmony export */   o5: () => (/* binding */ setBack)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58500);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6434);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(39253);







const UNSEEN_CLONES = 'unseen-clones';
const LONG_AGO = new Date('2000-01-01');
const CANARY_BYTES = 64 * 1024;
const WAYS_TO_COPY = [
    node_fs__WEBPACK_IMPORTED_MODULE_2__.copyFileSync,
    (from, to) => {
        if (process.platform === 'darwin')
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('/bin/cp', ['-c', from, to]);
        else
            (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.copyFileSync)(from, to, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.COPYFILE_FICLONE_FORCE);
    },
];
function wasRead(status) {
    return status.atimeMs > status.ctimeMs;
}
function setAccessBack(path, modifiedSeconds) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.utimesSync)(path, LONG_AGO, modifiedSeconds);
}
function setBack(path, status) {
    setAccessBack(path, Math.floor(status.mtimeMs / 1000));
}
function isSetBack(status) {
    return status.atimeMs === LONG_AGO.getTime();
}
async function readShows(canary) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .FILE_CLOCK_TICK */ .SX);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readFileSync)(canary);
    return wasRead((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
}
function copiesShow(canary) {
    const copy = `${canary}_copy`;
    return WAYS_TO_COPY.every((makeCopy) => {
        setBack(canary, (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
        try {
            makeCopy(canary, copy);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(copy).size === 0 || !isSetBack((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
        }
        catch {
            return true;
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(copy, { force: true });
        }
    });
}
async function probeAccessTimes(directory, allow) {
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .canaryName */ .mh)());
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.writeFileSync)(canary, (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomBytes)(CANARY_BYTES), { flag: 'wx' });
        const showOnNewFiles = process.platform !== 'win32' && (await readShows(canary));
        if (!showOnNewFiles) {
            setBack(canary, (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
            if (!(await readShows(canary)))
                throw new Error("the workspace's file system keeps no access times (is it mounted noatime?)");
        }
        const first = (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary).atimeMs;
        await readShows(canary);
        const keepFirstRead = (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary).atimeMs === first;
        if (!allow.includes(UNSEEN_CLONES) && !copiesShow(canary))
            throw new Error(`this file system can clone a file and leave its access time alone. If nothing copies a tracked file and then reads only the copy, set "allow" to ${UNSEEN_CLONES}`);
        return { showOnNewFiles, keepFirstRead };
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(canary, { force: true });
    }
}


/***/ }),

/***/ 58530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ fanotify)
/* harmony export */ });
/* harmony import */ var _helper_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72966);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39253);


const fanotify = {
    start: (site, tree) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_0__/* .startHelper */ .j)('fanotify', site, (0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePlan */ .El)((0,_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .planOf */ .XC)(site, tree), tree)),
    stop: (site, pid) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_0__/* .stopHelper */ .X)('fanotify', site, pid),
};


/***/ }),

/***/ 95157:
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

/***/ 16148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readGitLogs),
/* harmony export */   W: () => (/* binding */ gitLogVariables)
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
        .sort()
        .map((log) => readLog(directory, log, buffer));
    const marked = new Set(commands.filter((command) => command.byCheckoutAction).map((command) => command.leader));
    return commands.map((command) => ({ ...command, byCheckoutAction: marked.has(command.leader) }));
}


/***/ }),

/***/ 68747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ sentinelReader),
/* harmony export */   X: () => (/* binding */ armSentinel)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);
/* harmony import */ var _access_times_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97351);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95157);




const sentinelOf = (root) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD');
function armSentinel(root) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(sentinelOf(root));
    try {
        if (status)
            (0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .setAccessBack */ .U2)(sentinelOf(root), status.mtimeMs / 1000);
    }
    catch {
    }
}
function sentinelReader(root, checkout, gits, timeline, times) {
    if (checkout.isArchive)
        return undefined;
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(sentinelOf(root));
    if (!status || status.ctimeMs >= checkout.jobResumed || !((0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status) || (0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .wasRead */ .Gn)(status))) {
        return 'git, as far as the atime tracer can tell,';
    }
    if ((0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status))
        return undefined;
    const later = gits.filter((command) => command.began >= checkout.jobResumed);
    const cleanUp = later.find((command) => command.byCheckoutAction);
    if (times.keepFirstRead && cleanUp && status.atimeMs >= cleanUp.began)
        return undefined;
    const own = later.find((command) => !command.byCheckoutAction && command.worktree === root);
    return own ? `${(0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(own)} in ${timeline.labelAt(own.began)}` : timeline.labelAt(status.atimeMs);
}


/***/ }),

/***/ 72966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ stopHelper),
/* harmony export */   j: () => (/* binding */ startHelper)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10402);
/* harmony import */ var _system_sudo_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51438);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23648);
/* harmony import */ var _stream_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46414);







const DRAIN_MILLISECONDS = 5000;
const eventsOf = (source, site) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site.scratch, `${source}-events`);
async function startHelper(source, site, plan) {
    const program = (0,_program_js__WEBPACK_IMPORTED_MODULE_5__/* .helperProgram */ .p)(site.programs, () => site.scratch);
    const planFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site.scratch, 'plan');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(planFile, plan);
    const ids = [site.owner, process.getuid?.(), process.getgid?.()].map(String);
    const output = await (0,_system_sudo_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)([program, source, planFile, eventsOf(source, site), ...ids], {
        asRoot: source === 'fanotify',
    });
    const pid = Number(output);
    if (!(pid > 0))
        throw new Error('the helper did not start');
    return pid;
}
function hasEnded(stream) {
    const last = Buffer.alloc(_stream_js__WEBPACK_IMPORTED_MODULE_6__/* .EVENT_BYTES */ .r4);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(stream, last, 0, _stream_js__WEBPACK_IMPORTED_MODULE_6__/* .EVENT_BYTES */ .r4, Math.max(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(stream).size - _stream_js__WEBPACK_IMPORTED_MODULE_6__/* .EVENT_BYTES */ .r4));
    return (0,_stream_js__WEBPACK_IMPORTED_MODULE_6__/* .endsStream */ .VF)(last);
}
async function stopHelper(source, site, pid) {
    const events = eventsOf(source, site);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site.scratch, 'stop'), '');
        const stream = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(events, 'r');
        const limit = performance.now() + DRAIN_MILLISECONDS;
        while (!hasEnded(stream) && (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunning */ .W_)(pid, events) && performance.now() < limit)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(1);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(stream);
        return (0,_stream_js__WEBPACK_IMPORTED_MODULE_6__/* .readStream */ .bv)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(events));
    }
    finally {
        if ((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunning */ .W_)(pid, events))
            (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .kill */ .z7)(pid);
    }
}


/***/ }),

/***/ 28502:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ inotify),
/* harmony export */   d9: () => (/* binding */ limitIn),
/* harmony export */   ri: () => (/* binding */ watchesWanted),
/* harmony export */   xm: () => (/* binding */ WATCH_LIMITS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_sudo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51438);
/* harmony import */ var _helper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72966);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39253);




const WATCH_LIMITS = ['/proc/sys/user/max_inotify_watches', '/proc/sys/fs/inotify/max_user_watches'];
function limitIn(file) {
    try {
        return Number((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    }
    catch {
        return Infinity;
    }
}
const watchesWanted = ({ nodes }) => nodes.length * 2;
async function makeRoom(wanted) {
    for (const file of WATCH_LIMITS) {
        const limit = limitIn(file);
        if (limit >= wanted)
            continue;
        await (0,_system_sudo_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)(['/bin/sh', '-c', 'echo "$0" > "$1"', String(wanted), file], { asRoot: true }).catch(() => {
            throw new Error(`it needs fs.inotify.max_user_watches raised from ${limit} to ${wanted}`);
        });
    }
}
const inotify = {
    async start(site, tree) {
        const plan = (0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planOf */ .XC)(site, tree);
        await makeRoom(watchesWanted(plan));
        return (0,_helper_js__WEBPACK_IMPORTED_MODULE_2__/* .startHelper */ .j)('inotify', site, (0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePlan */ .El)(plan, tree));
    },
    stop: (site, pid) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_2__/* .stopHelper */ .X)('inotify', site, pid),
};


/***/ }),

/***/ 39253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ encodePlan),
/* harmony export */   XC: () => (/* binding */ planOf),
/* harmony export */   mh: () => (/* binding */ canaryName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38315);



const NO_PARENT = 0xffffffff;
function canaryName() {
    return `.diff-tracer-canary-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
}
function planOf(site, tree) {
    const nodes = [];
    const add = (parent, kind, name) => nodes.push({ parent, kind, name }) - 1;
    const workspace = add(NO_PARENT, 'd', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(site.workspace));
    add(workspace, 'k', canaryName());
    add(NO_PARENT, 'c', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(site.scratch));
    add(NO_PARENT, 'g', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)((0,_tracer_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLogsOf */ .ZS)(site)));
    add(NO_PARENT, 's', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(site.stepFiles));
    const root = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(site.path)
        .split('/')
        .reduce((parent, name) => (name ? add(parent, 'd', name) : parent), workspace);
    const directories = new Map();
    function parentOf(path) {
        const slash = path.lastIndexOf('/');
        if (slash < 0)
            return root;
        const directory = path.slice(0, slash);
        let node = directories.get(directory);
        if (node === undefined) {
            node = add(parentOf(directory), 'd', directory.slice(directory.lastIndexOf('/') + 1));
            directories.set(directory, node);
        }
        return node;
    }
    const parents = new Uint32Array(tree.entries.map((entry) => parentOf(entry.path)));
    const firstGitNode = add(root, 'd', '.git');
    add(firstGitNode, 'i', 'index');
    const objects = add(firstGitNode, 'd', 'objects');
    add(objects, 'o', 'pack');
    for (let byte = 0; byte < 256; byte++)
        add(objects, 'o', byte.toString(16).padStart(2, '0'));
    return { nodes, parents, firstGitNode };
}
function encodePlan({ nodes, parents }, { entries }) {
    const FIXED = 6;
    const size = nodes.reduce((sum, node) => sum + FIXED + node.name.length, 4) +
        entries.reduce((sum, entry) => sum + FIXED + entry.path.length, 0);
    const bytes = Buffer.alloc(size);
    let at = bytes.writeUInt32LE(nodes.length + entries.length);
    const write = (parent, kind, name) => {
        at = bytes.writeUInt32LE(parent, at);
        at += bytes.write(kind + name, at, 'latin1') + 1;
    };
    for (const { parent, kind, name } of nodes)
        write(parent, kind, name);
    entries.forEach(({ path }, position) => {
        write(parents[position] ?? 0, 'f', path.slice(path.lastIndexOf('/') + 1));
    });
    return bytes.subarray(0, at);
}


/***/ }),

/***/ 23648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ helperProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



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
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(copy, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(shipped), 0o700);
        return copy;
    }
}


/***/ }),

/***/ 46414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VF: () => (/* binding */ endsStream),
/* harmony export */   W1: () => (/* binding */ ACTOR),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   r4: () => (/* binding */ EVENT_BYTES)
/* harmony export */ });
const KINDS = ['file', 'store', 'moved', 'watched', 'step', 'git-begin', 'git-end', 'lost', 'end'];
const EVENT_BYTES = 16;
const ACTOR = { job: 0, notGit: 0xfffffffe, unknown: 0xffffffff };
function endsStream(lastBytes) {
    return (lastBytes.length === EVENT_BYTES && lastBytes.readBigUInt64LE(0) === BigInt(KINDS.indexOf('end') + 1));
}
function readStream(bytes) {
    const events = [];
    for (let at = 0; at + EVENT_BYTES <= bytes.length;) {
        const kind = KINDS[bytes.readUInt8(at) - 1];
        const end = at + EVENT_BYTES + bytes.readUInt8(at + 1);
        if (!kind || end > bytes.length)
            break;
        const name = end === at + EVENT_BYTES ? '' : bytes.toString('latin1', at + EVENT_BYTES, end);
        const value = bytes.readUInt32LE(at + 8) + bytes.readUInt32LE(at + 12) * 2 ** 32;
        if (kind === 'lost')
            return { complete: false, why: name };
        if (kind === 'end') {
            if (value === events.length && end === bytes.length)
                return { complete: true, events };
            break;
        }
        events.push({ kind, node: bytes.readUInt32LE(at + 4), value, name });
        at = end;
    }
    return { complete: false, why: 'the tracer ended early: it was killed, or the disk was full' };
}


/***/ }),

/***/ 59896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ startTracing),
  l: () => (/* binding */ stopTracing)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.compiled/decide/tree.js
var decide_tree = __webpack_require__(48544);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/tracers/access-times.js
var access_times = __webpack_require__(97351);
// EXTERNAL MODULE: ./.compiled/tracers/git/sentinel.js
var sentinel = __webpack_require__(68747);
// EXTERNAL MODULE: ./.compiled/tracers/tracer.js
var tracers_tracer = __webpack_require__(38315);
;// CONCATENATED MODULE: ./.compiled/tracers/atime.js













async function setTreeBack(root, tree) {
    const pass = () => {
        for (const entry of tree.entries.filter(decide_tree/* isRegularFile */.Ze)) {
            const file = (0,files/* onDisk */.FC)(root, entry.path);
            const status = (0,files/* statOf */._N)(file);
            if (status)
                (0,access_times/* setBack */.o5)(file, status);
        }
    };
    pass();
    if (!(0,checkout/* hasGit */.tG)(root))
        return;
    await (0,git/* git */.$)((0,external_node_path_.join)(root, '.git'), ['-C', root, '--work-tree=.', 'update-index', '-q', '--refresh']);
    pass();
}
async function startKeeper(site) {
    const keeper = (0,external_node_child_process_.spawn)(process.execPath, [(0,external_node_path_.join)(site.programs, 'keeper.js'), JSON.stringify(site)], {
        detached: true,
        stdio: ['ignore', 'pipe', 'ignore'],
        cwd: site.programs,
        windowsHide: true,
    });
    const ready = await Promise.race([
        (0,external_node_events_.once)(keeper.stdout, 'data').then(() => true),
        (0,external_node_events_.once)(keeper, 'exit').then(() => false),
    ]);
    if (!ready)
        throw new Error('its background process did not start');
    keeper.stdout.destroy();
    keeper.unref();
    return keeper.pid ?? 0;
}
const atime = {
    async start(site, tree) {
        const times = await (0,access_times/* probeAccessTimes */.H_)(site.workspace, site.allow);
        if (site.checkout !== 'earlier') {
            if (times.showOnNewFiles)
                return startKeeper(site);
            throw new Error('on this file system it needs this step to come right after checkout');
        }
        if (!times.showOnNewFiles)
            await setTreeBack((0,tracers_tracer/* rootOf */.I5)(site), tree);
        (0,sentinel/* armSentinel */.X)((0,tracers_tracer/* rootOf */.I5)(site));
        await (0,promises_.setTimeout)(time/* FILE_CLOCK_TICK */.SX);
        return 0;
    },
    stop(site) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(site.scratch, 'stop'), '');
        return Promise.resolve({ complete: true });
    },
};

// EXTERNAL MODULE: ./.compiled/tracers/fanotify.js
var fanotify = __webpack_require__(58530);
// EXTERNAL MODULE: ./.compiled/tracers/git/logs.js
var logs = __webpack_require__(16148);
// EXTERNAL MODULE: ./.compiled/tracers/inotify.js
var inotify = __webpack_require__(28502);
;// CONCATENATED MODULE: ./.compiled/tracers/tracing.js








const TRACERS = { fanotify: fanotify/* fanotify */.l, inotify: inotify/* inotify */.Dh, atime: atime };
async function startTracing(choice, site, tree) {
    const best = tracers_tracer/* TRACER_NAMES */.tD.filter((name) => process.platform === 'linux' || name === 'atime');
    (0,external_node_fs_.mkdirSync)((0,tracers_tracer/* gitLogsOf */.ZS)(site), { recursive: true });
    const refusals = [];
    for (const tracer of choice === 'auto' ? best : [choice]) {
        let pid;
        try {
            pid = await TRACERS[tracer].start(site, tree);
        }
        catch (error) {
            refusals.push(`${tracer}: ${(0,decide_text/* messageOf */.bD)(error)}`);
            continue;
        }
        const stamp = (0,external_node_path_.join)(site.scratch, 'started');
        (0,external_node_fs_.writeFileSync)(stamp, '');
        const start = { fileTime: (0,external_node_fs_.statSync)(stamp).mtimeMs, time: Date.now() + 1 };
        return { tracer, pid, site, start, variables: (0,logs/* gitLogVariables */.W)((0,tracers_tracer/* gitLogsOf */.ZS)(site)), refusals };
    }
    throw new Error(`no tracer works here (${refusals.join('; ')})`);
}
async function stopTracing({ tracer, site, pid }) {
    try {
        return await TRACERS[tracer].stop(site, pid);
    }
    catch (error) {
        return { complete: false, why: `the tracer could not be read: ${(0,decide_text/* messageOf */.bD)(error)}` };
    }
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

/***/ 65253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isCacheWritable),
/* harmony export */   U0: () => (/* binding */ getCacheServiceVersion),
/* harmony export */   VL: () => (/* binding */ getCacheServiceURL),
/* harmony export */   as: () => (/* binding */ getCacheMode),
/* harmony export */   bv: () => (/* binding */ isCacheReadable)
/* harmony export */ });
/* unused harmony export isGhes */
function isGhes() {
    const ghUrl = new URL(process.env['GITHUB_SERVER_URL'] || 'https://github.com');
    const hostname = ghUrl.hostname.trimEnd().toUpperCase();
    const isGitHubHost = hostname === 'GITHUB.COM';
    const isGheHost = hostname.endsWith('.GHE.COM');
    const isLocalHost = hostname.endsWith('.LOCALHOST');
    return !isGitHubHost && !isGheHost && !isLocalHost;
}
function getCacheServiceVersion() {
    // Cache service v2 is not supported on GHES. We will default to
    // cache service v1 even if the feature flag was enabled by user.
    if (isGhes())
        return 'v1';
    return process.env['ACTIONS_CACHE_SERVICE_V2'] ? 'v2' : 'v1';
}
// The cache-mode lattice: readable = {read, write}, writable = {write,
// write-only}, none = neither.
const KNOWN_CACHE_MODES = ['none', 'read', 'write', 'write-only'];
// The effective cache-mode exported by the runner, or '' when not set.
function getCacheMode() {
    return (process.env['ACTIONS_CACHE_MODE'] || '').trim().toLowerCase();
}
// Unset or unrecognized modes are permissive so behavior matches today.
function isCacheReadable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'read' || mode === 'write';
}
function isCacheWritable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'write' || mode === 'write-only';
}
function getCacheServiceURL() {
    const version = getCacheServiceVersion();
    // Based on the version of the cache service, we will determine which
    // URL to use.
    switch (version) {
        case 'v1':
            return (process.env['ACTIONS_CACHE_URL'] ||
                process.env['ACTIONS_RESULTS_URL'] ||
                '');
        case 'v2':
            return process.env['ACTIONS_RESULTS_URL'] || '';
        default:
            throw new Error(`Unsupported cache service version: ${version}`);
    }
}
//# sourceMappingURL=config.js.map

/***/ })

};
