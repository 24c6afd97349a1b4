export const id = 5921;
export const ids = [5921];
export const modules = {

/***/ 5921:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  report: () => (/* binding */ report)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/report/files.js
var report_files = __webpack_require__(36291);
// EXTERNAL MODULE: ./.compiled/report/formats.js
var formats = __webpack_require__(42604);
// EXTERNAL MODULE: ./.compiled/report/items.js
var report_items = __webpack_require__(11248);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/job-traces.js
var job_traces = __webpack_require__(41894);
;// CONCATENATED MODULE: ./.compiled/stores/list-jobs.js



const isOutputs = (entry) => entry.toString('latin1', 0, 4) === 'DTOU';
async function jobsIn(blobs, scopes, patience) {
    const folders = new Set((await blobs.folders((0,time/* deadline */.nl)(patience))).filter((folder) => blob_store/* FOLDER */.L7.test(folder)));
    const jobs = [];
    for (const job of new Set([...folders].sort().map((folder) => folder.replace(/\/.*/, '')))) {
        const signal = (0,time/* deadline */.nl)(patience);
        const slots = scopes.map((scope) => ({ job, scope })).filter((slot) => folders.has((0,blob_store/* folderOf */.yS)(slot)));
        if (!slots[0])
            continue;
        const listed = await (0,blob_store/* entriesIn */.s9)(blobs, (0,blob_store/* folderOf */.yS)(slots[0]), signal);
        if (!listed.some(({ part }) => part === blob_store/* WHOLE */.Ef))
            continue;
        const entries = (await Promise.all(slots.map((slot) => (0,blob_store/* blobStore */.Rb)(blobs).load(slot, signal)))).flat();
        if (!entries.some(isOutputs))
            jobs.push({ id: job, ...(0,job_traces/* jobTracesIn */.r)(entries) });
    }
    return jobs;
}

// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/tree/listing.js
var listing = __webpack_require__(84434);
// EXTERNAL MODULE: ./.compiled/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(98401);
// EXTERNAL MODULE: ./.compiled/cli/shared/local-repository.js
var local_repository = __webpack_require__(6764);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
// EXTERNAL MODULE: ./.compiled/cli/shared/scopes.js
var scopes = __webpack_require__(18171);
;// CONCATENATED MODULE: ./.compiled/cli/report.js

















async function jobItems(local, address, commit, files) {
    const { root } = local;
    const jobs = await Promise.all([
        jobsIn((0,local_repository/* blobsOf */.OR)(local, ''), [local_repository/* LOCAL_SCOPE */.Xq], local_repository/* PATIENCE */.aZ),
        address ? jobsIn((0,local_repository/* blobsOf */.OR)(local, address), (0,scopes/* scopesOf */.Z)(root), local_repository/* PATIENCE */.aZ) : [],
    ]).catch((error) => {
        throw new Error(`The store could not be read: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    });
    if (address && jobs[1].length === 0)
        (0,output/* tell */.qz)(`${(0,shared/* titleOfStore */.NG)(address)} has no job's trace for this branch or the default one.`);
    for (const { id, values, damage } of jobs.flat()) {
        const name = values[0]?.about?.name ?? `job ${id.slice(0, 8)}`;
        if (damage !== undefined)
            (0,output/* tell */.qz)(`Passing over an entry of ${name}, as ${damage}. A pass will replace it.`);
    }
    if (jobs.flat().length === 0)
        return [];
    const tree = (0,listing/* treeOf */.g)(await (0,checkout/* listCommit */.E$)((0,external_node_path_.join)(root, '.git'), commit));
    return jobs.flat().flatMap(({ id, values }) => (0,report_items/* storedJobItem */.mZ)(id, values, tree, files));
}
async function report(local, args) {
    const { operands, command, given, values, json } = (0,cli_arguments/* readArguments */.lR)('report', args, ['html', 'json']);
    const { out } = values;
    if (operands.length + command.length > 0 || out === '' || (out === undefined && !json))
        throw new settings/* UsageError */.eb('Name the page with --out, as in: diff-tracer report --out report.html');
    const { root, directory, programs } = local;
    const { store } = await (0,invocation/* settingsOf */.f5)({ command, directory, given }, root);
    const commit = (0,checkout/* hasGit */.tG)(root) ? await (0,checkout/* headOf */.Uo)(root).catch(() => null) : null;
    const files = (0,report_files/* filesAt */.T)(root);
    const jobs = commit ? await jobItems(local, store, commit, files) : [];
    const tests = (await (0,local_repository/* suitesRunHere */.ne)(local)).flatMap((suite) => (0,report_items/* suiteItems */.d4)(suite, files));
    const items = [...new Map([...jobs, ...tests].map((item) => [JSON.stringify(item), item])).values()];
    if (items.length === 0) {
        throw new settings/* UsageError */.eb('There is nothing to report yet. Use "replay", "each" or "run" here first, or name the --store that your jobs use.');
    }
    const overview = (0,formats/* overviewOf */.bq)((0,external_node_path_.basename)(root), commit, files, items);
    const pieces = json ? (0,formats/* jsonOf */.o_)(overview) : [(0,formats/* pageOf */.ZZ)(overview, programs)];
    if (out === undefined) {
        await (0,promises_.pipeline)(pieces, process.stdout, { end: false }).catch(() => undefined);
        return { code: 0 };
    }
    await (0,promises_.pipeline)(pieces, (0,external_node_fs_.createWriteStream)(out)).catch((error) => {
        throw new settings/* UsageError */.eb(`${out} could not be written: ${(0,decide_text/* messageOf */.bD)(error)}`);
    });
    const toRun = items.filter(({ skip }) => !skip).length;
    (0,output/* printAside */.Yf)(`Wrote ${out}: ${toRun} of ${items.length} would run, over ${(0,decide_text/* count */.U9)(files.paths.length, 'file')}.`);
    return { code: 0 };
}


/***/ }),

/***/ 39098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ changedParts),
/* harmony export */   a: () => (/* binding */ fingerprintOf)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);

