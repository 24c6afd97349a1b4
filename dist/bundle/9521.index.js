export const id = 9521;
export const ids = [9521];
export const modules = {

/***/ 99521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blobIdOf: () => (/* binding */ blobIdOf),
/* harmony export */   listCopy: () => (/* binding */ listCopy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5039);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61248);







const algorithmFor = (idLength) => (idLength === 64 ? 'sha256' : 'sha1');
function openUnnoticed(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NOATIME);
    }
    catch {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, 'r');
    }
}
const piece = Buffer.allocUnsafe(256 * 1024);
function blobIdOf(file, status, idLength) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithmFor(idLength)).update(`blob ${status.size}\0`);
    if (status.isSymbolicLink())
        return hash.update((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(file, 'buffer')).digest('hex');
    const descriptor = openUnnoticed(file);
    try {
        for (let size; (size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, piece)) > 0;)
            hash.update(piece.subarray(0, size));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
    return hash.digest('hex');
}
async function pathsIn(root) {
    const listed = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .listIndex */ .VH)(root, ['--cached', '--others', '--exclude-per-directory=.gitignore']);
    const paths = [...new Set(listed)].filter(Boolean).map(async (name) => {
        const path = name.replace(/\/$/, '');
        const folder = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path))?.isDirectory() ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(path)) : undefined;
        if (folder === undefined)
            return [path];
        return (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .hasGit */ .tG)(folder) ? (await pathsIn(folder)).map((inner) => `${path}/${inner}`) : [];
    });
    return (await Promise.all(paths)).flat();
}
async function listCopy(root) {
    const head = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .headOf */ .Uo)(root);
    const lines = (await pathsIn(root)).sort().flatMap((path) => {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path);
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file);
        if (!status?.isFile() && !status?.isSymbolicLink())
            return [];
        const mode = status.isSymbolicLink() ? '120000' : status.mode & 0o100 ? '100755' : '100644';
        return `${mode} blob ${blobIdOf(file, status, head.length)}\t${path}\0`;
    });
    const bytes = Buffer.from(lines.join(''), 'latin1');
    const staged = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git'), ['diff-index', '--cached', '-z', head, '--']);
    const isClean = staged.length === 0 && bytes.equals((await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git'), head)).bytes);
    return {
        bytes,
        commit: isClean
            ? head
            : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithmFor(head.length)).update(head).update(staged).update(bytes).digest('hex'),
    };
}


/***/ })

};
