export const id = 230;
export const ids = [230];
export const modules = {

/***/ 5555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cli: () => (/* binding */ cli)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(4676);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(7167);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(7864);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/decide/records.js
var records = __webpack_require__(4668);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var decide_selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/suite/declared.js
var declared = __webpack_require__(2886);
// EXTERNAL MODULE: ./.compiled/suite/invocation.js
var invocation = __webpack_require__(7334);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(4637);
// EXTERNAL MODULE: ./.compiled/tree/work-tree.js
var work_tree = __webpack_require__(846);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./.compiled/suite/settings.js
var suite_settings = __webpack_require__(8813);
;// CONCATENATED MODULE: ./.compiled/cli/arguments.js




const OPTIONS = {
    key: { type: 'string', multiple: true },
    include: { type: 'string', multiple: true },
    ignore: { type: 'string', multiple: true },
    env: { type: 'string', multiple: true },
    allow: { type: 'string', multiple: true },
    force: { type: 'boolean' },
    'max-age': { type: 'string' },
    tracer: { type: 'string' },
    jobs: { type: 'string', short: 'j' },
    shard: { type: 'string' },
    list: { type: 'boolean' },
    watch: { type: 'boolean' },
    format: { type: 'string' },
};
const RUN_OPTIONS = [
    'key',
    'include',
    'ignore',
    'env',
    'allow',
    'force',
    'max-age',
    'tracer',
    'list',
    'watch',
    'format',
];
function arguments_parse(args) {
    try {
        return (0,external_node_util_.parseArgs)({ args, options: OPTIONS, allowPositionals: true });
    }
    catch (error) {
        const [cause = ''] = (0,decide_text/* messageOf */.bD)(error).split(/\.\s/);
        throw new parse/* UsageError */.eb(`${cause}. The command and its own options go after --; see diff-tracer --help.`);
    }
}
function readArguments(name, args, known) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const { values, positionals } = arguments_parse(args.slice(0, end));
    const stray = Object.keys(values).find((option) => !known.includes(option));
    if (stray !== undefined)
        throw new parse/* UsageError */.eb(`"${name}" does not take --${stray}.`);
    const { list = false, watch = false, format = 'plain', ...settings } = values;
    if (list && watch)
        throw new parse/* UsageError */.eb('--list runs nothing, so it cannot be used with --watch.');
    if (known.includes('list') && values.format !== undefined && !list)
        throw new parse/* UsageError */.eb('--format needs --list.');
    const given = Object.fromEntries(Object.entries(settings).map(([option, value]) => [option, [value].flat().join('\n')]));
    (0,suite_settings/* parseSettings */.P$)(given, (option) => `--${option}`);
    const json = (0,parse/* parseChoice */.HU)('--format', format, ['plain', 'json']) === 'json';
    return { operands: positionals, command: args.slice(end + 1), given, list, watch, json };
}

// EXTERNAL MODULE: ./.compiled/report/commands.js
var commands = __webpack_require__(7228);
// EXTERNAL MODULE: ./.compiled/cli/local.js + 1 modules
var local = __webpack_require__(2696);
;// CONCATENATED MODULE: ./.compiled/cli/list.js



