export const id = 789;
export const ids = [789];
export const modules = {

/***/ 7789:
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
var decide_data = __webpack_require__(4676);
;// CONCATENATED MODULE: ./.compiled/workflow/steps.js

function stepsOf(list, concurrent = false) {
    if (!Array.isArray(list))
        return [];
    return list.filter(decide_data/* isMapping */.pi).flatMap((data) => {
        if (Array.isArray(data.parallel))
            return stepsOf(data.parallel, true);
        return {
            data,
            id: (0,decide_data/* textAt */.$6)(data, 'id'),
            uses: (0,decide_data/* textAt */.$6)(data, 'uses').trim(),
            run: (0,decide_data/* textAt */.$6)(data, 'run'),
            concurrent: concurrent || (data.background !== undefined && data.background !== false),
        };
    });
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
    const inputs = (0,decide_data/* dig */.rO)(step.data, 'with');
    const key = (0,decide_data/* isMapping */.pi)(inputs) ? Object.keys(inputs).find((one) => one.toLowerCase() === name) : undefined;
    return key === undefined ? '' : (0,decide_data/* textAt */.$6)(inputs, key);
}
function titleOf(step) {
    const [firstLine = ''] = ((0,decide_data/* textAt */.$6)(step.data, 'name') || step.run || step.uses).trim().split('\n');
    return firstLine.length > 60 ? `${firstLine.slice(0, 57)}...` : firstLine;
}
function runsOnlyOnFailure(step) {
    const condition = (0,decide_data/* textAt */.$6)(step.data, 'if');
    return (/(?:^|&&|\$\{\{)[\s(]*failure\(\)[\s)]*(?:$|&&|\}\})/.test(condition) && !/\|\||!\s*\(/.test(condition));
}

;// CONCATENATED MODULE: ./.compiled/workflow/checkouts.js


function within(parent, path) {
    const inside = (0,external_node_path_.relative)(parent, (0,external_node_path_.resolve)(parent, path));
    return inside.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(inside) ? undefined : inside.replaceAll(external_node_path_.sep, '/');
}
function describe(step, origin, contexts) {
    const input = (name) => contexts.expressions.render(inputOf(step, name), contexts.isVisible)?.trim();
    const isOneOf = (value, ...allowed) => allowed.some((one) => one.toLowerCase() === value?.toLowerCase());
    const path = input('path');
    const ownRepository = isOneOf(input('repository'), '', origin.repository) && input('github-server-url') === '';
    return {
        step,
        path: path === undefined ? undefined : within(origin.workspace, path),
        ownRepository,
        atEventCommit: ownRepository && isOneOf(input('ref'), '', origin.commit),
    };
}
function otherCheckout(step) {
    return {
        reason: 'other-checkout',
        detail: `"${titleOf(step)}" checks out something besides this run's commit, which cannot be known in advance. Put this step right after the job's last checkout`,
    };
}
function placementOf({ steps, own }, origin, contexts) {
    const before = steps.slice(0, steps.indexOf(own));
    const checkouts = steps.filter(isCheckout).map((step) => describe(step, origin, contexts));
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
        ? before.slice(before.indexOf(first.step)).find((step) => !isCheckout(step) || step.concurrent)
        : undefined;
    if (unseen) {
        return {
            reason: 'late-step',
            detail: `"${titleOf(unseen)}" comes between checkout and this step, so nobody saw what it read. Move this step higher: first in the job, or right after checkout`,
        };
    }
    const unknown = checkouts.find((one) => !before.includes(one.step) && (one !== first || !one.atEventCommit));
    if (unknown)
        return otherCheckout(unknown.step);
    const lost = checkouts.find((one) => one.path === undefined);
    if (lost) {
        return {
            reason: 'other-checkout',
            detail: `the path of "${titleOf(lost.step)}" cannot be worked out from this step. Give it as plain text, or from the matrix or env`,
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

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./.compiled/workflow/document.js




class UnreadableWorkflow extends Error {
}
function decode(bytes) {
    const mark = bytes.toString('hex', 0, 2);
    const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
}
function checkExpandedSize(value, name) {
    let size = 0;
    JSON.stringify(value, (key, part) => {
        size += key.length + (typeof part === 'string' ? part.length : 0) + 1;
        if (size > 4 * limits/* LIMITS */.b.workflowBytes)
            throw new limits/* TooLarge */.M(`${name}, with its aliases expanded,`, 4 * limits/* LIMITS */.b.workflowBytes, 'bytes');
        return part;
    });
}
function parseYaml(bytes, name) {
    if (bytes.length > limits/* LIMITS */.b.workflowBytes)
        throw new limits/* TooLarge */.M(name, limits/* LIMITS */.b.workflowBytes, 'bytes');
    try {
        const document = (0,dist/* parseDocument */.Tp)(decode(bytes), { schema: 'core', merge: true, logLevel: 'error' });
        const [error] = document.errors;
        if (error)
            throw error;
        const value = document.toJS({ maxAliasCount: 10_000 });
        if (!(0,decide_data/* isMapping */.pi)(value))
            throw new Error('it is not a mapping');
        checkExpandedSize(value, name);
        return value;
    }
    catch (error) {
        if (error instanceof limits/* TooLarge */.M)
            throw error;
        const [firstLine = ''] = (0,decide_text/* messageOf */.bD)(error).split(/:?\n/);
        throw new UnreadableWorkflow(`${name} cannot be parsed: ${firstLine}`);
    }
}

;// CONCATENATED MODULE: ./.compiled/workflow/definition.js



function ownStep(steps, { stepName, action }) {
    const candidates = steps
        .filter((step) => isLocalAction(step) || step.uses.startsWith('$/')
        ? (action === '' || step.uses.startsWith('$/')) && step.id !== '' && step.id === stepName
        : actionOf(step) === action.toLowerCase() || actionOf(step).endsWith('/diff-tracer'))
        .filter((step) => step.uses !== '');
    const own = candidates.length === 1 ? candidates[0] : candidates.find((step) => step.id === stepName);
    if (own)
        return own;
    throw new UnreadableWorkflow('this step was not found among the steps of its job. Give it an id, and use it in the job itself rather than in a composite action');
}
function inherited({ env, defaults, permissions }) {
    return { env, defaults, permissions };
}
function callingJobs(workflow) {
    return Object.entries((0,decide_data/* mappingAt */.oh)(workflow, 'jobs')).filter(([, job]) => (0,decide_data/* textAt */.$6)(job, 'uses') !== '');
}
function callerOf(workflow, callee) {
    const calls = callingJobs(workflow);
    const direct = calls.filter(([, job]) => (0,decide_data/* textAt */.$6)(job, 'uses').includes(callee.path));
    return { ...inherited(workflow), jobs: Object.fromEntries(direct.length > 0 ? direct : calls) };
}
async function loadDefinition(where, read) {
    const load = async (file) => parseYaml(await read(file), file.path);
    const file = where.defining ?? where.started;
    const called = ['repository', 'path', 'commit'].some((key) => file[key] !== where.started[key]);
    const [workflow, calling] = await Promise.all([load(file), called ? load(where.started) : undefined]);
    if (!where.defining && callingJobs(workflow).length > 0) {
        throw new UnreadableWorkflow(`${file.path} calls other workflows, and this server does not say which of them defines the job`);
    }
    const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', where.job);
    const steps = stepsOf((0,decide_data/* dig */.rO)(job, 'steps'));
    if (steps.length === 0)
        throw new UnreadableWorkflow(`${file.path} has no job "${where.job}" with steps`);
    return {
        id: where.job,
        workflow,
        job,
        steps,
        own: ownStep(steps, where),
        caller: calling && callerOf(calling, file),
    };
}

// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/index.js + 17 modules
var expressions_dist = __webpack_require__(7928);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/ast.js
var ast = __webpack_require__(2049);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/result.js
var dist_result = __webpack_require__(6856);
;// CONCATENATED MODULE: ./.compiled/workflow/expressions.js





const CONTEXTS = 'github env vars job jobs steps runner secrets strategy matrix needs inputs'.split(' ');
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
function parse(source) {
    try {
        return new expressions_dist/* Parser */.iX(new expressions_dist/* Lexer */.JG(source).lex().tokens, CONTEXTS, RUNNER_FUNCTIONS).parse();
    }
    catch (error) {
        throw new UnreadableWorkflow(`the expression "${source}" cannot be parsed: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }
}
function referenceOf(node) {
    if (node instanceof ast/* ContextAccess */.QC)
        return [node.name.lexeme.toLowerCase()];
    if (!(node instanceof ast/* IndexAccess */.p_ && node.index instanceof ast/* Literal */.uS))
        return undefined;
    const base = referenceOf(node.expr);
    return base && [...base, node.index.literal.coerceString()];
}
function childrenOf(node) {
    if (node instanceof ast/* Unary */._c)
        return [node.expr];
    if (node instanceof ast/* Binary */.yI)
        return [node.left, node.right];
    if (node instanceof ast/* Logical */.oD || node instanceof ast/* FunctionCall */.R6)
        return node.args;
    if (node instanceof ast/* Grouping */.aU)
        return [node.group];
    if (node instanceof ast/* IndexAccess */.p_)
        return [node.expr, node.index];
    return [];
}
function referencesIn(node) {
    const reference = referenceOf(node);
    return reference ? [reference] : childrenOf(node).flatMap(referencesIn);
}
function needsRunner(node) {
    const own = node instanceof ast/* FunctionCall */.R6 &&
        !Object.hasOwn(expressions_dist/* wellKnownFunctions */.j7, node.functionName.lexeme.toLowerCase());
    return own || childrenOf(node).some(needsRunner);
}
function wholeReference(source) {
    const node = parse(source);
    const [argument] = node instanceof ast/* FunctionCall */.R6 && node.functionName.lexeme.toLowerCase() === 'tojson' ? node.args : [];
    const reference = referenceOf(argument ?? node);
    return reference && { reference, asJson: argument !== undefined };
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
        this.#converted ??= JSON.parse(JSON.stringify(this.#contexts), expressions_dist/* data.reviver */.p.eD);
        try {
            return new expressions_dist/* Evaluator */.oi(node, this.#converted).evaluate();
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
                result.values.push(asTruth ? (0,dist_result/* truthy */.vN)(value) : JSON.stringify(value, expressions_dist/* data.replacer */.p.$U));
            else if (reference)
                result.references.push(reference);
            else {
                const logical = node instanceof ast/* Logical */.oD || node instanceof ast/* Grouping */.aU || node instanceof ast/* Unary */._c;
                for (const child of childrenOf(node))
                    visit(child, asTruth && logical);
            }
        };
        if (source !== '')
            visit(parse(source), isCondition);
        return result;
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

;// CONCATENATED MODULE: ./.compiled/workflow/known-actions.js

function downloads(step) {
    return (/download.*artifact|artifact.*download|deploy-pages/.test(actionOf(step)) ||
        /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/.test(step.run + inputOf(step, 'script')));
}
function uploads(step) {
    return /upload.*artifact|artifact.*upload/.test(actionOf(step));
}
function isCache(step) {
    return /\/cache(?:\/|$)/.test(actionOf(step));
}
function filtersPaths(step) {
    return /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/.test(actionOf(step));
}
function buildsImage(step) {
    return /^docker\/(?:build-push|bake)-action/.test(actionOf(step));
}
function fetchesCommit(step) {
    const folder = inputOf(step, 'context') || inputOf(step, 'source');
    return step.uses.startsWith('$/') || (buildsImage(step) && /^$|defaultContext|:\/\/|^git@/.test(folder));
}
const JUDGES_EVENT = /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/;
const WHOLE_CONTEXT = /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/;
function readsEvent(step) {
    return (JUDGES_EVENT.test(actionOf(step)) ||
        (actionOf(step).endsWith('/github-script') && WHOLE_CONTEXT.test(inputOf(step, 'script'))));
}

;// CONCATENATED MODULE: ./.compiled/workflow/passages.js




const SCHEDULING = ['name', 'if', 'needs', 'concurrency', 'strategy', 'timeout-minutes', 'outputs', 'steps'];
function without(mapping, keys) {
    return Object.fromEntries(Object.entries(mapping).filter(([key]) => !keys.includes(key)));
}
function textsIn(value) {
    if (typeof value === 'string')
        return [value];
    if (Array.isArray(value))
        return value.flatMap(textsIn);
    return (0,decide_data/* isMapping */.pi)(value) ? Object.entries(value).flat().flatMap(textsIn) : [];
}
function passagesIn(value, siblings, inAction) {
    return textsIn(value).map((text) => ({ text, expressions: expressionsIn(text), siblings, inAction }));
}
function stepPassages(step, siblings, inAction) {
    const inputs = without((0,decide_data/* mappingAt */.oh)(step.data, 'with'), isCheckout(step) ? ['ref', 'repository', 'token'] : []);
    const text = (0,decide_data/* textAt */.$6)(step.data, 'if').trim();
    const expressions = text.includes('${{') ? expressionsIn(text) : [text];
    return [
        { text, expressions, guards: step, siblings, inAction },
        ...passagesIn([without(step.data, ['name', 'if', 'with']), inputs], siblings, inAction),
    ];
}
function passagesOf({ workflow, job, steps, own }, actions) {
    return [
        ...passagesIn([inherited(workflow), without(job, SCHEDULING)], steps, false),
        ...steps.filter((step) => step !== own).flatMap((step) => stepPassages(step, steps, false)),
        ...actions.flatMap(({ manifest, steps: inner }) => [
            ...passagesIn([
                Object.values((0,decide_data/* mappingAt */.oh)(manifest, 'inputs')).map((input) => (0,decide_data/* dig */.rO)(input, 'default')),
                Object.values((0,decide_data/* mappingAt */.oh)(manifest, 'outputs')).map((output) => (0,decide_data/* dig */.rO)(output, 'value')),
                without((0,decide_data/* mappingAt */.oh)(manifest, 'runs'), ['steps']),
            ], inner, true),
            ...inner.flatMap((step) => stepPassages(step, inner, true)),
        ]),
    ];
}

;// CONCATENATED MODULE: ./.compiled/workflow/values.js



function sameName(a, b) {
    return a?.toLowerCase() === b?.toLowerCase();
}
function declaresVariable({ workflow, job }, name) {
    return [workflow, job].some((holder) => Object.hasOwn((0,decide_data/* mappingAt */.oh)(holder, 'env'), name));
}
function isScalar([context, ...keys]) {
    if (context === 'needs' || context === 'steps')
        return keys.length === (sameName(keys[1], 'outputs') ? 3 : 2);
    return keys.length === 1;
}
function isInKey(reference, own) {
    return expressionsIn(inputOf(own, 'key')).some((source) => {
        const whole = wholeReference(source);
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
    const variables = { ...(0,decide_data/* mappingAt */.oh)(workflow, 'env'), ...(0,decide_data/* mappingAt */.oh)(job, 'env') };
    return text.replace(/\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g, (whole, inExpression, inScript) => {
        const value = (0,decide_data/* dig */.rO)(variables, inExpression ?? inScript ?? '');
        return typeof value === 'string' ? value : whole;
    });
}
function cachesPerRun(step, job) {
    return isCache(step) && PER_RUN.test(expanded(inputOf(step, 'key'), job));
}
function namesImagePerRun(job) {
    return textsIn(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}
function artifactObstacle(definition, steps) {
    const follows = definition.job.needs !== undefined || definition.caller !== undefined;
    const step = steps.find((one) => downloads(one) || (follows && cachesPerRun(one, definition)));
    if (!step && !(follows && namesImagePerRun(definition)))
        return undefined;
    return {
        reason: 'artifacts',
        detail: `${step ? `"${titleOf(step)}"` : 'an image that is named after this run'} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
    };
}
function dependents({ id, workflow }) {
    const jobs = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs');
    const reached = [id];
    for (const needed of reached) {
        const waiting = Object.keys(jobs).filter((name) => textsIn((0,decide_data/* dig */.rO)(jobs, name, 'needs')).some((one) => sameName(one, needed)));
        reached.push(...waiting.filter((name) => !reached.includes(name)));
    }
    return reached.slice(1).map((name) => (0,decide_data/* mappingAt */.oh)(jobs, name));
}
function feedsArtifact({ workflow, caller }, steps, later) {
    const everyStep = Object.values((0,decide_data/* mappingAt */.oh)(workflow, 'jobs')).flatMap((job) => stepsOf((0,decide_data/* dig */.rO)(job, 'steps')));
    if (!steps.some(uploads)) {
        return later.some((job) => stepsOf(job.steps).some(downloads)) && !everyStep.some(uploads);
    }
    const isOpaque = (job) => job.uses !== undefined || stepsOf(job.steps).some(isLocalAction);
    return (caller !== undefined ||
        later.some(isOpaque) ||
        everyStep.some((step) => downloads(step) && !steps.some(({ data }) => data === step.data)));
}
function sideEffectOf(definition, allSteps) {
    const { workflow, job, own, caller } = definition;
    if (job.environment !== undefined)
        return 'deploys to an environment';
    const steps = allSteps.filter((step) => !runsOnlyOnFailure(step));
    const later = dependents(definition);
    if (feedsArtifact(definition, steps, later))
        return 'uploads an artifact that another job may need';
    if (later.length === 0 && caller === undefined)
        return undefined;
    const outputs = textsIn(job.outputs).flatMap(expressionsIn).flatMap(referencesOf);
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
    return !['', 'false'].includes((0,decide_data/* textAt */.$6)(source.data, 'continue-on-error'));
}
function switchedByVariable(name, guarded, definition, passages) {
    if (passages.some(({ text }) => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name)))
        return true;
    if (Object.hasOwn((0,decide_data/* mappingAt */.oh)(guarded.data, 'env'), name))
        return /\b(?:steps|env)\b/i.test((0,decide_data/* textAt */.$6)(guarded.data, 'env', name));
    return !declaresVariable(definition, name) && !['ACT', 'CI'].includes(name);
}
function guardObstacle(definition, passages) {
    for (const passage of passages) {
        const { guards } = passage;
        if (guards && runsOnlyOnFailure(guards))
            continue;
        const found = passage.expressions.flatMap(referencesOf).find((reference) => {
            const [context, name = ''] = reference;
            if (context === 'steps')
                return switchedByStep(reference, passage, definition);
            return (context === 'env' && guards !== undefined && switchedByVariable(name, guards, definition, passages));
        });
        if (!found)
            continue;
        return {
            reason: 'step-conditions',
            detail: `${guards ? `"${titleOf(guards)}"` : 'a step'} depends on ${found.join('.')}, so a pass may have tested nothing. Remove that, or set "allow: step-conditions"`,
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./.compiled/workflow/analysis.js









function ownActionObstacle(steps, repository) {
    const step = steps.find((one) => `${actionOf(one)}/`.startsWith(`${repository.toLowerCase()}/`) && !(0,decide_data/* isObjectId */.TS)(one.uses.split('@')[1]));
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
    const passages = passagesOf(definition, actions);
    const values = valuesOf(definition, passages, contexts);
    const nestedCheckout = nested.find(isCheckout);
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
                ...inherited(workflow),
                job: {
                    ...without(job, ['strategy']),
                    steps: definition.steps.map((step) => [
                        step === own ? without(step.data, ['with']) : step.data,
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
        commitReader: fetcher && `"${titleOf(fetcher)}"`,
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
        this.expressions = new Expressions({ github: this.#github, runner, matrix, strategy, env: variables });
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

;// CONCATENATED MODULE: ./.compiled/workflow/local-actions.js




const MOST_ACTIONS = 50;
async function load(path, read) {
    for (const name of ['action.yml', 'action.yaml']) {
        const file = external_node_path_.posix.join(path, name);
        const bytes = await read(file);
        if (!bytes)
            continue;
        const manifest = parseYaml(bytes, file);
        return { path, manifest, steps: stepsOf((0,decide_data/* dig */.rO)(manifest, 'runs', 'steps')) };
    }
    if (await read(external_node_path_.posix.join(path, 'Dockerfile')))
        return { path, manifest: {}, steps: [] };
    throw new UnreadableWorkflow(`the local action ${path} has no action.yml in this commit`);
}
async function loadLocalActions(steps, read) {
    const actions = [];
    for (let next = steps; next.length > 0;) {
        const paths = new Set(next.filter(isLocalAction).map((step) => external_node_path_.posix.join(step.uses.replaceAll('\\', '/'), '.')));
        for (const known of actions)
            paths.delete(known.path);
        if (actions.length + paths.size > MOST_ACTIONS) {
            throw new UnreadableWorkflow(`the job uses more than ${MOST_ACTIONS} local actions`);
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
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(7260);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var settings_parse = __webpack_require__(7864);
;// CONCATENATED MODULE: ./.compiled/action/identity.js


function jobIdentity({ where, matrix, variables }, settings) {
    const files = [where.started, where.defining ?? where.started].map(({ repository, path }) => [
        repository,
        path,
    ]);
    const machine = ['RUNNER_OS', 'RUNNER_ARCH', 'RUNNER_ENVIRONMENT', 'ImageOS'].map((name) => variables[name]);
    return (0,digest/* digestOf */.o)([files, where.job, matrix, machine, (0,settings_parse/* linesOf */.Dx)(settings.key)]);
}
function settingParts(run, settings, keyTemplate) {
    const { include, ignore, allow, tracer, key } = settings;
    return {
        'the job': jobIdentity(run, settings),
        '"key"': keyTemplate.includes('${{') ? [keyTemplate, key] : (0,settings_parse/* linesOf */.Dx)(key),
        '"include"': include,
        '"ignore"': ignore,
        '"allow"': allow,
        '"tracer"': tracer,
        ...Object.fromEntries(settings.env.map((name) => [`the variable ${name}`, run.variables[name] ?? null])),
    };
}

// EXTERNAL MODULE: ./.compiled/action/run.js
var action_run = __webpack_require__(1145);
;// CONCATENATED MODULE: ./.compiled/action/occasion.js


const CHANGE_EVENTS = ['push', 'pull_request', 'merge_group'];
async function headMessage({ event, commit }, remote) {
    const given = (0,decide_data/* dig */.rO)(event, 'head_commit', 'message') ?? (0,decide_data/* dig */.rO)(event, 'merge_group', 'head_commit', 'message');
    return typeof given === 'string'
        ? given
        : remote.message((0,decide_data/* textAt */.$6)(event, 'pull_request', 'head', 'sha') || commit);
}
async function demandOf(settings, run, remote) {
    if (settings.force)
        return { reason: 'forced', detail: '"force" is set' };
    if ((0,action_run/* runNumbers */.Sm)().attempt > 1)
        return { reason: 're-run', detail: 'a re-run is never skipped' };
    if (!CHANGE_EVENTS.includes(run.eventName))
        return { reason: 'event', detail: `a ${run.eventName} run is never skipped` };
    if (run.ref.startsWith('refs/tags/'))
        return { reason: 'event', detail: 'the push of a tag is never skipped' };
    if (!/\[no skip\]/i.test(await headMessage(run, remote)))
        return undefined;
    return { reason: 'commit-message', detail: "the head commit's message says [no skip]" };
}

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __webpack_require__(6058);
// EXTERNAL MODULE: ./.compiled/system/git.js
var git = __webpack_require__(5039);
;// CONCATENATED MODULE: ./.compiled/tree/git-remote.js






function basicCredential(token) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
function settings({ serverUrl, repository, token }) {
    return [
        `[remote "origin"]\nurl = ${JSON.stringify(`${serverUrl}/${repository}`)}`,
        '[protocol]\nversion = 2',
        '[credential]\nhelper =',
        '[fetch]\nunpackLimit = 1',
        '[gc]\nauto = 0',
        '[maintenance]\nauto = false',
        token &&
            `[http ${JSON.stringify(`${serverUrl}/`)}]\nextraheader = "AUTHORIZATION: basic ${basicCredential(token)}"`,
        '',
    ].join('\n');
}
async function fetchTrees(access, commit) {
    if (!(0,decide_data/* isObjectId */.TS)(commit))
        throw new Error('a commit id was expected');
    (0,external_node_fs_.mkdirSync)(access.scratch, { recursive: true });
    const directory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(access.scratch, 'trees-'));
    const { signal } = access;
    const format = commit.length === 64 ? ['--object-format=sha256'] : [];
    await (0,git/* git */.$)(directory, ['init', '--bare', '--template=', ...format], { signal });
    (0,external_node_fs_.appendFileSync)((0,external_node_path_.join)(directory, 'config'), settings(access));
    await (0,git/* git */.$)(directory, ['fetch', '--depth=1', '--filter=blob:none', '--no-tags', 'origin', commit], {
        signal,
    });
    return directory;
}
function gitRemote(access) {
    const fetches = new Map();
    function fetched(commit) {
        const directory = fetches.get(commit) ?? fetchTrees(access, commit);
        fetches.set(commit, directory);
        return directory;
    }
    return {
        listing: async (commit) => (0,checkout/* listCommit */.E$)(await fetched(commit), commit),
        file: async (commit, path) => (0,git/* git */.$)(await fetched(commit), ['cat-file', 'blob', `${commit}:${path}`], {
            signal: access.signal,
            limit: { what: path, bytes: limits/* LIMITS */.b.workflowBytes },
        }),
        message: async (commit) => (await (0,git/* git */.$)(await fetched(commit), ['log', '-1', '--format=%B', commit])).toString(),
    };
}

;// CONCATENATED MODULE: ./.compiled/tree/remote.js


class MissingFile extends Error {
}
function remoteOf(viaGit, viaRest, signal) {
    async function either(first, second, ask) {
        try {
            return await ask(first);
        }
        catch (error) {
            signal.throwIfAborted();
            if (error instanceof limits/* TooLarge */.M || error instanceof MissingFile)
                throw error;
            return ask(second).catch((next) => {
                throw next instanceof limits/* TooLarge */.M ? next : new Error(`${(0,decide_text/* messageOf */.bD)(error)}; then ${(0,decide_text/* messageOf */.bD)(next)}`);
            });
        }
    }
    return {
        listing: (commit) => either(viaGit, viaRest, (remote) => remote.listing(commit)),
        file: (commit, path) => either(viaRest, viaGit, (remote) => remote.file(commit, path)),
        message: (commit) => either(viaRest, viaGit, (remote) => remote.message(commit)),
    };
}

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./.compiled/system/http.js
var http = __webpack_require__(4535);
;// CONCATENATED MODULE: ./.compiled/tree/rest-remote.js





const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;
const MOST_REPLY_BYTES = 32 * 1024 * 1024;
function transport(signal) {
    return async (url, { method, headers }) => {
        const reply = (status, text) => ({
            url,
            status,
            headers: new Map([['content-type', 'application/json']]),
            text: () => Promise.resolve(text),
        });
        try {
            return reply(200, (await (0,http/* send */.tN)({ method, url, headers, signal, limit: MOST_REPLY_BYTES })).toString());
        }
        catch (error) {
            if (error instanceof http/* HttpError */.j$)
                return reply(error.status, JSON.stringify({ message: error.message }));
            throw error;
        }
    };
}
function restRemote(access) {
    const [owner = '', repo = ''] = access.repository.split('/');
    const common = { owner, repo };
    const options = { baseUrl: access.apiUrl, request: { fetch: transport(access.signal) } };
    let octokit;
    const api = () => (octokit ??= (0,github/* getOctokit */.Q)(access.token, options)).rest;
    async function readSubtree({ id, prefix }, lines) {
        let { data } = await api().git.getTree({ ...common, tree_sha: id, recursive: 'true' });
        const whole = !data.truncated;
        if (!whole)
            ({ data } = await api().git.getTree({ ...common, tree_sha: id }));
        if (data.truncated)
            throw new Error('a folder is too large for the REST API to list');
        const remaining = [];
        for (const { path, mode, type, sha } of data.tree) {
            if (path.includes('\ufffd'))
                throw new Error('the REST API cannot spell a file name that is not UTF-8');
            if (type !== 'tree')
                lines.push(`${mode} ${type} ${sha}\t${prefix}${path}\0`);
            else if (!whole)
                remaining.push({ id: sha, prefix: `${prefix}${path}/` });
        }
        return remaining;
    }
    return {
        async listing(commit) {
            const lines = [];
            const queue = [{ id: commit, prefix: '' }];
            for (let done = 0; done < queue.length;) {
                if (queue.length > MOST_TREE_REQUESTS)
                    throw new Error('the tree is too large to list without git');
                const batch = queue.slice(done, done + PARALLEL_REQUESTS);
                done += batch.length;
                for (const more of await Promise.all(batch.map((subtree) => readSubtree(subtree, lines))))
                    queue.push(...more);
                if (lines.length > limits/* LIMITS */.b.treeFiles)
                    throw new limits/* TooLarge */.M('the tree', limits/* LIMITS */.b.treeFiles, 'files');
            }
            return { commit, bytes: Buffer.from(lines.join('')) };
        },
        async file(commit, path) {
            const { data } = await api()
                .repos.getContent({ ...common, path, ref: commit })
                .catch((error) => {
                throw (0,decide_data/* dig */.rO)(error, 'status') === 404 ? new MissingFile(`${path} was not found`) : error;
            });
            if (Array.isArray(data) || data.type !== 'file')
                throw new MissingFile(`${path} is not a file`);
            if (data.size > limits/* LIMITS */.b.workflowBytes)
                throw new limits/* TooLarge */.M(path, limits/* LIMITS */.b.workflowBytes, 'bytes');
            const content = Buffer.from(data.content, 'base64');
            if (content.length !== data.size)
                throw new Error(`${path} arrived incomplete`);
            return content;
        },
        async message(commit) {
            return (await api().git.getCommit({ ...common, commit_sha: commit })).data.message;
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/action/server.js




function remotesOf(run, scratch, signal) {
    const token = (0,core/* getInput */.V4)('token');
    if (token)
        (0,core/* setSecret */.Pq)(basicCredential(token));
    const remotes = new Map();
    return (repository) => {
        const access = { repository, token, serverUrl: run.serverUrl, apiUrl: run.apiUrl, scratch, signal };
        const remote = remotes.get(repository) ?? remoteOf(gitRemote(access), restRemote(access), signal);
        remotes.set(repository, remote);
        return remote;
    };
}

// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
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
        const inside = within(root, (0,external_node_path_.join)(run.workspace, path)) ?? '';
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
    if (error instanceof UnreadableWorkflow)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,decide_text/* messageOf */.bD)(error)}` };
}
function labelsOf({ steps, own }) {
    return steps.slice(steps.indexOf(own) + 1).map((step) => ({
        title: titleOf(step),
        script: step.run ? literalParts(step.run.trim()) : undefined,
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
    const remotes = remotesOf(run, (0,external_node_path_.join)(session.directory, 'remotes'), signal);
    const remote = remotes(run.repository);
    const store = (0,actions_cache/* actionsCache */.k)(run.commit);
    const job = jobIdentity(run, settings);
    const likelyNeeded = (0,checkout/* checkedOutSince */.Ez)(run.workspace, jobStart)
        ? undefined
        : early(remote.listing(run.commit));
    const shelving = early((0,stores_shelf/* loadShelf */.v)(store, job, run.scopes, signal));
    const demanding = early(demandOf(settings, run, remote));
    const definition = await loadDefinition(run.where, (file) => remotes(file.repository)
        .file(file.commit, file.path)
        .catch((error) => {
        if (error instanceof limits/* TooLarge */.M)
            throw error;
        throw new UnreadableWorkflow(`${file.path} could not be read: ${(0,decide_text/* messageOf */.bD)(error)}`);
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
    const keyTemplate = inputOf(definition.own, 'key');
    const fingerprint = (0,decide_fingerprint/* fingerprintOf */.a)({
        ...analysis.parts,
        ...source.parts,
        ...settingParts(run, settings, keyTemplate),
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


/***/ })

};
