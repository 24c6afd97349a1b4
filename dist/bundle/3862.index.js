export const id = 3862;
export const ids = [3862];
export const modules = {

/***/ 63862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  replay: () => (/* binding */ replay)
});

// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(98401);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/command/examples/adapter.js
var adapter = __webpack_require__(52908);
// EXTERNAL MODULE: ./.compiled/command/examples/run-examples.js + 7 modules
var run_examples = __webpack_require__(83423);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var command_invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/suite.js + 2 modules
var command_suite = __webpack_require__(93884);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/messages/duration.js
var duration = __webpack_require__(29496);
// EXTERNAL MODULE: ./.compiled/messages/job.js
var job = __webpack_require__(52401);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./.compiled/command/tracers/seccomp.js + 3 modules
var seccomp = __webpack_require__(70994);
// EXTERNAL MODULE: ./.compiled/command/tracers/usage.js
var tracers_usage = __webpack_require__(79653);
// EXTERNAL MODULE: ./.compiled/job/tracers/start-and-stop.js + 2 modules
var start_and_stop = __webpack_require__(93970);
// EXTERNAL MODULE: ./.compiled/job/tracers/tracer.js
var tracers_tracer = __webpack_require__(18247);
// EXTERNAL MODULE: ./.compiled/job/usage/usage.js + 4 modules
var usage_usage = __webpack_require__(25599);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
// EXTERNAL MODULE: ./.compiled/system/helper-program.js
var helper_program = __webpack_require__(57970);
// EXTERNAL MODULE: ./.compiled/system/launch.js + 1 modules
var system_launch = __webpack_require__(89881);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/decide/shape/folders.js
var shape_folders = __webpack_require__(58429);
// EXTERNAL MODULE: ./.compiled/job/tracers/watch-list.js
var watch_list = __webpack_require__(80432);
// EXTERNAL MODULE: ./.compiled/known/system.js
var system = __webpack_require__(98492);
;// CONCATENATED MODULE: ./.compiled/replay/lookups.js





const STEP = 'the command';
function lookupsIn(seen, tree) {
    const looked = new Map();
    const listed = new Map();
    const folders = new shape_folders/* Folders */._3(tree.entries);
    for (const { path, uses, found, inGit } of seen.accesses) {
        if (inGit)
            continue;
        looked.set(path, STEP);
        const isFolder = (found.mode & external_node_fs_.constants.S_IFMT) === external_node_fs_.constants.S_IFDIR;
        if (isFolder && uses & (tracers_usage/* USE */.IF.list | tracers_usage/* USE */.IF.replace))
            listed.set(path, STEP);
        if (!(uses & tracers_usage/* USE */.IF.move) || !folders.has(path))
            continue;
        const isBeneath = (other) => `${other}/`.startsWith(`${path}/`);
        for (const entry of tree.entries.filter((one) => isBeneath(one.path))) {
            looked.set(entry.path, STEP);
            for (const folder of (0,shape_folders/* upFrom */.c9)((0,shape_folders/* parentOf */.gN)(entry.path)))
                if (isBeneath(folder))
                    listed.set(folder, STEP);
        }
    }
    return { looked, listed };
}
function withActors(events, seen, job, tree) {
    if (seen.git.includes('commit') || seen.git.includes('index'))
        return events;
    const opened = new Set(seen.accesses.flatMap(({ path, uses }) => (uses === tracers_usage/* USE */.IF.look ? [] : path)));
    const firstFile = (0,watch_list/* watchListOf */.x6)(job, tree).nodes.length;
    let git;
    return events.map((event) => {
        if (event.kind === 'git-begin')
            git = event.value;
        const entry = event.kind === 'file' ? tree.entries[event.node - firstFile] : undefined;
        const wasGit = event.kind === 'store' || (entry !== undefined && !opened.has(entry.path));
        return wasGit && git !== undefined ? { ...event, value: git } : event;
    });
}
function withLookups(observation, seen, { tracer, job }, tree) {
    if (!seen.complete)
        return seen.why;
    const daemon = seen.daemons.find(system/* mayReadWorkTree */.V1);
    if (daemon !== undefined)
        return `it talks to another process (${daemon})`;
    const { events } = observation;
    return {
        ...observation,
        events: events && tracer === 'inotify' ? withActors(events, seen, job, tree) : events,
        lookups: lookupsIn(seen, tree),
    };
}

;// CONCATENATED MODULE: ./.compiled/replay/relocation.js



