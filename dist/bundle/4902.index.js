export const id = 4902;
export const ids = [4902,2521];
export const modules = {

/***/ 49566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ patternOf),
/* harmony export */   p: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10402);




function spelt() {
    const workspace = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE');
    const temp = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('RUNNER_TEMP');
    return { workspace, temp, beside: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(workspace), home: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(workspace).root };
}
function foldersOf(checkout) {
    const real = Object.entries(spelt()).map(([base, folder]) => [base, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder)]);
    const folders = Object.fromEntries(real);
    return { ...folders, checkout: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folders.workspace, checkout) };
}
function patternOf(line) {
    const [, marks = '', text = ''] = /^([!\s]*)(.*)$/s.exec(line) ?? [];
    const excludes = marks.split('!').length % 2 === 0;
    const folders = spelt();
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folders.workspace, text.replace(/^~(?=$|[/\\])/, () => folders.home));
    for (const [base, folder] of Object.entries(folders)) {
        const glob = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder), path);
        if (glob !== undefined)
            return { base, glob: glob + (glob && /[/\\]$/.test(text) ? '/' : ''), excludes };
    }
    throw new Error(`${text} lies on another drive`);
}


/***/ }),

/***/ 62521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkHandOver: () => (/* binding */ checkHandOver),
/* harmony export */   planHandOver: () => (/* binding */ planHandOver)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55937);
/* harmony import */ var _workflow_expressions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7936);
/* harmony import */ var _workflow_hand_over_inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30953);
/* harmony import */ var _workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87364);
/* harmony import */ var _workflow_rules_side_effects_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21379);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7680);
/* harmony import */ var _bases_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49566);










