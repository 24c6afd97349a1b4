export const id = 1379;
export const ids = [1379];
export const modules = {

/***/ 51630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PATH_FILTERS),
/* harmony export */   k: () => (/* binding */ ACTIONS)
/* harmony export */ });
const PATH_FILTERS = /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/;
const DOCKER_BUILD = /^docker\/(?:build-push|bake)-action/;
const ACTIONS = [
    {
        tool: 'actions/cache and its forks',
        action: /\/cache(?:\/|$)/,
        trait: 'caches',
        why: 'An entry whose key names the run can carry files from one job to another.',
    },
    {
        tool: 'path filters',
        action: PATH_FILTERS,
        trait: 'filters-paths',
        why: 'Their outputs come from a diff that no trace holds.',
    },
    {
        tool: "Docker's build actions",
        action: DOCKER_BUILD,
        trait: 'builds-image',
        why: 'A later job may run the image.',
    },
    {
        tool: "Docker's build actions, given no folder",
        action: DOCKER_BUILD,
        when: { inputs: ['context', 'source'], match: /^$|defaultContext|:\/\/|^git@/ },
        trait: 'fetches-commit',
        why: 'BuildKit then fetches the commit by itself, to where reads are not seen.',
    },
    {
        tool: 'actions of this repository, used by $/',
        action: /^\$\//,
        trait: 'fetches-commit',
        why: 'The runner downloads the whole commit outside the workspace.',
    },
    {
        tool: 'judges of a pull request',
        action: /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/,
        trait: 'reads-event',
        why: 'They take its title, labels, commits or diff from the event.',
    },
    {
        tool: 'golangci-lint-action, for new issues only',
        action: /^golangci\/golangci-lint-action$/,
        when: { inputs: ['only-new-issues'], match: /^(?!false$)./ },
        trait: 'reads-event',
        why: "It asks the server for the event's diff, and passes over all else.",
    },
    {
        tool: 'actions/github-script',
        action: /\/github-script$/,
        when: {
            inputs: ['script'],
            match: /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/,
        },
        trait: 'reads-event',
        why: 'Its `context` holds the event. src/workflow/contexts.ts accounts for the few properties that are excepted.',
    },
];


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

/***/ 30953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DF: () => (/* binding */ unrenderableIn),
/* harmony export */   E4: () => (/* binding */ StepInputs),
/* harmony export */   In: () => (/* binding */ unsettledIn)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _rules_unseen_context_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98617);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




