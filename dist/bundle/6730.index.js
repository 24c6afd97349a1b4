export const id = 6730;
export const ids = [6730];
export const modules = {

/***/ 52908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runnerOf),
/* harmony export */   s: () => (/* binding */ InstalledAdapter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57260);
/* harmony import */ var _known_adapters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43549);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77886);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74637);







function runnerOf(command, setting, named) {
    const runner = named ? (0,_known_adapters_js__WEBPACK_IMPORTED_MODULE_3__/* .adapterNamed */ .tq)(named.trim().toLowerCase())?.runner : (0,_known_adapters_js__WEBPACK_IMPORTED_MODULE_3__/* .adapterFor */ .fA)(command)?.runner;
    if (runner !== undefined)
        return runner;
    const known = `${_known_adapters_js__WEBPACK_IMPORTED_MODULE_3__/* .RUNNERS */ .Ir.slice(0, -1).join(', ')} or ${_known_adapters_js__WEBPACK_IMPORTED_MODULE_3__/* .RUNNERS */ .Ir.at(-1) ?? ''}`;
    const others = 'For any other runner, "each" skips whole test files.';
    if (named)
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(setting, named, `Use ${known}. ${others}`);
    throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`No test runner is recognised in this command. If it runs ${known}, name that with ${setting}. ${others}`);
}
class InstalledAdapter {
    known;
    home;
    folder;
    digest;
    isPresent;
    constructor(runner, programs) {
        const known = (0,_known_adapters_js__WEBPACK_IMPORTED_MODULE_3__/* .adapterNamed */ .tq)(runner);
        if (!known)
            throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is no adapter for ${runner}.`);
        this.known = known;
        this.home = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(programs, '..', 'adapters'));
        this.folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.home, known.folders[0]);
        const code = known.folders
            .flatMap((folder) => [
            ...(0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(this.home, folder, (path) => !/\/(?:\.|__)[^/]*$/.test(path)),
        ])
            .filter(({ type }) => type === 'f')
            .map(({ path }) => path)
            .sort();
        this.isPresent = code.length > 0;
        this.digest = (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOfBytes */ .by)(Buffer.concat(code.map((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(this.home, path)))));
    }
    variables(environment) {
        const { searchPath, loader, loaderOnlyWith } = this.known;
        const before = (first, name, separator) => environment[name] ? first + separator + environment[name] : first;
        return {
            [searchPath]: before(this.folder, searchPath, node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter),
            ...((!loaderOnlyWith || environment[loaderOnlyWith]) && {
                [loader[0]]: before(loader[1](this.folder), loader[0], ' '),
            }),
        };
    }
}


/***/ }),

/***/ 83423:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ runExamples)
});

// EXTERNAL MODULE: ./.compiled/decide/command-trace.js
var command_trace = __webpack_require__(55967);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/messages/duration.js
var duration = __webpack_require__(29496);
;// CONCATENATED MODULE: ./.compiled/messages/examples.js



const COVERAGE_IS_PARTIAL = 'Coverage is partial, since examples were skipped. For all of it, set "force".';
function openingLine(whole, examples, maySkip, now) {
    const toRun = examples.filter(({ reason }) => reason !== 'unchanged');
    const [first] = toRun;
    const known = (0,decide_text/* count */.U9)(examples.length, 'known example');
    if (first) {
        const others = toRun.some(({ reason }) => reason !== first.reason) ? ', among other reasons' : '';
        return `Running ${toRun.length} of ${known}, and any new ones: ${(0,command/* whyOf */.gf)(first, now)}${others}.`;
    }
    if (whole.reason === 'unchanged')
        return `Skipping all ${(0,decide_text/* count */.U9)(examples.length, 'example')}: nothing that they used has changed.`;
    if (examples.length === 0 && maySkip)
        return `Running the examples that have no trace that holds: ${(0,command/* whyOf */.gf)(whole, now)}.`;
    return `Running ${examples.length > 0 ? 'only new examples' : 'every example'}: ${(0,command/* whyOf */.gf)(whole, now)}.`;
}
function closingLine(tally) {
    const { ran, failed, skipped, saved } = tally;
    const doubt = failed > 0 && skipped > 0 ? ' If one fails only without the others, set "force".' : '';
    return `Ran ${(0,decide_text/* count */.U9)(ran, 'example')} (${ran - failed} passed, ${failed} failed). Skipped ${skipped}, which saved ${(0,duration/* duration */.p)(saved)} of test time.${doubt}`;
}

// EXTERNAL MODULE: ./.compiled/system/interrupts.js
var system_interrupts = __webpack_require__(6191);
// EXTERNAL MODULE: ./.compiled/command/outputs.js
var command_outputs = __webpack_require__(99165);
// EXTERNAL MODULE: ./.compiled/command/record.js + 6 modules
var record = __webpack_require__(43096);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/command-verdict.js
var command_verdict = __webpack_require__(12835);
// EXTERNAL MODULE: ./.compiled/decide/examples/names.js
var examples_names = __webpack_require__(65864);
;// CONCATENATED MODULE: ./.compiled/decide/examples/timeline.js
const LOADING = -1;
class Timeline {
    log;
    #spans;
    #owners;
    #excused = new Map();
    #lastExampleEnd;
    constructor(log) {
        this.log = log;
        const spans = [...log.calls.filter(({ isHook }) => isHook), ...log.examples];
        this.#spans = spans;
        const lastEnd = (some) => some.reduce((last, { marks }) => Math.max(last, marks[1]), 0);
        this.#owners = new Int32Array(lastEnd(spans)).fill(LOADING);
        spans.forEach(({ marks }, at) => this.#owners.fill(at, ...marks));
        for (const { marks } of log.loading)
            this.#owners.fill(LOADING, ...marks);
        for (const excuse of log.excused) {
            const all = this.#excused.get(excuse.file) ?? [];
            all.push(excuse);
            this.#excused.set(excuse.file, all);
        }
        this.#lastExampleEnd = log.examples.length > 0 ? lastEnd(log.examples) : Infinity;
    }
    isLoading({ mark, born = mark }) {
        const owner = this.#owners[mark] ?? LOADING;
        return owner === LOADING || owner !== this.#owners[born];
    }
    examplesServedAt(moment) {
        const span = this.isLoading(moment) ? undefined : this.#spans[this.#owners[moment.mark] ?? LOADING];
        if (!span)
            return [];
        return 'of' in span ? this.log.examples.filter(({ ran }) => ran.includes(span.of)) : [span];
    }
    excuses(file, { mark, born }, isLook, isNonblocking) {
        if (born !== undefined)
            return false;
        const covers = (key) => this.#excused
            .get(key)
            ?.some(({ marks: [from, to], nonblocking }) => from <= mark && mark < to && (!nonblocking || isLook || isNonblocking)) ?? false;
        return covers(file) || covers(undefined);
    }
    isRunners({ born }) {
        return born === undefined && this.log.collected !== undefined;
    }
    isStartOfWorker({ born }) {
        return born !== undefined && this.log.collected?.length === 0;
    }
    isSearching({ mark, born }) {
        return born === undefined && this.log.searches.some(([from, to]) => from <= mark && mark < to);
    }
    isAfterExamples({ mark, born }) {
        return born === undefined && mark >= this.#lastExampleEnd && this.#owners[mark] === undefined;
    }
}

;// CONCATENATED MODULE: ./.compiled/decide/examples/share-facts.js




class FactSets {
    #facts = [];
    #bits = new Map();
    #lists = new Map();
    of(facts) {
        let set = 0n;
        for (const fact of facts) {
            const bit = this.#bits.get(fact) ?? 1n << BigInt(this.#facts.push(fact) - 1);
            this.#bits.set(fact, bit);
            set |= bit;
        }
        return set;
    }
    list(set, without) {
        const digits = set.toString(2);
        let list = this.#lists.get(digits);
        if (list)
            return list;
        list = [];
        for (let at = digits.indexOf('1'); at >= 0; at = digits.indexOf('1', at + 1)) {
            const fact = this.#facts[digits.length - 1 - at];
            if (!without.has(fact))
                list.push(fact);
        }
        this.#lists.set(digits, list);
        return list;
    }
}
function filesWithin(byMark) {
    const marks = [...byMark.keys()].sort((a, b) => a - b);
    return ({ marks: [from, to] }) => {
        let [at, high] = [0, marks.length];
        while (at < high) {
            const middle = (at + high) >> 1;
            if ((marks[middle] ?? 0) < from)
                at = middle + 1;
            else
                high = middle;
        }
        let set = 0n;
        for (; (marks[at] ?? to) < to; at++)
            set |= byMark.get(marks[at] ?? 0) ?? 0n;
        return set;
    };
}
function dependenciesOf(log, named, files) {
    const sets = [...named];
    const callers = named.map(() => new Set());
    for (const call of log.calls) {
        sets[call.of] = (sets[call.of] ?? 0n) | files(call);
        for (const name of call.ran)
            callers[name]?.add(call.of);
    }
    const grown = new Set(sets.keys());
    for (const name of grown) {
        grown.delete(name);
        for (const caller of callers[name] ?? []) {
            const union = (sets[caller] ?? 0n) | (sets[name] ?? 0n);
            if (union !== sets[caller])
                grown.add(caller);
            sets[caller] = union;
        }
    }
    return (span) => span.ran.reduce((set, name) => set | (sets[name] ?? 0n), files(span));
}
const isListing = ({ kind }) => kind === 'listing' || kind === 'outline';
function presenceOf(fact) {
    const kind = fact.kind === 'path' ? (0,examples_names/* fileIn */.Ed)(fact.value)?.kind : undefined;
    return kind === undefined ? fact : { kind: 'presence', name: fact.name, value: kind };
}
function shareFacts(facts, uses, logs, sources, isDirect) {
    const sets = new FactSets();
    const lanes = new Map(logs.map((log) => [log.lane, { timeline: new Timeline(log), byMark: new Map() }]));
    const code = new Set(logs.flatMap((log) => [log.files, log.libraries].flat().map(decide_text/* toBytePath */.xe)));
    const mainScripts = new Set(logs.flatMap(({ main }) => (main === undefined ? [] : (0,decide_text/* toBytePath */.xe)(main))));
    const searched = new Set(logs.flatMap((log) => log.searched.map(decide_text/* toBytePath */.xe)));
    const usesOf = new Map();
    for (const use of uses)
        (usesOf.get(use.path) ?? usesOf.set(use.path, []).get(use.path))?.push(use);
    const allParts = [...sources.values()].map((partsOf) => partsOf(examples_names/* ALL_PARTS */.zN));
    const whole = new Set(allParts);
    const loading = new Set([...sources.values()].map((partsOf) => partsOf(examples_names/* TOP_LEVEL */.bR)));
    for (const fact of facts) {
        const path = fact.name;
        const isSource = fact.kind === 'path' && sources.has(path);
        const isOfPath = !command_trace/* OF_THE_MACHINE */.QI.includes(fact.kind) && !['git', 'repository'].includes(fact.kind);
        const own = (isOfPath ? usesOf.get(path) : undefined)?.filter(({ how }) => !isListing(fact) || how === 'list');
        if (!isSource && (!own?.length || code.has(path))) {
            whole.add(fact);
            loading.add(fact);
            continue;
        }
        const presence = presenceOf(fact);
        for (const { how, moment, isOfArgument, isNonblocking = false } of own ?? []) {
            const lane = moment && lanes.get(moment.lane);
            const isOfWorker = lane && lane.timeline.isStartOfWorker(moment);
            if (isSource && isOfArgument && (!moment || isOfWorker))
                continue;
            if (isSource && !moment && isNonblocking && mainScripts.has(path))
                continue;
            const opens = how === 'read' || how === 'write';
            const mayExcuse = lane && isSource && how !== 'write';
            if (mayExcuse && lane.timeline.excuses((0,decide_text/* pathText */.LF)(path), moment, !opens, isNonblocking))
                continue;
            const isGlance = how === 'glance' || (mayExcuse && !opens && lane.timeline.isRunners(moment));
            const learnt = isGlance ? presence : fact;
            whole.add(learnt);
            if (mayExcuse && lane.timeline.isAfterExamples(moment))
                continue;
            if (lane && !opens && lane.timeline.isSearching(moment))
                continue;
            if ((moment ? isOfWorker : isDirect) && how === 'list' && searched.has(path))
                continue;
            if (!lane || lane.timeline.isLoading(moment))
                loading.add(learnt);
            else
                for (const mark of [moment.mark, moment.born ?? moment.mark])
                    lane.byMark.set(mark, (lane.byMark.get(mark) ?? 0n) | sets.of([learnt]));
        }
    }
    const factsNamed = ([file, part]) => {
        if (file === null)
            return part === examples_names/* ALL_PARTS */.zN ? allParts : [];
        const partsOf = sources.get((0,decide_text/* toBytePath */.xe)(file));
        return partsOf ? [partsOf(part)] : [];
    };
    for (const { names, loading: spans } of logs) {
        for (const name of new Set(spans.flatMap(({ ran }) => ran)))
            for (const fact of factsNamed(names[name] ?? [null, examples_names/* ALL_PARTS */.zN]))
                loading.add(fact);
    }
    const examples = new Map();
    for (const { timeline, byMark } of lanes.values()) {
        const { log } = timeline;
        const named = log.names.map((name) => sets.of(factsNamed(name)));
        const dependencies = dependenciesOf(log, named, filesWithin(byMark));
        for (const run of log.examples)
            examples.set(run, sets.list(dependencies(run), loading));
    }
    return { whole: [...whole], loading: [...loading], examples };
}

// EXTERNAL MODULE: ./.compiled/known/adapters.js
var adapters = __webpack_require__(43549);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var tracers_usage = __webpack_require__(79653);
// EXTERNAL MODULE: ./.compiled/command/work-tree/snapshot.js
var snapshot = __webpack_require__(1950);
// EXTERNAL MODULE: ./.compiled/decide/formats/outputs.js
var outputs = __webpack_require__(86511);
// EXTERNAL MODULE: ./.compiled/tree/outputs.js
var tree_outputs = __webpack_require__(10600);
;// CONCATENATED MODULE: ./.compiled/command/examples/example-outputs.js





const packed = (files) => ({
    paths: files.map(({ path }) => path),
    bundle: (0,outputs/* encodeBundle */.n)(files),
});
function lastingWrites(accesses) {
    const writes = new Map();
    for (const access of accesses.filter(({ uses }) => uses & tracers_usage/* WRITES */.lI)) {
        const before = (access.found.mode !== 0 && writes.get(access.path)) || [];
        before.push(access);
        writes.set(access.path, before);
    }
    return writes;
}
function shareOutputs({ paths, bundle }, accesses, logs) {
    const timelines = new Map(logs.map((log) => [log.lane, new Timeline(log)]));
    const writersOf = ({ moment }) => {
        const runs = (moment && timelines.get(moment.lane)?.examplesServedAt(moment)) ?? [];
        return runs.length > 0 ? runs.map(({ example }) => (0,examples_names/* nameOfExample */.Dq)(example)) : [''];
    };
    const writes = lastingWrites(accesses);
    const written = new Set(paths);
    const byName = new Map();
    for (const file of (0,outputs/* decodeBundle */.VH)(bundle).filter(({ path }) => written.has(path))) {
        const place = [file.path, ...(0,tree_outputs/* ancestorsOf */.Gw)(file.path).reverse()].find((path) => writes.has(path));
        for (const name of new Set(writes.get(place ?? file.path)?.flatMap(writersOf) ?? ['']))
            byName.set(name, [...(byName.get(name) ?? []), file]);
    }
    const none = packed([]);
    return (name) => (byName.has(name) ? packed(byName.get(name) ?? []) : none);
}

;// CONCATENATED MODULE: ./.compiled/command/examples/add-traces.js














const names = (command, path) => command.some((word) => external_node_path_.posix.basename(word.split('::')[0] ?? '') === external_node_path_.posix.basename(path));
function useOf({ path, uses, route, moment, command }, given) {
    const isOfArgument = command && (moment ? names(given, path) : names(command, path) && (0,adapters/* adapterFor */.fA)(command) !== undefined);
    const how = uses & tracers_usage/* WRITES */.lI ? 'write' : uses & tracers_usage/* USE */.IF.read ? 'read' : uses & tracers_usage/* USE */.IF.list ? 'list' : 'look';
    return {
        path,
        how: uses === tracers_usage/* USE */.IF.glance ? 'glance' : how,
        moment,
        isOfArgument,
        isNonblocking: (route & tracers_usage/* ROUTE */.a$.nonblocking) !== 0,
    };
}
function sharesOf({ workTree, adapter, invocation }, outlines, { traced, seen, outputs }, logs) {
    if (!traced.complete || !seen.complete)
        return undefined;
    const now = new snapshot/* Snapshot */.Fm(workTree);
    const values = new Map(traced.facts.filter(({ kind }) => kind === 'path').map((one) => [one.name, one.value]));
    const files = [...new Set(logs.flatMap((log) => log.files.map(decide_text/* toBytePath */.xe)))].filter((file) => !workTree.waives(file));
    const unseen = files
        .filter((file) => !values.has(file))
        .map((name) => ({ kind: 'path', name, value: now.path(name) }));
    const contents = (seen.outlined ? [] : files).flatMap((file) => {
        const content = (0,examples_names/* fileIn */.Ed)(values.get(file) ?? '')?.content;
        return content === undefined ? [] : [[file, content]];
    });
    outlines.make(contents);
    const sources = new Map();
    for (const [file, content] of contents) {
        const parts = outlines.partsOf(file, content);
        if (parts)
            sources.set(file, parts);
    }
    const uses = seen.accesses.map((access) => useOf(access, invocation.command));
    const isDirect = adapter?.known.direct?.test(invocation.command.join(' ')) ?? false;
    return {
        ...shareFacts([...traced.facts, ...unseen], uses, logs, sources, isDirect),
        outputsOf: outputs && shareOutputs(outputs, seen.accesses, logs),
    };
}
function runsByName(logs) {
    const runs = new Map();
    for (const log of logs) {
        for (const run of log.examples.filter(({ outcome }) => log.complete !== undefined || outcome === 'failed')) {
            const name = (0,examples_names/* nameOfExample */.Dq)(run.example);
            runs.set(name, [...(runs.get(name) ?? []), run]);
        }
    }
    return runs;
}
function troubleIn(logs, { exit, interrupted }) {
    const broken = logs.find((log) => log.broken !== undefined)?.broken;
    if (broken !== undefined || interrupted || exit.code !== 0)
        return broken;
    if (!logs.some(({ collected }) => collected))
        return 'no runner loaded it';
    return logs.some(({ collected, complete }) => collected && complete === undefined)
        ? 'the runner ended without a word to it'
        : undefined;
}
function exampleTraces(suite, { holding }, { exit, interrupted, traced }, runs, shared) {
    const present = suite.look();
    const { clock } = suite;
    const held = [...runs.keys()].flatMap((name) => holding.get(name) ?? []);
    const loading = shared && [...shared.loading, ...(0,command_trace/* earlierFacts */.O9)(held, (trace) => trace.loading)];
    const hasFailure = [...runs.values()].some((all) => all.some(({ outcome }) => outcome === 'failed'));
    const isUnexplained = exit.code !== 0 && !interrupted && !hasFailure;
    const lists = new Map();
    function joined(settings, own) {
        const known = lists.get(settings) ?? new Map();
        const facts = known.get(own) ?? [...settings, ...own];
        lists.set(settings, known.set(own, facts));
        return facts;
    }
    const traces = [...runs].map(([name, all]) => {
        const unit = (0,invocation/* exampleUnit */.xN)(suite.invocation, name);
        const before = holding.get(name) ?? [];
        const has = (wanted) => all.some(({ outcome }) => outcome === wanted);
        const base = { time: clock.now, duration: all.reduce((sum, run) => sum + run.duration, 0), facts: [] };
        const own = all.map((run) => shared?.examples.get(run)).filter((facts) => facts !== undefined);
        if (isUnexplained)
            return [name, { ...base, outcome: 'interrupted', why: command/* RUNNER_FAILED */.Fw }];
        if (own.length < all.length) {
            const why = traced.complete ? undefined : traced.why;
            return [name, { ...base, outcome: has('failed') || has('flaky') ? 'failed' : 'untraced', why }];
        }
        const earlier = has('failed') ? [] : (0,command_trace/* earlierFacts */.O9)(before, ({ facts }) => facts);
        const [only = []] = own;
        const facts = joined(present(unit).settings, own.length > 1 || earlier.length > 0 ? [...own.flat(), ...earlier] : only);
        const passed = has('flaky') ? 'flaky' : (0,command_verdict/* passOutcome */.U)(suite.tracesOf(unit), before, clock);
        const outputs = shared?.outputsOf?.(name);
        return [name, { ...base, outcome: has('failed') ? 'failed' : passed, facts, loading, outputs }];
    });
    return new Map(traces);
}
function addTraces(suite, judged, given, logs) {
    const outlines = suite.workTree.outlines;
    const trouble = troubleIn(logs, given);
    const interpreter = logs.find((log) => log.interpreter !== undefined)?.interpreter;
    if (interpreter !== undefined)
        outlines.interpreter = (0,files/* realPathOf */.dN)(interpreter);
    const untraced = (why) => ({ ...given, traced: { complete: false, why } });
    let recording = trouble ? untraced(`the adapter could not be used, as ${trouble}`) : given;
    const finished = logs.filter(({ complete }) => complete !== undefined);
    let shared;
    try {
        shared = sharesOf(suite, outlines, recording, finished);
    }
    catch (error) {
        recording = untraced((0,decide_text/* messageOf */.bD)(error));
    }
    const ran = exampleTraces(suite, judged, recording, runsByName(logs), shared);
    const collected = new Set(logs.flatMap((log) => log.collected?.map(examples_names/* nameOfExample */.Dq) ?? []));
    const examples = logs.some((log) => log.collected)
        ? [...new Set([...collected, ...ran.keys()])]
        : judged.examples.map(({ unit }) => unit.name);
    const deselected = !logs.some((log) => log.declined !== undefined) && collected.size > 0;
    const skipped = examples.filter((name) => deselected && judged.skippable.has(name) && !ran.has(name));
    const unreached = examples.filter((name) => !ran.has(name) && judged.holding.get(name)?.length);
    const stopped = { outcome: 'interrupted', time: Date.now(), duration: 0, facts: [] };
    for (const name of given.exit.code !== 0 || given.interrupted ? unreached : [])
        suite.add({ name }, stopped);
    for (const [name, trace] of ran)
        suite.add({ name }, trace);
    const { unit } = judged.whole;
    const traced = shared ? { complete: true, facts: shared.whole } : recording.traced;
    const whole = {
        ...(0,record/* traceOf */.fC)(suite, unit, { ...recording, traced, outputs: shared?.outputsOf?.('') }),
        runner: { examples, interpreter: suite.workTree.paths.nameOf((0,decide_text/* toBytePath */.xe)(outlines.interpreter)) },
    };
    suite.add(unit, whole);
    outlines.dropOld();
    return { whole, ran, skipped, trouble };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
;// CONCATENATED MODULE: ./.compiled/decide/examples/log.js


const OUTCOMES = ['passed', 'failed', 'flaky'];
function checked(value, test) {
    if (test(value))
        return value;
    throw new Error('a line has a value of the wrong kind');
}
const isText = (value) => typeof value === 'string';
const isCount = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const isName = (value) => Array.isArray(value) && (value[0] === null || isText(value[0])) && isText(value[1]);
const isMarks = (value) => Array.isArray(value) && isCount(value[0]) && isCount(value[1]) && value[0] <= value[1];
const isOutcome = (value) => OUTCOMES.some((one) => one === value);
function listOf(value, test) {
    return checked(value ?? [], (list) => Array.isArray(list) && list.every(test));
}
function append(list, items) {
    for (const item of items)
        list.push(item);
}
const spanOf = (line, marks = line.marks) => ({
    marks: checked(marks, isMarks),
    ran: listOf(line.ran, isCount),
});
function addLine(log, line) {
    switch (line.type) {
        case 'start':
            log.interpreter = checked(line.interpreter, isText);
            return;
        case 'names':
            append(log.names, listOf(line.names, isName));
            return;
        case 'collected':
            append((log.collected ??= []), listOf(line.examples, examples_names/* isExample */.tG));
            return;
        case 'example':
            log.examples.push({
                ...spanOf(line),
                example: checked(line.example, examples_names/* isExample */.tG),
                outcome: checked(line.outcome, isOutcome),
                duration: checked(Math.max(0, Math.round(Number(line.duration))), isCount),
            });
            return;
        case 'call':
        case 'hook':
            log.calls.push({ ...spanOf(line), of: checked(line.of, isCount), isHook: line.type === 'hook' });
            return;
        case 'loading':
            log.loading.push(spanOf(line, line.marks ?? [0, 0]));
            return;
        case 'loaded':
            append(log.files, listOf(line.files, isText));
            append(log.libraries, listOf(line.libraries, isText));
            append(log.searched, listOf(line.searched, isText));
            if (isText(line.main))
                log.main = line.main;
            return;
        case 'excused':
            log.excused.push({
                marks: checked(line.marks, isMarks),
                file: (line.file ?? undefined) === undefined ? undefined : checked(line.file, isText),
                nonblocking: line.nonblocking === true,
            });
            return;
        case 'search':
            log.searches.push(checked(line.marks, isMarks));
            return;
        case 'coverage':
            log.coverage = true;
            return;
        case 'declined':
        case 'broken':
            log[line.type] = checked(line.why, isText);
            return;
        case 'end':
            log.complete = line.complete === true;
            return;
        default:
            throw new Error('a line is of an unknown type');
    }
}
function parseLog(lane, text) {
    const log = {
        ...{ lane, names: [], examples: [], calls: [], loading: [] },
        ...{ files: [], libraries: [], excused: [], searches: [], searched: [] },
    };
    try {
        for (const line of text.split('\n').slice(0, -1))
            addLine(log, checked(JSON.parse(line), data/* isMapping */.pi));
        const isKnown = (name) => name < log.names.length;
        const spans = [log.examples, log.calls, log.loading].flat();
        if (log.complete !== undefined && !spans.every(({ ran }) => ran.every(isKnown)))
            throw new Error('it uses a name that it does not give');
    }
    catch (error) {
        log.broken ??= `its log cannot be read (${error.message})`;
    }
    return log;
}

// EXTERNAL MODULE: ./.compiled/command/work-tree/portable-paths.js
var portable_paths = __webpack_require__(88564);
;// CONCATENATED MODULE: ./.compiled/command/examples/exchange.js









const PLAN = 'DIFF_TRACER_PLAN';
class Exchange {
    variables = {};
    #directory;
    #ours = [];
    #trouble;
    constructor({ host, settings, adapter, workTree }, skip) {
        this.#directory = (0,external_node_path_.join)(host.memory, `run-${(0,external_node_crypto_.randomUUID)()}`);
        try {
            if (!adapter?.isPresent || !workTree.outlines)
                throw new Error('adapters/ is missing beside dist/');
            const outlines = workTree.outlines.folder;
            for (const folder of [outlines, this.#directory])
                (0,external_node_fs_.mkdirSync)(folder, { recursive: true, mode: 0o700 });
            const file = (0,external_node_path_.join)(this.#directory, 'plan.json');
            const variables = { ...adapter.variables(host.environment), [PLAN]: file };
            const before = Object.keys(variables).map((name) => [name, host.environment[name] ?? null]);
            const plan = {
                root: host.root,
                skip: Array.from(skip, examples_names/* exampleNamed */.up),
                shard: [settings.shard.index, settings.shard.count],
                logs: this.#directory,
                outlines,
                environment: Object.fromEntries(before),
            };
            (0,external_node_fs_.writeFileSync)(file, JSON.stringify(plan));
            this.#ours = [host.memory, adapter.home].map((folder) => (0,decide_text/* toBytePath */.xe)((0,files/* realPathOf */.dN)(folder)));
            this.variables = variables;
        }
        catch (error) {
            this.#trouble = (0,decide_text/* messageOf */.bD)(error);
        }
    }
    withoutOwnUse = (usage) => {
        const isOurs = ({ path, uses }) => this.#ours.some((folder) => (0,portable_paths/* isUnder */.J)(path, folder) || (uses === tracers_usage/* USE */.IF.look && (0,portable_paths/* isUnder */.J)(folder, path)));
        return { ...usage, outside: usage.outside.filter((access) => !isOurs(access)) };
    };
    logs() {
        const broken = (why) => [{ ...parseLog(0, ''), broken: why }];
        if (this.#trouble !== undefined)
            return broken(this.#trouble);
        try {
            return (0,files/* namesIn */.wX)(this.#directory)
                .filter((name) => /^\d+\.jsonl$/.test(name))
                .map((name) => parseLog(parseInt(name), (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.#directory, name), 'utf8')));
        }
        catch (error) {
            return broken((0,decide_text/* messageOf */.bD)(error));
        }
    }
    remove() {
        try {
            (0,external_node_fs_.rmSync)(this.#directory, { recursive: true, force: true, maxRetries: 3 });
        }
        catch {
        }
    }
}

// EXTERNAL MODULE: ./.compiled/command/examples/judge-examples.js
var judge_examples = __webpack_require__(930);
;// CONCATENATED MODULE: ./.compiled/command/examples/run-examples.js










const NONE = { ran: 0, failed: 0, skipped: 0, saved: 0 };
function skippedOf(suite, names) {
    const durations = names.map((name) => (0,command_trace/* latestPass */.H2)(suite.tracesOf({ name }))?.duration ?? 0);
    return { skipped: names.length, saved: durations.reduce((sum, one) => sum + one, 0) };
}
const needsNoRunner = ({ whole, examples }) => [whole, ...examples].every(judge_examples/* isSkipped */.JR);
function judgeForRun(suite) {
    const judged = (0,judge_examples/* judgeExamples */.D2)(suite);
    if (!needsNoRunner(judged) || suite.settings.outputs.length === 0)
        return judged;
    const own = new Set([judged.whole, ...judged.examples].map(({ unit }) => unit.name));
    return (0,judge_examples/* judgeExamples */.D2)(suite, (files, { name }) => {
        if (own.has(name))
            (0,command_outputs/* putBack */.pK)(suite, files);
    });
}
function putBackAfter(suite, { outputs }, recording, skipped) {
    const fresh = new Set(recording.outputs?.paths);
    try {
        const files = skipped.flatMap((name) => outputs.get(name) ?? []);
        (0,command_outputs/* putBack */.pK)(suite, files.filter(({ path }) => !fresh.has(path)));
    }
    catch (error) {
        suite.host.warn(`The outputs of skipped examples could not be put back: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
}
async function attempt(suite, { whole, skippable }, streams, interrupts, fallback) {
    const runsAll = fallback !== undefined && suite.settings.outputs.length > 0;
    const exchange = new Exchange(suite, runsAll ? [] : skippable);
    try {
        const recording = await (0,record/* record */.g1)(suite, whole.unit, streams, interrupts, fallback, exchange);
        return 'fallbackReason' in recording ? recording : { recording, logs: exchange.logs() };
    }
    finally {
        exchange.remove();
    }
}
function conclude(suite, judged, { recording, logs }, say) {
    const { whole, ran, skipped, trouble } = addTraces(suite, judged, recording, logs);
    const tally = {
        exit: recording.exit,
        started: true,
        ran: ran.size,
        failed: [...ran.values()].filter(({ outcome }) => outcome === 'failed').length,
        ...skippedOf(suite, skipped),
    };
    putBackAfter(suite, judged, recording, skipped);
    if (trouble !== undefined) {
        suite.host.warn(`Every example runs, since the adapter could not be used: ${trouble}.`);
        return tally;
    }
    const declined = logs.find((log) => log.declined !== undefined)?.declined;
    const notes = [
        recording.advice,
        declined !== undefined && judged.skippable.size > 0 && `No example was left out: ${declined}.`,
        whole.outcome === 'untraced' && (0,command/* traceLine */.iU)(whole),
        closingLine(tally),
        skipped.length > 0 && logs.some(({ coverage }) => coverage) && COVERAGE_IS_PARTIAL,
    ];
    for (const note of notes)
        if (note)
            say(note);
    return tally;
}
async function runExamples(suite, streams, say, interrupts) {
    const judged = judgeForRun(suite);
    const { whole, examples } = judged;
    const verdicts = examples.map(({ verdict }) => verdict);
    say(openingLine(whole.verdict, verdicts, judged.skippable.size > 0, Date.now()));
    if (needsNoRunner(judged)) {
        await suite.save();
        const names = examples.map(({ unit }) => unit.name);
        return { exit: { code: 0 }, started: false, ...NONE, ...skippedOf(suite, names) };
    }
    const following = interrupts ?? new system_interrupts/* Interrupts */.$(false);
    const result = await (0,record/* withFallback */.hv)(suite, whole.unit, say, (fallback) => attempt(suite, judged, streams, following, fallback));
    if (!interrupts)
        following.release();
    try {
        return conclude(suite, judged, result, say);
    }
    catch (error) {
        suite.host.warn(`The run could not be recorded: ${(0,decide_text/* messageOf */.bD)(error)}.`);
        return { exit: result.recording.exit, started: true, ...NONE };
    }
    finally {
        await suite.save();
    }
}


/***/ }),

