export const id = 9250;
export const ids = [9250];
export const modules = {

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

/***/ 14281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ MOST_TRACES),
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   SZ: () => (/* binding */ withTrace),
/* harmony export */   oh: () => (/* binding */ traceOfRun)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45064);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);


const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;
function resultOf(passed, usage, run) {
    const complete = usage?.complete ? usage : undefined;
    return passed && complete ? { passed, usage: complete, run } : { passed: false, usage: complete, run };
}
function widened(usage, earlier, { tree }) {
    if (earlier.length === 0)
        return usage;
    const readers = new Map(earlier.flatMap((trace) => trace.paths.map((path, at) => [path, (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)])));
    const files = new Map(usage.files);
    tree.entries.forEach(({ path }, position) => {
        const reader = readers.get(path);
        if (reader !== undefined && !files.has(position))
            files.set(position, reader);
    });
    return {
        ...usage,
        files,
        gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
    };
}
function traceOfRun(result, known, current, clock) {
    const holding = known.filter((trace) => (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current));
    const contrary = holding.find((trace) => trace.outcome === 'flaky' ||
        ((trace.outcome === 'passed') !== result.passed && (0,_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecent */ .K)(trace.run.time, clock)));
    if (result.passed)
        return (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, widened(result.usage, holding, current), contrary ? 'flaky' : 'passed', result.run, holding);
    if (contrary)
        return { ...contrary, outcome: 'flaky' };
    return result.usage && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, result.usage, 'failed', result.run);
}
function withTrace(own, added, current) {
    const standsBeside = (trace) => [added, trace].every(({ outcome, home }) => outcome === 'passed' && home) &&
        added.home?.digest !== trace.home?.digest;
    const replaced = (trace) => !standsBeside(trace) &&
        (added.outcome !== 'failed' || trace.outcome === 'failed') &&
        (added.gitReader === undefined || trace.commit === added.commit) &&
        (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current);
    const all = [added, ...own.filter((trace) => !replaced(trace))];
    return [
        ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
        ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
    ];
}


/***/ }),

/***/ 53174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ decodeJobTraces),
  k: () => (/* binding */ encodeJobTraces)
});

// EXTERNAL MODULE: ./.compiled/decide/add-trace.js
var add_trace = __webpack_require__(14281);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/decide/shape/lookups.js
var lookups = __webpack_require__(66815);
;// CONCATENATED MODULE: ./.compiled/decide/formats/lookups.js



const COLUMNS = 6;
function packLookups({ facts, ...rest }) {
    const steps = [...new Set(facts.map(({ step }) => step))];
    const columns = Buffer.alloc(facts.length * COLUMNS);
    facts.forEach(({ kind, step, code }, row) => {
        columns[row] = lookups/* FACT_KINDS */.X0.indexOf(kind);
        columns[facts.length + row] = steps.indexOf(step);
        columns.writeUInt32LE(code, facts.length * 2 + row * 4);
    });
    const bytes = Buffer.concat([
        columns,
        Buffer.from(facts.map(({ path }) => `${path}\0`).join(''), 'latin1'),
    ]);
    return { header: { ...rest, steps, facts: facts.length, bytes: bytes.length }, bytes };
}
function isLookupsHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const { digest, steps, assumed } = value;
    return (typeof digest === 'string' &&
        [value.facts, value.bytes].every(envelope/* isCount */.my) &&
        (assumed === undefined || assumed === true) &&
        Array.isArray(steps) &&
        steps.length <= lookups/* MOST_STEPS */.SF &&
        steps.every((step) => typeof step === 'string' && step.length <= 1000));
}
function unpackLookups(header, bytes) {
    const { digest, assumed, steps, facts: rows } = header;
    (0,envelope/* check */.z6)(bytes.length === header.bytes && rows * COLUMNS <= bytes.length);
    const paths = bytes.toString('latin1', rows * COLUMNS).split('\0', rows + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === rows);
    const facts = paths.map((path, row) => {
        const [kind, step] = [lookups/* FACT_KINDS */.X0[bytes.readUInt8(row)], steps[bytes.readUInt8(rows + row)]];
        (0,envelope/* check */.z6)(kind !== undefined && step !== undefined);
        return { kind, path, code: bytes.readUInt32LE(rows * 2 + row * 4), step };
    });
    return { digest, facts, ...(assumed && { assumed }) };
}

