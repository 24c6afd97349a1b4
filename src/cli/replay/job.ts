import { digestOf } from '../../decide/digest.ts';
import { encodeJobTraces } from '../../decide/formats/job.ts';
import { describeJob } from '../../decide/job-trace.ts';
import { messageOf } from '../../decide/text.ts';
import { TRACER_NAMES } from '../../job/tracers/tracer.ts';
import { UNSEEN_LOOKUPS } from '../../job/usage/lookups.ts';
import { changesOf } from '../../messages/job.ts';
import type { Commit } from '../../replay/commits.ts';
import { definitionAt, parseNamedJob } from '../../replay/definition.ts';
import type { Job } from '../../replay/job.ts';
import { closingLines, notesOn, progressLine } from '../../replay/lines.ts';
import { pathFilter } from '../../replay/path-filter.ts';
import { type Played, Player, type Rules } from '../../replay/play.ts';
import { durationsOf, hasFailed, isFiltered, isSkip, tallyOf } from '../../replay/tally.ts';
import { blobStore } from '../../stores/blob-store.ts';
import { UNSEEN_CLONES } from '../../system/access-times.ts';
import type { Exit } from '../../system/launch.ts';
import { parseChoice, parseChoices, parseDuration, parseGlobs, UsageError } from '../../system/settings.ts';
import { deadline } from '../../system/time.ts';
import type { Options } from '../arguments.ts';
import { blobsOf, LOCAL_SCOPE, type LocalRepository, PATIENCE } from '../shared/local-repository.ts';
import { print, printAside, printJson, tell } from '../shared/output.ts';
import { exitOf, inScratchClone } from './history.ts';

/** Adds to `all` as it goes. */
async function playAll(player: Player, job: Job, commits: readonly Commit[], all: Played[]): Promise<void> {
  const { scratch, interrupts } = job;
  const { named } = player.rules;
  if (named && !(await definitionAt(scratch.origin, 'HEAD', named)))
    throw new UsageError(
      `At HEAD, ${named.workflow} is missing, cannot be parsed, or has no job "${named.id}".`,
    );
  for (const commit of commits) {
    const played = await player.play(job, commit);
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

export async function replayJob(local: LocalRepository, options: Options): Promise<Exit> {
  const { values, json } = options;
  const tracer = parseChoice('--tracer', values.tracer ?? 'auto', ['auto', ...TRACER_NAMES]);
  const allow = parseChoices('--allow', values.allow?.join('\n') ?? '', [UNSEEN_CLONES, UNSEEN_LOOKUPS]);
  const rules = {
    include: parseGlobs('--include', values.include?.join('\n') ?? ''),
    ignore: parseGlobs('--ignore', values.ignore?.join('\n') ?? ''),
    maxAge: parseDuration('--max-age', values['max-age'] ?? '7d'),
    verify: values.verify ?? false,
    named: values.job && parseNamedJob(values.job),
    starts: values.paths && pathFilter(values.paths),
  };
  const player = new Player(rules);
  const all: Played[] = [];
  const job = await inScratchClone(local, options, { tracer, allow }, (...args) =>
    playAll(player, ...args, all),
  );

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
  return exitOf(job, tally, tally.skipped.wrongSkips);
}
