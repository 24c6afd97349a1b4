/** Takes a job's lookups from the seccomp tracer, for the figure that a runner with eBPF would get. */
import { constants } from 'node:fs';
import { type CommandUsage, type IncompleteCommandUsage, USE } from '../command/tracers/usage.ts';
import { Folders, parentOf, upFrom } from '../decide/shape/folders.ts';
import type { Lookups } from '../decide/shape/lookups.ts';
import type { BytePath } from '../decide/text.ts';
import type { Tree } from '../decide/tree.ts';
import type { TraceEvent } from '../job/tracers/events.ts';
import type { Observation, TracedJob, Tracing } from '../job/tracers/tracer.ts';
import { watchListOf } from '../job/tracers/watch-list.ts';
import { mayReadWorkTree } from '../known/system.ts';

const STEP = 'the command';

function lookupsIn(seen: CommandUsage, tree: Tree): Lookups {
  const looked = new Map<BytePath, string>();
  const listed = new Map<BytePath, string>();
  const folders = new Folders(tree.entries);
  for (const { path, uses, found, inGit } of seen.accesses) {
    if (inGit) continue;
    looked.set(path, STEP);
    // Only an empty folder can be removed or replaced.
    const isFolder = (found.mode & constants.S_IFMT) === constants.S_IFDIR;
    if (isFolder && uses & (USE.list | USE.replace)) listed.set(path, STEP);
    if (!(uses & USE.move) || !folders.has(path)) continue;
    // What moved can be looked at under any name.
    const isBeneath = (other: BytePath): boolean => `${other}/`.startsWith(`${path}/`);
    for (const entry of tree.entries.filter((one) => isBeneath(one.path))) {
      looked.set(entry.path, STEP);
      for (const folder of upFrom(parentOf(entry.path))) if (isBeneath(folder)) listed.set(folder, STEP);
    }
  }
  return { looked, listed };
}

/**
 * inotify does not say who opened a file, so `git status` would tie the job to the commit, as it does not on a
 * hosted runner. Where the seccomp tracer shows that only git can have opened one, this says so.
 */
function withActors(
  events: readonly TraceEvent[],
  seen: CommandUsage,
  job: TracedJob,
  tree: Tree,
): readonly TraceEvent[] {
  if (seen.git.includes('commit') || seen.git.includes('index')) return events;
  const opened = new Set(seen.accesses.flatMap(({ path, uses }) => (uses === USE.look ? [] : path)));
  const firstFile = watchListOf(job, tree).nodes.length;
  let git: number | undefined;
  return events.map((event) => {
    if (event.kind === 'git-begin') git = event.value;
    const entry = event.kind === 'file' ? tree.entries[event.node - firstFile] : undefined;
    const wasGit = event.kind === 'store' || (entry !== undefined && !opened.has(entry.path));
    return wasGit && git !== undefined ? { ...event, value: git } : event;
  });
}

/** Gives the reason instead, if some lookups may have gone unseen. */
export function withLookups(
  observation: Observation,
  seen: CommandUsage | IncompleteCommandUsage,
  { tracer, job }: Tracing,
  tree: Tree,
): Observation | string {
  if (!seen.complete) return seen.why;
  const daemon = seen.daemons.find(mayReadWorkTree);
  if (daemon !== undefined) return `it talks to another process (${daemon})`;
  const { events } = observation;
  return {
    ...observation,
    events: events && tracer === 'inotify' ? withActors(events, seen, job, tree) : events,
    lookups: lookupsIn(seen, tree),
  };
}
