export const id = 610;
export const ids = [610];
export const modules = {

/***/ 36610:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   outputSlot: () => (/* binding */ outputSlot),
/* harmony export */   packJobOutputs: () => (/* binding */ packJobOutputs),
/* harmony export */   restoreJobOutputs: () => (/* binding */ restoreJobOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _outputs_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9023);
/* harmony import */ var _tree_digests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87795);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74637);






function outputSlot(digest, scope) {
    return { job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(['outputs', digest]), scope };
}
function packJobOutputs(root, globs, usage, { tree, selection }) {
    const unheld = new Set(tree.entries
        .filter(({ path }, position) => !usage.files.has(position) || selection.ignores(path))
        .map(({ path }) => path));
    const paths = new Set(globs.flatMap((glob) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .filesUnder */ .mz)(root, glob)));
    const { bundle } = (0,_outputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .packOutputs */ .Me)(root, [...paths].filter((path) => !unheld.has(path)));
    return { bundle, digest: (0,_tree_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfBytes */ .by)(bundle) };
}
async function restoreJobOutputs(root, globs, { outputs, run }, { store, scopes, signal }) {
    try {
        for (const scope of scopes) {
            const bundle = (await store.load(outputSlot(outputs ?? '', scope), signal)).find((entry) => (0,_tree_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfBytes */ .by)(entry) === outputs);
            if (!bundle)
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(root, { recursive: true });
            if (node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(root) !== root)
                throw new Error("the checkout's path leads through a link");
            (0,_outputs_files_js__WEBPACK_IMPORTED_MODULE_3__/* .restoreOutputs */ .V2)(root, globs, bundle);
            return undefined;
        }
        throw new Error('they are not in the store');
    }
    catch (error) {
        return {
            reason: 'outputs-missing',
            detail: `the outputs of run ${run.number} could not be restored: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`,
        };
    }
}


/***/ }),

/***/ 9023:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Gw: () => (/* binding */ ancestorsOf),
  Me: () => (/* binding */ packOutputs),
  V2: () => (/* binding */ restoreOutputs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/envelope.js
var envelope = __webpack_require__(93760);
;// CONCATENATED MODULE: ./.compiled/outputs/bundle.js



const FORMAT = { magic: 'DTOU', version: 1 };
const KINDS = ['file', 'executable', 'link'];
function encodeBundle(files) {
    const header = JSON.stringify({
        files: files.map(({ path, kind, content }) => [path, kind, content.length]),
    });
    const plain = Buffer.concat([Buffer.from(`${header}\n`), ...files.map(({ content }) => content)]);
    if (plain.length > limits/* LIMITS */.b.unpackedEntryBytes)
        throw new limits/* TooLarge */.M('"outputs"', limits/* LIMITS */.b.unpackedEntryBytes, 'bytes');
    const bundle = (0,envelope/* seal */.od)(FORMAT, plain);
    if (bundle.length > limits/* LIMITS */.b.storedEntryBytes)
        throw new limits/* TooLarge */.M('"outputs", compressed,', limits/* LIMITS */.b.storedEntryBytes, 'bytes');
    return bundle;
}
function decodeBundle(bundle) {
    return (0,envelope/* unseal */.Du)(FORMAT, bundle, (plain) => {
        let at = plain.subarray(0, limits/* LIMITS */.b.recordBytes).indexOf('\n') + 1;
        const rows = (0,data/* dig */.rO)(JSON.parse(plain.toString('utf8', 0, at)), 'files');
        (0,envelope/* check */.z6)(Array.isArray(rows));
        return rows.map((row) => {
            (0,envelope/* check */.z6)(Array.isArray(row));
            const [path, given, size] = row;
            const kind = KINDS.find((one) => one === given);
            (0,envelope/* check */.z6)(typeof path === 'string' &&
                !/[\u0100-\uffff]/.test(path) &&
                kind !== undefined &&
                (0,envelope/* isCount */.my)(size) &&
                at + size <= plain.length);
            return { path: path, kind, content: plain.subarray(at, (at += size)) };
        });
    });
}

;// CONCATENATED MODULE: ./.compiled/outputs/files.js








function ancestorsOf(path) {
    const parent = (0,walk/* parentOf */.gN)(path);
    return parent === '' ? [] : [...ancestorsOf(parent), parent];
}
function isPlain(path) {
    const forbidden = process.platform === 'win32' ? /[\0\\:]|[. ](?:\/|$)|~\d/ : /\0/;
    return (!forbidden.test(path) &&
        path.split('/').every((name) => !['', '.', '..', '.git'].includes(name.toLowerCase())));
}
function staysInside({ path, content }) {
    const target = content.toString('latin1');
    const resolved = external_node_path_.posix.join((0,walk/* parentOf */.gN)(path), target);
    return (!/^\/|^[a-z]:|\\/i.test(target) &&
        !/\/\.\.(?:\/|$)/.test(`/${target.replace(/^(?:\.\.?\/)*(?:\.\.$)?/, '')}`) &&
        resolved.split('/')[0] !== '..');
}
function checkFile(file) {
    if (!isPlain(file.path))
        throw new Error(`${(0,decide_text/* pathText */.LF)(file.path)} is not a path for an output`);
    if (file.kind === 'link' && !staysInside(file))
        throw new Error(`${(0,decide_text/* pathText */.LF)(file.path)} is a link that may lead out of the work tree`);
}
function packOutputs(root, paths) {
    let size = 0;
    const files = paths.toSorted().flatMap((path) => {
        const file = (0,system_files/* onDisk */.FC)(root, path);
        const status = (0,system_files/* statOf */._N)(file);
        if (status?.isSymbolicLink())
            return [{ path, kind: 'link', content: (0,external_node_fs_.readlinkSync)(file, 'buffer') }];
        if (!status?.isFile())
            return [];
        if ((size += status.size) > limits/* LIMITS */.b.unpackedEntryBytes)
            throw new limits/* TooLarge */.M('"outputs"', limits/* LIMITS */.b.unpackedEntryBytes, 'bytes');
        return [{ path, kind: status.mode & 0o100 ? 'executable' : 'file', content: (0,external_node_fs_.readFileSync)(file) }];
    });
    files.forEach(checkFile);
    return { paths: files.map(({ path }) => path), bundle: encodeBundle(files) };
}
function checkWay(root, path) {
    const blocked = ancestorsOf(path).find((above) => (0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(root, above))?.isDirectory() === false);
    if (blocked !== undefined)
        throw new Error(`${(0,decide_text/* pathText */.LF)(blocked)} is not a folder`);
    if ((0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(root, path))?.isDirectory())
        throw new Error(`${(0,decide_text/* pathText */.LF)(path)} is a folder`);
}
function isAlready(file, { kind, content }) {
    const status = (0,system_files/* statOf */._N)(file);
    if (kind === 'link' || !status?.isFile() || status.size !== content.length)
        return false;
    return (kind === 'executable') === ((status.mode & 0o100) !== 0) && (0,external_node_fs_.readFileSync)(file).equals(content);
}
function restoreOutputs(root, globs, bundle) {
    const files = decodeBundle(bundle);
    const matches = (0,selection/* matcher */.jN)(globs);
    const folders = new Set(files.flatMap(({ path }) => ancestorsOf(path)));
    for (const file of files) {
        checkFile(file);
        if (!matches((0,decide_text/* pathText */.LF)(file.path)) || folders.has(file.path))
            throw new Error(`${(0,decide_text/* pathText */.LF)(file.path)} is not among the outputs`);
        checkWay(root, file.path);
    }
    for (const output of files) {
        const { path, kind, content } = output;
        const file = (0,system_files/* onDisk */.FC)(root, path);
        checkWay(root, path);
        if (isAlready(file, output))
            continue;
        (0,external_node_fs_.mkdirSync)((0,system_files/* onDisk */.FC)(root, (0,walk/* parentOf */.gN)(path)), { recursive: true });
        (0,external_node_fs_.rmSync)(file, { force: true });
        if (kind === 'link')
            (0,external_node_fs_.symlinkSync)(content, file);
        else
            (0,external_node_fs_.writeFileSync)(file, content, { flag: 'wx', mode: kind === 'executable' ? 0o777 : 0o666 });
    }
    return files.map(({ path }) => path);
}


/***/ }),

