export const id = 63;
export const ids = [63];
export const modules = {

/***/ 11171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ BUDGET)
/* harmony export */ });
const BUDGET = {
    verdict: 10_000,
    secondVerdict: 1000,
    save: 7000,
    plan: 15_000,
    stepDefinition: 5000,
    stepStore: 7000,
};


/***/ }),

/***/ 23827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27864);


function readSettings(read = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false })) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoices */ .IJ)('allow', text('allow'), ['step-conditions', 'artifacts', 'side-effects']),
        force: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', 'fanotify', 'inotify', 'atime']),
    };
}


/***/ }),

/***/ 75830:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dg: () => (/* binding */ addToSummary),
/* harmony export */   R8: () => (/* binding */ warn),
/* harmony export */   cv: () => (/* binding */ say),
/* harmony export */   yz: () => (/* binding */ alarm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);



function say(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .info */ .pq((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
let warned = false;
function warn(line) {
    if (warned || _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getState */ .Gu('warned')) {
        say(line);
        return;
    }
    warned = true;
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .warning */ .$e((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
    try {
        _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .saveState */ .LZ('warned', 'true');
    }
    catch {
    }
}
function alarm(line) {
    _actions_core__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(line));
}
function addToSummary(html) {
    try {
        const file = process.env.GITHUB_STEP_SUMMARY;
        if (file)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, `${html}\n`);
    }
    catch {
    }
}


/***/ }),

/***/ 81145:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ readRunContext),
/* harmony export */   Sm: () => (/* binding */ runNumbers),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   WB: () => (/* binding */ jobStatus),
/* harmony export */   mw: () => (/* binding */ required)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33838);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);



function required(name) {
    const value = process.env[name];
    if (!value)
        throw new Error(`the runner did not set ${name}`);
    return value;
}
function context(input) {
    return JSON.parse((0,_actions_core__WEBPACK_IMPORTED_MODULE_1__/* .getInput */ .V4)(input) || 'null');
}
function jobStatus() {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(context('job-context'), 'status');
}
function runNumbers() {
    const number = (name) => Math.max(1, Number.parseInt(process.env[name] ?? '', 10) || 1);
    return {
        id: number('GITHUB_RUN_ID'),
        number: number('GITHUB_RUN_NUMBER'),
        attempt: number('GITHUB_RUN_ATTEMPT'),
        check: Number((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(context('job-context'), 'check_run_id')) || undefined,
    };
}
function runUrl({ id, attempt }) {
    const url = `${required('GITHUB_SERVER_URL')}/${required('GITHUB_REPOSITORY')}/actions/runs/${id}`;
    return attempt > 1 ? `${url}/attempts/${attempt}` : url;
}
function workflowFile(reference, commit) {
    const [, repository, path] = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/is.exec(reference) ?? [];
    if (!repository || !path || !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isObjectId */ .TS)(commit))
        throw new Error(`the runner named no usable workflow file (${reference})`);
    return { repository, path, commit };
}
function whereabouts() {
    const job = context('job-context');
    const defining = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'workflow_ref');
    return {
        started: workflowFile(required('GITHUB_WORKFLOW_REF'), required('GITHUB_WORKFLOW_SHA')),
        defining: defining ? workflowFile(defining, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'workflow_sha')) : undefined,
        job: required('GITHUB_JOB'),
        stepName: process.env.GITHUB_ACTION ?? '',
        action: process.env.GITHUB_ACTION_REPOSITORY ?? '',
    };
}
function readRunContext() {
    const event = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(required('GITHUB_EVENT_PATH'), 'utf8'));
    const ref = required('GITHUB_REF');
    const branches = [process.env.GITHUB_BASE_REF, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(event, 'repository', 'default_branch')];
    return {
        variables: process.env,
        event,
        matrix: context('matrix-context'),
        strategy: context('strategy-context'),
        repository: required('GITHUB_REPOSITORY'),
        commit: required('GITHUB_SHA'),
        ref,
        eventName: required('GITHUB_EVENT_NAME'),
        workspace: node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(required('GITHUB_WORKSPACE')),
        serverUrl: required('GITHUB_SERVER_URL'),
        apiUrl: required('GITHUB_API_URL'),
        where: whereabouts(),
        scopes: [...new Set([ref, ...branches.flatMap((branch) => (branch ? `refs/heads/${branch}` : []))])],
    };
}


