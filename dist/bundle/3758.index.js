export const id = 3758;
export const ids = [3758];
export const modules = {

/***/ 73758:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/job/always-run.js
var always_run = __webpack_require__(68076);
// EXTERNAL MODULE: ./.compiled/job/commit-files.js
var commit_files = __webpack_require__(47114);
// EXTERNAL MODULE: ./.compiled/job/image-names.js
var image_names = __webpack_require__(5941);
// EXTERNAL MODULE: ./.compiled/job/judge.js
var judge = __webpack_require__(70686);
// EXTERNAL MODULE: ./.compiled/messages/job.js
var job = __webpack_require__(52401);
// EXTERNAL MODULE: ./.compiled/messages/summary.js
var summary = __webpack_require__(51346);
// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/listing.js
var tree_listing = __webpack_require__(84434);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/matrix.js
var workflow_matrix = __webpack_require__(81986);
// EXTERNAL MODULE: ./.compiled/workflow/rules/checkouts.js
var checkouts = __webpack_require__(21390);
// EXTERNAL MODULE: ./.compiled/actions/runner/log.js
var log = __webpack_require__(31914);
// EXTERNAL MODULE: ./.compiled/actions/runner/repositories.js + 4 modules
var repositories = __webpack_require__(80411);
// EXTERNAL MODULE: ./.compiled/actions/runner/store.js + 2 modules
var runner_store = __webpack_require__(17893);
// EXTERNAL MODULE: ./.compiled/actions/runner/time-limits.js
var time_limits = __webpack_require__(17804);
// EXTERNAL MODULE: ./.compiled/actions/runner/workflow-run.js
var workflow_run = __webpack_require__(89999);
// EXTERNAL MODULE: ./.compiled/workflow/artifact-steps.js + 1 modules
var artifact_steps = __webpack_require__(55937);
// EXTERNAL MODULE: ./.compiled/workflow/hand-over/later-jobs.js
var later_jobs = __webpack_require__(68665);
// EXTERNAL MODULE: ./.compiled/workflow/rules/skip-would-fail.js
var skip_would_fail = __webpack_require__(12357);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
;// CONCATENATED MODULE: ./.compiled/actions/plan/must-start.js





const ASKS_FOR_FAILURE = /contains\(\s*needs\.\*\.result\s*,\s*'(?:failure|cancelled)'\s*\)|needs\.[\w-]+\.result\s*[=!]=\s*'(?:failure|cancelled)'/gi;
function asksForSuccess(follower) {
    const condition = (0,decide_data/* textAt */.$6)(follower, 'if').replace(/'[^']*'/g, '');
    return /\bsuccess\s*\(/i.test(condition) || !/\b(?:always|cancelled|failure)\s*\(/i.test(condition);
}
function tellsSkipFromPass(follower, id) {
    const asks = new RegExp(`\\bneeds(?:\\.(?:\\*|${id.replace(/\W/g, '.')})(?:\\.result|\\s*[)[])|\\s*[)[])`, 'i');
    return (0,decide_data/* textsIn */.Ej)(follower).some((text) => asks.test(text.replace(ASKS_FOR_FAILURE, '')));
}
function reasonToStart(definition) {
    const { id, steps, own } = definition;
    const followers = (0,later_jobs/* dependents */.F)(definition);
    if ((0,later_jobs/* outputsRead */.P)(definition).length > 0)
        return 'other jobs may need its outputs';
    const unguarded = steps.find((step, at) => step !== own &&
        (step.run || step.uses) &&
        (at < steps.indexOf(own)
            ? !(0,workflow_steps/* isCheckout */.VI)(step) && !(0,artifact_steps/* bystanderOf */.yF)(step)?.staysFirst
            : !(0,skip_would_fail/* staysOffOnSkip */._W)(step, own)));
    if (unguarded)
        return `"${(0,workflow_steps/* titleOf */.Gg)(unguarded)}" runs even when the rest is skipped`;
    if (followers.some(asksForSuccess))
        return 'a job that needs it would be skipped with it. Give that job a condition such as "!cancelled() && !failure()"';
    return followers.some((one) => tellsSkipFromPass(one, id))
        ? "a job that needs it looks at its result. Compare that only with 'failure' and 'cancelled'"
        : undefined;
}

// EXTERNAL MODULE: ./.compiled/job/settings.js
var job_settings = __webpack_require__(23988);
// EXTERNAL MODULE: ./.compiled/known/machines.js
var machines = __webpack_require__(97363);
// EXTERNAL MODULE: ./.compiled/workflow/contexts.js
var workflow_contexts = __webpack_require__(55911);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var expressions = __webpack_require__(7936);
;// CONCATENATED MODULE: ./.compiled/actions/plan/other-job.js






class Unknowable extends Error {
}
function otherMachine(label, planJob, here) {
    const isOneKind = here.act !== undefined || here.variables.RUNNER_ENVIRONMENT === 'github-hosted';
    if (isOneKind && planJob.container === undefined && label === planJob['runs-on'])
        return undefined;
    const machine = here.act ? undefined : (0,machines/* pinnedMachine */.ui)(label);
    if (machine)
        return machine;
    throw new Unknowable(`the machine behind "${label}" cannot be known from here. Run this job on the same label, or pin that one to a version`);
}
class OtherJob {
    run;
    contexts;
    settings;
    unnamed;
    #variables;
    #certain = new Set();
    constructor(here, planJob, definition, matrix, image) {
        const { id, workflow, job, steps, own } = definition;
        const inherited = Object.entries(here.variables).filter(([name]) => /^(?:GITHUB_|RUNNER_DEBUG$)/.test(name));
        this.#variables = { ...Object.fromEntries(inherited), GITHUB_JOB: id };
        this.run = {
            ...here,
            variables: this.#variables,
            matrix,
            strategy: {},
            jobId: id,
        };
        const references = (0,decide_data/* textsIn */.Ej)((0,decide_data/* without */.FF)(job, ['strategy', 'name']))
            .flatMap(expressions/* expressionsIn */.l$)
            .flatMap(expressions/* referencesOf */.CL);
        if (references.some(([context]) => context === 'strategy') ||
            steps.some(({ data }) => /\bstrategy\./.test((0,decide_data/* textAt */.$6)(data, 'if')))) {
            throw new Unknowable('it uses its place in the matrix, which leaving out legs would change');
        }
        const machine = otherMachine(this.#require((0,decide_data/* textAt */.$6)(job, 'runs-on'), 'runs-on'), planJob, here);
        const inContainer = job.container !== undefined;
        if (!inContainer && image === undefined)
            this.unnamed = machine;
        Object.assign(this.#variables, {
            RUNNER_ENVIRONMENT: machine ? 'github-hosted' : here.variables.RUNNER_ENVIRONMENT,
            RUNNER_OS: machine?.os ?? here.variables.RUNNER_OS,
            RUNNER_ARCH: machine?.arch ?? here.variables.RUNNER_ARCH,
            ImageOS: inContainer ? undefined : machine ? image : here.variables.ImageOS,
        });
        const untouched = steps.slice(0, steps.indexOf(own)).every(workflow_steps/* isCheckout */.VI);
        for (const holder of untouched ? [workflow, job, own.data] : []) {
            const declared = Object.keys((0,decide_data/* mappingAt */.oh)(holder, 'env')).map((name) => [name, this.#render((0,decide_data/* textAt */.$6)((0,decide_data/* dig */.rO)(holder, 'env'), name))]);
            for (const [name, value] of declared) {
                this.#variables[name] = value;
                if (value === undefined)
                    this.#certain.delete(name);
                else
                    this.#certain.add(name);
            }
        }
        this.settings = (0,job_settings/* parseJobSettings */.Q)((name) => this.#require((0,workflow_steps/* inputOf */.wg)(own, name), name));
        this.contexts = new workflow_contexts/* Contexts */.x(this.run);
        if (this.#render(`\${{ !!(${(0,expressions/* conditionOf */.rI)((0,decide_data/* textAt */.$6)(own.data, 'if'))}) }}`) !== 'true')
            throw new Unknowable('its diff-tracer step has a condition that may be false');
        if (this.settings.urls.length > 0 && (0,decide_data/* textsIn */.Ej)(job.needs).some((name) => name !== here.jobId))
            throw new Unknowable('a job that it waits for may change what its "urls" give');
    }
    #render(template) {
        if (!template.includes('${{'))
            return template;
        const contexts = new workflow_contexts/* Contexts */.x(this.run);
        const isKnown = (reference) => contexts.isVisible(reference) && (reference[0] !== 'env' || this.#certain.has(reference[1] ?? ''));
        return contexts.expressions.render(template, isKnown);
    }
    #require(template, name) {
        const value = this.#render(template) ?? (name === 'store' ? process.env.INPUT_STORE || undefined : undefined);
        if (value === undefined)
            throw new Unknowable(`its "${name}" cannot be worked out from outside the job`);
        return value;
    }
    checkVariables() {
        const unknown = [...this.settings.env, ...this.contexts.consulted].find((name) => !this.#certain.has(name));
        if (unknown !== undefined)
            throw new Unknowable(`it depends on the variable ${unknown}, whose value only the job can see`);
    }
}

;// CONCATENATED MODULE: ./.compiled/actions/plan/plan.js

























const untraced = (verdict) => ({ verdict, traces: [] });
async function locate({ here, planJob, signal }, definition, matrix) {
    const on = (image) => new OtherJob(here, planJob.job, definition, matrix, image);
    const { unnamed, settings } = on();
    const store = (0,runner_store/* storeAt */.f)(settings.store);
    const images = unnamed ? await (0,image_names/* imageNames */.s)(unnamed, store, here.scopes, signal) : [undefined];
    const candidates = images.map(on).map(async (other) => {
        const lookup = (0,judge/* lookUpJob */.SF)(other.run, other.settings, store, signal);
        const traces = await lookup.traces;
        const isUnread = typeof traces === 'string' || traces.damage !== undefined;
        return { other, lookup, time: isUnread ? Infinity : (traces.values[0]?.run.time ?? 0) };
    });
    return (await Promise.all(candidates)).reduce((latest, one) => (one.time > latest.time ? one : latest));
}
async function verdictFor(planning, definition, matrix) {
    const { remote, commit } = planning;
    try {
        const { other, lookup } = await locate(planning, definition, matrix);
        const { run, contexts, settings } = other;
        const placement = (0,checkouts/* placementOf */.Q)(definition, run, contexts);
        if ('reason' in placement)
            return untraced(placement);
        if (!placement.atEventCommit || placement.others.length > 0)
            throw new Unknowable("it checks out something besides this run's commit");
        const source = placement.isCopy
            ? await (0,commit_files/* awaitedCopy */.nD)(run, placement)
            : (0,commit_files/* filesOnServer */.Yu)(run, placement, remote, commit);
        if ('reason' in source)
            return untraced(source);
        const alwaysRun = settings.force
            ? (0,always_run/* reasonToAlwaysRun */.I)(true, run, remote)
            : Promise.resolve(planning.alwaysRun);
        const judged = await (0,judge/* judgeJob */.JB)(lookup, { definition, contexts, source, alwaysRun, isAhead: true });
        if ('reason' in judged)
            return untraced(judged);
        other.checkVariables();
        judged.warnings.forEach(log/* warn */.R8);
        if (judged.verdict.reason !== 'unchanged')
            return judged;
        const needed = settings.outputs.length > 0 ? 'it has "outputs" to restore' : reasonToStart(definition);
        return needed === undefined ? judged : { ...judged, verdict: { reason: 'side-effects', detail: needed } };
    }
    catch (error) {
        return untraced(error instanceof Unknowable || error instanceof settings/* UsageError */.eb
            ? { reason: 'unknown-outside', detail: error.message }
            : (0,judge/* obstacleOf */.HD)(error));
    }
}
async function planFor(planning, definition, findings) {
    const given = (0,decide_data/* dig */.rO)(definition.job, 'strategy', 'matrix');
    const isOurs = (0,decide_data/* isMapping */.pi)(given) && (0,decide_data/* textAt */.$6)(given, 'exclude').includes(`needs.${planning.planJob.id}.`);
    const matrix = isOurs ? (0,decide_data/* without */.FF)(given, ['exclude']) : given;
    const legs = (0,workflow_matrix/* legsOf */.x)(matrix);
    const judge = async (leg) => {
        const { verdict, traces } = matrix !== undefined && !leg
            ? untraced({ reason: 'unknown-outside', detail: 'its matrix is made by an expression' })
            : await verdictFor(planning, definition, leg?.values ?? null);
        findings.push({
            name: `${definition.id}${leg ? ` ${JSON.stringify(leg.values)}` : ''}`,
            verdict,
            traces,
        });
        return verdict;
    };
    const verdicts = await Promise.all((legs ?? [undefined]).map(judge));
    const skippable = legs?.filter((_, at) => verdicts[at]?.reason === 'unchanged') ?? [];
    const reason = verdicts.find((verdict) => verdict.reason !== 'unchanged')?.reason ?? 'unchanged';
    return {
        skip: reason === 'unchanged',
        reason,
        legs: legs?.filter((leg) => !skippable.includes(leg)).map(({ values }) => values) ?? null,
        exclude: legs && (0,decide_data/* isMapping */.pi)(matrix) ? (0,workflow_matrix/* exclusionsFor */.Z)(matrix, legs, skippable) : [],
    };
}
async function startPlanning(scratch) {
    const given = (0,workflow_run/* readWorkflowRun */.hO)();
    const signal = (0,time/* deadline */.nl)(time_limits/* TIME_LIMITS */.H.plan);
    const remotes = (0,repositories/* remotesOf */.xY)(given, scratch, signal);
    const here = await (0,repositories/* withWorkflowFile */.YA)(given, remotes);
    const remote = remotes(here.repository);
    const [planJob, listing, alwaysRun] = await Promise.all([
        (0,repositories/* readJob */.cd)(here, remotes),
        remote.listing(here.commit),
        (0,always_run/* reasonToAlwaysRun */.I)(false, here, remote),
    ]);
    return { here, planJob, remote, commit: { listing, tree: (0,tree_listing/* treeOf */.g)(listing) }, alwaysRun, signal };
}
async function report({ here, commit }, findings, programs) {
    const path = (0,core/* getInput */.V4)('report');
    try {
        if (path)
            (await Promise.all(/* import() */[__webpack_require__.e(4442), __webpack_require__.e(3035)]).then(__webpack_require__.bind(__webpack_require__, 83035))).writeReport(path, here, commit.tree, findings, programs);
    }
    catch (error) {
        (0,log/* warn */.R8)(`The report could not be written: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
}
async function plan(programs) {
    (0,core/* setOutput */.uH)('jobs', '{}');
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,processes/* requiredVariable */.cf)('RUNNER_TEMP'), '.diff-tracer-'));
    try {
        const planning = await startPlanning(scratch);
        const findings = [];
        const plans = (0,definition/* tracedJobs */.ws)(planning.planJob, planning.here.action).map(async (definition) => [definition.id, await planFor(planning, definition, findings)]);
        (0,core/* setOutput */.uH)('jobs', JSON.stringify(Object.fromEntries(await Promise.all(plans))));
        if (findings.length === 0)
            (0,log/* warn */.R8)('No other job of this workflow has a diff-tracer step.');
        findings.sort((a, b) => (a.name < b.name ? -1 : 1));
        const lines = findings.map(({ name, verdict }) => `${name}: ${(0,job/* verdictLine */.MT)(verdict)}`);
        lines.forEach(log/* say */.cv);
        (0,log/* addToSummary */.Dg)(`<h3>diff-tracer: plan</h3>\n${lines.slice(0, 300).map(summary/* paragraph */.FY).join('')}`);
        await report(planning, findings, programs);
    }
    catch (error) {
        (0,log/* warn */.R8)(`Every job will run: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
}


/***/ }),

/***/ 5941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ noteImage),
/* harmony export */   s: () => (/* binding */ imageNames)
/* harmony export */ });
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57260);
/* harmony import */ var _decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49773);
/* harmony import */ var _known_machines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97363);
/* harmony import */ var _system_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10402);