function titleFrom({ directory }, unit) {
    return unit.name === '' ? unit.title : external_node_path_.posix.relative(`/${directory}`, `/${unit.name}`);
}
function printJson(value) {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
function describe(place, { unit, verdict }) {
    return {
        file: unit.name === '' ? null : titleFrom(place, unit),
        command: unit.command,
        skip: verdict.reason === 'unchanged',
        reason: verdict.reason,
        why: (0,commands/* whyOf */.gf)(verdict, Date.now()),
        changes: 'changes' in verdict ? verdict.changes.map(commands/* changeOf */.C2) : [],
    };
}
async function list(place, suite, json) {
    const judged = suite.judge();
    if (json)
        printJson(judged.map((one) => describe(place, one)));
    else
        for (const { unit, verdict } of judged)
            if (verdict.reason !== 'unchanged')
                (0,local/* print */.yy)(unit.title);
    await suite.save();
}

;// CONCATENATED MODULE: ./.compiled/cli/affected.js












function touchedBy(path, suite, tree) {
    const { root, selection } = suite.ground;
    const exists = (one) => (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, one)) !== undefined;
    const isUnder = (name) => path === '.' || name === path || name.startsWith(`${path}/`);
    let receiver = path;
    while (receiver !== '' && !exists(receiver))
        receiver = (0,walk/* parentOf */.gN)(receiver);
    return (fact) => {
        const glob = (0,declared/* globOf */.k)(fact);
        if (glob !== undefined)
            return (0,decide_selection/* matcher */.j)([glob])((0,decide_text/* pathText */.LF)(path)) || isUnder(glob);
        if (selection.ignores(path))
            return false;
        if (fact.kind === 'git')
            return fact.name !== 'names' || !exists(path);
        if (fact.kind === 'path')
            return (fact.value !== 'output' &&
                (isUnder(fact.name) || (fact.value !== 'directory' && path.startsWith(`${fact.name}/`))));
        if (fact.kind !== 'listing' && fact.kind !== 'outline')
            return false;
        return (isUnder(fact.name) ||
            (receiver !== path && fact.name === receiver) ||
            ((fact.name === '' || path.startsWith(`${fact.name}/`)) && !tree.holds(fact)));
    };
}
function affectedIn(suite, paths) {
    const tree = new work_tree/* WorkTree */.Wu(suite.ground);
    const tests = paths.map((path) => touchedBy(path, suite, tree));
    const present = suite.look();
    return suite.units.flatMap((unit) => {
        const pass = (0,records/* latestPass */.H2)(suite.recordsOf(unit));
        if (!pass)
            return { unit, reason: 'no-trace' };
        const facts = [...pass.facts, ...present(unit).settings];
        const touched = paths.includes((0,decide_text/* toBytePath */.xe)(unit.name)) || tests.some((test) => facts.some(test));
        return touched ? { unit, reason: 'files-changed' } : [];
    });
}
async function affected(place, args) {
    const { operands, command, json } = readArguments('affected', args, ['format']);
    const paths = [...operands, ...command].map((path) => (0,decide_text/* toBytePath */.xe)((0,invocation/* fromRoot */.tc)(place.root, place.directory, path)));
    if (paths.length === 0)
        throw new parse/* UsageError */.eb('Name a file: diff-tracer affected FILE...');
    const found = (await (0,local/* knownSuites */.zJ)(place)).flatMap((suite) => affectedIn(suite, paths));
    if (json)
        printJson(found.map(({ unit, reason }) => ({
            file: unit.name === '' ? null : titleFrom(place, unit),
            command: unit.command,
            reason,
        })));
    else
        [...new Set(found.map(({ unit }) => titleFrom(place, unit)))].sort().forEach(local/* print */.yy);
    return { code: 0 };
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./.compiled/suite/console.js
var console = __webpack_require__(4587);
// EXTERNAL MODULE: ./.compiled/suite/many.js
var many = __webpack_require__(7671);
;// CONCATENATED MODULE: ./.compiled/cli/perform.js


async function perform(place, invocation, args, once) {
    const open = () => (0,local/* openForUse */.B3)(place, invocation);
    if (args.watch)
        return (await Promise.all(/* import() */[__webpack_require__.e(348), __webpack_require__.e(295)]).then(__webpack_require__.bind(__webpack_require__, 7295))).watch(place, open, once);
    if (!args.list)
        return once(await open());
    await list(place, await open(), args.json);
    return { code: 0 };
}

;// CONCATENATED MODULE: ./.compiled/cli/each.js








async function once(suite) {
    const tally = await (0,many/* runMany */.t)(suite, (0,console/* consoleProgress */.pi)(process.stdout));
    (0,console/* closingLines */.Po)(tally).forEach(local/* print */.yy);
    const { signal } = tally;
    return signal ? { code: 128 + external_node_os_.constants.signals[signal], signal } : { code: (0,console/* exitCodeOf */.FO)(tally) };
}
function each(place, args) {
    const parsed = readArguments('each', args, [...RUN_OPTIONS, 'jobs', 'shard']);
    const { operands, command, given } = parsed;
    if (operands.length === 0 || command.length === 0) {
        throw new parse/* UsageError */.eb(`Give the test files, then the command after --, as in: diff-tracer each 'test/**/*.py' -- pytest {}`);
    }
    (0,invocation/* checkPlaceholder */.ui)(command);
    const globs = operands.map((glob) => (0,invocation/* fromRoot */.tc)(place.root, place.directory, glob));
    return perform(place, { command, globs, directory: place.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/explain.js








async function explain(place, args) {
    const { operands, command, json } = readArguments('explain', args, ['format']);
    const typed = [...operands, ...command];
    const names = typed.length > 0 ? typed.map((path) => (0,invocation/* fromRoot */.tc)(place.root, place.directory, path)) : [''];
    const all = (await (0,local/* knownSuites */.zJ)(place)).flatMap((suite) => suite
        .judge(suite.units.filter(({ name }) => names.includes(name)))
        .map((judged) => ({ ...judged, suite })));
    const found = all.filter((one, at) => all.findIndex(({ unit }) => unit.command.join('\0') === one.unit.command.join('\0')) === at ||
        one.suite.settings.key.length > 0);
    const missing = names.findIndex((name) => !found.some(({ unit }) => unit.name === name));
    if (missing >= 0) {
        throw new parse/* UsageError */.eb(typed.length > 0
            ? `${typed[missing] ?? ''} is not a test file of any "diff-tracer each" that has been run here.`
            : 'Name a test file: diff-tracer explain TEST');
    }
    if (json)
        printJson(found.map((judged) => describe(place, judged)));
    for (const { unit, verdict, suite } of json ? [] : found) {
        (0,local/* print */.yy)(`${titleFrom(place, unit)} would ${verdict.reason === 'unchanged' ? 'be skipped' : 'run'}: ${(0,commands/* whyOf */.gf)(verdict, Date.now())}.`);
        if (unit.name !== '')
            (0,local/* print */.yy)(`  Command: ${unit.command.join(' ')}`);
        if ('changes' in verdict && verdict.changes.length > 1)
            for (const change of verdict.changes)
                (0,local/* print */.yy)(`  - ${(0,commands/* changeOf */.C2)(change)}`);
        const facts = (0,records/* latestPass */.H2)(suite.recordsOf(unit))?.facts;
        const amount = (noun, ...kinds) => (0,decide_text/* count */.U9)(facts?.filter(({ kind }) => kinds.includes(kind)).length ?? 0, noun);
        if (facts)
            (0,local/* print */.yy)(`  Its last pass used ${amount('path', 'path')}, ${amount('listing', 'listing', 'outline')} and ${amount('program', 'program')}.`);
    }
    return { code: 0 };
}

;// CONCATENATED MODULE: ./.compiled/cli/help.js
const HELP = `Skips commands and test files when nothing that they used has changed.

  diff-tracer run [options] -- COMMAND...
  diff-tracer each GLOB... [options] -- COMMAND...   {} stands for each file
  diff-tracer explain [TEST...]                      why it would run
  diff-tracer affected FILE...                       what a change there would run

Options of run and each. Those marked * may be repeated.
  --list            show what would run, and run nothing
  --format FORMAT   plain or json; also for explain and affected
  --watch           run again whenever a file changes
  --force           run everything, and record it
  --key TEXT      * anything else that the result depends on
  --include GLOB  * files that count as used, from the repository's root
  --ignore GLOB   * files that never count
  --env NAME      * a variable that the result depends on
  --allow daemons   trust a pass that talked to another local process
  --max-age TIME    how long a pass counts (default 7d)
  --tracer NAME     auto, seccomp or atime

Options of each.
  -j, --jobs N      files to run at once (default: one for each processor)
  --shard I/N       take only shard I of N

.diff-tracer.yml at the root may hold the same settings, and rules.
DIFF_TRACER_HOME moves the store out of your cache directory.
`;

// EXTERNAL MODULE: ./.compiled/suite/one.js
var one = __webpack_require__(4446);
;// CONCATENATED MODULE: ./.compiled/cli/run.js





function run(place, args) {
    const parsed = readArguments('run', args, RUN_OPTIONS);
    const { operands, command, given } = parsed;
    if (operands.length > 0 || command.length === 0)
        throw new parse/* UsageError */.eb('Put the command after --, as in: diff-tracer run -- npm run lint');
    const once = async (suite) => (await (0,one/* runOne */.u)(suite, 'inherit', local/* tell */.qz)).exit;
    return perform(place, { command, directory: place.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/index.js











const COMMANDS = new Map(Object.entries({ run: run, each: each, explain: explain, affected: affected }));
async function dispatch([name = 'help', ...args], programs) {
    const own = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
    if (name === 'help' || own.includes('--help') || own.includes('-h')) {
        process.stdout.write(HELP);
    }
    else if (name === '--version') {
        process.stdout.write(`${(0,data/* textAt */.$6)((0,files/* readJson */.Vh)((0,external_node_path_.join)(programs, 'package.json')), 'version')}\n`);
    }
    else {
        const command = COMMANDS.get(name);
        if (!command)
            throw new parse/* UsageError */.eb(`There is no command "${name}". Use one of: ${[...COMMANDS.keys()].join(', ')}.`);
        return command((0,local/* placeHere */.AU)(programs), args);
    }
    return { code: 0 };
}
async function cli(args, programs) {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    const { code, signal } = await dispatch(args, programs).catch((error) => {
        (0,local/* tell */.qz)((0,decide_text/* messageOf */.bD)(error));
        return { code: 2 };
    });
    process.stdout.write('', () => {
        if (signal && signal !== 'SIGUSR1' && signal !== 'SIGPIPE')
            process.kill(process.pid, signal);
        process.exit(code);
    });
}


/***/ }),

/***/ 2696:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zJ: () => (/* binding */ knownSuites),
  B3: () => (/* binding */ openForUse),
  AU: () => (/* binding */ placeHere),
  yy: () => (/* binding */ print),
  qz: () => (/* binding */ tell)
});

// UNUSED EXPORTS: openSuite

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(4676);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(7260);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(7167);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(7864);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
;// CONCATENATED MODULE: ./.compiled/stores/directory.js





const ENTRY = '.entry';
const MOST_ATTEMPTS = 20;
function directoryStore(root) {
    const loaded = new Map();
    const directoryOf = ({ job, scope }) => (0,external_node_path_.join)(root, job.slice(0, 32), (0,digest/* digestOf */.o)(scope).slice(0, 16));
    const prefixOf = (slot) => (0,external_node_path_.join)(directoryOf(slot), `${slot.part ?? 'all'}-`);
    function read(slot, attempt) {
        const all = (0,system_files/* namesIn */.wX)(directoryOf(slot)).filter((name) => name.endsWith(ENTRY));
        const files = all
            .sort((a, b) => (a.slice(a.indexOf('-')) < b.slice(b.indexOf('-')) ? 1 : -1))
            .map((name) => (0,external_node_path_.join)(directoryOf(slot), name));
        const own = files.filter((file) => file.startsWith(prefixOf(slot)));
        try {
            const entries = (own.length > 0 || slot.part !== undefined ? own : files.slice(0, 1)).map((file) => (0,external_node_fs_.readFileSync)(file));
            loaded.set(prefixOf(slot), own);
            return entries;
        }
        catch (error) {
            if (error.code === 'ENOENT' && attempt < MOST_ATTEMPTS)
                return read(slot, attempt + 1);
            throw error;
        }
    }
    return {
        load: (slot) => Promise.resolve().then(() => read(slot, 1)),
        save: (slot, entry) => Promise.resolve().then(() => {
            (0,external_node_fs_.mkdirSync)(directoryOf(slot), { recursive: true, mode: 0o700 });
            const file = `${prefixOf(slot)}${Date.now()}-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}${ENTRY}`;
            (0,system_files/* writeWhole */.f8)(file, entry);
            for (const old of loaded.get(prefixOf(slot)) ?? [])
                (0,external_node_fs_.rmSync)(old, { force: true });
            loaded.set(prefixOf(slot), [file]);
        }),
    };
}

// EXTERNAL MODULE: ./.compiled/suite/attempt.js + 3 modules
var attempt = __webpack_require__(8582);
// EXTERNAL MODULE: ./.compiled/suite/invocation.js
var suite_invocation = __webpack_require__(7334);
// EXTERNAL MODULE: ./.compiled/suite/suite.js + 3 modules
var suite_suite = __webpack_require__(8389);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(9736);
;// CONCATENATED MODULE: ./.compiled/cli/local.js













function tell(line) {
    process.stderr.write(`diff-tracer: ${(0,decide_text/* printable */.g$)(line)}\n`);
}
function print(line) {
    process.stdout.write(`${(0,decide_text/* printable */.g$)(line)}\n`);
}
function userCache() {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (XDG_CACHE_HOME)
        return (0,external_node_path_.resolve)(XDG_CACHE_HOME);
    if (process.platform === 'win32' && LOCALAPPDATA)
        return LOCALAPPDATA;
    return (0,external_node_path_.join)((0,external_node_os_.homedir)(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
function placeHere(programs) {
    const root = (0,work_git/* rootAbove */.GL)(process.cwd());
    const own = (0,external_node_path_.join)(userCache(), 'diff-tracer', `${(0,external_node_path_.basename)(root)}-${(0,digest/* digestOf */.o)(root).slice(0, 12)}`);
    const home = (0,external_node_path_.resolve)(process.env.DIFF_TRACER_HOME || own);
    return { root, directory: (0,system_files/* within */.ux)(root, external_node_fs_.realpathSync.native(process.cwd())) ?? '', programs, home };
}
const memoryOf = ({ home, root }) => (0,external_node_path_.join)(home, `tree-${(0,digest/* digestOf */.o)(root).slice(0, 12)}`);
async function openSuite(place, invocation, piped) {
    const { root, programs, home } = place;
    const host = {
        root,
        programs,
        store: directoryStore((0,external_node_path_.join)(home, 'traces')),
        scopes: ['local'],
        patience: 10_000,
        saveInterval: 1000,
        memory: memoryOf(place),
        identity: null,
        environment: process.env,
        surroundings: invocation.globs ? {} : { 'whether its input is piped': piped },
        warn: tell,
    };
    const settings = await (0,suite_invocation/* settingsOf */.f5)(invocation, root);
    const inside = (0,system_files/* within */.ux)(root, home);
    if (inside === '')
        throw new parse/* UsageError */.eb('DIFF_TRACER_HOME cannot be the work tree itself.');
    return suite_suite/* Suite */.l.open(host, invocation, inside === undefined ? settings : { ...settings, ignore: [...settings.ignore, inside] });
}
async function openForUse(place, invocation) {
    const piped = (0,attempt/* inputIsPiped */.$p)();
    const suite = await openSuite(place, invocation, piped);
    if (suite.total === 0)
        throw new parse/* UsageError */.eb(`No file matches ${invocation.globs?.join(' or ') ?? ''}.`);
    const lasting = { ...invocation, given: { ...invocation.given, force: undefined, shard: undefined } };
    const name = (0,digest/* digestOf */.o)([(0,suite_suite/* suiteId */.i)(invocation, suite.settings, null), invocation.globs]).slice(0, 32);
    try {
        (0,external_node_fs_.mkdirSync)(memoryOf(place), { recursive: true, mode: 0o700 });
        (0,system_files/* writeWhole */.f8)((0,external_node_path_.join)(memoryOf(place), `invocation-${name}.json`), JSON.stringify({ invocation: lasting, piped }));
    }
    catch {
    }
    return suite;
}
function isInvocation(value) {
    return ((0,data/* isMapping */.pi)(value) &&
        Array.isArray(value.command) &&
        typeof value.directory === 'string' &&
        (0,data/* isMapping */.pi)(value.given));
}
async function knownSuites(place) {
    const files = (0,system_files/* namesIn */.wX)(memoryOf(place)).filter((name) => /^invocation-\w+\.json$/.test(name));
    const suites = files.sort().flatMap((file) => {
        const saved = (0,system_files/* readJson */.Vh)((0,external_node_path_.join)(memoryOf(place), file));
        const invocation = (0,data/* dig */.rO)(saved, 'invocation');
        return isInvocation(invocation) ? openSuite(place, invocation, (0,data/* dig */.rO)(saved, 'piped') === true) : [];
    });
    if (suites.length > 0)
        return Promise.all(suites);
    throw new parse/* UsageError */.eb('Nothing has been traced in this work tree yet. Use "diff-tracer each" or "diff-tracer run" first.');
}


/***/ }),

/***/ 3760:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ unseal),
/* harmony export */   Kb: () => (/* binding */ UnreadableEntry),
/* harmony export */   my: () => (/* binding */ isCount),
/* harmony export */   od: () => (/* binding */ seal),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6536);



const CHECKSUM_START = 5;
const BODY_START = CHECKSUM_START + 16;
class UnreadableEntry extends Error {
}
function check(condition) {
    if (!condition)
        throw new UnreadableEntry('it is damaged');
}
const isCount = (value) => Number.isSafeInteger(value) && value >= 0;
function checksum(body) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(body)
        .digest()
        .subarray(0, BODY_START - CHECKSUM_START);
}
function seal({ magic, version }, plain) {
    const params = { [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_QUALITY]: 5, [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_SIZE_HINT]: plain.length };
    const body = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.brotliCompressSync)(plain, { params });
    return Buffer.concat([Buffer.from(magic), Buffer.of(version), checksum(body), body]);
}
function unseal(format, entry, read, limit = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.unpackedEntryBytes) {
    check(entry.length > BODY_START && entry.toString('latin1', 0, format.magic.length) === format.magic);
    const version = entry.readUInt8(format.magic.length);
    if (version !== format.version)
        throw new UnreadableEntry(`its format, version ${version}, is unknown to this release`);
    const body = entry.subarray(BODY_START);
    check(checksum(body).equals(entry.subarray(CHECKSUM_START, BODY_START)));
    try {
        return read((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.brotliDecompressSync)(body, { maxOutputLength: limit }));
    }
    catch {
        throw new UnreadableEntry('it is damaged');
    }
}