/***/ 88896:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   Po: () => (/* binding */ closingLines),
/* harmony export */   pi: () => (/* binding */ consoleProgress)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _messages_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52707);
/* harmony import */ var _messages_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29496);




const CLEAR_LINE = '\r\x1b[K';
const MOST_OUTPUT_BYTES = 2 ** 30;
const MAY_NEED_OTHERS = 'A file that fails the first time that it is run alone may need other test files to be loaded. If it passes in the whole suite, use `diff-tracer test`, which loads them all.';
function consoleProgress(out) {
    const running = new Set();
    let planned = 0;
    let done = 0;
    let advised = false;
    const clear = out.isTTY ? CLEAR_LINE : '';
    const say = (line) => out.write(`${clear}${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(line)}\n`);
    function showStatus() {
        const status = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(`[${done}/${planned}] running ${[...running].join(', ')}`);
        if (out.isTTY && running.size > 0)
            out.write(CLEAR_LINE + status.slice(0, (out.columns || 80) - 1));
    }
    return {
        planned(toRun, skipped) {
            const files = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(toRun.length + skipped.length, 'test file');
            say(planned === 0
                ? `${files}: running ${toRun.length}, skipping ${skipped.length}.`
                : `Running ${toRun.length} more, whose files have changed meanwhile.`);
            planned += toRun.length;
        },
        started({ unit }) {
            running.add(unit.title);
            showStatus();
        },
        finished({ unit, verdict }, { exit, trace, advice }, file) {
            running.delete(unit.title);
            const failure = `FAILED (${exit.signal ?? `exit ${exit.code}`})`;
            const outcome = trace.outcome === 'failed' ? failure : trace.outcome === 'interrupted' ? 'interrupted' : 'passed';
            say(`[${++done}/${planned}] ${unit.title} ${outcome} in ${(0,_messages_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p)(trace.duration)}. It ran because ${(0,_messages_command_js__WEBPACK_IMPORTED_MODULE_2__/* .whyOf */ .gf)(verdict, Date.now())}.`);
            const output = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).size > MOST_OUTPUT_BYTES
                ? Buffer.from('(Its output is over 1 GiB, and is left out.)')
                : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
            out.write(output);
            if (output.length > 0 && output.at(-1) !== 0x0a)
                out.write('\n');
            const note = (0,_messages_command_js__WEBPACK_IMPORTED_MODULE_2__/* .traceLine */ .iU)(trace);
            if (note)
                say(note);
            if (advice && !advised)
                say(advice);
            advised ||= advice !== undefined;
            showStatus();
        },
    };
}
function failuresOf({ ran }) {
    return ran
        .filter(({ trace }) => trace.outcome === 'failed')
        .map(({ unit }) => unit.title)
        .sort();
}
function closingLines(tally) {
    const { ran, skipped, notStarted } = tally;
    const failed = failuresOf(tally);
    const interrupted = ran.filter(({ trace }) => trace.outcome === 'interrupted').length;
    const saved = skipped.reduce((sum, { verdict }) => sum + ('trace' in verdict ? verdict.trace.duration : 0), 0);
    const failedAtOnce = ran.some(({ trace, verdict }) => trace.outcome === 'failed' && verdict.reason === 'no-trace');
    const stopped = interrupted + notStarted > 0 ? ` Interrupted ${interrupted}, and did not start ${notStarted}.` : '';
    return [
        ...(failedAtOnce ? [MAY_NEED_OTHERS] : []),
        ...failed.map((title) => `Failed: ${title}`),
        `Ran ${ran.length - interrupted} (${ran.length - interrupted - failed.length} passed, ${failed.length} failed). Skipped ${skipped.length}, which saved ${(0,_messages_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .duration */ .p)(saved)} of test time.${stopped}`,
    ];
}
function exitCodeOf({ ran, notStarted }) {
    return notStarted === 0 &&
        ran.every(({ trace }) => trace.outcome !== 'failed' && trace.outcome !== 'interrupted')
        ? 0
        : 1;
}


/***/ }),

/***/ 43096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  wM: () => (/* binding */ fallbackOf),
  g1: () => (/* binding */ record),
  Tf: () => (/* binding */ runTraced),
  fC: () => (/* binding */ traceOf),
  hv: () => (/* binding */ withFallback)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/decide/command-trace.js
var command_trace = __webpack_require__(55967);
// EXTERNAL MODULE: ./.compiled/decide/command-verdict.js
var command_verdict = __webpack_require__(12835);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/known/system.js
var system = __webpack_require__(98492);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/system/helper-program.js
var helper_program = __webpack_require__(57970);
// EXTERNAL MODULE: ./.compiled/command/facts/context.js
var context = __webpack_require__(17096);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var tracers_usage = __webpack_require__(79653);
// EXTERNAL MODULE: ./.compiled/command/work-tree/digests.js
var work_tree_digests = __webpack_require__(89261);
// EXTERNAL MODULE: ./.compiled/command/work-tree/file-kinds.js
var file_kinds = __webpack_require__(43078);
// EXTERNAL MODULE: ./.compiled/command/work-tree/snapshot.js
var snapshot = __webpack_require__(1950);
// EXTERNAL MODULE: ./.compiled/known/build-tools.js
var build_tools = __webpack_require__(51663);
// EXTERNAL MODULE: ./.compiled/known/languages.js
var languages = __webpack_require__(12750);
// EXTERNAL MODULE: ./.compiled/command/facts/known-tools.js + 2 modules
var known_tools = __webpack_require__(39476);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var decide_digest = __webpack_require__(57260);
;// CONCATENATED MODULE: ./.compiled/command/facts/path-uses.js





