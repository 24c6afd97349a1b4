// What the action's three stages cost, through the built bundle.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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

export async function stages() {
  const inStarts = (times, starts) => {
    const { value, note } = ratio(times, starts);
    return {
      value,
      note: `${note}; ${Math.round(median(times))} ms, a start ${Math.round(median(starts))} ms`,
    };
  };
  const small = await measureSize(200, 9);
  report('a skip, 200 files, in Node starts', inStarts(small.pick('skip', 'time'), small.starts), 12);

  const medium = await measureSize(20_000, 7);
  report('a skip, 20,000 files, in Node starts', inStarts(medium.pick('skip', 'time'), medium.starts), 18);
  report(
    'the same with 8 traces in the entry',
    inStarts(
      medium.full.skip.map(({ time }) => time),
      medium.full.nodeStart,
    ),
    18,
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