/***/ }),

/***/ 9098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ changedParts),
/* harmony export */   a: () => (/* binding */ fingerprintOf)
/* harmony export */ });
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7260);

function fingerprintOf(parts) {
    const hints = Object.entries(parts).map(([name, value]) => [name, (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(value).slice(0, 4)]);
    return { digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(parts), hints: Object.fromEntries(hints) };
}
function changedParts(before, after) {
    const names = new Set([...Object.keys(after.hints), ...Object.keys(before.hints)]);
    return [...names].filter((name) => before.hints[name] !== after.hints[name]);
}


/***/ }),

/***/ 6135:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ decodeEntry),
/* harmony export */   v: () => (/* binding */ encodeEntry)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4676);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3760);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(130);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6536);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9691);





const FORMAT = { magic: 'DTRC', version: 1 };
const MOST_HEADER_BYTES = 4 * 1024 * 1024;
const COLUMNS = 3;
function unionOf(traces) {
    const [only] = traces;
    if (only && traces.length === 1)
        return only.paths;
    return [...new Set(traces.flatMap((trace) => trace.paths))].sort();
}
function columnsOf(trace, union) {
    const columns = Buffer.alloc(union.length * COLUMNS);
    let at = 0;
    union.forEach((path, row) => {
        if (trace.paths[at] !== path)
            return;
        columns[row] = (trace.readers[at] ?? 0) + 1;
        columns.writeUInt16LE(trace.hints[at] ?? 0, union.length + row * 2);
        at++;
    });
    return columns;
}
function xor(columns, previous) {
    if (!previous)
        return columns;
    const result = Buffer.allocUnsafe(columns.length);
    for (let at = 0; at < columns.length; at++)
        result[at] = (columns[at] ?? 0) ^ (previous[at] ?? 0);
    return result;
}
function pack(traces) {
    const union = unionOf(traces);
    const headers = traces.map((trace) => ({
        ...trace,
        paths: undefined,
        hints: undefined,
        readers: undefined,
    }));
    const header = Buffer.from(`${JSON.stringify({ paths: union.length, traces: headers })}\n`);
    const size = union.reduce((sum, path) => sum + path.length + 1 + traces.length * COLUMNS, header.length);
    if (size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.unpackedEntryBytes ||
        union.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.treeFiles ||
        header.length > MOST_HEADER_BYTES) {
        return undefined;
    }
    const columns = traces.map((trace) => columnsOf(trace, union));
    const plain = Buffer.concat([
        header,
        ...columns.map((one, at) => xor(one, columns[at - 1])),
        Buffer.from([...union, ''].join('\0'), 'latin1'),
    ]);
    const entry = (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .seal */ .od)(FORMAT, plain);
    return entry.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.storedEntryBytes ? undefined : entry;
}
function encodeEntry(traces) {
    for (let kept = traces.length; kept > 0; kept--) {
        const entry = pack(traces.slice(0, kept));
        if (entry)
            return entry;
    }
    throw new _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M('the trace', _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.unpackedEntryBytes, 'bytes');
}
const isText = (value) => typeof value === 'string' && value.length <= 1000;
const isDigest = (value) => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
function isHeader(value) {
    if (!(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
        return false;
    const hints = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'fingerprint', 'hints');
    const names = value.readerNames;
    return (_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTCOMES */ .im.some((outcome) => outcome === value.outcome) &&
        [(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
        (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(hints) &&
        Object.values(hints).every(isText) &&
        (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isObjectId */ .TS)(value.commit) &&
        ['id', 'number', 'attempt', 'time', 'duration'].every((key) => (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .isCount */ .my)((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'run', key))) &&
        (value.gitReader === undefined || isText(value.gitReader)) &&
        Array.isArray(names) &&
        names.length <= _trace_js__WEBPACK_IMPORTED_MODULE_3__/* .MOST_READERS */ .Be &&
        names.every(isText));
}
function readPaths(text, expected) {
    const paths = text.split('\0', expected + 2);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)(paths.pop() === '' && paths.length === expected);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)(paths.every((path, at) => path > (paths[at - 1] ?? '')));
    return paths;
}
function readTrace(header, columns, union) {
    const paths = [];
    const hints = new Uint16Array(union.length);
    const readers = new Uint8Array(union.length);
    union.forEach((path, row) => {
        const reader = columns[row] ?? 0;
        if (reader === 0)
            return;
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)(reader <= header.readerNames.length);
        readers[paths.length] = reader - 1;
        hints[paths.length] = columns.readUInt16LE(union.length + row * 2);
        paths.push(path);
    });
    return { ...header, paths, hints: hints.slice(0, paths.length), readers: readers.slice(0, paths.length) };
}
function unpack(plain) {
    let at = plain.subarray(0, MOST_HEADER_BYTES).indexOf('\n') + 1;
    const head = JSON.parse(plain.toString('utf8', 0, at));
    const pathCount = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(head, 'paths');
    const headers = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(head, 'traces');
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)((0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .isCount */ .my)(pathCount) && pathCount <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.treeFiles);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)(Array.isArray(headers) && headers.length <= _history_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_TRACES */ .BM && headers.every(isHeader));
    const size = pathCount * COLUMNS;
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6)(at + size * headers.length <= plain.length);
    const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
    let columns;
    return headers.map((header) => {
        columns = xor(plain.subarray(at, (at += size)), columns);
        return readTrace(header, columns, union);
    });
}
function decodeEntry(entry) {
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .unseal */ .Du)(FORMAT, entry, unpack);
}


