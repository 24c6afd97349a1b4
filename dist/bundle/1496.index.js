export const id = 1496;
export const ids = [1496];
export const modules = {

/***/ 71496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/command/examples/adapter.js
var adapter = __webpack_require__(52908);
// EXTERNAL MODULE: ./.compiled/command/examples/run-examples.js + 7 modules
var run_examples = __webpack_require__(83423);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var command_invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/progress.js
var progress = __webpack_require__(88896);
// EXTERNAL MODULE: ./.compiled/command/run-each.js
var run_each = __webpack_require__(65050);
// EXTERNAL MODULE: ./.compiled/command/run-one.js
var run_one = __webpack_require__(17211);
// EXTERNAL MODULE: ./.compiled/command/settings.js
var settings = __webpack_require__(32486);
// EXTERNAL MODULE: ./.compiled/command/suite.js + 2 modules
var command_suite = __webpack_require__(93884);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/messages/summary.js
var summary = __webpack_require__(51346);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var system_settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/actions/runner/log.js
var log = __webpack_require__(31914);
// EXTERNAL MODULE: ./.compiled/actions/runner/store.js + 2 modules
var store = __webpack_require__(17893);
// EXTERNAL MODULE: ./.compiled/actions/runner/time-limits.js
var time_limits = __webpack_require__(17804);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/job/always-run.js
var always_run = __webpack_require__(68076);
// EXTERNAL MODULE: ./.compiled/job/fingerprint.js
var fingerprint = __webpack_require__(35837);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/actions/runner/repositories.js + 4 modules
var repositories = __webpack_require__(80411);
// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
;// CONCATENATED MODULE: ./.compiled/actions/run/earlier-steps.js




const SECRET_NAME = /(?:^|_)(?:TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIALS?|(?:API|ACCESS|PRIVATE|SECRET)_?KEY(?:_ID)?)$/i;
const SECRET_VALUE = /\bgh[pousr]_\w{20}|\bgithub_pat_|\beyJ[\w-]+\.eyJ|-----BEGIN [A-Z ]*PRIVATE KEY/;
const OWN = /^(?:GITHUB_|RUNNER_|ACTIONS_|INPUT_|STATE_|GIT_TRACE2_|DIFF_TRACER_|(?:PATH|PWD|OLDPWD|SHLVL|HOSTNAME|_)$)/;
const FRESH_SOURCE = /\$\{\{\s*(?:secrets\.[\w-]+|github\.(?:token|sha|run_\w+))\s*\}\}|\$\{?(?:S?RANDOM|EPOCH\w+|GITHUB_(?:SHA|RUN_\w+))\b(?::[\d:]+)?\}?|\$\$|\$\((?:date(?: -u)?(?: (?:-I\w*|["']?\+[^$()|;]*))?|uuidgen|mktemp[^$()|;]*|openssl rand[^$()|;]*|[^$();]*\/(?:dev\/u?random|kernel\/random\/uuid)[^$();]*)\)/g;
const FRESH_TEXT = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|(?<=\/tmp\.)\w{10}\b/gi;
const TIME = /\b\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[\d.]*(?:Z|[+-][\d:]+)?|\b\d{10}(?:\d{3}){0,3}\b/g;
const JOB_LIMIT = 6 * 3_600_000;
function textsOf(variable, prefix) {
    const folder = (0,external_node_path_.dirname)(process.env[variable] ?? '');
    return (0,files/* namesIn */.wX)(folder)
        .filter((name) => name.startsWith(prefix))
        .map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, name), 'utf8').replace(/^\ufeff/, ''));
}
function namesWritten(text) {
    const pairs = text.matchAll(/^([^=\r\n]+?)(?:=.*|<<(.+)\r?\n(?:[^]*?\n)??\2)\r?$/gm);
    return [...pairs].map(([, name = '']) => name);
}
function withoutFresh(value) {
    const { GITHUB_SHA = '', GITHUB_RUN_ID = '' } = process.env;
    const ids = [GITHUB_SHA, GITHUB_SHA.slice(0, 8), GITHUB_SHA.slice(0, 7), GITHUB_RUN_ID].filter((id) => id.length >= 6);
    const isNow = (time) => Math.abs(Date.now() - (time.includes('T') ? Date.parse(time) : Number(time.slice(0, 10)) * 1000)) <
        JOB_LIMIT;
    return ids
        .reduce((rest, id) => rest.replaceAll(id, '*'), value)
        .replace(FRESH_TEXT, '*')
        .replace(TIME, (time) => (isNow(time) ? '*' : time));
}
function isAlwaysFresh(name, { workflow, job, steps }) {
    const values = steps.flatMap(({ run, data }) => {
        const declared = { ...(0,decide_data/* mappingAt */.oh)(workflow, 'env'), ...(0,decide_data/* mappingAt */.oh)(job, 'env'), ...(0,decide_data/* mappingAt */.oh)(data, 'env') };
        const expand = (whole, one) => {
            const value = declared[one];
            return typeof value === 'string' ? value : run.includes(`::add-mask::${whole}`) ? '$RANDOM' : whole;
        };
        return [...run.matchAll(/(?<![\w-])([\w-]+)=(.*?)(?:>>|$)/gm)]
            .filter(([, one]) => one === name)
            .map(([, , value = '']) => value.replace(/\$\{?(\w+)\}?/g, expand));
    });
    const [value = ''] = values;
    const rest = value.replace(FRESH_SOURCE, '');
    return values.length === 1 && rest !== value && !/[$`%]/.test(rest);
}
function exportedBySteps(source) {
    const keepsFiles = (0,external_node_path_.basename)(process.env.GITHUB_ENV ?? '').startsWith('set_env_');
    const holders = [source.workflow, source.job, ...source.steps.map(({ data }) => data)];
    const isDeclared = (name) => holders.some((holder) => name in (0,decide_data/* mappingAt */.oh)(holder, 'env'));
    const written = keepsFiles
        ? textsOf('GITHUB_ENV', 'set_env_').flatMap(namesWritten)
        : Object.keys(process.env).filter((name) => !isDeclared(name));
    const names = [...new Set(written)].filter((name) => !OWN.test(name)).sort();
    const valueOf = (name) => process.env[name] ?? '';
    const isLeftOut = (name) => SECRET_NAME.test(name) || SECRET_VALUE.test(valueOf(name)) || isAlwaysFresh(name, source);
    const counted = names.filter((name) => !isLeftOut(name));
    const path = valueOf('PATH').split(external_node_path_.delimiter);
    const added = keepsFiles
        ? textsOf('GITHUB_PATH', 'add_path_').flatMap((text) => text.split(/\r?\n/))
        : path;
    const folders = [...new Set(added.filter(Boolean))]
        .sort()
        .sort((a, b) => path.indexOf(a) - path.indexOf(b));
    return {
        exported: {
            'the set of variables that earlier steps wrote': names.join('\n'),
            'what earlier steps added to PATH': withoutFresh(folders.join('\n')),
            ...Object.fromEntries(counted.map((name) => [`the variable ${name}`, withoutFresh(valueOf(name))])),
        },
        uncounted: names.filter((name) => !counted.includes(name) || withoutFresh(valueOf(name)) !== valueOf(name)),
    };
}

;// CONCATENATED MODULE: ./.compiled/actions/run/job-facts.js










const LEFT_OUT = /secrets\.|github\.(?:token|sha|run_|workspace)|runner\.temp/i;
function withoutShard(matrix, { index, count }) {
    if (count === 1 || !(0,decide_data/* isMapping */.pi)(matrix))
        return matrix;
    const names = Object.keys(matrix).filter((name) => [`${index}`, `${index}/${count}`].includes(String(matrix[name])));
    const named = names.filter((name) => /shard|index|part|chunk|split|group/i.test(name));
    const dropped = named.length === 1 ? named : names.length === 1 ? names : [];
    const rest = (0,decide_data/* without */.FF)(matrix, dropped);
    return Object.keys(rest).length > 0 ? rest : null;
}
function fingerprintPartsOf({ workflow, job, steps }) {
    const declared = [workflow, job, ...steps.map((step) => step.data)].flatMap((holder) => Object.entries((0,decide_data/* mappingAt */.oh)(holder, 'env')));
    const names = declared
        .map(([name]) => name)
        .filter((name) => !declared.some(([one, value]) => one === name && LEFT_OUT.test(String(value))));
    const isOurs = (uses) => /(?:diff-tracer|^\.)\/run\/?(?:@|$)/.test(uses);
    return {
        "the job's definition": {
            ...(0,definition/* inherited */.Jq)(workflow),
            job: {
                ...(0,decide_data/* without */.FF)(job, ['strategy']),
                steps: steps.map(({ data, uses }) => (isOurs(uses) ? (0,decide_data/* without */.FF)(data, ['with']) : data)),
            },
        },
        ...Object.fromEntries(names.map((name) => [`the workflow's variable ${name}`, process.env[name] ?? null])),
    };
}
async function jobFactsOf(settings, scratch) {
    let known = { identity: null, fingerprint: {}, scopes: [] };
    try {
        const given = (0,workflow_run/* readWorkflowRun */.hO)();
        known = { ...known, scopes: given.scopes };
        const remotes = (0,repositories/* remotesOf */.xY)(given, scratch, (0,time/* deadline */.nl)(time_limits/* TIME_LIMITS */.H.stepDefinition));
        const run = await (0,repositories/* withWorkflowFile */.YA)(given, remotes);
        known = {
            ...known,
            identity: (0,fingerprint/* jobIdentity */.Kv)({ ...run, matrix: withoutShard(run.matrix, settings.shard) }, ''),
        };
        const [source, alwaysRun] = await Promise.all([
            (0,repositories/* readJob */.cd)(run, remotes),
            (0,always_run/* reasonToAlwaysRun */.I)(false, run, remotes(run.repository)),
        ]);
        return {
            ...known,
            ...exportedBySteps(source),
            fingerprint: fingerprintPartsOf(source),
            alwaysRun: alwaysRun?.detail,
        };
    }
    catch (error) {
        return {
            ...known,
            fingerprint: { "the job's definition": null },
            alwaysRun: `the job's definition could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`,
        };
    }
}

;// CONCATENATED MODULE: ./.compiled/actions/run/run.js






















const ACTION_VARIABLES = /^(?:INPUT_|STATE_|ACTIONS_(?:CACHE_|RESULTS_|RUNTIME_))/;
function readInvocation() {
    const typed = (0,core/* getInput */.V4)('working-directory');
    const directory = (0,external_node_path_.resolve)((0,processes/* requiredVariable */.cf)('GITHUB_WORKSPACE'), typed);
    if (!(0,files/* statOf */._N)(directory))
        throw new system_settings/* InputError */.dz('working-directory', typed, 'There is no such folder. This step belongs after checkout.');
    const root = (0,work_git/* rootAbove */.GL)(directory);
    const inside = (0,files/* within */.ux)(root, external_node_fs_.realpathSync.native(directory)) ?? '';
    const script = (0,core/* getInput */.V4)('command');
    if (!script)
        throw new system_settings/* InputError */.dz('command', '', 'Give the command to run.');
    const given = Object.fromEntries([...settings/* LIST_SETTINGS */.Ti, ...settings/* SINGLE_SETTINGS */.TS].map((name) => [name, (0,core/* getInput */.V4)(name)]));
    const shell = ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c'];
    const globs = (0,decide_text/* linesOf */.Dx)((0,core/* getInput */.V4)('each')).map((glob) => (0,command_invocation/* fromRoot */.tc)(root, inside, glob));
    if ((0,system_settings/* parseFlag */.og)('test', (0,core/* getInput */.V4)('test')) || (0,core/* getInput */.V4)('runner')) {
        if (globs.length > 0)
            throw new system_settings/* InputError */.dz('each', (0,core/* getInput */.V4)('each'), 'It cannot be used with "test" or "runner". Keep one.');
        const runner = (0,adapter/* runnerOf */.m)([script], 'runner', (0,core/* getInput */.V4)('runner'));
        return { root, invocation: { command: [...shell, script], runner, directory: inside, given } };
    }
    if (globs.length === 0) {
        if (given.shard)
            throw new system_settings/* InputError */.dz('shard', given.shard, 'It divides the files of "each", which is not set, or the examples of "test".');
        return { root, invocation: { command: [...shell, script], directory: inside, given } };
    }
    if (!script.includes('{}'))
        throw new system_settings/* InputError */.dz('command', script, 'With "each", write {} where the file goes.');
    const command = [...shell, script.replace(/(["']?)\{\}\1/g, () => '"$1"'), 'bash', '{}'];
    return { root, invocation: { command, globs, directory: inside, given } };
}
async function perform(programs, memory) {
    const { root, invocation } = readInvocation();
    const asked = await (0,command_invocation/* settingsOf */.f5)(invocation, root);
    const { alwaysRun, uncounted = [], ...context } = await jobFactsOf(asked, memory);
    if (alwaysRun)
        (0,log/* say */.cv)(`Nothing is skipped: ${alwaysRun}.`);
    const unnamed = uncounted.filter((name) => !asked.env.includes(name));
    if (unnamed.length > 0)
        (0,log/* say */.cv)(`What is secret or new on every run does not count in ${unnamed.join(', ')}. If the result depends on one, add it to "env".`);
    const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ACTION_VARIABLES.test(name)));
    const host = {
        ...context,
        root,
        programs,
        memory,
        environment,
        store: (0,store/* storeAt */.f)(asked.store),
        patience: time_limits/* TIME_LIMITS */.H.stepStore,
        saveInterval: 300_000,
        warn: log/* warn */.R8,
    };
    const suite = await command_suite/* Suite */.l.open(host, invocation, {
        ...asked,
        force: asked.force || alwaysRun !== undefined,
    });
    if (suite.total === 0)
        throw new system_settings/* InputError */.dz('each', (0,core/* getInput */.V4)('each'), 'No file matches. This step belongs after checkout.');
    const finish = (ran, skipped, lines, skip = ran === 0) => {
        for (const [name, value] of Object.entries({ skip, ran, skipped }))
            (0,core/* setOutput */.uH)(name, String(value));
        (0,log/* addToSummary */.Dg)(`<h3>diff-tracer</h3>\n${lines.map(summary/* paragraph */.FY).join('')}`);
    };
    if (invocation.runner) {
        const lines = [];
        const streams = { stdio: ['ignore', 'inherit', 'inherit'], grouped: false };
        const { exit, started, ran, skipped } = await (0,run_examples/* runExamples */.F)(suite, streams, (line) => {
            lines.push(line);
            (0,log/* say */.cv)(line);
        });
        finish(ran, skipped, lines, !started);
        return exit.code;
    }
    if (!invocation.globs) {
        const { verdict, exit } = await (0,run_one/* runOne */.u)(suite, ['ignore', 'inherit', 'inherit'], log/* say */.cv);
        const skipped = Number(verdict.reason === 'unchanged');
        finish(1 - skipped, skipped, [(0,command/* commandLine */.ay)(verdict, Date.now())]);
        return exit.code;
    }
    const tally = await (0,run_each/* runEach */.T)(suite, (0,progress/* consoleProgress */.pi)(process.stdout));
    const lines = (0,progress/* closingLines */.Po)(tally);
    lines.forEach(log/* say */.cv);
    finish(tally.ran.length + tally.notStarted, tally.skipped.length, lines.slice(-100));
    return (0,progress/* exitCodeOf */.FO)(tally);
}
async function runAction(programs) {
    process.exitCode = 1;
    const memory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,processes/* requiredVariable */.cf)('RUNNER_TEMP'), '.diff-tracer-'));
    try {
        process.exitCode = await perform(programs, memory);
    }
    catch (error) {
        (0,log/* alarm */.yz)(error instanceof system_settings/* InputError */.dz
            ? `The input ${error.message}`
            : error instanceof system_settings/* UsageError */.eb
                ? error.message
                : `The command was not run: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }
    finally {
        (0,external_node_fs_.rmSync)(memory, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 80411:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cd: () => (/* binding */ readJob),
  xY: () => (/* binding */ remotesOf),
  YA: () => (/* binding */ withWorkflowFile)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
;// CONCATENATED MODULE: ./.compiled/tree/git-remote.js






function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function settings({ serverUrl, repository, token }) {
    return [
        `[remote "origin"]\nurl = ${JSON.stringify(`${serverUrl}/${repository}`)}`,
        '[protocol]\nversion = 2',
        '[credential]\nhelper =',
        '[fetch]\nunpackLimit = 1',
        '[gc]\nauto = 0',
        '[maintenance]\nauto = false',
        token &&
            `[http ${JSON.stringify(`${serverUrl}/`)}]\nextraheader = "AUTHORIZATION: basic ${basicCredential(token)}"`,
        '',
    ].join('\n');
}
async function fetchTrees(access, commit) {
    if (!(0,decide_data/* isObjectId */.TS)(commit))
        throw new Error('a commit id was expected');
    (0,external_node_fs_.mkdirSync)(access.scratch, { recursive: true });
    const directory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(access.scratch, 'trees-'));
    const { signal } = access;
    const format = commit.length === 64 ? ['--object-format=sha256'] : [];
    await (0,git/* git */.$)(directory, ['init', '--bare', '--template=', ...format], { signal });
    (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(directory, 'config'), settings(access));
    await (0,git/* git */.$)(directory, ['fetch', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', commit], {
        signal,
    });
    return directory;
}
function gitRemote(access) {
    const fetches = new Map();
    function fetched(commit) {
        const directory = fetches.get(commit) ?? fetchTrees(access, commit);
        fetches.set(commit, directory);
        return directory;
    }
    return repositoryRemote(fetched, access.signal);
}
function repositoryRemote(holder, signal) {
    return {
        listing: async (commit) => (0,checkout/* listCommit */.E$)(await holder(commit), commit),
        file: async (commit, path) => (0,git/* git */.$)(await holder(commit), ['cat-file', 'blob', `${commit}:${path}`], {
            signal,
            limit: { what: path, bytes: limits/* LIMITS */.b.workflowBytes },
        }),
        message: async (commit) => (await (0,git/* git */.$)(await holder(commit), ['log', '-1', '--format=%B', commit])).toString(),
    };
}

// EXTERNAL MODULE: ./.compiled/tree/listing.js
var listing = __webpack_require__(84434);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
;// CONCATENATED MODULE: ./.compiled/tree/remote.js






class MissingFile extends Error {
}
function remembering(remote, repository, directory) {
    async function once(key, ask) {
        const file = (0,external_node_path_.join)(directory, `answer-${(0,digest/* digestOf */.ol)([repository, ...key])}`);
        if ((0,system_files/* statOf */._N)(file))
            return (0,external_node_fs_.readFileSync)(file);
        const answer = await ask();
        (0,system_files/* writeWhole */.f8)(file, answer);
        return answer;
    }
    return {
        listing: (commit) => remote.listing(commit),
        file: (commit, path) => once([commit, path], () => remote.file(commit, path)),
        message: async (commit) => (await once([commit], async () => Buffer.from(await remote.message(commit)))).toString(),
    };
}
function withFallback(first, second, signal) {
    async function either(ask) {
        try {
            return await ask(first);
        }
        catch (error) {
            signal.throwIfAborted();
            if (error instanceof limits/* TooLarge */.M || error instanceof MissingFile)
                throw error;
            return ask(second).catch((next) => {
                throw next instanceof limits/* TooLarge */.M ? next : new Error(`${(0,decide_text/* messageOf */.bD)(error)}; then ${(0,decide_text/* messageOf */.bD)(next)}`);
            });
        }
    }
    return {
        listing: (commit) => either((remote) => remote.listing(commit)),
        file: (commit, path) => either((remote) => remote.file(commit, path)),
        message: (commit) => either((remote) => remote.message(commit)),
    };
}
function remoteOf(viaGit, viaRest, signal) {
    const trees = withFallback(viaGit, viaRest, signal);
    return { ...withFallback(viaRest, viaGit, signal), listing: (commit) => trees.listing(commit) };
}

// EXTERNAL MODULE: ./.compiled/tree/rest-client.js
var rest_client = __webpack_require__(12632);
;// CONCATENATED MODULE: ./.compiled/tree/rest-remote.js




const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;
function restRemote(access) {
    const [owner = '', repo = ''] = access.repository.split('/');
    const common = { owner, repo };
    let client;
    const api = () => (client ??= (0,rest_client/* restClient */.O)(access));
    async function readSubtree({ id, prefix }, lines) {
        let { data } = await api().git.getTree({ ...common, tree_sha: id, recursive: 'true' });
        const whole = !data.truncated;
        if (!whole)
            ({ data } = await api().git.getTree({ ...common, tree_sha: id }));
        if (data.truncated)
            throw new Error('a folder is too large for the REST API to list');
        const remaining = [];
        for (const { path, mode, type, sha } of data.tree) {
            if (path.includes('\ufffd'))
                throw new Error('the REST API cannot spell a file name that is not UTF-8');
            if (type !== 'tree')
                lines.push(`${mode} ${type} ${sha}\t${prefix}${path}\0`);
            else if (!whole)
                remaining.push({ id: sha, prefix: `${prefix}${path}/` });
        }
        return remaining;
    }
    return {
        async listing(commit) {
            const lines = [];
            const queue = [{ id: commit, prefix: '' }];
            for (let done = 0; done < queue.length;) {
                if (queue.length > MOST_TREE_REQUESTS)
                    throw new Error('the tree is too large to list without git');
                const batch = queue.slice(done, done + PARALLEL_REQUESTS);
                done += batch.length;
                for (const more of await Promise.all(batch.map((subtree) => readSubtree(subtree, lines))))
                    queue.push(...more);
                if (lines.length > limits/* LIMITS */.b.treeFiles)
                    throw new limits/* TooLarge */.M('the tree', limits/* LIMITS */.b.treeFiles, 'files');
            }
            return { commit, bytes: Buffer.from(lines.join('')) };
        },
        async file(commit, path) {
            const { data } = await api()
                .repos.getContent({ ...common, path, ref: commit })
                .catch((error) => {
                throw (0,decide_data/* dig */.rO)(error, 'status') === 404 ? new MissingFile(`${path} was not found`) : error;
            });
            if (Array.isArray(data) || data.type !== 'file')
                throw new MissingFile(`${path} is not a file`);
            if (data.size > limits/* LIMITS */.b.workflowBytes)
                throw new limits/* TooLarge */.M(path, limits/* LIMITS */.b.workflowBytes, 'bytes');
            const content = Buffer.from(data.content, 'base64');
            if (content.length !== data.size)
                throw new Error(`${path} arrived incomplete`);
            return content;
        },
        async message(commit) {
            return (await api().git.getCommit({ ...common, commit_sha: commit })).data.message;
        },
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(80042);
;// CONCATENATED MODULE: ./.compiled/workflow/search.js




const FOLDERS = [workflow_document/* WORKFLOWS */.v1, '.gitea/workflows', '.forgejo/workflows'];
const isWorkflowFile = (path) => FOLDERS.includes(external_node_path_.posix.dirname(path)) && /\.ya?ml$/i.test(path);
function mayDefine(path, bytes, name, job) {
    const isNamedByPath = [path, external_node_path_.posix.basename(path)].includes(name);
    try {
        const workflow = (0,workflow_document/* parseYaml */.hN)(bytes, path);
        const isNamed = (0,decide_data/* textAt */.$6)(workflow, 'name') ? (0,decide_data/* textAt */.$6)(workflow, 'name') === name : isNamedByPath;
        return isNamed && ((0,decide_data/* dig */.rO)(workflow, 'jobs', job) !== undefined || (0,definition/* callingJobs */.lV)(workflow).length > 0);
    }
    catch {
        return isNamedByPath || bytes.toString().replaceAll('\0', '').includes(name);
    }
}
async function searchWorkflow(paths, read, name, job) {
    const fits = await Promise.all(paths.map(async (path) => (mayDefine(path, await read(path), name, job) ? [path] : [])));
    const [path, other] = fits.flat();
    if (path !== undefined && other === undefined)
        return path;
    throw new workflow_document/* UnreadableWorkflow */.FP(path === undefined
        ? `the runner does not name the workflow's file, and none is called "${name}" and has a job "${job}"`
        : `the runner does not name the workflow's file, and both ${path} and ${other ?? ''} fit. Give each a "name" of its own`);
}

;// CONCATENATED MODULE: ./.compiled/actions/runner/repositories.js















const localRoot = ({ act, workspace }) => act?.directory ?? workspace;
function remotesOf(run, scratch, signal) {
    const { token, serverUrl, apiUrl } = run;
    if (token)
        (0,core/* setSecret */.Pq)(basicCredential(token));
    function connect(repository) {
        const access = { repository, token, serverUrl, apiUrl, scratch: (0,external_node_path_.join)(scratch, 'remotes'), signal };
        const server = remembering(remoteOf(gitRemote(access), restRemote(access), signal), repository, scratch);
        if (!run.act || repository !== run.repository)
            return server;
        const local = repositoryRemote(() => Promise.resolve((0,external_node_path_.join)(localRoot(run), '.git')), signal);
        return withFallback(local, server, signal);
    }
    const remotes = new Map();
    return (repository) => {
        const remote = remotes.get(repository) ?? connect(repository);
        remotes.set(repository, remote);
        return remote;
    };
}
async function readWorkflow(run, remotes, { repository, commit, path }) {
    const isOwn = repository === run.repository;
    try {
        const changed = run.act && isOwn ? (0,system_files/* statOf */._N)((0,external_node_path_.join)(localRoot(run), path))?.ctimeMs : undefined;
        if ((changed ?? 0) > (run.act?.started ?? Infinity))
            throw new Error('it has changed since act started');
        return await (run.act && isOwn
            ? (0,promises_.readFile)((0,external_node_path_.join)(localRoot(run), path))
            : remotes(repository).file(commit, path));
    }
    catch (error) {
        if (error instanceof limits/* TooLarge */.M)
            throw error;
        const remedy = `. It is in ${repository}. If that is private, give this step a "token" that can read both repositories`;
        throw new workflow_document/* UnreadableWorkflow */.FP(`${path} could not be read: ${(0,decide_text/* messageOf */.bD)(error)}${isOwn ? '' : remedy}`);
    }
}
function localWorkflows(run) {
    const root = localRoot(run);
    const place = run.act?.workflows ?? (0,external_node_path_.join)(root, workflow_document/* WORKFLOWS */.v1);
    if (!(0,system_files/* statOf */._N)(place) && run.act?.directory === undefined)
        throw new workflow_document/* UnreadableWorkflow */.FP('act\'s work tree cannot be seen from here. Put this step right after a checkout with no "path"');
    const files = (0,system_files/* statOf */._N)(place)?.isFile()
        ? [place]
        : (0,external_node_fs_.readdirSync)(place, { recursive: true, encoding: 'utf8' }).map((name) => (0,external_node_path_.join)(place, name));
    return files
        .filter((file) => /\.ya?ml$/i.test(file))
        .map((file) => (0,external_node_path_.relative)(root, file).replaceAll('\\', '/'));
}
async function withWorkflowFile(run, remotes) {
    const { startedFile, isFileSearched, jobId } = run;
    if (!isFileSearched)
        return run;
    const paths = run.act
        ? localWorkflows(run)
        : (0,listing/* treeOf */.g)(await remotes(run.repository).listing(run.commit))
            .entries.map(({ path }) => (0,decide_text/* pathText */.LF)(path))
            .filter(isWorkflowFile);
    const read = (path) => readWorkflow(run, remotes, { ...startedFile, path });
    const path = await searchWorkflow(paths, read, (0,processes/* requiredVariable */.cf)('GITHUB_WORKFLOW'), jobId);
    return { ...run, startedFile: { ...startedFile, path } };
}
function readJob(run, remotes) {
    return (0,definition/* loadJob */._6)(run, (file) => readWorkflow(run, remotes, file));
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

/***/ 68076:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ reasonToAlwaysRun)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40341);


async function headMessage({ event, commit }, remote) {
    const given = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'head_commit', 'message') ?? (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'merge_group', 'head_commit', 'message');
    return typeof given === 'string'
        ? given
        : remote.message((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(event, 'pull_request', 'head', 'sha') || commit);
}
async function reasonToAlwaysRun(force, run, remote) {
    if (force)
        return { reason: 'forced', detail: '"force" is set' };
    if (run.numbers.attempt > 1)
        return { reason: 're-run', detail: 'a re-run is never skipped' };
    if (!_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .CHANGE_EVENTS */ .zq.includes(run.eventName))
        return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
    if (run.ref.startsWith('refs/tags/'))
        return { reason: 'event', detail: 'the push of a tag is never skipped' };
    return (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .messageObstacle */ .N8)(await headMessage(run, remote));
}


/***/ }),

