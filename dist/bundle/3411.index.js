export const id = 3411;
export const ids = [3411];
export const modules = {

/***/ 70719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ artifactName),
/* harmony export */   O: () => (/* binding */ ARTIFACT_FILE)
/* harmony export */ });
const ARTIFACT_FILE = 'trace';
function artifactName(job, pull) {
    return `diff-tracer-${job.slice(0, 32)}-pr-${pull}`;
}


/***/ }),

/***/ 63411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uploadTrace: () => (/* binding */ uploadTrace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56283);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53174);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70719);






async function uploadTrace(trace, job, pull, scratch, maxAge) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch, _trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_5__/* .ARTIFACT_FILE */ .O);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, (0,_decide_formats_job_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeJobTraces */ .k)([trace]));
    const allowed = Number(process.env.GITHUB_RETENTION_DAYS) || 90;
    const retentionDays = Math.min(Math.max(1, Math.ceil(maxAge / 86_400_000)), allowed);
    const client = new _actions_artifact__WEBPACK_IMPORTED_MODULE_2__/* .DefaultArtifactClient */ .t9();
    const name = (0,_trace_artifact_name_js__WEBPACK_IMPORTED_MODULE_5__/* .artifactName */ .C)(job, pull);
    const upload = () => client.uploadArtifact(name, [file], scratch, { retentionDays, compressionLevel: 0 });
    await upload().catch(async (error) => {
        if (!(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).includes('(409)'))
            throw error;
        await client.deleteArtifact(name);
        await upload();
    });
}


/***/ })

};
