export const id = 9;
export const ids = [9];
export const modules = {

/***/ 14281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ MOST_TRACES),
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   SZ: () => (/* binding */ withTrace),
/* harmony export */   um: () => (/* binding */ lessonOf)
/* harmony export */ });
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _job_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40341);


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
        complete: true,
        files,
        gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
    };
}
function lessonOf(result, known, subject, clock) {
    const holding = known.filter((trace) => (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, subject));
    const contrary = holding.find((trace) => trace.outcome === 'flaky' ||
        ((trace.outcome === 'passed') !== result.passed && (0,_job_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecent */ .Kb)(trace.run.time, clock)));
    if (result.passed)
        return (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(subject, widened(result.usage, holding, subject), contrary ? 'flaky' : 'passed', result.run);
    if (contrary)
        return { ...contrary, outcome: 'flaky' };
    return result.usage && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(subject, result.usage, 'failed', result.run);
}
function withTrace(own, added, subject) {
    const standsBeside = (trace) => [added, trace].every(({ outcome, home }) => outcome === 'passed' && home) &&
        added.home?.digest !== trace.home?.digest;
    const replaced = (trace) => !standsBeside(trace) &&
        (added.outcome !== 'failed' || trace.outcome === 'failed') &&
        (added.gitReader === undefined || trace.commit === added.commit) &&
        (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, subject);
    const all = [added, ...own.filter((trace) => !replaced(trace))];
    return [
        ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
        ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
    ];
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
    const hints = Object.entries(parts).map(([name, value]) => [name, (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(value).slice(0, 4)]);
    return { digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(parts), hints: Object.fromEntries(hints) };
}
function changedParts(before, after) {
    const names = new Set([...Object.keys(after.hints), ...Object.keys(before.hints)]);
    return [...names].filter((name) => before.hints[name] !== after.hints[name]);
}


/***/ }),

/***/ 49773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ unseal),
/* harmony export */   Kb: () => (/* binding */ UnreadableEntry),
/* harmony export */   my: () => (/* binding */ isCount),
/* harmony export */   od: () => (/* binding */ seal),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);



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
    if (entry.length === 0)
        throw new UnreadableEntry('it was cut short, is gone, or is over the size limit');
    check(entry.length > BODY_START && entry.toString('latin1', 0, format.magic.length) === format.magic);
    const version = entry.readUInt8(format.magic.length);
    if (version > format.version || version < (format.oldest ?? format.version))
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

/***/ 63782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ decodeEntry),
/* harmony export */   v: () => (/* binding */ encodeEntry)
/* harmony export */ });
/* harmony import */ var _add_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14281);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12829);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49773);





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
    const entry = (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .seal */ .od)(FORMAT, plain);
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
function isAbout(value) {
    const isGlobs = (list) => Array.isArray(list) && list.every((glob) => typeof glob === 'string' && glob.length <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.globLength);
    return (isText((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'name')) &&
        typeof (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'maxAge') === 'number' &&
        [(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'include'), (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'ignore')].every(isGlobs));
}
function isHeader(value) {
    if (!(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
        return false;
    const hints = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'fingerprint', 'hints');
    const names = value.readerNames;
    return (_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTCOMES */ .im.some((outcome) => outcome === value.outcome) &&
        [(0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
        (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(hints) &&
        Object.values(hints).every(isText) &&
        (value.about === undefined || isAbout(value.about)) &&
        [value.commit, value.runCommit ?? value.commit].every(_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isObjectId */ .TS) &&
        ['id', 'number', 'attempt', 'time', 'duration'].every((key) => (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .isCount */ .my)((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'run', key))) &&
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .isCount */ .my)((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value, 'run', 'check') ?? 0) &&
        [value.gitReader, value.outputs].every((text) => text === undefined || isText(text)) &&
        (value.home === undefined || ['digest', 'file'].every((key) => isText((0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(value.home, key)))) &&
        Array.isArray(names) &&
        names.length <= _job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_READERS */ .Be &&
        names.every(isText));
}
function readPaths(text, expected) {
    const paths = text.split('\0', expected + 2);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)(paths.pop() === '' && paths.length === expected);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)(paths.every((path, at) => path > (paths[at - 1] ?? '')));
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
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)(reader <= header.readerNames.length);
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
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)((0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .isCount */ .my)(pathCount) && pathCount <= _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.treeFiles);
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)(Array.isArray(headers) && headers.length <= _add_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST_TRACES */ .BM && headers.every(isHeader));
    const size = pathCount * COLUMNS;
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .check */ .z6)(at + size * headers.length <= plain.length);
    const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
    let columns;
    return headers.map((header) => {
        columns = xor(plain.subarray(at, (at += size)), columns);
        return readTrace(header, columns, union);
    });
}
function decodeEntry(entry) {
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_3__/* .unseal */ .Du)(FORMAT, entry, unpack);
}


