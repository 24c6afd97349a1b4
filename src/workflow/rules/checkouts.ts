/** Where the job's checkouts stand, relative to our step and in the workspace. */
import { dig } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { within } from '../../system/files.ts';
import type { Contexts } from '../contexts.ts';
import type { Definition } from '../definition.ts';
import type { WorkflowRun } from '../run.ts';
import { actionOf, inputOf, isCheckout, type Step, titleOf } from '../steps.ts';

export interface Placement {
  /** `undeclared`: no step is a checkout action, though a script or a composite action may check out. */
  readonly checkout: 'earlier' | 'later' | 'undeclared';
  /** Of the traced checkout, from the workspace, with `/`. Empty for the workspace itself. */
  readonly path: string;
  readonly atEventCommit: boolean;
  /** act makes that checkout itself, by copying the user's work tree. */
  readonly isCopy?: boolean;
  /** The paths of the other checkouts before our step. */
  readonly others: readonly string[];
}

interface Checkout {
  readonly step: Step;
  readonly path: string | undefined;
  readonly ownRepository: boolean;
  readonly atEventCommit: boolean;
}

function describe(step: Step, run: WorkflowRun, contexts: Contexts): Checkout {
  const input = (name: string): string | undefined =>
    contexts.expressions.render(inputOf(step, name), contexts.isVisible)?.trim();
  const isOneOf = (value: string | undefined, ...allowed: string[]): boolean =>
    allowed.some((one) => one.toLowerCase() === value?.toLowerCase());
  const path = input('path');
  const ownRepository = isOneOf(input('repository'), '', run.repository) && input('github-server-url') === '';
  return {
    step,
    path: path === undefined ? undefined : within(run.workspace, path),
    ownRepository,
    // A branch's name will not do: the branch may have moved since the event.
    atEventCommit: ownRepository && isOneOf(input('ref'), '', run.commit),
  };
}

export function otherCheckout(step: Step): Obstacle {
  return {
    reason: 'other-checkout',
    detail: `"${titleOf(step)}" checks out something besides this run's commit, which cannot be known in advance. Put this step right after the job's last checkout`,
  };
}

export function placementOf(
  { steps, own }: Definition,
  run: WorkflowRun,
  contexts: Contexts,
): Placement | Obstacle {
  const before = steps.slice(0, steps.indexOf(own));
  const checkouts = steps.filter(isCheckout).map((step) => describe(step, run, contexts));
  const [first] = checkouts;
  if (own.concurrent) {
    return {
      reason: 'late-step',
      detail: 'this step runs beside others, whose reads it may miss. Let it run by itself',
    };
  }
  if (!first) return { checkout: 'undeclared', path: '', atEventCommit: true, others: [] };

  const earlier = before.includes(first.step);
  const unseen = earlier
    ? before.slice(before.indexOf(first.step)).find((step) => !isCheckout(step) || step.concurrent)
    : undefined;
  if (unseen) {
    return {
      reason: 'late-step',
      detail: `"${titleOf(unseen)}" comes between checkout and this step, so nobody saw what it read. Move this step higher: first in the job, or right after checkout`,
    };
  }
  const unknown = checkouts.find(
    (one) => !before.includes(one.step) && (one !== first || !one.atEventCommit),
  );
  if (unknown) return otherCheckout(unknown.step);
  const lost = checkouts.find((one) => one.path === undefined);
  if (lost) {
    return {
      reason: 'other-checkout',
      detail: `the path of "${titleOf(lost.step)}" cannot be worked out from this step. Give it as plain text, or from the matrix or env`,
    };
  }

  const path = (checkouts.find((one) => one.ownRepository) ?? first).path ?? '';
  const isCopied = ({ step }: Checkout): boolean =>
    run.act?.copies === true &&
    actionOf(step) === 'actions/checkout' &&
    [undefined, run.ref].includes(dig(step.data, 'with', 'ref') as string | undefined) &&
    [undefined, run.repository].includes(dig(step.data, 'with', 'repository') as string | undefined);
  return {
    checkout: earlier ? 'earlier' : 'later',
    path,
    isCopy: checkouts.some((one) => one.path === path && isCopied(one)),
    atEventCommit: checkouts.every((one) => one.path !== path || one.atEventCommit),
    others: [...new Set(checkouts.map((one) => one.path ?? ''))].filter((other) => other !== path),
  };
}