/***/ }),

/***/ 84676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   oh: () => (/* binding */ mappingAt),
/* harmony export */   pi: () => (/* binding */ isMapping),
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


/***/ }),

/***/ 57260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function withSortedKeys(_key, value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([value], withSortedKeys))
        .digest('hex');
}


/***/ }),

/***/ 36536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TooLarge),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    treeFiles: 3_000_000,
    treeListingBytes: 480 * MIB,
    storedEntryBytes: 64 * MIB,
    unpackedEntryBytes: 256 * MIB,
    recordBytes: 63 * MIB,
    recordedFacts: 50_000_000,
    workflowBytes: MIB,
};
class TooLarge extends Error {
    constructor(what, limit, unit) {
        const size = unit === 'bytes' ? `${limit / MIB} MiB` : `${limit} files`;
        super(`${what} is over the limit of ${size}`);
    }
}


/***/ }),

/***/ 47167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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


/***/ }),

/***/ 2314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   pT: () => (/* binding */ gitAdvice)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

const SHAPE_WORDS = {
    added: 'was added',
    deleted: 'was deleted',
    altered: 'changed its mode, target or emptiness',
};
function changesOf(verdict) {
    if (verdict.reason === 'files-changed') {
        return verdict.changes.map(({ path, how, reader }) => ({
            path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path),
            what: how === 'changed' ? 'changed' : 'was deleted or renamed',
            reader,
        }));
    }
    if (verdict.reason !== 'tree-changed')
        return [];
    return verdict.changes.map(({ path, how }) => ({ path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path), what: SHAPE_WORDS[how] }));
}
function duration(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    if (milliseconds < 9500)
        return `${(milliseconds / 1000).toFixed(1)} s`;
    return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
function gitAdvice(reader) {
    return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
}
function evidence(trace) {
    const files = trace.paths.length === 1 ? 'the one file' : `all ${trace.paths.length} files`;
    return `run ${trace.run.number} passed at ${trace.commit.slice(0, 7)}, and ${files} that it used ${trace.paths.length === 1 ? 'is' : 'are'} unchanged`;
}
function explain(verdict) {
    if ('detail' in verdict)
        return verdict.detail;
    if (verdict.reason === 'no-trace')
        return 'there is no trace of this job yet';
    const run = `run ${verdict.trace.run.number}`;
    const [first, ...others] = changesOf(verdict);
    const more = others.length > 0 ? `, with ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(others.length, 'more file')}` : '';
    switch (verdict.reason) {
        case 'unchanged':
            return evidence(verdict.trace);
        case 'audit':
            return `"audit" is on. Otherwise the job would be skipped: ${evidence(verdict.trace)}`;
        case 'files-changed':
            return first
                ? `${first.path} ${first.what} since ${run} (${first.reader ?? ''})${more}`
                : `a file that the job used changed since ${run}`;
        case 'tree-changed':
            return `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`;
        case 'git-read':
            return `in ${run}, ${gitAdvice(verdict.trace.gitReader ?? 'a step')}`;
        case 'job-changed':
            return `${verdict.parts.slice(0, 3).join(' and ') || 'the job'} changed since ${run}`;
        case 'expired':
            return `nothing has changed since ${run}, but its trace is older than "max-age"`;
        case 'flaky':
            return `the job is flaky: it has both passed (${run}) and failed on these same files. It runs until one of them changes`;
    }
}
function verdictLine(verdict) {
    return `${verdict.reason === 'unchanged' ? 'Skipping' : 'Running'}: ${explain(verdict)}.`;
}


/***/ }),

/***/ 35612:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   k6: () => (/* binding */ verdictSummary)
/* harmony export */ });
/* unused harmony export html */
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _sentences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2314);


