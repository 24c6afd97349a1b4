export const id = 3035;
export const ids = [3035];
export const modules = {

/***/ 83035:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeReport: () => (/* binding */ writeReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _report_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36291);
/* harmony import */ var _report_formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42604);
/* harmony import */ var _report_items_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11248);





function writeReport(path, { repository, workspace }, tree, findings, programs) {
    const files = new _report_files_js__WEBPACK_IMPORTED_MODULE_2__/* .Files */ .s(tree.entries.map((entry) => entry.path));
    const items = findings.map(({ name, verdict, traces }) => (0,_report_items_js__WEBPACK_IMPORTED_MODULE_4__/* .jobItem */ .F3)(name, verdict, traces, tree, files));
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, path);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, (0,_report_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .pageOf */ .ZZ)((0,_report_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .overviewOf */ .bq)(repository, tree.commit, files, items), programs));
}


/***/ }),

/***/ 85786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YH: () => (/* binding */ positionsIn),
/* harmony export */   ky: () => (/* binding */ runsOf)
/* harmony export */ });
/* unused harmony exports sizeOf, covers, totalsByFile */
function runsOf(positions) {
    const runs = [];
    for (const position of new Uint32Array(new Set(positions)).sort()) {
        if (runs.at(-1) === position)
            runs[runs.length - 1] = position + 1;
        else
            runs.push(position, position + 1);
    }
    return runs;
}
function positionsIn(runs) {
    const positions = [];
    for (let run = 0; run < runs.length; run += 2) {
        for (let at = runs[run] ?? 0; at < (runs[run + 1] ?? 0); at++)
            positions.push(at);
    }
    return positions;
}
function sizeOf(runs) {
    return runs.reduce((sum, edge, at) => sum + (at % 2 ? edge : -edge), 0);
}
function covers(runs, position) {
    let [low, high] = [0, runs.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((runs[middle] ?? 0) <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low % 2 === 1;
}
function totalsByFile({ files, items }, weigh) {
    const totals = new Float64Array(files.length + 1);
    for (const item of items) {
        const weight = weigh(item);
        item.uses.forEach((edge, at) => (totals[edge] = (totals[edge] ?? 0) + (at % 2 ? -weight : weight)));
    }
    for (let at = 1; at < files.length; at++)
        totals[at] = (totals[at] ?? 0) + (totals[at - 1] ?? 0);
    return totals.subarray(0, files.length);
}


/***/ }),

/***/ 36291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ filesAt),
/* harmony export */   s: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47167);
/* harmony import */ var _tree_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61248);
/* harmony import */ var _tree_walk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74637);
/* harmony import */ var _tree_work_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69736);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(85786);






class Files {
    paths;
    #positions;
    #matching = new Map();
    constructor(paths) {
        this.paths = [...new Set(paths)].filter(Boolean).sort();
        this.#positions = new Map(this.paths.map((path, at) => [path, at]));
    }
    matching(glob) {
        const known = this.#matching.get(glob);
        if (known)
            return known;
        const matches = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .matcher */ .jN)([glob]);
        const found = this.paths.filter((path) => matches((0,_decide_text_js__WEBPACK_IMPORTED_MODULE_1__/* .pathText */ .LF)(path)));
        this.#matching.set(glob, found);
        return found;
    }
    #positionOf(path) {
        return path === '' ? undefined : (this.#positions.get(path) ?? this.#positionOf((0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(path)));
    }
    usage(used) {
        const unique = [...new Set(used)];
        const positions = unique
            .map((path) => this.#positionOf(path))
            .filter((at) => at !== undefined);
        return { uses: (0,_data_js__WEBPACK_IMPORTED_MODULE_5__/* .runsOf */ .ky)(positions), ignoredFiles: unique.length - positions.length };
    }
}
function filesAt(root) {
    const listed = (0,_tree_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .hasGit */ .tG)(root) ? (0,_tree_work_git_js__WEBPACK_IMPORTED_MODULE_4__/* .listedByGit */ .NV)(root, ['--cached', '--others', '--exclude-standard']) : undefined;
    const walked = (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(root, '', (path) => (0,_tree_walk_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(path) !== 'node_modules');
    return new Files(listed ?? [...walked].filter(({ type }) => type !== 'd').map(({ path }) => path));
}


/***/ }),

/***/ 42604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   bq: () => (/* binding */ overviewOf),
/* harmony export */   o_: () => (/* binding */ jsonOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47167);
/* harmony import */ var _data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85786);





