export const id = 410;
export const ids = [410];
export const modules = {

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
            throw new Error(`this file system can clone or copy a file and leave its access time alone. If nothing copies a tracked file and then reads only the copy, set "allow" to ${UNSEEN_CLONES}`);
        return { showOnNewFiles, keepFirstRead };
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(canary, { force: true });
    }
}


/***/ }),

/***/ 26127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ runPlainly)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);
/* harmony import */ var _sighting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72088);




function runPlainly({ directory, command, environment, stdio, grouped }) {
    const [program = '', ...args] = command;
    const detached = grouped && process.platform !== 'win32';
    const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0__(program, args, { cwd: directory, env: environment, stdio: [...stdio], detached });
    const ended = new Promise((resolve) => {
        child.on('error', (error) => {
            process.stderr.write(`diff-tracer: the command cannot be run: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))}\n`);
            resolve({ code: error.code === 'ENOENT' ? 127 : 126 });
        });
        child.on('exit', (code, signal) => {
            resolve(signal ? (0,_sighting_js__WEBPACK_IMPORTED_MODULE_3__/* .exitOn */ .sv)(signal) : { code: code ?? 1 });
        });
    });
    return {
        ended,
        kill(signal) {
            if (child.pid !== undefined)
                (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .kill */ .z7)(detached ? -child.pid : child.pid, signal);
        },
    };
}


/***/ }),

/***/ 53410:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runWatchingWorkspace: () => (/* binding */ runWatchingWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6434);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61248);
/* harmony import */ var _tree_generated_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97371);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74637);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69736);
/* harmony import */ var _tree_work_tree_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40846);
/* harmony import */ var _access_times_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(97351);
/* harmony import */ var _git_sentinel_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(68747);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(26127);
/* harmony import */ var _sighting_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72088);














const ABSENT = { mode: 0, ino: 0, size: 0, ctimeMs: 0, mtimeMs: 0 };
function survey(root, ignores) {
    const found = new Map();
    for (const { path } of (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .walk */ .GG)(root, '', () => true)) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, path);
        const status = ignores(path) ? undefined : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        if (status)
            found.set(path, { status, outline: (0,_tree_work_tree_js__WEBPACK_IMPORTED_MODULE_9__/* .outlineOf */ .W4)(file, status) });
    }
    return found;
}
function listings(root, before) {
    const children = new Map([['', []]]);
    for (const [path, { status, outline }] of before) {
        if (status.isDirectory())
            children.set(path, []);
        children.get((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path))?.push({ name: (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(path), type: outline });
    }
    return [...children].map(([path, list]) => ({
        path,
        uses: _sighting_js__WEBPACK_IMPORTED_MODULE_13__/* .USE */ .IF.list,
        found: before.get(path)?.status ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(root) ?? ABSENT,
        children: list,
    }));
}
function changes(before, after) {
    const markIn = (survey, path) => {
        const status = survey.get(path)?.status;
        return status && (0,_tree_generated_js__WEBPACK_IMPORTED_MODULE_6__/* .markOf */ .F)(status);
    };
    return [...new Set([...before.keys(), ...after.keys()])]
        .filter((path) => markIn(before, path) !== markIn(after, path))
        .map((path) => ({ path, uses: _sighting_js__WEBPACK_IMPORTED_MODULE_13__/* .USE */ .IF.read | _sighting_js__WEBPACK_IMPORTED_MODULE_13__/* .USE */ .IF.write, found: before.get(path)?.status ?? ABSENT }));
}
function compare(root, before, after, readsShow) {
    const sentinel = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD'));
    const usedGit = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(root) && !(readsShow && sentinel && (0,_access_times_js__WEBPACK_IMPORTED_MODULE_10__/* .isSetBack */ .cJ)(sentinel));
    const changed = changes(before, after);
    const visible = changed.length > 0 ? (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_8__/* .listedByGit */ .NV)(root, ['--cached', '--others', '--exclude-standard']) : undefined;
    const stray = changed.find(({ path }) => !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(root) || (visible?.has(path) ?? true));
    if (stray)
        return {
            complete: false,
            why: `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(stray.path)} changed while it ran. If the command writes it, add it to "ignore"`,
        };
    const read = [...before].filter(([path, { status }]) => status.isFile() && (!readsShow || (0,_access_times_js__WEBPACK_IMPORTED_MODULE_10__/* .wasRead */ .Gn)(after.get(path)?.status ?? status)));
    return {
        complete: true,
        accesses: [
            ...listings(root, before),
            ...changed,
            ...read.map(([path, { status }]) => ({ path, uses: _sighting_js__WEBPACK_IMPORTED_MODULE_13__/* .USE */ .IF.read, found: status })),
        ],
        outlined: true,
        programs: [],
        git: usedGit ? ['commit', 'status'] : [],
        daemons: [],
    };
}
async function runWatchingWorkspace(launch, ignores) {
    const { root } = launch;
    const times = await (0,_access_times_js__WEBPACK_IMPORTED_MODULE_10__/* .probeAccessTimes */ .H_)(root, []).catch(() => undefined);
    const before = survey(root, ignores);
    (0,_git_sentinel_js__WEBPACK_IMPORTED_MODULE_11__/* .armSentinel */ .X)(root);
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .FILE_CLOCK_TICK */ .SX);
    const running = (0,_plain_js__WEBPACK_IMPORTED_MODULE_12__/* .runPlainly */ .l)(launch);
    const ended = running.ended.then((exit) => {
        try {
            return { exit, seen: compare(root, before, survey(root, ignores), times?.showOnNewFiles ?? false) };
        }
        catch {
            return { exit, seen: { complete: false, why: 'the work tree kept changing after it ended' } };
        }
    });
    return { ...running, ended };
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
        if (status && !(0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status))
            (0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .setAccessBack */ .U2)(sentinelOf(root), status.mtimeMs / 1000);
    }
    catch {
    }
}
function sentinelReader(root, checkout, gits, timeline, times) {
    if (checkout.isArchive)
        return undefined;
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(sentinelOf(root));
    const isLate = !status || status.ctimeMs >= checkout.jobResumed;
    if (!isLate && (0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status))
        return undefined;
    if (isLate || !(0,_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .wasRead */ .Gn)(status) || status.atimeMs < checkout.jobResumed)
        return 'a step, as far as the atime tracer can tell unless this step comes right after checkout,';
    const later = gits.filter((command) => command.began >= checkout.jobResumed);
    const cleanUp = later.find((command) => command.byCheckoutAction);
    if (times.keepFirstRead && cleanUp && status.atimeMs >= cleanUp.began)
        return undefined;
    const own = later.find((command) => !command.byCheckoutAction && command.worktree === root);
    return own ? `${(0,_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(own)} in ${timeline.labelAt(own.began)}` : timeline.labelAt(status.atimeMs);
}


/***/ }),

/***/ 39253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ encodePlan),
/* harmony export */   Vj: () => (/* binding */ awaitsCopy),
/* harmony export */   XC: () => (/* binding */ planOf),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   mh: () => (/* binding */ canaryName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38315);



const NO_PARENT = 0xffffffff;
const isFolder = ({ kind }) => kind === 'd' || kind === 'o';
const awaitsCopy = ({ isCopy, checkout }) => isCopy === true && checkout === 'later';
function canaryName() {
    return `.diff-tracer-canary-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
}
function planOf(site, tree) {
    const nodes = [];
    const add = (parent, kind, name) => nodes.push({ parent, kind, name: name }) - 1;
    const workspace = add(NO_PARENT, awaitsCopy(site) ? 'r' : 'd', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(site.workspace));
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

/***/ 38315:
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


/***/ })

};