class Unknown extends Error {
}
function fileOf(root, path) {
    return path.startsWith('/') ? (0,files/* onDisk */.FC)('', path.slice(1)) : (0,files/* onDisk */.FC)(root, path);
}
function usesByPath(accesses, fileAt) {
    const pathUses = new Map();
    for (const access of accesses) {
        const file = fileAt(access.path);
        const use = pathUses.get(access.path) ?? { first: access, all: [], uses: 0, file, now: (0,files/* statOf */._N)(file) };
        use.all.push(access);
        use.uses |= access.uses;
        pathUses.set(access.path, use);
    }
    return pathUses;
}
function isUnchanged({ first: { found }, now }) {
    return ((0,file_kinds/* kindOf */.I)(found.mode) === (0,file_kinds/* kindOf */.I)(now?.mode) &&
        (!now || !(0,file_kinds/* hasContent */.ov)(now.mode) || (0,work_tree_digests/* signatureOf */.y)(found) === (0,work_tree_digests/* signatureOf */.y)(now)));
}
function isOnlyGlancedAt({ all, uses, now }) {
    return uses === tracers_usage/* USE */.IF.glance && all.every(({ found }) => (0,file_kinds/* kindOf */.I)(found.mode) === (0,file_kinds/* kindOf */.I)(now?.mode));
}
function isBlind({ first, uses }) {
    return first.uses === tracers_usage/* USE */.IF.replace || uses === tracers_usage/* USE */.IF.write;
}
function valueBefore({ first: { found }, all, file }, digests) {
    if (!(0,file_kinds/* hasContent */.ov)(found.mode))
        return (0,file_kinds/* kindOf */.I)(found.mode);
    const content = all.find((access) => access.content && (0,work_tree_digests/* signatureOf */.y)(access.found) === (0,work_tree_digests/* signatureOf */.y)(found))?.content;
    const digest = content ? (0,decide_digest/* digestOfBytes */.by)(content) : digests.recall(file, found);
    return digest && `${(0,file_kinds/* kindOf */.I)(found.mode)} ${digest}`;
}

;// CONCATENATED MODULE: ./.compiled/command/facts/caches.js








