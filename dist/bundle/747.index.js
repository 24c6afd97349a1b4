export const id = 747;
export const ids = [747];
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

/***/ 1747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  post: () => (/* binding */ post)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/decide/trace.js
var trace = __webpack_require__(99691);
// EXTERNAL MODULE: ./.compiled/report/sentences.js
var sentences = __webpack_require__(2314);
// EXTERNAL MODULE: ./.compiled/report/summary.js
var summary = __webpack_require__(35612);
// EXTERNAL MODULE: ./.compiled/tracers/tracing.js + 5 modules
var tracers_tracing = __webpack_require__(75091);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var tree_checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/tracers/access-times.js
var access_times = __webpack_require__(97351);
// EXTERNAL MODULE: ./.compiled/tracers/tracer.js
var tracer = __webpack_require__(38315);
// EXTERNAL MODULE: ./.compiled/tracers/git/commands.js
var commands = __webpack_require__(95157);
;// CONCATENATED MODULE: ./.compiled/tracers/git/checkout.js




const PREPARING = ['init', 'clone', 'remote', 'config', 'fetch', 'sparse-checkout', 'lfs'];
function writesWorkTree(command) {
    const { name, rest } = (0,commands/* split */.lD)(command);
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
function archiveCheckout(site, tree, start, timeline) {
    const root = (0,tracer/* rootOf */.I)(site);
    if (site.checkout !== 'later' || (0,tree_checkout/* hasGit */.tG)(root))
        return undefined;
    const first = tree.entries.reduce((time, { path }) => Math.min(time, (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, path))?.ctimeMs ?? time), Infinity);
    const next = first >= start.fileTime ? timeline.stepAfter(first) : undefined;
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
function findCheckout(site, tree, start, gits, timeline) {
    const root = (0,tracer/* rootOf */.I)(site);
    const writers = gits.filter(writesWorkTree);
    const actionRuns = writers.filter(byAction);
    if (actionRuns.length > (site.checkout === 'earlier' ? 0 : 1) ||
        actionRuns.some((one) => one.worktree !== root)) {
        return incomplete('an action made a checkout that the workflow does not show. Check out in a step of the job itself');
    }
    if (site.checkout === 'earlier') {
        const times = { filesWritten: start.fileTime, jobResumed: start.time };
        return { complete: true, isArchive: !(0,tree_checkout/* hasGit */.tG)(root), ...times, hadOwnStep: true, did: byAction };
    }
    const writer = actionRuns[0] ?? writers.find((one) => one.worktree === root);
    if (!writer) {
        const why = (0,tree_checkout/* hasGit */.tG)(root)
            ? "git's checkout was not seen, as happens when GIT_TRACE2_EVENT is set. Put this step right after checkout"
            : 'the job never checked out the repository';
        return archiveCheckout(site, tree, start, timeline) ?? incomplete(why);
    }
    const leaders = new Set(gits.filter((one) => one.log < writer.log && PREPARING.includes((0,commands/* split */.lD)(one).name)).map((one) => one.log));
    leaders.add(writer.log);
    const hadOwnStep = writer.byCheckoutAction || site.checkout === 'later';
    return {
        complete: true,
        isArchive: false,
        filesWritten: writer.ended,
        jobResumed: (hadOwnStep ? timeline.stepAfter(writer.ended) : undefined) ?? writer.ended,
        hadOwnStep,
        did: (command) => command.byCheckoutAction || leaders.has(command.leader),
    };
}

// EXTERNAL MODULE: ./.compiled/tracers/git/logs.js
var logs = __webpack_require__(16148);
// EXTERNAL MODULE: ./.compiled/tracers/git/sentinel.js
var sentinel = __webpack_require__(68747);
// EXTERNAL MODULE: ./.compiled/tracers/plan.js
var plan = __webpack_require__(39253);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./.compiled/tracers/git/allowance.js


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
class Allowance {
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
            ? reading === 'names'
            : reading === 'commits' || (reading === 'refs' && !file.endsWith('.pack'));
        if (!expected || this.#spent.has(file))
            return false;
        this.#spent.add(file);
        return true;
    }
}

// EXTERNAL MODULE: ./.compiled/tracers/stream.js
var stream = __webpack_require__(46414);
// EXTERNAL MODULE: ./.compiled/tracers/timeline.js
var tracers_timeline = __webpack_require__(77089);
;// CONCATENATED MODULE: ./.compiled/tracers/replay.js




class Replay {
    files = new Map();
    rehashed = new Set();
    gitReader;
    statusReader;
    #scene;
    #plan;
    #logs;
    #running = new Map();
    #timely = new Set();
    #moved = new Map();
    #step = tracers_timeline/* SOME_STEP */.G8;
    #readByStep = `read by ${tracers_timeline/* SOME_STEP */.G8}`;
    constructor(scene, plan) {
        this.#scene = scene;
        this.#plan = plan;
        this.#logs = new Map(scene.gits.map((command) => [command.log, command]));
    }
    wasWatched(position) {
        return this.#timely.has(this.#plan.parents[position] ?? -1);
    }
    #suspects(actor) {
        if (actor === stream/* ACTOR */.W1.job)
            return [];
        if (actor === stream/* ACTOR */.W1.unknown)
            return [...this.#running.values()];
        if (actor === stream/* ACTOR */.W1.notGit)
            return [...this.#running.values()].filter((git) => git.command.byCheckoutAction);
        const git = this.#running.get(actor);
        return git ? [git] : [];
    }
    #who(suspects) {
        const git = suspects.findLast(({ command }) => command.worktree === this.#scene.root);
        return git ? `${(0,commands/* nameOf */.Vb)(git.command)} in ${this.#step}` : this.#step;
    }
    #file({ node, value: actor }) {
        const position = node - this.#plan.nodes.length;
        const entry = this.#scene.tree.entries[position];
        if (!entry || this.files.has(position))
            return;
        const suspects = this.#suspects(actor);
        if (suspects.some((git) => git.isCheckout))
            return;
        if (actor !== stream/* ACTOR */.W1.unknown &&
            suspects[0]?.reading === 'changes' &&
            !/(?:^|\/)\.git[^/]*$/.test(entry.path)) {
            this.rehashed.add(position);
        }
        else {
            this.files.set(position, suspects.length === 0 ? this.#readByStep : `read by ${this.#who(suspects)}`);
        }
    }
    #store({ node, value: actor, name }) {
        const suspects = this.#suspects(actor);
        if (this.gitReader !== undefined || suspects.some((git) => git.isCheckout))
            return;
        const place = this.#plan.nodes[node]?.name ?? '';
        const file = `${this.#scene.root}/.git/${name ? `objects/${place}/${name}` : place}`;
        const harmless = (git) => actor === stream/* ACTOR */.W1.unknown ? git.allowance.covers(file) : git.reading !== 'content';
        if (!suspects.some(harmless))
            this.gitReader = this.#who(suspects);
    }
    #begin({ name, value: number }) {
        const command = this.#logs.get(name);
        if (!command)
            return;
        const reading = command.worktree === this.#scene.root ? (0,commands/* readingOf */.MU)(command) : 'content';
        const isCheckout = this.#scene.checkout.did(command);
        if (reading === 'changes' && !isCheckout)
            this.statusReader ??= `${(0,commands/* nameOf */.Vb)(command)} in ${this.#step}`;
        this.#running.set(number, { command, isCheckout, reading, allowance: new Allowance(reading) });
    }
    #nextStep({ name }) {
        const label = this.#scene.timeline.labelOf(name);
        if (label === undefined)
            return;
        this.#step = label;
        this.#readByStep = `read by ${label}`;
        this.#running.clear();
    }
    #watched({ node, value: microseconds }) {
        if (microseconds / 1000 <= this.#scene.checkout.jobResumed)
            this.#timely.add(node);
        else
            this.#timely.delete(node);
    }
    take(event) {
        if (event.kind === 'file')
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
        this.#plan.nodes.forEach(({ parent }, node) => {
            const step = this.#moved.get(node) ?? this.#moved.get(parent);
            if (step === undefined)
                return;
            this.#moved.set(node, step);
            if (node >= this.#plan.firstGitNode)
                this.gitReader ??= step;
        });
        this.#plan.parents.forEach((parent, position) => {
            const step = this.#moved.get(parent);
            if (step !== undefined && !this.files.has(position))
                this.files.set(position, `moved by ${step}`);
        });
    }
    gitWasWatched(exists) {
        const { nodes, firstGitNode } = this.#plan;
        const unwatched = nodes.filter((one, node) => node >= firstGitNode && one.kind !== 'i' && !this.#timely.has(node));
        return unwatched.every(({ kind, name }) => kind === 'o' && !exists(`objects/${name}`));
    }
}
function replay(events, scene, plan, inGit) {
    const findings = new Replay(scene, plan);
    for (const event of events)
        findings.take(event);
    findings.spreadMoves();
    if (!scene.checkout.isArchive && (!findings.gitWasWatched(inGit) || inGit('objects/info/alternates'))) {
        findings.gitReader ??= 'git, whose objects could not all be watched,';
    }
    return findings;
}

