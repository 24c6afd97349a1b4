export const id = 6031;
export const ids = [6031,9406];
export const modules = {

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
    jobOutputBytes: 2048 * MIB,
    commandTraceBytes: 63 * MIB,
    commandFacts: 50_000_000,
    workflowBytes: MIB,
    globLength: 4096,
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

/***/ 76031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runDaemon: () => (/* binding */ runDaemon)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61248);
/* harmony import */ var _usage_git_head_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73268);
/* harmony import */ var _usage_step_times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87168);
/* harmony import */ var _tracer_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18247);







function runDaemon(job) {
    const root = (0,_tracer_js__WEBPACK_IMPORTED_MODULE_6__/* .rootOf */ .I5)(job);
    let stepsAtCheckout = Infinity;
    function leaveIfDone() {
        const abandoned = !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_tracer_js__WEBPACK_IMPORTED_MODULE_6__/* .gitLogsOf */ .ZS)(job)) || (job.owner !== 0 && !(0,_system_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .exists */ .t2)(job.owner));
        const checkoutOver = (0,_usage_step_times_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFilesIn */ .Fs)(job.stepFiles).length > stepsAtCheckout;
        if (abandoned || checkoutOver || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.scratch, 'stop')))
            process.exit(0);
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.watch)((0,_tracer_js__WEBPACK_IMPORTED_MODULE_6__/* .gitLogsOf */ .ZS)(job), () => {
        leaveIfDone();
        if (!(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .checkedOutSince */ .Ez)(root, job.jobStart))
            return;
        stepsAtCheckout = Math.min(stepsAtCheckout, (0,_usage_step_times_js__WEBPACK_IMPORTED_MODULE_5__/* .stepFilesIn */ .Fs)(job.stepFiles).length);
        (0,_usage_git_head_js__WEBPACK_IMPORTED_MODULE_4__/* .setHeadBack */ .I)(root);
    });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.watch)(job.scratch, leaveIfDone);
    setInterval(leaveIfDone, 1000);
    process.stdout.write('ready');
}


/***/ }),

/***/ 18247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   ZS: () => (/* binding */ gitLogsOf),
/* harmony export */   tD: () => (/* binding */ TRACER_NAMES),
/* harmony export */   xQ: () => (/* binding */ jobOutsideRunner)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const TRACER_NAMES = ['ebpf', 'fanotify', 'inotify', 'atime', 'tree'];
const rootOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.workspace, job.path);
const gitLogsOf = (job) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(job.scratch, 'git');
function jobOutsideRunner(workspace, temporary, programs) {
    return {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'tracer'),
        programs,
        repository: '',
        workspace,
        path: '',
        checkoutOrder: 'earlier',
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'steps'),
        owner: process.pid,
        jobStart: Date.now(),
        allow: [],
    };
}


/***/ }),

/***/ 73268:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ setHeadBack),
/* harmony export */   r: () => (/* binding */ readerOfHead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _known_git_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52512);
/* harmony import */ var _system_access_times_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29406);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);




const headFileOf = (root) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, '.git', 'HEAD');
function setHeadBack(root) {
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(headFileOf(root));
    try {
        if (status && !(0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status))
            (0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .setAccessBack */ .U2)(headFileOf(root), status.mtimeMs / 1000);
    }
    catch {
    }
}
function readerOfHead(root, checkout, gits, stepTimes, times) {
    if (checkout.isArchive)
        return undefined;
    const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(headFileOf(root));
    const isLate = !status || status.ctimeMs >= checkout.jobResumed;
    if (!isLate && (0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetBack */ .cJ)(status))
        return undefined;
    if (isLate || !(0,_system_access_times_js__WEBPACK_IMPORTED_MODULE_2__/* .wasRead */ .Gn)(status) || status.atimeMs < checkout.jobResumed)
        return 'a step, as far as the atime tracer can tell unless this step comes right after checkout,';
    const later = gits.filter((command) => command.began >= checkout.jobResumed);
    const cleanUp = later.find((command) => command.byCheckoutAction);
    if (times.keepFirstRead && cleanUp && status.atimeMs >= cleanUp.began)
        return undefined;
    const own = later.find((command) => !command.byCheckoutAction && command.worktree === root);
    return own ? `${(0,_known_git_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(own)} in ${stepTimes.labelAt(own.began)}` : stepTimes.labelAt(status.atimeMs);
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

/***/ 29406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gn: () => (/* binding */ wasRead),
/* harmony export */   IJ: () => (/* binding */ UNSEEN_CLONES),
/* harmony export */   U2: () => (/* binding */ setAccessBack),
/* harmony export */   cJ: () => (/* binding */ isSetBack),
/* harmony export */   o5: () => (/* binding */ setBack),
/* harmony export */   probeAccessTimes: () => (/* binding */ probeAccessTimes),
/* harmony export */   z9: () => (/* binding */ listingsShow)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58500);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2340);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6434);