const BYTECODE = /__pycache__\/([^/]+?)\.[a-z]+-?\d+[^/]*\.pyc$/;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/).*/gm;
const MOST_SCRIPT_BYTES = 1024 * 1024;
const slashed = (path) => (path.startsWith('/') ? path : `/${path}`);
class Caches {
    #usage;
    #root;
    #paths;
    #tools = new Map();
    remembering;
    constructor(usage, root) {
        this.#usage = usage;
        this.#root = root;
        this.#paths = new Set([
            ...[...usage.accesses, ...usage.outside]
                .filter(({ found, uses }) => found.mode && uses !== tracers_usage/* USE */.IF.glance)
                .map(({ path }) => path),
            ...usage.programs.map(({ path }) => (0,decide_text/* toBytePath */.xe)(path)),
        ]);
        const options = known_tools/* TOOLS */.It.flatMap(({ sign, asksForLastRun }) => asksForLastRun && this.#ran(sign) ? asksForLastRun : []);
        const asks = (text) => options.some((option) => option.test(text));
        this.remembering =
            options.length > 0 &&
                (usage.words.some(asks) || [...this.#paths].some((path) => asks(this.#textOf(path))));
    }
    #textOf(path) {
        const file = fileOf(this.#root, path);
        const status = languages/* ASKS_NOTHING */.ZW.test(slashed(path)) ? undefined : (0,files/* statOf */._N)(file);
        try {
            const bytes = status?.isFile() && status.size <= MOST_SCRIPT_BYTES ? (0,external_node_fs_.readFileSync)(file) : undefined;
            return !bytes || bytes.includes(0) ? '' : bytes.toString('latin1').replace(COMMENT_LINE, '');
        }
        catch {
            return '';
        }
    }
    #ran(tool) {
        if (!tool)
            return false;
        const isTools = (path) => tool.test(path) && !known_tools/* TOOLS */.It.some(({ cache, lastRun }) => cache?.test(path) || lastRun?.test(path));
        const ran = this.#tools.get(tool) ?? (this.#usage.outlined || [...this.#paths].map(slashed).some(isTools));
        this.#tools.set(tool, ran);
        return ran;
    }
    variables() {
        return [
            ...new Set(known_tools/* TOOLS */.It.flatMap(({ sign, variables }) => (variables && this.#ran(sign) ? variables : []))),
        ];
    }
    isLeftOut(path) {
        const name = slashed(path);
        return known_tools/* TOOLS */.It.some(({ sign, cache, lastRun }) => (cache?.test(name) || (!this.remembering && lastRun?.test(name))) && this.#ran(sign));
    }
    isBytecode(path) {
        if (!BYTECODE.test(path) || !this.#ran(build_tools/* PYTHON */.Z))
            return false;
        const source = path.replace(BYTECODE, '$1.py');
        return this.#paths.has(source);
    }
}

// EXTERNAL MODULE: ./.compiled/command/work-tree/git-state.js
var git_state = __webpack_require__(20980);
;// CONCATENATED MODULE: ./.compiled/command/facts/from-git.js






function gitFacts({ git, accesses }, { root, selection }, now, started) {
    if (git.length === 0 || selection.ignoresGit)
        return [];
    const dirty = git.includes('status') ? ((0,work_git/* statusOf */.c2)(root)?.paths ?? []) : [];
    const written = new Set(accesses.filter(({ uses }) => uses & tracers_usage/* WRITES */.lI).map(({ path }) => path));
    const foreign = dirty.filter((path) => !written.has(path)).map((path) => (0,files/* onDisk */.FC)(root, path));
    const logs = (0,git_state/* gitDirectoriesOf */.F)(root)
        .slice(0, 1)
        .map((folder) => (0,external_node_path_.join)(folder, 'logs', 'HEAD'));
    if ([...foreign, ...(git.includes('status') || git.includes('names') ? logs : [])].some((file) => ((0,files/* statOf */._N)(file)?.ctimeMs ?? 0) >= started)) {
        throw new Unknown("it uses git, and the repository's state changed while it ran");
    }
    return git.map((name) => {
        const kind = ['names', 'status', 'commit'].includes(name) ? 'git' : 'repository';
        return { kind, name, value: now[kind](name) };
    });
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/outputs.js
var outputs = __webpack_require__(10600);
// EXTERNAL MODULE: ./.compiled/command/work-tree/portable-paths.js
var portable_paths = __webpack_require__(88564);
;// CONCATENATED MODULE: ./.compiled/command/facts/libraries.js















function isOurLog({ now }) {
    return [1, 2]
        .map((stream) => (0,external_node_fs_.fstatSync)(stream))
        .some(({ dev, ino }) => dev === now?.dev && ino === now.ino);
}
class OutsideFiles {
    #workTree;
    #now;
    #caches;
    #started;
    #pathUses;
    #temporary = new Set(['/', '/tmp', '/var/tmp', '/dev/shm', (0,decide_text/* toBytePath */.xe)((0,files/* realPathOf */.dN)((0,external_node_os_.tmpdir)()))]);
    #written = new Map();
    constructor(accesses, workTree, now, caches, started) {
        this.#workTree = workTree;
        this.#now = now;
        this.#caches = caches;
        this.#started = started;
        const mayCount = ({ path }) => !this.#temporary.has(path) &&
            !workTree.paths.isLandmark(path) &&
            !known_tools/* NO_LIBRARIES */.gG.some((row) => row.test(path));
        this.#pathUses = usesByPath(accesses.filter(mayCount), (path) => workTree.paths.fileOf(path));
        for (const [path, use] of this.#pathUses) {
            if (!this.#isWritten(use))
                continue;
            const names = this.#written.get((0,walk/* parentOf */.gN)(path)) ?? [];
            names.push((0,walk/* nameOf */.Vb)(path));
            this.#written.set((0,walk/* parentOf */.gN)(path), names);
        }
    }
    #isWritten(use) {
        if (!(use.uses & tracers_usage/* WRITES */.lI))
            return false;
        const existed = use.first.found.mode !== 0;
        return !(existed && isUnchanged(use) && (use.uses & tracers_usage/* USE */.IF.read || use.now?.isDirectory()));
    }
    #isInOwnFolder({ first: { path, found }, now }) {
        const made = (0,outputs/* ancestorsOf */.Gw)(path)
            .flatMap((above) => this.#pathUses.get(above) ?? [])
            .find((above) => this.#isWritten(above));
        if (!made)
            return false;
        return !made.now || (now ? now.ctimeMs >= this.#started - time/* FILE_CLOCK_TICK */.SX : found.mode !== 0);
    }
    #name({ first: { path, route } }) {
        const root = (0,decide_text/* toBytePath */.xe)(this.#workTree.root);
        const upwards = languages/* FOUND_UPWARDS */.sP.exec(path);
        const isRelative = route & tracers_usage/* ROUTE */.a$.climbed || (upwards && (0,portable_paths/* isUnder */.J)(root, path.slice(0, upwards.index)));
        return isRelative ? external_node_path_.posix.relative(root, path) : this.#workTree.paths.nameOf(path);
    }
    #value(use, name) {
        if (this.#isWritten(use)) {
            if (!this.#caches.remembering || isBlind(use) || !use.now?.isFile())
                return undefined;
            const before = valueBefore(use, this.#workTree.digests);
            if (before === undefined)
                throw new Unknown(`it changed ${(0,decide_text/* pathText */.LF)(use.first.path)}`);
            return before;
        }
        const first = use.all.find(({ found }) => found.mode !== 0);
        if (!first)
            return 'absent';
        const kind = (0,file_kinds/* kindOf */.I)(first.found.mode);
        if (kind === 'directory')
            return kind;
        if (kind === 'special' || isOurLog(use))
            return undefined;
        const value = this.#now.outside(name);
        if (isUnchanged({ ...use, first, now: (0,files/* statOf */._N)(use.file) }))
            return value;
        throw new Unknown(`${(0,decide_text/* pathText */.LF)(first.path)} changed while it ran`);
    }
    #entries({ first: { path }, all }, name) {
        const children = all.find((access) => access.uses & tracers_usage/* USE */.IF.list)?.children;
        return children
            ? [{ kind: 'entries', name, value: (0,snapshot/* entriesValue */.qO)(children, this.#written.get(path) ?? []) }]
            : [];
    }
    facts() {
        return [...this.#pathUses].flatMap(([path, use]) => {
            if (this.#caches.isLeftOut(path) || this.#isInOwnFolder(use))
                return [];
            const name = this.#name(use);
            if (this.#caches.isBytecode(path))
                return [{ kind: 'bytecode', name, value: this.#now.bytecode(name) }];
            const value = this.#value(use, name);
            return value === undefined ? [] : [{ kind: 'outside', name, value }, ...this.#entries(use, name)];
        });
    }
}

;// CONCATENATED MODULE: ./.compiled/command/facts/old-outputs.js




const isFolder = ({ found }) => (0,file_kinds/* kindOf */.I)(found.mode) === 'directory';
const familyOf = (path) => path.replace(/(?<=[^/])[.-][\w-]+(?=(?:\.[a-z]+)+$)/, '*');
class OldOutputs {
    #usage;
    #workTree;
    #pathUses;
    #started;
    #tracked;
    #moved;
    #sources;
    #families;
    #filled;
    movedIn = new Set();
    constructor(usage, workTree, pathUses, started, tracked) {
        this.#usage = usage;
        this.#workTree = workTree;
        this.#pathUses = pathUses;
        this.#started = started;
        this.#tracked = tracked;
        const moves = [...usage.accesses, ...usage.outside].filter((one) => one.uses & tracers_usage/* USE */.IF.move && isFolder(one));
        this.#moved = new Set(moves.map(({ found }) => found.ino));
        for (const [path, { first, uses, now }] of pathUses) {
            const hasArrived = now?.isDirectory() && this.#moved.has(now.ino);
            const cameBack = first.found.ino === now?.ino && uses & tracers_usage/* USE */.IF.move;
            if (uses & tracers_usage/* USE */.IF.replace && hasArrived && !cameBack)
                this.#moveIn(path);
        }
    }
    #moveIn(folder) {
        this.movedIn.add(folder);
        for (const { path } of (0,walk/* walk */.GG)(this.#workTree.root, folder, () => true))
            this.movedIn.add(path);
    }
    #holdsSources(folder) {
        const tracked = this.#tracked();
        if (!tracked)
            return true;
        this.#sources ??= new Set([...tracked].filter((path) => !/^\.(?:git)?(?:keep|ignore)$/.test((0,walk/* nameOf */.Vb)(path))).flatMap(outputs/* ancestorsOf */.Gw));
        return this.#sources.has(folder);
    }
    #products() {
        const written = [...this.#pathUses].filter(([, { uses, now }]) => uses & tracers_usage/* WRITES */.lI && now?.isDirectory() === false);
        return [...written.map(([path]) => path), ...this.movedIn];
    }
    #wasFilled(folder) {
        this.#filled ??= new Set(this.#products().flatMap(outputs/* ancestorsOf */.Gw));
        return this.#filled.has(folder);
    }
    #hasSuccessor(path) {
        this.#families ??= new Set(this.#products().map(familyOf));
        return familyOf(path) !== path && this.#families.has(familyOf(path));
    }
    #wasListed(folder) {
        return ((this.#pathUses.get(folder)?.uses ?? 0) & tracers_usage/* USE */.IF.list) !== 0;
    }
    wasSwept({ first: { path, found }, uses }) {
        if (uses & tracers_usage/* USE */.IF.read && found.size > 0)
            return false;
        const above = (0,outputs/* ancestorsOf */.Gw)(path);
        const wasMovedThere = (folder) => this.#pathUses.get(folder)?.all.some((one) => isFolder(one) && this.#moved.has(one.found.ino)) === true;
        const isRebuilt = (folder) => this.#wasListed(folder) && this.#wasFilled(folder) && !this.#holdsSources(folder);
        return (this.#workTree.isOutput(path) ||
            above.some(wasMovedThere) ||
            (this.#wasListed((0,walk/* parentOf */.gN)(path)) && (above.some(isRebuilt) || this.#hasSuccessor(path))));
    }
    wasSetAside({ first: { path, found }, now }) {
        const tracked = this.#tracked();
        if (!now?.isDirectory() || !tracked || [...tracked].some((one) => one.startsWith(`${path}/`)))
            return false;
        const all = [...this.#usage.accesses, ...this.#usage.outside];
        const removed = new Set(all.filter(({ uses }) => uses & tracers_usage/* USE */.IF.replace).map((one) => one.path));
        const cameBack = now.ino === found.ino && this.#moved.has(now.ino) && !this.#wasMadeAnew(path);
        const isUsed = (one) => one.found.mode !== 0 &&
            !isFolder(one) &&
            one.found.ctimeMs < this.#started &&
            (0,outputs/* ancestorsOf */.Gw)(one.path).some((folder) => removed.has(folder)) &&
            ((one.uses & (tracers_usage/* USE */.IF.read | tracers_usage/* USE */.IF.write)) !== 0 || !removed.has(one.path));
        return !cameBack && !all.some(isUsed);
    }
    #wasMadeAnew(folder) {
        return (this.#pathUses.get(folder)?.all.some(({ uses, found }) => uses & tracers_usage/* USE */.IF.write && !found.mode) === true);
    }
}

;// CONCATENATED MODULE: ./.compiled/command/facts/from-usage.js
















function counts({ path, route, inGit }, { selection, waives }, caches) {
    if (inGit)
        return !selection.ignoresGit;
    if (!selection.ignores(path))
        return !(route & tracers_usage/* ROUTE */.a$.beyond);
    return !(route & tracers_usage/* ROUTE */.a$.passed) && !waives(path) && !caches.isLeftOut(path);
}
class FactFinder {
    #workTree;
    #started;
    #pathUses;
    #now;
    #caches;
    #outlined;
    #own = new Set();
    #oldOutputs;
    #tracked = null;
    constructor(usage, workTree, now, caches, started) {
        this.#workTree = workTree;
        this.#started = started;
        this.#now = now;
        this.#caches = caches;
        this.#outlined = usage.outlined;
        this.#pathUses = usesByPath(usage.accesses.filter((access) => counts(access, workTree, caches)), (path) => (0,files/* onDisk */.FC)(workTree.root, path));
        this.#oldOutputs = new OldOutputs(usage, workTree, this.#pathUses, started, () => this.#trackedFiles());
    }
    #trackedFiles() {
        if (this.#tracked === null)
            this.#tracked = (0,work_git/* listedByGit */.NV)(this.#workTree.root, ['--recurse-submodules']);
        return this.#tracked;
    }
    #steers(use) {
        if (isBlind(use) || !use.now?.isFile())
            return false;
        return this.#caches.remembering || (!this.#outlined && this.#workTree.selection.ignores(use.first.path));
    }
    #steadyValue(use) {
        const { path, found } = use.first;
        const value = this.#now.path(path);
        const status = (0,files/* statOf */._N)((0,files/* onDisk */.FC)(this.#workTree.root, path));
        const same = use.all.every((access) => (0,file_kinds/* kindOf */.I)(access.found.mode) === (0,file_kinds/* kindOf */.I)(found.mode)) &&
            isUnchanged({ ...use, now: status });
        return same && (valueBefore(use, this.#workTree.digests) ?? value) === value ? value : undefined;
    }
    #valueOfWritten(use) {
        const { first, now } = use;
        const existed = first.found.mode !== 0;
        const { generated } = this.#workTree;
        const { path, found } = first;
        const before = valueBefore(use, this.#workTree.digests);
        const isKept = first.inGit === true || (existed && (this.#trackedFiles()?.has(path) ?? true));
        generated.note(path, now, found);
        if (existed && !now && !generated.isForeign(path, found) && !isKept)
            return 'output';
        if (existed && !now && !isKept && this.#oldOutputs.wasSwept(use))
            return 'absent';
        if (isKept || (existed && !now)) {
            if (before !== this.#now.path(path))
                throw new Unknown(`it changed ${(0,decide_text/* pathText */.LF)(path)}`);
            return before;
        }
        if (!now)
            return 'absent';
        if (this.#steers(use)) {
            if (before === undefined)
                throw new Unknown(`it changed ${(0,decide_text/* pathText */.LF)(path)}`);
            return before;
        }
        this.#own.add(path);
        return isBlind(use) ? 'output' : `${existed ? 'own' : 'own or absent'} from ${generated.originOf(path)}`;
    }
    #value(use) {
        const { path, found } = use.first;
        const replacesDirectory = (0,file_kinds/* kindOf */.I)(found.mode) === 'directory' && use.uses & tracers_usage/* USE */.IF.move;
        if (replacesDirectory && !this.#oldOutputs.wasSetAside(use))
            throw new Unknown(`it moves the folder ${(0,decide_text/* pathText */.LF)(path)}, which hides what is read there`);
        const isNew = use.all.every((access) => !access.found.mode || access.found.ctimeMs >= this.#started);
        if (this.#oldOutputs.movedIn.has(path) && isNew && !(use.uses & tracers_usage/* WRITES */.lI))
            return 'output';
        if (use.uses & tracers_usage/* WRITES */.lI && !use.now)
            this.#workTree.generated.note(path, undefined);
        const steady = isUnchanged(use) && !replacesDirectory ? this.#steadyValue(use) : undefined;
        if (steady !== undefined)
            return steady;
        if (use.uses & tracers_usage/* WRITES */.lI)
            return this.#valueOfWritten(use);
        if (use.all.every((access) => access.found.mode === 0))
            return 'absent';
        for (let above = (0,walk/* parentOf */.gN)(path); above; above = (0,walk/* parentOf */.gN)(above))
            if (this.#own.has(above) && found.ctimeMs >= this.#started)
                return 'output';
        throw new Unknown(`${(0,decide_text/* pathText */.LF)(path)} changed while it ran`);
    }
    paths() {
        const problems = [];
        const { root, generated } = this.#workTree;
        const { movedIn } = this.#oldOutputs;
        const facts = [...this.#pathUses].flatMap(([name, use]) => {
            try {
                if (this.#caches.isBytecode(name))
                    return [{ kind: 'bytecode', name: `./${name}`, value: this.#now.bytecode(`./${name}`) }];
                if (isOnlyGlancedAt(use) && !movedIn.has(name))
                    return [{ kind: 'presence', name, value: (0,file_kinds/* kindOf */.I)(use.first.found.mode) }];
                const isCacheFolder = use.now?.isDirectory() && use.uses & tracers_usage/* WRITES */.lI && this.#workTree.selection.ignores(name);
                return name === '' || isCacheFolder ? [] : [{ kind: 'path', name, value: this.#value(use) }];
            }
            catch (error) {
                problems.push(error);
                return [];
            }
        });
        for (const path of movedIn)
            generated.note(path, (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, path)));
        if (problems.length > 0)
            throw problems[0];
        return facts;
    }
    listings(kind) {
        const { root, generated } = this.#workTree;
        const written = new Map();
        const paths = [...this.#pathUses].flatMap(([path, { uses }]) => uses & tracers_usage/* WRITES */.lI && path !== '' ? path : []);
        for (const path of [...paths, ...this.#oldOutputs.movedIn]) {
            const names = written.get((0,walk/* parentOf */.gN)(path)) ?? [];
            names.push((0,walk/* nameOf */.Vb)(path));
            written.set((0,walk/* parentOf */.gN)(path), names);
        }
        return [...this.#pathUses].flatMap(([directory, { all }]) => {
            const listing = all.find((access) => access.uses & tracers_usage/* USE */.IF.list);
            if (!listing)
                return [];
            if (!listing.children)
                throw new Unknown(`${(0,decide_text/* pathText */.LF)(directory)} could not be listed`);
            const isGenerated = (path) => generated.has(path) && generated.isAsLeft(path, (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, path)));
            const others = listing.children
                .map(({ name }) => name)
                .filter((name) => isGenerated((0,walk/* childPath */.cm)(directory, name)));
            const except = [...new Set([...(written.get(directory) ?? []), ...others])];
            return [
                { kind, name: directory, value: (0,snapshot/* listingValue */.Ci)(this.#workTree, directory, listing.children, except) },
            ];
        });
    }
    folders() {
        return [...this.#pathUses]
            .filter(([path, { now }]) => this.#own.has(path) && now?.isDirectory())
            .filter(([, { first, uses }]) => first.found.mode === 0 || uses & tracers_usage/* USE */.IF.move)
            .map(([name]) => ({
            kind: 'folder',
            name,
            value: ((0,walk/* childrenOf */.LU)(this.#workTree.root, name) ?? []).map((child) => child.name).join('/'),
        }));
    }
    programs({ programs }, invoked) {
        const installed = programs.filter(({ found }) => found.ctimeMs < this.#started);
        for (const { path, found } of installed) {
            const now = (0,files/* statOf */._N)(path) && (0,files/* statOf */._N)(external_node_fs_.realpathSync.native(path));
            if (now && (0,work_tree_digests/* signatureOf */.y)(now) !== (0,work_tree_digests/* signatureOf */.y)(found))
                throw new Unknown(`${path} changed while it ran`);
        }
        const names = new Set([invoked, ...installed.map(({ path }) => (0,external_node_path_.basename)(path))]);
        return [
            ...installed.map(({ path }) => {
                const name = (0,decide_text/* pathText */.LF)(this.#workTree.paths.nameOf((0,decide_text/* toBytePath */.xe)(path)));
                return { kind: 'program', name, value: this.#now.program(name) };
            }),
            ...['command', 'location'].flatMap((kind) => [...names].map((name) => ({ kind, name, value: this.#now[kind](name) }))),
        ];
    }
}
function factsOf(usage, workTree, invoked, started) {
    const now = new snapshot/* Snapshot */.Fm(workTree);
    const caches = new Caches(usage, workTree.root);
    const reckoning = new FactFinder(usage, workTree, now, caches, started);
    try {
        const facts = [
            ...reckoning.paths(),
            ...reckoning.listings(usage.outlined ? 'outline' : 'listing'),
            ...reckoning.folders(),
            ...reckoning.programs(usage, invoked),
            ...new OutsideFiles(usage.outside, workTree, now, caches, started).facts(),
            ...gitFacts(usage, workTree, now, started),
            ...caches
                .variables()
                .map(context/* variableNamed */.UE)
                .map((name) => ({ kind: 'context', name, value: now.context(name) })),
        ];
        const unknown = facts.find(({ value }) => /^unknown [\w-]{36}$/.test(value));
        return unknown
            ? { complete: false, why: `${(0,decide_text/* pathText */.LF)(unknown.name)} could not be read` }
            : { complete: true, facts };
    }
    catch (error) {
        if (error instanceof Unknown)
            return { complete: false, why: error.message };
        throw error;
    }
}

// EXTERNAL MODULE: ./.compiled/command/outputs.js
var command_outputs = __webpack_require__(99165);
// EXTERNAL MODULE: ./.compiled/command/tracers/seccomp.js + 3 modules
var seccomp = __webpack_require__(70994);
;// CONCATENATED MODULE: ./.compiled/command/record.js












function fallbackOf(suite, unit) {
    const { tracer } = suite.settings;
    if (tracer === 'seccomp')
        return undefined;
    if (tracer !== 'auto' || process.platform !== 'linux' || (0,system/* needsPrivileges */.qL)(unit.command))
        return { fallbackReason: '', lasting: false };
    return suite.tracesOf(unit)[0]?.needsWorkspaceTracer ? { fallbackReason: '', lasting: true } : undefined;
}
async function accessTimesTrouble({ workTree: workTree, settings }) {
    try {
        const { probeAccessTimes } = await __webpack_require__.e(/* import() */ 9406).then(__webpack_require__.bind(__webpack_require__, 29406));
        const { showOnNewFiles } = await probeAccessTimes(workTree.root, settings.allow);
        return showOnNewFiles ? undefined : 'a read of a new file does not show in its access time';
    }
    catch (error) {
        return (0,decide_text/* messageOf */.bD)(error);
    }
}
async function launch(suite, unit, streams, alone, variables = {}) {
    const { root, directory } = suite.workTree;
    const environment = { ...suite.host.environment, ...variables };
    const what = { root, directory, command: unit.command, environment, ...streams };
    if (alone) {
        const { runBetweenSurveys } = await Promise.all(/* import() */[__webpack_require__.e(546), __webpack_require__.e(3165)]).then(__webpack_require__.bind(__webpack_require__, 93165));
        const asked = suite.settings.tracer === 'tree';
        const trouble = asked ? undefined : await accessTimesTrouble(suite);
        const advice = asked || trouble !== undefined ? (0,command/* treeLine */.xL)(trouble) : undefined;
        return { ...(await runBetweenSurveys(what, suite.workTree, advice === undefined)), advice };
    }
    try {
        if (root === '/')
            throw new Error('the work tree is the whole file system');
        const scratch = () => {
            (0,external_node_fs_.mkdirSync)(suite.host.memory, { recursive: true, mode: 0o700 });
            return suite.host.memory;
        };
        return (0,seccomp/* runUnderSeccomp */.u)((0,helper_program/* helperProgram */.p)(suite.host.programs, scratch), what);
    }
    catch (error) {
        throw new tracers_usage/* TracerRefused */.WM((0,decide_text/* messageOf */.bD)(error));
    }
}
function tracedFacts(suite, unit, seen, streams, started) {
    if (!seen.complete)
        return seen;
    let traced;
    try {
        traced = factsOf(seen, suite.workTree, unit.command[0] ?? '', started);
    }
    catch (error) {
        return { complete: false, why: (0,decide_text/* messageOf */.bD)(error) };
    }
    if (traced.complete)
        traced.facts.push(...(0,context/* contextFacts */.pZ)(suite.workTree.context, !streams.grouped));
    const daemon = suite.settings.allow.includes('daemons') ? undefined : seen.daemons.find(system/* mayReadWorkTree */.V1);
    if (daemon === undefined)
        return traced;
    return {
        complete: false,
        why: `it talks to another process (${daemon}), which may read files for it. If that one does not, set "allow" to daemons`,
    };
}
async function record(suite, unit, streams, interrupts, fallback, passenger) {
    const before = suite.look()(unit);
    const holding = suite.holding(unit, before);
    const stepFileWritten = (0,context/* watchStepFiles */.Pn)(suite.host.environment);
    const started = Date.now();
    let advice;
    let ended;
    try {
        const running = await launch(suite, unit, streams, fallback !== undefined, passenger?.variables);
        ({ advice } = running);
        ended = await interrupts.follow(running);
    }
    catch (error) {
        if (error instanceof tracers_usage/* TracerRefused */.WM)
            return { fallbackReason: `seccomp cannot be used here (${error.message})`, lasting: false };
        throw error;
    }
    const { exit } = ended;
    const seen = passenger && ended.seen.complete ? passenger.withoutOwnUse(ended.seen) : ended.seen;
    const duration = Math.max(0, Date.now() - started);
    const interrupted = interrupts.received !== undefined || exit.signal === 'SIGINT';
    if (!seen.complete && seen.hindered && exit.code !== 0 && !interrupted)
        return { fallbackReason: seen.why, lasting: seen.unsuited === true };
    let traced = tracedFacts(suite, unit, seen, streams, started);
    const stepFile = seen.complete && stepFileWritten(seen.outside, seen.outlined || !streams.grouped);
    if (stepFile)
        traced = {
            complete: false,
            why: `it writes ${stepFile}, and after a skip later steps would get nothing`,
        };
    let outputs;
    const hasPass = exit.code === 0 || passenger !== undefined;
    if (seen.complete && traced.complete && hasPass && suite.settings.outputs.length > 0) {
        try {
            outputs = (0,command_outputs/* outputsOf */.Yz)(suite, unit, seen);
            traced = {
                complete: true,
                facts: [
                    ...(0,command_outputs/* withoutOwnOutputs */.XL)(traced.facts, suite.settings.outputs, outputs.paths),
                    ...(0,command_outputs/* placeFacts */.Bb)(suite, outputs.bundle),
                ],
            };
        }
        catch (error) {
            traced = { complete: false, why: (0,decide_text/* messageOf */.bD)(error) };
        }
    }
    const altered = suite
        .look()(unit)
        .settings.find((fact, at) => fact.value !== before.settings[at]?.value);
    if (altered && traced.complete)
        traced = { complete: false, why: `${altered.name} changed while it ran` };
    if (traced.complete && exit.code === 0 && !(await suite.urlsStillHold()))
        traced = { complete: false, why: 'one of its URLs changed while it ran, or did not answer' };
    const needsWorkspaceTracer = fallback?.lasting ?? (!seen.complete && seen.unsuited);
    const { settings } = before;
    return {
        exit,
        advice,
        duration,
        interrupted,
        settings,
        holding,
        traced,
        seen,
        outputs,
        needsWorkspaceTracer,
    };
}
function traceOf(suite, unit, recording) {
    const { exit, duration, interrupted, settings, holding, traced, outputs, needsWorkspaceTracer } = recording;
    const earlier = exit.code === 0 ? (0,command_trace/* earlierFacts */.O9)(holding, ({ facts }) => facts) : [];
    const passed = traced.complete ? (0,command_verdict/* passOutcome */.U)(suite.tracesOf(unit), holding, suite.clock) : 'untraced';
    return {
        outcome: interrupted ? 'interrupted' : exit.code === 0 ? passed : 'failed',
        time: Date.now(),
        duration,
        facts: traced.complete && !interrupted ? [...settings, ...traced.facts, ...earlier] : [],
        outputs,
        why: traced.complete ? undefined : traced.why,
        needsWorkspaceTracer,
    };
}
async function runTraced(...args) {
    const [suite, unit] = args;
    const recording = await record(...args);
    if ('fallbackReason' in recording)
        return recording;
    const trace = traceOf(suite, unit, recording);
    suite.add(unit, trace);
    return { exit: recording.exit, trace, advice: recording.advice };
}
async function withFallback(suite, unit, say, run) {
    const first = fallbackOf(suite, unit) ?? (await run());
    if (!('fallbackReason' in first))
        return first;
    if (first.fallbackReason)
        say(`Running it with the atime tracer: ${first.fallbackReason}.`);
    return (await run(first));
}


/***/ }),

/***/ 65050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ runEach)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_command_trace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55967);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _system_interrupts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6191);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99165);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43096);







class Round {
    ran = [];
    interrupts = new _system_interrupts_js__WEBPACK_IMPORTED_MODULE_3__/* .Interrupts */ .$(true, () => void this.save());
    #suite;
    #progress;
    #outputs = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .temporaryDirectory */ .De)();
    #attempts = 0;
    #saving = Promise.resolve();
    #timer;
    constructor(suite, progress) {
        this.#suite = suite;
        this.#progress = progress;
    }
    save() {
        clearTimeout(this.#timer);
        this.#timer = undefined;
        return (this.#saving = this.#saving.then(() => this.#suite.save()));
    }
    async #run(judged, fallback) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#outputs, String(this.#attempts++));
        const output = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'a');
        const streams = { stdio: ['ignore', output, output], grouped: true };
        try {
            this.#progress.started(judged);
            const result = await (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .runTraced */ .Tf)(this.#suite, judged.unit, streams, this.interrupts, fallback);
            if ('fallbackReason' in result)
                return result;
            this.ran.push({ ...judged, ...result });
            this.#progress.finished(judged, result, file);
            this.#timer ??= setTimeout(() => void this.save(), this.#suite.host.saveInterval);
            return undefined;
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(output);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file, { force: true });
        }
    }
    async runAll(toRun) {
        const suite = this.#suite;
        const expected = ({ unit }) => (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_6__/* .latestPass */ .H2)(suite.tracesOf(unit))?.duration ?? Number.MAX_SAFE_INTEGER;
        const queue = toRun.toSorted((a, b) => expected(b) - expected(a)).values();
        const fallbackReason = [];
        const work = async () => {
            for (const judged of queue) {
                if (this.interrupts.received)
                    continue;
                const fallback = (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .fallbackOf */ .wM)(suite, judged.unit) ?? (await this.#run(judged));
                if (fallback)
                    fallbackReason.push([judged, fallback]);
            }
        };
        await Promise.all(Array.from({ length: Math.min(suite.settings.jobs, toRun.length) }, work));
        const why = fallbackReason.find(([, { fallbackReason: cause }]) => cause)?.[1].fallbackReason;
        if (why)
            suite.host.warn(`Using the atime tracer, one file at a time: ${why}.`);
        for (const [judged, fallback] of fallbackReason)
            if (!this.interrupts.received)
                await this.#run(judged, fallback);
    }
    async close() {
        await this.save();
        this.interrupts.release();
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#outputs, { recursive: true, force: true });
    }
}
async function runEach(suite, progress) {
    const round = new Round(suite, progress);
    let skipped = [];
    let planned = 0;
    try {
        for (let units = suite.units, first = true; !round.interrupts.received; first = false) {
            const judged = first ? (0,_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .restoreSkipped */ .dv)(suite, suite.judge(units)) : suite.judge(units);
            const toRun = judged.filter(({ verdict }) => verdict.reason !== 'unchanged');
            skipped = judged.filter(({ verdict }) => verdict.reason === 'unchanged');
            if (first || toRun.length > 0)
                progress.planned(toRun, skipped);
            if (toRun.length === 0)
                break;
            planned += toRun.length;
            await round.runAll(toRun);
            units = skipped.map(({ unit }) => unit);
        }
    }
    finally {
        await round.close();
    }
    return {
        ran: round.ran,
        skipped,
        notStarted: planned - round.ran.length,
        signal: round.interrupts.received,
    };
}


/***/ }),

/***/ 17211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ runOne)
/* harmony export */ });
/* harmony import */ var _messages_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52707);
/* harmony import */ var _system_interrupts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6191);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99165);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43096);




async function runOne(suite, stdio, say) {
    const [judged] = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .restoreSkipped */ .dv)(suite, suite.judge());
    if (!judged)
        throw new Error('there is no command');
    const { unit, verdict } = judged;
    say((0,_messages_command_js__WEBPACK_IMPORTED_MODULE_0__/* .commandLine */ .ay)(verdict, Date.now()));
    let exit = { code: 0 };
    if (verdict.reason !== 'unchanged') {
        const streams = { stdio, grouped: false };
        const interrupts = new _system_interrupts_js__WEBPACK_IMPORTED_MODULE_1__/* .Interrupts */ .$(false);
        const result = await (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .withFallback */ .hv)(suite, unit, say, (fallback) => (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .runTraced */ .Tf)(suite, unit, streams, interrupts, fallback));
        interrupts.release();
        if (result.advice)
            say(result.advice);
        const note = (0,_messages_command_js__WEBPACK_IMPORTED_MODULE_0__/* .traceLine */ .iU)(result.trace);
        if (note)
            say(note);
        ({ exit } = result);
    }
    await suite.save();
    return { verdict, exit };
}


/***/ }),

/***/ 93884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Suite),
  i: () => (/* binding */ suiteId)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/command-trace.js
var command_trace = __webpack_require__(55967);
// EXTERNAL MODULE: ./.compiled/decide/command-verdict.js
var command_verdict = __webpack_require__(12835);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/examples/names.js
var names = __webpack_require__(65864);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/shards.js
var shards = __webpack_require__(8529);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/decide/formats/command.js
var command = __webpack_require__(22696);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
;// CONCATENATED MODULE: ./.compiled/stores/command-traces.js





const partOf = ({ index, count }) => `${index}of${count}`;
const KEPT_AT_LEAST = 30 * 86_400_000;
class CommandTraceStore {
    damage;
    #store;
    #scopes;
    #patience;
    #job;
    #shard;
    #own = new Map();
    #layouts;
    constructor(store, scopes, patience, job, shard) {
        this.#store = store;
        this.#scopes = scopes;
        this.#patience = patience;
        this.#job = job;
        this.#shard = shard;
        this.#layouts = [shard.count];
    }
    async #read(scope, part, signal) {
        const { values, damage } = (0,envelope/* decodeAll */.qL)(await this.#store.load({ job: this.#job, scope, part }, signal), command/* decodeCommandTraces */.a);
        this.damage ??= damage;
        return values;
    }
    async #loadScope(scope, names, signal) {
        const [newest] = await this.#read(scope, undefined, signal);
        const layouts = [...new Set([this.#shard.count, ...(newest?.layouts ?? [])])];
        const indexes = (count) => names?.map((name) => (0,shards/* shardOf */.I)(name, count)) ?? Array.from({ length: count }, (_, at) => at + 1);
        const parts = new Set(layouts.flatMap((count) => indexes(count).map((index) => partOf({ index, count }))));
        if (!newest && this.damage === undefined)
            parts.clear();
        const entries = await Promise.all([...parts].map((part) => this.#read(scope, part, signal)));
        return { layouts, traces: (0,command_trace/* mergeTraces */.XT)(entries.flat().map(({ traces }) => traces)) };
    }
    async load(names) {
        const signal = (0,time/* deadline */.nl)(this.#patience);
        const scopes = await Promise.all(this.#scopes.map((scope) => this.#loadScope(scope, names, signal)));
        this.#own = scopes[0]?.traces ?? this.#own;
        this.#layouts = scopes[0]?.layouts.slice(0, 2) ?? this.#layouts;
        return (0,command_trace/* mergeTraces */.XT)(scopes.map(({ traces }) => traces));
    }
    async save(added, maxAge, ownNames) {
        const oldest = Date.now() - Math.max(maxAge, KEPT_AT_LEAST);
        const merge = (present) => {
            const merged = (0,command_trace/* mergeTraces */.XT)([
                added,
                this.#own,
                ...(0,envelope/* decodeAll */.qL)(present, command/* decodeCommandTraces */.a).values.map(({ traces }) => traces),
            ]);
            const kept = ownNames(merged)
                .map((name) => [name, merged.get(name) ?? []])
                .filter(([, [latest]]) => (latest?.time ?? 0) >= oldest);
            return (0,command/* encodeCommandTraces */.S)({ layouts: this.#layouts, traces: new Map(kept) });
        };
        await this.#store.update({ job: this.#job, scope: this.#scopes[0] ?? '', part: partOf(this.#shard) }, merge, (0,time/* deadline */.nl)(this.#patience));
    }
}

// EXTERNAL MODULE: ./.compiled/command/examples/adapter.js
var adapter = __webpack_require__(52908);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
;// CONCATENATED MODULE: ./.compiled/command/examples/outlines.js








const OUTLINER_TIME = 120_000;
const KEPT_TIME = 30 * 86_400_000;
const DIGITS = 16;
class Outlines {
    folder;
    interpreter = '';
    expected = [];
    #adapter;
    #root;
    #parts = new Map();
    #asked = new Set();
    constructor(adapter, root, memory) {
        this.#adapter = adapter;
        this.#root = root;
        this.folder = (0,external_node_path_.join)(memory, `outlines-${adapter.digest.slice(0, DIGITS)}`);
    }
    #read(content) {
        if (this.#parts.has(content))
            return this.#parts.get(content);
        const given = (0,data/* dig */.rO)((0,files/* readJson */.Vh)((0,external_node_path_.join)(this.folder, `${content}.json`)), 'parts');
        if (given === undefined)
            return undefined;
        const parts = (0,data/* isMapping */.pi)(given)
            ? new Map(Object.entries(given).map(([name, digest]) => [name, String(digest).slice(0, 64)]))
            : null;
        parts?.set(names/* ALL_PARTS */.zN, (0,digest/* digestOf */.ol)(given).slice(0, DIGITS));
        this.#parts.set(content, parts);
        return parts;
    }
    make(sources) {
        const { known, folder } = this.#adapter;
        const lacking = [...sources].filter(([, content]) => !this.#asked.has(content) && this.#read(content) === undefined);
        if (lacking.length === 0 || !known.interpreter.test((0,external_node_path_.basename)(this.interpreter)))
            return;
        for (const [, content] of lacking)
            this.#asked.add(content);
        try {
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true, mode: 0o700 });
        }
        catch {
            return;
        }
        const args = [...known.outliner.slice(0, -1), (0,external_node_path_.join)(folder, known.outliner.at(-1) ?? ''), this.folder];
        (0,external_node_child_process_.spawnSync)(this.interpreter, args, {
            input: JSON.stringify(lacking.map(([file]) => (0,external_node_path_.join)(this.#root, (0,decide_text/* pathText */.LF)(file)))),
            cwd: folder,
            env: { ...process.env, [known.loader[0]]: undefined },
            stdio: ['pipe', 'ignore', 'ignore'],
            timeout: OUTLINER_TIME,
        });
    }
    partsOf(file, content) {
        const parts = this.#read(content);
        if (!parts)
            return undefined;
        const facts = new Map();
        return (part) => {
            const fact = facts.get(part) ?? (0,names/* partFact */.Cx)(file, part, parts.get(part) ?? 'absent', content);
            facts.set(part, fact);
            return fact;
        };
    }
    holds(fact, valueOf) {
        const { file, part } = (0,names/* partIn */.Vl)(fact);
        const content = (0,names/* fileIn */.Ed)(valueOf(file))?.content;
        if (content === undefined)
            return valueOf(file) === 'absent' && fact.value.startsWith('absent ');
        if (fact.value.endsWith(` ${content}`))
            return true;
        if (!this.#asked.has(content) && this.#read(content) === undefined) {
            const changed = [fact, ...this.expected].flatMap((one) => {
                const now = (0,names/* fileIn */.Ed)(valueOf((0,names/* partIn */.Vl)(one).file))?.content;
                return now === undefined || one.value.endsWith(` ${now}`) ? [] : [[(0,names/* partIn */.Vl)(one).file, now]];
            });
            this.make(changed);
            this.#asked.add(content);
        }
        const parts = this.#read(content);
        return parts ? fact.value.startsWith(`${parts.get(part) ?? 'absent'} `) : false;
    }
    dropOld() {
        for (const name of (0,files/* namesIn */.wX)(this.folder)) {
            const file = (0,external_node_path_.join)(this.folder, name);
            if (!this.#parts.has(name.replace('.json', '')) &&
                ((0,files/* statOf */._N)(file)?.mtimeMs ?? 0) < Date.now() - KEPT_TIME)
                (0,external_node_fs_.rmSync)(file, { force: true });
        }
    }
}

// EXTERNAL MODULE: ./.compiled/command/facts/context.js
var context = __webpack_require__(17096);
// EXTERNAL MODULE: ./.compiled/command/facts/from-settings.js
var from_settings = __webpack_require__(63789);
// EXTERNAL MODULE: ./.compiled/command/facts/known-tools.js + 2 modules
var known_tools = __webpack_require__(39476);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var command_invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/work-tree/digests.js
var digests = __webpack_require__(89261);
// EXTERNAL MODULE: ./.compiled/command/work-tree/generated.js
var generated = __webpack_require__(30061);
// EXTERNAL MODULE: ./.compiled/command/work-tree/portable-paths.js
var portable_paths = __webpack_require__(88564);
// EXTERNAL MODULE: ./.compiled/command/work-tree/snapshot.js
var snapshot = __webpack_require__(1950);
;// CONCATENATED MODULE: ./.compiled/command/suite.js






















function suiteId({ command, globs, runner, directory }, { key }, identity) {
    return (0,digest/* digestOf */.ol)([
        command,
        runner ?? globs !== undefined,
        directory,
        key,
        process.platform,
        process.arch,
        identity,
    ]);
}
class Suite {
    host;
    invocation;
    settings;
    workTree;
    total;
    units;
    adapter;
    #store;
    #traces = new Map();
    #added = new Map();
    #urls = {};
    #unsaved = false;
    #storeWorks = true;
    constructor(host, invocation, settings) {
        const { root, memory } = host;
        const id = suiteId(invocation, settings, host.identity);
        const all = (0,command_invocation/* unitsOf */.$J)(invocation, root);
        this.host = host;
        this.invocation = invocation;
        this.settings = settings;
        this.total = all.length;
        this.adapter = invocation.runner ? new adapter/* InstalledAdapter */.s(invocation.runner, host.programs) : undefined;
        this.units = this.adapter ? all : all.filter(({ name }) => this.#isInShard(name));
        this.#store = new CommandTraceStore(host.store, host.scopes, host.patience, id, settings.shard);
        const chosen = (0,selection/* selectionOf */.Wm)(settings);
        const isOutput = (0,selection/* matcher */.jN)(settings.outputs);
        const paths = new portable_paths/* PortablePaths */.m(root, host.environment);
        this.workTree = {
            root,
            directory: (0,external_node_path_.join)(root, invocation.directory),
            selection: (0,selection/* selectionOf */.Wm)({
                include: settings.include,
                ignore: [...settings.ignore, ...known_tools/* CACHE_FOLDERS */.zY],
            }),
            waives: (path) => chosen.ignores(path),
            isOutput: (path) => isOutput((0,decide_text/* pathText */.LF)(path)),
            paths,
            context: (0,context/* contextOf */.Vm)(host, paths),
            digests: new digests/* Digests */.o((0,external_node_path_.join)(memory, 'digests.json')),
            generated: new generated/* Generated */.G((0,external_node_path_.join)(memory, `generated-${id.slice(0, 32)}.json`)),
            outlines: this.adapter && new Outlines(this.adapter, root, memory),
        };
    }
    #isInShard(name) {
        const { index, count } = this.settings.shard;
        return (0,shards/* shardOf */.I)(name, count) === index;
    }
    #keyOf(name) {
        const { index, count } = this.settings.shard;
        return name === '' && count > 1 ? `${index}/${count}` : name;
    }
    #ownNames(all) {
        if (!this.adapter)
            return [...all.keys()].filter((name) => this.#isInShard(name));
        const whole = this.#keyOf('');
        return [whole, ...new Set(all.get(whole)?.flatMap(({ runner }) => runner?.examples ?? []))];
    }
    #prepareOutlines(outlines) {
        const runs = [...this.#traces.values()].flatMap((traces) => traces.filter(({ runner }) => runner));
        const [latest] = runs.sort((a, b) => b.time - a.time);
        outlines.interpreter = this.workTree.paths.fileOf(latest?.runner?.interpreter ?? '').toString();
        outlines.expected =
            latest?.facts.filter((fact) => fact.kind === 'part' && (0,names/* partIn */.Vl)(fact).part === names/* ALL_PARTS */.zN) ?? [];
    }
    static async open(host, invocation, settings) {
        const suite = new Suite(host, invocation, settings);
        const urls = settings.urls.length > 0 ? suite.#checkUrls() : undefined;
        try {
            suite.#traces = await suite.#store.load(suite.adapter ? undefined : suite.units.map(({ name }) => name));
            if (suite.workTree.outlines)
                suite.#prepareOutlines(suite.workTree.outlines);
            if (suite.#store.damage)
                host.warn(`A stored trace cannot be used, as ${suite.#store.damage}. A pass will replace it.`);
        }
        catch (error) {
            suite.#storeWorks = false;
            host.warn(`The store could not be read, so everything runs: ${(0,decide_text/* messageOf */.bD)(error)}.`);
        }
        await urls;
        return suite;
    }
    async #checkUrls() {
        try {
            this.#urls = await (await Promise.all(/* import() */[__webpack_require__.e(4942), __webpack_require__.e(569)]).then(__webpack_require__.bind(__webpack_require__, 30569))).urlParts(this.settings.urls, (0,time/* deadline */.nl)(this.host.patience));
        }
        catch (error) {
            this.#urls = { 'an unreachable URL': (0,external_node_crypto_.randomUUID)() };
            this.host.warn(`${(0,decide_text/* messageOf */.bD)(error)}, so everything runs.`);
        }
    }
    async urlsStillHold() {
        if (this.settings.urls.length === 0)
            return true;
        const { urlParts } = await Promise.all(/* import() */[__webpack_require__.e(4942), __webpack_require__.e(569)]).then(__webpack_require__.bind(__webpack_require__, 30569));
        const now = await urlParts(this.settings.urls, (0,time/* deadline */.nl)(this.host.patience)).catch(() => undefined);
        return (0,digest/* digestOf */.ol)(now) === (0,digest/* digestOf */.ol)(this.#urls);
    }
    get clock() {
        return { now: Date.now(), maxAge: this.settings.maxAge };
    }
    tracesOf({ name }) {
        return this.#traces.get(this.#keyOf(name)) ?? [];
    }
    get tracedExamples() {
        const names = this.adapter ? [...this.#traces.keys()].filter((name) => name.startsWith('[')) : [];
        return names.map((name) => (0,command_invocation/* exampleUnit */.xN)(this.invocation, name));
    }
    look() {
        const tree = new snapshot/* Snapshot */.Fm(this.workTree);
        const declared = (0,from_settings/* declaredFacts */.y)(this.settings, {
            ...this.host.fingerprint,
            ...this.#urls,
            ...(this.adapter && { 'the adapter': this.adapter.digest }),
        }, this.workTree, tree);
        const now = { holds: tree.holds.bind(tree), changed: tree.changed.bind(tree) };
        return (unit) => ({ ...now, settings: declared(unit) });
    }
    judge(units = this.units, present = this.look()) {
        const { clock } = this;
        return units.map((unit) => ({
            unit,
            verdict: this.settings.force
                ? { reason: 'forced' }
                : (0,command_verdict/* commandVerdict */.f)(this.tracesOf(unit), present(unit), clock),
        }));
    }
    holding(unit, present) {
        return this.tracesOf(unit).filter((trace) => (0,command_trace/* commandTraceHolds */.pv)(trace, present));
    }
    get wasInterrupted() {
        return [...this.#added.values()].some(([latest]) => latest?.outcome === 'interrupted');
    }
    add({ name }, trace) {
        const key = this.#keyOf(name);
        this.#added.set(key, [trace, ...(this.#added.get(key) ?? [])]);
        this.#unsaved = true;
    }
    async save() {
        try {
            (0,external_node_fs_.mkdirSync)(this.host.memory, { recursive: true, mode: 0o700 });
            this.workTree.digests.save();
            this.workTree.generated.save();
            if (!this.#unsaved || !this.#storeWorks)
                return;
            this.#unsaved = false;
            await this.#store.save((0,command_trace/* mergeTraces */.XT)([this.#added]), this.settings.maxAge, (all) => this.#ownNames(all));
        }
        catch (error) {
            if (this.#storeWorks)
                this.host.warn(`No trace was saved: ${(0,decide_text/* messageOf */.bD)(error)}.`);
            this.#storeWorks = false;
        }
    }
}


/***/ }),

/***/ 28236:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ GIT_CONFIG),
/* harmony export */   LC: () => (/* binding */ ALL_OF_GIT),
/* harmony export */   NF: () => (/* binding */ gitUseOf),
/* harmony export */   Ux: () => (/* binding */ GIT_OBJECTS),
/* harmony export */   YP: () => (/* binding */ GIT_INDEX),
/* harmony export */   lw: () => (/* binding */ gitFoldersOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _known_git_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52512);
/* harmony import */ var _work_tree_git_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20980);
/* harmony import */ var _work_tree_portable_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88564);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79653);






const NESTED = '^(?:modules/.+/|worktrees/[^/]+/)?';
const GIT_INDEX = new RegExp(`${NESTED}(?:index(?:\\.lock)?|sharedindex\\.\\w+|next-index-\\d+\\.lock)$`);
const GIT_OBJECTS = new RegExp(`${NESTED}(?:objects|lfs|fsmonitor--daemon[^/]*)(?:/|$)`);
const GIT_CONFIG = /^config(?:\.worktree)?$/;
const USER_CONFIG = /\/(?:\.?gitconfig|git\/config)$/;
const PLUMBING = /^(?:$|HEAD$|commondir$|gitdir$|packed-refs$|shallow$|(?:refs|reftable|logs|modules)(?:\/|$))/;
const LOCATION = /^--(?:show-(?:toplevel|prefix|cdup)|is-[a-z-]+|(?:absolute-)?git-(?:common-)?dir)$/;
const ALL_OF_GIT = ['commit', 'status', 'index', 'config', 'submodules'];
function gitFoldersOf(root) {
    return (0,_work_tree_git_state_js__WEBPACK_IMPORTED_MODULE_3__/* .gitDirectoriesOf */ .F)(root).map((folder) => ({
        absolute: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(folder),
        path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, folder).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/')),
    }));
}
function gitFileFinder(root) {
    const folders = [...gitFoldersOf(root), { absolute: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(`${root}/.git`), path: '.git' }];
    const index = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, process.env.GIT_INDEX_FILE || '.git/index'));
    const start = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)(root);
    return (given) => {
        const absolute = given.startsWith('/') ? given : `${start}/${given}`;
        if (absolute === index)
            return { path: given, name: 'index' };
        const folder = folders.find((one) => (0,_work_tree_portable_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .J)(absolute, one.absolute));
        const rest = absolute.slice(folder?.absolute.length);
        return folder && { path: (folder.path + rest), name: rest.slice(1) };
    };
}
const OTHER_PROGRAM = { store: ['commit', 'status', 'index', 'submodules'], usesRefs: true };
function readerOf(args, worktree) {
    const reading = (0,_known_git_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .readingOf */ .MU)({ args, worktree });
    const { name, rest } = (0,_known_git_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .split */ .lD)({ args, worktree });
    const has = (option) => rest.some((one) => option.test(one));
    if (['content', 'index', 'file'].includes(reading))
        return { ...OTHER_PROGRAM, config: 'config' };
    if (reading === 'names')
        return { store: ['names'], config: 'settings', usesRefs: false };
    if (reading !== 'changes') {
        const locates = name === 'rev-parse' && rest.every((one) => LOCATION.test(one));
        return { store: [], config: locates ? 'settings' : 'config', usesRefs: !locates && name !== 'config' };
    }
    const showsBranch = name === 'status' && (has(/^-[sz]*b|^--(?:branch|long)/) || !has(/^-[sz]+$|^--(?:short|porcelain)/));
    return {
        store: ['names', 'status', 'submodules', ...(showsBranch ? ['branch', 'operation'] : [])],
        config: 'settings',
        usesRefs: name === 'describe' || (showsBranch && has(/^--porcelain=v?2/)),
    };
}
function isIncidental(name, { uses }, { store }) {
    if (name === 'info/exclude')
        return store.includes('status');
    return PLUMBING.test(name) || !(uses & _usage_js__WEBPACK_IMPORTED_MODULE_5__/* .USE */ .IF.read);
}
function gitUseOf(seen, commands, root) {
    const find = gitFileFinder(root);
    const readers = new Map([...commands].map(([number, args]) => [number, readerOf(args, root)]));
    const located = seen.map((access) => ({ access, file: find(access.path) }));
    const git = new Set();
    const inOurRepository = new Set();
    for (const { access, file } of located) {
        if (!file || access.found.mode === 0 || access.route & _usage_js__WEBPACK_IMPORTED_MODULE_5__/* .ROUTE */ .a$.passed)
            continue;
        const reader = readers.get(access.git) ?? OTHER_PROGRAM;
        const isIndex = GIT_INDEX.test(file.name);
        if (isIndex && reader === OTHER_PROGRAM)
            git.add('index');
        if (!(access.uses & _usage_js__WEBPACK_IMPORTED_MODULE_5__/* .USE */ .IF.read))
            continue;
        if (reader.config && GIT_CONFIG.test(file.name))
            git.add(reader.config);
        if (reader.config && file.name.startsWith('modules/'))
            git.add('submodules');
        if (!isIndex && !GIT_OBJECTS.test(file.name))
            continue;
        inOurRepository.add(access.git);
        for (const fact of reader.store)
            git.add(fact);
    }
    const accesses = located.flatMap(({ access, file }) => {
        const reader = readers.get(access.git);
        if (!file) {
            if (!reader || !inOurRepository.has(access.git) || access.uses & _usage_js__WEBPACK_IMPORTED_MODULE_5__/* .WRITES */ .lI)
                return [access];
            if (access.path.startsWith('/'))
                return USER_CONFIG.test(access.path) ? [] : [access];
            return reader.store.includes('names') && reader.store.includes('status') ? [] : [access];
        }
        const { name, path } = file;
        if (access.route & _usage_js__WEBPACK_IMPORTED_MODULE_5__/* .ROUTE */ .a$.passed || GIT_INDEX.test(name) || GIT_OBJECTS.test(name))
            return [];
        if (reader && (GIT_CONFIG.test(name) || name.endsWith('.lock')))
            return [];
        if (reader?.usesRefs === false && isIncidental(name, access, reader))
            return [];
        return [{ ...access, path, inGit: true }];
    });
    return { accesses, git: [...git] };
}


/***/ }),

/***/ 70994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ runUnderSeccomp)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
// EXTERNAL MODULE: ./.compiled/command/tracers/git-use.js
var git_use = __webpack_require__(28236);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.compiled/known/scans.js

const afterProbe = (probe) => ({ name, after }) => after.endsWith(`missed it/${probe}`) ||
    (after === `missed it/${probe}, found it` && /^(?:test_.*|.*_test)\.py$/.test(name));
function discoveryStart(command) {
    const match = /^\S+(?: -[BbEIOsu]+| -[WX] ?\S+)* -m unittest(?: -[vqbfc]+)*(?: discover(?: -[vqbfc]+| -p \S+)*(?: (?:-s )?([^-\s]\S*))?(?: -[vqbfc]+| -p \S+)*)?$/.exec(command.some((word) => /\s/.test(word)) ? '' : command.join(' '));
    return match ? (match[1] ?? '.') : undefined;
}
const runs = (program, command) => command.some((word, at) => program.test(external_node_path_.posix.basename(word)) && command.slice(1, at).every((one) => one.startsWith('-')));
const GO_SOURCE = /\.(?:go|mod|sum|work|c|cc|cpp|cxx|m|h|hh|hpp|hxx|f|for|f90|s|sx|swig|swigcxx|syso|pgo)$/i;
const inGoPackage = (verbs) => ({ name, command: [program = '', verb = ''] }) => external_node_path_.posix.basename(program) === 'go' && verbs.test(verb) && !GO_SOURCE.test(name);
const PROSE_OR_DATA = /\.(?:md|rst|txt|adoc|json|ya?ml|csv|xml|html|css|[jt]sx?|sql|svg|png|jpe?g|gif|po|lock)$|^(?:LICEN[CS]E|README|Makefile|Dockerfile|\.git\w+)$/;
const SCANS = [
    {
        tool: 'pytest',
        why: 'Of each entry in a folder it asks whether it is a virtual environment, and at once whether it is a folder.',
        sign: /\/_pytest\//,
        fits: afterProbe('conda-meta/history'),
    },
    {
        tool: 'pytest 8.0 to 8.2',
        why: 'The same, but these know a virtual environment by another name.',
        sign: /pytest-8\.[0-2]\.\d+\.(?:dist-info|pyc)/,
        fits: afterProbe('bin'),
    },
    {
        tool: 'unittest',
        why: 'Discovery asks of every entry in its start folder whether it is a file. So any other stat is a second one.',
        sign: /\/unittest\//,
        fits({ command, start, folder, isOnly }) {
            const searched = isOnly && start !== '' ? discoveryStart(command) : undefined;
            return searched !== undefined && external_node_path_.posix.resolve(start, searched) === folder;
        },
    },
    {
        tool: 'mypy',
        why: 'It asks of every entry whether it is a folder. It checks its cache against Python files, and those that it is given.',
        sign: /\/mypy\//,
        fits: ({ name, after, command, isOnly }) => isOnly &&
            runs(/^mypy$/, command) &&
            PROSE_OR_DATA.test(name) &&
            /(?:listed|found|missed) \.(?:\/[^,]*)?$/.test(after) &&
            !command.some((word) => word.endsWith(name)),
    },
    {
        tool: 'Jest',
        why: 'Before any test, further threads stat every file for its map of imports. That map chooses tests only when asked.',
        sign: /\/jest-haste-map\//,
        phase: {
            from: /\/haste-map-[\da-f]{32}-/,
            until: /\/(?:perf-cache|jest-transform-cache)-|\/jest-(?:circus|jasmine2)\//,
        },
        unless: {
            words: /(?<!--)\b(?:haste(?:Impl|Map)ModulePath|dependencyExtractor|onlyChanged|changedSince|changedFilesWithAncestor|lastCommit|findRelatedTests)\b/,
            files: /^(?!.*\/node_modules\/(?:@jest\/[^/]+|jest-(?:changed-files|cli|config|haste-map|runtime|validate))\/build\/).*\.(?:[cm]?[jt]s|json|ya?ml)$/,
        },
        fits: ({ name, command, start }) => start === '' &&
            name !== 'package.json' &&
            runs(/^jest(?:\.js)?$/, command) &&
            !command.some((word) => /^--[a-z-]*(?:related|changed|commit|haste)|^--watch(?:-?all)?(?:=true)?$|^-[a-z]*o|[{]/i.test(word)),
    },
    {
        tool: 'go build',
        why: "It stats all of a package's folder, for an index of its sources. Whatever else a build uses, it reads.",
        sign: /\/bin\/go$/,
        fits: inGoPackage(/^(?:build|install|list|run|vet)$/),
    },
    {
        tool: 'go test',
        why: 'The same, but once it has a work folder it also stats what a cached test used.',
        sign: /\/bin\/go$/,
        phase: { until: /\/go-build\d+$/ },
        fits: inGoPackage(/^test$/),
    },
    {
        tool: 'Bundler',
        why: "Once it has loaded RubyGems' checks, it asks of each of a gemspec's files whether it is one. No task or test has started.",
        sign: /\/rubygems\/specification_policy\.rb$/,
        sweepsAfter: /\/rubygems\/specification_policy\.rb$/,
        fits: () => true,
    },
    {
        tool: 'Cargo',
        why: 'It looks for a README to name as it reads the manifest. It checks what a build used only later.',
        sign: /\/cargo$/,
        fits: ({ name, after, command: [program = ''] }) => /(?:^|\/)cargo$/.test(program) &&
            /^README(?:\.md|\.txt)?$/.test(name) &&
            /opened \.\/Cargo\.toml(?:, found \.\/build\.rs)?$|missed \.\/(?:build\.rs|README\.md|README\.txt)$/.test(after),
    },
];

// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/command/work-tree/portable-paths.js
var portable_paths = __webpack_require__(88564);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var usage = __webpack_require__(79653);
;// CONCATENATED MODULE: ./.compiled/command/tracers/stats.js







function stepFrom(file, folder, step) {
    const verb = step.slice(0, step.indexOf(' '));
    const path = step.slice(verb.length + 1);
    if ((0,portable_paths/* isUnder */.J)(path, file))
        return `${verb} it${path.slice(file.length)}`;
    return (0,portable_paths/* isUnder */.J)(path, folder) ? `${verb} .${path.slice(folder.length)}` : `${verb} elsewhere`;
}
const keyOf = (path, command) => [path, ...command].join('\0');
function firstStatsIn(accesses, { from, until }) {
    const within = new Set();
    const ended = new Set();
    const open = new Map();
    let hasBegun = !from;
    for (const { text, uses, data } of accesses) {
        hasBegun ||= from?.test(`/${text}`) === true;
        if (hasBegun && until.test(`/${text}`)) {
            for (const [line, keys] of open) {
                ended.add(line);
                for (const key of keys)
                    within.add(key);
            }
            open.clear();
            if (from)
                break;
        }
        else if (hasBegun && uses === usage/* USE */.IF.stat) {
            const [turn, , , , ...command] = data?.toString('latin1').split('\0').slice(0, -1) ?? [];
            const line = command.join('\0');
            if (ended.has(line))
                continue;
            const keys = open.get(line) ?? [];
            if (turn === 'first')
                keys.push(keyOf(text, command));
            open.set(line, keys);
        }
    }
    return within;
}
function sweepsIn(accesses, root, after) {
    const within = new Set();
    const latest = new Map();
    for (const { text, data } of accesses.filter(({ uses }) => uses === usage/* USE */.IF.stat)) {
        const occasion = data?.toString('latin1').split('\0').slice(0, -1) ?? [];
        const [, , last = '', , ...command] = occasion;
        const [line, file, stepped] = [command.join('\0'), `${root}/${text}`, last.slice(last.indexOf(' ') + 1)];
        const isFolder = stepped !== file && (0,portable_paths/* isUnder */.J)(file, stepped) && stepped.startsWith(`${root}/`);
        const goesOn = latest.has(line) && last.startsWith('found ') && (stepped === latest.get(line) || isFolder);
        if (goesOn || after.test(stepped)) {
            latest.set(line, file);
            within.add(keyOf(text, occasion));
        }
        else
            latest.delete(line);
    }
    return within;
}
function mayHaveSetting(accesses, root, { unless, phase }) {
    if (!unless)
        return false;
    const end = accesses.findIndex(({ text }) => phase?.from?.test(`/${text}`));
    const read = accesses
        .slice(0, end < 0 ? undefined : end)
        .filter(({ text, uses, found }) => uses & usage/* USE */.IF.read && found?.mode && unless.files.test(`/${text}`));
    try {
        return [...new Set(read.map(({ text }) => text))].some((path) => unless.words.test((0,external_node_fs_.readFileSync)((0,files/* onDisk */.FC)(path.startsWith('/') ? '' : root, path), 'latin1')));
    }
    catch {
        return true;
    }
}
function statReader(accesses, root) {
    const paths = [...new Set(accesses.map(({ text }) => `/${text}`))];
    const scans = SCANS.filter((scan) => paths.some((path) => scan.sign.test(path)) && !mayHaveSetting(accesses, root, scan)).map((scan) => ({
        scan,
        inPhase: scan.phase && firstStatsIn(accesses, scan.phase),
        swept: scan.sweepsAfter && sweepsIn(accesses, (0,decide_text/* toBytePath */.xe)(root), scan.sweepsAfter),
    }));
    const counts = new Map();
    for (const { text, uses } of accesses)
        if (uses & (usage/* USE */.IF.stat | usage/* USE */.IF.look))
            counts.set(text, (counts.get(text) ?? 0) + 1);
    return (path, occasion) => {
        if (scans.length === 0)
            return usage/* USE */.IF.look;
        const [turn, before = '', last = '', start = '', ...command] = occasion;
        const file = `${(0,decide_text/* toBytePath */.xe)(root)}/${path}`;
        const folder = external_node_path_.posix.dirname(file);
        const stat = {
            name: external_node_path_.posix.basename(file),
            folder,
            after: [before, last].map((step) => stepFrom(file, folder, step)).join(', '),
            command,
            start,
            isOnly: counts.get(path) === 1,
        };
        const isScan = scans.some(({ scan, inPhase, swept }) => (!swept || swept.has(keyOf(path, occasion))) &&
            (!inPhase || (turn === 'first' && inPhase.has(keyOf(path, command)))) &&
            scan.fits(stat));
        return isScan ? usage/* USE */.IF.glance : usage/* USE */.IF.look;
    };
}

;// CONCATENATED MODULE: ./.compiled/command/tracers/seccomp-reports.js



const TYPES = [
    'started',
    'refused',
    'access',
    'program',
    'git',
    'daemon',
    'doubt',
    'unsuited',
    'hindered',
    'disturbed',
    'exited',
    'words',
    'mark',
];
const HEADER_BYTES = 72;
function* readReports(bytes) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const wide = (at) => view.getUint32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
    const time = (at) => (view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true)) * 1000 +
        view.getUint32(at + 8, true) / 1e6;
    for (let at = 0; at + HEADER_BYTES <= bytes.length;) {
        const type = TYPES[bytes.readUInt8(at) - 1];
        const hasData = bytes.readUInt8(at + 2) !== 0;
        const textEnd = at + HEADER_BYTES + bytes.readUInt32LE(at + 12);
        const end = textEnd + (hasData ? wide(at + 16) : 0);
        if (!type || end > bytes.length)
            return;
        yield {
            type,
            uses: bytes.readUInt8(at + 1),
            route: bytes.readUInt8(at + 3),
            number: bytes.readUInt32LE(at + 4),
            found: {
                mode: bytes.readUInt32LE(at + 8),
                ino: wide(at + 24),
                size: wide(at + 32),
                ctimeMs: time(at + 40),
                mtimeMs: time(at + 56),
            },
            text: bytes.toString('latin1', at + HEADER_BYTES, textEnd),
            data: hasData ? bytes.subarray(textEnd, end) : undefined,
        };
        at = end;
    }
}
const stringsIn = (data, encoding) => data?.toString(encoding).split('\0').slice(0, -1) ?? [];
const utf8 = (text) => Buffer.from(text, 'latin1').toString();
function accessOf({ text: path, uses, route, found, data }, useOfStat) {
    if (uses === usage/* USE */.IF.stat) {
        const occasion = stringsIn(data, 'latin1');
        const [, , , , ...command] = occasion;
        return { path, uses: useOfStat(path, occasion), route, found, command };
    }
    if (!(uses & usage/* USE */.IF.list))
        return { path, uses, route, found, content: data };
    const children = stringsIn(data, 'latin1').map((entry) => ({
        type: entry.slice(0, 1),
        name: entry.slice(1),
    }));
    return { path, uses, route, found, children: data && children };
}
function momentOf(data) {
    const [lane = -1, mark = 0, born = 0] = [0, 4, 8].map((at) => data?.readInt32LE(at));
    return lane < 0 ? undefined : { lane, mark, born: born < 0 ? undefined : born };
}
function accessesIn(reports, useOfStat) {
    let moment;
    return reports.flatMap((report) => {
        if (report.type === 'mark')
            moment = momentOf(report.data);
        if (report.type !== 'access')
            return [];
        return {
            ...accessOf(report, useOfStat),
            git: report.number,
            moment: report.text.startsWith('/') ? undefined : moment,
        };
    });
}
function usageInReports(reports, root) {
    const ofType = (type) => reports.filter((report) => report.type === type);
    const [doubt] = ['hindered', 'unsuited', 'disturbed', 'doubt'].flatMap(ofType);
    const hindered = ofType('hindered').length + ofType('disturbed').length > 0;
    if (doubt)
        return {
            complete: false,
            why: doubt.text,
            unsuited: ['hindered', 'unsuited'].includes(doubt.type),
            hindered,
        };
    if (reports.at(-1)?.type !== 'exited')
        return { complete: false, why: 'the tracer was killed' };
    const useOfStat = statReader(ofType('access'), root);
    const { accesses, git } = (0,git_use/* gitUseOf */.NF)(accessesIn(reports, useOfStat), new Map(ofType('git').map(({ number, data }) => [number, stringsIn(data, 'utf8').slice(1)])), root);
    return {
        complete: true,
        accesses: accesses.filter(({ path }) => !path.startsWith('/')),
        outside: accesses.filter(({ path }) => path.startsWith('/')),
        words: ofType('words').map(({ data }) => data?.toString('latin1') ?? ''),
        outlined: false,
        programs: ofType('program').map(({ text, found }) => ({ path: utf8(text), found })),
        git,
        daemons: ofType('daemon').map(({ text }) => utf8(text)),
    };
}

;// CONCATENATED MODULE: ./.compiled/command/tracers/seccomp.js






function exitOf(status) {
    if (status === undefined)
        return { code: 1 };
    const number = status & 0x7f;
    const signal = Object.entries(external_node_os_.constants.signals).find(([, value]) => value === number)?.[0];
    return number === 0 ? { code: (status >> 8) & 0xff } : { code: 128 + number, signal };
}
function runUnderSeccomp(helper, { root, directory, command, environment, stdio, grouped }, mode = 'seccomp') {
    const child = (0,external_node_child_process_.spawn)(helper, [mode, String(stdio.length), root, ...command], {
        cwd: directory,
        env: environment,
        stdio: [...stdio, 'pipe'],
        detached: grouped,
    });
    child.unref();
    const reports = child.stdio[stdio.length];
    const chunks = [];
    let commandId;
    let waiting;
    function signalCommand(signal) {
        if (grouped && child.pid !== undefined && (signal === 'SIGSTOP' || signal === 'SIGCONT'))
            (0,processes/* kill */.z7)(-child.pid, signal);
        else if (commandId !== undefined && child.pid !== undefined)
            (0,processes/* kill */.z7)(grouped ? -child.pid : commandId, signal);
        else if (signal !== 'SIGTSTP' && signal !== 'SIGCONT')
            waiting = signal;
    }
    reports.on('data', (chunk) => {
        chunks.push(chunk);
        if (commandId !== undefined)
            return;
        const [first] = readReports(Buffer.concat(chunks));
        if (first?.type === 'started')
            commandId = first.number;
        if (waiting)
            signalCommand(waiting);
    });
    const ended = new Promise((resolve, reject) => {
        child.on('error', (error) => {
            reject(new usage/* TracerRefused */.WM((0,decide_text/* messageOf */.bD)(error)));
        });
        reports
            .on('error', () => undefined)
            .on('close', () => {
            const all = [...readReports(Buffer.concat(chunks))];
            const exit = exitOf(all.find(({ type }) => type === 'exited')?.number);
            const heeded = mode === 'lookups' && exit.code === 0 ? all.filter(({ type }) => type !== 'disturbed') : all;
            if (all[0]?.type !== 'started')
                reject(new usage/* TracerRefused */.WM(all[0]?.text ?? 'the helper did not start'));
            else
                resolve({ exit, seen: usageInReports(heeded, root) });
        });
    });
    return {
        kill: signalCommand,
        groupGot: (signal) => (0,processes/* isPending */.mm)(child.pid ?? 0, external_node_os_.constants.signals[signal]),
        ended,
    };
}


/***/ }),

/***/ 89261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ Digests),
/* harmony export */   y: () => (/* binding */ signatureOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57260);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);





const MOST_REMEMBERED = 300_000;
function signatureOf({ ino, size, ctimeMs, mtimeMs }) {
    return `${ino}:${size}:${ctimeMs}:${mtimeMs}`;
}
function isSettled({ ctimeMs, mtimeMs }, now) {
    return now - Math.max(ctimeMs, mtimeMs) > (ctimeMs % 1000 === 0 || mtimeMs % 1000 === 0 ? 2100 : 50);
}
const piece = Buffer.allocUnsafe(1024 * 1024);
function digestOfFile(file, signature) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NONBLOCK);
    try {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        for (let size; (size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, piece)) > 0;)
            hash.update(piece.subarray(0, size));
        return signatureOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(descriptor)) === signature
            ? hash.digest('hex').slice(0, _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .DIGEST_LENGTH */ .On)
            : undefined;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
class Digests {
    #file;
    #remembered;
    #used = new Map();
    #learnt = false;
    constructor(file) {
        this.#file = file;
        this.#remembered = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(file);
    }
    recall(file, times) {
        const name = file.toString('latin1');
        const known = this.#used.get(name) ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(this.#remembered, name);
        if (known.slice(_decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .DIGEST_LENGTH */ .On) !== signatureOf(times))
            return undefined;
        this.#used.set(name, known);
        return known.slice(0, _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .DIGEST_LENGTH */ .On);
    }
    of(file, times) {
        const known = this.recall(file, times);
        if (known !== undefined)
            return known;
        const settled = isSettled(times, Date.now());
        try {
            const digest = digestOfFile(file, signatureOf(times));
            if (digest !== undefined && settled) {
                this.#used.set(file.toString('latin1'), digest + signatureOf(times));
                this.#learnt = true;
            }
            return digest;
        }
        catch {
            return undefined;
        }
    }
    save() {
        if (!this.#learnt)
            return;
        const old = Object.entries(this.#remembered ?? {});
        const kept = old.length > MOST_REMEMBERED ? [] : old;
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeWhole */ .f8)(this.#file, JSON.stringify(Object.fromEntries([...kept, ...this.#used])));
        this.#learnt = false;
    }
}


/***/ }),

/***/ 43078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Mh: () => (/* binding */ isUncheckedBytecode),
/* harmony export */   W4: () => (/* binding */ outlineOf),
/* harmony export */   hS: () => (/* binding */ isReadable),
/* harmony export */   ov: () => (/* binding */ hasContent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

function kindOf(mode) {
    if (!mode)
        return 'absent';
    const type = mode & 0o170000;
    if (type === 0o100000)
        return mode & 0o100 ? 'executable' : 'file';
    return type === 0o040000 ? 'directory' : type === 0o120000 ? 'link' : 'special';
}
function hasContent(mode) {
    return ['link', 'file', 'executable'].includes(kindOf(mode));
}
function outlineOf(file, status) {
    const kind = kindOf(status?.mode);
    if (kind === 'link')
        return `link ${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'latin1')}`;
    return kind !== 'directory' && status?.size === 0 ? `empty ${kind}` : kind;
}
function isReadable(file) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
        return true;
    }
    catch {
        return false;
    }
}
function isUncheckedBytecode(file) {
    const header = Buffer.alloc(8);
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, header);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
    return header.readUInt32LE(4) === 1;
}


/***/ }),

/***/ 30061:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ markOf),
/* harmony export */   G: () => (/* binding */ Generated)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2340);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89261);



const markOf = (state) => (state.mode & 0o170000) === 0o040000 ? 'directory' : (0,_digests_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureOf */ .y)(state);
class Generated {
    #file;
    #before;
    #since = Date.now();
    #noted = new Map();
    constructor(file) {
        this.#file = file;
        this.#before = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(file);
    }
    #entry(path) {
        return ((this.#noted.has(path) ? this.#noted.get(path) : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(this.#before, path)) ?? '').split(' ');
    }
    has(path) {
        return this.#entry(path)[0] !== '';
    }
    isAsLeft(path, state) {
        return state !== undefined && this.#entry(path)[0] === markOf(state);
    }
    wasJustLeft(path, status) {
        return this.#noted.has(path) && (status ? this.isAsLeft(path, status) : !this.has(path));
    }
    originOf(path) {
        return this.#entry(path)[1] ?? '';
    }
    isForeign(path, found) {
        const wasOurs = this.isAsLeft(path, found) || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(this.#before, path).startsWith(`${markOf(found)} `);
        return found.mode !== 0 && found.ctimeMs < this.#since && !wasOurs;
    }
    note(path, status, found) {
        const origin = found && this.isForeign(path, found) ? markOf(found) : this.originOf(path);
        this.#noted.set(path, status && `${markOf(status)} ${origin}`);
    }
    save() {
        if (this.#noted.size === 0)
            return;
        const current = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readJson */ .Vh)(this.#file);
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .writeWhole */ .f8)(this.#file, JSON.stringify({ ...((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(current) ? current : {}), ...Object.fromEntries(this.#noted) }));
    }
}


/***/ }),

/***/ 20980:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ gitDirectoriesOf),
/* harmony export */   t: () => (/* binding */ gitSummary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5039);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61248);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69736);







const CREDENTIALS = /^(?:http\..*extraheader|credential\.|include(?:if)?\.|safe\.directory)/;
const SETTINGS = /^(?:core|status|diff|color|column|filter|submodule|index|advice|pager|add)\./;
const OPERATIONS = [
    'MERGE_HEAD',
    'CHERRY_PICK_HEAD',
    'REVERT_HEAD',
    'BISECT_LOG',
    'rebase-merge',
    'rebase-apply',
];
function pathIn(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8')
            .replace(/^gitdir: /, '')
            .trimEnd();
    }
    catch {
        return undefined;
    }
}
function gitDirectoriesOf(root) {
    const own = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, process.env.GIT_DIR || (pathIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) ?? '.git')));
    return [...new Set([own, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(own, pathIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(own, 'commondir')) ?? '.'))])];
}
function configOf(root, counts) {
    return (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(root, ['config', '--list', '-z'])?.split('\0').filter(counts).join('\0');
}
function branchOf(root) {
    const lines = (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(root, ['status', '--porcelain=v2', '--branch', '--show-stash', '-uno'])?.match(/^# .*/gm);
    const isDetached = lines?.includes('# branch.head (detached)');
    return lines?.filter((line) => isDetached || !/^# branch\.oid \w/.test(line)).join('\n');
}
function submodulesOf(root, prefix, valueOf) {
    const environment = prefix ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutGitVariables */ .i)(process.env) : process.env;
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(prefix));
    const entries = (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(folder, ['ls-files', '--stage', '-z'], environment)?.split('\0');
    const states = entries
        ?.filter((entry) => entry.startsWith('160000 '))
        .flatMap((entry) => {
        const path = `${prefix}${entry.slice(entry.indexOf('\t') + 1)}/`;
        const inner = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path));
        if (!(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(inner))
            return entry;
        const own = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutGitVariables */ .i)(process.env);
        const status = (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .statusOf */ .c2)(inner, own);
        return [
            entry,
            (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(inner, ['show-ref', '--head', '--tags'], own) ?? '',
            (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(inner, ['ls-files', '--stage', '-z'], own),
            status?.text,
            ...(status?.paths.map((changed) => valueOf((path + changed))) ?? []),
            submodulesOf(root, path, valueOf),
        ];
    });
    return states?.includes(undefined) ? undefined : states?.join('\0');
}
function gitSummary(root, name, valueOf) {
    switch (name) {
        case 'index':
            return (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_6__/* .askGit */ .gG)(root, ['ls-files', '--stage', '-v', '-z']);
        case 'config':
            return configOf(root, (entry) => !CREDENTIALS.test(entry));
        case 'settings': {
            const settings = configOf(root, (entry) => SETTINGS.test(entry));
            return settings?.includes('status.branch') ? `${settings}\0${branchOf(root) ?? ''}` : settings;
        }
        case 'branch':
            return branchOf(root);
        case 'operation': {
            const [own = root] = gitDirectoriesOf(root);
            return OPERATIONS.filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(own, file))).join();
        }
        case 'submodules':
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.gitmodules')) ? submodulesOf(root, '', valueOf) : '';
    }
}


/***/ }),

/***/ 88564:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isUnder),
/* harmony export */   m: () => (/* binding */ PortablePaths)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);


