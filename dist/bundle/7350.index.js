export const id = 7350;
export const ids = [7350];
export const modules = {

/***/ 47350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   noFiles: () => (/* binding */ noFiles),
/* harmony export */   usageWithoutCheckout: () => (/* binding */ usageWithoutCheckout)
/* harmony export */ });
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2340);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84434);
/* harmony import */ var _workflow_hand_over_no_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6048);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18247);
/* harmony import */ var _usage_git_logs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94029);





function noFiles(definition, { workspace, commit }) {
    const [left] = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .wX)(workspace);
    const why = (0,_workflow_hand_over_no_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .whyNotDownloadsAlone */ .y)(definition, definition.steps.filter((step) => step !== definition.own)) ??
        (left && `the workspace has ${left} in it already`);
    if (why)
        return { reason: 'artifacts', detail: `the job has no checkout, and ${why}. Check the repository out` };
    const listing = { commit, bytes: Buffer.alloc(0) };
    return {
        listing,
        tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .treeOf */ .g)(listing),
        read: () => Promise.resolve(undefined),
        parts: { 'its checkout': null },
        isAbsent: true,
    };
}
function usageWithoutCheckout({ job, variables }, commit) {
    if (Object.keys(variables).length === 0)
        return { complete: false, why: 'what git did cannot be told while GIT_TRACE2_EVENT is set' };
    const signs = [job.repository.toLowerCase(), commit];
    const fetches = (0,_usage_git_logs_js__WEBPACK_IMPORTED_MODULE_4__/* .readGitLogs */ .Ss)((0,_tracers_tracer_js__WEBPACK_IMPORTED_MODULE_3__/* .gitLogsOf */ .ZS)(job)).some(({ args }) => args.some((word) => signs.some((sign) => word.toLowerCase().includes(sign))));
    return fetches
        ? {
            complete: false,
            why: 'the job has no checkout, yet git got at the repository. Check it out in a step',
        }
        : { complete: true, files: new Map() };
}


/***/ }),

/***/ 99046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ ARTIFACT_TOOLS)
/* harmony export */ });
const ARTIFACT_TOOLS = [
    {
        tool: 'actions/upload-artifact',
        action: /^actions\/upload-artifact$/,
        does: ['upload'],
        sends: {
            inputs: ['path'],
            separator: /\n/,
            hiddenIf: 'include-hidden-files',
            heedsHidden: /^(?:main|v3|v3\.2\..*|v4|v4\.[4-9].*|v(?:[5-9]|\d\d)\b.*)$/,
            toleratesNone: ['if-no-files-found', /^(?:warn|ignore|)$/],
            artifact: 'artifact',
        },
        why: 'It hands "path" to @actions/glob, follows links, and zips what it finds.',
    },
    {
        tool: 'actions/upload-pages-artifact',
        action: /^actions\/upload-pages-artifact$/,
        does: ['upload'],
        sends: { inputs: ['path'], separator: /\n/, otherwise: '_site', leavesOut: ['.git', '.github'] },
        why: 'It packs one folder with tar, following links, and uploads the archive.',
    },
    {
        tool: 'actions/download-artifact',
        action: /^actions\/download-artifact$/,
        does: ['download'],
        narrowedBy: ['name', 'pattern', 'artifact-ids'],
        picksFromRun: true,
        why: 'It takes the latest artifact of each name. Only with "github-token" does it heed "run-id" and "repository".',
    },
    {
        tool: 'actions/upload-artifact/merge',
        action: /^actions\/upload-artifact\/merge$/,
        does: ['upload', 'download'],
        narrowedBy: ['pattern'],
        why: 'It makes one artifact of others. Its "name" is what it makes.',
    },
    {
        tool: 'any other uploading action',
        action: /upload.*artifact|artifact.*upload/,
        does: ['upload'],
        why: 'Its name says that it uploads, but not what.',
    },
    {
        tool: 'any other downloading action',
        action: /download.*artifact|artifact.*download|deploy-pages/,
        does: ['download'],
        why: 'Its name says that it downloads, but not from which run.',
    },
    {
        tool: 'gh and the REST API',
        script: /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/,
        does: ['download'],
        takesAll: /\bgh\s+run\s+download\b(?!.*\s(?:-[np]|--name|--pattern)\b)/,
        why: 'They reach the artifacts of any run.',
    },
    {
        tool: 'Codecov',
        action: /^codecov\/codecov-action$/,
        does: ['report'],
        sends: {
            inputs: ['files', 'file'],
            separator: /[,\n]/,
            search: {
                names: /coverage.*\.|\.(?:clover|[gl]cov|lst)$|(?:^|\.)codecov[.-]|jacoco.*\.xml$|junit\.xml$|^(?:(?:clover|cobertura|nosetests|report|test_cov)\.xml|cover\.out|excoveralls\.json|(?:[gl]cov|naxsi)\.info|(?:py)?lcov\.dat|luacov\.report\.out)$/i,
                except: /^(?:node_modules|vendor|\.?venv|\.tox|__pycache__)$/,
            },
        },
        why: 'It sends the named files, and any that it finds by the names that reports usually have.',
    },
    {
        tool: 'Coveralls',
        action: /^coverallsapp\/github-action$/,
        does: ['report'],
        sends: { inputs: ['file', 'files', 'path-to-lcov'], separator: /\s/ },
        why: 'It sends the named files. With none it searches, and may need the tools of the job to read what it finds.',
    },
    {
        tool: 'Codacy',
        action: /^codacy\/codacy-coverage-reporter-action$/,
        does: ['report'],
        sends: { inputs: ['coverage-reports'], separator: /[,\n]/ },
        why: 'It sends the named files.',
    },
    {
        tool: 'any other coverage service',
        action: /codecov|coveralls|codacy|sonar/,
        script: /\b(?:codecov|coveralls)\b/,
        does: ['report'],
        why: 'The service waits for a report of each commit, and the step does not say which files that takes.',
    },
];


