export const id = 272;
export const ids = [272];
export const modules = {

/***/ 73107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ sourceOf),
/* harmony export */   z: () => (/* binding */ serverSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2340);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61248);
/* harmony import */ var _tree_listing_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(84434);







function readFromDisk(workspace, path) {
    const size = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path))?.size;
    if (size !== undefined && size > _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes)
        throw new _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .TooLarge */ .M(path, _decide_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.workflowBytes, 'bytes');
    return Promise.resolve(size === undefined ? undefined : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)));
}
async function fromCheckout(run, placement, server, jobStart) {
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    const fromArchive = !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .hasGit */ .tG)(root) && placement.atEventCommit;
    const unknown = [...placement.others, ...(fromArchive ? [] : [placement.path])].find((path) => !(0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path), jobStart));
    if (unknown !== undefined) {
        return {
            reason: 'other-checkout',
            detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
        };
    }
    const heads = placement.others.map(async (path) => [`the checkout in ${path || '.'}`, await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, path))]);
    const parts = Object.fromEntries(await Promise.all(heads));
    const listing = await (fromArchive ? server.listing() : (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .listCommit */ .E$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), await (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .headOf */ .Uo)(root)));
    return { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing), parts, read: (path) => readFromDisk(run.workspace, path) };
}
const UNDECLARED_CHECKOUT = {
    reason: 'late-step',
    detail: 'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};
async function sourceOf(run, placement, server, jobStart) {
    if (placement.checkout === 'earlier')
        return fromCheckout(run, placement, server, jobStart);
    const root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.workspace, placement.path);
    if ((0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_5__/* .checkedOutSince */ .Ez)(root, jobStart))
        return UNDECLARED_CHECKOUT;
    const listing = await server.listing();
    return serverSource(run, placement, server.remote, { listing, tree: (0,_tree_listing_js__WEBPACK_IMPORTED_MODULE_6__/* .treeOf */ .g)(listing) });
}
function serverSource({ workspace }, placement, remote, { listing, tree }) {
    const read = async (path) => {
        const inside = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, placement.path), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, path)) ?? '';
        const wanted = (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .toBytePath */ .xe)(inside);
        return tree.entries.some((entry) => entry.path === wanted) ? remote.file(tree.commit, inside) : undefined;
    };
    return { listing, tree, read, parts: {} };
}


/***/ }),

/***/ 71742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  yv: () => (/* binding */ inquire),
  LH: () => (/* binding */ troubleOf),
  vi: () => (/* binding */ weigh)
});

// EXTERNAL MODULE: ./.compiled/decide/format.js
var format = __webpack_require__(86135);
// EXTERNAL MODULE: ./.compiled/decide/fingerprint.js
var decide_fingerprint = __webpack_require__(39098);
// EXTERNAL MODULE: ./.compiled/decide/history.js
var decide_history = __webpack_require__(30130);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/decide/trace.js
var trace = __webpack_require__(99691);
// EXTERNAL MODULE: ./.compiled/decide/verdict.js
var decide_verdict = __webpack_require__(9775);
// EXTERNAL MODULE: ./.compiled/stores/shelf.js
var shelf = __webpack_require__(30788);
// EXTERNAL MODULE: ./.compiled/system/urls.js
var urls = __webpack_require__(30569);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/workflow/checkouts.js
var checkouts = __webpack_require__(50438);
// EXTERNAL MODULE: ./.compiled/workflow/definition.js
var workflow_definition = __webpack_require__(10530);
// EXTERNAL MODULE: ./.compiled/workflow/exchanges.js
var exchanges = __webpack_require__(98821);
// EXTERNAL MODULE: ./.compiled/workflow/expressions.js
var expressions = __webpack_require__(7936);
// EXTERNAL MODULE: ./.compiled/workflow/known-actions.js
var known_actions = __webpack_require__(96510);
// EXTERNAL MODULE: ./.compiled/workflow/steps.js
var workflow_steps = __webpack_require__(7680);
// EXTERNAL MODULE: ./.compiled/workflow/values.js
var workflow_values = __webpack_require__(37137);
;// CONCATENATED MODULE: ./.compiled/workflow/guards.js






