export const id = 5599;
export const ids = [5599];
export const modules = {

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

/***/ 53703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ readerName),
  s: () => (/* binding */ readingIn)
});

// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/known/git-arguments.js
var git_arguments = __webpack_require__(52512);
;// CONCATENATED MODULE: ./.compiled/known/index-readers.js
const INDEX_READERS = [
    {
        program: 'cargo',
        why: "It lists a package's files, to find the newest for a build script or for rustdoc.",
    },
];
const readsOnlyNames = (program) => INDEX_READERS.some((row) => row.program === program);

;// CONCATENATED MODULE: ./.compiled/job/usage/git-reading.js



function readingIn({ root, tree }, command) {
    if (command.program !== undefined)
        return { reading: readsOnlyNames(command.program) ? 'index' : 'content' };
    const reading = command.worktree === root ? (0,git_arguments/* readingOf */.MU)(command) : 'content';
    if (reading !== 'file')
        return { reading };
    const { commit, path } = (0,git_arguments/* fileReadBy */.AQ)(command);
    const wanted = (0,decide_text/* toBytePath */.xe)(path);
    const position = commit === tree.commit ? tree.entries.findIndex((entry) => entry.path === wanted) : -1;
    return position < 0 ? { reading: 'content' } : { reading, position };
}
function readerName(command) {
    if (command.program === undefined)
        return (0,git_arguments/* nameOf */.Vb)(command);
    return /^\w[\w.+-]{0,30}$/.test(command.program) ? command.program : 'a program';
}


/***/ }),

/***/ 86404:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ UNSEEN_LOOKUPS),
  r: () => (/* binding */ lookupsOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/decide/shape/folders.js
var shape_folders = __webpack_require__(58429);
// EXTERNAL MODULE: ./.compiled/known/git-arguments.js
var git_arguments = __webpack_require__(52512);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/job/tracers/watch-list.js
var watch_list = __webpack_require__(80432);
// EXTERNAL MODULE: ./.compiled/decide/tree.js
var tree = __webpack_require__(48544);
// EXTERNAL MODULE: ./.compiled/system/access-times.js
var access_times = __webpack_require__(29406);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/job/usage/step-times.js
var step_times = __webpack_require__(87168);
;// CONCATENATED MODULE: ./.compiled/job/usage/assumed-lookups.js






const stepIn = (use) => /^[a-z, ]+? by (.+)$/s.exec(use)?.[1] ?? step_times/* SOME_STEP */.G8;
function userOf({ root, checkout, stepTimes }, { path, opener, wasWatched }) {
    if (opener !== undefined)
        return opener;
    const status = (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, path));
    if (!status)
        return step_times/* SOME_STEP */.G8;
    if (status.ctimeMs > checkout.filesWritten)
        return stepTimes.labelAt(status.ctimeMs);
    if (wasWatched)
        return undefined;
    if ((0,access_times/* wasRead */.Gn)(status))
        return stepTimes.labelAt(status.atimeMs);
    const margin = checkout.hadOwnStep ? 0 : time/* FILE_CLOCK_TICK */.SX;
    return status.ctimeMs + margin >= checkout.jobResumed ? step_times/* SOME_STEP */.G8 : undefined;
}
async function assumeLookups(job, usage, folders) {
    const { entries } = job.tree;
    const listed = new Map();
    function use(folder, step) {
        for (let at = folder; !listed.has(at); at = (0,shape_folders/* parentOf */.gN)(at))
            listed.set(at, step());
    }
    for (const [position, how] of usage.files)
        use((0,shape_folders/* parentOf */.gN)(entries[position]?.path ?? shape_folders/* ROOT */.Dl), () => stepIn(how));
    for (const folder of folders) {
        const step = listed.has(folder.path) ? undefined : userOf(job, folder);
        if (step !== undefined)
            use(folder.path, () => step);
    }
    use(shape_folders/* ROOT */.Dl, () => step_times/* SOME_STEP */.G8);
    const restsOnTimes = folders.some(({ path, wasWatched }) => !wasWatched && !listed.has(path));
    if (restsOnTimes && !(await (0,access_times/* listingsShow */.z9)(job.workspace)))
        return undefined;
    const looked = new Map();
    entries.forEach((entry, position) => {
        const step = listed.get((0,shape_folders/* parentOf */.gN)(entry.path)) ?? ((0,tree/* isRegularFile */.Ze)(entry) ? undefined : step_times/* SOME_STEP */.G8);
        if (step !== undefined && !usage.files.has(position))
            looked.set(entry.path, step);
    });
    return { looked, listed, assumed: true };
}

