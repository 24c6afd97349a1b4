export const id = 9906;
export const ids = [9906,9521,9406];
export const modules = {

/***/ 9906:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/job/tracers/inotify.js
var inotify = __webpack_require__(75946);
// EXTERNAL MODULE: ./.compiled/job/tracers/tracer.js
var tracers_tracer = __webpack_require__(18247);
// EXTERNAL MODULE: ./.compiled/job/tracers/watch-list.js
var watch_list = __webpack_require__(80432);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
;// CONCATENATED MODULE: ./.compiled/doctor/machine.js










const MOUNT_TABLE = '/proc/self/mounts';
function mounts() {
    if ((0,files/* statOf */._N)(MOUNT_TABLE)) {
        const unescaped = (text) => text.replace(/\\([0-7]{3})/g, (_, octal) => String.fromCharCode(Number.parseInt(octal, 8)));
        return [...(0,external_node_fs_.readFileSync)(MOUNT_TABLE, 'utf8').matchAll(/^\S+ (\S+) (\S+) (\S+)/gm)].map(([, point = '', kind = '', options = '']) => ({ point: unescaped(point), kind, options }));
    }
    if (process.platform !== 'darwin')
        return [];
    const { stdout, error } = (0,external_node_child_process_.spawnSync)('/sbin/mount', { encoding: 'utf8' });
    return [...(error ? '' : stdout).matchAll(/ on (.+) \((\w+), (.*)\)$/gm)].map(([, point = '', kind = '', options = '']) => ({ point, kind, options }));
}
function mountOf(root) {
    const mount = mounts()
        .filter(({ point }) => (0,files/* within */.ux)(point, root) !== undefined)
        .sort((a, b) => a.point.length - b.point.length)
        .at(-1);
    if (!mount)
        return [];
    const options = mount.options.split(/, ?/).filter((option) => !option.includes('dir='));
    const trouble = options.includes('ro')
        ? '. No tracer can make its canary on a read-only mount'
        : options.includes('noatime') && '. The atime tracer needs relatime in place of noatime';
    const detail = `${mount.kind} at ${mount.point} (${options.join(', ')})${trouble || ''}`;
    return [{ name: 'mount', ok: !trouble, detail }];
}
function machineFacts(root) {
    const git = (0,work_git/* askGit */.gG)(root, ['--version'])?.trim();
    const trouble = (0,work_git/* gitTrouble */.mr)(root);
    const user = process.getuid?.() === 0 ? ', as root' : '';
    return [
        {
            name: 'system',
            ok: true,
            detail: `${(0,external_node_os_.type)()} ${(0,external_node_os_.release)()} on ${process.arch}, Node ${process.versions.node}${user}`,
        },
        {
            name: 'git',
            ok: git !== undefined,
            detail: git ?? 'not found. replay needs it; the action can do without',
        },
        { name: 'work tree', ok: trouble === undefined, detail: trouble ?? root },
        ...mountOf(root),
    ];
}
function limitsAt(root) {
    if ((0,work_git/* gitTrouble */.mr)(root))
        return [{ name: 'files', ok: false, detail: 'they cannot be counted without git' }];
    const paths = [...((0,work_git/* listedByGit */.NV)(root, []) ?? [])].filter(Boolean);
    const files = {
        name: 'files',
        ok: paths.length <= limits/* LIMITS */.b.treeFiles,
        detail: `${paths.length} tracked, of ${limits/* LIMITS */.b.treeFiles} at most`,
    };
    if (process.platform !== 'linux')
        return [files];
    const tree = { commit: '', entries: paths.map((path) => ({ path, mode: '', id: '' })) };
    const wanted = (0,inotify/* watchesWanted */.ri)((0,watch_list/* watchListOf */.x6)((0,tracers_tracer/* jobOutsideRunner */.xQ)(root, '', ''), tree));
    const watches = Math.min(...inotify/* WATCH_LIMITS */.xm.map(inotify/* limitIn */.d9));
    const queue = (0,inotify/* limitIn */.d9)('/proc/sys/fs/inotify/max_queued_events');
    const shortage = '. The action raises fs.inotify.max_user_watches if it may, and otherwise passes inotify over';
    return [
        files,
        {
            name: 'inotify watches',
            ok: watches >= wanted,
            detail: `${wanted} wanted, of ${watches} allowed${watches >= wanted ? '' : shortage}`,
        },
        {
            name: 'inotify queue',
            ok: queue > 0,
            detail: `${(0,decide_text/* count */.U9)(queue, 'event')}. If it overflows, that run saves no trace`,
        },
    ];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/command/tracers/seccomp.js + 3 modules
var seccomp = __webpack_require__(70994);
// EXTERNAL MODULE: ./.compiled/job/tracers/ebpf.js
var ebpf = __webpack_require__(81247);
// EXTERNAL MODULE: ./.compiled/job/tracers/fanotify.js
var fanotify = __webpack_require__(52534);
// EXTERNAL MODULE: ./.compiled/system/access-times.js
var access_times = __webpack_require__(29406);
// EXTERNAL MODULE: ./.compiled/system/helper-program.js
var helper_program = __webpack_require__(57970);
;// CONCATENATED MODULE: ./.compiled/doctor/tracers.js











async function checkOf(name, work) {
    try {
        return { name, ok: true, detail: await work() };
    }
    catch (error) {
        return { name, ok: false, detail: (0,decide_text/* messageOf */.bD)(error) };
    }
}
async function tryWatching(tracer, job) {
    for (const directory of [(0,tracers_tracer/* gitLogsOf */.ZS)(job), job.stepFiles])
        (0,external_node_fs_.mkdirSync)(directory, { recursive: true });
    const observation = await tracer.stop(job, await tracer.start(job, { commit: '', entries: [] }));
    if (!observation.complete)
        throw new Error(observation.why);
    return observation.lookupEvents
        ? 'saw a read, a miss, a stat and a listing of its canaries'
        : 'saw a read of its canary';
}
async function tryAccessTimes(root, allow) {
    const times = await (0,access_times.probeAccessTimes)(root, allow);
    return times.showOnNewFiles
        ? 'a read moves the access time. The step belongs right after checkout'
        : 'a read shows only once times are set back, so the step must follow checkout';
}
async function trySeccomp(root, helper) {
    const canary = (0,files/* canaryName */.mh)();
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(root, canary), '', { flag: 'wx' });
    try {
        const { seen } = await (0,seccomp/* runUnderSeccomp */.u)(helper, {
            root,
            directory: root,
            command: ['/bin/sh', '-c', `: < ${canary}`],
            environment: {},
            stdio: ['ignore', 'ignore', 'ignore'],
            grouped: false,
        }).ended;
        if (!seen.complete)
            throw new Error(seen.why);
        if (!seen.accesses.some(({ path }) => path === canary))
            throw new Error('it missed a read of its canary');
        return 'saw a read of its canary';
    }
    finally {
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(root, canary), { force: true });
    }
}
async function tryTracers(root, programs, allow) {
    const temporary = (0,files/* temporaryDirectory */.De)();
    const watching = (name, tracer) => checkOf(name, () => tryWatching(tracer, (0,tracers_tracer/* jobOutsideRunner */.xQ)(root, (0,external_node_path_.join)(temporary, name), programs)));
    try {
        const jobs = [
            await watching('ebpf', ebpf/* ebpf */.m),
            await watching('fanotify', fanotify/* fanotify */.l),
            await watching('inotify', inotify/* inotify */.Dh),
        ];
        const atime = await checkOf('atime', () => tryAccessTimes(root, allow));
        const seccomp = await checkOf('seccomp', () => trySeccomp(root, (0,helper_program/* helperProgram */.p)(programs, () => temporary)));
        return { jobs: [...jobs, atime], commands: [seccomp, atime] };
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(98401);
// EXTERNAL MODULE: ./.compiled/cli/shared/local-repository.js
var local_repository = __webpack_require__(6764);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
;// CONCATENATED MODULE: ./.compiled/cli/doctor.js











const FLOOR = 'none, and falls to tree, where every tracked file counts as used';
async function probe(blobs) {
    const signal = (0,time/* deadline */.nl)(local_repository/* PATIENCE */.aZ);
    const name = (0,external_node_crypto_.randomBytes)(8).toString('hex');
    const folder = `doctor/${name}`;
    const step = (verb, work) => work.catch((error) => {
        throw new Error(`it could not be ${verb}: ${(0,decide_text/* messageOf */.bD)(error)}`);
    });
    await step('read', blobs.list(folder, signal));
    const started = performance.now();
    await step('written to', blobs.put(folder, name, Buffer.from(name), signal));
    const back = await step('read back', blobs.get(folder, name, signal));
    await step('deleted from', blobs.remove(folder, name, signal));
    if (back?.toString() !== name)
        throw new Error('it did not give back what was written');
    return `wrote, read and deleted an entry in ${Math.ceil(performance.now() - started)} ms`;
}
function show(title, checks) {
    (0,output/* print */.yy)(title);
    for (const { name, ok, detail } of checks)
        (0,output/* print */.yy)(`  ${ok ? 'ok' : 'NO'}  ${name}: ${detail}`);
}
async function doctor(local, args) {
    const { operands, command, given, json } = (0,cli_arguments/* readArguments */.lR)('doctor', args);
    if (operands.length + command.length > 0)
        throw new settings/* UsageError */.eb('"doctor" takes only options. Name a store with --store URL.');
    const { root, programs, directory, home } = local;
    const { store: address, allow } = await (0,invocation/* settingsOf */.f5)({ command, directory, given }, root);
    const machine = machineFacts(root);
    const { jobs, commands } = await tryTracers(root, programs, allow);
    const limits = limitsAt(root);
    const store = await checkOf(address ? (0,shared/* titleOfStore */.NG)(address) : home, () => probe((0,local_repository/* blobsOf */.OR)(local, address)));
    const [forJobs, forCommands] = [jobs, commands].map((checks) => checks.find(({ ok }) => ok)?.name);
    const ok = forJobs !== undefined && store.ok;
    if (json) {
        (0,output/* printJson */.Q2)({ ok, machine, jobs, commands, limits, store });
    }
    else {
        show('This machine', machine);
        show(`Tracers for jobs ("auto" takes ${forJobs ?? FLOOR})`, jobs);
        show(`Tracers for commands ("auto" takes ${forCommands ?? FLOOR})`, commands);
        show('Limits', limits);
        show('Store', [store]);
        if (!address)
            (0,output/* print */.yy)("  The Actions cache answers only to an action. The step's log says if it does not.");
    }
    return { code: ok ? 0 : 1 };
}


/***/ }),

