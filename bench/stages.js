// What the action's three stages cost, through the built bundle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJobTraces, encodeJobTraces } from '../src/decide/formats/job.ts';
import { jobAtCommit, traceOf } from '../src/decide/job-trace.ts';
import { selectionOf } from '../src/decide/selection.ts';
import { remove } from '../test/rig/machine.js';
import { Project } from '../test/rig/project.js';
import { interleaved, median, nodeStart, ratio, report, timed } from './measure.js';
import { filesOf, READ_ALL } from './repository.js';

const isOurs = (step) => step.id === 'trace';
const sum = (stages) => stages.reduce((total, stage) => total + stage.milliseconds, 0);

/** A runner has no compile cache. GNU time gives the peak memory of each stage, with its git. */
async function measured(project, method, options) {
  const machine = project.machine();
  const peaks = join(machine.root, 'peaks');
  const wrap = (argv, _stage, step) =>
    isOurs(step) ? ['time', '-a', '-o', peaks, '-f', '%M', ...argv] : argv;
  const run = await project[method]({
    machine,
    wrap,
    serviceVariables: { NODE_COMPILE_CACHE: '' },
    ...options,
  });
  const megabytes = Math.max(...readFileSync(peaks, 'utf8').trim().split('\n')) / 1024;
  const checkout = run.stages.find(({ step, stage }) => stage === 'main' && !isOurs(step))?.milliseconds;
  remove(machine.root);
  if (checkout) timed(['sync']);
  return { time: sum(run.own), megabytes, checkout };
}

async function measureSize(count, rounds) {
  const project = await Project.create({ allStages: true, files: filesOf(count), steps: [READ_ALL] });
  try {
    const { cache } = project.github;
    const samples = await interleaved(rounds, {
      record() {
        cache.entries.length = 0;
        return measured(project, 'record');
      },
      skip() {
        project.editDocs();
        return measured(project, 'expectSkip');
      },
      nodeStart,
    });
    const pick = (name, field) => samples[name].map((sample) => sample[field]);
    const first = cache.saved.at(-1).bytes.length;
    if (count !== 20_000) return { pick, starts: samples.nodeStart };
    for (const path of Object.keys(project.options.files).slice(0, 7)) {
      project.edit(path);
      await measured(project, 'record');
    }
    const full = await interleaved(rounds, { skip: () => measured(project, 'expectSkip'), nodeStart });
    return { pick, starts: samples.nodeStart, first, eight: cache.saved.at(-1).bytes.length, full };
  } finally {
    project.dispose();
  }
}

/** Every folder is listed and every file found, none is read, and each skip follows a new file elsewhere. */
async function measureLookups(count, rounds) {
  const files = { ...filesOf(count), 'notes/first': 'words\n' };
  const steps = ['find src -type f -size +0 > /dev/null'];
  const project = await Project.create({
    allStages: true,
    files,
    steps,
    inputs: { allow: 'unseen-lookups' },
  });
  try {
    await measured(project, 'record');
    const { bytes } = project.github.cache.saved.at(-1);
    const [trace] = decodeJobTraces(bytes);
    let added = 0;
    const samples = await interleaved(rounds, {
      async skip() {
        project.edit(`notes/${++added}`);
        return (await measured(project, 'expectSkip')).time;
      },
      nodeStart,
    });
    return { ...samples, bytes: bytes.length, facts: trace.lookups.facts.length + trace.paths.length, trace };
  } finally {
    project.dispose();
  }
}

/** As a resolver does: each folder is asked for names that all are, and for names of its own. */
function bytesPerMissingName(trace, count) {
  const paths = Object.keys(filesOf(count)).sort();
  const entries = paths.map((path) => ({ path, mode: '100644', id: trace.commit }));
  const current = jobAtCommit({ commit: trace.commit, entries }, trace.fingerprint, selectionOf(trace.about));
  const missed = paths.flatMap((path) => [`${path}x`, path.replace(/[^/]*$/, 'package.json')]);
  const lookups = { looked: new Map(missed.map((path) => [path, '"test"'])), listed: new Map() };
  const made = traceOf(current, { complete: true, files: new Map(), lookups }, 'passed', trace.run);
  return {
    value: encodeJobTraces([made]).length / made.lookups.facts.length,
    note: `${made.lookups.facts.length} facts`,
  };
}

const inStarts = (times, starts) => {
  const { value, note } = ratio(times, starts);
  return {
    value,
    note: `${note}; ${Math.round(median(times))} ms, a start ${Math.round(median(starts))} ms`,
  };
};

export async function lookups() {
  const { skip, nodeStart: starts, bytes, facts, trace } = await measureLookups(20_000, 7);
  report('a skip by lookups, 20,000 files, in Node starts', inStarts(skip, starts), 12);
  report('found and listed paths, in bytes a fact', { value: bytes / facts, note: `${facts} facts` }, 16);
  report('missing names, in bytes a fact', bytesPerMissingName(trace, 20_000), 16);
}

export async function stages() {
  const small = await measureSize(200, 9);
  report('a skip, 200 files, in Node starts', inStarts(small.pick('skip', 'time'), small.starts), 12);

  const medium = await measureSize(20_000, 7);
  report('a skip, 20,000 files, in Node starts', inStarts(medium.pick('skip', 'time'), medium.starts), 12);
  report(
    'the same with 8 traces in the entry',
    inStarts(
      medium.full.skip.map(({ time }) => time),
      medium.full.nodeStart,
    ),
    12,
  );
  report(
    'recording, 20,000 files all read, in Node starts',
    inStarts(medium.pick('record', 'time'), medium.starts),
    24,
  );
  report('a stored trace, in bytes a used file', { value: medium.first / 20_000 }, 12);
  report('each further trace, in bytes', { value: (medium.eight - medium.first) / 7 });

  const large = await measureSize(200_000, 3);
  const checkouts = large.pick('record', 'checkout');
  const share = ratio(large.pick('skip', 'time'), checkouts).value;
  report(
    'a skip, 200,000 files, in depth-1 checkouts',
    { value: share, note: `a checkout ${Math.round(median(checkouts))} ms` },
    0.25,
  );
  for (const [name, title] of [
    ['skip', 'a skip'],
    ['record', 'recording'],
  ]) {
    for (const [field, quantity, unit] of [
      ['time', 'time', 'ms'],
      ['megabytes', 'peak memory', 'MB'],
    ]) {
      const [from, to] = [medium, large].map((size) => median(size.pick(name, field)));
      report(
        `growth for 10 times the files, ${title}, ${quantity}`,
        { value: to / from, note: `${Math.round(from)} to ${Math.round(to)} ${unit}` },
        10,
      );
    }
  }
}
