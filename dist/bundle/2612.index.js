export const id = 2612;
export const ids = [2612];
export const modules = {

/***/ 4901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lu: () => (/* binding */ encodePiece),
/* harmony export */   NY: () => (/* binding */ BASES),
/* harmony export */   VP: () => (/* binding */ decodePiece),
/* harmony export */   X1: () => (/* binding */ decodeIndex),
/* harmony export */   bj: () => (/* binding */ encodeIndex),
/* harmony export */   ts: () => (/* binding */ PIECE_BYTES)
/* harmony export */ });
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _envelope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49773);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86511);





const FORMAT = { magic: 'DTOU', version: 2, quality: 1 };
const PIECE_BYTES = 16 * 1024 * 1024;
const BASES = ['checkout', 'workspace', 'temp', 'beside', 'home', 'root'];
const encodePiece = (bytes) => (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)(FORMAT, bytes);
const decodePiece = (entry) => (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(FORMAT, entry, (plain) => plain, PIECE_BYTES);
function encodeIndex({ files, removed, pieces }) {
    const rows = files.map(({ base, path, kind, size, digest, mode }) => [
        base,
        path,
        kind,
        size,
        digest,
        mode,
    ]);
    const plain = Buffer.from(JSON.stringify({ files: rows, removed, pieces }));
    if (plain.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes)
        throw new _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M('the list of outputs', _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes, 'bytes');
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .seal */ .od)(FORMAT, plain);
}
function fileOf(row) {
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(Array.isArray(row));
    const [givenBase, path, givenKind, size, digest, mode] = row;
    const [base, kind] = [BASES.find((one) => one === givenBase), _outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .KINDS */ .GW.find((one) => one === givenKind)];
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(typeof path === 'string' && !/[\u0100-\uffff]/.test(path));
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(base !== undefined && kind !== undefined && (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(size) && typeof digest === 'string');
    (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(kind !== 'link' || size <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.globLength);
    return { base, path: path, kind, size, digest, ...((0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .isCount */ .my)(mode) && { mode: mode & 0o777 }) };
}
function fromBundle(bundle) {
    const { files, removed } = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .openBundle */ .hk)(bundle);
    return {
        files: files.map(({ content, ...file }) => ({
            ...file,
            base: 'checkout',
            size: content.length,
            digest: (0,_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOfBytes */ .by)(content),
        })),
        removed: [...removed],
        pieces: [],
        contents: files.map(({ content }) => content),
    };
}
function decodeIndex(entry) {
    if (entry[FORMAT.magic.length] === 1)
        return fromBundle(entry);
    const read = (plain) => {
        const index = JSON.parse(plain.toString());
        const [rows, removed, pieces] = ['files', 'removed', 'pieces'].map((key) => (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(index, key));
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(Array.isArray(rows) && Array.isArray(removed) && Array.isArray(pieces));
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(pieces.every((piece) => typeof piece === 'string'));
        const files = rows.map(fileOf);
        (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6)(files.reduce((sum, { size }) => sum + size, 0) <= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.jobOutputBytes);
        return { files, removed, pieces };
    };
    return (0,_envelope_js__WEBPACK_IMPORTED_MODULE_2__/* .unseal */ .Du)(FORMAT, entry, read, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes);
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

/***/ 49566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ patternOf),
/* harmony export */   p: () => (/* binding */ foldersOf)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10402);




function spelt() {
    const workspace = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE');
    const temp = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('RUNNER_TEMP');
    return { workspace, temp, beside: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(workspace), home: (0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), root: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(workspace).root };
}
function foldersOf(checkout) {
    const real = Object.entries(spelt()).map(([base, folder]) => [base, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder)]);
    const folders = Object.fromEntries(real);
    return { ...folders, checkout: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folders.workspace, checkout) };
}
function patternOf(line) {
    const [, marks = '', text = ''] = /^([!\s]*)(.*)$/s.exec(line) ?? [];
    const excludes = marks.split('!').length % 2 === 0;
    const folders = spelt();
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folders.workspace, text.replace(/^~(?=$|[/\\])/, () => folders.home));
    for (const [base, folder] of Object.entries(folders)) {
        const glob = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)(folder, path) ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .within */ .ux)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)(folder), path);
        if (glob !== undefined)
            return { base, glob: glob + (glob && /[/\\]$/.test(text) ? '/' : ''), excludes };
    }
    throw new Error(`${text} lies on another drive`);
}