/***/ 35837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ jobIdentity),
/* harmony export */   dZ: () => (/* binding */ jobName),
/* harmony export */   vK: () => (/* binding */ settingParts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);




function jobIdentity(run, key) {
    const { matrix, variables } = run;
    const files = [run.startedFile, run.definingFile ?? run.startedFile].map(({ repository, path }) => [
        repository,
        path,
    ]);
    const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map((name) => variables[name]);
    return (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)([files, run.jobId, matrix, machine, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key)]);
}
function jobName({ id, job }, run) {
    const { matrix, strategy } = run;
    const name = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(run.startedFile.path)}: ${id}`;
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(matrix))
        return name;
    const spelt = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(job, 'strategy', 'matrix');
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(spelt) || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(spelt, ['exclude'])).some((text) => text.includes('${{')))
        return `${name} (leg ${Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(strategy, 'job-index')) + 1})`;
    const values = Object.values(matrix).map((value) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(value) || JSON.stringify(value));
    return `${name} (${values.join(', ')})`;
}
function settingParts(run, settings, keyTemplate) {
    const { include, ignore, allow, tracer, key } = settings;
    return {
        'the job': jobIdentity(run, key),
        '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)(key),
        '"include"': include,
        '"ignore"': ignore,
        '"allow"': allow,
        '"tracer"': tracer,
        '"outputs"': settings.outputs,
        '"trust-pull-requests"': settings.trustPullRequests,
        ...Object.fromEntries(settings.env.map((name) => [`the variable ${name}`, run.variables[name] ?? null])),
    };
}


/***/ }),

/***/ 12632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ restClient),
/* harmony export */   m: () => (/* binding */ API_VERSION)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _system_http_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64535);


const MOST_REPLY_BYTES = 32 * 1024 * 1024;
const API_VERSION = { 'x-github-api-version': '2022-11-28' };
function transport(signal) {
    return async (url, { method, headers }) => {
        const reply = (status, text) => ({
            url,
            status,
            headers: new Map([['content-type', 'application/json']]),
            text: () => Promise.resolve(text),
        });
        try {
            return reply(200, (await (0,_system_http_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .tN)({
                method,
                url,
                headers: { ...headers, ...API_VERSION },
                signal,
                limit: MOST_REPLY_BYTES,
            })).toString());
        }
        catch (error) {
            if (error instanceof _system_http_js__WEBPACK_IMPORTED_MODULE_1__/* .HttpError */ .j$)
                return reply(error.status, JSON.stringify({ message: error.message }));
            throw error;
        }
    };
}
function restClient({ token, apiUrl, signal, }) {
    return (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl, request: { fetch: transport(signal) } }).rest;
}


/***/ }),

/***/ 10530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ definitionOf),
/* harmony export */   Jq: () => (/* binding */ inherited),
/* harmony export */   _6: () => (/* binding */ loadJob),
/* harmony export */   lV: () => (/* binding */ callingJobs),
/* harmony export */   ws: () => (/* binding */ tracedJobs),
/* harmony export */   xl: () => (/* binding */ isThisAction)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80042);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function isThisAction(step, action) {
    return (step.uses !== '' && ((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step) === action.toLowerCase() || (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step).endsWith('/diff-tracer')));
}
function ownStep(steps, { stepName, action }) {
    const candidates = steps.filter((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isLocalAction */ ._d)(step) || step.uses.startsWith('$/')
        ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
        : isThisAction(step, action));
    const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
    if (own)
        return own;
    throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP('this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action');
}
function inherited({ env, defaults, permissions }) {
    return { env, defaults, permissions };
}
function callingJobs(workflow) {
    return Object.entries((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses') !== '');
}
function callerOf(workflow, callee) {
    const calls = callingJobs(workflow);
    const direct = calls.filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses').includes(callee.path));
    return { ...inherited(workflow), jobs: Object.fromEntries(direct.length > 0 ? direct : calls) };
}
async function loadJob(run, read) {
    const load = async (file) => (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(await read(file), file.path);
    const file = run.definingFile ?? run.startedFile;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== run.startedFile[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(run.startedFile) : undefined]);
    if (!run.definingFile && callingJobs(workflow).length > 0) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', run.jobId);
    const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'steps'));
    if (steps.length === 0)
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} has no job "${run.jobId}" with steps`);
    const mayBeCalled = run.isFileSearched && JSON.stringify(workflow.on ?? '').includes('"workflow_call"');
    return {
        id: run.jobId,
        workflow,
        job,
        steps,
        caller: calling ? callerOf(calling, file) : mayBeCalled ? {} : undefined,
    };
}
function definitionOf(source, run) {
    return { ...source, own: ownStep(source.steps, run) };
}
function tracedJobs({ id: planId, workflow, caller }, action) {
    return Object.keys((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((id) => {
        const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', id);
        const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)(job.steps);
        const [own, second] = steps.filter((step) => isThisAction(step, action));
        return own && !second && id !== planId ? { id, workflow, job, steps, own, caller } : [];
    });
}


/***/ }),