const FORMAT = { magic: 'DTIM', version: 1 };
const MOST_NAMES = 8;
const MOST_BYTES = 4096;
function slotOf({ os, arch }, scope) {
    return {
        job: (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)(['images', (0,_system_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .requiredVariable */ .cf)('GITHUB_REPOSITORY'), os, arch]),
        scope,
        part: 'images',
    };
}
function parse(plain) {
    const names = JSON.parse(plain.toString());
    (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z6)(Array.isArray(names) && names.every((name) => typeof name === 'string'));
    return names.slice(0, MOST_NAMES);
}
function namesIn(entries) {
    return [...new Set((0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeAll */ .qL)(entries, (entry) => (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .unseal */ .Du)(FORMAT, entry, parse, MOST_BYTES)).values.flat())];
}
async function noteImage(store, scope, signal) {
    const { RUNNER_ENVIRONMENT, RUNNER_OS: os = '', RUNNER_ARCH: arch = '', ImageOS: image } = process.env;
    if (RUNNER_ENVIRONMENT !== 'github-hosted' || image === undefined || (0,_known_machines_js__WEBPACK_IMPORTED_MODULE_2__/* .isKnownImage */ .z7)(os, arch, image))
        return;
    const merge = (present) => {
        const names = namesIn(present);
        return names.includes(image)
            ? undefined
            : (0,_decide_formats_envelope_js__WEBPACK_IMPORTED_MODULE_1__/* .seal */ .od)(FORMAT, Buffer.from(JSON.stringify([image, ...names].slice(0, MOST_NAMES))));
    };
    await store.update(slotOf({ os, arch }, scope), merge, signal);
}
async function imageNames(machine, store, scopes, signal) {
    const entries = await Promise.all(scopes.map((scope) => store.load(slotOf(machine, scope), signal)));
    return [...new Set([...machine.images, ...namesIn(entries.flat())])];
}


