/** `run`, `each` and `test` as a step, on the Actions cache. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getInput, setOutput } from '@actions/core';
import { runnerOf } from '../../command/examples/adapter.ts';
import { runExamples } from '../../command/examples/run-examples.ts';
import { fromRoot, type Invocation, settingsOf } from '../../command/invocation.ts';
import { closingLines, consoleProgress, exitCodeOf } from '../../command/progress.ts';
import { runEach } from '../../command/run-each.ts';
import { runOne } from '../../command/run-one.ts';
import { LIST_SETTINGS, SINGLE_SETTINGS } from '../../command/settings.ts';
import { Suite } from '../../command/suite.ts';
import { linesOf, messageOf } from '../../decide/text.ts';
import { commandLine } from '../../messages/command.ts';
import { paragraph } from '../../messages/summary.ts';
import { statOf, within } from '../../system/files.ts';
import { requiredVariable } from '../../system/processes.ts';
import { InputError, parseFlag, UsageError } from '../../system/settings.ts';
import { rootAbove } from '../../tree/work-git.ts';
import { addToSummary, alarm, say, warn } from '../runner/log.ts';
import { storeAt } from '../runner/store.ts';
import { TIME_LIMITS } from '../runner/time-limits.ts';
import { jobFactsOf } from './job-facts.ts';

/** A `run` step gets none of these, and they include credentials. */
const ACTION_VARIABLES = /^(?:INPUT_|STATE_|ACTIONS_(?:CACHE_|RESULTS_|RUNTIME_))/;

function readInvocation(): { root: string; invocation: Invocation } {
  const typed = getInput('working-directory');
  const directory = resolve(requiredVariable('GITHUB_WORKSPACE'), typed);
  if (!statOf(directory))
    throw new InputError(
      'working-directory',
      typed,
      'There is no such folder. This step belongs after checkout.',
    );
  const root = rootAbove(directory);
  const inside = within(root, realpathSync.native(directory)) ?? '';
  const script = getInput('command');
  if (!script) throw new InputError('command', '', 'Give the command to run.');
  const given = Object.fromEntries(
    [...LIST_SETTINGS, ...SINGLE_SETTINGS].map((name) => [name, getInput(name)]),
  );
  const shell = ['bash', '--noprofile', '--norc', '-eo', 'pipefail', '-c'];
  const globs = linesOf(getInput('each')).map((glob) => fromRoot(root, inside, glob));
  if (parseFlag('test', getInput('test')) || getInput('runner')) {
    if (globs.length > 0)
      throw new InputError('each', getInput('each'), 'It cannot be used with "test" or "runner". Keep one.');
    const runner = runnerOf([script], 'runner', getInput('runner'));
    return { root, invocation: { command: [...shell, script], runner, directory: inside, given } };
  }
  if (globs.length === 0) {
    if (given.shard)
      throw new InputError(
        'shard',
        given.shard,
        'It divides the files of "each", which is not set, or the examples of "test".',
      );
    return { root, invocation: { command: [...shell, script], directory: inside, given } };
  }
  if (!script.includes('{}'))
    throw new InputError('command', script, 'With "each", write {} where the file goes.');
  // The name is an argument, which the shell never reads as code.
  const command = [...shell, script.replace(/(["']?)\{\}\1/g, () => '"$1"'), 'bash', '{}'];
  return { root, invocation: { command, globs, directory: inside, given } };
}

async function perform(programs: string, memory: string): Promise<number> {
  const { root, invocation } = readInvocation();
  const asked = await settingsOf(invocation, root);
  const { alwaysRun, uncounted = [], ...context } = await jobFactsOf(asked, memory);
  if (alwaysRun) say(`Nothing is skipped: ${alwaysRun}.`);
  const unnamed = uncounted.filter((name) => !asked.env.includes(name));
  if (unnamed.length > 0)
    say(
      `What is secret or new on every run does not count in ${unnamed.join(', ')}. If the result depends on one, add it to "env".`,
    );
  const environment = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !ACTION_VARIABLES.test(name)),
  );
  const host = {
    ...context,
    root,
    programs,
    memory,
    environment,
    store: storeAt(asked.store),
    patience: TIME_LIMITS.stepStore,
    saveInterval: 300_000,
    warn,
  };
  const suite = await Suite.open(host, invocation, {
    ...asked,
    force: asked.force || alwaysRun !== undefined,
  });
  if (suite.total === 0)
    throw new InputError('each', getInput('each'), 'No file matches. This step belongs after checkout.');

  const finish = (ran: number, skipped: number, lines: readonly string[], skip = ran === 0): void => {
    for (const [name, value] of Object.entries({ skip, ran, skipped })) setOutput(name, String(value));
    addToSummary(`<h3>diff-tracer</h3>\n${lines.map(paragraph).join('')}`);
  };
  if (invocation.runner) {
    const lines: string[] = [];
    const streams = { stdio: ['ignore', 'inherit', 'inherit'], grouped: false } as const;
    const { exit, started, ran, skipped } = await runExamples(suite, streams, (line) => {
      lines.push(line);
      say(line);
    });
    finish(ran, skipped, lines, !started);
    return exit.code;
  }
  if (!invocation.globs) {
    const { verdict, exit } = await runOne(suite, ['ignore', 'inherit', 'inherit'], say);
    const skipped = Number(verdict.reason === 'unchanged');
    finish(1 - skipped, skipped, [commandLine(verdict, Date.now())]);
    return exit.code;
  }
  const tally = await runEach(suite, consoleProgress(process.stdout));
  const lines = closingLines(tally);
  lines.forEach(say);
  finish(tally.ran.length + tally.notStarted, tally.skipped.length, lines.slice(-100));
  return exitCodeOf(tally);
}

/** Unlike the job's stages, this one fails if it cannot do its work: the command would not have run. */
export async function runAction(programs: string): Promise<void> {
  process.exitCode = 1;
  const memory = mkdtempSync(join(requiredVariable('RUNNER_TEMP'), '.diff-tracer-'));
  try {
    process.exitCode = await perform(programs, memory);
  } catch (error) {
    alarm(
      error instanceof InputError
        ? `The input ${error.message}`
        : error instanceof UsageError
          ? error.message
          : `The command was not run: ${messageOf(error)}`,
    );
  } finally {
    rmSync(memory, { recursive: true, force: true });
  }
}
