export const id = 8768;
export const ids = [8768];
export const modules = {

/***/ 98401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JS: () => (/* binding */ givenIn),
  lR: () => (/* binding */ readArguments),
  Tt: () => (/* binding */ readOptions),
  h: () => (/* binding */ suggestion)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./node_modules/leven/index.js
const array = [];
const characterCodeCache = [];

function leven(first, second, options) {
	if (first === second) {
		return 0;
	}

	const maxDistance = options?.maxDistance;
	const swap = first;

	// Swapping the strings if `a` is longer than `b` so we know which one is the
	// shortest & which one is the longest
	if (first.length > second.length) {
		first = second;
		second = swap;
	}

	let firstLength = first.length;
	let secondLength = second.length;

	// Performing suffix trimming:
	// We can linearly drop suffix common to both strings since they
	// don't increase distance at all
	// Note: `~-` is the bitwise way to perform a `- 1` operation
	while (firstLength > 0 && (first.charCodeAt(~-firstLength) === second.charCodeAt(~-secondLength))) {
		firstLength--;
		secondLength--;
	}

	// Performing prefix trimming
	// We can linearly drop prefix common to both strings since they
	// don't increase distance at all
	let start = 0;

	while (start < firstLength && (first.charCodeAt(start) === second.charCodeAt(start))) {
		start++;
	}

	firstLength -= start;
	secondLength -= start;

	// Early termination after trimming: if difference in length exceeds max distance
	if (maxDistance !== undefined && secondLength - firstLength > maxDistance) {
		return maxDistance;
	}

	if (firstLength === 0) {
		return maxDistance !== undefined && secondLength > maxDistance
			? maxDistance
			: secondLength;
	}

	let bCharacterCode;
	let result;
	let temporary;
	let temporary2;
	let index = 0;
	let index2 = 0;

	while (index < firstLength) {
		characterCodeCache[index] = first.charCodeAt(start + index);
		array[index] = ++index;
	}

	while (index2 < secondLength) {
		bCharacterCode = second.charCodeAt(start + index2);
		temporary = index2++;
		result = index2;

		for (index = 0; index < firstLength; index++) {
			temporary2 = bCharacterCode === characterCodeCache[index] ? temporary : temporary + 1;
			temporary = array[index];
			// eslint-disable-next-line no-multi-assign
			result = array[index] = temporary > result
				? (temporary2 > result ? result + 1 : temporary2)
				: (temporary2 > temporary ? temporary + 1 : temporary2);
		}

		// Early termination: if all values in current row exceed maxDistance
		if (maxDistance !== undefined) {
			let rowMinimum = result;
			for (index = 0; index < firstLength; index++) {
				if (array[index] < rowMinimum) {
					rowMinimum = array[index];
				}
			}

			if (rowMinimum > maxDistance) {
				return maxDistance;
			}
		}
	}

	// Bound arrays to avoid retaining large previous sizes
	array.length = firstLength;
	characterCodeCache.length = firstLength;

	return maxDistance !== undefined && result > maxDistance ? maxDistance : result;
}

function closestMatch(target, candidates, options) {
	if (!Array.isArray(candidates) || candidates.length === 0) {
		return undefined;
	}

	const userMax = options?.maxDistance;
	const targetLength = target.length;

	// Exact match fast-path
	for (const candidate of candidates) {
		if (candidate === target) {
			return candidate;
		}
	}

	if (userMax === 0) {
		return undefined;
	}

	let best;
	let bestDist = Number.POSITIVE_INFINITY;
	const seen = new Set();

	for (const candidate of candidates) {
		if (seen.has(candidate)) {
			continue;
		}

		seen.add(candidate);

		const lengthDiff = Math.abs(candidate.length - targetLength);
		if (lengthDiff >= bestDist) {
			continue;
		}

		if (userMax !== undefined && lengthDiff > userMax) {
			continue;
		}

		const cap = Number.isFinite(bestDist)
			? (userMax === undefined ? bestDist : Math.min(bestDist, userMax))
			: userMax;

		const distance = cap === undefined
			? leven(target, candidate)
			: leven(target, candidate, {maxDistance: cap});

		// Skip candidates that exceed the user's maximum distance
		if (userMax !== undefined && distance > userMax) {
			continue;
		}

		// If we got a capped result that equals the cap, we need the actual distance
		// for accurate comparison, but only if the cap was due to userMax
		let actualD = distance;
		if (cap !== undefined && distance === cap && cap === userMax) {
			actualD = leven(target, candidate);
		}

		if (actualD < bestDist) {
			bestDist = actualD;
			best = candidate;
			if (bestDist === 0) {
				break;
			}
		}
	}

	if (userMax !== undefined && bestDist > userMax) {
		return undefined;
	}

	return best;
}

// EXTERNAL MODULE: ./.compiled/command/settings.js
var settings = __webpack_require__(32486);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var system_settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/cli/subcommands.js
var subcommands = __webpack_require__(41280);
;// CONCATENATED MODULE: ./.compiled/cli/arguments.js






const MOST_TYPOS = 2;
function suggestion(typed, known) {
    const meant = closestMatch(typed, [...known], { maxDistance: MOST_TYPOS }) ??
        known.find((one) => typed.length > 3 && one.startsWith(typed));
    return meant === undefined ? '' : ` Did you mean ${meant}?`;
}
function parse(name, args) {
    const known = subcommands/* SUBCOMMANDS */.Vh[name].flags;
    const seeHelp = `see diff-tracer ${name} --help.`;
    const { tokens } = (0,external_node_util_.parseArgs)({ args, options: subcommands/* FLAGS */.Wg, strict: false, tokens: true });
    const stray = tokens
        .filter((token) => token.kind === 'option')
        .find((token) => !known.includes(token.name));
    if (stray) {
        const cause = Object.hasOwn(subcommands/* FLAGS */.Wg, stray.name)
            ? `"${name}" does not take --${stray.name}.`
            : `Unknown option '${stray.rawName}'.`;
        const hint = stray.name.length > 1
            ? suggestion(stray.rawName, known.map((flag) => `--${flag}`))
            : '';
        throw new system_settings/* UsageError */.eb(`${cause}${hint || ` A command and its own options go after --; ${seeHelp}`}`);
    }
    try {
        return (0,external_node_util_.parseArgs)({ args, options: subcommands/* FLAGS */.Wg, allowPositionals: true });
    }
    catch (error) {
        const [cause = ''] = (0,decide_text/* messageOf */.bD)(error).split(/\.\s/);
        throw new system_settings/* UsageError */.eb(`${cause}; ${seeHelp}`);
    }
}
function readOptions(name, args, formats = ['plain', 'json']) {
    const end = args.includes('--') ? args.indexOf('--') : args.length;
    const { values, positionals } = parse(name, args.slice(0, end));
    const json = (0,system_settings/* parseChoice */.HU)('--format', values.format ?? formats[0], formats) === 'json';
    return { operands: positionals, command: args.slice(end + 1), values, json };
}
function givenIn({ values }) {
    const given = Object.fromEntries([...settings/* LIST_SETTINGS */.Ti, ...settings/* SINGLE_SETTINGS */.TS].flatMap((option) => {
        const value = values[option];
        return value === undefined ? [] : [[option, [value].flat().join('\n')]];
    }));
    (0,settings/* parseSettings */.P$)(given, (option) => `--${option}`);
    return given;
}
function readArguments(...args) {
    const options = readOptions(...args);
    return { ...options, given: givenIn(options) };
}


/***/ }),

/***/ 449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cli: () => (/* binding */ cli)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/files.js
var files = __webpack_require__(2340);
// EXTERNAL MODULE: ./.compiled/system/settings.js
var settings = __webpack_require__(77886);
// EXTERNAL MODULE: ./.compiled/command/examples/judge-examples.js
var judge_examples = __webpack_require__(930);
// EXTERNAL MODULE: ./.compiled/command/facts/from-settings.js
var from_settings = __webpack_require__(63789);
// EXTERNAL MODULE: ./.compiled/command/invocation.js
var invocation = __webpack_require__(71809);
// EXTERNAL MODULE: ./.compiled/command/work-tree/snapshot.js
var snapshot = __webpack_require__(1950);
// EXTERNAL MODULE: ./.compiled/decide/command-trace.js
var command_trace = __webpack_require__(55967);
// EXTERNAL MODULE: ./.compiled/decide/examples/names.js
var names = __webpack_require__(65864);
// EXTERNAL MODULE: ./.compiled/decide/selection.js
var selection = __webpack_require__(5720);
// EXTERNAL MODULE: ./.compiled/tree/walk.js
var walk = __webpack_require__(74637);
// EXTERNAL MODULE: ./.compiled/cli/arguments.js + 1 modules
var cli_arguments = __webpack_require__(98401);
// EXTERNAL MODULE: ./.compiled/messages/command.js
var messages_command = __webpack_require__(52707);
// EXTERNAL MODULE: ./.compiled/cli/shared/output.js
var output = __webpack_require__(56335);
;// CONCATENATED MODULE: ./.compiled/cli/shared/list.js




function titleFrom({ directory }, unit) {
    if (unit.name === '')
        return unit.title;
    return (0,invocation/* pathFrom */.Iw)(directory, (0,judge_examples/* fileOf */.W7)(unit)) + (unit.example ? `::${unit.example.id}` : '');
}
function identify({ directory }, unit) {
    const file = unit.name === '' ? null : (0,invocation/* pathFrom */.Iw)(directory, (0,judge_examples/* fileOf */.W7)(unit));
    return { file, example: unit.example?.id, command: unit.command };
}
function describe(local, { unit, verdict }) {
    return {
        ...identify(local, unit),
        skip: verdict.reason === 'unchanged',
        reason: verdict.reason,
        why: (0,messages_command/* whyOf */.gf)(verdict, Date.now()),
        changes: 'changes' in verdict ? verdict.changes.map(messages_command/* changeOf */.C2) : [],
    };
}
async function list(local, suite, json) {
    const runner = suite.adapter && (0,judge_examples/* judgeExamples */.D2)(suite);
    const judged = (0,judge_examples/* judgeTests */.nL)(suite, runner);
    if (runner?.examples.length && !(0,judge_examples/* isSkipped */.JR)(runner.whole))
        (0,output/* tell */.qz)(`Any new examples would run too, which only the runner can find: ${(0,messages_command/* whyOf */.gf)(runner.whole.verdict, Date.now())}.`);
    if (json)
        (0,output/* printJson */.Q2)(judged.map((one) => describe(local, one)));
    else
        for (const { unit, verdict } of judged)
            if (verdict.reason !== 'unchanged')
                (0,output/* print */.yy)(unit.title);
    await suite.save();
}