const isOwnVariable = (step, name) => Object.hasOwn((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(step.data, 'env'), name);
function isUnsettledVariable(name, step, definition) {
    const { steps, own } = definition;
    if (isOwnVariable(step, name)) {
        const outer = { ...step, data: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(step.data, ['env']) };
        return unsettledIn((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(step.data, 'env', name)), outer, definition) !== undefined;
    }
    const writes = (text) => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name);
    return (!(0,_rules_unseen_context_js__WEBPACK_IMPORTED_MODULE_1__/* .declaresVariable */ .MA)(definition, name) ||
        steps.slice(steps.indexOf(own) + 1).some(({ data }) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)(data).some(writes)));
}
function unsettledIn(sources, step, definition) {
    const { steps, own } = definition;
    const earlier = steps.slice(0, steps.indexOf(own));
    if (sources.some((source) => /\bhashFiles\s*\(/i.test(source)))
        return 'hashFiles()';
    return sources
        .flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)
        .find(([context, name = '']) => context === 'steps'
        ? !earlier.some(({ id }) => id !== '' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .sameName */ .q)(id, name))
        : context === 'env' && isUnsettledVariable(name, step, definition))
        ?.join('.');
}
function unrenderableIn(template, step) {
    const needsOurHelp = ([context = '', name = '']) => ['inputs', 'needs', 'vars', 'steps'].includes(context) ||
        (context === 'env' && isOwnVariable(step, name)) ||
        (context === 'runner' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .sameName */ .q)(name, 'temp'));
    return (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)(template).find((source) => {
        const references = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(source);
        const isWhole = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeReference */ .nL)(source)?.asJson === false;
        return references.some((one) => ['secrets', 'job'].includes(one[0] ?? '') || (!isWhole && needsOurHelp(one)));
    });
}
const nameOf = (reference) => reference.join('.').toLowerCase();
function valuesInKey(template, key) {
    const literals = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .literalParts */ .u9)(template.trim()).map((text) => text.replace(/[^\w\s]/g, '\\$&'));
    const [shortest, longest] = ['(.*?)', '(.*)'].map((gap) => new RegExp(`^${literals.join(gap)}$`, 's').exec(key.trim())?.slice(1));
    return new Map((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)(template).flatMap((source, at) => {
        const [whole, value] = [(0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeReference */ .nL)(source), shortest?.[at]];
        const isSure = whole?.asJson === false && value !== undefined && value === longest?.[at];
        return isSure ? [[nameOf(whole.reference), value]] : [];
    }));
}
class StepInputs {
    variables = new Set();
    #contexts;
    #values;
    constructor({ own }, { variables }, contexts, key) {
        this.#contexts = contexts;
        this.#values = valuesInKey((0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inputOf */ .wg)(own, 'key'), key);
        this.#values.set('runner.temp', variables.RUNNER_TEMP ?? process.env.RUNNER_TEMP ?? '');
    }
    #value(source, step) {
        const whole = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeReference */ .nL)(source);
        const reference = whole?.asJson === false ? whole.reference : [];
        const [context, name = ''] = reference;
        if (context === 'env' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(step.data, 'env', name) !== undefined)
            return this.render((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(step.data, 'env', name), { ...step, data: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(step.data, ['env']) });
        for (const [one, key = ''] of (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(source))
            if (one === 'env')
                this.variables.add(key);
        const value = this.#values.get(nameOf(reference)) ??
            this.#contexts.expressions.render(`\${{ ${source} }}`, this.#contexts.isVisible);
        if (value === undefined)
            throw new Error(`${source} cannot be worked out from this step. Put it on a line of its own in "key"`);
        return value;
    }
    render(template, step) {
        const values = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)(template).map((source) => this.#value(source, step));
        return (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .literalParts */ .u9)(template)
            .map((text, at) => text + (values[at] ?? ''))
            .join('')
            .trim();
    }
    isOff(condition) {
        const isKnown = (reference) => reference[0] !== 'env' && this.#contexts.isVisible(reference);
        return this.#contexts.expressions.truthOf(condition, isKnown) === false;
    }
}


/***/ }),

/***/ 68665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ dependents),
/* harmony export */   P: () => (/* binding */ outputsRead)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function dependents({ id, workflow }) {
    const jobs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs');
    const reached = [id];
    for (const needed of reached) {
        const waiting = Object.keys(jobs).filter((name) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(jobs, name, 'needs')).some((one) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(one, needed)));
        reached.push(...waiting.filter((name) => !reached.includes(name)));
    }
    return reached.slice(1).map((name) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(jobs, name));
}
function referencesIn(holder) {
    const conditions = [holder, ...(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)(holder.steps).map(({ data }) => data)].map((one) => (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(one, 'if')));
    return [...conditions, ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(holder).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)].flatMap((source) => {
        try {
            return (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL)(source.replace(/\bneeds\.\*\.result\b/gi, 'null'));
        }
        catch {
            return [['needs']];
        }
    });
}
function outputsRead(definition) {
    const { id, job, workflow } = definition;
    const names = Object.keys((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(job, 'outputs'));
    if (names.length === 0)
        return [];
    const references = [...dependents(definition), (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'on', 'workflow_call')]
        .flatMap(referencesIn)
        .filter(([context]) => context === 'needs' || context === 'jobs');
    return names.filter((name) => references.some(([, ...keys]) => [id, 'outputs', name].every((key, at) => at >= keys.length || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(key, keys[at]))));
}


/***/ }),

/***/ 85277:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ namesImagePerRun),
/* harmony export */   o: () => (/* binding */ cachesPerRun)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7680);
/* harmony import */ var _traits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58646);