const ANCHORS = ['RUNNER_TEMP', 'RUNNER_TOOL_CACHE', 'HOME'];
const isUnder = (path, folder) => path === folder || path.startsWith(`${folder}/`);
class PortablePaths {
    #root;
    #anchors;
    constructor(root, environment) {
        this.#root = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(root);
        this.#anchors = ANCHORS.flatMap((variable) => {
            const folder = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPathOf */ .dN)(environment[variable] || '/'));
            return folder === '/' ? [] : { name: variable === 'HOME' ? '~' : `$${variable}`, folder };
        });
    }
    isLandmark(path) {
        return isUnder(this.#root, path) || this.#anchors.some(({ folder }) => isUnder(folder, path));
    }
    nameOf(path) {
        const anchor = [{ name: '.', folder: this.#root }, ...this.#anchors].find(({ folder }) => isUnder(path, folder));
        return anchor ? anchor.name + path.slice(anchor.folder.length) : path;
    }
    fileOf(name) {
        const anchor = this.#anchors.find((one) => isUnder(name, one.name));
        const fromRoot = name.startsWith('.') ? `${this.#root}/${name}` : name;
        const path = anchor ? anchor.folder + name.slice(anchor.name.length) : fromRoot;
        return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isAscii */ .ER)(path) ? path : Buffer.from(path, 'latin1');
    }
    inText(text) {
        return [{ name: '$ROOT', folder: this.#root }, ...this.#anchors].reduce((rest, { name, folder }) => rest.split(folder).join(name), (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(text));
    }
}


/***/ }),

/***/ 1950:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ listingValue),
/* harmony export */   Fm: () => (/* binding */ Snapshot),
/* harmony export */   qO: () => (/* binding */ entriesValue)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55967);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57260);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74637);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69736);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43078);
/* harmony import */ var _git_state_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20980);