// EXTERNAL MODULE: ./.compiled/job/usage/git-reading.js + 1 modules
var git_reading = __webpack_require__(53703);
// EXTERNAL MODULE: ./.compiled/job/tracers/ebpf-lookups.js
var ebpf_lookups = __webpack_require__(7273);
;// CONCATENATED MODULE: ./.compiled/job/usage/seen-lookups.js





function surveys(command, root) {
    const { args, worktree } = command;
    const entered = args.filter((_, at) => args[at - 1] === '-C');
    return (worktree === root && (0,git_arguments/* readingOf */.MU)(command) === 'changes' && entered.every((one) => ['.', root].includes(one)));
}
function folderPaths({ nodes, firstGitNode }) {
    const paths = new Map([[nodes[firstGitNode]?.parent ?? 0, shape_folders/* ROOT */.Dl]]);
    nodes.slice(0, firstGitNode).forEach(({ parent, kind, name }, node) => {
        const above = paths.get(parent);
        if (above !== undefined && kind === 'd')
            paths.set(node, (0,shape_folders/* childPath */.cm)(above, name));
    });
    return paths;
}
function checkoutStep(events, job) {
    const writer = job.gits.find((git) => git.byCheckoutAction && git.worktree === job.root && (0,git_arguments/* split */.lD)(git).name === 'checkout');
    const began = events.findIndex(({ kind, name }) => kind === 'git' && name === writer?.log);
    if (began < 0 || job.checkoutOrder !== 'later')
        return undefined;
    const isStep = ({ kind, name }) => kind === 'step' && job.stepTimes.labelOf(name) !== undefined;
    const step = events.slice(0, began).findLast(({ kind }) => kind === 'step');
    return step && isStep(step) && events.slice(began).some(isStep) ? step : undefined;
}
function seenLookups(events, job) {
    const { root, tree, checkout, gits, stepTimes } = job;
    const watchList = (0,watch_list/* watchListOf */.x6)(job, tree);
    const paths = folderPaths(watchList);
    const logs = new Map(gits.map((git) => [git.log, git]));
    const ofCheckout = checkoutStep(events, job);
    const [looked, listed] = [new Map(), new Map()];
    const unseen = new Map();
    const excused = new Map();
    let step = step_times/* SOME_STEP */.G8;
    const note = (facts, path, label = step) => {
        if (!facts.has(path))
            facts.set(path, label);
    };
    for (const event of events) {
        const { kind, folder, actor, name } = event;
        const path = paths.get(folder);
        const excuse = excused.get(actor);
        if (kind === 'step') {
            step = stepTimes.labelOf(name) ?? step;
            if (event === ofCheckout)
                excused.set(ebpf_lookups/* BY_STEP */.Z, 'wholly');
            else
                excused.delete(ebpf_lookups/* BY_STEP */.Z);
        }
        else if (kind === 'git') {
            const git = logs.get(name);
            if (git && checkout.did(git))
                excused.set(actor, 'wholly');
            else if (git && surveys(git, root))
                excused.set(actor, 'as a survey');
        }
        else if (kind === 'unseen') {
            if (!path)
                return "the checkout's own folder was moved, lies on another mount, or ignores case";
            if (!unseen.has(folder))
                unseen.set(folder, step);
        }
        else if (path === undefined || excuse === 'wholly' || name === '.git') {
            continue;
        }
        else if (kind === 'listed') {
            if (!excuse)
                note(listed, path);
        }
        else if (!excuse || name.startsWith('.git')) {
            note(looked, (0,shape_folders/* childPath */.cm)(path, name));
        }
    }
    for (const [node, path] of paths) {
        const label = unseen.get(node) ?? unseen.get(watchList.nodes[node]?.parent ?? -1);
        if (label === undefined)
            continue;
        unseen.set(node, label);
        note(looked, path, label);
        note(listed, path, label);
    }
    tree.entries.forEach(({ path }, position) => {
        const label = unseen.get(watchList.parents[position] ?? -1);
        if (label !== undefined)
            note(looked, path, label);
    });
    return { looked, listed };
}

// EXTERNAL MODULE: ./.compiled/job/usage/sweep.js
var sweep = __webpack_require__(5629);
;// CONCATENATED MODULE: ./.compiled/job/usage/lookups.js










