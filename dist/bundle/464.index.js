export const id = 464;
export const ids = [464];
export const modules = {

/***/ 40341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N8: () => (/* binding */ messageObstacle),
/* harmony export */   pS: () => (/* binding */ jobVerdict),
/* harmony export */   zq: () => (/* binding */ CHANGE_EVENTS)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45064);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39098);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12829);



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
    if (trace.shape !== current.shape)
        return { reason: 'tree-changed', trace, changes: [] };
    if (trace.gitReader !== undefined)
        return { reason: 'git-read', trace };
    return {
        reason: 'other-checkout',
        detail: `here or in run ${trace.run.number}, the job did not check out the run's own commit, so the trace says nothing of it. Check that commit out, with no "ref"`,
    };
}
function jobVerdict(traces, current, clock) {
    const newestFirst = traces.toSorted((a, b) => b.run.time - a.run.time);
    const holding = (outcome, fresh = false) => newestFirst.find((trace) => trace.outcome === outcome && (!fresh || (0,_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecent */ .K)(trace.run.time, clock)) && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(trace, current));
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

/***/ 51630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PATH_FILTERS),
/* harmony export */   k: () => (/* binding */ ACTIONS)
/* harmony export */ });
const PATH_FILTERS = /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/;
const DOCKER_BUILD = /^docker\/(?:build-push|bake)-action/;
const ACTIONS = [
    {
        tool: 'actions/cache and its forks',
        action: /\/cache(?:\/|$)/,
        trait: 'caches',
        why: 'An entry whose key names the run can carry files from one job to another.',
    },
    {
        tool: 'path filters',
        action: PATH_FILTERS,
        trait: 'filters-paths',
        why: 'Their outputs come from a diff that no trace holds.',
    },
    {
        tool: "Docker's build actions",
        action: DOCKER_BUILD,
        trait: 'builds-image',
        why: 'A later job may run the image.',
    },
    {
        tool: "Docker's build actions, given no folder",
        action: DOCKER_BUILD,
        when: { inputs: ['context', 'source'], match: /^$|defaultContext|:\/\/|^git@/ },
        trait: 'fetches-commit',
        why: 'BuildKit then fetches the commit by itself, to where reads are not seen.',
    },
    {
        tool: 'actions of this repository, used by $/',
        action: /^\$\//,
        trait: 'fetches-commit',
        why: 'The runner downloads the whole commit outside the workspace.',
    },
    {
        tool: 'judges of a pull request',
        action: /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/,
        trait: 'reads-event',
        why: 'They take its title, labels, commits or diff from the event.',
    },
    {
        tool: 'golangci-lint-action, for new issues only',
        action: /^golangci\/golangci-lint-action$/,
        when: { inputs: ['only-new-issues'], match: /^(?!false$)./ },
        trait: 'reads-event',
        why: "It asks the server for the event's diff, and passes over all else.",
    },
    {
        tool: 'actions/github-script',
        action: /\/github-script$/,
        when: {
            inputs: ['script'],
            match: /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/,
        },
        trait: 'reads-event',
        why: 'Its `context` holds the event. src/workflow/contexts.ts accounts for the few properties that are excepted.',
    },
];


/***/ }),

/***/ 20531:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ analyse)
});

// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var workflow_definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/rules/checkouts.js
var checkouts = __webpack_require__(21390);
// EXTERNAL MODULE: ./.compiled/workflow/rules/exchanges.js
var exchanges = __webpack_require__(48013);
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
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var workflow_expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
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
    #judge(step) {
        const every = [...this.#definition.steps, ...this.#actions.flatMap((action) => action.steps)];
        const users = every.filter((user) => this.#actionOf(user)?.steps.includes(step));
        const mayFail = !this.#definition.steps.includes(step) &&
            every.some((one) => (0,workflow_steps/* isLocalAction */._d)(one) && (0,decide_data/* dig */.rO)(one.data, 'continue-on-error'));
        if ((0,workflow_steps/* runsOnlyOnFailure */.kQ)(step) && !mayFail)
            return 'always';
        if (dumpsEvent(step) || rowsFor(step).some((row) => !row.inputs))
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
        const { job, caller } = this.#definition;
        const holds = {
            unguarded: () => !inAction && !/\bsteps\b/i.test((0,decide_data/* textAt */.$6)(step.data, 'if')),
            branch: () => !inAction &&
                job.needs === undefined &&
                caller === undefined &&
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

// EXTERNAL MODULE: ./.compiled/workflow/rules/skip-would-fail.js
var skip_would_fail = __webpack_require__(12357);
// EXTERNAL MODULE: ./.compiled/workflow/traits.js
var traits = __webpack_require__(58646);
;// CONCATENATED MODULE: ./.compiled/workflow/rules/unseen-context.js



function declaresVariable({ workflow, job }, name) {
    return [workflow, job].some((holder) => Object.hasOwn((0,decide_data/* mappingAt */.oh)(holder, 'env'), name));
}
function isScalar([context, ...keys]) {
    if (context === 'needs' || context === 'steps')
        return keys.length === ((0,decide_data/* sameName */.q)(keys[1], 'outputs') ? 3 : 2);
    return keys.length === 1;
}
function isInKey(reference, own) {
    return (0,workflow_expressions/* expressionsIn */.l$)((0,workflow_steps/* inputOf */.wg)(own, 'key')).some((source) => {
        const whole = (0,workflow_expressions/* wholeReference */.nL)(source);
        if (!whole || !(whole.asJson || isScalar(whole.reference)))
            return false;
        return whole.reference.every((part, at) => (0,decide_data/* sameName */.q)(part, reference[at]));
    });
}
function isEarlierStep([context, id], jobText, { steps, own }) {
    if (context !== 'steps' || jobText.inAction)
        return false;
    return steps
        .slice(0, steps.indexOf(own))
        .some((step) => step.id !== '' && (id === undefined || (0,decide_data/* sameName */.q)(step.id, id)));
}
function keyLine(reference) {
    const [context = '', ...keys] = reference;
    const path = context +
        keys
            .map((key) => (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key.replaceAll("'", "''")}']`))
            .join('');
    return `${reference.at(-1) ?? ''}=\${{ ${isScalar(reference) ? path : `toJSON(${path})`} }}`;
}
function valuesOf(definition, jobTexts, contexts) {
    const parts = {};
    const unseen = new Set();
    for (const jobText of jobTexts) {
        const isCondition = jobText.guards !== undefined;
        const leftOut = (reference) => contexts.isLeftOut(reference) ||
            (reference[0] === 'env' && declaresVariable(definition, reference[1] ?? ''));
        const isKnown = (reference) => (isCondition || !leftOut(reference)) && contexts.isVisible(reference);
        const isUnseen = (reference) => {
            if (jobText.idle === 'always')
                return false;
            if (reference[0] === 'steps')
                return !isCondition && isEarlierStep(reference, jobText, definition);
            return !leftOut(reference) && !(reference[0] === 'inputs' && jobText.inAction);
        };
        Object.assign(parts, contexts.namedIn(jobText.text, jobText.idle !== undefined));
        for (const source of jobText.expressions) {
            const { values, references } = contexts.expressions.dissect(source, isCondition, isKnown);
            if (values.length > 0)
                parts[isCondition ? `the condition "${source}"` : `\${{ ${source} }}`] = values;
            for (const reference of references) {
                if (isUnseen(reference) && !isInKey(reference, definition.own))
                    unseen.add(keyLine(reference));
            }
        }
    }
    if (unseen.size === 0)
        return { parts };
    const key = [...unseen].join(' ');
    const detail = `the job uses values that an action cannot see. Pass them in this step's "with": key: ${JSON.stringify(key)}`;
    return { parts, key, obstacle: { reason: 'unseen-context', detail } };
}

;// CONCATENATED MODULE: ./.compiled/workflow/rules/step-conditions.js






function switchedByStep(reference, jobText, definition) {
    const [, id, field, output] = reference;
    const source = jobText.siblings.find((step) => (0,decide_data/* sameName */.q)(step.id, id));
    if (isEarlierStep(reference, jobText, definition) && isInKey(reference, definition.own))
        return false;
    if (source === definition.own && !jobText.guards)
        return /^(?:changed-files|traced-commit)$/i.test(output ?? '');
    if (!jobText.guards)
        return source !== undefined && (0,traits/* filtersPaths */.Cc)(source);
    if (source === definition.own && (0,decide_data/* sameName */.q)(output, 'skip'))
        return false;
    if ((0,decide_data/* sameName */.q)(output, 'cache-hit'))
        return source !== undefined && (0,exchanges/* cachesPerRun */.os)(source, definition);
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
    return !declaresVariable(definition, name) && !['ACT', 'CI'].includes(name);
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
    const values = valuesOf(definition, jobTexts, contexts);
    const nestedCheckout = nested.find(workflow_steps/* isCheckout */.VI);
    const obstacles = [
        nestedCheckout && (0,checkouts/* otherCheckout */.x)(nestedCheckout),
        ownActionObstacle(steps, repository),
        (0,exchanges/* sideEffectObstacle */.Gr)(definition, steps, outputs),
        (0,exchanges/* artifactObstacle */.aP)(definition, steps),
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
        namesRunCommit: jobTexts.some(({ text, guards }) => !guards && RUN_COMMIT.test(text)),
        commitReader: fetcher && `"${(0,workflow_steps/* titleOf */.Gg)(fetcher)}"`,
    };
}


/***/ }),

/***/ 57330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _X: () => (/* binding */ downloads),
  FS: () => (/* binding */ downloadsAll),
  u7: () => (/* binding */ reportsCoverage),
  p8: () => (/* binding */ uploads)
});

