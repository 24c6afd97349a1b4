export const id = 4;
export const ids = [4];
export const modules = {

/***/ 11171:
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

/***/ 75830:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ addToSummary),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   yz: () => (/* binding */ alarm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);



function say(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
let warned = false;
function warn(line) {
    if (warned || _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getState */ .Gu('warned')) {
        say(line);
        return;
    }
    warned = true;
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
    try {
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .saveState */ .LZ('warned', 'true');
    }
    catch {
    }
}
function alarm(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
function addToSummary(html) {
    try {
        const file = process.env.GITHUB_STEP_SUMMARY;
        if (file)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, `${html}\n`);
    }
    catch {
    }
}


/***/ }),

/***/ 81145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ readRunContext),
/* harmony export */   Sm: () => (/* binding */ runNumbers),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   WB: () => (/* binding */ jobStatus),
/* harmony export */   mw: () => (/* binding */ required)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);



function required(name) {
    const value = process.env[name];
    if (!value)
        throw new Error(`the runner did not set ${name}`);
    return value;
}
function context(input) {
    return JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)(input) || 'null');
}
function jobStatus() {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(context('job-context'), 'status');
}
function runNumbers() {
    const number = (name) => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
    return {
        id: number('GITHUB_RUN_ID'),
        number: number('GITHUB_RUN_NUMBER'),
        attempt: number('GITHUB_RUN_ATTEMPT'),
        check: Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(context('job-context'), 'check_run_id')) || undefined,
    };
}
function runUrl({ id, attempt }) {
    const url = `${required('GITHUB_SERVER_URL')}/${required('GITHUB_REPOSITORY')}/actions/runs/${id}`;
    return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}
function workflowFile(reference, commit) {
    const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
    if (!repository || !path || !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isObjectId */ .TS)(commit))
        throw new Error(`the runner named no usable workflow file (${reference})`);
    return { repository, path, commit };
}
function whereabouts() {
    const job = context('job-context');
    const defining = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'workflow_ref');
    return {
        started: workflowFile(required('GITHUB_WORKFLOW_REF'), required('GITHUB_WORKFLOW_SHA')),
        defining: defining ? workflowFile(defining, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'workflow_sha')) : undefined,
        job: required('GITHUB_JOB'),
        stepName: process.env.GITHUB_ACTION ?? '',
        action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
    };
}
function readRunContext() {
    const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(required('GITHUB_EVENT_PATH'), 'utf8'));
    const ref = required('GITHUB_REF');
    const branches = [process.env.GITHUB_BASE_REF, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(event, 'repository', 'default_branch')];
    return {
        variables: process.env,
        event,
        matrix: context('matrix-context'),
        strategy: context('strategy-context'),
        repository: required('GITHUB_REPOSITORY'),
        commit: required('GITHUB_SHA'),
        ref,
        eventName: required('GITHUB_EVENT_NAME'),
        workspace: node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(required('GITHUB_WORKSPACE')),
        serverUrl: required('GITHUB_SERVER_URL'),
        apiUrl: required('GITHUB_API_URL'),
        where: whereabouts(),
        scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
    };
}


/***/ }),

/***/ 17004:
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
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/report/commands.js
var commands = __webpack_require__(47228);
// EXTERNAL MODULE: ./.compiled/report/summary.js
var summary = __webpack_require__(35612);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(27864);
// EXTERNAL MODULE: ./.compiled/suite/console.js
var console = __webpack_require__(54587);
// EXTERNAL MODULE: ./.compiled/suite/invocation.js
var suite_invocation = __webpack_require__(17334);
// EXTERNAL MODULE: ./.compiled/suite/many.js
var many = __webpack_require__(27671);
// EXTERNAL MODULE: ./.compiled/suite/one.js
var one = __webpack_require__(54446);
// EXTERNAL MODULE: ./.compiled/suite/settings.js
var settings = __webpack_require__(18813);
// EXTERNAL MODULE: ./.compiled/suite/suite.js + 1 modules
var suite_suite = __webpack_require__(17078);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/action/budget.js
var budget = __webpack_require__(11171);
// EXTERNAL MODULE: ./.compiled/action/log.js
var log = __webpack_require__(75830);
// EXTERNAL MODULE: ./.compiled/action/run.js
var action_run = __webpack_require__(81145);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/passages.js
var passages = __webpack_require__(99466);
// EXTERNAL MODULE: ./.compiled/action/identity.js
var identity = __webpack_require__(61084);
// EXTERNAL MODULE: ./.compiled/action/occasion.js
var occasion = __webpack_require__(41577);
// EXTERNAL MODULE: ./.compiled/action/server.js + 3 modules
var server = __webpack_require__(31560);
;// CONCATENATED MODULE: ./.compiled/action/step-context.js