/***/ }),

/***/ 23988:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ parseJobSettings)
/* harmony export */ });
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77886);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18247);


function parseJobSettings(read) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoices */ .IJ)('allow', text('allow'), [
            'step-conditions',
            'artifacts',
            'side-effects',
            'unseen-clones',
            'unseen-lookups',
        ]),
        force: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', ..._tracers_tracer_js__WEBPACK_IMPORTED_MODULE_1__/* .TRACER_NAMES */ .tD]),
    };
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

/***/ 97363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ui: () => (/* binding */ pinnedMachine),
/* harmony export */   z7: () => (/* binding */ isKnownImage)
/* harmony export */ });
/* unused harmony export LABELS */
function imagesOf(os, arch, version) {
    const arm = arch === 'ARM64' ? '-arm64' : '';
    if (os === 'macOS')
        return [`macos${version}`];
    if (os === 'Linux')
        return [version ? `ubuntu${version}${arm}` : 'Linux'];
    return ['25', '11'].includes(version)
        ? [`win${version}-vs2026${arm}`, `win${version}${arm}`]
        : [`win${version}${arm}`];
}
const LABELS = [
    {
        os: 'Linux',
        arch: 'X64',
        why: 'Ubuntu is x64 unless its label says otherwise. The slim one names no version.',
        pattern: /^ubuntu-(?:(\d\d)\.04|slim)$/,
    },
    { os: 'Linux', arch: 'ARM64', why: 'The ending names the processor.', pattern: /^ubuntu-(\d\d)\.04-arm$/ },
    {
        os: 'macOS',
        arch: 'X64',
        why: 'The large size is an Intel machine too.',
        pattern: /^macos-(\d\d)-(?:intel|large)$/,
    },
    {
        os: 'macOS',
        arch: 'ARM64',
        why: 'The plain and the extra large sizes are Apple silicon.',
        pattern: /^macos-(\d\d)(?:-xlarge)?$/,
    },
    {
        os: 'Windows',
        arch: 'X64',
        why: 'Windows Server is named by its year, and an ending only chooses Visual Studio.',
        pattern: /^windows-20(\d\d)(?:-vs\d{4})?$/,
    },
    {
        os: 'Windows',
        arch: 'ARM64',
        why: 'The desktop edition is named by its version, and the ending names the processor.',
        pattern: /^windows-(\d\d)(?:-vs\d{4})?-arm$/,
    },
];
function pinnedMachine(label) {
    for (const { os, arch, pattern } of LABELS) {
        const match = pattern.exec(label.toLowerCase());
        if (match)
            return { os, arch, images: imagesOf(os, arch, match[1] ?? '') };
    }
    return undefined;
}
function isKnownImage(os, arch, image) {
    return imagesOf(os, arch, /\d\d/.exec(image)?.[0] ?? '').includes(image);
}