/***/ }),

/***/ 40341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kb: () => (/* binding */ isRecent),
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   N8: () => (/* binding */ messageObstacle),
/* harmony export */   zq: () => (/* binding */ CHANGE_EVENTS)
/* harmony export */ });
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39098);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12829);


const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];
function messageObstacle(commitMessage) {
    if (!/\[no skip\]/i.test(commitMessage))
        return undefined;
    return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}
const CLOCK_SKEW = 10 * 60_000;
function isRecent(time, { now, maxAge }) {
    return time <= now + CLOCK_SKEW && now - time <= maxAge;
}
function whyNot(trace, subject) {
    if (!(0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameContent */ .Cm)(trace, subject.tree)) {
        return { reason: 'files-changed', trace, changes: (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .fileChanges */ .C8)(trace, subject.tree) };
    }
    if (trace.shape !== subject.shape)
        return { reason: 'tree-changed', trace, changes: [] };
    if (trace.gitReader !== undefined)
        return { reason: 'git-read', trace };
    return {
        reason: 'other-checkout',
        detail: `here or in run ${trace.run.number}, the job did not check out the run's own commit, so the trace says nothing of it. Check that commit out, with no "ref"`,
    };
}
function decide(traces, subject, clock) {
    const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
    const holding = (outcome, fresh = false) => newestFirst.find((trace) => trace.outcome === outcome && (!fresh || isRecent(trace.run.time, clock)) && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(trace, subject));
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
    const nearest = passes.find((trace) => trace.fingerprint.digest === subject.fingerprint.digest);
    if (nearest)
        return whyNot(nearest, subject);
    const [other] = passes;
    if (!other)
        return { reason: 'no-trace' };
    return { reason: 'job-changed', trace: other, parts: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .changedParts */ .T)(other.fingerprint, subject.fingerprint) };
}


/***/ }),

/***/ 64325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ WHOLE),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   MB: () => (/* binding */ entryName),
/* harmony export */   Rb: () => (/* binding */ blobStore),
/* harmony export */   s9: () => (/* binding */ entriesIn),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35109);



const FOLDER = /^[0-9a-f]{32}\/[0-9a-f]{16}$/;
const NAME = /^([a-z0-9]+)-(\d+)-[0-9a-f]+\.entry$/;
const WHOLE = 'all';
const MOST_ATTEMPTS = 20;
const MOST_ENTRIES = 16;
async function entriesIn(blobs, folder, signal) {
    const listed = (await blobs.list(folder, signal)).flatMap((name) => {
        const [, part, time] = NAME.exec(name) ?? [];
        return part === undefined ? [] : { name, part, time: Number(time) };
    });
    return listed.sort((a, b) => b.time - a.time);
}
function entryName(part, time) {
    return `${part}-${time}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.entry`;
}
const folderOf = ({ job, scope }) => `${job.slice(0, 32)}/${(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(scope).slice(0, 16)}`;
const partOf = (slot) => slot.part ?? WHOLE;
function blobStore(blobs) {
    async function read(slot, signal) {
        for (let attempt = 1;; attempt++) {
            const all = await entriesIn(blobs, folderOf(slot), signal);
            const own = all.filter(({ part }) => part === partOf(slot)).slice(0, MOST_ENTRIES);
            const wanted = own.length > 0 || slot.part !== undefined ? own : all.slice(0, 1);
            const entries = await Promise.all(wanted.map(({ name }) => blobs.get(folderOf(slot), name, signal)));
            if (!entries.includes(undefined) || attempt === MOST_ATTEMPTS)
                return { own, entries: entries.map((entry) => entry ?? _store_js__WEBPACK_IMPORTED_MODULE_2__/* .UNAVAILABLE */ .H) };
        }
    }
    return {
        load: async (slot, signal) => (await read(slot, signal)).entries,
        async update(slot, merge, signal) {
            const { own, entries } = await read(slot, signal);
            const entry = merge(entries);
            if (!entry)
                return;
            await blobs.put(folderOf(slot), entryName(partOf(slot), Date.now()), entry, signal);
            await Promise.allSettled(own.map(({ name }) => blobs.remove(folderOf(slot), name, signal)));
        },
    };
}