/***/ }),

/***/ 130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ MOST_TRACES),
/* harmony export */   SZ: () => (/* binding */ withTrace),
/* harmony export */   um: () => (/* binding */ lessonOf)
/* harmony export */ });
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9691);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9775);


const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;
function widened(usage, earlier, { tree }) {
    if (earlier.length === 0)
        return usage;
    const readers = new Map(earlier.flatMap((trace) => trace.paths.map((path, at) => [path, (0,_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)])));
    const files = new Map(usage.files);
    tree.entries.forEach(({ path }, position) => {
        const reader = readers.get(path);
        if (reader !== undefined && !files.has(position))
            files.set(position, reader);
    });
    return {
        complete: true,
        files,
        gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
    };
}
function lessonOf(result, known, subject, clock) {
    const holding = known.filter((trace) => (0,_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, subject));
    const contrary = holding.find((trace) => trace.outcome === 'flaky' ||
        ((trace.outcome === 'passed') !== result.passed && (0,_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecent */ .K)(trace.run.time, clock)));
    if (result.passed)
        return (0,_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(subject, widened(result.usage, holding, subject), contrary ? 'flaky' : 'passed', result.run);
    if (contrary)
        return { ...contrary, outcome: 'flaky' };
    return result.usage && (0,_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(subject, result.usage, 'failed', result.run);
}
function withTrace(own, added, subject) {
    const replaced = (trace) => (added.outcome !== 'failed' || trace.outcome === 'failed') &&
        (added.gitReader === undefined || trace.commit === added.commit) &&
        (0,_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, subject);
    const all = [added, ...own.filter((trace) => !replaced(trace))];
    return [
        ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
        ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
    ];
}


/***/ }),

