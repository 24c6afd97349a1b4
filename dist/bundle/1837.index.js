export const id = 1837;
export const ids = [1837];
export const modules = {

/***/ 44414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ contentsOf),
/* harmony export */   w: () => (/* binding */ listArtifacts)
/* harmony export */ });
/* harmony import */ var _node_modules_actions_artifact_lib_generated_results_api_v1_artifact_twirp_client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24171);
/* harmony import */ var _node_modules_actions_artifact_lib_internal_shared_util_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14659);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57260);
/* harmony import */ var _system_http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64535);
/* harmony import */ var _system_streams_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37722);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6434);
/* harmony import */ var _tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52880);







function client() {
    const { ACTIONS_RESULTS_URL: base, ACTIONS_RUNTIME_TOKEN: token } = process.env;
    if (!base || !token)
        throw new Error('this runner offers no artifact service that can be asked');
    return new _node_modules_actions_artifact_lib_generated_results_api_v1_artifact_twirp_client_js__WEBPACK_IMPORTED_MODULE_0__/* .ArtifactServiceClientJSON */ .$({
        async request(service, method, _contentType, data) {
            const url = new URL(`/twirp/${service}/${method}`, base).href;
            const headers = { authorization: `Bearer ${token}` };
            return (await (0,_system_http_js__WEBPACK_IMPORTED_MODULE_3__/* .sendJson */ .jD)({ method: 'POST', url, headers, signal: (0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .transferDeadline */ .Y)(0) }, data)) ?? {};
        },
    });
}
async function listArtifacts() {
    const { artifacts } = await client().ListArtifacts((0,_node_modules_actions_artifact_lib_internal_shared_util_js__WEBPACK_IMPORTED_MODULE_1__/* .getBackendIdsFromToken */ .a7)());
    const byName = artifacts
        .toSorted((a, b) => Number(a.databaseId) - Number(b.databaseId))
        .map(({ databaseId: id, name, size, createdAt, workflowRunBackendId, workflowJobRunBackendId }) => {
        const owner = { workflowRunBackendId, workflowJobRunBackendId };
        return [
            name,
            { id, name, size: Number(size), version: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)([id, size, createdAt]), owner },
        ];
    });
    return [...new Map(byName).values()];
}
async function contentsOf({ name, size, owner }) {
    const { signedUrl: url } = await client().GetSignedArtifactURL({ ...owner, name });
    const reply = await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .until */ .TG)((0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .transferDeadline */ .Y)(0), () => (0,_system_http_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)({ method: 'GET', url }));
    const contents = [];
    try {
        if (reply.statusCode !== 200)
            throw new _system_http_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(reply.statusCode ?? 0, '');
        reply.setTimeout(_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .SILENCE_MILLISECONDS */ .hv, () => reply.destroy(new Error('the download stalled')));
        await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .until */ .TG)((0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .transferDeadline */ .Y)(size), async () => {
            const add = async (path, content) => {
                contents.push([path, await (0,_system_streams_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfChunks */ ._V)(content)]);
            };
            const { start, whole } = await (0,_system_streams_js__WEBPACK_IMPORTED_MODULE_4__/* .peek */ .se)(reply, 4);
            const isAsItIs = /filename(?!.*\.zip\b)/i.test(reply.headers['content-disposition'] ?? '');
            await ((0,_tree_portable_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .compressionOf */ .MB)(start) === 'zip' && !isAsItIs ? (0,_system_streams_js__WEBPACK_IMPORTED_MODULE_4__/* .eachInZip */ .Kr)(whole, add) : add(name, whole));
        });
    }
    finally {
        reply.destroy();
    }
    return contents.sort(([a], [b]) => (a === b ? 0 : a < b ? -1 : 1));
}


/***/ }),

/***/ 91837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkIntake: () => (/* binding */ checkIntake),
/* harmony export */   takeIn: () => (/* binding */ takeIn)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90100);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _artifact_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44414);




