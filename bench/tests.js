// What `diff-tracer test` costs and saves over a project's history.
import { execFileSync, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { PROJECT } from '../test/rig/machine.js';
import { interleaved, median, nodeStart, ratio, report, timed } from './measure.js';

const COMMITS = 30;
const USAGE = 'npm run bench -- tests CLONE COMMIT FOLDER COMMAND...';
const OURS = 'diff-tracer test';

const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();

/** The seconds of CPU time that a command and its descendants take. */
function measured(command, options) {
  const script = 'TIMEFORMAT="%U %S"; { time "$@" >&4 2>&1; } 2>&3';
  const { status, output } = spawnSync('bash', ['-c', script, 'bash', ...command], {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const [user, system] = output[3].replaceAll(',', '.').split(' ').map(Number);
  return { seconds: user + system, passed: status === 0, ran: /Ran (\d+) example/.exec(output[4])?.[1] ?? 0 };
}

/** Each has a clone of its own, so that none finds caches that another has filled. */
function contenders(root, clone, commit, command) {
  const adding = (option) => ({ PYTEST_ADDOPTS: `${option} ${process.env.PYTEST_ADDOPTS ?? ''}` });
  function contender(name, words, variables) {
    const cwd = join(root, name.replace(' ', '-'));
    git(root, 'clone', '--quiet', '--no-checkout', clone, cwd);
    git(cwd, 'checkout', '--quiet', commit);
    const env = { ...process.env, DIFF_TRACER_HOME: join(root, 'store'), ...variables };
    return { name, words, options: { cwd, env }, runs: [] };
  }
  const help = spawnSync(command[0], [...command.slice(1), '--help'], { cwd: root, encoding: 'utf8' });
  const hasTestmon = help.stdout?.includes('--testmon-forceselect');
  const without = hasTestmon && adding('-p no:pytest-testmon');
  return [
    contender('plain', command, without),
    contender(OURS, [process.execPath, join(PROJECT, 'dist/cli.js'), 'test', '--', ...command], without),
    ...(hasTestmon ? [contender('pytest-testmon', command, adding('--testmon --testmon-forceselect'))] : []),
  ];
}

/**
 * Plays a project's last commits, oldest first. FOLDER holds its library.
 * COMMAND runs in other clones than CLONE, so it must find the project's code from where it is started.
 */
export async function tests(root, [given, last, folder, ...command]) {
  if (command[0] === '--') command.shift();
  if (command.length === 0) throw new Error(`Usage: ${USAGE}`);
  const clone = resolve(process.env.INIT_CWD ?? '.', given);
  const commits = git(clone, 'rev-list', '--first-parent', '--reverse', `-${COMMITS}`, last).split('\n');
  const all = contenders(root, clone, commits[0], command);
  const [plain, ours] = all;
  for (const [at, commit] of commits.entries()) {
    for (let turn = 0; turn < all.length; turn++) {
      const { words, options, runs } = all[(at + turn) % all.length];
      git(options.cwd, 'checkout', '--quiet', '--force', commit);
      runs.push(measured(words, options));
    }
    const cells = all.map(
      ({ name, runs }) => `${name} ${runs[at].seconds.toFixed(2)} s${runs[at].passed ? '' : ' (failed)'}`,
    );
    console.error(`${commit.slice(0, 8)}: ${cells.join(', ')}; ${ours.runs[at].ran} examples`);
  }

  const green = [...commits.keys()].filter((at) => plain.runs[at].passed);
  // A run that fails may stop early, and leave little to go on.
  const [first = 0] = green;
  const later = [...commits.keys()].slice(first + 1);
  const touching = later.filter((at) =>
    git(clone, 'diff', '--name-only', commits[at - 1], commits[at], '--', folder),
  );
  const total = (runs, some) => some.reduce((sum, at) => sum + runs[at].seconds, 0);
  for (const { name, runs } of all.slice(1)) {
    const against = (some) => ({
      value: total(runs, some) / total(plain.runs, some),
      note: `CPU time of ${some.length}; ${total(plain.runs, some).toFixed(1)} s plain`,
    });
    const target = (value) => (name === OURS ? value : undefined);
    report(`${name}, first run`, against([first]), target(1.3));
    report(`${name}, the commits after it`, against(later));
    report(`${name}, those that touch ${folder}`, against(touching));
    const failed = green.filter((at) => !runs[at].passed).length;
    report(`${name}, green commits failed`, { value: failed, note: `of ${green.length}` }, target(0));
  }
  if (!ours.runs.at(-1).passed) return;
  const samples = await interleaved(5, { decide: () => timed(ours.words, ours.options), nodeStart });
  const { value, note } = ratio(samples.decide, samples.nodeStart);
  report(
    `${OURS}, no change, in Node starts`,
    { value, note: `${note}; ${Math.round(median(samples.decide))} ms` },
    10,
  );
}
