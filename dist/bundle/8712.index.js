export const id = 8712;
export const ids = [8712];
export const modules = {

/***/ 64747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recordedTree: () => (/* binding */ recordedTree),
/* harmony export */   startTracer: () => (/* binding */ startTracer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93970);
/* harmony import */ var _messages_advice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54584);
/* harmony import */ var _stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32953);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10402);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84434);
/* harmony import */ var _runner_log_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31914);










function recordedTree(folder, { commit }) {
    return (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_7__/* .treeOf */ .g)({ commit, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(folder.listingFile) });
}
async function startTracer(folder, state, recording, programs) {
    const resumed = { ...state, resumed: Date.now() };
    folder.write(resumed);
    const readOnly = (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_9__/* .whyReadOnly */ .L)(recording.settings.store);
    if (readOnly) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`This run is not being traced: ${readOnly}.`);
        return;
    }
    const { workspace, placement, settings } = recording;
    const job = {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder.directory, 'tracer'),
        programs,
        repository: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'),
        workspace,
        path: placement.path,
        checkoutOrder: placement.checkout,
        isCopy: placement.isCopy,
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredVariable */ .cf)('GITHUB_OUTPUT')),
        owner: (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_6__/* .setterOf */ .Zl)('GITHUB_OUTPUT'),
        jobStart: state.jobStart,
        allow: settings.allow,
    };
    const tracing = await (0,_job_tracers_start_and_stop_js__WEBPACK_IMPORTED_MODULE_4__/* .startTracing */ .b)(recording.hasNoCheckout ? 'tree' : settings.tracer, job, recordedTree(folder, recording));
    folder.write({ ...resumed, tracing });
    for (const [name, value] of Object.entries(tracing.variables))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .exportVariable */ .dN)(name, value);
    if (recording.hasNoCheckout) {
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)('The job has no checkout, so its trace will rest on what it downloads.');
        return;
    }
    const tell = tracing.tracer.endsWith('notify')
        ? (line) => {
            (0,_actions_core__WEBPACK_IMPORTED_MODULE_2__/* .debug */ .Yz)((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(line));
        }
        : _runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv;
    for (const refusal of tracing.refusals)
        tell(`Not using ${refusal}.`);
    (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(`Tracing with ${tracing.tracer}.`);
    if (tracing.tracer === 'tree')
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)(_messages_advice_js__WEBPACK_IMPORTED_MODULE_5__/* .TREE_ADVICE */ ._3);
    if (tracing.tracer === 'atime' && placement.checkout !== 'earlier')
        (0,_runner_log_js__WEBPACK_IMPORTED_MODULE_8__/* .say */ .cv)('For atime, put this step right after checkout. Where it stands, a quick next step ties the job to its commit.');
}


/***/ }),