/***/ }),

/***/ 55937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yF: () => (/* binding */ bystanderOf),
  _X: () => (/* binding */ downloads),
  FS: () => (/* binding */ downloadsAll),
  u7: () => (/* binding */ reportsCoverage),
  wS: () => (/* binding */ toolOf),
  p8: () => (/* binding */ uploads)
});

// EXTERNAL MODULE: ./.compiled/known/artifacts.js
var artifacts = __webpack_require__(99046);
;// CONCATENATED MODULE: ./.compiled/known/bystanders.js
const BYSTANDERS = [
    {
        tool: "monitors of the job's traffic",
        action: /^(?:step-security\/harden-runner|bullfrogsec\/bullfrog|githubsecuritylab\/actions-permissions\/monitor)$/,
        staysFirst: true,
        leavesFiles: true,
        why: 'What starts before them uses the network and the token unwatched.',
    },
    {
        tool: "GitHub's installers",
        action: /^actions\/setup-[\w-]+$/,
        leavesFiles: true,
        why: "They download their tool's own releases. Their post steps only save a cache.",
    },
    {
        tool: 'other installers of a language or a tool',
        action: /^[^/]+\/(?:setup-[\w-]+|action-setup|[\w-]+-toolchain)$/,
        why: "They download their tool's own releases, and read only the workspace. Some for Rust prune its build folder afterwards.",
    },
    {
        tool: "GitHub's actions for artifacts",
        action: /^actions\/(?:upload|download|upload-pages)-artifact$/,
        leavesFiles: true,
        why: 'They talk only to the artifact service.',
    },
];

// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var steps = __webpack_require__(7680);
;// CONCATENATED MODULE: ./.compiled/workflow/artifact-steps.js



