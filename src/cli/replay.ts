import { digestOf } from '../decide/digest.ts';
import { encodeJobTraces } from '../decide/formats/job.ts';
import { describeJob } from '../decide/job-trace.ts';
import { count, messageOf } from '../decide/text.ts';
import { TRACER_NAMES } from '../job/tracers/tracer.ts';
import { UNSEEN_LOOKUPS } from '../job/usage/lookups.ts';
import { changesOf } from '../messages/job.ts';
import { lastCommits } from '../replay/commits.ts';
import { definitionAt, parseNamedJob } from '../replay/definition.ts';
import type { Job } from '../replay/job.ts';
import { closingLines, notesOn, progressLine } from '../replay/lines.ts';
import { pathFilter } from '../replay/path-filter.ts';
import { type Played, Player, type Rules } from '../replay/play.ts';
import { Scratch } from '../replay/scratch.ts';
import { durationsOf, hasFailed, isFiltered, isSkip, tallyOf } from '../replay/tally.ts';
import { blobStore } from '../stores/blob-store.ts';
import { UNSEEN_CLONES } from '../system/access-times.ts';
import { within } from '../system/files.ts';
import { Interrupts } from '../system/interrupts.ts';
import { type Exit, exitOn } from '../system/launch.ts';
import {
  InputError,
  parseChoice,
  parseChoices,
  parseCount,
  parseDuration,
  parseGlobs,
  UsageError,
} from '../system/settings.ts';
import { deadline } from '../system/time.ts';
import { askGit, gitTrouble } from '../tree/work-git.ts';
import { readOptions } from './arguments.ts';
import { blobsOf, LOCAL_SCOPE, type LocalRepository, PATIENCE } from './shared/local-repository.ts';
import { print, printAside, printJson, tell } from './shared/output.ts';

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

/** Adds to `all` as it goes. */
async function playAll(
  player: Player,
  { root, scratch, interrupts }: Job,
  last: number,
  all: Played[],
): Promise<void> {
  await scratch.copy(root);
  const { named } = player.rules;
  if (named && !(await definitionAt(scratch.origin, 'HEAD', named)))
    throw new UsageError(
      `At HEAD, ${named.workflow} is missing, cannot be parsed, or has no job "${named.id}".`,
    );
  const commits = await lastCommits(scratch.origin, last);
  if (commits.length === 0) throw new UsageError('Each of those commits says [skip ci]. Raise --last.');
  const fewer = commits.length < last ? ': this clone has no more, or they say [skip ci]' : '';
  tell(`Playing ${count(commits.length, 'commit')} in a scratch clone${fewer}.`);
  for (const commit of commits) {
    const played = await player.play(commit);
    if (interrupts.received) break;
    const isNews = hasFailed(played) && (isSkip(played) || !hasFailed(all.at(-1)));
    const tail = ((isNews ? played.ending : played.fluke)?.tail ?? []).map((line) => `  | ${line}`);
    [progressLine(played, all.push(played), commits.length), ...tail].forEach(printAside);
  }
}

/** For `report`, which judges by today's clock. */
async function keep(local: LocalRepository, job: Job, { rules, traces }: Player): Promise<void> {
  const about = describeJob(`replay of ${job.command.join(' ')}`, rules);
  const now = Date.now();
  const kept = traces.map((trace, at) => ({ ...trace, about, run: { ...trace.run, time: now - at } }));
  const slot = { job: digestOf(['replay', job.command, job.directory]), scope: LOCAL_SCOPE };
  await blobStore(blobsOf(local, ''))
    .update(
      slot,
      () => (kept.some(({ outcome }) => outcome !== 'failed') ? encodeJobTraces(kept) : undefined),
      deadline(PATIENCE),
    )
    .catch((error: unknown) => {
      tell(`The traces could not be kept for "report": ${messageOf(error)}.`);
    });
}

function describe(played: Played, milliseconds: number, rules: Rules): object {
  const { commit, verdict, ending } = played;
  return {
    commit: commit.id,
    subject: commit.subject,
    skip: isSkip(played),
    reason: verdict.reason,
    changes: changesOf(verdict).map(({ path }) => path),
    docsOnly: commit.onlyDocs,
    filtered: rules.starts ? isFiltered(played, rules) : null,
    exitCode: ending?.code ?? null,
    timedOut: ending?.timedOut ?? false,
    milliseconds,
  };
}

/** `--paths` takes several patterns at once. This gives each a flag of its own, which keeps their order. */
function withEachPath(args: readonly string[]): string[] {
  const end = args.indexOf('--');
  let flag = '';
  return args.flatMap((word, at) => {
    if (word.startsWith('-')) flag = word;
    const isFurther = at < end && word !== flag && /^--paths(?:=|$)/.test(flag) && args[at - 1] !== '--paths';
    return isFurther ? ['--paths', word] : word;
  });
}

export async function replay(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, values, json } = readOptions('replay', withEachPath(args));
  if (operands.length > 0 || command.length === 0)
    throw new UsageError(`Put the job after --, as in: diff-tracer replay -- sh -c 'npm ci && npm test'`);
  const last = parseCount('--last', values.last ?? '100');
  const tracer = parseChoice('--tracer', values.tracer ?? 'auto', ['auto', ...TRACER_NAMES]);
  const allow = parseChoices('--allow', values.allow?.join('\n') ?? '', [UNSEEN_CLONES, UNSEEN_LOOKUPS]);
  const timeout = parseDuration('--timeout', values.timeout ?? '30m');
  if (timeout === 0)
    throw new InputError('--timeout', values.timeout ?? '', 'Give the job some time, such as 30m.');
  const rules = {
    include: parseGlobs('--include', values.include?.join('\n') ?? ''),
    ignore: parseGlobs('--ignore', values.ignore?.join('\n') ?? ''),
    maxAge: parseDuration('--max-age', values['max-age'] ?? '7d'),
    verify: values.verify ?? false,
    named: values.job && parseNamedJob(values.job),
    starts: values.paths && pathFilter(values.paths),
  };
  checkHistory(local.root);
  warnOfEnvironment(local.root);

  const interrupts = new Interrupts(true);
  const scratch = new Scratch();
  const { root, directory, programs } = local;
  const job = { command, root, directory, programs, tracer, allow, timeout, scratch, interrupts };
  const player = new Player(job, rules);
  const all: Played[] = [];
  try {
    await playAll(player, job, last, all);
  } catch (error) {
    // Ctrl-C reaches git too, which then fails.
    if (!interrupts.received) throw error;
  } finally {
    scratch.remove();
    interrupts.release();
  }

  await keep(local, job, player);
  const tally = tallyOf(all, rules);
  const durationOf = durationsOf(all);
  if (json)
    printJson({
      ...tally,
      tracer: player.tracer ?? null,
      notes: notesOn(all, tally, player),
      history: all.map((played) => describe(played, durationOf(played), rules)),
    });
  else if (all.length > 0) closingLines(all, tally, player).forEach(print);
  if (interrupts.received) return exitOn(interrupts.received);
  if (tally.failed < tally.commits) return { code: tally.skipped.wrongSkips ? 1 : 0 };
  tell('The command never passed. It starts in a bare checkout, so it has to install what it needs.');
  return { code: 1 };
}