const unknowable = () => `unknown ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`;
function entriesValue(children, except, hidden = ['.git', '__pycache__']) {
    const left = new Set([...hidden, ...except]);
    const shown = children.filter(({ name }) => !left.has(name)).map(({ name, type }) => `${name}\0${type}\0`);
    return [(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)(shown.sort().join('')), ...except.toSorted()].join('/');
}
function listingValue({ selection, waives }, directory, children, except) {
    const isCache = directory !== '' && selection.ignores(directory);
    const hides = (path) => (isCache ? waives(path) : selection.ignores(path));
    return entriesValue(children.filter(({ name }) => !hides((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childPath */ .cm)(directory, name))), except, ['.git']);
}
class Snapshot {
    #workTree;
    #checked = new Map();
    #changed = new Map();
    #values = new Map();
    constructor(workTree) {
        this.#workTree = workTree;
    }
    #once(key, work) {
        let value = this.#values.get(key);
        if (value !== undefined)
            return value;
        try {
            value = work();
        }
        catch {
        }
        value ??= unknowable();
        this.#values.set(key, value);
        return value;
    }
    #state(file, status) {
        const kind = (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I)(status?.mode);
        if (!status || !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .hasContent */ .ov)(status.mode))
            return kind;
        const digest = kind === 'link' ? (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(file, 'buffer')) : this.#workTree.digests.of(file, status);
        return digest && `${kind} ${digest}`;
    }
    path(path) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(this.#workTree.root, path);
        return this.#once(`path ${path}`, () => this.#state(file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file)));
    }
    presence(path) {
        return this.#once(`presence ${path}`, () => (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .kindOf */ .I)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(this.#workTree.root, path))?.mode));
    }
    outside(name) {
        return this.#once(`outside ${name}`, () => {
            const file = this.#workTree.paths.fileOf(name);
            const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file);
            return this.#state(file, status) ?? ((0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isReadable */ .hS)(file) ? undefined : 'unreadable');
        });
    }
    bytecode(name) {
        return this.#once(`bytecode ${name}`, () => {
            const file = this.#workTree.paths.fileOf(name);
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file)?.isFile() && (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isReadable */ .hS)(file) && (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUncheckedBytecode */ .Mh)(file)
                ? this.outside(name)
                : 'checked';
        });
    }
    program(name) {
        return this.#once(`program ${name}`, () => {
            const path = this.#workTree.paths.fileOf((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytePath */ .xe)(name));
            const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(path) && node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(path);
            return file ? this.#state(file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file)) : 'absent';
        });
    }
    #onPath(name) {
        const endings = process.platform === 'win32' ? ['', ...(process.env.PATHEXT ?? '').split(';')] : [''];
        for (const place of /[/\\]/.test(name) ? [''] : (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter)) {
            for (const ending of endings) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(this.#workTree.directory, place, name + ending);
                const value = this.program(path);
                if (value.startsWith('executable') || (ending !== '' && value.startsWith('file')))
                    return path;
            }
        }
        return undefined;
    }
    command(name) {
        return this.#once(`command ${name}`, () => {
            const path = this.#onPath(name);
            return path === undefined ? 'absent' : this.program(path);
        });
    }
    location(name) {
        return this.#once(`location ${name}`, () => {
            const path = this.#onPath(name);
            return path
                ? this.#workTree.paths.nameOf((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytePath */ .xe)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path))))
                : 'absent';
        });
    }
    context(name) {
        return this.#workTree.context.get(name) ?? 'absent';
    }
    repository(name) {
        return this.#once(`repository ${name}`, () => {
            const summary = (0,_git_state_js__WEBPACK_IMPORTED_MODULE_9__/* .gitSummary */ .t)(this.#workTree.root, name, (path) => this.path(path));
            return summary === undefined ? undefined : (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)(summary);
        });
    }
    git(name) {
        const { root } = this.#workTree;
        return this.#once(`git ${name}`, () => {
            if (name === 'names')
                return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)((0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__/* .askGit */ .gG)(root, ['ls-files', '-z']) ?? unknowable());
            if (name === 'commit')
                return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)((0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__/* .askGit */ .gG)(root, ['show-ref', '--head']) ?? unknowable());
            const status = (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__/* .statusOf */ .c2)(root);
            return (status && (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfBytes */ .by)([status.text, ...status.paths.map((path) => this.path(path))].join('\0')));
        });
    }
    #children(directory) {
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(this.#workTree.root, directory)) ? (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)(this.#workTree.root, directory) : [];
    }
    #folderHolds({ name, value }) {
        const { root, selection, generated } = this.#workTree;
        const known = new Set(value.split('/'));
        const paths = this.#children(name)
            ?.filter((child) => !known.has(child.name))
            .map((child) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childPath */ .cm)(name, child.name));
        return (paths?.every((path) => selection.ignores(path) || generated.isAsLeft(path, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path)))) ?? false);
    }
    #listing({ kind, name, value }) {
        const directory = name;
        const except = value.split('/').slice(1);
        return this.#once(`${kind} ${name}\0${value.replace(/^[^/]*/, '')}`, () => {
            const outlined = ({ name: child }) => {
                const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(this.#workTree.root, (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childPath */ .cm)(directory, child));
                return { name: child, type: (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .outlineOf */ .W4)(file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file)) };
            };
            const children = this.#children(directory);
            return (children &&
                listingValue(this.#workTree, directory, kind === 'outline' ? children.map(outlined) : children, except));
        });
    }
    #pathHolds(fact) {
        const { root, generated } = this.#workTree;
        const path = fact.name;
        const [value, origin = ''] = fact.value.split(' from ');
        if (!(0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__/* .isGenerated */ .UK)(fact))
            return this.path(path) === value;
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path));
        if (!status)
            return value !== 'own';
        if (value === 'output' && status.isFile())
            return true;
        return generated.isAsLeft(path, status) && (value === 'output' || generated.originOf(path) === origin);
    }
    #check(fact) {
        if (fact.kind === 'path')
            return this.#pathHolds(fact);
        if (fact.kind === 'part')
            return this.#workTree.outlines?.holds(fact, (file) => this.path(file)) ?? false;
        if (fact.kind === 'folder')
            return this.#folderHolds(fact);
        if (fact.kind === 'listing' || fact.kind === 'outline')
            return this.#listing(fact) === fact.value;
        if (fact.kind === 'entries') {
            const children = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenIn */ .Rs)(this.#workTree.paths.fileOf(fact.name));
            return children !== undefined && entriesValue(children, fact.value.split('/').slice(1)) === fact.value;
        }
        return fact.kind !== 'setting' && this[fact.kind](fact.name) === fact.value;
    }
    holds(fact) {
        const held = this.#checked.get(fact) ?? this.#check(fact);
        this.#checked.set(fact, held);
        return held;
    }
    changed(facts) {
        const changed = this.#changed.get(facts) ??
            facts
                .filter((fact) => fact.kind !== 'setting' && !this.holds(fact))
                .sort((a, b) => (a.name < b.name ? -1 : 1));
        this.#changed.set(facts, changed);
        return changed;
    }
}


