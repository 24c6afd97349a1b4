/** What the user is told of a replay. The text is raw. */
import { ALWAYS_USED } from '../decide/job-trace.ts';
import { count } from '../decide/text.ts';
import { broadReading } from '../messages/advice.ts';
import { duration } from '../messages/duration.ts';
import { changesOf, gitAdvice, mostFirst, percent } from '../messages/job.ts';
import { DOCS } from './commits.ts';
import type { Played, Player } from './play.ts';
import { hasFailed, isSkip, type Saving, type Tally } from './tally.ts';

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

export function progressLine(played: Played, number: number, total: number): string {
  const { id, subject } = played.commit;
  const title = subject.length > 50 ? `${subject.slice(0, 47)}...` : subject;
  return `[${number}/${total}] ${id.slice(0, 7)} "${title}": ${outcomeOf(played)}`;
}

function table({ commits, milliseconds, skipped, docsOnly }: Tally): string[] {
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
  ];
}

export function notesOn(all: readonly Played[], tally: Tally, { traces, files, rules }: Player): string[] {
  const listed = (counts: [string, number][]): string =>
    counts.map(([name, amount]) => `${name} (${amount})`).join(', ');
  const causes = mostFirst(all.flatMap(({ verdict }) => changesOf(verdict).map(({ path }) => path)));
  const reshaped = all.filter(({ folders }) => folders);
  const folders = mostFirst(reshaped.flatMap((played) => played.folders ?? []));
  const pass = traces.find(({ outcome }) => outcome !== 'failed');
  const timeouts = all.filter(({ ending }) => ending?.timedOut).length;
  return [
    `The filter ignores ${DOCS.join(', ')}.`,
    `Why it ran: ${listed(Object.entries(tally.reasons))}.`,
    causes.length > 0 && `Most often changed: ${listed(causes.slice(0, 5))}.`,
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
    folders.length > 0 &&
      `${count(reshaped.length, 'run')} came only from files added or deleted where the job opened none. If it does not list those folders either, try: ${folders.map(([folder]) => `--ignore ${folder}`).join(' ')}`,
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