const UNSEEN_LOOKUPS = 'unseen-lookups';
const SHOWS_ALL_NAMES = {
    names: true,
    index: true,
    refs: false,
    commits: false,
    file: false,
    changes: false,
    content: false,
};
const CONVERTS = /\s(?:text|crlf|ident|filter=\S+|working-tree-encoding=\S+)(?:\s|$)/;
function watchedFolders(job, events) {
    return Array.from(folderPaths((0,watch_list/* watchListOf */.x6)(job, job.tree)), ([node, path]) => ({
        path,
        opener: events?.opened.get(node),
        mover: events?.moved.get(node),
        wasWatched: events?.timely.has(node) ?? false,
    }));
}
function namesPaths(command) {
    const { name, rest } = (0,git_arguments/* split */.lD)(command);
    const { args, worktree } = command;
    if (args.some((place, at) => args[at - 1] === '-C' && place !== '.' && place !== worktree))
        return true;
    const checked = name.startsWith('diff') && rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest;
    return name !== 'status' && checked.some((argument) => !/^(?:-.*|HEAD|\.)$/.test(argument));
}
function mayConvert({ root, tree }) {
    return tree.entries.some(({ path }) => {
        if (!/(?:^|\/)\.gitattributes$/.test(path))
            return false;
        try {
            return (0,external_node_fs_.readFileSync)((0,files/* onDisk */.FC)(root, path), 'latin1')
                .split('\n')
                .some((line) => CONVERTS.test(line) || (/\seol=/.test(line) && !/\stext=auto/.test(line)));
        }
        catch {
            return true;
        }
    });
}
function whyWholeShape(job, usage, gits) {
    const named = (git) => `${(0,git_reading/* readerName */.v)(git)} in ${job.stepTimes.labelAt(git.began)}`;
    if (usage.gitReader !== undefined)
        return `${usage.gitReader} reads through git`;
    const lister = gits.find((git) => SHOWS_ALL_NAMES[(0,git_reading/* readingIn */.s)(job, git).reading]);
    if (lister)
        return `${named(lister)} gets every file's name from git`;
    const statuses = gits.filter((git) => (0,git_reading/* readingIn */.s)(job, git).reading === 'changes');
    const picker = statuses.find(namesPaths);
    if (picker)
        return `${named(picker)} was given a path, and fails if that is absent`;
    if ([...usage.files.values()].includes(sweep/* LEFT_OVER */.P))
        return 'an earlier job left files in the workspace';
    if ((0,files/* statOf */._N)((0,files/* onDisk */.FC)(job.root, '.git/info/sparse-checkout')))
        return 'the checkout is sparse';
    const [status] = statuses;
    return status && mayConvert(job)
        ? `${named(status)} looks for changes, and .gitattributes has git convert files`
        : undefined;
}
function completed(lookups, job, folders, status) {
    const looked = new Map(lookups.looked);
    const listed = new Map(lookups.listed);
    const gone = new Map();
    for (const { path, mover } of folders) {
        const step = mover ??
            gone.get((0,shape_folders/* parentOf */.gN)(path)) ??
            ((0,files/* statOf */._N)((0,files/* onDisk */.FC)(job.root, path))?.isDirectory() ? undefined : step_times/* SOME_STEP */.G8);
        if (step === undefined)
            continue;
        gone.set(path, step);
        listed.set(path, step);
    }
    for (const { path } of gone.size > 0 ? job.tree.entries : []) {
        const step = gone.get((0,shape_folders/* parentOf */.gN)(path));
        if (step !== undefined)
            looked.set(path, step);
    }
    if (status) {
        const step = `${(0,git_arguments/* nameOf */.Vb)(status)} in ${job.stepTimes.labelAt(status.began)}`;
        const tracked = new shape_folders/* Folders */._3(job.tree.entries);
        const untracked = [...lookups.looked.keys()].filter((path) => !tracked.get((0,shape_folders/* parentOf */.gN)(path))?.has(path.slice(path.lastIndexOf('/') + 1)));
        for (const folder of new Set(untracked.flatMap((path) => [...(0,shape_folders/* upFrom */.c9)((0,shape_folders/* parentOf */.gN)(path))])))
            looked.set((0,shape_folders/* childPath */.cm)(folder, '.gitignore'), step);
    }
    return { ...lookups, looked, listed };
}
async function lookupsOf(job, observation, usage, events) {
    const { lookupEvents, whyNoLookups } = observation;
    const seen = lookupEvents ? seenLookups(lookupEvents, job) : (observation.lookups ?? whyNoLookups);
    const mayAssume = job.allow.includes(UNSEEN_LOOKUPS);
    const without = (why) => seen !== undefined || mayAssume ? { whyNoLookups: why } : {};
    if (observation.blind)
        return without('nothing watched the job');
    const gits = job.gits.filter((git) => git.worktree === job.root && !job.checkout.did(git));
    const why = whyWholeShape(job, usage, gits);
    if (why !== undefined)
        return without(why);
    const folders = watchedFolders(job, events);
    const source = typeof seen === 'object' ? seen : await assumeLookups(job, usage, folders);
    const lost = typeof seen === 'string' ? seen : undefined;
    if (!source)
        return without(lost ?? 'listings leave no access time on this file system');
    const lookups = completed(source, job, folders, gits.find((git) => (0,git_reading/* readingIn */.s)(job, git).reading === 'changes'));
    return lookups.assumed && !mayAssume ? { assumable: lookups, whyNoLookups: lost } : { lookups };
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

/***/ 5629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ LEFT_OVER),
/* harmony export */   X: () => (/* binding */ sweep)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48544);
/* harmony import */ var _known_git_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25500);
/* harmony import */ var _system_access_times_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29406);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6434);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(61248);








