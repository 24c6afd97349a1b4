/** What a replay comes to. */
import { mostFirst } from '../messages/job.ts';
import type { Played, Rules } from './play.ts';

export interface Saving {
  readonly commits: number;
  readonly milliseconds: number;
  /** Those that failed. Null unless they were all run. */
  readonly wrongSkips: number | null;
}

export interface Tally {
  readonly commits: number;
  readonly milliseconds: number;
  readonly failed: number;
  /** Skipped commits that failed, then passed. */
  readonly flukes: number;
  readonly skipped: Saving;
  readonly docsOnly: Saving;
  /** By the filter of `--paths`, if there is one. */
  readonly filtered: Saving | null;
  /** What `allow: unseen-lookups` would add to `skipped`. These all ran, so their failures are known. */
  readonly unseenLookups: Saving;
  /** Of those skipped. The action would run any that changed the job's own definition. */
  readonly changedWorkflows: number;
  /** How many commits ran for each reason, most first. */
  readonly reasons: Readonly<Record<string, number>>;
}

export const isSkip = ({ verdict }: Played): boolean => verdict.reason === 'unchanged';
export const hasFailed = (played: Played | undefined): boolean => (played?.ending?.code ?? 0) !== 0;

/** Whether a workflow with those `paths` would not have started. */
export const isFiltered = ({ commit }: Played, { starts }: Rules): boolean =>
  starts !== undefined && !commit.changed.some(starts);

/** What each commit took. One that did not run gets the median pass, which a first run with cold caches does not sway. */
export function durationsOf(all: readonly Played[]): (played: Played) => number {
  const passes = all
    .flatMap(({ ending }) => (ending?.code === 0 ? ending.duration : []))
    .sort((a, b) => a - b);
  return ({ ending }) => ending?.duration ?? passes[(passes.length - 1) >> 1] ?? 0;
}

export function tallyOf(all: readonly Played[], rules: Rules): Tally {
  const durationOf = durationsOf(all);
  const timeOf = (some: readonly Played[]): number => some.reduce((sum, one) => sum + durationOf(one), 0);
  const savingOf = (some: readonly Played[], verified = rules.verify): Saving => ({
    commits: some.length,
    milliseconds: timeOf(some),
    wrongSkips: verified ? some.filter(hasFailed).length : null,
  });
  const skipped = all.filter(isSkip);
  return {
    commits: all.length,
    milliseconds: timeOf(all),
    failed: all.filter(hasFailed).length,
    flukes: all.filter(({ fluke }) => fluke).length,
    skipped: savingOf(skipped),
    docsOnly: savingOf(all.filter(({ commit }) => commit.onlyDocs)),
    filtered: rules.starts ? savingOf(all.filter((played) => isFiltered(played, rules))) : null,
    unseenLookups: savingOf(
      all.filter(({ assumable }) => assumable),
      true,
    ),
    changedWorkflows: skipped.filter(({ commit }) => commit.changesWorkflows).length,
    reasons: Object.fromEntries(
      mostFirst(all.filter((played) => !isSkip(played)).map(({ verdict }) => verdict.reason)),
    ),
  };
}