/***/ 7273:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ readLookups),
/* harmony export */   Z: () => (/* binding */ BY_STEP)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10647);


const KINDS = ['looked', 'listed', 'unseen', 'step', 'git', 'end', 'lost'];
const BY_STEP = 0;
function readLookups(file) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    const events = [];
    for (let at = 0; at + _events_js__WEBPACK_IMPORTED_MODULE_1__/* .EVENT_BYTES */ .r4 <= bytes.length;) {
        const kind = KINDS[bytes.readUInt8(at) - 1];
        const end = at + _events_js__WEBPACK_IMPORTED_MODULE_1__/* .EVENT_BYTES */ .r4 + bytes.readUInt8(at + 1);
        const actor = bytes.readUInt32LE(at + 8);
        if (kind === 'end' && actor === events.length && end === bytes.length)
            return events;
        if (!kind || kind === 'end' || end > bytes.length)
            break;
        const name = bytes.toString('latin1', at + _events_js__WEBPACK_IMPORTED_MODULE_1__/* .EVENT_BYTES */ .r4, end);
        if (kind === 'lost')
            return name;
        events.push({ kind, folder: bytes.readUInt32LE(at + 4), actor, name });
        at = end;
    }
    return 'the tracer could not write them all down, as on a full disk';
}


/***/ }),