const MOST_ROWS = 50;
function html(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text).replace(/[&<>"'`*_[\]\\|~]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function paragraph(text) {
    return `<p>${html(text)}</p>\n`;
}
function changeTable(verdict) {
    const changes = (0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(verdict);
    if (changes.length === 0)
        return '';
    const rows = changes
        .slice(0, MOST_ROWS)
        .map(({ path, what, reader = '' }) => `<tr><td><code>${html(path)}</code></td><td>${what}</td><td>${html(reader)}</td></tr>\n`);
    const rest = changes.length > MOST_ROWS ? paragraph(`And ${changes.length - MOST_ROWS} more.`) : '';
    return `<table>\n<tr><th>File</th><th>Change</th><th>Use</th></tr>\n${rows.join('')}</table>\n${rest}`;
}
function verdictSummary(verdict, runUrl) {
    const skipped = verdict.reason === 'unchanged';
    let summary = `<h3>diff-tracer: ${skipped ? 'skipped' : 'running'}</h3>\n${paragraph((0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictLine */ .MT)(verdict))}`;
    if ('trace' in verdict) {
        const { run, commit } = verdict.trace;
        const link = `<a href="${html(runUrl)}">run ${run.number}</a>`;
        summary += `<p>${skipped ? 'Evidence' : 'Compared with'}: ${link} at ${commit.slice(0, 7)}, which took ${(0,_sentences_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0)(run.duration)}.</p>\n`;
    }
    return summary + changeTable(verdict);
}


/***/ }),

/***/ 27864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Gw: () => (/* binding */ parseNames),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   IJ: () => (/* binding */ parseChoices),
/* harmony export */   Pv: () => (/* binding */ parseStore),
/* harmony export */   S$: () => (/* binding */ parseUrls),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   nS: () => (/* binding */ parseGlobs),
/* harmony export */   og: () => (/* binding */ parseFlag)
/* harmony export */ });
/* unused harmony export parseGlob */
class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function itemsOf(text) {
    return linesOf(text)
        .map((line) => line.replace(/(?:^|\s+)#(?:\s.*)?$/, ''))
        .filter(Boolean);
}
const sortedSet = (items) => [...new Set(items)].sort();
const GLOB_MISTAKES = [
    [
        /^!/,
        'Globs cannot be negated. Use "ignore" for what must not count and "include" for what must; "include" wins.',
    ],
    [/^(?:-\s|(["']).*\1$|\[\s*["'])/, 'Write one glob a line, without dashes, quotes or brackets around it.'],
    [/^[^{]*(?:,\s|\*,)/, 'Write one glob a line, not a list with commas.'],
    [
        /^(?:[/\\]|[a-z]:[/\\])|(?:^|\/)\.\.(?:\/|$)/i,
        'Give a path from the root of the repository, such as docs/**.',
    ],
    [/\\(?:\w|\*\*|\*\.|$)/, 'Separate folders with /, on Windows too.'],
];
function parseGlob(setting, glob) {
    const fix = GLOB_MISTAKES.find(([mistake]) => mistake.test(glob))?.[1];
    if (fix)
        throw new InputError(setting, glob, fix);
    if (glob.length > 4096)
        throw new InputError(setting, glob.slice(0, 40), 'A glob may have 4,096 characters at most.');
    const parts = glob.split('/').filter((part) => part !== '' && part !== '.');
    return parts.join('/') || '**';
}
function parseGlobs(setting, text) {
    return sortedSet(itemsOf(text).map((glob) => parseGlob(setting, glob)));
}
function parseNames(setting, text) {
    const names = itemsOf(text);
    const wrong = names.find((name) => !/^[A-Za-z_][\w.()-]*$/.test(name));
    if (wrong === undefined)
        return sortedSet(names);
    throw new InputError(setting, wrong.replace(/([=:]).*/, '$1...'), 'Write the name of one variable a line, such as NODE_ENV, without $ or a value.');
}
function parseChoice(setting, text, choices) {
    const choice = choices.find((one) => one === text.trim().toLowerCase());
    if (choice !== undefined)
        return choice;
    throw new InputError(setting, text, `Use one of: ${choices.join(', ')}.`);
}
function parseChoices(setting, text, choices) {
    const words = itemsOf(text).flatMap((line) => line.split(/[\s,]+/).filter(Boolean));
    return sortedSet(words.map((word) => parseChoice(setting, word, choices)));
}
function parseFlag(setting, text) {
    return parseChoice(setting, text || 'false', ['true', 'false']) === 'true';
}
const MILLISECONDS = {
    s: 1000,
    m: 60_000,
    h: 3_600_000,
    d: 86_400_000,
    w: 604_800_000,
};
function parseDuration(setting, text) {
    const [, amount, unit = ''] = /^(\d{1,9}(?:\.\d+)?) *([smhdw])$/.exec(text.trim()) ?? [];
    const scale = MILLISECONDS[unit];
    if (scale !== undefined)
        return Number(amount) * scale;
    throw new InputError(setting, text, 'Give a number and one of the units s, m, h, d or w, such as 12h or 7d.');
}
function parseStore(setting, text) {
    const address = text.trim();
    if (address === '')
        return '';
    const wrong = (fix) => new InputError(setting, `${/^\w{1,8}:\/*/.exec(address)?.[0] ?? ''}...`, fix);
    const url = URL.canParse(address) && isDecodable(address) ? new URL(address) : undefined;
    if (url?.protocol === 'file:' && /^file:\/\/\/./.test(address))
        return address;
    if (url?.protocol === 's3:' && url.hostname) {
        if (url.username || url.search)
            throw wrong('Give credentials in AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and an endpoint in AWS_ENDPOINT_URL.');
        return address;
    }
    if (url && /^rediss?:$/.test(url.protocol) && url.hostname && /^\/?\d*$/.test(url.pathname))
        return address;
    throw wrong('Use file:///an/absolute/path, s3://bucket/prefix or redis://host:6379/0, with any special characters percent-encoded.');
}
function isDecodable(address) {
    try {
        return decodeURIComponent(address) !== '';
    }
    catch {
        return false;
    }
}
function parseUrls(setting, text) {
    const urls = itemsOf(text);
    const wrong = urls.findIndex((url) => !/^https?:\/\/\S+$/.test(url) || !URL.canParse(url));
    if (wrong < 0)
        return urls;
    throw new InputError(setting, `line ${wrong + 1}`, 'Write one http:// or https:// address a line.');
}


/***/ }),

/***/ 2340:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ bornAt),
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   f8: () => (/* binding */ writeWhole),
/* harmony export */   ux: () => (/* binding */ within),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);



function onDisk(root, path) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isAscii */ .ER)(path)
        ? `${root}/${path}`
        : Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')]);
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function namesIn(directory) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(directory);
    }
    catch {
        return [];
    }
}
function bornAt(status) {
    return status.birthtimeMs > 0 ? Math.min(status.birthtimeMs, status.atimeMs) : status.atimeMs;
}
function within(parent, path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(parent, path));
    return inside.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(inside) ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
}
function readJson(file) {
    try {
        return JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    }
    catch {
        return undefined;
    }
}
function writeWhole(file, content, mode = 0o666) {
    const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft, content, { mode });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(draft, file);
}


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);



