export const id = 3165;
export const ids = [3165,9406];
export const modules = {

/***/ 93165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runBetweenSurveys: () => (/* binding */ runBetweenSurveys)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/access-times.js
var access_times = __webpack_require__(29406);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/launch.js + 1 modules
var system_launch = __webpack_require__(89881);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/command/work-tree/file-kinds.js
var file_kinds = __webpack_require__(43078);
// EXTERNAL MODULE: ./.compiled/command/work-tree/generated.js
var generated = __webpack_require__(30061);
// EXTERNAL MODULE: ./.compiled/command/tracers/input.js
var tracers_input = __webpack_require__(19706);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/known/languages.js
var languages = __webpack_require__(12750);
// EXTERNAL MODULE: ./.compiled/command/work-tree/digests.js
var digests = __webpack_require__(89261);
// EXTERNAL MODULE: ./.compiled/command/tracers/git-use.js
var git_use = __webpack_require__(28236);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var usage = __webpack_require__(79653);
;// CONCATENATED MODULE: ./.compiled/command/tracers/unwatched.js












const MOST_LIBRARY_FILES = 2000;
const wordsOf = ({ command }) => [
    ...command,
    ...command.flatMap((word) => word.split(/[\s=;"']+/)),
];
function mayUseGit(launch, ignores) {
    const isHook = launch.environment.GIT_EXEC_PATH !== undefined || launch.environment.GIT_INDEX_FILE !== undefined;
    if (isHook || new RegExp(languages/* USES_GIT */.sq).test(launch.command.join(' ')))
        return true;
    const others = languages/* RUNS_NOTHING */.l.map((glob) => `:!${glob}`);
    const found = (0,work_git/* askGit */.gG)(launch.root, ['grep', '-lzIE', '--untracked', languages/* USES_GIT */.sq, '--', '.', ...others]) ?? '';
    return found.split('\0').some((path) => path !== '' && !ignores(path));
}
function gitFilesOf(root) {
    return (0,git_use/* gitFoldersOf */.lw)(root).flatMap(({ path: folder }) => {
        const nameOf = (path) => path.slice(folder.length + 1);
        const enters = (path) => !git_use/* GIT_OBJECTS */.Ux.test(nameOf(path)) && nameOf(path) !== 'worktrees';
        return [...(0,walk/* walk */.GG)(root, folder, enters)]
            .filter(({ path, type }) => type === 'f' && !git_use/* GIT_INDEX */.YP.test(nameOf(path)))
            .map(({ path }) => ({ path, name: nameOf(path) }));
    });
}
function armed(file) {
    const status = (0,system_files/* statOf */._N)(file);
    try {
        if (status && (0,access_times/* wasRead */.Gn)(status))
            (0,access_times/* setAccessBack */.U2)(file, status.mtimeMs / 1000);
    }
    catch {
    }
    return (0,system_files/* statOf */._N)(file);
}
function watchGit(launch, ignores, readsShow) {
    const { root, directory } = launch;
    if (!(0,checkout/* hasGit */.tG)(root))
        return () => ({ accesses: [], git: [] });
    const files = gitFilesOf(root).flatMap((file) => {
        const found = (readsShow ? armed : system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(root, file.path));
        return found ? { ...file, found } : [];
    });
    const named = new Set(wordsOf(launch).map((word) => (0,decide_text/* toBytePath */.xe)((0,external_node_path_.resolve)(directory, word))));
    const allCount = !readsShow && mayUseGit(launch, ignores);
    return () => {
        const read = files.filter(({ path, found }) => {
            if (!readsShow)
                return allCount || named.has((0,external_node_path_.resolve)((0,decide_text/* toBytePath */.xe)(root), path));
            const now = (0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(root, path));
            return !now || (0,access_times/* wasRead */.Gn)(now) || (0,digests/* signatureOf */.y)(now) !== (0,digests/* signatureOf */.y)(found);
        });
        const opened = read.some(({ name }) => /^(?:modules\/.+\/)?HEAD$/.test(name));
        return {
            accesses: read
                .filter(({ name }) => !(opened && git_use/* GIT_CONFIG */.CB.test(name)))
                .map(({ path, found }) => ({ path, found, uses: usage/* USE */.IF.read, route: 0, inGit: true })),
            git: ['operation', ...(opened ? git_use/* ALL_OF_GIT */.LC : [])],
        };
    };
}
function sitePackagesOf({ command: [program = ''], directory, environment }) {
    const bins = [(0,external_node_path_.dirname)((0,external_node_path_.resolve)(directory, program)), ...(environment.PATH ?? '').split(external_node_path_.delimiter)];
    return bins
        .map((bin) => (0,external_node_path_.dirname)((0,external_node_path_.resolve)(directory, bin)))
        .filter((prefix) => (0,system_files/* statOf */._N)((0,external_node_path_.join)(prefix, 'pyvenv.cfg')))
        .flatMap((prefix) => (0,system_files/* namesIn */.wX)((0,external_node_path_.join)(prefix, 'lib')).map((python) => (0,external_node_path_.join)(prefix, 'lib', python, 'site-packages')));
}
function accessesOf(place, withContent) {
    const path = (0,decide_text/* toBytePath */.xe)(place);
    const found = (0,system_files/* statOf */._N)(place);
    const access = { path, uses: usage/* USE */.IF.read, route: 0 };
    if (!found)
        return withContent ? [{ ...access, found: { mode: 0, ino: 0, size: 0, ctimeMs: 0, mtimeMs: 0 } }] : [];
    if (!found.isDirectory())
        return [{ ...access, found }];
    if (!withContent)
        return [];
    const inner = [''];
    for (const entry of (0,walk/* walk */.GG)(place, '', (folder) => !folder.endsWith('__pycache__')))
        if (inner.push(entry.path) > MOST_LIBRARY_FILES)
            break;
    return inner.slice(0, inner.length > MOST_LIBRARY_FILES ? 1 : undefined).flatMap((name) => {
        const status = (0,system_files/* statOf */._N)((0,system_files/* onDisk */.FC)(place, name));
        const children = status?.isDirectory() ? (0,walk/* childrenOf */.LU)(place, name) : undefined;
        const uses = children ? usage/* USE */.IF.list : usage/* USE */.IF.read;
        return status
            ? { path: (name ? `${path}/${name}` : path), found: status, uses, children, route: 0 }
            : [];
    });
}
function watchLibraries(launch) {
    const { root, directory, environment } = launch;
    const folders = languages/* SEARCH_PATHS */.Kf.flatMap((name) => (environment[name] ?? '').split(external_node_path_.delimiter)).filter(Boolean);
    const outside = (paths) => [...new Set(paths.map((path) => (0,system_files/* realPathOf */.dN)((0,external_node_path_.resolve)(directory, path))))].filter((path) => (0,system_files/* within */.ux)(root, path) === undefined && !/^\/(?:proc|sys|dev)\//.test(path));
    const named = outside(wordsOf(launch)).flatMap((path) => accessesOf(path, false));
    const libraries = outside([...folders, ...sitePackagesOf(launch)]).flatMap((path) => accessesOf(path, true));
    const isSame = ({ path, found }) => (0,digests/* signatureOf */.y)((0,system_files/* statOf */._N)(Buffer.from(path, 'latin1')) ?? { ...found, ino: -1 }) === (0,digests/* signatureOf */.y)(found);
    return () => [...named.filter(isSame), ...libraries];
}
function namesStream(launch) {
    return wordsOf(launch).some((word) => {
        if (/^<?\/(?:dev\/(?:fd|pts)\/|proc\/\w+\/fd\/)(?![012]$)/.test(word))
            return true;
        try {
            return (!word.startsWith('/dev/') && (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(launch.directory, word.replace(/^</, ''))).isFIFO());
        }
        catch {
            return false;
        }
    });
}

;// CONCATENATED MODULE: ./.compiled/command/tracers/atime-and-tree.js














const ABSENT = { mode: 0, ino: 0, size: 0, ctimeMs: 0, mtimeMs: 0 };
function survey(root, ignores) {
    const found = new Map();
    for (const { path } of (0,walk/* walk */.GG)(root, '', () => true)) {
        const file = (0,system_files/* onDisk */.FC)(root, path);
        const status = ignores(path) ? undefined : (0,system_files/* statOf */._N)(file);
        if (status)
            found.set(path, { status, outline: (0,file_kinds/* outlineOf */.W4)(file, status) });
    }
    return found;
}
function listings(root, before) {
    const children = new Map([['', []]]);
    for (const [path, { status, outline }] of before) {
        if (status.isDirectory())
            children.set(path, []);
        children.get((0,walk/* parentOf */.gN)(path))?.push({ name: (0,walk/* nameOf */.Vb)(path), type: outline });
    }
    return [...children].map(([path, list]) => ({
        path,
        uses: usage/* USE */.IF.list,
        route: 0,
        found: before.get(path)?.status ?? (0,system_files/* statOf */._N)(root) ?? ABSENT,
        children: list,
    }));
}
function changes(before, after) {
    const markIn = (survey, path) => {
        const status = survey.get(path)?.status;
        return status && (0,generated/* markOf */.F)(status);
    };
    return [...new Set([...before.keys(), ...after.keys()])]
        .filter((path) => markIn(before, path) !== markIn(after, path))
        .map((path) => ({
        path,
        uses: usage/* USE */.IF.read | usage/* USE */.IF.write,
        route: 0,
        found: before.get(path)?.status ?? ABSENT,
    }));
}
function compare({ root, selection }, before, after, readsShow) {
    const changed = changes(before, after);
    const visible = changed.length > 0 ? (0,work_git/* listedByGit */.NV)(root, ['--cached', '--others', '--exclude-standard']) : undefined;
    const stray = changed.find(({ path }) => !selection.ignores(path) && (!(0,checkout/* hasGit */.tG)(root) || (visible?.has(path) ?? true)));
    if (stray)
        return {
            complete: false,
            why: `${(0,decide_text/* pathText */.LF)(stray.path)} changed while it ran. If the command writes it, add it to "ignore"`,
        };
    const read = [...before].filter(([path, { status }]) => status.isFile() && (!readsShow || (0,access_times/* wasRead */.Gn)(after.get(path)?.status ?? status)));
    return [
        ...listings(root, before),
        ...changed,
        ...read.map(([path, { status }]) => ({ path, uses: usage/* USE */.IF.read, route: 0, found: status })),
    ];
}
async function runBetweenSurveys(launch, workTree, readsShow) {
    const { root, command, environment } = launch;
    const before = survey(root, workTree.waives);
    const libraries = watchLibraries(launch);
    const git = workTree.selection.ignoresGit ? undefined : watchGit(launch, workTree.waives, readsShow);
    const input = namesStream(launch) ? () => 'it may read a stream that it names' : (0,tracers_input/* watchInput */.g)(launch);
    await (0,promises_.setTimeout)(time/* FILE_CLOCK_TICK */.SX);
    function usage() {
        const why = input();
        if (why !== undefined)
            return { complete: false, why };
        const learnt = git?.() ?? { accesses: [], git: [] };
        const accesses = compare(workTree, before, survey(root, workTree.waives), readsShow);
        if (!Array.isArray(accesses))
            return accesses;
        return {
            complete: true,
            accesses: [...accesses, ...learnt.accesses],
            outside: libraries(),
            words: [command, Object.values(environment)].map((words) => `${words.join('\0')}\0`),
            outlined: true,
            programs: [],
            git: learnt.git,
            daemons: [],
        };
    }
    const running = (0,system_launch/* runPlainly */.l)(launch);
    const ended = running.ended.then((exit) => {
        try {
            return { exit, seen: usage() };
        }
        catch {
            return { exit, seen: { complete: false, why: 'the work tree kept changing after it ended' } };
        }
    });
    return { ...running, ended };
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

/***/ 89881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ exitOn),
  l: () => (/* binding */ runPlainly)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.compiled/system/orphans.js

const MARK = 'DIFF_TRACER_COMMAND';
const SCRIPT = `
read -r _ && exit
end() {
  kill -STOP "$1" || return
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
  kill -KILL "$1"
}
end "$1"
kill -KILL "-$1"
for file in $(grep -lsF "${MARK}=$2" /proc/[0-9]*/environ); do file=\${file#/proc/}; end "\${file%/*}"; done
`;
function guard(pid, mark) {
    if (process.platform === 'win32')
        return () => undefined;
    const shell = (0,external_node_child_process_.spawn)('/bin/sh', ['-c', SCRIPT, 'diff-tracer-guard', String(pid), mark], {
        cwd: '/',
        env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
    });
    for (const source of [shell, shell.stdin])
        source.on('error', () => undefined);
    shell.unref();
    return () => shell.stdin.end('\n');
}

// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
;// CONCATENATED MODULE: ./.compiled/system/launch.js






function exitOn(signal) {
    return { code: 128 + external_node_os_.constants.signals[signal], signal };
}
function runPlainly({ directory, command, environment, stdio, grouped }) {
    const [program = '', ...args] = command;
    const detached = grouped && process.platform !== 'win32';
    const mark = (0,external_node_crypto_.randomUUID)();
    const env = { ...environment, [MARK]: mark };
    const child = cross_spawn(program, args, { cwd: directory, env, stdio: [...stdio], detached });
    if (child.pid !== undefined)
        child.on('exit', guard(child.pid, mark));
    const ended = new Promise((resolve) => {
        child.on('error', (error) => {
            process.stderr.write(`diff-tracer: the command cannot be run: ${(0,decide_text/* printable */.g$)((0,decide_text/* messageOf */.bD)(error))}\n`);
            resolve({ code: error.code === 'ENOENT' ? 127 : 126 });
        });
        child.on('exit', (code, signal) => {
            resolve(signal ? exitOn(signal) : { code: code ?? 1 });
        });
    });
    return {
        ended,
        kill(signal) {
            if (child.pid !== undefined)
                (0,processes/* kill */.z7)(detached ? -child.pid : child.pid, signal);
        },
    };
}


/***/ })

};