/***/ 52512:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ fileReadBy),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   lD: () => (/* binding */ split),
/* harmony export */   w$: () => (/* binding */ copies)
/* harmony export */ });
/* unused harmony export rowOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _git_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25500);




function fits(word, patterns) {
    return new RegExp(`^(?:${patterns.trim().split(/\s+/).join('|')})$`, 's').test(word);
}
function split({ args }) {
    let plain = true;
    let at = 0;
    for (let option = args[at]; option?.startsWith('-'); option = args[++at]) {
        if (option === '-C' || option === '--git-dir')
            at++;
        else if (option === '-c')
            plain = fits((args[++at] ?? '').toLowerCase(), _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy) && plain;
        else
            plain &&= fits(option, _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GLOBAL_OPTIONS */ .PA);
    }
    return { name: args[at] ?? '', rest: args.slice(at + 1), plain };
}
function nameOf(call) {
    const { name } = split(call);
    return /^[a-z][a-z-]{0,30}$/.test(name) ? `git ${name}` : 'git';
}
const namesContent = (argument) => /:|\^\{(?!commit\}|\})/.test(argument);
const leadsOutside = (argument) => /^(?:[/\\]|\w:|\.\.)|\/\.\./.test(argument);
function isRef(worktree, name) {
    const file = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, '.git', path);
    const packed = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file('packed-refs')) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file('packed-refs'), 'utf8') : '';
    return ['heads', 'tags', 'remotes']
        .map((kind) => `refs/${kind}/${name}`)
        .some((ref) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file(ref))?.isFile() || packed.includes(` ${ref}\n`));
}
function operandsFit({ operands }, rest, worktree = '') {
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const given = rest.slice(0, end).filter((argument) => !argument.startsWith('-'));
    if (typeof operands !== 'string') {
        const words = [...given, ...rest.slice(end)];
        return words.length === operands.length && operands.every((one, at) => fits(words[at] ?? '', one));
    }
    switch (operands) {
        case 'any':
            return true;
        case 'none':
            return given.length === 0;
        case 'revisions':
            return !rest.some((one) => !one.startsWith('--sort=') && namesContent(one));
        case 'commits':
            return end === rest.length
                ? given.every((one) => /^(?:HEAD|[0-9a-f]{40,64})$/.test(one))
                : end === rest.length - 1 && given.every((one) => /^\w[\w/+-]*(?:\.[\w/+-]+)*$/.test(one));
        case 'refs':
            return given.every((one) => /^(?:HEAD$|refs\/)/.test(one));
        case 'files': {
            const isFile = (one) => end === rest.length && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(worktree, one)) !== undefined && !isRef(worktree, one);
            return given.every((one) => one === 'HEAD' || isFile(one)) && !rest.some(leadsOutside);
        }
    }
}
function rowFits(row, words, worktree) {
    const name = row.command.split(' ');
    if (!name.every((part, at) => fits(words[at] ?? '', part)))
        return false;
    const rest = words.slice(name.length);
    const end = rest.includes('--') ? rest.indexOf('--') : rest.length;
    const options = rest.slice(0, end).filter((argument) => argument.startsWith('-'));
    return (options.every((option) => fits(option, [row.options, ...(row.needs ?? [])].join(' '))) &&
        (row.needs ?? []).every((needed) => options.some((option) => fits(option, needed))) &&
        operandsFit(row, rest, worktree));
}
function joinCounts(rest) {
    const isCount = (at) => rest[at - 1] === '-n' && /^\d+$/.test(rest[at] ?? '');
    return rest.flatMap((word, at) => (isCount(at) ? [] : isCount(at + 1) ? `-n${rest[at + 1]}` : word));
}
function rowOf(call) {
    const { name, rest, plain } = split(call);
    const words = [name, ...joinCounts(rest)];
    return plain ? _git_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .GIT_COMMANDS */ .y1.find((row) => rowFits(row, words, call.worktree)) : undefined;
}
const readingOf = (call) => rowOf(call)?.reads ?? 'content';
function fileReadBy(call) {
    const [commit = '', ...path] = (split(call).rest.find((word) => word.includes(':')) ?? '').split(':');
    return { commit, path: path.join(':') };
}
function copies(call, commit, repository) {
    const { name, rest } = split(call);
    const isSource = (argument) => argument.includes(commit) ||
        argument
            .toLowerCase()
            .replace(/(?:\.git)?\/?$/, '')
            .replace(':', '/')
            .endsWith(`/${repository.toLowerCase()}`);
    return ['clone', 'fetch', 'pull', 'remote', 'checkout', 'archive'].includes(name) && rest.some(isSource);
}


/***/ }),

/***/ 25500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GL: () => (/* binding */ RULE_FILE_SETTINGS),
/* harmony export */   PA: () => (/* binding */ GLOBAL_OPTIONS),
/* harmony export */   y1: () => (/* binding */ GIT_COMMANDS),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
const { raw } = String;
const GLOBAL_OPTIONS = '--no-pager -P --no-optional-locks --literal-pathspecs --git-dir=.*';
const SETTINGS = raw `safe\.directory=.* log\.showsignature=.* core\.(quotepath|abbrev|fsmonitor)=.*
  color\.[\w.]+=.* protocol\.version=.*`;
const RULE_FILE_SETTINGS = ['core.excludesfile', 'core.attributesfile', 'diff.orderfile'];
const HASHES_AND_DATES = raw `--(format|pretty)=(t?format:)?(?=.*%)(%([HhPpDdn%]|[ac][dDtiIsr])|[^%])+`;
const NAMES_AND_HASHES = raw `--format=(%\(\*?(refname|objectname|objecttype|(creator|committer|tagger)date)(:[\w=-]+)?\)|[^%])+`;
const SORT_BY_NAME_OR_DATE = '--sort=-?((v:|version:)?refname|(creator|committer|tagger)date)';
const LOG_OPTIONS = raw `-\d+ -n\d* --max-count=\d+ -s --no-patch --quiet --no-color --no-show-signature
  --abbrev(=\d+|-commit)? --date=.* --no-decorate --end-of-options`;