function switchedByStep(reference, passage, definition) {
    const [, id, field, output] = reference;
    const source = passage.siblings.find((step) => (0,workflow_values/* sameName */.q)(step.id, id));
    if ((0,workflow_values/* isEarlierStep */.l4)(reference, passage, definition) && (0,workflow_values/* isInKey */.zP)(reference, definition.own))
        return false;
    if (source === definition.own && !passage.guards)
        return /^(?:changed-files|traced-commit)$/i.test(output ?? '');
    if (!passage.guards)
        return source !== undefined && (0,known_actions/* filtersPaths */.Cc)(source);
    if (source === definition.own && (0,workflow_values/* sameName */.q)(output, 'skip'))
        return false;
    if ((0,workflow_values/* sameName */.q)(output, 'cache-hit'))
        return source !== undefined && (0,exchanges/* cachesPerRun */.os)(source, definition);
    if ((0,workflow_values/* sameName */.q)(field, 'outputs'))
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
    return !(0,workflow_values/* declaresVariable */.MA)(definition, name) && !['ACT', 'CI'].includes(name);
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

// EXTERNAL MODULE: ./.compiled/workflow/passages.js
var workflow_passages = __webpack_require__(99466);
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
function analyse(definition, actions, contexts, { repository, allow, restores }) {
    const { workflow, job, own, caller } = definition;
    const nested = actions.flatMap((action) => action.steps);
    const steps = [...definition.steps.filter((step) => step !== own), ...nested];
    const passages = (0,workflow_passages/* passagesOf */.T5)(definition, actions);
    const values = (0,workflow_values/* valuesOf */.sm)(definition, passages, contexts);
    const nestedCheckout = nested.find(workflow_steps/* isCheckout */.VI);
    const obstacles = [
        nestedCheckout && (0,checkouts/* otherCheckout */.x)(nestedCheckout),
        ownActionObstacle(steps, repository),
        (0,exchanges/* sideEffectObstacle */.Gr)(definition, steps, restores),
        (0,exchanges/* artifactObstacle */.aP)(definition, steps),
        guardObstacle(definition, passages),
        values.obstacle,
    ];
    const fetcher = steps.find(known_actions/* fetchesCommit */.mt);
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
            ...(steps.some(known_actions/* readsEvent */.GF) ? contexts.wholeEvent() : {}),
        },
        obstacle: obstacles.find((obstacle) => obstacle && !allow.includes(obstacle.reason)),
        commitReader: fetcher && `"${(0,workflow_steps/* titleOf */.Gg)(fetcher)}"`,
    };
}

// EXTERNAL MODULE: ./.compiled/workflow/document.js
var workflow_document = __webpack_require__(80042);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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

// EXTERNAL MODULE: ./.compiled/action/identity.js
var identity = __webpack_require__(61084);
// EXTERNAL MODULE: ./.compiled/action/store.js + 2 modules
var action_store = __webpack_require__(22570);
;// CONCATENATED MODULE: ./.compiled/action/weigh.js
