const LEFT_OUT = /secrets\.|github\.(?:token|sha|run_|workspace)|runner\.temp/i;
function withoutShard(matrix, { index, count }) {
    if (count === 1 || !(0,data/* isMapping */.pi)(matrix))
        return matrix;
    const names = Object.keys(matrix).filter((name) => [`${index}`, `${index}/${count}`].includes(String(matrix[name])));
    const named = names.filter((name) => /shard|index|part|chunk|split|group/i.test(name));
    const dropped = named.length === 1 ? named : names.length === 1 ? names : [];
    const rest = (0,passages/* without */.FF)(matrix, dropped);
    return Object.keys(rest).length > 0 ? rest : null;
}
function surroundingsOf({ workflow, job, steps }) {
    const declared = [workflow, job, ...steps.map((step) => step.data)].flatMap((holder) => Object.entries((0,data/* mappingAt */.oh)(holder, 'env')));
    const names = declared
        .map(([name]) => name)
        .filter((name) => !declared.some(([one, value]) => one === name && LEFT_OUT.test(String(value))));
    const isOurs = (uses) => /(?:diff-tracer|^\.)\/run\/?(?:@|$)/.test(uses);
    return {
        "the job's definition": {
            ...(0,definition/* inherited */.Jq)(workflow),
            job: {
                ...(0,passages/* without */.FF)(job, ['strategy']),
                steps: steps.map(({ data, uses }) => (isOurs(uses) ? (0,passages/* without */.FF)(data, ['with']) : data)),
            },
        },
        ...Object.fromEntries(names.map((name) => [`the workflow's variable ${name}`, process.env[name] ?? null])),
    };
}
async function stepContextOf(settings, scratch) {
    let known = { identity: null, surroundings: {}, scopes: [] };
    try {
        const run = (0,action_run/* readRunContext */.$p)();
        known = {
            ...known,
            scopes: run.scopes,
            identity: (0,identity/* jobIdentity */.K)({ ...run, matrix: withoutShard(run.matrix, settings.shard) }, ''),
        };
        const remotes = (0,server/* remotesOf */.x)(run, scratch, (0,time/* deadline */.nl)(budget/* BUDGET */.o.stepDefinition));
        const [source, demand] = await Promise.all([
            (0,server/* jobOnServer */.a)(run, remotes),
            (0,occasion/* demandOf */.t)(false, run, remotes(run.repository)),
        ]);
        return { ...known, surroundings: surroundingsOf(source), demand: demand?.detail };
    }
    catch (error) {
        return {
            ...known,
            surroundings: { "the job's definition": null },
            demand: `the job's definition could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`,
        };
    }
}

// EXTERNAL MODULE: ./.compiled/action/store.js + 2 modules
var store = __webpack_require__(22570);
;// CONCATENATED MODULE: ./.compiled/action/step.js




