/***/ 81247:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ ebpf)
/* harmony export */ });
/* harmony import */ var _ebpf_lookups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7273);
/* harmony import */ var _helper_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60282);
/* harmony import */ var _watch_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80432);



const ebpf = {
    start: (job, tree) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_1__/* .startHelper */ .j8)('ebpf', job, tree, (0,_watch_list_js__WEBPACK_IMPORTED_MODULE_2__/* .watchListOf */ .x6)(job, tree)),
    async stop(job, pid) {
        const observation = await (0,_helper_js__WEBPACK_IMPORTED_MODULE_1__/* .stopHelper */ .XH)('ebpf', job, pid);
        if (!observation.complete)
            return observation;
        const read = (0,_ebpf_lookups_js__WEBPACK_IMPORTED_MODULE_0__/* .readLookups */ .O)(`${(0,_helper_js__WEBPACK_IMPORTED_MODULE_1__/* .eventsOf */ .XL)('ebpf', job)}-lookups`);
        return {
            ...observation,
            ...(typeof read === 'string' ? { whyNoLookups: read } : { lookupEvents: read }),
        };
    },
};


/***/ }),

/***/ 10647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VF: () => (/* binding */ endsStream),
/* harmony export */   W1: () => (/* binding */ ACTOR),
/* harmony export */   bv: () => (/* binding */ readStream),
/* harmony export */   r4: () => (/* binding */ EVENT_BYTES)
/* harmony export */ });
const KINDS = ['file', 'store', 'moved', 'watched', 'step', 'git-begin', 'git-end', 'lost', 'end'];
const EVENT_BYTES = 16;
const ACTOR = { job: 0, notGit: 0xfffffffe, unknown: 0xffffffff };
function endsStream(lastBytes) {
    return (lastBytes.length === EVENT_BYTES && lastBytes.readBigUInt64LE(0) === BigInt(KINDS.indexOf('end') + 1));
}
function readStream(bytes) {
    const events = [];
    for (let at = 0; at + EVENT_BYTES <= bytes.length;) {
        const kind = KINDS[bytes.readUInt8(at) - 1];
        const end = at + EVENT_BYTES + bytes.readUInt8(at + 1);
        if (!kind || end > bytes.length)
            break;
        const name = end === at + EVENT_BYTES ? '' : bytes.toString('latin1', at + EVENT_BYTES, end);
        const value = bytes.readUInt32LE(at + 8) + bytes.readUInt32LE(at + 12) * 2 ** 32;
        if (kind === 'lost')
            return { complete: false, why: name };
        if (kind === 'end') {
            if (value === events.length && end === bytes.length)
                return { complete: true, events };
            break;
        }
        events.push({ kind, node: bytes.readUInt32LE(at + 4), value, name });
        at = end;
    }
    return { complete: false, why: 'the tracer ended early: it was killed, or the disk was full' };
}


