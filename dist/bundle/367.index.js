export const id = 367;
export const ids = [367];
export const modules = {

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

/***/ 8141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ actionsCache)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(7260);
// EXTERNAL MODULE: ./.compiled/decide/envelope.js
var envelope = __webpack_require__(3760);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(6536);
// EXTERNAL MODULE: ./.compiled/stores/cache-mode.js
var cache_mode = __webpack_require__(5948);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/generated/results/api/v1/cache.twirp-client.js + 3 modules
var cache_twirp_client = __webpack_require__(5123);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/internal/config.js
var config = __webpack_require__(5253);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(4676);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(4535);
;// CONCATENATED MODULE: ./.compiled/stores/cache-protocols.js





const version = (0,digest/* digestOf */.o)('diff-tracer');
function versionTwo(base, authorization, signal) {
    const client = new cache_twirp_client/* CacheServiceClientJSON */.Z({
        async request(service, method, _contentType, data) {
            const url = new URL(`/twirp/${service}/${method}`, base).href;
            return (await (0,http/* sendJson */.jD)({ method: 'POST', url, headers: { authorization }, signal }, data));
        },
    });
    return {
        async find(prefix) {
            const reply = await client.GetCacheEntryDownloadURL({ key: prefix, restoreKeys: [prefix], version });
            return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
        },
        async upload(key, entry) {
            const created = await client.CreateCacheEntry({ key, version });
            if (!created.ok)
                throw new Error(created.message || 'the cache refused the entry');
            const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': 'application/octet-stream' };
            await (0,http/* send */.tN)({ method: 'PUT', url: created.signedUploadUrl, headers, body: entry, signal });
            const finished = await client.FinalizeCacheEntryUpload({
                key,
                version,
                sizeBytes: String(entry.length),
            });
            if (!finished.ok)
                throw new Error(finished.message || 'the cache did not keep the entry');
        },
    };
}
const CHUNK_BYTES = 32 * 1024 * 1024;
function versionOne(base, authorization, signal) {
    const headers = { authorization, accept: 'application/json;api-version=6.0-preview.1' };
    const at = (resource) => `${base}_apis/artifactcache/${resource}`;
    return {
        async find(prefix) {
            const url = at(`cache?keys=${encodeURIComponent(`${prefix},${prefix}`)}&version=${version}`);
            const reply = await (0,http/* sendJson */.jD)({ method: 'GET', url, headers, signal });
            const location = (0,data/* textAt */.$6)(reply, 'archiveLocation');
            return location ? { key: (0,data/* textAt */.$6)(reply, 'cacheKey'), url: location } : undefined;
        },
        async upload(key, entry) {
            const reservation = { key, version, cacheSize: entry.length };
            const id = (0,data/* textAt */.$6)(await (0,http/* sendJson */.jD)({ method: 'POST', url: at('caches'), headers, signal }, reservation), 'cacheId');
            if (!id)
                throw new Error('the cache refused the entry');
            const url = at(`caches/${encodeURIComponent(id)}`);
            for (let start = 0; start < entry.length; start += CHUNK_BYTES) {
                const body = entry.subarray(start, start + CHUNK_BYTES);
                const range = {
                    'content-type': 'application/octet-stream',
                    'content-range': `bytes ${start}-${start + body.length - 1}/*`,
                };
                await (0,http/* send */.tN)({ method: 'PATCH', url, headers: { ...headers, ...range }, body, signal });
            }
            await (0,http/* sendJson */.jD)({ method: 'POST', url, headers, signal }, { size: entry.length });
        },
    };
}
function cacheProtocol(signal) {
    const base = (0,config/* getCacheServiceURL */.VL)();
    const token = process.env.ACTIONS_RUNTIME_TOKEN;
    if (!base || !token)
        throw new Error('this runner offers no cache service');
    return ((0,config/* getCacheServiceVersion */.U0)() === 'v2' ? versionTwo : versionOne)(base, `Bearer ${token}`, signal);
}

;// CONCATENATED MODULE: ./.compiled/stores/actions-cache.js







function prefixOf({ job, scope, part }) {
    return `diff-tracer-${job.slice(0, 32)}-${(0,digest/* digestOf */.o)(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}
function actionsCache(commit) {
    return {
        async load(slot, signal) {
            if (!(0,cache_mode/* cacheIsReadable */.x)())
                return [];
            const found = await cacheProtocol(signal).find(prefixOf(slot));
            if (!found?.key.startsWith(prefixOf(slot)))
                return [];
            try {
                return [await (0,http/* send */.tN)({ method: 'GET', url: found.url, limit: limits/* LIMITS */.b.storedEntryBytes, signal })];
            }
            catch (error) {
                if (error instanceof http/* BrokenBody */.sZ)
                    throw new envelope/* UnreadableEntry */.Kb(error.message);
                if (error instanceof http/* HttpError */.j$ && error.status === 404)
                    throw new envelope/* UnreadableEntry */.Kb('its content is gone');
                throw error;
            }
        },
        async save(slot, entry, signal) {
            const key = `${prefixOf(slot)}${commit}-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
            await cacheProtocol(signal).upload(key, entry);
        },
    };
}


/***/ }),

/***/ 5948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ cacheIsReadOnly),
/* harmony export */   x: () => (/* binding */ cacheIsReadable)
/* harmony export */ });
/* harmony import */ var _node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5253);

function cacheIsReadOnly() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheWritable */ .J)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()) ? undefined : `this job's cache mode is "${(0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()}"`;
}
function cacheIsReadable() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheReadable */ .bv)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)());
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

/***/ 4535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   jD: () => (/* binding */ sendJson),
/* harmony export */   sZ: () => (/* binding */ BrokenBody),
/* harmony export */   tN: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4942);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4676);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6434);





class HttpError extends Error {
    status;
    constructor(status, detail) {
        super(`HTTP ${status}${detail && `: ${detail}`}`);
        this.status = status;
    }
}
class BrokenBody extends Error {
}
const RETRY_DELAY = 250;
function complaintIn(body) {
    try {
        const reply = JSON.parse(body.toString());
        return ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(reply, 'msg') || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(reply, 'message')).slice(0, 200);
    }
    catch {
        return '';
    }
}
async function attempt({ method, url, headers = {}, body, limit = 1024 * 1024 }) {
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_2__/* .HttpClient */ .Qq('diff-tracer');
    const { message } = await (body
        ? client.sendStream(method, url, node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([body]), { ...headers, 'content-length': body.length })
        : client.request(method, url, null, headers));
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of message) {
            size += chunk.length;
            if (size > limit)
                break;
            chunks.push(chunk);
        }
    }
    catch {
        throw new BrokenBody('it was cut short');
    }
    const status = message.statusCode ?? 0;
    if (status < 200 || status >= 300)
        throw new HttpError(status, complaintIn(Buffer.concat(chunks)));
    if (size > limit)
        throw new BrokenBody('it is over the size limit');
    return Buffer.concat(chunks);
}
async function withOneRetry(request) {
    try {
        return await attempt(request);
    }
    catch (error) {
        if (error instanceof BrokenBody || (error instanceof HttpError && error.status < 500))
            throw error;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(RETRY_DELAY);
        return attempt(request);
    }
}
function send(request) {
    return (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .until */ .TG)(request.signal, () => withOneRetry(request));
}
async function sendJson(request, value) {
    const reply = await send({
        ...request,
        headers: { 'content-type': 'application/json', ...request.headers },
        ...(value === undefined ? {} : { body: Buffer.from(JSON.stringify(value)) }),
    });
    return reply.length === 0 ? undefined : JSON.parse(reply.toString());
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
