export const id = 70;
export const ids = [70];
export const modules = {

/***/ 63070:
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
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(27864);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/decide/records.js
var records = __webpack_require__(54668);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var decide_selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/suite/declared.js
var declared = __webpack_require__(92886);
// EXTERNAL MODULE: ./.compiled/suite/invocation.js
var invocation = __webpack_require__(17334);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/tree/work-tree.js
var work_tree = __webpack_require__(40846);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./.compiled/suite/settings.js
var suite_settings = __webpack_require__(18813);
;// CONCATENATED MODULE: ./.compiled/cli/arguments.js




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
    const { list = false, watch = false, format = 'plain', 'dry-run': dryRun = false, ...settings } = values;
    if (list && watch)
        throw new parse/* UsageError */.eb('--list runs nothing, so it cannot be used with --watch.');
    if (known.includes('list') && values.format !== undefined && !list)
        throw new parse/* UsageError */.eb('--format needs --list.');
    const given = Object.fromEntries(Object.entries(settings).map(([option, value]) => [option, [value].flat().join('\n')]));
    (0,suite_settings/* parseSettings */.P$)(given, (option) => `--${option}`);
    const json = (0,parse/* parseChoice */.HU)('--format', format, ['plain', 'json']) === 'json';
    return { operands: positionals, command: args.slice(end + 1), given, list, watch, dryRun, json };
}

// EXTERNAL MODULE: ./.compiled/report/commands.js
var commands = __webpack_require__(47228);
// EXTERNAL MODULE: ./.compiled/cli/local.js + 2 modules
var local = __webpack_require__(65308);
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
            return (0,decide_selection/* matcher */.jN)([glob])((0,decide_text/* pathText */.LF)(path)) || isUnder(glob);
        if (selection.ignores(path))
            return false;
        if (fact.kind === 'git')
            return fact.name !== 'names' || !exists(path);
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
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/suite/console.js
var console = __webpack_require__(54587);
// EXTERNAL MODULE: ./.compiled/suite/many.js
var many = __webpack_require__(27671);
;// CONCATENATED MODULE: ./.compiled/cli/perform.js