function artifactOf(step, inputs) {
    const fallback = (0,_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .toolOf */ .wS)(step)?.sends?.artifact;
    try {
        if (fallback === undefined)
            return undefined;
        if (inputs.render((0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, 'archive'), step) === 'false')
            return inputs.render((0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, 'path'), step).replace(/^.*[/\\]/s, '');
        return inputs.render((0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, 'name'), step) || fallback;
    }
    catch {
        return undefined;
    }
}
function witnessOf(step, later, inputs) {
    const name = artifactOf(step, inputs);
    const isZip = /^(?:true|)$/i.test((0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, 'archive'));
    return isZip && !later.some((one) => (0,_workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_5__/* .sendsFiles */ .xR)(one) && artifactOf(one, inputs) === name)
        ? name
        : undefined;
}
const mayChangeFiles = (step) => !(0,_workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_5__/* .sendsFiles */ .xR)(step) && !(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .runsOnlyOnFailure */ .kQ)(step);
function positionOf(step, { steps, own }, inputs) {
    if (steps.some(({ concurrent }) => concurrent))
        return undefined;
    const holds = new RegExp(`\\bsteps\\.${own.id}\\.outputs\\.skip\\s*!=\\s*'true'|\\b(?:always|success)\\(\\)|!\\s*cancelled\\(\\)`, 'gi');
    const isSure = ({ data }) => inputs.isOff(`!(${(0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_3__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(data, 'if')).replace(holds, 'true') || 'true'})`);
    const neighbourOf = (one) => ({
        script: one.run ? (0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_3__/* .literalParts */ .u9)(one.run.trim()) : undefined,
        isSure: isSure(one),
        name: one.id || String(steps.indexOf(one)),
    });
    const next = steps.slice(steps.indexOf(step) + 1).find(mayChangeFiles);
    return {
        ownFile: process.env.GITHUB_OUTPUT ?? '',
        before: steps
            .slice(steps.indexOf(own) + 1, steps.indexOf(step))
            .filter(({ run, uses }) => run || uses)
            .map(neighbourOf),
        after: next && neighbourOf(next),
    };
}
function uploadOf(step, definition, inputs) {
    const { steps, own } = definition;
    const later = steps.slice(steps.indexOf(step) + 1);
    const { tool = '', sends } = (0,_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .toolOf */ .wS)(step) ?? {};
    if (!sends)
        throw new Error(`"${(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .titleOf */ .Gg)(step)}" does not say which files it sends`);
    const lines = (0,_workflow_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_5__/* .sentPaths */ .lm)(step, sends)
        .flatMap((template) => inputs.render(template, step).split(sends.separator))
        .map((line) => line.trim())
        .filter((line) => line !== '' && !line.startsWith('#'));
    const leftOut = lines.flatMap((line) => (sends.leavesOut ?? []).map((name) => `!${line}/**/${name}`));
    const named = sends.search
        ? lines.map((line) => line.replace(/^(?:\.\/)?(?![~/!\\]|\.\.|\w:)/, '**/'))
        : [];
    const isElsewhere = ['directory', 'working-directory'].some((name) => (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, name) !== '');
    return {
        title: (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .titleOf */ .Gg)(step),
        tool,
        patterns: [...lines, ...(isElsewhere ? named : []), ...leftOut].map(_bases_js__WEBPACK_IMPORTED_MODULE_8__/* .patternOf */ .I),
        takesHidden: sends.hiddenIf === undefined || /^true$/i.test(inputs.render((0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .inputOf */ .wg)(step, sends.hiddenIf), step)),
        mayTakeHidden: sends.heedsHidden?.test(step.uses.replace(/^.*@/, '')) === false,
        artifact: witnessOf(step, later, inputs),
        isLast: !later.some(mayChangeFiles),
        mayBeTidied: steps.some((one) => one !== own && one.uses && mayChangeFiles(one) && !(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .isCheckout */ .VI)(one) && !(0,_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .bystanderOf */ .yF)(one)?.leavesFiles),
        failsOnNothing: (0,_workflow_rules_side_effects_js__WEBPACK_IMPORTED_MODULE_6__/* .failsOnNothing */ .ac)(step),
        isTaken: (0,_workflow_rules_side_effects_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(step, definition, steps),
        position: positionOf(step, definition, inputs),
    };
}
function pickOf({ step, name, handed, ids, pattern }, inputs) {
    const render = (template) => inputs.render(template, step);
    return {
        title: (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .titleOf */ .Gg)(step),
        name: render(name),
        handed: handed.map(render),
        ids: render(ids).match(/\d+/g) ?? [],
        pattern: render(pattern),
    };
}
async function planHandOver(definition, analysis, { run, contexts, key }) {
    const inputs = new _workflow_hand_over_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .StepInputs */ .E4(definition, run, contexts, key);
    const isOn = (step) => !inputs.isOff((0,_workflow_expressions_js__WEBPACK_IMPORTED_MODULE_3__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(step.data, 'if')));
    let uploads;
    try {
        uploads = analysis.served.filter(isOn).map((step) => uploadOf(step, definition, inputs));
    }
    catch (error) {
        return { reason: 'side-effects', detail: `what the job uploads is not known: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}` };
    }
    let taken;
    try {
        const picks = analysis.downloads.filter(({ step }) => isOn(step)).map((one) => pickOf(one, inputs));
        const { steps } = definition;
        const afterwards = steps.slice(steps.findLastIndex((step) => (0,_workflow_artifact_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .downloads */ ._X)(step) || (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .isLocalAction */ ._d)(step)) + 1);
        const own = afterwards.flatMap((step) => artifactOf(step, inputs) ?? []);
        if (picks.length > 0)
            taken = await (await Promise.all(/* import() */[__webpack_require__.e(6175), __webpack_require__.e(1837)]).then(__webpack_require__.bind(__webpack_require__, 91837))).takeIn(picks, own);
    }
    catch (error) {
        return {
            reason: 'artifacts',
            detail: `what the job downloads could not be examined: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`,
        };
    }
    const variables = Object.fromEntries([...inputs.variables].map((name) => [name, (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(process.env[name])]));
    const paths = uploads.map(({ patterns, takesHidden }) => [patterns, takesHidden]);
    return {
        handOver: {
            uploads,
            variables,
            intake: taken?.intake,
            head: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_9__/* .textAt */ .$6)(run.event, 'pull_request', 'head', 'sha'),
            namesCommit: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_9__/* .textsIn */ .Ej)([
                definition.workflow.env,
                definition.job.env,
                definition.steps.filter((step) => mayChangeFiles(step) && !(0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_7__/* .isCheckout */ .VI)(step)).map(({ data }) => data),
            ]).some((text) => /\b(?:github[._]|head\.)sha\b/i.test(text)),
        },
        parts: { ...taken?.parts, ...(paths.length > 0 && { 'the paths that it uploads': paths }) },
    };
}
async function checkHandOver({ variables, intake }) {
    const changed = Object.keys(variables).find((name) => variables[name] !== (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(process.env[name]));
    if (changed !== undefined)
        throw new Error(`a step changed ${changed}, which an upload or a download uses and a skip would not set`);
    if (intake)
        await (await Promise.all(/* import() */[__webpack_require__.e(6175), __webpack_require__.e(1837)]).then(__webpack_require__.bind(__webpack_require__, 91837))).checkIntake(intake);
}


/***/ })

};
