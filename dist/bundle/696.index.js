export const id = 696;
export const ids = [696];
export const modules = {

/***/ 77922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ announce),
/* harmony export */   r: () => (/* binding */ announcementOf)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _messages_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52401);
/* harmony import */ var _messages_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51346);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31914);
/* harmony import */ var _runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89999);





const TROUBLE = [
    'error',
    'store-error',
    'url-unreachable',
    'too-large',
    'unreadable-trace',
    'unreadable-workflow',
];
const MOST_CHANGED_FILES = 100;
const MOST_CHANGED_CHARACTERS = 16_000;
function changedFiles(verdict) {
    let room = MOST_CHANGED_CHARACTERS;
    const paths = (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(verdict).map((change) => change.path);
    return JSON.stringify(paths.slice(0, MOST_CHANGED_FILES).filter((path) => (room -= path.length) >= 0));
}
function announcementOf(verdict, warnings = []) {
    const { reason } = verdict;
    const trace = 'trace' in verdict ? verdict.trace : undefined;
    const url = trace ? (0,_runner_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runUrl */ .Vp)(trace.run) : '';
    return {
        reason,
        line: (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictLine */ .MT)(verdict),
        warnings,
        summary: (0,_messages_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictSummary */ .k6)(verdict, url),
        outputs: {
            'would-skip': String(reason === 'unchanged' || reason === 'audit'),
            reason,
            'changed-files': changedFiles(verdict),
            'traced-commit': trace?.commit ?? '',
            'traced-run-url': url,
            skip: String(reason === 'unchanged'),
        },
    };
}
function announce({ reason, line, warnings, summary, outputs }) {
    for (const [name, value] of Object.entries(outputs))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH)(name, value);
    (TROUBLE.includes(reason) ? _runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .warn */ .R8 : _runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .say */ .cv)(line);
    for (const warning of warnings)
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .warn */ .R8)(warning);
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_3__/* .addToSummary */ .Dg)(summary);
}


/***/ }),

/***/ 50732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _job_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23988);


function readInputs() {
    return (0,_job_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJobSettings */ .Q)((name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false }));
}


/***/ }),

/***/ 20696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _job_usage_step_times_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87168);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10402);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77886);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61248);
/* harmony import */ var _runner_act_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95712);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31914);
/* harmony import */ var _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17804);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77922);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(50732);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(92380);