function troubleOf(error) {
    if (error instanceof limits/* TooLarge */.M)
        return { reason: 'too-large', detail: error.message };
    if (error instanceof workflow_document/* UnreadableWorkflow */.F)
        return { reason: 'unreadable-workflow', detail: error.message };
    return { reason: 'error', detail: `the commit could not be examined: ${(0,decide_text/* messageOf */.bD)(error)}` };
}
function inquire(run, settings, signal) {
    const job = (0,identity/* jobIdentity */.K)(run, settings.key);
    const store = (0,action_store/* storeAt */.f)(settings.store);
    const traces = (0,shelf/* loadTraces */.d1)(store, job, run.scopes, signal).catch(decide_text/* messageOf */.bD);
    return {
        run,
        settings,
        signal,
        job,
        store,
        traces,
        urls: (0,urls.urlParts)(settings.urls, signal).catch(decide_text/* messageOf */.bD),
    };
}
async function byPullRequest({ run, settings, signal, job, store }, subject) {
    const merged = new (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(125)]).then(__webpack_require__.bind(__webpack_require__, 93125))).MergedPull(run, signal);
    const pull = await merged.find();
    if (!pull)
        return undefined;
    const traces = await merged.traces(pull, job, settings.store ? store : undefined);
    const verdict = (0,decide_verdict/* decide */.L)(traces, subject, { now: Date.now(), maxAge: settings.maxAge });
    if (verdict.reason !== 'unchanged' || !(await merged.vouchesFor(pull, verdict.trace)))
        return undefined;
    const adopt = (present) => (0,format/* encodeEntry */.v)((0,decide_history/* withTrace */.SZ)((0,shelf/* tracesIn */.G_)(present).values, verdict.trace, subject));
    if (run.eventName === 'push')
        await store.update({ job, scope: run.ref }, adopt, signal).catch(() => undefined);
    return verdict;
}
async function verdictOf(inquiry, { values, damage }, subject, warnings) {
    const { settings } = inquiry;
    let verdict = (0,decide_verdict/* decide */.L)(values, subject, { now: Date.now(), maxAge: settings.maxAge });
    const failedHere = values.some((trace) => trace.outcome === 'failed' && trace.commit === subject.tree.commit);
    if (settings.trustPullRequests && !['unchanged', 'flaky'].includes(verdict.reason) && !failedHere) {
        try {
            verdict = (await byPullRequest(inquiry, subject)) ?? verdict;
        }
        catch (error) {
            warnings.push(`The pull request's trace could not be had: ${(0,decide_text/* messageOf */.bD)(error)}. That takes the permissions "actions: read" and "pull-requests: read".`);
        }
    }
    if (verdict.reason === 'unchanged' && settings.audit)
        return { ...verdict, reason: 'audit' };
    if (verdict.reason !== 'no-trace' || damage === undefined)
        return verdict;
    return {
        reason: 'unreadable-trace',
        detail: `the stored trace cannot be used, as ${damage}. A pass will replace it`,
    };
}
async function weigh(inquiry, { definition, contexts, source, demand, }) {
    const { run, settings } = inquiry;
    const actions = await loadLocalActions(definition.steps.filter((step) => step !== definition.own), source.read);
    const analysis = analyse(definition, actions, contexts, {
        repository: run.repository,
        allow: settings.allow,
        restores: settings.outputs.length > 0,
    });
    if (analysis.obstacle)
        return analysis.obstacle;
    const [traces, urls] = await Promise.all([inquiry.traces, inquiry.urls]);
    if (typeof traces === 'string')
        return {
            reason: 'store-error',
            detail: `the ${settings.store ? 'store' : 'cache'} could not be read: ${traces}`,
        };
    if (typeof urls === 'string')
        return { reason: 'url-unreachable', detail: urls };
    const fingerprint = (0,decide_fingerprint/* fingerprintOf */.a)({
        ...analysis.parts,
        ...source.parts,
        ...(0,identity/* settingParts */.v)(run, settings, (0,workflow_steps/* inputOf */.wg)(definition.own, 'key')),
        ...urls,
    });
    const subject = (0,trace/* subjectOf */.et)(source.tree, fingerprint, (0,selection/* selectionOf */.Wm)(settings));
    const warnings = [];
    const verdict = (await demand) ?? (await verdictOf(inquiry, traces, subject, warnings));
    return { verdict, subject, commitReader: analysis.commitReader, warnings };
}


/***/ }),