const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;
function expanded(text, { workflow, job }) {
    const variables = { ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'env'), ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(job, 'env') };
    return text.replace(/\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g, (whole, inExpression, inScript) => {
        const value = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(variables, inExpression ?? inScript ?? '');
        return typeof value === 'string' ? value : whole;
    });
}
function cachesPerRun(step, job) {
    return (0,_traits_js__WEBPACK_IMPORTED_MODULE_1__/* .isCache */ .py)(step) && PER_RUN.test(expanded((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .inputOf */ .wg)(step, 'key'), job));
}
function namesImagePerRun(job) {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}


/***/ }),

/***/ 87364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KK: () => (/* binding */ whyNotPutBack),
/* harmony export */   QF: () => (/* binding */ unguardedSenders),
/* harmony export */   Xk: () => (/* binding */ isAmongOutputs),
/* harmony export */   lm: () => (/* binding */ sentPaths),
/* harmony export */   pV: () => (/* binding */ servedSteps),
/* harmony export */   xR: () => (/* binding */ sendsFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84676);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55937);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7936);
/* harmony import */ var _rules_skip_would_fail_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12357);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7680);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30953);









const sendsFiles = (step) => ((0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .uploads */ .p8)(step) || (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .reportsCoverage */ .u7)(step)) && !(0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .runsOnlyOnFailure */ .kQ)(step);
const mayWrite = (step) => step.run + step.uses !== '' && !sendsFiles(step) && !(0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .runsOnlyOnFailure */ .kQ)(step);
const MAY_LIE_OUTSIDE = /^(?:[~/\\]|\w:|\$\{\{)|(?:^|\/)\.\.(?:\/|$)/;
function sentPaths(step, { inputs, otherwise }) {
    const given = inputs.map((name) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .inputOf */ .wg)(step, name)).filter((text) => text.trim() !== '');
    return given.length === 0 && otherwise !== undefined ? [otherwise] : given;
}
function whyNotPutBack(step, definition) {
    const { steps, own } = definition;
    const sends = (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .toolOf */ .wS)(step)?.sends;
    if (!steps.includes(step))
        return 'lies in a local action, which a skip leaves out whole';
    if (!sends)
        return 'does not say which files it sends';
    const paths = sentPaths(step, sends);
    if (paths.length === 0 && !sends.search)
        return `names no file in "${sends.inputs[0] ?? ''}"`;
    if (step.concurrent)
        return 'runs beside other steps';
    const later = steps.slice(steps.indexOf(own) + 1);
    const checkout = later.find((one) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckout */ .VI)(one) && !(0,_rules_skip_would_fail_js__WEBPACK_IMPORTED_MODULE_5__/* .staysOffOnSkip */ ._W)(one, own));
    if (checkout)
        return 'comes with a checkout that has no guard, and would delete what a skip puts back';
    const repeated = later
        .slice(0, later.indexOf(step))
        .find((one) => mayWrite(one) && !(0,_rules_skip_would_fail_js__WEBPACK_IMPORTED_MODULE_5__/* .staysOffOnSkip */ ._W)(one, own));
    if (repeated)
        return `comes after "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(repeated)}", which has no guard and may change what a skip puts back`;
    const given = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .textsIn */ .Ej)([(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .mappingAt */ .oh)(step.data, 'with'), (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .mappingAt */ .oh)(step.data, 'env')]).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_4__/* .expressionsIn */ .l$);
    const condition = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_4__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(step.data, 'if'));
    const unsettled = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .unsettledIn */ .In)([condition, ...given], step, definition);
    if (unsettled !== undefined)
        return `uses ${unsettled}, which a skip may leave empty`;
    const steering = [...paths, (0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .inputOf */ .wg)(step, sends.hiddenIf ?? '')].join('\n');
    const perRun = /\bgithub\.(?:sha|run_id|run_number)\b/i.exec((0,_expressions_js__WEBPACK_IMPORTED_MODULE_4__/* .expressionsIn */ .l$)(steering).join(' '))?.[0];
    if (perRun !== undefined)
        return `has ${perRun} in its path, so no two runs make the same file`;
    const unknown = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .unrenderableIn */ .DF)(steering, step);
    if (unknown !== undefined)
        return `has ${unknown} in its path, which cannot be worked out beforehand`;
    const next = steps.slice(steps.indexOf(step) + 1).find(mayWrite);
    return next && sends.artifact === undefined
        ? `is followed by "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .titleOf */ .Gg)(next)}", which may change its files`
        : undefined;
}
function isAmongOutputs(step, globs, definition) {
    if (globs.length === 0)
        return false;
    if (!(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .uploads */ .p8)(step))
        return !(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .reportsCoverage */ .u7)(step) || whyNotPutBack(step, definition) !== undefined;
    const checkout = definition.steps.find(_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .isCheckout */ .VI);
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(globs);
    const paths = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)((0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .inputOf */ .wg)(step, 'path'))
        .filter((path) => !/^[!#]/.test(path))
        .map((path) => path.replace(/^\$\{\{\s*github\.workspace\s*\}\}\//, ''))
        .map((path) => MAY_LIE_OUTSIDE.test(path)
        ? '..'
        : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${checkout ? (0,_steps_js__WEBPACK_IMPORTED_MODULE_6__/* .inputOf */ .wg)(checkout, 'path') : ''}`, `/${path}`));
    return (paths.length > 0 &&
        paths.every((path) => !path.startsWith('..') && (matches(path) || matches(`${path}/any/file`))));
}
function unguardedSenders(definition, outputs) {
    const { steps, own } = definition;
    return steps
        .slice(steps.indexOf(own) + 1)
        .filter((step) => sendsFiles(step) && !(0,_rules_skip_would_fail_js__WEBPACK_IMPORTED_MODULE_5__/* .staysOffOnSkip */ ._W)(step, own) && !isAmongOutputs(step, outputs, definition));
}
function servedSteps(definition, outputs) {
    return unguardedSenders(definition, outputs).filter((step) => whyNotPutBack(step, definition) === undefined);
}


/***/ }),

/***/ 21379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   Gr: () => (/* binding */ sideEffectObstacle),
/* harmony export */   ac: () => (/* binding */ failsOnNothing)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84676);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55937);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7936);
/* harmony import */ var _hand_over_later_jobs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68665);
/* harmony import */ var _hand_over_per_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85277);
/* harmony import */ var _hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87364);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7680);
/* harmony import */ var _traits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58646);
/* harmony import */ var _skip_would_fail_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12357);









function mayTake(download, upload) {
    const [wanted, given] = [(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(download, 'name').trim(), (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(upload, 'name').trim()];
    const isPlain = [wanted, given].every((name) => name !== '' && !name.includes('${{'));
    const areKnown = (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .toolOf */ .wS)(download)?.picksFromRun && (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .toolOf */ .wS)(upload)?.sends && (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(upload, 'archive') === '';
    return (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .downloads */ ._X)(download) && !(areKnown && isPlain && !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(wanted, given));
}
function isTaken(upload, definition, steps) {
    const { workflow, caller } = definition;
    const isOpaque = (job) => job.uses !== undefined || (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isLocalAction */ ._d);
    const others = (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOfAll */ ._m)(workflow).filter((step) => !steps.some(({ data }) => data === step.data));
    return (caller !== undefined ||
        (0,_hand_over_later_jobs_js__WEBPACK_IMPORTED_MODULE_2__/* .dependents */ .F)(definition).some(isOpaque) ||
        others.some((step) => mayTake(step, upload)));
}
function failsOnNothing(step) {
    const sends = (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .toolOf */ .wS)(step)?.sends;
    const [input = '', value] = sends?.toleratesNone ?? [];
    return sends !== undefined && !value?.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(step, input).trim());
}
function lostUpload(definition, steps, later, outputs) {
    const { workflow, own } = definition;
    const everyStep = (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOfAll */ ._m)(workflow);
    const taken = steps.filter(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .uploads */ .p8).find((upload) => isTaken(upload, definition, steps));
    if (taken) {
        const isGuarded = definition.steps.includes(taken) && (0,_skip_would_fail_js__WEBPACK_IMPORTED_MODULE_7__/* .staysOffOnSkip */ ._W)(taken, own);
        const bare = { ...taken, data: { ...taken.data, if: withoutGuard((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(taken.data, 'if')) } };
        const unguarded = {
            ...definition,
            steps: definition.steps.map((step) => (step === taken ? bare : step)),
        };
        const why = (0,_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotPutBack */ .KK)(isGuarded ? bare : taken, isGuarded ? unguarded : definition);
        return `uploads an artifact that another job may need, which a skipped job would not: "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(taken)}" ${why ?? 'has a guard. Take that off, and a skip puts its files back'}`;
    }
    const idle = outputs.length > 0 ? [] : (0,_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__/* .unguardedSenders */ .QF)(definition, outputs);
    const empty = idle.find((step) => steps.includes(step) && (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .uploads */ .p8)(step) && failsOnNothing(step));
    if (empty)
        return `would upload nothing on a skip: "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(empty)}" ${(0,_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotPutBack */ .KK)(empty, definition) ?? ''}. Guard that step`;
    const isHidden = later.some((job) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .downloads */ ._X)) && !everyStep.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .uploads */ .p8);
    return isHidden ? 'may upload an artifact from within an action, which a skipped job would not' : undefined;
}
const withoutGuard = (condition) => condition.replace(/\bsteps\.[\w-]+\.outputs\.skip\s*[!=]=\s*'\w+'/gi, 'true');
function sideEffectOf(definition, allSteps, outputs) {
    const { workflow, job, own, caller } = definition;
    if (job.environment !== undefined)
        return 'deploys to an environment, which a skipped job would not';
    const served = (0,_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__/* .servedSteps */ .pV)(definition, outputs);
    const earlier = definition.steps.slice(0, definition.steps.indexOf(own));
    const runsAnyway = (step) => served.includes(step) ||
        earlier.includes(step) ||
        (definition.steps.includes(step) &&
            !/\bsteps\s*[.[]/i.test((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(step.data, 'if')) &&
            (0,_hand_over_uploads_js__WEBPACK_IMPORTED_MODULE_4__/* .isAmongOutputs */ .Xk)(step, outputs, definition));
    const steps = allSteps.filter((step) => !(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .runsOnlyOnFailure */ .kQ)(step) && !runsAnyway(step));
    const later = (0,_hand_over_later_jobs_js__WEBPACK_IMPORTED_MODULE_2__/* .dependents */ .F)(definition);
    const upload = lostUpload(definition, steps, later, outputs);
    if (upload !== undefined || (later.length === 0 && caller === undefined))
        return upload;
    const isLost = (source) => /\bhashFiles\s*\(/i.test(source) ||
        (0,_expressions_js__WEBPACK_IMPORTED_MODULE_1__/* .referencesOf */ .CL)(source).some(([context, name = '']) => context === 'env' ||
            (context === 'steps' &&
                !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(name, own.id) &&
                !definition.steps.some((step) => name !== '' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .sameName */ .q)(step.id, name) && runsAnyway(step))));
    const lost = (0,_hand_over_later_jobs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsRead */ .P)(definition).find((name) => (0,_expressions_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionsIn */ .l$)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_8__/* .textAt */ .$6)(job, 'outputs', name)).some(isLost));
    if (lost !== undefined)
        return `feeds outputs to another job, and a skip would leave "${lost}" empty`;
    if (steps.some((step) => (0,_hand_over_per_run_js__WEBPACK_IMPORTED_MODULE_3__/* .cachesPerRun */ .o)(step, definition)))
        return 'may feed a cache entry to another job, which a skipped job would not';
    const imageWanted = caller !== undefined || later.some((other) => (0,_hand_over_per_run_js__WEBPACK_IMPORTED_MODULE_3__/* .namesImagePerRun */ .m)({ workflow, job: other }));
    return imageWanted && ((0,_hand_over_per_run_js__WEBPACK_IMPORTED_MODULE_3__/* .namesImagePerRun */ .m)(definition) || steps.some(_traits_js__WEBPACK_IMPORTED_MODULE_6__/* .buildsImage */ .Rk))
        ? 'may feed an image to another job, which a skipped job would not'
        : undefined;
}
function sideEffectObstacle(definition, steps, outputs) {
    const effect = sideEffectOf(definition, steps, outputs);
    if (!effect)
        return undefined;
    return {
        reason: 'side-effects',
        detail: `the job ${effect}. If that is safe to leave out, set "allow: side-effects"`,
    };
}


/***/ }),

/***/ 12357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ annotationOnSkip),
/* harmony export */   _W: () => (/* binding */ staysOffOnSkip),
/* harmony export */   vg: () => (/* binding */ failureOnSkip)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



const EMPTY_CONTEXTS = Object.fromEntries(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .CONTEXTS */ .Jo.map((name) => [name, {}]));
const remedyFor = (value) => `Write fromJSON(${value} || '{}')`;
const isVerdict = ([context, id, , output], own) => context === 'steps' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(id, own.id) && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(output, 'skip');
const onSkip = (own, env = {}) => new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ ...EMPTY_CONTEXTS, steps: { [own.id]: { outputs: { skip: 'true' } } }, env });
function staysOffOnSkip(step, own) {
    return (onSkip(own).truthOf((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')), (reference) => isVerdict(reference, own)) ===
        false);
}
class Skipped {
    #definition;
    #contexts;
    constructor(definition, contexts) {
        this.#definition = definition;
        this.#contexts = contexts;
    }
    #runsAnyway(step) {
        const { steps, own } = this.#definition;
        return (steps.indexOf(step) <= steps.indexOf(own) || !/\b(?:steps|env)\s*[.[]/i.test((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')));
    }
    #mayBeUnwritten([context, name = ''], declared) {
        if (context === 'steps')
            return this.#definition.steps.some((step) => (!name || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step.id, name)) && !this.#runsAnyway(step));
        if (context !== 'env' || (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(declared, name)).length > 0)
            return false;
        return !this.#contexts.variable(name);
    }
    missingIn(sources, step) {
        const { workflow, job } = this.#definition;
        const declared = {
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'env'),
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(job, 'env'),
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(step?.data, 'env'),
        };
        const expressions = onSkip(this.#definition.own, declared);
        const isKnown = (reference) => reference[0] === 'env'
            ? !Object.hasOwn(declared, reference[1] ?? '') && this.#mayBeUnwritten(reference, declared)
            : isVerdict(reference, this.#definition.own) || this.#isOutputOfSkipped(reference);
        return sources
            .flatMap((source) => expressions.failingJson(source, isKnown))
            .find((reference) => this.#mayBeUnwritten(reference, declared))
            ?.join('.');
    }
    #isOutputOfSkipped([context, id, field]) {
        const source = this.#definition.steps.find((step) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step.id, id));
        return (context === 'steps' &&
            (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(field, 'outputs') &&
            source !== undefined &&
            staysOffOnSkip(source, this.#definition.own));
    }
}
const expressionsOf = (value) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(value).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$);
const stepsAfter = ({ steps, own }) => steps.slice(steps.indexOf(own) + 1);
function failureOnSkip(definition, contexts) {
    const skipped = new Skipped(definition, contexts);
    const places = stepsAfter(definition).map((step) => ({
        place: `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}"`,
        value: skipped.missingIn(expressionsOf(step.data.env)) ??
            skipped.missingIn([
                (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')),
                ...(staysOffOnSkip(step, definition.own)
                    ? []
                    : expressionsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(step.data, ['name', 'if', 'env']))),
            ], step),
    }));
    const { job } = definition;
    const ofJob = skipped.missingIn(expressionsOf([job.outputs, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'environment', 'url')]));
    const found = [...places, { place: 'an output of the job', value: ofJob }].find(({ value }) => value);
    if (found?.value === undefined)
        return undefined;
    return {
        reason: 'skip-would-fail',
        detail: `${found.place} parses ${found.value} even on a skip, when that is empty, and the job would fail. ${remedyFor(found.value)}`,
    };
}
function annotationOnSkip(definition, contexts) {
    const skipped = new Skipped(definition, contexts);
    for (const step of stepsAfter(definition)) {
        const title = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'name') || (step.run.trim().split('\n')[0] ?? '');
        const value = skipped.missingIn((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)(title), step);
        if (value !== undefined)
            return `The title of "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}" parses ${value}, which is empty on a skip, so each skip gets an error annotation. ${remedyFor(value)}, or give the step a plain name.`;
    }
    return undefined;
}


