/** Where in a job the step goes. */
import { dig, isMapping, type Mapping, textsIn, without } from '../decide/data.ts';
import { bystanderOf } from '../workflow/artifact-steps.ts';
import { expressionsIn, referencesOf } from '../workflow/expressions.ts';
import { whyNotDownloadsAlone } from '../workflow/hand-over/no-checkout.ts';
import { inputOf, isCheckout, type Step, titleOf } from '../workflow/steps.ts';
import { Unsuitable } from './unsuitable.ts';

/** Why the step cannot come before checkout, if it cannot. */
function reasonToFollow(job: Mapping, checkouts: readonly Step[]): string | undefined {
  const isOther = (step: Step): boolean =>
    !/^(?:\$\{\{\s*github\.sha\s*\}\})?$/.test(inputOf(step, 'ref')) || inputOf(step, 'repository') !== '';
  if (checkouts.length > 1 || checkouts.some(isOther)) return "it checks out more than the run's commit";
  // Off Linux only access times can be had, and those need the files to be there.
  const runners = textsIn(job['runs-on']);
  const fromMatrix = runners.some((label) => label.includes('matrix'));
  const matrix = dig(job, 'strategy', 'matrix');
  const labels = [
    ...runners,
    ...(fromMatrix ? textsIn(isMapping(matrix) ? without(matrix, ['exclude']) : matrix) : []),
  ];
  if (labels.some((label) => /windows/i.test(label))) return 'it may run on Windows';
  if (labels.some((label) => /macos|\bmac\b|osx|darwin/i.test(label))) return 'it may run on macOS';
  const isOpen = (label: string): boolean =>
    !/ubuntu|linux/i.test(label) &&
    expressionsIn(label)
      .flatMap(referencesOf)
      .some(([context]) => context !== 'matrix');
  return labels.some(isOpen) ? 'its runner is chosen by an expression, and may not be Linux' : undefined;
}

interface Place {
  readonly position: number;
  readonly notes: string[];
}

function topOf(steps: readonly Step[]): Place {
  const position = steps.findIndex((step) => !bystanderOf(step)?.staysFirst || step.concurrent);
  const notes = steps
    .slice(0, position)
    .map((step) => `"${titleOf(step)}" stays first, to watch the step too.`);
  return { position, notes };
}

/** `reports`: a step sends coverage even on a skip, and needs the checkout for that. */
export function placeIn(workflow: Mapping, job: Mapping, steps: readonly Step[], reports: boolean): Place {
  const checkouts = steps.filter(isCheckout);
  const [first] = checkouts;
  if (!first) {
    const why = whyNotDownloadsAlone({ workflow, job }, steps);
    if (why !== undefined) throw new Unsuitable(`it has no actions/checkout step, and ${why}`);
    return topOf(steps);
  }
  if (checkouts.some((step) => step.concurrent)) throw new Unsuitable('it checks out beside other steps');
  const why = reasonToFollow(job, checkouts) ?? (reports ? 'a coverage service needs the files' : undefined);
  if (why === undefined) return topOf(steps);
  const position = steps.findLastIndex(isCheckout) + 1;
  const between = steps.slice(steps.indexOf(first), position).find((step) => !isCheckout(step));
  if (between) throw new Unsuitable(`"${titleOf(between)}" comes between its checkouts. Move it below them`);
  if (steps.slice(0, position).some((step) => step.concurrent))
    throw new Unsuitable('a step before its checkout runs beside others');
  if (position === steps.length) throw new Unsuitable('it does nothing after checkout');
  return { position, notes: [`The step follows checkout, as ${why}.`] };
}