/***/ 30569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   urlParts: () => (/* binding */ urlParts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47167);
/* harmony import */ var _http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64535);
/* harmony import */ var _time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6434);





async function validatorOf(address) {
    const url = new URL(address);
    const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
    const headers = user === ':' ? {} : { authorization: `Basic ${Buffer.from(user).toString('base64')}` };
    const reply = await (0,_http_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)({
        method: 'GET',
        url: address,
        headers: { ...headers, 'cache-control': 'no-cache' },
    });
    try {
        if (reply.statusCode !== 200)
            throw new _http_js__WEBPACK_IMPORTED_MODULE_3__/* .HttpError */ .j$(reply.statusCode ?? 0, '');
        if (reply.headers.etag?.startsWith('"'))
            return reply.headers.etag;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
        let size = 0;
        for await (const chunk of reply) {
            if ((size += chunk.length) > _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.storedEntryBytes)
                throw new Error('it has no strong ETag, and is too large to hash');
            hash.update(chunk);
        }
        return hash.digest('hex');
    }
    finally {
        reply.destroy();
    }
}
async function urlParts(addresses, signal) {
    const parts = addresses.map(async (address, at) => {
        const name = `URL ${at + 1} (${new URL(address).host})`;
        try {
            return [name, [address, await (0,_time_js__WEBPACK_IMPORTED_MODULE_4__/* .until */ .TG)(signal, () => validatorOf(address))]];
        }
        catch (error) {
            throw new Error(`${name} could not be checked: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).replace(/(?:https?:\/)?\/\S+/g, '...')}`, { cause: error });
        }
    });
    return Object.fromEntries(await Promise.all(parts));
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

/***/ 50438:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ placementOf),
/* harmony export */   x: () => (/* binding */ otherCheckout)
/* harmony export */ });
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2340);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7680);


function describe(step, origin, contexts) {
    const input = (name) => contexts.expressions.render((0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .inputOf */ .wg)(step, name), contexts.isVisible)?.trim();
    const isOneOf = (value, ...allowed) => allowed.some((one) => one.toLowerCase() === value?.toLowerCase());
    const path = input('path');
    const ownRepository = isOneOf(input('repository'), '', origin.repository) && input('github-server-url') === '';
    return {
        step,
        path: path === undefined ? undefined : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .within */ .ux)(origin.workspace, path),
        ownRepository,
        atEventCommit: ownRepository && isOneOf(input('ref'), '', origin.commit),
    };
}
function otherCheckout(step) {
    return {
        reason: 'other-checkout',
        detail: `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .titleOf */ .Gg)(step)}" checks out something besides this run's commit, which cannot be known in advance. Put this step right after the job's last checkout`,
    };
}
function placementOf({ steps, own }, origin, contexts) {
    const before = steps.slice(0, steps.indexOf(own));
    const checkouts = steps.filter(_steps_js__WEBPACK_IMPORTED_MODULE_1__/* .isCheckout */ .VI).map((step) => describe(step, origin, contexts));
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
    return {
        checkout: earlier ? 'earlier' : 'later',
        path,
        atEventCommit: checkouts.every((one) => one.path !== path || one.atEventCommit),
        others: [...new Set(checkouts.map((one) => one.path ?? ''))].filter((other) => other !== path),
    };
}


/***/ }),

/***/ 55911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ Contexts)
/* harmony export */ });
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);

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


/***/ }),

/***/ 98821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fc: () => (/* binding */ dependents),
/* harmony export */   Gr: () => (/* binding */ sideEffectObstacle),
/* harmony export */   aP: () => (/* binding */ artifactObstacle),
/* harmony export */   os: () => (/* binding */ cachesPerRun)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _known_actions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96510);
/* harmony import */ var _passages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99466);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7680);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37137);






