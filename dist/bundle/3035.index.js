export const id = 3035;
export const ids = [3035];
export const modules = {

/***/ 83035:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeReport: () => (/* binding */ writeReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _report_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36291);
/* harmony import */ var _report_formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42604);
/* harmony import */ var _report_items_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11248);





function writeReport(path, { repository, workspace }, tree, findings, programs) {
    const files = new _report_files_js__WEBPACK_IMPORTED_MODULE_2__/* .Files */ .s(tree.entries.map((entry) => entry.path));
    const items = findings.map(({ name, verdict, traces }) => (0,_report_items_js__WEBPACK_IMPORTED_MODULE_4__/* .jobItem */ .F3)(name, verdict, traces, tree, files));
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, (0,_report_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .ZZ)((0,_report_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .overviewOf */ .bq)(repository, tree.commit, files, items), programs));
}


/***/ }),

/***/ 930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ judgeExamples),
/* harmony export */   JR: () => (/* binding */ isSkipped),
/* harmony export */   W7: () => (/* binding */ fileOf),
/* harmony export */   nL: () => (/* binding */ judgeTests)
/* harmony export */ });
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71809);

const isSkipped = ({ verdict }) => verdict.reason === 'unchanged';
function judgeExamples(suite) {
    const present = suite.look();
    const [whole] = suite.judge(suite.units, present);
    const { verdict } = whole;
    const last = verdict.reason === 'unchanged' ? verdict.trace : suite.tracesOf(whole.unit).find(({ runner }) => runner);
    const all = new Map(suite.judge(suite.tracedExamples, present).map((one) => [one.unit.name, one]));
    const unknown = (name) => ({
        unit: (0,_invocation_js__WEBPACK_IMPORTED_MODULE_0__/* .exampleUnit */ .xN)(suite.invocation, name),
        verdict: { reason: suite.settings.force ? 'forced' : 'no-trace' },
    });
    const toRun = [...all.values()].filter((one) => !isSkipped(one));
    return {
        whole,
        examples: (last?.runner?.examples ?? []).map((name) => all.get(name) ?? unknown(name)),
        skippable: new Set([...all.values()].filter(isSkipped).map(({ unit }) => unit.name)),
        holding: new Map(toRun.map(({ unit }) => [unit.name, suite.holding(unit, present(unit))])),
    };
}
function judgeTests(suite) {
    if (!suite.adapter)
        return suite.judge();
    const { whole, examples } = judgeExamples(suite);
    return examples.length > 0 ? [...examples] : [whole];
}
const fileOf = ({ name, example }) => example?.file ?? name;


/***/ }),

/***/ 63789:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ globOf),
/* harmony export */   y: () => (/* binding */ declaredFacts)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74637);




const MATCHING = 'a file matching ';
function globOf({ kind, name }) {
    return kind === 'setting' && name.startsWith(MATCHING) ? name.slice(MATCHING.length) : undefined;
}
const setting = (name, value) => ({
    kind: 'setting',
    name,
    value: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(value).slice(0, 32),
});
function globFact(glob, { root }, tree) {
    return setting(MATCHING + glob, (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .filesUnder */ .mz)(root, glob)
        .map((path) => `${path}\0${tree.path(path)}`)
        .sort());
}
function declaredFacts(settings, fingerprint, workTree, tree) {
    const shared = new Map();
    const once = (key, make) => {
        const fact = shared.get(key) ?? make();
        shared.set(key, fact);
        return fact;
    };
    const common = Object.entries({
        '"ignore"': settings.ignore,
        '"allow"': settings.allow,
        '"outputs"': settings.outputs,
        '"tracer"': settings.tracer,
        ...fingerprint,
    }).map(([name, value]) => setting(name, value));
    const rules = settings.rules.map((rule) => ({ ...rule, applies: (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(rule.run) }));
    const factsOf = (file, countsWhole) => {
        const own = rules.filter((rule) => file !== '' && rule.applies(file));
        const globs = [...settings.include, ...own.flatMap((rule) => rule.when)];
        const names = [...settings.env, ...own.flatMap((rule) => rule.env)];
        return [
            ...common,
            ...(countsWhole ? [setting('the file itself', tree.path((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytePath */ .xe)(file)))] : []),
            ...new Set(globs.map((glob) => once(`glob ${glob}`, () => globFact(glob, workTree, tree)))),
            ...new Set(names.map((name) => once(`variable ${name}`, () => setting(`the variable ${name}`, process.env[name] ?? null)))),
        ];
    };
    const ofExamples = new Map();
    return ({ name, example }) => {
        if (!example)
            return factsOf(name, name !== '');
        const facts = ofExamples.get(example.file) ?? factsOf(example.file, false);
        ofExamples.set(example.file, facts);
        return facts;
    };
}


/***/ }),

