export const id = 127;
export const ids = [127];
export const modules = {

/***/ 86511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VH: () => (/* binding */ decodeBundle),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   n: () => (/* binding */ encodeBundle)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49773);



const FORMAT = { magic: 'DTOU', version: 1 };
const KINDS = ['file', 'executable', 'link'];
function encodeBundle(files, removed = []) {
    const header = JSON.stringify({
        files: files.map(({ path, kind, content, mode }) => [path, kind, content.length].concat(mode ?? [])),
        removed: removed.length > 0 ? removed : undefined,
    });
    const plain = Buffer.concat([Buffer.from(`${header}\n`), ...files.map(({ content }) => content)]);
    if (plain.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.unpackedEntryBytes)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('"outputs"', _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.unpackedEntryBytes, 'bytes');
    const bundle = (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .seal */ .od)(FORMAT, plain);
    if (bundle.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('"outputs", compressed,', _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes, 'bytes');
    return bundle;
}
function openBundle(bundle) {
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .unseal */ .Du)(FORMAT, bundle, (plain) => {
        let at = plain.subarray(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandTraceBytes).indexOf('\n') + 1;
        const header = JSON.parse(plain.toString('utf8', 0, at));
        const [rows, removed = []] = [(0,_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(header, 'files'), (0,_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(header, 'removed')];
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(rows) && Array.isArray(removed));
        const files = rows.map((row) => {
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(row));
            const [path, given, size, mode] = row;
            const kind = KINDS.find((one) => one === given);
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(typeof path === 'string' &&
                !/[\u0100-\uffff]/.test(path) &&
                kind !== undefined &&
                (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .isCount */ .my)(size) &&
                at + size <= plain.length);
            const file = { path: path, kind, content: plain.subarray(at, (at += size)) };
            return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .isCount */ .my)(mode) ? { ...file, mode: mode & 0o777 } : file;
        });
        return { files, removed: new Set(removed) };
    });
}
function decodeBundle(bundle) {
    return openBundle(bundle).files;
}


/***/ }),

/***/ 25127:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   outputSlot: () => (/* binding */ outputSlot),
/* harmony export */   packJobOutputs: () => (/* binding */ packJobOutputs),
/* harmony export */   restoreJobOutputs: () => (/* binding */ restoreJobOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_clock_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(45064);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86511);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12829);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48544);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10402);
/* harmony import */ var _tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10600);
/* harmony import */ var _tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(52880);












