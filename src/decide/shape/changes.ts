/** Names what changed in the tree's shape, and why it counts. No verdict rests on this. */
import { childPath, upFrom } from './folders.ts';
import { ALWAYS_USED, type JobAtCommit, type JobTrace, readerAt } from '../job-trace.ts';
import { ABSENT, type LookupFact, type TracedLookups, TreeFacts, treeFactsOf } from './lookups.ts';
import type { BytePath } from '../text.ts';
import { type ShapeChange, shapeChanges, type Tree } from '../tree.ts';

function readerOf({ kind, step }: LookupFact, { assumed }: TracedLookups): string {
  if (assumed) return `in a folder used by ${step}`;
  if (kind === 'listed') return `in a folder listed by ${step}`;
  return `looked ${kind === 'found' ? 'at' : 'for'} by ${step}`;
}

/** What the trace can tell by itself, without the traced commit's tree. */
export function changesByHints({ lookups, paths }: JobTrace, current: JobAtCommit): ShapeChange[] {
  if (!lookups) return [];
  const tree = treeFactsOf(current);
  const present = new Set([...paths, ...lookups.facts.map(({ path }) => path)]);
  const changes = lookups.facts.flatMap((fact): ShapeChange[] => {
    const { kind, path } = fact;
    const reader = readerOf(fact, lookups);
    if (tree.valueOf(fact) === ABSENT) return [{ path, how: 'deleted', reader }];
    if (kind === 'missing') {
      const matches = tree.namesLike(fact).map((name) => childPath(path, name));
      return matches.filter((one) => !present.has(one)).map((one) => ({ path: one, how: 'added', reader }));
    }
    if (tree.hintOf(fact) === fact.code) return [];
    return [{ path, how: kind === 'found' ? 'altered' : 'refilled', reader }];
  });
  return [...new Map(changes.map((change) => [change.path, change])).values()];
}

/** The paths at or beneath which a change breaks the fact. */
function differences(fact: LookupFact, trees: readonly [TreeFacts, TreeFacts]): BytePath[] {
  const [before, after] = trees;
  if (before.valueOf(fact) === after.valueOf(fact)) return [];
  if (fact.kind === 'found' || after.valueOf(fact) === ABSENT) return [fact.path];
  return trees
    .flatMap((tree) =>
      fact.kind === 'missing' ? tree.namesLike(fact) : [...(tree.folders.get(fact.path)?.keys() ?? [])],
    )
    .map((name) => childPath(fact.path, name))
    .filter((path) => before.kindAt(path) !== after.kindAt(path));
}

/** The changes of shape since `before`, the trace's own tree, that the job could have noticed. */
export function changesSince(trace: JobTrace, before: Tree, current: JobAtCommit): ShapeChange[] {
  const { tree, selection } = current;
  const all = shapeChanges(before, tree, selection);
  const { lookups } = trace;
  if (!lookups) return all;
  const trees = [new TreeFacts({ tree: before, selection }), treeFactsOf(current)] as const;
  const readers = new Map(trace.paths.map((path, at) => [path, readerAt(trace, at)]));
  for (const fact of lookups.facts)
    for (const path of differences(fact, trees)) readers.set(path, readerOf(fact, lookups));
  return all.flatMap((change) => {
    const cause = [...upFrom(change.path)].find((path) => readers.has(path));
    if (cause !== undefined) return { ...change, reader: readers.get(cause) };
    return selection.includes(change.path) ? { ...change, reader: ALWAYS_USED } : [];
  });
}
