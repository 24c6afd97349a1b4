export const id = 8226;
export const ids = [8226];
export const modules = {

/***/ 84676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   oh: () => (/* binding */ mappingAt),
/* harmony export */   pi: () => (/* binding */ isMapping),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function dig(value, ...keys) {
    return keys.reduce((at, key) => (isMapping(at) && Object.hasOwn(at, key) ? at[key] : undefined), value);
}
function mappingAt(value, ...keys) {
    const found = dig(value, ...keys);
    return isMapping(found) ? found : {};
}
function textAt(value, ...keys) {
    const found = dig(value, ...keys);
    return typeof found === 'string' || typeof found === 'number' || typeof found === 'boolean'
        ? String(found)
        : '';
}
function isObjectId(value) {
    return typeof value === 'string' && /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(value);
}
function without(mapping, keys) {
    return Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
}
function textsIn(value) {
    if (typeof value === 'string')
        return [value];
    if (Array.isArray(value))
        return value.flatMap(textsIn);
    return isMapping(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}
function sameName(a, b) {
    return a?.toLowerCase() === b?.toLowerCase();
}


/***/ }),

/***/ 12829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ MOST_READERS),
/* harmony export */   C8: () => (/* binding */ fileChanges),
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   OE: () => (/* binding */ ALWAYS_USED),
/* harmony export */   Pi: () => (/* binding */ readerAt),
/* harmony export */   QX: () => (/* binding */ jobAtCommit),
/* harmony export */   _C: () => (/* binding */ sameShape),
/* harmony export */   fC: () => (/* binding */ traceOf),
/* harmony export */   hx: () => (/* binding */ describeJob),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   oF: () => (/* binding */ UNWATCHED),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var _shape_lookups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66815);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48544);


const OUTCOMES = ['passed', 'failed', 'flaky'];
const MOST_READERS = 254;
const LONGEST_REASON = 1000;
const ALWAYS_USED = 'always counted as used';
const UNWATCHED = 'counted as used by the tree tracer, which watches nothing';
function describeJob(name, { include, ignore, maxAge }) {
    return { name: name.slice(0, 200), include, ignore, maxAge };
}
function jobAtCommit(tree, fingerprint, selection, runCommit = { id: tree.commit, isTraced: true }) {
    return { tree, fingerprint, selection, runCommit, shape: (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeDigest */ .gI)(tree, selection) };
}
const hintOf = (entry) => Number.parseInt(entry.id.slice(0, 4), 16);
const contentOf = (entries) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .digestEntries */ .Np)(entries, (entry) => entry.id);
function traceOf(current, usage, outcome, run, earlier = []) {
    const { tree, selection, runCommit } = current;
    const gitReader = selection.ignoresGit ? undefined : usage.gitReader;
    const isTied = runCommit.id !== tree.commit && (!runCommit.isTraced || gitReader !== undefined);
    const used = [];
    const readers = [];
    const numbers = new Map();
    tree.entries.forEach((entry, position) => {
        const seen = usage.files.get(position);
        if (seen === undefined ? !selection.includes(entry.path) : selection.ignores(entry.path))
            return;
        let reader = seen ?? ALWAYS_USED;
        if (!numbers.has(reader) && numbers.size >= MOST_READERS - 1)
            reader = 'read by a later step';
        if (!numbers.has(reader))
            numbers.set(reader, numbers.size);
        used.push(entry);
        readers.push(numbers.get(reader) ?? 0);
    });
    const paths = used.map((entry) => entry.path);
    const inherited = earlier.flatMap((trace) => trace.lookups ?? []);
    const lookups = inherited.length === earlier.length &&
        usage.lookups &&
        (0,_shape_lookups_js__WEBPACK_IMPORTED_MODULE_0__/* .traceLookups */ .h_)(usage.lookups, inherited, paths, current);
    const lacking = usage.lookups && earlier.find((trace) => !trace.lookups);
    const whyNoLookups = lacking
        ? (lacking.whyNoLookups ?? `run ${lacking.run.number}, on the same files, had none`)
        : usage.whyNoLookups?.slice(0, LONGEST_REASON);
    return {
        outcome,
        fingerprint: current.fingerprint,
        commit: tree.commit,
        run,
        shape: current.shape,
        ...(lookups && { lookups }),
        ...(whyNoLookups !== undefined && { whyNoLookups }),
        content: contentOf(used),
        ...(gitReader !== undefined && { gitReader }),
        ...(isTied && { runCommit: runCommit.id }),
        readerNames: [...numbers.keys()],
        paths,
        hints: new Uint16Array(used.map(hintOf)),
        readers: new Uint8Array(readers),
    };
}
function sameContent(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAt */ .ws)(tree.entries, trace.paths);
    const hinted = (entry, at) => entry !== undefined && hintOf(entry) === trace.hints[at];
    return entries.every(hinted) && contentOf(entries) === trace.content;
}
function sameShape({ shape, lookups, paths }, current) {
    return shape === current.shape || (lookups !== undefined && (0,_shape_lookups_js__WEBPACK_IMPORTED_MODULE_0__/* .lookupsHold */ .Js)(lookups, paths, current));
}
function fitsRunCommit(trace, { runCommit }) {
    const mayDiffer = runCommit.isTraced && trace.runCommit === undefined && trace.gitReader === undefined;
    return mayDiffer || (trace.runCommit ?? trace.commit) === runCommit.id;
}
function holds(trace, current) {
    return (trace.fingerprint.digest === current.fingerprint.digest &&
        (trace.gitReader === undefined || trace.commit === current.tree.commit) &&
        fitsRunCommit(trace, current) &&
        sameContent(trace, current.tree) &&
        sameShape(trace, current));
}
function readerAt(trace, at) {
    return trace.readerNames[trace.readers[at] ?? 0] ?? '';
}
function fileChanges(trace, tree) {
    const entries = (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAt */ .ws)(tree.entries, trace.paths);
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

/***/ 5720:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wm: () => (/* binding */ selectionOf),
/* harmony export */   jN: () => (/* binding */ matcher),
/* harmony export */   k9: () => (/* binding */ literalStart)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90100);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