/***/ 5720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ selectionOf),
/* harmony export */   j: () => (/* binding */ matcher)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7167);


const STEERS_CHECKOUT = /(?:^|\/)\.gitattributes$|^\.gitmodules$|^\.lfsconfig$/;
function matcher(globs) {
    const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' };
    const tests = globs.map((glob) => {
        const literal = (path) => path === glob || path.startsWith(`${glob}/`);
        if (!/[*?[{(\\]/.test(glob))
            return literal;
        const start = /^[^*?[{(\\!+@]*/.exec(glob)?.[0] ?? '';
        const patterns = [glob, `${glob}/**`].map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, options));
        return (path) => path.startsWith(start) && (literal(path) || patterns.some((one) => one.match(path)));
    });
    return (path) => tests.some((test) => test(path));
}
function selectionOf({ include, ignore }) {
    const included = matcher(include);
    const ignored = matcher(ignore);
    const includes = (path) => STEERS_CHECKOUT.test(path) || (include.length > 0 && included((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)));
    return {
        includes,
        ignores: (path) => ignore.length > 0 && ignored((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)) && !includes(path),
        ignoresGit: ignore.includes('.git/**') || ignore.includes('.git'),
    };
}


/***/ }),

/***/ 9691:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ MOST_READERS),
/* harmony export */   C8: () => (/* binding */ fileChanges),
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   Pi: () => (/* binding */ readerAt),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   fC: () => (/* binding */ traceOf),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8544);