// UNUSED EXPORTS: toolOf

;// CONCATENATED MODULE: ./.compiled/known/artifacts.js
const ARTIFACT_TOOLS = [
    {
        tool: 'actions/download-artifact',
        action: /^actions\/download-artifact$/,
        does: ['download'],
        narrowedBy: ['name', 'pattern', 'artifact-ids'],
        why: 'It takes the latest artifact of each name. Only with "github-token" does it heed "run-id" and "repository".',
    },
    {
        tool: 'actions/upload-artifact/merge',
        action: /^actions\/upload-artifact\/merge$/,
        does: ['upload'],
        narrowedBy: ['pattern'],
        why: 'It makes one artifact of others. Its "name" is what it makes.',
    },
    {
        tool: 'any other uploading action',
        action: /upload.*artifact|artifact.*upload/,
        does: ['upload'],
        why: 'Its name says that it uploads, but not what.',
    },
    {
        tool: 'any other downloading action',
        action: /download.*artifact|artifact.*download|deploy-pages/,
        does: ['download'],
        why: 'Its name says that it downloads, but not from which run.',
    },
    {
        tool: 'gh and the REST API',
        script: /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/,
        does: ['download'],
        takesAll: /\bgh\s+run\s+download\b(?!.*\s(?:-[np]|--name|--pattern)\b)/,
        why: 'They reach the artifacts of any run.',
    },
    {
        tool: 'any other coverage service',
        action: /codecov|coveralls|codacy|sonar/,
        script: /\b(?:codecov|coveralls)\b/,
        does: ['report'],
        why: 'The service waits for a report of each commit, and the step does not say which files that takes.',
    },
];

// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var steps = __webpack_require__(7680);
;// CONCATENATED MODULE: ./.compiled/workflow/artifact-steps.js