// EXTERNAL MODULE: ./.compiled/decide/tree.js
var decide_tree = __webpack_require__(48544);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
;// CONCATENATED MODULE: ./.compiled/tracers/sweep.js





async function sweep({ root, tree, checkout, timeline }, findings, rules) {
    const missing = [];
    const unwatched = [];
    function useOf(status, position) {
        if (status.ctimeMs > checkout.filesWritten || status.nlink > 1 || status.dev !== rules.device) {
            return `written, linked or moved by ${timeline.labelAt(status.ctimeMs)}`;
        }
        const written = checkout.isArchive
            ? status.ctimeMs
            : (0,access_times/* isSetBack */.cJ)(status)
                ? status.birthtimeMs
                : status.mtimeMs;
        if (written < rules.jobStart)
            return 'left by an earlier job; empty the workspace before this step to skip more';
        const watched = findings.wasWatched(position);
        if ((0,access_times/* wasRead */.Gn)(status) && !(watched && findings.rehashed.has(position)))
            return `read by ${timeline.labelAt(status.atimeMs)}`;
        if (watched)
            return undefined;
        if (!checkout.hadOwnStep && status.ctimeMs + time/* FILE_CLOCK_TICK */.SX > checkout.jobResumed)
            return 'not watched in time';
        unwatched.push(position);
        return undefined;
    }
    tree.entries.forEach((entry, position) => {
        if (findings.files.has(position) || !(0,decide_tree/* isRegularFile */.Ze)(entry))
            return;
        const status = (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, entry.path));
        const use = status && useOf(status, position);
        if (!status)
            missing.push(position);
        else if (use !== undefined)
            findings.files.set(position, use);
    });
    if (unwatched.length > 0 && !(await rules.readsShow())) {
        for (const position of unwatched)
            findings.files.set(position, 'not watched in time');
    }
    if (findings.statusReader !== undefined) {
        const converted = await (0,tree_checkout/* convertedPaths */.Lg)(root);
        for (const [position, { path }] of tree.entries.entries()) {
            if (converted.has(path) && !findings.files.has(position))
                findings.files.set(position, `checked by ${findings.statusReader}`);
        }
    }
    const sparse = missing.length > 0 && !checkout.isArchive ? await (0,tree_checkout/* sparsePaths */.RR)(root) : undefined;
    for (const position of missing) {
        const entry = tree.entries[position];
        if (!entry || !sparse?.has(entry.path))
            findings.files.set(position, 'moved or removed by the job');
    }
}

