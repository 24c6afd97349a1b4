/** What would keep a job from skipping once it has the step, found by analysing it in made-up runs. */
import { dig, textAt, textsIn } from '../decide/data.ts';
import { changedParts, fingerprintOf } from '../decide/fingerprint.ts';
import { readingOf } from '../known/git-arguments.ts';
import type { Analysis } from '../workflow/analysis.ts';
import type { Contexts } from '../workflow/contexts.ts';
import type { Definition } from '../workflow/definition.ts';
import { expressionsIn, referencesOf } from '../workflow/expressions.ts';
import { legsOf } from '../workflow/matrix.ts';
import { inputOf, isCheckout, titleOf } from '../workflow/steps.ts';
import { guardOf } from './guards.ts';
import { repositoryOf, type Sample, sampleRun, type SampleRun } from './sample-runs.ts';
import type { ActiveStep } from './signs.ts';
import { changeEventsOf, eventsOf, mayHoldOn, runsOnPushTo } from './triggers.ts';

export interface Prospects {
  /** Why it would never skip a new commit, and how to mend that. */
  readonly obstacle?: string;
  readonly key?: string;
  /** What would keep it from skipping some of the time. */
  readonly notes: string[];
}

const MOST_LEGS = 24;
/** These read no file of the job's checkout. */
const ELSEWHERE = /^(?:clone|init|ls-remote|version|--version|lfs)$/;

/** Whether the workflow ever runs on the default branch, where pull requests find traces. */
export function teaches(workflow: Definition['workflow'], defaultBranch: string): boolean {
  return runsOnPushTo(workflow, defaultBranch) || 'schedule' in eventsOf(workflow);
}

function kindsOfRun({ workflow, job }: Definition, defaultBranch: string): Sample['kind'][] {
  const condition = textAt(job, 'if');
  const isPushed = (branch: string): boolean =>
    runsOnPushTo(workflow, branch) && mayHoldOn(condition, 'push', `refs/heads/${branch}`);
  const isPulled =
    changeEventsOf(workflow).includes('pull_request') &&
    mayHoldOn(condition, 'pull_request', 'refs/pull/1/merge');
  const kinds: Sample['kind'][] = isPushed(defaultBranch) ? ['default'] : [];
  if (isPulled) kinds.push('pull');
  else if (isPushed('topic') || kinds.length === 0) kinds.push('branch');
  return kinds;
}

function differences(first: Analysis, second: Analysis, { own }: Definition): string | undefined {
  const [part, ...others] = changedParts(fingerprintOf(first.parts), fingerprintOf(second.parts));
  const name = part?.replace(`${guardOf(own.id)} && `, '').replace(/\s+/g, ' ');
  return name && (others.length > 0 ? `${name} (and ${others.length} more)` : name);
}

/** What ties the job to the whole commit, by its definition alone. */
function commitTie(
  { steps }: Definition,
  analysis: Analysis,
  { contexts, refs }: SampleRun,
): string | undefined {
  if (analysis.commitReader !== undefined)
    return `${analysis.commitReader} fetches the whole commit by itself. Give it the checkout, as "context: ." or a path that starts with ./ does`;
  const render = (text: string): string | undefined =>
    contexts.expressions.render(text, contexts.isSettled) ??
    contexts.expressions.render(text, ([one]) => one === 'github');
  const checkouts = steps.filter(isCheckout);
  const lost = checkouts.find((step) =>
    expressionsIn(inputOf(step, 'path'))
      .flatMap(referencesOf)
      .some((reference) => !contexts.isVisible(reference)),
  );
  if (lost)
    return `an action cannot work out the path of "${titleOf(lost)}". Give it as plain text, or from the matrix or env`;
  const isOwn = checkouts.some(
    (step) =>
      ['', undefined, render('${{ github.repository }}')].includes(render(inputOf(step, 'repository'))) &&
      refs.includes(render(inputOf(step, 'ref')) ?? ''),
  );
  return isOwn || checkouts.length === 0
    ? undefined
    : 'it does not check out the commit that it runs for, so its trace says nothing of another. Add a checkout with no "ref" or "repository"';
}

function gitNote({ job }: Definition, steps: readonly ActiveStep[]): string[] {
  // Off Linux, no tracer can tell one reader of git's files from another.
  const isOffLinux = textsIn([job['runs-on'], job.strategy]).some((text) => /windows|macos/i.test(text));
  const ties = (reading: string): boolean => (isOffLinux ? reading !== 'refs' : reading === 'content');
  for (const step of steps) {
    const reader = step.commands.find(
      ({ program, args }) =>
        program === 'git' &&
        !ELSEWHERE.test(args[0] ?? 'version') &&
        ties(readingOf({ worktree: undefined, args: args.filter((word) => !/^\d?[<>]/.test(word)) })),
    );
    if (reader)
      return [
        `"${titleOf(step)}" may run "${['git', ...reader.args.slice(0, 3)].join(' ')}"${reader.file ? ` in ${reader.file}` : ''}. If that ties the job to the commit (git-read), it never skips a new one. Move it to a job of its own, or set "ignore: .git/**" if it cannot matter.`,
      ];
  }
  return [];
}

export function prospectsOf(
  definition: Definition,
  steps: readonly ActiveStep[],
  defaultBranch: string,
  analyseIn: (contexts: Contexts) => Analysis,
): Prospects {
  const { workflow, job } = definition;
  const repository = repositoryOf(workflow);
  const kinds = kindsOfRun(definition, defaultBranch);
  const legs = legsOf(dig(job, 'strategy', 'matrix'))?.map(({ values }) => values) ?? [null];
  const stride = Math.ceil(legs.length / MOST_LEGS);
  const byLeg = legs
    .filter((_, at) => at % stride === 0)
    .map((matrix) =>
      kinds.map((kind) => {
        const run = (commit: number): SampleRun =>
          sampleRun({ repository, defaultBranch, kind, commit, matrix });
        const first = analyseIn(run(1).contexts);
        const changing = differences(first, analyseIn(run(2).contexts), definition);
        const stop =
          first.obstacle?.detail ??
          commitTie(definition, first, run(1)) ??
          (changing &&
            `${changing} differs with every commit, and is part of the fingerprint. Move the step that uses it to a job of its own`);
        return { kind, first, stop };
      }),
    );

  const all = byLeg.flat();
  const key = all[0]?.first.key;
  const stopped = all.find(({ stop }) => stop);
  if (all.every(({ stop }) => stop)) return { obstacle: stopped?.stop, key, notes: [] };
  const notes = gitNote(definition, steps);
  if (stopped) notes.push(`Some of its runs will never be skipped: ${stopped.stop ?? ''}.`);
  const apart = byLeg.map(
    ([ours, theirs]) => ours && theirs && differences(ours.first, theirs.first, definition),
  );
  const part = apart.find(Boolean);
  if (part && !stopped)
    notes.push(
      `${apart.every(Boolean) ? 'A' : 'In some legs, a'} ${kinds.includes('pull') ? 'pull request' : 'branch'} will not skip on the traces of ${defaultBranch}, only on its own: ${part} differs there. Move the step that uses it to a job of its own.`,
    );
  const isScheduled =
    'schedule' in eventsOf(workflow) &&
    mayHoldOn(textAt(job, 'if'), 'schedule', `refs/heads/${defaultBranch}`);
  if (teaches(workflow, defaultBranch) && !kinds.includes('default') && !isScheduled)
    notes.push(
      `Its "if" keeps it off ${defaultBranch}, so a pull request's first run has no trace to skip on. Let it run there too.`,
    );
  return { key, notes };
}