// EXTERNAL MODULE: ./.compiled/cli/shared/local-repository.js
var local_repository = __webpack_require__(6764);
;// CONCATENATED MODULE: ./.compiled/cli/affected.js















function touchedBy(path, suite, tree) {
    const { root, waives } = suite.workTree;
    const exists = (one) => (0,files/* statOf */._N)((0,files/* onDisk */.FC)(root, one)) !== undefined;
    const isUnder = (name) => path === '.' || name === path || name.startsWith(`${path}/`);
    let receiver = path;
    while (receiver !== '' && !exists(receiver))
        receiver = (0,walk/* parentOf */.gN)(receiver);
    return (fact) => {
        const glob = (0,from_settings/* globOf */.k)(fact);
        if (glob !== undefined)
            return (0,selection/* matcher */.jN)([glob])((0,decide_text/* pathText */.LF)(path)) || isUnder(glob);
        if (waives(path))
            return false;
        if (fact.kind === 'git')
            return fact.name !== 'names' || !exists(path);
        if (fact.kind === 'repository')
            return fact.name === 'index';
        if (fact.kind === 'part')
            return isUnder((0,names/* partIn */.Vl)(fact).file);
        if (fact.kind === 'path')
            return (fact.value !== 'output' &&
                (isUnder(fact.name) || (fact.value !== 'directory' && path.startsWith(`${fact.name}/`))));
        if (!['listing', 'outline', 'folder'].includes(fact.kind))
            return false;
        return (isUnder(fact.name) ||
            (receiver !== path && fact.name === receiver) ||
            ((fact.name === '' || path.startsWith(`${fact.name}/`)) && !tree.holds(fact)));
    };
}
function affectedIn(suite, paths) {
    const tree = new snapshot/* Snapshot */.Fm(suite.workTree);
    const tests = paths.map((path) => touchedBy(path, suite, tree));
    const present = suite.look();
    const known = new Map();
    function isTouched(facts = []) {
        const touched = known.get(facts) ?? tests.some((test) => facts.some(test));
        known.set(facts, touched);
        return touched;
    }
    const units = suite.adapter ? (0,judge_examples/* judgeTests */.nL)(suite).map(({ unit }) => unit) : suite.units;
    return units.flatMap((unit) => {
        const pass = (0,command_trace/* latestPass */.H2)(suite.tracesOf(unit));
        if (!pass)
            return { unit, reason: 'no-trace' };
        const touched = paths.includes((0,decide_text/* toBytePath */.xe)((0,judge_examples/* fileOf */.W7)(unit))) ||
            [pass.facts, pass.loading, present(unit).settings].some(isTouched);
        return touched ? { unit, reason: 'files-changed' } : [];
    });
}
async function affected(local, args) {
    const { operands, command, json } = (0,cli_arguments/* readArguments */.lR)('affected', args);
    const paths = [...operands, ...command].map((path) => (0,decide_text/* toBytePath */.xe)((0,invocation/* fromRoot */.tc)(local.root, local.directory, path)));
    if (paths.length === 0)
        throw new settings/* UsageError */.eb('Name a file: diff-tracer affected FILE...');
    const found = (await (0,local_repository/* knownSuites */.zJ)(local)).flatMap((suite) => affectedIn(suite, paths));
    if (json)
        (0,output/* printJson */.Q2)(found.map(({ unit, reason }) => ({ ...identify(local, unit), reason })));
    else
        [...new Set(found.map(({ unit }) => titleFrom(local, unit)))].sort().forEach(output/* print */.yy);
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/command/progress.js
var progress = __webpack_require__(88896);
// EXTERNAL MODULE: ./.compiled/command/run-each.js
var run_each = __webpack_require__(65050);
// EXTERNAL MODULE: ./.compiled/system/launch.js + 1 modules
var launch = __webpack_require__(89881);
;// CONCATENATED MODULE: ./.compiled/cli/shared/perform.js



async function perform(local, invocation, { values, json }, once) {
    if (values.list && values.watch)
        throw new settings/* UsageError */.eb('--list runs nothing, so it cannot be used with --watch.');
    if (values.format !== undefined && !values.list)
        throw new settings/* UsageError */.eb('--format needs --list.');
    const open = () => (0,local_repository/* openForUse */.B3)(local, invocation);
    if (values.watch)
        return (await Promise.all(/* import() */[__webpack_require__.e(8348), __webpack_require__.e(27)]).then(__webpack_require__.bind(__webpack_require__, 90027))).watch(local, open, once);
    if (!values.list)
        return once(await open());
    await list(local, await open(), json);
    return { code: 0 };
}

;// CONCATENATED MODULE: ./.compiled/cli/each.js








async function once(suite) {
    const tally = await (0,run_each/* runEach */.T)(suite, (0,progress/* consoleProgress */.pi)(process.stdout));
    (0,progress/* closingLines */.Po)(tally).forEach(output/* print */.yy);
    const { signal } = tally;
    return signal ? (0,launch/* exitOn */.s)(signal) : { code: (0,progress/* exitCodeOf */.FO)(tally) };
}
function each(local, args) {
    const parsed = (0,cli_arguments/* readArguments */.lR)('each', args);
    const { operands, command, given } = parsed;
    if (operands.length === 0 || command.length === 0) {
        throw new settings/* UsageError */.eb(`Give the test files, then the command after --, as in: diff-tracer each 'test/**/*.py' -- pytest {}`);
    }
    (0,invocation/* checkPlaceholder */.ui)(command);
    const globs = operands.map((glob) => (0,invocation/* fromRoot */.tc)(local.root, local.directory, glob));
    return perform(local, { command, globs, directory: local.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/explain.js










function meantBy({ root, directory }, typed) {
    const [path = '', ...rest] = typed.split('::');
    const [file, whole, id] = [
        (0,invocation/* fromRoot */.tc)(root, directory, path),
        (0,invocation/* fromRoot */.tc)(root, directory, typed),
        rest.join('::'),
    ];
    return ({ name, example }) => example
        ? example.file === file &&
            example.id.startsWith(id) &&
            (!id || /^(?:\W|$)/.test(example.id.slice(id.length)))
        : name === whole;
}
async function explain(local, args) {
    const { operands, command, json } = (0,cli_arguments/* readArguments */.lR)('explain', args);
    const typed = [...operands, ...command];
    const wanted = typed.length > 0 ? typed.map((word) => meantBy(local, word)) : [({ name }) => name === ''];
    const isWanted = (unit) => wanted.some((means) => means(unit));
    const all = (await (0,local_repository/* knownSuites */.zJ)(local)).flatMap((suite) => (suite.adapter && typed.length > 0
        ? (0,judge_examples/* judgeTests */.nL)(suite).filter(({ unit }) => isWanted(unit))
        : suite.judge(suite.units.filter(isWanted))).map((judged) => ({ ...judged, suite })));
    const seen = new Set();
    const found = all.filter(({ unit, suite }) => {
        const key = JSON.stringify([unit.name, unit.command, suite.invocation.runner]);
        return (!seen.has(key) && seen.add(key)) || suite.settings.key.length > 0;
    });
    const missing = wanted.findIndex((means) => !found.some(({ unit }) => means(unit)));
    if (missing >= 0) {
        throw new settings/* UsageError */.eb(typed.length > 0
            ? `${typed[missing] ?? ''} is not a test file of any "diff-tracer each" or "diff-tracer test" that has been run here.`
            : 'Name a test file: diff-tracer explain TEST');
    }
    if (json)
        (0,output/* printJson */.Q2)(found.map((judged) => describe(local, judged)));
    for (const { unit, verdict, suite } of json ? [] : found) {
        (0,output/* print */.yy)(`${titleFrom(local, unit)} would ${verdict.reason === 'unchanged' ? 'be skipped' : 'run'}: ${(0,messages_command/* whyOf */.gf)(verdict, Date.now())}.`);
        if (unit.name !== '')
            (0,output/* print */.yy)(`  Command: ${unit.command.join(' ')}`);
        if ('changes' in verdict && verdict.changes.length > 1)
            for (const change of verdict.changes)
                (0,output/* print */.yy)(`  - ${(0,messages_command/* changeOf */.C2)(change)}`);
        const pass = (0,command_trace/* latestPass */.H2)(suite.tracesOf(unit));
        const facts = pass && (0,command_trace/* allFacts */.fo)(pass);
        const amount = (noun, ...kinds) => (0,decide_text/* count */.U9)(facts?.filter(({ kind }) => kinds.includes(kind)).length ?? 0, noun);
        if (facts)
            (0,output/* print */.yy)(`  Its last pass used ${unit.example ? `${amount('part', 'part')} of source files, ` : ''}${amount('path', 'path')}, ${amount('listing', 'listing', 'outline')}, ${amount('outside path', 'outside')} and ${amount('program', 'program')}.`);
    }
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/cli/subcommands.js
var subcommands = __webpack_require__(41280);
;// CONCATENATED MODULE: ./.compiled/cli/help.js

function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}
function generalHelp() {
    return [
        'Skips jobs, commands and test files when nothing that they used has changed.\n',
        'Usage: diff-tracer SUBCOMMAND ...\n',
        columns(Object.entries(subcommands/* SUBCOMMANDS */.Vh).map(([name, { summary }]) => [name, summary])),
        '"diff-tracer SUBCOMMAND --help" shows its flags and an example.\n',
    ].join('\n');
}
function helpFor(name) {
    const { summary, usage, example, flags, meanings, note } = subcommands/* SUBCOMMANDS */.Vh[name];
    const rows = flags.map((flag) => {
        const { short, value, multiple, help } = { ...subcommands/* FLAGS */.Wg[flag], ...meanings?.[flag] };
        const spelling = `${short ? `-${short}, ` : ''}--${flag}${value ? ` ${value}` : ''}${multiple ? ' *' : ''}`;
        return [spelling, help];
    });
    const repeats = flags.some((flag) => 'multiple' in subcommands/* FLAGS */.Wg[flag]);
    return [
        `${summary}.\n`,
        `Usage: diff-tracer ${name} ${usage}\n`,
        `Example: diff-tracer ${name} ${example}\n`,
        `Flags${repeats ? ' (* may be repeated)' : ''}:\n${columns(rows)}`,
        ...(note ? [`${note}\n`] : []),
    ].join('\n');
}

// EXTERNAL MODULE: ./.compiled/decide/formats/command.js
var command = __webpack_require__(22696);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/decide/formats/job.js + 1 modules
var job = __webpack_require__(53174);
// EXTERNAL MODULE: ./.compiled/system/time.js
var system_time = __webpack_require__(6434);
// EXTERNAL MODULE: ./.compiled/stores/blob-store.js
var blob_store = __webpack_require__(64325);
// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/prune.js






const PATIENCE = 60_000;
function thinTraces(entry, oldest) {
    const all = (0,job/* decodeJobTraces */.A)(entry);
    const kept = all.filter(({ run }) => run.time >= oldest);
    return {
        dropped: all.length - kept.length,
        encode: () => (kept.length > 0 ? (0,job/* encodeJobTraces */.k)(kept) : undefined),
    };
}
function thinCommandTraces(entry, oldest) {
    const { layouts, traces } = (0,command/* decodeCommandTraces */.a)(entry);
    const lists = [...traces].map(([name, list]) => [name, list.filter(({ time }) => time >= oldest)]);
    const kept = new Map(lists.filter(([, list]) => list.length > 0));
    return {
        dropped: [...traces.values()].flat().length - [...kept.values()].flat().length,
        encode: () => (0,command/* encodeCommandTraces */.S)({ layouts, traces: kept }),
    };
}
function thin(entry, oldest) {
    for (const attempt of [thinTraces, thinCommandTraces]) {
        try {
            return attempt(entry, oldest);
        }
        catch (error) {
            if (!(error instanceof envelope/* UnreadableEntry */.Kb))
                throw error;
        }
    }
    return undefined;
}
async function prune(blobs, oldest, dryRun) {
    const pruned = { idle: 0, traces: 0 };
    for (const folder of (await blobs.folders((0,system_time/* deadline */.nl)(10 * PATIENCE))).filter((one) => blob_store/* FOLDER */.L7.test(one))) {
        const entries = await (0,blob_store/* entriesIn */.s9)(blobs, folder, (0,system_time/* deadline */.nl)(PATIENCE));
        if (entries.length > 0 && entries.every(({ time, part }) => time < oldest && part !== store/* PIECE */.T))
            pruned.idle++;
        for (const { name, part, time } of entries) {
            const signal = (0,system_time/* deadline */.nl)(PATIENCE);
            const entry = time < oldest || part === store/* PIECE */.T ? undefined : await blobs.get(folder, name, signal);
            const thinned = entry && thin(entry, oldest);
            if (time >= oldest && !thinned?.dropped)
                continue;
            pruned.traces += thinned?.dropped ?? 0;
            if (dryRun)
                continue;
            const rest = thinned?.encode();
            if (rest)
                await blobs.put(folder, (0,blob_store/* entryName */.MB)(part, time), rest, signal);
            await blobs.remove(folder, name, signal);
        }
    }
    return pruned;
}

// EXTERNAL MODULE: ./.compiled/stores/shared.js + 1 modules
var shared = __webpack_require__(54238);
;// CONCATENATED MODULE: ./.compiled/cli/prune.js








async function prune_prune(local, args) {
    const { operands, command, given, values } = (0,cli_arguments/* readArguments */.lR)('prune', args);
    if (operands.length + command.length > 0)
        throw new settings/* UsageError */.eb('"prune" takes only options. Name a store with --store URL.');
    const { store } = await (0,invocation/* settingsOf */.f5)({ command, directory: local.directory, given }, local.root);
    const dryRun = values['dry-run'] ?? false;
    const age = given['max-age'] ?? '30d';
    if (store && !given.store)
        (0,output/* tell */.qz)(`Pruning ${(0,shared/* titleOfStore */.NG)(store)}, the store of .diff-tracer.yml.`);
    const { idle, traces } = await prune((0,local_repository/* blobsOf */.OR)(local, store), Date.now() - (0,settings/* parseDuration */.E9)('--max-age', age), dryRun);
    (0,output/* print */.yy)(`${dryRun ? 'Would drop' : 'Dropped'} what is older than ${age}: all of ${(0,decide_text/* count */.U9)(idle, 'idle slot')} (a job or command on one branch), and ${(0,decide_text/* count */.U9)(traces, 'trace')} from the others.`);
    return { code: 0 };
}

// EXTERNAL MODULE: ./.compiled/command/run-one.js
var run_one = __webpack_require__(17211);
// EXTERNAL MODULE: ./.compiled/cli/shared/descriptors.js
var descriptors = __webpack_require__(91558);
;// CONCATENATED MODULE: ./.compiled/cli/run.js






function run(local, args) {
    const parsed = (0,cli_arguments/* readArguments */.lR)('run', args);
    const { operands, command, given } = parsed;
    if (operands.length > 0 || command.length === 0)
        throw new settings/* UsageError */.eb('Put the command after --, as in: diff-tracer run -- npm run lint');
    const once = async (suite) => (await (0,run_one/* runOne */.u)(suite, (0,descriptors/* stdioOf */.H)(local.inherited), output/* tell */.qz)).exit;
    return perform(local, { command, directory: local.directory, given }, parsed, once);
}

// EXTERNAL MODULE: ./.compiled/command/examples/adapter.js
var adapter = __webpack_require__(52908);
// EXTERNAL MODULE: ./.compiled/command/examples/run-examples.js + 7 modules
var run_examples = __webpack_require__(83423);
;// CONCATENATED MODULE: ./.compiled/cli/test.js







function test(local, args) {
    const parsed = (0,cli_arguments/* readArguments */.lR)('test', args);
    const { operands, command, given, values } = parsed;
    if (operands.length > 0 || command.length === 0)
        throw new settings/* UsageError */.eb('Put the command after --, as in: diff-tracer test -- pytest -q');
    const runner = (0,adapter/* runnerOf */.m)(command, '--runner', values.runner ?? '');
    const streams = { stdio: (0,descriptors/* stdioOf */.H)(local.inherited), grouped: false };
    const once = async (suite) => (await (0,run_examples/* runExamples */.F)(suite, streams, output/* tell */.qz)).exit;
    return perform(local, { command, runner, directory: local.directory, given }, parsed, once);
}

;// CONCATENATED MODULE: ./.compiled/cli/index.js
















const WORK = {
    init: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7928), __webpack_require__.e(7291), __webpack_require__.e(1379), __webpack_require__.e(6420), __webpack_require__.e(6513)]).then(__webpack_require__.bind(__webpack_require__, 36513))).init(...args),
    doctor: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(1260), __webpack_require__.e(9906)]).then(__webpack_require__.bind(__webpack_require__, 9906))).doctor(...args),
    report: async (...args) => (await __webpack_require__.e(/* import() */ 5921).then(__webpack_require__.bind(__webpack_require__, 5921))).report(...args),
    replay: async (...args) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7928), __webpack_require__.e(1260), __webpack_require__.e(3970), __webpack_require__.e(5599), __webpack_require__.e(3862)]).then(__webpack_require__.bind(__webpack_require__, 63862))).replay(...args),
    run: run,
    each: each,
    test: test,
    explain: explain,
    affected: affected,
    prune: prune_prune,
};
function subcommandNamed(name) {
    if ((0,subcommands/* isSubcommand */.E8)(name))
        return name;
    const known = Object.keys(subcommands/* SUBCOMMANDS */.Vh);
    const hint = (0,cli_arguments/* suggestion */.h)(name, [...known, 'help', '--help', '--version']) || ` Use one of: ${known.join(', ')}.`;
    throw new settings/* UsageError */.eb(`There is no command "${name}".${hint}`);
}
async function dispatch([name = 'help', ...args], programs) {
    const own = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
    if (name === 'help' || own.includes('--help') || own.includes('-h')) {
        const topic = own.slice(0, 2).find(subcommands/* isSubcommand */.E8);
        process.stdout.write(topic ? helpFor(topic) : generalHelp());
    }
    else if (name === '--version') {
        process.stdout.write(`${(0,data/* textAt */.$6)((0,files/* readJson */.Vh)((0,external_node_path_.join)(programs, 'package.json')), 'version')}\n`);
    }
    else {
        return WORK[subcommandNamed(name)]((0,local_repository/* repositoryHere */.LY)(programs), args);
    }
    return { code: 0 };
}
async function cli(args, programs) {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    const { code, signal } = await dispatch(args, programs).catch((error) => {
        (0,output/* tell */.qz)((0,decide_text/* messageOf */.bD)(error));
        return { code: 2 };
    });
    process.stdout.write('', () => {
        if (signal && signal !== 'SIGUSR1' && signal !== 'SIGPIPE')
            process.kill(process.pid, signal);
        process.exit(code);
    });
}


