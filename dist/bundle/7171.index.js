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


/***/ }),

/***/ 95712:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ findAct),
/* harmony export */   u: () => (/* binding */ actJobStart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10402);





const START_MILLISECONDS = 50;
function isAct() {
    const { GITHUB_OUTPUT = '', GITEA_ACTIONS, FORGEJO_ACTIONS } = process.env;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(GITHUB_OUTPUT) === 'outputcmd.txt' && !GITEA_ACTIONS && !FORGEJO_ACTIONS;
}
function configuredArguments(started) {
    const settings = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.XDG_CONFIG_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.config'), 'act', 'actrc');
    return [settings, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), '.actrc'), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(started, '.actrc')]
        .filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file))
        .flatMap((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').split(/\r?\n/))
        .filter((line) => line.trim().startsWith('-'))
        .flatMap((line) => /^(\S+)\s+(.*)$/.exec(line.trim())?.slice(1) ?? line.trim());
}
function valueOf(args, short, long) {
    const flag = new RegExp(`^(?:-[a-z]*${short}=?|--${long}(?:=|$))(.*)$`, 's');
    return args
        .flatMap((word, at) => {
        const attached = flag.exec(word)?.[1];
        return attached === undefined ? [] : attached || (args[at + 1] ?? '');
    })
        .at(-1);
}
function findAct() {
    if (!isAct())
        return undefined;
    const pid = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .setterOf */ .Zl)('GITHUB_OUTPUT');
    const [program = '', ...typed] = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentsOf */ .aX)(pid);
    if (!/act/.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(program)))
        return { copies: true };
    const started = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(`/proc/${pid}/cwd`);
    const args = [...configuredArguments(started), ...typed];
    const directory = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(started, valueOf(args, 'C', 'directory') ?? '');
    const workflows = valueOf(args, 'W', 'workflows');
    const real = args.findLast((word) => word.startsWith('--no-skip-checkout'));
    return {
        directory,
        started: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(pid) + START_MILLISECONDS,
        workflows: workflows && (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(directory, workflows),
        copies: real === undefined || /=(?:f|0)/i.test(real),
    };
}
function actJobStart() {
    const status = isAct() ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(process.env.GITHUB_EVENT_PATH ?? '') : undefined;
    return status && status.ctimeMs;
}


/***/ }),

/***/ 31914:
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

/***/ 89999:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sm: () => (/* binding */ runNumbers),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   WB: () => (/* binding */ jobStatus),
/* harmony export */   hO: () => (/* binding */ readWorkflowRun)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);
/* harmony import */ var _act_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95712);





function context(input) {
    return JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)(input) || 'null');
}
function jobStatus() {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context('job-context'), 'status');
}
function runNumbers() {
    const number = (name) => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
    return {
        id: number('GITHUB_RUN_ID'),
        number: number('GITHUB_RUN_NUMBER'),
        attempt: number('GITHUB_RUN_ATTEMPT'),
        check: Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(context('job-context'), 'check_run_id')) || undefined,
    };
}
function runUrl({ id, attempt }) {
    const url = `${(0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SERVER_URL')}/${(0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY')}/actions/runs/${id}`;
    return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}
function workflowFile(reference, commit) {
    const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
    if (!repository || !path || !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isObjectId */ .TS)(commit))
        throw new Error(`the runner named no usable workflow file (${reference})`);
    return { repository, path, commit };
}
function workflowFiles() {
    const job = context('job-context');
    const defining = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(job, 'workflow_ref');
    const started = process.env.GITHUB_WORKFLOW_REF;
    return {
        startedFile: started
            ? workflowFile(started, process.env.GITHUB_WORKFLOW_SHA || (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'))
            : {
                repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
                path: '',
                commit: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'),
            },
        isFileSearched: !started,
        definingFile: defining ? workflowFile(defining, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(job, 'workflow_sha')) : undefined,
    };
}
function readWorkflowRun() {
    const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_EVENT_PATH'), 'utf8'));
    const ref = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REF');
    const act = (0,_act_js__WEBPACK_IMPORTED_MODULE_3__/* .findAct */ .b)();
    const main = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(event, 'repository', 'default_branch');
    const branches = [process.env.GITHUB_BASE_REF, ...(act && !main ? ['main', 'master'] : [main])];
    const matrix = context('matrix-context');
    return {
        variables: process.env,
        event,
        matrix: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(matrix) && Object.keys(matrix).length === 0 ? null : matrix,
        act,
        strategy: context('strategy-context'),
        repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
        commit: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SHA'),
        ref,
        eventName: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_EVENT_NAME'),
        workspace: node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE')),
        serverUrl: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_SERVER_URL'),
        apiUrl: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_API_URL'),
        token: (0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)('token'),
        numbers: runNumbers(),
        ...workflowFiles(),
        jobId: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .requiredVariable */ .cf)('GITHUB_JOB'),
        stepName: process.env.GITHUB_ACTION ?? '',
        action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
        scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
    };
}


/***/ }),