function fingerprintOf(parts) {
    const hints = Object.entries(parts).map(([name, value]) => [name, (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(value).slice(0, 4)]);
    return { digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(parts), hints: Object.fromEntries(hints) };
}
function changedParts(before, after) {
    const names = new Set([...Object.keys(after.hints), ...Object.keys(before.hints)]);
    return [...names].filter((name) => before.hints[name] !== after.hints[name]);
}


/***/ }),

/***/ 40341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ messageObstacle),
/* harmony export */   pS: () => (/* binding */ jobVerdict),
/* harmony export */   zq: () => (/* binding */ CHANGE_EVENTS)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45064);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39098);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12829);
/* harmony import */ var _shape_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74493);




const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];
function messageObstacle(commitMessage) {
    if (!/\[no skip\]/i.test(commitMessage))
        return undefined;
    return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}
function whyNot(trace, current) {
    if (!(0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameContent */ .Cm)(trace, current.tree)) {
        return { reason: 'files-changed', trace, changes: (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .fileChanges */ .C8)(trace, current.tree) };
    }
    if (!(0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameShape */ ._C)(trace, current))
        return { reason: 'tree-changed', trace, changes: (0,_shape_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesByHints */ .V)(trace, current) };
    if (trace.gitReader !== undefined)
        return { reason: 'git-read', trace };
    return {
        reason: 'other-checkout',
        detail: `here or in run ${trace.run.number}, the job did not check out the run's own commit, so the trace says nothing of it. Check that commit out, with no "ref"`,
    };
}
function jobVerdict(traces, current, clock) {
    const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
    const holding = (outcome, fresh = false) => newestFirst.find((trace) => trace.outcome === outcome && (!fresh || (0,_clock_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecent */ .K)(trace.run.time, clock)) && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(trace, current));
    const flaky = holding('flaky');
    if (flaky)
        return { reason: 'flaky', trace: flaky };
    const evidence = holding('passed', true);
    if (evidence)
        return { reason: holding('failed', true) ? 'flaky' : 'unchanged', trace: evidence };
    const expired = holding('passed');
    if (expired)
        return { reason: 'expired', trace: expired };
    const passes = newestFirst.filter((trace) => trace.outcome !== 'failed');
    const nearest = passes.find((trace) => trace.fingerprint.digest === current.fingerprint.digest);
    if (nearest)
        return whyNot(nearest, current);
    const [other] = passes;
    if (!other)
        return { reason: 'no-trace' };
    return { reason: 'job-changed', trace: other, parts: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .changedParts */ .T)(other.fingerprint, current.fingerprint) };
}


/***/ }),

/***/ 74493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ changesByHints),
/* harmony export */   s: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58429);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66815);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48544);