/***/ }),

/***/ 91558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ stdioOf),
/* harmony export */   v: () => (/* binding */ inheritedDescriptors)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);



const LOW = Array.from({ length: 13 }, (_, at) => at + 3);
function targetOf(owner, descriptor) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readlinkSync)(`/proc/${owner}/fd/${descriptor}`);
    }
    catch {
        return '';
    }
}
function isReadable(descriptor) {
    return !/^flags:\s*\d*1$/m.test((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/self/fdinfo/${descriptor}`, 'utf8'));
}
function inheritedDescriptors() {
    const targets = LOW.map((descriptor) => targetOf(process.pid, descriptor));
    const isParents = (descriptor) => targetOf(process.ppid, descriptor) === targets[descriptor - 3];
    const all = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)('/proc/self/fd')
        .map(Number)
        .filter((descriptor) => descriptor > 2)
        .map((descriptor) => targetOf(process.pid, descriptor));
    const isNodes = (target) => /^(?:$|anon_inode:|\/dev\/(?:null|tty|pts))/.test(target) ||
        all.indexOf(target) !== all.lastIndexOf(target);
    const extra = LOW.filter((descriptor) => {
        const target = targets[descriptor - 3] ?? '';
        return !isNodes(target) || (target.startsWith('pipe:') && isParents(descriptor));
    });
    const stdin = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.fstatSync)(0);
    const isFed = stdin.isFile() || extra.some((descriptor) => !isParents(descriptor) && isReadable(descriptor));
    return { extra, input: isFed ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() : stdin.isCharacterDevice() ? 'none' : 'piped' };
}
function stdioOf({ extra }) {
    const others = Array.from({ length: Math.max(2, ...extra) - 2 }, (_, at) => extra.includes(at + 3) ? at + 3 : 'ignore');
    return ['inherit', 'inherit', 'inherit', ...others];
}


/***/ }),

/***/ 6764:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ openForUse),
/* harmony export */   LY: () => (/* binding */ repositoryHere),
/* harmony export */   OR: () => (/* binding */ blobsOf),
/* harmony export */   Xq: () => (/* binding */ LOCAL_SCOPE),
/* harmony export */   aZ: () => (/* binding */ PATIENCE),
/* harmony export */   ne: () => (/* binding */ suitesRunHere),
/* harmony export */   zJ: () => (/* binding */ knownSuites)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var _command_invocation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71809);
/* harmony import */ var _command_suite_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93884);
/* harmony import */ var _decide_data_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(84676);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57260);
/* harmony import */ var _stores_blob_store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64325);
/* harmony import */ var _stores_read_only_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(32953);
/* harmony import */ var _stores_shared_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(54238);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2340);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77886);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(69736);
/* harmony import */ var _descriptors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(91558);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(56335);
/* harmony import */ var _scopes_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(18171);

















const LOCAL_SCOPE = 'local';
const PATIENCE = 10_000;
function userCache() {
    const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
    if (XDG_CACHE_HOME)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(XDG_CACHE_HOME);
    if (process.platform === 'win32' && LOCALAPPDATA)
        return LOCALAPPDATA;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}
function repositoryHere(programs) {
    const root = (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_11__/* .rootAbove */ .GL)(process.cwd());
    const own = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(userCache(), 'diff-tracer', `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(root)}-${(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_6__/* .digestOf */ .ol)(root).slice(0, 12)}`);
    const home = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(process.env.DIFF_TRACER_HOME || own);
    return {
        root,
        directory: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)(root, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(process.cwd())) ?? '',
        programs,
        home,
        inherited: (0,_descriptors_js__WEBPACK_IMPORTED_MODULE_12__/* .inheritedDescriptors */ .v)(),
    };
}
const memoryOf = ({ home, root }) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, `tree-${(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_6__/* .digestOf */ .ol)(root).slice(0, 12)}`);
function blobsOf({ home }, store) {
    return (0,_stores_shared_js__WEBPACK_IMPORTED_MODULE_8__/* .sharedBlobs */ .Cm)(store || (0,node_url__WEBPACK_IMPORTED_MODULE_3__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(home, 'traces')).href);
}
async function openSuite(local, invocation, input) {
    const { root, programs, home } = local;
    const settings = await (0,_command_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .settingsOf */ .f5)(invocation, root);
    const store = (0,_stores_blob_store_js__WEBPACK_IMPORTED_MODULE_7__/* .blobStore */ .Rb)(blobsOf(local, settings.store));
    const barred = settings.store && (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_15__/* .whyReadOnly */ .L)(settings.store);
    if (barred)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_13__/* .tell */ .qz)(`No trace will be saved: ${barred}.`);
    const host = {
        root,
        programs,
        store: barred ? (0,_stores_read_only_js__WEBPACK_IMPORTED_MODULE_15__/* .readOnly */ .T)(store) : store,
        scopes: settings.store ? (0,_scopes_js__WEBPACK_IMPORTED_MODULE_14__/* .scopesOf */ .Z)(root) : [LOCAL_SCOPE],
        patience: PATIENCE,
        saveInterval: settings.store ? 10_000 : 1000,
        memory: memoryOf(local),
        identity: null,
        environment: process.env,
        fingerprint: invocation.globs ? {} : { 'its input': input },
        warn: _output_js__WEBPACK_IMPORTED_MODULE_13__/* .tell */ .qz,
    };
    const inside = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .within */ .ux)(root, home);
    if (inside === '')
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb('DIFF_TRACER_HOME cannot be the work tree itself.');
    return _command_suite_js__WEBPACK_IMPORTED_MODULE_5__/* .Suite */ .l.open(host, invocation, inside === undefined ? settings : { ...settings, ignore: [...settings.ignore, inside] });
}
async function openForUse(local, invocation) {
    const { input } = local.inherited;
    const suite = await openSuite(local, invocation, input);
    if (suite.total === 0)
        throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`No file matches ${invocation.globs?.join(' or ') ?? ''}.`);
    const shard = invocation.runner && invocation.given.shard;
    const lasting = { ...invocation, given: { ...invocation.given, force: undefined, shard } };
    const name = (0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_6__/* .digestOf */ .ol)([
        (0,_command_suite_js__WEBPACK_IMPORTED_MODULE_5__/* .suiteId */ .i)(invocation, suite.settings, null),
        invocation.globs,
        ...(shard ? [shard] : []),
    ]).slice(0, 32);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(memoryOf(local), { recursive: true, mode: 0o700 });
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .writeWhole */ .f8)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(memoryOf(local), `invocation-${name}.json`), JSON.stringify({ invocation: lasting, input }), 0o600);
    }
    catch {
    }
    return suite;
}
function isInvocation(value) {
    return ((0,_decide_data_js__WEBPACK_IMPORTED_MODULE_16__/* .isMapping */ .pi)(value) &&
        Array.isArray(value.command) &&
        typeof value.directory === 'string' &&
        (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_16__/* .isMapping */ .pi)(value.given));
}
function suitesRunHere(local) {
    const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .namesIn */ .wX)(memoryOf(local)).filter((name) => /^invocation-\w+\.json$/.test(name));
    const suites = files.sort().flatMap((file) => {
        const saved = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .readJson */ .Vh)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(memoryOf(local), file));
        const invocation = (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_16__/* .dig */ .rO)(saved, 'invocation');
        return isInvocation(invocation) ? openSuite(local, invocation, (0,_decide_data_js__WEBPACK_IMPORTED_MODULE_16__/* .textAt */ .$6)(saved, 'input')) : [];
    });
    return Promise.all(suites);
}
async function knownSuites(local) {
    const suites = await suitesRunHere(local);
    if (suites.length > 0)
        return suites;
    throw new _system_settings_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb('Nothing has been traced in this work tree yet. Use "diff-tracer test", "diff-tracer each" or "diff-tracer run" first.');
}


/***/ }),

/***/ 56335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q2: () => (/* binding */ printJson),
/* harmony export */   Yf: () => (/* binding */ printAside),
/* harmony export */   qz: () => (/* binding */ tell),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47167);

function tell(line) {
    process.stderr.write(`diff-tracer: ${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function print(line) {
    process.stdout.write(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function printAside(line) {
    process.stderr.write(`${(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(line)}\n`);
}
function printJson(value) {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}


/***/ }),

/***/ 18171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ scopesOf)
/* harmony export */ });
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69736);