const ACTION_VARIABLES = /^(?:INPUT_|STATE_|ACTIONS_(?:CACHE_|RESULTS_|RUNTIME_))/;
function readInvocation() {
    const typed = (0,core/* getInput */.V4)('working-directory');
    const directory = (0,external_node_path_.resolve)((0,action_run/* required */.mw)('GITHUB_WORKSPACE'), typed);
    if (!(0,files/* statOf */._N)(directory))
        throw new parse/* InputError */.dz('working-directory', typed, 'There is no such folder. This step belongs after checkout.');
    const root = (0,work_git/* rootAbove */.GL)(directory);
    const inside = (0,files/* within */.ux)(root, external_node_fs_.realpathSync.native(directory)) ?? '';
    const script = (0,core/* getInput */.V4)('command');
    if (!script)
        throw new parse/* InputError */.dz('command', '', 'Give the command to run.');
    const given = Object.fromEntries([...settings/* LIST_SETTINGS */.Ti, ...settings/* SINGLE_SETTINGS */.TS].map((name) => [name, (0,core/* getInput */.V4)(name)]));
    const shell = ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c'];
    const globs = (0,parse/* linesOf */.Dx)((0,core/* getInput */.V4)('each')).map((glob) => (0,suite_invocation/* fromRoot */.tc)(root, inside, glob));
    if (globs.length === 0) {
        if (given.shard)
            throw new parse/* InputError */.dz('shard', given.shard, 'It divides the files of "each", which is not set.');
        return { root, invocation: { command: [...shell, script], directory: inside, given } };
    }
    if (!script.includes('{}'))
        throw new parse/* InputError */.dz('command', script, 'With "each", write {} where the file goes.');
    const command = [...shell, script.replace(/(["']?)\{\}\1/g, () => '"$1"'), 'bash', '{}'];
    return { root, invocation: { command, globs, directory: inside, given } };
}
async function perform(programs, memory) {
    const { root, invocation } = readInvocation();
    const asked = await (0,suite_invocation/* settingsOf */.f5)(invocation, root);
    const { demand, ...context } = await stepContextOf(asked, memory);
    if (demand)
        (0,log/* say */.cv)(`Nothing is skipped: ${demand}.`);
    const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ACTION_VARIABLES.test(name)));
    const host = {
        ...context,
        root,
        programs,
        memory,
        environment,
        store: (0,store/* storeAt */.f)(asked.store),
        patience: budget/* BUDGET */.o.stepStore,
        saveInterval: 300_000,
        warn: log/* warn */.R8,
    };
    const suite = await suite_suite/* Suite */.l.open(host, invocation, { ...asked, force: asked.force || demand !== undefined });
    if (suite.total === 0)
        throw new parse/* InputError */.dz('each', (0,core/* getInput */.V4)('each'), 'No file matches. This step belongs after checkout.');
    const finish = (ran, skipped, lines) => {
        for (const [name, value] of Object.entries({ skip: ran === 0, ran, skipped }))
            (0,core/* setOutput */.uH)(name, String(value));
        (0,log/* addToSummary */.Dg)(`<h3>diff-tracer</h3>\n${lines.map(summary/* paragraph */.FY).join('')}`);
    };
    if (!invocation.globs) {
        const { verdict, exit } = await (0,one/* runOne */.u)(suite, ['ignore', 'inherit', 'inherit'], log/* say */.cv);
        const skipped = Number(verdict.reason === 'unchanged');
        finish(1 - skipped, skipped, [(0,commands/* commandLine */.ay)(verdict, Date.now())]);
        return exit.code;
    }
    const tally = await (0,many/* runMany */.t)(suite, (0,console/* consoleProgress */.pi)(process.stdout));
    const lines = (0,console/* closingLines */.Po)(tally);
    lines.forEach(log/* say */.cv);
    finish(tally.ran.length + tally.notStarted, tally.skipped.length, lines.slice(-100));
    return (0,console/* exitCodeOf */.FO)(tally);
}
async function step(programs) {
    process.exitCode = 1;
    const memory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,action_run/* required */.mw)('RUNNER_TEMP'), '.diff-tracer-'));
    try {
        process.exitCode = await perform(programs, memory);
    }
    catch (error) {
        (0,log/* alarm */.yz)(error instanceof parse/* InputError */.dz
            ? `The input ${error.message}`
            : error instanceof parse/* UsageError */.eb
                ? error.message
                : `The command was not run: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }
    finally {
        (0,external_node_fs_.rmSync)(memory, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 35612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   k6: () => (/* binding */ verdictSummary)
/* harmony export */ });
/* unused harmony export html */
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2314);


const MOST_ROWS = 50;
function html(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function paragraph(text) {
    return `<p>${html(text)}</p>\n`;
}
function changeTable(verdict) {
    const changes = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(verdict);
    if (changes.length === 0)
        return '';
    const rows = changes
        .slice(0, MOST_ROWS)
        .map(({ path, what, reader = '' }) => `<tr><td><code>${html(path)}</code></td><td>${what}</td><td>${html(reader)}</td></tr>\n`);
    const rest = changes.length > MOST_ROWS ? paragraph(`And ${changes.length - MOST_ROWS} more.`) : '';
    return `<table>\n<tr><th>File</th><th>Change</th><th>Use</th></tr>\n${rows.join('')}</table>\n${rest}`;
}
function verdictSummary(verdict, runUrl) {
    const skipped = verdict.reason === 'unchanged';
    let summary = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph((0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictLine */ .MT)(verdict))}`;
    if ('trace' in verdict) {
        const { run, commit } = verdict.trace;
        const link = `<a href="${html(runUrl)}">run ${run.number}</a>`;
        summary += `<p>${skipped ? 'Evidence' : 'Compared with'}: ${link} at ${commit.slice(0, 7)}, which took ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0)(run.duration)}.</p>\n`;
    }
    return summary + changeTable(verdict);
}


/***/ })

};