/***/ }),

/***/ 52534:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ fanotify)
/* harmony export */ });
/* harmony import */ var _helper_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60282);
/* harmony import */ var _watch_list_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80432);


const fanotify = {
    start: (job, tree) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_0__/* .startHelper */ .j8)('fanotify', job, tree, (0,_watch_list_js__WEBPACK_IMPORTED_MODULE_1__/* .watchListOf */ .x6)(job, tree)),
    stop: (job, pid) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_0__/* .stopHelper */ .XH)('fanotify', job, pid),
};


/***/ }),

/***/ 60282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XH: () => (/* binding */ stopHelper),
/* harmony export */   XL: () => (/* binding */ eventsOf),
/* harmony export */   j8: () => (/* binding */ startHelper)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _system_helper_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57970);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10402);
/* harmony import */ var _system_sudo_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51438);
/* harmony import */ var _usage_copied_checkout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23906);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10647);
/* harmony import */ var _watch_list_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80432);









const DRAIN_MILLISECONDS = 5000;
const eventsOf = (source, job) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.scratch, `${source}-events`);
async function startHelper(source, job, tree, watchList) {
    const program = (0,_system_helper_program_js__WEBPACK_IMPORTED_MODULE_3__/* .helperProgram */ .p)(job.programs, () => job.scratch);
    const listFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.scratch, 'watch-list');
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(listFile, (0,_watch_list_js__WEBPACK_IMPORTED_MODULE_8__/* .encodeWatchList */ .kM)(watchList, tree));
    if ((0,_watch_list_js__WEBPACK_IMPORTED_MODULE_8__/* .awaitsCopy */ .Vj)(job))
        (0,_usage_copied_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolders */ .w)(watchList, job.workspace);
    const ids = [job.owner, process.getuid?.(), process.getgid?.()].map(String);
    const output = await (0,_system_sudo_js__WEBPACK_IMPORTED_MODULE_5__/* .runProgram */ .m)([program, source, listFile, eventsOf(source, job), ...ids], {
        asRoot: source !== 'inotify',
    });
    const pid = Number(output);
    if (!(pid > 0))
        throw new Error('the helper did not start');
    return pid;
}
function hasEnded(stream) {
    const last = Buffer.alloc(_events_js__WEBPACK_IMPORTED_MODULE_7__/* .EVENT_BYTES */ .r4);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(stream, last, 0, _events_js__WEBPACK_IMPORTED_MODULE_7__/* .EVENT_BYTES */ .r4, Math.max(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(stream).size - _events_js__WEBPACK_IMPORTED_MODULE_7__/* .EVENT_BYTES */ .r4));
    return (0,_events_js__WEBPACK_IMPORTED_MODULE_7__/* .endsStream */ .VF)(last);
}
async function stopHelper(source, job, pid) {
    const events = eventsOf(source, job);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(job.scratch, 'stop'), '');
        const stream = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(events, 'r');
        const limit = performance.now() + DRAIN_MILLISECONDS;
        while (!hasEnded(stream) && (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .isRunning */ .W_)(pid, events) && performance.now() < limit)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(1);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(stream);
        return (0,_events_js__WEBPACK_IMPORTED_MODULE_7__/* .readStream */ .bv)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(events));
    }
    finally {
        if ((0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .isRunning */ .W_)(pid, events))
            (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_4__/* .kill */ .z7)(pid);
    }
}