function spellingsOf(root, directory) {
    const { PWD } = process.env;
    const logical = PWD &&
        (0,external_node_path_.resolve)(PWD, ...directory
            .split('/')
            .filter(Boolean)
            .map(() => '..'));
    return logical && (0,files/* statOf */._N)(logical) && external_node_fs_.realpathSync.native(logical) === root ? [root, logical] : [root];
}
function relocation(root, directory, workspace) {
    const escaped = spellingsOf(root, directory).map((path) => path.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const mention = new RegExp(`(?<=^|[^\\w.-]|(?:^|\\s)-\\w)(?:${escaped.join('|')})(?![\\w.-])`, 'g');
    return (text) => text.replace(mention, () => workspace);
}

;// CONCATENATED MODULE: ./.compiled/replay/job.js
















const plainly = (launch) => {
    const running = (0,system_launch/* runPlainly */.l)(launch);
    return { ...running, ended: running.ended.then((exit) => ({ exit })) };
};
function underSeccomp({ programs, scratch }) {
    return (launch) => {
        try {
            return (0,seccomp/* runUnderSeccomp */.u)((0,helper_program/* helperProgram */.p)(programs, () => scratch.run), launch, 'lookups');
        }
        catch (error) {
            throw new tracers_usage/* TracerRefused */.WM((0,decide_text/* messageOf */.bD)(error));
        }
    };
}
const TIMED_OUT = 124;
const LONGEST_TIMER = 2 ** 31 - 1;
const LACK_LOOKUPS = ['fanotify', 'inotify', 'atime'];
const TAIL = { bytes: 4096, lines: 15 };
function tailOf(log) {
    const bytes = Buffer.alloc(TAIL.bytes);
    const size = (0,external_node_fs_.readSync)(log, bytes, 0, TAIL.bytes, Math.max(0, (0,external_node_fs_.fstatSync)(log).size - TAIL.bytes));
    return bytes.toString('utf8', 0, size).split(/\r?\n/).filter(Boolean).slice(-TAIL.lines);
}
function relocated(job) {
    const { workspace } = job.scratch;
    const directory = (0,external_node_path_.join)(workspace, job.directory);
    const moved = relocation(job.root, job.directory, workspace);
    const inherited = Object.entries((0,git/* withoutGitVariables */.i)(process.env)).map(([name, value = '']) => [name, moved(value)]);
    const environment = { ...Object.fromEntries(inherited), CI: 'true', PWD: directory };
    return { root: workspace, directory, command: job.command.map(moved), environment };
}
async function timed(job, stop, run) {
    if (!(0,files/* statOf */._N)((0,external_node_path_.join)(job.scratch.workspace, job.directory)))
        return { ending: { code: 1, duration: 0, tail: [`This commit has no ${job.directory}.`] } };
    const log = (0,external_node_fs_.openSync)((0,external_node_path_.join)(job.scratch.run, 'log'), 'a+');
    const limit = AbortSignal.timeout(Math.min(Math.ceil(job.timeout), LONGEST_TIMER));
    limit.addEventListener('abort', stop);
    try {
        const started = performance.now();
        const more = await run({ stdio: ['ignore', log, log], grouped: true });
        const { code } = more.exit;
        const ending = { code, duration: Math.round(performance.now() - started), tail: tailOf(log) };
        const [program = ''] = job.command;
        if (code === 127 &&
            !/[/\\]/.test(program) &&
            ending.tail.every((line) => line.startsWith('diff-tracer: ')))
            throw new settings/* UsageError */.eb(`There is no program "${program}". For a line of shell, write: sh -c '...'`);
        return {
            ending: limit.aborted && code !== 0 ? { ...ending, code: TIMED_OUT, timedOut: true } : ending,
            more,
        };
    }
    finally {
        limit.removeEventListener('abort', stop);
        stop();
        (0,external_node_fs_.closeSync)(log);
    }
}
async function execute(job, variables, start = plainly) {
    const launch = relocated(job);
    let running;
    const { ending, more } = await timed(job, () => running?.kill('SIGKILL'), (streams) => {
        running = start({ ...launch, environment: { ...launch.environment, ...variables }, ...streams });
        return job.interrupts.follow(running);
    });
    return { ...ending, seen: more?.seen };
}
async function runCommitUntraced(job, commit) {
    await job.scratch.checkOut(commit);
    return execute(job, {});
}
async function runOnce(job, tree, wantsLookups) {
    const { scratch, programs } = job;
    const jobStart = Date.now() - time/* FILE_CLOCK_TICK */.SX;
    await scratch.checkOut(tree.commit);
    const traced = {
        ...(0,tracers_tracer/* jobOutsideRunner */.xQ)(scratch.workspace, scratch.run, programs),
        jobStart,
        allow: job.allow,
    };
    (0,external_node_fs_.mkdirSync)(traced.stepFiles);
    const tracing = await (0,start_and_stop/* startTracing */.b)(job.tracer, traced, tree);
    const { tracer } = tracing;
    const start = wantsLookups && LACK_LOOKUPS.includes(tracer) ? underSeccomp(job) : plainly;
    const { seen, ...ending } = await execute(job, tracing.variables, start).catch(async (error) => {
        await (0,start_and_stop/* stopTracing */.l)(tracing);
        throw error;
    });
    const observation = await (0,start_and_stop/* stopTracing */.l)(tracing);
    const mayBeHindered = seen?.complete === false && seen.hindered && ending.code !== 0;
    if (mayBeHindered && !ending.timedOut && !job.interrupts.received)
        throw new tracers_usage/* TracerRefused */.WM(seen.why);
    if (!observation.complete)
        return { ...ending, usage: observation, tracer };
    const joined = seen && withLookups(observation, seen, tracing, tree);
    const usage = await (0,usage_usage/* usageOf */.F)(typeof joined === 'object' ? joined : observation, tracing, tree, []);
    return { ...ending, usage, tracer, seccomp: typeof joined === 'object' || joined };
}
async function runCommitTraced(job, tree) {
    try {
        return await runOnce(job, tree, job.tracer === 'auto' && process.platform === 'linux');
    }
    catch (error) {
        if (!(error instanceof tracers_usage/* TracerRefused */.WM))
            throw error;
        return { ...(await runOnce(job, tree, false)), seccomp: error.message };
    }
}

// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/messages/advice.js
var advice = __webpack_require__(54584);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(80042);
;// CONCATENATED MODULE: ./.compiled/replay/commits.js



const DOCS = ['**/*.md', '**/*.rst', 'docs/**', 'doc/**'];
const SKIP_CI = /\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|^skip-checks: ?true$/im;
async function changedBy(gitDirectory, id, parent) {
    const sides = parent ? [parent, id] : ['--root', '--no-commit-id', id];
    const names = await (0,git/* git */.$)(gitDirectory, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', ...sides]);
    return names.toString().split('\0').filter(Boolean);
}
async function lastCommits(gitDirectory, most) {
    const options = ['--first-parent', '--reverse', '--no-show-signature', '--encoding=UTF-8', '-z'];
    const log = await (0,git/* git */.$)(gitDirectory, [
        'log',
        ...options,
        `-${most}`,
        '--format=%ct %H %P%n%B',
        'HEAD',
        '--',
    ]);
    const isDoc = (0,selection/* matcher */.jN)(DOCS);
    const commits = [];
    for (const entry of log.toString().split('\0').filter(Boolean)) {
        const [head = '', ...lines] = entry.split('\n');
        const [seconds, id = '', parent] = head.split(' ');
        if (SKIP_CI.test(lines.join('\n')))
            continue;
        const changed = await changedBy(gitDirectory, id, parent);
        commits.push({
            id,
            time: Math.max(Number(seconds) * 1000 || 0, (commits.at(-1)?.time ?? 0) + 1),
            subject: lines[0] ?? '',
            message: lines.join('\n'),
            changed,
            onlyDocs: changed.every(isDoc),
            changesWorkflows: changed.some((path) => path.startsWith(`${workflow_document/* WORKFLOWS */.v1}/`)),
        });
    }
    return commits;
}

;// CONCATENATED MODULE: ./.compiled/replay/tally.js

const isSkip = ({ verdict }) => verdict.reason === 'unchanged';
const hasFailed = (played) => (played?.ending?.code ?? 0) !== 0;
const isFiltered = ({ commit }, { starts }) => starts !== undefined && !commit.changed.some(starts);
function durationsOf(all) {
    const passes = all
        .flatMap(({ ending }) => (ending?.code === 0 ? ending.duration : []))
        .sort((a, b) => a - b);
    return ({ ending }) => ending?.duration ?? passes[(passes.length - 1) >> 1] ?? 0;
}
function tallyOf(all, rules) {
    const durationOf = durationsOf(all);
    const timeOf = (some) => some.reduce((sum, one) => sum + durationOf(one), 0);
    const savingOf = (some, verified = rules.verify) => ({
        commits: some.length,
        milliseconds: timeOf(some),
        wrongSkips: verified ? some.filter(hasFailed).length : null,
    });
    const skipped = all.filter(isSkip);
    return {
        commits: all.length,
        milliseconds: timeOf(all),
        failed: all.filter(hasFailed).length,
        flukes: all.filter(({ fluke }) => fluke).length,
        skipped: savingOf(skipped),
        docsOnly: savingOf(all.filter(({ commit }) => commit.onlyDocs)),
        filtered: rules.starts ? savingOf(all.filter((played) => isFiltered(played, rules))) : null,
        unseenLookups: savingOf(all.filter(({ assumable }) => assumable), true),
        changedWorkflows: skipped.filter(({ commit }) => commit.changesWorkflows).length,
        reasons: Object.fromEntries((0,job/* mostFirst */.Yz)(all.filter((played) => !isSkip(played)).map(({ verdict }) => verdict.reason))),
    };
}

;// CONCATENATED MODULE: ./.compiled/replay/lines.js







const listed = (counts) => counts.map(([name, amount]) => `${name} (${amount})`).join(', ');
function outcomeOf(played) {
    const { verdict, ending, untraced, fluke } = played;
    const failure = ending?.timedOut ? 'FAILED, as it timed out,' : `FAILED with exit ${ending?.code ?? 0}`;
    const result = ending && (hasFailed(played) ? failure : 'passed');
    const ended = `${result ?? ''} in ${(0,duration/* duration */.p)(ending?.duration ?? 0)}`;
    if (fluke)
        return `skip, FLAKY: it failed, then ${ended}`;
    if (isSkip(played))
        return ending ? `${hasFailed(played) ? 'WRONG SKIP' : 'skip'}, ${ended}` : 'skip';
    const [first, ...others] = (0,job/* changesOf */.fs)(verdict);
    const cause = first ? `: ${first.path}${others.length > 0 ? ` and ${others.length} more` : ''}` : '';
    return `run (${verdict.reason}${cause}), ${ended}${untraced ? `, with no trace, as ${untraced}` : ''}`;
}
function headingOf({ id, subject }, number, total) {
    const title = subject.length > 50 ? `${subject.slice(0, 47)}...` : subject;
    return `[${number}/${total}] ${id.slice(0, 7)} "${title}"`;
}
function progressLine(played, number, total) {
    return `${headingOf(played.commit, number, total)}: ${outcomeOf(played)}`;
}
function table({ commits, milliseconds, skipped, docsOnly, filtered }) {
    const row = (...cells) => cells
        .map((cell, at) => cell.padEnd(at === 0 ? 25 : 18))
        .join('')
        .trimEnd();
    const savingRow = (name, saving) => row(name, `${saving.commits} (${(0,job/* percent */.KN)(saving.commits, commits)})`, `${(0,duration/* duration */.p)(saving.milliseconds)} (${(0,job/* percent */.KN)(saving.milliseconds, milliseconds)})`, String(saving.wrongSkips ?? 'not checked'));
    return [
        row('', 'Commits skipped', 'Time saved', 'Wrong skips'),
        savingRow('diff-tracer', skipped),
        savingRow('docs-only paths-ignore', docsOnly),
        ...(filtered ? [savingRow('the filter of --paths', filtered)] : []),
    ];
}
function lookupNotes(all, { unseenLookups: gain }) {
    const [trouble, ...others] = all.flatMap(({ seccomp }) => (typeof seccomp === 'string' ? seccomp : []));
    const failures = gain.wrongSkips ? `, though ${gain.wrongSkips} of them failed` : '';
    return [
        all.some(({ seccomp }) => seccomp === true) &&
            "Lookups were taken from the seccomp tracer, which slows the job. The skips are those of a runner that allows eBPF, as GitHub's Linux machines should. For any other, add --tracer inotify.",
        trouble !== undefined &&
            `In ${(0,decide_text/* count */.U9)(others.length + 1, 'run')} the seccomp tracer could not see lookups (${trouble}). A runner that allows eBPF may skip more.`,
        gain.commits > 0 &&
            `--allow unseen-lookups would have skipped ${(0,decide_text/* count */.U9)(gain.commits, 'more commit')} and saved ${(0,duration/* duration */.p)(gain.milliseconds)}${failures}. ${advice/* UNSEEN_LOOKUPS_RISK */.Hf}`,
    ];
}
function filterNote(all, rules) {
    const ran = all.filter((played) => isFiltered(played, rules) && !isSkip(played));
    const causes = (0,job/* mostFirst */.Yz)(ran.map(({ verdict }) => (0,job/* changesOf */.fs)(verdict)[0]?.path ?? verdict.reason));
    return (ran.length > 0 &&
        `The filter of --paths skips ${(0,decide_text/* count */.U9)(ran.length, 'commit')} that ran here, for: ${listed(causes.slice(0, 5))}.`);
}
function notesOn(all, tally, { traces, files, rules }) {
    const causes = (0,job/* mostFirst */.Yz)(all.flatMap(({ verdict }) => (0,job/* changesOf */.fs)(verdict).map(({ path }) => path)));
    const reshaped = all.filter(({ folders }) => folders);
    const folders = (0,job/* mostFirst */.Yz)(reshaped.flatMap((played) => played.folders ?? []));
    const pass = traces.find(({ outcome }) => outcome !== 'failed');
    const timeouts = all.filter(({ ending }) => ending?.timedOut).length;
    return [
        `The filter ignores ${DOCS.join(', ')}.`,
        `Why it ran: ${listed(Object.entries(tally.reasons))}.`,
        causes.length > 0 && `Most often changed: ${listed(causes.slice(0, 5))}.`,
        filterNote(all, rules),
        tally.failed > 0 && `It failed at ${(0,decide_text/* count */.U9)(tally.failed, 'commit')}.`,
        timeouts > 0 && `${(0,decide_text/* count */.U9)(timeouts, 'commit')} timed out. If the job needs longer, raise --timeout.`,
        tally.skipped.wrongSkips === null &&
            tally.skipped.commits > 0 &&
            'Times are estimates: a skip counts as the median pass. --verify measures them.',
        pass?.readerNames.every((name) => name === job_trace/* ALWAYS_USED */.OE) &&
            'The job opened no file of its checkout, so these figures mean little. Does it run a copy that is installed elsewhere?',
        tally.flukes > 0 &&
            `${tally.flukes} of the skipped commits failed, then passed on a second try. That is flakiness, and is not counted as wrong.`,
        tally.changedWorkflows > 0 &&
            !rules.named &&
            `${tally.changedWorkflows} of the skipped commits changed .github/workflows. The action runs any that changes its own job: name it, as in --job ci.yml:test, to count those.`,
        pass?.gitReader !== undefined && `At ${pass.commit.slice(0, 7)}, ${(0,job/* gitAdvice */.pT)(pass.gitReader)}.`,
        pass && (0,advice/* broadReading */.xw)(pass, files),
        ...lookupNotes(all, tally),
        folders.length > 0 &&
            `${(0,decide_text/* count */.U9)(reshaped.length, 'run')} came only from files added or deleted where the job opened none. If its result does not depend on what those folders hold, try: ${folders.map(([folder]) => `--ignore ${folder}`).join(' ')}`,
    ].filter((line) => typeof line === 'string');
}
function closingLines(all, tally, player) {
    const range = [all[0], all.at(-1)].map((played) => played?.commit.id.slice(0, 7)).join(' to ');
    return [
        `${(0,decide_text/* count */.U9)(tally.commits, 'commit')}, ${range}, traced with ${player.tracer ?? 'nothing'}. Running them all takes ${(0,duration/* duration */.p)(tally.milliseconds)}.`,
        '',
        ...table(tally),
        '',
        ...notesOn(all, tally, player),
    ];
}

;// CONCATENATED MODULE: ./.compiled/replay/examples.js








async function runAt(job, rules, commit) {
    const { scratch, interrupts, programs } = job;
    await scratch.checkOut(commit.id);
    const { root, command, environment } = relocated(job);
    const invocation = { command, runner: rules.runner, given: rules.given, directory: job.directory };
    const host = {
        ...rules.host,
        ...{ root, programs, environment, memory: scratch.home },
        ...{ identity: null, fingerprint: {}, saveInterval: 0 },
    };
    const said = [];
    const { ending, more } = await timed(job, interrupts.killAll.bind(interrupts), async (streams) => {
        const suite = await command_suite/* Suite */.l.open(host, invocation, await (0,command_invocation/* settingsOf */.f5)(invocation, root));
        return (0,run_examples/* runExamples */.F)(suite, streams, (line) => said.push(line), interrupts);
    });
    const { ran = 0, failed = 0, skipped = 0, saved = 0 } = more ?? {};
    return { commit, ending, why: said[0] ?? '', ran, failed, skipped, saved };
}
async function playExamples(job, rules, commit) {
    const played = await runAt(job, rules, commit);
    if (!rules.verify || job.interrupts.received)
        return played;
    const plain = await runCommitUntraced(job, commit.id);
    const isDoubted = plain.code !== 0 && played.ending.code === 0;
    return { ...played, plain: isDoubted ? await runCommitUntraced(job, commit.id) : plain };
}
const isWrongSkip = ({ ending, plain, skipped }) => skipped > 0 && ending.code === 0 && (plain?.code ?? 0) !== 0;
function exampleLine(played, number, total) {
    const { commit, ran, skipped, ending, why } = played;
    const failure = ending.timedOut ? 'FAILED, as it timed out,' : `FAILED with exit ${ending.code}`;
    const outcome = isWrongSkip(played) ? 'WRONG SKIP' : ending.code === 0 ? 'passed' : failure;
    return `${headingOf(commit, number, total)}: ran ${ran}, skipped ${skipped}, ${outcome} in ${(0,duration/* duration */.p)(ending.duration)}. ${why}`;
}
function tallyOfExamples(all, verify) {
    const sum = (of) => all.reduce((total, one) => total + Number(of(one)), 0);
    const verified = (of) => (verify ? sum(of) : null);
    return {
        commits: all.length,
        failed: sum(({ ending }) => ending.code !== 0),
        examples: { ran: sum(({ ran }) => ran), skipped: sum(({ skipped }) => skipped) },
        milliseconds: sum(({ ending }) => ending.duration),
        plainMilliseconds: verified(({ plain }) => plain?.duration ?? 0),
        wrongSkips: verified(isWrongSkip),
        wrongFailures: verified(({ ending, plain }) => ending.code !== 0 && plain?.code === 0),
    };
}
function closingExampleLines(tally) {
    const { commits, failed, examples, milliseconds, plainMilliseconds: plain, wrongSkips, wrongFailures, } = tally;
    const total = examples.ran + examples.skipped;
    return [
        `${(0,decide_text/* count */.U9)(commits, 'commit')} took ${(0,duration/* duration */.p)(milliseconds)}, and skipped ${examples.skipped} of ${(0,decide_text/* count */.U9)(total, 'example')} (${(0,job/* percent */.KN)(examples.skipped, total)}).`,
        plain === null
            ? '--verify also runs the whole suite at each commit, to compare the times and find wrong skips.'
            : `That is ${(0,job/* percent */.KN)(milliseconds, plain)} of the ${(0,duration/* duration */.p)(plain)} that the whole suite took. Wrong skips: ${wrongSkips ?? 0}.`,
        failed > 0 && `It failed at ${(0,decide_text/* count */.U9)(failed, 'commit')}.`,
        Boolean(wrongFailures) &&
            `The whole suite passed at ${wrongFailures ?? 0} of those. Some example is flaky, or needs another to run first.`,
    ].filter((line) => typeof line === 'string');
}

// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
// EXTERNAL MODULE: ./.compiled/cli/shared/local-repository.js
var local_repository = __webpack_require__(6764);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
;// CONCATENATED MODULE: ./.compiled/replay/scratch.js








function remove(directory) {
    try {
        (0,external_node_fs_.rmSync)(directory, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        (0,external_node_child_process_.spawnSync)('chmod', ['-R', 'u+rwX', directory]);
        (0,external_node_fs_.rmSync)(directory, { recursive: true, force: true });
    }
}
const PLAIN = [
    `core.hooksPath=${external_node_os_.devNull}`,
    `core.autocrlf=${String(process.platform === 'win32')}`,
    'protocol.file.allow=always',
    ...['filter.lfs.smudge=', 'filter.lfs.process=', 'filter.lfs.required=false'],
].flatMap((setting) => ['-c', setting]);
class Scratch {
    #directory = (0,files/* temporaryDirectory */.De)();
    origin = (0,external_node_path_.join)(this.#directory, 'origin.git');
    home = (0,external_node_path_.join)(this.#directory, 'home');
    run = (0,external_node_path_.join)(this.#directory, 'run');
    workspace = (0,external_node_path_.join)(this.run, 'work');
    #submodules = [];
    async copy(root) {
        const options = ['--quiet', '--bare', '--template=', '--no-hardlinks', '--dissociate'];
        await (0,git/* git */.$)(this.origin, [...PLAIN, 'clone', ...options, '--', root, this.origin]);
        const ask = (...args) => (0,work_git/* askGitForText */.EC)(root, args);
        const large = (0,external_node_path_.resolve)(root, ask('rev-parse', '--git-common-dir'), 'lfs/objects');
        if ((0,files/* statOf */._N)(large))
            (0,external_node_fs_.cpSync)(large, (0,external_node_path_.join)(this.origin, 'lfs/objects'), { recursive: true, mode: external_node_fs_.constants.COPYFILE_FICLONE });
        const addresses = ask('config', '-z', '--get-regexp', '^submodule\\..*\\.url$')
            .split('\0')
            .filter(Boolean);
        this.#submodules = addresses.map((entry) => `--config=${entry.replace('\n', '=')}`);
    }
    async checkOut(commit) {
        remove(this.run);
        (0,external_node_fs_.mkdirSync)(this.run);
        const inClone = (...args) => (0,git/* git */.$)((0,external_node_path_.join)(this.workspace, '.git'), [...PLAIN, ...args]);
        try {
            await inClone('clone', '-qn', '--template=', ...this.#submodules, '--', this.origin, this.workspace);
            await inClone('-C', this.workspace, '--work-tree=.', 'checkout', '-qf', '--detach', commit);
        }
        catch (error) {
            const said = error instanceof Error && typeof error.cause === 'string' ? error.cause : (0,decide_text/* messageOf */.bD)(error);
            throw new Error(`git cannot check out ${commit.slice(0, 7)}: ${(0,decide_text/* linesOf */.Dx)(said).join(' ')}`, {
                cause: error,
            });
        }
    }
    remove() {
        remove(this.#directory);
    }
}

// EXTERNAL MODULE: ./.compiled/system/interrupts.js
var system_interrupts = __webpack_require__(6191);
;// CONCATENATED MODULE: ./.compiled/cli/replay/history.js









function checkHistory(root) {
    const trouble = (0,work_git/* gitTrouble */.mr)(root) ?? ((0,work_git/* askGit */.gG)(root, ['rev-parse', '--verify', 'HEAD']) ? '' : 'it has no commits');
    if (trouble)
        throw new settings/* UsageError */.eb(`There is no history to replay: ${trouble}.`);
    if ((0,work_git/* askGit */.gG)(root, ['config', '--get-regexp', '^remote\\..*\\.promisor$', 'true']))
        throw new settings/* UsageError */.eb('This is a partial clone, which lacks old files. Clone it again without --filter.');
}
function warnOfEnvironment(root) {
    const active = process.env.VIRTUAL_ENV || process.env.CONDA_PREFIX;
    if (active && (0,files/* within */.ux)(root, active) === undefined)
        (0,output/* tell */.qz)(`The environment ${active} is active. What the command installs goes there, unless it makes one of its own.`);
}
async function inScratchClone({ root, directory, programs }, { command, values }, tracing, play) {
    const last = (0,settings/* parseCount */.zq)('--last', values.last ?? '100');
    const timeout = (0,settings/* parseDuration */.E9)('--timeout', values.timeout ?? '30m');
    if (timeout === 0)
        throw new settings/* InputError */.dz('--timeout', values.timeout ?? '', 'Give the job some time, such as 30m.');
    checkHistory(root);
    warnOfEnvironment(root);
    const interrupts = new system_interrupts/* Interrupts */.$(true);
    const scratch = new Scratch();
    const job = { ...tracing, command, root, directory, programs, timeout, scratch, interrupts };
    try {
        await scratch.copy(root);
        const commits = await lastCommits(scratch.origin, last);
        if (commits.length === 0)
            throw new settings/* UsageError */.eb('Each of those commits says [skip ci]. Raise --last.');
        const fewer = commits.length < last ? ': this clone has no more, or they say [skip ci]' : '';
        (0,output/* tell */.qz)(`Playing ${(0,decide_text/* count */.U9)(commits.length, 'commit')} in a scratch clone${fewer}.`);
        await play(job, commits);
    }
    catch (error) {
        if (!interrupts.received)
            throw error;
    }
    finally {
        scratch.remove();
        interrupts.release();
    }
    return job;
}
function exitOf({ interrupts }, { commits, failed }, wrongSkips) {
    if (interrupts.received)
        return (0,system_launch/* exitOn */.s)(interrupts.received);
    if (failed < commits)
        return { code: wrongSkips ? 1 : 0 };
    (0,output/* tell */.qz)('The command never passed. It starts in a bare checkout, so it has to install what it needs.');
    return { code: 1 };
}

;// CONCATENATED MODULE: ./.compiled/cli/replay/examples.js











const ONLY_FOR_JOBS = ['job', 'paths', 'max-age'];
function describe(played) {
    const { commit, ran, skipped, why, ending, plain } = played;
    return {
        ...{ commit: commit.id, subject: commit.subject, ran, skipped, why },
        ...{ exitCode: ending.code, timedOut: ending.timedOut ?? false, milliseconds: ending.duration },
        ...{ plainExitCode: plain?.code ?? null, plainMilliseconds: plain?.duration ?? null },
    };
}
async function replayExamples(local, options) {
    const { command, values, json } = options;
    const stray = ONLY_FOR_JOBS.find((flag) => values[flag] !== undefined);
    if (stray)
        throw new settings/* UsageError */.eb(`--${stray} is for the replay of a job, so it cannot be used with --test.`);
    const verify = values.verify ?? false;
    const chosen = {
        runner: (0,adapter/* runnerOf */.m)(command, '--runner', values.runner ?? ''),
        given: (0,cli_arguments/* givenIn */.JS)(options),
        verify,
    };
    const all = [];
    const job = await inScratchClone(local, options, { tracer: 'auto', allow: [] }, async (one, commits) => {
        const store = (0,blob_store/* blobStore */.Rb)((0,shared/* sharedBlobs */.Cm)((0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(one.scratch.home, 'traces')).href));
        const host = { store, scopes: [local_repository/* LOCAL_SCOPE */.Xq], patience: local_repository/* PATIENCE */.aZ, warn: output/* tell */.qz };
        for (const commit of commits) {
            const played = await playExamples(one, { ...chosen, host }, commit);
            if (one.interrupts.received)
                break;
            const isNews = played.ending.code !== 0 && (all.at(-1)?.ending.code ?? 0) === 0;
            const tail = (isWrongSkip(played) ? played.plain : isNews ? played.ending : undefined)?.tail ?? [];
            (0,output/* printAside */.Yf)(exampleLine(played, all.push(played), commits.length));
            for (const line of tail)
                (0,output/* printAside */.Yf)(`  | ${line}`);
        }
    });
    const tally = tallyOfExamples(all, verify);
    if (json)
        (0,output/* printJson */.Q2)({ ...tally, history: all.map(describe) });
    else if (all.length > 0)
        closingExampleLines(tally).forEach(output/* print */.yy);
    return exitOf(job, tally, tally.wrongSkips);
}

// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/decide/formats/job.js + 1 modules
var formats_job = __webpack_require__(53174);
// EXTERNAL MODULE: ./.compiled/job/usage/lookups.js + 2 modules
var lookups = __webpack_require__(86404);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
;// CONCATENATED MODULE: ./.compiled/replay/definition.js





function parseNamedJob(typed) {
    const [, file, id] = /^([^\n]+\.ya?ml):([\w-]+)$/.exec(typed.join('\n')) ?? [];
    if (!file || !id)
        throw new settings/* InputError */.dz('--job', typed.join(' '), 'Give one workflow and job, as in ci.yml:test.');
    return { workflow: file.includes('/') ? file : `${workflow_document/* WORKFLOWS */.v1}/${file}`, id };
}
async function definitionAt(gitDirectory, commit, named) {
    try {
        const bytes = await (0,git/* git */.$)(gitDirectory, ['cat-file', 'blob', `${commit}:${named.workflow}`]);
        const workflow = (0,workflow_document/* parseYaml */.hN)(bytes, named.workflow);
        const job = (0,data/* dig */.rO)(workflow, 'jobs', named.id);
        return (0,data/* isMapping */.pi)(job) ? { ...(0,definition/* inherited */.Jq)(workflow), job: (0,data/* without */.FF)(job, ['strategy']) } : null;
    }
    catch {
        return null;
    }
}

;// CONCATENATED MODULE: ./.compiled/replay/path-filter.js

const TOKEN = /\\.|\*\*\/|\*\*|\[[^\]]*\]|./gsu;
const WILDCARDS = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*' };
function expressionOf(pattern) {
    const refuse = (advice) => new settings/* InputError */.dz('--paths', pattern, advice);
    let source = '';
    let mayRepeat = false;
    for (const token of pattern.replace(/^!/, '').match(TOKEN) ?? []) {
        const repeats = token === '?' || token === '+';
        if (repeats && !mayRepeat)
            throw refuse(`Here ${token} repeats the character before it. For itself, write \\${token}.`);
        if (token.startsWith('[') && !/^\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d|[a-zA-Z\d])+\]$/.test(token))
            throw refuse('Brackets hold letters, digits and ranges of them. For a bracket itself, write \\[.');
        const wildcard = Object.hasOwn(WILDCARDS, token) ? WILDCARDS[token] : undefined;
        const literal = token.replace(/^\\(?=.)/s, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        source += wildcard ?? (repeats || token.startsWith('[') ? token : literal);
        mayRepeat = !repeats && wildcard === undefined;
    }
    if (source === '')
        throw refuse("Give a pattern, such as 'packages/api/**'.");
    try {
        return new RegExp(`^${source}$`, 's');
    }
    catch {
        throw refuse('A range in brackets runs backwards.');
    }
}
function pathFilter(patterns) {
    const rules = patterns.map((pattern) => ({
        starts: !pattern.startsWith('!'),
        expression: expressionOf(pattern),
    }));
    if (!rules.some(({ starts }) => starts))
        throw new settings/* InputError */.dz('--paths', patterns.join(' '), "One pattern has to be without !. To leave paths out of all, put '**' first.");
    return (path) => rules.findLast(({ expression }) => expression.test(path))?.starts ?? false;
}

// EXTERNAL MODULE: ./.compiled/decide/add-trace.js
var add_trace = __webpack_require__(14281);
// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var fingerprint = __webpack_require__(39098);
// EXTERNAL MODULE: ./.compiled/decide/job-verdict.js
var job_verdict = __webpack_require__(40341);
// EXTERNAL MODULE: ./.compiled/decide/shape/changes.js
var changes = __webpack_require__(74493);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(61248);
// EXTERNAL MODULE: ./.compiled/tree/listing.js
var listing = __webpack_require__(84434);
;// CONCATENATED MODULE: ./.compiled/replay/play.js











class Player {
    traces = [];
    tracer;
    files = 0;
    rules;
    #runs = 0;
    #assuming = [];
    constructor(rules) {
        this.rules = rules;
    }
    async #treeAt(job, commit) {
        return (0,listing/* treeOf */.g)(await (0,checkout/* listCommit */.E$)(job.scratch.origin, commit));
    }
    async #judge(job, commit, current) {
        const clock = { now: commit.time, maxAge: this.rules.maxAge };
        const verdict = (0,job_verdict/* messageObstacle */.N8)(commit.message) ?? (0,job_verdict/* jobVerdict */.pS)(this.traces, current, clock);
        if (verdict.reason !== 'tree-changed')
            return verdict;
        const before = await this.#treeAt(job, verdict.trace.commit);
        return { ...verdict, changes: (0,changes/* changesSince */.s)(verdict.trace, before, current) };
    }
    #assume(result, current, clock) {
        if (!result.usage?.assumable)
            return false;
        if ((0,job_verdict/* jobVerdict */.pS)(this.#assuming, current, clock).reason === 'unchanged')
            return true;
        const usage = { ...result.usage, lookups: result.usage.assumable };
        const trace = (0,add_trace/* traceOfRun */.oh)({ ...result, usage }, this.#assuming, current, clock);
        if (trace)
            this.#assuming = (0,add_trace/* withTrace */.SZ)(this.#assuming, trace, current);
        return false;
    }
    async #trace(job, commit, verdict, current) {
        const { usage, tracer, seccomp, ...ending } = await runCommitTraced(job, current.tree);
        this.tracer = tracer;
        const { code, duration } = ending;
        const played = { commit, verdict, ending, seccomp };
        if (job.interrupts.received)
            return played;
        if (code === 0 && !usage.complete)
            return { ...played, untraced: usage.why };
        const run = { id: this.#runs, number: this.#runs, attempt: 1, time: commit.time, duration };
        const result = (0,add_trace/* resultOf */.Bg)(code === 0, usage, run);
        const clock = { now: commit.time, maxAge: this.rules.maxAge };
        const assumable = this.#assume(result, current, clock) && verdict.reason !== 'commit-message';
        const trace = (0,add_trace/* traceOfRun */.oh)(result, this.traces, current, clock);
        if (!trace)
            return played;
        this.traces = (0,add_trace/* withTrace */.SZ)(this.traces, trace, current);
        return { ...played, assumable, folders: (0,advice/* untouchedFolders */.Tn)((0,advice/* reshapingOf */.z2)(verdict), trace) };
    }
    async #verify(job, { id }) {
        const first = await runCommitUntraced(job, id);
        if (first.code === 0 || job.interrupts.received)
            return { ending: first };
        const second = await runCommitUntraced(job, id);
        return { ending: second, fluke: second.code === 0 ? first : undefined };
    }
    async play(job, commit) {
        this.#runs++;
        const tree = await this.#treeAt(job, commit.id);
        this.files = tree.entries.length;
        const { named } = this.rules;
        const definition = named && ((await definitionAt(job.scratch.origin, commit.id, named)) ?? commit.id);
        const current = (0,job_trace/* jobAtCommit */.QX)(tree, (0,fingerprint/* fingerprintOf */.a)({ definition }), (0,selection/* selectionOf */.Wm)(this.rules));
        const verdict = await this.#judge(job, commit, current);
        if (verdict.reason !== 'unchanged')
            return this.#trace(job, commit, verdict, current);
        return { commit, verdict, ...(this.rules.verify && (await this.#verify(job, commit))) };
    }
}

// EXTERNAL MODULE: ./.compiled/system/access-times.js
var access_times = __webpack_require__(29406);
;// CONCATENATED MODULE: ./.compiled/cli/replay/job.js



















async function playAll(player, job, commits, all) {
    const { scratch, interrupts } = job;
    const { named } = player.rules;
    if (named && !(await definitionAt(scratch.origin, 'HEAD', named)))
        throw new settings/* UsageError */.eb(`At HEAD, ${named.workflow} is missing, cannot be parsed, or has no job "${named.id}".`);
    for (const commit of commits) {
        const played = await player.play(job, commit);
        if (interrupts.received)
            break;
        const isNews = hasFailed(played) && (isSkip(played) || !hasFailed(all.at(-1)));
        const tail = ((isNews ? played.ending : played.fluke)?.tail ?? []).map((line) => `  | ${line}`);
        [progressLine(played, all.push(played), commits.length), ...tail].forEach(output/* printAside */.Yf);
    }
}
async function keep(local, job, { rules, traces }) {
    const about = (0,job_trace/* describeJob */.hx)(`replay of ${job.command.join(' ')}`, rules);
    const now = Date.now();
    const kept = traces.map((trace, at) => ({ ...trace, about, run: { ...trace.run, time: now - at } }));
    const slot = { job: (0,digest/* digestOf */.ol)(['replay', job.command, job.directory]), scope: local_repository/* LOCAL_SCOPE */.Xq };
    await (0,blob_store/* blobStore */.Rb)((0,local_repository/* blobsOf */.OR)(local, ''))
        .update(slot, () => (kept.some(({ outcome }) => outcome !== 'failed') ? (0,formats_job/* encodeJobTraces */.k)(kept) : undefined), (0,time/* deadline */.nl)(local_repository/* PATIENCE */.aZ))
        .catch((error) => {
        (0,output/* tell */.qz)(`The traces could not be kept for "report": ${(0,decide_text/* messageOf */.bD)(error)}.`);
    });
}
function job_describe(played, milliseconds, rules) {
    const { commit, verdict, ending } = played;
    return {
        commit: commit.id,
        subject: commit.subject,
        skip: isSkip(played),
        reason: verdict.reason,
        changes: (0,job/* changesOf */.fs)(verdict).map(({ path }) => path),
        docsOnly: commit.onlyDocs,
        filtered: rules.starts ? isFiltered(played, rules) : null,
        exitCode: ending?.code ?? null,
        timedOut: ending?.timedOut ?? false,
        milliseconds,
    };
}
async function replayJob(local, options) {
    const { values, json } = options;
    const tracer = (0,settings/* parseChoice */.HU)('--tracer', values.tracer ?? 'auto', ['auto', ...tracers_tracer/* TRACER_NAMES */.tD]);
    const allow = (0,settings/* parseChoices */.IJ)('--allow', values.allow?.join('\n') ?? '', [access_times/* UNSEEN_CLONES */.IJ, lookups/* UNSEEN_LOOKUPS */.v]);
    const rules = {
        include: (0,settings/* parseGlobs */.nS)('--include', values.include?.join('\n') ?? ''),
        ignore: (0,settings/* parseGlobs */.nS)('--ignore', values.ignore?.join('\n') ?? ''),
        maxAge: (0,settings/* parseDuration */.E9)('--max-age', values['max-age'] ?? '7d'),
        verify: values.verify ?? false,
        named: values.job && parseNamedJob(values.job),
        starts: values.paths && pathFilter(values.paths),
    };
    const player = new Player(rules);
    const all = [];
    const job = await inScratchClone(local, options, { tracer, allow }, (...args) => playAll(player, ...args, all));
    await keep(local, job, player);
    const tally = tallyOf(all, rules);
    const durationOf = durationsOf(all);
    if (json)
        (0,output/* printJson */.Q2)({
            ...tally,
            tracer: player.tracer ?? null,
            notes: notesOn(all, tally, player),
            history: all.map((played) => job_describe(played, durationOf(played), rules)),
        });
    else if (all.length > 0)
        closingLines(all, tally, player).forEach(output/* print */.yy);
    return exitOf(job, tally, tally.skipped.wrongSkips);
}

;// CONCATENATED MODULE: ./.compiled/cli/replay/index.js




function withEachPath(args) {
    const end = args.indexOf('--');
    let flag = '';
    return args.flatMap((word, at) => {
        if (word.startsWith('-'))
            flag = word;
        const isFurther = at < end && word !== flag && /^--paths(?:=|$)/.test(flag) && args[at - 1] !== '--paths';
        return isFurther ? ['--paths', word] : word;
    });
}
function replay(local, args) {
    const options = (0,cli_arguments/* readOptions */.Tt)('replay', withEachPath(args));
    const { operands, command, values } = options;
    if (operands.length > 0 || command.length === 0)
        throw new settings/* UsageError */.eb(`Put the job after --, as in: diff-tracer replay -- sh -c 'npm ci && npm test'`);
    return (values.test || values.runner !== undefined ? replayExamples : replayJob)(local, options);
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

/***/ 40341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ messageObstacle),
/* harmony export */   pS: () => (/* binding */ jobVerdict),
/* harmony export */   zq: () => (/* binding */ CHANGE_EVENTS)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45064);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39098);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12829);
/* harmony import */ var _shape_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74493);




const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];
function messageObstacle(commitMessage) {
    if (!/\[no skip\]/i.test(commitMessage))
        return undefined;
    return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}
function whyNot(trace, current) {
    if (!(0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameContent */ .Cm)(trace, current.tree)) {
        return { reason: 'files-changed', trace, changes: (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .fileChanges */ .C8)(trace, current.tree) };
    }
    if (!(0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .sameShape */ ._C)(trace, current))
        return { reason: 'tree-changed', trace, changes: (0,_shape_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesByHints */ .V)(trace, current) };
    if (trace.gitReader !== undefined)
        return { reason: 'git-read', trace };
    return {
        reason: 'other-checkout',
        detail: `here or in run ${trace.run.number}, the job did not check out the run's own commit, so the trace says nothing of it. Check that commit out, with no "ref"`,
    };
}
function jobVerdict(traces, current, clock) {
    const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
    const holding = (outcome, fresh = false) => newestFirst.find((trace) => trace.outcome === outcome && (!fresh || (0,_clock_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecent */ .K)(trace.run.time, clock)) && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(trace, current));
    const flaky = holding('flaky');
    if (flaky)
        return { reason: 'flaky', trace: flaky };
    const evidence = holding('passed', true);
    if (evidence)
        return { reason: holding('failed', true) ? 'flaky' : 'unchanged', trace: evidence };
    const expired = holding('passed');
    if (expired)
        return { reason: 'expired', trace: expired };
    const passes = newestFirst.filter((trace) => trace.outcome !== 'failed');
    const nearest = passes.find((trace) => trace.fingerprint.digest === current.fingerprint.digest);
    if (nearest)
        return whyNot(nearest, current);
    const [other] = passes;
    if (!other)
        return { reason: 'no-trace' };
    return { reason: 'job-changed', trace: other, parts: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_0__/* .changedParts */ .T)(other.fingerprint, current.fingerprint) };
}


/***/ }),

