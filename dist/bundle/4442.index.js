export const id = 4442;
export const ids = [4442];
export const modules = {

/***/ 930:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ judgeExamples),
/* harmony export */   JR: () => (/* binding */ isSkipped),
/* harmony export */   W7: () => (/* binding */ fileOf),
/* harmony export */   nL: () => (/* binding */ judgeTests)
/* harmony export */ });
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71809);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99165);


const isSkipped = ({ verdict }) => verdict.reason === 'unchanged';
function judgeExamples(suite, take) {
    const present = suite.look();
    const [found] = suite.judge(suite.units, present);
    const { verdict } = found;
    const last = verdict.reason === 'unchanged' ? verdict.trace : suite.tracesOf(found.unit).find(({ runner }) => runner);
    const known = (last?.runner?.examples ?? []).map((name) => (0,_invocation_js__WEBPACK_IMPORTED_MODULE_0__/* .exampleUnit */ .xN)(suite.invocation, name));
    const outputs = new Map();
    const [whole, ...traced] = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .withOutputs */ .Fk)(suite, [found, ...suite.judge(suite.tracedExamples, present)], [found.unit, ...known], (files, unit) => {
        take?.(files, unit);
        outputs.set(unit.name, files);
    });
    const byName = new Map(traced.map((one) => [one.unit.name, one]));
    const unknown = { reason: suite.settings.force ? 'forced' : 'no-trace' };
    const toRun = traced.filter((one) => !isSkipped(one));
    return {
        whole,
        examples: known.map((unit) => byName.get(unit.name) ?? { unit, verdict: unknown }),
        skippable: new Set(traced.filter(isSkipped).map(({ unit }) => unit.name)),
        holding: new Map(toRun.map(({ unit }) => [unit.name, suite.holding(unit, present(unit))])),
        outputs,
    };
}
function judgeTests(suite, runner = suite.adapter && judgeExamples(suite)) {
    if (!runner)
        return suite.judge();
    return runner.examples.length > 0 ? [...runner.examples] : [runner.whole];
}
const fileOf = ({ name, example }) => example?.file ?? name;


/***/ }),

/***/ 17096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ PLACE),
/* harmony export */   Pn: () => (/* binding */ watchStepFiles),
/* harmony export */   UE: () => (/* binding */ variableNamed),
/* harmony export */   Vm: () => (/* binding */ contextOf),
/* harmony export */   pZ: () => (/* binding */ contextFacts)
/* harmony export */ });
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7066);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _known_languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12750);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _tracers_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19706);
/* harmony import */ var _tracers_usage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79653);
/* harmony import */ var _known_tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39476);








const PLACE = 'the place of the work tree, which its outputs name,';
const TERMINAL = 'whether it has a terminal';
const STEP_FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH'];
const variableNamed = (name) => `the variable ${name}`;
const OCCASIONAL = new Set([PLACE, ..._known_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_VARIABLES */ .p_.map(variableNamed)]);
const valueOf = (value) => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(value).slice(0, 32);
function contextOf({ root, environment, exported = {} }, paths) {
    const variables = [..._known_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .SEARCH_PATHS */ .Kf, ..._known_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .LOADER_VARIABLES */ .kf, ..._known_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_VARIABLES */ .p_].map((name) => [variableNamed(name), environment[name] ?? '']);
    const texts = [...variables, ...Object.entries(exported)];
    return new Map([
        ...texts.map(([name, text]) => [name, valueOf(paths.inText(text))]),
        ['whether it runs in a step', valueOf(STEP_FILES.filter((name) => environment[name]))],
        [PLACE, valueOf(root)],
        [TERMINAL, `${(0,node_tty__WEBPACK_IMPORTED_MODULE_0__.isatty)(0)} ${(0,_tracers_input_js__WEBPACK_IMPORTED_MODULE_5__/* .terminalNumber */ .u)() !== 0}`],
    ]);
}
function contextFacts(context, inForeground) {
    return [...context]
        .filter(([name, value]) => !OCCASIONAL.has(name) && (name !== TERMINAL || (inForeground && value !== 'true true')))
        .map(([name, value]) => ({ kind: 'context', name, value }));
}
function watchStepFiles(environment) {
    const files = STEP_FILES.flatMap((name) => {
        const file = environment[name] && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(environment[name]);
        return file ? { name, file, size: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file)?.size } : [];
    });
    return (outside, ranAlone) => files.find(({ file, size }) => (ranAlone && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file)?.size !== size) ||
        outside.some(({ path, uses }) => uses & _tracers_usage_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITES */ .lI && path === (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toBytePath */ .xe)(file)))?.name;
}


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

/***/ 39476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zY: () => (/* binding */ CACHE_FOLDERS),
  gG: () => (/* binding */ NO_LIBRARIES),
  It: () => (/* binding */ TOOLS),
  p_: () => (/* binding */ TOOL_VARIABLES)
});

