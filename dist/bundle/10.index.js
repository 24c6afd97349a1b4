export const id = 10;
export const ids = [10];
export const modules = {

/***/ 2010:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  assess: () => (/* binding */ assess)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var decide_fingerprint = __webpack_require__(9098);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(6536);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(7167);
// EXTERNAL MODULE: ./.compiled/decide/trace.js
var trace = __webpack_require__(9691);
// EXTERNAL MODULE: ./.compiled/decide/tree.js
var tree = __webpack_require__(8544);
// EXTERNAL MODULE: ./.compiled/decide/verdict.js
var decide_verdict = __webpack_require__(9775);
// EXTERNAL MODULE: ./.compiled/stores/actions-cache.js + 1 modules
var actions_cache = __webpack_require__(8141);
// EXTERNAL MODULE: ./.compiled/stores/shelf.js
var stores_shelf = __webpack_require__(788);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/checkout.js
var checkout = __webpack_require__(1248);
// EXTERNAL MODULE: ./.compiled/tree/listing.js
var tree_listing = __webpack_require__(2053);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(4676);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
;// CONCATENATED MODULE: ./.compiled/workflow/checkouts.js


function describe(step, origin, contexts) {
    const input = (name) => contexts.expressions.render((0,workflow_steps/* inputOf */.wg)(step, name), contexts.isVisible)?.trim();
    const isOneOf = (value, ...allowed) => allowed.some((one) => one.toLowerCase() === value?.toLowerCase());
    const path = input('path');
    const ownRepository = isOneOf(input('repository'), '', origin.repository) && input('github-server-url') === '';
    return {
        step,
        path: path === undefined ? undefined : (0,files/* within */.ux)(origin.workspace, path),
        ownRepository,
        atEventCommit: ownRepository && isOneOf(input('ref'), '', origin.commit),
    };
}
function otherCheckout(step) {
    return {
        reason: 'other-checkout',
        detail: `"${(0,workflow_steps/* titleOf */.Gg)(step)}" checks out something besides this run's commit, which cannot be known in advance. Put this step right after the job's last checkout`,
    };
}
function placementOf({ steps, own }, origin, contexts) {
    const before = steps.slice(0, steps.indexOf(own));
    const checkouts = steps.filter(workflow_steps/* isCheckout */.VI).map((step) => describe(step, origin, contexts));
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
        ? before.slice(before.indexOf(first.step)).find((step) => !(0,workflow_steps/* isCheckout */.VI)(step) || step.concurrent)
        : undefined;
    if (unseen) {
        return {
            reason: 'late-step',
            detail: `"${(0,workflow_steps/* titleOf */.Gg)(unseen)}" comes between checkout and this step, so nobody saw what it read. Move this step higher: first in the job, or right after checkout`,
        };
    }
    const unknown = checkouts.find((one) => !before.includes(one.step) && (one !== first || !one.atEventCommit));
    if (unknown)
        return otherCheckout(unknown.step);
    const lost = checkouts.find((one) => one.path === undefined);
    if (lost) {
        return {
            reason: 'other-checkout',
            detail: `the path of "${(0,workflow_steps/* titleOf */.Gg)(lost.step)}" cannot be worked out from this step. Give it as plain text, or from the matrix or env`,
        };
    }
    const path = (checkouts.find((one) => one.ownRepository) ?? first).path ?? '';
    return {
        checkout: earlier ? 'earlier' : 'later',
        path,
        atEventCommit: checkouts.every((one) => one.path !== path || one.atEventCommit),
        others: [...new Set(checkouts.map((one) => one.path ?? ''))].filter((other) => other !== path),
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var workflow_definition = __webpack_require__(530);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var expressions = __webpack_require__(7936);
;// CONCATENATED MODULE: ./.compiled/workflow/known-actions.js

function downloads(step) {
    return (/download.*artifact|artifact.*download|deploy-pages/.test((0,workflow_steps/* actionOf */.qj)(step)) ||
        /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/.test(step.run + (0,workflow_steps/* inputOf */.wg)(step, 'script')));
}
function uploads(step) {
    return /upload.*artifact|artifact.*upload/.test((0,workflow_steps/* actionOf */.qj)(step));
}
function isCache(step) {
    return /\/cache(?:\/|$)/.test((0,workflow_steps/* actionOf */.qj)(step));
}
function filtersPaths(step) {
    return /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/.test((0,workflow_steps/* actionOf */.qj)(step));
}
function buildsImage(step) {
    return /^docker\/(?:build-push|bake)-action/.test((0,workflow_steps/* actionOf */.qj)(step));
}
function fetchesCommit(step) {
    const folder = (0,workflow_steps/* inputOf */.wg)(step, 'context') || (0,workflow_steps/* inputOf */.wg)(step, 'source');
    return step.uses.startsWith('$/') || (buildsImage(step) && /^$|defaultContext|:\/\/|^git@/.test(folder));
}
const JUDGES_EVENT = /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/;
const WHOLE_CONTEXT = /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/;
function readsEvent(step) {
    return (JUDGES_EVENT.test((0,workflow_steps/* actionOf */.qj)(step)) ||
        ((0,workflow_steps/* actionOf */.qj)(step).endsWith('/github-script') && WHOLE_CONTEXT.test((0,workflow_steps/* inputOf */.wg)(step, 'script'))));
}

// EXTERNAL MODULE: ./.compiled/workflow/passages.js
var workflow_passages = __webpack_require__(9466);
;// CONCATENATED MODULE: ./.compiled/workflow/values.js



function sameName(a, b) {
    return a?.toLowerCase() === b?.toLowerCase();
}
function declaresVariable({ workflow, job }, name) {
    return [workflow, job].some((holder) => Object.hasOwn((0,data/* mappingAt */.oh)(holder, 'env'), name));
}
function isScalar([context, ...keys]) {
    if (context === 'needs' || context === 'steps')
        return keys.length === (sameName(keys[1], 'outputs') ? 3 : 2);
    return keys.length === 1;
}
function isInKey(reference, own) {
    return (0,expressions/* expressionsIn */.l$)((0,workflow_steps/* inputOf */.wg)(own, 'key')).some((source) => {
        const whole = (0,expressions/* wholeReference */.nL)(source);
        if (!whole || !(whole.asJson || isScalar(whole.reference)))
            return false;
        return whole.reference.every((part, at) => sameName(part, reference[at]));
    });
}
function isEarlierStep([context, id], passage, { steps, own }) {
    if (context !== 'steps' || passage.inAction)
        return false;
    return steps
        .slice(0, steps.indexOf(own))
        .some((step) => step.id !== '' && (id === undefined || sameName(step.id, id)));
}
function keyLine(reference) {
    const [context = '', ...keys] = reference;
    const path = context +
        keys
            .map((key) => (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key.replaceAll("'", "''")}']`))
            .join('');
    return `${reference.at(-1) ?? ''}=\${{ ${isScalar(reference) ? path : `toJSON(${path})`} }}`;
}
function valuesOf(definition, passages, contexts) {
    const parts = {};
    const unseen = new Set();
    for (const passage of passages) {
        const isCondition = passage.guards !== undefined;
        const leftOut = (reference) => contexts.isLeftOut(reference) ||
            (reference[0] === 'env' && declaresVariable(definition, reference[1] ?? ''));
        const isKnown = (reference) => (isCondition || !leftOut(reference)) && contexts.isVisible(reference);
        const isUnseen = (reference) => {
            if (reference[0] === 'steps')
                return !isCondition && isEarlierStep(reference, passage, definition);
            return !leftOut(reference) && !(reference[0] === 'inputs' && passage.inAction);
        };
        Object.assign(parts, contexts.namedIn(passage.text));
        for (const source of passage.expressions) {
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
    const line = `key: ${JSON.stringify([...unseen].join(' '))}`;
    const detail = `the job uses values that an action cannot see. Pass them in this step's "with": ${line}`;
    return { parts, obstacle: { reason: 'unseen-context', detail } };
}

;// CONCATENATED MODULE: ./.compiled/workflow/exchanges.js






const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;
function expanded(text, { workflow, job }) {
    const variables = { ...(0,data/* mappingAt */.oh)(workflow, 'env'), ...(0,data/* mappingAt */.oh)(job, 'env') };
    return text.replace(/\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g, (whole, inExpression, inScript) => {
        const value = (0,data/* dig */.rO)(variables, inExpression ?? inScript ?? '');
        return typeof value === 'string' ? value : whole;
    });
}
function cachesPerRun(step, job) {
    return isCache(step) && PER_RUN.test(expanded((0,workflow_steps/* inputOf */.wg)(step, 'key'), job));
}
function namesImagePerRun(job) {
    return (0,workflow_passages/* textsIn */.Ej)(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}
function artifactObstacle(definition, steps) {
    const follows = definition.job.needs !== undefined || definition.caller !== undefined;
    const step = steps.find((one) => downloads(one) || (follows && cachesPerRun(one, definition)));
    if (!step && !(follows && namesImagePerRun(definition)))
        return undefined;
    return {
        reason: 'artifacts',
        detail: `${step ? `"${(0,workflow_steps/* titleOf */.Gg)(step)}"` : 'an image that is named after this run'} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
    };
}
function dependents({ id, workflow }) {
    const jobs = (0,data/* mappingAt */.oh)(workflow, 'jobs');
    const reached = [id];
    for (const needed of reached) {
        const waiting = Object.keys(jobs).filter((name) => (0,workflow_passages/* textsIn */.Ej)((0,data/* dig */.rO)(jobs, name, 'needs')).some((one) => sameName(one, needed)));
        reached.push(...waiting.filter((name) => !reached.includes(name)));
    }
    return reached.slice(1).map((name) => (0,data/* mappingAt */.oh)(jobs, name));
}
function feedsArtifact({ workflow, caller }, steps, later) {
    const everyStep = Object.values((0,data/* mappingAt */.oh)(workflow, 'jobs')).flatMap((job) => (0,workflow_steps/* stepsOf */.B_)((0,data/* dig */.rO)(job, 'steps')));
    if (!steps.some(uploads)) {
        return later.some((job) => (0,workflow_steps/* stepsOf */.B_)(job.steps).some(downloads)) && !everyStep.some(uploads);
    }
    const isOpaque = (job) => job.uses !== undefined || (0,workflow_steps/* stepsOf */.B_)(job.steps).some(workflow_steps/* isLocalAction */._d);
    return (caller !== undefined ||
        later.some(isOpaque) ||
        everyStep.some((step) => downloads(step) && !steps.some(({ data }) => data === step.data)));
}
function sideEffectOf(definition, allSteps) {
    const { workflow, job, own, caller } = definition;
    if (job.environment !== undefined)
        return 'deploys to an environment';
    const steps = allSteps.filter((step) => !(0,workflow_steps/* runsOnlyOnFailure */.kQ)(step));
    const later = dependents(definition);
    if (feedsArtifact(definition, steps, later))
        return 'uploads an artifact that another job may need';
    if (later.length === 0 && caller === undefined)
        return undefined;
    const outputs = (0,workflow_passages/* textsIn */.Ej)(job.outputs).flatMap(expressions/* expressionsIn */.l$).flatMap(expressions/* referencesOf */.CL);
    if (outputs.some(([context, step]) => context === 'env' || (context === 'steps' && !sameName(step, own.id)))) {
        return 'feeds outputs to another job';
    }
    if (steps.some((step) => cachesPerRun(step, definition)))
        return 'may feed a cache entry to another job';
    const imageWanted = caller !== undefined || later.some((other) => namesImagePerRun({ workflow, job: other }));
    return imageWanted && (namesImagePerRun(definition) || steps.some(buildsImage))
        ? 'may feed an image to another job'
        : undefined;
}
function sideEffectObstacle(definition, steps) {
    const effect = sideEffectOf(definition, steps);
    if (!effect)
        return undefined;
    return {
        reason: 'side-effects',
        detail: `the job ${effect}, which a skipped job would not. If that is safe to leave out, set "allow: side-effects"`,
    };
}

;// CONCATENATED MODULE: ./.compiled/workflow/guards.js






function switchedByStep(reference, passage, definition) {
    const [, id, field, output] = reference;
    const source = passage.siblings.find((step) => sameName(step.id, id));
    if (isEarlierStep(reference, passage, definition) && isInKey(reference, definition.own))
        return false;
    if (source === definition.own && !passage.guards)
        return /^(?:changed-files|traced-commit)$/i.test(output ?? '');
    if (!passage.guards)
        return source !== undefined && filtersPaths(source);
    if (source === definition.own && sameName(output, 'skip'))
        return false;
    if (sameName(output, 'cache-hit'))
        return source !== undefined && cachesPerRun(source, definition);
    if (sameName(field, 'outputs'))
        return true;
    if (!source || field === undefined)
        return true;
    return !['', 'false'].includes((0,data/* textAt */.$6)(source.data, 'continue-on-error'));
}
function switchedByVariable(name, guarded, definition, passages) {
    if (passages.some(({ text }) => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name)))
        return true;
    if (Object.hasOwn((0,data/* mappingAt */.oh)(guarded.data, 'env'), name))
        return /\b(?:steps|env)\b/i.test((0,data/* textAt */.$6)(guarded.data, 'env', name));
    return !declaresVariable(definition, name) && !['ACT', 'CI'].includes(name);
}
function guardObstacle(definition, passages) {
    for (const passage of passages) {
        const { guards } = passage;
        if (guards && (0,workflow_steps/* runsOnlyOnFailure */.kQ)(guards))
            continue;
        const found = passage.expressions.flatMap(expressions/* referencesOf */.CL).find((reference) => {
            const [context, name = ''] = reference;
            if (context === 'steps')
                return switchedByStep(reference, passage, definition);
            return (context === 'env' && guards !== undefined && switchedByVariable(name, guards, definition, passages));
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









function ownActionObstacle(steps, repository) {
    const step = steps.find((one) => `${(0,workflow_steps/* actionOf */.qj)(one)}/`.startsWith(`${repository.toLowerCase()}/`) && !(0,data/* isObjectId */.TS)(one.uses.split('@')[1]));
    if (!step)
        return undefined;
    return {
        reason: 'other-checkout',
        detail: `${step.uses} runs this repository's files from a ref that can move. Use it by its path, starting with ./, or pin it to a commit`,
    };
}
function analyse(definition, actions, contexts, { repository, allow }) {
    const { workflow, job, own, caller } = definition;
    const nested = actions.flatMap((action) => action.steps);
    const steps = [...definition.steps.filter((step) => step !== own), ...nested];
    const passages = (0,workflow_passages/* passagesOf */.T5)(definition, actions);
    const values = valuesOf(definition, passages, contexts);
    const nestedCheckout = nested.find(workflow_steps/* isCheckout */.VI);
    const obstacles = [
        nestedCheckout && otherCheckout(nestedCheckout),
        ownActionObstacle(steps, repository),
        sideEffectObstacle(definition, steps),
        artifactObstacle(definition, steps),
        guardObstacle(definition, passages),
        values.obstacle,
    ];
    const fetcher = steps.find(fetchesCommit);
    return {
        parts: {
            "the job's definition": {
                ...(0,workflow_definition/* inherited */.Jq)(workflow),
                job: {
                    ...(0,workflow_passages/* without */.FF)(job, ['strategy']),
                    steps: definition.steps.map((step) => [
                        step === own ? (0,workflow_passages/* without */.FF)(step.data, ['with']) : step.data,
                        step.concurrent,
                    ]),
                },
            },
            ...(caller ? { 'the calling workflow': caller } : {}),
            ...Object.fromEntries(actions.map((action) => [`the action ${action.path}`, action.manifest])),
            ...values.parts,
            ...(steps.some(readsEvent) ? contexts.wholeEvent() : {}),
        },
        obstacle: obstacles.find((obstacle) => obstacle && !allow.includes(obstacle.reason)),
        commitReader: fetcher && `"${(0,workflow_steps/* titleOf */.Gg)(fetcher)}"`,
    };
}

;// CONCATENATED MODULE: ./.compiled/workflow/contexts.js

const CIRCUMSTANCES = new Set(`actor actor_id api_url base_ref event_name graphql_url head_ref ref ref_name ref_protected ref_type repository
  repository_id repository_owner repository_owner_id server_url triggering_actor workflow workflow_ref`.split(/\s+/));
const INCIDENTALS = new Set('sha workflow_sha run_id run_number run_attempt job workspace retention_days'.split(' '));
const LEFT_OUT = new Set(`token action action_path action_ref action_repository action_status path env output state step_summary
  event_path artifacts artifacts_list`.split(/\s+/));
const RUNNER = ['os', 'arch', 'environment', 'debug'];
const READS_EVENT = /GITHUB_EVENT_PATH|github\.event_path/i;
const SCRIPT_CONTEXT = { eventName: 'event_name', ref: 'ref', actor: 'actor' };
class Contexts {
    expressions;
    #github;
    #variables;
    consulted = new Set();
    constructor({ variables, event, matrix, strategy }) {
        const from = (prefix, names) => Object.fromEntries([...names].map((name) => [name, variables[`${prefix}_${name.toUpperCase()}`] ?? '']));
        this.#variables = variables;
        this.#github = {
            ...from('GITHUB', [...CIRCUMSTANCES, ...INCIDENTALS]),
            ref_protected: variables.GITHUB_REF_PROTECTED === 'true',
            event,
        };
        const runner = from('RUNNER', RUNNER);
        this.expressions = new expressions/* Expressions */.uo({ github: this.#github, runner, matrix, strategy, env: variables });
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
    namedIn(script) {
        const names = [
            ...[...script.matchAll(/GITHUB_([A-Z_]+)/gi)].map((match) => (match[1] ?? '').toLowerCase()),
            ...Object.entries(SCRIPT_CONTEXT).flatMap(([key, name]) => script.includes(`context.${key}`) ? name : []),
        ].filter((name) => CIRCUMSTANCES.has(name));
        return {
            ...Object.fromEntries(names.map((name) => [`$GITHUB_${name.toUpperCase()}`, this.#github[name]])),
            ...(READS_EVENT.test(script) ? this.wholeEvent() : {}),
        };
    }
}

// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(42);
;// CONCATENATED MODULE: ./.compiled/workflow/local-actions.js




const MOST_ACTIONS = 50;
async function load(path, read) {
    for (const name of ['action.yml', 'action.yaml']) {
        const file = external_node_path_.posix.join(path, name);
        const bytes = await read(file);
        if (!bytes)
            continue;
        const manifest = (0,workflow_document/* parseYaml */.h)(bytes, file);
        return { path, manifest, steps: (0,workflow_steps/* stepsOf */.B_)((0,data/* dig */.rO)(manifest, 'runs', 'steps')) };
    }
    if (await read(external_node_path_.posix.join(path, 'Dockerfile')))
        return { path, manifest: {}, steps: [] };
    throw new workflow_document/* UnreadableWorkflow */.F(`the local action ${path} has no action.yml in this commit`);
}
async function loadLocalActions(steps, read) {
    const actions = [];
    for (let next = steps; next.length > 0;) {
        const paths = new Set(next.filter(workflow_steps/* isLocalAction */._d).map((step) => external_node_path_.posix.join(step.uses.replaceAll('\\', '/'), '.')));
        for (const known of actions)
            paths.delete(known.path);
        if (actions.length + paths.size > MOST_ACTIONS) {
            throw new workflow_document/* UnreadableWorkflow */.F(`the job uses more than ${MOST_ACTIONS} local actions`);
        }
        const found = await Promise.all([...paths].map((path) => load(path, read)));
        actions.push(...found);
        next = found.flatMap((action) => action.steps);
    }
    return actions;
}

// EXTERNAL MODULE: ./.compiled/action/announce.js
var announce = __webpack_require__(5801);
// EXTERNAL MODULE: ./.compiled/action/basis.js
var basis = __webpack_require__(2122);
// EXTERNAL MODULE: ./.compiled/action/identity.js
var identity = __webpack_require__(1084);
// EXTERNAL MODULE: ./.compiled/action/occasion.js
var occasion = __webpack_require__(1577);
// EXTERNAL MODULE: ./.compiled/action/run.js
var action_run = __webpack_require__(1145);
// EXTERNAL MODULE: ./.compiled/action/server.js + 3 modules
var action_server = __webpack_require__(1560);
;// CONCATENATED MODULE: ./.compiled/action/source.js







function readFromDisk(workspace, path) {
    const size = (0,files/* statOf */._N)((0,external_node_path_.join)(workspace, path))?.size;
    if (size !== undefined && size > limits/* LIMITS */.b.workflowBytes)
        throw new limits/* TooLarge */.M(path, limits/* LIMITS */.b.workflowBytes, 'bytes');
    return Promise.resolve(size === undefined ? undefined : (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(workspace, path)));
}
async function fromCheckout(run, placement, server, jobStart) {
    const root = (0,external_node_path_.join)(run.workspace, placement.path);
    const fromArchive = !(0,checkout/* hasGit */.tG)(root) && placement.atEventCommit;
    const unknown = [...placement.others, ...(fromArchive ? [] : [placement.path])].find((path) => !(0,checkout/* checkedOutSince */.Ez)((0,external_node_path_.join)(run.workspace, path), jobStart));
    if (unknown !== undefined) {
        return {
            reason: 'other-checkout',
            detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
        };
    }
    const heads = placement.others.map(async (path) => [`the checkout in ${path || '.'}`, await (0,checkout/* headOf */.Uo)((0,external_node_path_.join)(run.workspace, path))]);
    const parts = Object.fromEntries(await Promise.all(heads));
    const listing = await (fromArchive ? server.listing() : (0,checkout/* listCommit */.E$)((0,external_node_path_.join)(root, '.git'), await (0,checkout/* headOf */.Uo)(root)));
    return { listing, tree: (0,tree_listing/* treeOf */.g)(listing), parts, read: (path) => readFromDisk(run.workspace, path) };
}
const UNDECLARED_CHECKOUT = {
    reason: 'late-step',
    detail: 'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};
async function sourceOf(run, placement, server, jobStart) {
    if (placement.checkout === 'earlier')
        return fromCheckout(run, placement, server, jobStart);
    const root = (0,external_node_path_.join)(run.workspace, placement.path);
    if ((0,checkout/* checkedOutSince */.Ez)(root, jobStart))
        return UNDECLARED_CHECKOUT;
    const listing = await server.listing();
    const tree = (0,tree_listing/* treeOf */.g)(listing);
    const read = async (path) => {
        const inside = (0,files/* within */.ux)(root, (0,external_node_path_.join)(run.workspace, path)) ?? '';
        const wanted = (0,decide_text/* toBytePath */.xe)(inside);
        return tree.entries.some((entry) => entry.path === wanted)
            ? server.remote.file(tree.commit, inside)
            : undefined;
    };
    return { listing, tree, read, parts: {} };
}

;// CONCATENATED MODULE: ./.compiled/action/assess.js





























const NAMING_MILLISECONDS = 3000;
function early(work) {
    work.catch(() => undefined);
    return work;
}
function troubleOf(error) {
    if (error instanceof limits/* TooLarge */.M)
        return { reason: 'too-large', detail: error.message };
    if (error instanceof workflow_document/* UnreadableWorkflow */.F)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,decide_text/* messageOf */.bD)(error)}` };
}
function labelsOf({ steps, own }) {
    return steps.slice(steps.indexOf(own) + 1).map((step) => ({
        title: (0,workflow_steps/* titleOf */.Gg)(step),
        script: step.run ? (0,expressions/* literalParts */.u9)(step.run.trim()) : undefined,
    }));
}
function idleIncludes({ include }, tree) {
    return include
        .filter((glob) => {
        const matches = (0,selection/* matcher */.j)([glob]);
        return !tree.entries.some((entry) => matches((0,decide_text/* pathText */.LF)(entry.path)));
    })
        .map((glob) => `"include" has ${glob}, which matches no tracked file.`);
}
async function withShapeChanges(verdict, subject, remote) {
    if (verdict.reason !== 'tree-changed')
        return verdict;
    try {
        const before = await (0,time/* until */.TG)((0,time/* deadline */.nl)(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
        return { ...verdict, changes: (0,tree/* shapeChanges */.jy)((0,tree_listing/* treeOf */.g)(before), subject.tree, subject.selection) };
    }
    catch {
        return verdict;
    }
}
function verdictOf(shelf, subject, settings) {
    const verdict = (0,decide_verdict/* decide */.L)(shelf.all, subject, { now: Date.now(), maxAge: settings.maxAge });
    if (verdict.reason === 'unchanged' && settings.audit)
        return { ...verdict, reason: 'audit' };
    if (verdict.reason !== 'no-trace' || shelf.damage === undefined)
        return verdict;
    return {
        reason: 'unreadable-trace',
        detail: `the stored trace cannot be used, as ${shelf.damage}. A pass will replace it`,
    };
}
async function conclude(request, run, contexts, signal) {
    const { stage, settings, session, jobStart } = request;
    const remotes = (0,action_server/* remotesOf */.x)(run, (0,external_node_path_.join)(session.directory, 'remotes'), signal);
    const remote = remotes(run.repository);
    const store = (0,actions_cache/* actionsCache */.k)(run.commit);
    const job = (0,identity/* jobIdentity */.K)(run, settings.key);
    const likelyNeeded = (0,checkout/* checkedOutSince */.Ez)(run.workspace, jobStart)
        ? undefined
        : early(remote.listing(run.commit));
    const shelving = early((0,stores_shelf/* loadShelf */.v)(store, job, run.scopes, signal));
    const demanding = early((0,occasion/* demandOf */.t)(settings.force, run, remote));
    const definition = await (0,workflow_definition/* loadDefinition */.yQ)(run.where, (file) => remotes(file.repository)
        .file(file.commit, file.path)
        .catch((error) => {
        if (error instanceof limits/* TooLarge */.M)
            throw error;
        throw new workflow_document/* UnreadableWorkflow */.F(`${file.path} could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }));
    const placement = placementOf(definition, run, contexts);
    if ('reason' in placement)
        return { verdict: placement };
    if (placement.checkout === 'earlier' && stage === 'pre')
        return undefined;
    const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
    const source = await sourceOf(run, placement, server, jobStart);
    if ('reason' in source)
        return { verdict: source };
    const actions = await loadLocalActions(definition.steps.filter((step) => step !== definition.own), source.read);
    const analysis = analyse(definition, actions, contexts, {
        repository: run.repository,
        allow: settings.allow,
    });
    if (analysis.obstacle)
        return { verdict: analysis.obstacle };
    const shelf = await shelving.catch(decide_text/* messageOf */.bD);
    if (typeof shelf === 'string') {
        return { verdict: { reason: 'store-error', detail: `the cache could not be read: ${shelf}` } };
    }
    const keyTemplate = (0,workflow_steps/* inputOf */.wg)(definition.own, 'key');
    const fingerprint = (0,decide_fingerprint/* fingerprintOf */.a)({
        ...analysis.parts,
        ...source.parts,
        ...(0,identity/* settingParts */.v)(run, settings, keyTemplate),
    });
    const subject = (0,trace/* subjectOf */.et)(source.tree, fingerprint, (0,selection/* selectionOf */.W)(settings));
    const verdict = (await demanding) ?? (await withShapeChanges(verdictOf(shelf, subject, settings), subject, remote));
    const conclusion = {
        verdict,
        warnings: idleIncludes(settings, source.tree),
        root: (0,external_node_path_.join)(run.workspace, placement.path),
    };
    if (verdict.reason === 'unchanged')
        return conclusion;
    (0,external_node_fs_.writeFileSync)(session.listingFile, source.listing.bytes);
    const { scopes, workspace } = run;
    const { commit } = source.tree;
    const { commitReader } = analysis;
    const labels = labelsOf(definition);
    return {
        ...conclusion,
        recording: { settings, job, scopes, fingerprint, commit, workspace, placement, labels, commitReader },
    };
}
async function assess(request) {
    const { settings, session } = request;
    const run = (0,action_run/* readRunContext */.$p)();
    const contexts = new Contexts(run);
    const finished = new AbortController();
    const signal = AbortSignal.any([finished.signal, (0,time/* deadline */.nl)(request.milliseconds)]);
    const conclusion = await conclude(request, run, contexts, signal).catch((error) => ({
        verdict: troubleOf(error),
    }));
    finished.abort();
    try {
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(session.directory, 'remotes'), { recursive: true, force: true });
    }
    catch {
    }
    return (conclusion && {
        announcement: (0,announce/* announcementOf */.r)(conclusion.verdict, conclusion.warnings),
        recording: conclusion.recording,
        basis: (0,basis/* basisOf */.g)(settings, [...settings.env, ...contexts.consulted], conclusion.root),
    });
}


/***/ }),

/***/ 2053:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ treeOf)
/* harmony export */ });
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6536);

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


/***/ })

};
