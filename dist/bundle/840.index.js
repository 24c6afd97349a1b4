export const id = 840;
export const ids = [840];
export const modules = {

/***/ 69252:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   lR: () => (/* binding */ readArguments),
/* harmony export */   p7: () => (/* binding */ RUN_OPTIONS)
/* harmony export */ });
/* unused harmony export OPTIONS */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _command_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32486);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77886);




const OPTIONS = {
    key: { type: 'string', multiple: true },
    include: { type: 'string', multiple: true },
    ignore: { type: 'string', multiple: true },
    env: { type: 'string', multiple: true },
    allow: { type: 'string', multiple: true },
    outputs: { type: 'string', multiple: true },
    urls: { type: 'string', multiple: true },
    store: { type: 'string' },
    'dry-run': { type: 'boolean' },
    force: { type: 'boolean' },
    'max-age': { type: 'string' },
    tracer: { type: 'string' },
    jobs: { type: 'string', short: 'j' },
    shard: { type: 'string' },
    list: { type: 'boolean' },
    watch: { type: 'boolean' },
    format: { type: 'string' },
    last: { type: 'string' },
    timeout: { type: 'string' },
    verify: { type: 'boolean' },
    out: { type: 'string' },
    write: { type: 'boolean' },
    job: { type: 'string', multiple: true },
    uses: { type: 'string' },
};
const RUN_OPTIONS = [
    'key',
    'include',
    'ignore',
    'env',
    'allow',
    'outputs',
    'urls',
    'store',
    'force',
    'max-age',
    'tracer',
    'list',
    'watch',
    'format',
];
function parse(args) {
    try {
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)({ args, options: OPTIONS, allowPositionals: true });
    }
    catch (error) {
        const [cause = ''] = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split(/\.\s/);
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${cause}. The command and its own options go after --; see diff-tracer --help.`);
    }
}
function readOptions(name, args, known, formats = ['plain', 'json']) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const { values, positionals } = parse(args.slice(0, end));
    const stray = Object.keys(values).find((option) => !known.includes(option));
    if (stray !== undefined)
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`"${name}" does not take --${stray}.`);
    const json = (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .parseChoice */ .HU)('--format', values.format ?? formats[0], formats) === 'json';
    return { operands: positionals, command: args.slice(end + 1), values, json };
}
function readArguments(...args) {
    const options = readOptions(...args);
    const given = Object.fromEntries([..._command_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .LIST_SETTINGS */ .Ti, ..._command_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .SINGLE_SETTINGS */ .TS].flatMap((option) => {
        const value = options.values[option];
        return value === undefined ? [] : [[option, [value].flat().join('\n')]];
    }));
    (0,_command_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .parseSettings */ .P$)(given, (option) => `--${option}`);
    return { ...options, given };
}


/***/ }),

/***/ 53902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cli: () => (/* binding */ cli)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/command/facts/from-settings.js
var from_settings = __webpack_require__(63789);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/work-tree/snapshot.js
var snapshot = __webpack_require__(1950);
// EXTERNAL MODULE: ./.compiled/decide/command-trace.js
var command_trace = __webpack_require__(55967);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/cli/arguments.js
var cli_arguments = __webpack_require__(69252);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var messages_command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
;// CONCATENATED MODULE: ./.compiled/cli/shared/list.js



function titleFrom({ directory }, unit) {
    return unit.name === '' ? unit.title : external_node_path_.posix.relative(`/${directory}`, `/${unit.name}`);
}
function describe(place, { unit, verdict }) {
    return {
        file: unit.name === '' ? null : titleFrom(place, unit),
        command: unit.command,
        skip: verdict.reason === 'unchanged',
        reason: verdict.reason,
        why: (0,messages_command/* whyOf */.gf)(verdict, Date.now()),
        changes: 'changes' in verdict ? verdict.changes.map(messages_command/* changeOf */.C2) : [],
    };
}
async function list(place, suite, json) {
    const judged = suite.judge();
    if (json)
        (0,output/* printJson */.Q2)(judged.map((one) => describe(place, one)));
    else
        for (const { unit, verdict } of judged)
            if (verdict.reason !== 'unchanged')
                (0,output/* print */.yy)(unit.title);
    await suite.save();
}

// EXTERNAL MODULE: ./.compiled/cli/shared/local-repository.js + 1 modules
var local_repository = __webpack_require__(73317);
;// CONCATENATED MODULE: ./.compiled/cli/affected.js













function touchedBy(path, suite, tree) {
    const { root, waives } = suite.ground;
    const exists = (one) => (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, one)) !== undefined;
    const isUnder = (name) => path === '.' || name === path || name.startsWith(`${path}/`);
    let receiver = path;
    while (receiver !== '' && !exists(receiver))
        receiver = (0,walk/* parentOf */.gN)(receiver);
    return (fact) => {
        const glob = (0,from_settings/* globOf */.k)(fact);
        if (glob !== undefined)
            return (0,selection/* matcher */.jN)([glob])((0,decide_text/* pathText */.LF)(path)) || isUnder(glob);
        if (waives(path))
            return false;
        if (fact.kind === 'git')
            return fact.name !== 'names' || !exists(path);
        if (fact.kind === 'repository')
            return fact.name === 'index';
        if (fact.kind === 'path')
            return (fact.value !== 'output' &&
                (isUnder(fact.name) || (fact.value !== 'directory' && path.startsWith(`${fact.name}/`))));
        if (!['listing', 'outline', 'folder'].includes(fact.kind))
            return false;
        return (isUnder(fact.name) ||
            (receiver !== path && fact.name === receiver) ||
            ((fact.name === '' || path.startsWith(`${fact.name}/`)) && !tree.holds(fact)));
    };
}
function affectedIn(suite, paths) {
    const tree = new snapshot/* WorkTree */.Wu(suite.ground);
    const tests = paths.map((path) => touchedBy(path, suite, tree));
    const present = suite.look();
    return suite.units.flatMap((unit) => {
        const pass = (0,command_trace/* latestPass */.H2)(suite.recordsOf(unit));
        if (!pass)
            return { unit, reason: 'no-trace' };
        const facts = [...pass.facts, ...present(unit).settings];
        const touched = paths.includes((0,decide_text/* toBytePath */.xe)(unit.name)) || tests.some((test) => facts.some(test));
        return touched ? { unit, reason: 'files-changed' } : [];
    });
}
async function affected(place, args) {
    const { operands, command, json } = (0,cli_arguments/* readArguments */.lR)('affected', args, ['format']);
    const paths = [...operands, ...command].map((path) => (0,decide_text/* toBytePath */.xe)((0,invocation/* fromRoot */.tc)(place.root, place.directory, path)));
    if (paths.length === 0)
        throw new settings/* UsageError */.eb('Name a file: diff-tracer affected FILE...');
    const found = (await (0,local_repository/* knownSuites */.zJ)(place)).flatMap((suite) => affectedIn(suite, paths));
    if (json)
        (0,output/* printJson */.Q2)(found.map(({ unit, reason }) => ({
            file: unit.name === '' ? null : titleFrom(place, unit),
            command: unit.command,
            reason,
        })));
    else
        [...new Set(found.map(({ unit }) => titleFrom(place, unit)))].sort().forEach(output/* print */.yy);
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/command/progress.js
var progress = __webpack_require__(88896);
// EXTERNAL MODULE: ./.compiled/command/run-each.js
var run_each = __webpack_require__(65050);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var usage = __webpack_require__(79653);
;// CONCATENATED MODULE: ./.compiled/cli/shared/perform.js



async function perform(place, invocation, { values, json }, once) {
    if (values.list && values.watch)
        throw new settings/* UsageError */.eb('--list runs nothing, so it cannot be used with --watch.');
    if (values.format !== undefined && !values.list)
        throw new settings/* UsageError */.eb('--format needs --list.');
    const open = () => (0,local_repository/* openForUse */.B3)(place, invocation);
    if (values.watch)
        return (await Promise.all(/* import() */[__webpack_require__.e(348), __webpack_require__.e(27)]).then(__webpack_require__.bind(__webpack_require__, 90027))).watch(place, open, once);
    if (!values.list)
        return once(await open());
    await list(place, await open(), json);
    return { code: 0 };
}

;// CONCATENATED MODULE: ./.compiled/cli/each.js








async function once(suite) {
    const tally = await (0,run_each/* runMany */.t)(suite, (0,progress/* consoleProgress */.pi)(process.stdout));
    (0,progress/* closingLines */.Po)(tally).forEach(output/* print */.yy);
    const { signal } = tally;
    return signal ? (0,usage/* exitOn */.sv)(signal) : { code: (0,progress/* exitCodeOf */.FO)(tally) };
}
function each(place, args) {
    const parsed = (0,cli_arguments/* readArguments */.lR)('each', args, [...cli_arguments/* RUN_OPTIONS */.p7, 'jobs', 'shard']);
    const { operands, command, given } = parsed;
    if (operands.length === 0 || command.length === 0) {
        throw new settings/* UsageError */.eb(`Give the test files, then the command after --, as in: diff-tracer each 'test/**/*.py' -- pytest {}`);
    }
    (0,invocation/* checkPlaceholder */.ui)(command);
    const globs = operands.map((glob) => (0,invocation/* fromRoot */.tc)(place.root, place.directory, glob));
    return perform(place, { command, globs, directory: place.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/explain.js









async function explain(place, args) {
    const { operands, command, json } = (0,cli_arguments/* readArguments */.lR)('explain', args, ['format']);
    const typed = [...operands, ...command];
    const names = typed.length > 0 ? typed.map((path) => (0,invocation/* fromRoot */.tc)(place.root, place.directory, path)) : [''];
    const all = (await (0,local_repository/* knownSuites */.zJ)(place)).flatMap((suite) => suite
        .judge(suite.units.filter(({ name }) => names.includes(name)))
        .map((judged) => ({ ...judged, suite })));
    const found = all.filter((one, at) => all.findIndex(({ unit }) => unit.command.join('\0') === one.unit.command.join('\0')) === at ||
        one.suite.settings.key.length > 0);
    const missing = names.findIndex((name) => !found.some(({ unit }) => unit.name === name));
    if (missing >= 0) {
        throw new settings/* UsageError */.eb(typed.length > 0
            ? `${typed[missing] ?? ''} is not a test file of any "diff-tracer each" that has been run here.`
            : 'Name a test file: diff-tracer explain TEST');
    }
    if (json)
        (0,output/* printJson */.Q2)(found.map((judged) => describe(place, judged)));
    for (const { unit, verdict, suite } of json ? [] : found) {
        (0,output/* print */.yy)(`${titleFrom(place, unit)} would ${verdict.reason === 'unchanged' ? 'be skipped' : 'run'}: ${(0,messages_command/* whyOf */.gf)(verdict, Date.now())}.`);
        if (unit.name !== '')
            (0,output/* print */.yy)(`  Command: ${unit.command.join(' ')}`);
        if ('changes' in verdict && verdict.changes.length > 1)
            for (const change of verdict.changes)
                (0,output/* print */.yy)(`  - ${(0,messages_command/* changeOf */.C2)(change)}`);
        const facts = (0,command_trace/* latestPass */.H2)(suite.recordsOf(unit))?.facts;
        const amount = (noun, ...kinds) => (0,decide_text/* count */.U9)(facts?.filter(({ kind }) => kinds.includes(kind)).length ?? 0, noun);
        if (facts)
            (0,output/* print */.yy)(`  Its last pass used ${amount('path', 'path')}, ${amount('listing', 'listing', 'outline')}, ${amount('outside path', 'outside')} and ${amount('program', 'program')}.`);
    }
    return { code: 0 };
}

;// CONCATENATED MODULE: ./.compiled/cli/help.js
const HELP = `Skips jobs, commands and test files when nothing that they used has changed.

  diff-tracer replay [options] -- COMMAND...         what it would have skipped in this history
  diff-tracer init [WORKFLOW...] [options]           the edit that adds it to a workflow
  diff-tracer doctor [--store URL]                   what works on this machine
  diff-tracer report --out FILE [--store URL]        a page of verdicts and used files
  diff-tracer run [options] -- COMMAND...
  diff-tracer each GLOB... [options] -- COMMAND...   {} stands for each file
  diff-tracer explain [TEST...]                      why it would run
  diff-tracer affected FILE...                       what a change there would run
  diff-tracer prune [--store URL] [--max-age 30d] [--dry-run]

Options marked * may be repeated. replay, doctor, report, explain and affected take --format json.

Options of replay, besides the action's --include, --ignore, --max-age, --tracer and --allow.
  --last N          commits to play (default 100)
  --verify          run the skipped commits too, and count wrong skips
  --timeout TIME    stop a run that takes longer, and count it as failed (default 30m)
  --job FILE:ID     the workflow's job, such as ci.yml:test, whose changes run it too

Options of init.
  --write           apply the edit
  --job ID        * take only this job, even if it seems to deploy
  --uses ACTION     another fork or version, as OWNER/REPOSITORY@REF

Options of run and each.
  --list            show what would run, and run nothing
  --format FORMAT   plain or json, for --list
  --watch           run again whenever a file changes
  --force           run everything, and record it
  --key TEXT      * anything else that the result depends on
  --include GLOB  * files that count as used, from the repository's root
  --ignore GLOB   * files that never count
  --env NAME      * a variable that the result depends on
  --outputs GLOB  * files that it makes, to be put back on a skip
  --urls URL      * a remote input
  --store URL       file://, s3:// or redis:// in place of the local store
  --allow RISK    * daemons: trust a pass that talked to another local process
                    unseen-clones: trust access times that a copy may leave alone
  --max-age TIME    how long a pass counts (default 7d)
  --tracer NAME     auto, seccomp, atime or tree

Options of each.
  -j, --jobs N      files to run at once (default: one for each processor)
  --shard I/N       take only shard I of N

.diff-tracer.yml at the root may hold the same settings, and rules.
DIFF_TRACER_HOME moves the store out of your cache directory.
`;

// EXTERNAL MODULE: ./.compiled/decide/formats/command.js
var command = __webpack_require__(22696);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/decide/formats/job.js
var job = __webpack_require__(63782);
// EXTERNAL MODULE: ./.compiled/system/time.js
var system_time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
;// CONCATENATED MODULE: ./.compiled/stores/prune.js





const PATIENCE = 60_000;
function thinTraces(entry, oldest) {
    const all = (0,job/* decodeEntry */.L)(entry);
    const kept = all.filter(({ run }) => run.time >= oldest);
    return {
        dropped: all.length - kept.length,
        encode: () => (kept.length > 0 ? (0,job/* encodeEntry */.v)(kept) : undefined),
    };
}
function thinRecords(entry, oldest) {
    const { layouts, records } = (0,command/* decodeRecords */.b)(entry);
    const lists = [...records].map(([name, list]) => [name, list.filter(({ time }) => time >= oldest)]);
    const kept = new Map(lists.filter(([, list]) => list.length > 0));
    return {
        dropped: [...records.values()].flat().length - [...kept.values()].flat().length,
        encode: () => (0,command/* encodeRecords */.j)({ layouts, records: kept }),
    };
}
function thin(entry, oldest) {
    for (const attempt of [thinTraces, thinRecords]) {
        try {
            return attempt(entry, oldest);
        }
        catch (error) {
            if (!(error instanceof envelope/* UnreadableEntry */.Kb))
                throw error;
        }
    }
    return undefined;
}
async function prune(blobs, oldest, dryRun) {
    const pruned = { idle: 0, traces: 0 };
    for (const folder of (await blobs.folders((0,system_time/* deadline */.nl)(10 * PATIENCE))).filter((one) => blob_store/* FOLDER */.L7.test(one))) {
        const entries = await (0,blob_store/* entriesIn */.s9)(blobs, folder, (0,system_time/* deadline */.nl)(PATIENCE));
        if (entries.length > 0 && entries.every(({ time }) => time < oldest))
            pruned.idle++;
        for (const { name, part, time } of entries) {
            const signal = (0,system_time/* deadline */.nl)(PATIENCE);
            const entry = time < oldest ? undefined : await blobs.get(folder, name, signal);
            const thinned = entry && thin(entry, oldest);
            if (time >= oldest && !thinned?.dropped)
                continue;
            pruned.traces += thinned?.dropped ?? 0;
            if (dryRun)
                continue;
            const rest = thinned?.encode();
            if (rest)
                await blobs.put(folder, (0,blob_store/* entryName */.MB)(part, time), rest, signal);
            await blobs.remove(folder, name, signal);
        }
    }
    return pruned;
}

// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
;// CONCATENATED MODULE: ./.compiled/cli/prune.js








async function prune_prune(place, args) {
    const { operands, command, given, values } = (0,cli_arguments/* readArguments */.lR)('prune', args, ['store', 'max-age', 'dry-run']);
    if (operands.length + command.length > 0)
        throw new settings/* UsageError */.eb('"prune" takes only options. Name a store with --store URL.');
    const { store } = await (0,invocation/* settingsOf */.f5)({ command, directory: place.directory, given }, place.root);
    const dryRun = values['dry-run'] ?? false;
    const age = given['max-age'] ?? '30d';
    if (store && !given.store)
        (0,output/* tell */.qz)(`Pruning ${(0,shared/* titleOfStore */.NG)(store)}, the store of .diff-tracer.yml.`);
    const { idle, traces } = await prune((0,local_repository/* blobsOf */.OR)(place, store), Date.now() - (0,settings/* parseDuration */.E9)('--max-age', age), dryRun);
    (0,output/* print */.yy)(`${dryRun ? 'Would drop' : 'Dropped'} what is older than ${age}: all of ${(0,decide_text/* count */.U9)(idle, 'idle slot')} (a job or command on one branch), and ${(0,decide_text/* count */.U9)(traces, 'trace')} from the others.`);
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/command/run-one.js
var run_one = __webpack_require__(17211);
;// CONCATENATED MODULE: ./.compiled/cli/run.js





function run(place, args) {
    const parsed = (0,cli_arguments/* readArguments */.lR)('run', args, cli_arguments/* RUN_OPTIONS */.p7);
    const { operands, command, given } = parsed;
    if (operands.length > 0 || command.length === 0)
        throw new settings/* UsageError */.eb('Put the command after --, as in: diff-tracer run -- npm run lint');
    const { extra } = place.inherited;
    const others = Array.from({ length: Math.max(2, ...extra) - 2 }, (_, at) => extra.includes(at + 3) ? at + 3 : 'ignore');
    const once = async (suite) => (await (0,run_one/* runOne */.u)(suite, ['inherit', 'inherit', 'inherit', ...others], output/* tell */.qz)).exit;
    return perform(place, { command, directory: place.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/index.js













const COMMANDS = new Map(Object.entries({
    init: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(928), __webpack_require__.e(291), __webpack_require__.e(555), __webpack_require__.e(708)]).then(__webpack_require__.bind(__webpack_require__, 42708))).init(...args),
    doctor: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(906)]).then(__webpack_require__.bind(__webpack_require__, 9906))).doctor(...args),
    report: async (...args) => (await __webpack_require__.e(/* import() */ 921).then(__webpack_require__.bind(__webpack_require__, 5921))).report(...args),
    replay: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(260), __webpack_require__.e(815), __webpack_require__.e(928), __webpack_require__.e(546), __webpack_require__.e(593), __webpack_require__.e(558), __webpack_require__.e(191)]).then(__webpack_require__.bind(__webpack_require__, 30191))).replay(...args),
    run: run,
    each: each,
    explain: explain,
    affected: affected,
    prune: prune_prune,
}));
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
            throw new settings/* UsageError */.eb(`There is no command "${name}". Use one of: ${[...COMMANDS.keys()].join(', ')}.`);
        return command((0,local_repository/* placeHere */.AU)(programs), args);
    }
    return { code: 0 };
}
async function cli(args, programs) {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    const { code, signal } = await dispatch(args, programs).catch((error) => {
        (0,output/* tell */.qz)((0,decide_text/* messageOf */.bD)(error));
        return { code: 2 };
    });
    process.stdout.write('', () => {
        if (signal && signal !== 'SIGUSR1' && signal !== 'SIGPIPE')
            process.kill(process.pid, signal);
        process.exit(code);
    });
}


/***/ }),

/***/ 73317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Xq: () => (/* binding */ LOCAL_SCOPE),
  aZ: () => (/* binding */ PATIENCE),
  OR: () => (/* binding */ blobsOf),
  zJ: () => (/* binding */ knownSuites),
  B3: () => (/* binding */ openForUse),
  AU: () => (/* binding */ placeHere),
  ne: () => (/* binding */ suitesRunHere)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var command_invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/suite.js + 1 modules
var command_suite = __webpack_require__(89312);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/read-only.js
var read_only = __webpack_require__(32953);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var system_settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.compiled/cli/shared/descriptors.js


const LOW = Array.from({ length: 13 }, (_, at) => at + 3);
function targetOf(owner, descriptor) {
    try {
        return (0,external_node_fs_.readlinkSync)(`/proc/${owner}/fd/${descriptor}`);
    }
    catch {
        return '';
    }
}
function isReadable(descriptor) {
    return !/^flags:\s*\d*1$/m.test((0,external_node_fs_.readFileSync)(`/proc/self/fdinfo/${descriptor}`, 'utf8'));
}
function inheritedDescriptors() {
    const targets = LOW.map((descriptor) => targetOf(process.pid, descriptor));
    const isParents = (descriptor) => targetOf(process.ppid, descriptor) === targets[descriptor - 3];
    const isNodes = (target) => /^(?:$|anon_inode:|\/dev\/(?:null|tty|pts))/.test(target) ||
        targets.indexOf(target) !== targets.lastIndexOf(target);
    const extra = LOW.filter((descriptor) => {
        const target = targets[descriptor - 3] ?? '';
        return !isNodes(target) || (target.startsWith('pipe:') && isParents(descriptor));
    });
    const stdin = (0,external_node_fs_.fstatSync)(0);
    const isFed = stdin.isFile() || extra.some((descriptor) => !isParents(descriptor) && isReadable(descriptor));
    return { extra, input: isFed ? (0,external_node_crypto_.randomUUID)() : stdin.isCharacterDevice() ? 'none' : 'piped' };
}

// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
// EXTERNAL MODULE: ./.compiled/cli/shared/scopes.js
var scopes = __webpack_require__(18171);
;// CONCATENATED MODULE: ./.compiled/cli/shared/local-repository.js

















const LOCAL_SCOPE = 'local';
const PATIENCE = 10_000;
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
    return {
        root,
        directory: (0,system_files/* within */.ux)(root, external_node_fs_.realpathSync.native(process.cwd())) ?? '',
        programs,
        home,
        inherited: inheritedDescriptors(),
    };
}
const memoryOf = ({ home, root }) => (0,external_node_path_.join)(home, `tree-${(0,digest/* digestOf */.o)(root).slice(0, 12)}`);
function blobsOf({ home }, store) {
    return (0,shared/* sharedBlobs */.Cm)(store || (0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(home, 'traces')).href);
}
async function openSuite(place, invocation, input) {
    const { root, programs, home } = place;
    const settings = await (0,command_invocation/* settingsOf */.f5)(invocation, root);
    const store = (0,blob_store/* blobStore */.Rb)(blobsOf(place, settings.store));
    const barred = settings.store && (0,read_only/* whyReadOnly */.L)(settings.store);
    if (barred)
        (0,output/* tell */.qz)(`No trace will be saved: ${barred}.`);
    const host = {
        root,
        programs,
        store: barred ? (0,read_only/* readOnly */.T)(store) : store,
        scopes: settings.store ? (0,scopes/* scopesOf */.Z)(root) : [LOCAL_SCOPE],
        patience: PATIENCE,
        saveInterval: settings.store ? 10_000 : 1000,
        memory: memoryOf(place),
        identity: null,
        environment: process.env,
        surroundings: invocation.globs ? {} : { 'its input': input },
        warn: output/* tell */.qz,
    };
    const inside = (0,system_files/* within */.ux)(root, home);
    if (inside === '')
        throw new system_settings/* UsageError */.eb('DIFF_TRACER_HOME cannot be the work tree itself.');
    return command_suite/* Suite */.l.open(host, invocation, inside === undefined ? settings : { ...settings, ignore: [...settings.ignore, inside] });
}
async function openForUse(place, invocation) {
    const { input } = place.inherited;
    const suite = await openSuite(place, invocation, input);
    if (suite.total === 0)
        throw new system_settings/* UsageError */.eb(`No file matches ${invocation.globs?.join(' or ') ?? ''}.`);
    const lasting = { ...invocation, given: { ...invocation.given, force: undefined, shard: undefined } };
    const name = (0,digest/* digestOf */.o)([(0,command_suite/* suiteId */.i)(invocation, suite.settings, null), invocation.globs]).slice(0, 32);
    try {
        (0,external_node_fs_.mkdirSync)(memoryOf(place), { recursive: true, mode: 0o700 });
        (0,system_files/* writeWhole */.f8)((0,external_node_path_.join)(memoryOf(place), `invocation-${name}.json`), JSON.stringify({ invocation: lasting, input }), 0o600);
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
function suitesRunHere(place) {
    const files = (0,system_files/* namesIn */.wX)(memoryOf(place)).filter((name) => /^invocation-\w+\.json$/.test(name));
    const suites = files.sort().flatMap((file) => {
        const saved = (0,system_files/* readJson */.Vh)((0,external_node_path_.join)(memoryOf(place), file));
        const invocation = (0,data/* dig */.rO)(saved, 'invocation');
        return isInvocation(invocation) ? openSuite(place, invocation, (0,data/* textAt */.$6)(saved, 'input')) : [];
    });
    return Promise.all(suites);
}
async function knownSuites(place) {
    const suites = await suitesRunHere(place);
    if (suites.length > 0)
        return suites;
    throw new system_settings/* UsageError */.eb('Nothing has been traced in this work tree yet. Use "diff-tracer each" or "diff-tracer run" first.');
}


/***/ }),

/***/ 56335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   Yf: () => (/* binding */ printAside),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

function tell(line) {
    process.stderr.write(`diff-tracer: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function print(line) {
    process.stdout.write(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function printAside(line) {
    process.stderr.write(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function printJson(value) {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}


/***/ }),

/***/ 18171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ scopesOf)
/* harmony export */ });
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69736);