const OUTCOMES = ['passed', 'failed', 'flaky'];
const MOST_READERS = 254;
function subjectOf(tree, fingerprint, selection) {
    return { tree, fingerprint, selection, shape: (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeDigest */ .gI)(tree, selection) };
}
const hintOf = (entry) => Number.parseInt(entry.id.slice(0, 4), 16);
const contentOf = (entries) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .digestEntries */ .Np)(entries, (entry) => entry.id);
function traceOf(subject, usage, outcome, run) {
    const { tree, selection } = subject;
    const used = [];
    const readers = [];
    const numbers = new Map();
    tree.entries.forEach((entry, position) => {
        const seen = usage.files.get(position);
        if (seen === undefined ? !selection.includes(entry.path) : selection.ignores(entry.path))
            return;
        let reader = seen ?? 'always counted as used';
        if (!numbers.has(reader) && numbers.size >= MOST_READERS - 1)
            reader = 'read by a later step';
        if (!numbers.has(reader))
            numbers.set(reader, numbers.size);
        used.push(entry);
        readers.push(numbers.get(reader) ?? 0);
    });
    return {
        outcome,
        fingerprint: subject.fingerprint,
        commit: tree.commit,
        run,
        shape: subject.shape,
        content: contentOf(used),
        ...(usage.gitReader === undefined || selection.ignoresGit ? {} : { gitReader: usage.gitReader }),
        readerNames: [...numbers.keys()],
        paths: used.map((entry) => entry.path),
        hints: new Uint16Array(used.map(hintOf)),
        readers: new Uint8Array(readers),
    };
}
function sameContent(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAt */ .ws)(tree.entries, trace.paths);
    const hinted = (entry, at) => entry !== undefined && hintOf(entry) === trace.hints[at];
    return entries.every(hinted) && contentOf(entries) === trace.content;
}
function holds(trace, subject) {
    return (trace.fingerprint.digest === subject.fingerprint.digest &&
        trace.shape === subject.shape &&
        (trace.gitReader === undefined || trace.commit === subject.tree.commit) &&
        sameContent(trace, subject.tree));
}
function readerAt(trace, at) {
    return trace.readerNames[trace.readers[at] ?? 0] ?? '';
}
function fileChanges(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesAt */ .ws)(tree.entries, trace.paths);
    const changes = [];
    trace.paths.forEach((path, at) => {
        const entry = entries[at];
        if (entry && hintOf(entry) === trace.hints[at])
            return;
        changes.push({ path, how: entry ? 'changed' : 'deleted', reader: readerAt(trace, at) });
    });
    return changes;
}