;// CONCATENATED MODULE: ./.compiled/tracers/usage.js













async function usageOf({ events }, site, start, tree, labels) {
    const root = (0,tracer/* rootOf */.I)(site);
    const gits = (0,logs/* readGitLogs */.S)((0,tracer/* gitLogsOf */.Z)(site));
    const timeline = (0,tracers_timeline/* timelineOf */.hf)(site.stepFiles, start.fileTime, labels);
    const checkout = findCheckout(site, tree, start, gits, timeline);
    if (!checkout.complete)
        return checkout;
    const scene = { root, tree, checkout, gits, timeline };
    let findings;
    if (events) {
        findings = replay(events, scene, (0,plan/* planOf */.XC)(site, tree), (path) => (0,files/* statOf */._N)((0,external_node_path_.join)(root, '.git', path)) !== undefined);
    }
    else {
        const times = await (0,access_times/* probeAccessTimes */.H_)(site.workspace);
        if (!times)
            return { complete: false, why: "the workspace's file system stopped keeping access times" };
        const gitReader = (0,sentinel/* sentinelReader */.C)(root, checkout, gits, timeline, times);
        findings = { files: new Map(), rehashed: new Set(), gitReader, wasWatched: () => false };
    }
    await sweep(scene, findings, {
        jobStart: site.jobStart,
        device: (0,files/* statOf */._N)(site.workspace)?.dev,
        readsShow: async () => !events || ((await (0,access_times/* probeAccessTimes */.H_)(site.workspace))?.showOnNewFiles ?? false),
    });
    if (!checkout.isArchive && (await (0,tree_checkout/* headOf */.Uo)(root).catch(() => undefined)) !== tree.commit) {
        return {
            complete: false,
            why: `the workspace does not end the job at commit ${tree.commit.slice(0, 7)}`,
        };
    }
    const copier = gits.find((git) => git.worktree !== root && !checkout.did(git) && (0,commands/* copies */.w$)(git, tree.commit, site.repository));
    const gitReader = findings.gitReader ?? (copier && `${(0,commands/* nameOf */.Vb)(copier)} in ${timeline.labelAt(copier.began)}`);
    return { complete: true, files: findings.files, gitReader };
}