const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;
function git(gitDirectory, args, options = {}) {
    const { signal, limit = { what: "the tree's listing", bytes: _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeListingBytes } } = options;
    signal?.throwIfAborted();
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
    const grouped = signal !== undefined && process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
        env: { ...env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: grouped,
        windowsHide: true,
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let complaint = '';
        const stop = (error) => {
            reject(error);
            if (child.pid !== undefined)
                (0,_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .kill */ .z7)(grouped ? -child.pid : child.pid);
        };
        const abort = () => {
            stop(signal?.reason);
        };
        signal?.addEventListener('abort', abort);
        child.stdout.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit.bytes)
                stop(new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(limit.what, limit.bytes, 'bytes'));
            else
                chunks.push(chunk);
        });
        child.stderr.on('data', (chunk) => (complaint = (complaint + chunk.toString()).slice(-500)));
        child.on('error', reject);
        child.on('close', (code) => {
            signal?.removeEventListener('abort', abort);
            if (code === 0)
                resolve(Buffer.concat(chunks));
            else
                reject(new Error(`git ${args[0] ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`));
        });
    });
}


/***/ }),

/***/ 10402:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   Zl: () => (/* binding */ setterOf),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   t2: () => (/* binding */ exists),
/* harmony export */   z7: () => (/* binding */ kill)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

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


/***/ }),

/***/ 61248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ listCommit),
/* harmony export */   Ez: () => (/* binding */ checkedOutSince),
/* harmony export */   Lg: () => (/* binding */ convertedPaths),
/* harmony export */   RR: () => (/* binding */ sparsePaths),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   tG: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5039);



async function listCommit(gitDirectory, commit) {
    return { commit, bytes: await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}
async function headOf(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}
function hasGit(root) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git')) !== undefined;
}
function checkedOutSince(root, time) {
    return ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}
async function listIndex(root, args) {
    const output = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
    return output.toString('latin1').split('\0');
}
async function sparsePaths(root) {
    const lines = await listIndex(root, ['-t']);
    return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)));
}
async function convertedPaths(root) {
    const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
    return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])));
}


/***/ })

};