/***/ }),

/***/ 98617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MA: () => (/* binding */ declaresVariable),
/* harmony export */   l4: () => (/* binding */ isEarlierStep),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   zP: () => (/* binding */ isInKey)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function declaresVariable({ workflow, job }, name) {
    return [workflow, job].some((holder) => Object.hasOwn((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(holder, 'env'), name));
}
function isScalar([context, ...keys]) {
    if (context === 'needs' || context === 'steps')
        return keys.length === ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(keys[1], 'outputs') ? 3 : 2);
    return keys.length === 1;
}
function isInKey(reference, own) {
    return (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inputOf */ .wg)(own, 'key')).some((source) => {
        const whole = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeReference */ .nL)(source);
        if (!whole || !(whole.asJson || isScalar(whole.reference)))
            return false;
        return whole.reference.every((part, at) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(part, reference[at]));
    });
}
function isEarlierStep([context, id], jobText, { steps, own }) {
    if (context !== 'steps' || jobText.inAction)
        return false;
    return steps
        .slice(0, steps.indexOf(own))
        .some((step) => step.id !== '' && (id === undefined || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step.id, id)));
}
function keyLine(reference) {
    const [context = '', ...keys] = reference;
    const path = context +
        keys
            .map((key) => (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key.replaceAll("'", "''")}']`))
            .join('');
    return `${reference.at(-1) ?? ''}=\${{ ${isScalar(reference) ? path : `toJSON(${path})`} }}`;
}
function valuesOf(definition, jobTexts, contexts) {
    const parts = {};
    const unseen = new Set();
    for (const jobText of jobTexts) {
        const isCondition = jobText.guards !== undefined;
        const leftOut = (reference) => contexts.isLeftOut(reference) ||
            (reference[0] === 'env' && declaresVariable(definition, reference[1] ?? ''));
        const isKnown = (reference) => (isCondition || !leftOut(reference)) && contexts.isVisible(reference);
        const isUnseen = (reference) => {
            if (jobText.idle === 'always')
                return false;
            if (reference[0] === 'steps')
                return !isCondition && isEarlierStep(reference, jobText, definition);
            return !leftOut(reference) && !(reference[0] === 'inputs' && jobText.inAction);
        };
        Object.assign(parts, contexts.namedIn(jobText.text, jobText.idle !== undefined));
        for (const source of jobText.expressions) {
            const { values, references } = contexts.expressions.dissect(source, isCondition, isKnown);
            if (values.length > 0)
                parts[isCondition ? `the condition "${source}"` : `\${{ ${source} }}`] = values;
            for (const reference of references) {
                if (isUnseen(reference) && !isInKey(reference, definition.own))
                    unseen.add(keyLine(reference));
            }
        }
    }
    if (unseen.size === 0)
        return { parts };
    const key = [...unseen].join(' ');
    const detail = `the job uses values that an action cannot see. Pass them in this step's "with": key: ${JSON.stringify(key)}`;
    return { parts, key, obstacle: { reason: 'unseen-context', detail } };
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


/***/ }),

/***/ 58646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ filtersPaths),
/* harmony export */   GF: () => (/* binding */ readsEvent),
/* harmony export */   Rk: () => (/* binding */ buildsImage),
/* harmony export */   lA: () => (/* binding */ fits),
/* harmony export */   mt: () => (/* binding */ fetchesCommit),
/* harmony export */   py: () => (/* binding */ isCache)
/* harmony export */ });
/* harmony import */ var _known_actions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51630);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);


function fits(step, { action, when }) {
    if (!action.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step)))
        return false;
    return !when || when.match.test(when.inputs.map((name) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inputOf */ .wg)(step, name)).find(Boolean) ?? '');
}
const has = (trait) => (step) => _known_actions_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTIONS */ .k.some((row) => row.trait === trait && fits(step, row));
const isCache = has('caches');
const filtersPaths = has('filters-paths');
const buildsImage = has('builds-image');
const fetchesCommit = has('fetches-commit');
const readsEvent = has('reads-event');


/***/ })

};