/***/ 74493:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ changesByHints),
/* harmony export */   s: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58429);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66815);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48544);




function readerOf({ kind, step }, { assumed }) {
    if (assumed)
        return `in a folder used by ${step}`;
    if (kind === 'listed')
        return `in a folder listed by ${step}`;
    return `looked ${kind === 'found' ? 'at' : 'for'} by ${step}`;
}
function changesByHints({ lookups, paths }, current) {
    if (!lookups)
        return [];
    const tree = (0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .treeFactsOf */ .bv)(current);
    const present = new Set([...paths, ...lookups.facts.map(({ path }) => path)]);
    const changes = lookups.facts.flatMap((fact) => {
        const { kind, path } = fact;
        const reader = readerOf(fact, lookups);
        if (tree.valueOf(fact) === _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj)
            return [{ path, how: 'deleted', reader }];
        if (kind === 'missing') {
            const matches = tree.namesLike(fact).map((name) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(path, name));
            return matches.filter((one) => !present.has(one)).map((one) => ({ path: one, how: 'added', reader }));
        }
        if (tree.hintOf(fact) === fact.code)
            return [];
        return [{ path, how: kind === 'found' ? 'altered' : 'refilled', reader }];
    });
    return [...new Map(changes.map((change) => [change.path, change])).values()];
}
function differences(fact, trees) {
    const [before, after] = trees;
    if (before.valueOf(fact) === after.valueOf(fact))
        return [];
    if (fact.kind === 'found' || after.valueOf(fact) === _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj)
        return [fact.path];
    return trees
        .flatMap((tree) => fact.kind === 'missing' ? tree.namesLike(fact) : [...(tree.folders.get(fact.path)?.keys() ?? [])])
        .map((name) => (0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .childPath */ .cm)(fact.path, name))
        .filter((path) => before.kindAt(path) !== after.kindAt(path));
}
function changesSince(trace, before, current) {
    const { tree, selection } = current;
    const all = (0,_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeChanges */ .jy)(before, tree, selection);
    const { lookups } = trace;
    if (!lookups)
        return all;
    const trees = [new _lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .TreeFacts */ .kJ({ tree: before, selection }), (0,_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .treeFactsOf */ .bv)(current)];
    const readers = new Map(trace.paths.map((path, at) => [path, (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)]));
    for (const fact of lookups.facts)
        for (const path of differences(fact, trees))
            readers.set(path, readerOf(fact, lookups));
    return all.flatMap((change) => {
        const cause = [...(0,_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(change.path)].find((path) => readers.has(path));
        if (cause !== undefined)
            return { ...change, reader: readers.get(cause) };
        return selection.includes(change.path) ? { ...change, reader: _job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .ALWAYS_USED */ .OE } : [];
    });
}


/***/ }),