/***/ 80042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   FP: () => (/* binding */ UnreadableWorkflow),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   lM: () => (/* binding */ documentOf),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);





const WORKFLOWS = '.github/workflows';
class UnreadableWorkflow extends Error {
}
function encodingOf(bytes) {
    const mark = bytes.toString('hex', 0, 2);
    return mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
}
function decode(bytes) {
    const encoding = encodingOf(bytes);
    if (encoding === 'utf-8' && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        throw new Error('it has to be saved as UTF-8');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
function documentOf(text) {
    const options = { schema: 'core', merge: true, logLevel: 'error' };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text.replace(/\r(?!\n)/g, '\n'), options);
    const [error] = document.errors;
    if (error)
        throw error;
    return document;
}
function checkExpandedSize(value, name) {
    let size = 0;
    JSON.stringify(value, (key, part) => {
        size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
        if (size > 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(`${name}, with its aliases expanded,`, 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
        return part;
    });
}
function parseYaml(bytes, name) {
    if (bytes.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(name, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    try {
        const document = documentOf(decode(bytes).replaceAll('\r\n', '\n'));
        const value = document.toJS({ maxAliasCount: 10_000 }) ?? {};
        if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
            throw new Error('it is not a mapping');
        checkExpandedSize(value, name);
        return value;
    }
    catch (error) {
        if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M)
            throw error;
        const [firstLine = ''] = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split(/:?\n/);
        throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
    }
}


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Jo: () => (/* binding */ CONTEXTS),
/* harmony export */   l$: () => (/* binding */ expressionsIn),
/* harmony export */   nL: () => (/* binding */ wholeReference),
/* harmony export */   nX: () => (/* binding */ isOneExpression),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   u9: () => (/* binding */ literalParts),
/* harmony export */   uo: () => (/* binding */ Expressions)
/* harmony export */ });
/* harmony import */ var _actions_expressions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17928);
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12049);
/* harmony import */ var _actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96856);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80042);