// EXTERNAL MODULE: ./.compiled/known/build-tools.js
var build_tools = __webpack_require__(51663);
;// CONCATENATED MODULE: ./.compiled/known/package-managers.js
const PACKAGE_MANAGERS = [
    {
        tool: 'npm',
        why: 'Its cache is named by digests. The rest is its notes of its own use.',
        noLibraries: /\/_cacache(?:\/|$)|\/\.npm\/_(?:logs|update-notifier-last-checked)/,
    },
    {
        tool: 'pip',
        why: 'Its cache only spares a download or a build.',
        noLibraries: /\/\.cache\/pip(?:\/|$)/,
    },
    {
        tool: 'Go',
        why: 'Its build cache is named by a digest of all that went into each entry. The rest is counters.',
        noLibraries: /\/go-build(?:\/|$)|\/go\/telemetry(?:\/|$)/,
    },
    {
        tool: 'Cargo',
        why: 'These are its locks, and its notes of when a crate was last used.',
        noLibraries: /\/\.cargo\/\.(?:global|package)-cache/,
    },
];

// EXTERNAL MODULE: ./.compiled/known/system.js
var system = __webpack_require__(98492);
;// CONCATENATED MODULE: ./.compiled/known/test-runners.js
const TEST_RUNNERS = [
    {
        tool: 'pytest',
        why: 'It always reads its list of failures, but acts on it only when asked. Other keys are those of `config.cache`, and count.',
        sign: /\/_pytest\//,
        folders: ['**/.pytest_cache', '**/pytest-cache-files-*'],
        cache: /\/pytest-cache-files-[^/]+(?:\/|$)|\/\.pytest_cache(?:\/(?:README\.md|\.gitignore|CACHEDIR\.TAG))?$/,
        lastRun: /\/\.pytest_cache\/v(?:\/cache(?:\/(?:lastfailed|nodeids|stepwise))?)?$/,
        asksForLastRun: /--(?:lf|ff|nf|sw|last-failed|failed-first|new-first|stepwise|cache-show)\b|\b(?:lastfailed|nodeids|cache\/stepwise)\b|\boption\.(?:lf|failedfirst|newfirst|stepwise)\b/,
        variables: ['PYTEST_PLUGINS', 'PYTEST_DISABLE_PLUGIN_AUTOLOAD'],
        noLibraries: /\/pytest-of-[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
    },
    {
        tool: 'RSpec',
        why: 'Its status file chooses examples only when it is asked to run the failures.',
        sign: /\/rspec-core[^/]*\//,
        asksForLastRun: /--(?:only-failures|next-failure)\b|rspec\0(?:[^\0]*\0)*?-n\0/,
        variables: ['SPEC', 'SPEC_OPTS'],
    },
    {
        tool: "Rake's test task",
        why: 'These name the files to run, or pass options on.',
        sign: /\/rake\/testtask\.rb$/,
        variables: ['TEST', 'TESTOPTS', 'TESTOPT', 'TEST_OPTS', 'TEST_OPT'],
    },
    {
        tool: "Minitest's test task",
        why: 'These name the tests to run or to leave out, or pass options on.',
        sign: /\/minitest\/test_task\.rb$/,
        variables: ['N', 'I', 'X', 'A', 'FILTER', 'TESTOPTS'],
    },
    {
        tool: 'Rails',
        why: 'These name the files to run or to leave out, or pass options on.',
        sign: /\/rails\/test_unit\/runner\.rb$/,
        variables: ['TEST', 'TESTOPTS', 'DEFAULT_TEST', 'DEFAULT_TEST_EXCLUDE'],
    },
    {
        tool: 'go test',
        why: 'It can hold -run, -short or -tags.',
        sign: /\/bin\/go$/,
        variables: ['GOFLAGS'],
    },
    {
        tool: 'Mocha',
        why: 'It can hold --grep or --dry-run.',
        sign: /\/mocha\/lib\//,
        variables: ['MOCHA_OPTIONS'],
    },
    {
        tool: 'Maven',
        why: 'They can hold -Dtest or -DskipTests.',
        sign: /\/maven3?-core[^/]*\.jar$/,
        variables: ['MAVEN_ARGS', 'MAVEN_OPTS'],
    },
    {
        tool: 'Jest',
        why: 'Its transforms are named by a digest of their source, and its results choose tests only when asked.',
        sign: /\/(?:jest-cli|@jest\/core)\//,
        lastRun: /\/jest_\w+(?:\/|$)/,
        asksForLastRun: /\bonly-?failures\b|jest(?:\.js)?\0(?:[^\0]*\0)*?-f\0/i,
    },
    {
        tool: 'Vitest',
        why: 'Its results choose tests only when asked. Its transforms are named by a digest of their source. The token guards its server.',
        sign: /\/vitest\//,
        folders: ['**/node_modules/.vitest-cache', '**/node_modules/.experimental-vitest-cache'],
        cache: /\/node_modules\/\.vite\/vitest\/(?:CACHEDIR\.TAG|\w+\/\.tmp-[\w-]+)$|\/node_modules\/\.(?:experimental-)?vitest-cache(?:\/|$)/,
        lastRun: /\/node_modules\/\.vite\/(?:vitest\/(?:\w+\/)?)?results\.json$/,
        asksForLastRun: /\b(?:last-?failed|since-?last-?run|record-?dependencies)\b/i,
        noLibraries: /\/share\/vitest$|\/\.vitest-secret-token$/,
    },
];

;// CONCATENATED MODULE: ./.compiled/command/facts/known-tools.js




const TOOLS = [...TEST_RUNNERS, ...PACKAGE_MANAGERS, ...build_tools/* BUILD_TOOLS */.L];
const CACHE_FOLDERS = TOOLS.flatMap(({ folders = [] }) => folders);
const NO_LIBRARIES = [
    ...system/* SYSTEM_FILES */.C.map(({ matches }) => matches),
    ...TOOLS.flatMap(({ noLibraries }) => noLibraries ?? []),
];
const TOOL_VARIABLES = TOOLS.flatMap(({ variables = [] }) => variables);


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

/***/ 99165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ placeFacts),
/* harmony export */   Fk: () => (/* binding */ withOutputs),
/* harmony export */   XL: () => (/* binding */ withoutOwnOutputs),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   dv: () => (/* binding */ restoreSkipped),
/* harmony export */   pK: () => (/* binding */ putBack)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(55967);
/* harmony import */ var _decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86511);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10600);
/* harmony import */ var _tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52880);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69736);
/* harmony import */ var _facts_context_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17096);
/* harmony import */ var _tracers_usage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(79653);