/***/ 71809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ unitsOf),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   tc: () => (/* binding */ fromRoot),
/* harmony export */   ui: () => (/* binding */ checkPlaceholder),
/* harmony export */   xN: () => (/* binding */ exampleUnit)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90100);
/* harmony import */ var _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(65864);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77886);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74637);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32486);










const PLACEHOLDER = '{}';
const CONFIG_FILES = ['.diff-tracer.yml', '.diff-tracer.yaml'];
async function settingsOf({ given }, root) {
    const [file, second] = CONFIG_FILES.filter((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, name)));
    if (file === undefined)
        return (0,_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .parseSettings */ .P$)(given);
    if (second !== undefined)
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`Both ${file} and ${second} exist. Keep one.`);
    const config = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2585)]).then(__webpack_require__.bind(__webpack_require__, 22585))).parseConfig((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, file)), file);
    return { ...(0,_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .parseSettings */ .P$)((0,_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .combine */ .kg)(config.given, given)), rules: config.rules };
}
function fromRoot(root, directory, typed) {
    const slashed = ((0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(typed) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, typed) : typed).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
    const path = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join((0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(typed) ? '' : directory, slashed).replace(/\/$/, '');
    if (path === '..' || path.startsWith('../'))
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`${typed} is outside the work tree, ${root}.`);
    return path;
}
function checkPlaceholder(command) {
    const shell = command.findIndex((word) => /^(?:(?:ba|da|z|k|fi|a)?sh|pwsh|powershell|cmd)(?:\.exe)?$/.test((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(word)));
    const script = command.find((_, at) => shell >= 0 && at > shell && /^(?:-[a-z]*c|-command|\/c)$/i.test(command[at - 1] ?? ''));
    if (!script?.includes(PLACEHOLDER))
        return;
    throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`A shell would read the file's name as code. Pass it as an argument instead: sh -c 'your-command "$1"' sh {}`);
}
function filesMatching(root, glob) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, glob));
    if (status && !status.isDirectory())
        return [(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytePath */ .xe)(glob)];
    const pattern = new minimatch__WEBPACK_IMPORTED_MODULE_3__/* .Minimatch */ .VR(glob, { nonegate: true, nocomment: true, platform: 'linux' });
    const enters = (path) => pattern.match((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(path), true) &&
        (glob.includes('node_modules') || !/(?:^|\/)node_modules$/.test(path));
    const isFile = ({ path, type }) => type === 'f' ||
        (type === 'l' && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(Buffer.concat([Buffer.from((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path)), Buffer.from('/.')])));
    return [...(0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .walk */ .GG)(root, '', enters)]
        .filter((entry) => pattern.match((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(entry.path)) && isFile(entry))
        .map(({ path }) => path);
}
const pathFrom = (directory, path) => directory ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.relative(`/${directory}`, `/${path}`) : path;
function exampleUnit({ command, directory }, name) {
    const [file = '', id = ''] = (0,_decide_examples_names_js__WEBPACK_IMPORTED_MODULE_9__/* .exampleNamed */ .up)(name) ?? [];
    return { name, example: { file, id }, title: `${pathFrom(directory, file)}::${id}`, command };
}
function unitsOf({ command, globs, directory }, root) {
    if (!globs)
        return [{ name: '', title: command.join(' '), command }];
    const template = command.some((word) => word.includes(PLACEHOLDER)) ? command : [...command, PLACEHOLDER];
    return [...new Set(globs.flatMap((glob) => filesMatching(root, glob)))].sort().map((path) => {
        const name = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(path);
        if (!(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(path, 'latin1')))
            throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`The name of ${name} is not UTF-8, so it cannot be passed on. Rename it.`);
        const title = pathFrom(directory, name);
        const argument = /^[-@+]/.test(title) ? `./${title}` : title;
        return { name, title, command: template.map((word) => word.split(PLACEHOLDER).join(argument)) };
    });
}


/***/ }),