function scopesOf(root) {
    const { GITHUB_REF, GITHUB_BASE_REF, CI_COMMIT_REF_NAME, CI_DEFAULT_BRANCH } = process.env;
    const ask = (...args) => (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGitForText */ .EC)(root, args);
    const branch = (name) => (name ? `refs/heads/${name}` : '');
    const own = GITHUB_REF || ask('symbolic-ref', '-q', 'HEAD') || branch(CI_COMMIT_REF_NAME) || 'detached';
    const main = CI_DEFAULT_BRANCH ||
        ask('symbolic-ref', '-q', 'refs/remotes/origin/HEAD').replace('refs/remotes/origin/', '');
    return [
        ...new Set([own, branch(GITHUB_BASE_REF), ...(main ? [main] : ['main', 'master']).map(branch)].filter(Boolean)),
    ];
}


/***/ }),

/***/ 41280:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E8: () => (/* binding */ isSubcommand),
/* harmony export */   Vh: () => (/* binding */ SUBCOMMANDS),
/* harmony export */   Wg: () => (/* binding */ FLAGS)
/* harmony export */ });
const toggle = (help) => ({ type: 'boolean', help });
const single = (value, help) => ({
    type: 'string',
    value,
    help,
});
const list = (value, help) => ({
    type: 'string',
    multiple: true,
    value,
    help,
});
const FLAGS = {
    allow: list('RISK', 'daemons or unseen-clones: skip in spite of that risk'),
    'dry-run': toggle('only count'),
    env: list('NAME', 'a variable that the result depends on'),
    force: toggle('run everything, and record it'),
    format: single('FORMAT', 'plain or json'),
    ignore: list('GLOB', 'files that never count'),
    include: list('GLOB', "files that count as used, from the repository's root"),
    job: list('ID', 'take only this job, even if it seems to deploy'),
    jobs: { ...single('N', 'files to run at once (default: one for each processor)'), short: 'j' },
    key: list('TEXT', 'anything else that the result depends on'),
    last: single('N', 'commits to play (default 100)'),
    list: toggle('show what would run, and run nothing'),
    'max-age': single('TIME', 'how long a pass counts (default 7d)'),
    out: single('FILE', 'where to write it'),
    outputs: list('GLOB', 'files that it makes, to be put back on a skip'),
    paths: list('GLOB...', "a path filter to compare with, as in a workflow's paths"),
    runner: single('NAME', 'pytest, rspec or minitest, if the command does not show which'),
    shard: single('I/N', 'take only shard I of N'),
    store: single('URL', 'file://, s3:// or redis:// in place of the local store'),
    test: toggle('play "diff-tracer test" with this command, in place of a job'),
    timeout: single('TIME', 'stop a run that takes longer, and count it as failed (default 30m)'),
    tracer: single('NAME', 'auto, seccomp, atime or tree'),
    urls: list('URL', 'a remote input'),
    uses: single('ACTION', 'another fork or version, as OWNER/REPOSITORY@REF'),
    verify: toggle('run the skipped commits too, and count wrong skips'),
    watch: toggle('run again whenever a file changes'),
    write: toggle('apply the edit'),
};
const RUN = {
    flags: [
        'list',
        'format',
        'watch',
        'force',
        'key',
        'include',
        'ignore',
        'env',
        'outputs',
        'urls',
        'store',
        'allow',
        'max-age',
        'tracer',
    ],
    meanings: { format: { help: 'plain or json, for --list' } },
    note: '.diff-tracer.yml at the root may hold the same settings, and rules.\nDIFF_TRACER_HOME moves the store out of your cache directory.',
};
const UNSEEN_CLONES = { help: 'unseen-clones: trust access times that a copy may leave alone' };
const SUBCOMMANDS = {
    replay: {
        summary: 'Show what it would have skipped in this history',
        usage: '[flags] -- COMMAND...',
        example: "--last 50 --verify -- sh -c 'npm ci && npm test'",
        flags: [
            'last',
            'verify',
            'timeout',
            'test',
            'runner',
            'job',
            'paths',
            'include',
            'ignore',
            'max-age',
            'tracer',
            'allow',
            'format',
        ],
        meanings: {
            job: { value: 'FILE:ID', help: "the workflow's job, such as ci.yml:test, whose changes run it too" },
            tracer: { help: "as the action's input" },
            allow: { help: "unseen-clones or unseen-lookups, as the action's input" },
        },
    },
    init: {
        summary: 'Add the action to your workflows',
        usage: '[WORKFLOW...] [flags]',
        example: '.github/workflows/ci.yml --write',
        flags: ['write', 'job', 'uses'],
    },
    doctor: {
        summary: 'Show what works on this machine',
        usage: '[flags]',
        example: '--store s3://ci-traces/my-repository',
        flags: ['store', 'allow', 'format'],
        meanings: { allow: UNSEEN_CLONES },
    },
    report: {
        summary: 'Write a page of verdicts and used files',
        usage: '--out FILE [flags]',
        example: '--out report.html',
        flags: ['out', 'format', 'store'],
        meanings: { format: { help: 'html or json' }, store: { help: 'a shared store whose jobs to show' } },
    },
    run: {
        ...RUN,
        summary: 'Run a command, unless nothing that it used has changed',
        usage: '[flags] -- COMMAND...',
        example: '--outputs dist -- npm run build',
    },
    each: {
        ...RUN,
        summary: 'Do that for each test file, for which {} stands',
        usage: 'GLOB... [flags] -- COMMAND...',
        example: "'spec/**/*_spec.rb' --jobs 4 -- bundle exec rspec {}",
        flags: ['jobs', 'shard', ...RUN.flags],
    },
    test: {
        ...RUN,
        summary: 'Run only the examples that a change can affect, in pytest, RSpec or Minitest',
        usage: '[flags] -- COMMAND...',
        example: '-- pytest -q',
        flags: ['runner', 'shard', ...RUN.flags],
    },
    explain: {
        summary: 'Say why a test or a command would run',
        usage: '[TEST...] [flags]',
        example: 'spec/models/user_spec.rb',
        flags: ['format'],
    },
    affected: {
        summary: 'List what a change to a file would run',
        usage: 'FILE... [flags]',
        example: 'app/models/user.rb',
        flags: ['format'],
    },
    prune: {
        summary: 'Drop old traces from a store',
        usage: '[flags]',
        example: '--store s3://ci-traces/my-repository --max-age 30d',
        flags: ['store', 'max-age', 'dry-run'],
        meanings: { 'max-age': { help: 'drop what is older (default 30d)' } },
    },
};
const isSubcommand = (name) => Object.hasOwn(SUBCOMMANDS, name);


