/** What both kinds of replay do: check that there is a history, and go through its commits in a scratch clone. */
import { count } from '../../decide/text.ts';
import { type Commit, lastCommits } from '../../replay/commits.ts';
import type { Job } from '../../replay/job.ts';
import { Scratch } from '../../replay/scratch.ts';
import { within } from '../../system/files.ts';
import { Interrupts } from '../../system/interrupts.ts';
import { type Exit, exitOn } from '../../system/launch.ts';
import { InputError, parseCount, parseDuration, UsageError } from '../../system/settings.ts';
import { askGit, gitTrouble } from '../../tree/work-git.ts';
import type { Options } from '../arguments.ts';
import type { LocalRepository } from '../shared/local-repository.ts';
import { tell } from '../shared/output.ts';

function checkHistory(root: string): void {
  const trouble =
    gitTrouble(root) ?? (askGit(root, ['rev-parse', '--verify', 'HEAD']) ? '' : 'it has no commits');
  if (trouble) throw new UsageError(`There is no history to replay: ${trouble}.`);
  if (askGit(root, ['config', '--get-regexp', '^remote\\..*\\.promisor$', 'true']))
    throw new UsageError('This is a partial clone, which lacks old files. Clone it again without --filter.');
}

function warnOfEnvironment(root: string): void {
  const active = process.env.VIRTUAL_ENV || process.env.CONDA_PREFIX;
  if (active && within(root, active) === undefined)
    tell(
      `The environment ${active} is active. What the command installs goes there, unless it makes one of its own.`,
    );
}

/** `play` gets the commits, oldest first, and stops at an interrupt. Gives the job that it got. */
export async function inScratchClone(
  { root, directory, programs }: LocalRepository,
  { command, values }: Options,
  tracing: Pick<Job, 'tracer' | 'allow'>,
  play: (job: Job, commits: readonly Commit[]) => Promise<void>,
): Promise<Job> {
  const last = parseCount('--last', values.last ?? '100');
  const timeout = parseDuration('--timeout', values.timeout ?? '30m');
  if (timeout === 0)
    throw new InputError('--timeout', values.timeout ?? '', 'Give the job some time, such as 30m.');
  checkHistory(root);
  warnOfEnvironment(root);

  const interrupts = new Interrupts(true);
  const scratch = new Scratch();
  const job = { ...tracing, command, root, directory, programs, timeout, scratch, interrupts };
  try {
    await scratch.copy(root);
    const commits = await lastCommits(scratch.origin, last);
    if (commits.length === 0) throw new UsageError('Each of those commits says [skip ci]. Raise --last.');
    const fewer = commits.length < last ? ': this clone has no more, or they say [skip ci]' : '';
    tell(`Playing ${count(commits.length, 'commit')} in a scratch clone${fewer}.`);
    await play(job, commits);
  } catch (error) {
    // Ctrl-C reaches git too, which then fails.
    if (!interrupts.received) throw error;
  } finally {
    scratch.remove();
    interrupts.release();
  }
  return job;
}

export function exitOf(
  { interrupts }: Job,
  { commits, failed }: { commits: number; failed: number },
  wrongSkips: number | null,
): Exit {
  if (interrupts.received) return exitOn(interrupts.received);
  if (failed < commits) return { code: wrongSkips ? 1 : 0 };
  tell('The command never passed. It starts in a bare checkout, so it has to install what it needs.');
  return { code: 1 };
}