/***/ 32486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P$: () => (/* binding */ parseSettings),
/* harmony export */   TS: () => (/* binding */ SINGLE_SETTINGS),
/* harmony export */   Ti: () => (/* binding */ LIST_SETTINGS),
/* harmony export */   kg: () => (/* binding */ combine)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var _decide_shards_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8529);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77886);




const LIST_SETTINGS = ['key', 'include', 'ignore', 'env', 'allow', 'outputs', 'urls'];
const SINGLE_SETTINGS = ['force', 'max-age', 'tracer', 'jobs', 'shard', 'store'];
function parseShard(setting, text) {
    const [index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
    if (index >= 1 && index <= count && count <= _decide_shards_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SHARDS */ .Y)
        return { index, count };
    throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(setting, text, `Give this shard's number, from 1, and the number of shards, at most ${_decide_shards_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SHARDS */ .Y}: 2/8.`);
}
function parseSettings(given, label = String) {
    const read = (name, parse, fallback = '') => parse(label(name), given[name] || fallback);
    return {
        key: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(given.key ?? ''),
        include: read('include', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGlobs */ .nS),
        ignore: read('ignore', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGlobs */ .nS),
        env: read('env', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseNames */ .Gw),
        allow: read('allow', (setting, text) => (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseChoices */ .IJ)(setting, text, ['daemons', 'unseen-clones'])),
        outputs: read('outputs', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGlobs */ .nS),
        urls: read('urls', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseUrls */ .S$),
        store: read('store', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseStore */ .Pv),
        rules: [],
        force: read('force', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFlag */ .og),
        maxAge: read('max-age', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E9, '7d'),
        tracer: read('tracer', (setting, text) => (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseChoice */ .HU)(setting, text, ['auto', 'seccomp', 'atime', 'tree']), 'auto'),
        jobs: read('jobs', _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseCount */ .zq, String((0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)())),
        shard: read('shard', parseShard, '1/1'),
    };
}
function combine(earlier, later) {
    const lists = LIST_SETTINGS.map((name) => [name, `${earlier[name] ?? ''}\n${later[name] ?? ''}`]);
    const singles = SINGLE_SETTINGS.map((name) => [name, later[name] || earlier[name]]);
    return Object.fromEntries([...lists, ...singles]);
}


/***/ }),

/***/ 55967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ev: () => (/* binding */ KEPT_TRACES),
/* harmony export */   H2: () => (/* binding */ latestPass),
/* harmony export */   O9: () => (/* binding */ earlierFacts),
/* harmony export */   QI: () => (/* binding */ OF_THE_MACHINE),
/* harmony export */   Sb: () => (/* binding */ changedSettings),
/* harmony export */   UK: () => (/* binding */ isGenerated),
/* harmony export */   X0: () => (/* binding */ FACT_KINDS),
/* harmony export */   XT: () => (/* binding */ mergeTraces),
/* harmony export */   fo: () => (/* binding */ allFacts),
/* harmony export */   i5: () => (/* binding */ COMMAND_OUTCOMES),
/* harmony export */   pv: () => (/* binding */ commandTraceHolds)
/* harmony export */ });
const FACT_KINDS = [
    'setting',
    'path',
    'listing',
    'outline',
    'folder',
    'program',
    'command',
    'git',
    'repository',
    'outside',
    'entries',
    'bytecode',
    'location',
    'context',
    'presence',
    'part',
];
const COMMAND_OUTCOMES = ['passed', 'failed', 'flaky', 'interrupted', 'untraced'];
const KEPT_TRACES = 5;
const OF_THE_MACHINE = [
    'program',
    'command',
    'location',
    'outside',
    'entries',
    'context',
];
function changedSettings(trace, { settings }) {
    const recorded = trace.facts.filter((fact) => fact.kind === 'setting');
    const lacking = (among) => (fact) => !among.some((one) => one.name === fact.name && one.value === fact.value);
    const gone = recorded.filter((fact) => !settings.some((one) => one.name === fact.name));
    return [...settings.filter(lacking(recorded)), ...gone];
}
function commandTraceHolds(trace, present) {
    return (trace.facts.length > 0 &&
        changedSettings(trace, present).length === 0 &&
        (!trace.loading || present.changed(trace.loading).length === 0) &&
        trace.facts.every((fact) => fact.kind === 'setting' || present.holds(fact)));
}
function allFacts({ facts, loading = [] }) {
    return [...facts, ...loading];
}
function earlierFacts(holding, factsOf) {
    const lists = new Set(holding.filter(({ outcome }) => outcome !== 'failed').map(factsOf));
    return [...lists].flatMap((facts = []) => facts.filter(({ kind }) => kind !== 'setting' && kind !== 'context'));
}
function latestPass(traces) {
    return traces.find(({ outcome }) => outcome === 'passed' || outcome === 'flaky');
}
function isGenerated({ kind, value }) {
    return kind === 'path' && /^(?:own|output)/.test(value);
}
function mergeTraces(sources) {
    const merged = new Map();
    for (const source of sources) {
        for (const [name, traces] of source) {
            const known = merged.get(name) ?? [];
            const added = traces.filter((trace) => !known.some(({ time, outcome }) => time === trace.time && outcome === trace.outcome));
            merged.set(name, [...known, ...added].sort((a, b) => b.time - a.time).slice(0, KEPT_TRACES));
        }
    }
    return merged;
}