const UNSEEN_CLONES = 'unseen-clones';
const LONG_AGO = new Date('2000-01-01');
const CANARY_BYTES = 64 * 1024;
const WAYS_TO_COPY = [
    node_fs__WEBPACK_IMPORTED_MODULE_2__.copyFileSync,
    (from, to) => {
        if (process.platform === 'darwin')
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('/bin/cp', ['-c', from, to]);
        else
            (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.copyFileSync)(from, to, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.COPYFILE_FICLONE_FORCE);
    },
];
function wasRead(status) {
    return status.atimeMs > status.ctimeMs;
}
function setAccessBack(path, modifiedSeconds) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.utimesSync)(path, LONG_AGO, modifiedSeconds);
}
function setBack(path, status) {
    setAccessBack(path, Math.floor(status.mtimeMs / 1000));
}
function isSetBack(status) {
    return status.atimeMs === LONG_AGO.getTime();
}
async function readShows(canary) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(_time_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_CLOCK_TICK */ .SX);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readFileSync)(canary);
    return wasRead((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
}
async function listingsShow(directory) {
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.mkdirSync)(canary);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_4__.setTimeout)(_time_js__WEBPACK_IMPORTED_MODULE_6__/* .FILE_CLOCK_TICK */ .SX);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readdirSync)(canary);
        return process.platform !== 'win32' && wasRead((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
    }
    catch {
        return false;
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(canary, { recursive: true, force: true });
    }
}
function copiesShow(canary) {
    const copy = `${canary}_copy`;
    return WAYS_TO_COPY.every((makeCopy) => {
        setBack(canary, (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
        try {
            makeCopy(canary, copy);
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(copy).size === 0 || !isSetBack((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
        }
        catch {
            return true;
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(copy, { force: true });
        }
    });
}
async function probeAccessTimes(directory, allow) {
    const canary = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(directory, (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .canaryName */ .mh)());
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.writeFileSync)(canary, (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomBytes)(CANARY_BYTES), { flag: 'wx' });
        const showOnNewFiles = process.platform !== 'win32' && (await readShows(canary));
        if (!showOnNewFiles) {
            setBack(canary, (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary));
            if (!(await readShows(canary)))
                throw new Error("the workspace's file system keeps no access times (is it mounted noatime?)");
        }
        const first = (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary).atimeMs;
        await readShows(canary);
        const keepFirstRead = (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(canary).atimeMs === first;
        if (!allow.includes(UNSEEN_CLONES) && !copiesShow(canary))
            throw new Error(`this file system can clone or copy a file and leave its access time alone. If nothing copies a tracked file and then reads only the copy, set "allow" to ${UNSEEN_CLONES}`);
        return { showOnNewFiles, keepFirstRead };
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.rmSync)(canary, { force: true });
    }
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

/***/ 5039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git),
/* harmony export */   i: () => (/* binding */ withoutGitVariables)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);



const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;
function withoutGitVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !INHERITED.test(name)));
}
function git(gitDirectory, args, options = {}) {
    const { signal, limit = { what: "the tree's listing", bytes: _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeListingBytes } } = options;
    signal?.throwIfAborted();
    const grouped = signal !== undefined && process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
        env: { ...withoutGitVariables(process.env), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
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
                reject(new Error(`git ${args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`, { cause: complaint.trim() }));
        });
    });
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

/***/ 61248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ listCommit),
/* harmony export */   Ez: () => (/* binding */ checkedOutSince),
/* harmony export */   Lg: () => (/* binding */ convertedPaths),
/* harmony export */   RR: () => (/* binding */ sparsePaths),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   VH: () => (/* binding */ listIndex),
/* harmony export */   Wj: () => (/* binding */ filesInSettings),
/* harmony export */   tG: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5039);




async function listCommit(gitDirectory, commit) {
    return { commit, bytes: await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}
async function headOf(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}
function hasGit(root) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) !== undefined;
}
function checkedOutSince(root, time) {
    return ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}
async function listIndex(root, args) {
    const output = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
    return output.toString('latin1').split('\0');
}
async function sparsePaths(root) {
    const lines = await listIndex(root, ['-t']);
    return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)));
}
async function filesInSettings(root, names) {
    const settings = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['config', '--list', '-z'])).toString().split('\0');
    return settings.flatMap((setting) => {
        const [name = '', value] = setting.split('\n');
        return value && names.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, value.replace(/^~(?=\/)/, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir))) : [];
    });
}
async function convertedPaths(root) {
    const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
    return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])));
}


/***/ })

};