/***/ }),

/***/ 14281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ MOST_TRACES),
/* harmony export */   Bg: () => (/* binding */ resultOf),
/* harmony export */   SZ: () => (/* binding */ withTrace),
/* harmony export */   oh: () => (/* binding */ traceOfRun)
/* harmony export */ });
/* harmony import */ var _clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45064);
/* harmony import */ var _job_trace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12829);


const KEPT_PASSES = 8;
const KEPT_FAILURES = 2;
const MOST_TRACES = KEPT_PASSES + KEPT_FAILURES;
function resultOf(passed, usage, run) {
    const complete = usage?.complete ? usage : undefined;
    return passed && complete ? { passed, usage: complete, run } : { passed: false, usage: complete, run };
}
function widened(usage, earlier, { tree }) {
    if (earlier.length === 0)
        return usage;
    const readers = new Map(earlier.flatMap((trace) => trace.paths.map((path, at) => [path, (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .readerAt */ .Pi)(trace, at)])));
    const files = new Map(usage.files);
    tree.entries.forEach(({ path }, position) => {
        const reader = readers.get(path);
        if (reader !== undefined && !files.has(position))
            files.set(position, reader);
    });
    return {
        ...usage,
        files,
        gitReader: usage.gitReader ?? earlier.find((trace) => trace.gitReader)?.gitReader,
    };
}
function traceOfRun(result, known, current, clock) {
    const holding = known.filter((trace) => (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current));
    const contrary = holding.find((trace) => trace.outcome === 'flaky' ||
        ((trace.outcome === 'passed') !== result.passed && (0,_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecent */ .K)(trace.run.time, clock)));
    if (result.passed)
        return (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, widened(result.usage, holding, current), contrary ? 'flaky' : 'passed', result.run, holding);
    if (contrary)
        return { ...contrary, outcome: 'flaky' };
    return result.usage && (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .traceOf */ .fC)(current, result.usage, 'failed', result.run);
}
function withTrace(own, added, current) {
    const standsBeside = (trace) => [added, trace].every(({ outcome, home }) => outcome === 'passed' && home) &&
        added.home?.digest !== trace.home?.digest;
    const replaced = (trace) => !standsBeside(trace) &&
        (added.outcome !== 'failed' || trace.outcome === 'failed') &&
        (added.gitReader === undefined || trace.commit === added.commit) &&
        (0,_job_trace_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(trace, current);
    const all = [added, ...own.filter((trace) => !replaced(trace))];
    return [
        ...all.filter((trace) => trace.outcome !== 'failed').slice(0, KEPT_PASSES),
        ...all.filter((trace) => trace.outcome === 'failed').slice(0, KEPT_FAILURES),
    ];
}


/***/ }),

/***/ 45064:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ isRecent)
/* harmony export */ });
const CLOCK_SKEW = 10 * 60_000;
function isRecent(time, { now, maxAge }) {
    return time <= now + CLOCK_SKEW && now - time <= maxAge;
}


/***/ }),

/***/ 57260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   On: () => (/* binding */ DIGEST_LENGTH),
/* harmony export */   by: () => (/* binding */ digestOfBytes),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

function withSortedKeys(_key, value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
function digestOf(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(JSON.stringify([value], withSortedKeys))
        .digest('hex');
}
const DIGEST_LENGTH = 32;
function digestOfBytes(bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex').slice(0, DIGEST_LENGTH);
}


/***/ }),

/***/ 49773:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Du: () => (/* binding */ unseal),
/* harmony export */   Kb: () => (/* binding */ UnreadableEntry),
/* harmony export */   my: () => (/* binding */ isCount),
/* harmony export */   od: () => (/* binding */ seal),
/* harmony export */   qL: () => (/* binding */ decodeAll),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36536);



const CHECKSUM_START = 5;
const BODY_START = CHECKSUM_START + 16;
class UnreadableEntry extends Error {
}
function check(condition) {
    if (!condition)
        throw new UnreadableEntry('it is damaged');
}
const isCount = (value) => Number.isSafeInteger(value) && value >= 0;
function checksum(body) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(body)
        .digest()
        .subarray(0, BODY_START - CHECKSUM_START);
}
function seal({ magic, version, quality = 5 }, plain) {
    const params = {
        [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_QUALITY]: quality,
        [node_zlib__WEBPACK_IMPORTED_MODULE_1__.constants.BROTLI_PARAM_SIZE_HINT]: plain.length,
    };
    const body = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.brotliCompressSync)(plain, { params });
    return Buffer.concat([Buffer.from(magic), Buffer.of(version), checksum(body), body]);
}
function unseal(format, entry, read, limit = _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.unpackedEntryBytes) {
    if (entry.length === 0)
        throw new UnreadableEntry('it was cut short, is gone, or is over the size limit');
    check(entry.length > BODY_START && entry.toString('latin1', 0, format.magic.length) === format.magic);
    const version = entry.readUInt8(format.magic.length);
    if (version > format.version || version < (format.oldest ?? format.version))
        throw new UnreadableEntry(`its format, version ${version}, is unknown to this release`);
    const body = entry.subarray(BODY_START);
    check(checksum(body).equals(entry.subarray(CHECKSUM_START, BODY_START)));
    try {
        return read((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.brotliDecompressSync)(body, { maxOutputLength: limit }));
    }
    catch {
        throw new UnreadableEntry('it is damaged');
    }
}
function decodeAll(entries, decode) {
    let damage;
    const values = entries.flatMap((entry) => {
        try {
            return [decode(entry)];
        }
        catch (error) {
            if (!(error instanceof UnreadableEntry))
                throw error;
            damage = error.message;
            return [];
        }
    });
    return { values, damage };
}


