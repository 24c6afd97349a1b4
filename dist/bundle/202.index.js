export const id = 202;
export const ids = [202];
export const modules = {

/***/ 47202:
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
// EXTERNAL MODULE: ./.compiled/report/sentences.js
var sentences = __webpack_require__(2314);
// EXTERNAL MODULE: ./.compiled/report/summary.js
var summary = __webpack_require__(35612);
// EXTERNAL MODULE: ./.compiled/settings/parse.js
var parse = __webpack_require__(27864);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/tree/listing.js
var tree_listing = __webpack_require__(84434);
// EXTERNAL MODULE: ./.compiled/workflow/checkouts.js
var checkouts = __webpack_require__(50438);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/exchanges.js
var exchanges = __webpack_require__(98821);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/index.js + 17 modules
var dist = __webpack_require__(17928);
// EXTERNAL MODULE: ./node_modules/@actions/expressions/dist/result.js
var result = __webpack_require__(96856);
// EXTERNAL MODULE: ./.compiled/decide/digest.js
var digest = __webpack_require__(57260);
// EXTERNAL MODULE: ./.compiled/workflow/passages.js
var passages = __webpack_require__(99466);
;// CONCATENATED MODULE: ./.compiled/workflow/matrix.js





const MOST_LEGS = 256;
function matches(filter, value) {
    if (typeof filter === 'object' && filter !== null) {
        return Object.entries(filter).every(([key, part]) => matches(part, value?.[key]));
    }
    const convert = (plain) => JSON.parse(JSON.stringify(plain ?? null), dist/* data.reviver */.p.eD);
    return (0,result/* equals */.aI)(convert(filter), convert(value));
}
function listOf(value) {
    return Array.isArray(value) ? value.filter(decide_data/* isMapping */.pi) : [];
}
function legsOf(matrix) {
    if (!(0,decide_data/* isMapping */.pi)(matrix) || (0,passages/* textsIn */.Ej)(matrix).some((text) => text.includes('${{')))
        return undefined;
    const vectors = Object.entries((0,passages/* without */.FF)(matrix, ['include', 'exclude']));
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
                .reduce((values, item) => ({ ...values, ...(0,passages/* without */.FF)(item, keys) }), combination),
        })),
        ...includes
            .filter((item) => !combinations.some((combination) => extending(item, combination)))
            .map((values) => ({ values })),
    ];
    return legs.length > 0 && legs.length <= MOST_LEGS ? legs : undefined;
}
function exclusionsFor(matrix, legs, skippable) {
    const idsOf = (some) => some.map(({ values }) => (0,digest/* digestOf */.o)(values));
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

// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
// EXTERNAL MODULE: ./.compiled/action/budget.js
var budget = __webpack_require__(11171);
// EXTERNAL MODULE: ./.compiled/action/log.js
var log = __webpack_require__(75830);
// EXTERNAL MODULE: ./.compiled/action/occasion.js
var occasion = __webpack_require__(41577);
// EXTERNAL MODULE: ./.compiled/workflow/contexts.js
var workflow_contexts = __webpack_require__(55911);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/action/inputs.js
var inputs = __webpack_require__(23827);
;// CONCATENATED MODULE: ./.compiled/action/outside.js






class Unknowable extends Error {
}
function pinnedMachine(label) {
    const [, family, version = '', arm] = /^(ubuntu|macos|windows)-(?:20(?=\d\d$))?(\d\d)(?:\.04)?(-arm)?$/.exec(label) ?? [];
    const hosted = {
        RUNNER_ENVIRONMENT: 'github-hosted',
        RUNNER_ARCH: arm || family === 'macos' ? 'ARM64' : 'X64',
    };
    if (family === 'ubuntu')
        return { ...hosted, RUNNER_OS: 'Linux', ImageOS: `ubuntu${version}${arm ? '-arm64' : ''}` };
    if (family === 'macos')
        return { ...hosted, RUNNER_OS: 'macOS', ImageOS: `macos${version}` };
    return family === 'windows' ? { ...hosted, RUNNER_OS: 'Windows', ImageOS: `win${version}` } : undefined;
}
function machineOf(label, job, planJob, here) {
    const { RUNNER_OS, RUNNER_ARCH, RUNNER_ENVIRONMENT, ImageOS } = here;
    const isAlike = label === planJob['runs-on'] && planJob.container === undefined && RUNNER_ENVIRONMENT === 'github-hosted';
    const machine = isAlike ? { RUNNER_OS, RUNNER_ARCH, RUNNER_ENVIRONMENT, ImageOS } : pinnedMachine(label);
    if (!machine)
        throw new Unknowable(`the machine behind "${label}" cannot be known from here. Run this job on the same label, or pin that one to a version`);
    return job.container === undefined ? machine : { ...machine, ImageOS: undefined };
}
class Outside {
    run;
    contexts;
    settings;
    #variables;
    #certain = new Set();
    constructor(here, planJob, definition, matrix) {
        const { id, workflow, job, steps, own } = definition;
        const inherited = Object.entries(here.variables).filter(([name]) => /^(?:GITHUB_|RUNNER_DEBUG$)/.test(name));
        this.#variables = { ...Object.fromEntries(inherited), GITHUB_JOB: id };
        this.run = {
            ...here,
            variables: this.#variables,
            matrix,
            strategy: {},
            where: { ...here.where, job: id },
        };
        const references = (0,passages/* textsIn */.Ej)((0,passages/* without */.FF)(job, ['strategy', 'name']))
            .flatMap(expressions/* expressionsIn */.l$)
            .flatMap(expressions/* referencesOf */.CL);
        if (references.some(([context]) => context === 'strategy') ||
            steps.some(({ data }) => /\bstrategy\./.test((0,decide_data/* textAt */.$6)(data, 'if')))) {
            throw new Unknowable('it uses its place in the matrix, which leaving out legs would change');
        }
        Object.assign(this.#variables, machineOf(this.#require((0,decide_data/* textAt */.$6)(job, 'runs-on'), 'runs-on'), job, planJob, here.variables));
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
        this.settings = (0,inputs/* readSettings */.s)((name) => this.#require((0,workflow_steps/* inputOf */.wg)(own, name), name));
        this.contexts = new workflow_contexts/* Contexts */.x(this.run);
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

// EXTERNAL MODULE: ./.compiled/action/run.js
var run = __webpack_require__(81145);
// EXTERNAL MODULE: ./.compiled/action/server.js + 3 modules
var server = __webpack_require__(31560);
// EXTERNAL MODULE: ./.compiled/action/source.js
var action_source = __webpack_require__(73107);
// EXTERNAL MODULE: ./.compiled/action/weigh.js + 3 modules
var weigh = __webpack_require__(71742);
;// CONCATENATED MODULE: ./.compiled/action/plan.js
























function reasonToStart(definition, restores) {
    const { job, steps, own } = definition;
    if (restores)
        return 'it has "outputs" to restore';
    if (job.outputs !== undefined && (0,exchanges/* dependents */.Fc)(definition).length > 0)
        return 'other jobs may need its outputs';
    const unguarded = steps
        .slice(steps.indexOf(own) + 1)
        .find(({ data }) => !/outputs\.skip\b|\b(?:failure|cancelled)\(\)/.test((0,decide_data/* textAt */.$6)(data, 'if').replaceAll('!cancelled()', '')));
    if (unguarded)
        return `"${(0,workflow_steps/* titleOf */.Gg)(unguarded)}" runs even when the rest is skipped`;
    const follower = (0,exchanges/* dependents */.Fc)(definition).find((other) => !/always\(\)|!\s*cancelled\(\)|!\s*failure\(\)/.test((0,decide_data/* textAt */.$6)(other, 'if')));
    return (follower &&
        'a job that needs it would be skipped with it. Give that job a condition such as "!cancelled() && !failure()"');
}
async function verdictFor(planning, definition, matrix) {
    const { here, planJob, remote, commit, signal } = planning;
    try {
        const outside = new Outside(here, planJob.job, definition, matrix);
        const { run, contexts, settings } = outside;
        const placement = (0,checkouts/* placementOf */.Q)(definition, run, contexts);
        if ('reason' in placement)
            return placement;
        if (!placement.atEventCommit || placement.others.length > 0)
            throw new Unknowable("it checks out something besides this run's commit");
        const source = (0,action_source/* serverSource */.z)(run, placement, remote, commit);
        const demand = settings.force ? (0,occasion/* demandOf */.t)(true, run, remote) : Promise.resolve(planning.demand);
        const weighed = await (0,weigh/* weigh */.vi)((0,weigh/* inquire */.yv)(run, settings, signal), { definition, contexts, source, demand });
        if ('reason' in weighed)
            return weighed;
        outside.checkVariables();
        weighed.warnings.forEach(log/* warn */.R8);
        const needed = weighed.verdict.reason === 'unchanged'
            ? reasonToStart(definition, settings.outputs.length > 0)
            : undefined;
        return needed === undefined ? weighed.verdict : { reason: 'side-effects', detail: needed };
    }
    catch (error) {
        return error instanceof Unknowable || error instanceof parse/* UsageError */.eb
            ? { reason: 'unknown-outside', detail: error.message }
            : (0,weigh/* troubleOf */.LH)(error);
    }
}
async function planFor(planning, definition, lines) {
    const given = (0,decide_data/* dig */.rO)(definition.job, 'strategy', 'matrix');
    const isOurs = (0,decide_data/* isMapping */.pi)(given) && (0,decide_data/* textAt */.$6)(given, 'exclude').includes(`needs.${planning.planJob.id}.`);
    const matrix = isOurs ? (0,passages/* without */.FF)(given, ['exclude']) : given;
    const legs = legsOf(matrix);
    const judge = async (leg) => {
        const verdict = matrix !== undefined && !leg
            ? { reason: 'unknown-outside', detail: 'its matrix is made by an expression' }
            : await verdictFor(planning, definition, leg?.values ?? null);
        lines.push(`${definition.id}${leg ? ` ${JSON.stringify(leg.values)}` : ''}: ${(0,sentences/* verdictLine */.MT)(verdict)}`);
        return verdict;
    };
    const verdicts = await Promise.all((legs ?? [undefined]).map(judge));
    const skippable = legs?.filter((_, at) => verdicts[at]?.reason === 'unchanged') ?? [];
    const reason = verdicts.find((verdict) => verdict.reason !== 'unchanged')?.reason ?? 'unchanged';
    return {
        skip: reason === 'unchanged',
        reason,
        legs: legs?.filter((leg) => !skippable.includes(leg)).map(({ values }) => values) ?? null,
        exclude: legs && (0,decide_data/* isMapping */.pi)(matrix) ? exclusionsFor(matrix, legs, skippable) : [],
    };
}
async function planAll(scratch, lines) {
    const here = (0,run/* readRunContext */.$p)();
    const signal = (0,time/* deadline */.nl)(budget/* BUDGET */.o.plan);
    const remotes = (0,server/* remotesOf */.x)(here, scratch, signal);
    const remote = remotes(here.repository);
    const [planJob, listing, demand] = await Promise.all([
        (0,server/* jobOnServer */.a)(here, remotes),
        remote.listing(here.commit),
        (0,occasion/* demandOf */.t)(false, here, remote),
    ]);
    const planning = { here, planJob, remote, commit: { listing, tree: (0,tree_listing/* treeOf */.g)(listing) }, demand, signal };
    const jobs = (0,definition/* tracedJobs */.ws)(planJob, here.where.action);
    return Object.fromEntries(await Promise.all(jobs.map(async (definition) => [definition.id, await planFor(planning, definition, lines)])));
}
async function plan() {
    (0,core/* setOutput */.uH)('jobs', '{}');
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,run/* required */.mw)('RUNNER_TEMP'), '.diff-tracer-'));
    const lines = [];
    try {
        (0,core/* setOutput */.uH)('jobs', JSON.stringify(await planAll(scratch, lines)));
        if (lines.length === 0)
            (0,log/* warn */.R8)('No other job of this workflow has a diff-tracer step.');
        lines.sort().forEach(log/* say */.cv);
        (0,log/* addToSummary */.Dg)(`<h3>diff-tracer: plan</h3>\n${lines.slice(0, 300).map(summary/* paragraph */.FY).join('')}`);
    }
    catch (error) {
        (0,log/* warn */.R8)(`Every job will run: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
}


/***/ })

};