/***/ 54584:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ UNSEEN_LOOKUPS_RISK),
/* harmony export */   MZ: () => (/* binding */ usesOf),
/* harmony export */   Rj: () => (/* binding */ ignoredReading),
/* harmony export */   Tn: () => (/* binding */ untouchedFolders),
/* harmony export */   _3: () => (/* binding */ TREE_ADVICE),
/* harmony export */   gz: () => (/* binding */ assumingSkips),
/* harmony export */   xw: () => (/* binding */ broadReading),
/* harmony export */   z2: () => (/* binding */ reshapingOf)
/* harmony export */ });
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);
/* harmony import */ var _decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66815);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48544);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74637);
/* harmony import */ var _job_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52401);






const BROAD = { files: 20, share: 0.9 };
const MOST_RESHAPED = 5000;
const MOST_FOLDERS = 5;
const PLAIN_FOLDER = /^[\p{L}\p{N}_.][\p{L}\p{N}_./@+-]*$/u;
const TREE_ADVICE = 'Nothing watches the job, so every tracked file counts as used. To skip more, add what it never reads to "ignore", or run it where a tracer works: on Linux, or right after checkout on a file system with access times. "diff-tracer doctor" tries them all.';
const UNSEEN_LOOKUPS_RISK = 'The risk: a job that only checks whether a file exists, in a folder that it otherwise leaves alone, is skipped when that file comes or goes.';
function usesOf(trace) {
    const uses = trace.readerNames.map((reader) => ({ reader, paths: [] }));
    trace.paths.forEach((path, at) => uses[trace.readers[at] ?? 0]?.paths.push(path));
    return uses.filter(({ paths }) => paths.length > 0).sort((a, b) => b.paths.length - a.paths.length);
}
function broadReading(trace, files) {
    if (trace.readerNames.includes(_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .UNWATCHED */ .oF))
        return TREE_ADVICE;
    if (files < BROAD.files || trace.paths.length < files * BROAD.share)
        return undefined;
    const [widest] = usesOf(trace);
    if (!widest || !/^(?:read|written|moved|checked)\b/.test(widest.reader))
        return undefined;
    return `The job used ${(0,_job_js__WEBPACK_IMPORTED_MODULE_5__/* .percent */ .KN)(trace.paths.length, files)} of the repository, so nearly every commit runs it: ${widest.paths.length} files were ${widest.reader}. Formatters, spell checkers, packagers and a wide hashFiles() do that. Narrow that step, or give it a job of its own.`;
}
function reshapingOf(verdict) {
    if (verdict.reason !== 'tree-changed' || verdict.changes.length > MOST_RESHAPED)
        return [];
    return verdict.changes.some(({ how }) => how === 'refilled') ? [] : verdict.changes;
}
function assumingSkips(reshaped, { assumable }, trace, current) {
    if (!assumable || reshaped.length === 0 || trace.outcome !== 'passed')
        return false;
    if (reshaped.some(({ was }) => was && !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .isRegularFile */ .Ze)(was)))
        return false;
    const changed = new Set(reshaped.map(({ path }) => path));
    const entries = current.tree.entries
        .filter(({ path }) => !changed.has(path))
        .concat(reshaped.flatMap(({ was }) => was ?? []))
        .sort((a, b) => (a.path < b.path ? -1 : 1));
    const before = { tree: { ...current.tree, entries }, selection: current.selection };
    return (0,_decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .lookupsHold */ .Js)((0,_decide_shape_lookups_js__WEBPACK_IMPORTED_MODULE_1__/* .traceLookups */ .h_)(assumable, [], trace.paths, current), trace.paths, before);
}
function untouchedFolders(changes, trace) {
    const reshaped = changes.map(({ path }) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(path));
    if (reshaped.length === 0 || trace.outcome !== 'passed' || trace.gitReader !== undefined)
        return undefined;
    const touched = new Set(['']);
    trace.paths.forEach((path, at) => {
        if ((0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at) === _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .ALWAYS_USED */ .OE)
            return;
        for (let folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(path); !touched.has(folder); folder = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder))
            touched.add(folder);
    });
    if (reshaped.some((folder) => touched.has(folder)))
        return undefined;
    const widest = (folder) => touched.has((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder)) ? folder : widest((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder));
    const folders = [...new Set(reshaped.map(widest))].sort().map(_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF);
    return folders.length <= MOST_FOLDERS && folders.every((one) => PLAIN_FOLDER.test(one))
        ? folders
        : undefined;
}
function ignoredReading(usage, { tree, selection }) {
    const [first, ...others] = tree.entries.flatMap(({ path }, position) => {
        const reader = usage.files.get(position);
        return reader?.startsWith('read ') && selection.ignores(path) ? `${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .pathText */ .LF)(path)} was ${reader}` : [];
    });
    const more = others.length > 0 ? `, as it does ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(others.length, 'more file')} that the job read` : '';
    return first && `${first}, but "ignore" covers it${more}. A change there will not run the job.`;
}


