export const id = 124;
export const ids = [124];
export const modules = {

/***/ 1084:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ jobIdentity),
/* harmony export */   v: () => (/* binding */ settingParts)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7260);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7864);


function jobIdentity({ where, matrix, variables }, key) {
    const files = [where.started, where.defining ?? where.started].map(({ repository, path }) => [
        repository,
        path,
    ]);
    const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map((name) => variables[name]);
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)([files, where.job, matrix, machine, (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(key)]);
}
function settingParts(run, settings, keyTemplate) {
    const { include, ignore, allow, tracer, key } = settings;
    return {
        'the job': jobIdentity(run, key),
        '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(key),
        '"include"': include,
        '"ignore"': ignore,
        '"allow"': allow,
        '"tracer"': tracer,
        ...Object.fromEntries(settings.env.map((name) => [`the variable ${name}`, run.variables[name] ?? null])),
    };
}


/***/ }),

/***/ 1577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ demandOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4676);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1145);


const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];
async function headMessage({ event, commit }, remote) {
    const given = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'head_commit', 'message') ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'merge_group', 'head_commit', 'message');
    return typeof given === 'string'
        ? given
        : remote.message((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'pull_request', 'head', 'sha') || commit);
}
async function demandOf(force, run, remote) {
    if (force)
        return { reason: 'forced', detail: '"force" is set' };
    if ((0,_run_js__WEBPACK_IMPORTED_MODULE_0__/* .runNumbers */ .Sm)().attempt > 1)
        return { reason: 're-run', detail: 'a re-run is never skipped' };
    if (!CHANGE_EVENTS.includes(run.eventName))
        return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
    if (run.ref.startsWith('refs/tags/'))
        return { reason: 'event', detail: 'the push of a tag is never skipped' };
    if (!/\[no skip\]/i.test(await headMessage(run, remote)))
        return undefined;
    return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}


/***/ }),

/***/ 1560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ remotesOf)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __webpack_require__(6058);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(4676);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(6536);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(1248);
;// CONCATENATED MODULE: ./.compiled/tree/git-remote.js






function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function settings({ serverUrl, repository, token }) {
    return [
        `[remote "origin"]\nurl = ${JSON.stringify(`${serverUrl}/${repository}`)}`,
        '[protocol]\nversion = 2',
        '[credential]\nhelper =',
        '[fetch]\nunpackLimit = 1',
        '[gc]\nauto = 0',
        '[maintenance]\nauto = false',
        token &&
            `[http ${JSON.stringify(`${serverUrl}/`)}]\nextraheader = "AUTHORIZATION: basic ${basicCredential(token)}"`,
        '',
    ].join('\n');
}
async function fetchTrees(access, commit) {
    if (!(0,decide_data/* isObjectId */.TS)(commit))
        throw new Error('a commit id was expected');
    (0,external_node_fs_.mkdirSync)(access.scratch, { recursive: true });
    const directory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(access.scratch, 'trees-'));
    const { signal } = access;
    const format = commit.length === 64 ? ['--object-format=sha256'] : [];
    await (0,git/* git */.$)(directory, ['init', '--bare', '--template=', ...format], { signal });
    (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(directory, 'config'), settings(access));
    await (0,git/* git */.$)(directory, ['fetch', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', commit], {
        signal,
    });
    return directory;
}
function gitRemote(access) {
    const fetches = new Map();
    function fetched(commit) {
        const directory = fetches.get(commit) ?? fetchTrees(access, commit);
        fetches.set(commit, directory);
        return directory;
    }
    return {
        listing: async (commit) => (0,checkout/* listCommit */.E$)(await fetched(commit), commit),
        file: async (commit, path) => (0,git/* git */.$)(await fetched(commit), ['cat-file', 'blob', `${commit}:${path}`], {
            signal: access.signal,
            limit: { what: path, bytes: limits/* LIMITS */.b.workflowBytes },
        }),
        message: async (commit) => (await (0,git/* git */.$)(await fetched(commit), ['log', '-1', '--format=%B', commit])).toString(),
    };
}

// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(7167);
;// CONCATENATED MODULE: ./.compiled/tree/remote.js


