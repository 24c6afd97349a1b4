export const id = 393;
export const ids = [393];
export const modules = {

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