// EXTERNAL MODULE: ./.compiled/action/log.js
var log = __webpack_require__(75830);
// EXTERNAL MODULE: ./.compiled/action/record.js
var record = __webpack_require__(35967);
// EXTERNAL MODULE: ./.compiled/action/run.js
var action_run = __webpack_require__(81145);
// EXTERNAL MODULE: ./.compiled/decide/format.js
var format = __webpack_require__(86135);
// EXTERNAL MODULE: ./.compiled/decide/history.js
var decide_history = __webpack_require__(30130);
// EXTERNAL MODULE: ./.compiled/stores/shelf.js
var shelf = __webpack_require__(30788);
// EXTERNAL MODULE: ./.compiled/action/budget.js
var budget = __webpack_require__(11171);
// EXTERNAL MODULE: ./.compiled/action/store.js + 2 modules
var action_store = __webpack_require__(22570);
;// CONCATENATED MODULE: ./.compiled/action/save.js









async function save(result, recording, subject, scratch) {
    const { job, settings, workspace, placement, pull } = recording;
    const [scope = '', ...otherScopes] = recording.scopes;
    const store = (0,action_store/* storeAt */.f)(settings.store);
    const outputs = result.passed && settings.outputs.length > 0 ? await __webpack_require__.e(/* import() */ 610).then(__webpack_require__.bind(__webpack_require__, 36610)) : undefined;
    const packed = result.passed
        ? outputs?.packJobOutputs((0,external_node_path_.join)(workspace, placement.path), settings.outputs, result.usage, subject)
        : undefined;
    const signal = (0,time/* deadline */.nl)(budget/* BUDGET */.o.save);
    const [others] = await Promise.all([
        (0,shelf/* loadTraces */.d1)(store, job, otherScopes, signal),
        packed && outputs && store.update(outputs.outputSlot(packed.digest, scope), () => packed.bundle, signal),
    ]);
    let trace;
    await store.update({ job, scope }, (present) => {
        const own = (0,shelf/* tracesIn */.G_)(present).values;
        trace = (0,decide_history/* lessonOf */.um)(result, [...own, ...others.values], subject, {
            now: Date.now(),
            maxAge: settings.maxAge,
        });
        if (trace && packed)
            trace = { ...trace, outputs: packed.digest };
        return trace && (0,format/* encodeEntry */.v)((0,decide_history/* withTrace */.SZ)(own, trace, subject));
    }, signal);
    const carried = trace;
    if (carried && pull !== undefined) {
        await (0,time/* until */.TG)(signal, async () => (await Promise.all(/* import() */[__webpack_require__.e(351), __webpack_require__.e(830), __webpack_require__.e(816), __webpack_require__.e(700)]).then(__webpack_require__.bind(__webpack_require__, 89700))).uploadTrace(carried, job, pull, scratch, settings.maxAge)).catch((error) => {
            (0,log/* warn */.R8)(`The trace could not be uploaded as an artifact, so the merge will run again: ${(0,decide_text/* messageOf */.bD)(error)}.`);
        });
    }
    return trace;
}

// EXTERNAL MODULE: ./.compiled/action/session.js
var action_session = __webpack_require__(35808);
;// CONCATENATED MODULE: ./.compiled/action/post.js













