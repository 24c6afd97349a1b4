export const id = 9406;
export const ids = [9406];
export const modules = {

/***/ 29406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ wasRead),
/* harmony export */   IJ: () => (/* binding */ UNSEEN_CLONES),
/* harmony export */   U2: () => (/* binding */ setAccessBack),
/* harmony export */   cJ: () => (/* binding */ isSetBack),
/* harmony export */   o5: () => (/* binding */ setBack),
/* harmony export */   probeAccessTimes: () => (/* binding */ probeAccessTimes),
/* harmony export */   z9: () => (/* binding */ listingsShow)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58500);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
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
async function listingsShow(directory) {
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.mkdirSync)(canary);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(_time_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_CLOCK_TICK */ .SX);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)(canary);
        return process.platform !== 'win32' && wasRead((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
    }
    catch {
        return false;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(canary, { recursive: true, force: true });
    }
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
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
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