function outputsOf(suite, unit, { accesses }) {
    const { root } = suite.workTree;
    const earlier = new Set((0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__/* .latestPass */ .H2)(suite.tracesOf(unit))?.outputs?.paths);
    const own = new Set(accesses.filter(({ path, uses }) => uses & _tracers_usage_js__WEBPACK_IMPORTED_MODULE_9__/* .WRITES */ .lI || earlier.has(path)).map(({ path }) => path));
    const touched = new Set(accesses.map(({ path }) => path));
    const movedIn = new Set(accesses.filter(({ uses }) => uses & _tracers_usage_js__WEBPACK_IMPORTED_MODULE_9__/* .USE */ .IF.replace).map(({ path }) => path));
    const tracked = unit.name === '' ? (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_7__/* .listedByGit */ .NV)(root, []) : undefined;
    const isOwn = (path) => own.has(path) || (!touched.has(path) && (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(path).some((above) => movedIn.has(above)));
    const matching = new Set(suite.settings.outputs.flatMap((glob) => (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .outputsUnder */ .RI)(root, glob)));
    const { paths, bundle } = (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .packOutputs */ .Me)(root, [...matching].filter((path) => isOwn(path) || tracked?.has(path) === false));
    return { paths: paths.filter(isOwn), bundle };
}
function logicalRoots({ workTree: workTree, host }) {
    for (let at = host.environment.PWD ?? ''; at !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(at); at = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(at))
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPathOf */ .dN)(at) === workTree.root)
            return [at];
    return [];
}
function placeFacts(suite, bundle) {
    const roots = [...new Set([suite.workTree.root, ...logicalRoots(suite)])];
    const named = (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeBundle */ .VH)(bundle).some(({ content }) => roots.some((root) => (0,_tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .mayName */ .vx)(content, root)));
    return named ? [{ kind: 'context', name: _facts_context_js__WEBPACK_IMPORTED_MODULE_8__/* .PLACE */ .CC, value: suite.workTree.context.get(_facts_context_js__WEBPACK_IMPORTED_MODULE_8__/* .PLACE */ .CC) ?? '' }] : [];
}
function withoutOwnOutputs(facts, globs, paths) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .matcher */ .jN)(globs);
    const folders = new Set(paths.flatMap((path) => (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(path)));
    const isOwnOutput = (fact) => folders.has(fact.name)
        ? (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__/* .isGenerated */ .UK)(fact) || (fact.kind === 'path' && fact.value === 'directory')
        : (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__/* .isGenerated */ .UK)(fact) && matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(fact.name));
    return facts.filter((fact) => !isOwnOutput(fact));
}
function writersAmong(suite, units) {
    const writers = new Map();
    for (const unit of suite.settings.outputs.length > 0 ? units : []) {
        for (const path of (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_10__/* .latestPass */ .H2)(suite.tracesOf(unit))?.outputs?.paths ?? [])
            writers.set(path, (writers.get(path) ?? new Set()).add(unit.name));
    }
    return writers;
}
function keptFiles(suite, unit, trace, writers) {
    const { root, isOutput } = suite.workTree;
    const { outputs } = trace;
    if (!outputs)
        throw new Error('they were not kept');
    const shared = outputs.paths.find((path) => [...(writers.get(path) ?? [])].some((one) => one !== unit.name));
    if (shared !== undefined)
        throw new Error(`other ${suite.adapter ? 'examples' : 'test files'} write ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(shared)} too. Give each a file of its own`);
    const files = unit.example && outputs.paths.length === 0 ? [] : (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeBundle */ .VH)(outputs.bundle);
    const own = new Set(outputs.paths);
    for (const file of files.filter(({ path }) => !own.has(path))) {
        const present = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, file.path);
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(present) && !(0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .isAlready */ .rM)(present, file))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(file.path)} has changed, and the command was not seen to write it`);
    }
    const restored = new Set(files.map(({ path }) => path));
    const stale = suite
        .tracesOf(unit)
        .filter(({ time }) => unit.name === '' || time > trace.time)
        .flatMap((other) => (other.outputs?.paths ?? []))
        .find((path) => !restored.has(path) && isOutput(path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path)));
    if (stale !== undefined)
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(stale)} is left from another of its runs`);
    (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .checkOutputs */ .n2)(root, files, ({ path }) => isOutput(path));
    return files;
}
function putBack({ workTree: { root, generated } }, files) {
    (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutputs */ .Kn)(root, files);
    for (const path of new Set(files.flatMap((one) => [one.path, ...(0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestorsOf */ .Gw)(one.path)])))
        generated.note(path, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path)));
}
function withOutputs(suite, judged, among, take) {
    const writers = writersAmong(suite, among);
    return judged.map(({ unit, verdict }) => {
        if (verdict.reason !== 'unchanged' || suite.settings.outputs.length === 0)
            return { unit, verdict };
        try {
            take(keptFiles(suite, unit, verdict.trace, writers), unit);
            return { unit, verdict };
        }
        catch (error) {
            return { unit, verdict: { reason: 'outputs-missing', why: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) } };
        }
    });
}
function restoreSkipped(suite, judged) {
    return withOutputs(suite, judged, suite.units, (files) => {
        putBack(suite, files);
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

/***/ 19706:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ watchInput),
/* harmony export */   u: () => (/* binding */ terminalNumber)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7066);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);