function toolsOf(step) {
    const script = step.run + (0,steps/* inputOf */.wg)(step, 'script');
    return artifacts/* ARTIFACT_TOOLS */.v.filter((row) => row.action?.test((0,steps/* actionOf */.qj)(step)) || row.script?.test(script));
}
function toolOf(step) {
    return toolsOf(step)[0];
}
const uploads = (step) => toolsOf(step).some(({ does }) => does.includes('upload'));
const downloads = (step) => toolsOf(step).some(({ does }) => does.includes('download'));
const reportsCoverage = (step) => toolsOf(step).some(({ does }) => does.includes('report'));
function downloadsAll(step) {
    const { narrowedBy, takesAll } = toolOf(step) ?? {};
    return (narrowedBy?.every((name) => ['', '*', '**'].includes((0,steps/* inputOf */.wg)(step, name))) ??
        takesAll?.test(step.run) ??
        false);
}
function bystanderOf(step) {
    return (0,steps/* isLocalAction */._d)(step) ? undefined : BYSTANDERS.find(({ action }) => action.test((0,steps/* actionOf */.qj)(step)));
}


/***/ }),

/***/ 10530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ definitionOf),
/* harmony export */   Jq: () => (/* binding */ inherited),
/* harmony export */   _6: () => (/* binding */ loadJob),
/* harmony export */   lV: () => (/* binding */ callingJobs),
/* harmony export */   ws: () => (/* binding */ tracedJobs),
/* harmony export */   xl: () => (/* binding */ isThisAction)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80042);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function isThisAction(step, action) {
    return (step.uses !== '' && ((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step) === action.toLowerCase() || (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step).endsWith('/diff-tracer')));
}
function ownStep(steps, { stepName, action }) {
    const candidates = steps.filter((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isLocalAction */ ._d)(step) || step.uses.startsWith('$/')
        ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
        : isThisAction(step, action));
    const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
    if (own)
        return own;
    throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP('this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action');
}
function inherited({ env, defaults, permissions }) {
    return { env, defaults, permissions };
}
function callingJobs(workflow) {
    return Object.entries((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses') !== '');
}
function callerOf(workflow, callee) {
    const calls = callingJobs(workflow);
    const direct = calls.filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses').includes(callee.path));
    return { ...inherited(workflow), jobs: Object.fromEntries(direct.length > 0 ? direct : calls) };
}
async function loadJob(run, read) {
    const load = async (file) => (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(await read(file), file.path);
    const file = run.definingFile ?? run.startedFile;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== run.startedFile[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(run.startedFile) : undefined]);
    if (!run.definingFile && callingJobs(workflow).length > 0) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', run.jobId);
    const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'steps'));
    if (steps.length === 0)
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} has no job "${run.jobId}" with steps`);
    const mayBeCalled = run.isFileSearched && JSON.stringify(workflow.on ?? '').includes('"workflow_call"');
    return {
        id: run.jobId,
        workflow,
        job,
        steps,
        caller: calling ? callerOf(calling, file) : mayBeCalled ? {} : undefined,
    };
}
function definitionOf(source, run) {
    return { ...source, own: ownStep(source.steps, run) };
}
function tracedJobs({ id: planId, workflow, caller }, action) {
    return Object.keys((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((id) => {
        const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', id);
        const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)(job.steps);
        const [own, second] = steps.filter((step) => isThisAction(step, action));
        return own && !second && id !== planId ? { id, workflow, job, steps, own, caller } : [];
    });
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


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Jo: () => (/* binding */ CONTEXTS),
/* harmony export */   l$: () => (/* binding */ expressionsIn),
/* harmony export */   nL: () => (/* binding */ wholeReference),
/* harmony export */   nX: () => (/* binding */ isOneExpression),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   u9: () => (/* binding */ literalParts),
/* harmony export */   uo: () => (/* binding */ Expressions)
/* harmony export */ });
/* harmony import */ var _actions_expressions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17928);
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12049);
/* harmony import */ var _actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96856);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80042);





const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const WHILE_PASSING = {
    always: true,
    success: true,
    failure: false,
    cancelled: false,
};
const RUNNER_FUNCTIONS = ['always', 'success', 'failure', 'cancelled', 'hashFiles'].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
}));
const EXPRESSION = /\$\{\{((?:[^'}]|'[^']*'|\}(?!\}))*)\}\}/g;
function expressionsIn(template) {
    return [...template.matchAll(EXPRESSION)].map((match) => (match[1] ?? '').trim());
}
function literalParts(template) {
    return template.split(EXPRESSION).filter((_, at) => at % 2 === 0);
}
function isOneExpression(condition) {
    const around = literalParts(condition);
    return around.length === 1 || (around.length === 2 && around.join('') === '');
}
function conditionOf(text) {
    return isOneExpression(text) ? (expressionsIn(text)[0] ?? (text.trim() || 'true')) : 'true';
}
function parse(source) {
    try {
        return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch (error) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableWorkflow */ .FP(`the expression "${source}" cannot be parsed: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
function referenceOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .ContextAccess */ .QC)
        return [node.name.lexeme.toLowerCase()];
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_ && node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Literal */ .uS))
        return undefined;
    const base = referenceOf(node.expr);
    return base && [...base, node.index.literal.coerceString()];
}
function childrenOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c)
        return [node.expr];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Binary */ .yI)
        return [node.left, node.right];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
        return node.args;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return [node.group];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_)
        return [node.expr, node.index];
    return [];
}
const isOr = (node) => node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD && node.operator.lexeme === '||';
function referencesIn(node) {
    const reference = referenceOf(node);
    return reference ? [reference] : childrenOf(node).flatMap(referencesIn);
}
function needsRunner(node) {
    const own = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 &&
        !Object.hasOwn(_actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .wellKnownFunctions */ .j7, node.functionName.lexeme.toLowerCase());
    return own || childrenOf(node).some(needsRunner);
}
function wholeReference(source) {
    const node = parse(source);
    const [argument] = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'tojson' ? node.args : [];
    const reference = referenceOf(argument ?? node);
    return reference && { reference, asJson: argument !== undefined };
}
function resultsIn(node, mayBeFalse) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return resultsIn(node.group, mayBeFalse);
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD))
        return [referenceOf(node)];
    if (isOr(node))
        return node.args.flatMap((arg, at) => resultsIn(arg, mayBeFalse && at === node.args.length - 1));
    return (mayBeFalse ? node.args : node.args.slice(-1)).flatMap((arg) => resultsIn(arg, mayBeFalse));
}
function resultsOf(source) {
    return resultsIn(parse(source), true);
}
class Expressions {
    #contexts;
    #converted;
    constructor(contexts) {
        this.#contexts = contexts;
    }
    #evaluate(node, isKnown) {
        if (needsRunner(node) || !referencesIn(node).every(isKnown))
            return undefined;
        this.#converted ??= JSON.parse(JSON.stringify(this.#contexts), _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.reviver */ .p.eD);
        try {
            return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Evaluator */ .oi(node, this.#converted).evaluate();
        }
        catch {
            return undefined;
        }
    }
    dissect(source, isCondition, isKnown) {
        const result = { values: [], references: [] };
        const visit = (node, asTruth) => {
            if (referencesIn(node).length === 0)
                return;
            const value = this.#evaluate(node, isKnown);
            const reference = referenceOf(node);
            if (value)
                result.values.push(asTruth ? (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value) : JSON.stringify(value, _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.replacer */ .p.$U));
            else if (reference)
                result.references.push(reference);
            else {
                const logical = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c;
                for (const child of childrenOf(node))
                    visit(child, asTruth && logical);
            }
        };
        if (source !== '')
            visit(parse(source), isCondition);
        return result;
    }
    #truth(node, isKnown) {
        const value = this.#evaluate(node, isKnown);
        if (value)
            return (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value);
        if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
            return WHILE_PASSING[node.functionName.lexeme.toLowerCase()];
        if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c))
            return undefined;
        const truths = childrenOf(node).map((child) => this.#truth(child, isKnown));
        const deciding = isOr(node);
        const truth = truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
        return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c && truth !== undefined ? !truth : truth;
    }
    truthOf(source, isKnown) {
        return this.#truth(parse(source), isKnown);
    }
    failingJson(source, isKnown) {
        const visit = (node) => {
            if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'fromjson')
                return this.#evaluate(node, () => true) ? [] : referencesIn(node);
            const children = childrenOf(node);
            const last = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD
                ? children.findIndex((child) => this.#truth(child, isKnown) === isOr(node))
                : -1;
            return (last < 0 ? children : children.slice(0, last + 1)).flatMap(visit);
        };
        return /fromjson/i.test(source) ? visit(parse(source)) : [];
    }
    render(template, isKnown) {
        const values = expressionsIn(template).map((source) => this.#evaluate(parse(source), isKnown));
        if (values.includes(undefined))
            return undefined;
        return literalParts(template)
            .map((text, at) => text + (values[at]?.coerceString() ?? ''))
            .join('');
    }
}
function referencesOf(source) {
    return source === '' ? [] : referencesIn(parse(source));
}