/***/ }),

/***/ 75946:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ inotify),
/* harmony export */   d9: () => (/* binding */ limitIn),
/* harmony export */   ri: () => (/* binding */ watchesWanted),
/* harmony export */   xm: () => (/* binding */ WATCH_LIMITS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _system_sudo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51438);
/* harmony import */ var _helper_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60282);
/* harmony import */ var _watch_list_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80432);




const WATCH_LIMITS = ['/proc/sys/user/max_inotify_watches', '/proc/sys/fs/inotify/max_user_watches'];
function limitIn(file) {
    try {
        return Number((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    }
    catch {
        return Infinity;
    }
}
const watchesWanted = ({ nodes }) => nodes.length * 2;
async function makeRoom(wanted) {
    for (const file of WATCH_LIMITS) {
        const limit = limitIn(file);
        if (limit >= wanted)
            continue;
        await (0,_system_sudo_js__WEBPACK_IMPORTED_MODULE_1__/* .runProgram */ .m)(['/bin/sh', '-c', 'echo "$0" > "$1"', String(wanted), file], { asRoot: true }).catch(() => {
            throw new Error(`it needs fs.inotify.max_user_watches raised from ${limit} to ${wanted}`);
        });
    }
}
const inotify = {
    async start(job, tree) {
        const watchList = (0,_watch_list_js__WEBPACK_IMPORTED_MODULE_3__/* .watchListOf */ .x6)(job, tree);
        await makeRoom(watchesWanted(watchList));
        return (0,_helper_js__WEBPACK_IMPORTED_MODULE_2__/* .startHelper */ .j8)('inotify', job, tree, watchList);
    },
    stop: (job, pid) => (0,_helper_js__WEBPACK_IMPORTED_MODULE_2__/* .stopHelper */ .XH)('inotify', job, pid),
};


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

/***/ 80432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vj: () => (/* binding */ awaitsCopy),
/* harmony export */   kM: () => (/* binding */ encodeWatchList),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   x6: () => (/* binding */ watchListOf)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2340);
/* harmony import */ var _tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18247);



