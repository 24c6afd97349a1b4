export const id = 5577;
export const ids = [5577];
export const modules = {

/***/ 95712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ findAct),
/* harmony export */   u: () => (/* binding */ actJobStart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10402);





const START_MILLISECONDS = 50;
function isAct() {
    const { GITHUB_OUTPUT = '', GITEA_ACTIONS, FORGEJO_ACTIONS } = process.env;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(GITHUB_OUTPUT) === 'outputcmd.txt' && !GITEA_ACTIONS && !FORGEJO_ACTIONS;
}
function configuredArguments(started) {
    const settings = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.config'), 'act', 'actrc');
    return [settings, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.actrc'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(started, '.actrc')]
        .filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file))
        .flatMap((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').split(/\r?\n/))
        .filter((line) => line.trim().startsWith('-'))
        .flatMap((line) => /^(\S+)\s+(.*)$/.exec(line.trim())?.slice(1) ?? line.trim());
}
function valueOf(args, short, long) {
    const flag = new RegExp(`^(?:-[a-z]*${short}=?|--${long}(?:=|$))(.*)$`, 's');
    return args
        .flatMap((word, at) => {
        const attached = flag.exec(word)?.[1];
        return attached === undefined ? [] : attached || (args[at + 1] ?? '');
    })
        .at(-1);
}
function findAct() {
    if (!isAct())
        return undefined;
    const pid = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .setterOf */ .Zl)('GITHUB_OUTPUT');
    const [program = '', ...typed] = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentsOf */ .aX)(pid);
    if (!/act/.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(program)))
        return { copies: true };
    const started = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(`/proc/${pid}/cwd`);
    const args = [...configuredArguments(started), ...typed];
    const directory = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(started, valueOf(args, 'C', 'directory') ?? '');
    const workflows = valueOf(args, 'W', 'workflows');
    const real = args.findLast((word) => word.startsWith('--no-skip-checkout'));
    return {
        directory,
        started: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(pid) + START_MILLISECONDS,
        workflows: workflows && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, workflows),
        copies: real === undefined || /=(?:f|0)/i.test(real),
    };
}
function actJobStart() {
    const status = isAct() ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(process.env.GITHUB_EVENT_PATH ?? '') : undefined;
    return status && status.ctimeMs;
}


/***/ }),

/***/ 31914:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ addToSummary),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   yz: () => (/* binding */ alarm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);



function say(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
let warned = false;
function warn(line) {
    if (warned || _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getState */ .Gu('warned')) {
        say(line);
        return;
    }
    warned = true;
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
    try {
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .saveState */ .LZ('warned', 'true');
    }
    catch {
    }
}
function alarm(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
function addToSummary(html) {
    try {
        const file = process.env.GITHUB_STEP_SUMMARY;
        if (file)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, `${html}\n`);
    }
    catch {
    }
}


/***/ }),

/***/ 89999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sm: () => (/* binding */ runNumbers),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   WB: () => (/* binding */ jobStatus),
/* harmony export */   hO: () => (/* binding */ readWorkflowRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);
/* harmony import */ var _act_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95712);





function context(input) {
    return JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)(input) || 'null');
}
function jobStatus() {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context('job-context'), 'status');
}
function runNumbers() {
    const number = (name) => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
    return {
        id: number('GITHUB_RUN_ID'),
        number: number('GITHUB_RUN_NUMBER'),
        attempt: number('GITHUB_RUN_ATTEMPT'),
        check: Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context('job-context'), 'check_run_id')) || undefined,
    };
}
function runUrl({ id, attempt }) {
    const url = `${(0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SERVER_URL')}/${(0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY')}/actions/runs/${id}`;
    return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}