const TERMINAL_TICK = 8000;
const FIRST_PTS_MAJOR = 136;
const CLOSE_ON_EXEC = 0o2000000;
const isRecent = (time) => Date.now() - time < TERMINAL_TICK;
function procText(name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/self/${name}`, 'latin1');
    }
    catch {
        return '';
    }
}
function terminalNumber() {
    return Number(/\) \S+ \S+ \S+ \S+ (\d+) [^)]*$/.exec(procText('stat'))?.[1] ?? 0);
}
function terminalsOf({ stdio, grouped }) {
    if (grouped || process.platform === 'win32')
        return [];
    const streams = [0, 1, 2].filter((stream) => stdio[stream] === 'inherit' && (0,node_tty__WEBPACK_IMPORTED_MODULE_2__.isatty)(stream));
    if (process.platform !== 'linux')
        return streams.map((stream) => `/dev/fd/${stream}`);
    const number = terminalNumber();
    const own = `/dev/pts/${(number & 0xff) | ((number >> 12) & 0xfff00)}`;
    const isPts = ((number >> 8) & 0xfff) === FIRST_PTS_MAJOR && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(own) !== undefined;
    const marksAllNames = (0,node_os__WEBPACK_IMPORTED_MODULE_1__.release)().localeCompare('6.6', 'en', { numeric: true }) >= 0;
    return [
        ...streams.map((stream) => `/proc/self/fd/${stream}`),
        ...(isPts ? [own] : []),
        ...(number !== 0 && !(isPts && marksAllNames) ? ['/dev/tty'] : []),
    ];
}
function armed(terminal) {
    try {
        const { atimeMs, mtime } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(terminal);
        if (!isRecent(atimeMs))
            return atimeMs;
        if (terminal === '/dev/tty')
            return undefined;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(terminal, new Date(Date.now() - 2 * TERMINAL_TICK), mtime);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(terminal).atimeMs;
    }
    catch {
        return undefined;
    }
}
function isPiped() {
    try {
        return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(0).isCharacterDevice();
    }
    catch {
        return false;
    }
}
function handsOnInput({ stdio }) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .namesIn */ .wX)('/proc/self/fd').some((name) => {
        const descriptor = Number(name);
        const flags = parseInt(/^flags:\s*(\d+)/m.exec(procText(`fdinfo/${name}`))?.[1] ?? '1', 8);
        const isHandedOn = descriptor > 2 && (stdio[descriptor] === descriptor || !(flags & CLOSE_ON_EXEC));
        return isHandedOn && (flags & 3) !== 1 && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(`/proc/self/fd/${name}`) !== '/dev/null';
    });
}
function watchInput(launch) {
    if (launch.stdio[0] === 'inherit' && isPiped())
        return () => 'it may read its standard input';
    if (handsOnInput(launch))
        return () => 'it may read a descriptor that it was handed';
    const terminals = terminalsOf(launch).map((terminal) => ({ terminal, time: armed(terminal) }));
    const wasRead = ({ terminal, time }) => time === undefined || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(terminal).atimeMs !== time;
    return () => (terminals.some(wasRead) ? 'it may have read the terminal' : undefined);
}


/***/ }),

/***/ 79653:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ USE),
/* harmony export */   WM: () => (/* binding */ TracerRefused),
/* harmony export */   a$: () => (/* binding */ ROUTE),
/* harmony export */   lI: () => (/* binding */ WRITES)
/* harmony export */ });
const USE = {
    look: 1,
    read: 2,
    write: 4,
    replace: 8,
    move: 16,
    list: 32,
    glance: 64,
    stat: 128,
};
const WRITES = USE.write | USE.replace | USE.move;
const ROUTE = { passed: 1, beyond: 2, climbed: 4, nonblocking: 8 };
class TracerRefused extends Error {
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

/***/ 86511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   VH: () => (/* binding */ decodeBundle),
/* harmony export */   hk: () => (/* binding */ openBundle),
/* harmony export */   n: () => (/* binding */ encodeBundle)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49773);



const FORMAT = { magic: 'DTOU', version: 1 };
const KINDS = ['file', 'executable', 'link'];
function encodeBundle(files, removed = []) {
    const header = JSON.stringify({
        files: files.map(({ path, kind, content, mode }) => [path, kind, content.length].concat(mode ?? [])),
        removed: removed.length > 0 ? removed : undefined,
    });
    const plain = Buffer.concat([Buffer.from(`${header}\n`), ...files.map(({ content }) => content)]);
    if (plain.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.unpackedEntryBytes)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('"outputs"', _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.unpackedEntryBytes, 'bytes');
    const bundle = (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .seal */ .od)(FORMAT, plain);
    if (bundle.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('"outputs", compressed,', _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.storedEntryBytes, 'bytes');
    return bundle;
}
function openBundle(bundle) {
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .unseal */ .Du)(FORMAT, bundle, (plain) => {
        let at = plain.subarray(0, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.commandTraceBytes).indexOf('\n') + 1;
        const header = JSON.parse(plain.toString('utf8', 0, at));
        const [rows, removed = []] = [(0,_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(header, 'files'), (0,_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(header, 'removed')];
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(rows) && Array.isArray(removed));
        const files = rows.map((row) => {
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(row));
            const [path, given, size, mode] = row;
            const kind = KINDS.find((one) => one === given);
            (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(typeof path === 'string' &&
                !/[\u0100-\uffff]/.test(path) &&
                kind !== undefined &&
                (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .isCount */ .my)(size) &&
                at + size <= plain.length);
            const file = { path: path, kind, content: plain.subarray(at, (at += size)) };
            return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .isCount */ .my)(mode) ? { ...file, mode: mode & 0o777 } : file;
        });
        return { files, removed: new Set(removed) };
    });
}
function decodeBundle(bundle) {
    return openBundle(bundle).files;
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

/***/ 51663:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ BUILD_TOOLS),
/* harmony export */   Z: () => (/* binding */ PYTHON)
/* harmony export */ });
const PYTHON = /python|pypy/;
const CHECKED = 'Each entry is checked against its source, the version of the tool and its options.';
const BY_DIGEST = 'Each entry is named by a digest of all that went into it.';
const BUILD_TOOLS = [
    {
        tool: 'Python',
        why: 'This is the folder, and byte-code on its way to its name. The byte-code itself has a rule of its own.',
        sign: PYTHON,
        folders: ['**/__pycache__'],
        cache: /\/__pycache__(?:\/[^/]+\.pyc\.\d+)?$/,
    },
    {
        tool: 'mypy',
        why: CHECKED,
        sign: /\/mypy\//,
        folders: ['**/.mypy_cache'],
        cache: /\/\.mypy_cache(?:\/|$)/,
    },
    {
        tool: 'Ruff',
        why: CHECKED,
        sign: /\/ruff$/,
        folders: ['**/.ruff_cache'],
        cache: /\/\.ruff_cache(?:\/|$)/,
    },
    {
        tool: 'babel-loader',
        why: CHECKED,
        sign: /\/babel-loader\//,
        folders: ['**/node_modules/.cache'],
        cache: /\/node_modules\/\.cache\/babel-loader(?:\/|$)/,
    },
    { tool: 'jiti', why: CHECKED, sign: /\/jiti\//, cache: /\/node_modules\/\.cache\/jiti(?:\/|$)/ },
    {
        tool: 'webpack',
        why: CHECKED,
        sign: /\/webpack\/lib\//,
        cache: /\/node_modules\/\.cache\/webpack(?:\/|$)/,
    },
    {
        tool: 'Bootsnap',
        why: CHECKED,
        sign: /\/bootsnap[^/]*\/lib\//,
        folders: ['**/tmp/cache/bootsnap'],
        cache: /\/tmp\/cache\/bootsnap(?:\/|$)/,
    },
    {
        tool: 'Vite',
        why: 'These files last only while it works. Its bundled dependencies miss an edit in node_modules, so they count.',
        sign: /\/vite\//,
        folders: ['**/node_modules/.vite', '**/node_modules/.vite-temp'],
        cache: /\/node_modules\/\.vite-temp(?:\/|$)|\/\.vite\/deps\w*_temp_\w+(?:\/|$)/,
    },
    {
        tool: 'ESLint',
        why: 'Its cache comes and goes. It misses a change of plugin, so it counts wherever it is read.',
        folders: ['**/.eslintcache'],
    },
    { tool: 'ccache and sccache', why: BY_DIGEST, noLibraries: /\/(?:\.?ccache|sccache)(?:\/|$)/ },
    { tool: 'Node', why: BY_DIGEST, noLibraries: /\/(?:node-compile-cache|v8-compile-cache[^/]*)(?:\/|$)/ },
    { tool: 'Fontconfig', why: BY_DIGEST, noLibraries: /\/\.cache\/fontconfig(?:\/|$)/ },
    {
        tool: 'Java',
        why: 'The folder has one entry for each recent process.',
        noLibraries: /\/hsperfdata_[^/]+(?:\/[^/]+(?:\/\.lock)?)?$/,
    },
];


/***/ }),

/***/ 12750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kf: () => (/* binding */ SEARCH_PATHS),
/* harmony export */   ZW: () => (/* binding */ ASKS_NOTHING),
/* harmony export */   kf: () => (/* binding */ LOADER_VARIABLES),
/* harmony export */   l: () => (/* binding */ RUNS_NOTHING),
/* harmony export */   sP: () => (/* binding */ FOUND_UPWARDS),
/* harmony export */   sq: () => (/* binding */ USES_GIT)
/* harmony export */ });
/* unused harmony export LANGUAGES */
const LANGUAGES = [
    {
        tool: 'C',
        why: 'The loader, the linker and the compiler search these first, and the loader adds what is preloaded.',
        searchPaths: [
            'LD_LIBRARY_PATH',
            'DYLD_LIBRARY_PATH',
            'LIBRARY_PATH',
            'PKG_CONFIG_PATH',
            'CPATH',
            'C_INCLUDE_PATH',
            'CPLUS_INCLUDE_PATH',
        ],
        loaders: ['LD_PRELOAD'],
    },
    {
        tool: 'Python',
        why: 'These choose the interpreter, its environment and its modules, and add options to pytest.',
        searchPaths: ['PYTHONPATH'],
        loaders: [
            'PYTHONHOME',
            'PYTHONUSERBASE',
            'VIRTUAL_ENV',
            'CONDA_PREFIX',
            'PYTEST_ADDOPTS',
            'PYENV_VERSION',
        ],
    },
    {
        tool: 'Node',
        why: 'It looks for modules there too, and its options can preload one.',
        searchPaths: ['NODE_PATH'],
        loaders: ['NODE_OPTIONS'],
    },
    {
        tool: 'Ruby',
        why: 'These choose the interpreter, the gems and the Gemfile, and its options can require a file.',
        searchPaths: ['RUBYLIB', 'GEM_HOME', 'GEM_PATH'],
        loaders: ['RUBYOPT', 'BUNDLE_GEMFILE', 'RBENV_VERSION'],
    },
    {
        tool: 'Perl',
        why: 'It searches these first, and its options can load a module.',
        searchPaths: ['PERL5LIB'],
        loaders: ['PERL5OPT'],
    },
    {
        tool: 'Java',
        why: 'These choose the classes, and the JDK that launchers start.',
        searchPaths: ['CLASSPATH'],
        loaders: ['JAVA_HOME'],
    },
    { tool: 'R', why: 'It searches these first for packages.', searchPaths: ['R_LIBS'], loaders: [] },
    {
        tool: 'Bash',
        why: 'A shell that runs a script reads this file first.',
        searchPaths: [],
        loaders: ['BASH_ENV'],
    },
    {
        tool: 'Lua',
        why: 'It holds the patterns by which modules are found.',
        searchPaths: [],
        loaders: ['LUA_PATH'],
    },
    {
        tool: 'Go',
        why: 'It chooses the compiler and the standard library.',
        searchPaths: [],
        loaders: ['GOROOT'],
    },
    {
        tool: 'Rust',
        why: 'It chooses the toolchain behind the same cargo and rustc.',
        searchPaths: [],
        loaders: ['RUSTUP_TOOLCHAIN'],
    },
];
const SEARCH_PATHS = LANGUAGES.flatMap(({ searchPaths }) => searchPaths);
const LOADER_VARIABLES = LANGUAGES.flatMap(({ loaders }) => loaders);
const ASKS_NOTHING = /\/(?:site-packages|dist-packages|node_modules|gems|_pytest|lib\/(?:python|pypy|ruby)[\d.]*)\/|^\/usr\/(?:lib|share)|\.(?:md|rst|pyc)$/;
const FOUND_UPWARDS = /\/node_modules(?:\/|$)/;
const USES_GIT = [
    String.raw `(^|[^A-Za-z0-9_.-])git +[a-z$-]|["']git["'] *,|\.git/[A-Za-z]|["']\.git["']|GIT_(DIR|INDEX_FILE)`,
    'setuptools.scm|hatch.vcs|git2|simple-git|import git|lint-staged|commitlint|pre-commit run|--(changed|onlyChanged)',
].join('|');
const RUNS_NOTHING = [
    '*.md',
    '*.rst',
    '*.adoc',
    '*ignore',
    '*.lock',
    '*-lock.*',
    '.github/workflows',
    '.diff-tracer.y*ml',
];


/***/ }),