const LEFT_OVER = 'left by an earlier job; empty the workspace before this step to skip more';
function deviceOfNewFile(directory) {
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(canary, '', { flag: 'wx' });
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(canary)?.dev;
    }
    catch {
        return undefined;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(canary, { force: true });
    }
}
async function sweep({ root, tree, checkout, stepTimes, workspace, jobStart, isCopy }, findings, readsShow) {
    const missing = [];
    const unwatched = [];
    const devices = [(0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(workspace)?.dev, deviceOfNewFile(workspace)];
    function useOf(status, position) {
        if (status.ctimeMs > checkout.filesWritten || status.nlink > 1 || !devices.includes(status.dev)) {
            return `written, linked or moved by ${stepTimes.labelAt(status.ctimeMs)}`;
        }
        const written = checkout.isArchive || isCopy ? status.ctimeMs : (0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_4__/* .isSetBack */ .cJ)(status) ? status.birthtimeMs : status.mtimeMs;
        if (written < jobStart)
            return LEFT_OVER;
        const watched = findings.wasWatched(position);
        if ((0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_4__/* .wasRead */ .Gn)(status) && !(watched && findings.rehashed.has(position)))
            return `read by ${stepTimes.labelAt(status.atimeMs)}`;
        if (watched)
            return undefined;
        if (status.ctimeMs + (checkout.hadOwnStep ? 0 : _system_time_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_CLOCK_TICK */ .SX) >= checkout.jobResumed)
            return 'not watched in time';
        unwatched.push(position);
        return undefined;
    }
    tree.entries.forEach((entry, position) => {
        if (findings.files.has(position) || !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isRegularFile */ .Ze)(entry))
            return;
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, entry.path));
        const use = status && useOf(status, position);
        if (!status)
            missing.push(position);
        else if (use !== undefined)
            findings.files.set(position, use);
    });
    if (unwatched.length > 0 && !(await readsShow())) {
        for (const position of unwatched)
            findings.files.set(position, 'not watched in time');
    }
    if (findings.statusReader !== undefined) {
        const [converted, rules] = await Promise.all([
            (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .convertedPaths */ .Lg)(root),
            (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .filesInSettings */ .Wj)(root, _known_git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .RULE_FILE_SETTINGS */ .GL),
        ]);
        if (rules.some((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)(root, file) !== undefined))
            findings.gitReader ??= findings.statusReader;
        for (const [position, { path }] of tree.entries.entries()) {
            if (converted.has(path) && !findings.files.has(position))
                findings.files.set(position, `checked by ${findings.statusReader}`);
        }
    }
    const sparse = missing.length > 0 && !checkout.isArchive ? await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_7__/* .sparsePaths */ .RR)(root) : undefined;
    for (const position of missing) {
        const entry = tree.entries[position];
        if (!entry || !sparse?.has(entry.path))
            findings.files.set(position, 'moved or removed by the job');
    }
}


/***/ }),

/***/ 25599:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ usageOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/known/git-arguments.js
var git_arguments = __webpack_require__(52512);
// EXTERNAL MODULE: ./.compiled/system/access-times.js
var access_times = __webpack_require__(29406);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var tree_checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/job/tracers/tracer.js
var tracer = __webpack_require__(18247);
// EXTERNAL MODULE: ./.compiled/job/tracers/watch-list.js
var watch_list = __webpack_require__(80432);
// EXTERNAL MODULE: ./.compiled/job/tracers/events.js
var events = __webpack_require__(10647);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.compiled/job/usage/expected-opens.js