/***/ 87795:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   by: () => (/* binding */ digestOfBytes),
/* harmony export */   oG: () => (/* binding */ Digests),
/* harmony export */   yK: () => (/* binding */ signatureOf)
/* harmony export */ });
/* unused harmony export isSettled */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);




const DIGEST_LENGTH = 32;
const MOST_REMEMBERED = 300_000;
function signatureOf({ ino, size, ctimeMs, mtimeMs }) {
    return `${ino}:${size}:${ctimeMs}:${mtimeMs}`;
}
function digestOfBytes(bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex').slice(0, DIGEST_LENGTH);
}
function isSettled({ ctimeMs, mtimeMs }, now) {
    return now - Math.max(ctimeMs, mtimeMs) > (ctimeMs % 1000 === 0 || mtimeMs % 1000 === 0 ? 2100 : 50);
}
const piece = Buffer.allocUnsafe(1024 * 1024);
function digestOfFile(file, signature) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK);
    try {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        for (let size; (size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, piece)) > 0;)
            hash.update(piece.subarray(0, size));
        return signatureOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(descriptor)) === signature
            ? hash.digest('hex').slice(0, DIGEST_LENGTH)
            : undefined;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
class Digests {
    #file;
    #remembered;
    #used = new Map();
    #learnt = false;
    constructor(file) {
        this.#file = file;
        this.#remembered = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)(file);
    }
    recall(file, times) {
        const name = file.toString('latin1');
        const known = this.#used.get(name) ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(this.#remembered, name);
        if (known.slice(DIGEST_LENGTH) !== signatureOf(times))
            return undefined;
        this.#used.set(name, known);
        return known.slice(0, DIGEST_LENGTH);
    }
    of(file, times) {
        const known = this.recall(file, times);
        if (known !== undefined)
            return known;
        const settled = isSettled(times, Date.now());
        try {
            const digest = digestOfFile(file, signatureOf(times));
            if (digest !== undefined && settled) {
                this.#used.set(file.toString('latin1'), digest + signatureOf(times));
                this.#learnt = true;
            }
            return digest;
        }
        catch {
            return undefined;
        }
    }
    save() {
        if (!this.#learnt)
            return;
        const old = Object.entries(this.#remembered ?? {});
        const kept = old.length > MOST_REMEMBERED ? [] : old;
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(this.#file, JSON.stringify(Object.fromEntries([...kept, ...this.#used])));
        this.#learnt = false;
    }
}


/***/ })

};
