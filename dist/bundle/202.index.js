export const id = 202;
export const ids = [202];
export const modules = {

/***/ 23827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ readSettings)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _settings_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27864);
/* harmony import */ var _tracers_tracer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38315);



function readSettings(read = (name) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_0__/* .getInput */ .V4)(name, { trimWhitespace: false })) {
    const text = (name) => read(name).trim();
    return {
        key: read('key'),
        include: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('include', text('include')),
        ignore: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('ignore', text('ignore')),
        env: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseNames */ .Gw)('env', text('env')),
        allow: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoices */ .IJ)('allow', text('allow'), ['step-conditions', 'artifacts', 'side-effects']),
        force: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('force', text('force')),
        audit: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('audit', text('audit')),
        maxAge: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDuration */ .E9)('max-age', text('max-age') || '7d'),
        store: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseStore */ .Pv)('store', text('store')),
        trustPullRequests: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseFlag */ .og)('trust-pull-requests', text('trust-pull-requests')),
        outputs: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGlobs */ .nS)('outputs', text('outputs')),
        urls: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrls */ .S$)('urls', text('urls')),
        tracer: (0,_settings_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseChoice */ .HU)('tracer', text('tracer') || 'auto', ['auto', ..._tracers_tracer_js__WEBPACK_IMPORTED_MODULE_2__/* .TRACER_NAMES */ .tD]),
    };
}


/***/ }),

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
// EXTERNAL MODULE: ./.compiled/action/weigh.js
var weigh = __webpack_require__(71808);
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
const untraced = (verdict) => ({ verdict, traces: [] });
async function verdictFor(planning, definition, matrix) {
    const { here, planJob, remote, commit, signal } = planning;
    try {
        const outside = new Outside(here, planJob.job, definition, matrix);
        const { run, contexts, settings } = outside;
        const placement = (0,checkouts/* placementOf */.Q)(definition, run, contexts);
        if ('reason' in placement)
            return untraced(placement);
        if (!placement.atEventCommit || placement.others.length > 0)
            throw new Unknowable("it checks out something besides this run's commit");
        const source = (0,action_source/* serverSource */.z)(run, placement, remote, commit);
        const demand = settings.force ? (0,occasion/* demandOf */.t)(true, run, remote) : Promise.resolve(planning.demand);
        const weighed = await (0,weigh/* weigh */.vi)((0,weigh/* inquire */.yv)(run, settings, signal), { definition, contexts, source, demand });
        if ('reason' in weighed)
            return untraced(weighed);
        outside.checkVariables();
        weighed.warnings.forEach(log/* warn */.R8);
        const needed = weighed.verdict.reason === 'unchanged'
            ? reasonToStart(definition, settings.outputs.length > 0)
            : undefined;
        return needed === undefined
            ? weighed
            : { ...weighed, verdict: { reason: 'side-effects', detail: needed } };
    }
    catch (error) {
        return untraced(error instanceof Unknowable || error instanceof parse/* UsageError */.eb
            ? { reason: 'unknown-outside', detail: error.message }
            : (0,weigh/* troubleOf */.LH)(error));
    }
}
async function planFor(planning, definition, findings) {
    const given = (0,decide_data/* dig */.rO)(definition.job, 'strategy', 'matrix');
    const isOurs = (0,decide_data/* isMapping */.pi)(given) && (0,decide_data/* textAt */.$6)(given, 'exclude').includes(`needs.${planning.planJob.id}.`);
    const matrix = isOurs ? (0,passages/* without */.FF)(given, ['exclude']) : given;
    const legs = legsOf(matrix);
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
        exclude: legs && (0,decide_data/* isMapping */.pi)(matrix) ? exclusionsFor(matrix, legs, skippable) : [],
    };
}
async function survey(scratch) {
    const here = (0,run/* readRunContext */.$p)();
    const signal = (0,time/* deadline */.nl)(budget/* BUDGET */.o.plan);
    const remotes = (0,server/* remotesOf */.x)(here, scratch, signal);
    const remote = remotes(here.repository);
    const [planJob, listing, demand] = await Promise.all([
        (0,server/* jobOnServer */.a)(here, remotes),
        remote.listing(here.commit),
        (0,occasion/* demandOf */.t)(false, here, remote),
    ]);
    return { here, planJob, remote, commit: { listing, tree: (0,tree_listing/* treeOf */.g)(listing) }, demand, signal };
}
async function report({ here, commit }, findings, programs) {
    const path = (0,core/* getInput */.V4)('report');
    try {
        if (path)
            (await __webpack_require__.e(/* import() */ 108).then(__webpack_require__.bind(__webpack_require__, 43108))).writeReport(path, here, commit.tree, findings, programs);
    }
    catch (error) {
        (0,log/* warn */.R8)(`The report could not be written: ${(0,decide_text/* messageOf */.bD)(error)}.`);
    }
}
async function plan(programs) {
    (0,core/* setOutput */.uH)('jobs', '{}');
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,run/* required */.mw)('RUNNER_TEMP'), '.diff-tracer-'));
    try {
        const planning = await survey(scratch);
        const findings = [];
        const plans = (0,definition/* tracedJobs */.ws)(planning.planJob, planning.here.where.action).map(async (definition) => [definition.id, await planFor(planning, definition, findings)]);
        (0,core/* setOutput */.uH)('jobs', JSON.stringify(Object.fromEntries(await Promise.all(plans))));
        if (findings.length === 0)
            (0,log/* warn */.R8)('No other job of this workflow has a diff-tracer step.');
        findings.sort((a, b) => (a.name < b.name ? -1 : 1));
        const lines = findings.map(({ name, verdict }) => `${name}: ${(0,sentences/* verdictLine */.MT)(verdict)}`);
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

/***/ 27864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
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
/* unused harmony export parseGlob */
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36536);

class UsageError extends Error {
}
class InputError extends UsageError {
    constructor(setting, value, fix) {
        super(`"${setting}" cannot be ${JSON.stringify(value)}. ${fix}`);
    }
}
function linesOf(text) {
    return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
function itemsOf(text) {
    return linesOf(text)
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

/***/ 38315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   ZS: () => (/* binding */ gitLogsOf),
/* harmony export */   nK: () => (/* binding */ siteOutsideRunner),
/* harmony export */   tD: () => (/* binding */ TRACER_NAMES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

const TRACER_NAMES = ['fanotify', 'inotify', 'atime'];
const rootOf = (site) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(site.workspace, site.path);
const gitLogsOf = (site) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(site.scratch, 'git');
function siteOutsideRunner(workspace, temporary, programs) {
    return {
        scratch: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'tracer'),
        programs,
        repository: '',
        workspace,
        path: '',
        checkout: 'earlier',
        stepFiles: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(temporary, 'steps'),
        owner: process.pid,
        jobStart: Date.now(),
    };
}


/***/ })

};
