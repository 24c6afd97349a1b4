export const id = 3988;
export const ids = [3988];
export const modules = {

/***/ 5306:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ recallService),
/* harmony export */   z: () => (/* binding */ rememberService)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);


const SERVICE = ['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'];
const keyDigest = () => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(process.env.AWS_ACCESS_KEY_ID ?? '');
function rememberService() {
    const service = {
        variables: Object.fromEntries(SERVICE.map((name) => [name, process.env[name] ?? ''])),
        lastingKey: process.env.AWS_SESSION_TOKEN ? undefined : keyDigest(),
    };
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .saveState */ .LZ)('service', JSON.stringify(service));
}
function recallService() {
    const state = (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getState */ .Gu)('service');
    if (!state)
        return;
    const { variables, lastingKey } = JSON.parse(state);
    Object.assign(process.env, variables, lastingKey === keyDigest() && { AWS_SESSION_TOKEN: '' });
}


/***/ }),

/***/ 17893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ storeAt)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(64535);
// EXTERNAL MODULE: ./.compiled/stores/cache-mode.js
var cache_mode = __webpack_require__(15948);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/generated/results/api/v1/cache.twirp-client.js + 3 modules
var cache_twirp_client = __webpack_require__(95123);
// EXTERNAL MODULE: ./node_modules/@actions/cache/lib/internal/config.js
var config = __webpack_require__(65253);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
;// CONCATENATED MODULE: ./.compiled/stores/cache-protocols.js





const version = (0,digest/* digestOf */.ol)('diff-tracer');
function unlessTaken(error) {
    if (!(error instanceof http/* HttpError */.j$ && error.status === 409))
        throw error;
}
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
            const created = await client.CreateCacheEntry({ key, version }).catch(unlessTaken);
            if (!created || (!created.ok && /already exists/i.test(created.message)))
                return false;
            if (!created.ok)
                throw new Error(`the cache refused the entry: ${created.message || 'it gave no reason'}`);
            const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': 'application/octet-stream' };
            await (0,http/* send */.tN)({ method: 'PUT', url: created.signedUploadUrl, headers, body: entry, signal });
            const finished = await client.FinalizeCacheEntryUpload({
                key,
                version,
                sizeBytes: String(entry.length),
            });
            if (!finished.ok)
                throw new Error(finished.message || 'the cache did not keep the entry');
            return true;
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
            const reserved = await (0,http/* sendJson */.jD)({ method: 'POST', url: at('caches'), headers, signal }, reservation).catch(unlessTaken);
            if (reserved === undefined)
                return false;
            const id = (0,data/* textAt */.$6)(reserved, 'cacheId');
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
            return true;
        },
    };
}
function cacheProtocol(signal) {
    const base = (0,config/* getCacheServiceURL */.VL)();
    const token = process.env.ACTIONS_RUNTIME_TOKEN || (process.env.ACT && 'none');
    if (!base || !token)
        throw new Error('this runner offers no cache service');
    return ((0,config/* getCacheServiceVersion */.U0)() === 'v2' ? versionTwo : versionOne)(base, `Bearer ${token}`, signal);
}

// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/actions-cache.js







const RETRY_MILLISECONDS = 200;
const ABANDONED_MILLISECONDS = 2000;
function prefixOf({ job, scope, part }) {
    return `diff-tracer-${job.slice(0, 32)}-${(0,digest/* digestOf */.ol)(scope).slice(0, 16)}-${part ? `${part}-` : ''}`;
}
async function newest(slot, signal) {
    const prefix = prefixOf(slot);
    if (!(0,cache_mode/* cacheIsReadable */.x)())
        return { number: Date.now(), entries: [] };
    const found = await cacheProtocol(signal).find(prefix);
    if (!found?.key.startsWith(prefix))
        return { number: 0, entries: [] };
    const entry = await (0,http/* send */.tN)({ method: 'GET', url: found.url, limit: limits/* LIMITS */.b.storedEntryBytes, signal }).catch((error) => {
        if (error instanceof http/* BrokenBody */.sZ || (error instanceof http/* HttpError */.j$ && error.status === 404))
            return store/* UNAVAILABLE */.H;
        throw error;
    });
    return { number: Number(/^\d{1,15}$/.exec(found.key.slice(prefix.length))?.[0] ?? 0), entries: [entry] };
}
const actionsCache = {
    load: async (slot, signal) => (await newest(slot, signal)).entries,
    async update(slot, merge, signal) {
        let refused = { number: 0, since: 0 };
        for (;;) {
            const present = await newest(slot, signal);
            const entry = merge(present.entries);
            if (!entry)
                return;
            const abandoned = Date.now() - refused.since > ABANDONED_MILLISECONDS;
            const number = Math.max(present.number + 1, refused.number + Number(abandoned));
            if (await cacheProtocol(signal).upload(`${prefixOf(slot)}${number}`, entry))
                return;
            if (number !== refused.number)
                refused = { number, since: number > present.number + 1 ? 0 : Date.now() };
            await (0,promises_.setTimeout)(RETRY_MILLISECONDS * (0.5 + Math.random()));
        }
    },
};

// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/read-only.js
var read_only = __webpack_require__(32953);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/actions/runner/s3-service.js
var s3_service = __webpack_require__(5306);
;// CONCATENATED MODULE: ./.compiled/actions/runner/store.js






function storeAt(address) {
    const password = address && new URL(address).password;
    if (password)
        for (const spelling of new Set([password, decodeURIComponent(password)]))
            (0,core/* setSecret */.Pq)(spelling);
    if (/^s3:/i.test(address))
        (0,s3_service/* rememberService */.z)();
    const store = address ? (0,blob_store/* blobStore */.Rb)((0,shared/* sharedBlobs */.Cm)(address)) : actionsCache;
    return (0,read_only/* whyReadOnly */.L)(address) ? (0,read_only/* readOnly */.T)(store) : store;
}


/***/ }),

/***/ 45064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isRecent)
/* harmony export */ });
const CLOCK_SKEW = 10 * 60_000;
function isRecent(time, { now, maxAge }) {
    return time <= now + CLOCK_SKEW && now - time <= maxAge;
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
    const hints = Object.entries(parts).map(([name, value]) => [name, (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(value).slice(0, 4)]);
    return { digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(parts), hints: Object.fromEntries(hints) };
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
/* harmony export */   qL: () => (/* binding */ decodeAll),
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
function seal({ magic, version, quality = 5 }, plain) {
    const params = {
        [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_QUALITY]: quality,
        [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_SIZE_HINT]: plain.length,
    };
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
function decodeAll(entries, decode) {
    let damage;
    const values = entries.flatMap((entry) => {
        try {
            return [decode(entry)];
        }
        catch (error) {
            if (!(error instanceof UnreadableEntry))
                throw error;
            damage = error.message;
            return [];
        }
    });
    return { values, damage };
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
const folderOf = ({ job, scope }) => `${job.slice(0, 32)}/${(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(scope).slice(0, 16)}`;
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
        return (await Promise.all(/* import() */[__webpack_require__.e(3711), __webpack_require__.e(4852)]).then(__webpack_require__.bind(__webpack_require__, 74852))).s3Blobs(url);
    return (await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(7796), __webpack_require__.e(5127)]).then(__webpack_require__.bind(__webpack_require__, 45127))).redisBlobs(url);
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
/* harmony export */   H: () => (/* binding */ UNAVAILABLE),
/* harmony export */   T: () => (/* binding */ PIECE)
/* harmony export */ });
const PIECE = 'piece';
const UNAVAILABLE = Buffer.alloc(0);


/***/ }),

/***/ 64535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ho: () => (/* binding */ open),
/* harmony export */   j$: () => (/* binding */ HttpError),
/* harmony export */   jD: () => (/* binding */ sendJson),
/* harmony export */   sZ: () => (/* binding */ BrokenBody),
/* harmony export */   tN: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44942);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);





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
        return ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'msg') || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(reply, 'message')).slice(0, 200);
    }
    catch {
        return '';
    }
}
async function open({ method, url, headers = {}, body, }) {
    const client = new _actions_http_client__WEBPACK_IMPORTED_MODULE_2__/* .HttpClient */ .Qq('diff-tracer');
    const { message } = await (body
        ? client.sendStream(method, url, node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from([body]), { ...headers, 'content-length': body.length })
        : client.request(method, url, null, headers));
    return message;
}
async function attempt({ limit = 1024 * 1024, ...request }) {
    const message = await open(request);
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
    return (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .until */ .TG)(request.signal, () => withOneRetry(request));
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
/* harmony export */   Y: () => (/* binding */ transferDeadline),
/* harmony export */   hv: () => (/* binding */ SILENCE_MILLISECONDS),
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
const SILENCE_MILLISECONDS = 7000;
const SLOWEST_BYTES_A_MILLISECOND = 2048;
function transferDeadline(bytes) {
    return deadline(SILENCE_MILLISECONDS + bytes / SLOWEST_BYTES_A_MILLISECOND);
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


/***/ }),

/***/ 84434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ treeOf)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);

const REGULAR = '100644';
const MODE_LENGTH = REGULAR.length;
function treeOf({ commit, bytes }) {
    const text = bytes.toString('latin1');
    const entries = [];
    let sorted = true;
    let previous = '';
    for (let at = 0; at < text.length;) {
        const tab = text.indexOf('\t', at);
        const end = text.indexOf('\0', tab);
        if (tab < 0 || end < 0)
            throw new Error("the tree's listing is cut short");
        if (entries.length === _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .TooLarge */ .M('the tree', _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.treeFiles, 'files');
        const path = text.slice(tab + 1, end);
        const mode = text.startsWith(REGULAR, at) ? REGULAR : text.slice(at, at + MODE_LENGTH);
        entries.push({ path, mode, id: text.slice(tab - commit.length, tab) });
        sorted &&= previous < path;
        previous = path;
        at = end + 1;
    }
    if (!sorted)
        entries.sort((a, b) => (a.path < b.path ? -1 : 1));
    return { commit, entries };
}


/***/ })

};