function workflowFile(reference, commit) {
    const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
    if (!repository || !path || !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isObjectId */ .TS)(commit))
        throw new Error(`the runner named no usable workflow file (${reference})`);
    return { repository, path, commit };
}
function workflowFiles() {
    const job = context('job-context');
    const defining = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(job, 'workflow_ref');
    const started = process.env.GITHUB_WORKFLOW_REF;
    return {
        startedFile: started
            ? workflowFile(started, process.env.GITHUB_WORKFLOW_SHA || (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'))
            : {
                repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
                path: '',
                commit: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'),
            },
        isFileSearched: !started,
        definingFile: defining ? workflowFile(defining, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(job, 'workflow_sha')) : undefined,
    };
}
function readWorkflowRun() {
    const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_EVENT_PATH'), 'utf8'));
    const ref = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REF');
    const act = (0,_act_js__WEBPACK_IMPORTED_MODULE_3__/* .findAct */ .b)();
    const main = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(event, 'repository', 'default_branch');
    const branches = [process.env.GITHUB_BASE_REF, ...(act && !main ? ['main', 'master'] : [main])];
    const matrix = context('matrix-context');
    return {
        variables: process.env,
        event,
        matrix: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(matrix) && Object.keys(matrix).length === 0 ? null : matrix,
        act,
        strategy: context('strategy-context'),
        repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
        commit: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'),
        ref,
        eventName: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_EVENT_NAME'),
        workspace: node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE')),
        serverUrl: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SERVER_URL'),
        apiUrl: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_API_URL'),
        token: (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)('token'),
        numbers: runNumbers(),
        ...workflowFiles(),
        jobId: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_JOB'),
        stepName: process.env.GITHUB_ACTION ?? '',
        action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
        scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
    };
}


/***/ }),

/***/ 84676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   oh: () => (/* binding */ mappingAt),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function dig(value, ...keys) {
    return keys.reduce((at, key) => (isMapping(at) && Object.hasOwn(at, key) ? at[key] : undefined), value);
}
function mappingAt(value, ...keys) {
    const found = dig(value, ...keys);
    return isMapping(found) ? found : {};
}
function textAt(value, ...keys) {
    const found = dig(value, ...keys);
    return typeof found === 'string' || typeof found === 'number' || typeof found === 'boolean'
        ? String(found)
        : '';
}
function isObjectId(value) {
    return typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(value);
}
function without(mapping, keys) {
    return Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
}
function textsIn(value) {
    if (typeof value === 'string')
        return [value];
    if (Array.isArray(value))
        return value.flatMap(textsIn);
    return isMapping(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}
function sameName(a, b) {
    return a?.toLowerCase() === b?.toLowerCase();
}


/***/ }),

/***/ 12829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ MOST_READERS),
/* harmony export */   C8: () => (/* binding */ fileChanges),
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   OE: () => (/* binding */ ALWAYS_USED),
/* harmony export */   Pi: () => (/* binding */ readerAt),
/* harmony export */   QX: () => (/* binding */ jobAtCommit),
/* harmony export */   fC: () => (/* binding */ traceOf),
/* harmony export */   hx: () => (/* binding */ describeJob),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   oF: () => (/* binding */ UNWATCHED),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48544);