/***/ }),

/***/ 8544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Np: () => (/* binding */ digestEntries),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   gI: () => (/* binding */ shapeDigest),
/* harmony export */   jy: () => (/* binding */ shapeChanges),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

const EMPTY_SHA1 = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';
const EMPTY_SHA256 = '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813';
function isRegularFile(entry) {
    return entry.mode.startsWith('100');
}
function outline(entry) {
    const shown = !isRegularFile(entry) || entry.id === EMPTY_SHA1 || entry.id === EMPTY_SHA256;
    return shown ? entry.mode + entry.id : entry.mode;
}
function digestEntries(entries, describe) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    let piece = '';
    for (const entry of entries) {
        piece += `${entry.path}\0${describe(entry)}\0`;
        if (piece.length > 16_384) {
            hash.update(piece, 'latin1');
            piece = '';
        }
    }
    return hash.update(piece, 'latin1').digest('hex');
}
function shapeEntries(tree, selection) {
    return tree.entries.filter((entry) => !selection.ignores(entry.path));
}
function shapeDigest(tree, selection) {
    return digestEntries(shapeEntries(tree, selection), outline);
}
function entriesAt(entries, paths) {
    let at = 0;
    return paths.map((path) => {
        let entry = entries[at];
        while (entry && entry.path !== path && entry.path < path)
            entry = entries[++at];
        if (entry?.path !== path)
            return undefined;
        at++;
        return entry;
    });
}
function shapeChanges(before, after, selection) {
    const old = new Map(shapeEntries(before, selection).map((entry) => [entry.path, entry]));
    const changes = [];
    for (const entry of shapeEntries(after, selection)) {
        const was = old.get(entry.path);
        if (!was)
            changes.push({ path: entry.path, how: 'added' });
        else if (outline(was) !== outline(entry))
            changes.push({ path: entry.path, how: 'altered' });
        old.delete(entry.path);
    }
    for (const path of old.keys())
        changes.push({ path, how: 'deleted' });
    return changes;
}