const PER_RUN = /github[._](?:sha|run_id|run_number)\b/i;
const PER_RUN_TAG = /[\w}]:[\w.-]*\$(?:\{\{?\s*)?github[._](?:sha|run_id|run_number)\b/i;
function expanded(text, { workflow, job }) {
    const variables = { ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(workflow, 'env'), ...(0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(job, 'env') };
    return text.replace(/\$\{\{\s*env\.(\w+)\s*\}\}|\$\{?(\w+)\}?/g, (whole, inExpression, inScript) => {
        const value = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(variables, inExpression ?? inScript ?? '');
        return typeof value === 'string' ? value : whole;
    });
}
function cachesPerRun(step, job) {
    return (0,_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .isCache */ .py)(step) && PER_RUN.test(expanded((0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .inputOf */ .wg)(step, 'key'), job));
}
function namesImagePerRun(job) {
    return (0,_passages_js__WEBPACK_IMPORTED_MODULE_1__/* .textsIn */ .Ej)(job.job).some((text) => PER_RUN_TAG.test(expanded(text, job)));
}
function artifactObstacle(definition, steps) {
    const isPlan = (name) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(definition.workflow, 'jobs', name, 'steps')).some((one) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .actionOf */ .qj)(one).endsWith('/diff-tracer/plan'));
    const follows = !(0,_passages_js__WEBPACK_IMPORTED_MODULE_1__/* .textsIn */ .Ej)(definition.job.needs).every(isPlan) || definition.caller !== undefined;
    const step = steps.find((one) => (0,_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .downloads */ ._X)(one) || (follows && cachesPerRun(one, definition)));
    if (!step && !(follows && namesImagePerRun(definition)))
        return undefined;
    return {
        reason: 'artifacts',
        detail: `${step ? `"${(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .titleOf */ .Gg)(step)}"` : 'an image that is named after this run'} takes in what another job built, from files that this job never opens. Name those in "include" and set "allow: artifacts"`,
    };
}
function dependents({ id, workflow }) {
    const jobs = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(workflow, 'jobs');
    const reached = [id];
    for (const needed of reached) {
        const waiting = Object.keys(jobs).filter((name) => (0,_passages_js__WEBPACK_IMPORTED_MODULE_1__/* .textsIn */ .Ej)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(jobs, name, 'needs')).some((one) => (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(one, needed)));
        reached.push(...waiting.filter((name) => !reached.includes(name)));
    }
    return reached.slice(1).map((name) => (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(jobs, name));
}
function feedsArtifact({ workflow, caller }, steps, later) {
    const everyStep = Object.values((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .mappingAt */ .oh)(workflow, 'jobs')).flatMap((job) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(job, 'steps')));
    if (!steps.some(_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .uploads */ .p8)) {
        return later.some((job) => (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .downloads */ ._X)) && !everyStep.some(_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .uploads */ .p8);
    }
    const isOpaque = (job) => job.uses !== undefined || (0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsOf */ .B_)(job.steps).some(_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .isLocalAction */ ._d);
    return (caller !== undefined ||
        later.some(isOpaque) ||
        everyStep.some((step) => (0,_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .downloads */ ._X)(step) && !steps.some(({ data }) => data === step.data)));
}
function sideEffectOf(definition, allSteps, restores) {
    const { workflow, job, own, caller } = definition;
    if (job.environment !== undefined)
        return 'deploys to an environment';
    const runsAnyway = (step) => restores &&
        step !== undefined &&
        definition.steps.includes(step) &&
        !/outputs\.skip\b/.test((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(step.data, 'if'));
    const steps = allSteps.filter((step) => !(0,_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .runsOnlyOnFailure */ .kQ)(step) && !runsAnyway(step));
    const later = dependents(definition);
    if (feedsArtifact(definition, steps, later))
        return 'uploads an artifact that another job may need';
    if (later.length === 0 && caller === undefined)
        return undefined;
    const outputs = (0,_passages_js__WEBPACK_IMPORTED_MODULE_1__/* .textsIn */ .Ej)(job.outputs).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$).flatMap(_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .referencesOf */ .CL);
    if (outputs.some(([context, step]) => context === 'env' ||
        (context === 'steps' &&
            !(0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(step, own.id) &&
            !runsAnyway(definition.steps.find(({ id }) => (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(id, step)))))) {
        return 'feeds outputs to another job';
    }
    if (steps.some((step) => cachesPerRun(step, definition)))
        return 'may feed a cache entry to another job';
    const imageWanted = caller !== undefined || later.some((other) => namesImagePerRun({ workflow, job: other }));
    return imageWanted && (namesImagePerRun(definition) || steps.some(_known_actions_js__WEBPACK_IMPORTED_MODULE_4__/* .buildsImage */ .Rk))
        ? 'may feed an image to another job'
        : undefined;
}
function sideEffectObstacle(definition, steps, restores) {
    const effect = sideEffectOf(definition, steps, restores);
    if (!effect)
        return undefined;
    return {
        reason: 'side-effects',
        detail: `the job ${effect}, which a skipped job would not. If that is safe to leave out, set "allow: side-effects"`,
    };
}


/***/ }),

/***/ 96510:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ filtersPaths),
/* harmony export */   GF: () => (/* binding */ readsEvent),
/* harmony export */   Rk: () => (/* binding */ buildsImage),
/* harmony export */   _X: () => (/* binding */ downloads),
/* harmony export */   mt: () => (/* binding */ fetchesCommit),
/* harmony export */   p8: () => (/* binding */ uploads),
/* harmony export */   py: () => (/* binding */ isCache)
/* harmony export */ });
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7680);