const OUTCOMES = ['passed', 'failed', 'flaky'];
const MOST_READERS = 254;
const ALWAYS_USED = 'always counted as used';
const UNWATCHED = 'counted as used by the tree tracer, which watches nothing';
function describeJob(name, { include, ignore, maxAge }) {
    return { name: name.slice(0, 200), include, ignore, maxAge };
}
function jobAtCommit(tree, fingerprint, selection, runCommit = { id: tree.commit, isTraced: true }) {
    return { tree, fingerprint, selection, runCommit, shape: (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeDigest */ .gI)(tree, selection) };
}
const hintOf = (entry) => Number.parseInt(entry.id.slice(0, 4), 16);
const contentOf = (entries) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .digestEntries */ .Np)(entries, (entry) => entry.id);
function traceOf(current, usage, outcome, run) {
    const { tree, selection, runCommit } = current;
    const gitReader = selection.ignoresGit ? undefined : usage.gitReader;
    const isTied = runCommit.id !== tree.commit && (!runCommit.isTraced || gitReader !== undefined);
    const used = [];
    const readers = [];
    const numbers = new Map();
    tree.entries.forEach((entry, position) => {
        const seen = usage.files.get(position);
        if (seen === undefined ? !selection.includes(entry.path) : selection.ignores(entry.path))
            return;
        let reader = seen ?? ALWAYS_USED;
        if (!numbers.has(reader) && numbers.size >= MOST_READERS - 1)
            reader = 'read by a later step';
        if (!numbers.has(reader))
            numbers.set(reader, numbers.size);
        used.push(entry);
        readers.push(numbers.get(reader) ?? 0);
    });
    return {
        outcome,
        fingerprint: current.fingerprint,
        commit: tree.commit,
        run,
        shape: current.shape,
        content: contentOf(used),
        ...(gitReader !== undefined && { gitReader }),
        ...(isTied && { runCommit: runCommit.id }),
        readerNames: [...numbers.keys()],
        paths: used.map((entry) => entry.path),
        hints: new Uint16Array(used.map(hintOf)),
        readers: new Uint8Array(readers),
    };
}
function sameContent(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAt */ .ws)(tree.entries, trace.paths);
    const hinted = (entry, at) => entry !== undefined && hintOf(entry) === trace.hints[at];
    return entries.every(hinted) && contentOf(entries) === trace.content;
}
function fitsRunCommit(trace, { runCommit }) {
    const mayDiffer = runCommit.isTraced && trace.runCommit === undefined && trace.gitReader === undefined;
    return mayDiffer || (trace.runCommit ?? trace.commit) === runCommit.id;
}
function holds(trace, current) {
    return (trace.fingerprint.digest === current.fingerprint.digest &&
        trace.shape === current.shape &&
        (trace.gitReader === undefined || trace.commit === current.tree.commit) &&
        fitsRunCommit(trace, current) &&
        sameContent(trace, current.tree));
}
function readerAt(trace, at) {
    return trace.readerNames[trace.readers[at] ?? 0] ?? '';
}
function fileChanges(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAt */ .ws)(tree.entries, trace.paths);
    const changes = [];
    trace.paths.forEach((path, at) => {
        const entry = entries[at];
        if (entry && hintOf(entry) === trace.hints[at])
            return;
        changes.push({ path, how: entry ? 'changed' : 'deleted', reader: readerAt(trace, at) });
    });
    return changes;
}


/***/ }),

/***/ 5720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: () => (/* binding */ selectionOf),
/* harmony export */   jN: () => (/* binding */ matcher),
/* harmony export */   k9: () => (/* binding */ literalStart)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