const NO_PARENT = 0xffffffff;
const isFolder = ({ kind }) => kind === 'd' || kind === 'o';
const awaitsCopy = ({ isCopy, checkoutOrder }) => isCopy === true && checkoutOrder === 'later';
function watchListOf(job, tree) {
    const nodes = [];
    const add = (parent, kind, name) => nodes.push({ parent, kind, name: name }) - 1;
    const workspace = add(NO_PARENT, awaitsCopy(job) ? 'r' : 'd', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(job.workspace));
    add(workspace, 'k', (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .canaryName */ .mh)());
    add(NO_PARENT, 'c', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(job.scratch));
    add(NO_PARENT, 'g', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)((0,_tracer_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLogsOf */ .ZS)(job)));
    add(NO_PARENT, 's', (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(job.stepFiles));
    const root = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toBytePath */ .xe)(job.path)
        .split('/')
        .reduce((parent, name) => (name ? add(parent, 'd', name) : parent), workspace);
    const directories = new Map();
    function parentOf(path) {
        const slash = path.lastIndexOf('/');
        if (slash < 0)
            return root;
        const directory = path.slice(0, slash);
        let node = directories.get(directory);
        if (node === undefined) {
            node = add(parentOf(directory), 'd', directory.slice(directory.lastIndexOf('/') + 1));
            directories.set(directory, node);
        }
        return node;
    }
    const parents = new Uint32Array(tree.entries.map((entry) => parentOf(entry.path)));
    const firstGitNode = add(root, 'd', '.git');
    add(firstGitNode, 'i', 'index');
    const objects = add(firstGitNode, 'd', 'objects');
    add(objects, 'o', 'pack');
    for (let byte = 0; byte < 256; byte++)
        add(objects, 'o', byte.toString(16).padStart(2, '0'));
    return { nodes, parents, firstGitNode };
}
function encodeWatchList({ nodes, parents }, { entries }) {
    const FIXED = 6;
    const size = nodes.reduce((sum, node) => sum + FIXED + node.name.length, 4) +
        entries.reduce((sum, entry) => sum + FIXED + entry.path.length, 0);
    const bytes = Buffer.alloc(size);
    let at = bytes.writeUInt32LE(nodes.length + entries.length);
    const write = (parent, kind, name) => {
        at = bytes.writeUInt32LE(parent, at);
        at += bytes.write(kind + name, at, 'latin1') + 1;
    };
    for (const { parent, kind, name } of nodes)
        write(parent, kind, name);
    entries.forEach(({ path }, position) => {
        write(parents[position] ?? 0, 'f', path.slice(path.lastIndexOf('/') + 1));
    });
    return bytes.subarray(0, at);
}


/***/ }),

/***/ 23906:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ countRewritten),
/* harmony export */   w: () => (/* binding */ makeFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48544);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2340);
/* harmony import */ var _tree_copy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99521);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74637);
/* harmony import */ var _tracers_watch_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80432);







function makeFolders({ nodes }, workspace) {
    const paths = new Map([[0, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toBytePath */ .xe)('')]]);
    nodes.forEach((node, number) => {
        const parent = paths.get(node.parent);
        if (parent === undefined || !(0,_tracers_watch_list_js__WEBPACK_IMPORTED_MODULE_6__/* .isFolder */ .lQ)(node))
            return;
        const path = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_5__/* .childPath */ .cm)(parent, node.name);
        paths.set(number, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(workspace, path), { recursive: true });
    });
}
function countRewritten({ root, tree }, files) {
    tree.entries.forEach((entry, position) => {
        if (files.has(position) || !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .isRegularFile */ .Ze)(entry))
            return;
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .onDisk */ .FC)(root, entry.path);
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(file);
        if (!status?.isFile() || (0,_tree_copy_js__WEBPACK_IMPORTED_MODULE_4__.blobIdOf)(file, status, entry.id.length) !== entry.id)
            files.set(position, 'written by a step');
    });
}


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

