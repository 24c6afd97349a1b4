export const id = 986;
export const ids = [986];
export const modules = {

/***/ 33001:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(37291);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var decide_data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/system/files.js
var system_files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/tree/work-git.js
var work_git = __webpack_require__(69736);
// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(80042);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./.compiled/init/guards.js

const guardOf = (id) => `steps.${id}.outputs.skip != 'true'`;
function guarded(source, guard) {
    const [, before = '', condition = '', after = ''] = /^(\s*\$\{\{\s*)(.*?)(\s*\}\}\s*)$/s.exec(source) ?? /^(\s*)(.*?)(\s*)$/s.exec(source) ?? [];
    if (condition === '')
        return before + guard + after;
    return `${before}${guard} && ${condition.includes('||') ? `(${condition})` : condition}${after}`;
}
function withGuard(step, guard) {
    if (!(0,decide_data/* isMapping */.pi)(step))
        return step;
    if (Array.isArray(step.parallel))
        return { ...step, parallel: step.parallel.map((one) => withGuard(one, guard)) };
    return 'run' in step || 'uses' in step ? { ...step, if: guarded((0,decide_data/* textAt */.$6)(step, 'if'), guard) } : step;
}
function withInsertions(workflow, insertions) {
    const jobs = insertions.map(({ job: name, id, uses, key, position }) => {
        const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', name);
        const steps = [job.steps].flat().map((step, at) => (at < position ? step : withGuard(step, guardOf(id))));
        const own = { id, uses, ...(key !== undefined && { with: { key } }) };
        return [name, { ...job, steps: steps.toSpliced(position, 0, own) }];
    });
    return { ...workflow, jobs: { ...(0,decide_data/* mappingAt */.oh)(workflow, 'jobs'), ...Object.fromEntries(jobs) } };
}

;// CONCATENATED MODULE: ./.compiled/init/edit.js





const insert = (at, text) => ({ from: at, to: at, text });
const rangeOf = (node) => ((0,dist/* isNode */.Ll)(node) && node.range) || [0, 0, 0];
class Editor {
    #text;
    #document;
    #newline;
    constructor(text) {
        this.#text = text;
        this.#document = (0,workflow_document/* documentOf */.lM)(text);
        this.#newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
    }
    #resolved(node) {
        return (0,dist/* isAlias */.Vj)(node) ? node.resolve(this.#document) : node;
    }
    #lineStart(at) {
        return at === 0 ? 0 : Math.max(...['\n', '\r'].map((end) => this.#text.lastIndexOf(end, at - 1))) + 1;
    }
    #lineEnd(at) {
        return at + this.#text.slice(at).search(/[\r\n]|$/);
    }
    #indentAt(at) {
        return ' '.repeat(at - this.#lineStart(at));
    }
    #widen(value, guard) {
        const [from, to] = rangeOf(value);
        const source = this.#text.slice(from, to);
        if ((0,dist/* isAlias */.Vj)(value)) {
            const target = value.resolve(this.#document);
            return { from, to, text: JSON.stringify(guarded((0,dist/* isScalar */.jn)(target) ? (0,decide_data/* textAt */.$6)(target.value) : '', guard)) };
        }
        const { type, value: held } = value;
        if (held === null)
            return {
                from,
                to,
                text: this.#text[from - 1] === ':' ? ` ${guard}` : this.#text[to] === '#' ? `${guard} ` : guard,
            };
        if (typeof held !== 'string')
            return { from, to, text: guarded((0,decide_data/* textAt */.$6)(held), guard) };
        if (type === dist/* Scalar */.X5.PLAIN)
            return { from, to, text: guarded(source, guard) };
        if (type === dist/* Scalar */.X5.BLOCK_FOLDED || type === dist/* Scalar */.X5.BLOCK_LITERAL) {
            const body = this.#lineEnd(from);
            return { from: body, to, text: guarded(this.#text.slice(body, to), guard) };
        }
        const spelt = type === dist/* Scalar */.X5.QUOTE_SINGLE ? guard.replaceAll("'", "''") : guard;
        return { from: from + 1, to: to - 1, text: guarded(source.slice(1, -1), spelt) };
    }
    #guard(step, guard) {
        const condition = step.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === 'if')?.value;
        if ((0,dist/* isNode */.Ll)(condition))
            return this.#widen(condition, guard);
        const [first] = step.items;
        const [start] = rangeOf(first?.key);
        if (step.flow)
            return insert(start, `if: "${guard}", `);
        const next = this.#newline + this.#indentAt(start);
        const end = this.#lineEnd(start);
        return rangeOf(first?.value)[1] <= end
            ? insert(end, `${next}if: ${guard}`)
            : insert(start, `if: ${guard}${next}`);
    }
    #guards(steps, guard) {
        return steps.flatMap((node) => {
            const step = this.#resolved(node);
            if (!(0,dist/* isMap */.jh)(step))
                return [];
            const group = this.#resolved(step.get('parallel', true));
            if ((0,dist/* isSeq */.oP)(group))
                return this.#guards(group.items, guard);
            return step.has('run') || step.has('uses') ? this.#guard(step, guard) : [];
        });
    }
    #opening(steps, position) {
        const [start] = rangeOf(steps);
        const dash = `${this.#indentAt(start)}-`;
        let at = this.#lineStart(position === 0 ? start : rangeOf(steps.items[position])[0]);
        while (at > start && !this.#text.startsWith(dash, at))
            at = this.#lineAbove(at);
        const above = () => this.#text.slice(this.#lineAbove(at), at);
        const isComment = (line) => /^\s*#/.test(line) && line.indexOf('#') < dash.length;
        while (isComment(above()))
            at = this.#lineAbove(at);
        return { at, spaced: above().trim() === '' };
    }
    #lineAbove(start) {
        return this.#lineStart(start - (this.#text.startsWith('\r\n', start - 2) ? 2 : 1));
    }
    #step(steps, { id, uses, key, position }) {
        const quotedKey = JSON.stringify(key);
        if (steps.flow) {
            const inputs = key === undefined ? '' : `, with: { key: ${quotedKey} }`;
            return insert(rangeOf(steps.items[position])[0], `{ id: ${id}, uses: ${uses}${inputs} }, `);
        }
        const indent = this.#indentAt(rangeOf(steps)[0]);
        const lines = [
            `- id: ${id}`,
            `  uses: ${uses}`,
            ...(key === undefined ? [] : ['  with:', `    key: ${quotedKey}`]),
        ];
        const spaced = steps.items.length > 1 && this.#opening(steps, Math.max(1, position)).spaced;
        const text = [...lines.map((line) => indent + line), ...(spaced ? ['', ''] : [''])].join(this.#newline);
        return insert(this.#opening(steps, position).at, text);
    }
    splicesFor(insertion) {
        const steps = ['jobs', insertion.job, 'steps'].reduce((node, key) => ((0,dist/* isMap */.jh)(node) ? this.#resolved(node.get(key, true)) : undefined), this.#document.contents);
        if (!(0,dist/* isSeq */.oP)(steps))
            return [];
        const guards = this.#guards(steps.items.slice(insertion.position), guardOf(insertion.id));
        return [this.#step(steps, insertion), ...guards];
    }
}
function withSteps(text, workflow, insertions) {
    const editor = new Editor(text);
    const splices = new Map(insertions.flatMap((one) => editor.splicesFor(one)).map((one) => [JSON.stringify(one), one]));
    const edited = [...splices.values()]
        .sort((a, b) => a.from - b.from)
        .reduceRight((result, splice) => result.slice(0, splice.from) + splice.text + result.slice(splice.to), text);
    try {
        return (0,external_node_util_.isDeepStrictEqual)((0,workflow_document/* parseYaml */.hN)(Buffer.from(edited), ''), withInsertions(workflow, insertions))
            ? edited
            : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./.compiled/decide/job-verdict.js
var job_verdict = __webpack_require__(40341);
// EXTERNAL MODULE: ./.compiled/workflow/artifact-steps.js + 1 modules
var artifact_steps = __webpack_require__(57330);
// EXTERNAL MODULE: ./.compiled/workflow/analysis.js + 6 modules
var analysis = __webpack_require__(20531);
// EXTERNAL MODULE: ./.compiled/workflow/contexts.js
var workflow_contexts = __webpack_require__(55911);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/workflow/local-actions.js
var local_actions = __webpack_require__(28130);
// EXTERNAL MODULE: ./.compiled/workflow/rules/skip-would-fail.js
var skip_would_fail = __webpack_require__(12357);
;// CONCATENATED MODULE: ./.compiled/known/deployments.js
const DEPLOYMENTS = [
    { tool: 'code scanners', action: /codeql-action|scorecard/, why: 'They upload findings for each commit.' },
    {
        tool: 'release tools',
        action: /goreleaser|changesets\//,
        command: /^goreleaser\b|^gh release (?!download|view|list)/,
        why: 'They make a release.',
    },
    {
        tool: 'site hosts',
        action: /gh-pages|github-pages|pages-action|wrangler|vercel|netlify|heroku/,
        command: /^(?:vercel|gh-pages)\b|^mkdocs gh-deploy|^aws s3 (?:sync|cp)/,
        why: 'They put a site online.',
    },
    {
        tool: 'committers',
        action: /create-pull-request|auto-commit|add-and-commit|push-action/,
        command: /^git\b.*\spush(?:\s|$)|^gh pr merge/,
        why: 'They change the repository.',
    },
    {
        tool: 'remote shells',
        action: /ssh-action|scp-action|rsync/,
        command: /^(?:ansible-playbook|ssh)\b|^(?:rsync|scp)\s.*\s\S+:\S*$/,
        why: 'They change another machine.',
    },
    {
        tool: 'infrastructure tools',
        action: /pulumi/,
        command: /^(?:terraform|tofu|kubectl)\b.*\s(?:apply|rollout)\b|^helm (?:install|upgrade)|^pulumi up/,
        why: 'They change what is running.',
    },
    {
        tool: 'cloud logins',
        action: /configure-aws-credentials|azure\/login|google-github-actions\/auth/,
        why: 'What follows can change the account.',
    },
    {
        tool: 'registry clients',
        command: /^(?:docker|podman|gem|nuget|dotnet|helm|oras|buf)\b.*\spush(?:\s|$)|^(?:changeset|flit|hatch|pdm|vsce|ovsx|jsr|deno|dart|flutter|maturin)\b.*\spublish\b|^twine upload|\sjib:build\b/,
        why: 'They upload a package or an image.',
    },
    {
        tool: 'any program told to deploy or push',
        command: /\s(?:deploy|--push)(?:\s|$)/,
        why: 'The word seldom means anything else.',
    },
];
const REHEARSALS = [
    {
        tool: 'dry runs',
        command: /--(?:dry-run|syntax-check|snapshot)\b|^goreleaser check/,
        why: 'They stop before the upload.',
    },
    { tool: 'Prisma', command: /\bmigrate deploy\b/, why: "It migrates the job's own database." },
];
const WRITE_SCOPES = ['contents', 'packages', 'pages', 'deployments', 'security-events', 'id-token'];
const PROGRAMS = [
    {
        tool: 'shells, interpreters and wrappers',
        program: /^(?:\w+=.*|-.*|if|then|else|do|sudo|env|time|exec|npx|bunx|uvx|bundle|(?:ba|z)?sh|python3?|node|ruby|pwsh)$/,
        role: 'launcher',
        why: 'The program comes after them.',
    },
    {
        tool: 'build tools and package managers',
        program: /^(?:npm|pnpm|yarn|bun|lerna|nx|turbo|make|just|task|rake|gradlew?|mvnw?|sbt|mix|cargo|poetry|uv|tox|nox)$/,
        role: 'task-runner',
        why: 'Their arguments name tasks, and a name says what a task does.',
    },
    {
        tool: 'file tools',
        program: /^(?:echo|printf|cd|ls|cat|grep|mkdir|cp|mv|rm|test|chmod|pytest|shellcheck|#.*)$/,
        role: 'bystander',
        why: 'They only name what follows them.',
    },
];

// EXTERNAL MODULE: ./.compiled/workflow/traits.js + 1 modules
var traits = __webpack_require__(93640);
;// CONCATENATED MODULE: ./.compiled/init/deployments.js






const CHECKING = /test|lint|check|coverage|report|result|download/i;
const plays = (role, word) => PROGRAMS.some((row) => row.role === role && row.program.test(word));
function namesShipping(name) {
    const words = (0,expressions/* literalParts */.u9)(name).join(' ');
    if (/deploy/i.test(words))
        return true;
    return /publish|release/i.test(words) && (!CHECKING.test(words) || /\band\b|[&+]/i.test(words));
}
function commandShips(command) {
    const words = command.trim().split(/\s+/);
    const [path = '', ...args] = words.slice(Math.max(0, words.findIndex((word) => !plays('launcher', word))));
    const program = external_node_path_.posix.basename(path);
    const line = [program, ...args].join(' ');
    if (plays('bystander', program) || REHEARSALS.some((row) => row.command?.test(line)))
        return false;
    const isTask = (word, at) => !/^-|[/=]/.test(word) && args[at - 1] !== '--profile';
    const tasks = plays('task-runner', program) ? args.filter(isTask) : [];
    return ([program, ...tasks].some((name) => namesShipping(name) || /(?:^|[-:_])push$/.test(name)) ||
        DEPLOYMENTS.some((row) => row.command?.test(line)));
}
function stepShips(step) {
    if (namesShipping((0,decide_data/* textAt */.$6)(step.data, 'name')))
        return true;
    if ((0,traits/* buildsImage */.Rk)(step))
        return !['', 'false'].includes((0,workflow_steps/* inputOf */.wg)(step, 'push'));
    const commands = step.run.replaceAll('\\\n', ' ').split(/[\n;&|]/);
    return (DEPLOYMENTS.some((row) => row.action?.test((0,workflow_steps/* actionOf */.qj)(step))) ||
        namesShipping((0,workflow_steps/* actionOf */.qj)(step)) ||
        commands.some(commandShips));
}
function deploymentHint(workflow, id, job, steps) {
    const step = steps.find(stepShips);
    if (step)
        return `"${(0,workflow_steps/* titleOf */.Gg)(step)}"`;
    const names = [id, (0,decide_data/* textAt */.$6)(job, 'name')];
    if (names.some(namesShipping))
        return 'its name';
    if (names.some((name) => CHECKING.test(name)))
        return undefined;
    if (namesShipping((0,decide_data/* textAt */.$6)(workflow, 'name')))
        return "the workflow's name";
    const permissions = job.permissions ?? workflow.permissions;
    if (permissions === 'write-all')
        return 'its permission "write-all"';
    const scope = WRITE_SCOPES.find((name) => (0,decide_data/* textAt */.$6)(permissions, name) === 'write');
    return scope && `its permission "${scope}: write"`;
}

;// CONCATENATED MODULE: ./.compiled/init/unsuitable.js
class Unsuitable extends Error {
}

;// CONCATENATED MODULE: ./.compiled/init/placement.js




function reasonToFollow(job, checkouts) {
    const isOther = (step) => !/^(?:\$\{\{\s*github\.sha\s*\}\})?$/.test((0,workflow_steps/* inputOf */.wg)(step, 'ref')) || (0,workflow_steps/* inputOf */.wg)(step, 'repository') !== '';
    if (checkouts.length > 1 || checkouts.some(isOther))
        return "it checks out more than the run's commit";
    const runners = (0,decide_data/* textsIn */.Ej)(job['runs-on']);
    const fromMatrix = runners.some((label) => label.includes('matrix'));
    const matrix = (0,decide_data/* dig */.rO)(job, 'strategy', 'matrix');
    const labels = [
        ...runners,
        ...(fromMatrix ? (0,decide_data/* textsIn */.Ej)((0,decide_data/* isMapping */.pi)(matrix) ? (0,decide_data/* without */.FF)(matrix, ['exclude']) : matrix) : []),
    ];
    if (labels.some((label) => /windows/i.test(label)))
        return 'it may run on Windows';
    if (labels.some((label) => /macos|\bmac\b|osx|darwin/i.test(label)))
        return 'it may run on macOS';
    const isOpen = (label) => !/ubuntu|linux/i.test(label) &&
        (0,expressions/* expressionsIn */.l$)(label)
            .flatMap(expressions/* referencesOf */.CL)
            .some(([context]) => context !== 'matrix');
    return labels.some(isOpen) ? 'its runner is chosen by an expression, and may not be Linux' : undefined;
}
function placeIn(job, steps) {
    const checkouts = steps.filter(workflow_steps/* isCheckout */.VI);
    const [first] = checkouts;
    if (!first)
        throw new Unsuitable('it has no actions/checkout step, so there is nothing to trace');
    if (checkouts.some((step) => step.concurrent))
        throw new Unsuitable('it checks out beside other steps');
    const why = reasonToFollow(job, checkouts);
    if (why === undefined)
        return { position: 0, notes: [] };
    const position = steps.findLastIndex(workflow_steps/* isCheckout */.VI) + 1;
    const between = steps.slice(steps.indexOf(first), position).find((step) => !(0,workflow_steps/* isCheckout */.VI)(step));
    if (between)
        throw new Unsuitable(`"${(0,workflow_steps/* titleOf */.Gg)(between)}" comes between its checkouts. Move it below them`);
    if (steps.slice(0, position).some((step) => step.concurrent))
        throw new Unsuitable('a step before its checkout runs beside others');
    if (position === steps.length)
        throw new Unsuitable('it does nothing after checkout');
    return { position, notes: [`The step follows checkout, as ${why}.`] };
}

;// CONCATENATED MODULE: ./.compiled/init/suitability.js














const UNKNOWN_REPOSITORY = '?/?';
function eventsOf({ on }) {
    return (0,decide_data/* isMapping */.pi)(on) ? on : Object.fromEntries((0,decide_data/* textsIn */.Ej)(on).map((name) => [name, null]));
}
function canBeSkippedOn(event, filters) {
    const has = (kind) => [kind, `${kind}-ignore`].some((key) => (0,decide_data/* dig */.rO)(filters, key));
    if (event === 'push' && has('tags') && !has('branches'))
        return false;
    return event === 'workflow_call' || job_verdict/* CHANGE_EVENTS */.zq.includes(event);
}
function checkShape(job, steps, action) {
    if (job.uses !== undefined)
        throw new Unsuitable('it calls another workflow. Run init on that one');
    const isGuard = ({ id, uses }) => id.startsWith('trace') &&
        uses !== '' &&
        steps.some(({ data }) => (0,decide_data/* textAt */.$6)(data, 'if').includes(guardOf(id)));
    if (steps.some((step) => (0,definition/* isThisAction */.xl)(step, action) || isGuard(step)))
        throw new Unsuitable('it has the step already');
    if (job.environment !== undefined)
        throw new Unsuitable('it deploys to an environment');
    const odd = steps.find((step) => !(0,expressions/* isOneExpression */.nX)((0,decide_data/* textAt */.$6)(step.data, 'if')));
    if (odd)
        throw new Unsuitable(`the condition of "${(0,workflow_steps/* titleOf */.Gg)(odd)}" has text or a line break outside \${{ }}, which can make it always true. Mend that first`);
}
async function examine(workflow, id, { uses, jobs, read, isFollowed }) {
    const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', id);
    const steps = (0,workflow_steps/* stepsOf */.B_)(job.steps);
    checkShape(job, steps, uses.replace(/@.*/, ''));
    const events = eventsOf(workflow);
    if (!Object.entries(events).some(([event, filters]) => canBeSkippedOn(event, filters)))
        throw new Unsuitable('only branch pushes, pull requests and merge queues are ever skipped');
    const actions = await (0,local_actions/* loadLocalActions */.f)(steps, read);
    const every = [...steps, ...actions.flatMap((action) => action.steps)];
    const feeder = isFollowed ? every.find((step) => (0,artifact_steps/* uploads */.p8)(step) && !(0,workflow_steps/* runsOnlyOnFailure */.kQ)(step)) : undefined;
    if (feeder && !jobs.includes(id))
        throw new Unsuitable(`a workflow that follows this one may need what "${(0,workflow_steps/* titleOf */.Gg)(feeder)}" uploads. If none does, use --job ${id}`);
    const hint = deploymentHint(workflow, id, job, every);
    if (hint && !jobs.includes(id))
        throw new Unsuitable(`going by ${hint}, it deploys or publishes. If it does not, use --job ${id}`);
    const { position, notes } = placeIn(job, steps);
    let stepId = 'trace';
    for (let number = 2; steps.some((step) => step.id.toLowerCase() === stepId); number++)
        stepId = `trace${number}`;
    const own = { data: {}, id: stepId, uses, run: '', concurrent: false };
    const caller = 'workflow_call' in events ? {} : undefined;
    const guarded = (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* dig */.rO)(withInsertions(workflow, [{ job: id, id: stepId, uses, position }]), 'jobs', id, 'steps'));
    const definition = { id, workflow, job, own, caller, steps: guarded.with(position, own) };
    const contexts = new workflow_contexts/* Contexts */.x({ variables: {}, event: {}, matrix: null, strategy: {} });
    const { obstacle, key } = (0,analysis/* analyse */.K)(definition, actions, contexts, {
        repository: UNKNOWN_REPOSITORY,
        allow: ['unseen-context'],
        outputs: [],
    });
    if (obstacle && !jobs.includes(id))
        throw new Unsuitable(`${obstacle.detail}. To add the step all the same, use --job ${id}`);
    if (obstacle)
        notes.push(`It will not be skipped yet: ${obstacle.detail}.`);
    const annotation = (0,skip_would_fail/* annotationOnSkip */.IC)(definition, contexts);
    if (annotation)
        notes.push(annotation);
    const reporter = every.find(artifact_steps/* reportsCoverage */.u7);
    if (reporter)
        notes.push(`A skip sends nothing through "${(0,workflow_steps/* titleOf */.Gg)(reporter)}", so do not require that service's check.`);
    if (key !== undefined)
        notes.push('"key" passes on the values that an action cannot see.');
    return { job: id, id: stepId, uses, key, position, notes };
}
function hasPathFilter(workflow) {
    return Object.values(eventsOf(workflow)).some((event) => (0,decide_data/* dig */.rO)(event, 'paths') ?? (0,decide_data/* dig */.rO)(event, 'paths-ignore'));
}
function follows(other, workflow, path) {
    const name = (0,decide_data/* textAt */.$6)(workflow, 'name') || path;
    return (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(eventsOf(other), 'workflow_run', 'workflows')).some((one) => one === name || one.includes('*'));
}

;// CONCATENATED MODULE: ./.compiled/init/adopt.js













const MARK = '\ufeff';
const SHARED = 'the edit would reach further than this job, as it does where an anchor shares steps. Add the step by hand';
function workflowsIn(folder) {
    return (0,system_files/* namesIn */.wX)(folder)
        .filter((name) => /\.ya?ml$/i.test(name))
        .sort()
        .map((name) => (0,external_node_path_.join)(folder, name));
}
function encode(text, like) {
    const encoding = (0,workflow_document/* encodingOf */.P$)(like);
    if (encoding === 'utf-8')
        return Buffer.from(text);
    const bytes = Buffer.from(text, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
function editable(suitable, works) {
    if (works(suitable))
        return suitable;
    return suitable.reduce((some, one) => (works([...some, one]) ? [...some, one] : some), []);
}
function isFollowed(workflow, file) {
    const folder = (0,external_node_path_.dirname)(file);
    return workflowsIn(folder).some((other) => {
        try {
            return follows((0,workflow_document/* parseYaml */.hN)((0,external_node_fs_.readFileSync)(other), other), workflow, `${workflow_document/* WORKFLOWS */.v1}/${(0,external_node_path_.basename)(file)}`);
        }
        catch {
            return true;
        }
    });
}
async function adopt(name, asked) {
    const bytes = (0,external_node_fs_.readFileSync)(name);
    const workflow = (0,workflow_document/* parseYaml */.hN)(bytes, name);
    const root = (0,work_git/* rootAbove */.GL)((0,external_node_path_.dirname)(name));
    const read = (path) => (0,promises_.readFile)((0,external_node_path_.join)(root, path)).catch(() => undefined);
    const options = { ...asked, read, isFollowed: isFollowed(workflow, name) };
    const all = Object.keys((0,decide_data/* mappingAt */.oh)(workflow, 'jobs'));
    if (all.length === 0)
        throw new settings/* UsageError */.eb(`${name} has no "jobs", so it is not a workflow.`);
    const jobs = all.filter((id) => options.jobs.length === 0 || options.jobs.includes(id));
    const refusals = new Map();
    const suitable = [];
    for (const id of jobs) {
        try {
            suitable.push(await examine(workflow, id, options));
        }
        catch (error) {
            if (!(error instanceof Unsuitable || error instanceof workflow_document/* UnreadableWorkflow */.FP))
                throw error;
            refusals.set(id, error.message);
        }
    }
    const text = (0,workflow_document/* decode */.D4)(bytes);
    const edited = editable(suitable, (some) => withSteps(text, workflow, some) !== undefined);
    const notes = jobs.map((id) => {
        const done = edited.find(({ job }) => job === id);
        if (!done)
            return `${id}: left alone: ${refusals.get(id) ?? SHARED}.`;
        const later = (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* mappingAt */.oh)(workflow, 'jobs', id).steps)
            .slice(done.position)
            .filter(({ run, uses }) => run || uses).length;
        return [`${id}: gets the step, and guards on ${(0,decide_text/* count */.U9)(later, 'step')}.`, ...done.notes].join(' ');
    });
    if (edited.length > 0 && hasPathFilter(workflow))
        notes.push('Its "paths" or "paths-ignore" stays, and can still pass over a change. Remove it once you trust the traces.');
    const mark = (0,workflow_document/* encodingOf */.P$)(bytes) !== 'utf-8' || bytes.toString('utf8', 0, 3) === MARK ? MARK : '';
    const after = mark + (withSteps(text, workflow, edited) ?? text);
    return { before: mark + text, after, bytes: encode(after, bytes), jobs, notes };
}

// EXTERNAL MODULE: ./.compiled/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(98401);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
;// CONCATENATED MODULE: ./.compiled/cli/init.js










const ACTION = 'org/diff-tracer@v1';
function workflowsAt(path) {
    if (!(0,system_files/* statOf */._N)(path))
        throw new settings/* UsageError */.eb(`There is no ${path}. Name a workflow: diff-tracer init ${workflow_document/* WORKFLOWS */.v1}/ci.yml`);
    if (!(0,external_node_fs_.statSync)(path).isDirectory())
        return [path];
    const files = workflowsIn(path);
    if (files.length === 0)
        throw new settings/* UsageError */.eb(`${path} has no .yml or .yaml file.`);
    return files;
}
function patchOf(name, { before, after }) {
    const options = { context: 3, headerOptions: create/* FILE_HEADERS_ONLY */.jr };
    const patch = (0,create/* createTwoFilesPatch */.ss)(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
    return patch.replace(/(?:[^\t\r\n]|\r(?!\n))+/g, decide_text/* printable */.g$);
}
function overwrite(file, bytes) {
    try {
        const target = external_node_fs_.realpathSync.native(file);
        const { mode, uid, gid } = (0,external_node_fs_.statSync)(target);
        (0,system_files/* writeWhole */.f8)(target, bytes, mode);
        if (process.getuid?.() === 0)
            (0,external_node_fs_.chownSync)(target, uid, gid);
        (0,external_node_fs_.chmodSync)(target, mode);
    }
    catch (error) {
        throw new settings/* UsageError */.eb(`${file} could not be written: ${(0,decide_text/* messageOf */.bD)(error)}`);
    }
}
async function init(local, args) {
    const { operands, command, values } = (0,cli_arguments/* readOptions */.Tt)('init', args);
    const { write = false, job: jobs = [], uses = ACTION } = values;
    if (!/^\w[\w.-]*\/[\w./-]+@[\w./-]+$/.test(uses))
        throw new settings/* InputError */.dz('--uses', uses, `Give the action and its ref, as in ${ACTION}.`);
    const typed = [...operands, ...command];
    const paths = typed.length > 0 ? typed : [(0,external_node_path_.relative)('.', (0,external_node_path_.join)(local.root, workflow_document/* WORKFLOWS */.v1)) || '.'];
    const results = [];
    for (const file of new Set(paths.flatMap(workflowsAt))) {
        try {
            results.push([file, await adopt(file, { uses, jobs })]);
        }
        catch (error) {
            if (typed.includes(file))
                throw error;
            (0,output/* printAside */.Yf)(`Passing over a file: ${(0,decide_text/* messageOf */.bD)(error).replace(/\.$/, '')}.`);
        }
    }
    const unknown = jobs.find((id) => !results.some(([, adoption]) => adoption.jobs.includes(id)));
    if (unknown !== undefined)
        throw new settings/* InputError */.dz('--job', unknown, 'Give the id of a job, as it stands under "jobs".');
    let changed = 0;
    for (const [file, adoption] of results) {
        if (adoption.after !== adoption.before) {
            changed++;
            process.stdout.write(patchOf((0,system_files/* within */.ux)(local.root, (0,external_node_path_.resolve)(file)) ?? file, adoption));
            if (write)
                overwrite(file, adoption.bytes);
        }
        if (adoption.notes.length > 0)
            [file, ...adoption.notes.map((note) => `  ${note}`)].forEach(output/* printAside */.Yf);
    }
    if (changed === 0)
        (0,output/* printAside */.Yf)('Nothing to change.');
    else
        (0,output/* printAside */.Yf)(write ? `Wrote ${(0,decide_text/* count */.U9)(changed, 'file')}.` : 'Nothing was written. Add --write to apply this.');
    return { code: 0 };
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


/***/ })

};