const GIT_COMMANDS = [
    {
        command: 'config',
        options: '(?!--blob).*',
        operands: 'any',
        reads: 'refs',
        why: 'Settings are not part of the commit. Only --blob reads them from it.',
    },
    {
        command: 'rev-parse|symbolic-ref',
        options: '.*',
        operands: 'revisions',
        reads: 'refs',
        why: 'They print where the repository is, or the name or hash of a commit.',
    },
    {
        command: 'describe',
        needs: ['--dirty.*'],
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'changes',
        why: 'It adds a mark if the job has changed a file.',
    },
    {
        command: 'describe',
        options: '(?!--broken).*',
        operands: 'revisions',
        reads: 'commits',
        why: 'It prints a tag, a count of commits and a hash.',
    },
    {
        command: 'log',
        needs: [HASHES_AND_DATES],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'A hash or a date is a stamp. A message or an author may be what the job checks.',
    },
    {
        command: 'show',
        needs: [HASHES_AND_DATES, '-s --no-patch --quiet'],
        options: LOG_OPTIONS,
        operands: 'commits',
        reads: 'commits',
        why: 'Without its patch, it is a log.',
    },
    {
        command: 'rev-list',
        options: raw `--count -\d+ --max-count=\d+ --first-parent`,
        operands: 'commits',
        reads: 'commits',
        why: 'It lists or counts commits. With a path, it would tell which of them changed that.',
    },
    {
        command: 'branch',
        needs: ['--show-current'],
        options: '',
        operands: 'none',
        reads: 'refs',
        why: "It prints the branch's name.",
    },
    {
        command: 'branch',
        options: '-a --all --list --no-color',
        operands: 'none',
        reads: 'commits',
        why: "It lists names. With -v it would print each commit's subject, which may be what the job checks.",
    },
    {
        command: 'branch',
        needs: ['-a', '--no-color', '--no-abbrev', '-v'],
        options: '',
        operands: 'none',
        reads: 'commits',
        why: "This is composer's guess at a version. It takes names and hashes, and drops the subjects.",
    },
    {
        command: 'tag',
        needs: ['-l --list --points-at(=.*)? --merged(=.*)?'],
        options: `--no-column ${SORT_BY_NAME_OR_DATE}`,
        operands: 'revisions',
        reads: 'refs',
        why: 'It lists names. With -n it would print messages.',
    },
    {
        command: 'tag',
        options: SORT_BY_NAME_OR_DATE,
        operands: 'none',
        reads: 'refs',
        why: 'With no name to make a tag of, it lists them.',
    },
    {
        command: 'for-each-ref',
        options: raw `${NAMES_AND_HASHES} ${SORT_BY_NAME_OR_DATE} --count=\d+ --merged=\w+ --points-at=\w+`,
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names, hashes and dates. Other fields hold messages, or the hash of the tree.',
    },
    {
        command: 'show-ref',
        options: '--head --heads --branches --tags -d --dereference -s --hash --verify -q --quiet',
        operands: 'refs',
        reads: 'refs',
        why: 'It prints names and hashes.',
    },
    {
        command: 'remote',
        options: '-v --verbose',
        operands: 'none',
        reads: 'refs',
        why: 'It prints settings.',
    },
    {
        command: 'remote get-url',
        options: '--push --all',
        operands: 'any',
        reads: 'refs',
        why: 'It prints a setting.',
    },
    {
        command: 'cat-file',
        options: '--end-of-options',
        operands: ['blob', '[0-9a-f]{40,64}:.+'],
        reads: 'file',
        why: "It prints one file, which then counts as used. Go reads go.mod so, for a build's version.",
    },
    {
        command: 'check-attr|check-ignore',
        options: '-[zaqvn]+ --stdin --all --quiet --verbose --non-matching',
        operands: 'any',
        reads: 'index',
        why: 'They match paths against .gitattributes or .gitignore, which they open as any program would.',
    },
    {
        command: 'ls-files',
        needs: ['-z', '-s'],
        options: '',
        operands: ['--', raw `\.`, raw `:\(exclude,attr:export-ignore\)`],
        reads: 'index',
        why: "This is setuptools_scm's list of files. It takes paths and modes, and drops the hashes.",
    },
    {
        command: 'ls-files',
        options: `-[zcod]+ --cached --others --deleted --exclude-standard --full-name --error-unmatch --deduplicate
      --recurse-submodules --directory --no-empty-directory --exclude=.*`,
        operands: 'any',
        reads: 'names',
        why: 'It prints paths. With -s it would print the hash of each file too.',
    },
    {
        command: 'submodule--helper foreach|init|sync|update|status',
        options: '(?!--remote$).*',
        operands: 'any',
        reads: 'names',
        why: "The shape holds each submodule's commit, and .gitmodules is always used.",
    },
    {
        command: 'status',
        options: raw `-[sbz]+ -u(no|normal|all)? --short --long --branch --porcelain(=v?[12])? --untracked-files(=\w+)?
      --ignored(=\w+)? --ignore-submodules(=\w+)? --no-renames`,
        operands: 'any',
        reads: 'changes',
        why: 'A file that the job left alone is clean whatever it holds, and one that it wrote counts as used.',
    },
    {
        command: 'diff|diff-index|diff-files',
        options: raw `-[zpuwb] -U\d+ --exit-code --quiet --stat --shortstat --numstat --name-only --name-status --patch
      --check --cached --staged --no-ext-diff --no-textconv --no-renames --binary --no-color
      --color(=\w+)? --diff-filter=\w+ --ignore-[a-z-]+(=\w+)?`,
        operands: 'files',
        reads: 'changes',
        why: 'Against the index or HEAD, it shows only files that the job wrote, and those count as used.',
    },
    {
        command: 'add',
        options: '-[AuN] --all --update --intent-to-add',
        operands: 'any',
        reads: 'changes',
        why: 'It stages what the job wrote, and prints nothing.',
    },
    {
        command: 'update-index',
        options: '-q --refresh --ignore-submodules',
        operands: 'none',
        reads: 'changes',
        why: "It only brings the index's file times up to date.",
    },
];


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