/***/ 51438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81260);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6434);




const PATIENCE = 15_000;
let sudoHung = false;
function findSudo() {
    const directories = (process.env.PATH ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_0__.delimiter).filter((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(directory));
    const sudo = directories.map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, 'sudo')).find((file) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)(file));
    if (!sudo)
        throw new Error('it needs root, and there is no sudo');
    return sudo;
}
async function runProgram(command, { asRoot }) {
    const bySudo = asRoot && process.getuid?.() !== 0;
    if (bySudo && sudoHung)
        throw new Error('it needs root, and sudo does not answer');
    const [program = '', ...args] = bySudo ? [findSudo(), '-n', ...command] : command;
    const quoted = `"${program.replaceAll('"', '\\"')}"`;
    const options = { silent: true, ignoreReturnCode: true, cwd: '/' };
    const limit = (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .deadline */ .nl)(PATIENCE);
    const result = await (0,_time_js__WEBPACK_IMPORTED_MODULE_3__/* .until */ .TG)(limit, () => (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .getExecOutput */ .H)(quoted, args, options)).finally(() => {
        sudoHung ||= bySudo && limit.aborted;
    });
    if (result.exitCode === 0)
        return result.stdout;
    throw new Error(result.stderr.trim().split('\n').at(-1) || `${program} ended with status ${result.exitCode}`);
}


/***/ }),

/***/ 99521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   blobIdOf: () => (/* binding */ blobIdOf),
/* harmony export */   listCopy: () => (/* binding */ listCopy)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5039);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61248);







const algorithmFor = (idLength) => (idLength === 64 ? 'sha256' : 'sha1');
function openUnnoticed(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.O_NOATIME);
    }
    catch {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, 'r');
    }
}
const piece = Buffer.allocUnsafe(256 * 1024);
function blobIdOf(file, status, idLength) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithmFor(idLength)).update(`blob ${status.size}\0`);
    if (status.isSymbolicLink())
        return hash.update((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(file, 'buffer')).digest('hex');
    const descriptor = openUnnoticed(file);
    try {
        for (let size; (size = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, piece)) > 0;)
            hash.update(piece.subarray(0, size));
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
    return hash.digest('hex');
}
async function pathsIn(root) {
    const listed = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .listIndex */ .VH)(root, ['--cached', '--others', '--exclude-per-directory=.gitignore']);
    const paths = [...new Set(listed)].filter(Boolean).map(async (name) => {
        const path = name.replace(/\/$/, '');
        const folder = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path))?.isDirectory() ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF)(path)) : undefined;
        if (folder === undefined)
            return [path];
        return (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .hasGit */ .tG)(folder) ? (await pathsIn(folder)).map((inner) => `${path}/${inner}`) : [];
    });
    return (await Promise.all(paths)).flat();
}
async function listCopy(root) {
    const head = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .headOf */ .Uo)(root);
    const lines = (await pathsIn(root)).sort().flatMap((path) => {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .onDisk */ .FC)(root, path);
        const status = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(file);
        if (!status?.isFile() && !status?.isSymbolicLink())
            return [];
        const mode = status.isSymbolicLink() ? '120000' : status.mode & 0o100 ? '100755' : '100644';
        return `${mode} blob ${blobIdOf(file, status, head.length)}\t${path}\0`;
    });
    const bytes = Buffer.from(lines.join(''), 'latin1');
    const staged = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_5__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git'), ['diff-index', '--cached', '-z', head, '--']);
    const isClean = staged.length === 0 && bytes.equals((await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_6__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, '.git'), head)).bytes);
    return {
        bytes,
        commit: isClean
            ? head
            : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithmFor(head.length)).update(head).update(staged).update(bytes).digest('hex'),
    };
}


/***/ })

};