function stillStands({ variables, inputsDigest, root }, settings, jobStart) {
    const checkedOut = root !== undefined && (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .checkedOutSince */ .Ez)(root, jobStart);
    return !checkedOut && inputsDigest === (0,_state_js__WEBPACK_IMPORTED_MODULE_12__/* .digestOfInputs */ .z)(settings, variables);
}
function resume() {
    const folder = _state_js__WEBPACK_IMPORTED_MODULE_12__/* .StateFolder */ .s.existing();
    const state = folder?.read();
    if (folder && state)
        return { folder, state };
    const jobStart = (0,_job_usage_step_times_js__WEBPACK_IMPORTED_MODULE_3__/* .firstStepTime */ .wq)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .requiredVariable */ .cf)('GITHUB_OUTPUT'))) ?? (0,_runner_act_js__WEBPACK_IMPORTED_MODULE_7__/* .actJobStart */ .u)() ?? Date.now();
    return { folder: _state_js__WEBPACK_IMPORTED_MODULE_12__/* .StateFolder */ .s.create(), state: { jobStart, spent: 0 } };
}
async function currentJudgement(settings, folder, state) {
    const { jobStart, spent } = state;
    if (state.judgement && stillStands(state.judgement, settings, jobStart))
        return state.judgement;
    const { judgeThisJob } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7928), __webpack_require__.e(1351), __webpack_require__.e(3447), __webpack_require__.e(1379), __webpack_require__.e(3988), __webpack_require__.e(6420), __webpack_require__.e(9250), __webpack_require__.e(141)]).then(__webpack_require__.bind(__webpack_require__, 20141));
    const milliseconds = Math.max(_runner_time_limits_js__WEBPACK_IMPORTED_MODULE_9__/* .TIME_LIMITS */ .H.verdict - spent, _runner_time_limits_js__WEBPACK_IMPORTED_MODULE_9__/* .TIME_LIMITS */ .H.secondVerdict);
    const judgement = await judgeThisJob({ stage: 'main', settings, folder, jobStart, milliseconds });
    if (!judgement)
        throw new Error('no verdict was reached');
    return judgement;
}
async function main(programs) {
    let folder;
    let state;
    try {
        const settings = (0,_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .readInputs */ .K)();
        ({ folder, state } = resume());
        const judgement = await currentJudgement(settings, folder, state);
        state = { ...state, judgement: judgement };
        (0,_announce_js__WEBPACK_IMPORTED_MODULE_10__/* .announce */ .i)(judgement.announcement);
    }
    catch (error) {
        if (error instanceof _system_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz) {
            (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .alarm */ .yz)(`The input ${error.message}`);
            process.exitCode = 1;
        }
        else {
            (0,_announce_js__WEBPACK_IMPORTED_MODULE_10__/* .announce */ .i)((0,_announce_js__WEBPACK_IMPORTED_MODULE_10__/* .announcementOf */ .r)({ reason: 'error', detail: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error) }));
        }
        return;
    }
    try {
        const recording = state.judgement?.recording;
        if (recording)
            await (await Promise.all(/* import() */[__webpack_require__.e(3970), __webpack_require__.e(8712)]).then(__webpack_require__.bind(__webpack_require__, 64747))).startTracer(folder, state, recording, programs);
        else
            folder.close();
        if (state.judgement?.announcement.reason === 'unchanged')
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .saveState */ .LZ)('skipped', 'true');
    }
    catch (error) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .warn */ .R8)(`This run is not being traced: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
    }
}


/***/ }),

/***/ 92380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ StateFolder),
/* harmony export */   z: () => (/* binding */ digestOfInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57260);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10402);






function digestOfInputs(settings, variables) {
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .ol)([settings, variables.map((name) => process.env[name])]);
}
class StateFolder {
    directory;
    constructor(directory) {
        this.directory = directory;
    }
    static create() {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_5__/* .requiredVariable */ .cf)('RUNNER_TEMP')), '.diff-tracer-'));
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('folder', directory);
        return new StateFolder(directory);
    }
    static existing() {
        const directory = (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)('folder');
        return directory ? new StateFolder(directory) : undefined;
    }
    get listingFile() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'listing');
    }
    read() {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readJson */ .Vh)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'));
    }
    write(state) {
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeWhole */ .f8)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'), JSON.stringify(state));
    }
    remove() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    close() {
        this.remove();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('folder', '');
    }
}


/***/ }),

/***/ 23988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ parseJobSettings)
/* harmony export */ });
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18247);


function parseJobSettings(read) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoices */ .IJ)('allow', text('allow'), [
            'step-conditions',
            'artifacts',
            'side-effects',
            'unseen-clones',
            'unseen-lookups',
        ]),
        force: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', ..._tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__/* .TRACER_NAMES */ .tD]),
    };
}


/***/ }),

/***/ 18247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   ZS: () => (/* binding */ gitLogsOf),
/* harmony export */   tD: () => (/* binding */ TRACER_NAMES),
/* harmony export */   xQ: () => (/* binding */ jobOutsideRunner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const TRACER_NAMES = ['ebpf', 'fanotify', 'inotify', 'atime', 'tree'];
const rootOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.workspace, job.path);
const gitLogsOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.scratch, 'git');
function jobOutsideRunner(workspace, temporary, programs) {
    return {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'tracer'),
        programs,
        repository: '',
        workspace,
        path: '',
        checkoutOrder: 'earlier',
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'steps'),
        owner: process.pid,
        jobStart: Date.now(),
        allow: [],
    };
}


/***/ }),

/***/ 87168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ stepFilesIn),
/* harmony export */   G8: () => (/* binding */ SOME_STEP),
/* harmony export */   a1: () => (/* binding */ stepTimesOf),
/* harmony export */   wq: () => (/* binding */ firstStepTime)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



const SOME_STEP = 'a step';
const SCRIPT_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:\.(?:sh|ps1|cmd|py))?$/;
function stepFilesIn(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(directory).filter((name) => name.startsWith('set_output_'));
}
function momentsOf(directory, names) {
    return names
        .flatMap((name) => {
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name));
        return status?.isFile() && status.size < 1024 * 1024 ? { name, time: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .bornAt */ .$A)(status) } : [];
    })
        .sort((a, b) => a.time - b.time);
}
function firstStepTime(stepFiles) {
    return momentsOf(stepFiles, stepFilesIn(stepFiles))[0]?.time;
}
function quoted(labels) {
    return labels.length === 0 || labels.length > 3
        ? SOME_STEP
        : labels.map(({ title }) => `"${title}"`).join(' or ');
}
function nameSteps(scripts, labels) {
    const names = [];
    let next = 0;
    const nameActions = (untilStep, untilLabel) => {
        const actions = labels.slice(next, untilLabel).filter((label) => !label.script);
        const inOrder = untilStep - names.length === actions.length;
        for (let at = 0; names.length < untilStep; at++)
            names.push(quoted(inOrder ? actions.slice(at, at + 1) : actions));
    };
    scripts.forEach((script, step) => {
        if (script === undefined)
            return;
        const matches = (label, at) => at >= next && !!label.script?.every((part) => script.includes(part));
        const whole = labels.findIndex((label, at) => matches(label, at) && label.script?.join('') === script.trim());
        const match = whole >= 0 ? whole : labels.findIndex(matches);
        if (match < 0)
            return;
        nameActions(step, match);
        names.push(quoted(labels.slice(match, match + 1)));
        next = match + 1;
    });
    nameActions(scripts.length, labels.length);
    return names;
}
function stepTimesOf(stepFiles, since, labels) {
    const steps = momentsOf(stepFiles, stepFilesIn(stepFiles)).filter(({ time }) => time >= since);
    const stepAt = (time) => steps.findLastIndex((step) => step.time <= time);
    const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(stepFiles);
    const scripts = steps.map(() => undefined);
    for (const { name, time } of momentsOf(temporary, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(temporary).filter((one) => SCRIPT_NAME.test(one)))) {
        try {
            if (stepAt(time) >= 0)
                scripts[stepAt(time)] ??= (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temporary, name), 'utf8').replaceAll('\r', '');
        }
        catch {
        }
    }
    const names = nameSteps(scripts, labels);
    return {
        starts: steps.map((step, at) => ({ ...step, script: scripts[at] })),
        stepAfter: (time) => steps[stepAt(time) + 1]?.time,
        labelAt(time) {
            const possible = names.slice(Math.max(0, steps.findLastIndex((step) => step.time < time)), stepAt(time) + 1);
            return possible.findLast((name) => name !== SOME_STEP) ?? SOME_STEP;
        },
        labelOf: (stepFile) => names[steps.findIndex(({ name }) => name === stepFile)],
    };
}


/***/ }),

/***/ 77886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Gw: () => (/* binding */ parseNames),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   IJ: () => (/* binding */ parseChoices),
/* harmony export */   Pv: () => (/* binding */ parseStore),
/* harmony export */   S$: () => (/* binding */ parseUrls),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   nS: () => (/* binding */ parseGlobs),
/* harmony export */   og: () => (/* binding */ parseFlag),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function itemsOf(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(text)
        .map((line) => line.replace(/(?:^|\s+)#(?:\s.*)?$/, ''))
        .filter(Boolean);
}
const sortedSet = (items) => [...new Set(items)].sort();
const GLOB_MISTAKES = [
    [
        /^!/,
        'Globs cannot be negated. Use "ignore" for what must not count and "include" for what must; "include" wins.',
    ],
    [/^(?:-\s|(["']).*\1$|\[\s*["'])/, 'Write one glob a line, without dashes, quotes or brackets around it.'],
    [/^[^{]*(?:,\s|\*,)/, 'Write one glob a line, not a list with commas.'],
    [
        /^(?:[/\\]|[a-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/i,
        'Give a path from the root of the repository, such as docs/**.',
    ],
    [/\\(?:\w|\*\*|\*\.|$)/, 'Separate folders with /, on Windows too.'],
];
function parseGlob(setting, glob) {
    const fix = GLOB_MISTAKES.find(([mistake]) => mistake.test(glob))?.[1];
    if (fix)
        throw new InputError(setting, glob, fix);
    if (glob.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globLength)
        throw new InputError(setting, glob.slice(0, 40), 'A glob may have 4,096 characters at most.');
    const parts = glob.split('/').filter((part) => part !== '' && part !== '.');
    return parts.join('/') || '**';
}
function parseGlobs(setting, text) {
    return sortedSet(itemsOf(text).map((glob) => parseGlob(setting, glob)));
}
function parseNames(setting, text) {
    const names = itemsOf(text);
    const wrong = names.find((name) => !/^[A-Za-z_][\w.()-]*$/.test(name));
    if (wrong === undefined)
        return sortedSet(names);
    throw new InputError(setting, wrong.replace(/([=:]).*/, '$1...'), 'Write the name of one variable a line, such as NODE_ENV, without $ or a value.');
}
function parseChoice(setting, text, choices) {
    const choice = choices.find((one) => one === text.trim().toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new InputError(setting, text, `Use one of: ${choices.join(', ')}.`);
}
function parseChoices(setting, text, choices) {
    const words = itemsOf(text).flatMap((line) => line.split(/[\s,]+/).filter(Boolean));
    return sortedSet(words.map((word) => parseChoice(setting, word, choices)));
}
function parseFlag(setting, text) {
    return parseChoice(setting, text || 'false', ['true', 'false']) === 'true';
}
function parseCount(setting, text) {
    if (/^[1-9]\d{0,3}$/.test(text.trim()))
        return Number(text);
    throw new InputError(setting, text, 'Give a whole number from 1 to 9999.');
}
const MILLISECONDS = {
    s: 1000,
    m: 60_000,
    h: 3_600_000,
    d: 86_400_000,
    w: 604_800_000,
};
function parseDuration(setting, text) {
    const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) *([smhdw])$/.exec(text.trim()) ?? [];
    const scale = MILLISECONDS[unit];
    if (scale !== undefined)
        return Number(amount) * scale;
    throw new InputError(setting, text, 'Give a number and one of the units s, m, h, d or w, such as 12h or 7d.');
}
function parseStore(setting, text) {
    const address = text.trim();
    if (address === '')
        return '';
    const wrong = (fix) => new InputError(setting, `${/^\w{1,8}:\/*/.exec(address)?.[0] ?? ''}...`, fix);
    const url = URL.canParse(address) && isDecodable(address) ? new URL(address) : undefined;
    if (url?.protocol === 'file:' && /^file:\/\/\/./.test(address))
        return address;
    if (/^(?:s3|rediss?):\/\/(?:\/|$)/.test(address) && url)
        return address;
    if (url?.protocol === 's3:' && url.hostname) {
        if (url.username || url.search)
            throw wrong('Give credentials in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and an endpoint in AWS_ENDPOINT_URL.');
        return address;
    }
    if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname))
        return address;
    throw wrong('Use file:///an/absolute/path, s3://bucket/prefix or redis://host:6379/0, with any special characters percent-encoded.');
}
function isDecodable(address) {
    try {
        return decodeURIComponent(address) !== '';
    }
    catch {
        return false;
    }
}
function parseUrls(setting, text) {
    const urls = itemsOf(text);
    const wrong = urls.findIndex((url) => !/^https?:\/\/\S+$/.test(url) || !URL.canParse(url));
    if (wrong < 0)
        return urls;
    throw new InputError(setting, `line ${wrong + 1}`, 'Write one http:// or https:// address a line.');
}


/***/ })

};