/***/ 54584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ UNSEEN_LOOKUPS_RISK),
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Rj: () => (/* binding */ ignoredReading),
/* harmony export */   Tn: () => (/* binding */ untouchedFolders),
/* harmony export */   _3: () => (/* binding */ TREE_ADVICE),
/* harmony export */   gz: () => (/* binding */ assumingSkips),
/* harmony export */   xw: () => (/* binding */ broadReading),
/* harmony export */   z2: () => (/* binding */ reshapingOf)
/* harmony export */ });
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66815);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48544);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74637);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52401);






const BROAD = { files: 20, share: 0.9 };
const MOST_RESHAPED = 5000;
const MOST_FOLDERS = 5;
const PLAIN_FOLDER = /^[\p{L}\p{N}_.][\p{L}\p{N}_./@+-]*$/u;
const TREE_ADVICE = 'Nothing watches the job, so every tracked file counts as used. To skip more, add what it never reads to "ignore", or run it where a tracer works: on Linux, or right after checkout on a file system with access times. "diff-tracer doctor" tries them all.';
const UNSEEN_LOOKUPS_RISK = 'The risk: a job that only checks whether a file exists, in a folder that it otherwise leaves alone, is skipped when that file comes or goes.';
function usesOf(trace) {
    const uses = trace.readerNames.map((reader) => ({ reader, paths: [] }));
    trace.paths.forEach((path, at) => uses[trace.readers[at] ?? 0]?.paths.push(path));
    return uses.filter(({ paths }) => paths.length > 0).sort((a, b) => b.paths.length - a.paths.length);
}
function broadReading(trace, files) {
    if (trace.readerNames.includes(_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .UNWATCHED */ .oF))
        return TREE_ADVICE;
    if (files < BROAD.files || trace.paths.length < files * BROAD.share)
        return undefined;
    const [widest] = usesOf(trace);
    if (!widest || !/^(?:read|written|moved|checked)\b/.test(widest.reader))
        return undefined;
    return `The job used ${(0,_job_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .KN)(trace.paths.length, files)} of the repository, so nearly every commit runs it: ${widest.paths.length} files were ${widest.reader}. Formatters, spell checkers, packagers and a wide hashFiles() do that. Narrow that step, or give it a job of its own.`;
}
function reshapingOf(verdict) {
    if (verdict.reason !== 'tree-changed' || verdict.changes.length > MOST_RESHAPED)
        return [];
    return verdict.changes.some(({ how }) => how === 'refilled') ? [] : verdict.changes;
}
function assumingSkips(reshaped, { assumable }, trace, current) {
    if (!assumable || reshaped.length === 0 || trace.outcome !== 'passed')
        return false;
    if (reshaped.some(({ was }) => was && !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isRegularFile */ .Ze)(was)))
        return false;
    const changed = new Set(reshaped.map(({ path }) => path));
    const entries = current.tree.entries
        .filter(({ path }) => !changed.has(path))
        .concat(reshaped.flatMap(({ was }) => was ?? []))
        .sort((a, b) => (a.path < b.path ? -1 : 1));
    const before = { tree: { ...current.tree, entries }, selection: current.selection };
    return (0,_decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupsHold */ .Js)((0,_decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .traceLookups */ .h_)(assumable, [], trace.paths, current), trace.paths, before);
}
function untouchedFolders(changes, trace) {
    const reshaped = changes.map(({ path }) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(path));
    if (reshaped.length === 0 || trace.outcome !== 'passed' || trace.gitReader !== undefined)
        return undefined;
    const touched = new Set(['']);
    trace.paths.forEach((path, at) => {
        if ((0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at) === _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .ALWAYS_USED */ .OE)
            return;
        for (let folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(path); !touched.has(folder); folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder))
            touched.add(folder);
    });
    if (reshaped.some((folder) => touched.has(folder)))
        return undefined;
    const widest = (folder) => touched.has((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder)) ? folder : widest((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder));
    const folders = [...new Set(reshaped.map(widest))].sort().map(_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF);
    return folders.length <= MOST_FOLDERS && folders.every((one) => PLAIN_FOLDER.test(one))
        ? folders
        : undefined;
}
function ignoredReading(usage, { tree, selection }) {
    const [first, ...others] = tree.entries.flatMap(({ path }, position) => {
        const reader = usage.files.get(position);
        return reader?.startsWith('read ') && selection.ignores(path) ? `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)} was ${reader}` : [];
    });
    const more = others.length > 0 ? `, as it does ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(others.length, 'more file')} that the job read` : '';
    return first && `${first}, but "ignore" covers it${more}. A change there will not run the job.`;
}


