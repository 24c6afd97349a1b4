export const id = 6513;
export const ids = [6513];
export const modules = {

/***/ 36513:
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
    const jobs = insertions.map(({ job: name, id, uses, key, position, unguarded }) => {
        const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', name);
        const steps = [job.steps]
            .flat()
            .map((step, at) => (at < position || unguarded?.includes(at) ? step : withGuard(step, guardOf(id))));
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
        const later = steps.items.filter((_, at) => at >= insertion.position && !insertion.unguarded?.includes(at));
        const guards = this.#guards(later, guardOf(insertion.id));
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

// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var fingerprint = __webpack_require__(39098);
// EXTERNAL MODULE: ./.compiled/known/git-arguments.js
var git_arguments = __webpack_require__(52512);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var workflow_expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/workflow/matrix.js
var matrix = __webpack_require__(81986);
// EXTERNAL MODULE: ./.compiled/workflow/contexts.js
var workflow_contexts = __webpack_require__(55911);
;// CONCATENATED MODULE: ./.compiled/init/sample-runs.js

function repositoryOf(workflow) {
    const named = (key) => new RegExp(`github\\.${key} *== *'([^']+)'`).exec(JSON.stringify(workflow))?.[1];
    return named('repository') ?? `${named('repository_owner') ?? '?'}/?`;
}
function sampleRun({ repository, defaultBranch, kind, commit, matrix }) {
    const isPull = kind === 'pull';
    const branch = kind === 'default' ? defaultBranch : 'topic';
    const ref = isPull ? 'refs/pull/1/merge' : `refs/heads/${branch}`;
    const [before, after, merge] = [`${kind}-${commit - 1}`, `${kind}-${commit}`, `merge-${commit}`];
    const actor = kind === 'default' ? 'owner' : 'author';
    const repo = { full_name: repository, default_branch: defaultBranch, fork: false };
    const head = { id: after, message: after, timestamp: after };
    const pull = {
        ...{ number: 1, id: 1, title: 'title', body: 'body', html_url: 'url', user: { login: actor } },
        ...{ labels: [], draft: false, commits: commit, updated_at: after, merge_commit_sha: merge },
        head: { sha: after, ref: branch, repo },
        base: { sha: 'default-1', ref: defaultBranch, repo },
    };
    const event = isPull
        ? { action: 'synchronize', number: 1, pull_request: pull }
        : { ref, head_commit: head, commits: [head], compare: after };
    const github = {
        ...{
            event_name: isPull ? 'pull_request' : 'push',
            sha: isPull ? merge : after,
            actor,
            triggering_actor: actor,
        },
        ...{ ref, ref_name: ref.replace(/^refs\/\w+\//, ''), ref_type: 'branch', workflow_ref: ref },
        ...{ head_ref: isPull ? branch : '', base_ref: isPull ? defaultBranch : '' },
        ...{ repository, repository_owner: repository.replace(/\/.*/, '') },
    };
    const variables = Object.fromEntries(Object.entries(github).map(([name, value]) => [`GITHUB_${name.toUpperCase()}`, value]));
    return {
        contexts: new workflow_contexts/* Contexts */.x({
            variables,
            event: { ...event, before, after, repository: repo },
            matrix,
            strategy: {},
        }),
        refs: ['', github.sha, after, ref, branch, 'refs/pull/1/head'],
    };
}

// EXTERNAL MODULE: ./.compiled/decide/job-verdict.js
var job_verdict = __webpack_require__(40341);
;// CONCATENATED MODULE: ./.compiled/init/triggers.js



function eventsOf({ on }) {
    return (0,decide_data/* isMapping */.pi)(on) ? on : Object.fromEntries((0,decide_data/* textsIn */.Ej)(on).map((name) => [name, null]));
}
function changeEventsOf(workflow) {
    const events = eventsOf(workflow);
    if ('workflow_call' in events)
        return job_verdict/* CHANGE_EVENTS */.zq;
    const has = (kind) => [kind, `${kind}-ignore`].some((key) => (0,decide_data/* dig */.rO)(events, 'push', key));
    return job_verdict/* CHANGE_EVENTS */.zq.filter((name) => name in events && (name !== 'push' || has('branches') || !has('tags')));
}
function passesFilter(patterns, branch) {
    const last = patterns.findLast((pattern) => {
        const source = pattern
            .replace(/^!/, '')
            .replace(/\*\*?|[.(){}|^$]/g, (part) => (part === '**' ? '.*' : part === '*' ? '[^/]*' : `\\${part}`));
        try {
            return new RegExp(`^${source}$`).test(branch);
        }
        catch {
            return false;
        }
    });
    return last !== undefined && !last.startsWith('!');
}
function runsOnPushTo(workflow, branch) {
    const events = eventsOf(workflow);
    if (!changeEventsOf(workflow).includes('push'))
        return false;
    const wanted = (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(events, 'push', 'branches'));
    return ((wanted.length === 0 || passesFilter(wanted, branch)) &&
        !passesFilter((0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(events, 'push', 'branches-ignore')), branch));
}
const OF_OTHER_EVENTS = ['release', 'inputs', 'schedule', 'comment', 'issue', 'workflow_run'];
function mayHoldOn(condition, eventName, ref) {
    const github = {
        event_name: eventName,
        ref,
        ref_type: 'branch',
        ref_name: ref.replace(/^refs\/\w+\//, ''),
    };
    const isPush = eventName === 'push';
    const absent = [...OF_OTHER_EVENTS, ...(eventName === 'pull_request' ? [] : ['pull_request'])];
    const isKnown = ([context, key = '', part = '']) => context === 'github' &&
        (key === 'event'
            ? absent.includes(part) || part === 'ref'
            : key in github || (isPush && key === 'head_ref'));
    const expressions = new workflow_expressions/* Expressions */.uo({ github: { ...github, event: isPush ? { ref } : {} } });
    return expressions.truthOf((0,workflow_expressions/* conditionOf */.rI)(condition), isKnown) !== false;
}
function mayHoldOnChange(condition, workflow) {
    const named = [...condition.matchAll(/'([^']*)'/g)].map(([, text = '']) => text);
    const branches = ['any', ...named.filter((text) => !/\btags\b/.test(text))];
    const refs = branches.map((name) => (name.startsWith('refs/') ? name : `refs/heads/${name}`));
    return changeEventsOf(workflow).some((name) => (name === 'pull_request' ? ['refs/pull/1/merge'] : refs).some((ref) => mayHoldOn(condition, name, ref)));
}

;// CONCATENATED MODULE: ./.compiled/init/prospects.js









const MOST_LEGS = 24;
const ELSEWHERE = /^(?:clone|init|ls-remote|version|--version|lfs)$/;
function teaches(workflow, defaultBranch) {
    return runsOnPushTo(workflow, defaultBranch) || 'schedule' in eventsOf(workflow);
}
function kindsOfRun({ workflow, job }, defaultBranch) {
    const condition = (0,decide_data/* textAt */.$6)(job, 'if');
    const isPushed = (branch) => runsOnPushTo(workflow, branch) && mayHoldOn(condition, 'push', `refs/heads/${branch}`);
    const isPulled = changeEventsOf(workflow).includes('pull_request') &&
        mayHoldOn(condition, 'pull_request', 'refs/pull/1/merge');
    const kinds = isPushed(defaultBranch) ? ['default'] : [];
    if (isPulled)
        kinds.push('pull');
    else if (isPushed('topic') || kinds.length === 0)
        kinds.push('branch');
    return kinds;
}
function differences(first, second, { own }) {
    const [part, ...others] = (0,fingerprint/* changedParts */.T)((0,fingerprint/* fingerprintOf */.a)(first.parts), (0,fingerprint/* fingerprintOf */.a)(second.parts));
    const name = part?.replace(`${guardOf(own.id)} && `, '').replace(/\s+/g, ' ');
    return name && (others.length > 0 ? `${name} (and ${others.length} more)` : name);
}
function commitTie({ steps }, analysis, { contexts, refs }) {
    if (analysis.commitReader !== undefined)
        return `${analysis.commitReader} fetches the whole commit by itself. Give it the checkout, as "context: ." or a path that starts with ./ does`;
    const render = (text) => contexts.expressions.render(text, contexts.isSettled) ??
        contexts.expressions.render(text, ([one]) => one === 'github');
    const checkouts = steps.filter(workflow_steps/* isCheckout */.VI);
    const lost = checkouts.find((step) => (0,workflow_expressions/* expressionsIn */.l$)((0,workflow_steps/* inputOf */.wg)(step, 'path'))
        .flatMap(workflow_expressions/* referencesOf */.CL)
        .some((reference) => !contexts.isVisible(reference)));
    if (lost)
        return `an action cannot work out the path of "${(0,workflow_steps/* titleOf */.Gg)(lost)}". Give it as plain text, or from the matrix or env`;
    const isOwn = checkouts.some((step) => ['', undefined, render('${{ github.repository }}')].includes(render((0,workflow_steps/* inputOf */.wg)(step, 'repository'))) &&
        refs.includes(render((0,workflow_steps/* inputOf */.wg)(step, 'ref')) ?? ''));
    return isOwn || checkouts.length === 0
        ? undefined
        : 'it does not check out the commit that it runs for, so its trace says nothing of another. Add a checkout with no "ref" or "repository"';
}
function gitNote({ job }, steps) {
    const isOffLinux = (0,decide_data/* textsIn */.Ej)([job['runs-on'], job.strategy]).some((text) => /windows|macos/i.test(text));
    const ties = (reading) => (isOffLinux ? reading !== 'refs' : reading === 'content');
    for (const step of steps) {
        const reader = step.commands.find(({ program, args }) => program === 'git' &&
            !ELSEWHERE.test(args[0] ?? 'version') &&
            ties((0,git_arguments/* readingOf */.MU)({ worktree: undefined, args: args.filter((word) => !/^\d?[<>]/.test(word)) })));
        if (reader)
            return [
                `"${(0,workflow_steps/* titleOf */.Gg)(step)}" may run "${['git', ...reader.args.slice(0, 3)].join(' ')}"${reader.file ? ` in ${reader.file}` : ''}. If that ties the job to the commit (git-read), it never skips a new one. Move it to a job of its own, or set "ignore: .git/**" if it cannot matter.`,
            ];
    }
    return [];
}
function prospectsOf(definition, steps, defaultBranch, analyseIn) {
    const { workflow, job } = definition;
    const repository = repositoryOf(workflow);
    const kinds = kindsOfRun(definition, defaultBranch);
    const legs = (0,matrix/* legsOf */.x)((0,decide_data/* dig */.rO)(job, 'strategy', 'matrix'))?.map(({ values }) => values) ?? [null];
    const stride = Math.ceil(legs.length / MOST_LEGS);
    const byLeg = legs
        .filter((_, at) => at % stride === 0)
        .map((matrix) => kinds.map((kind) => {
        const run = (commit) => sampleRun({ repository, defaultBranch, kind, commit, matrix });
        const first = analyseIn(run(1).contexts);
        const changing = differences(first, analyseIn(run(2).contexts), definition);
        const stop = first.obstacle?.detail ??
            commitTie(definition, first, run(1)) ??
            (changing &&
                `${changing} differs with every commit, and is part of the fingerprint. Move the step that uses it to a job of its own`);
        return { kind, first, stop };
    }));
    const all = byLeg.flat();
    const key = all[0]?.first.key;
    const stopped = all.find(({ stop }) => stop);
    if (all.every(({ stop }) => stop))
        return { obstacle: stopped?.stop, key, notes: [] };
    const notes = gitNote(definition, steps);
    if (stopped)
        notes.push(`Some of its runs will never be skipped: ${stopped.stop ?? ''}.`);
    const apart = byLeg.map(([ours, theirs]) => ours && theirs && differences(ours.first, theirs.first, definition));
    const part = apart.find(Boolean);
    if (part && !stopped)
        notes.push(`${apart.every(Boolean) ? 'A' : 'In some legs, a'} ${kinds.includes('pull') ? 'pull request' : 'branch'} will not skip on the traces of ${defaultBranch}, only on its own: ${part} differs there. Move the step that uses it to a job of its own.`);
    const isScheduled = 'schedule' in eventsOf(workflow) &&
        mayHoldOn((0,decide_data/* textAt */.$6)(job, 'if'), 'schedule', `refs/heads/${defaultBranch}`);
    if (teaches(workflow, defaultBranch) && !kinds.includes('default') && !isScheduled)
        notes.push(`Its "if" keeps it off ${defaultBranch}, so a pull request's first run has no trace to skip on. Let it run there too.`);
    return { key, notes };
}

// EXTERNAL MODULE: ./.compiled/workflow/analysis.js + 7 modules
var analysis = __webpack_require__(70287);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/local-actions.js
var local_actions = __webpack_require__(28130);
// EXTERNAL MODULE: ./.compiled/workflow/rules/skip-would-fail.js
var skip_would_fail = __webpack_require__(12357);
;// CONCATENATED MODULE: ./.compiled/known/init/credentials.js
const CREDENTIALS = [
    {
        tool: 'coverage and test dashboards',
        name: /codecov|coveralls|codacy|cc_test_reporter|qlty|deepsource|cypress_record|buildpulse|launchable|dd_api|datadog/i,
        use: 'harmless',
        why: 'They take in reports of a run.',
    },
    {
        tool: 'build caches',
        name: /cache|cachix|turbo_|nx_cloud|develocity|gradle_(?:enterprise|encryption)|buildbuddy|^ge_/i,
        use: 'harmless',
        why: 'They only make a build quicker.',
    },
    {
        tool: 'registries, hosts and signing keys',
        name: /deploy|publish|release|registry|npm_|node_auth|pypi|twine|nuget|rubygems|gem_host|crates|hex_api|sonatype|ossrh|nexus|maven|artifactory|docker|quay|gpg|sign|ssh|ftp|aws_|azure|gcp|cloudflare|netlify|vercel|heroku|firebase|webhook/i,
        use: 'ships',
        why: 'A check has no need of them.',
    },
];
const FETCHERS = /\/checkout$|\/(?:setup|install)[-\w]*$|-(?:installer|install|setup)$|download|cache|login|ssh-agent|app-token/;

;// CONCATENATED MODULE: ./.compiled/known/init/deployments.js
const DEPLOYMENTS = [
    {
        tool: 'code scanners',
        action: /codeql-action|scorecard|sarif|sonar(?:cloud|qube|source)|codacy-analysis|qodana|coverity|fossa/,
        command: /^(?:sonar-scanner|dotnet[- ]sonarscanner)\b|^(?:mvn|gradle)w?\s.*\bsonar(?:qube)?(?:\s|$)|^fossa\b/,
        why: 'They upload findings for each commit.',
    },
    {
        tool: 'release tools',
        action: /goreleaser|changesets\/|create-tag|tag-action|actions\/attest|sigstore|dependency-submission/,
        command: /^(?:goreleaser|np|standard-version|cosign (?:sign|attest))(?:\s|$)|^gh release (?!download|view|list|verify)|^auto shipit/,
        why: 'They make a release.',
    },
    {
        tool: 'site hosts',
        action: /gh-pages|github-pages|pages-action|wrangler|vercel|netlify|heroku|firebase|flyctl|s3-sync|chromaui|ftp|wiki/,
        command: /^(?:vercel|gh-pages|ghp-import|surge|chromatic|lftp)(?:\s|$)|^wrangler\s.*\b(?:upload|publish|put)\b|^mkdocs gh-deploy/,
        why: 'They put a site online.',
    },
    {
        tool: 'object stores',
        action: /upload-cloud-storage|s3-upload|upload-s3/,
        command: /^(?:aws s3|gsutil|gcloud storage)\s.*\b(?:sync|rsync|cp)\s.*\s(?:s3|gs):\S+(?:\s+-.*)?$|^aws s3 sync|^az storage .*upload|^rclone (?:sync|copy)/,
        why: 'They upload files.',
    },
    {
        tool: 'committers',
        action: /create-pull-request|auto-commit|add-and-commit|\/(?:git|github)-push|push-to|mirror|repo-sync|-split|crowdin/,
        command: /^git\b.*\spush(?:\s|$)|^(?:tx|crowdin) (?:push|upload)/,
        why: 'They change a repository.',
    },
    {
        tool: 'remote shells',
        action: /ssh-action|scp-action|rsync/,
        command: /^(?:ansible-playbook|ssh)(?:\s|$)|^(?:rsync|scp)\s.*\s\S+:\S*$/,
        why: 'They change another machine.',
    },
    {
        tool: 'infrastructure tools',
        action: /pulumi/,
        command: /^(?:terraform|tofu|terragrunt|kubectl)\b.*\s(?:apply|plan|rollout)\b|^helm (?:install|upgrade)|^pulumi (?:up|preview)/,
        why: 'They change what is running, or compare with it.',
    },
    {
        tool: 'cloud logins',
        action: /configure-aws-credentials|azure\/login|google-github-actions\/auth/,
        why: 'What follows can change the account.',
    },
    {
        tool: 'registry clients',
        action: /dockerhub-description|container-retention|delete-package/,
        command: /^(?:docker|podman|buildah|gem|nuget|dotnet|choco|helm|oras|buf|cachix|pod|crane)\b.*\spush(?:\s|$)|^(?:changeset|flit|hatch|pdm|vsce|ovsx|jsr|deno|dart|flutter|maturin|pkg-pr-new|wasm-pack|expo|eas)\b.*\s(?:publish|submit)\b|^(?:twine|conan|anaconda|cabal|stack|luarocks|maturin) upload|^docker buildx imagetools create|^(?:mvn|gradle)w?\s(?:.*[\s:])?(?:jib(?::build)?|uploadArchives)(?:\s|$)/,
        why: 'They upload a package or an image.',
    },
    {
        tool: "Docker's build actions, told to push",
        action: /^docker\/(?:build-push|bake)-action/,
        when: { inputs: ['push', 'outputs'], match: /^true$|^\$\{\{|push=(?!false)|type=registry/ },
        why: 'They upload an image.',
    },
    {
        tool: 'web hooks',
        action: /repository-dispatch|workflow-dispatch|trigger-workflow|webhook|slack|discord|telegram|send-mail/,
        command: /^gh workflow run|^curl\s(?!.*(?:localhost|127\.0\.0\.1|0\.0\.0\.0))(?:.*\s)?(?:(?:-X ?|--request )(?:POST|PUT|PATCH|DELETE)|-T|--upload-file)(?:\s|$)/,
        why: 'They start something elsewhere.',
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
        command: /--(?:dry[-_]?run(?!=false)|syntax-check|snapshot|no-run|no-push)\b|^goreleaser (?:check|build|healthcheck)|^cargo bench.* --test$/i,
        why: 'They stop before the upload.',
    },
    {
        tool: 'actions told to make a dry run',
        action: /publish|release|deploy/,
        when: { inputs: ['dry-run', 'dry_run', 'dryrun'], match: /^true$/ },
        why: 'They stop before the upload.',
    },
    {
        tool: 'goreleaser-action, when it only checks or builds',
        action: /^goreleaser\//,
        when: {
            inputs: ['install-only', 'args'],
            match: /^(?:true$|check|build|healthcheck)|^[^$]*--snapshot(?!.*\$)/,
        },
        why: 'Only `release` uploads, and not with --snapshot.',
    },
    {
        tool: 'installers',
        action: /\/(?:setup|install)[-\w]*$|-(?:installer|setup)$|download|\/upload-artifact|\/cache|\/checkout$/,
        command: /^(?:npm|pnpm|yarn|bun|cargo|go|gem|uv|pipx|poetry|conda|composer|dotnet|choco) (?:\+\S+ )?(?:tool |pip |global )?(?:install|binstall|add|i|require)\s|^(?:pip3?|apt(?:-get)?|brew|\w+ config) /,
        why: 'They fetch or keep files, whatever those are called.',
    },
    { tool: 'Prisma', command: /\bmigrate deploy\b/, why: "It migrates the job's own database." },
    {
        tool: 'dotnet publish',
        command: /^dotnet publish\b(?!.*Publish(?:Profile|Container))/,
        why: 'It fills a folder.',
    },
    {
        tool: 'offline link checkers',
        action: /lychee/,
        when: { inputs: ['args'], match: /--offline/ },
        command: /^(?:lychee|zizmor|htmlproofer|htmltest)\b.*--(?:offline|disable-external|skip-external|no-online-audits)/,
        why: 'They ask no server.',
    },
];
const WRITE_SCOPES = 'contents packages pages deployments security-events id-token attestations pull-requests issues'.split(' ');

// EXTERNAL MODULE: ./.compiled/known/actions.js
var actions = __webpack_require__(51630);
;// CONCATENATED MODULE: ./.compiled/known/init/live-work.js

const KINDS = {
    acts: 'acts on the pull request or an issue',
    judges: 'judges the pull request or its commits, which can go bad while no file changes',
    audits: 'audits against a live database, which can fail it with the same files',
    links: 'checks live links, which can break while no file changes',
    measures: 'measures time or searches at random, so each run says something new',
    closes: "closes or sums up other jobs' reports",
};
const LIVE_WORK = [
    {
        tool: 'bots',
        kind: 'acts',
        action: /labeler|(?:add|remove)-labels?|comment|\/stale|lock-threads|first-interaction|auto-?(?:approve|merge|assign)|merge-dependabot|fetch-metadata|backport|add-to-project|autofix|lite-action|reviewdog\/action-(?!setup)|danger|size-limit|compressed-size|suggest|octokit\/request|claude-code|\/cla-|contributor-assistant/,
        command: /^gh (?:pr|issue|label) (?!view|list|diff|checks|checkout|status)|^danger\b|^reviewdog\b.*github-/,
        why: 'What they write there is their work.',
    },
    {
        tool: "scripts that write through GitHub's API",
        kind: 'acts',
        command: /^gh api\b.*\s(?:(?:-X ?|--method[ =])(?!GET)|-[fF]\s|--(?:raw-)?field|--input)/,
        text: /\b(?:github|octokit)\.(?:rest\.)?\w+\.(?:create|update|delete|add|remove|merge|set|request|lock)\w*\(/,
        why: 'A skip would not make the call.',
    },
    {
        tool: 'judges of titles, labels and descriptions',
        kind: 'judges',
        action: /semantic-(?:pull-request|pr)|pr-(?:title|lint|name|check|size)|title-check|required?-labels?|label-check|(?:check|enforce|verify)-\S*labels?|task-?list|milestone|linked-issue/,
        command: /^gh (?:pr|api|issue)\b/,
        text: /\bpull_request\.(?:title|body|milestone)\b|\b(?:github|octokit)\.(?:rest\.)?(?:pulls|issues)\.|\/repos\/.*\/pulls\//,
        name: /\b(?:pr|pull request) (?:title|labels?|description|body|lint)\b/,
        why: 'They read the pull request, not the tree.',
    },
    {
        tool: 'judges of commits',
        kind: 'judges',
        action: /commit-?lint|\/committed|commit-(?:check|message)|commitsar|conventional|gitlint|cocogitto|\bdco\b|sign-?off|fixup|gitleaks|trufflehog|ggshield/,
        command: /^(?:commitlint|gitlint|committed|gitleaks|trufflehog|(?:cz|cog|convco) (?:check|verify))(?:\s|$)|^git (?:log|rev-list)\s.*\.\./,
        name: /\bcommit ?(?:lint|messages?|msg)\b|\b(?:lint|check|validate|verify) commits?\b|\bdco\b|\bsign(?:ed)? ?off\b/,
        why: 'A message or an earlier commit is no part of the tree.',
    },
    {
        tool: 'path filters',
        kind: 'judges',
        action: actions/* PATH_FILTERS */.c,
        why: 'They compare the commit with another.',
    },
    {
        tool: 'changelog enforcers',
        kind: 'judges',
        action: /changelog-(?:enforcer|check|reminder)|(?:check|verify|require)-changelog/,
        command: /^towncrier check|^changeset status|^git diff\s.*(?:origin\/|\$).*\bCHANGE/,
        name: /^(?:check |require |verify |enforce )?(?:changelog|news|changeset)(?: entry| check| enforcer)*$/,
        why: 'They want each pull request to bring an entry.',
    },
    {
        tool: 'vulnerability scanners',
        kind: 'audits',
        action: /audit|dependency-review|dependency-?check|vulncheck|osv-scanner|trivy-action|snyk|anchore\/scan|grype|scout-action|nancy|zizmor|security-?check|pyupio\/safety|socketdev/,
        command: /^(?:npm|pnpm|yarn(?: npm)?|bun|cargo(?: \+\S+)?|composer|uv|bundler?|mix)[ -](?:\w+\.)?audit\b|^(?:pip[-_]audit|audit-ci|better-npm-audit|govulncheck|osv-scanner|trivy|grype|snyk|nancy|zizmor|safety (?:check|scan))(?:\s|$)|^dotnet list\b.*--vulnerable|dependency-?check(?:-maven)?:?(?:check|analyze|aggregate)/i,
        name: /\baudit\b|\bvuln|govulncheck/,
        why: 'A new advisory comes with no commit.',
    },
    {
        tool: 'cargo-deny, when it checks advisories',
        kind: 'audits',
        action: /cargo-deny-action/,
        when: {
            inputs: ['command-arguments', 'command'],
            match: /advisories|\ball\b|^(?!.*(?:bans|licenses?|sources))/s,
        },
        command: /^cargo[ -]deny\b.*\bcheck\b(?:.*advisories|(?!.*(?:bans|licenses?|sources)))/,
        why: 'It does unless other checks are named.',
    },
    {
        tool: 'checks for newer versions',
        kind: 'audits',
        command: /^(?:npm|pnpm|yarn|cargo|composer|bundle|mix)[ -](?:hex\.)?outdated\b/,
        why: 'A new version comes with no commit.',
    },
    {
        tool: 'link checkers',
        kind: 'links',
        action: /lychee|linkinator|linkspector|links?-?check|check-links|broken-link|urlchecker|htmlproofer|html-?test|muffet/,
        command: /^(?:lychee|linkinator|linkchecker|markdown-link-check|htmlproofer|htmltest|muffet|awesome_bot)(?:\s|$)|\s(?:-[bM] )?linkcheck(?:\s|$)/,
        name: /\blinks? ?check|\b(?:check|broken|dead|external) (?:\w+ )?links\b/,
        why: 'They ask the servers that the links name.',
    },
    {
        tool: 'benchmarks',
        kind: 'measures',
        action: /codspeed|bencher|benchmark|lighthouse/,
        command: /^(?:hyperfine|bencher|codspeed|benchstat|lhci|k6 run|asv (?:run|continuous)|phpbench run|vitest bench)(?:\s|$)|^go test(?!.*-benchtime[ =]1x).*\s-bench\b|--codspeed|--benchmark-(?:only|json|compare)/,
        name: /^(?:(?:run|ci|go|micro) )?(?:bench(?:marks?|marking)?|perf|performance|jmh)\b/,
        why: 'Their result is a time.',
    },
    {
        tool: 'fuzzers',
        kind: 'measures',
        action: /run_fuzzers|fuzz-action|go-fuzz/,
        command: /^go test\b.*\s-fuzz[ =]|^cargo (?:\+\S+ )?(?:h?fuzz run|afl fuzz)|^afl-fuzz|-max_total_time=/,
        name: /^(?:run |ci ?)?fuzz(?:ing|ers?)?$/,
        why: 'They try new inputs until their time is up.',
    },
    {
        tool: 'Coveralls, told that all jobs have reported',
        kind: 'closes',
        action: /coveralls/,
        when: { inputs: ['parallel-finished'], match: /^(?!false$)./ },
        command: /^(?:coveralls|goveralls)\b.*\s(?:done|--finish|--done|-parallel-finish)\b|coveralls\.io\/webhook/,
        why: 'A report that is not closed stays pending.',
    },
    {
        tool: 'Codecov and Percy, told that all jobs have reported',
        kind: 'closes',
        text: /\bsend-notifications\b|\bbuild:finalize\b/,
        why: 'A report that is not closed stays pending.',
    },
    {
        tool: 'gates',
        kind: 'closes',
        action: /alls-green|workflow-conclusion|wait-(?:on|for)-(?:check|status)/,
        text: /\bneeds\.[\w*-]+\.result\b|tojson\(needs\)/i,
        why: "Their result is the other jobs' result.",
    },
];

// EXTERNAL MODULE: ./.compiled/workflow/artifact-steps.js + 1 modules
var artifact_steps = __webpack_require__(55937);
// EXTERNAL MODULE: ./.compiled/workflow/traits.js
var traits = __webpack_require__(58646);
;// CONCATENATED MODULE: ./.compiled/known/init/programs.js
const PROGRAMS = [
    {
        tool: 'shells, interpreters and wrappers',
        program: /^(?:\w+=.*|-.*|\d+[smh]?|[!{.]|if|then|else|do|source|sudo|env|time|timeout|exec|xargs|xvfb-run|cross-env|[pb]?npx|bunx|uvx|pipx|(?:ba|z)?sh|python3?|node|tsx|ruby|php|pwsh)$/s,
        role: 'launcher',
        why: 'The program comes after them.',
    },
    {
        tool: "JavaScript's package managers",
        program: /^(?:npm|pnpm|yarn|bun|lerna|nx|turbo|run-[sp]|npm-run-all)$/,
        role: 'task-runner',
        files: ['package.json'],
        why: 'Their arguments name scripts.',
    },
    {
        tool: 'Composer',
        program: /^composer$/,
        role: 'task-runner',
        files: ['composer.json'],
        why: 'Its arguments name scripts.',
    },
    {
        tool: 'make',
        program: /^g?make$/,
        role: 'task-runner',
        files: ['GNUmakefile', 'makefile', 'Makefile'],
        why: 'Its arguments name targets.',
    },
    {
        tool: 'just',
        program: /^just$/,
        role: 'task-runner',
        files: ['justfile', 'Justfile', '.justfile'],
        why: 'Its arguments name recipes.',
    },
    {
        tool: 'other build tools',
        program: /^(?:task|rake|bundle|gradlew?|mvnw?|sbt|mill|lein|mix|cargo|poetry|pipenv|pdm|hatch|pixi|mise|uv|tox|nox|fastlane|mage)$/,
        role: 'task-runner',
        why: 'Their arguments name tasks, and a name says what a task does.',
    },
    {
        tool: 'file tools',
        program: /^(?:echo|printf|Write-\w+|cd|ls|cat|grep|sed|awk|jq|find|tar|mkdir|cp|mv|rm|ln|touch|test|\[\[?|chmod|which|command|export|local|for|case|function|lsb_release|pytest|shellcheck)$/,
        role: 'bystander',
        why: 'They only name what follows them.',
    },
];
const OPTIONS_WITH_VALUE = /^(?:--(?:profile|(?:only-)?group|extra|with|config(?:uration)?|features|target|bin|test|bench|example|package|filter|mode|exclude\S*|prefix|dir)|-[xpPCFfc])$/;
const RUNS_ANOTHER = /^(?:pnpm|yarn|bun) |^\S+ (?:-\S+ |tool )*(?:run|exec|dlx|x) /;

;// CONCATENATED MODULE: ./.compiled/init/commands.js


const TOKEN = /(?:\$\{\{.*?\}\}|[^\s;&|()`'"]|'[^']*'|"(?:[^"\\]|\\.)*")+|[;&|()`]/g;
const HERE_DOCUMENT = /^(.*<<-? *['"]?(\w+)['"]?.*)\r?\n[^]*?^\s*\2\s*$/gm;
function programRow(word) {
    return PROGRAMS.find((row) => row.program.test(word));
}
const programAt = (path) => external_node_path_.posix.basename(path.replaceAll('\\', '/')).replace(/(?<=.)@.*|\.(?:exe|bat|cmd)$/, '');
function commandOf(words) {
    const start = words.findIndex((word) => programRow(word)?.role !== 'launcher');
    const [path, ...args] = start < 0 ? [] : words.slice(start);
    if (path === undefined)
        return [];
    const program = programAt(path);
    const role = programRow(program)?.role;
    const isBystander = (word) => programRow(word)?.role === 'bystander';
    if (role === 'bystander')
        return [{ path, program, args, lines: [], tasks: [] }];
    const wraps = start > 0 || RUNS_ANOTHER.test([program, ...args].join(' '));
    const end = args.findIndex((word) => isBystander(word) && word !== 'test');
    const own = end < 0 ? args : args.slice(0, end);
    const inner = wraps ? own.map((word, at) => [programAt(word), ...args.slice(at + 1)].join(' ')) : [];
    const isTask = (word, at) => !/^-|[/=$]/.test(word) && !OPTIONS_WITH_VALUE.test(args[at - 1] ?? '');
    const tasks = role === 'task-runner' ? own.filter(isTask) : [];
    return [{ path, program, args, lines: [[program, ...args].join(' '), ...inner], tasks }];
}
function commandsIn(script) {
    return script
        .replace(HERE_DOCUMENT, (whole, opening) => (/\b(?:ba|z|s)?sh\s/.test(opening) ? whole : opening))
        .replace(/[\\`]\r?\n/g, ' ')
        .split(/\r?\n/)
        .flatMap((line) => {
        const groups = [[]];
        const nested = [];
        let previous = '';
        for (const token of line.replace(/^\s*[\w|*"'-]+\s*\(?\)/, '').match(TOKEN) ?? []) {
            if (token.startsWith('#'))
                break;
            const word = token.replace(/(["'])(.*?)\1/g, '$2');
            if (/^[;&|()`]$/.test(token))
                groups.push([]);
            else
                groups.at(-1)?.push(word);
            if (word !== token && /^(?:-\w?c|--run|--command)$/.test(previous))
                nested.push(word);
            else if (word !== token && word.includes('$('))
                nested.push(word.slice(word.indexOf('$(') + 2));
            previous = token;
        }
        return [...groups.flatMap(commandOf), ...nested.flatMap(commandsIn)];
    });
}

;// CONCATENATED MODULE: ./.compiled/init/scripts.js



const MOST_SCRIPTS = 200;
const SHELL_SCRIPT = /\.(?:(?:ba|z)?sh|ps1|bat|cmd)$/;
const WORKSPACE = /^\$(?:\{\{\s*github\.workspace\s*\}\}|\{?GITHUB_WORKSPACE\}?)(?:\/|$)/;
function packageScript(text, task) {
    try {
        const scripts = (0,decide_data/* dig */.rO)(JSON.parse(text), 'scripts');
        return ['pre', '', 'post']
            .flatMap((stage) => (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(scripts, stage + task)))
            .map((line) => line.replace(/^@(?!php)/, 'composer '))
            .join('\n');
    }
    catch {
        return '';
    }
}
function recipe(text, task, program) {
    const joined = text.replaceAll('\r', '').replaceAll('\\\n', ' ');
    const variables = new Map([['MAKE', 'make']]);
    for (const [, name = '', value = ''] of joined.matchAll(/^(\w+)[ \t]*[:?]*=[ \t]*(.*)/gm))
        variables.set(name, value);
    const rules = [...joined.matchAll(/^@?(\w[^:=\n#]*):(?!:?=)([^\n#]*).*((?:\n(?:[ \t].*|#.*|(?=\n)))*)/gm)];
    const wanted = task === undefined
        ? rules.slice(0, 1)
        : rules.filter(([, names = '']) => names.split(/\s+/).includes(task));
    return wanted
        .map(([, , needs = '', body = '']) => (needs.trim() === '' ? '' : `${program} ${needs}`) + body)
        .join('\n')
        .replace(/\$[({](\w+)[)}]/g, (_, name) => variables.get(name) ?? `$${name}`)
        .replace(/^\s*[@+-]+/gm, '');
}
function folderOf({ args }, directory) {
    const at = args.findIndex((word) => /^(?:-C|--prefix|--cwd|--dir(?:ectory)?)$/.test(word));
    return at < 0 ? directory : external_node_path_.posix.join(directory, args[at + 1] ?? '');
}
async function commandsBehind(script, directory, read) {
    const found = [];
    const seen = new Set();
    const textOf = async (file) => /^(?:\/|\.\.\/)/.test(file) ? undefined : (await read(file))?.toString().replace(/^\ufeff/, '');
    async function follow(command, here, from) {
        const { path, program, args, tasks } = command;
        for (const name of programRow(program)?.files ?? []) {
            const folder = folderOf(command, here);
            const file = external_node_path_.posix.join(folder, name);
            const text = await textOf(file);
            if (text === undefined)
                continue;
            for (const task of tasks.length > 0 ? tasks : [undefined]) {
                const body = name.endsWith('.json') ? packageScript(text, task ?? '') : recipe(text, task, program);
                await visit(body, folder, file);
            }
            return;
        }
        if (command.lines.length === 0)
            return;
        for (const word of [path, ...args.filter((one) => SHELL_SCRIPT.test(one))]) {
            if (!/[/\\]/.test(word) && !SHELL_SCRIPT.test(word))
                continue;
            const plain = word.replaceAll('\\', '/');
            const file = WORKSPACE.test(plain)
                ? external_node_path_.posix.normalize(plain.replace(WORKSPACE, ''))
                : plain.startsWith('$')
                    ? external_node_path_.posix.join(external_node_path_.posix.dirname(from ?? ''), external_node_path_.posix.basename(plain))
                    : external_node_path_.posix.join(here, plain);
            const text = (await textOf(file)) ?? '';
            if (SHELL_SCRIPT.test(file) || /^#!.*sh\b/.test(text))
                await visit(text, here, file);
        }
    }
    async function visit(text, start, file) {
        const id = JSON.stringify([text, start]);
        if (text === '' || seen.has(id) || seen.size > MOST_SCRIPTS)
            return;
        seen.add(id);
        let here = start;
        for (const command of commandsIn(text)) {
            found.push({ ...command, file });
            if (command.program === 'cd')
                here = external_node_path_.posix.join(here, command.args[0] ?? '');
            for (const folder of new Set([here, start]))
                await follow(command, folder, file);
        }
    }
    await visit(script, external_node_path_.posix.join(directory.replace(WORKSPACE, ''), '.'));
    return found;
}

;// CONCATENATED MODULE: ./.compiled/init/signs.js








const DEPLOYS = 'deploys or publishes';
const SCRIPT_INPUTS = ['run', 'command', 'script'];
function withValues(value, leg) {
    const text = JSON.stringify(value).replace(/\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/g, (whole, path) => {
        const found = (0,decide_data/* textAt */.$6)(leg, ...path.split('.'));
        return found === '' ? whole : JSON.stringify(found).slice(1, -1);
    });
    return JSON.parse(text);
}
async function activeSteps(workflow, job, steps, read) {
    const legs = (0,matrix/* legsOf */.x)((0,decide_data/* dig */.rO)(job, 'strategy', 'matrix'))?.map(({ values }) => values) ?? [{}];
    const variants = steps
        .filter((step) => !(0,workflow_steps/* runsOnlyOnFailure */.kQ)(step) && mayHoldOnChange((0,decide_data/* textAt */.$6)(step.data, 'if'), workflow))
        .flatMap(({ data }) => legs.map((leg) => withValues(data, leg)));
    const distinct = new Map(variants.map((data) => [JSON.stringify(data), data]));
    const active = [];
    for (const step of (0,workflow_steps/* stepsOf */.B_)([...distinct.values()])) {
        const holders = [step.data, (0,decide_data/* dig */.rO)(job, 'defaults', 'run'), (0,decide_data/* dig */.rO)(workflow, 'defaults', 'run')];
        const directory = holders.map((holder) => (0,decide_data/* textAt */.$6)(holder, 'working-directory')).find(Boolean) ?? '';
        const given = step.uses.includes('github-script') ? [] : SCRIPT_INPUTS.map((name) => (0,workflow_steps/* inputOf */.wg)(step, name));
        active.push({
            ...step,
            commands: await commandsBehind([step.run, ...given].join('\n'), directory, read),
        });
    }
    return active;
}
function wordsOf(name) {
    return name
        .replace(/\$\{\{.*?\}\}/g, ' ')
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase()
        .replace(/[&+]/g, ' and ')
        .replace(/[^a-z\d]+/g, ' ')
        .trim();
}
const CHECKING = /test|lint|check|coverage|report|result|download|verif|validat|\bspecs?\b/i;
const BUILDING = /\b(?:build|compile|assemble|bundle|install|package|clippy|debug|mode|profile|linux|windows|macos|ubuntu|gcc|clang|msvc)/;
function namesShipping(name) {
    const words = wordsOf(name.replace(/\([^)]*\brelease\b[^)]*\)/gi, ' '));
    if (/\b(?:local|dry ?run|m2|prepublish)\b/.test(words))
        return false;
    if (words.includes('deploy'))
        return true;
    if (/\band (?:\w+ )?(?:publish|release)|(?:publish|release) and\b/.test(words))
        return !words.includes('debug');
    if (CHECKING.test(words))
        return false;
    return words.includes('publish') || (words.includes('release') && !BUILDING.test(words));
}
function liveWorkNamed(name) {
    const words = wordsOf(name);
    const row = LIVE_WORK.find((one) => one.name?.test(words));
    return row?.kind === 'measures' && /build|compile|check|lint|test|smoke/.test(words) ? undefined : row;
}
function usesTool(step, { action, when }) {
    return action !== undefined && step.uses !== '' && (0,traits/* fits */.lA)(step, { action, when });
}
const signOf = (evidence, row) => ({
    evidence,
    work: 'kind' in row ? KINDS[row.kind] : DEPLOYS,
    row,
});
const ROWS = [...LIVE_WORK, ...DEPLOYMENTS];
function rehearses({ lines }) {
    return lines.some((line) => REHEARSALS.some((row) => row.command?.test(line)));
}
function signOfCommand(command, step) {
    const { program, lines, tasks, file } = command;
    if (lines.length === 0 || rehearses(command))
        return undefined;
    const evidence = file
        ? `"${(0,workflow_steps/* titleOf */.Gg)({ ...step, data: {}, run: lines[0] ?? '' })}" in ${file}`
        : `"${(0,workflow_steps/* titleOf */.Gg)(step)}"`;
    const isNamed = !program.includes('$') && (!file || /[/.-]/.test(command.path));
    const names = [...(isNamed ? [program.replace(/\.\w+$/, '')] : []), ...tasks];
    const row = ROWS.find((one) => lines.some((line) => one.command?.test(line))) ??
        names.map(liveWorkNamed).find(Boolean);
    if (row)
        return signOf(evidence, row);
    const ships = names.some((name) => namesShipping(name) || /(?:^| )push$/.test(wordsOf(name).replace('pre push', '')));
    return ships ? { evidence, work: DEPLOYS } : undefined;
}
function signOfStep(step, workflow) {
    const evidence = `"${(0,workflow_steps/* titleOf */.Gg)(step)}"`;
    if (REHEARSALS.some((row) => usesTool(step, row)))
        return undefined;
    const isOn = ({ when }) => mayHoldOnChange(when?.inputs.map((name) => (0,workflow_steps/* inputOf */.wg)(step, name)).find((text) => text.startsWith('${{')) ?? '', workflow);
    const texts = [step.run, ...(0,decide_data/* textsIn */.Ej)([step.data.with, step.data.env])];
    const row = ROWS.find((one) => usesTool(step, one) && isOn(one)) ??
        LIVE_WORK.find((one) => texts.some((text) => one.text?.test(text)));
    if (row)
        return signOf(evidence, row);
    const ofCommand = step.commands.map((command) => signOfCommand(command, step)).find(Boolean);
    if (ofCommand)
        return ofCommand;
    const isKnown = step.uses === ''
        ? step.commands.every((command) => command.lines.length === 0 || rehearses(command))
        : ROWS.some(({ action }) => usesTool(step, { tool: '', why: '', action }));
    const action = step.uses.replace(/@.*/s, '');
    const ships = !isKnown && [(0,decide_data/* textAt */.$6)(step.data, 'name'), action].some(namesShipping);
    return ships ? { evidence, work: DEPLOYS } : undefined;
}

;// CONCATENATED MODULE: ./.compiled/init/deployments.js








const SECRET = /\bsecrets(?:\.|\[')([\w-]+)/gi;
const deployments_TOKEN = /\bgithub\.token\b|\bsecrets\.github_token\b/i;
const BUILD_TYPE = /--release\b|(?:build_type[=:]|--config(?:uration)?[ =]|-c )\s*release\b/i;
const INSTALLS = /^(?:\S+ (?:ci|install|i|restore|sync|login|config|mod download|pull)\b|yarn(?: -|$))/;
function credentialsIn(holders) {
    return holders
        .flatMap((holder) => Object.entries((0,decide_data/* mappingAt */.oh)(holder)))
        .flatMap(([name, value]) => [...(0,decide_data/* textAt */.$6)(value).matchAll(SECRET)].map(([, secret = '']) => ({ name, secret })))
        .flatMap(({ name, secret }) => {
        const use = CREDENTIALS.find((row) => row.name.test(secret) || row.name.test(name))?.use;
        return use === 'harmless' || /^github_token$/i.test(secret) ? [] : { secret, ships: use === 'ships' };
    });
}
function checks({ commands, uses }) {
    const own = commands.filter(({ file, lines }) => !file && lines.length > 0);
    return (own.some(({ program, args }) => [program, ...args].some((word) => !word.startsWith('-') && CHECKING.test(word))) ||
        commands.some(({ program }) => program === 'pytest') ||
        /test|lint/.test(uses));
}
function onlyFetches(step) {
    if (step.uses !== '')
        return FETCHERS.test((0,workflow_steps/* actionOf */.qj)(step));
    return step.commands.every(({ lines: [line], file }) => file ?? (line === undefined || INSTALLS.test(line)));
}
function byCredentials({ workflow, job, steps }, isCheck) {
    const handed = [
        ...steps
            .filter((step) => !onlyFetches(step) &&
            !CREDENTIALS.some((row) => row.use === 'harmless' && row.name.test(step.uses)))
            .flatMap((step) => credentialsIn([step.data.env, step.data.with, { run: step.run }]).map(({ secret, ships }) => ({
            what: `"${(0,workflow_steps/* titleOf */.Gg)(step)}" is handed the secret ${secret}`,
            isSign: (0,workflow_steps/* isLocalAction */._d)(step)
                ? !isCheck
                : ships
                    ? !(isCheck && checks(step))
                    : !isCheck && !checks(step),
        }))),
        ...credentialsIn([job.env, workflow.env]).map(({ secret, ships }) => ({
            what: `every step is handed the secret ${secret}`,
            isSign: !isCheck && (ships || !steps.some(checks)),
        })),
    ];
    const sign = handed.find(({ isSign }) => isSign);
    if (sign)
        return { sign: { evidence: `a credential (${sign.what})`, work: DEPLOYS }, notes: [] };
    const all = [...new Set(handed.map(({ what }) => what))].join(', and ');
    return {
        notes: all === ''
            ? []
            : [`Note that ${all}. If that sends anything out, or tests a live service, take the step out.`],
    };
}
function byPermissions({ workflow, job, steps }, isCheck) {
    const permissions = job.permissions ?? workflow.permissions;
    const signsIn = steps.some((step) => (0,decide_data/* textAt */.$6)(step.data, 'with', 'use_oidc') !== '');
    const scope = WRITE_SCOPES.find((name) => (0,decide_data/* textAt */.$6)(permissions, name) === 'write' && !(name === 'id-token' && signsIn));
    if (scope === undefined && permissions !== 'write-all')
        return { notes: [] };
    const permission = `"${scope === undefined ? 'write-all' : `${scope}: write`}"`;
    const user = steps.find((step) => !onlyFetches(step) && !/cov/.test(step.uses) && (0,decide_data/* textsIn */.Ej)(step.data).some((text) => deployments_TOKEN.test(text)));
    const isForOthers = job.permissions === undefined && Object.keys((0,decide_data/* mappingAt */.oh)(workflow, 'jobs')).length > 1;
    const isForTags = (0,workflow_steps/* stepsOf */.B_)(job.steps).some(({ data }) => !mayHoldOnChange((0,decide_data/* textAt */.$6)(data, 'if'), workflow) && !/failure|cancelled/.test((0,decide_data/* textAt */.$6)(data, 'if')));
    if (!isCheck && (user || !(isForTags || (isForOthers && steps.some(checks)))))
        return { sign: { evidence: `its permission ${permission}`, work: DEPLOYS }, notes: [] };
    if (!user)
        return { notes: [] };
    return {
        notes: [`A skip leaves out whatever "${(0,workflow_steps/* titleOf */.Gg)(user)}" does with the token, which has ${permission}.`],
    };
}
function byNames({ workflow, id, job, steps }, isCheck) {
    const jobs = Object.values((0,decide_data/* mappingAt */.oh)(workflow, 'jobs'));
    const lines = steps.flatMap(({ commands }) => commands.flatMap((command) => command.lines.slice(0, 1)));
    const isBuildType = lines.some((line) => BUILD_TYPE.test(line));
    const onlyCompiles = lines.some((line) => /--no-run|^cargo (?:\+\S+ )?(?:fuzz )?(?:check|build|clippy)\b/.test(line));
    const signOf = (name, evidence) => {
        if (namesShipping(isBuildType ? name.replace(/^release$/i, '') : name))
            return { evidence, work: DEPLOYS };
        const row = liveWorkNamed(name);
        return row && !(row.kind === 'measures' && onlyCompiles)
            ? { evidence, work: KINDS[row.kind], row }
            : undefined;
    };
    const own = signOf(id, 'its name') ?? signOf((0,decide_data/* textAt */.$6)(job, 'name'), 'its name');
    if (own)
        return own;
    const sign = signOf((0,decide_data/* textAt */.$6)(workflow, 'name'), "the workflow's name");
    if (sign?.row)
        return jobs.length === 1 || (!isCheck && !steps.some(checks) && lines.length > 0) ? sign : undefined;
    const isEarlyStage = 'pull_request' in eventsOf(workflow) && jobs.some((other) => (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(other, 'needs')).includes(id));
    return isCheck || isEarlyStage ? undefined : sign;
}
function byOutputs({ job, steps }) {
    const asker = steps.find((step) => (step.run !== '' && (0,decide_data/* textsIn */.Ej)(step.data).some((text) => deployments_TOKEN.test(text))) ||
        step.commands.some(({ lines: [line = ''] }) => /^git (?:diff|log|rev-list|ls-remote|tag|describe)\b/.test(line)));
    const isSource = asker !== undefined &&
        asker.id !== '' &&
        (0,decide_data/* textsIn */.Ej)(job.outputs).some((text) => text.includes(`steps.${asker.id}.`));
    return isSource
        ? {
            evidence: `"${(0,workflow_steps/* titleOf */.Gg)(asker)}"`,
            work: 'tells other jobs what it learns from the history or the server',
        }
        : undefined;
}
function byFollowers({ workflow, id }) {
    if ('pull_request' in eventsOf(workflow) || CHECKING.test(id))
        return undefined;
    const [name] = Object.entries((0,decide_data/* mappingAt */.oh)(workflow, 'jobs')).find(([, other]) => (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(other, 'needs')).includes(id) &&
        (0,decide_data/* dig */.rO)(other, 'environment') !== undefined &&
        mayHoldOnChange((0,decide_data/* textAt */.$6)(other, 'if'), workflow)) ?? [];
    return name === undefined ? undefined : { evidence: `the job ${name}`, work: 'builds what is deployed' };
}
function byReport({ steps, isFollowed }) {
    const isAboutPull = (text) => deployments_TOKEN.test(text) || /\bevent\.(?:pull_request\.)?number\b/.test(text);
    const writer = steps.find((step) => step.run !== '' && (0,decide_data/* textsIn */.Ej)(step.data).some(isAboutPull));
    return isFollowed && writer && steps.some(artifact_steps/* uploads */.p8)
        ? {
            evidence: `"${(0,workflow_steps/* titleOf */.Gg)(writer)}"`,
            work: 'prepares a report on the pull request for a workflow that follows',
        }
        : undefined;
}
function judgeWork(judged) {
    const { workflow, id, job, steps } = judged;
    const isCheck = [id, (0,decide_data/* textAt */.$6)(job, 'name')].some((name) => CHECKING.test(name));
    const doubts = [byCredentials(judged, isCheck), byPermissions(judged, isCheck)];
    return {
        sign: steps.map((step) => signOfStep(step, workflow)).find(Boolean) ??
            byNames(judged, isCheck) ??
            byOutputs(judged) ??
            byFollowers(judged) ??
            byReport(judged) ??
            doubts.find(({ sign }) => sign)?.sign,
        notes: doubts.flatMap(({ notes }) => notes),
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/hand-over/uploads.js
var uploads = __webpack_require__(87364);
// EXTERNAL MODULE: ./.compiled/workflow/hand-over/no-checkout.js
var no_checkout = __webpack_require__(6048);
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
        (0,workflow_expressions/* expressionsIn */.l$)(label)
            .flatMap(workflow_expressions/* referencesOf */.CL)
            .some(([context]) => context !== 'matrix');
    return labels.some(isOpen) ? 'its runner is chosen by an expression, and may not be Linux' : undefined;
}
function topOf(steps) {
    const position = steps.findIndex((step) => !(0,artifact_steps/* bystanderOf */.yF)(step)?.staysFirst || step.concurrent);
    const notes = steps
        .slice(0, position)
        .map((step) => `"${(0,workflow_steps/* titleOf */.Gg)(step)}" stays first, to watch the step too.`);
    return { position, notes };
}
function placeIn(workflow, job, steps, reports) {
    const checkouts = steps.filter(workflow_steps/* isCheckout */.VI);
    const [first] = checkouts;
    if (!first) {
        const why = (0,no_checkout/* whyNotDownloadsAlone */.y)({ workflow, job }, steps);
        if (why !== undefined)
            throw new Unsuitable(`it has no actions/checkout step, and ${why}`);
        return topOf(steps);
    }
    if (checkouts.some((step) => step.concurrent))
        throw new Unsuitable('it checks out beside other steps');
    const why = reasonToFollow(job, checkouts) ?? (reports ? 'a coverage service needs the files' : undefined);
    if (why === undefined)
        return topOf(steps);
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

;// CONCATENATED MODULE: ./.compiled/init/hand-over.js







function draftOf(workflow, id, position) {
    const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', id);
    const unguarded = [job.steps].flat().flatMap((data, at) => ((0,workflow_steps/* stepsOf */.B_)([data]).every(uploads/* sendsFiles */.xR) ? at : []));
    const insertion = { job: id, id: 'diff-tracer', uses: 'diff-tracer', position, unguarded };
    const steps = (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* dig */.rO)(withInsertions(workflow, [insertion]), 'jobs', id, 'steps'));
    const own = steps[position];
    if (!own)
        throw new Unsuitable('it has no steps');
    return { id, workflow, job, steps, own };
}
function handOverOf(workflow, id, { nested, isFollowed, isNamed }) {
    const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', id);
    const steps = (0,workflow_steps/* stepsOf */.B_)(job.steps);
    const reports = steps.some((step) => (0,artifact_steps/* reportsCoverage */.u7)(step) && (0,uploads/* sendsFiles */.xR)(step));
    const { position, notes } = placeIn(workflow, job, steps, reports);
    const draft = draftOf(workflow, id, position);
    const later = draft.steps.slice(position + 1);
    const unguarded = [];
    for (const step of [...later, ...nested].filter(uploads/* sendsFiles */.xR)) {
        const title = `"${(0,workflow_steps/* titleOf */.Gg)(step)}"`;
        const why = (0,uploads/* whyNotPutBack */.KK)(step, draft);
        if (why === undefined) {
            unguarded.push(...[job.steps].flat().flatMap((data, at) => (data === step.data ? at : [])));
            notes.push(`${title} has no guard: a skip puts its files back.`);
        }
        else if ((0,artifact_steps/* reportsCoverage */.u7)(step)) {
            if (!isNamed)
                throw new Unsuitable(`a service waits for a report of each commit, and a skip could send none: ${title} ${why}. If you do not require that service's check, use --job ${id}`);
            notes.push(`A skip sends nothing through ${title}, so do not require that service's check.`);
        }
        else if (isFollowed && !isNamed) {
            throw new Unsuitable(`a workflow that follows this one may need what ${title} uploads, and that step ${why}. If none does, use --job ${id}`);
        }
        else {
            notes.push(`A skip uploads nothing through ${title}, which ${why}.`);
        }
    }
    for (const step of steps.slice(position).filter((one) => (0,artifact_steps/* uploads */.p8)(one) && !(0,uploads/* sendsFiles */.xR)(one)))
        notes.push(`"${(0,workflow_steps/* titleOf */.Gg)(step)}" has a guard, as it runs only on a failure.`);
    return { position, unguarded: [...new Set(unguarded)], notes: [...new Set(notes)] };
}

;// CONCATENATED MODULE: ./.compiled/init/suitability.js
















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
    const odd = steps.find((step) => !(0,workflow_expressions/* isOneExpression */.nX)((0,decide_data/* textAt */.$6)(step.data, 'if')));
    if (odd)
        throw new Unsuitable(`the condition of "${(0,workflow_steps/* titleOf */.Gg)(odd)}" has text or a line break outside \${{ }}, which can make it always true. Mend that first`);
}
async function examine(workflow, id, { uses, jobs, read, isFollowed, defaultBranch }) {
    const job = (0,decide_data/* mappingAt */.oh)(workflow, 'jobs', id);
    const steps = (0,workflow_steps/* stepsOf */.B_)(job.steps);
    checkShape(job, steps, uses.replace(/@.*/, ''));
    const events = eventsOf(workflow);
    if (!mayHoldOnChange((0,decide_data/* textAt */.$6)(job, 'if'), workflow))
        throw new Unsuitable('only branch pushes, pull requests and merge queues are ever skipped, and none that passes starts it');
    const actions = await (0,local_actions/* loadLocalActions */.f)(steps, (0,local_actions/* throughCheckout */.w)(steps, read));
    const every = [...steps, ...actions.flatMap((action) => action.steps)];
    const active = await activeSteps(workflow, job, every, read);
    const { sign, notes: doubts } = judgeWork({ workflow, id, job, steps: active, isFollowed });
    if (sign && !jobs.includes(id))
        throw new Unsuitable(`going by ${sign.evidence}, it ${sign.work}. If it does not, use --job ${id}`);
    const { position, unguarded, notes } = handOverOf(workflow, id, {
        nested: every.slice(steps.length),
        isFollowed,
        isNamed: jobs.includes(id),
    });
    let stepId = 'trace';
    for (let number = 2; steps.some((step) => step.id.toLowerCase() === stepId); number++)
        stepId = `trace${number}`;
    const own = { data: {}, id: stepId, uses, run: '', concurrent: false };
    const caller = 'workflow_call' in events ? {} : undefined;
    const guarded = (0,workflow_steps/* stepsOf */.B_)((0,decide_data/* dig */.rO)(withInsertions(workflow, [{ job: id, id: stepId, uses, position, unguarded }]), 'jobs', id, 'steps'));
    const definition = { id, workflow, job, own, caller, steps: guarded.with(position, own) };
    const contexts = new workflow_contexts/* Contexts */.x({ variables: {}, event: {}, matrix: null, strategy: {} });
    const { obstacle, key, notes: hindrances, } = prospectsOf(definition, active, defaultBranch, (sample) => (0,analysis/* analyse */.K)(definition, actions, sample, {
        repository: repositoryOf(workflow),
        allow: ['unseen-context'],
        outputs: [],
    }));
    if (obstacle && !jobs.includes(id))
        throw new Unsuitable(`${obstacle}. To add the step all the same, use --job ${id}`);
    if (obstacle)
        notes.push(`It will not be skipped yet: ${obstacle}.`);
    notes.push(...hindrances, ...doubts);
    const annotation = (0,skip_would_fail/* annotationOnSkip */.IC)(definition, contexts);
    if (annotation)
        notes.push(annotation);
    if (key !== undefined)
        notes.push('"key" passes on the values that an action cannot see.');
    return { job: id, id: stepId, uses, key, position, unguarded, notes };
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
const USUAL_BRANCHES = ['main', 'master', 'trunk', 'develop'];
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
function defaultBranchOf(root, workflow) {
    const cloned = (0,work_git/* askGitForText */.EC)(root, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
    if (cloned !== '')
        return cloned.replace('refs/remotes/origin/', '');
    const branches = (0,work_git/* askGitForText */.EC)(root, ['for-each-ref', '--format=%(refname:short)', 'refs/heads']).split('\n');
    const present = USUAL_BRANCHES.filter((name) => branches.includes(name));
    const named = (0,decide_data/* textsIn */.Ej)((0,decide_data/* dig */.rO)(eventsOf(workflow), 'pull_request', 'branches')).filter((name) => /^[\w./-]+$/.test(name));
    const candidates = present.length > 0 ? [...present, ...named] : [...USUAL_BRANCHES, ...named];
    return candidates.find((name) => runsOnPushTo(workflow, name)) ?? candidates[0] ?? 'main';
}
async function adopt(name, asked) {
    const bytes = (0,external_node_fs_.readFileSync)(name);
    const workflow = (0,workflow_document/* parseYaml */.hN)(bytes, name);
    const root = (0,work_git/* rootAbove */.GL)((0,external_node_path_.dirname)(name));
    const read = (path) => (0,promises_.readFile)((0,external_node_path_.join)(root, path)).catch(() => undefined);
    const defaultBranch = defaultBranchOf(root, workflow);
    const options = { ...asked, read, defaultBranch, isFollowed: isFollowed(workflow, name) };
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
            .filter(({ run, uses }) => run || uses).length - (done.unguarded?.length ?? 0);
        return [`${id}: gets the step, and guards on ${(0,decide_text/* count */.U9)(later, 'step')}.`, ...done.notes].join(' ');
    });
    if (edited.length > 0 && !teaches(workflow, defaultBranch))
        notes.push(`It has no run on the default branch, so a pull request's first run has no trace to skip on. Add "push: { branches: [${defaultBranch}] }" to its "on".`);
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


/***/ }),

/***/ 6048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ whyNotDownloadsAlone)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55937);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10530);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);




const REACHES = /(?<![\w./-])(?:git|gh|svn)(?:\s|\+)|github(?:usercontent)?\.com|\bgithub:|\bgithub[._](?:sha|ref|head_ref|repository|server_url|api_url|token|event\.(?:after|repository|pull_request\.head))|\bsecrets\s*[.[)]|\bGH_TOKEN\b/i;
function whyNotDownloadsAlone({ workflow, job }, steps) {
    if (steps.some(_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .isCheckout */ .VI) || !steps.some(_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .downloads */ ._X))
        return 'there is nothing to trace';
    const step = steps.find((one) => one.uses ? !(0,_artifact_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .bystanderOf */ .yF)(one) : (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([one.run, one.data.env]).some((text) => REACHES.test(text)));
    if (step)
        return `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(step)}" may get at the repository unseen`;
    const shared = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)([(0,_definition_js__WEBPACK_IMPORTED_MODULE_1__/* .inherited */ .Jq)(workflow), job.env, job.defaults, job.container, job.services]);
    const found = shared.map((text) => REACHES.exec(text)?.[0]).find(Boolean);
    return found && `its steps are given "${found.trim()}", with which they may get at the repository unseen`;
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