async function finishTracing(tracing, recording, subject) {
    const observation = await (0,tracers_tracing/* stopTracing */.l)(tracing);
    for (const name of Object.keys(tracing.variables))
        (0,core/* exportVariable */.dN)(name, '');
    if (!observation.complete)
        return observation;
    const usage = await usageOf(observation, tracing.site, tracing.start, subject().tree, recording.labels);
    return usage.complete ? { ...usage, gitReader: usage.gitReader ?? recording.commitReader } : usage;
}
function outcomeLine(trace, { tree }) {
    if (trace?.outcome === 'flaky') {
        return 'The job has both passed and failed on these same files, so it will not be skipped until they change.';
    }
    if (trace?.outcome !== 'passed')
        return 'The job failed, so no later run will be skipped on its account.';
    if (trace.gitReader !== undefined)
        return `Saved the trace, but ${(0,sentences/* gitAdvice */.pT)(trace.gitReader)}.`;
    return `Saved the trace: the job used ${trace.paths.length} of ${(0,decide_text/* count */.U9)(tree.entries.length, 'file')}.`;
}
function reportAudit({ assessment }) {
    if (assessment?.announcement.reason !== 'audit')
        return;
    const line = `Audit: this job FAILED, yet it would have been skipped on the evidence of ${assessment.announcement.outputs['traced-run-url'] ?? ''}. Either it is flaky, or it depends on something that a trace cannot see: name that in "key", "env" or "include".`;
    (0,log/* alarm */.yz)(line);
    (0,log/* addToSummary */.Dg)(`<h3>diff-tracer: a wrong skip was caught</h3>\n${(0,summary/* paragraph */.FY)(line)}`);
}
async function conclude(session) {
    const state = session.read();
    if (!state)
        throw new Error("a step removed this action's files from the runner's temporary directory");
    const { tracing, resumed } = state;
    const recording = state.assessment?.recording;
    if (!recording || resumed === undefined)
        return;
    const status = (0,action_run/* jobStatus */.WB)();
    if (status === 'failure')
        reportAudit(state);
    if (status !== 'success' && status !== 'failure') {
        if (tracing)
            await (0,tracers_tracing/* stopTracing */.l)(tracing);
        (0,log/* say */.cv)(`The job's status is ${status || 'unknown'}, so no trace was saved.`);
        return;
    }
    let known;
    const subject = () => (known ??= (0,trace/* subjectOf */.et)((0,record.recordedTree)(session, recording), recording.fingerprint, (0,selection/* selectionOf */.Wm)(recording.settings)));
    const usage = tracing && (await finishTracing(tracing, recording, subject));
    const passed = status === 'success';
    if (passed && usage?.complete === false)
        throw new Error(usage.why);
    if (!usage && (passed || state.assessment.announcement.reason !== 'audit'))
        return;
    const run = { ...(0,action_run/* runNumbers */.Sm)(), time: Date.now(), duration: Math.max(0, Date.now() - resumed) };
    const complete = usage?.complete ? usage : undefined;
    const result = passed && complete ? { passed, usage: complete, run } : { passed: false, usage: complete, run };
    const saved = await save(result, recording, subject(), session.directory);
    const line = outcomeLine(saved, subject());
    (0,log/* say */.cv)(line);
    (0,log/* addToSummary */.Dg)((0,summary/* paragraph */.FY)(line));
}
async function post() {
    const session = action_session/* Session */.N.existing();
    if (!session)
        return;
    try {
        await conclude(session);
    }
    catch (error) {
        (0,log/* warn */.R8)(`No trace was saved: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
    finally {
        session.remove();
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

/***/ 35808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ Session)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81145);





class Session {
    directory;
    constructor(directory) {
        this.directory = directory;
    }
    static create() {
        const directory = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .required */ .mw)('RUNNER_TEMP')), '.diff-tracer-'));
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('session', directory);
        return new Session(directory);
    }
    static existing() {
        const directory = (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .getState */ .Gu)('session');
        return directory ? new Session(directory) : undefined;
    }
    get listingFile() {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'listing');
    }
    read() {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'));
    }
    write(state) {
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeWhole */ .f8)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.directory, 'state'), JSON.stringify(state));
    }
    remove() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.directory, { recursive: true, force: true, maxRetries: 3 });
    }
    close() {
        this.remove();
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .saveState */ .LZ)('session', '');
    }
}


/***/ }),

/***/ 22570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ storeAt)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(64535);
// EXTERNAL MODULE: ./.compiled/stores/cache-mode.js
var cache_mode = __webpack_require__(15948);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/generated/results/api/v1/cache.twirp-client.js + 3 modules
var cache_twirp_client = __webpack_require__(95123);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/internal/config.js
var config = __webpack_require__(65253);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
;// CONCATENATED MODULE: ./.compiled/stores/cache-protocols.js





const version = (0,digest/* digestOf */.o)('diff-tracer');
function unlessTaken(error) {
    if (!(error instanceof http/* HttpError */.j$ && error.status === 409))
        throw error;
}
function versionTwo(base, authorization, signal) {
    const client = new cache_twirp_client/* CacheServiceClientJSON */.Z({
        async request(service, method, _contentType, data) {
            const url = new URL(`/twirp/${service}/${method}`, base).href;
            return (await (0,http/* sendJson */.jD)({ method: 'POST', url, headers: { authorization }, signal }, data));
        },
    });
    return {
        async find(prefix) {
            const reply = await client.GetCacheEntryDownloadURL({ key: prefix, restoreKeys: [prefix], version });
            return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
        },
        async upload(key, entry) {
            const created = await client.CreateCacheEntry({ key, version }).catch(unlessTaken);
            if (!created || (!created.ok && !/denied/i.test(created.message)))
                return false;
            if (!created.ok)
                throw new Error(created.message);
            const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': 'application/octet-stream' };
            await (0,http/* send */.tN)({ method: 'PUT', url: created.signedUploadUrl, headers, body: entry, signal });
            const finished = await client.FinalizeCacheEntryUpload({
                key,
                version,
                sizeBytes: String(entry.length),
            });
            if (!finished.ok)
                throw new Error(finished.message || 'the cache did not keep the entry');
            return true;
        },
    };
}
const CHUNK_BYTES = 32 * 1024 * 1024;
function versionOne(base, authorization, signal) {
    const headers = { authorization, accept: 'application/json;api-version=6.0-preview.1' };
    const at = (resource) => `${base}_apis/artifactcache/${resource}`;
    return {
        async find(prefix) {
            const url = at(`cache?keys=${encodeURIComponent(`${prefix},${prefix}`)}&version=${version}`);
            const reply = await (0,http/* sendJson */.jD)({ method: 'GET', url, headers, signal });
            const location = (0,data/* textAt */.$6)(reply, 'archiveLocation');
            return location ? { key: (0,data/* textAt */.$6)(reply, 'cacheKey'), url: location } : undefined;
        },
        async upload(key, entry) {
            const reservation = { key, version, cacheSize: entry.length };
            const reserved = await (0,http/* sendJson */.jD)({ method: 'POST', url: at('caches'), headers, signal }, reservation).catch(unlessTaken);
            if (reserved === undefined)
                return false;
            const id = (0,data/* textAt */.$6)(reserved, 'cacheId');
            if (!id)
                throw new Error('the cache refused the entry');
            const url = at(`caches/${encodeURIComponent(id)}`);
            for (let start = 0; start < entry.length; start += CHUNK_BYTES) {
                const body = entry.subarray(start, start + CHUNK_BYTES);
                const range = {
                    'content-type': 'application/octet-stream',
                    'content-range': `bytes ${start}-${start + body.length - 1}/*`,
                };
                await (0,http/* send */.tN)({ method: 'PATCH', url, headers: { ...headers, ...range }, body, signal });
            }
            await (0,http/* sendJson */.jD)({ method: 'POST', url, headers, signal }, { size: entry.length });
            return true;
        },
    };
}
function cacheProtocol(signal) {
    const base = (0,config/* getCacheServiceURL */.VL)();
    const token = process.env.ACTIONS_RUNTIME_TOKEN;
    if (!base || !token)
        throw new Error('this runner offers no cache service');
    return ((0,config/* getCacheServiceVersion */.U0)() === 'v2' ? versionTwo : versionOne)(base, `Bearer ${token}`, signal);
}

// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/actions-cache.js







const RETRY_MILLISECONDS = 200;
const ABANDONED_MILLISECONDS = 2000;
function prefixOf({ job, scope, part }) {
    return `diff-tracer-${job.slice(0, 32)}-${(0,digest/* digestOf */.o)(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}
async function newest(slot, signal) {
    const prefix = prefixOf(slot);
    if (!(0,cache_mode/* cacheIsReadable */.x)())
        return { number: Date.now(), entries: [] };
    const found = await cacheProtocol(signal).find(prefix);
    if (!found?.key.startsWith(prefix))
        return { number: 0, entries: [] };
    const entry = await (0,http/* send */.tN)({ method: 'GET', url: found.url, limit: limits/* LIMITS */.b.storedEntryBytes, signal }).catch((error) => {
        if (error instanceof http/* BrokenBody */.sZ || (error instanceof http/* HttpError */.j$ && error.status === 404))
            return store/* UNAVAILABLE */.H;
        throw error;
    });
    return { number: Number(/^\d{1,15}$/.exec(found.key.slice(prefix.length))?.[0] ?? 0), entries: [entry] };
}
const actionsCache = {
    load: async (slot, signal) => (await newest(slot, signal)).entries,
    async update(slot, merge, signal) {
        let refused = { number: 0, since: 0 };
        for (;;) {
            const present = await newest(slot, signal);
            const entry = merge(present.entries);
            if (!entry)
                return;
            const abandoned = Date.now() - refused.since > ABANDONED_MILLISECONDS;
            const number = Math.max(present.number + 1, refused.number + Number(abandoned));
            if (await cacheProtocol(signal).upload(`${prefixOf(slot)}${number}`, entry))
                return;
            if (number !== refused.number)
                refused = { number, since: number > present.number + 1 ? 0 : Date.now() };
            await (0,promises_.setTimeout)(RETRY_MILLISECONDS * (0.5 + Math.random()));
        }
    },
};

// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/action/read-only.js
var read_only = __webpack_require__(65849);
;// CONCATENATED MODULE: ./.compiled/action/store.js





function storeAt(address) {
    const password = address && new URL(address).password;
    if (password)
        for (const spelling of new Set([password, decodeURIComponent(password)]))
            (0,core/* setSecret */.Pq)(spelling);
    const store = address ? (0,blob_store/* blobStore */.Rb)((0,shared/* sharedBlobs */.C)(address)) : actionsCache;
    return (0,read_only/* whyReadOnly */.L)(address) ? { ...store, update: () => Promise.resolve() } : store;
}


/***/ }),

/***/ 84676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   oh: () => (/* binding */ mappingAt),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function dig(value, ...keys) {
    return keys.reduce((at, key) => (isMapping(at) && Object.hasOwn(at, key) ? at[key] : undefined), value);
}
function mappingAt(value, ...keys) {
    const found = dig(value, ...keys);
    return isMapping(found) ? found : {};
}
function textAt(value, ...keys) {
    const found = dig(value, ...keys);
    return typeof found === 'string' || typeof found === 'number' || typeof found === 'boolean'
        ? String(found)
        : '';
}
function isObjectId(value) {
    return typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(value);
}


/***/ }),

/***/ 57260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function withSortedKeys(_key, value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([value], withSortedKeys))
        .digest('hex');
}


/***/ }),

/***/ 36536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TooLarge),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    treeFiles: 3_000_000,
    treeListingBytes: 480 * MIB,
    storedEntryBytes: 64 * MIB,
    unpackedEntryBytes: 256 * MIB,
    recordBytes: 63 * MIB,
    recordedFacts: 50_000_000,
    workflowBytes: MIB,
};
class TooLarge extends Error {
    constructor(what, limit, unit) {
        const size = unit === 'bytes' ? `${limit / MIB} MiB` : `${limit} files`;
        super(`${what} is over the limit of ${size}`);
    }
}


/***/ }),

/***/ 47167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   xe: () => (/* binding */ toBytePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const NON_ASCII = /[\u0080-\uffff]/;
function isAscii(text) {
    return !NON_ASCII.test(text);
}
function toBytePath(text) {
    return (isAscii(text) ? text : Buffer.from(text).toString('latin1'));
}
function hex(character) {
    const code = character.codePointAt(0) ?? 0;
    return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}
function pathText(path) {
    if (isAscii(path))
        return path;
    return path.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
        const bytes = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : run.replace(/./g, hex);
    });
}
function printable(text) {
    return text
        .replaceAll('\n', '\\n')
        .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, hex)
        .replace(/^(\s*):(?=:)/, '$1\\x3a');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 2314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   pT: () => (/* binding */ gitAdvice)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

const SHAPE_WORDS = {
    added: 'was added',
    deleted: 'was deleted',
    altered: 'changed its mode, target or emptiness',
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
    return verdict.changes.map(({ path, how }) => ({ path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path), what: SHAPE_WORDS[how] }));
}
function duration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (milliseconds < 9500)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
function gitAdvice(reader) {
    return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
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
        case 'tree-changed':
            return `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`;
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


/***/ }),

/***/ 2340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ bornAt),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);



function onDisk(root, path) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isAscii */ .ER)(path)
        ? `${root}/${path}`
        : Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function namesIn(directory) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory);
    }
    catch {
        return [];
    }
}
function bornAt(status) {
    return status.birthtimeMs > 0 ? Math.min(status.birthtimeMs, status.atimeMs) : status.atimeMs;
}
function within(parent, path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(parent, path));
    return inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside) ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function readJson(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    }
    catch {
        return undefined;
    }
}
function writeWhole(file, content, mode = 0o666) {
    const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
}


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);



const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;
function git(gitDirectory, args, options = {}) {
    const { signal, limit = { what: "the tree's listing", bytes: _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeListingBytes } } = options;
    signal?.throwIfAborted();
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const grouped = signal !== undefined && process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
        env: { ...env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: grouped,
        windowsHide: true,
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let complaint = '';
        const stop = (error) => {
            reject(error);
            if (child.pid !== undefined)
                (0,_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .kill */ .z7)(grouped ? -child.pid : child.pid);
        };
        const abort = () => {
            stop(signal?.reason);
        };
        signal?.addEventListener('abort', abort);
        child.stdout.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit.bytes)
                stop(new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(limit.what, limit.bytes, 'bytes'));
            else
                chunks.push(chunk);
        });
        child.stderr.on('data', (chunk) => (complaint = (complaint + chunk.toString()).slice(-500)));
        child.on('error', reject);
        child.on('close', (code) => {
            signal?.removeEventListener('abort', abort);
            if (code === 0)
                resolve(Buffer.concat(chunks));
            else
                reject(new Error(`git ${args[0] ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`));
        });
    });
}


/***/ }),

/***/ 64535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ho: () => (/* binding */ open),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   jD: () => (/* binding */ sendJson),
/* harmony export */   sZ: () => (/* binding */ BrokenBody),
/* harmony export */   tN: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44942);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);





class HttpError extends Error {
    status;
    constructor(status, detail) {
        super(`HTTP ${status}${detail && `: ${detail}`}`);
        this.status = status;
    }
}
class BrokenBody extends Error {
}
const RETRY_DELAY = 250;
function complaintIn(body) {
    try {
        const reply = JSON.parse(body.toString());
        return ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'msg') || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'message')).slice(0, 200);
    }
    catch {
        return '';
    }
}
async function open({ method, url, headers = {}, body, }) {
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_2__/* .HttpClient */ .Qq('diff-tracer');
    const { message } = await (body
        ? client.sendStream(method, url, node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([body]), { ...headers, 'content-length': body.length })
        : client.request(method, url, null, headers));
    return message;
}
async function attempt({ limit = 1024 * 1024, ...request }) {
    const message = await open(request);
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of message) {
            size += chunk.length;
            if (size > limit)
                break;
            chunks.push(chunk);
        }
    }
    catch {
        throw new BrokenBody('it was cut short');
    }
    const status = message.statusCode ?? 0;
    if (status < 200 || status >= 300)
        throw new HttpError(status, complaintIn(Buffer.concat(chunks)));
    if (size > limit)
        throw new BrokenBody('it is over the size limit');
    return Buffer.concat(chunks);
}
async function withOneRetry(request) {
    try {
        return await attempt(request);
    }
    catch (error) {
        if (error instanceof BrokenBody || (error instanceof HttpError && error.status < 500))
            throw error;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(RETRY_DELAY);
        return attempt(request);
    }
}
function send(request) {
    return (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .until */ .TG)(request.signal, () => withOneRetry(request));
}
async function sendJson(request, value) {
    const reply = await send({
        ...request,
        headers: { 'content-type': 'application/json', ...request.headers },
        ...(value === undefined ? {} : { body: Buffer.from(JSON.stringify(value)) }),
    });
    return reply.length === 0 ? undefined : JSON.parse(reply.toString());
}


/***/ }),

/***/ 10402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   Zl: () => (/* binding */ setterOf),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   z7: () => (/* binding */ kill)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

function procFile(pid, name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/${pid}/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function isRunning(pid, argument) {
    return procFile(pid, 'cmdline')?.includes(argument) ?? false;
}
function exists(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
function kill(pid, signal = 'SIGKILL') {
    try {
        process.kill(pid, signal);
    }
    catch {
    }
}
function setterOf(variable) {
    const setting = `${variable}=${process.env[variable] ?? ''}\0`;
    let pid = process.ppid;
    while (pid > 1) {
        const environment = procFile(pid, 'environ');
        if (environment === undefined)
            return 0;
        if (!environment.includes(setting))
            return pid;
        pid = Number(/^PPid:\s*(\d+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? 0);
    }
    return 0;
}
function isPending(pid, signal) {
    const mask = /^ShdPnd:\s*(\w+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? '0';
    return ((BigInt(`0x${mask}`) >> BigInt(signal - 1)) & 1n) === 1n;
}


/***/ }),

/***/ 77089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ stepFilesIn),
/* harmony export */   G8: () => (/* binding */ SOME_STEP),
/* harmony export */   hf: () => (/* binding */ timelineOf),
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
function timelineOf(stepFiles, since, labels) {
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
        stepAfter: (time) => steps[stepAt(time) + 1]?.time,
        labelAt: (time) => names[stepAt(time)] ?? SOME_STEP,
        labelOf: (stepFile) => names[steps.findIndex(({ name }) => name === stepFile)],
    };
}


/***/ }),

/***/ 61248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ listCommit),
/* harmony export */   Ez: () => (/* binding */ checkedOutSince),
/* harmony export */   Lg: () => (/* binding */ convertedPaths),
/* harmony export */   RR: () => (/* binding */ sparsePaths),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   tG: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5039);



async function listCommit(gitDirectory, commit) {
    return { commit, bytes: await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}
async function headOf(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}
function hasGit(root) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git')) !== undefined;
}
function checkedOutSince(root, time) {
    return ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}
async function listIndex(root, args) {
    const output = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
    return output.toString('latin1').split('\0');
}
async function sparsePaths(root) {
    const lines = await listIndex(root, ['-t']);
    return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)));
}
async function convertedPaths(root) {
    const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
    return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])));
}


/***/ })

};