/***/ }),

/***/ 52401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   LE: () => (/* binding */ wholeShapeLine),
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   Yz: () => (/* binding */ mostFirst),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   pT: () => (/* binding */ gitAdvice)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

const SHAPE_WORDS = {
    added: 'was added',
    deleted: 'was deleted',
    altered: 'changed its mode, target or emptiness',
    refilled: 'gained or lost a file',
};
function changesOf(verdict) {
    if (verdict.reason === 'files-changed') {
        return verdict.changes.map(({ path, how, reader }) => ({
            path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path),
            what: how === 'changed' ? 'changed' : 'was deleted or renamed',
            reader,
        }));
    }
    if (verdict.reason !== 'tree-changed')
        return [];
    return verdict.changes.map(({ path, how, reader }) => ({
        path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path) || '.',
        what: SHAPE_WORDS[how],
        ...(reader !== undefined && { reader }),
    }));
}
function percent(part, whole) {
    return `${whole > 0 ? Math.round((100 * part) / whole) : 0}%`;
}
function mostFirst(names) {
    const counts = new Map();
    for (const name of names)
        counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
}
function gitAdvice(reader) {
    return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
}
function wholeShapeLine(why) {
    return `The job's lookups could not be used, so any file that is added or deleted runs it: ${why}`;
}
function evidence(trace) {
    const files = trace.paths.length === 1 ? 'the one file' : `all ${trace.paths.length} files`;
    return `run ${trace.run.number} passed at ${trace.commit.slice(0, 7)}, and ${files} that it used ${trace.paths.length === 1 ? 'is' : 'are'} unchanged`;
}
function explain(verdict) {
    if ('detail' in verdict)
        return verdict.detail;
    if (verdict.reason === 'no-trace')
        return 'there is no trace of this job yet';
    const run = `run ${verdict.trace.run.number}`;
    const [first, ...others] = changesOf(verdict);
    const more = others.length > 0 ? `, with ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'more file')}` : '';
    switch (verdict.reason) {
        case 'unchanged':
            return evidence(verdict.trace);
        case 'audit':
            return `"audit" is on. Otherwise the job would be skipped: ${evidence(verdict.trace)}`;
        case 'files-changed':
            return first
                ? `${first.path} ${first.what} since ${run} (${first.reader ?? ''})${more}`
                : `a file that the job used changed since ${run}`;
        case 'tree-changed': {
            if (first?.reader !== undefined)
                return `${first.path} ${first.what} since ${run} (${first.reader})${more}`;
            const change = `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}`;
            const { whyNoLookups } = verdict.trace;
            return whyNoLookups === undefined
                ? `${change}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`
                : `${change}. ${wholeShapeLine(whyNoLookups)}. If the job cannot notice this one, add the path to "ignore"`;
        }
        case 'git-read':
            return `in ${run}, ${gitAdvice(verdict.trace.gitReader ?? 'a step')}`;
        case 'job-changed':
            return `${verdict.parts.slice(0, 3).join(' and ') || 'the job'} changed since ${run}`;
        case 'expired':
            return `nothing has changed since ${run}, but its trace is older than "max-age"`;
        case 'flaky':
            return `the job is flaky: it has both passed (${run}) and failed on these same files. It runs until one of them changes`;
    }
}
function verdictLine(verdict) {
    return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${explain(verdict)}.`;
}


/***/ }),

/***/ 51346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   QX: () => (/* binding */ passSummary),
/* harmony export */   k6: () => (/* binding */ verdictSummary)
/* harmony export */ });
/* unused harmony export html */
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54584);
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29496);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52401);




const MOST_ROWS = 50;
const MOST_PLACES = 4;
function html(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function paragraph(text) {
    return `<p>${html(text)}</p>\n`;
}
function table(headings, rows, cellsOf) {
    if (rows.length === 0)
        return '';
    const line = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>\n`;
    const shown = rows.slice(0, MOST_ROWS).map((row) => line('td', cellsOf(row)));
    const rest = rows.length > MOST_ROWS ? paragraph(`And ${rows.length - MOST_ROWS} more.`) : '';
    return `<table>\n${line('th', headings)}${shown.join('')}</table>\n${rest}`;
}
const code = (text) => `<code>${html(text)}</code>`;
function changeTable(verdict) {
    return table(['File', 'Change', 'Use'], (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .changesOf */ .fs)(verdict), ({ path, what, reader = '' }) => [
        code(path),
        what,
        html(reader),
    ]);
}
function placesOf(paths) {
    const places = (0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .mostFirst */ .Yz)(paths.map((path) => path.slice(0, path.indexOf('/') + 1) || path));
    const shown = places
        .slice(0, MOST_PLACES)
        .map(([place, files]) => code((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(place)) + (place.endsWith('/') ? ` (${files})` : ''));
    return shown.join(', ') + (places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more` : '');
}
function useTable(trace) {
    return table(['First use', 'Files', 'Where'], (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .usesOf */ .MZ)(trace), ({ reader, paths }) => [
        html(reader),
        `${paths.length}`,
        placesOf(paths),
    ]);
}
function verdictSummary(verdict, runUrl) {
    const skipped = verdict.reason === 'unchanged';
    const opening = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph((0,_job_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictLine */ .MT)(verdict))}`;
    if (!('trace' in verdict))
        return opening;
    const { run, commit } = verdict.trace;
    const link = `<a href="${html(runUrl)}">run ${run.number}</a> at ${commit.slice(0, 7)}`;
    if (!skipped && verdict.reason !== 'audit')
        return `${opening}<p>Compared with ${link}.</p>\n${changeTable(verdict)}`;
    const saving = `<b>${skipped ? 'Time saved' : 'A skip would have saved'}: about ${(0,_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p)(run.duration)}.</b>`;
    return `${opening}<p>${saving} Evidence: ${link}, which took that long.</p>\n${skipped ? useTable(verdict.trace) : ''}`;
}
function ignoreAdvice({ trace, ignore, reshaped }) {
    const folders = (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .untouchedFolders */ .Tn)(reshaped, trace);
    if (!folders)
        return '';
    const lines = ['ignore: |', ...[...ignore, ...folders].map((glob) => `  ${glob}`)];
    const condition = trace.lookups
        ? 'If its result does not depend on the names there'
        : 'If it does not list or look for files there either';
    const advice = `This run came only from files added or deleted in ${folders.join(', ')}, where the job opened none. ${condition}, this in the step's "with" skips such commits. Nothing there will count any more, even if the job comes to read it:`;
    return `${paragraph(advice)}<pre>${lines.map(html).join('\n')}</pre>\n`;
}
function lookupsAdvice({ trace, usage, current, reshaped }) {
    if (!(0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .assumingSkips */ .gz)(reshaped, usage, trace, current))
        return '';
    const advice = `The tracer here cannot see lookups, so any file that is added or deleted runs the job. With unseen-lookups in "allow", this run would have been skipped, saving about ${(0,_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p)(trace.run.duration)}. ${_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .UNSEEN_LOOKUPS_RISK */ .Hf}`;
    return `${paragraph(advice)}<pre>allow: unseen-lookups</pre>\n`;
}
function passSummary(pass) {
    const { trace, usage, current } = pass;
    const sentences = [(0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .broadReading */ .xw)(trace, current.tree.entries.length), (0,_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredReading */ .Rj)(usage, current)];
    const advice = lookupsAdvice(pass) + ignoreAdvice(pass) + sentences.map((one) => (one ? paragraph(one) : '')).join('');
    return useTable(trace) + (advice && `<h4>Advice</h4>\n${advice}`);
}


/***/ })

};
