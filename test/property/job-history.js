// Plays one history on the real tracers and real git: record a job, then judge edits of its tree.
// It calls the sources rather than the bundle's stages, which makes it some twenty times faster.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, cpSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { CAN_BE_ROOT, IS_LINUX, PROJECT, remove, temporaryDirectory } from '../rig/machine.js';
import { GIT_ENV, Repository } from '../rig/repository.js';
import { edit, job, scriptOf, tree as randomTree } from './arbitraries.js';
import { lookingJob, shapeEdit } from './lookup-arbitraries.js';

const MODULES =
  'command/tracers/seccomp replay/lookups system/helper-program decide/fingerprint decide/formats/job decide/selection decide/job-trace decide/job-verdict job/tracers/start-and-stop job/usage/usage tree/checkout tree/listing';
const RUN = { id: 1, number: 1, attempt: 1, time: 0, duration: 0 };

export const AVAILABLE_TRACERS = [
  ...(CAN_BE_ROOT ? ['fanotify'] : []),
  ...(IS_LINUX ? ['inotify'] : []),
  'atime',
  'tree',
];

const WATCHERS = AVAILABLE_TRACERS.filter((tracer) => tracer.endsWith('notify'));
/** `seccomp` gives the lookups and a watcher the reads, as in a replay. */
const SEE_LOOKUPS = ['ebpf', 'seccomp'];

export async function loadCore(sources = join(PROJECT, 'src')) {
  const modules = MODULES.split(' ').map((name) => import(pathToFileURL(join(sources, `${name}.ts`))));
  return Object.assign({}, ...(await Promise.all(modules)));
}

class Place {
  constructor(root, origin, commit) {
    [this.workspace, this.home, this.stepFiles] = ['work', 'home', 'temp/steps'].map((name) =>
      join(root, name),
    );
    for (const directory of [this.workspace, this.home, this.stepFiles])
      mkdirSync(directory, { recursive: true });
    // In place of a fetch, which would take longer than all the rest.
    cpSync(origin, join(this.workspace, '.git'), { recursive: true });
    writeFileSync(join(this.workspace, '.git/config'), '[core]\nlogAllRefUpdates = false\nfsync = none\n');
    this.checkout = `git checkout -q --force ${commit}`;
  }

  /** Marks a step's start, and gives its environment. */
  #begin(variables) {
    writeFileSync(join(this.stepFiles, `set_output_${randomUUID()}`), '');
    return { ...GIT_ENV, HOME: this.home, LC_ALL: 'C', ...variables };
  }

  async stepUnderSeccomp(core, programs, script, variables) {
    const file = join(this.home, '..', 'output');
    const output = openSync(file, 'w');
    const running = core.runUnderSeccomp(
      core.helperProgram(programs, () => this.home),
      {
        root: this.workspace,
        directory: this.workspace,
        command: ['bash', '-c', script],
        environment: this.#begin(variables),
        stdio: ['ignore', output, 'ignore'],
        grouped: true,
      },
      'lookups',
    );
    closeSync(output);
    const { seen } = await running.ended;
    return { output: readFileSync(file, 'utf8'), seen };
  }

  step(script, variables) {
    const env = this.#begin(variables);
    return spawnSync('bash', ['-c', script], {
      cwd: this.workspace,
      env,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'ignore'],
    }).stdout;
  }
}