function scopesOf(root) {
    const { GITHUB_REF, GITHUB_BASE_REF, CI_COMMIT_REF_NAME, CI_DEFAULT_BRANCH } = process.env;
    const ask = (...args) => (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGitForText */ .EC)(root, args);
    const branch = (name) => (name ? `refs/heads/${name}` : '');
    const own = GITHUB_REF || ask('symbolic-ref', '-q', 'HEAD') || branch(CI_COMMIT_REF_NAME) || 'detached';
    const main = CI_DEFAULT_BRANCH ||
        ask('symbolic-ref', '-q', 'refs/remotes/origin/HEAD').replace('refs/remotes/origin/', '');
    return [
        ...new Set([own, branch(GITHUB_BASE_REF), ...(main ? [main] : ['main', 'master']).map(branch)].filter(Boolean)),
    ];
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

/***/ 12829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ MOST_READERS),
/* harmony export */   C8: () => (/* binding */ fileChanges),
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   Db: () => (/* binding */ aboutJob),
/* harmony export */   OE: () => (/* binding */ ALWAYS_USED),
/* harmony export */   Pi: () => (/* binding */ readerAt),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   fC: () => (/* binding */ traceOf),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   oF: () => (/* binding */ UNWATCHED),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48544);

const OUTCOMES = ['passed', 'failed', 'flaky'];
const MOST_READERS = 254;
const ALWAYS_USED = 'always counted as used';
const UNWATCHED = 'counted as used by the tree tracer, which watches nothing';
function aboutJob(name, { include, ignore, maxAge }) {
    return { name: name.slice(0, 200), include, ignore, maxAge };
}
function subjectOf(tree, fingerprint, selection, runCommit = { id: tree.commit, isTraced: true }) {
    return { tree, fingerprint, selection, runCommit, shape: (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .shapeDigest */ .gI)(tree, selection) };
}
const hintOf = (entry) => Number.parseInt(entry.id.slice(0, 4), 16);
const contentOf = (entries) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .digestEntries */ .Np)(entries, (entry) => entry.id);
function traceOf(subject, usage, outcome, run) {
    const { tree, selection, runCommit } = subject;
    const gitReader = selection.ignoresGit ? undefined : usage.gitReader;
    const isTied = runCommit.id !== tree.commit && (!runCommit.isTraced || gitReader !== undefined);
    const used = [];
    const readers = [];
    const numbers = new Map();
    tree.entries.forEach((entry, position) => {
        const seen = usage.files.get(position);
        if (seen === undefined ? !selection.includes(entry.path) : selection.ignores(entry.path))
            return;
        let reader = seen ?? ALWAYS_USED;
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
        ...(gitReader !== undefined && { gitReader }),
        ...(isTied && { runCommit: runCommit.id }),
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
function fitsRunCommit(trace, { runCommit }) {
    const mayDiffer = runCommit.isTraced && trace.runCommit === undefined && trace.gitReader === undefined;
    return mayDiffer || (trace.runCommit ?? trace.commit) === runCommit.id;
}
function holds(trace, subject) {
    return (trace.fingerprint.digest === subject.fingerprint.digest &&
        trace.shape === subject.shape &&
        (trace.gitReader === undefined || trace.commit === subject.tree.commit) &&
        fitsRunCommit(trace, subject) &&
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

/***/ 5720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: () => (/* binding */ selectionOf),
/* harmony export */   jN: () => (/* binding */ matcher),
/* harmony export */   k9: () => (/* binding */ literalStart)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


const STEERS_CHECKOUT = /(?:^|\/)\.gitattributes$|^\.gitmodules$|^\.lfsconfig$/;
function literalStart(glob) {
    return /^[^*?[{(\\!+@]*/.exec(glob)?.[0] ?? '';
}
function matcher(globs) {
    const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' };
    const tests = globs.map((glob) => {
        const literal = (path) => path === glob || path.startsWith(`${glob}/`);
        if (!/[*?[{(\\]/.test(glob))
            return literal;
        const start = literalStart(glob);
        const [needle = ''] = /[[{(\\]/.test(glob) ? [] : glob.split(/[*?/]/).sort((a, b) => b.length - a.length);
        const patterns = [glob, `${glob}/**`].map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, options));
        return (path) => path.startsWith(start) &&
            path.includes(needle) &&
            (literal(path) || patterns.some((one) => one.match(path)));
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

/***/ 48544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Np: () => (/* binding */ digestEntries),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   gI: () => (/* binding */ shapeDigest),
/* harmony export */   jy: () => (/* binding */ shapeChanges),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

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

/***/ 29496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ duration)
/* harmony export */ });
function duration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (milliseconds < 9500)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}


/***/ }),

/***/ 2340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ bornAt),
/* harmony export */   De: () => (/* binding */ temporaryDirectory),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);




function onDisk(root, path) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isAscii */ .ER)(path)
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
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(parent, path));
    return inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside) ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/');
}
function readJson(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    }
    catch {
        return undefined;
    }
}
function temporaryDirectory() {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'diff-tracer-')));
    }
    catch (error) {
        throw new Error(`No folder can be made in ${(0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()}. Set TMPDIR to one that you can write to.`, {
            cause: error,
        });
    }
}
function writeWhole(file, content, mode = 0o666) {
    const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
}


