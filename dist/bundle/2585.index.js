export const id = 2585;
export const ids = [2585];
export const modules = {

/***/ 22585:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77886);
/* harmony import */ var _workflow_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80042);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32486);





const SINGLES = _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .SINGLE_SETTINGS */ .TS.filter((name) => name !== 'shard');
function checkKeys(mapping, known, where) {
    const unknown = Object.keys(mapping).find((key) => !known.includes(key));
    if (unknown !== undefined)
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${where} has the unknown key ${JSON.stringify(unknown)}. Use: ${known.join(', ')}.`);
}
function textOf(mapping, key, where, isList) {
    const value = mapping[key] ?? '';
    const items = isList && Array.isArray(value) ? value : [value];
    if (items.some((item) => typeof item === 'object')) {
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"${key}" in ${where} must be ${isList ? 'text, or a list of texts' : 'a single value'}.`);
    }
    return items.map((item) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(item)).join('\n');
}
function ruleOf(value, where) {
    const example = 'For example: { when: db/schema.rb, run: "spec/models/**" }';
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${where} must be a mapping. ${example}`);
    checkKeys(value, ['when', 'env', 'run'], where);
    const list = (key, parse) => parse(`${key}" in "${where}`, textOf(value, key, where, true));
    const rule = { when: list('when', _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS), env: list('env', _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseNames */ .Gw), run: list('run', _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS) };
    if (rule.run.length > 0 && rule.when.length + rule.env.length > 0)
        return rule;
    throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${where} needs "run", and "when" or "env". ${example}`);
}
function parseConfig(bytes, file) {
    let config;
    try {
        config = (0,_workflow_document_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .hN)(bytes, file);
    }
    catch (error) {
        const hint = /alias/i.test((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)) ? ' A glob that starts with * needs quotes.' : '';
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}.${hint}`);
    }
    checkKeys(config, [..._settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LIST_SETTINGS */ .Ti, ...SINGLES, 'rules'], file);
    const given = Object.fromEntries([
        ..._settings_js__WEBPACK_IMPORTED_MODULE_3__/* .LIST_SETTINGS */ .Ti.map((key) => [key, textOf(config, key, file, true)]),
        ...SINGLES.map((key) => [key, textOf(config, key, file, false)]),
    ]);
    (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseSettings */ .P$)(given, (name) => `${name}" in "${file}`);
    const rules = config.rules ?? [];
    if (!Array.isArray(rules))
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`"rules" in ${file} must be a list.`);
    return { given, rules: rules.map((rule, at) => ruleOf(rule, `rule ${at + 1} of ${file}`)) };
}


/***/ }),

/***/ 80042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   FP: () => (/* binding */ UnreadableWorkflow),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   lM: () => (/* binding */ documentOf),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);





const WORKFLOWS = '.github/workflows';
class UnreadableWorkflow extends Error {
}
function encodingOf(bytes) {
    const mark = bytes.toString('hex', 0, 2);
    return mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
}
function decode(bytes) {
    const encoding = encodingOf(bytes);
    if (encoding === 'utf-8' && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        throw new Error('it has to be saved as UTF-8');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
function documentOf(text) {
    const options = { schema: 'core', merge: true, logLevel: 'error' };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text.replace(/\r(?!\n)/g, '\n'), options);
    const [error] = document.errors;
    if (error)
        throw error;
    return document;
}
function checkExpandedSize(value, name) {
    let size = 0;
    JSON.stringify(value, (key, part) => {
        size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
        if (size > 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(`${name}, with its aliases expanded,`, 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
        return part;
    });
}
function parseYaml(bytes, name) {
    if (bytes.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(name, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    try {
        const document = documentOf(decode(bytes).replaceAll('\r\n', '\n'));
        const value = document.toJS({ maxAliasCount: 10_000 }) ?? {};
        if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
            throw new Error('it is not a mapping');
        checkExpandedSize(value, name);
        return value;
    }
    catch (error) {
        if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M)
            throw error;
        const [firstLine = ''] = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split(/:?\n/);
        throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
    }
}


/***/ })

};