/***/ }),

/***/ 53174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ decodeJobTraces),
  k: () => (/* binding */ encodeJobTraces)
});

// EXTERNAL MODULE: ./.compiled/decide/add-trace.js
var add_trace = __webpack_require__(14281);
// EXTERNAL MODULE: ./.compiled/decide/data.js
var data = __webpack_require__(84676);
// EXTERNAL MODULE: ./.compiled/decide/job-trace.js
var job_trace = __webpack_require__(12829);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/decide/formats/envelope.js
var envelope = __webpack_require__(49773);
// EXTERNAL MODULE: ./.compiled/decide/shape/lookups.js
var lookups = __webpack_require__(66815);
;// CONCATENATED MODULE: ./.compiled/decide/formats/lookups.js



const COLUMNS = 6;
function packLookups({ facts, ...rest }) {
    const steps = [...new Set(facts.map(({ step }) => step))];
    const columns = Buffer.alloc(facts.length * COLUMNS);
    facts.forEach(({ kind, step, code }, row) => {
        columns[row] = lookups/* FACT_KINDS */.X0.indexOf(kind);
        columns[facts.length + row] = steps.indexOf(step);
        columns.writeUInt32LE(code, facts.length * 2 + row * 4);
    });
    const bytes = Buffer.concat([
        columns,
        Buffer.from(facts.map(({ path }) => `${path}\0`).join(''), 'latin1'),
    ]);
    return { header: { ...rest, steps, facts: facts.length, bytes: bytes.length }, bytes };
}
function isLookupsHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const { digest, steps, assumed } = value;
    return (typeof digest === 'string' &&
        [value.facts, value.bytes].every(envelope/* isCount */.my) &&
        (assumed === undefined || assumed === true) &&
        Array.isArray(steps) &&
        steps.length <= lookups/* MOST_STEPS */.SF &&
        steps.every((step) => typeof step === 'string' && step.length <= 1000));
}
function unpackLookups(header, bytes) {
    const { digest, assumed, steps, facts: rows } = header;
    (0,envelope/* check */.z6)(bytes.length === header.bytes && rows * COLUMNS <= bytes.length);
    const paths = bytes.toString('latin1', rows * COLUMNS).split('\0', rows + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === rows);
    const facts = paths.map((path, row) => {
        const [kind, step] = [lookups/* FACT_KINDS */.X0[bytes.readUInt8(row)], steps[bytes.readUInt8(rows + row)]];
        (0,envelope/* check */.z6)(kind !== undefined && step !== undefined);
        return { kind, path, code: bytes.readUInt32LE(rows * 2 + row * 4), step };
    });
    return { digest, facts, ...(assumed && { assumed }) };
}

;// CONCATENATED MODULE: ./.compiled/decide/formats/job.js






const FORMAT = { magic: 'DTRC', version: 2, oldest: 1 };
const MOST_HEADER_BYTES = 4 * 1024 * 1024;
const job_COLUMNS = 3;
function unionOf(traces) {
    const [only] = traces;
    if (only && traces.length === 1)
        return only.paths;
    return [...new Set(traces.flatMap((trace) => trace.paths))].sort();
}
function columnsOf(trace, union) {
    const columns = Buffer.alloc(union.length * job_COLUMNS);
    let at = 0;
    union.forEach((path, row) => {
        if (trace.paths[at] !== path)
            return;
        columns[row] = (trace.readers[at] ?? 0) + 1;
        columns.writeUInt16LE(trace.hints[at] ?? 0, union.length + row * 2);
        at++;
    });
    return columns;
}
function xor(columns, previous) {
    if (!previous)
        return columns;
    const result = Buffer.allocUnsafe(columns.length);
    for (let at = 0; at < columns.length; at++)
        result[at] = (columns[at] ?? 0) ^ (previous[at] ?? 0);
    return result;
}
function pack(traces) {
    const union = unionOf(traces);
    const lookups = traces.map((trace) => trace.lookups && packLookups(trace.lookups));
    const facts = Buffer.concat(lookups.flatMap((packed) => packed?.bytes ?? []));
    const headers = traces.map((trace, at) => ({
        ...trace,
        lookups: lookups[at]?.header,
        paths: undefined,
        hints: undefined,
        readers: undefined,
    }));
    const header = Buffer.from(`${JSON.stringify({ paths: union.length, traces: headers })}\n`);
    const size = union.reduce((sum, path) => sum + path.length + 1 + traces.length * job_COLUMNS, header.length + facts.length);
    if (size > limits/* LIMITS */.b.unpackedEntryBytes ||
        union.length > limits/* LIMITS */.b.treeFiles ||
        header.length > MOST_HEADER_BYTES) {
        return undefined;
    }
    const columns = traces.map((trace) => columnsOf(trace, union));
    const plain = Buffer.concat([
        header,
        facts,
        ...columns.map((one, at) => xor(one, columns[at - 1])),
        Buffer.from([...union, ''].join('\0'), 'latin1'),
    ]);
    const entry = (0,envelope/* seal */.od)(FORMAT, plain);
    return entry.length > limits/* LIMITS */.b.storedEntryBytes ? undefined : entry;
}
function encodeJobTraces(traces) {
    for (let kept = traces.length; kept > 0; kept--) {
        const entry = pack(traces.slice(0, kept));
        if (entry)
            return entry;
    }
    throw new limits/* TooLarge */.M('the trace', limits/* LIMITS */.b.unpackedEntryBytes, 'bytes');
}
const isText = (value) => typeof value === 'string' && value.length <= 1000;
const isDigest = (value) => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
function isAbout(value) {
    const isGlobs = (list) => Array.isArray(list) && list.every((glob) => typeof glob === 'string' && glob.length <= limits/* LIMITS */.b.globLength);
    return (isText((0,data/* dig */.rO)(value, 'name')) &&
        typeof (0,data/* dig */.rO)(value, 'maxAge') === 'number' &&
        [(0,data/* dig */.rO)(value, 'include'), (0,data/* dig */.rO)(value, 'ignore')].every(isGlobs));
}
function isHeader(value) {
    if (!(0,data/* isMapping */.pi)(value))
        return false;
    const hints = (0,data/* dig */.rO)(value, 'fingerprint', 'hints');
    const names = value.readerNames;
    return (job_trace/* OUTCOMES */.im.some((outcome) => outcome === value.outcome) &&
        [(0,data/* dig */.rO)(value, 'fingerprint', 'digest'), value.shape, value.content].every(isDigest) &&
        (0,data/* isMapping */.pi)(hints) &&
        Object.values(hints).every(isText) &&
        (value.about === undefined || isAbout(value.about)) &&
        (value.lookups === undefined || isLookupsHeader(value.lookups)) &&
        [value.commit, value.runCommit ?? value.commit].every(data/* isObjectId */.TS) &&
        ['id', 'number', 'attempt', 'time', 'duration'].every((key) => (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', key))) &&
        (0,envelope/* isCount */.my)((0,data/* dig */.rO)(value, 'run', 'check') ?? 0) &&
        [value.gitReader, value.outputs, value.whyNoLookups].every((text) => text === undefined || isText(text)) &&
        (value.home === undefined || ['digest', 'file'].every((key) => isText((0,data/* dig */.rO)(value.home, key)))) &&
        Array.isArray(names) &&
        names.length <= job_trace/* MOST_READERS */.Be &&
        names.every(isText));
}
function readPaths(text, expected) {
    const paths = text.split('\0', expected + 2);
    (0,envelope/* check */.z6)(paths.pop() === '' && paths.length === expected);
    (0,envelope/* check */.z6)(paths.every((path, at) => path > (paths[at - 1] ?? '')));
    return paths;
}
function readTrace(header, columns, union) {
    const paths = [];
    const hints = new Uint16Array(union.length);
    const readers = new Uint8Array(union.length);
    union.forEach((path, row) => {
        const reader = columns[row] ?? 0;
        if (reader === 0)
            return;
        (0,envelope/* check */.z6)(reader <= header.readerNames.length);
        readers[paths.length] = reader - 1;
        hints[paths.length] = columns.readUInt16LE(union.length + row * 2);
        paths.push(path);
    });
    return { ...header, paths, hints: hints.slice(0, paths.length), readers: readers.slice(0, paths.length) };
}
function unpack(plain) {
    let at = plain.subarray(0, MOST_HEADER_BYTES).indexOf('\n') + 1;
    const head = JSON.parse(plain.toString('utf8', 0, at));
    const pathCount = (0,data/* dig */.rO)(head, 'paths');
    const headers = (0,data/* dig */.rO)(head, 'traces');
    (0,envelope/* check */.z6)((0,envelope/* isCount */.my)(pathCount) && pathCount <= limits/* LIMITS */.b.treeFiles);
    (0,envelope/* check */.z6)(Array.isArray(headers) && headers.length <= add_trace/* MOST_TRACES */.BM && headers.every(isHeader));
    const parts = headers.map(({ lookups, ...header }) => ({
        ...header,
        ...(lookups && { lookups: unpackLookups(lookups, plain.subarray(at, (at += lookups.bytes))) }),
    }));
    const size = pathCount * job_COLUMNS;
    (0,envelope/* check */.z6)(at + size * headers.length <= plain.length);
    const union = readPaths(plain.toString('latin1', at + size * headers.length), pathCount);
    let columns;
    return parts.map((header) => {
        columns = xor(plain.subarray(at, (at += size)), columns);
        return readTrace(header, columns, union);
    });
}
function decodeJobTraces(entry) {
    return (0,envelope/* unseal */.Du)(FORMAT, entry, unpack);
}


/***/ }),

