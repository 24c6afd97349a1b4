export const id = 6420;
export const ids = [6420];
export const modules = {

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

/***/ 70287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ analyse)
});

// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/workflow/artifact-steps.js + 1 modules
var artifact_steps = __webpack_require__(55937);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var workflow_definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var workflow_expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
// EXTERNAL MODULE: ./.compiled/workflow/hand-over/inputs.js
var inputs = __webpack_require__(30953);
;// CONCATENATED MODULE: ./.compiled/workflow/hand-over/downloads.js





function onlyReference(template) {
    const [source] = (0,workflow_expressions/* expressionsIn */.l$)(template);
    const isAlone = source !== undefined && (0,workflow_expressions/* literalParts */.u9)(template.trim()).join('|') === '|';
    return (isAlone ? (0,workflow_expressions/* wholeReference */.nL)(source)?.reference : undefined) ?? [];
}
function nameBehind(template, { workflow }) {
    const [context, job = '', , output = ''] = onlyReference(template);
    const [inner, id, , field] = onlyReference((0,decide_data/* textAt */.$6)(workflow, 'jobs', job, 'outputs', output));
    if (context !== 'needs' || inner !== 'steps' || !(0,decide_data/* sameName */.q)(field, 'artifact-id'))
        return undefined;
    const upload = (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* dig */.rO)(workflow, 'jobs', job, 'steps')).find((step) => (0,decide_data/* sameName */.q)(step.id, id));
    const name = upload && ((0,workflow_steps/* inputOf */.wg)(upload, 'name') || (0,artifact_steps/* toolOf */.wS)(upload)?.sends?.artifact);
    const references = (0,workflow_expressions/* expressionsIn */.l$)(name ?? '').flatMap(workflow_expressions/* referencesOf */.CL);
    return references.every(([one, key]) => one === 'github' && !(0,decide_data/* sameName */.q)(key, 'job')) ? name : undefined;
}
function downloadOf(step, definition) {
    if (!(0,artifact_steps/* toolOf */.wS)(step)?.picksFromRun)
        return 'takes in what another job built, in a way that cannot be followed';
    const isDefault = (input, context) => (0,workflow_steps/* inputOf */.wg)(step, input) === '' || (0,decide_data/* sameName */.q)(onlyReference((0,workflow_steps/* inputOf */.wg)(step, input)).join('.'), context);
    const isThisRun = isDefault('run-id', 'github.run_id') && isDefault('repository', 'github.repository');
    if ((0,workflow_steps/* inputOf */.wg)(step, 'github-token') !== '' && !isThisRun)
        return 'takes in what another run built';
    const given = (0,workflow_steps/* inputOf */.wg)(step, 'artifact-ids');
    const names = given.split(',').map((one) => nameBehind(one, definition));
    const handed = names.every((one) => one !== undefined) ? names : [];
    const [name, ids, pattern] = [
        (0,workflow_steps/* inputOf */.wg)(step, 'name'),
        handed.length > 0 ? '' : given,
        (0,workflow_steps/* inputOf */.wg)(step, 'pattern'),
    ];
    const picks = [name, ids, pattern].join('\n');
    const isNested = !definition.steps.includes(step);
    const unknown = (0,inputs/* unsettledIn */.In)((0,workflow_expressions/* expressionsIn */.l$)(picks), step, definition) ??
        (0,inputs/* unrenderableIn */.DF)(picks, step) ??
        (0,workflow_expressions/* expressionsIn */.l$)(picks).find((source) => isNested && /\b(?:inputs|steps|env)\b/i.test(source));
    return unknown === undefined
        ? { step, name, handed, ids, pattern }
        : `takes in what another job built, and picks it by ${unknown}, which is not known beforehand`;
}

// EXTERNAL MODULE: ./.compiled/workflow/hand-over/uploads.js
var uploads = __webpack_require__(87364);
// EXTERNAL MODULE: ./.compiled/workflow/hand-over/per-run.js
var per_run = __webpack_require__(85277);
;// CONCATENATED MODULE: ./.compiled/workflow/rules/artifacts.js