;// CONCATENATED MODULE: ./.compiled/decide/formats/job.js






const FORMAT = { magic: 'DTRC', version: 2, oldest: 1 };
const MOST_HEADER_BYTES = 4 * 1024 * 1024;
const job_COLUMNS = 3;
function unionOf(traces) {
    const [only] = traces;
    if (only && traces.length === 1)
        return only.paths;
    return [...new Set(traces.flatMap((trace) => trace.paths))].sort();
}
function columnsOf(trace, union) {
    const columns = Buffer.alloc(union.length * job_COLUMNS);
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
    const lookups = traces.map((trace) => trace.lookups && packLookups(trace.lookups));
    const facts = Buffer.concat(lookups.flatMap((packed) => packed?.bytes ?? []));
    const headers = traces.map((trace, at) => ({
        ...trace,
        lookups: lookups[at]?.header,
        paths: undefined,
        hints: undefined,
        readers: undefined,
    }));
    const header = Buffer.from(`${JSON.stringify({ paths: union.length, traces: headers })}\n`);
    const size = union.reduce((sum, path) => sum + path.length + 1 + traces.length * job_COLUMNS, header.length + facts.length);
    if (size > limits/* LIMITS */.b.unpackedEntryBytes ||
        union.length > limits/* LIMITS */.b.treeFiles ||
        header.length > MOST_HEADER_BYTES) {
        return undefined;
    }
    const columns = traces.map((trace) => columnsOf(trace, union));
    const plain = Buffer.concat([
        header,
        facts,
        ...columns.map((one, at) => xor(one, columns[at - 1])),
        Buffer.from([...union, ''].join('\0'), 'latin1'),
    ]);
    const entry = (0,envelope/* seal */.od)(FORMAT, plain);
    return entry.length > limits/* LIMITS */.b.storedEntryBytes ? undefined : entry;
}
function encodeJobTraces(traces) {
    for (let kept = traces.length; kept > 0; kept--) {
        const entry = pack(traces.slice(0, kept));
        if (entry)
            return entry;
    }
    throw new limits/* TooLarge */.M('the trace', limits/* LIMITS */.b.unpackedEntryBytes, 'bytes');
}
const isText = (value) => typeof value === 'string' && value.length <= 1000;
const isDigest = (value) => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
function isAbout(value) {
    const isGlobs = (list) => Array.isArray(list) && list.every((glob) => typeof glob === 'string' && glob.length <= limits/* LIMITS */.b.globLength);
    return (isText((0,data/* dig */.rO)(value, 'name')) &&
        typeof (0,data/* dig */.rO)(value, 'maxAge') === 'number' &&
        [(0,data/* dig */.rO)(value, 'include'), (0,data/* dig */.rO)(value, 'ignore')].every(isGlobs));
}
function isHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const hints = (0,data/* dig */.rO)(value, 'fingerprint', 'hints');
    const names = value.readerNames;
    return (job_trace/* OUTCOMES */.im.some((outcome) => outcome === value.outcome) &&
        [(0,data/* dig */.rO)(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
        (0,data/* isMapping */.pi)(hints) &&
        Object.values(hints).every(isText) &&
        (value.about === undefined || isAbout(value.about)) &&
        (value.lookups === undefined || isLookupsHeader(value.lookups)) &&
        [value.commit, value.runCommit ?? value.commit].every(data/* isObjectId */.TS) &&
        ['id', 'number', 'attempt', 'time', 'duration'].every((key) => (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', key))) &&
        (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', 'check') ?? 0) &&
        [value.gitReader, value.outputs, value.whyNoLookups].every((text) => text === undefined || isText(text)) &&
        (value.home === undefined || ['digest', 'file'].every((key) => isText((0,data/* dig */.rO)(value.home, key)))) &&
        Array.isArray(names) &&
        names.length <= job_trace/* MOST_READERS */.Be &&
        names.every(isText));
}
function readPaths(text, expected) {
    const paths = text.split('\0', expected + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === expected);
    (0,envelope/* check */.z6)(paths.every((path, at) => path > (paths[at - 1] ?? '')));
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
        (0,envelope/* check */.z6)(reader <= header.readerNames.length);
        readers[paths.length] = reader - 1;
        hints[paths.length] = columns.readUInt16LE(union.length + row * 2);
        paths.push(path);
    });
    return { ...header, paths, hints: hints.slice(0, paths.length), readers: readers.slice(0, paths.length) };
}
function unpack(plain) {
    let at = plain.subarray(0, MOST_HEADER_BYTES).indexOf('\n') + 1;
    const head = JSON.parse(plain.toString('utf8', 0, at));
    const pathCount = (0,data/* dig */.rO)(head, 'paths');
    const headers = (0,data/* dig */.rO)(head, 'traces');
    (0,envelope/* check */.z6)((0,envelope/* isCount */.my)(pathCount) && pathCount <= limits/* LIMITS */.b.treeFiles);
    (0,envelope/* check */.z6)(Array.isArray(headers) && headers.length <= add_trace/* MOST_TRACES */.BM && headers.every(isHeader));
    const parts = headers.map(({ lookups, ...header }) => ({
        ...header,
        ...(lookups && { lookups: unpackLookups(lookups, plain.subarray(at, (at += lookups.bytes))) }),
    }));
    const size = pathCount * job_COLUMNS;
    (0,envelope/* check */.z6)(at + size * headers.length <= plain.length);
    const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
    let columns;
    return parts.map((header) => {
        columns = xor(plain.subarray(at, (at += size)), columns);
        return readTrace(header, columns, union);
    });
}
function decodeJobTraces(entry) {
    return (0,envelope/* unseal */.Du)(FORMAT, entry, unpack);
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

/***/ 47114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mo: () => (/* binding */ commitFilesOf),
/* harmony export */   Yu: () => (/* binding */ filesOnServer),
/* harmony export */   nD: () => (/* binding */ awaitedCopy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84434);







function readFromDisk(workspace, path) {
    const size = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path))?.size;
    if (size !== undefined && size > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(path, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    return Promise.resolve(size === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)));
}
async function fromCheckout(run, placement, server, jobStart) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    const fromArchive = !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(root) && placement.atEventCommit;
    const unknown = [...placement.others, ...(fromArchive || placement.isCopy ? [] : [placement.path])].find((path) => !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path), jobStart));
    if (unknown !== undefined) {
        return {
            reason: 'other-checkout',
            detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
        };
    }
    const heads = placement.others.map(async (path) => [`the checkout in ${path || '.'}`, await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path))]);
    const parts = Object.fromEntries(await Promise.all(heads));
    const read = (path) => readFromDisk(run.workspace, path);
    if (placement.isCopy)
        return { ...(await filesOfCopy(root, placement)), parts, read };
    const listing = await (fromArchive ? server.listing() : (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)(root)));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts, read };
}
async function filesOfCopy(root, { path: place }) {
    const listing = await (await __webpack_require__.e(/* import() */ 9521).then(__webpack_require__.bind(__webpack_require__, 99521))).listCopy(root);
    const read = (path) => readFromDisk(root, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${place}`, `/${path}`));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts: {}, read, isCopy: true };
}
const UNDECLARED_CHECKOUT = {
    reason: 'late-step',
    detail: 'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};
async function awaitedCopy({ act }, placement) {
    if (act?.directory !== undefined && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(act.directory, '.git'))?.isDirectory())
        return filesOfCopy(act.directory, placement);
    return {
        reason: 'other-checkout',
        detail: 'act is to copy a work tree that is a linked one, or cannot be seen from here. Put this step right after checkout',
    };
}
async function commitFilesOf(run, placement, server, jobStart) {
    if (placement.checkout === 'earlier')
        return fromCheckout(run, placement, server, jobStart);
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    if ((0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)(root, jobStart))
        return UNDECLARED_CHECKOUT;
    if (placement.isCopy)
        return awaitedCopy(run, placement);
    const listing = await server.listing();
    return filesOnServer(run, placement, server.remote, { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing) });
}
function filesOnServer({ workspace }, placement, remote, { listing, tree }) {
    const read = async (path) => {
        const inside = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, placement.path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)) ?? '';
        const wanted = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytePath */ .xe)(inside);
        return tree.entries.some((entry) => entry.path === wanted) ? remote.file(tree.commit, inside) : undefined;
    };
    return { listing, tree, read, parts: {} };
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

/***/ 70686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ obstacleOf),
/* harmony export */   JB: () => (/* binding */ judgeJob),
/* harmony export */   SF: () => (/* binding */ lookUpJob)
/* harmony export */ });
/* harmony import */ var _decide_add_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14281);
/* harmony import */ var _decide_clock_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(45064);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(84676);
/* harmony import */ var _decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39098);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53174);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12829);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40341);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36536);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47167);
/* harmony import */ var _stores_job_traces_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41894);
/* harmony import */ var _system_urls_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30569);
/* harmony import */ var _workflow_analysis_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70287);
/* harmony import */ var _workflow_document_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(80042);
/* harmony import */ var _workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28130);
/* harmony import */ var _workflow_steps_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7680);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(35837);

















function obstacleOf(error) {
    if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .TooLarge */ .M)
        return { reason: 'too-large', detail: error.message };
    if (error instanceof _workflow_document_js__WEBPACK_IMPORTED_MODULE_11__/* .UnreadableWorkflow */ .FP)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}` };
}
function runCommitOf(run, { tree, isCopy }, { namesRunCommit }) {
    if (isCopy)
        return { id: tree.commit, isTraced: true };
    const isHead = tree.commit === (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_15__/* .textAt */ .$6)(run.event, 'pull_request', 'head', 'sha');
    return { id: run.commit, isTraced: tree.commit === run.commit || (isHead && !namesRunCommit) };
}
function lookUpJob(run, settings, store, signal) {
    const job = (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_14__/* .jobIdentity */ .Kv)(run, settings.key);
    const traces = (0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_8__/* .loadJobTraces */ .M)(store, job, run.scopes, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD);
    return {
        run,
        settings,
        signal,
        job,
        store,
        traces,
        urls: (0,_system_urls_js__WEBPACK_IMPORTED_MODULE_9__.urlParts)(settings.urls, signal).catch(_decide_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD),
    };
}
async function byPullRequest({ run, settings, signal, job, store }, current) {
    const merged = new (await Promise.all(/* import() */[__webpack_require__.e(1306), __webpack_require__.e(2553)]).then(__webpack_require__.bind(__webpack_require__, 62553))).MergedPull(run, signal);
    const pull = await merged.find();
    if (!pull)
        return undefined;
    const traces = await merged.traces(pull, job, settings.store ? store : undefined);
    const verdict = (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .jobVerdict */ .pS)(traces, current, { now: Date.now(), maxAge: settings.maxAge });
    if (verdict.reason !== 'unchanged' || !(await merged.vouchesFor(pull, verdict.trace)))
        return undefined;
    const adopt = (present) => (0,_decide_formats_job_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeJobTraces */ .k)((0,_decide_add_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .withTrace */ .SZ)((0,_stores_job_traces_js__WEBPACK_IMPORTED_MODULE_8__/* .jobTracesIn */ .r)(present).values, verdict.trace, current));
    if (run.eventName === 'push')
        await store.update({ job, scope: run.ref }, adopt, signal).catch(() => undefined);
    return verdict;
}
async function verdictOf(lookup, { values, damage }, current, warnings) {
    const { settings } = lookup;
    const clock = { now: Date.now(), maxAge: settings.maxAge };
    let verdict = (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .jobVerdict */ .pS)(values, current, clock);
    const failedHere = () => values.some((trace) => trace.outcome === 'failed' &&
        (trace.commit === current.tree.commit ||
            ((0,_decide_clock_js__WEBPACK_IMPORTED_MODULE_16__/* .isRecent */ .K)(trace.run.time, clock) && (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .holds */ .v9)({ ...trace, gitReader: undefined }, current))));
    if (settings.trustPullRequests && !['unchanged', 'flaky'].includes(verdict.reason) && !failedHere()) {
        try {
            verdict = (await byPullRequest(lookup, current)) ?? verdict;
        }
        catch (error) {
            warnings.push(`The pull request's trace could not be had: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}. That takes the permissions "actions: read" and "pull-requests: read".`);
        }
    }
    if (verdict.reason === 'unchanged' && settings.audit)
        return { ...verdict, reason: 'audit' };
    if (verdict.reason !== 'no-trace' || damage === undefined)
        return verdict;
    return {
        reason: 'unreadable-trace',
        detail: `the stored trace cannot be used, as ${damage}. A pass will replace it`,
    };
}
async function judgeJob(lookup, { definition, contexts, source, alwaysRun, isAhead, }) {
    const { run, settings } = lookup;
    const actions = await (0,_workflow_local_actions_js__WEBPACK_IMPORTED_MODULE_12__/* .loadLocalActions */ .f)(definition.steps.filter((step) => step !== definition.own), source.read);
    const analysis = (0,_workflow_analysis_js__WEBPACK_IMPORTED_MODULE_10__/* .analyse */ .K)(definition, actions, contexts, {
        repository: run.repository,
        allow: settings.allow,
        outputs: settings.outputs,
    });
    if (analysis.obstacle)
        return analysis.obstacle;
    if (isAhead && analysis.downloads.length > 0)
        return { reason: 'artifacts', detail: 'what it downloads is known only once it starts' };
    const [traces, urls] = await Promise.all([lookup.traces, lookup.urls]);
    if (typeof traces === 'string')
        return {
            reason: 'store-error',
            detail: `the ${settings.store ? 'store' : 'cache'} could not be read: ${traces}`,
        };
    if (typeof urls === 'string')
        return { reason: 'url-unreachable', detail: urls };
    const planned = analysis.served.length + analysis.downloads.length > 0
        ? await (await __webpack_require__.e(/* import() */ 2521).then(__webpack_require__.bind(__webpack_require__, 62521))).planHandOver(definition, analysis, { run, contexts, key: settings.key })
        : undefined;
    if (planned && 'reason' in planned)
        return planned;
    const fingerprint = (0,_decide_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprintOf */ .a)({
        ...planned?.parts,
        ...analysis.parts,
        ...source.parts,
        ...(0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_14__/* .settingParts */ .vK)(run, settings, (0,_workflow_steps_js__WEBPACK_IMPORTED_MODULE_13__/* .inputOf */ .wg)(definition.own, 'key')),
        ...urls,
    });
    const current = (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_3__/* .jobAtCommit */ .QX)(source.tree, fingerprint, (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .selectionOf */ .Wm)(settings), runCommitOf(run, source, analysis));
    const warnings = [];
    const verdict = (await alwaysRun) ?? (await verdictOf(lookup, traces, current, warnings));
    return {
        verdict,
        current,
        traces: traces.values,
        commitReader: analysis.commitReader,
        handOver: planned?.handOver,
        warnings,
    };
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

/***/ 30569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   urlParts: () => (/* binding */ urlParts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64535);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6434);