/***/ }),

/***/ 66878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ handedBy),
/* harmony export */   s: () => (/* binding */ workspacePaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10402);
/* harmony import */ var _bases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49566);



function handedBy({ placement, globs, uploads }, tree) {
    const checkedOut = placement.checkout === 'earlier' ? tree.entries : [];
    return { folders: (0,_bases_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersOf */ .p)(placement.path), globs, uploads, checkedOut };
}
function workspacePaths() {
    const given = (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_1__/* .requiredVariable */ .cf)('GITHUB_WORKSPACE');
    return [...new Set([given, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(given)])];
}


/***/ }),

/***/ 32089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ye: () => (/* binding */ artifactsOfRun),
  Wd: () => (/* binding */ fileAt),
  R8: () => (/* binding */ filesOf),
  YC: () => (/* binding */ filesSent),
  PS: () => (/* binding */ isReport),
  xw: () => (/* binding */ reachOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/glob/lib/glob.js + 17 modules
var glob = __webpack_require__(54427);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/known/artifacts.js
var artifacts = __webpack_require__(99046);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/streams.js
var streams = __webpack_require__(37722);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/job/hand-over/artifact-service.js
var artifact_service = __webpack_require__(44414);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(90100);
// EXTERNAL MODULE: ./.compiled/job/usage/step-times.js
var step_times = __webpack_require__(87168);
;// CONCATENATED MODULE: ./.compiled/job/hand-over/since-upload.js





function statusOf(path, stat = external_node_fs_.statSync) {
    try {
        return stat(path);
    }
    catch {
        return undefined;
    }
}
function beforeNextScript({ ownFile, after }) {
    const folder = (0,external_node_path_.dirname)(ownFile);
    const name = (0,system_files/* namesIn */.wX)(folder).find((one) => one.replace(/\.\w+$/, '') === after?.name);
    const written = name && statusOf((0,external_node_path_.join)(folder, name))?.ctimeMs;
    return written ? written - 1 : undefined;
}
function timeOf({ position, isLast }) {
    if (!position)
        return undefined;
    if (process.env.ACT)
        return beforeNextScript(position);
    const all = (0,step_times/* stepTimesOf */.a1)((0,external_node_path_.dirname)(position.ownFile), 0, []).starts;
    const own = all.findIndex(({ name }) => name === (0,external_node_path_.basename)(position.ownFile));
    if (own < 0)
        return undefined;
    const steps = all.slice(own + 1);
    let next = 0;
    const firstMatch = ({ script }) => steps.findIndex((step, at) => at >= next && script?.every((part) => step.script?.includes(part)));
    for (const neighbour of position.before) {
        const match = firstMatch(neighbour);
        if (neighbour.isSure || match === next)
            next = Math.max(next, match) + 1;
    }
    if (position.after?.isSure)
        next = Math.max(next, firstMatch(position.after) - 1);
    if (isLast)
        next = Math.max(next, steps.findLastIndex(({ script }) => script !== undefined) + 1);
    const time = steps[next]?.time;
    return time !== undefined && time % 1000 === 0 ? time - 1 : time;
}
function hasChanged(path, time) {
    return [statusOf(path, external_node_fs_.lstatSync), statusOf(path)].some((status) => status && status.ctimeMs > time);
}
function isUntouched({ patterns, takesHidden }, folders, time, workspaceChanged) {
    const visit = (path, segments, seen) => {
        const status = statusOf(path, external_node_fs_.statSync);
        const changed = path === folders.workspace ? workspaceChanged > time : hasChanged(path, time);
        const [first = '**', ...rest] = segments;
        if (!status?.isDirectory())
            return !changed || segments.some((one) => one !== '**');
        const place = `${status.dev} ${status.ino} ${segments.length}`;
        if (seen.has(place))
            return !changed;
        seen.add(place);
        if (!/[*?[]/.test(first)) {
            const child = (0,external_node_path_.join)(path, first);
            return (!changed || (!!statusOf(child) && !hasChanged(child, time))) && visit(child, rest, seen);
        }
        if (changed)
            return false;
        const names = (0,system_files/* namesIn */.wX)(path).filter((name) => takesHidden || !name.startsWith('.'));
        if (first === '**')
            return ((rest.length === 0 || visit(path, rest, seen)) &&
                names.every((name) => visit((0,external_node_path_.join)(path, name), segments, seen)));
        const glob = new index_min/* Minimatch */.VR(first, { dot: true, nobrace: true, noext: true, nocase: true });
        return names.every((name) => !glob.match(name) || visit((0,external_node_path_.join)(path, name), rest, seen));
    };
    return patterns.every(({ base, glob, excludes }) => excludes || visit(folders[base], glob.split('/').filter(Boolean), new Set()));
}

;// CONCATENATED MODULE: ./.compiled/job/hand-over/uploaded-files.js











const rowOf = ({ tool }) => artifacts/* ARTIFACT_TOOLS */.v.find((row) => row.tool === tool);
const searchOf = (upload) => rowOf(upload)?.sends?.search;
const isReport = (upload) => rowOf(upload)?.does.includes('report') === true;
const fileAt = (folders, { base, path }) => (0,system_files/* onDisk */.FC)(folders[base].replace(/[/\\]$/, ''), path);
function reachOf(upload) {
    const search = searchOf(upload);
    const tests = upload.patterns
        .filter(({ excludes }) => !excludes)
        .map(({ base, glob }) => ({ base, matches: (0,selection/* matcher */.jN)([glob.replace(/\/$/, '') || '**']) }));
    return ({ base, path }) => tests.some((test) => test.base === base && test.matches((0,decide_text/* pathText */.LF)(path))) ||
        (base === 'workspace' && search?.names.test((0,walk/* nameOf */.Vb)(path)) === true);
}
function searched(upload, folders) {
    const search = searchOf(upload);
    if (!search)
        return [];
    return [...(0,walk/* walk */.GG)(folders.workspace, '', (path) => !search.except.test((0,walk/* nameOf */.Vb)(path)))]
        .filter(({ path, type }) => type === 'f' && search.names.test((0,walk/* nameOf */.Vb)(path)))
        .map(({ path }) => ({ base: 'workspace', path }));
}
function globberOf(upload, folders, takesHidden) {
    const lines = upload.patterns.map(({ base, glob, excludes }) => {
        const folder = folders[base].replace(/[[?*]/g, '[$&]');
        return `${excludes ? '!' : ''}${glob === '' ? folder : `${folder.replace(/[/\\]$/, '')}/${glob}`}`;
    });
    return (0,glob/* create */.v)(lines.join('\n'), { excludeHiddenFiles: !takesHidden });
}
async function artifactRoot(upload, folders) {
    const places = (await globberOf(upload, folders, true)).getSearchPaths();
    let root = places[0] ?? folders.workspace;
    const hasAll = (folder) => (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.isFile() !== true &&
        places.every((place) => (0,system_files/* within */.ux)(folder, place) !== undefined);
    while (!hasAll(root) && root !== (0,external_node_path_.dirname)(root))
        root = (0,external_node_path_.dirname)(root);
    return root;
}
async function filesOf(upload, folders, takesHidden = upload.takesHidden) {
    const found = await (await globberOf(upload, folders, takesHidden)).glob();
    const reaches = reachOf(upload);
    const bases = [...new Set(upload.patterns.map(({ base }) => base))];
    const named = found
        .filter((file) => (0,external_node_fs_.statSync)(file).isFile())
        .map((file) => {
        const places = bases.flatMap((base) => {
            const path = (0,system_files/* within */.ux)(folders[base], file);
            return path === undefined ? [] : { base, path: (0,decide_text/* toBytePath */.xe)(path) };
        });
        const place = places.find(reaches);
        if (!place)
            throw new Error(`${file} does not match the path of "${upload.title}" letter for letter`);
        return place;
    });
    return [...named, ...searched(upload, folders)];
}
async function artifactsOfRun(uploads) {
    return uploads.some(({ artifact }) => artifact !== undefined)
        ? (0,artifact_service/* listArtifacts */.w)().catch(() => undefined)
        : undefined;
}
async function matching(upload, folders, contents) {
    const root = await artifactRoot(upload, folders);
    const sent = contents.map(([path, digest]) => `${digest} ${path}`).sort();
    for (const takesHidden of new Set([upload.takesHidden, upload.takesHidden || upload.mayTakeHidden])) {
        const files = await filesOf(upload, folders, takesHidden);
        if (files.length !== sent.length)
            continue;
        const lines = [];
        for (const file of files.map((one) => fileAt(folders, one)))
            lines.push(`${await (0,streams/* digestOfChunks */._V)((0,streams/* chunksOf */.U_)(file))} ${(0,system_files/* within */.ux)(root, file.toString()) ?? ''}`);
        if (lines.sort().every((one, at) => one === sent[at]))
            return files;
    }
    return undefined;
}
function foundNothing({ artifact, isTaken, failsOnNothing }, { artifacts }) {
    if (artifact === undefined || !artifacts || isTaken || failsOnNothing)
        return false;
    return !artifacts.some(({ name }) => name === artifact);
}
async function unchanged(upload, folders, evidence) {
    const { title, isLast, isTaken, mayBeTidied, mayTakeHidden } = upload;
    const files = await filesOf(upload, folders);
    if (isTaken && mayTakeHidden && (await filesOf(upload, folders, true)).length > files.length)
        throw new Error(`"${title}" may or may not have taken hidden files. Set its "include-hidden-files" to true, or exclude them`);
    if (isLast && !mayBeTidied)
        return files;
    if (files.length === 0 && foundNothing(upload, evidence))
        return files;
    const time = timeOf(upload);
    if (time === undefined)
        return undefined;
    const isSame = isUntouched(upload, folders, time, evidence.workspaceChanged) &&
        !files.some((file) => hasChanged(fileAt(folders, file).toString(), time));
    return isSame ? files : undefined;
}
async function filesSent(upload, folders, evidence) {
    const artifact = evidence.artifacts?.find(({ name }) => name === upload.artifact);
    const contents = artifact && (await (0,artifact_service/* contentsOf */.K)(artifact).catch(() => undefined));
    const files = await (contents ? matching(upload, folders, contents) : unchanged(upload, folders, evidence));
    if (files)
        return files;
    throw new Error(`the files of "${upload.title}" ${contents ? 'are not' : 'may not be'}, at the end of the job, what it uploaded. Upload a copy that nothing changes, or guard that step if nothing needs it`);
}


/***/ }),

/***/ 71520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LM: () => (/* binding */ savePieces),
/* harmony export */   Pc: () => (/* binding */ loadEntry),
/* harmony export */   Sj: () => (/* binding */ loadPieces),
/* harmony export */   wn: () => (/* binding */ saveEntry)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4901);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6434);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35109);