/***/ }),

/***/ 15948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ cacheIsReadOnly),
/* harmony export */   x: () => (/* binding */ cacheIsReadable)
/* harmony export */ });
/* harmony import */ var _node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65253);

function cacheIsReadOnly() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheWritable */ .J)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()) ? undefined : `this job's cache mode is "${(0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()}"`;
}
function cacheIsReadable() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheReadable */ .bv)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)());
}


/***/ }),

/***/ 41894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G_: () => (/* binding */ tracesIn),
/* harmony export */   d1: () => (/* binding */ loadTraces),
/* harmony export */   qL: () => (/* binding */ decodeAll)
/* harmony export */ });
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49773);
/* harmony import */ var _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63782);


function decodeAll(entries, decode) {
    let damage;
    const values = entries.flatMap((entry) => {
        try {
            return [decode(entry)];
        }
        catch (error) {
            if (!(error instanceof _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableEntry */ .Kb))
                throw error;
            damage = error.message;
            return [];
        }
    });
    return { values, damage };
}
function tracesIn(entries) {
    const { values, damage } = decodeAll(entries, _decide_formats_job_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeEntry */ .L);
    const unique = new Map(values
        .flat()
        .map((trace) => [`${trace.outcome} ${trace.run.id} ${trace.run.time} ${trace.content}`, trace]));
    return { values: [...unique.values()].sort((a, b) => b.run.time - a.run.time), damage };
}
async function loadTraces(store, job, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load({ job, scope }, signal)));
    return tracesIn(entries.flat());
}


/***/ }),

/***/ 32953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ whyReadOnly),
/* harmony export */   T: () => (/* binding */ readOnly)
/* harmony export */ });
/* harmony import */ var _cache_mode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15948);

const WRITING_EVENTS = [
    'push',
    'pull_request',
    'merge_group',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
];
function whyReadOnly(address) {
    if (!address)
        return (0,_cache_mode_js__WEBPACK_IMPORTED_MODULE_0__/* .cacheIsReadOnly */ .d)();
    const event = process.env.GITHUB_EVENT_NAME;
    return !event || WRITING_EVENTS.includes(event) ? undefined : `a ${event} run may only read a shared store`;
}
function readOnly(store) {
    return { ...store, update: () => Promise.resolve() };
}


/***/ }),

/***/ 54238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AR: () => (/* binding */ STORE_VARIABLES),
  Cm: () => (/* binding */ sharedBlobs),
  NG: () => (/* binding */ titleOfStore)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/directory.js




