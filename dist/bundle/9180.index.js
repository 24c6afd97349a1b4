export const id = 9180;
export const ids = [9180];
export const modules = {

/***/ 18509:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   restoreJobOutputs: () => (/* binding */ restoreJobOutputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_clock_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(45064);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4901);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12829);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47167);
/* harmony import */ var _stores_job_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71520);
/* harmony import */ var _system_streams_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(37722);
/* harmony import */ var _tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(10600);
/* harmony import */ var _handed_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(66878);
/* harmony import */ var _uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(32089);













async function passForHere(evidence, current, { traces, settings }) {
    const here = (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)((0,_handed_js__WEBPACK_IMPORTED_MODULE_10__/* .workspacePaths */ .s)());
    if (!evidence.home || evidence.home.digest === here)
        return evidence;
    const loaded = await traces;
    const twin = (typeof loaded === 'string' ? [] : loaded.values).find((trace) => trace.home?.digest === here &&
        trace.outcome === 'passed' &&
        (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .holds */ .v9)(trace, current) &&
        (0,_decide_clock_js__WEBPACK_IMPORTED_MODULE_12__/* .isRecent */ .K)(trace.run.time, { now: Date.now(), maxAge: settings.maxAge }));
    if (twin)
        return twin;
    throw new Error(`${evidence.home.file} may name the workspace by its path, which is another on this runner`);
}
async function stage(files, chunks, folder) {
    const source = (async function* () {
        yield* chunks;
    })();
    let rest = Buffer.alloc(0);
    async function* copy(size, descriptor) {
        for (let left = size; left > 0;) {
            if (rest.length === 0) {
                const next = await source.next();
                if (next.done)
                    return;
                rest = next.value;
            }
            const part = rest.subarray(0, left);
            rest = rest.subarray(part.length);
            left -= part.length;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(descriptor, part);
            yield part;
        }
    }
    const result = [];
    for (const [at, file] of files.entries()) {
        const staged = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, String(at));
        const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(staged, 'wx', file.kind === 'executable' ? 0o777 : 0o666);
        const digest = await (0,_system_streams_js__WEBPACK_IMPORTED_MODULE_8__/* .digestOfChunks */ ._V)(copy(file.size, descriptor)).finally(() => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        });
        if (digest !== file.digest)
            throw new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pathText */ .LF)(file.path)} is damaged`);
        result.push({ ...file, staged, content: file.kind === 'link' ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(staged) : Buffer.alloc(0) });
    }
    return result;
}
async function survey({ folders, globs, uploads, checkedOut }, index) {
    const keyOf = (file) => Buffer.from((0,_uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__/* .fileAt */ .Wd)(folders, file)).toString('latin1').replaceAll('\\', '/');
    const inCheckout = (path) => ({ base: 'checkout', path });
    const tracked = new Map(checkedOut.map(({ path }) => [keyOf(inCheckout(path)), path]));
    const stored = new Set(index.files.map(keyOf));
    const present = globs.flatMap((glob) => (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .outputsUnder */ .RI)(folders.checkout, glob)).map(inCheckout);
    for (const upload of uploads)
        for (const file of await (0,_uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__/* .filesOf */ .R8)(upload, folders))
            present.push(file);
    const stray = (file) => new Error(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pathText */ .LF)(file.path)} is there already, and would pass for one`);
    const stranger = present.find((file) => !stored.has(keyOf(file)) && !tracked.has(keyOf(file)));
    if (stranger)
        throw stray(stranger);
    const missing = new Set(index.files);
    for (const file of index.files.filter(({ kind }) => kind !== 'link')) {
        const status = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__/* .fileAt */ .Wd)(folders, file), { throwIfNoEntry: false });
        if (file.base === 'checkout' || !status?.isFile())
            continue;
        if ((await (0,_system_streams_js__WEBPACK_IMPORTED_MODULE_8__/* .digestOfChunks */ ._V)((0,_system_streams_js__WEBPACK_IMPORTED_MODULE_8__/* .chunksOf */ .U_)((0,_uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__/* .fileAt */ .Wd)(folders, file)))) === file.digest)
            missing.delete(file);
        else if (!tracked.has(keyOf(file)))
            throw stray(file);
    }
    const gone = new Set(index.removed);
    return {
        missing,
        removed: present.flatMap((file) => tracked.get(keyOf(file)) ?? []).filter((path) => gone.has(path)),
    };
}
async function putBack(handed, index, chunks) {
    const { folders, globs, uploads } = handed;
    if (globs.length > 0) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folders.checkout, { recursive: true });
        if (node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(folders.checkout) !== folders.checkout)
            throw new Error("the checkout's path leads through a link");
    }
    const { missing, removed } = await survey(handed, index);
    const [isNamed, reaches] = [(0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_5__/* .matcher */ .jN)(globs), uploads.map(_uploaded_files_js__WEBPACK_IMPORTED_MODULE_11__/* .reachOf */ .xw)];
    const scratch = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folders.temp, '.diff-tracer-'));
    try {
        const staged = (await stage(index.files, chunks, scratch)).filter((_, at) => missing.has(index.files[at]));
        const groups = _decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .BASES */ .NY.map((base) => ({
            base,
            root: folders[base].replace(/[/\\]$/, ''),
            files: staged.filter((file) => file.base === base),
        }));
        for (const { base, root, files } of groups) {
            (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .checkOutputs */ .n2)(root, files, ({ path, kind }) => base === 'checkout'
                ? isNamed((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_6__/* .pathText */ .LF)(path))
                : kind !== 'link' && reaches.some((test) => test({ base, path })));
        }
        for (const { root, files } of groups)
            (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .writeOutputs */ .Kn)(root, files);
        (0,_tree_outputs_js__WEBPACK_IMPORTED_MODULE_9__/* .removeOutputs */ .rH)(folders.checkout, removed);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(scratch, { recursive: true, force: true });
    }
}
async function restoreJobOutputs(given, evidence, current, lookup) {
    try {
        const { outputs = '' } = await passForHere(evidence, current, lookup);
        for (const scope of lookup.run.scopes) {
            const place = { store: lookup.store, scope };
            const entry = await (0,_stores_job_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .loadEntry */ .Pc)(place, outputs);
            if (!entry)
                continue;
            const index = (0,_decide_formats_job_outputs_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeIndex */ .X1)(entry);
            await putBack((0,_handed_js__WEBPACK_IMPORTED_MODULE_10__/* .handedBy */ .M)(given, current.tree), index, index.contents ?? (0,_stores_job_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .loadPieces */ .Sj)(place, index.pieces));
            return undefined;
        }
        throw new Error('they are not in the store');
    }
    catch (error) {
        return {
            reason: 'outputs-missing',
            detail: `the outputs of run ${evidence.run.number} could not be restored: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`,
        };
    }
}