function toolsOf(step) {
    const script = step.run + (0,steps/* inputOf */.wg)(step, 'script');
    return ARTIFACT_TOOLS.filter((row) => row.action?.test((0,steps/* actionOf */.qj)(step)) || row.script?.test(script));
}
function toolOf(step) {
    return toolsOf(step)[0];
}
const uploads = (step) => toolsOf(step).some(({ does }) => does.includes('upload'));
const downloads = (step) => toolsOf(step).some(({ does }) => does.includes('download'));
const reportsCoverage = (step) => toolsOf(step).some(({ does }) => does.includes('report'));
function downloadsAll(step) {
    const { narrowedBy, takesAll } = toolOf(step) ?? {};
    return (narrowedBy?.every((name) => ['', '*', '**'].includes((0,steps/* inputOf */.wg)(step, name))) ??
        takesAll?.test(step.run) ??
        false);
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

/***/ 28130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ loadLocalActions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80042);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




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


/***/ }),

/***/ 48013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fc: () => (/* binding */ dependents),
/* harmony export */   Gr: () => (/* binding */ sideEffectObstacle),
/* harmony export */   aP: () => (/* binding */ artifactObstacle),
/* harmony export */   os: () => (/* binding */ cachesPerRun)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84676);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57330);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7680);
/* harmony import */ var _traits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58646);