const STEERS_CHECKOUT = /(?:^|\/)\.gitattributes$|^\.gitmodules$|^\.lfsconfig$/;
function literalStart(glob) {
    return /^[^*?[{(\\!+@]*/.exec(glob)?.[0] ?? '';
}
function matcher(globs) {
    const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' };
    const tests = globs.map((glob) => {
        const literal = (path) => path === glob || path.startsWith(`${glob}/`);
        if (!/[*?[{(\\]/.test(glob))
            return literal;
        const start = literalStart(glob);
        const [needle = ''] = /[[{(\\]/.test(glob) ? [] : glob.split(/[*?/]/).sort((a, b) => b.length - a.length);
        const patterns = [glob, `${glob}/**`].map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, options));
        return (path) => path.startsWith(start) &&
            path.includes(needle) &&
            (literal(path) || patterns.some((one) => one.match(path)));
    });
    return (path) => tests.some((test) => test(path));
}
function selectionOf({ include, ignore }) {
    const included = matcher(include);
    const ignored = matcher(ignore);
    const includes = (path) => STEERS_CHECKOUT.test(path) || (include.length > 0 && included((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)));
    return {
        includes,
        ignores: (path) => ignore.length > 0 && ignored((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)) && !includes(path),
        ignoresGit: ignore.includes('.git/**') || ignore.includes('.git'),
    };
}


/***/ }),

/***/ 47167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   xe: () => (/* binding */ toBytePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const NON_ASCII = /[\u0080-\uffff]/;
function isAscii(text) {
    return !NON_ASCII.test(text);
}
function toBytePath(text) {
    return (isAscii(text) ? text : Buffer.from(text).toString('latin1'));
}
function hex(character) {
    const code = character.codePointAt(0) ?? 0;
    return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}
function pathText(path) {
    if (isAscii(path))
        return path;
    return path.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
        const bytes = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : run.replace(/./g, hex);
    });
}
function printable(text) {
    return text
        .replaceAll('\n', '\\n')
        .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, hex)
        .replace(/^(\s*):(?=:)/, '$1\\x3a');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}


/***/ }),

/***/ 48544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Np: () => (/* binding */ digestEntries),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   gI: () => (/* binding */ shapeDigest),
/* harmony export */   jy: () => (/* binding */ shapeChanges),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

const EMPTY_SHA1 = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const EMPTY_SHA256 = '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813';
function isRegularFile(entry) {
    return entry.mode.startsWith('100');
}
function outline(entry) {
    const shown = !isRegularFile(entry) || entry.id === EMPTY_SHA1 || entry.id === EMPTY_SHA256;
    return shown ? entry.mode + entry.id : entry.mode;
}
function digestEntries(entries, describe) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    let piece = '';
    for (const entry of entries) {
        piece += `${entry.path}\0${describe(entry)}\0`;
        if (piece.length > 16_384) {
            hash.update(piece, 'latin1');
            piece = '';
        }
    }
    return hash.update(piece, 'latin1').digest('hex');
}
function shapeEntries(tree, selection) {
    return tree.entries.filter((entry) => !selection.ignores(entry.path));
}
function shapeDigest(tree, selection) {
    return digestEntries(shapeEntries(tree, selection), outline);
}
function entriesAt(entries, paths) {
    let at = 0;
    return paths.map((path) => {
        let entry = entries[at];
        while (entry && entry.path !== path && entry.path < path)
            entry = entries[++at];
        if (entry?.path !== path)
            return undefined;
        at++;
        return entry;
    });
}
function shapeChanges(before, after, selection) {
    const old = new Map(shapeEntries(before, selection).map((entry) => [entry.path, entry]));
    const changes = [];
    for (const entry of shapeEntries(after, selection)) {
        const was = old.get(entry.path);
        if (!was)
            changes.push({ path: entry.path, how: 'added' });
        else if (outline(was) !== outline(entry))
            changes.push({ path: entry.path, how: 'altered' });
        old.delete(entry.path);
    }
    for (const path of old.keys())
        changes.push({ path, how: 'deleted' });
    return changes;
}


/***/ }),

/***/ 54584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Rj: () => (/* binding */ ignoredReading),
/* harmony export */   Tn: () => (/* binding */ untouchedFolders),
/* harmony export */   _3: () => (/* binding */ TREE_ADVICE),
/* harmony export */   o5: () => (/* binding */ reshapedFolders),
/* harmony export */   xw: () => (/* binding */ broadReading)
/* harmony export */ });
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74637);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52401);