/***/ }),

/***/ 10402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   Zl: () => (/* binding */ setterOf),
/* harmony export */   aX: () => (/* binding */ argumentsOf),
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
function argumentsOf(pid) {
    return procFile(pid, 'cmdline')?.split('\0').slice(0, -1) ?? [];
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

/***/ 74637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Rs: () => (/* binding */ childrenIn),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   mz: () => (/* binding */ filesUnder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);




const childPath = (directory, name) => (directory ? `${directory}/${name}` : name);
const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
function childOf(entry) {
    return {
        name: entry.name.toString('latin1'),
        type: entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : 'f',
    };
}
function childrenIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(Buffer.from(folder), { withFileTypes: true, encoding: 'buffer' }).map(childOf);
    }
    catch {
        return undefined;
    }
}
function childrenOf(root, directory) {
    return childrenIn((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, directory));
}
function* walk(root, directory, enters) {
    for (const { name, type } of childrenOf(root, directory) ?? []) {
        const path = childPath(directory, name);
        if (name === '.git')
            continue;
        yield { path, type };
        if (type === 'd' && enters(path))
            yield* walk(root, path, enters);
    }
}
function filesUnder(root, glob, inspect) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)([glob]);
    const start = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .literalStart */ .k9)(glob);
    const enters = (path) => start.startsWith(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`) || `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`.startsWith(start);
    return [...walk(root, '', enters)].flatMap(({ path, type }) => {
        if (!matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)))
            return [];
        if (type === 'd')
            inspect?.(path);
        return type === 'd' ? [] : path;
    });
}


/***/ }),

/***/ 65253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isCacheWritable),
/* harmony export */   U0: () => (/* binding */ getCacheServiceVersion),
/* harmony export */   VL: () => (/* binding */ getCacheServiceURL),
/* harmony export */   as: () => (/* binding */ getCacheMode),
/* harmony export */   bv: () => (/* binding */ isCacheReadable)
/* harmony export */ });
/* unused harmony export isGhes */
function isGhes() {
    const ghUrl = new URL(process.env['GITHUB_SERVER_URL'] || 'https://github.com');
    const hostname = ghUrl.hostname.trimEnd().toUpperCase();
    const isGitHubHost = hostname === 'GITHUB.COM';
    const isGheHost = hostname.endsWith('.GHE.COM');
    const isLocalHost = hostname.endsWith('.LOCALHOST');
    return !isGitHubHost && !isGheHost && !isLocalHost;
}
function getCacheServiceVersion() {
    // Cache service v2 is not supported on GHES. We will default to
    // cache service v1 even if the feature flag was enabled by user.
    if (isGhes())
        return 'v1';
    return process.env['ACTIONS_CACHE_SERVICE_V2'] ? 'v2' : 'v1';
}
// The cache-mode lattice: readable = {read, write}, writable = {write,
// write-only}, none = neither.
const KNOWN_CACHE_MODES = ['none', 'read', 'write', 'write-only'];
// The effective cache-mode exported by the runner, or '' when not set.
function getCacheMode() {
    return (process.env['ACTIONS_CACHE_MODE'] || '').trim().toLowerCase();
}
// Unset or unrecognized modes are permissive so behavior matches today.
function isCacheReadable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'read' || mode === 'write';
}
function isCacheWritable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'write' || mode === 'write-only';
}
function getCacheServiceURL() {
    const version = getCacheServiceVersion();
    // Based on the version of the cache service, we will determine which
    // URL to use.
    switch (version) {
        case 'v1':
            return (process.env['ACTIONS_CACHE_URL'] ||
                process.env['ACTIONS_RESULTS_URL'] ||
                '');
        case 'v2':
            return process.env['ACTIONS_RESULTS_URL'] || '';
        default:
            throw new Error(`Unsupported cache service version: ${version}`);
    }
}
//# sourceMappingURL=config.js.map

/***/ })

};