function unlessMissing(fallback) {
    return (error) => {
        if (error.code === 'ENOENT')
            return fallback;
        throw error;
    };
}
async function sizedRead(file) {
    const status = await (0,promises_.stat)(file);
    return status.isFile() && status.size <= limits/* LIMITS */.b.storedEntryBytes ? (0,promises_.readFile)(file) : store/* UNAVAILABLE */.H;
}
function directoryBlobs(root) {
    const list = (folder) => (0,promises_.readdir)((0,external_node_path_.join)(root, folder)).catch(unlessMissing([]));
    return {
        async folders() {
            const jobs = (await list('')).filter((name) => /^[0-9a-f]{32}$/.test(name));
            return (await Promise.all(jobs.map(async (job) => (await list(job)).map((scope) => `${job}/${scope}`)))).flat();
        },
        list,
        get: (folder, name) => sizedRead((0,external_node_path_.join)(root, folder, name)).catch(unlessMissing(undefined)),
        async put(folder, name, bytes) {
            const file = (0,external_node_path_.join)(root, folder, name);
            const draft = async () => {
                await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
                await (0,promises_.writeFile)(`${file}.draft`, bytes);
            };
            await draft().catch(draft);
            await (0,promises_.rename)(`${file}.draft`, file);
        },
        async remove(folder, name) {
            await (0,promises_.rm)((0,external_node_path_.join)(root, folder, name), { force: true });
            for (const directory of [folder, (0,external_node_path_.dirname)(folder)])
                await (0,promises_.rmdir)((0,external_node_path_.join)(root, directory)).catch(() => undefined);
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/stores/shared.js




const STORE_VARIABLES = [
    ...['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN', 'REDIS_PASSWORD'],
    ...['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'],
];
async function connect(url) {
    if (url.protocol === 'file:')
        return directoryBlobs((0,external_node_url_.fileURLToPath)(url));
    if (!url.hostname)
        throw new Error('its address has no bucket or host, as when a secret is not set');
    if (url.protocol === 's3:')
        return (await Promise.all(/* import() */[__webpack_require__.e(711), __webpack_require__.e(852)]).then(__webpack_require__.bind(__webpack_require__, 74852))).s3Blobs(url);
    return (await Promise.all(/* import() */[__webpack_require__.e(830), __webpack_require__.e(796), __webpack_require__.e(508)]).then(__webpack_require__.bind(__webpack_require__, 45127))).redisBlobs(url);
}
function titleOfStore(address) {
    const { protocol, host, pathname } = new URL(address);
    return `${protocol}//${host}${pathname}`;
}
function withoutSecrets(error, url) {
    const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN, REDIS_PASSWORD } = process.env;
    const secrets = [
        url.password,
        decodeURIComponent(url.password),
        AWS_ACCESS_KEY_ID,
        AWS_SECRET_ACCESS_KEY,
        AWS_SESSION_TOKEN,
        REDIS_PASSWORD,
    ];
    const message = (0,decide_text/* messageOf */.bD)(error) || String(error.code);
    return new Error(secrets
        .reduce((text, secret) => (secret ? text.replaceAll(secret, '***') : text), message)
        .slice(0, 300));
}
const connections = new Map();
function sharedBlobs(address) {
    const url = new URL(address);
    function call(signal, work) {
        const connection = connections.get(address) ?? connect(url);
        connections.set(address, connection);
        return (0,time/* until */.TG)(signal, () => connection.then(work)).catch((error) => {
            throw withoutSecrets(error, url);
        });
    }
    return {
        folders: (signal) => call(signal, (blobs) => blobs.folders(signal)),
        list: (folder, signal) => call(signal, (blobs) => blobs.list(folder, signal)),
        get: (folder, name, signal) => call(signal, (blobs) => blobs.get(folder, name, signal)),
        put: (folder, name, bytes, signal) => call(signal, (blobs) => blobs.put(folder, name, bytes, signal)),
        remove: (folder, name, signal) => call(signal, (blobs) => blobs.remove(folder, name, signal)),
    };
}


/***/ }),

/***/ 35109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UNAVAILABLE)
/* harmony export */ });
const UNAVAILABLE = Buffer.alloc(0);


/***/ }),

/***/ 6434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SX: () => (/* binding */ FILE_CLOCK_TICK),
/* harmony export */   TG: () => (/* binding */ until),
/* harmony export */   nl: () => (/* binding */ deadline)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);

function deadline(milliseconds) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    const seconds = Math.ceil(milliseconds / 1000);
    setTimeout(() => {
        controller.abort(new Error(`no answer within ${seconds} s`));
    }, milliseconds).unref();
    return controller.signal;
}
function until(signal, work) {
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const abort = () => {
            reject(signal.reason);
        };
        signal.addEventListener('abort', abort);
        work()
            .then(resolve, reject)
            .finally(() => {
            signal.removeEventListener('abort', abort);
        });
    });
}
const FILE_CLOCK_TICK = 16;


/***/ })

};