/***/ }),

/***/ 52401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ percent),
/* harmony export */   LE: () => (/* binding */ wholeShapeLine),
/* harmony export */   MT: () => (/* binding */ verdictLine),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   Yz: () => (/* binding */ mostFirst),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   pT: () => (/* binding */ gitAdvice)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

const SHAPE_WORDS = {
    added: 'was added',
    deleted: 'was deleted',
    altered: 'changed its mode, target or emptiness',
    refilled: 'gained or lost a file',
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
    return verdict.changes.map(({ path, how, reader }) => ({
        path: (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .pathText */ .LF)(path) || '.',
        what: SHAPE_WORDS[how],
        ...(reader !== undefined && { reader }),
    }));
}
function percent(part, whole) {
    return `${whole > 0 ? Math.round((100 * part) / whole) : 0}%`;
}
function mostFirst(names) {
    const counts = new Map();
    for (const name of names)
        counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].sort((a, b) => b[1] - a[1]);
}
function gitAdvice(reader) {
    return `${reader} reads through git, so the job depends on the whole commit. If its result does not, add .git/** to "ignore"`;
}
function wholeShapeLine(why) {
    return `The job's lookups could not be used, so any file that is added or deleted runs it: ${why}`;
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
        case 'tree-changed': {
            if (first?.reader !== undefined)
                return `${first.path} ${first.what} since ${run} (${first.reader})${more}`;
            const change = `${first ? `${first.path} ${first.what}` : 'a file was added, deleted or changed its mode'} since ${run}${more}`;
            const { whyNoLookups } = verdict.trace;
            return whyNoLookups === undefined
                ? `${change}. A job can notice that without opening a file; if this one cannot, add the path to "ignore"`
                : `${change}. ${wholeShapeLine(whyNoLookups)}. If the job cannot notice this one, add the path to "ignore"`;
        }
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

/***/ 10530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ definitionOf),
/* harmony export */   Jq: () => (/* binding */ inherited),
/* harmony export */   _6: () => (/* binding */ loadJob),
/* harmony export */   lV: () => (/* binding */ callingJobs),
/* harmony export */   ws: () => (/* binding */ tracedJobs),
/* harmony export */   xl: () => (/* binding */ isThisAction)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80042);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function isThisAction(step, action) {
    return (step.uses !== '' && ((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step) === action.toLowerCase() || (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step).endsWith('/diff-tracer')));
}
function ownStep(steps, { stepName, action }) {
    const candidates = steps.filter((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isLocalAction */ ._d)(step) || step.uses.startsWith('$/')
        ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
        : isThisAction(step, action));
    const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
    if (own)
        return own;
    throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP('this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action');
}
function inherited({ env, defaults, permissions }) {
    return { env, defaults, permissions };
}
function callingJobs(workflow) {
    return Object.entries((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses') !== '');
}
function callerOf(workflow, callee) {
    const calls = callingJobs(workflow);
    const direct = calls.filter(([, job]) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(job, 'uses').includes(callee.path));
    return { ...inherited(workflow), jobs: Object.fromEntries(direct.length > 0 ? direct : calls) };
}
async function loadJob(run, read) {
    const load = async (file) => (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(await read(file), file.path);
    const file = run.definingFile ?? run.startedFile;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== run.startedFile[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(run.startedFile) : undefined]);
    if (!run.definingFile && callingJobs(workflow).length > 0) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', run.jobId);
    const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'steps'));
    if (steps.length === 0)
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .UnreadableWorkflow */ .FP(`${file.path} has no job "${run.jobId}" with steps`);
    const mayBeCalled = run.isFileSearched && JSON.stringify(workflow.on ?? '').includes('"workflow_call"');
    return {
        id: run.jobId,
        workflow,
        job,
        steps,
        caller: calling ? callerOf(calling, file) : mayBeCalled ? {} : undefined,
    };
}
function definitionOf(source, run) {
    return { ...source, own: ownStep(source.steps, run) };
}
function tracedJobs({ id: planId, workflow, caller }, action) {
    return Object.keys((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((id) => {
        const job = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'jobs', id);
        const steps = (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .stepsOf */ .B_)(job.steps);
        const [own, second] = steps.filter((step) => isThisAction(step, action));
        return own && !second && id !== planId ? { id, workflow, job, steps, own, caller } : [];
    });
}


/***/ }),

