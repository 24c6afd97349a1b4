import type { Digest } from './digest.ts';
import type { Fingerprint } from './fingerprint.ts';
import { type Lookups, lookupsHold, type TracedLookups, traceLookups } from './shape/lookups.ts';
import type { Globs, Selection } from './selection.ts';
import type { BytePath } from './text.ts';
import { digestEntries, entriesAt, type Entry, shapeDigest, type Tree } from './tree.ts';

export type { Lookups };

/** All that a job used. Only this can become a trace. */
export interface CompleteJobUsage {
  readonly complete: true;
  /** For each used position in the tree's entries, what first used it. */
  readonly files: ReadonlyMap<number, string>;
  /** What read through git, if anything did. The job then depends on the commit itself. */
  readonly gitReader?: string;
  /** Absent if lookups were not seen. The tree's whole shape then counts. */
  readonly lookups?: Lookups;
  /** Absent too if none were to be expected. */
  readonly whyNoLookups?: string;
  /** What `lookups` would be under `allow: unseen-lookups`. Only advice rests on it. */
  readonly assumable?: Lookups;
}

export interface IncompleteUsage {
  readonly complete: false;
  readonly why: string;
}

export type JobUsage = CompleteJobUsage | IncompleteUsage;

export interface Run {
  readonly id: number;
  readonly number: number;
  readonly attempt: number;
  /** The job's own id, where the server gives one. */
  readonly check?: number;
  /** When it ended, in milliseconds since 1970. */
  readonly time: number;
  readonly duration: number;
}

export const OUTCOMES = ['passed', 'failed', 'flaky'] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Lets a report name a job and judge it, away from its workflow. No verdict of the action rests on it. */
export interface JobDescription extends Globs {
  readonly name: string;
  readonly maxAge: number;
}

export interface JobTrace {
  readonly about?: JobDescription;
  readonly outcome: Outcome;
  readonly fingerprint: Fingerprint;
  readonly commit: string;
  /** The run's own commit, if the job checked out another and may have got at this one unseen. */
  readonly runCommit?: string;
  readonly run: Run;
  readonly shape: Digest;
  /** If it has these, the shape may change wherever they do not reach. */
  readonly lookups?: TracedLookups;
  /** Only to explain, where they were to be expected. */
  readonly whyNoLookups?: string;
  /** Of the used files' paths and ids. It alone decides whether they are unchanged. */
  readonly content: Digest;
  readonly gitReader?: string;
  /** The digest of its outputs' bundle. */
  readonly outputs?: string;
  /** If one of its outputs may name the workspace: a digest of that path, and the output. */
  readonly home?: { readonly digest: string; readonly file: string };
  readonly readerNames: readonly string[];
  /** The used files, sorted. The next two arrays run beside it. */
  readonly paths: readonly BytePath[];
  /** The first 16 bits of each id, only to name what changed. */
  readonly hints: Uint16Array;
  /** Positions in `readerNames`. */
  readonly readers: Uint8Array;
}

/** A job as it stands at one commit: what traces are held against. */
export interface JobAtCommit {
  readonly tree: Tree;
  readonly shape: Digest;
  readonly fingerprint: Fingerprint;
  readonly selection: Selection;
  readonly runCommit: RunCommit;
}

/** The commit that the run is to judge. */
export interface RunCommit {
  readonly id: string;
  /** Whether the traced tree is that commit's, or stands for it as a pull request's head does. */
  readonly isTraced: boolean;
}

export interface FileChange {
  readonly path: BytePath;
  readonly how: 'changed' | 'deleted';
  readonly reader: string;
}

export const MOST_READERS = 254;
const LONGEST_REASON = 1000;
export const ALWAYS_USED = 'always counted as used';
export const UNWATCHED = 'counted as used by the tree tracer, which watches nothing';

export function describeJob(
  name: string,
  { include, ignore, maxAge }: Omit<JobDescription, 'name'>,
): JobDescription {
  return { name: name.slice(0, 200), include, ignore, maxAge };
}

export function jobAtCommit(
  tree: Tree,
  fingerprint: Fingerprint,
  selection: Selection,
  runCommit: RunCommit = { id: tree.commit, isTraced: true },
): JobAtCommit {
  return { tree, fingerprint, selection, runCommit, shape: shapeDigest(tree, selection) };
}

