export const id = 7171;
export const ids = [7171];
export const modules = {

/***/ 47171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   afterSkip: () => (/* binding */ afterSkip)
/* harmony export */ });
/* harmony import */ var _messages_summary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51346);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31914);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89999);



function afterSkip() {
    if ((0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_2__/* .jobStatus */ .WB)() !== 'failure')
        return;
    const line = 'This job was skipped, and then failed. The skip may be the cause: a step with no guard, or the post step of a guarded action, may need what was skipped. A re-run runs all the steps.';
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_1__/* .warn */ .R8)(line);
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_1__/* .addToSummary */ .Dg)((0,_messages_summary_js__WEBPACK_IMPORTED_MODULE_0__/* .paragraph */ .FY)(line));
}


/***/ })

};