/***/ 36536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TooLarge),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    treeFiles: 3_000_000,
    treeListingBytes: 480 * MIB,
    storedEntryBytes: 64 * MIB,
    unpackedEntryBytes: 256 * MIB,
    jobOutputBytes: 2048 * MIB,
    commandTraceBytes: 63 * MIB,
    commandFacts: 50_000_000,
    workflowBytes: MIB,
    globLength: 4096,
};
class TooLarge extends Error {
    constructor(what, limit, unit) {
        const size = unit === 'bytes' ? `${limit / MIB} MiB` : `${limit} files`;
        super(`${what} is over the limit of ${size}`);
    }
}


/***/ }),

/***/ 64325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ WHOLE),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   MB: () => (/* binding */ entryName),
/* harmony export */   Rb: () => (/* binding */ blobStore),
/* harmony export */   s9: () => (/* binding */ entriesIn),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _decide_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57260);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35109);



const FOLDER = /^[0-9a-f]{32}\/[0-9a-f]{16}$/;
const NAME = /^([a-z0-9]+)-(\d+)-[0-9a-f]+\.entry$/;
const WHOLE = 'all';
const MOST_ATTEMPTS = 20;
const MOST_ENTRIES = 16;
async function entriesIn(blobs, folder, signal) {
    const listed = (await blobs.list(folder, signal)).flatMap((name) => {
        const [, part, time] = NAME.exec(name) ?? [];
        return part === undefined ? [] : { name, part, time: Number(time) };
    });
    return listed.sort((a, b) => b.time - a.time);
}
function entryName(part, time) {
    return `${part}-${time}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.entry`;
}
const folderOf = ({ job, scope }) => `${job.slice(0, 32)}/${(0,_decide_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .ol)(scope).slice(0, 16)}`;
const partOf = (slot) => slot.part ?? WHOLE;
function blobStore(blobs) {
    async function read(slot, signal) {
        for (let attempt = 1;; attempt++) {
            const all = await entriesIn(blobs, folderOf(slot), signal);
            const own = all.filter(({ part }) => part === partOf(slot)).slice(0, MOST_ENTRIES);
            const wanted = own.length > 0 || slot.part !== undefined ? own : all.slice(0, 1);
            const entries = await Promise.all(wanted.map(({ name }) => blobs.get(folderOf(slot), name, signal)));
            if (!entries.includes(undefined) || attempt === MOST_ATTEMPTS)
                return { own, entries: entries.map((entry) => entry ?? _store_js__WEBPACK_IMPORTED_MODULE_2__/* .UNAVAILABLE */ .H) };
        }
    }
    return {
        load: async (slot, signal) => (await read(slot, signal)).entries,
        async update(slot, merge, signal) {
            const { own, entries } = await read(slot, signal);
            const entry = merge(entries);
            if (!entry)
                return;
            await blobs.put(folderOf(slot), entryName(partOf(slot), Date.now()), entry, signal);
            await Promise.allSettled(own.map(({ name }) => blobs.remove(folderOf(slot), name, signal)));
        },
    };
}


/***/ }),

/***/ 15948:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ cacheIsReadOnly),
/* harmony export */   x: () => (/* binding */ cacheIsReadable)
/* harmony export */ });
/* harmony import */ var _node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65253);

function cacheIsReadOnly() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheWritable */ .J)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()) ? undefined : `this job's cache mode is "${(0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)()}"`;
}
function cacheIsReadable() {
    return (0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .isCacheReadable */ .bv)((0,_node_modules_actions_cache_lib_internal_config_js__WEBPACK_IMPORTED_MODULE_0__/* .getCacheMode */ .as)());
}


/***/ }),

/***/ 32953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ whyReadOnly),
/* harmony export */   T: () => (/* binding */ readOnly)
/* harmony export */ });
/* harmony import */ var _cache_mode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15948);

const WRITING_EVENTS = [
    'push',
    'pull_request',
    'merge_group',
    'schedule',
    'workflow_dispatch',
    'repository_dispatch',
];
function whyReadOnly(address) {
    if (!address)
        return (0,_cache_mode_js__WEBPACK_IMPORTED_MODULE_0__/* .cacheIsReadOnly */ .d)();
    const event = process.env.GITHUB_EVENT_NAME;
    return !event || WRITING_EVENTS.includes(event) ? undefined : `a ${event} run may only read a shared store`;
}
function readOnly(store) {
    return { ...store, update: () => Promise.resolve() };
}


/***/ }),

/***/ 54238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AR: () => (/* binding */ STORE_VARIABLES),
  Cm: () => (/* binding */ sharedBlobs),
  NG: () => (/* binding */ titleOfStore)
});

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: ./.compiled/system/time.js
var time = __webpack_require__(6434);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./.compiled/decide/limits.js
var limits = __webpack_require__(36536);
// EXTERNAL MODULE: ./.compiled/stores/store.js
var store = __webpack_require__(35109);
;// CONCATENATED MODULE: ./.compiled/stores/directory.js




function unlessMissing(fallback) {
    return (error) => {
        if (error.code === 'ENOENT')
            return fallback;
        throw error;
    };
}
async function sizedRead(file) {
    const status = await (0,promises_.stat)(file);
    return status.isFile() && status.size <= limits/* LIMITS */.b.storedEntryBytes ? (0,promises_.readFile)(file) : store/* UNAVAILABLE */.H;
}
function directoryBlobs(root) {
    const list = (folder) => (0,promises_.readdir)((0,external_node_path_.join)(root, folder)).catch(unlessMissing([]));
    return {
        async folders() {
            const jobs = (await list('')).filter((name) => /^[0-9a-f]{32}$/.test(name));
            return (await Promise.all(jobs.map(async (job) => (await list(job)).map((scope) => `${job}/${scope}`)))).flat();
        },
        list,
        get: (folder, name) => sizedRead((0,external_node_path_.join)(root, folder, name)).catch(unlessMissing(undefined)),
        async put(folder, name, bytes) {
            const file = (0,external_node_path_.join)(root, folder, name);
            const draft = async () => {
                await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
                await (0,promises_.writeFile)(`${file}.draft`, bytes);
            };
            await draft().catch(draft);
            await (0,promises_.rename)(`${file}.draft`, file);
        },
        async remove(folder, name) {
            await (0,promises_.rm)((0,external_node_path_.join)(root, folder, name), { force: true });
            for (const directory of [folder, (0,external_node_path_.dirname)(folder)])
                await (0,promises_.rmdir)((0,external_node_path_.join)(root, directory)).catch(() => undefined);
        },
    };
}

;// CONCATENATED MODULE: ./.compiled/stores/shared.js




const STORE_VARIABLES = [
    ...['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN', 'REDIS_PASSWORD'],
    ...['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'],
];
async function connect(url) {
    if (url.protocol === 'file:')
        return directoryBlobs((0,external_node_url_.fileURLToPath)(url));
    if (!url.hostname)
        throw new Error('its address has no bucket or host, as when a secret is not set');
    if (url.protocol === 's3:')
        return (await Promise.all(/* import() */[__webpack_require__.e(3711), __webpack_require__.e(4852)]).then(__webpack_require__.bind(__webpack_require__, 74852))).s3Blobs(url);
    return (await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(7796), __webpack_require__.e(5127)]).then(__webpack_require__.bind(__webpack_require__, 45127))).redisBlobs(url);
}
function titleOfStore(address) {
    const { protocol, host, pathname } = new URL(address);
    return `${protocol}//${host}${pathname}`;
}
function withoutSecrets(error, url) {
    const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN, REDIS_PASSWORD } = process.env;
    const secrets = [
        url.password,
        decodeURIComponent(url.password),
        AWS_ACCESS_KEY_ID,
        AWS_SECRET_ACCESS_KEY,
        AWS_SESSION_TOKEN,
        REDIS_PASSWORD,
    ];
    const message = (0,decide_text/* messageOf */.bD)(error) || String(error.code);
    return new Error(secrets
        .reduce((text, secret) => (secret ? text.replaceAll(secret, '***') : text), message)
        .slice(0, 300));
}
const connections = new Map();
function sharedBlobs(address) {
    const url = new URL(address);
    function call(signal, work) {
        const connection = connections.get(address) ?? connect(url);
        connections.set(address, connection);
        return (0,time/* until */.TG)(signal, () => connection.then(work)).catch((error) => {
            throw withoutSecrets(error, url);
        });
    }
    return {
        folders: (signal) => call(signal, (blobs) => blobs.folders(signal)),
        list: (folder, signal) => call(signal, (blobs) => blobs.list(folder, signal)),
        get: (folder, name, signal) => call(signal, (blobs) => blobs.get(folder, name, signal)),
        put: (folder, name, bytes, signal) => call(signal, (blobs) => blobs.put(folder, name, bytes, signal)),
        remove: (folder, name, signal) => call(signal, (blobs) => blobs.remove(folder, name, signal)),
    };
}


/***/ }),

/***/ 35109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ UNAVAILABLE),
/* harmony export */   T: () => (/* binding */ PIECE)
/* harmony export */ });
const PIECE = 'piece';
const UNAVAILABLE = Buffer.alloc(0);


/***/ }),

/***/ 5039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ git),
/* harmony export */   i: () => (/* binding */ withoutGitVariables)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36536);
/* harmony import */ var _processes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10402);



