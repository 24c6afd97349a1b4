/** What a replay comes to. */
import { mostFirst } from '../report/sentences.ts';
import type { Played } from './play.ts';

export interface Saving {
  readonly commits: number;
  readonly milliseconds: number;
  /** Null unless every commit that it skips was run. */
  readonly wrongSkips: number | null;
}

export interface Tally {
  readonly commits: number;
  readonly milliseconds: number;
  readonly failed: number;
  readonly skipped: Saving;
  readonly docsOnly: Saving;
  /** Of those skipped. The action would run any that changed the job's own definition. */
  readonly changedWorkflows: number;
  /** How many commits ran for each reason, most first. */
  readonly reasons: Readonly<Record<string, number>>;
}

export const isSkip = ({ verdict }: Played): boolean => verdict.reason === 'unchanged';
export const hasFailed = (played: Played | undefined): boolean => (played?.ending?.code ?? 0) !== 0;

const timeOf = (some: readonly Played[]): number => some.reduce((sum, { duration }) => sum + duration, 0);

export function tallyOf(all: readonly Played[], verified: boolean): Tally {
  const savingOf = (some: readonly Played[], isWrong: (played: Played) => boolean): Saving => ({
    commits: some.length,
    milliseconds: timeOf(some),
    wrongSkips: verified ? some.filter(isWrong).length : null,
  });
  const skipped = all.filter(isSkip);
  // A filter is not to blame for a failure that the commit before had too.
  const broke = (played: Played): boolean => {
    const before = all[all.indexOf(played) - 1];
    return hasFailed(played) && before !== undefined && !hasFailed(before);
  };
  return {
    commits: all.length,
    milliseconds: timeOf(all),
    failed: all.filter(hasFailed).length,
    skipped: savingOf(skipped, hasFailed),
    docsOnly: savingOf(
      all.filter(({ commit }) => commit.onlyDocs),
      broke,
    ),
    changedWorkflows: skipped.filter(({ commit }) => commit.changesWorkflows).length,
    reasons: Object.fromEntries(
      mostFirst(all.filter((played) => !isSkip(played)).map(({ verdict }) => verdict.reason)),
    ),
  };
}