class MissingFile extends Error {
}
function remoteOf(viaGit, viaRest, signal) {
    async function either(first, second, ask) {
        try {
            return await ask(first);
        }
        catch (error) {
            signal.throwIfAborted();
            if (error instanceof limits/* TooLarge */.M || error instanceof MissingFile)
                throw error;
            return ask(second).catch((next) => {
                throw next instanceof limits/* TooLarge */.M ? next : new Error(`${(0,decide_text/* messageOf */.bD)(error)}; then ${(0,decide_text/* messageOf */.bD)(next)}`);
            });
        }
    }
    return {
        listing: (commit) => either(viaGit, viaRest, (remote) => remote.listing(commit)),
        file: (commit, path) => either(viaRest, viaGit, (remote) => remote.file(commit, path)),
        message: (commit) => either(viaRest, viaGit, (remote) => remote.message(commit)),
    };
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(4535);
;// CONCATENATED MODULE: ./.compiled/tree/rest-remote.js





const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;
const MOST_REPLY_BYTES = 32 * 1024 * 1024;
function transport(signal) {
    return async (url, { method, headers }) => {
        const reply = (status, text) => ({
            url,
            status,
            headers: new Map([['content-type', 'application/json']]),
            text: () => Promise.resolve(text),
        });
        try {
            return reply(200, (await (0,http/* send */.tN)({ method, url, headers, signal, limit: MOST_REPLY_BYTES })).toString());
        }
        catch (error) {
            if (error instanceof http/* HttpError */.j$)
                return reply(error.status, JSON.stringify({ message: error.message }));
            throw error;
        }
    };
}
function restRemote(access) {
    const [owner = '', repo = ''] = access.repository.split('/');
    const common = { owner, repo };
    const options = { baseUrl: access.apiUrl, request: { fetch: transport(access.signal) } };
    let octokit;
    const api = () => (octokit ??= (0,github/* getOctokit */.Q)(access.token, options)).rest;
    async function readSubtree({ id, prefix }, lines) {
        let { data } = await api().git.getTree({ ...common, tree_sha: id, recursive: 'true' });
        const whole = !data.truncated;
        if (!whole)
            ({ data } = await api().git.getTree({ ...common, tree_sha: id }));
        if (data.truncated)
            throw new Error('a folder is too large for the REST API to list');
        const remaining = [];
        for (const { path, mode, type, sha } of data.tree) {
            if (path.includes('\ufffd'))
                throw new Error('the REST API cannot spell a file name that is not UTF-8');
            if (type !== 'tree')
                lines.push(`${mode} ${type} ${sha}\t${prefix}${path}\0`);
            else if (!whole)
                remaining.push({ id: sha, prefix: `${prefix}${path}/` });
        }
        return remaining;
    }
    return {
        async listing(commit) {
            const lines = [];
            const queue = [{ id: commit, prefix: '' }];
            for (let done = 0; done < queue.length;) {
                if (queue.length > MOST_TREE_REQUESTS)
                    throw new Error('the tree is too large to list without git');
                const batch = queue.slice(done, done + PARALLEL_REQUESTS);
                done += batch.length;
                for (const more of await Promise.all(batch.map((subtree) => readSubtree(subtree, lines))))
                    queue.push(...more);
                if (lines.length > limits/* LIMITS */.b.treeFiles)
                    throw new limits/* TooLarge */.M('the tree', limits/* LIMITS */.b.treeFiles, 'files');
            }
            return { commit, bytes: Buffer.from(lines.join('')) };
        },
        async file(commit, path) {
            const { data } = await api()
                .repos.getContent({ ...common, path, ref: commit })
                .catch((error) => {
                throw (0,decide_data/* dig */.rO)(error, 'status') === 404 ? new MissingFile(`${path} was not found`) : error;
            });
            if (Array.isArray(data) || data.type !== 'file')
                throw new MissingFile(`${path} is not a file`);
            if (data.size > limits/* LIMITS */.b.workflowBytes)
                throw new limits/* TooLarge */.M(path, limits/* LIMITS */.b.workflowBytes, 'bytes');
            const content = Buffer.from(data.content, 'base64');
            if (content.length !== data.size)
                throw new Error(`${path} arrived incomplete`);
            return content;
        },
        async message(commit) {
            return (await api().git.getCommit({ ...common, commit_sha: commit })).data.message;
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/action/server.js




function remotesOf(run, scratch, signal) {
    const token = (0,core/* getInput */.V4)('token');
    if (token)
        (0,core/* setSecret */.Pq)(basicCredential(token));
    const remotes = new Map();
    return (repository) => {
        const access = { repository, token, serverUrl: run.serverUrl, apiUrl: run.apiUrl, scratch, signal };
        const remote = remotes.get(repository) ?? remoteOf(gitRemote(access), restRemote(access), signal);
        remotes.set(repository, remote);
        return remote;
    };
}


/***/ }),

/***/ 530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jq: () => (/* binding */ inherited),
/* harmony export */   _6: () => (/* binding */ loadJob),
/* harmony export */   yQ: () => (/* binding */ loadDefinition)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function ownStep(steps, { stepName, action }) {
    const candidates = steps
        .filter((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isLocalAction */ ._d)(step) || step.uses.startsWith('$/')
        ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
        : (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step) === action.toLowerCase() || (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step).endsWith('/diff-tracer'))
        .filter((step) => step.uses !== '');
    const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
    if (own)
        return own;
    throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .F('this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action');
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
async function loadJob(where, read) {
    const load = async (file) => (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .h)(await read(file), file.path);
    const file = where.defining ?? where.started;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== where.started[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(where.started) : undefined]);
    if (!where.defining && callingJobs(workflow).length > 0) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .F(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', where.job);
    const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'steps'));
    if (steps.length === 0)
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .F(`${file.path} has no job "${where.job}" with steps`);
    return {
        id: where.job,
        workflow,
        job,
        steps,
        caller: calling && callerOf(calling, file),
    };
}
async function loadDefinition(where, read) {
    const source = await loadJob(where, read);
    return { ...source, own: ownStep(source.steps, where) };
}


/***/ }),

