/** Goes through the lookups that the ebpf tracer saw, and keeps those that were the job's. */
import { childPath, ROOT } from '../../decide/shape/folders.ts';
import type { Lookups } from '../../decide/shape/lookups.ts';
import type { BytePath } from '../../decide/text.ts';
import { readingOf, split } from '../../known/git-arguments.ts';
import { BY_STEP, type LookupEvent } from '../tracers/ebpf-lookups.ts';
import { type WatchList, watchListOf } from '../tracers/watch-list.ts';
import type { FinishedJob } from './finished-job.ts';
import type { GitCommand } from './git-logs.ts';
import { SOME_STEP } from './step-times.ts';

/** `git status` looks at everything, yet depends only on .gitignore and its kin, and on a folder that it enters. */
function surveys(command: GitCommand, root: string): boolean {
  const { args, worktree } = command;
  const entered = args.filter((_, at) => args[at - 1] === '-C');
  return (
    worktree === root && readingOf(command) === 'changes' && entered.every((one) => ['.', root].includes(one))
  );
}

/** The path of each node that is a folder of the tree. Those above the checkout have none. */
export function folderPaths({ nodes, firstGitNode }: WatchList): Map<number, BytePath> {
  const paths = new Map([[nodes[firstGitNode]?.parent ?? 0, ROOT]]);
  nodes.slice(0, firstGitNode).forEach(({ parent, kind, name }, node) => {
    const above = paths.get(parent);
    if (above !== undefined && kind === 'd') paths.set(node, childPath(above, name));
  });
  return paths;
}

/** The event that began the step of actions/checkout, whose own processes empty the workspace and run filters. */
function checkoutStep(events: readonly LookupEvent[], job: FinishedJob): LookupEvent | undefined {
  const writer = job.gits.find(
    (git) => git.byCheckoutAction && git.worktree === job.root && split(git).name === 'checkout',
  );
  const began = events.findIndex(({ kind, name }) => kind === 'git' && name === writer?.log);
  if (began < 0 || job.checkoutOrder !== 'later') return undefined;
  // Without a step after it, the runner may have marked none of the job's.
  const isStep = ({ kind, name }: LookupEvent): boolean =>
    kind === 'step' && job.stepTimes.labelOf(name) !== undefined;
  const step = events.slice(0, began).findLast(({ kind }) => kind === 'step');
  return step && isStep(step) && events.slice(began).some(isStep) ? step : undefined;
}

/** Gives the reason instead, if they cannot be told. */
export function seenLookups(events: readonly LookupEvent[], job: FinishedJob): Lookups | string {
  const { root, tree, checkout, gits, stepTimes } = job;
  const watchList = watchListOf(job, tree);
  const paths = folderPaths(watchList);
  const logs = new Map(gits.map((git) => [git.log, git]));
  const ofCheckout = checkoutStep(events, job);
  const [looked, listed] = [new Map<BytePath, string>(), new Map<BytePath, string>()];
  const unseen = new Map<number, string>();
  const excused = new Map<number, 'wholly' | 'as a survey'>();
  let step = SOME_STEP;
  const note = (facts: Map<BytePath, string>, path: BytePath, label = step): void => {
    if (!facts.has(path)) facts.set(path, label);
  };

  for (const event of events) {
    const { kind, folder, actor, name } = event;
    const path = paths.get(folder);
    const excuse = excused.get(actor);
    if (kind === 'step') {
      step = stepTimes.labelOf(name) ?? step;
      if (event === ofCheckout) excused.set(BY_STEP, 'wholly');
      else excused.delete(BY_STEP);
    } else if (kind === 'git') {
      const git = logs.get(name);
      if (git && checkout.did(git)) excused.set(actor, 'wholly');
      else if (git && surveys(git, root)) excused.set(actor, 'as a survey');
    } else if (kind === 'unseen') {
      if (!path) return "the checkout's own folder was moved, lies on another mount, or ignores case";
      if (!unseen.has(folder)) unseen.set(folder, step);
    } else if (path === undefined || excuse === 'wholly' || name === '.git') {
      continue;
    } else if (kind === 'listed') {
      if (!excuse) note(listed, path);
    } else if (!excuse || name.startsWith('.git')) {
      note(looked, childPath(path, name));
    }
  }

  // Anything may have been looked at in a folder that moved, or that lies on another mount.
  for (const [node, path] of paths) {
    const label = unseen.get(node) ?? unseen.get(watchList.nodes[node]?.parent ?? -1);
    if (label === undefined) continue;
    unseen.set(node, label);
    note(looked, path, label);
    note(listed, path, label);
  }
  tree.entries.forEach(({ path }, position) => {
    const label = unseen.get(watchList.parents[position] ?? -1);
    if (label !== undefined) note(looked, path, label);
  });
  return { looked, listed };
}