async function perform(place, invocation, args, once) {
    const open = () => (0,local/* openForUse */.B3)(place, invocation);
    if (args.watch)
        return (await Promise.all(/* import() */[__webpack_require__.e(348), __webpack_require__.e(295)]).then(__webpack_require__.bind(__webpack_require__, 67295))).watch(place, open, once);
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
  diff-tracer prune [--store URL] [--max-age 30d] [--dry-run]

Options of run and each. Those marked * may be repeated.
  --list            show what would run, and run nothing
  --format FORMAT   plain or json; also for explain and affected
  --watch           run again whenever a file changes
  --force           run everything, and record it
  --key TEXT      * anything else that the result depends on
  --include GLOB  * files that count as used, from the repository's root
  --ignore GLOB   * files that never count
  --env NAME      * a variable that the result depends on
  --outputs GLOB  * files that it makes, to be put back on a skip
  --urls URL      * a remote input
  --store URL       file://, s3:// or redis:// in place of the local store
  --allow daemons   trust a pass that talked to another local process
  --max-age TIME    how long a pass counts (default 7d)
  --tracer NAME     auto, seccomp or atime

Options of each.
  -j, --jobs N      files to run at once (default: one for each processor)
  --shard I/N       take only shard I of N

.diff-tracer.yml at the root may hold the same settings, and rules.
DIFF_TRACER_HOME moves the store out of your cache directory.
`;

// EXTERNAL MODULE: ./.compiled/decide/envelope.js
var envelope = __webpack_require__(93760);
// EXTERNAL MODULE: ./.compiled/decide/format.js
var format = __webpack_require__(86135);
// EXTERNAL MODULE: ./.compiled/decide/record-format.js
var record_format = __webpack_require__(85681);
// EXTERNAL MODULE: ./.compiled/system/time.js
var system_time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
;// CONCATENATED MODULE: ./.compiled/stores/prune.js





const PATIENCE = 60_000;
function thinTraces(entry, oldest) {
    const all = (0,format/* decodeEntry */.L)(entry);
    const kept = all.filter(({ run }) => run.time >= oldest);
    return {
        dropped: all.length - kept.length,
        encode: () => (kept.length > 0 ? (0,format/* encodeEntry */.v)(kept) : undefined),
    };
}
function thinRecords(entry, oldest) {
    const { layouts, records } = (0,record_format/* decodeRecords */.b)(entry);
    const lists = [...records].map(([name, list]) => [name, list.filter(({ time }) => time >= oldest)]);
    const kept = new Map(lists.filter(([, list]) => list.length > 0));
    return {
        dropped: [...records.values()].flat().length - [...kept.values()].flat().length,
        encode: () => (0,record_format/* encodeRecords */.j)({ layouts, records: kept }),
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

;// CONCATENATED MODULE: ./.compiled/cli/prune.js






async function prune_prune(place, args) {
    const { operands, command, given, dryRun } = readArguments('prune', args, ['store', 'max-age', 'dry-run']);
    if (operands.length + command.length > 0)
        throw new parse/* UsageError */.eb('"prune" takes only options. Name a store with --store URL.');
    const { store } = await (0,invocation/* settingsOf */.f5)({ command, directory: place.directory, given }, place.root);
    const age = given['max-age'] ?? '30d';
    const { idle, traces } = await prune((0,local/* blobsOf */.OR)(place, store), Date.now() - (0,parse/* parseDuration */.E9)('--max-age', age), dryRun);
    (0,local/* print */.yy)(`${dryRun ? 'Would drop' : 'Dropped'} what is older than ${age}: all of ${(0,decide_text/* count */.U9)(idle, 'idle slot')} (a job or command on one branch), and ${(0,decide_text/* count */.U9)(traces, 'trace')} from the others.`);
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/suite/one.js
var one = __webpack_require__(54446);
;// CONCATENATED MODULE: ./.compiled/cli/run.js





function run(place, args) {
    const parsed = readArguments('run', args, RUN_OPTIONS);
    const { operands, command, given } = parsed;
    if (operands.length > 0 || command.length === 0)
        throw new parse/* UsageError */.eb('Put the command after --, as in: diff-tracer run -- npm run lint');
    const { extra } = place.inherited;
    const others = Array.from({ length: Math.max(2, ...extra) - 2 }, (_, at) => extra.includes(at + 3) ? at + 3 : 'ignore');
    const once = async (suite) => (await (0,one/* runOne */.u)(suite, ['inherit', 'inherit', 'inherit', ...others], local/* tell */.qz)).exit;
    return perform(place, { command, directory: place.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/index.js












const COMMANDS = new Map(Object.entries({ run: run, each: each, explain: explain, affected: affected, prune: prune_prune }));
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

/***/ 65308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OR: () => (/* binding */ blobsOf),
  zJ: () => (/* binding */ knownSuites),
  B3: () => (/* binding */ openForUse),
  AU: () => (/* binding */ placeHere),
  yy: () => (/* binding */ print),
  qz: () => (/* binding */ tell)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(27864);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/suite/invocation.js
var suite_invocation = __webpack_require__(17334);
// EXTERNAL MODULE: ./.compiled/suite/suite.js + 1 modules
var suite_suite = __webpack_require__(17078);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
;// CONCATENATED MODULE: ./.compiled/cli/branches.js

function scopesOf(root) {
    const { GITHUB_REF, GITHUB_BASE_REF, CI_COMMIT_REF_NAME, CI_DEFAULT_BRANCH } = process.env;
    const ask = (...args) => Buffer.from((0,work_git/* askGit */.gG)(root, args) ?? '', 'latin1')
        .toString()
        .trim();
    const branch = (name) => (name ? `refs/heads/${name}` : '');
    const own = GITHUB_REF || ask('symbolic-ref', '-q', 'HEAD') || branch(CI_COMMIT_REF_NAME) || 'detached';
    const main = CI_DEFAULT_BRANCH ||
        ask('symbolic-ref', '-q', 'refs/remotes/origin/HEAD').replace('refs/remotes/origin/', '');
    return [
        ...new Set([own, branch(GITHUB_BASE_REF), ...(main ? [main] : ['main', 'master']).map(branch)].filter(Boolean)),
    ];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./.compiled/cli/descriptors.js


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
    return (0,shared/* sharedBlobs */.C)(store || (0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(home, 'traces')).href);
}
async function openSuite(place, invocation, input) {
    const { root, programs, home } = place;
    const settings = await (0,suite_invocation/* settingsOf */.f5)(invocation, root);
    const host = {
        root,
        programs,
        store: (0,blob_store/* blobStore */.Rb)(blobsOf(place, settings.store)),
        scopes: settings.store ? scopesOf(root) : ['local'],
        patience: 10_000,
        saveInterval: settings.store ? 10_000 : 1000,
        memory: memoryOf(place),
        identity: null,
        environment: process.env,
        surroundings: invocation.globs ? {} : { 'its input': input },
        warn: tell,
    };
    const inside = (0,system_files/* within */.ux)(root, home);
    if (inside === '')
        throw new parse/* UsageError */.eb('DIFF_TRACER_HOME cannot be the work tree itself.');
    return suite_suite/* Suite */.l.open(host, invocation, inside === undefined ? settings : { ...settings, ignore: [...settings.ignore, inside] });
}
async function openForUse(place, invocation) {
    const { input } = place.inherited;
    const suite = await openSuite(place, invocation, input);
    if (suite.total === 0)
        throw new parse/* UsageError */.eb(`No file matches ${invocation.globs?.join(' or ') ?? ''}.`);
    const lasting = { ...invocation, given: { ...invocation.given, force: undefined, shard: undefined } };
    const name = (0,digest/* digestOf */.o)([(0,suite_suite/* suiteId */.i)(invocation, suite.settings, null), invocation.globs]).slice(0, 32);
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
async function knownSuites(place) {
    const files = (0,system_files/* namesIn */.wX)(memoryOf(place)).filter((name) => /^invocation-\w+\.json$/.test(name));
    const suites = files.sort().flatMap((file) => {
        const saved = (0,system_files/* readJson */.Vh)((0,external_node_path_.join)(memoryOf(place), file));
        const invocation = (0,data/* dig */.rO)(saved, 'invocation');
        return isInvocation(invocation) ? openSuite(place, invocation, (0,data/* textAt */.$6)(saved, 'input')) : [];
    });
    if (suites.length > 0)
        return Promise.all(suites);
    throw new parse/* UsageError */.eb('Nothing has been traced in this work tree yet. Use "diff-tracer each" or "diff-tracer run" first.');
}


/***/ })

};