const INHERITED = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE|TRACE.*)$/;
function withoutGitVariables(environment) {
    return Object.fromEntries(Object.entries(environment).filter(([name]) => !INHERITED.test(name)));
}
function git(gitDirectory, args, options = {}) {
    const { signal, limit = { what: "the tree's listing", bytes: _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.treeListingBytes } } = options;
    signal?.throwIfAborted();
    const grouped = signal !== undefined && process.platform !== 'win32';
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', [`--git-dir=${gitDirectory}`, '--no-replace-objects', ...args], {
        env: { ...withoutGitVariables(process.env), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'Never' },
        stdio: ['ignore', 'pipe', 'pipe'],
        detached: grouped,
        windowsHide: true,
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let complaint = '';
        const stop = (error) => {
            reject(error);
            if (child.pid !== undefined)
                (0,_processes_js__WEBPACK_IMPORTED_MODULE_2__/* .kill */ .z7)(grouped ? -child.pid : child.pid);
        };
        const abort = () => {
            stop(signal?.reason);
        };
        signal?.addEventListener('abort', abort);
        child.stdout.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit.bytes)
                stop(new _decide_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .TooLarge */ .M(limit.what, limit.bytes, 'bytes'));
            else
                chunks.push(chunk);
        });
        child.stderr.on('data', (chunk) => (complaint = (complaint + chunk.toString()).slice(-500)));
        child.on('error', reject);
        child.on('close', (code) => {
            signal?.removeEventListener('abort', abort);
            if (code === 0)
                resolve(Buffer.concat(chunks));
            else
                reject(new Error(`git ${args.find((word) => /^[a-z][a-z-]*$/.test(word)) ?? ''} failed: ${complaint.trim().split('\n').at(-1) ?? ''}`, { cause: complaint.trim() }));
        });
    });
}


/***/ }),

/***/ 89881:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ exitOn),
  l: () => (/* binding */ runPlainly)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
// EXTERNAL MODULE: ./.compiled/decide/text.js
var decide_text = __webpack_require__(47167);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./.compiled/system/orphans.js

const MARK = 'DIFF_TRACER_COMMAND';
const SCRIPT = `
read -r _ && exit
end() {
  kill -STOP "$1" || return
  for child in $(cat /proc/"$1"/task/*/children || pgrep -P "$1"); do end "$child"; done
  kill -KILL "$1"
}
end "$1"
kill -KILL "-$1"
for file in $(grep -lsF "${MARK}=$2" /proc/[0-9]*/environ); do file=\${file#/proc/}; end "\${file%/*}"; done
`;
function guard(pid, mark) {
    if (process.platform === 'win32')
        return () => undefined;
    const shell = (0,external_node_child_process_.spawn)('/bin/sh', ['-c', SCRIPT, 'diff-tracer-guard', String(pid), mark], {
        cwd: '/',
        env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
        stdio: ['pipe', 'ignore', 'ignore'],
        detached: true,
    });
    for (const source of [shell, shell.stdin])
        source.on('error', () => undefined);
    shell.unref();
    return () => shell.stdin.end('\n');
}

// EXTERNAL MODULE: ./.compiled/system/processes.js
var processes = __webpack_require__(10402);
;// CONCATENATED MODULE: ./.compiled/system/launch.js






function exitOn(signal) {
    return { code: 128 + external_node_os_.constants.signals[signal], signal };
}
function runPlainly({ directory, command, environment, stdio, grouped }) {
    const [program = '', ...args] = command;
    const detached = grouped && process.platform !== 'win32';
    const mark = (0,external_node_crypto_.randomUUID)();
    const env = { ...environment, [MARK]: mark };
    const child = cross_spawn(program, args, { cwd: directory, env, stdio: [...stdio], detached });
    if (child.pid !== undefined)
        child.on('exit', guard(child.pid, mark));
    const ended = new Promise((resolve) => {
        child.on('error', (error) => {
            process.stderr.write(`diff-tracer: the command cannot be run: ${(0,decide_text/* printable */.g$)((0,decide_text/* messageOf */.bD)(error))}\n`);
            resolve({ code: error.code === 'ENOENT' ? 127 : 126 });
        });
        child.on('exit', (code, signal) => {
            resolve(signal ? exitOn(signal) : { code: code ?? 1 });
        });
    });
    return {
        ended,
        kill(signal) {
            if (child.pid !== undefined)
                (0,processes/* kill */.z7)(detached ? -child.pid : child.pid, signal);
        },
    };
}


/***/ }),

/***/ 6434:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SX: () => (/* binding */ FILE_CLOCK_TICK),
/* harmony export */   TG: () => (/* binding */ until),
/* harmony export */   Y: () => (/* binding */ transferDeadline),
/* harmony export */   hv: () => (/* binding */ SILENCE_MILLISECONDS),
/* harmony export */   nl: () => (/* binding */ deadline)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);

function deadline(milliseconds) {
    const controller = new AbortController();
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    const seconds = Math.ceil(milliseconds / 1000);
    setTimeout(() => {
        controller.abort(new Error(`no answer within ${seconds} s`));
    }, milliseconds).unref();
    return controller.signal;
}
const SILENCE_MILLISECONDS = 7000;
const SLOWEST_BYTES_A_MILLISECOND = 2048;
function transferDeadline(bytes) {
    return deadline(SILENCE_MILLISECONDS + bytes / SLOWEST_BYTES_A_MILLISECOND);
}
function until(signal, work) {
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const abort = () => {
            reject(signal.reason);
        };
        signal.addEventListener('abort', abort);
        work()
            .then(resolve, reject)
            .finally(() => {
            signal.removeEventListener('abort', abort);
        });
    });
}
const FILE_CLOCK_TICK = 16;


/***/ }),

/***/ 61248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ listCommit),
/* harmony export */   Ez: () => (/* binding */ checkedOutSince),
/* harmony export */   Lg: () => (/* binding */ convertedPaths),
/* harmony export */   RR: () => (/* binding */ sparsePaths),
/* harmony export */   Uo: () => (/* binding */ headOf),
/* harmony export */   VH: () => (/* binding */ listIndex),
/* harmony export */   Wj: () => (/* binding */ filesInSettings),
/* harmony export */   tG: () => (/* binding */ hasGit)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2340);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5039);




async function listCommit(gitDirectory, commit) {
    return { commit, bytes: await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)(gitDirectory, ['ls-tree', '-r', '-z', '--full-tree', commit]) };
}
async function headOf(root) {
    return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['rev-parse', '--verify', 'HEAD'])).toString().trim();
}
function hasGit(root) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) !== undefined;
}
function checkedOutSince(root, time) {
    return ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .statOf */ ._N)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git', 'HEAD'))?.mtimeMs ?? 0) >= time;
}
async function listIndex(root, args) {
    const output = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['-C', root, '--work-tree=.', 'ls-files', '-z', ...args]);
    return output.toString('latin1').split('\0');
}
async function sparsePaths(root) {
    const lines = await listIndex(root, ['-t']);
    return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)));
}
async function filesInSettings(root, names) {
    const settings = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git'), ['config', '--list', '-z'])).toString().split('\0');
    return settings.flatMap((setting) => {
        const [name = '', value] = setting.split('\n');
        return value && names.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPathOf */ .dN)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, value.replace(/^~(?=\/)/, node_os__WEBPACK_IMPORTED_MODULE_0__.homedir))) : [];
    });
}
async function convertedPaths(root) {
    const attributes = ['text', 'eol=lf !text', 'eol=crlf !text', 'filter=lfs', 'ident'];
    return new Set((await listIndex(root, ['--', ...attributes.map((one) => `:(attr:${one})`)])));
}


/***/ }),

/***/ 65253:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isCacheWritable),
/* harmony export */   U0: () => (/* binding */ getCacheServiceVersion),
/* harmony export */   VL: () => (/* binding */ getCacheServiceURL),
/* harmony export */   as: () => (/* binding */ getCacheMode),
/* harmony export */   bv: () => (/* binding */ isCacheReadable)
/* harmony export */ });
/* unused harmony export isGhes */
function isGhes() {
    const ghUrl = new URL(process.env['GITHUB_SERVER_URL'] || 'https://github.com');
    const hostname = ghUrl.hostname.trimEnd().toUpperCase();
    const isGitHubHost = hostname === 'GITHUB.COM';
    const isGheHost = hostname.endsWith('.GHE.COM');
    const isLocalHost = hostname.endsWith('.LOCALHOST');
    return !isGitHubHost && !isGheHost && !isLocalHost;
}
function getCacheServiceVersion() {
    // Cache service v2 is not supported on GHES. We will default to
    // cache service v1 even if the feature flag was enabled by user.
    if (isGhes())
        return 'v1';
    return process.env['ACTIONS_CACHE_SERVICE_V2'] ? 'v2' : 'v1';
}
// The cache-mode lattice: readable = {read, write}, writable = {write,
// write-only}, none = neither.
const KNOWN_CACHE_MODES = ['none', 'read', 'write', 'write-only'];
// The effective cache-mode exported by the runner, or '' when not set.
function getCacheMode() {
    return (process.env['ACTIONS_CACHE_MODE'] || '').trim().toLowerCase();
}
// Unset or unrecognized modes are permissive so behavior matches today.
function isCacheReadable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'read' || mode === 'write';
}
function isCacheWritable(mode) {
    if (!KNOWN_CACHE_MODES.includes(mode))
        return true;
    return mode === 'write' || mode === 'write-only';
}
function getCacheServiceURL() {
    const version = getCacheServiceVersion();
    // Based on the version of the cache service, we will determine which
    // URL to use.
    switch (version) {
        case 'v1':
            return (process.env['ACTIONS_CACHE_URL'] ||
                process.env['ACTIONS_RESULTS_URL'] ||
                '');
        case 'v2':
            return process.env['ACTIONS_RESULTS_URL'] || '';
        default:
            throw new Error(`Unsupported cache service version: ${version}`);
    }
}
//# sourceMappingURL=config.js.map

/***/ })

};