/***/ }),

/***/ 9775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isRecent),
/* harmony export */   L: () => (/* binding */ decide)
/* harmony export */ });
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9098);
/* harmony import */ var _trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9691);


const CLOCK_SKEW = 10 * 60_000;
function isRecent(time, { now, maxAge }) {
    return time <= now + CLOCK_SKEW && now - time <= maxAge;
}
function whyNot(trace, subject) {
    if (!(0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameContent */ .Cm)(trace, subject.tree)) {
        return { reason: 'files-changed', trace, changes: (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .fileChanges */ .C8)(trace, subject.tree) };
    }
    if (trace.shape !== subject.shape)
        return { reason: 'tree-changed', trace, changes: [] };
    return { reason: 'git-read', trace };
}
function decide(traces, subject, clock) {
    const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
    const holding = (outcome, fresh = false) => newestFirst.find((trace) => trace.outcome === outcome && (!fresh || isRecent(trace.run.time, clock)) && (0,_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(trace, subject));
    const flaky = holding('flaky');
    if (flaky)
        return { reason: 'flaky', trace: flaky };
    const evidence = holding('passed', true);
    if (evidence)
        return { reason: 'unchanged', trace: evidence };
    const expired = holding('passed');
    if (expired)
        return { reason: 'expired', trace: expired };
    const passes = newestFirst.filter((trace) => trace.outcome !== 'failed');
    const nearest = passes.find((trace) => trace.fingerprint.digest === subject.fingerprint.digest);
    if (nearest)
        return whyNot(nearest, subject);
    const [other] = passes;
    if (!other)
        return { reason: 'no-trace' };
    return { reason: 'job-changed', trace: other, parts: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .changedParts */ .T)(other.fingerprint, subject.fingerprint) };
}


/***/ }),

/***/ 788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ loadSlot),
/* harmony export */   v: () => (/* binding */ loadShelf)
/* harmony export */ });
/* harmony import */ var _decide_envelope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3760);
/* harmony import */ var _decide_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6135);


async function loadSlot(store, slot, decode, signal) {
    let damage;
    const passOver = (error) => {
        if (!(error instanceof _decide_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableEntry */ .Kb))
            throw error;
        damage = error.message;
        return [];
    };
    const entries = (await store.load(slot, signal).catch(passOver)).flatMap((entry) => {
        try {
            return [decode(entry)];
        }
        catch (error) {
            return passOver(error);
        }
    });
    return { entries, damage };
}
async function loadShelf(store, job, scopes, signal) {
    const slots = await Promise.all(scopes.map((scope) => loadSlot(store, { job, scope }, _decide_format_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeEntry */ .L, signal)));
    const byScope = slots.map(({ entries }) => entries.flat());
    return { own: byScope[0] ?? [], all: byScope.flat(), damage: slots.find(({ damage }) => damage)?.damage };
}


/***/ }),

/***/ 6434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SX: () => (/* binding */ FILE_CLOCK_TICK),
/* harmony export */   TG: () => (/* binding */ until),
/* harmony export */   nl: () => (/* binding */ deadline)
/* harmony export */ });
function deadline(milliseconds) {
    const controller = new AbortController();
    const seconds = Math.ceil(milliseconds / 1000);
    setTimeout(() => {
        controller.abort(new Error(`no answer within ${seconds} s`));
    }, milliseconds).unref();
    return controller.signal;
}
function until(signal, work) {
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        signal.addEventListener('abort', () => {
            reject(signal.reason);
        });
        work().then(resolve, reject);
    });
}
const FILE_CLOCK_TICK = 16;


/***/ })

};
