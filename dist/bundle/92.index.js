export const id = 92;
export const ids = [92];
export const modules = {

/***/ 9092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   afterSkip: () => (/* binding */ afterSkip)
/* harmony export */ });
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35612);
/* harmony import */ var _log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75830);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81145);



function afterSkip() {
    if ((0,_run_js__WEBPACK_IMPORTED_MODULE_2__/* .jobStatus */ .WB)() !== 'failure')
        return;
    const line = 'This job was skipped, and then failed. The skip may be the cause: a step with no guard, or the post step of a guarded action, may need what was skipped. A re-run runs all the steps.';
    (0,_log_js__WEBPACK_IMPORTED_MODULE_1__/* .warn */ .R8)(line);
    (0,_log_js__WEBPACK_IMPORTED_MODULE_1__/* .addToSummary */ .Dg)((0,_report_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)(line));
}


/***/ })

};
