/** What the user is told of a replay. The text is raw. */
import { ALWAYS_USED } from '../decide/job-trace.ts';
import { count } from '../decide/text.ts';
import { broadReading, UNSEEN_LOOKUPS_RISK } from '../messages/advice.ts';
import { duration } from '../messages/duration.ts';
import { changesOf, gitAdvice, mostFirst, percent } from '../messages/job.ts';
import { type Commit, DOCS } from './commits.ts';
import type { Played, Player, Rules } from './play.ts';
import { hasFailed, isFiltered, isSkip, type Saving, type Tally } from './tally.ts';

const listed = (counts: [string, number][]): string =>
  counts.map(([name, amount]) => `${name} (${amount})`).join(', ');

function outcomeOf(played: Played): string {
  const { verdict, ending, untraced, fluke } = played;
  const failure = ending?.timedOut ? 'FAILED, as it timed out,' : `FAILED with exit ${ending?.code ?? 0}`;
  const result = ending && (hasFailed(played) ? failure : 'passed');
  const ended = `${result ?? ''} in ${duration(ending?.duration ?? 0)}`;
  if (fluke) return `skip, FLAKY: it failed, then ${ended}`;
  if (isSkip(played)) return ending ? `${hasFailed(played) ? 'WRONG SKIP' : 'skip'}, ${ended}` : 'skip';
  const [first, ...others] = changesOf(verdict);
  const cause = first ? `: ${first.path}${others.length > 0 ? ` and ${others.length} more` : ''}` : '';
  return `run (${verdict.reason}${cause}), ${ended}${untraced ? `, with no trace, as ${untraced}` : ''}`;
}

export function headingOf({ id, subject }: Commit, number: number, total: number): string {
  const title = subject.length > 50 ? `${subject.slice(0, 47)}...` : subject;
  return `[${number}/${total}] ${id.slice(0, 7)} "${title}"`;
}

export function progressLine(played: Played, number: number, total: number): string {
  return `${headingOf(played.commit, number, total)}: ${outcomeOf(played)}`;
}

function table({ commits, milliseconds, skipped, docsOnly, filtered }: Tally): string[] {
  const row = (...cells: string[]): string =>
    cells
      .map((cell, at) => cell.padEnd(at === 0 ? 25 : 18))
      .join('')
      .trimEnd();
  const savingRow = (name: string, saving: Saving): string =>
    row(
      name,
      `${saving.commits} (${percent(saving.commits, commits)})`,
      `${duration(saving.milliseconds)} (${percent(saving.milliseconds, milliseconds)})`,
      String(saving.wrongSkips ?? 'not checked'),
    );
  return [
    row('', 'Commits skipped', 'Time saved', 'Wrong skips'),
    savingRow('diff-tracer', skipped),
    savingRow('docs-only paths-ignore', docsOnly),
    ...(filtered ? [savingRow('the filter of --paths', filtered)] : []),
  ];
}

function lookupNotes(all: readonly Played[], { unseenLookups: gain }: Tally): (string | false)[] {
  const [trouble, ...others] = all.flatMap(({ seccomp }) => (typeof seccomp === 'string' ? seccomp : []));
  const failures = gain.wrongSkips ? `, though ${gain.wrongSkips} of them failed` : '';
  return [
    all.some(({ seccomp }) => seccomp === true) &&
      "Lookups were taken from the seccomp tracer, which slows the job. The skips are those of a runner that allows eBPF, as GitHub's Linux machines should. For any other, add --tracer inotify.",
    trouble !== undefined &&
      `In ${count(others.length + 1, 'run')} the seccomp tracer could not see lookups (${trouble}). A runner that allows eBPF may skip more.`,
    gain.commits > 0 &&
      `--allow unseen-lookups would have skipped ${count(gain.commits, 'more commit')} and saved ${duration(gain.milliseconds)}${failures}. ${UNSEEN_LOOKUPS_RISK}`,
  ];
}

/** Where the filter skips and we do not, it is either wrong or knows better. */
function filterNote(all: readonly Played[], rules: Rules): string | false {
  const ran = all.filter((played) => isFiltered(played, rules) && !isSkip(played));
  const causes = mostFirst(ran.map(({ verdict }) => changesOf(verdict)[0]?.path ?? verdict.reason));
  return (
    ran.length > 0 &&
    `The filter of --paths skips ${count(ran.length, 'commit')} that ran here, for: ${listed(causes.slice(0, 5))}.`
  );
}

export function notesOn(all: readonly Played[], tally: Tally, { traces, files, rules }: Player): string[] {
  const causes = mostFirst(all.flatMap(({ verdict }) => changesOf(verdict).map(({ path }) => path)));
  const reshaped = all.filter(({ folders }) => folders);
  const folders = mostFirst(reshaped.flatMap((played) => played.folders ?? []));
  const pass = traces.find(({ outcome }) => outcome !== 'failed');
  const timeouts = all.filter(({ ending }) => ending?.timedOut).length;
  return [
    `The filter ignores ${DOCS.join(', ')}.`,
    `Why it ran: ${listed(Object.entries(tally.reasons))}.`,
    causes.length > 0 && `Most often changed: ${listed(causes.slice(0, 5))}.`,
    filterNote(all, rules),
    tally.failed > 0 && `It failed at ${count(tally.failed, 'commit')}.`,
    timeouts > 0 && `${count(timeouts, 'commit')} timed out. If the job needs longer, raise --timeout.`,
    tally.skipped.wrongSkips === null &&
      tally.skipped.commits > 0 &&
      'Times are estimates: a skip counts as the median pass. --verify measures them.',
    pass?.readerNames.every((name) => name === ALWAYS_USED) &&
      'The job opened no file of its checkout, so these figures mean little. Does it run a copy that is installed elsewhere?',
    tally.flukes > 0 &&
      `${tally.flukes} of the skipped commits failed, then passed on a second try. That is flakiness, and is not counted as wrong.`,
    tally.changedWorkflows > 0 &&
      !rules.named &&
      `${tally.changedWorkflows} of the skipped commits changed .github/workflows. The action runs any that changes its own job: name it, as in --job ci.yml:test, to count those.`,
    pass?.gitReader !== undefined && `At ${pass.commit.slice(0, 7)}, ${gitAdvice(pass.gitReader)}.`,
    pass && broadReading(pass, files),
    ...lookupNotes(all, tally),
    folders.length > 0 &&
      `${count(reshaped.length, 'run')} came only from files added or deleted where the job opened none. If its result does not depend on what those folders hold, try: ${folders.map(([folder]) => `--ignore ${folder}`).join(' ')}`,
  ].filter((line) => typeof line === 'string');
}

export function closingLines(all: readonly Played[], tally: Tally, player: Player): string[] {
  const range = [all[0], all.at(-1)].map((played) => played?.commit.id.slice(0, 7)).join(' to ');
  return [
    `${count(tally.commits, 'commit')}, ${range}, traced with ${player.tracer ?? 'nothing'}. Running them all takes ${duration(tally.milliseconds)}.`,
    '',
    ...table(tally),
    '',
    ...notesOn(all, tally, player),
  ];
}
