// What `diff-tracer each` costs.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PROJECT, remove } from '../test/rig/machine.js';
import { interleaved, median, nodeStart, ratio, report, timed } from './measure.js';
import { SUITES } from './suites.js';

const CLI = [process.execPath, join(PROJECT, 'dist/cli.js')];
const environment = (root) => ({
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LANG: 'C.UTF-8',
  DIFF_TRACER_HOME: join(root, 'store'),
});

function project(directory, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), content);
  }
  timed(['git', 'init', '-q'], { cwd: directory });
  return directory;
}

async function compare(name, cwd, root, { glob, one, all }) {
  const options = { cwd, env: environment(root) };
  const files = globSync(glob, { cwd });
  const each = [...CLI, 'each', glob, '--jobs', '1', '--', ...one];
  const script = `for file; do ${one.map((word) => (word === '{}' ? '"$file"' : `'${word}'`)).join(' ')}; done`;
  const samples = await interleaved(5, {
    plain: () => timed(['sh', '-ec', script, 'sh', ...files], options),
    recorded() {
      remove(join(root, 'store', 'traces'));
      return timed(each, options);
    },
    single: () => timed(all, options),
  });
  const recording = ratio(samples.recorded, samples.plain);
  const note = `${recording.note}; ${files.length} files, ${Math.round(median(samples.plain) / files.length)} ms each`;
  report(`recording against the same commands untraced, ${name}`, { ...recording, note }, 1.1);
  report(`a process for each file against one run, ${name}`, ratio(samples.plain, samples.single));
}

export async function suites(root) {
  for (const [name, suite] of Object.entries(SUITES)) {
    const cwd = project(join(root, name.replace(':', '-')), suite.files);
    if (spawnSync(suite.all[0], suite.all.slice(1), { cwd }).status === 0)
      await compare(name, cwd, root, suite);
    else console.log(`| ${name} is not installed | | | |`);
  }
}

/** npm run bench -- suite DIRECTORY GLOB COMMAND...: a suite of your own, whose command takes any number of files. */
export async function suite(root, [cwd, glob, ...command]) {
  await compare(glob, cwd, root, {
    glob,
    one: [...command, '{}'],
    all: [...command, ...globSync(glob, { cwd })],
  });
}

/** Each test uses 200 shared files, as it would a framework's, and one file of its own. */
export async function deciding(root) {
  const shared = Array.from({ length: 200 }, (_, n) => [`lib/${n}`, `${n}\n`]);
  const tests = Array.from({ length: 1000 }, (_, n) => [
    [`src/${n}`, `${n}\n`],
    [`test/${n}.sh`, `cat lib/* src/${n} >/dev/null\n`],
  ]);
  const options = {
    cwd: project(join(root, 'work'), Object.fromEntries([...shared, ...tests.flat()])),
    env: environment(root),
  };
  const each = [...CLI, 'each', 'test/*.sh', '--', 'sh', '{}'];
  timed(each, options);
  const { stdout } = spawnSync(each[0], each.slice(1), { ...options, encoding: 'utf8' });
  if (!stdout.includes('running 0, skipping 1000')) throw new Error(stdout);
  const samples = await interleaved(9, { decide: () => timed(each, options), nodeStart });
  const { value, note } = ratio(samples.decide, samples.nodeStart);
  report(
    'deciding 1,000 unchanged test files, in Node starts',
    { value, note: `${note}; ${Math.round(median(samples.decide))} ms` },
    10,
  );
}