function readerOf({ kind, step }, { assumed }) {
    if (assumed)
        return `in a folder used by ${step}`;
    if (kind === 'listed')
        return `in a folder listed by ${step}`;
    return `looked ${kind === 'found' ? 'at' : 'for'} by ${step}`;
}
function changesByHints({ lookups, paths }, current) {
    if (!lookups)
        return [];
    const tree = (0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .treeFactsOf */ .bv)(current);
    const present = new Set([...paths, ...lookups.facts.map(({ path }) => path)]);
    const changes = lookups.facts.flatMap((fact) => {
        const { kind, path } = fact;
        const reader = readerOf(fact, lookups);
        if (tree.valueOf(fact) === _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj)
            return [{ path, how: 'deleted', reader }];
        if (kind === 'missing') {
            const matches = tree.namesLike(fact).map((name) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(path, name));
            return matches.filter((one) => !present.has(one)).map((one) => ({ path: one, how: 'added', reader }));
        }
        if (tree.hintOf(fact) === fact.code)
            return [];
        return [{ path, how: kind === 'found' ? 'altered' : 'refilled', reader }];
    });
    return [...new Map(changes.map((change) => [change.path, change])).values()];
}
function differences(fact, trees) {
    const [before, after] = trees;
    if (before.valueOf(fact) === after.valueOf(fact))
        return [];
    if (fact.kind === 'found' || after.valueOf(fact) === _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj)
        return [fact.path];
    return trees
        .flatMap((tree) => fact.kind === 'missing' ? tree.namesLike(fact) : [...(tree.folders.get(fact.path)?.keys() ?? [])])
        .map((name) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(fact.path, name))
        .filter((path) => before.kindAt(path) !== after.kindAt(path));
}
function changesSince(trace, before, current) {
    const { tree, selection } = current;
    const all = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeChanges */ .jy)(before, tree, selection);
    const { lookups } = trace;
    if (!lookups)
        return all;
    const trees = [new _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .TreeFacts */ .kJ({ tree: before, selection }), (0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .treeFactsOf */ .bv)(current)];
    const readers = new Map(trace.paths.map((path, at) => [path, (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)]));
    for (const fact of lookups.facts)
        for (const path of differences(fact, trees))
            readers.set(path, readerOf(fact, lookups));
    return all.flatMap((change) => {
        const cause = [...(0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(change.path)].find((path) => readers.has(path));
        if (cause !== undefined)
            return { ...change, reader: readers.get(cause) };
        return selection.includes(change.path) ? { ...change, reader: _job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .ALWAYS_USED */ .OE } : [];
    });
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

/***/ 85786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YH: () => (/* binding */ positionsIn),
/* harmony export */   ky: () => (/* binding */ runsOf)
/* harmony export */ });
/* unused harmony exports sizeOf, covers, totalsByFile */
function runsOf(positions) {
    const runs = [];
    for (const position of new Uint32Array(new Set(positions)).sort()) {
        if (runs.at(-1) === position)
            runs[runs.length - 1] = position + 1;
        else
            runs.push(position, position + 1);
    }
    return runs;
}
function positionsIn(runs) {
    const positions = [];
    for (let run = 0; run < runs.length; run += 2) {
        for (let at = runs[run] ?? 0; at < (runs[run + 1] ?? 0); at++)
            positions.push(at);
    }
    return positions;
}
function sizeOf(runs) {
    return runs.reduce((sum, edge, at) => sum + (at % 2 ? edge : -edge), 0);
}
function covers(runs, position) {
    let [low, high] = [0, runs.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((runs[middle] ?? 0) <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low % 2 === 1;
}
function totalsByFile({ files, items }, weigh) {
    const totals = new Float64Array(files.length + 1);
    for (const item of items) {
        const weight = weigh(item);
        item.uses.forEach((edge, at) => (totals[edge] = (totals[edge] ?? 0) + (at % 2 ? -weight : weight)));
    }
    for (let at = 1; at < files.length; at++)
        totals[at] = (totals[at] ?? 0) + (totals[at - 1] ?? 0);
    return totals.subarray(0, files.length);
}


/***/ }),

/***/ 36291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ filesAt),
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61248);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74637);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69736);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85786);