function downloads(step) {
    return (/download.*artifact|artifact.*download|deploy-pages/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step)) ||
        /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/.test(step.run + (0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .inputOf */ .wg)(step, 'script')));
}
function uploads(step) {
    return /upload.*artifact|artifact.*upload/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step));
}
function isCache(step) {
    return /\/cache(?:\/|$)/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step));
}
function filtersPaths(step) {
    return /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step));
}
function buildsImage(step) {
    return /^docker\/(?:build-push|bake)-action/.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step));
}
function fetchesCommit(step) {
    const folder = (0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .inputOf */ .wg)(step, 'context') || (0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .inputOf */ .wg)(step, 'source');
    return step.uses.startsWith('$/') || (buildsImage(step) && /^$|defaultContext|:\/\/|^git@/.test(folder));
}
const JUDGES_EVENT = /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/;
const WHOLE_CONTEXT = /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/;
function readsEvent(step) {
    return (JUDGES_EVENT.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step)) ||
        ((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .actionOf */ .qj)(step).endsWith('/github-script') && WHOLE_CONTEXT.test((0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .inputOf */ .wg)(step, 'script'))));
}


/***/ }),

/***/ 37137:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MA: () => (/* binding */ declaresVariable),
/* harmony export */   l4: () => (/* binding */ isEarlierStep),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   zP: () => (/* binding */ isInKey)
/* harmony export */ });
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84676);
/* harmony import */ var _expressions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7936);
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7680);



function sameName(a, b) {
    return a?.toLowerCase() === b?.toLowerCase();
}
function declaresVariable({ workflow, job }, name) {
    return [workflow, job].some((holder) => Object.hasOwn((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_1__/* .mappingAt */ .oh)(holder, 'env'), name));
}
function isScalar([context, ...keys]) {
    if (context === 'needs' || context === 'steps')
        return keys.length === (sameName(keys[1], 'outputs') ? 3 : 2);
    return keys.length === 1;
}
function isInKey(reference, own) {
    return (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .expressionsIn */ .l$)((0,_steps_js__WEBPACK_IMPORTED_MODULE_2__/* .inputOf */ .wg)(own, 'key')).some((source) => {
        const whole = (0,_expressions_js__WEBPACK_IMPORTED_MODULE_0__/* .wholeReference */ .nL)(source);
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


/***/ })

};