/***/ }),

/***/ 12835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ passOutcome),
/* harmony export */   f: () => (/* binding */ commandVerdict)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45064);
/* harmony import */ var _command_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55967);


function openFailures(traces, clock) {
    const marked = traces.find(({ outcome }) => outcome === 'flaky')?.time ?? 0;
    return traces.filter(({ outcome, time }) => outcome === 'failed' && time > marked && (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecent */ .K)(time, clock));
}
function commandVerdict(traces, present, clock) {
    const [latest] = traces;
    if (!latest)
        return { reason: 'no-trace' };
    if (latest.outcome === 'failed' || latest.outcome === 'interrupted')
        return { reason: latest.outcome, trace: latest };
    const flaky = traces.find((trace) => trace.outcome === 'flaky' && (0,_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .commandTraceHolds */ .pv)(trace, present));
    if (flaky)
        return { reason: 'flaky', trace: flaky };
    const isIntact = (trace) => trace === latest ||
        trace.facts.every((fact) => !(0,_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .isGenerated */ .UK)(fact) || present.holds({ ...fact, value: 'absent' }));
    const holding = traces.find((trace) => trace.outcome === 'passed' && (0,_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .commandTraceHolds */ .pv)(trace, present) && isIntact(trace));
    if (holding && openFailures(traces, clock).some((failure) => (0,_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .commandTraceHolds */ .pv)(failure, present)))
        return { reason: 'flaky', trace: holding };
    if (holding)
        return { reason: (0,_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isRecent */ .K)(holding.time, clock) ? 'unchanged' : 'expired', trace: holding };
    if (latest.outcome === 'untraced')
        return { reason: 'untraced', trace: latest };
    const facts = [latest.facts, latest.loading ?? []].flatMap((some) => present.changed(some));
    const changes = [...facts, ...(0,_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .changedSettings */ .Sb)(latest, present)];
    const inFiles = facts.some(({ kind }) => !_command_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .OF_THE_MACHINE */ .QI.includes(kind));
    return { reason: inFiles ? 'files-changed' : 'job-changed', trace: latest, changes };
}
function passOutcome(traces, holding, clock) {
    const lucky = holding.some((trace) => trace.outcome === 'flaky' || openFailures(traces, clock).includes(trace));
    const [latest] = traces;
    const unexplained = latest?.outcome === 'failed' && latest.facts.length === 0 && holding.length > 0;
    return lucky || unexplained ? 'flaky' : 'passed';
}


/***/ }),

/***/ 22696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ encodeCommandTraces),
/* harmony export */   a: () => (/* binding */ decodeCommandTraces)
/* harmony export */ });
/* harmony import */ var _command_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55967);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _shards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8529);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49773);