class Files {
    paths;
    #positions;
    #matching = new Map();
    constructor(paths) {
        this.paths = [...new Set(paths)].filter(Boolean).sort();
        this.#positions = new Map(this.paths.map((path, at) => [path, at]));
    }
    matching(glob) {
        const known = this.#matching.get(glob);
        if (known)
            return known;
        const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)([glob]);
        const found = this.paths.filter((path) => matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)));
        this.#matching.set(glob, found);
        return found;
    }
    #positionOf(path) {
        return path === '' ? undefined : (this.#positions.get(path) ?? this.#positionOf((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)));
    }
    usage(used) {
        const unique = [...new Set(used)];
        const positions = unique
            .map((path) => this.#positionOf(path))
            .filter((at) => at !== undefined);
        return { uses: (0,_data_js__WEBPACK_IMPORTED_MODULE_5__/* .runsOf */ .ky)(positions), ignoredFiles: unique.length - positions.length };
    }
}
function filesAt(root) {
    const listed = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGit */ .tG)(root) ? (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_4__/* .listedByGit */ .NV)(root, ['--cached', '--others', '--exclude-standard']) : undefined;
    const walked = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(root, '', (path) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path) !== 'node_modules');
    return new Files(listed ?? [...walked].filter(({ type }) => type !== 'd').map(({ path }) => path));
}


/***/ }),

/***/ 42604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   bq: () => (/* binding */ overviewOf),
/* harmony export */   o_: () => (/* binding */ jsonOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85786);