/***/ 98492:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ SYSTEM_FILES),
/* harmony export */   V1: () => (/* binding */ mayReadWorkTree),
/* harmony export */   qL: () => (/* binding */ needsPrivileges)
/* harmony export */ });
/* unused harmony export SERVICES */
const SYSTEM_FILES = [
    {
        tool: 'the system',
        why: "The machine's name, its network, its logs and its locks differ by run or by machine.",
        matches: /^\/etc\/(?:hosts|hostname|resolv\.conf|machine-id|mtab)$|^\/(?:var\/)?run(?:\/(?!current-system|media)|$)|^\/var\/(?:log|lock|lib\/dbus)(?:\/|$)/,
    },
    {
        tool: 'the runner',
        why: 'It writes these anew for each step and each run.',
        matches: /\/_runner_file_commands(?:\/|$)|\/_github_workflow(?:\/|$)|\/git-credentials-[\w-]+\.config$/,
    },
    {
        tool: 'credentials',
        why: 'Not even a digest of them should be stored.',
        matches: /\/\.(?:netrc|git-credentials|pgpass|docker\/config\.json)$|\/\.(?:aws|azure|kube|ssh|gnupg)(?:\/|$)/,
    },
    {
        tool: 'diff-tracer',
        why: 'A nested one keeps its traces there.',
        matches: /\/\.cache\/diff-tracer(?:\/|$)/,
    },
];
const SERVICES = [
    {
        tool: 'databases and queues',
        why: 'They answer from their own data.',
        matches: /^port (?:1433|3306|5432|5672|6379|9200|11211|27017)$|\/\.s\.PGSQL\.\d+$|\/(?:mysqld?|redis[\w-]*|memcached|mongodb[\w-]*)\.sock$/,
    },
    {
        tool: 'name lookups and logs',
        why: 'The C library talks to them for any program.',
        matches: /^port 53$|^\/(?:var\/)?run\/(?:nscd|systemd\/(?:journal|resolve|userdb)|avahi-daemon)\/|^\/var\/lib\/sss\/|^\/dev\/log$/,
    },
    {
        tool: 'displays and sound',
        why: 'They only show what they are sent.',
        matches: /\/\.X11-unix\/|\/wayland-\d+$|\/pulse\/native$/,
    },
];
function mayReadWorkTree(daemon) {
    return !SERVICES.some(({ matches }) => matches.test(daemon));
}
function needsPrivileges(command) {
    return (process.getuid?.() !== 0 &&
        command.some((word) => /(?:^|[\s;&|(/])(?:sudo|doas|pkexec)(?:\s|$)/.test(word)));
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

/***/ 10600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Kn: () => (/* binding */ writeOutputs),
/* harmony export */   Me: () => (/* binding */ packOutputs),
/* harmony export */   RI: () => (/* binding */ outputsUnder),
/* harmony export */   T7: () => (/* binding */ readOutputs),
/* harmony export */   n2: () => (/* binding */ checkOutputs),
/* harmony export */   rH: () => (/* binding */ removeOutputs),
/* harmony export */   rM: () => (/* binding */ isAlready),
/* harmony export */   vH: () => (/* binding */ checkFile),
/* harmony export */   xL: () => (/* binding */ kindAndMode)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86511);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(74637);







function ancestorsOf(path) {
    const parent = (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
    return parent === '' ? [] : [...ancestorsOf(parent), parent];
}
function isPlain(path) {
    const forbidden = process.platform === 'win32' ? /[\0\\:]|[. ](?:\/|$)|~\d/ : /\0/;
    return (!forbidden.test(path) &&
        path.split('/').every((name) => !['', '.', '..', '.git'].includes(name.toLowerCase())));
}
function relativeTarget(root, { path, content }) {
    const target = content.toString('latin1');
    const start = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toBytePath */ .xe)(`${root}/`);
    return target.startsWith(start)
        ? '../'.repeat(ancestorsOf(path).length) + target.slice(start.length)
        : target;
}
function targetOf(root, link) {
    return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join((0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(link.path), relativeTarget(root, link)).replace(/^\.\/?$|\/$/, '');
}
function staysInside(root, link) {
    const target = relativeTarget(root, link);
    return (!/^\/|^[a-z]:|\\/i.test(target) &&
        !/\/\.\.(?:\/|$)/.test(`/${target.replace(/^(?:\.\.?\/)*(?:\.\.$)?/, '')}`) &&
        targetOf(root, link).split('/')[0] !== '..');
}
function checkFile(root, file) {
    if (!isPlain(file.path))
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(file.path)} is not a path for an output`);
    if (file.kind === 'link' && !staysInside(root, file))
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(file.path)} is a link that may lead out of the work tree`);
}
function kindAndMode({ mode }) {
    const isOrdinary = process.platform === 'win32' || [0o644, 0o755].includes(mode & 0o755);
    return { kind: mode & 0o100 ? 'executable' : 'file', ...(!isOrdinary && { mode: mode & 0o777 }) };
}
function readOutputs(root, paths) {
    let size = 0;
    const files = paths.toSorted().flatMap((path) => {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path);
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file);
        if (status?.isSymbolicLink())
            return [{ path, kind: 'link', content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'buffer') }];
        if (!status?.isFile())
            return [];
        if ((size += status.size) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.unpackedEntryBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .TooLarge */ .M('"outputs"', _decide_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.unpackedEntryBytes, 'bytes');
        return [{ path, content: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file), ...kindAndMode(status) }];
    });
    for (const file of files)
        checkFile(root, file);
    return files;
}
function packOutputs(root, paths) {
    const files = readOutputs(root, paths);
    return { paths: files.map(({ path }) => path), bundle: (0,_decide_formats_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeBundle */ .n)(files) };
}
function checkWay(root, path) {
    const blocked = ancestorsOf(path).find((above) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, above))?.isDirectory() === false);
    if (blocked !== undefined)
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(blocked)} is not a folder`);
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path))?.isDirectory())
        throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(path)} is a folder`);
}
function isAlready(file, { kind, content }) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file);
    if (kind === 'link')
        return status?.isSymbolicLink() === true && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(file, 'buffer').equals(content);
    if (!status?.isFile() || status.size !== content.length)
        return false;
    return (kind === 'executable') === ((status.mode & 0o100) !== 0) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file).equals(content);
}
function outputsUnder(root, glob) {
    return (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .filesUnder */ .mz)(root, glob, (folder) => {
        if (!(0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)(root, folder))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(folder)} cannot be listed for "outputs"`);
    });
}
function checkOutputs(root, files, isAllowed) {
    const folders = new Set(files.flatMap(({ path }) => ancestorsOf(path)));
    for (const file of files) {
        checkFile(root, file);
        if (!isAllowed(file) || folders.has(file.path))
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .pathText */ .LF)(file.path)} is not among the outputs`);
        checkWay(root, file.path);
    }
}
function move(staged, file) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(staged, file);
    }
    catch {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(staged, file, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.COPYFILE_EXCL);
    }
}
function writeOutputs(root, files) {
    for (const output of files) {
        const { path, kind, content, mode, staged } = output;
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path);
        checkWay(root, path);
        const hasMode = mode === undefined || mode === ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .statOf */ ._N)(file)?.mode ?? 0) % 0o1000;
        if (staged === undefined && hasMode && isAlready(file, output))
            continue;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path)), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(file, { force: true });
        if (kind === 'link')
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(content, file);
        else if (staged !== undefined)
            move(staged, file);
        else
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, content, { flag: 'wx', mode: mode ?? (kind === 'executable' ? 0o777 : 0o666) });
        if (kind !== 'link' && mode !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(file, mode);
    }
}
function removeOutputs(root, paths) {
    for (const path of paths)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, path), { force: true });
    for (const folder of [...new Set(paths.flatMap(ancestorsOf))].sort().reverse())
        if ((0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .childrenOf */ .LU)(root, folder)?.length === 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .onDisk */ .FC)(root, folder));
}


