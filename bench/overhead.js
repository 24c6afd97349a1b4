// What a job pays for being watched.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startTracing, stopTracing } from '../src/job/tracers/start-and-stop.ts';
import { headOf, listCommit } from '../src/tree/checkout.ts';
import { treeOf } from '../src/tree/listing.ts';
import { PROJECT, remove } from '../test/rig/machine.js';
import { Repository } from '../test/rig/repository.js';
import { WATCHERS } from '../test/rig/setups.js';
import { interleaved, median, ratio, report, timed } from './measure.js';
import { filesOf, READ_ALL } from './repository.js';

const TRACERS = WATCHERS.filter(({ skip }) => !skip).map(({ tracer }) => tracer);

async function cloned(origin, root) {
  const workspace = join(root, 'work');
  timed(['git', 'clone', '-q', origin, workspace]);
  timed(['sync']);
  const tree = treeOf(await listCommit(join(workspace, '.git'), await headOf(workspace)));
  const [scratch, stepFiles] = ['tracer', 'steps'].map((name) => join(root, name));
  mkdirSync(stepFiles);
  const site = {
    scratch,
    programs: join(PROJECT, 'dist'),
    workspace,
    path: '',
    checkoutOrder: 'earlier',
    stepFiles,
    owner: process.pid,
    jobStart: 0,
  };
  const shell = (script, variables, prefix = []) =>
    timed([...prefix, 'bash', '-ec', script], { cwd: workspace, env: { ...process.env, ...variables } });
  async function traced(tracer, work) {
    const tracing = await startTracing(tracer, site, tree);
    const result = work(tracing);
    const observation = await stopTracing(tracing);
    if (!observation.complete) throw new Error(observation.why);
    if (tracer === 'ebpf' && !observation.lookupEvents) throw new Error('lookups were lost');
    remove(scratch);
    // The kernel takes a moment to drop the watches, which the next measurement must not pay for.
    timed(['sleep', '0.3']);
    return result;
  }
  return { shell, traced };
}

export function madeUp(root, count) {
  const origin = new Repository(root, 'origin');
  origin.commit(filesOf(count));
  return cloned(origin.directory, root);
}

async function compare(what, { shell, traced }, script, rounds, target) {
  const plain = () => shell(script);
  const watched = TRACERS.map((tracer) => [
    tracer,
    () => traced(tracer, ({ variables }) => shell(script, variables)),
  ]);
  const samples = await interleaved(rounds, { plain, again: plain, ...Object.fromEntries(watched) });
  for (const tracer of TRACERS) report(`${what}, ${tracer}`, ratio(samples[tracer], samples.plain), target);
  const noise = ratio(samples.again, samples.plain);
  report(`${what}, untraced twice (the noise)`, {
    ...noise,
    note: `${noise.note}; ${Math.round(median(samples.plain))} ms`,
  });
}

export async function reading(root) {
  const place = await madeUp(root, 20_000);
  const script = Array(5).fill(READ_ALL).join('\n');
  await compare('find and cat, 5 x 20,000 files', place, script, 21, 1.05);
  if (spawnSync('strace', ['-V']).error) return;
  const strace = () => place.shell(script, {}, ['strace', '-f', '-o', '/dev/null']);
  const samples = await interleaved(1, { plain: () => place.shell(script), strace });
  report('find and cat, 5 x 20,000 files, strace -f', { value: ratio(samples.strace, samples.plain).value });
}

/** This project is the real one. After the first round the packages come from the cache. */
export async function installing(root) {
  const script =
    'npm ci --prefer-offline --no-audit --ignore-scripts; node --test test/property/job-format.test.js test/known/git-commands.test.js';
  await compare('npm ci and tests', await cloned(PROJECT, root), script, 11, 1.01);
}

export async function memory(root) {
  const { shell, traced } = await madeUp(root, 200_000);
  for (const tracer of TRACERS) {
    const peaks = await traced(tracer, ({ pid }) =>
      [1, 2, 3, 4, 5].map(() => {
        shell(READ_ALL);
        return /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;
      }),
    );
    report(
      `the helper's peak MB, 200,000 files read 5 times, ${tracer}`,
      { value: peaks[4], note: `${peaks[0].toFixed(1)} after the first reading` },
      64,
    );
  }
}