/***/ 57970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ helperProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



function helperProgram(programs, scratch) {
    if (process.platform !== 'linux' || (process.arch !== 'x64' && process.arch !== 'arm64')) {
        throw new Error('it needs Linux on x64 or arm64');
    }
    const shipped = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(programs, 'native', `helper-linux-${process.arch}`);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(shipped, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
        return shipped;
    }
    catch {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(scratch(), 'helper');
        (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(copy, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(shipped), 0o700);
        return copy;
    }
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


/***/ }),

/***/ 65253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isCacheWritable),
/* harmony export */   U0: () => (/* binding */ getCacheServiceVersion),
/* harmony export */   VL: () => (/* binding */ getCacheServiceURL),
/* harmony export */   as: () => (/* binding */ getCacheMode),
/* harmony export */   bv: () => (/* binding */ isCacheReadable)
/* harmony export */ });
/* unused harmony export isGhes */
function isGhes() {
    const ghUrl = new URL(process.env['GITHUB_SERVER_URL'] || 'https://github.com');
    const hostname = ghUrl.hostname.trimEnd().toUpperCase();
    const isGitHubHost = hostname === 'GITHUB.COM';
    const isGheHost = hostname.endsWith('.GHE.COM');
    const isLocalHost = hostname.endsWith('.LOCALHOST');
    return !isGitHubHost && !isGheHost && !isLocalHost;
}
function getCacheServiceVersion() {
    // Cache service v2 is not supported on GHES. We will default to
    // cache service v1 even if the feature flag was enabled by user.
    if (isGhes())
        return 'v1';
    return process.env['ACTIONS_CACHE_SERVICE_V2'] ? 'v2' : 'v1';
}
// The cache-mode lattice: readable = {read, write}, writable = {write,
// write-only}, none = neither.
const KNOWN_CACHE_MODES = ['none', 'read', 'write', 'write-only'];
// The effective cache-mode exported by the runner, or '' when not set.
function getCacheMode() {
    return (process.env['ACTIONS_CACHE_MODE'] || '').trim().toLowerCase();
}
// Unset or unrecognized modes are permissive so behavior matches today.
function isCacheReadable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'read' || mode === 'write';
}
function isCacheWritable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'write' || mode === 'write-only';
}
function getCacheServiceURL() {
    const version = getCacheServiceVersion();
    // Based on the version of the cache service, we will determine which
    // URL to use.
    switch (version) {
        case 'v1':
            return (process.env['ACTIONS_CACHE_URL'] ||
                process.env['ACTIONS_RESULTS_URL'] ||
                '');
        case 'v2':
            return process.env['ACTIONS_RESULTS_URL'] || '';
        default:
            throw new Error(`Unsupported cache service version: ${version}`);
    }
}
//# sourceMappingURL=config.js.map

/***/ })

};