/***/ 42:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ UnreadableWorkflow),
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4676);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7167);




class UnreadableWorkflow extends Error {
}
function decode(bytes) {
    const mark = bytes.toString('hex', 0, 2);
    const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
}
function checkExpandedSize(value, name) {
    let size = 0;
    JSON.stringify(value, (key, part) => {
        size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
        if (size > 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.workflowBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(`${name}, with its aliases expanded,`, 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.workflowBytes, 'bytes');
        return part;
    });
}
function parseYaml(bytes, name) {
    if (bytes.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(name, _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.workflowBytes, 'bytes');
    try {
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(decode(bytes), { schema: 'core', merge: true, logLevel: 'error' });
        const [error] = document.errors;
        if (error)
            throw error;
        const value = document.toJS({ maxAliasCount: 10_000 }) ?? {};
        if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(value))
            throw new Error('it is not a mapping');
        checkExpandedSize(value, name);
        return value;
    }
    catch (error) {
        if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M)
            throw error;
        const [firstLine = ''] = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split(/:?\n/);
        throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
    }
}


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   l$: () => (/* binding */ expressionsIn),
/* harmony export */   nL: () => (/* binding */ wholeReference),
/* harmony export */   u9: () => (/* binding */ literalParts),
/* harmony export */   uo: () => (/* binding */ Expressions)
/* harmony export */ });
/* harmony import */ var _actions_expressions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7928);
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2049);
/* harmony import */ var _actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6856);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7167);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42);





const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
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
function parse(source) {
    try {
        return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch (error) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableWorkflow */ .F(`the expression "${source}" cannot be parsed: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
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

/***/ 9466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   T5: () => (/* binding */ passagesOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4676);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(530);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7680);




const SCHEDULING = ['name', 'if', 'needs', 'concurrency', 'strategy', 'timeout-minutes', 'outputs', 'steps'];
function without(mapping, keys) {
    return Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
}
function textsIn(value) {
    if (typeof value === 'string')
        return [value];
    if (Array.isArray(value))
        return value.flatMap(textsIn);
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}
function passagesIn(value, siblings, inAction) {
    return textsIn(value).map((text) => ({ text, expressions: (0,_expressions_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionsIn */ .l$)(text), siblings, inAction }));
}
function stepPassages(step, siblings, inAction) {
    const inputs = without((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(step.data, 'with'), (0,_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .isCheckout */ .VI)(step) ? ['ref', 'repository', 'token'] : []);
    const text = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if').trim();
    const expressions = text.includes('${{') ? (0,_expressions_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionsIn */ .l$)(text) : [text];
    return [
        { text, expressions, guards: step, siblings, inAction },
        ...passagesIn([without(step.data, ['name', 'if', 'with']), inputs], siblings, inAction),
    ];
}
function passagesOf({ workflow, job, steps, own }, actions) {
    return [
        ...passagesIn([(0,_definition_js__WEBPACK_IMPORTED_MODULE_0__/* .inherited */ .Jq)(workflow), without(job, SCHEDULING)], steps, false),
        ...steps.filter((step) => step !== own).flatMap((step) => stepPassages(step, steps, false)),
        ...actions.flatMap(({ manifest, steps: inner }) => [
            ...passagesIn([
                Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(manifest, 'inputs')).map((input) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(input, 'default')),
                Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(manifest, 'outputs')).map((output) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(output, 'value')),
                without((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(manifest, 'runs'), ['steps']),
            ], inner, true),
            ...inner.flatMap((step) => stepPassages(step, inner, true)),
        ]),
    ];
}


/***/ }),

/***/ 7680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   VI: () => (/* binding */ isCheckout),
/* harmony export */   _d: () => (/* binding */ isLocalAction),
/* harmony export */   kQ: () => (/* binding */ runsOnlyOnFailure),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   wg: () => (/* binding */ inputOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4676);

function stepsOf(list, concurrent = false) {
    if (!Array.isArray(list))
        return [];
    return list.filter(_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi).flatMap((data) => {
        if (Array.isArray(data.parallel))
            return stepsOf(data.parallel, true);
        return {
            data,
            id: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(data, 'id'),
            uses: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(data, 'uses').trim(),
            run: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(data, 'run'),
            concurrent: concurrent || (data.background !== undefined && data.background !== false),
        };
    });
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
    const inputs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(step.data, 'with');
    const key = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .isMapping */ .pi)(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
    return key === undefined ? '' : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(inputs, key);
}
function titleOf(step) {
    const [firstLine = ''] = ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(step.data, 'name') || step.run || step.uses).trim().split('\n');
    return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}
function runsOnlyOnFailure(step) {
    const condition = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(step.data, 'if');
    return (/(?:^|&&|\$\{\{)[\s(]*failure\(\)[\s)]*(?:$|&&|\}\})/.test(condition) && !/\|\||!\s*\(/.test(condition));
}


/***/ })

};
