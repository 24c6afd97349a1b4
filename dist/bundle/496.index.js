export const id = 496;
export const ids = [496];
export const modules = {

/***/ 71496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  step: () => (/* binding */ step)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var command_invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/progress.js
var progress = __webpack_require__(88896);
// EXTERNAL MODULE: ./.compiled/command/run-each.js
var run_each = __webpack_require__(65050);
// EXTERNAL MODULE: ./.compiled/command/run-one.js
var run_one = __webpack_require__(17211);
// EXTERNAL MODULE: ./.compiled/command/settings.js
var settings = __webpack_require__(32486);
// EXTERNAL MODULE: ./.compiled/command/suite.js + 1 modules
var command_suite = __webpack_require__(89312);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/messages/summary.js
var summary = __webpack_require__(51346);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var system_settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/actions/runner/log.js
var log = __webpack_require__(31914);
// EXTERNAL MODULE: ./.compiled/actions/runner/store.js + 2 modules
var store = __webpack_require__(17893);
// EXTERNAL MODULE: ./.compiled/actions/runner/time-limits.js
var time_limits = __webpack_require__(17804);
// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/job/always-run.js
var always_run = __webpack_require__(68076);
// EXTERNAL MODULE: ./.compiled/job/fingerprint.js
var fingerprint = __webpack_require__(35837);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/texts.js
var texts = __webpack_require__(49187);
// EXTERNAL MODULE: ./.compiled/actions/runner/repositories.js + 4 modules
var repositories = __webpack_require__(80411);
;// CONCATENATED MODULE: ./.compiled/actions/run/earlier-steps.js




const SECRET_NAME = /(?:^|_)(?:TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|(?:API|ACCESS|PRIVATE|SECRET)_?KEY(?:_ID)?)$/i;
const SECRET_VALUE = /\bgh[pousr]_\w{20}|\bgithub_pat_|\beyJ[\w-]+\.eyJ|-----BEGIN [A-Z ]*PRIVATE KEY/;
const OWN = /^(?:GITHUB_|RUNNER_|ACTIONS_|INPUT_|STATE_|GIT_TRACE2_|DIFF_TRACER_|(?:PATH|PWD|OLDPWD|SHLVL|HOSTNAME|_)$)/;
const FRESH_SOURCE = /\$\{\{\s*(?:secrets\.[\w-]+|github\.(?:token|sha|run_\w+))\s*\}\}|\$\{?(?:S?RANDOM|EPOCH\w+|GITHUB_(?:SHA|RUN_\w+))\b(?::[\d:]+)?\}?|\$\$|\$\((?:date(?: -u)?(?: (?:-I\w*|["']?\+[^$()|;]*))?|uuidgen|mktemp[^$()|;]*|openssl rand[^$()|;]*|[^$();]*\/(?:dev\/u?random|kernel\/random\/uuid)[^$();]*)\)/g;
const FRESH_TEXT = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|(?<=\/tmp\.)\w{10}\b/gi;
const TIME = /\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[\d.]*(?:Z|[+-][\d:]+)?|\b\d{10}(?:\d{3}){0,3}\b/g;
const JOB_LIMIT = 6 * 3_600_000;
function textsOf(variable, prefix) {
    const folder = (0,external_node_path_.dirname)(process.env[variable] ?? '');
    return (0,files/* namesIn */.wX)(folder)
        .filter((name) => name.startsWith(prefix))
        .map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, name), 'utf8').replace(/^\ufeff/, ''));
}
function namesWritten(text) {
    const pairs = text.matchAll(/^([^=\r\n]+?)(?:=.*|<<(.+)\r?\n(?:[^]*?\n)??\2)\r?$/gm);
    return [...pairs].map(([, name = '']) => name);
}
function withoutFresh(value) {
    const { GITHUB_SHA = '', GITHUB_RUN_ID = '' } = process.env;
    const ids = [GITHUB_SHA, GITHUB_SHA.slice(0, 8), GITHUB_SHA.slice(0, 7), GITHUB_RUN_ID].filter((id) => id.length >= 6);
    const isNow = (time) => Math.abs(Date.now() - (time.includes('T') ? Date.parse(time) : Number(time.slice(0, 10)) * 1000)) <
        JOB_LIMIT;
    return ids
        .reduce((rest, id) => rest.replaceAll(id, '*'), value)
        .replace(FRESH_TEXT, '*')
        .replace(TIME, (time) => (isNow(time) ? '*' : time));
}
function isAlwaysFresh(name, { workflow, job, steps }) {
    const values = steps.flatMap(({ run, data }) => {
        const declared = { ...(0,decide_data/* mappingAt */.oh)(workflow, 'env'), ...(0,decide_data/* mappingAt */.oh)(job, 'env'), ...(0,decide_data/* mappingAt */.oh)(data, 'env') };
        const expand = (whole, one) => {
            const value = declared[one];
            return typeof value === 'string' ? value : run.includes(`::add-mask::${whole}`) ? '$RANDOM' : whole;
        };
        return [...run.matchAll(/(?<![\w-])([\w-]+)=(.*?)(?:>>|$)/gm)]
            .filter(([, one]) => one === name)
            .map(([, , value = '']) => value.replace(/\$\{?(\w+)\}?/g, expand));
    });
    const [value = ''] = values;
    const rest = value.replace(FRESH_SOURCE, '');
    return values.length === 1 && rest !== value && !/[$`%]/.test(rest);
}
function exportedBySteps(source) {
    const keepsFiles = (0,external_node_path_.basename)(process.env.GITHUB_ENV ?? '').startsWith('set_env_');
    const holders = [source.workflow, source.job, ...source.steps.map(({ data }) => data)];
    const isDeclared = (name) => holders.some((holder) => name in (0,decide_data/* mappingAt */.oh)(holder, 'env'));
    const written = keepsFiles
        ? textsOf('GITHUB_ENV', 'set_env_').flatMap(namesWritten)
        : Object.keys(process.env).filter((name) => !isDeclared(name));
    const names = [...new Set(written)].filter((name) => !OWN.test(name)).sort();
    const valueOf = (name) => process.env[name] ?? '';
    const isLeftOut = (name) => SECRET_NAME.test(name) || SECRET_VALUE.test(valueOf(name)) || isAlwaysFresh(name, source);
    const counted = names.filter((name) => !isLeftOut(name));
    const path = valueOf('PATH').split(external_node_path_.delimiter);
    const added = keepsFiles
        ? textsOf('GITHUB_PATH', 'add_path_').flatMap((text) => text.split(/\r?\n/))
        : path;
    const folders = [...new Set(added.filter(Boolean))]
        .sort()
        .sort((a, b) => path.indexOf(a) - path.indexOf(b));
    return {
        exported: {
            'the set of variables that earlier steps wrote': names.join('\n'),
            'what earlier steps added to PATH': withoutFresh(folders.join('\n')),
            ...Object.fromEntries(counted.map((name) => [`the variable ${name}`, withoutFresh(valueOf(name))])),
        },
        uncounted: names.filter((name) => !counted.includes(name) || withoutFresh(valueOf(name)) !== valueOf(name)),
    };
}

;// CONCATENATED MODULE: ./.compiled/actions/run/job-facts.js











const LEFT_OUT = /secrets\.|github\.(?:token|sha|run_|workspace)|runner\.temp/i;
function withoutShard(matrix, { index, count }) {
    if (count === 1 || !(0,decide_data/* isMapping */.pi)(matrix))
        return matrix;
    const names = Object.keys(matrix).filter((name) => [`${index}`, `${index}/${count}`].includes(String(matrix[name])));
    const named = names.filter((name) => /shard|index|part|chunk|split|group/i.test(name));
    const dropped = named.length === 1 ? named : names.length === 1 ? names : [];
    const rest = (0,texts/* without */.FF)(matrix, dropped);
    return Object.keys(rest).length > 0 ? rest : null;
}
function surroundingsOf({ workflow, job, steps }) {
    const declared = [workflow, job, ...steps.map((step) => step.data)].flatMap((holder) => Object.entries((0,decide_data/* mappingAt */.oh)(holder, 'env')));
    const names = declared
        .map(([name]) => name)
        .filter((name) => !declared.some(([one, value]) => one === name && LEFT_OUT.test(String(value))));
    const isOurs = (uses) => /(?:diff-tracer|^\.)\/run\/?(?:@|$)/.test(uses);
    return {
        "the job's definition": {
            ...(0,definition/* inherited */.Jq)(workflow),
            job: {
                ...(0,texts/* without */.FF)(job, ['strategy']),
                steps: steps.map(({ data, uses }) => (isOurs(uses) ? (0,texts/* without */.FF)(data, ['with']) : data)),
            },
        },
        ...Object.fromEntries(names.map((name) => [`the workflow's variable ${name}`, process.env[name] ?? null])),
    };
}
async function stepContextOf(settings, scratch) {
    let known = { identity: null, surroundings: {}, scopes: [] };
    try {
        const given = (0,workflow_run/* readRunContext */.$p)();
        known = { ...known, scopes: given.scopes };
        const remotes = (0,repositories/* remotesOf */.xY)(given, scratch, (0,time/* deadline */.nl)(time_limits/* BUDGET */.o.stepDefinition));
        const run = await (0,repositories/* withWorkflowFile */.YA)(given, remotes);
        known = {
            ...known,
            identity: (0,fingerprint/* jobIdentity */.Kv)({ ...run, matrix: withoutShard(run.matrix, settings.shard) }, ''),
        };
        const [source, demand] = await Promise.all([
            (0,repositories/* jobOnServer */.aP)(run, remotes),
            (0,always_run/* demandOf */.t)(false, run, remotes(run.repository)),
        ]);
        return {
            ...known,
            ...exportedBySteps(source),
            surroundings: surroundingsOf(source),
            demand: demand?.detail,
        };
    }
    catch (error) {
        return {
            ...known,
            surroundings: { "the job's definition": null },
            demand: `the job's definition could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`,
        };
    }
}

;// CONCATENATED MODULE: ./.compiled/actions/run/run.js




















const ACTION_VARIABLES = /^(?:INPUT_|STATE_|ACTIONS_(?:CACHE_|RESULTS_|RUNTIME_))/;
function readInvocation() {
    const typed = (0,core/* getInput */.V4)('working-directory');
    const directory = (0,external_node_path_.resolve)((0,workflow_run/* required */.mw)('GITHUB_WORKSPACE'), typed);
    if (!(0,files/* statOf */._N)(directory))
        throw new system_settings/* InputError */.dz('working-directory', typed, 'There is no such folder. This step belongs after checkout.');
    const root = (0,work_git/* rootAbove */.GL)(directory);
    const inside = (0,files/* within */.ux)(root, external_node_fs_.realpathSync.native(directory)) ?? '';
    const script = (0,core/* getInput */.V4)('command');
    if (!script)
        throw new system_settings/* InputError */.dz('command', '', 'Give the command to run.');
    const given = Object.fromEntries([...settings/* LIST_SETTINGS */.Ti, ...settings/* SINGLE_SETTINGS */.TS].map((name) => [name, (0,core/* getInput */.V4)(name)]));
    const shell = ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c'];
    const globs = (0,system_settings/* linesOf */.Dx)((0,core/* getInput */.V4)('each')).map((glob) => (0,command_invocation/* fromRoot */.tc)(root, inside, glob));
    if (globs.length === 0) {
        if (given.shard)
            throw new system_settings/* InputError */.dz('shard', given.shard, 'It divides the files of "each", which is not set.');
        return { root, invocation: { command: [...shell, script], directory: inside, given } };
    }
    if (!script.includes('{}'))
        throw new system_settings/* InputError */.dz('command', script, 'With "each", write {} where the file goes.');
    const command = [...shell, script.replace(/(["']?)\{\}\1/g, () => '"$1"'), 'bash', '{}'];
    return { root, invocation: { command, globs, directory: inside, given } };
}
async function perform(programs, memory) {
    const { root, invocation } = readInvocation();
    const asked = await (0,command_invocation/* settingsOf */.f5)(invocation, root);
    const { demand, uncounted = [], ...context } = await stepContextOf(asked, memory);
    if (demand)
        (0,log/* say */.cv)(`Nothing is skipped: ${demand}.`);
    const unnamed = uncounted.filter((name) => !asked.env.includes(name));
    if (unnamed.length > 0)
        (0,log/* say */.cv)(`What is secret or new on every run does not count in ${unnamed.join(', ')}. If the result depends on one, add it to "env".`);
    const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ACTION_VARIABLES.test(name)));
    const host = {
        ...context,
        root,
        programs,
        memory,
        environment,
        store: (0,store/* storeAt */.f)(asked.store),
        patience: time_limits/* BUDGET */.o.stepStore,
        saveInterval: 300_000,
        warn: log/* warn */.R8,
    };
    const suite = await command_suite/* Suite */.l.open(host, invocation, { ...asked, force: asked.force || demand !== undefined });
    if (suite.total === 0)
        throw new system_settings/* InputError */.dz('each', (0,core/* getInput */.V4)('each'), 'No file matches. This step belongs after checkout.');
    const finish = (ran, skipped, lines) => {
        for (const [name, value] of Object.entries({ skip: ran === 0, ran, skipped }))
            (0,core/* setOutput */.uH)(name, String(value));
        (0,log/* addToSummary */.Dg)(`<h3>diff-tracer</h3>\n${lines.map(summary/* paragraph */.FY).join('')}`);
    };
    if (!invocation.globs) {
        const { verdict, exit } = await (0,run_one/* runOne */.u)(suite, ['ignore', 'inherit', 'inherit'], log/* say */.cv);
        const skipped = Number(verdict.reason === 'unchanged');
        finish(1 - skipped, skipped, [(0,command/* commandLine */.ay)(verdict, Date.now())]);
        return exit.code;
    }
    const tally = await (0,run_each/* runMany */.t)(suite, (0,progress/* consoleProgress */.pi)(process.stdout));
    const lines = (0,progress/* closingLines */.Po)(tally);
    lines.forEach(log/* say */.cv);
    finish(tally.ran.length + tally.notStarted, tally.skipped.length, lines.slice(-100));
    return (0,progress/* exitCodeOf */.FO)(tally);
}
async function step(programs) {
    process.exitCode = 1;
    const memory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,workflow_run/* required */.mw)('RUNNER_TEMP'), '.diff-tracer-'));
    try {
        process.exitCode = await perform(programs, memory);
    }
    catch (error) {
        (0,log/* alarm */.yz)(error instanceof system_settings/* InputError */.dz
            ? `The input ${error.message}`
            : error instanceof system_settings/* UsageError */.eb
                ? error.message
                : `The command was not run: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }
    finally {
        (0,external_node_fs_.rmSync)(memory, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 17804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ BUDGET)
/* harmony export */ });
const BUDGET = {
    verdict: 10_000,
    secondVerdict: 1000,
    save: 7000,
    plan: 15_000,
    stepDefinition: 5000,
    stepStore: 7000,
};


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
async function loadJob(where, read) {
    const load = async (file) => (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(await read(file), file.path);
    const file = where.defining ?? where.started;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== where.started[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(where.started) : undefined]);
    if (!where.defining && callingJobs(workflow).length > 0) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', where.job);
    const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'steps'));
    if (steps.length === 0)
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} has no job "${where.job}" with steps`);
    const mayBeCalled = where.searched && JSON.stringify(workflow.on ?? '').includes('"workflow_call"');
    return {
        id: where.job,
        workflow,
        job,
        steps,
        caller: calling ? callerOf(calling, file) : mayBeCalled ? {} : undefined,
    };
}
function definitionOf(source, where) {
    return { ...source, own: ownStep(source.steps, where) };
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
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84676);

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
function stepsOfAll(workflow) {
    return Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((job) => stepsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(job, 'steps')));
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


/***/ }),

/***/ 49187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   T5: () => (/* binding */ passagesOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10530);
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


/***/ })

};