const SIDE_BY_SIDE = 4;
function pickedBy({ name, handed, ids, pattern }, all) {
    if (name !== '')
        return all.filter((one) => one.name === name);
    if (ids.length > 0)
        return all.filter((one) => ids.includes(one.id));
    const missing = handed.find((wanted) => !all.some((one) => one.name === wanted));
    if (missing !== undefined)
        throw new Error(`there is no artifact "${missing}"`);
    if (handed.length > 0)
        return all.filter((one) => handed.includes(one.name));
    const matcher = new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern);
    return all.filter((one) => pattern === '' || matcher.match(one.name));
}
async function takeIn(picks, own) {
    const all = await (0,_artifact_service_js__WEBPACK_IMPORTED_MODULE_3__/* .listArtifacts */ .w)();
    const picked = picks.map((pick) => pickedBy(pick, all));
    const empty = picks.find((_, at) => picked[at]?.length === 0);
    if (empty)
        throw new Error(`this run lists no artifact that "${empty.title}" would take`);
    const waiting = [...new Set(picked.flat())];
    if (waiting.reduce((sum, { size }) => sum + size, 0) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.jobOutputBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M('their size', _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.jobOutputBytes, 'bytes');
    const digests = new Map();
    const work = async () => {
        for (let next = waiting.pop(); next; next = waiting.pop())
            digests.set(next, (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(await (0,_artifact_service_js__WEBPACK_IMPORTED_MODULE_3__/* .contentsOf */ .K)(next)));
    };
    await Promise.all(Array.from({ length: SIDE_BY_SIDE }, work));
    const parts = picks.map(({ title, name }, at) => {
        const got = (picked[at] ?? []).map((one) => `${name === '' ? one.name : ''} ${digests.get(one) ?? ''}`);
        return [`what "${title}" downloads${picks.length > 1 ? ` (${at + 1})` : ''}`, got.sort()];
    });
    const versions = picked.map((artifacts) => artifacts.map(({ version }) => version));
    return { parts: Object.fromEntries(parts), intake: { picks, versions, own } };
}
async function checkIntake({ picks, versions, own }) {
    const all = await (0,_artifact_service_js__WEBPACK_IMPORTED_MODULE_3__/* .listArtifacts */ .w)();
    picks.forEach((pick, at) => {
        const before = versions[at] ?? [];
        const now = pickedBy(pick, all).filter(({ name, version }) => before.includes(version) || !own.includes(name));
        if ((0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(now.map(({ version }) => version)) !== (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(before))
            throw new Error(`the artifacts that "${pick.title}" takes changed while the job ran. Name the jobs that upload them in "needs"`);
    });
}


/***/ }),

/***/ 37722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kr: () => (/* binding */ eachInZip),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   _V: () => (/* binding */ digestOfChunks),
/* harmony export */   mA: () => (/* binding */ streamOf),
/* harmony export */   se: () => (/* binding */ peek)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var unzip_stream__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33991);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57260);






const CHUNK_BYTES = 1024 * 1024;
function* chunksOf(file) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, 'r');
    try {
        const size = Math.min(CHUNK_BYTES, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(descriptor).size + 1);
        for (;;) {
            const chunk = Buffer.allocUnsafe(size);
            const read = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, chunk);
            if (read === 0)
                return;
            yield chunk.subarray(0, read);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
async function digestOfChunks(chunks) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for await (const chunk of chunks)
        hash.update(chunk);
    return hash.digest('hex').slice(0, _decide_digest_js__WEBPACK_IMPORTED_MODULE_5__/* .DIGEST_LENGTH */ .On);
}
async function peek(chunks, size) {
    const rest = (async function* () {
        yield* chunks;
    })();
    let start = Buffer.alloc(0);
    while (start.length < size) {
        const next = await rest.next();
        if (next.done)
            break;
        start = start.length === 0 ? next.value : Buffer.concat([start, next.value]);
    }
    async function* whole() {
        yield start;
        yield* rest;
    }
    return { start, whole: whole() };
}
const streamOf = (chunks) => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(chunks, { objectMode: false });
const ZIP_END = Buffer.from('504b0506', 'hex');
const MOST_ZIP_END_BYTES = 22 + 0xffff;
function eachInZip(chunks, visit) {
    process.noDeprecation = true;
    return new Promise((resolve, reject) => {
        let visited = Promise.resolve();
        const parser = unzip_stream__WEBPACK_IMPORTED_MODULE_4__.Parse().on('error', reject);
        parser.on('data', (entry) => {
            entry.on('error', reject);
            visited = visited.then(() => visit(entry.path, entry));
            visited.catch(reject);
        });
        async function feed() {
            let tail = Buffer.alloc(0);
            for await (const chunk of chunks) {
                tail = Buffer.concat([tail, chunk.subarray(-MOST_ZIP_END_BYTES)]).subarray(-MOST_ZIP_END_BYTES);
                await new Promise((written) => parser.write(chunk, written));
            }
            if (!tail.includes(ZIP_END))
                throw new Error('the zip is cut short');
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setImmediate)();
            await visited;
        }
        feed().then(resolve, reject);
    });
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


/***/ })

};