const STEERS_CHECKOUT = /(?:^|\/)\.gitattributes$|^\.gitmodules$|^\.lfsconfig$/;
function literalStart(glob) {
    return /^[^*?[{(\\!+@]*/.exec(glob)?.[0] ?? '';
}
function matcher(globs) {
    const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' };
    const tests = globs.map((glob) => {
        const literal = (path) => path === glob || path.startsWith(`${glob}/`);
        if (!/[*?[{(\\]/.test(glob))
            return literal;
        const start = literalStart(glob);
        const [needle = ''] = /[[{(\\]/.test(glob) ? [] : glob.split(/[*?/]/).sort((a, b) => b.length - a.length);
        const patterns = [glob, `${glob}/**`].map((pattern) => new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(pattern, options));
        return (path) => path.startsWith(start) &&
            path.includes(needle) &&
            (literal(path) || patterns.some((one) => one.match(path)));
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

/***/ 58429:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _3: () => (/* binding */ Folders),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   cm: () => (/* binding */ childPath),
/* harmony export */   gN: () => (/* binding */ parentOf)
/* harmony export */ });
const ROOT = '';
const childPath = (folder, name) => (folder ? `${folder}/${name}` : name);
const parentOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);
function* upFrom(path) {
    for (let at = path; at !== ROOT; at = parentOf(at))
        yield at;
    yield ROOT;
}
function positionOf(entries, path, low = 0) {
    for (let high = entries.length; low < high;) {
        const middle = (low + high) >>> 1;
        if ((entries[middle]?.path ?? '') < path)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
const AFTER_SLASH = '0';
class Folders {
    #entries;
    #made = new Map();
    constructor(entries) {
        this.#entries = entries;
    }
    visit(folder, visitor) {
        const entries = this.#entries;
        const first = folder ? positionOf(entries, `${folder}/`) : 0;
        const end = folder ? positionOf(entries, folder + AFTER_SLASH, first) : entries.length;
        const start = folder ? folder.length + 1 : 0;
        for (let at = first, entry; at < end && (entry = entries[at]);) {
            const slash = entry.path.indexOf('/', start);
            if (slash < 0)
                visitor(entry.path.slice(start), entry);
            else
                visitor(entry.path.slice(start, slash));
            at = slash < 0 ? at + 1 : positionOf(entries, entry.path.slice(0, slash) + AFTER_SLASH, at);
        }
        return folder === ROOT || first < end;
    }
    get(folder) {
        if (!this.#made.has(folder)) {
            const children = new Map();
            const exists = this.visit(folder, (name, entry) => children.set(name, entry));
            this.#made.set(folder, exists ? children : undefined);
        }
        return this.#made.get(folder);
    }
    has(folder) {
        return this.get(folder) !== undefined;
    }
}


/***/ }),

/***/ 66815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Js: () => (/* binding */ lookupsHold),
/* harmony export */   SF: () => (/* binding */ MOST_STEPS),
/* harmony export */   X0: () => (/* binding */ FACT_KINDS),
/* harmony export */   bv: () => (/* binding */ treeFactsOf),
/* harmony export */   h_: () => (/* binding */ traceLookups),
/* harmony export */   kJ: () => (/* binding */ TreeFacts),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/* unused harmony export MOST_MISSING */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58429);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48544);



const FACT_KINDS = ['found', 'missing', 'listed'];
const MOST_MISSING = 512;
const MOST_STEPS = 255;
const ABSENT = 'absent';
const FOLDER = 'folder';
const bytesOf = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest();
const codeOfName = (name) => bytesOf(name.toLowerCase()).readUInt32BE();
const kindOf = (entry) => entry ? ((0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isRegularFile */ .Ze)(entry) ? 'file' : entry.mode) : FOLDER;
class TreeFacts {
    folders;
    #selection;
    #entries;
    #codes = new Map();
    #hints = new Map();
    constructor({ tree, selection }) {
        this.#selection = selection;
        this.#entries = tree.entries.filter(({ path }) => !selection.ignores(path));
        this.folders = new _folders_js__WEBPACK_IMPORTED_MODULE_2__/* .Folders */ ._3(this.#entries);
    }
    namesLike({ path, code }) {
        let codes = this.#codes.get(path);
        if (!codes) {
            this.#codes.set(path, (codes = new Map()));
            for (const name of this.folders.get(path)?.keys() ?? []) {
                const own = codeOfName(name);
                codes.set(own, [...(codes.get(own) ?? []), name]);
            }
        }
        return codes.get(code) ?? [];
    }
    outlineAt(path) {
        const entry = this.folders.get((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(path))?.get((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path));
        if (entry)
            return (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .outline */ .rj)(entry);
        return this.folders.has(path) ? FOLDER : ABSENT;
    }
    kindAt(path) {
        const children = this.folders.get((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(path));
        return children?.has((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)) ? kindOf(children.get((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path))) : ABSENT;
    }
    valueOf(fact) {
        if (fact.kind === 'found')
            return this.outlineAt(fact.path);
        if (fact.kind === 'missing')
            return this.folders.has(fact.path) ? `/${this.namesLike(fact).join('/')}` : ABSENT;
        let listing = '';
        const exists = this.folders.visit(fact.path, (name, entry) => (listing += `/${kindOf(entry)} ${name}`));
        return exists ? listing : ABSENT;
    }
    hintOf(fact) {
        const value = this.valueOf(fact);
        const hint = this.#hints.get(value) ?? bytesOf(value).readUInt16BE();
        this.#hints.set(value, hint);
        return hint;
    }
    digestOf(facts, used) {
        const included = this.#entries.filter(({ path }) => this.#selection.includes(path));
        const outlinesAt = (paths) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesAt */ .ws)(this.#entries, paths).map((entry, at) => entry ? (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .outline */ .rj)(entry) : this.outlineAt(paths[at] ?? _folders_js__WEBPACK_IMPORTED_MODULE_2__/* .ROOT */ .Dl));
        const found = outlinesAt(facts.filter(({ kind }) => kind === 'found').map(({ path }) => path));
        let next = 0;
        const values = facts.map((fact) => (fact.kind === 'found' ? found[next++] : this.valueOf(fact)));
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
            .update((0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .digestEntries */ .Np)(included, _tree_js__WEBPACK_IMPORTED_MODULE_1__/* .outline */ .rj))
            .update([...outlinesAt(used), ''].join('\0'))
            .update(values.concat('').join('\0'), 'latin1')
            .digest('hex');
    }
}
const known = new WeakMap();
function treeFactsOf(selected) {
    const facts = known.get(selected) ?? new TreeFacts(selected);
    known.set(selected, facts);
    return facts;
}
function lookupsHold(lookups, used, current) {
    return treeFactsOf(current).digestOf(lookups.facts, used) === lookups.digest;
}
class Gathering {
    #tree;
    #found = new Map();
    #listed = new Map();
    #missing = new Map();
    constructor(tree) {
        this.#tree = tree;
    }
    add({ kind, path, code, step }) {
        if (kind !== 'missing') {
            const paths = kind === 'found' ? this.#found : this.#listed;
            if (!paths.has(path))
                paths.set(path, step);
            return;
        }
        const codes = this.#missing.get(path) ?? new Map();
        this.#missing.set(path, codes);
        if (codes.has(code))
            return;
        if (codes.set(code, step).size > MOST_MISSING)
            this.add({ kind: 'listed', path, code: 0, step });
        for (const name of this.#tree.namesLike({ path, code }))
            this.look((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .childPath */ .cm)(path, name), step);
    }
    look(path, step) {
        if (path === _folders_js__WEBPACK_IMPORTED_MODULE_2__/* .ROOT */ .Dl)
            return;
        const { folders } = this.#tree;
        let last = path;
        while (!folders.has((0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(last)))
            last = (0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(last);
        const [folder, name] = [(0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(last), (0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(last)];
        if (folders.get(folder)?.has(name))
            this.add({ kind: 'found', path: last, code: 0, step });
        else
            this.add({ kind: 'missing', path: folder, code: codeOfName(name), step });
    }
    list(path, step) {
        if (this.#tree.folders.has(path))
            this.add({ kind: 'listed', path, code: 0, step });
        else
            this.look(path, step);
    }
    facts(used) {
        const steps = new Set();
        const bounded = (step) => {
            if (steps.size < MOST_STEPS - 1)
                steps.add(step);
            return steps.has(step) ? step : 'a later step';
        };
        const fact = (kind, path, step, code) => ({
            kind,
            path,
            code: code ?? this.#tree.hintOf({ kind, path, code: 0 }),
            step: bounded(step),
        });
        const paths = new Set([...this.#found.keys(), ...this.#listed.keys(), ...this.#missing.keys()]);
        return [...paths].sort().flatMap((path) => {
            const [lister, finder, codes] = [
                this.#listed.get(path),
                this.#found.get(path),
                this.#missing.get(path),
            ];
            if (lister !== undefined)
                return fact('listed', path, lister);
            if (codes)
                return [...codes].sort(([a], [b]) => a - b).map(([code, step]) => fact('missing', path, step, code));
            return finder === undefined || used.has(path) ? [] : fact('found', path, finder);
        });
    }
}
function traceLookups(lookups, inherited, used, current) {
    const tree = treeFactsOf(current);
    const gathering = new Gathering(tree);
    for (const [path, step] of lookups.listed)
        gathering.list(path, step);
    for (const [path, step] of lookups.looked)
        gathering.look(path, step);
    for (const fact of inherited.flatMap(({ facts }) => facts))
        gathering.add(fact);
    const facts = gathering.facts(new Set(used));
    return { digest: tree.digestOf(facts, used), facts, ...(lookups.assumed && { assumed: true }) };
}


/***/ }),

/***/ 47167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   LF: () => (/* binding */ pathText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   xe: () => (/* binding */ toBytePath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const NON_ASCII = /[\u0080-\uffff]/;
function isAscii(text) {
    return !NON_ASCII.test(text);
}
function toBytePath(text) {
    return (isAscii(text) ? text : Buffer.from(text).toString('latin1'));
}
function hex(character) {
    const code = character.codePointAt(0) ?? 0;
    return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}
function pathText(path) {
    if (isAscii(path))
        return path;
    return path.replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
        const bytes = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : run.replace(/./g, hex);
    });
}
function printable(text) {
    return text
        .replaceAll('\n', '\\n')
        .replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##)\[/gu, hex)
        .replace(/^(\s*):(?=:)/, '$1\\x3a');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}


/***/ }),

/***/ 48544:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Np: () => (/* binding */ digestEntries),
/* harmony export */   Ze: () => (/* binding */ isRegularFile),
/* harmony export */   gI: () => (/* binding */ shapeDigest),
/* harmony export */   jy: () => (/* binding */ shapeChanges),
/* harmony export */   rj: () => (/* binding */ outline),
/* harmony export */   ws: () => (/* binding */ entriesAt)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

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
            changes.push({ path: entry.path, how: 'altered', was });
        old.delete(entry.path);
    }
    for (const [path, was] of old)
        changes.push({ path, how: 'deleted', was });
    return changes;
}


/***/ }),

/***/ 29496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ duration)
/* harmony export */ });
function duration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (milliseconds < 9500)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}


/***/ }),

/***/ 2340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ bornAt),
/* harmony export */   De: () => (/* binding */ temporaryDirectory),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   dN: () => (/* binding */ realPathOf),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   mh: () => (/* binding */ canaryName),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47167);





function onDisk(root, path) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAscii */ .ER)(path)
        ? `${root}/${path}`
        : Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function namesIn(directory) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)(directory);
    }
    catch {
        return [];
    }
}
function bornAt(status) {
    return status.birthtimeMs > 0 ? Math.min(status.birthtimeMs, status.atimeMs) : status.atimeMs;
}
function within(parent, path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.relative)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)(parent, path));
    return inside.split(node_path__WEBPACK_IMPORTED_MODULE_3__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(inside) ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_3__.sep, '/');
}
function readJson(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file, 'utf8'));
    }
    catch {
        return undefined;
    }
}
function temporaryDirectory() {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'diff-tracer-')));
    }
    catch (error) {
        throw new Error(`No folder can be made in ${(0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()}. Set TMPDIR to one that you can write to.`, {
            cause: error,
        });
    }
}
function writeWhole(file, content, mode = 0o666) {
    const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, file);
}
function canaryName() {
    return `.diff-tracer-canary-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
}
function realPathOf(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync.native(path);
    }
    catch {
        return path;
    }
}


/***/ }),

/***/ 10402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   Zl: () => (/* binding */ setterOf),
/* harmony export */   aX: () => (/* binding */ argumentsOf),
/* harmony export */   cf: () => (/* binding */ requiredVariable),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   z7: () => (/* binding */ kill)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);


function procFile(pid, name) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(`/proc/${pid}/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function isRunning(pid, argument) {
    return procFile(pid, 'cmdline')?.includes(argument) ?? false;
}
function argumentsOf(pid) {
    return procFile(pid, 'cmdline')?.split('\0').slice(0, -1) ?? [];
}
function startOf(pid) {
    const hundredths = Number(procFile(pid, 'stat')
        ?.replace(/^.*\) /s, '')
        .split(' ')[19] ?? 0);
    return Date.now() - (0,node_os__WEBPACK_IMPORTED_MODULE_1__.uptime)() * 1000 + hundredths * 10;
}
function exists(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return error.code === 'EPERM';
    }
}
function kill(pid, signal = 'SIGKILL') {
    try {
        process.kill(pid, signal);
    }
    catch {
    }
}
function setterOf(variable) {
    const setting = `${variable}=${process.env[variable] ?? ''}\0`;
    let pid = process.ppid;
    while (pid > 1) {
        const environment = procFile(pid, 'environ');
        if (environment === undefined)
            return 0;
        if (!environment.includes(setting))
            return pid;
        pid = Number(/^PPid:\s*(\d+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? 0);
    }
    return 0;
}
function isPending(pid, signal) {
    const mask = /^ShdPnd:\s*(\w+)/m.exec(procFile(pid, 'status') ?? '')?.[1] ?? '0';
    return ((BigInt(`0x${mask}`) >> BigInt(signal - 1)) & 1n) === 1n;
}
function requiredVariable(name) {
    const value = process.env[name];
    if (!value)
        throw new Error(`the runner did not set ${name}`);
    return value;
}


/***/ }),