const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const WHILE_PASSING = {
    always: true,
    success: true,
    failure: false,
    cancelled: false,
};
const RUNNER_FUNCTIONS = ['always', 'success', 'failure', 'cancelled', 'hashFiles'].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
}));
const EXPRESSION = /\$\{\{((?:[^'}]|'[^']*'|\}(?!\}))*)\}\}/g;
function expressionsIn(template) {
    return [...template.matchAll(EXPRESSION)].map((match) => (match[1] ?? '').trim());
}
function literalParts(template) {
    return template.split(EXPRESSION).filter((_, at) => at % 2 === 0);
}
function isOneExpression(condition) {
    const around = literalParts(condition);
    return around.length === 1 || (around.length === 2 && around.join('') === '');
}
function conditionOf(text) {
    return isOneExpression(text) ? (expressionsIn(text)[0] ?? (text.trim() || 'true')) : 'true';
}
function parse(source) {
    try {
        return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch (error) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableWorkflow */ .FP(`the expression "${source}" cannot be parsed: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
function referenceOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .ContextAccess */ .QC)
        return [node.name.lexeme.toLowerCase()];
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_ && node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Literal */ .uS))
        return undefined;
    const base = referenceOf(node.expr);
    return base && [...base, node.index.literal.coerceString()];
}
function childrenOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c)
        return [node.expr];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Binary */ .yI)
        return [node.left, node.right];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
        return node.args;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return [node.group];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_)
        return [node.expr, node.index];
    return [];
}
const isOr = (node) => node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD && node.operator.lexeme === '||';
function referencesIn(node) {
    const reference = referenceOf(node);
    return reference ? [reference] : childrenOf(node).flatMap(referencesIn);
}
function needsRunner(node) {
    const own = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 &&
        !Object.hasOwn(_actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .wellKnownFunctions */ .j7, node.functionName.lexeme.toLowerCase());
    return own || childrenOf(node).some(needsRunner);
}
function wholeReference(source) {
    const node = parse(source);
    const [argument] = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'tojson' ? node.args : [];
    const reference = referenceOf(argument ?? node);
    return reference && { reference, asJson: argument !== undefined };
}
function resultsIn(node, mayBeFalse) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return resultsIn(node.group, mayBeFalse);
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD))
        return [referenceOf(node)];
    if (isOr(node))
        return node.args.flatMap((arg, at) => resultsIn(arg, mayBeFalse && at === node.args.length - 1));
    return (mayBeFalse ? node.args : node.args.slice(-1)).flatMap((arg) => resultsIn(arg, mayBeFalse));
}
function resultsOf(source) {
    return resultsIn(parse(source), true);
}
class Expressions {
    #contexts;
    #converted;
    constructor(contexts) {
        this.#contexts = contexts;
    }
    #evaluate(node, isKnown) {
        if (needsRunner(node) || !referencesIn(node).every(isKnown))
            return undefined;
        this.#converted ??= JSON.parse(JSON.stringify(this.#contexts), _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.reviver */ .p.eD);
        try {
            return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Evaluator */ .oi(node, this.#converted).evaluate();
        }
        catch {
            return undefined;
        }
    }
    dissect(source, isCondition, isKnown) {
        const result = { values: [], references: [] };
        const visit = (node, asTruth) => {
            if (referencesIn(node).length === 0)
                return;
            const value = this.#evaluate(node, isKnown);
            const reference = referenceOf(node);
            if (value)
                result.values.push(asTruth ? (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value) : JSON.stringify(value, _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.replacer */ .p.$U));
            else if (reference)
                result.references.push(reference);
            else {
                const logical = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c;
                for (const child of childrenOf(node))
                    visit(child, asTruth && logical);
            }
        };
        if (source !== '')
            visit(parse(source), isCondition);
        return result;
    }
    #truth(node, isKnown) {
        const value = this.#evaluate(node, isKnown);
        if (value)
            return (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value);
        if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
            return WHILE_PASSING[node.functionName.lexeme.toLowerCase()];
        if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c))
            return undefined;
        const truths = childrenOf(node).map((child) => this.#truth(child, isKnown));
        const deciding = isOr(node);
        const truth = truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
        return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c && truth !== undefined ? !truth : truth;
    }
    truthOf(source, isKnown) {
        return this.#truth(parse(source), isKnown);
    }
    failingJson(source, isKnown) {
        const visit = (node) => {
            if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'fromjson')
                return this.#evaluate(node, () => true) ? [] : referencesIn(node);
            const children = childrenOf(node);
            const last = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD
                ? children.findIndex((child) => this.#truth(child, isKnown) === isOr(node))
                : -1;
            return (last < 0 ? children : children.slice(0, last + 1)).flatMap(visit);
        };
        return /fromjson/i.test(source) ? visit(parse(source)) : [];
    }
    render(template, isKnown) {
        const values = expressionsIn(template).map((source) => this.#evaluate(parse(source), isKnown));
        if (values.includes(undefined))
            return undefined;
        return literalParts(template)
            .map((text, at) => text + (values[at]?.coerceString() ?? ''))
            .join('');
    }
}
function referencesOf(source) {
    return source === '' ? [] : referencesIn(parse(source));
}


/***/ }),

/***/ 7680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   VI: () => (/* binding */ isCheckout),
/* harmony export */   _d: () => (/* binding */ isLocalAction),
/* harmony export */   _m: () => (/* binding */ stepsOfAll),
/* harmony export */   kQ: () => (/* binding */ runsOnlyOnFailure),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   wg: () => (/* binding */ inputOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);


function stepsOf(list, concurrent = false) {
    if (!Array.isArray(list))
        return [];
    return list.filter(_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi).flatMap((data) => {
        if (Array.isArray(data.parallel))
            return stepsOf(data.parallel, true);
        return {
            data,
            id: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'id'),
            uses: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'uses').trim(),
            run: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'run'),
            concurrent: concurrent || (data.background !== undefined && data.background !== false),
        };
    });
}
function stepsOfAll(workflow) {
    return Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((job) => stepsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(job, 'steps')));
}
function actionOf(step) {
    return step.uses.replace(/@.*/s, '').toLowerCase();
}
function isLocalAction(step) {
    return /^\.(?:[/\\]|$)/.test(step.uses);
}
function isCheckout(step) {
    return !isLocalAction(step) && /^(?:https?:\/\/[^/]+\/)?[^/]+\/checkout$/.test(actionOf(step));
}
function inputOf(step, name) {
    const inputs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(step.data, 'with');
    const key = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
    return key === undefined ? '' : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(inputs, key);
}
function titleOf(step) {
    const [firstLine = ''] = ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'name') || step.run || step.uses).trim().split('\n');
    return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}
const PASSING = new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ job: { status: 'success' } });
function runsOnlyOnFailure(step) {
    const condition = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'if'));
    if (!/(?:failure|cancelled|success)\(|job\.status/i.test(condition))
        return false;
    try {
        return PASSING.truthOf(condition, (reference) => reference.join('.') === 'job.status') === false;
    }
    catch {
        return false;
    }
}


/***/ })

};