const FORMAT = { magic: 'DTCM', version: 2, oldest: 1 };
class Table {
    items = [];
    #textOf;
    #byText = new Map();
    #byIdentity = new Map();
    constructor(textOf) {
        this.#textOf = textOf;
    }
    numberOf(item) {
        let number = this.#byIdentity.get(item);
        if (number !== undefined)
            return number;
        const text = this.#textOf(item);
        number = this.#byText.get(text) ?? this.items.push(item) - 1;
        this.#byText.set(text, number);
        this.#byIdentity.set(item, number);
        return number;
    }
    runsOf(items) {
        const runs = [];
        let next = 0;
        for (const number of Uint32Array.from(items.map((item) => this.numberOf(item))).sort()) {
            if (number < next)
                continue;
            if (number === next && runs.length > 0)
                runs.push((runs.pop() ?? 0) + 1);
            else
                runs.push(number - next, 1);
            next = number + 1;
        }
        return runs;
    }
}
function pack({ layouts, traces }, kept) {
    const bundles = [];
    const facts = new Table(({ kind, name, value }) => `${kind}\0${name}\0${value}`);
    const examples = new Table(String);
    const sets = [];
    const setNumbers = new Map();
    function setOf(list) {
        const number = setNumbers.get(list) ?? sets.push(facts.runsOf(list)) - 1;
        setNumbers.set(list, number);
        return number;
    }
    function stored(trace, all) {
        const outputs = trace === (0,_command_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .latestPass */ .H2)(all) ? trace.outputs : undefined;
        if (outputs)
            bundles.push(outputs.bundle);
        return {
            ...trace,
            facts: trace.loading ? setOf(trace.facts) : facts.runsOf(trace.facts),
            loading: trace.loading && setOf(trace.loading),
            runner: trace.runner && { ...trace.runner, examples: examples.runsOf(trace.runner.examples) },
            outputs: outputs && { paths: outputs.paths, size: outputs.bundle.length },
        };
    }
    const tests = [...traces].map(([name, list]) => [
        name,
        list.slice(0, kept).map((trace) => stored(trace, list)),
    ]);
    const rows = facts.items.map(({ kind, name, value }) => [kind, name, value]);
    const json = JSON.stringify({ layouts, tests, facts: rows, sets, examples: examples.items });
    return Buffer.concat([Buffer.from(`${json}\n`), ...bundles]);
}
function factCount({ traces }, kept) {
    return [...traces.values()]
        .flatMap((list) => list.slice(0, kept))
        .reduce((sum, trace) => sum + trace.facts.length, 0);
}
function encodeCommandTraces(entry) {
    for (let kept = _command_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .KEPT_TRACES */ .Ev; kept > 0; kept--) {
        if (factCount(entry, kept) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandFacts)
            continue;
        const plain = pack(entry, kept);
        if (plain.length <= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandTraceBytes)
            return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)(FORMAT, plain);
    }
    throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M("the command's trace", _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandTraceBytes, 'bytes');
}
function listOf(value) {
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(Array.isArray(value));
    return value;
}
function readFact(row) {
    const [given, name, value] = listOf(row);
    const kind = _command_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .FACT_KINDS */ .X0.find((one) => one === given);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(kind !== undefined && typeof name === 'string' && typeof value === 'string');
    return { kind, name, value };
}
function unpack(plain) {
    let read = plain.indexOf('\n') + 1;
    const parsed = JSON.parse(plain.toString('utf8', 0, read));
    const table = listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(parsed, 'facts')).map(readFact);
    let room = _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandFacts;
    function itemsIn(value, among) {
        const runs = listOf(value);
        const items = [];
        for (let at = 0, next = 0; at < runs.length; at += 2) {
            const gap = runs[at];
            const length = runs[at + 1];
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)((0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(gap) && (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(length) && next + gap + length <= among.length && (room -= length) >= 0);
            next += gap;
            for (const end = next + length; next < end; next++)
                items.push(among[next]);
        }
        return items;
    }
    const sets = listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(parsed, 'sets') ?? []).map((runs) => itemsIn(runs, table));
    function readFacts(value) {
        const facts = typeof value === 'number' ? sets[value] : itemsIn(value, table);
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(facts !== undefined);
        return facts;
    }
    const examples = listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(parsed, 'examples') ?? []);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(examples.every((name) => typeof name === 'string'));
    const readRunner = (value) => ({
        examples: itemsIn((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'examples'), examples),
        interpreter: (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(value, 'interpreter'),
    });
    function readOutputs(value) {
        if (value === undefined)
            return undefined;
        const [paths, size] = [listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'paths')), (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'size')];
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(paths.every((path) => typeof path === 'string') && (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(size) && read + size <= plain.length);
        return { paths, bundle: plain.subarray(read, (read += size)) };
    }
    function readTrace(value) {
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value));
        const { time, duration, why } = value;
        const outcome = _command_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .COMMAND_OUTCOMES */ .i5.find((one) => one === value.outcome);
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(outcome !== undefined &&
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(time) &&
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(duration) &&
            (why === undefined || typeof why === 'string'));
        return {
            outcome,
            time,
            duration,
            facts: readFacts(value.facts),
            loading: value.loading === undefined ? undefined : readFacts(value.loading),
            runner: value.runner === undefined ? undefined : readRunner(value.runner),
            why,
            outputs: readOutputs(value.outputs),
            needsWorkspaceTracer: value.needsWorkspaceTracer === true,
        };
    }
    const layouts = listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(parsed, 'layouts')).slice(0, 2);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(layouts.every((count) => (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(count) && count >= 1 && count <= _shards_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SHARDS */ .Y));
    const tests = listOf((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(parsed, 'tests')).map((test) => {
        const [name, traces] = listOf(test);
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(typeof name === 'string');
        return [name, listOf(traces).slice(0, _command_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .KEPT_TRACES */ .Ev).map(readTrace)];
    });
    return { layouts, traces: new Map(tests) };
}
function decodeCommandTraces(entry) {
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(FORMAT, entry, unpack, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandTraceBytes);
}


/***/ }),

/***/ 43549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ RUNNERS),
/* harmony export */   fA: () => (/* binding */ adapterFor),
/* harmony export */   tq: () => (/* binding */ adapterNamed)
/* harmony export */ });
/* unused harmony export ADAPTERS */
const RUBY = {
    folders: ['ruby', 'rspec', 'minitest'],
    searchPath: 'RUBYLIB',
    loader: ['RUBYOPT', (folder) => `-r${/\s/.test(folder) ? '' : `${folder}/`}diff_tracer`],
    interpreter: /^ruby[\d.]*(?:\.exe)?$/,
    outliner: ['--disable-gems', 'diff_tracer/outline.rb'],
};
const ADAPTERS = [
    {
        runner: 'pytest',
        why: 'It loads any plugin on the search path before conftest.py. With -p it would fail where a script replaces that path.',
        sign: / (?:\S*[/\\]|-m)?py\.?test(?:-[\d.]+|\.exe)?(?= |$)/,
        direct: /^(?:\S*\buv run (?:--\S+ )*)?(?:\S*\/)?(?:python[\d.]* -m ?)?py\.?test(?: |$)/,
        folders: ['pytest'],
        searchPath: 'PYTHONPATH',
        loader: ['PYTEST_ADDOPTS', () => '-p diff_tracer_pytest'],
        loaderOnlyWith: 'PYTEST_DISABLE_PLUGIN_AUTOLOAD',
        interpreter: /^(?:python|pypy)[\d.]*t?(?:\.exe)?$/,
        outliner: ['-I', '-S', 'diff_tracer_outline.py'],
    },
    {
        ...RUBY,
        runner: 'rspec',
        why: 'RUBYOPT reaches it behind Bundler, a binstub or Rake.',
        sign: / (?:\S*[/\\])?rspec(?= |$)/,
    },
    {
        ...RUBY,
        runner: 'minitest',
        why: 'It runs from any Ruby file that requires it. Rake may start either runner, and the adapter finds out which.',
        sign: / (?:\S*[/\\])?(?:(?:minitest|rake[\d.]*|rails t(?:est)?)(?= |$)|ruby[\d.]* .*(?:test|spec))/,
    },
];
const RUNNERS = ADAPTERS.map(({ runner }) => runner);
const adapterNamed = (name) => ADAPTERS.find(({ runner }) => runner === name);
function adapterFor(command) {
    const words = ` ${command.join(' ')}`.replace(/[\s;&|()'"]+/g, ' ');
    return ADAPTERS.find(({ sign }) => sign.test(words));
}


/***/ }),

/***/ 52512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ fileReadBy),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   w$: () => (/* binding */ copies)
/* harmony export */ });
/* unused harmony export rowOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _git_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25500);




function fits(word, patterns) {
    return new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, 's').test(word);
}
function split({ args }) {
    let plain = true;
    let at = 0;
    for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
        if (option === '-C' || option === '--git-dir')
            at++;
        else if (option === '-c')
            plain = fits((args[++at] ?? '').toLowerCase(), _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy) && plain;
        else
            plain &&= fits(option, _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GLOBAL_OPTIONS */ .PA);
    }
    return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}
function nameOf(call) {
    const { name } = split(call);
    return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}
const namesContent = (argument) => /:|\^\{(?!commit\}|\})/.test(argument);
const leadsOutside = (argument) => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument);
function isRef(worktree, name) {
    const file = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, '.git', path);
    const packed = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file('packed-refs')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file('packed-refs'), 'utf8') : '';
    return ['heads', 'tags', 'remotes']
        .map((kind) => `refs/${kind}/${name}`)
        .some((ref) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file(ref))?.isFile() || packed.includes(` ${ref}\n`));
}
function operandsFit({ operands }, rest, worktree = '') {
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const given = rest.slice(0, end).filter((argument) => !argument.startsWith('-'));
    if (typeof operands !== 'string') {
        const words = [...given, ...rest.slice(end)];
        return words.length === operands.length && operands.every((one, at) => fits(words[at] ?? '', one));
    }
    switch (operands) {
        case 'any':
            return true;
        case 'none':
            return given.length === 0;
        case 'revisions':
            return !rest.some((one) => !one.startsWith('--sort=') && namesContent(one));
        case 'commits':
            return end === rest.length
                ? given.every((one) => /^(?:HEAD|[0-9a-f]{40,64})$/.test(one))
                : end === rest.length - 1 && given.every((one) => /^\w[\w/+-]*(?:\.[\w/+-]+)*$/.test(one));
        case 'refs':
            return given.every((one) => /^(?:HEAD$|refs\/)/.test(one));
        case 'files': {
            const isFile = (one) => end === rest.length && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, one)) !== undefined && !isRef(worktree, one);
            return given.every((one) => one === 'HEAD' || isFile(one)) && !rest.some(leadsOutside);
        }
    }
}
function rowFits(row, words, worktree) {
    const name = row.command.split(' ');
    if (!name.every((part, at) => fits(words[at] ?? '', part)))
        return false;
    const rest = words.slice(name.length);
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const options = rest.slice(0, end).filter((argument) => argument.startsWith('-'));
    return (options.every((option) => fits(option, [row.options, ...(row.needs ?? [])].join(' '))) &&
        (row.needs ?? []).every((needed) => options.some((option) => fits(option, needed))) &&
        operandsFit(row, rest, worktree));
}
function joinCounts(rest) {
    const isCount = (at) => rest[at - 1] === '-n' && /^\d+$/.test(rest[at] ?? '');
    return rest.flatMap((word, at) => (isCount(at) ? [] : isCount(at + 1) ? `-n${rest[at + 1]}` : word));
}
function rowOf(call) {
    const { name, rest, plain } = split(call);
    const words = [name, ...joinCounts(rest)];
    return plain ? _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GIT_COMMANDS */ .y1.find((row) => rowFits(row, words, call.worktree)) : undefined;
}
const readingOf = (call) => rowOf(call)?.reads ?? 'content';
function fileReadBy(call) {
    const [commit = '', ...path] = (split(call).rest.find((word) => word.includes(':')) ?? '').split(':');
    return { commit, path: path.join(':') };
}
function copies(call, commit, repository) {
    const { name, rest } = split(call);
    const isSource = (argument) => argument.includes(commit) ||
        argument
            .toLowerCase()
            .replace(/(?:\.git)?\/?$/, '')
            .replace(':', '/')
            .endsWith(`/${repository.toLowerCase()}`);
    return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}


/***/ }),

/***/ 25500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ RULE_FILE_SETTINGS),
/* harmony export */   PA: () => (/* binding */ GLOBAL_OPTIONS),
/* harmony export */   y1: () => (/* binding */ GIT_COMMANDS),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
const { raw } = String;
const GLOBAL_OPTIONS = '--no-pager -P --no-optional-locks --literal-pathspecs --git-dir=.*';
const SETTINGS = raw `safe\.directory=.* log\.showsignature=.* core\.(quotepath|abbrev|fsmonitor)=.*
  color\.[\w.]+=.* protocol\.version=.*`;
const RULE_FILE_SETTINGS = ['core.excludesfile', 'core.attributesfile', 'diff.orderfile'];
const HASHES_AND_DATES = raw `--(format|pretty)=(t?format:)?(?=.*%)(%([HhPpDdn%]|[ac][dDtiIsr])|[^%])+`;
const NAMES_AND_HASHES = raw `--format=(%\(\*?(refname|objectname|objecttype|(creator|committer|tagger)date)(:[\w=-]+)?\)|[^%])+`;
const SORT_BY_NAME_OR_DATE = '--sort=-?((v:|version:)?refname|(creator|committer|tagger)date)';
const LOG_OPTIONS = raw `-\d+ -n\d* --max-count=\d+ -s --no-patch --quiet --no-color --no-show-signature
  --abbrev(=\d+|-commit)? --date=.* --no-decorate --end-of-options`;
const GIT_COMMANDS = [
    {
        command: 'config',
        options: '(?!--blob).*',
        operands: 'any',
        reads: 'refs',
        why: 'Settings are not part of the commit. Only --blob reads them from it.',
    },
    {
        command: 'rev-parse|symbolic-ref',
        options: '.*',
        operands: 'revisions',
        reads: 'refs',
        why: 'They print where the repository is, or the name or hash of a commit.',
    },
    {
        command: 'describe',
        needs: ['--dirty.*'],
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'changes',
        why: 'It adds a mark if the job has changed a file.',
    },
    {
        command: 'describe',
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'commits',
        why: 'It prints a tag, a count of commits and a hash.',
    },
    {
        command: 'log',
        needs: [HASHES_AND_DATES],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'A hash or a date is a stamp. A message or an author may be what the job checks.',
    },
    {
        command: 'show',
        needs: [HASHES_AND_DATES, '-s --no-patch --quiet'],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'Without its patch, it is a log.',
    },
    {
        command: 'rev-list',
        options: raw `--count -\d+ --max-count=\d+ --first-parent`,
        operands: 'commits',
        reads: 'commits',
        why: 'It lists or counts commits. With a path, it would tell which of them changed that.',
    },
    {
        command: 'branch',
        needs: ['--show-current'],
        options: '',
        operands: 'none',
        reads: 'refs',
        why: "It prints the branch's name.",
    },
    {
        command: 'branch',
        options: '-a --all --list --no-color',
        operands: 'none',
        reads: 'commits',
        why: "It lists names. With -v it would print each commit's subject, which may be what the job checks.",
    },
    {
        command: 'branch',
        needs: ['-a', '--no-color', '--no-abbrev', '-v'],
        options: '',
        operands: 'none',
        reads: 'commits',
        why: "This is composer's guess at a version. It takes names and hashes, and drops the subjects.",
    },
    {
        command: 'tag',
        needs: ['-l --list --points-at(=.*)? --merged(=.*)?'],
        options: `--no-column ${SORT_BY_NAME_OR_DATE}`,
        operands: 'revisions',
        reads: 'refs',
        why: 'It lists names. With -n it would print messages.',
    },
    {
        command: 'tag',
        options: SORT_BY_NAME_OR_DATE,
        operands: 'none',
        reads: 'refs',
        why: 'With no name to make a tag of, it lists them.',
    },
    {
        command: 'for-each-ref',
        options: raw `${NAMES_AND_HASHES} ${SORT_BY_NAME_OR_DATE} --count=\d+ --merged=\w+ --points-at=\w+`,
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names, hashes and dates. Other fields hold messages, or the hash of the tree.',
    },
    {
        command: 'show-ref',
        options: '--head --heads --branches --tags -d --dereference -s --hash --verify -q --quiet',
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names and hashes.',
    },
    {
        command: 'remote',
        options: '-v --verbose',
        operands: 'none',
        reads: 'refs',
        why: 'It prints settings.',
    },
    {
        command: 'remote get-url',
        options: '--push --all',
        operands: 'any',
        reads: 'refs',
        why: 'It prints a setting.',
    },
    {
        command: 'cat-file',
        options: '--end-of-options',
        operands: ['blob', '[0-9a-f]{40,64}:.+'],
        reads: 'file',
        why: "It prints one file, which then counts as used. Go reads go.mod so, for a build's version.",
    },
    {
        command: 'check-attr|check-ignore',
        options: '-[zaqvn]+ --stdin --all --quiet --verbose --non-matching',
        operands: 'any',
        reads: 'index',
        why: 'They match paths against .gitattributes or .gitignore, which they open as any program would.',
    },
    {
        command: 'ls-files',
        needs: ['-z', '-s'],
        options: '',
        operands: ['--', raw `\.`, raw `:\(exclude,attr:export-ignore\)`],
        reads: 'index',
        why: "This is setuptools_scm's list of files. It takes paths and modes, and drops the hashes.",
    },
    {
        command: 'ls-files',
        options: `-[zcod]+ --cached --others --deleted --exclude-standard --full-name --error-unmatch --deduplicate
      --recurse-submodules --directory --no-empty-directory --exclude=.*`,
        operands: 'any',
        reads: 'names',
        why: 'It prints paths. With -s it would print the hash of each file too.',
    },
    {
        command: 'submodule--helper foreach|init|sync|update|status',
        options: '(?!--remote$).*',
        operands: 'any',
        reads: 'names',
        why: "The shape holds each submodule's commit, and .gitmodules is always used.",
    },
    {
        command: 'status',
        options: raw `-[sbz]+ -u(no|normal|all)? --short --long --branch --porcelain(=v?[12])? --untracked-files(=\w+)?
      --ignored(=\w+)? --ignore-submodules(=\w+)? --no-renames`,
        operands: 'any',
        reads: 'changes',
        why: 'A file that the job left alone is clean whatever it holds, and one that it wrote counts as used.',
    },
    {
        command: 'diff|diff-index|diff-files',
        options: raw `-[zpuwb] -U\d+ --exit-code --quiet --stat --shortstat --numstat --name-only --name-status --patch
      --check --cached --staged --no-ext-diff --no-textconv --no-renames --binary --no-color
      --color(=\w+)? --diff-filter=\w+ --ignore-[a-z-]+(=\w+)?`,
        operands: 'files',
        reads: 'changes',
        why: 'Against the index or HEAD, it shows only files that the job wrote, and those count as used.',
    },
    {
        command: 'add',
        options: '-[AuN] --all --update --intent-to-add',
        operands: 'any',
        reads: 'changes',
        why: 'It stages what the job wrote, and prints nothing.',
    },
    {
        command: 'update-index',
        options: '-q --refresh --ignore-submodules',
        operands: 'none',
        reads: 'changes',
        why: "It only brings the index's file times up to date.",
    },
];


/***/ }),

/***/ 57970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ helperProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



function helperProgram(programs, scratch) {
    if (process.platform !== 'linux' || (process.arch !== 'x64' && process.arch !== 'arm64')) {
        throw new Error('it needs Linux on x64 or arm64');
    }
    const shipped = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(programs, 'native', `helper-linux-${process.arch}`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(shipped, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return shipped;
    }
    catch {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch(), 'helper');
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(copy, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(shipped), 0o700);
        return copy;
    }
}


/***/ }),

/***/ 6191:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Interrupts)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);

const ENDING = process.platform === 'win32' ? ['SIGINT', 'SIGTERM'] : ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];
const OTHERS = process.platform === 'win32' ? [] : ['SIGUSR1', 'SIGUSR2'];
class Interrupts {
    received;
    #running = new Set();
    #grouped;
    #onEnding;
    constructor(grouped, onEnding = () => undefined) {
        this.#grouped = grouped;
        this.#onEnding = onEnding;
        for (const signal of [...ENDING, ...OTHERS])
            process.on(signal, this.#pass);
        if (process.platform !== 'win32')
            process.on('SIGTSTP', this.#suspend);
    }
    #suspend = () => {
        for (const running of this.#running) {
            if (this.#grouped)
                running.kill('SIGSTOP');
            else if (!this.#hasGot(running, 'SIGTSTP'))
                running.kill('SIGTSTP');
        }
        process.off('SIGTSTP', this.#suspend);
        process.kill(process.pid, 'SIGTSTP');
        process.on('SIGTSTP', this.#suspend);
        for (const running of this.#running)
            running.kill('SIGCONT');
    };
    #hasGot(running, signal) {
        return running.groupGot?.(signal) ?? [0, 1, 2].some(node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty);
    }
    #pass = (signal) => {
        const ends = ENDING.includes(signal);
        const insists = ends && this.received !== undefined && this.#grouped;
        if (ends)
            this.received ??= signal;
        const fromKeyboard = !this.#grouped && (signal === 'SIGINT' || signal === 'SIGQUIT');
        for (const running of this.#running) {
            const hasIt = fromKeyboard && this.#hasGot(running, signal);
            if (!hasIt)
                running.kill(insists ? 'SIGKILL' : signal);
        }
        if (ends)
            this.#onEnding();
    };
    async follow(running) {
        this.#running.add(running);
        if (this.received)
            running.kill(this.received);
        try {
            return await running.ended;
        }
        finally {
            this.#running.delete(running);
        }
    }
    killAll() {
        for (const running of this.#running)
            running.kill('SIGKILL');
    }
    release() {
        for (const signal of [...ENDING, ...OTHERS])
            process.off(signal, this.#pass);
        process.off('SIGTSTP', this.#suspend);
    }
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