/***/ }),

/***/ 65864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cx: () => (/* binding */ partFact),
/* harmony export */   Dq: () => (/* binding */ nameOfExample),
/* harmony export */   Ed: () => (/* binding */ fileIn),
/* harmony export */   Vl: () => (/* binding */ partIn),
/* harmony export */   bR: () => (/* binding */ TOP_LEVEL),
/* harmony export */   tG: () => (/* binding */ isExample),
/* harmony export */   up: () => (/* binding */ exampleNamed),
/* harmony export */   zN: () => (/* binding */ ALL_PARTS)
/* harmony export */ });
const TOP_LEVEL = '';
const ALL_PARTS = '*';
const nameOfExample = (example) => JSON.stringify(example);
function exampleNamed(name) {
    try {
        const words = JSON.parse(name);
        return isExample(words) ? words : undefined;
    }
    catch {
        return undefined;
    }
}
function isExample(value) {
    return Array.isArray(value) && value.length === 3 && value.every((word) => typeof word === 'string');
}
function partFact(file, part, partDigest, fileDigest) {
    return { kind: 'part', name: `${file}\0${part}`, value: `${partDigest} ${fileDigest}` };
}
function partIn({ name }) {
    const end = name.indexOf('\0');
    return { file: name.slice(0, end), part: name.slice(end + 1) };
}
function fileIn(value) {
    const [, kind, content] = /^(file|executable) (\w+)$/.exec(value) ?? [];
    return kind && content ? { kind, content } : undefined;
}


/***/ }),

/***/ 8529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ shardOf),
/* harmony export */   Y: () => (/* binding */ MOST_SHARDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

const MOST_SHARDS = 256;
function shardOf(name, count) {
    return count === 1 ? 1 : ((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name).digest().readUInt32BE() % count) + 1;
}


/***/ }),

/***/ 52707:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ changeOf),
/* harmony export */   Fw: () => (/* binding */ RUNNER_FAILED),
/* harmony export */   ay: () => (/* binding */ commandLine),
/* harmony export */   gf: () => (/* binding */ whyOf),
/* harmony export */   iU: () => (/* binding */ traceLine),
/* harmony export */   xL: () => (/* binding */ treeLine)
/* harmony export */ });
/* harmony import */ var _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65864);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29496);