const TAKES_IN = 'takes in what another job built';
function unseenIntake(definition, steps) {
    for (const step of steps.filter(artifact_steps/* downloads */._X)) {
        const download = downloadOf(step, definition);
        if (typeof download === 'string')
            return `"${(0,workflow_steps/* titleOf */.Gg)(step)}" ${download}`;
    }
    const isPlan = (name) => (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* dig */.rO)(definition.workflow, 'jobs', name, 'steps')).some((one) => (0,workflow_steps/* actionOf */.qj)(one).endsWith('/diff-tracer/plan'));
    if ((0,decide_data/* textsIn */.Ej)(definition.job.needs).every(isPlan) && definition.caller === undefined)
        return undefined;
    const cache = steps.find((step) => (0,per_run/* cachesPerRun */.o)(step, definition));
    if (cache)
        return `"${(0,workflow_steps/* titleOf */.Gg)(cache)}" ${TAKES_IN}`;
    return (0,per_run/* namesImagePerRun */.m)(definition) ? `an image that is named after this run ${TAKES_IN}` : undefined;
}
function artifactObstacle(definition, steps) {
    const intake = unseenIntake(definition, steps);
    if (intake === undefined)
        return undefined;
    return {
        reason: 'artifacts',
        detail: `${intake}. Name the files that it is built from in "include" and set "allow: artifacts"`,
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/rules/checkouts.js
var checkouts = __webpack_require__(21390);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./.compiled/known/idle-inputs.js
const IDLE_INPUTS = [
    {
        tool: 'actions/cache/save and its forks',
        action: /cache[\w-]*\/save$/,
        why: 'The step only copies files out of the job, and a refusal is a warning.',
    },
    {
        tool: 'cache actions, such as rust-cache and ccache-action',
        action: /cache/,
        inputs: /^(?:save|save-if|save-always|read-only|skip-save)$/,
        why: 'They save after the last step has ended.',
    },
    {
        tool: 'set-up actions with a cache, such as setup-gradle, setup-uv and golangci-lint-action',
        action: /./,
        inputs: /^(?:(?:skip-)?save[-_]cache(?:-if)?|cache[-_](?:save(?:-if)?|write|read-?only|cleanup))$/,
        why: 'They save after the last step has ended.',
    },
    {
        tool: "Docker's build actions",
        action: /^docker\/build-push-action$/,
        inputs: /^cache-to$/,
        why: 'Layers are exported once the image is built.',
    },
    {
        tool: 'Cachix',
        action: /^cachix\/cachix-action$/,
        inputs: /^skippush$/,
        why: 'It uploads what is already built.',
    },
    {
        tool: 'cache keys',
        action: /cache/,
        inputs: /^(?:key|restore-keys|shared-key|prefix-key)$/,
        only: 'branch',
        why: 'A new branch has no entry of its own, so the job must pass without one.',
    },
    {
        tool: 'registry logins',
        action: /^docker\/login-action$|^redhat-actions\/podman-login$/,
        inputs: /^username$/,
        why: 'It is half of a credential, and the other half is never in the fingerprint.',
    },
    {
        tool: 'actions/upload-artifact',
        action: /^actions\/upload-artifact$/,
        inputs: /^(?:name|retention-days)$/,
        only: 'unguarded',
        why: 'They label the upload, which a skipped job makes with its own values.',
    },
    {
        tool: 'coverage services',
        action: /^(?:codecov|coverallsapp)\//,
        inputs: /^(?:name|flags|flag-name|git-branch|git-commit|override_\w+|fail_ci_if_error|use_oidc)$/,
        only: 'unguarded',
        why: 'They label the report, which a skipped job sends with its own values.',
    },
];

// EXTERNAL MODULE: ./.compiled/workflow/contexts.js
var workflow_contexts = __webpack_require__(55911);
;// CONCATENATED MODULE: ./.compiled/workflow/texts.js




const SCHEDULING = ['name', 'if', 'needs', 'concurrency', 'strategy', 'timeout-minutes', 'outputs', 'steps'];
function textsWithin(value, siblings, inAction) {
    return (0,decide_data/* textsIn */.Ej)(value).map((text) => ({ text, expressions: (0,workflow_expressions/* expressionsIn */.l$)(text), siblings, inAction }));
}
function namedTexts(mapping, mark, siblings, inAction) {
    if (!(0,decide_data/* isMapping */.pi)(mapping))
        return textsWithin(mapping, siblings, inAction);
    return Object.entries(mapping).flatMap(([name, value]) => [
        ...textsWithin(name, siblings, inAction),
        ...textsWithin(value, siblings, inAction).map((jobText) => ({ ...jobText, ...mark(name) })),
    ]);
}
function textsWithVariables(holder, siblings, inAction) {
    return Object.entries(holder).flatMap(([key, value]) => key === 'env'
        ? namedTexts(value, (variable) => ({ variable }), siblings, inAction)
        : textsWithin(value, siblings, inAction));
}
function textsOfStep(step, siblings, inAction) {
    const inputs = (0,decide_data/* without */.FF)((0,decide_data/* mappingAt */.oh)(step.data, 'with'), (0,workflow_steps/* isCheckout */.VI)(step) ? ['ref', 'repository', 'token'] : []);
    const text = (0,decide_data/* textAt */.$6)(step.data, 'if').trim();
    const expressions = text.includes('${{') ? (0,workflow_expressions/* expressionsIn */.l$)(text) : [text];
    return [
        { text, expressions, guards: step, siblings, inAction },
        ...textsWithVariables((0,decide_data/* without */.FF)(step.data, ['name', 'if', 'with']), siblings, inAction),
        ...namedTexts(inputs, (name) => ({ input: name.toLowerCase() }), siblings, inAction),
    ].map((jobText) => ({ ...jobText, step }));
}
function textsOfJob({ workflow, job, steps, own }, actions) {
    return [
        ...[(0,workflow_definition/* inherited */.Jq)(workflow), (0,decide_data/* without */.FF)(job, SCHEDULING)].flatMap((holder) => textsWithVariables(holder, steps, false)),
        ...steps.filter((step) => step !== own).flatMap((step) => textsOfStep(step, steps, false)),
        ...actions.flatMap(({ manifest, steps: inner }) => [
            ...textsWithin([
                Object.values((0,decide_data/* mappingAt */.oh)(manifest, 'inputs')).map((input) => (0,decide_data/* dig */.rO)(input, 'default')),
                Object.values((0,decide_data/* mappingAt */.oh)(manifest, 'outputs')).map((output) => (0,decide_data/* dig */.rO)(output, 'value')),
                (0,decide_data/* without */.FF)((0,decide_data/* mappingAt */.oh)(manifest, 'runs'), ['steps']),
            ], inner, true),
            ...inner.flatMap((step) => textsOfStep(step, inner, true)),
        ]),
    ];
}

;// CONCATENATED MODULE: ./.compiled/workflow/rules/commit-ids.js


const OWN_COMMIT = /^github\.event\.(?:after|head_commit\.id|pull_request\.(?:head\.sha|merge_commit_sha)|merge_group\.(?:head_sha|head_commit\.id))$/;
const BASE = /\bbase(?:\.|_)(?:sha|ref)\b|\bevent\.before\b|\bdefault_branch\b|\borigin\//i;
const PICKING_NAME = /(?:^|[-_])(?:refs?|rev|revision|to|from|range|since|until|target|branch|base|image|tags?|key|url|context|source)(?:$|[-_])|^head$/i;
const PICKING_ACTION = /checkout|clone|fetch|download|cache|wait|diff|compar|chang|commit|status|script/;
const PICKING_TEXT = /\b(?:git|gh|curl|wget|docker|podman|if|case|eval)\b|fetch|clone|checkout|download|install|diff|compar|affected|--(?:refs?|rev|head|from|to|since)\b|\.\.|[/:@#]["']?\$|\[\[? |\btest +["$-]|\$\{\w+:?[-+?]|GITHUB_(?:ENV|OUTPUT)/i;
function isOwnCommit(source) {
    const results = (0,workflow_expressions/* resultsOf */.qS)(source).map((reference) => reference?.join('.').toLowerCase() ?? '');
    return (results.some((name) => OWN_COMMIT.test(name)) &&
        results.every((name) => OWN_COMMIT.test(name) || name === 'github.sha'));
}
function picks(jobText, all, followed = []) {
    const { text, step, input, variable, guards } = jobText;
    if (guards || PICKING_NAME.test(input ?? variable ?? '') || PICKING_TEXT.test(text))
        return true;
    if (step && (PICKING_ACTION.test((0,workflow_steps/* actionOf */.qj)(step)) || /^[.$]|^docker:/.test(step.uses)))
        return true;
    if (variable === undefined)
        return input === undefined && text !== step?.run;
    if (followed.includes(variable))
        return false;
    const named = new RegExp(`(?:[$%.:]|\\$\\{)${variable.replace(/\W/g, '.')}\\b`, 'i');
    return all.some((other) => named.test(other.text) && picks(other, all, [...followed, variable]));
}
function labelsCommit(source, jobText, all) {
    return isOwnCommit(source) && !picks(jobText, all) && !all.some(({ text }) => BASE.test(text));
}

;// CONCATENATED MODULE: ./.compiled/workflow/rules/idle-values.js








const OWN_BRANCH = /^github\.(?:ref|ref_name|head_ref|event\.(?:pull_request\.)?number)$/i;
const PRINTS = /^echo(?: (?:(?!\$\(|::|\$\{\w+[^\w}])[^|&;<>`])*)?(?:>> *"?\$\{?GITHUB_STEP_SUMMARY\}?"?)?$/;
const rowsFor = (step) => step.uses === '' || (0,workflow_steps/* isLocalAction */._d)(step) ? [] : IDLE_INPUTS.filter((row) => row.action.test((0,workflow_steps/* actionOf */.qj)(step)));
function dumpsEvent({ run, data }) {
    const lines = run.trim().split('\n');
    return ((0,decide_data/* textsIn */.Ej)(data.env).some((text) => /tojson\(\s*github\b/i.test(text)) &&
        lines.every((line) => PRINTS.test(line.trim()) && !line.includes('${{')));
}
class Idleness {
    #definition;
    #actions;
    #contexts;
    #texts;
    #steps = new Map();
    constructor(definition, actions, contexts, texts) {
        this.#definition = definition;
        this.#actions = actions;
        this.#contexts = contexts;
        this.#texts = texts;
    }
    #actionOf(step) {
        return (0,workflow_steps/* isLocalAction */._d)(step)
            ? this.#actions.find(({ path }) => path === external_node_path_.posix.join(step.uses, '.'))
            : undefined;
    }
    #standsAlone() {
        const { id, workflow, job, caller } = this.#definition;
        const needed = Object.values((0,decide_data/* mappingAt */.oh)(workflow, 'jobs')).flatMap((other) => (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(other, 'needs')));
        return job.needs === undefined && caller === undefined && !needed.some((name) => (0,decide_data/* sameName */.q)(name, id));
    }
    #judge(step) {
        const every = [...this.#definition.steps, ...this.#actions.flatMap((action) => action.steps)];
        const users = every.filter((user) => this.#actionOf(user)?.steps.includes(step));
        const mayFail = !this.#definition.steps.includes(step) &&
            every.some((one) => (0,workflow_steps/* isLocalAction */._d)(one) && (0,decide_data/* dig */.rO)(one.data, 'continue-on-error'));
        if ((0,workflow_steps/* runsOnlyOnFailure */.kQ)(step) && !mayFail)
            return 'always';
        if (dumpsEvent(step))
            return 'always';
        const mayHandOver = !this.#standsAlone() &&
            (0,decide_data/* textsIn */.Ej)(step.data.with).flatMap(workflow_expressions/* expressionsIn */.l$).flatMap(workflow_expressions/* referencesOf */.CL).some(workflow_contexts/* differsByRun */.i);
        if (rowsFor(step).some((row) => !row.inputs) && !mayHandOver)
            return 'always';
        if (users.length > 0 && users.every((user) => this.ofStep(user)))
            return users.every((user) => this.ofStep(user) === 'always') ? 'always' : 'in-this-run';
        const condition = (0,workflow_expressions/* conditionOf */.rI)((0,decide_data/* textAt */.$6)(step.data, 'if'));
        const isOff = !mayFail && this.#contexts.expressions.truthOf(condition, this.#contexts.isSettled) === false;
        return isOff ? 'in-this-run' : undefined;
    }
    ofStep(step) {
        if (!this.#steps.has(step))
            this.#steps.set(step, undefined).set(step, this.#judge(step));
        return this.#steps.get(step);
    }
    #isPassedToIdle({ steps }, input, depth) {
        const uses = this.#texts.filter(({ siblings, expressions }) => siblings === steps &&
            expressions
                .flatMap(workflow_expressions/* referencesOf */.CL)
                .some(([context, name = input]) => context === 'inputs' && name.toLowerCase() === input));
        return depth < 10 && uses.length > 0 && uses.every((use) => this.ofText(use, depth + 1) === 'always');
    }
    ofText({ step, input, expressions, inAction }, depth = 0) {
        if (!step)
            return undefined;
        if (this.ofStep(step) || input === undefined)
            return this.ofStep(step);
        const action = this.#actionOf(step);
        if (action)
            return this.#isPassedToIdle(action, input, depth) ? 'always' : undefined;
        const holds = {
            unguarded: () => !inAction && !/\bsteps\b/i.test((0,decide_data/* textAt */.$6)(step.data, 'if')),
            branch: () => !inAction &&
                this.#standsAlone() &&
                !this.#texts.some(({ text }) => /cache-hit|fail-on-cache-miss/i.test(text)) &&
                expressions
                    .flatMap(workflow_expressions/* referencesOf */.CL)
                    .every((reference) => !(0,workflow_contexts/* differsByRun */.i)(reference) || OWN_BRANCH.test(reference.join('.'))),
        };
        return rowsFor(step).some(({ inputs, only }) => inputs?.test(input) && (!only || holds[only]()))
            ? 'always'
            : undefined;
    }
}
function textsThatCount(definition, actions, contexts) {
    const texts = textsOfJob(definition, actions);
    const idleness = new Idleness(definition, actions, contexts, texts);
    const marked = texts.map((jobText) => ({ ...jobText, idle: idleness.ofText(jobText) }));
    const bearing = marked.filter(({ idle }) => !idle);
    const counts = (source, jobText) => {
        if (!(0,workflow_expressions/* referencesOf */.CL)(source).some(workflow_contexts/* differsByRun */.i) || /fromjson/i.test(source))
            return true;
        if (!jobText.idle)
            return !labelsCommit(source, jobText, bearing);
        return (jobText.idle === 'in-this-run' &&
            jobText.guards !== undefined &&
            contexts.expressions.dissect(source, true, contexts.isSettled).values.length === 1);
    };
    return marked.map((jobText) => ({
        ...jobText,
        expressions: jobText.expressions.filter((source) => counts(source, jobText)),
    }));
}
function bearingSteps(jobTexts) {
    return jobTexts.flatMap(({ guards, idle }) => (guards && !idle ? guards : []));
}

// EXTERNAL MODULE: ./.compiled/workflow/rules/side-effects.js
var side_effects = __webpack_require__(21379);
// EXTERNAL MODULE: ./.compiled/workflow/rules/skip-would-fail.js
var skip_would_fail = __webpack_require__(12357);
// EXTERNAL MODULE: ./.compiled/workflow/traits.js
var traits = __webpack_require__(58646);
// EXTERNAL MODULE: ./.compiled/workflow/rules/unseen-context.js
var unseen_context = __webpack_require__(98617);
;// CONCATENATED MODULE: ./.compiled/workflow/rules/step-conditions.js






function switchedByStep(reference, jobText, definition) {
    const [, id, field, output] = reference;
    const source = jobText.siblings.find((step) => (0,decide_data/* sameName */.q)(step.id, id));
    if ((0,unseen_context/* isEarlierStep */.l4)(reference, jobText, definition) && (0,unseen_context/* isInKey */.zP)(reference, definition.own))
        return false;
    if (source === definition.own && !jobText.guards)
        return /^(?:changed-files|traced-commit)$/i.test(output ?? '');
    if (!jobText.guards)
        return source !== undefined && (0,traits/* filtersPaths */.Cc)(source);
    if (source === definition.own && (0,decide_data/* sameName */.q)(output, 'skip'))
        return false;
    if ((0,decide_data/* sameName */.q)(output, 'cache-hit'))
        return source !== undefined && (0,per_run/* cachesPerRun */.o)(source, definition);
    if ((0,decide_data/* sameName */.q)(field, 'outputs'))
        return true;
    if (!source || field === undefined)
        return true;
    return !['', 'false'].includes((0,decide_data/* textAt */.$6)(source.data, 'continue-on-error'));
}
function switchedByVariable(name, guarded, definition, jobTexts) {
    if (jobTexts.some(({ text }) => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name)))
        return true;
    if (Object.hasOwn((0,decide_data/* mappingAt */.oh)(guarded.data, 'env'), name))
        return /\b(?:steps|env)\b/i.test((0,decide_data/* textAt */.$6)(guarded.data, 'env', name));
    return !(0,unseen_context/* declaresVariable */.MA)(definition, name) && !['ACT', 'CI'].includes(name);
}
function guardObstacle(definition, jobTexts) {
    for (const jobText of jobTexts) {
        const { guards } = jobText;
        if (jobText.idle || (guards && (0,workflow_steps/* runsOnlyOnFailure */.kQ)(guards)))
            continue;
        const found = jobText.expressions.flatMap(workflow_expressions/* referencesOf */.CL).find((reference) => {
            const [context, name = ''] = reference;
            if (context === 'steps')
                return switchedByStep(reference, jobText, definition);
            return (context === 'env' && guards !== undefined && switchedByVariable(name, guards, definition, jobTexts));
        });
        if (!found)
            continue;
        return {
            reason: 'step-conditions',
            detail: `${guards ? `"${(0,workflow_steps/* titleOf */.Gg)(guards)}"` : 'a step'} depends on ${found.join('.')}, so a pass may have tested nothing. Remove that, or set "allow: step-conditions"`,
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/workflow/analysis.js














const RUN_COMMIT = /\b(?:github[._]|context\.)(?:sha|ref)\b|merge_commit_sha|refs\/pull\//i;
function ownActionObstacle(steps, repository) {
    const step = steps.find((one) => `${(0,workflow_steps/* actionOf */.qj)(one)}/`.startsWith(`${repository.toLowerCase()}/`) && !(0,decide_data/* isObjectId */.TS)(one.uses.split('@')[1]));
    if (!step)
        return undefined;
    return {
        reason: 'other-checkout',
        detail: `${step.uses} runs this repository's files from a ref that can move. Use it by its path, starting with ./, or pin it to a commit`,
    };
}
function analyse(definition, actions, contexts, { repository, allow, outputs, }) {
    const { workflow, job, own, caller } = definition;
    const nested = actions.flatMap((action) => action.steps);
    const steps = [...definition.steps.filter((step) => step !== own), ...nested];
    const jobTexts = textsThatCount(definition, actions, contexts);
    const taken = (allow.includes('artifacts') ? [] : steps.filter(artifact_steps/* downloads */._X))
        .map((step) => downloadOf(step, definition))
        .filter((download) => typeof download !== 'string');
    const isId = ({ step, input }) => input === 'artifact-ids' && taken.some((one) => one.step === step && one.handed.length > 0);
    const values = (0,unseen_context/* valuesOf */.sm)(definition, jobTexts.filter((jobText) => !isId(jobText)), contexts);
    const nestedCheckout = nested.find(workflow_steps/* isCheckout */.VI);
    const obstacles = [
        nestedCheckout && (0,checkouts/* otherCheckout */.x)(nestedCheckout),
        ownActionObstacle(steps, repository),
        (0,side_effects/* sideEffectObstacle */.Gr)(definition, steps, outputs),
        artifactObstacle(definition, steps),
        guardObstacle(definition, jobTexts),
        (0,skip_would_fail/* failureOnSkip */.vg)(definition, contexts),
        values.obstacle,
    ];
    const fetcher = steps.find(traits/* fetchesCommit */.mt);
    return {
        parts: {
            "the job's definition": {
                ...(0,workflow_definition/* inherited */.Jq)(workflow),
                job: {
                    ...(0,decide_data/* without */.FF)(job, ['strategy']),
                    steps: definition.steps.map((step) => [
                        step === own ? (0,decide_data/* without */.FF)(step.data, ['with']) : step.data,
                        step.concurrent,
                    ]),
                },
            },
            ...(caller ? { 'the calling workflow': caller } : {}),
            ...Object.fromEntries(actions.map((action) => [`the action ${action.path}`, action.manifest])),
            ...values.parts,
            ...(bearingSteps(jobTexts).some(traits/* readsEvent */.GF) ? contexts.wholeEvent() : {}),
        },
        obstacle: obstacles.find((obstacle) => obstacle && !allow.includes(obstacle.reason)),
        key: values.key,
        served: (0,uploads/* servedSteps */.pV)(definition, outputs),
        downloads: taken,
        namesRunCommit: jobTexts.some(({ text, guards }) => !guards && RUN_COMMIT.test(text)),
        commitReader: fetcher && `"${(0,workflow_steps/* titleOf */.Gg)(fetcher)}"`,
    };
}


/***/ }),

/***/ 55911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ differsByRun),
/* harmony export */   x: () => (/* binding */ Contexts)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);


const CIRCUMSTANCES = new Set(`actor actor_id api_url base_ref event_name graphql_url head_ref ref ref_name ref_protected ref_type repository
  repository_id repository_owner repository_owner_id server_url triggering_actor workflow workflow_ref`.split(/\s+/));
const INCIDENTALS = new Set('sha workflow_sha run_id run_number run_attempt job workspace retention_days'.split(' '));
const LEFT_OUT = new Set(`token action action_path action_ref action_repository action_status path env output state step_summary
  event_path artifacts artifacts_list`.split(/\s+/));
const CONSTANTS = /^(?:repository\w*|(?:api|graphql|server)_url|workflow)$/;
const RUNNER = ['os', 'arch', 'environment', 'debug'];
const READS_EVENT = /GITHUB_EVENT_PATH|github\.event_path/i;
const SCRIPT_CONTEXT = { eventName: 'event_name', ref: 'ref', actor: 'actor' };
function differsByRun([context, key = 'event']) {
    const name = key.toLowerCase();
    return context === 'github' && (name === 'event' || (CIRCUMSTANCES.has(name) && !CONSTANTS.test(name)));
}
class Contexts {
    expressions;
    #github;
    #variables;
    #hasMatrix;
    consulted = new Set();
    constructor({ variables, event, matrix, strategy, }) {
        const from = (prefix, names) => Object.fromEntries([...names].map((name) => [name, variables[`${prefix}_${name.toUpperCase()}`] ?? '']));
        this.#variables = variables;
        this.#hasMatrix = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isMapping */ .pi)(matrix);
        this.#github = {
            ...from('GITHUB', [...CIRCUMSTANCES, ...INCIDENTALS]),
            ref_protected: variables.GITHUB_REF_PROTECTED === 'true',
            event,
        };
        const runner = from('RUNNER', RUNNER);
        this.expressions = new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ github: this.#github, runner, matrix, strategy, env: variables });
    }
    variable(name) {
        this.consulted.add(name);
        return this.#variables[name];
    }
    isVisible = ([context, key]) => {
        const name = key?.toLowerCase();
        if (context === 'env' && key !== undefined)
            this.variable(key);
        if (context === 'env')
            return key !== undefined;
        if (context === 'github')
            return name === undefined || Object.hasOwn(this.#github, name);
        if (context === 'runner')
            return name === undefined || RUNNER.includes(name);
        return context === 'matrix' || context === 'strategy';
    };
    isSettled = (reference) => {
        const [context] = reference;
        if (context === 'matrix')
            return this.#hasMatrix;
        if (context === 'runner')
            return Boolean(this.#variables.RUNNER_OS) && this.isVisible(reference);
        return context === 'github' && !this.isLeftOut(reference) && this.isVisible(reference);
    };
    isLeftOut([context, key = '']) {
        const name = key.toLowerCase();
        if (context === 'github')
            return INCIDENTALS.has(name) || LEFT_OUT.has(name);
        return (context === 'secrets' ||
            context === 'job' ||
            (context === 'runner' && key !== '' && !RUNNER.includes(name)));
    }
    wholeEvent() {
        return { 'the event': [this.#github.event_name, this.#github.event] };
    }
    namedIn(script, isIdle) {
        const names = [
            ...[...script.matchAll(/GITHUB_([A-Z_]+)/gi)].map((match) => (match[1] ?? '').toLowerCase()),
            ...Object.entries(SCRIPT_CONTEXT).flatMap(([key, name]) => script.includes(`context.${key}`) ? name : []),
        ].filter((name) => CIRCUMSTANCES.has(name) && (!isIdle || CONSTANTS.test(name)));
        return {
            ...Object.fromEntries(names.map((name) => [`$GITHUB_${name.toUpperCase()}`, this.#github[name]])),
            ...(!isIdle && READS_EVENT.test(script) ? this.wholeEvent() : {}),
        };
    }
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

/***/ 28130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ loadLocalActions),
/* harmony export */   w: () => (/* binding */ throughCheckout)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80042);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




function throughCheckout(steps, read) {
    const own = steps.filter((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .isCheckout */ .VI)(step) && /^(?:\$\{\{\s*github\.repository\s*\}\})?$/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inputOf */ .wg)(step, 'repository')));
    const folders = own.map((step) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inputOf */ .wg)(step, 'path').replace(/^\$\{\{\s*github\.workspace\s*\}\}/, ''));
    return (path) => {
        const inside = folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${path}`));
        const [nearest = path] = inside
            .filter((one) => !one.startsWith('../'))
            .sort((a, b) => a.length - b.length);
        return read(nearest);
    };
}
const MOST_ACTIONS = 50;
async function load(path, read) {
    for (const name of ['action.yml', 'action.yaml']) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, name);
        const bytes = await read(file);
        if (!bytes)
            continue;
        const manifest = (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .hN)(bytes, file);
        return { path, manifest, steps: (0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(manifest, 'runs', 'steps')) };
    }
    if (await read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, 'Dockerfile')))
        return { path, manifest: {}, steps: [] };
    throw new _document_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableWorkflow */ .FP(`the local action ${path} has no action.yml in this commit`);
}
async function loadLocalActions(steps, read) {
    const actions = [];
    for (let next = steps; next.length > 0;) {
        const paths = new Set(next.filter(_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .isLocalAction */ ._d).map((step) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(step.uses.replaceAll('\\', '/'), '.')));
        for (const known of actions)
            paths.delete(known.path);
        if (actions.length + paths.size > MOST_ACTIONS) {
            throw new _document_js__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableWorkflow */ .FP(`the job uses more than ${MOST_ACTIONS} local actions`);
        }
        const found = await Promise.all([...paths].map((path) => load(path, read)));
        actions.push(...found);
        next = found.flatMap((action) => action.steps);
    }
    return actions;
}


/***/ }),

/***/ 21390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ placementOf),
/* harmony export */   x: () => (/* binding */ otherCheckout)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2340);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



function describe(step, run, contexts) {
    const input = (name) => contexts.expressions.render((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inputOf */ .wg)(step, name), contexts.isVisible)?.trim();
    const isOneOf = (value, ...allowed) => allowed.some((one) => one.toLowerCase() === value?.toLowerCase());
    const path = input('path');
    const ownRepository = isOneOf(input('repository'), '', run.repository) && input('github-server-url') === '';
    return {
        step,
        path: path === undefined ? undefined : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(run.workspace, path),
        ownRepository,
        atEventCommit: ownRepository && isOneOf(input('ref'), '', run.commit),
    };
}
function otherCheckout(step) {
    return {
        reason: 'other-checkout',
        detail: `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}" checks out something besides this run's commit, which cannot be known in advance. Put this step right after the job's last checkout`,
    };
}
function placementOf({ steps, own }, run, contexts) {
    const before = steps.slice(0, steps.indexOf(own));
    const checkouts = steps.filter(_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheckout */ .VI).map((step) => describe(step, run, contexts));
    const [first] = checkouts;
    if (own.concurrent) {
        return {
            reason: 'late-step',
            detail: 'this step runs beside others, whose reads it may miss. Let it run by itself',
        };
    }
    if (!first)
        return { checkout: 'undeclared', path: '', atEventCommit: true, others: [] };
    const earlier = before.includes(first.step);
    const unseen = earlier
        ? before.slice(before.indexOf(first.step)).find((step) => !(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheckout */ .VI)(step) || step.concurrent)
        : undefined;
    if (unseen) {
        return {
            reason: 'late-step',
            detail: `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(unseen)}" comes between checkout and this step, so nobody saw what it read. Move this step higher: first in the job, or right after checkout`,
        };
    }
    const unknown = checkouts.find((one) => !before.includes(one.step) && (one !== first || !one.atEventCommit));
    if (unknown)
        return otherCheckout(unknown.step);
    const lost = checkouts.find((one) => one.path === undefined);
    if (lost) {
        return {
            reason: 'other-checkout',
            detail: `the path of "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(lost.step)}" cannot be worked out from this step. Give it as plain text, or from the matrix or env`,
        };
    }
    const path = (checkouts.find((one) => one.ownRepository) ?? first).path ?? '';
    const isCopied = ({ step }) => run.act?.copies === true &&
        (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step) === 'actions/checkout' &&
        [undefined, run.ref].includes((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(step.data, 'with', 'ref')) &&
        [undefined, run.repository].includes((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(step.data, 'with', 'repository'));
    return {
        checkout: earlier ? 'earlier' : 'later',
        path,
        isCopy: checkouts.some((one) => one.path === path && isCopied(one)),
        atEventCommit: checkouts.every((one) => one.path !== path || one.atEventCommit),
        others: [...new Set(checkouts.map((one) => one.path ?? ''))].filter((other) => other !== path),
    };
}


/***/ })

};