const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;
function expanded(text, { workflow, job }) {
    const variables = { ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .mappingAt */ .oh)(workflow, 'env'), ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .mappingAt */ .oh)(job, 'env') };
    return text.replace(/\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g, (whole, inExpression, inScript) => {
        const value = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(variables, inExpression ?? inScript ?? '');
        return typeof value === 'string' ? value : whole;
    });
}
function cachesPerRun(step, job) {
    return (0,_traits_js__WEBPACK_IMPORTED_MODULE_6__/* .isCache */ .py)(step) && PER_RUN.test(expanded((0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(step, 'key'), job));
}
function namesImagePerRun(job) {
    return (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}
function artifactObstacle(definition, steps) {
    const isPlan = (name) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(definition.workflow, 'jobs', name, 'steps')).some((one) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .actionOf */ .qj)(one).endsWith('/diff-tracer/plan'));
    const follows = !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(definition.job.needs).every(isPlan) || definition.caller !== undefined;
    const step = steps.find((one) => (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .downloads */ ._X)(one) || (follows && cachesPerRun(one, definition)));
    if (!step && !(follows && namesImagePerRun(definition)))
        return undefined;
    return {
        reason: 'artifacts',
        detail: `${step ? `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(step)}"` : 'an image that is named after this run'} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
    };
}
function dependents({ id, workflow }) {
    const jobs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .mappingAt */ .oh)(workflow, 'jobs');
    const reached = [id];
    for (const needed of reached) {
        const waiting = Object.keys(jobs).filter((name) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(jobs, name, 'needs')).some((one) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .sameName */ .q)(one, needed)));
        reached.push(...waiting.filter((name) => !reached.includes(name)));
    }
    return reached.slice(1).map((name) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .mappingAt */ .oh)(jobs, name));
}
function feedsArtifact({ workflow, caller }, steps, later) {
    const everyStep = (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOfAll */ ._m)(workflow);
    if (!steps.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .uploads */ .p8)) {
        return later.some((job) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .downloads */ ._X)) && !everyStep.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .uploads */ .p8);
    }
    const isOpaque = (job) => job.uses !== undefined || (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isLocalAction */ ._d);
    return (caller !== undefined ||
        later.some(isOpaque) ||
        everyStep.some((step) => (0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .downloads */ ._X)(step) && !steps.some(({ data }) => data === step.data)));
}
function uploadsOnly(upload, globs, { steps }) {
    const checkout = steps.find(_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isCheckout */ .VI);
    const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .matcher */ .jN)(globs);
    const paths = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)((0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(upload, 'path'))
        .filter((path) => !/^[!#]/.test(path))
        .map((path) => path.replace(/^\$\{\{\s*github\.workspace\s*\}\}\//, ''))
        .map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${checkout ? (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(checkout, 'path') : ''}`, `/${path}`));
    return paths.length > 0 && paths.every((path) => matches(path) || matches(`${path}/any/file`));
}
function sideEffectOf(definition, allSteps, restored) {
    const { workflow, job, own, caller } = definition;
    if (job.environment !== undefined)
        return 'deploys to an environment';
    const runsAnyway = (step) => restored.length > 0 &&
        step !== undefined &&
        definition.steps.includes(step) &&
        !/\bsteps\s*[.[]/i.test((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .textAt */ .$6)(step.data, 'if')) &&
        (!(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_3__/* .uploads */ .p8)(step) || uploadsOnly(step, restored, definition));
    const steps = allSteps.filter((step) => !(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .runsOnlyOnFailure */ .kQ)(step) && !runsAnyway(step));
    const later = dependents(definition);
    if (feedsArtifact(definition, steps, later))
        return 'uploads an artifact that another job may need';
    if (later.length === 0 && caller === undefined)
        return undefined;
    const outputs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(job.outputs).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_4__/* .expressionsIn */ .l$).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_4__/* .referencesOf */ .CL);
    if (outputs.some(([context, step]) => context === 'env' ||
        (context === 'steps' &&
            !(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .sameName */ .q)(step, own.id) &&
            !runsAnyway(definition.steps.find(({ id }) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_7__/* .sameName */ .q)(id, step)))))) {
        return 'feeds outputs to another job';
    }
    if (steps.some((step) => cachesPerRun(step, definition)))
        return 'may feed a cache entry to another job';
    const imageWanted = caller !== undefined || later.some((other) => namesImagePerRun({ workflow, job: other }));
    return imageWanted && (namesImagePerRun(definition) || steps.some(_traits_js__WEBPACK_IMPORTED_MODULE_6__/* .buildsImage */ .Rk))
        ? 'may feed an image to another job'
        : undefined;
}
function sideEffectObstacle(definition, steps, restored) {
    const effect = sideEffectOf(definition, steps, restored);
    if (!effect)
        return undefined;
    return {
        reason: 'side-effects',
        detail: `the job ${effect}, which a skipped job would not. If that is safe to leave out, set "allow: side-effects"`,
    };
}


/***/ }),

/***/ 12357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ annotationOnSkip),
/* harmony export */   _W: () => (/* binding */ staysOffOnSkip),
/* harmony export */   vg: () => (/* binding */ failureOnSkip)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);



const EMPTY_CONTEXTS = Object.fromEntries(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .CONTEXTS */ .Jo.map((name) => [name, {}]));
const remedyFor = (value) => `Write fromJSON(${value} || '{}')`;
const isVerdict = ([context, id, , output], own) => context === 'steps' && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(id, own.id) && (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(output, 'skip');
const onSkip = (own, env = {}) => new _expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .Expressions */ .uo({ ...EMPTY_CONTEXTS, steps: { [own.id]: { outputs: { skip: 'true' } } }, env });
function staysOffOnSkip(step, own) {
    return (onSkip(own).truthOf((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')), (reference) => isVerdict(reference, own)) ===
        false);
}
class Skipped {
    #definition;
    #contexts;
    constructor(definition, contexts) {
        this.#definition = definition;
        this.#contexts = contexts;
    }
    #runsAnyway(step) {
        const { steps, own } = this.#definition;
        return (steps.indexOf(step) <= steps.indexOf(own) || !/\b(?:steps|env)\s*[.[]/i.test((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')));
    }
    #mayBeUnwritten([context, name = ''], declared) {
        if (context === 'steps')
            return this.#definition.steps.some((step) => (!name || (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step.id, name)) && !this.#runsAnyway(step));
        if (context !== 'env' || (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(declared, name)).length > 0)
            return false;
        return !this.#contexts.variable(name);
    }
    missingIn(sources, step) {
        const { workflow, job } = this.#definition;
        const declared = {
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(workflow, 'env'),
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(job, 'env'),
            ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .mappingAt */ .oh)(step?.data, 'env'),
        };
        const expressions = onSkip(this.#definition.own, declared);
        const isKnown = (reference) => reference[0] === 'env'
            ? !Object.hasOwn(declared, reference[1] ?? '') && this.#mayBeUnwritten(reference, declared)
            : isVerdict(reference, this.#definition.own) || this.#isOutputOfSkipped(reference);
        return sources
            .flatMap((source) => expressions.failingJson(source, isKnown))
            .find((reference) => this.#mayBeUnwritten(reference, declared))
            ?.join('.');
    }
    #isOutputOfSkipped([context, id, field]) {
        const source = this.#definition.steps.find((step) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step.id, id));
        return (context === 'steps' &&
            (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(field, 'outputs') &&
            source !== undefined &&
            staysOffOnSkip(source, this.#definition.own));
    }
}
const expressionsOf = (value) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(value).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$);
const stepsAfter = ({ steps, own }) => steps.slice(steps.indexOf(own) + 1);
function failureOnSkip(definition, contexts) {
    const skipped = new Skipped(definition, contexts);
    const places = stepsAfter(definition).map((step) => ({
        place: `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}"`,
        value: skipped.missingIn(expressionsOf(step.data.env)) ??
            skipped.missingIn([
                (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'if')),
                ...(staysOffOnSkip(step, definition.own)
                    ? []
                    : expressionsOf((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(step.data, ['name', 'if', 'env']))),
            ], step),
    }));
    const { job } = definition;
    const ofJob = skipped.missingIn(expressionsOf([job.outputs, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(job, 'environment', 'url')]));
    const found = [...places, { place: 'an output of the job', value: ofJob }].find(({ value }) => value);
    if (found?.value === undefined)
        return undefined;
    return {
        reason: 'skip-would-fail',
        detail: `${found.place} parses ${found.value} even on a skip, when that is empty, and the job would fail. ${remedyFor(found.value)}`,
    };
}
function annotationOnSkip(definition, contexts) {
    const skipped = new Skipped(definition, contexts);
    for (const step of stepsAfter(definition)) {
        const title = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(step.data, 'name') || (step.run.trim().split('\n')[0] ?? '');
        const value = skipped.missingIn((0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)(title), step);
        if (value !== undefined)
            return `The title of "${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}" parses ${value}, which is empty on a skip, so each skip gets an error annotation. ${remedyFor(value)}, or give the step a plain name.`;
    }
    return undefined;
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


/***/ }),

/***/ 58646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ filtersPaths),
/* harmony export */   GF: () => (/* binding */ readsEvent),
/* harmony export */   Rk: () => (/* binding */ buildsImage),
/* harmony export */   lA: () => (/* binding */ fits),
/* harmony export */   mt: () => (/* binding */ fetchesCommit),
/* harmony export */   py: () => (/* binding */ isCache)
/* harmony export */ });
/* harmony import */ var _known_actions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51630);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);


function fits(step, { action, when }) {
    if (!action.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .actionOf */ .qj)(step)))
        return false;
    return !when || when.match.test(when.inputs.map((name) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inputOf */ .wg)(step, name)).find(Boolean) ?? '');
}
const has = (trait) => (step) => _known_actions_js__WEBPACK_IMPORTED_MODULE_0__/* .ACTIONS */ .k.some((row) => row.trait === trait && fits(step, row));
const isCache = has('caches');
const filtersPaths = has('filters-paths');
const buildsImage = has('builds-image');
const fetchesCommit = has('fetches-commit');
const readsEvent = has('reads-event');


/***/ })

};