const BROAD = { files: 20, share: 0.9 };
const MOST_RESHAPED = 1000;
const MOST_FOLDERS = 5;
const PLAIN_FOLDER = /^[\p{L}\p{N}_.][\p{L}\p{N}_./@+-]*$/u;
const TREE_ADVICE = 'Nothing watches the job, so every tracked file counts as used. To skip more, add what it never reads to "ignore", or run it where a tracer works: on Linux, or right after checkout on a file system with access times. "diff-tracer doctor" tries them all.';
function usesOf(trace) {
    const uses = trace.readerNames.map((reader) => ({ reader, paths: [] }));
    trace.paths.forEach((path, at) => uses[trace.readers[at] ?? 0]?.paths.push(path));
    return uses.filter(({ paths }) => paths.length > 0).sort((a, b) => b.paths.length - a.paths.length);
}
function broadReading(trace, files) {
    if (trace.readerNames.includes(_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .UNWATCHED */ .oF))
        return TREE_ADVICE;
    if (files < BROAD.files || trace.paths.length < files * BROAD.share)
        return undefined;
    const [widest] = usesOf(trace);
    if (!widest || !/^(?:read|written|moved|checked)\b/.test(widest.reader))
        return undefined;
    return `The job used ${(0,_job_js__WEBPACK_IMPORTED_MODULE_3__/* .percent */ .KN)(trace.paths.length, files)} of the repository, so nearly every commit runs it: ${widest.paths.length} files were ${widest.reader}. Formatters, spell checkers, packagers and a wide hashFiles() do that. Narrow that step, or give it a job of its own.`;
}
function reshapedFolders(verdict) {
    if (verdict.reason !== 'tree-changed')
        return [];
    const folders = new Set(verdict.changes.map(({ path }) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(path)));
    return folders.size > MOST_RESHAPED ? [] : [...folders];
}
function untouchedFolders(reshaped, trace) {
    if (reshaped.length === 0 || trace.outcome !== 'passed' || trace.gitReader !== undefined)
        return undefined;
    const touched = new Set(['']);
    trace.paths.forEach((path, at) => {
        if ((0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at) === _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .ALWAYS_USED */ .OE)
            return;
        for (let folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(path); !touched.has(folder); folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(folder))
            touched.add(folder);
    });
    if (reshaped.some((folder) => touched.has(folder)))
        return undefined;
    const widest = (folder) => touched.has((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(folder)) ? folder : widest((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(folder));
    const folders = [...new Set(reshaped.map(widest))].sort().map(_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF);
    return folders.length <= MOST_FOLDERS && folders.every((one) => PLAIN_FOLDER.test(one))
        ? folders
        : undefined;
}
function ignoredReading(usage, { tree, selection }) {
    const [first, ...others] = tree.entries.flatMap(({ path }, position) => {
        const reader = usage.files.get(position);
        return reader?.startsWith('read ') && selection.ignores(path) ? `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)} was ${reader}` : [];
    });
    const more = others.length > 0 ? `, as it does ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(others.length, 'more file')} that the job read` : '';
    return first && `${first}, but "ignore" covers it${more}. A change there will not run the job.`;
}


/***/ }),

/***/ 29496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ duration)
/* harmony export */ });
function duration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (milliseconds < 9500)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}


/***/ }),

/***/ 52401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   Yz: () => (/* binding */ mostFirst),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   pT: () => (/* binding */ gitAdvice)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

