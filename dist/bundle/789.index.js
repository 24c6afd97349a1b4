export const id = 789;
export const ids = [789];
export const modules = {

/***/ 9789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pre: () => (/* binding */ pre)
/* harmony export */ });
/* harmony import */ var _assess_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2010);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1171);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3827);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5808);




async function pre() {
    const jobStart = Date.now();
    const session = _session_js__WEBPACK_IMPORTED_MODULE_3__/* .Session */ .N.create();
    session.write({ jobStart, spent: 0 });
    const request = {
        stage: 'pre',
        settings: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .readSettings */ .s)(),
        session,
        jobStart,
        milliseconds: _budget_js__WEBPACK_IMPORTED_MODULE_1__/* .BUDGET */ .o.verdict,
    };
    const assessment = await (0,_assess_js__WEBPACK_IMPORTED_MODULE_0__.assess)(request);
    session.write({ jobStart, spent: Date.now() - jobStart, assessment });
}


/***/ })

};