/***/ 74637:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   Rs: () => (/* binding */ childrenIn),
/* harmony export */   Vb: () => (/* reexport safe */ _decide_shape_folders_js__WEBPACK_IMPORTED_MODULE_4__.Vb),
/* harmony export */   cm: () => (/* reexport safe */ _decide_shape_folders_js__WEBPACK_IMPORTED_MODULE_4__.cm),
/* harmony export */   gN: () => (/* reexport safe */ _decide_shape_folders_js__WEBPACK_IMPORTED_MODULE_4__.gN),
/* harmony export */   mz: () => (/* binding */ filesUnder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_shape_folders_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58429);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);






function childOf(entry) {
    return {
        name: entry.name.toString('latin1'),
        type: entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : 'f',
    };
}
function childrenIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(Buffer.from(folder), { withFileTypes: true, encoding: 'buffer' }).map(childOf);
    }
    catch {
        return undefined;
    }
}
function childrenOf(root, directory) {
    return childrenIn((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, directory));
}
function* walk(root, directory, enters) {
    for (const { name, type } of childrenOf(root, directory) ?? []) {
        const path = (0,_decide_shape_folders_js__WEBPACK_IMPORTED_MODULE_4__/* .childPath */ .cm)(directory, name);
        if (name === '.git')
            continue;
        yield { path, type };
        if (type === 'd' && enters(path))
            yield* walk(root, path, enters);
    }
}
function filesUnder(root, glob, inspect) {
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)([glob]);
    const start = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .literalStart */ .k9)(glob);
    const enters = (path) => start.startsWith(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`) || `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)}/`.startsWith(start);
    return [...walk(root, '', enters)].flatMap(({ path, type }) => {
        if (!matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)))
            return [];
        if (type === 'd')
            inspect?.(path);
        return type === 'd' ? [] : path;
    });
}


/***/ })

};