function isCommitOrTag(looseObject) {
    try {
        const start = (0,external_node_zlib_.inflateSync)((0,external_node_fs_.readFileSync)(looseObject).subarray(0, 512), {
            finishFlush: external_node_zlib_.constants.Z_SYNC_FLUSH,
        });
        return /^(?:commit|tag) /.test(start.toString('latin1', 0, 7));
    }
    catch {
        return false;
    }
}
class ExpectedOpens {
    #reading;
    #spent = new Set();
    constructor(reading) {
        this.#reading = reading;
    }
    covers(file) {
        const reading = this.#reading;
        if (/\/objects\/[0-9a-f]{2}\/[^/]+$/.test(file))
            return (reading === 'refs' || reading === 'commits') && isCommitOrTag(file);
        const expected = file.endsWith('/.git/index')
            ? reading === 'names' || reading === 'index'
            : reading === 'commits' || (reading === 'refs' && !file.endsWith('.pack'));
        if (!expected || this.#spent.has(file))
            return false;
        this.#spent.add(file);
        return true;
    }
}

// EXTERNAL MODULE: ./.compiled/job/usage/git-reading.js + 1 modules
var git_reading = __webpack_require__(53703);
// EXTERNAL MODULE: ./.compiled/job/usage/step-times.js
var step_times = __webpack_require__(87168);
;// CONCATENATED MODULE: ./.compiled/job/usage/attribution.js




class Attribution {
    files = new Map();
    rehashed = new Set();
    gitReader;
    statusReader;
    #job;
    #watchList;
    #logs;
    #running = new Map();
    #timely = new Set();
    #moved = new Map();
    #opened = new Map();
    folders = { opened: this.#opened, moved: this.#moved, timely: this.#timely };
    #step = step_times/* SOME_STEP */.G8;
    #readByStep = `read by ${step_times/* SOME_STEP */.G8}`;
    constructor(job, watchList) {
        this.#job = job;
        this.#watchList = watchList;
        this.#logs = new Map(job.gits.map((command) => [command.log, command]));
    }
    wasWatched(position) {
        return this.#timely.has(this.#watchList.parents[position] ?? -1);
    }
    #suspects(actor) {
        if (actor === events/* ACTOR */.W1.job)
            return [];
        if (actor === events/* ACTOR */.W1.unknown)
            return [...this.#running.values()];
        const git = this.#running.get(actor);
        const own = git ? [git] : [];
        if (actor !== events/* ACTOR */.W1.notGit && git?.command.program === undefined)
            return own;
        return [...[...this.#running.values()].filter((one) => one.command.byCheckoutAction), ...own];
    }
    #who(suspects) {
        const git = suspects.findLast(({ command }) => command.worktree === this.#job.root);
        return git ? `${(0,git_reading/* readerName */.v)(git.command)} in ${this.#step}` : this.#step;
    }
    #isStatus(actor, suspects) {
        const [git] = suspects;
        if (actor === events/* ACTOR */.W1.unknown || git?.reading !== 'changes')
            return false;
        if (!git.openedIndex && !git.isCheckout)
            this.gitReader ??= this.#who(suspects);
        return true;
    }
    #folder({ node, value: actor }) {
        const suspects = this.#suspects(actor);
        const isStatus = this.#isStatus(actor, suspects);
        if (!isStatus && !suspects.some((git) => git.isCheckout) && !this.#opened.has(node))
            this.#opened.set(node, this.#who(suspects));
    }
    #file({ node, value: actor }) {
        const position = node - this.#watchList.nodes.length;
        const entry = this.#job.tree.entries[position];
        if (!entry || this.files.has(position))
            return;
        const suspects = this.#suspects(actor);
        if (suspects.some((git) => git.isCheckout))
            return;
        if (!/(?:^|\/)\.git[^/]*$/.test(entry.path) && this.#isStatus(actor, suspects)) {
            this.rehashed.add(position);
        }
        else {
            this.files.set(position, suspects.length === 0 ? this.#readByStep : `read by ${this.#who(suspects)}`);
        }
    }
    #store({ node, value: actor, name }) {
        const suspects = this.#suspects(actor);
        const opener = this.#running.get(actor);
        if (opener && name === '')
            opener.openedIndex = true;
        if (this.gitReader !== undefined || suspects.some((git) => git.isCheckout))
            return;
        const place = this.#watchList.nodes[node]?.name ?? '';
        const file = `${this.#job.root}/.git/${name ? `objects/${place}/${name}` : place}`;
        const harmless = (git) => actor === events/* ACTOR */.W1.unknown
            ? git.expected.covers(file)
            : git.reading !== 'content' && (git.reading !== 'index' || name === '');
        if (!suspects.some(harmless))
            this.gitReader = this.#who(suspects);
    }
    #begin({ name, value: number }) {
        const command = this.#logs.get(name);
        if (!command)
            return;
        const { reading, position } = (0,git_reading/* readingIn */.s)(this.#job, command);
        const isCheckout = this.#job.checkout.did(command);
        if (reading === 'changes' && !isCheckout)
            this.statusReader ??= `${(0,git_reading/* readerName */.v)(command)} in ${this.#step}`;
        this.#running.set(number, { command, isCheckout, reading, expected: new ExpectedOpens(reading) });
        if (position !== undefined && !isCheckout && !this.files.has(position))
            this.files.set(position, `read by ${(0,git_reading/* readerName */.v)(command)} in ${this.#step}`);
        if (command.program !== undefined && reading === 'content')
            this.#store({ kind: 'store', node: this.#watchList.firstGitNode, value: number, name: '' });
    }
    #nextStep({ name }) {
        const label = this.#job.stepTimes.labelOf(name);
        if (label === undefined)
            return;
        this.#step = label;
        this.#readByStep = `read by ${label}`;
        this.#running.clear();
    }
    #watched({ node, value: microseconds }) {
        if (microseconds / 1000 <= this.#job.checkout.jobResumed)
            this.#timely.add(node);
        else
            this.#timely.delete(node);
    }
    take(event) {
        if (event.kind === 'file' && event.node < this.#watchList.nodes.length)
            this.#folder(event);
        else if (event.kind === 'file')
            this.#file(event);
        else if (event.kind === 'store')
            this.#store(event);
        else if (event.kind === 'git-begin')
            this.#begin(event);
        else if (event.kind === 'git-end')
            this.#running.delete(event.value);
        else if (event.kind === 'step')
            this.#nextStep(event);
        else if (event.kind === 'watched')
            this.#watched(event);
        else if (event.kind === 'moved' && !this.#moved.has(event.node))
            this.#moved.set(event.node, this.#step);
    }
    spreadMoves() {
        if (this.#moved.size === 0)
            return;
        this.#watchList.nodes.forEach(({ parent }, node) => {
            const step = this.#moved.get(node) ?? this.#moved.get(parent);
            if (step === undefined)
                return;
            this.#moved.set(node, step);
            if (node >= this.#watchList.firstGitNode)
                this.gitReader ??= step;
        });
        this.#watchList.parents.forEach((parent, position) => {
            const step = this.#moved.get(parent);
            if (step !== undefined && !this.files.has(position))
                this.files.set(position, `moved by ${step}`);
        });
    }
    gitWasWatched(exists) {
        const { nodes, firstGitNode } = this.#watchList;
        const unwatched = nodes.filter((one, node) => node >= firstGitNode && one.kind !== 'i' && !this.#timely.has(node));
        return unwatched.every(({ kind, name }) => kind === 'o' && !exists(`objects/${name}`));
    }
}
function attribute(events, job, watchList, inGit) {
    const findings = new Attribution(job, watchList);
    for (const event of events)
        findings.take(event);
    findings.spreadMoves();
    if (!job.checkout.isArchive && (!findings.gitWasWatched(inGit) || inGit('objects/info/alternates'))) {
        findings.gitReader ??= 'git, whose objects could not all be watched,';
    }
    return findings;
}

;// CONCATENATED MODULE: ./.compiled/job/usage/checkout.js




const PREPARING = ['init', 'clone', 'remote', 'config', 'fetch', 'sparse-checkout', 'lfs'];
function writesWorkTree(command) {
    const { name, rest } = (0,git_arguments/* split */.lD)(command);
    if (command.leader !== command.log)
        return false;
    if (command.byCheckoutAction)
        return name === 'checkout' && rest.includes('--force');
    if (name === 'clone')
        return !rest.includes('-n') && !rest.includes('--no-checkout');
    return ['checkout', 'switch', 'reset'].includes(name);
}
const incomplete = (why) => ({ complete: false, why });
const byAction = (command) => command.byCheckoutAction;
function archiveCheckout({ job, fileTime }, tree, stepTimes) {
    const root = (0,tracer/* rootOf */.I5)(job);
    if (job.checkoutOrder !== 'later' || (0,tree_checkout/* hasGit */.tG)(root))
        return undefined;
    const first = tree.entries.reduce((time, { path }) => Math.min(time, (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, path))?.ctimeMs ?? time), Infinity);
    const next = first >= fileTime ? stepTimes.stepAfter(first) : undefined;
    if (next === undefined)
        return undefined;
    return {
        complete: true,
        isArchive: true,
        filesWritten: next,
        jobResumed: next,
        hadOwnStep: true,
        did: byAction,
    };
}
function findCheckout(tracing, tree, gits, stepTimes) {
    const { job, fileTime, time } = tracing;
    const root = (0,tracer/* rootOf */.I5)(job);
    const writers = gits.filter(writesWorkTree);
    const actionRuns = writers.filter(byAction);
    if (actionRuns.length > (job.checkoutOrder === 'earlier' ? 0 : 1) ||
        actionRuns.some((one) => one.worktree !== root)) {
        return incomplete('an action made a checkout that the workflow does not show. Check out in a step of the job itself');
    }
    if (job.isCopy && actionRuns.length > 0)
        return incomplete('act ran the real checkout, where it was expected to copy the work tree');
    if (job.isCopy && job.checkoutOrder === 'later') {
        return {
            complete: true,
            isArchive: false,
            filesWritten: Infinity,
            jobResumed: time,
            hadOwnStep: true,
            did: byAction,
        };
    }
    if (job.checkoutOrder === 'earlier') {
        const times = { filesWritten: fileTime, jobResumed: time };
        return { complete: true, isArchive: !(0,tree_checkout/* hasGit */.tG)(root), ...times, hadOwnStep: true, did: byAction };
    }
    const writer = actionRuns[0] ?? writers.find((one) => one.worktree === root);
    if (!writer) {
        const why = (0,tree_checkout/* hasGit */.tG)(root)
            ? "git's checkout was not seen, as happens when GIT_TRACE2_EVENT is set. Put this step right after checkout"
            : 'the job never checked out the repository';
        return archiveCheckout(tracing, tree, stepTimes) ?? incomplete(why);
    }
    const leaders = new Set(gits.filter((one) => one.log < writer.log && PREPARING.includes((0,git_arguments/* split */.lD)(one).name)).map((one) => one.log));
    leaders.add(writer.log);
    const hadOwnStep = writer.byCheckoutAction || job.checkoutOrder === 'later';
    const last = gits.findLast((one) => byAction(one) && (0,git_arguments/* split */.lD)(one).name === 'log') ?? writer;
    return {
        complete: true,
        isArchive: false,
        filesWritten: writer.ended,
        jobResumed: (hadOwnStep ? stepTimes.stepAfter(writer.ended) : undefined) ?? last.ended,
        hadOwnStep,
        did: (command) => command.byCheckoutAction || leaders.has(command.leader),
    };
}

// EXTERNAL MODULE: ./.compiled/job/usage/copied-checkout.js
var copied_checkout = __webpack_require__(23906);
// EXTERNAL MODULE: ./.compiled/job/usage/git-logs.js
var git_logs = __webpack_require__(94029);
;// CONCATENATED MODULE: ./.compiled/job/usage/gate-notes.js




function worktreeOf(directory, args, root) {
    const isNamed = args.some((argument) => argument.startsWith('--git-dir'));
    const inGit = `${directory}/`.startsWith(`${root}/.git/`);
    return directory === root || (directory.startsWith(`${root}/`) && !isNamed && !inGit) ? root : undefined;
}
function readNote(file, root) {
    const status = (0,files/* statOf */._N)(file);
    if (!status)
        return [];
    const [program = '', directory = '', , ...args] = (0,external_node_fs_.readFileSync)(file, 'utf8').split('\0').slice(0, -1);
    const log = (0,external_node_path_.basename)(file);
    const common = { log, leader: log, began: (0,files/* bornAt */.$A)(status), ended: status.mtimeMs, byCheckoutAction: false };
    return log.startsWith('git.')
        ? [{ ...common, args, worktree: worktreeOf(directory, args, root) }]
        : [{ ...common, args: [], worktree: root, program: (0,external_node_path_.basename)(program) }];
}
function readGateNotes(directory, root) {
    return (0,files/* namesIn */.wX)(directory)
        .filter(git_logs/* isNote */.p0)
        .flatMap((note) => readNote((0,external_node_path_.join)(directory, note), root));
}

// EXTERNAL MODULE: ./.compiled/job/usage/git-head.js
var git_head = __webpack_require__(73268);
// EXTERNAL MODULE: ./.compiled/job/usage/lookups.js + 2 modules
var lookups = __webpack_require__(86404);
// EXTERNAL MODULE: ./.compiled/job/usage/sweep.js
var sweep = __webpack_require__(5629);
;// CONCATENATED MODULE: ./.compiled/job/usage/usage.js


















const SEES_EDITS = ['index', 'names', 'changes', 'file'];
function blindFindings(job, hasLogs) {
    const { tree, checkout, gits, stepTimes } = job;
    const readsContent = (git) => (0,git_reading/* readingIn */.s)({ ...job, root: git.worktree ?? '' }, git).reading === 'content';
    const reader = gits.find((git) => git.worktree !== undefined && !checkout.did(git) && readsContent(git));
    return {
        files: new Map(tree.entries.map((_, position) => [position, job_trace/* UNWATCHED */.oF])),
        gitReader: hasLogs
            ? reader && `${(0,git_reading/* readerName */.v)(reader)} in ${stepTimes.labelAt(reader.began)}`
            : 'a step, as far as can be told while GIT_TRACE2_EVENT is set,',
    };
}
async function witnessedFindings(job, { events }) {
    const { root, tree, checkout, gits, stepTimes, workspace, isCopy } = job;
    const accessTimes = () => (0,access_times.probeAccessTimes)(workspace, job.allow).catch(() => undefined);
    let findings;
    if (events) {
        findings = attribute(events, job, (0,watch_list/* watchListOf */.x6)(job, tree), (path) => (0,files/* statOf */._N)((0,external_node_path_.join)(root, '.git', path)) !== undefined);
    }
    else {
        const times = await accessTimes();
        if (!times)
            return { complete: false, why: "the workspace's file system stopped keeping access times" };
        const gitReader = (0,git_head/* readerOfHead */.r)(root, checkout, gits, stepTimes, times);
        findings = { files: new Map(), rehashed: new Set(), gitReader, wasWatched: () => false };
    }
    await (0,sweep/* sweep */.X)(job, findings, async () => !events || ((await accessTimes())?.showOnNewFiles ?? false));
    if (isCopy)
        (0,copied_checkout/* countRewritten */.O)(job, findings.files);
    return findings;
}
async function usageOf(observation, tracing, tree, labels) {
    const { job } = tracing;
    const root = (0,tracer/* rootOf */.I5)(job);
    const logged = (0,git_logs/* readGitLogs */.Ss)((0,tracer/* gitLogsOf */.ZS)(job));
    const notes = readGateNotes((0,tracer/* gitLogsOf */.ZS)(job), root).filter(({ log }) => !(job.isCopy && log.startsWith(`program.${job.owner}.`)));
    const gits = [...logged, ...notes];
    const stepTimes = (0,step_times/* stepTimesOf */.a1)(job.stepFiles, tracing.fileTime, labels);
    const checkout = findCheckout(tracing, tree, logged, stepTimes);
    if (!checkout.complete)
        return checkout;
    const finished = { ...job, root, tree, checkout, gits, stepTimes };
    const seen = observation.blind
        ? blindFindings(finished, Object.keys(tracing.variables).length > 0)
        : await witnessedFindings(finished, observation);
    if ('why' in seen)
        return seen;
    const hasOwnCommit = !checkout.isArchive && !job.isCopy;
    if (hasOwnCommit && (await (0,tree_checkout/* headOf */.Uo)(root).catch(() => undefined)) !== tree.commit) {
        return {
            complete: false,
            why: `the workspace does not end the job at commit ${tree.commit.slice(0, 7)}`,
        };
    }
    const copier = gits.find((git) => git.worktree !== root && !checkout.did(git) && (0,git_arguments/* copies */.w$)(git, tree.commit, job.repository));
    const reader = copier ??
        gits.find((git) => job.isCopy && git.worktree === root && SEES_EDITS.includes((0,git_reading/* readingIn */.s)(finished, git).reading));
    const gitReader = seen.gitReader ?? (reader && `${(0,git_reading/* readerName */.v)(reader)} in ${stepTimes.labelAt(reader.began)}`);
    const usage = { complete: true, files: seen.files, gitReader };
    return { ...usage, ...(await (0,lookups/* lookupsOf */.r)(finished, observation, usage, seen.folders)) };
}


/***/ })

};