/***/ 80042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   FP: () => (/* binding */ UnreadableWorkflow),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   lM: () => (/* binding */ documentOf),
/* harmony export */   v1: () => (/* binding */ WORKFLOWS)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84676);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);





const WORKFLOWS = '.github/workflows';
class UnreadableWorkflow extends Error {
}
function encodingOf(bytes) {
    const mark = bytes.toString('hex', 0, 2);
    return mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
}
function decode(bytes) {
    const encoding = encodingOf(bytes);
    if (encoding === 'utf-8' && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        throw new Error('it has to be saved as UTF-8');
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}
function documentOf(text) {
    const options = { schema: 'core', merge: true, logLevel: 'error' };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text.replace(/\r(?!\n)/g, '\n'), options);
    const [error] = document.errors;
    if (error)
        throw error;
    return document;
}
function checkExpandedSize(value, name) {
    let size = 0;
    JSON.stringify(value, (key, part) => {
        size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
        if (size > 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
            throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(`${name}, with its aliases expanded,`, 4 * _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
        return part;
    });
}
function parseYaml(bytes, name) {
    if (bytes.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(name, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    try {
        const document = documentOf(decode(bytes).replaceAll('\r\n', '\n'));
        const value = document.toJS({ maxAliasCount: 10_000 }) ?? {};
        if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_4__/* .isMapping */ .pi)(value))
            throw new Error('it is not a mapping');
        checkExpandedSize(value, name);
        return value;
    }
    catch (error) {
        if (error instanceof _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M)
            throw error;
        const [firstLine = ''] = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split(/:?\n/);
        throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
    }
}


/***/ }),