/***/ }),

/***/ 77886:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Gw: () => (/* binding */ parseNames),
/* harmony export */   HU: () => (/* binding */ parseChoice),
/* harmony export */   IJ: () => (/* binding */ parseChoices),
/* harmony export */   Pv: () => (/* binding */ parseStore),
/* harmony export */   S$: () => (/* binding */ parseUrls),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   nS: () => (/* binding */ parseGlobs),
/* harmony export */   og: () => (/* binding */ parseFlag),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);


class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function itemsOf(text) {
    return (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)(text)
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
    if (glob.length > _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globLength)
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
function parseCount(setting, text) {
    if (/^[1-9]\d{0,3}$/.test(text.trim()))
        return Number(text);
    throw new InputError(setting, text, 'Give a whole number from 1 to 9999.');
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
    if (/^(?:s3|rediss?):\/\/(?:\/|$)/.test(address) && url)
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

/***/ 81986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ exclusionsFor),
/* harmony export */   x: () => (/* binding */ legsOf)
/* harmony export */ });
/* harmony import */ var _actions_expressions__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17928);
/* harmony import */ var _actions_expressions_result__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96856);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57260);




const MOST_LEGS = 256;
function matches(filter, value) {
    if (typeof filter === 'object' && filter !== null) {
        return Object.entries(filter).every(([key, part]) => matches(part, value?.[key]));
    }
    const convert = (plain) => JSON.parse(JSON.stringify(plain ?? null), _actions_expressions__WEBPACK_IMPORTED_MODULE_0__/* .data.reviver */ .p.eD);
    return (0,_actions_expressions_result__WEBPACK_IMPORTED_MODULE_1__/* .equals */ .aI)(convert(filter), convert(value));
}
function listOf(value) {
    return Array.isArray(value) ? value.filter(_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi) : [];
}
function legsOf(matrix) {
    if (!(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(matrix) || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)(matrix).some((text) => text.includes('${{')))
        return undefined;
    const vectors = Object.entries((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(matrix, ['include', 'exclude']));
    let combinations = vectors.length > 0 ? [{}] : [];
    for (const [key, values] of vectors) {
        if (!Array.isArray(values) || combinations.length * values.length > 16 * MOST_LEGS)
            return undefined;
        combinations = combinations.flatMap((combination) => values.map((value) => ({ ...combination, [key]: value })));
    }
    combinations = combinations.filter((combination) => !listOf(matrix.exclude).some((filter) => matches(filter, combination)));
    const keys = vectors.map(([key]) => key);
    const extending = (item, combination) => keys.every((key) => !(key in item) || matches(item[key], combination[key]));
    const includes = listOf(matrix.include);
    const legs = [
        ...combinations.map((combination) => ({
            combination,
            values: includes
                .filter((item) => extending(item, combination))
                .reduce((values, item) => ({ ...values, ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(item, keys) }), combination),
        })),
        ...includes
            .filter((item) => !combinations.some((combination) => extending(item, combination)))
            .map((values) => ({ values })),
    ];
    return legs.length > 0 && legs.length <= MOST_LEGS ? legs : undefined;
}
function exclusionsFor(matrix, legs, skippable) {
    const idsOf = (some) => some.map(({ values }) => (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .ol)(values));
    const known = new Set(idsOf(legs));
    const needed = idsOf(legs.filter((leg) => !skippable.includes(leg)));
    const exclude = [];
    for (const { combination } of skippable) {
        if (!combination)
            continue;
        const left = new Set(idsOf(legsOf({ ...matrix, exclude: [...listOf(matrix.exclude), ...exclude, combination] }) ?? []));
        if (left.size > 0 && needed.every((id) => left.has(id)) && [...left].every((id) => known.has(id)))
            exclude.push(combination);
    }
    return exclude;
}


/***/ })

};