const SHAPE_WORDS = {
    added: 'was added',
    deleted: 'was deleted',
    altered: 'changed its mode, target or emptiness',
};
function changesOf(verdict) {
    if (verdict.reason === 'files-changed') {
        return verdict.changes.map(({ path, how, reader }) => ({
            path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path),
            what: how === 'changed' ? 'changed' : 'was deleted or renamed',
            reader,
        }));
    }
    if (verdict.reason !== 'tree-changed')
        return [];
    return verdict.changes.map(({ path, how }) => ({ path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path), what: SHAPE_WORDS[how] }));
}
function percent(part, whole) {
    return `${whole > 0 ? Math.round((100 * part) / whole) : 0}%`;
}
function mostFirst(names) {
    const counts = new Map();
    for (const name of names)
        counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
}
function gitAdvice(reader) {
    return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
}
function evidence(trace) {
    const files = trace.paths.length === 1 ? 'the one file' : `all ${trace.paths.length} files`;
    return `run ${trace.run.number} passed at ${trace.commit.slice(0, 7)}, and ${files} that it used ${trace.paths.length === 1 ? 'is' : 'are'} unchanged`;
}
function explain(verdict) {
    if ('detail' in verdict)
        return verdict.detail;
    if (verdict.reason === 'no-trace')
        return 'there is no trace of this job yet';
    const run = `run ${verdict.trace.run.number}`;
    const [first, ...others] = changesOf(verdict);
    const more = others.length > 0 ? `, with ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'more file')}` : '';
    switch (verdict.reason) {
        case 'unchanged':
            return evidence(verdict.trace);
        case 'audit':
            return `"audit" is on. Otherwise the job would be skipped: ${evidence(verdict.trace)}`;
        case 'files-changed':
            return first
                ? `${first.path} ${first.what} since ${run} (${first.reader ?? ''})${more}`
                : `a file that the job used changed since ${run}`;
        case 'tree-changed':
            return `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`;
        case 'git-read':
            return `in ${run}, ${gitAdvice(verdict.trace.gitReader ?? 'a step')}`;
        case 'job-changed':
            return `${verdict.parts.slice(0, 3).join(' and ') || 'the job'} changed since ${run}`;
        case 'expired':
            return `nothing has changed since ${run}, but its trace is older than "max-age"`;
        case 'flaky':
            return `the job is flaky: it has both passed (${run}) and failed on these same files. It runs until one of them changes`;
    }
}
function verdictLine(verdict) {
    return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${explain(verdict)}.`;
}


/***/ }),

/***/ 51346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   QX: () => (/* binding */ passSummary),
/* harmony export */   k6: () => (/* binding */ verdictSummary)
/* harmony export */ });
/* unused harmony export html */
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54584);
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29496);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52401);




const MOST_ROWS = 50;
const MOST_PLACES = 4;
function html(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function paragraph(text) {
    return `<p>${html(text)}</p>\n`;
}
function table(headings, rows, cellsOf) {
    if (rows.length === 0)
        return '';
    const line = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>\n`;
    const shown = rows.slice(0, MOST_ROWS).map((row) => line('td', cellsOf(row)));
    const rest = rows.length > MOST_ROWS ? paragraph(`And ${rows.length - MOST_ROWS} more.`) : '';
    return `<table>\n${line('th', headings)}${shown.join('')}</table>\n${rest}`;
}
const code = (text) => `<code>${html(text)}</code>`;
function changeTable(verdict) {
    return table(['File', 'Change', 'Use'], (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(verdict), ({ path, what, reader = '' }) => [
        code(path),
        what,
        html(reader),
    ]);
}
function placesOf(paths) {
    const places = (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .mostFirst */ .Yz)(paths.map((path) => path.slice(0, path.indexOf('/') + 1) || path));
    const shown = places
        .slice(0, MOST_PLACES)
        .map(([place, files]) => code((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(place)) + (place.endsWith('/') ? ` (${files})` : ''));
    return shown.join(', ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}
function useTable(trace) {
    return table(['First use', 'Files', 'Where'], (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .usesOf */ .MZ)(trace), ({ reader, paths }) => [
        html(reader),
        `${paths.length}`,
        placesOf(paths),
    ]);
}
function verdictSummary(verdict, runUrl) {
    const skipped = verdict.reason === 'unchanged';
    const opening = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictLine */ .MT)(verdict))}`;
    if (!('trace' in verdict))
        return opening;
    const { run, commit } = verdict.trace;
    const link = `<a href="${html(runUrl)}">run ${run.number}</a> at ${commit.slice(0, 7)}`;
    if (!skipped && verdict.reason !== 'audit')
        return `${opening}<p>Compared with ${link}.</p>\n${changeTable(verdict)}`;
    const saving = `<b>${skipped ? 'Time saved' : 'A skip would have saved'}: about ${(0,_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p)(run.duration)}.</b>`;
    return `${opening}<p>${saving} Evidence: ${link}, which took that long.</p>\n${skipped ? useTable(verdict.trace) : ''}`;
}
function ignoreAdvice({ trace, ignore, reshaped }) {
    const folders = (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .untouchedFolders */ .Tn)(reshaped, trace);
    if (!folders)
        return '';
    const lines = ['ignore: |', ...[...ignore, ...folders].map((glob) => `  ${glob}`)];
    const advice = `This run came only from files added or deleted in ${folders.join(', ')}, where the job opened none. If it does not list or look for files there either, this in the step's "with" skips such commits. Nothing there will count any more, even if the job comes to read it:`;
    return `${paragraph(advice)}<pre>${lines.map(html).join('\n')}</pre>\n`;
}
function passSummary(pass) {
    const { trace, usage, current } = pass;
    const sentences = [(0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .broadReading */ .xw)(trace, current.tree.entries.length), (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredReading */ .Rj)(usage, current)];
    const advice = ignoreAdvice(pass) + sentences.map((one) => (one ? paragraph(one) : '')).join('');
    return useTable(trace) + (advice && `<h4>Advice</h4>\n${advice}`);
}


/***/ }),

/***/ 2340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ bornAt),
/* harmony export */   De: () => (/* binding */ temporaryDirectory),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   mh: () => (/* binding */ canaryName),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);





