export const id = 27;
export const ids = [27];
export const modules = {

/***/ 90027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   watch: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var chokidar__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28348);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77886);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56335);







const SETTLE_MILLISECONDS = 150;
async function watch({ root }, open, once) {
    let suite = await open();
    const changed = new Set();
    let wake = () => undefined;
    const pathOf = (file) => (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytePath */ .xe)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .within */ .ux)(root, file) ?? '');
    const watcher = (0,chokidar__WEBPACK_IMPORTED_MODULE_6__/* .watch */ .wB)(root, {
        ignoreInitial: true,
        followSymlinks: false,
        ignored: (file) => /(?:^|\/)(?:\.git|node_modules|\.diff-tracer-canary-\w+)$/.test(pathOf(file)),
    });
    watcher.on('error', (error) => {
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)(`Some changes may go unnoticed: ${String(error)}`);
    });
    watcher.on('all', (_event, file) => {
        changed.add(pathOf(file));
        wake();
    });
    await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(watcher, 'ready').catch(() => undefined);
    const isNews = (path) => !suite.workTree.selection.ignores(path) &&
        !suite.workTree.generated.wasJustLeft(path, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, path)));
    async function nextSuite() {
        for (;;) {
            if (changed.size === 0)
                await new Promise((resolve) => (wake = resolve));
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(SETTLE_MILLISECONDS);
            const paths = [...changed];
            changed.clear();
            try {
                if (paths.some(isNews))
                    return await open();
            }
            catch (error) {
                if (!(error instanceof _system_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb))
                    throw error;
                (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)(error.message);
            }
        }
    }
    for (;;) {
        const exit = await once(suite);
        if (suite.wasInterrupted || exit.signal === 'SIGINT')
            return exit;
        (0,_output_js__WEBPACK_IMPORTED_MODULE_5__/* .tell */ .qz)('Watching for changes. Ctrl-C stops.');
        suite = await nextSuite();
    }
}


/***/ })

};