/***/ 7936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Jo: () => (/* binding */ CONTEXTS),
/* harmony export */   l$: () => (/* binding */ expressionsIn),
/* harmony export */   nL: () => (/* binding */ wholeReference),
/* harmony export */   nX: () => (/* binding */ isOneExpression),
/* harmony export */   qS: () => (/* binding */ resultsOf),
/* harmony export */   rI: () => (/* binding */ conditionOf),
/* harmony export */   u9: () => (/* binding */ literalParts),
/* harmony export */   uo: () => (/* binding */ Expressions)
/* harmony export */ });
/* harmony import */ var _actions_expressions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17928);
/* harmony import */ var _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12049);
/* harmony import */ var _actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96856);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80042);





const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
const WHILE_PASSING = {
    always: true,
    success: true,
    failure: false,
    cancelled: false,
};
const RUNNER_FUNCTIONS = ['always', 'success', 'failure', 'cancelled', 'hashFiles'].map((name) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
}));
const EXPRESSION = /\$\{\{((?:[^'}]|'[^']*'|\}(?!\}))*)\}\}/g;
function expressionsIn(template) {
    return [...template.matchAll(EXPRESSION)].map((match) => (match[1] ?? '').trim());
}
function literalParts(template) {
    return template.split(EXPRESSION).filter((_, at) => at % 2 === 0);
}
function isOneExpression(condition) {
    const around = literalParts(condition);
    return around.length === 1 || (around.length === 2 && around.join('') === '');
}
function conditionOf(text) {
    return isOneExpression(text) ? (expressionsIn(text)[0] ?? (text.trim() || 'true')) : 'true';
}
function parse(source) {
    try {
        return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch (error) {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_4__/* .UnreadableWorkflow */ .FP(`the expression "${source}" cannot be parsed: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}
function referenceOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .ContextAccess */ .QC)
        return [node.name.lexeme.toLowerCase()];
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_ && node.index instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Literal */ .uS))
        return undefined;
    const base = referenceOf(node.expr);
    return base && [...base, node.index.literal.coerceString()];
}
function childrenOf(node) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c)
        return [node.expr];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Binary */ .yI)
        return [node.left, node.right];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
        return node.args;
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return [node.group];
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .IndexAccess */ .p_)
        return [node.expr, node.index];
    return [];
}
const isOr = (node) => node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD && node.operator.lexeme === '||';
function referencesIn(node) {
    const reference = referenceOf(node);
    return reference ? [reference] : childrenOf(node).flatMap(referencesIn);
}
function needsRunner(node) {
    const own = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 &&
        !Object.hasOwn(_actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .wellKnownFunctions */ .j7, node.functionName.lexeme.toLowerCase());
    return own || childrenOf(node).some(needsRunner);
}
function wholeReference(source) {
    const node = parse(source);
    const [argument] = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'tojson' ? node.args : [];
    const reference = referenceOf(argument ?? node);
    return reference && { reference, asJson: argument !== undefined };
}
function resultsIn(node, mayBeFalse) {
    if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU)
        return resultsIn(node.group, mayBeFalse);
    if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD))
        return [referenceOf(node)];
    if (isOr(node))
        return node.args.flatMap((arg, at) => resultsIn(arg, mayBeFalse && at === node.args.length - 1));
    return (mayBeFalse ? node.args : node.args.slice(-1)).flatMap((arg) => resultsIn(arg, mayBeFalse));
}
function resultsOf(source) {
    return resultsIn(parse(source), true);
}
class Expressions {
    #contexts;
    #converted;
    constructor(contexts) {
        this.#contexts = contexts;
    }
    #evaluate(node, isKnown) {
        if (needsRunner(node) || !referencesIn(node).every(isKnown))
            return undefined;
        this.#converted ??= JSON.parse(JSON.stringify(this.#contexts), _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.reviver */ .p.eD);
        try {
            return new _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .Evaluator */ .oi(node, this.#converted).evaluate();
        }
        catch {
            return undefined;
        }
    }
    dissect(source, isCondition, isKnown) {
        const result = { values: [], references: [] };
        const visit = (node, asTruth) => {
            if (referencesIn(node).length === 0)
                return;
            const value = this.#evaluate(node, isKnown);
            const reference = referenceOf(node);
            if (value)
                result.values.push(asTruth ? (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value) : JSON.stringify(value, _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.replacer */ .p.$U));
            else if (reference)
                result.references.push(reference);
            else {
                const logical = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c;
                for (const child of childrenOf(node))
                    visit(child, asTruth && logical);
            }
        };
        if (source !== '')
            visit(parse(source), isCondition);
        return result;
    }
    #truth(node, isKnown) {
        const value = this.#evaluate(node, isKnown);
        if (value)
            return (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_2__/* .truthy */ .vN)(value);
        if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6)
            return WHILE_PASSING[node.functionName.lexeme.toLowerCase()];
        if (!(node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Grouping */ .aU || node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c))
            return undefined;
        const truths = childrenOf(node).map((child) => this.#truth(child, isKnown));
        const deciding = isOr(node);
        const truth = truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
        return node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Unary */ ._c && truth !== undefined ? !truth : truth;
    }
    truthOf(source, isKnown) {
        return this.#truth(parse(source), isKnown);
    }
    failingJson(source, isKnown) {
        const visit = (node) => {
            if (node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .FunctionCall */ .R6 && node.functionName.lexeme.toLowerCase() === 'fromjson')
                return this.#evaluate(node, () => true) ? [] : referencesIn(node);
            const children = childrenOf(node);
            const last = node instanceof _actions_expressions_ast__WEBPACK_IMPORTED_MODULE_1__/* .Logical */ .oD
                ? children.findIndex((child) => this.#truth(child, isKnown) === isOr(node))
                : -1;
            return (last < 0 ? children : children.slice(0, last + 1)).flatMap(visit);
        };
        return /fromjson/i.test(source) ? visit(parse(source)) : [];
    }
    render(template, isKnown) {
        const values = expressionsIn(template).map((source) => this.#evaluate(parse(source), isKnown));
        if (values.includes(undefined))
            return undefined;
        return literalParts(template)
            .map((text, at) => text + (values[at]?.coerceString() ?? ''))
            .join('');
    }
}
function referencesOf(source) {
    return source === '' ? [] : referencesIn(parse(source));
}


/***/ }),

/***/ 7680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   VI: () => (/* binding */ isCheckout),
/* harmony export */   _d: () => (/* binding */ isLocalAction),
/* harmony export */   _m: () => (/* binding */ stepsOfAll),
/* harmony export */   kQ: () => (/* binding */ runsOnlyOnFailure),
/* harmony export */   qj: () => (/* binding */ actionOf),
/* harmony export */   wg: () => (/* binding */ inputOf)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);


function stepsOf(list, concurrent = false) {
    if (!Array.isArray(list))
        return [];
    return list.filter(_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi).flatMap((data) => {
        if (Array.isArray(data.parallel))
            return stepsOf(data.parallel, true);
        return {
            data,
            id: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'id'),
            uses: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'uses').trim(),
            run: (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(data, 'run'),
            concurrent: concurrent || (data.background !== undefined && data.background !== false),
        };
    });
}
function stepsOfAll(workflow) {
    return Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((job) => stepsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(job, 'steps')));
}
function actionOf(step) {
    return step.uses.replace(/@.*/s, '').toLowerCase();
}
function isLocalAction(step) {
    return /^\.(?:[/\\]|$)/.test(step.uses);
}
function isCheckout(step) {
    return !isLocalAction(step) && /^(?:https?:\/\/[^/]+\/)?[^/]+\/checkout$/.test(actionOf(step));
}
function inputOf(step, name) {
    const inputs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(step.data, 'with');
    const key = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
    return key === undefined ? '' : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(inputs, key);
}
function titleOf(step) {
    const [firstLine = ''] = ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'name') || step.run || step.uses).trim().split('\n');
    return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}
const PASSING = new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ job: { status: 'success' } });
function runsOnlyOnFailure(step) {
    const condition = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(step.data, 'if'));
    if (!/(?:failure|cancelled|success)\(|job\.status/i.test(condition))
        return false;
    try {
        return PASSING.truthOf(condition, (reference) => reference.join('.') === 'job.status') === false;
    }
    catch {
        return false;
    }
}


/***/ })

};