function overviewOf(repository, commit, files, items) {
    return { repository, commit, time: new Date().toISOString(), files: files.paths.map(_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .pathText */ .LF), items };
}
function pageOf(overview, programs) {
    const part = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(programs, 'page', name), 'utf8');
    const [script, style] = [part('main.js'), part('style.css')];
    const hashOf = (text) => `'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('base64')}'`;
    const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}`;
    const data = JSON.stringify(overview, (_key, value) => typeof value === 'string' ? (0,_decide_text_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(value) : value);
    return [
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        `<title>diff-tracer report</title>\n<style>${style}</style>\n</head>\n<body>`,
        part('body.html'),
        `<script type="application/json" id="data">${data.replaceAll('<', '\\u003c')}</script>`,
        `<script>${script}</script>\n</body>\n</html>\n`,
    ].join('\n');
}
function* jsonOf({ files, items, ...head }) {
    const reaches = files.map(() => []);
    yield `${JSON.stringify(head).slice(0, -1)},\n"items":[`;
    for (const [number, item] of items.entries()) {
        const uses = (0,_data_js__WEBPACK_IMPORTED_MODULE_4__/* .positionsIn */ .YH)(item.uses);
        for (const position of uses)
            reaches[position]?.push(number);
        yield `${number > 0 ? ',' : ''}\n${JSON.stringify({ ...item, uses })}`;
    }
    yield '],\n"files":[';
    for (const [position, path] of files.entries())
        yield `${position > 0 ? ',' : ''}\n${JSON.stringify({ path, reaches: reaches[position] })}`;
    yield ']}\n';
}


/***/ }),

/***/ 11248:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ jobItem),
/* harmony export */   d4: () => (/* binding */ suiteItems),
/* harmony export */   mZ: () => (/* binding */ storedJobItem)
/* harmony export */ });
/* harmony import */ var _command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(930);
/* harmony import */ var _command_facts_from_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63789);
/* harmony import */ var _decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55967);
/* harmony import */ var _decide_examples_names_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65864);
/* harmony import */ var _decide_job_trace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12829);
/* harmony import */ var _decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40341);
/* harmony import */ var _decide_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5720);
/* harmony import */ var _decide_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47167);
/* harmony import */ var _decide_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48544);
/* harmony import */ var _messages_command_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52707);
/* harmony import */ var _messages_job_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52401);
/* harmony import */ var _system_settings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77886);












const UNNAMED = { include: [], ignore: [], maxAge: (0,_system_settings_js__WEBPACK_IMPORTED_MODULE_9__/* .parseDuration */ .E9)('max-age', '7d') };
function pathsOf(trace, tree, files) {
    if (trace.gitReader !== undefined)
        return files.paths;
    const selection = (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionOf */ .Wm)(trace.about ?? UNNAMED);
    const found = trace.lookups && new Set(trace.lookups.facts.map(({ path }) => path));
    const shown = tree.entries.filter((entry) => !(0,_decide_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isRegularFile */ .Ze)(entry) && !selection.ignores(entry.path) && (found?.has(entry.path) ?? true));
    return [...trace.paths, ...shown.map(({ path }) => path)];
}
function jobItem(name, verdict, traces, tree, files) {
    const pass = 'trace' in verdict ? verdict.trace : traces.find(({ outcome }) => outcome !== 'failed');
    return {
        kind: 'job',
        name,
        command: [],
        skip: verdict.reason === 'unchanged',
        reason: verdict.reason,
        why: (0,_messages_job_js__WEBPACK_IMPORTED_MODULE_8__/* .explain */ .WE)(verdict),
        flaky: traces.some(({ outcome }) => outcome === 'flaky'),
        milliseconds: pass?.run.duration ?? null,
        uses: files.usage(pass ? pathsOf(pass, tree, files) : []).uses,
        ignoredFiles: 0,
    };
}
function storedJobItem(id, traces, tree, files) {
    const [latest] = traces;
    if (!latest)
        return [];
    const about = latest.about ?? { ...UNNAMED, name: `job ${id.slice(0, 8)}` };
    const current = (0,_decide_job_trace_js__WEBPACK_IMPORTED_MODULE_2__/* .jobAtCommit */ .QX)(tree, latest.fingerprint, (0,_decide_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .selectionOf */ .Wm)(about));
    return [
        jobItem(about.name, (0,_decide_job_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .jobVerdict */ .pS)(traces, current, { now: Date.now(), maxAge: about.maxAge }), traces, tree, files),
    ];
}
function pathsBehind(fact, files) {
    const glob = (0,_command_facts_from_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .globOf */ .k)(fact);
    if (glob !== undefined)
        return files.matching(glob);
    if (fact.kind === 'part')
        return [(0,_decide_examples_names_js__WEBPACK_IMPORTED_MODULE_10__/* .partIn */ .Vl)(fact).file];
    if (fact.kind === 'git')
        return fact.name === 'names' ? [] : files.paths;
    const isFile = fact.kind === 'path' && !(0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__/* .isGenerated */ .UK)(fact) && !/^(?:absent|directory)/.test(fact.value);
    return isFile ? [fact.name] : [];
}
function suiteItems(suite, files) {
    const known = new Map();
    function pathsIn(facts = []) {
        const paths = known.get(facts) ?? [...new Set(facts.flatMap((fact) => pathsBehind(fact, files)))];
        known.set(facts, paths);
        return paths;
    }
    const usageOf = (file, pass) => files.usage([...(file ? [(0,_decide_text_js__WEBPACK_IMPORTED_MODULE_5__/* .toBytePath */ .xe)(file)] : []), ...pathsIn(pass?.facts), ...pathsIn(pass?.loading)]);
    return (0,_command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .judgeTests */ .nL)(suite).map(({ unit, verdict }) => {
        const traces = suite.tracesOf(unit);
        const pass = verdict.reason === 'unchanged' ? verdict.trace : (0,_decide_command_trace_js__WEBPACK_IMPORTED_MODULE_11__/* .latestPass */ .H2)(traces);
        return {
            kind: unit.name === '' ? 'command' : 'test',
            name: unit.example ? `${unit.example.file}::${unit.example.id}` : unit.name || unit.title,
            command: unit.command,
            skip: verdict.reason === 'unchanged',
            reason: verdict.reason,
            why: (0,_messages_command_js__WEBPACK_IMPORTED_MODULE_7__/* .whyOf */ .gf)(verdict, Date.now()),
            flaky: verdict.reason === 'flaky' || traces.some(({ outcome }) => outcome === 'flaky'),
            milliseconds: pass?.duration ?? null,
            ...usageOf((0,_command_examples_judge_examples_js__WEBPACK_IMPORTED_MODULE_0__/* .fileOf */ .W7)(unit), pass),
        };
    });
}


/***/ })

};