function outputSlot(digest, scope) {
    return { job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(['outputs', digest]), scope };
}
function workspacePaths() {
    const given = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_8__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE');
    return [...new Set([given, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(given)])];
}
function homeOf(files) {
    const paths = workspacePaths();
    const file = files.find(({ content }) => paths.some((path) => (0,_tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .mayName */ .v)(content, path)));
    return file && { digest: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(paths), file: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(file.path).slice(-200) };
}
function checkLinks({ root, checkedOut }, globs, files) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(globs);
    for (const link of files.filter(({ kind }) => kind === 'link')) {
        const target = (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .targetOf */ .$r)(root, link);
        if (matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(target)) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(root, link.path)))
            continue;
        if (checkedOut.some(({ path }) => `${path}/`.startsWith(target && `${target}/`)))
            continue;
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(link.path)} is a link to ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(target) || '.'}, which a skip would lack. Add that to "outputs"`);
    }
}
function packJobOutputs(workTree, globs, usage, { tree, selection }) {
    const { root, checkedOut } = workTree;
    const paths = new Set(globs.flatMap((glob) => {
        const found = (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .outputsUnder */ .RI)(root, glob);
        if (found.length > 0)
            return found;
        throw new Error(`"outputs" has ${glob}, which matches no file at the end of the job. It does not follow links`);
    }));
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(globs);
    const removed = [];
    tree.entries.forEach((entry, position) => {
        const { path } = entry;
        if (!usage.files.has(position) && ((0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isRegularFile */ .Ze)(entry) || selection.ignores(path)))
            paths.delete(path);
        else if (paths.has(path) && selection.ignores(path))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(path)} is tracked, and both "outputs" and "ignore" cover it. Add it to "include"`);
        else if (checkedOut.length > 0 && matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(path)) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .onDisk */ .FC)(root, path)))
            removed.push(path);
    });
    const files = (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .readOutputs */ .T7)(root, [...paths]);
    checkLinks(workTree, globs, files);
    const bundle = (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeBundle */ .n)(files, removed);
    return { bundle, digest: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOfBytes */ .by)(bundle), home: homeOf(files) };
}
async function passForHere(evidence, current, { traces, settings }) {
    const here = (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(workspacePaths());
    if (!evidence.home || evidence.home.digest === here)
        return evidence;
    const loaded = await traces;
    const twin = (typeof loaded === 'string' ? [] : loaded.values).find((trace) => trace.home?.digest === here &&
        trace.outcome === 'passed' &&
        (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)(trace, current) &&
        (0,_decide_clock_js__WEBPACK_IMPORTED_MODULE_11__/* .isRecent */ .K)(trace.run.time, { now: Date.now(), maxAge: settings.maxAge }));
    if (twin)
        return twin;
    throw new Error(`${evidence.home.file} may name the workspace by its path, which is another on this runner`);
}
async function restoreJobOutputs({ root, checkedOut }, evidence, current, lookup) {
    const { store, signal, settings, run } = lookup;
    const globs = settings.outputs;
    try {
        const { outputs } = await passForHere(evidence, current, lookup);
        for (const scope of run.scopes) {
            const bundle = (await store.load(outputSlot(outputs ?? '', scope), signal)).find((entry) => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOfBytes */ .by)(entry) === outputs);
            if (!bundle)
                continue;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(root, { recursive: true });
            if (node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(root) !== root)
                throw new Error("the checkout's path leads through a link");
            const { files, removed } = (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .openBundle */ .hk)(bundle);
            const expected = new Set([...files, ...checkedOut].map(({ path }) => path));
            const present = globs.flatMap((glob) => (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .outputsUnder */ .RI)(root, glob));
            const stray = present.find((path) => !expected.has(path));
            if (stray !== undefined)
                throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(stray)} is there already, and would pass for one`);
            (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .restoreOutputs */ .V2)(root, globs, files);
            (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .removeOutputs */ .rH)(root, present.filter((path) => removed.has(path)));
            return undefined;
        }
        throw new Error('they are not in the store');
    }
    catch (error) {
        return {
            reason: 'outputs-missing',
            detail: `the outputs of run ${evidence.run.number} could not be restored: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`,
        };
    }
}


/***/ }),

/***/ 10600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Me: () => (/* binding */ packOutputs),
/* harmony export */   RI: () => (/* binding */ outputsUnder),
/* harmony export */   T7: () => (/* binding */ readOutputs),
/* harmony export */   V2: () => (/* binding */ restoreOutputs),
/* harmony export */   rH: () => (/* binding */ removeOutputs),
/* harmony export */   rM: () => (/* binding */ isAlready)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86511);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36536);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2340);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74637);








function ancestorsOf(path) {
    const parent = (0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path);
    return parent === '' ? [] : [...ancestorsOf(parent), parent];
}
function isPlain(path) {
    const forbidden = process.platform === 'win32' ? /[\0\\:]|[. ](?:\/|$)|~\d/ : /\0/;
    return (!forbidden.test(path) &&
        path.split('/').every((name) => !['', '.', '..', '.git'].includes(name.toLowerCase())));
}
function relativeTarget(root, { path, content }) {
    const target = content.toString('latin1');
    const start = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytePath */ .xe)(`${root}/`);
    return target.startsWith(start)
        ? '../'.repeat(ancestorsOf(path).length) + target.slice(start.length)
        : target;
}
function targetOf(root, link) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join((0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(link.path), relativeTarget(root, link)).replace(/^\.\/?$|\/$/, '');
}
function staysInside(root, link) {
    const target = relativeTarget(root, link);
    return (!/^\/|^[a-z]:|\\/i.test(target) &&
        !/\/\.\.(?:\/|$)/.test(`/${target.replace(/^(?:\.\.?\/)*(?:\.\.$)?/, '')}`) &&
        targetOf(root, link).split('/')[0] !== '..');
}
function checkFile(root, file) {
    if (!isPlain(file.path))
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(file.path)} is not a path for an output`);
    if (file.kind === 'link' && !staysInside(root, file))
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(file.path)} is a link that may lead out of the work tree`);
}
function modeOf({ mode }) {
    const isOrdinary = process.platform === 'win32' || [0o644, 0o755].includes(mode & 0o755);
    return isOrdinary ? {} : { mode: mode & 0o777 };
}
function readOutputs(root, paths) {
    let size = 0;
    const files = paths.toSorted().flatMap((path) => {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, path);
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(file);
        if (status?.isSymbolicLink())
            return [{ path, kind: 'link', content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'buffer') }];
        if (!status?.isFile())
            return [];
        if ((size += status.size) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.unpackedEntryBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .TooLarge */ .M('"outputs"', _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.unpackedEntryBytes, 'bytes');
        const kind = status.mode & 0o100 ? 'executable' : 'file';
        return [{ path, kind, content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), ...modeOf(status) }];
    });
    for (const file of files)
        checkFile(root, file);
    return files;
}
function packOutputs(root, paths) {
    const files = readOutputs(root, paths);
    return { paths: files.map(({ path }) => path), bundle: (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeBundle */ .n)(files) };
}
function checkWay(root, path) {
    const blocked = ancestorsOf(path).find((above) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, above))?.isDirectory() === false);
    if (blocked !== undefined)
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(blocked)} is not a folder`);
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, path))?.isDirectory())
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(path)} is a folder`);
}
function isAlready(file, { kind, content }) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(file);
    if (kind === 'link')
        return status?.isSymbolicLink() === true && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'buffer').equals(content);
    if (!status?.isFile() || status.size !== content.length)
        return false;
    return (kind === 'executable') === ((status.mode & 0o100) !== 0) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file).equals(content);
}
function outputsUnder(root, glob) {
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .filesUnder */ .mz)(root, glob, (folder) => {
        if (!(0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU)(root, folder))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(folder)} cannot be listed for "outputs"`);
    });
}
function restoreOutputs(root, globs, files) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .matcher */ .jN)(globs);
    const folders = new Set(files.flatMap(({ path }) => ancestorsOf(path)));
    for (const file of files) {
        checkFile(root, file);
        if (!matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(file.path)) || folders.has(file.path))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .pathText */ .LF)(file.path)} is not among the outputs`);
        checkWay(root, file.path);
    }
    for (const output of files) {
        const { path, kind, content, mode } = output;
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, path);
        checkWay(root, path);
        const hasMode = mode === undefined || mode === ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(file)?.mode ?? 0) % 0o1000;
        if (hasMode && isAlready(file, output))
            continue;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, (0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(path)), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file, { force: true });
        if (kind === 'link')
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(content, file);
        else {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, content, { flag: 'wx', mode: mode ?? (kind === 'executable' ? 0o777 : 0o666) });
            if (mode !== undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(file, mode);
        }
    }
}
function removeOutputs(root, paths) {
    for (const path of paths)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, path), { force: true });
    for (const folder of [...new Set(paths.flatMap(ancestorsOf))].sort().reverse())
        if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .LU)(root, folder)?.length === 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .onDisk */ .FC)(root, folder));
}


/***/ }),

/***/ 52880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ mayName)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);

const COMPRESSED = ['1f8b', '504b0304', '28b52ffd', 'fd377a585a00', '425a68'];
function spellingsOf(root) {
    const forward = root.replaceAll('\\', '/');
    const paths = [root, forward].map((path) => path.replace(/^[a-z]:(?=..)/i, ''));
    const inJson = paths.map((path) => JSON.stringify(path).slice(1, -1));
    const inAscii = inJson.map((path) => path.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`));
    const escaped = [...inJson, ...inAscii].flatMap((path) => [path, path.replaceAll('/', '\\/')]);
    return new Set([...paths, ...escaped, (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(root).pathname, encodeURIComponent(forward)]);
}
function mayName(content, root) {
    const start = content.toString('hex', 0, 6);
    return (COMPRESSED.some((magic) => start.startsWith(magic)) ||
        [...spellingsOf(root)].some((path) => content.includes(path) || content.includes(path, 0, 'utf16le')));
}


/***/ })

};
