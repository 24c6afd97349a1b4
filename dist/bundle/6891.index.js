export const id = 6891;
export const ids = [6891];
export const modules = {

/***/ 13378:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  saveOutputs: () => (/* binding */ saveOutputs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var decide_digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/formats/job-outputs.js
var job_outputs = __webpack_require__(4901);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var decide_selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/decide/tree.js
var decide_tree = __webpack_require__(48544);
// EXTERNAL MODULE: ./.compiled/stores/job-outputs.js
var stores_job_outputs = __webpack_require__(71520);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/streams.js
var streams = __webpack_require__(37722);
// EXTERNAL MODULE: ./.compiled/tree/outputs.js
var outputs = __webpack_require__(10600);
// EXTERNAL MODULE: ./.compiled/tree/portable-outputs.js
var portable_outputs = __webpack_require__(52880);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/tar-stream/index.js
var tar_stream = __webpack_require__(56118);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
;// CONCATENATED MODULE: ./.compiled/tree/search-output.js







const TAR_BLOCK = 512;
const USUAL_RATIO = 5;
const MOST_DEPTH = 6;
const MOST_UNPACKED_BYTES = 4 * limits/* LIMITS */.b.jobOutputBytes;
class OutputSearch {
    found = {};
    #wanted;
    #overlap;
    #room = MOST_UNPACKED_BYTES;
    constructor(texts) {
        this.#wanted = Object.entries(texts).flatMap(([name, spellings]) => [...new Set(spellings)].flatMap((text) => [Buffer.from(text), Buffer.from(text, 'utf16le')].map((bytes) => [name, bytes])));
        this.#overlap = Math.max(1, ...this.#wanted.map(([, bytes]) => bytes.length));
    }
    lookAt(output, bytes) {
        for (const [name, text] of this.#wanted)
            if (this.found[name] === undefined && bytes.includes(text))
                this.found[name] = output;
    }
    async *#watched(output, chunks) {
        let tail = Buffer.alloc(0);
        for await (const chunk of chunks) {
            if ((this.#room -= chunk.length) < 0)
                throw new Error('it unpacks to too much');
            const seam = Buffer.concat([tail, chunk.subarray(0, this.#overlap)]);
            this.lookAt(output, seam);
            this.lookAt(output, chunk);
            tail = (chunk.length < this.#overlap ? seam : chunk).subarray(-this.#overlap);
            yield chunk;
        }
    }
    async #search(output, chunks, depth) {
        const { start, whole } = await (0,streams/* peek */.se)(this.#watched(output, chunks), TAR_BLOCK);
        const within = (inner) => this.#search(output, inner, depth + 1);
        const kind = start.toString('latin1', 257, 262) === 'ustar' ? 'tar' : (0,portable_outputs/* compressionOf */.MB)(start);
        const canOpen = depth < MOST_DEPTH;
        const ignore = () => undefined;
        if (canOpen && kind === 'zip')
            return (0,streams/* eachInZip */.Kr)(whole, (_path, entry) => within(entry));
        if (canOpen && (kind === 'gzip' || kind === 'zstd'))
            return within((0,external_node_stream_.pipeline)((0,streams/* streamOf */.mA)(whole), kind === 'gzip' ? (0,external_node_zlib_.createGunzip)() : (0,external_node_zlib_.createZstdDecompress)(), ignore));
        if (canOpen && kind === 'tar') {
            for await (const member of (0,external_node_stream_.pipeline)((0,streams/* streamOf */.mA)(whole), tar_stream.extract(), ignore))
                await within(member);
            return;
        }
        if (kind !== undefined)
            this.found.unread ??= output;
        const rest = whole[Symbol.asyncIterator]();
        while (!(await rest.next()).done)
            ;
    }
    async lookInto(output, chunks, size) {
        await (0,time/* until */.TG)((0,time/* transferDeadline */.Y)(USUAL_RATIO * size), () => this.#search(output, chunks, 0)).catch(() => (this.found.unread ??= output));
    }
}

// EXTERNAL MODULE: ./.compiled/job/hand-over/handed.js
var hand_over_handed = __webpack_require__(66878);
// EXTERNAL MODULE: ./.compiled/job/hand-over/uploaded-files.js + 1 modules
var uploaded_files = __webpack_require__(32089);
;// CONCATENATED MODULE: ./.compiled/job/hand-over/save-outputs.js
















const SHORT_ID = 7;
function trackedAndIgnored(path, by) {
    return new Error(`${(0,decide_text/* pathText */.LF)(path)} is tracked, and both ${by} and "ignore" cover it. Add it to "include"`);
}
function checkLink({ folders, checkedOut }, link, matches) {
    const target = (0,outputs/* targetOf */.$r)(folders.checkout, link);
    if (matches((0,decide_text/* pathText */.LF)(target)) || !(0,external_node_fs_.existsSync)((0,system_files/* onDisk */.FC)(folders.checkout, link.path)))
        return;
    if (checkedOut.some(({ path }) => `${path}/`.startsWith(target && `${target}/`)))
        return;
    throw new Error(`${(0,decide_text/* pathText */.LF)(link.path)} is a link to ${(0,decide_text/* pathText */.LF)(target) || '.'}, which a skip would lack. Add that to "outputs"`);
}
function namedFiles(handed, usage, { tree, selection }) {
    const { globs, folders } = handed;
    const paths = new Set(globs.flatMap((glob) => {
        const found = (0,outputs/* outputsUnder */.RI)(folders.checkout, glob);
        if (found.length > 0)
            return found;
        throw new Error(`"outputs" has ${glob}, which matches no file at the end of the job. It does not follow links`);
    }));
    tree.entries.forEach((entry, position) => {
        const { path } = entry;
        if (!paths.has(path))
            return;
        const isInShape = !(0,decide_tree/* isRegularFile */.Ze)(entry) && !selection.ignores(path) && (usage.lookups?.looked.has(path) ?? true);
        if (!usage.files.has(position) && !isInShape)
            paths.delete(path);
        else if (selection.ignores(path))
            throw trackedAndIgnored(path, '"outputs"');
    });
    const matches = (0,decide_selection/* matcher */.jN)(globs);
    return [...paths].flatMap((path) => {
        const status = (0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(folders.checkout, path));
        if (status?.isFile())
            return [{ base: 'checkout', path }];
        return (0,outputs/* readOutputs */.T7)(folders.checkout, [path]).map((link) => {
            checkLink(handed, link, matches);
            return { base: 'checkout', path, link: link.content };
        });
    });
}
async function uploadedFiles({ uploads, folders, checkedOut }, used, { tree, selection }, workspaceChanged) {
    if (uploads.length === 0)
        return [];
    const positions = new Map(tree.entries.map(({ path }, position) => [path, position]));
    const evidence = { artifacts: await (0,uploaded_files/* artifactsOfRun */.Ye)(uploads), workspaceChanged };
    const chosen = [];
    for (const upload of uploads) {
        for (const file of await (0,uploaded_files/* filesSent */.YC)(upload, folders, evidence)) {
            const path = (0,decide_text/* toBytePath */.xe)((0,system_files/* within */.ux)(folders.checkout, (0,external_node_path_.join)(folders[file.base], (0,decide_text/* pathText */.LF)(file.path))) ?? '');
            const position = positions.get(path);
            if (position !== undefined) {
                if ((0,uploaded_files/* isReport */.PS)(upload) && checkedOut.length > 0 && (!used.has(position) || selection.ignores(path)))
                    continue;
                if (selection.ignores(path))
                    throw trackedAndIgnored(path, `"${upload.title}"`);
                if (!used.has(position))
                    used.set(position, `read by "${upload.title}"`);
            }
            chosen.push({ ...file, isUploaded: true });
        }
    }
    return chosen;
}
async function saveOutputs(given, usage, current, place) {
    const handed = (0,hand_over_handed/* handedBy */.M)(given, current.tree);
    const { folders, checkedOut } = handed;
    const used = new Map(usage.files);
    const all = [
        ...(await uploadedFiles(handed, used, current, given.workspaceChanged)),
        ...namedFiles(handed, usage, current),
    ];
    const chosen = [
        ...new Map(all.map((file) => [Buffer.from((0,uploaded_files/* fileAt */.Wd)(folders, file)).toString('latin1'), file])).values(),
    ];
    const sized = chosen.map((file) => ({
        ...file,
        status: file.link ? undefined : (0,external_node_fs_.statSync)((0,uploaded_files/* fileAt */.Wd)(folders, file)),
    }));
    if (sized.reduce((sum, { status }) => sum + (status?.size ?? 0), 0) > limits/* LIMITS */.b.jobOutputBytes)
        throw new limits/* TooLarge */.M("the size of the job's outputs", limits/* LIMITS */.b.jobOutputBytes, 'bytes');
    const homes = (0,hand_over_handed/* workspacePaths */.s)();
    const workspace = homes.flatMap((path) => [...(0,portable_outputs/* spellingsOf */.Hz)(path)]);
    const commit = [current.tree.commit, current.runCommit.id, given.head].flatMap((id) => id ? id.slice(0, SHORT_ID) : []);
    const [ofNamed, ofUploaded] = [new OutputSearch({ workspace }), new OutputSearch({ workspace, commit })];
    const bytesOf = (file) => file.link ? [file.link] : (0,streams/* chunksOf */.U_)((0,uploaded_files/* fileAt */.Wd)(folders, file));
    const files = [];
    for (const file of sized) {
        const { base, path, link, status } = file;
        if (!link)
            (0,outputs/* checkFile */.vH)(folders[base], { path, kind: 'file', content: Buffer.alloc(0) });
        const search = file.isUploaded ? ofUploaded : ofNamed;
        search.lookAt((0,decide_text/* pathText */.LF)(path), Buffer.from(path, 'latin1'));
        await search.lookInto((0,decide_text/* pathText */.LF)(path), bytesOf(file), status?.size ?? 0);
        const digest = link ? (0,decide_digest/* digestOfBytes */.by)(link) : await (0,streams/* digestOfChunks */._V)(bytesOf(file));
        files.push({
            base,
            path,
            digest,
            size: link?.length ?? status?.size ?? 0,
            ...(status ? (0,outputs/* kindAndMode */.xL)(status) : { kind: 'link' }),
        });
    }
    function* bytes() {
        for (const file of sized)
            yield* bytesOf(file);
    }
    const removed = checkedOut
        .filter(({ path }, position) => used.has(position) && !(0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(folders.checkout, path)))
        .map(({ path }) => path);
    const digest = await (0,stores_job_outputs/* saveEntry */.wn)(place, (0,job_outputs/* encodeIndex */.bj)({ files, removed, pieces: await (0,stores_job_outputs/* savePieces */.LM)(place, bytes()) }));
    const tied = [ofNamed, ofUploaded].map(({ found }) => found.workspace ?? found.unread).find(Boolean);
    const stamped = ofUploaded.found.commit?.slice(-200);
    const sealed = given.namesCommit ? ofUploaded.found.unread?.slice(-200) : undefined;
    const gitReader = usage.gitReader ??
        (stamped && `the step that wrote the commit's id into ${stamped}`) ??
        (sealed && `the step that may have packed the commit's id into ${sealed}`);
    return {
        digest,
        home: tied === undefined ? undefined : { digest: (0,decide_digest/* digestOf */.ol)(homes), file: tied.slice(-200) },
        usage: { ...usage, files: used, gitReader },
    };
}


/***/ }),

/***/ 99046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ ARTIFACT_TOOLS)
/* harmony export */ });
const ARTIFACT_TOOLS = [
    {
        tool: 'actions/upload-artifact',
        action: /^actions\/upload-artifact$/,
        does: ['upload'],
        sends: {
            inputs: ['path'],
            separator: /\n/,
            hiddenIf: 'include-hidden-files',
            heedsHidden: /^(?:main|v3|v3\.2\..*|v4|v4\.[4-9].*|v(?:[5-9]|\d\d)\b.*)$/,
            toleratesNone: ['if-no-files-found', /^(?:warn|ignore|)$/],
            artifact: 'artifact',
        },
        why: 'It hands "path" to @actions/glob, follows links, and zips what it finds.',
    },
    {
        tool: 'actions/upload-pages-artifact',
        action: /^actions\/upload-pages-artifact$/,
        does: ['upload'],
        sends: { inputs: ['path'], separator: /\n/, otherwise: '_site', leavesOut: ['.git', '.github'] },
        why: 'It packs one folder with tar, following links, and uploads the archive.',
    },
    {
        tool: 'actions/download-artifact',
        action: /^actions\/download-artifact$/,
        does: ['download'],
        narrowedBy: ['name', 'pattern', 'artifact-ids'],
        picksFromRun: true,
        why: 'It takes the latest artifact of each name. Only with "github-token" does it heed "run-id" and "repository".',
    },
    {
        tool: 'actions/upload-artifact/merge',
        action: /^actions\/upload-artifact\/merge$/,
        does: ['upload', 'download'],
        narrowedBy: ['pattern'],
        why: 'It makes one artifact of others. Its "name" is what it makes.',
    },
    {
        tool: 'any other uploading action',
        action: /upload.*artifact|artifact.*upload/,
        does: ['upload'],
        why: 'Its name says that it uploads, but not what.',
    },
    {
        tool: 'any other downloading action',
        action: /download.*artifact|artifact.*download|deploy-pages/,
        does: ['download'],
        why: 'Its name says that it downloads, but not from which run.',
    },
    {
        tool: 'gh and the REST API',
        script: /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/,
        does: ['download'],
        takesAll: /\bgh\s+run\s+download\b(?!.*\s(?:-[np]|--name|--pattern)\b)/,
        why: 'They reach the artifacts of any run.',
    },
    {
        tool: 'Codecov',
        action: /^codecov\/codecov-action$/,
        does: ['report'],
        sends: {
            inputs: ['files', 'file'],
            separator: /[,\n]/,
            search: {
                names: /coverage.*\.|\.(?:clover|[gl]cov|lst)$|(?:^|\.)codecov[.-]|jacoco.*\.xml$|junit\.xml$|^(?:(?:clover|cobertura|nosetests|report|test_cov)\.xml|cover\.out|excoveralls\.json|(?:[gl]cov|naxsi)\.info|(?:py)?lcov\.dat|luacov\.report\.out)$/i,
                except: /^(?:node_modules|vendor|\.?venv|\.tox|__pycache__)$/,
            },
        },
        why: 'It sends the named files, and any that it finds by the names that reports usually have.',
    },
    {
        tool: 'Coveralls',
        action: /^coverallsapp\/github-action$/,
        does: ['report'],
        sends: { inputs: ['file', 'files', 'path-to-lcov'], separator: /\s/ },
        why: 'It sends the named files. With none it searches, and may need the tools of the job to read what it finds.',
    },
    {
        tool: 'Codacy',
        action: /^codacy\/codacy-coverage-reporter-action$/,
        does: ['report'],
        sends: { inputs: ['coverage-reports'], separator: /[,\n]/ },
        why: 'It sends the named files.',
    },
    {
        tool: 'any other coverage service',
        action: /codecov|coveralls|codacy|sonar/,
        script: /\b(?:codecov|coveralls)\b/,
        does: ['report'],
        why: 'The service waits for a report of each commit, and the step does not say which files that takes.',
    },
];


/***/ })

};