const slotOf = (digest, scope, part) => ({
    job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(['outputs', digest]),
    scope,
    part,
});
async function saveEntry({ store, scope, rewrites }, entry, part) {
    const digest = (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOfBytes */ .by)(entry);
    await store.update(slotOf(digest, scope, part), (present) => (!rewrites && present.some((one) => one.equals(entry)) ? undefined : entry), (0,_system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .transferDeadline */ .Y)(2 * entry.length));
    return digest;
}
async function loadEntry({ store, scope }, digest, part) {
    const entries = await store.load(slotOf(digest, scope, part), (0,_system_time_js__WEBPACK_IMPORTED_MODULE_2__/* .transferDeadline */ .Y)(part ? _decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .PIECE_BYTES */ .ts : 0));
    return entries.find((entry) => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOfBytes */ .by)(entry) === digest);
}
async function savePieces(place, chunks) {
    const digests = [];
    const piece = Buffer.allocUnsafe(_decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .PIECE_BYTES */ .ts);
    let filled = 0;
    const flush = async () => {
        digests.push(await saveEntry(place, (0,_decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePiece */ .Lu)(piece.subarray(0, filled)), _store_js__WEBPACK_IMPORTED_MODULE_3__/* .PIECE */ .T));
        filled = 0;
    };
    for (const chunk of chunks) {
        for (let at = 0; at < chunk.length;) {
            const copied = chunk.copy(piece, filled, at);
            at += copied;
            filled += copied;
            if (filled === _decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .PIECE_BYTES */ .ts)
                await flush();
        }
    }
    if (filled > 0)
        await flush();
    return digests;
}
async function* loadPieces(place, digests) {
    for (const digest of digests) {
        const entry = await loadEntry(place, digest, _store_js__WEBPACK_IMPORTED_MODULE_3__/* .PIECE */ .T);
        if (!entry)
            throw new Error('a part of them is not in the store');
        yield (0,_decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePiece */ .VP)(entry);
    }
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


/***/ })

};