const GIT_FACTS = {
    names: 'the list of tracked files',
    status: 'what git status shows',
    commit: 'the commit',
    index: 'what is staged',
    config: 'the configuration',
    settings: 'the configuration',
    branch: 'the branch',
    operation: 'the merge or rebase in progress',
    submodules: 'the state of a submodule',
};
const RUNNER_FAILED = 'its runner failed last time, though no example did';
function changeOfPart(fact) {
    const { file, part } = (0,_decide_examples_names_js__WEBPACK_IMPORTED_MODULE_1__/* .partIn */ .Vl)(fact);
    if (part === _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL_PARTS */ .zN)
        return `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(file)} changed`;
    return `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(file)} changed ${part === _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_1__/* .TOP_LEVEL */ .bR ? 'outside its functions' : `in ${part}`}`;
}
function changeOf(fact) {
    const { kind, name, value } = fact;
    const path = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(name);
    switch (kind) {
        case 'path':
        case 'outside':
        case 'bytecode':
            return `${path} ${value === 'absent' ? 'appeared' : 'changed'}`;
        case 'presence':
            return `${path} is gone, or is another kind of file`;
        case 'listing':
        case 'outline':
        case 'folder':
        case 'entries':
            return `the entries of ${path || '.'}/ changed`;
        case 'part':
            return changeOfPart(fact);
        case 'program':
            return `the program ${name} changed`;
        case 'command':
        case 'location':
            return `${name} is now another program`;
        case 'git':
        case 'repository':
            return `${GIT_FACTS[name] ?? name}, which it reads through git, changed`;
        case 'setting':
        case 'context':
            return `${name} changed`;
    }
}
function ago(trace, now) {
    const hours = (now - trace.time) / 3_600_000;
    return `${hours < 2 ? (0,_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p)(Math.max(0, now - trace.time)) : hours < 48 ? `${Math.round(hours)} h` : `${Math.round(hours / 24)} days`} ago`;
}
function whyOf(verdict, now) {
    switch (verdict.reason) {
        case 'no-trace':
            return 'there is no trace of it yet';
        case 'forced':
            return 'the run is forced';
        case 'unchanged':
            return `it passed ${ago(verdict.trace, now)}, and nothing that it used has changed`;
        case 'outputs-missing':
            return `its outputs could not be restored: ${verdict.why}`;
        case 'failed':
            return 'it failed last time';
        case 'interrupted':
            return verdict.trace.why === RUNNER_FAILED ? RUNNER_FAILED : 'it was interrupted last time';
        case 'flaky':
            return 'it is flaky: it has both passed and failed on these same files';
        case 'expired':
            return `its pass, ${ago(verdict.trace, now)}, is older than "max-age"`;
        case 'untraced':
            return `its last pass left no trace: ${verdict.trace.why ?? ''}`;
        case 'files-changed':
        case 'job-changed': {
            const [first, ...others] = verdict.changes;
            return `${first ? changeOf(first) : 'something changed'}${others.length > 0 ? `, with ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'more change')}` : ''}`;
        }
    }
}
function commandLine(verdict, now) {
    return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${whyOf(verdict, now)}.`;
}
function treeLine(cause) {
    const more = 'To skip more, "ignore" the files that cannot matter';
    return cause === undefined
        ? `The tree tracer counts every file as used. ${more}, or set "tracer" to auto.`
        : `The tree tracer counts every file as used. It stands in for atime, because ${cause}. ${more}, or run where the seccomp tracer works.`;
}
function traceLine({ outcome, why = '', needsWorkspaceTracer }) {
    if (outcome === 'flaky')
        return 'It has also failed on these same files, so it will not be skipped until they change.';
    if (outcome !== 'untraced')
        return undefined;
    return `No trace was saved: ${why}.${needsWorkspaceTracer ? ' It is left to the atime tracer from now on.' : ''}`;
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

/***/ 69736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EC: () => (/* binding */ askGitForText),
/* harmony export */   GL: () => (/* binding */ rootAbove),
/* harmony export */   NV: () => (/* binding */ listedByGit),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   mr: () => (/* binding */ gitTrouble)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61248);




function rootAbove(directory) {
    const start = node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(directory);
    for (let at = start;; at = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(at)) {
        if ((0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGit */ .tG)(at))
            return at;
        if (at === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(at))
            return start;
    }
}
function askGit(root, args, env = process.env) {
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['--no-optional-locks', ...args], {
        cwd: root,
        env,
        encoding: 'latin1',
        maxBuffer: Infinity,
    });
    return status === 0 ? stdout : undefined;
}
function askGitForText(root, args) {
    return Buffer.from(askGit(root, args) ?? '', 'latin1')
        .toString()
        .trim();
}
function gitTrouble(root) {
    if (!(0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGit */ .tG)(root))
        return `${root} is not in a git work tree`;
    const { status, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['rev-parse', '--git-dir'], {
        cwd: root,
        encoding: 'utf8',
    });
    if (error)
        return 'git is not installed';
    return status === 0 ? undefined : `git says: ${stderr.trim().replace(/\s+/g, ' ')}`;
}
function listedByGit(root, args) {
    const output = (0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .hasGit */ .tG)(root) ? askGit(root, ['ls-files', '-z', ...args]) : '';
    return output === undefined ? undefined : new Set(output.split('\0'));
}
function statusOf(root, env = process.env) {
    const text = askGit(root, ['status', '--porcelain=v2', '-z', '--no-renames', '--untracked-files=all'], env);
    if (text === undefined)
        return undefined;
    const paths = text
        .split('\0')
        .flatMap((line) => /^(?:\? |1 (?:\S+ ){7}|u (?:\S+ ){9})(.*)$/s.exec(line)?.[1] ?? []);
    return { text, paths: paths };
}


/***/ })

};