/***/ }),

/***/ 52880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   MB: () => (/* binding */ compressionOf),
/* harmony export */   vx: () => (/* binding */ mayName)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);

const COMPRESSED = { gzip: '1f8b', zip: '504b0304', zstd: '28b52ffd', xz: 'fd377a585a00', bzip2: '425a68' };
function compressionOf(content) {
    const start = content.toString('hex', 0, 6);
    return Object.keys(COMPRESSED).find((kind) => start.startsWith(COMPRESSED[kind]));
}
function spellingsOf(root) {
    const forward = root.replaceAll('\\', '/');
    const paths = [root, forward].map((path) => path.replace(/^[a-z]:(?=..)/i, ''));
    const inJson = paths.map((path) => JSON.stringify(path).slice(1, -1));
    const inAscii = inJson.map((path) => path.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`));
    const escaped = [...inJson, ...inAscii].flatMap((path) => [path, path.replaceAll('/', '\\/')]);
    return new Set([...paths, ...escaped, (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(root).pathname, encodeURIComponent(forward)]);
}
function inBase64(text) {
    return [0, 1, 2]
        .map((skipped) => Buffer.from(text).subarray(skipped))
        .map((bytes) => bytes.toString('base64', 0, bytes.length - (bytes.length % 3)))
        .filter((encoded) => encoded.length >= 8);
}
function mayName(content, root) {
    return (compressionOf(content) !== undefined ||
        [...spellingsOf(root)].some((path) => content.includes(path) || content.includes(Buffer.from(path, 'utf16le'))) ||
        inBase64(root).some((encoded) => content.includes(encoded)));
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