const hintOf = (entry: Entry): number => Number.parseInt(entry.id.slice(0, 4), 16);
const contentOf = (entries: readonly Entry[]): Digest => digestEntries(entries, (entry) => entry.id);

/** It takes over the lookups of the `earlier` traces, which have to hold. */
export function traceOf(
  current: JobAtCommit,
  usage: CompleteJobUsage,
  outcome: Outcome,
  run: Run,
  earlier: readonly JobTrace[] = [],
): JobTrace {
  const { tree, selection, runCommit } = current;
  const gitReader = selection.ignoresGit ? undefined : usage.gitReader;
  const isTied = runCommit.id !== tree.commit && (!runCommit.isTraced || gitReader !== undefined);
  const used: Entry[] = [];
  const readers: number[] = [];
  const numbers = new Map<string, number>();
  tree.entries.forEach((entry, position) => {
    const seen = usage.files.get(position);
    if (seen === undefined ? !selection.includes(entry.path) : selection.ignores(entry.path)) return;
    let reader = seen ?? ALWAYS_USED;
    if (!numbers.has(reader) && numbers.size >= MOST_READERS - 1) reader = 'read by a later step';
    if (!numbers.has(reader)) numbers.set(reader, numbers.size);
    used.push(entry);
    readers.push(numbers.get(reader) ?? 0);
  });
  const paths = used.map((entry) => entry.path);
  const inherited = earlier.flatMap((trace) => trace.lookups ?? []);
  const lookups =
    inherited.length === earlier.length &&
    usage.lookups &&
    traceLookups(usage.lookups, inherited, paths, current);
  const lacking = usage.lookups && earlier.find((trace) => !trace.lookups);
  const whyNoLookups = lacking
    ? (lacking.whyNoLookups ?? `run ${lacking.run.number}, on the same files, had none`)
    : usage.whyNoLookups?.slice(0, LONGEST_REASON);
  return {
    outcome,
    fingerprint: current.fingerprint,
    commit: tree.commit,
    run,
    shape: current.shape,
    ...(lookups && { lookups }),
    ...(whyNoLookups !== undefined && { whyNoLookups }),
    content: contentOf(used),
    ...(gitReader !== undefined && { gitReader }),
    ...(isTied && { runCommit: runCommit.id }),
    readerNames: [...numbers.keys()],
    paths,
    hints: new Uint16Array(used.map(hintOf)),
    readers: new Uint8Array(readers),
  };
}

export function sameContent(trace: JobTrace, tree: Tree): boolean {
  const entries = entriesAt(tree.entries, trace.paths);
  const hinted = (entry: Entry | undefined, at: number): entry is Entry =>
    entry !== undefined && hintOf(entry) === trace.hints[at];
  return entries.every(hinted) && contentOf(entries) === trace.content;
}

/** As far as the job could tell. */
export function sameShape({ shape, lookups, paths }: JobTrace, current: JobAtCommit): boolean {
  return shape === current.shape || (lookups !== undefined && lookupsHold(lookups, paths, current));
}

/** Whether the run's commit is the traced run's, or need not be. */
function fitsRunCommit(trace: JobTrace, { runCommit }: JobAtCommit): boolean {
  const mayDiffer = runCommit.isTraced && trace.runCommit === undefined && trace.gitReader === undefined;
  return mayDiffer || (trace.runCommit ?? trace.commit) === runCommit.id;
}

/** Whether the job, run now, would see just what it saw then. */
export function holds(trace: JobTrace, current: JobAtCommit): boolean {
  return (
    trace.fingerprint.digest === current.fingerprint.digest &&
    (trace.gitReader === undefined || trace.commit === current.tree.commit) &&
    fitsRunCommit(trace, current) &&
    sameContent(trace, current.tree) &&
    sameShape(trace, current)
  );
}

export function readerAt(trace: JobTrace, at: number): string {
  return trace.readerNames[trace.readers[at] ?? 0] ?? '';
}

/** The used files that are known to differ. One change in 65,536 keeps its hint and goes unnamed. */
export function fileChanges(trace: JobTrace, tree: Tree): FileChange[] {
  const entries = entriesAt(tree.entries, trace.paths);
  const changes: FileChange[] = [];
  trace.paths.forEach((path, at) => {
    const entry = entries[at];
    if (entry && hintOf(entry) === trace.hints[at]) return;
    changes.push({ path, how: entry ? 'changed' : 'deleted', reader: readerAt(trace, at) });
  });
  return changes;
}