function overviewOf(repository, commit, files, items) {
    return { repository, commit, time: new Date().toISOString(), files: files.paths.map(_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF), items };
}
function pageOf(overview, programs) {
    const part = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(programs, 'page', name), 'utf8');
    const [script, style] = [part('main.js'), part('style.css')];
    const hashOf = (text) => `'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64')}'`;
    const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}`;
    const data = JSON.stringify(overview, (_key, value) => typeof value === 'string' ? (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(value) : value);
    return [
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        `<title>diff-tracer report</title>\n<style>${style}</style>\n</head>\n<body>`,
        part('body.html'),
        `<script type="application/json" id="data">${data.replaceAll('<', '\\u003c')}</script>`,
        `<script>${script}</script>\n</body>\n</html>\n`,
    ].join('\n');
}
function* jsonOf({ files, items, ...head }) {
    const reaches = files.map(() => []);
    yield `${JSON.stringify(head).slice(0, -1)},\n"items":[`;
    for (const [number, item] of items.entries()) {
        const uses = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .positionsIn */ .YH)(item.uses);
        for (const position of uses)
            reaches[position]?.push(number);
        yield `${number > 0 ? ',' : ''}\n${JSON.stringify({ ...item, uses })}`;
    }
    yield '],\n"files":[';
    for (const [position, path] of files.entries())
        yield `${position > 0 ? ',' : ''}\n${JSON.stringify({ path, reaches: reaches[position] })}`;
    yield ']}\n';
}


/***/ }),

/***/ 11248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ jobItem),
/* harmony export */   d4: () => (/* binding */ suiteItems),
/* harmony export */   mZ: () => (/* binding */ storedJobItem)
/* harmony export */ });
/* harmony import */ var _command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _command_facts_from_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63789);
/* harmony import */ var _decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55967);
/* harmony import */ var _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65864);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12829);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40341);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48544);
/* harmony import */ var _messages_command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52707);
/* harmony import */ var _messages_job_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52401);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77886);












const UNNAMED = { include: [], ignore: [], maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_9__/* .parseDuration */ .E9)('max-age', '7d') };
function pathsOf(trace, tree, files) {
    if (trace.gitReader !== undefined)
        return files.paths;
    const selection = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionOf */ .Wm)(trace.about ?? UNNAMED);
    const found = trace.lookups && new Set(trace.lookups.facts.map(({ path }) => path));
    const shown = tree.entries.filter((entry) => !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isRegularFile */ .Ze)(entry) && !selection.ignores(entry.path) && (found?.has(entry.path) ?? true));
    return [...trace.paths, ...shown.map(({ path }) => path)];
}
function jobItem(name, verdict, traces, tree, files) {
    const pass = 'trace' in verdict ? verdict.trace : traces.find(({ outcome }) => outcome !== 'failed');
    return {
        kind: 'job',
        name,
        command: [],
        skip: verdict.reason === 'unchanged',
        reason: verdict.reason,
        why: (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_8__/* .explain */ .WE)(verdict),
        flaky: traces.some(({ outcome }) => outcome === 'flaky'),
        milliseconds: pass?.run.duration ?? null,
        uses: files.usage(pass ? pathsOf(pass, tree, files) : []).uses,
        ignoredFiles: 0,
    };
}
function storedJobItem(id, traces, tree, files) {
    const [latest] = traces;
    if (!latest)
        return [];
    const about = latest.about ?? { ...UNNAMED, name: `job ${id.slice(0, 8)}` };
    const current = (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .jobAtCommit */ .QX)(tree, latest.fingerprint, (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionOf */ .Wm)(about));
    return [
        jobItem(about.name, (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .jobVerdict */ .pS)(traces, current, { now: Date.now(), maxAge: about.maxAge }), traces, tree, files),
    ];
}
function pathsBehind(fact, files) {
    const glob = (0,_command_facts_from_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .globOf */ .k)(fact);
    if (glob !== undefined)
        return files.matching(glob);
    if (fact.kind === 'part')
        return [(0,_decide_examples_names_js__WEBPACK_IMPORTED_MODULE_10__/* .partIn */ .Vl)(fact).file];
    if (fact.kind === 'git')
        return fact.name === 'names' ? [] : files.paths;
    const isFile = fact.kind === 'path' && !(0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__/* .isGenerated */ .UK)(fact) && !/^(?:absent|directory)/.test(fact.value);
    return isFile ? [fact.name] : [];
}
function suiteItems(suite, files) {
    const known = new Map();
    function pathsIn(facts = []) {
        const paths = known.get(facts) ?? [...new Set(facts.flatMap((fact) => pathsBehind(fact, files)))];
        known.set(facts, paths);
        return paths;
    }
    const usageOf = (file, pass) => files.usage([...(file ? [(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytePath */ .xe)(file)] : []), ...pathsIn(pass?.facts), ...pathsIn(pass?.loading)]);
    return (0,_command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .judgeTests */ .nL)(suite).map(({ unit, verdict }) => {
        const traces = suite.tracesOf(unit);
        const pass = verdict.reason === 'unchanged' ? verdict.trace : (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__/* .latestPass */ .H2)(traces);
        return {
            kind: unit.name === '' ? 'command' : 'test',
            name: unit.example ? `${unit.example.file}::${unit.example.id}` : unit.name || unit.title,
            command: unit.command,
            skip: verdict.reason === 'unchanged',
            reason: verdict.reason,
            why: (0,_messages_command_js__WEBPACK_IMPORTED_MODULE_7__/* .whyOf */ .gf)(verdict, Date.now()),
            flaky: verdict.reason === 'flaky' || traces.some(({ outcome }) => outcome === 'flaky'),
            milliseconds: pass?.duration ?? null,
            ...usageOf((0,_command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .fileOf */ .W7)(unit), pass),
        };
    });
}


/***/ }),

/***/ 41894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ loadJobTraces),
/* harmony export */   r: () => (/* binding */ jobTracesIn)
/* harmony export */ });
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49773);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53174);


function jobTracesIn(entries) {
    const { values, damage } = (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeAll */ .qL)(entries, _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeJobTraces */ .A);
    const unique = new Map(values
        .flat()
        .map((trace) => [`${trace.outcome} ${trace.run.id} ${trace.run.time} ${trace.content}`, trace]));
    return { values: [...unique.values()].sort((a, b) => b.run.time - a.run.time), damage };
}
async function loadJobTraces(store, job, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load({ job, scope }, signal)));
    return jobTracesIn(entries.flat());
}


/***/ }),

/***/ 84434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ treeOf)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);

const REGULAR = '100644';
const MODE_LENGTH = REGULAR.length;
function treeOf({ commit, bytes }) {
    const text = bytes.toString('latin1');
    const entries = [];
    let sorted = true;
    let previous = '';
    for (let at = 0; at < text.length;) {
        const tab = text.indexOf('\t', at);
        const end = text.indexOf('\0', tab);
        if (tab < 0 || end < 0)
            throw new Error("the tree's listing is cut short");
        if (entries.length === _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('the tree', _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles, 'files');
        const path = text.slice(tab + 1, end);
        const mode = text.startsWith(REGULAR, at) ? REGULAR : text.slice(at, at + MODE_LENGTH);
        entries.push({ path, mode, id: text.slice(tab - commit.length, tab) });
        sorted &&= previous < path;
        previous = path;
        at = end + 1;
    }
    if (!sorted)
        entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    return { commit, entries };
}


/***/ })

};