/** Traces the job at a history's first commit. What it takes and gives is plain data. */
export async function record(core, { tracer, watcher, checkout, origin, tree, script }, root, programs) {
  const place = new Place(root, origin, tree.commit);
  const byAction = { GIT_HTTP_USER_AGENT: '(github-actions-checkout)' };
  const { workspace, stepFiles } = place;
  const site = {
    scratch: join(stepFiles, '..', 'tracer'),
    programs,
    repository: 'acme/app',
    workspace,
    path: '',
    checkoutOrder: checkout,
    stepFiles,
    owner: process.pid,
    allow: [],
    jobStart: Date.now() - 100,
  };
  if (checkout === 'earlier') place.step(place.checkout, byAction);
  const tracing = await core.startTracing(tracer === 'seccomp' ? watcher : tracer, site, tree);
  if (checkout === 'later') place.step(place.checkout, { ...tracing.variables, ...byAction });
  const whole = checkout === 'undeclared' ? `${place.checkout}\n${script}` : script;
  const { output, seen } =
    tracer === 'seccomp'
      ? await place.stepUnderSeccomp(core, programs, whole, tracing.variables)
      : { output: place.step(whole, tracing.variables) };
  const observation = await core.stopTracing(tracing);
  assert.ok(observation.complete, observation.why);
  const joined = seen && core.withLookups(observation, seen, tracing, tree);
  const usage = await core.usageOf(typeof joined === 'object' ? joined : observation, tracing, tree, []);
  assert.ok(usage.complete, usage.why);
  return { output, usage };
}

/** Makes a history's commits in `root`. Gives what `record` takes, and the trees of the edits. */
export async function prepare(core, { tree: files, edits, job: commands, ...settings }, root) {
  const repository = new Repository(root, 'origin');
  const commits = repository.commitAll([
    { files, branch: 'main' },
    ...edits.map((change) => ({ files: change(files), branch: 'edited', from: ':1' })),
  ]);
  const origin = repository.directory;
  const trees = [];
  for (const commit of commits) trees.push(core.treeOf(await core.listCommit(origin, commit)));
  const [tree, ...edited] = trees;
  return { ...settings, origin, tree, edited, script: scriptOf(commands) };
}

export const emptyTally = () => ({ histories: 0, verdicts: 0, skips: 0, skipsByLookups: 0 });

/** Runs the job at each edit that would be skipped, and throws if it prints something else. */
export function judge(core, { origin, tree, edited, script }, { output, usage }, tally) {
  const jobAt = (one) =>
    core.jobAtCommit(one, core.fingerprintOf({}), core.selectionOf({ include: [], ignore: [] }));
  const first = jobAt(tree);
  const traces = core.decodeJobTraces(core.encodeJobTraces([core.traceOf(first, usage, 'passed', RUN)]));
  tally.histories++;
  for (const later of edited.map(jobAt)) {
    if (JSON.stringify(later.tree.entries) === JSON.stringify(tree.entries)) continue;
    tally.verdicts++;
    if (core.jobVerdict(traces, later, { now: 0, maxAge: 1 }).reason !== 'unchanged') continue;
    tally.skips++;
    if (later.shape !== first.shape) tally.skipsByLookups++;
    const root = temporaryDirectory();
    try {
      const place = new Place(root, origin, later.tree.commit);
      assert.equal(place.step(`${place.checkout}\n${script}`), output, 'wrong skip');
    } finally {
      remove(root);
    }
  }
}

async function play(core, history, programs, tally) {
  const root = temporaryDirectory();
  try {
    const prepared = await prepare(core, history, root);
    judge(core, prepared, await record(core, prepared, join(root, 'recorded'), programs), tally);
  } finally {
    remove(root);
  }
}

export function historyOn(tracers) {
  const seesLookups = tracers.every((tracer) => SEE_LOOKUPS.includes(tracer));
  return fc.record({
    tracer: fc.constantFrom(...tracers),
    checkout: fc.constantFrom('earlier', 'later', ...(tracers.includes('seccomp') ? [] : ['undeclared'])),
    tree: randomTree,
    job: seesLookups ? lookingJob : job,
    edits: fc.array(seesLookups ? shapeEdit : edit, { minLength: 4, maxLength: 4 }),
    ...(tracers.includes('seccomp') && { watcher: fc.constantFrom(...WATCHERS) }),
  });
}

/** Gives fast-check's result, and counts of what was tried. */
export async function checkHistories(
  core,
  { tracers = AVAILABLE_TRACERS, programs = join(PROJECT, 'dist'), ...parameters },
) {
  const tally = emptyTally();
  const result = await fc.check(
    fc.asyncProperty(historyOn(tracers), (one) => play(core, one, programs, tally)),
    { unbiased: true, ...parameters },
  );
  return { result, tally };
}