async function validatorOf(address) {
    const url = new URL(address);
    const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
    const headers = user === ':' ? {} : { authorization: `Basic ${Buffer.from(user).toString('base64')}` };
    const reply = await (0,_http_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)({
        method: 'GET',
        url: address,
        headers: { ...headers, 'cache-control': 'no-cache' },
    });
    try {
        if (reply.statusCode !== 200)
            throw new _http_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(reply.statusCode ?? 0, '');
        const { host, path } = reply.req;
        const isDirect = host === url.hostname && path === url.pathname + url.search;
        if (isDirect && reply.headers.etag?.startsWith('"'))
            return reply.headers.etag;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        let size = 0;
        for await (const chunk of reply) {
            if ((size += chunk.length) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes)
                throw new Error('it has no strong ETag, and is too large to hash');
            hash.update(chunk);
        }
        return hash.digest('hex');
    }
    finally {
        reply.destroy();
    }
}
async function urlParts(addresses, signal) {
    const parts = addresses.map(async (address, at) => {
        const name = `URL ${at + 1} (${new URL(address).host})`;
        try {
            return [name, [address, await (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .until */ .TG)(signal, () => validatorOf(address))]];
        }
        catch (error) {
            throw new Error(`${name} could not be checked: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/(?:https?:\/)?\/\S+/g, '...')}`, { cause: error });
        }
    });
    return Object.fromEntries(await Promise.all(parts));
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


/***/ })

};