/***/ }),

/***/ 6048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ whyNotDownloadsAlone)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55937);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10530);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




const REACHES = /(?<![\w./-])(?:git|gh|svn)(?:\s|\+)|github(?:usercontent)?\.com|\bgithub:|\bgithub[._](?:sha|ref|head_ref|repository|server_url|api_url|token|event\.(?:after|repository|pull_request\.head))|\bsecrets\s*[.[)]|\bGH_TOKEN\b/i;
function whyNotDownloadsAlone({ workflow, job }, steps) {
    if (steps.some(_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .isCheckout */ .VI) || !steps.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .downloads */ ._X))
        return 'there is nothing to trace';
    const step = steps.find((one) => one.uses ? !(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .bystanderOf */ .yF)(one) : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([one.run, one.data.env]).some((text) => REACHES.test(text)));
    if (step)
        return `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(step)}" may get at the repository unseen`;
    const shared = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([(0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .inherited */ .Jq)(workflow), job.env, job.defaults, job.container, job.services]);
    const found = shared.map((text) => REACHES.exec(text)?.[0]).find(Boolean);
    return found && `its steps are given "${found.trim()}", with which they may get at the repository unseen`;
}


/***/ }),

/***/ 7680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   VI: () => (/* binding */ isCheckout),
/* harmony export */   _d: () => (/* binding */ isLocalAction),
/* harmony export */   _m: () => (/* binding */ stepsOfAll),
/* harmony export */   kQ: () => (/* binding */ runsOnlyOnFailure),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   wg: () => (/* binding */ inputOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);


function stepsOf(list, concurrent = false) {
    if (!Array.isArray(list))
        return [];
    return list.filter(_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi).flatMap((data) => {
        if (Array.isArray(data.parallel))
            return stepsOf(data.parallel, true);
        return {
            data,
            id: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'id'),
            uses: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'uses').trim(),
            run: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'run'),
            concurrent: concurrent || (data.background !== undefined && data.background !== false),
        };
    });
}
function stepsOfAll(workflow) {
    return Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((job) => stepsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(job, 'steps')));
}
function actionOf(step) {
    return step.uses.replace(/@.*/s, '').toLowerCase();
}
function isLocalAction(step) {
    return /^\.(?:[/\\]|$)/.test(step.uses);
}
function isCheckout(step) {
    return !isLocalAction(step) && /^(?:https?:\/\/[^/]+\/)?[^/]+\/checkout$/.test(actionOf(step));
}
function inputOf(step, name) {
    const inputs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(step.data, 'with');
    const key = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
    return key === undefined ? '' : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(inputs, key);
}
function titleOf(step) {
    const [firstLine = ''] = ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'name') || step.run || step.uses).trim().split('\n');
    return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}
const PASSING = new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ job: { status: 'success' } });
function runsOnlyOnFailure(step) {
    const condition = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'if'));
    if (!/(?:failure|cancelled|success)\(|job\.status/i.test(condition))
        return false;
    try {
        return PASSING.truthOf(condition, (reference) => reference.join('.') === 'job.status') === false;
    }
    catch {
        return false;
    }
}


/***/ })

};