function onDisk(root, path) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAscii */ .ER)(path)
        ? `${root}/${path}`
        : Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function namesIn(directory) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(directory);
    }
    catch {
        return [];
    }
}
function bornAt(status) {
    return status.birthtimeMs > 0 ? Math.min(status.birthtimeMs, status.atimeMs) : status.atimeMs;
}
function within(parent, path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(parent, path));
    return inside.split(node_path__WEBPACK_IMPORTED_MODULE_3__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(inside) ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_3__.sep, '/');
}
function readJson(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file, 'utf8'));
    }
    catch {
        return undefined;
    }
}
function temporaryDirectory() {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'diff-tracer-')));
    }
    catch (error) {
        throw new Error(`No folder can be made in ${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()}. Set TMPDIR to one that you can write to.`, {
            cause: error,
        });
    }
}
function writeWhole(file, content, mode = 0o666) {
    const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, file);
}
function canaryName() {
    return `.diff-tracer-canary-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
}
function realPathOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 10402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   Zl: () => (/* binding */ setterOf),
/* harmony export */   aX: () => (/* binding */ argumentsOf),
/* harmony export */   cf: () => (/* binding */ requiredVariable),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   z7: () => (/* binding */ kill)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);


function procFile(pid, name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/${pid}/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function isRunning(pid, argument) {
    return procFile(pid, 'cmdline')?.includes(argument) ?? false;
}
function argumentsOf(pid) {
    return procFile(pid, 'cmdline')?.split('\0').slice(0, -1) ?? [];
}
function startOf(pid) {
    const hundredths = Number(procFile(pid, 'stat')
        ?.replace(/^.*\) /s, '')
        .split(' ')[19] ?? 0);
    return Date.now() - (0,node_os__WEBPACK_IMPORTED_MODULE_1__.uptime)() * 1000 + hundredths * 10;
}
function exists(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
function kill(pid, signal = 'SIGKILL') {
    try {
        process.kill(pid, signal);
    }
    catch {
    }
}
function setterOf(variable) {
    const setting = `${variable}=${process.env[variable] ?? ''}\0`;
    let pid = process.ppid;
    while (pid > 1) {
        const environment = procFile(pid, 'environ');
        if (environment === undefined)
            return 0;
        if (!environment.includes(setting))
            return pid;
        pid = Number(/^PPid:\s*(\d+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? 0);
    }
    return 0;
}
function isPending(pid, signal) {
    const mask = /^ShdPnd:\s*(\w+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? '0';
    return ((BigInt(`0x${mask}`) >> BigInt(signal - 1)) & 1n) === 1n;
}
function requiredVariable(name) {
    const value = process.env[name];
    if (!value)
        throw new Error(`the runner did not set ${name}`);
    return value;
}


/***/ }),

/***/ 74637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Rs: () => (/* binding */ childrenIn),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   mz: () => (/* binding */ filesUnder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);




const childPath = (directory, name) => (directory ? `${directory}/${name}` : name);
const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
function childOf(entry) {
    return {
        name: entry.name.toString('latin1'),
        type: entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : 'f',
    };
}
function childrenIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(Buffer.from(folder), { withFileTypes: true, encoding: 'buffer' }).map(childOf);
    }
    catch {
        return undefined;
    }
}
function childrenOf(root, directory) {
    return childrenIn((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, directory));
}
function* walk(root, directory, enters) {
    for (const { name, type } of childrenOf(root, directory) ?? []) {
        const path = childPath(directory, name);
        if (name === '.git')
            continue;
        yield { path, type };
        if (type === 'd' && enters(path))
            yield* walk(root, path, enters);
    }
}
function filesUnder(root, glob, inspect) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)([glob]);
    const start = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .literalStart */ .k9)(glob);
    const enters = (path) => start.startsWith(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`) || `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`.startsWith(start);
    return [...walk(root, '', enters)].flatMap(({ path, type }) => {
        if (!matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)))
            return [];
        if (type === 'd')
            inspect?.(path);
        return type === 'd' ? [] : path;
    });
}


/***/ })

};