/***/ }),

/***/ 87168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fs: () => (/* binding */ stepFilesIn),
/* harmony export */   G8: () => (/* binding */ SOME_STEP),
/* harmony export */   a1: () => (/* binding */ stepTimesOf),
/* harmony export */   wq: () => (/* binding */ firstStepTime)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



const SOME_STEP = 'a step';
const SCRIPT_NAME = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?:\.(?:sh|ps1|cmd|py))?$/;
function stepFilesIn(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(directory).filter((name) => name.startsWith('set_output_'));
}
function momentsOf(directory, names) {
    return names
        .flatMap((name) => {
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name));
        return status?.isFile() && status.size < 1024 * 1024 ? { name, time: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .bornAt */ .$A)(status) } : [];
    })
        .sort((a, b) => a.time - b.time);
}
function firstStepTime(stepFiles) {
    return momentsOf(stepFiles, stepFilesIn(stepFiles))[0]?.time;
}
function quoted(labels) {
    return labels.length === 0 || labels.length > 3
        ? SOME_STEP
        : labels.map(({ title }) => `"${title}"`).join(' or ');
}
function nameSteps(scripts, labels) {
    const names = [];
    let next = 0;
    const nameActions = (untilStep, untilLabel) => {
        const actions = labels.slice(next, untilLabel).filter((label) => !label.script);
        const inOrder = untilStep - names.length === actions.length;
        for (let at = 0; names.length < untilStep; at++)
            names.push(quoted(inOrder ? actions.slice(at, at + 1) : actions));
    };
    scripts.forEach((script, step) => {
        if (script === undefined)
            return;
        const matches = (label, at) => at >= next && !!label.script?.every((part) => script.includes(part));
        const whole = labels.findIndex((label, at) => matches(label, at) && label.script?.join('') === script.trim());
        const match = whole >= 0 ? whole : labels.findIndex(matches);
        if (match < 0)
            return;
        nameActions(step, match);
        names.push(quoted(labels.slice(match, match + 1)));
        next = match + 1;
    });
    nameActions(scripts.length, labels.length);
    return names;
}
function stepTimesOf(stepFiles, since, labels) {
    const steps = momentsOf(stepFiles, stepFilesIn(stepFiles)).filter(({ time }) => time >= since);
    const stepAt = (time) => steps.findLastIndex((step) => step.time <= time);
    const temporary = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(stepFiles);
    const scripts = steps.map(() => undefined);
    for (const { name, time } of momentsOf(temporary, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(temporary).filter((one) => SCRIPT_NAME.test(one)))) {
        try {
            if (stepAt(time) >= 0)
                scripts[stepAt(time)] ??= (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(temporary, name), 'utf8').replaceAll('\r', '');
        }
        catch {
        }
    }
    const names = nameSteps(scripts, labels);
    return {
        starts: steps.map((step, at) => ({ ...step, script: scripts[at] })),
        stepAfter: (time) => steps[stepAt(time) + 1]?.time,
        labelAt(time) {
            const possible = names.slice(Math.max(0, steps.findLastIndex((step) => step.time < time)), stepAt(time) + 1);
            return possible.findLast((name) => name !== SOME_STEP) ?? SOME_STEP;
        },
        labelOf: (stepFile) => names[steps.findIndex(({ name }) => name === stepFile)],
    };
}


/***/ })

};
