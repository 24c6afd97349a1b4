export const id = 406;
export const ids = [406];
export const modules = {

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

/***/ 80432:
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
/* harmony import */ var _tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18247);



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

/***/ 29406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ wasRead),
/* harmony export */   IJ: () => (/* binding */ UNSEEN_CLONES),
/* harmony export */   U2: () => (/* binding */ setAccessBack),
/* harmony export */   cJ: () => (/* binding */ isSetBack),
/* harmony export */   o5: () => (/* binding */ setBack),
/* harmony export */   probeAccessTimes: () => (/* binding */ probeAccessTimes)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58500);
/* harmony import */ var _job_tracers_watch_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80432);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6434);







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
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(_time_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_CLOCK_TICK */ .SX);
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
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_job_tracers_watch_list_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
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


/***/ })

};
