/** What the user is told of a run of `test`. The text is raw. */
import type { CommandVerdict } from '../decide/command-verdict.ts';
import { count } from '../decide/text.ts';
import { whyOf } from './command.ts';
import { duration } from './duration.ts';

export const COVERAGE_IS_PARTIAL =
  'Coverage is partial, since examples were skipped. For all of it, set "force".';

/** `maySkip`: other shards have left traces that hold, though this one's examples are not known yet. */
export function openingLine(
  whole: CommandVerdict,
  examples: readonly CommandVerdict[],
  maySkip: boolean,
  now: number,
): string {
  const toRun = examples.filter(({ reason }) => reason !== 'unchanged');
  const [first] = toRun;
  const known = count(examples.length, 'known example');
  if (first) {
    const others = toRun.some(({ reason }) => reason !== first.reason) ? ', among other reasons' : '';
    return `Running ${toRun.length} of ${known}, and any new ones: ${whyOf(first, now)}${others}.`;
  }
  if (whole.reason === 'unchanged')
    return `Skipping all ${count(examples.length, 'example')}: nothing that they used has changed.`;
  if (examples.length === 0 && maySkip)
    return `Running the examples that have no trace that holds: ${whyOf(whole, now)}.`;
  return `Running ${examples.length > 0 ? 'only new examples' : 'every example'}: ${whyOf(whole, now)}.`;
}

export function closingLine(tally: { ran: number; failed: number; skipped: number; saved: number }): string {
  const { ran, failed, skipped, saved } = tally;
  const doubt = failed > 0 && skipped > 0 ? ' If one fails only without the others, set "force".' : '';
  return `Ran ${count(ran, 'example')} (${ran - failed} passed, ${failed} failed). Skipped ${skipped}, which saved ${duration(saved)} of test time.${doubt}`;
}
