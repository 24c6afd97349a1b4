/** Goes through the helper's events in order, and decides whose each one was. */
import type { Reading } from '../../known/git-commands.ts';
import { ACTOR, type TraceEvent } from '../tracers/events.ts';
import type { WatchList } from '../tracers/watch-list.ts';
import { ExpectedOpens } from './expected-opens.ts';
import type { FinishedJob } from './finished-job.ts';
import type { GitCommand } from './git-logs.ts';
import { readerName, readingIn } from './git-reading.ts';
import { SOME_STEP } from './step-times.ts';

/** What the events show of folders, by their nodes. Values name the step. */
export interface FolderEvents {
  readonly opened: ReadonlyMap<number, string>;
  /** With all those beneath them. */
  readonly moved: ReadonlyMap<number, string>;
  /** Watched all the while that the job could list them. */
  readonly timely: ReadonlySet<number>;
}

export interface Findings {
  /** Absent if nothing was watching. */
  readonly folders?: FolderEvents;
  /** By position in the tree. */
  readonly files: Map<number, string>;
  /** Files that only git opened, to see whether they had changed. */
  readonly rehashed: Set<number>;
  gitReader?: string;
  /** The first git command that looked for changes in the work tree. */
  statusReader?: string;
  /** Whether the file's directory was watched all the while that the job could read it. */
  wasWatched(position: number): boolean;
}

interface RunningGit {
  readonly command: GitCommand;
  readonly isCheckout: boolean;
  readonly reading: Reading;
  readonly expected: ExpectedOpens;
  openedIndex?: true;
}

class Attribution implements Findings {
  readonly files = new Map<number, string>();
  readonly rehashed = new Set<number>();
  gitReader?: string;
  statusReader?: string;

  readonly #job: FinishedJob;
  readonly #watchList: WatchList;
  readonly #logs: Map<string, GitCommand>;
  readonly #running = new Map<number, RunningGit>();
  readonly #timely = new Set<number>();
  readonly #moved = new Map<number, string>();
  readonly #opened = new Map<number, string>();
  readonly folders = { opened: this.#opened, moved: this.#moved, timely: this.#timely };
  #step = SOME_STEP;
  #readByStep = `read by ${SOME_STEP}`;

  constructor(job: FinishedJob, watchList: WatchList) {
    this.#job = job;
    this.#watchList = watchList;
    this.#logs = new Map(job.gits.map((command) => [command.log, command]));
  }

  wasWatched(position: number): boolean {
    return this.#timely.has(this.#watchList.parents[position] ?? -1);
  }

  /** The git processes that may have caused an event. */
  #suspects(actor: number): RunningGit[] {
    if (actor === ACTOR.job) return [];
    if (actor === ACTOR.unknown) return [...this.#running.values()];
    const git = this.#running.get(actor);
    const own = git ? [git] : [];
    if (actor !== ACTOR.notGit && git?.command.program === undefined) return own;
    // Such as git-lfs, which checkout starts and which reads objects by itself.
    return [...[...this.#running.values()].filter((one) => one.command.byCheckoutAction), ...own];
  }

  #who(suspects: readonly RunningGit[]): string {
    const git = suspects.findLast(({ command }) => command.worktree === this.#job.root);
    return git ? `${readerName(git.command)} in ${this.#step}` : this.#step;
  }

  /** Whether the open was git's, in a search for what the job has changed. */
  #isStatus(actor: number, suspects: readonly RunningGit[]): boolean {
    const [git] = suspects;
    if (actor === ACTOR.unknown || git?.reading !== 'changes') return false;
    // Against another index, or none, even a file that the job left alone is a change.
    if (!git.openedIndex && !git.isCheckout) this.gitReader ??= this.#who(suspects);
    return true;
  }

  #folder({ node, value: actor }: TraceEvent): void {
    const suspects = this.#suspects(actor);
    const isStatus = this.#isStatus(actor, suspects);
    if (!isStatus && !suspects.some((git) => git.isCheckout) && !this.#opened.has(node))
      this.#opened.set(node, this.#who(suspects));
  }

  #file({ node, value: actor }: TraceEvent): void {
    const position = node - this.#watchList.nodes.length;
    const entry = this.#job.tree.entries[position];
    if (!entry || this.files.has(position)) return;
    const suspects = this.#suspects(actor);
    if (suspects.some((git) => git.isCheckout)) return;
    // `git status` does depend on what .gitignore and its kin say.
    if (!/(?:^|\/)\.git[^/]*$/.test(entry.path) && this.#isStatus(actor, suspects)) {
      this.rehashed.add(position);
    } else {
      this.files.set(position, suspects.length === 0 ? this.#readByStep : `read by ${this.#who(suspects)}`);
    }
  }

  #store({ node, value: actor, name }: TraceEvent): void {
    const suspects = this.#suspects(actor);
    const opener = this.#running.get(actor);
    if (opener && name === '') opener.openedIndex = true;
    if (this.gitReader !== undefined || suspects.some((git) => git.isCheckout)) return;
    const place = this.#watchList.nodes[node]?.name ?? '';
    const file = `${this.#job.root}/.git/${name ? `objects/${place}/${name}` : place}`;
    const harmless = (git: RunningGit): boolean =>
      actor === ACTOR.unknown
        ? git.expected.covers(file)
        : git.reading !== 'content' && (git.reading !== 'index' || name === '');
    if (!suspects.some(harmless)) this.gitReader = this.#who(suspects);
  }

  #begin({ name, value: number }: TraceEvent): void {
    const command = this.#logs.get(name);
    if (!command) return;
    const { reading, position } = readingIn(this.#job, command);
    const isCheckout = this.#job.checkout.did(command);
    if (reading === 'changes' && !isCheckout) this.statusReader ??= `${readerName(command)} in ${this.#step}`;
    this.#running.set(number, { command, isCheckout, reading, expected: new ExpectedOpens(reading) });
    if (position !== undefined && !isCheckout && !this.files.has(position))
      this.files.set(position, `read by ${readerName(command)} in ${this.#step}`);
    // fanotify merges its open with one that the process made while it was still another program.
    if (command.program !== undefined && reading === 'content')
      this.#store({ kind: 'store', node: this.#watchList.firstGitNode, value: number, name: '' });
  }

  #nextStep({ name }: TraceEvent): void {
    const label = this.#job.stepTimes.labelOf(name);
    if (label === undefined) return;
    this.#step = label;
    this.#readByStep = `read by ${label}`;
    // A daemon that git started keeps the log open, and must not excuse what later steps do.
    this.#running.clear();
  }

  #watched({ node, value: microseconds }: TraceEvent): void {
    if (microseconds / 1000 <= this.#job.checkout.jobResumed) this.#timely.add(node);
    else this.#timely.delete(node);
  }

  take(event: TraceEvent): void {
    if (event.kind === 'file' && event.node < this.#watchList.nodes.length) this.#folder(event);
    else if (event.kind === 'file') this.#file(event);
    else if (event.kind === 'store') this.#store(event);
    else if (event.kind === 'git-begin') this.#begin(event);
    else if (event.kind === 'git-end') this.#running.delete(event.value);
    else if (event.kind === 'step') this.#nextStep(event);
    else if (event.kind === 'watched') this.#watched(event);
    else if (event.kind === 'moved' && !this.#moved.has(event.node)) this.#moved.set(event.node, this.#step);
  }

  /** What lay under a directory that moved could be read anywhere. */
  spreadMoves(): void {
    if (this.#moved.size === 0) return;
    this.#watchList.nodes.forEach(({ parent }, node) => {
      const step = this.#moved.get(node) ?? this.#moved.get(parent);
      if (step === undefined) return;
      this.#moved.set(node, step);
      if (node >= this.#watchList.firstGitNode) this.gitReader ??= step;
    });
    this.#watchList.parents.forEach((parent, position) => {
      const step = this.#moved.get(parent);
      if (step !== undefined && !this.files.has(position)) this.files.set(position, `moved by ${step}`);
    });
  }

  /** Whether each directory of objects that exists was watched in time. */
  gitWasWatched(exists: (path: string) => boolean): boolean {
    const { nodes, firstGitNode } = this.#watchList;
    const unwatched = nodes.filter(
      (one, node) => node >= firstGitNode && one.kind !== 'i' && !this.#timely.has(node),
    );
    return unwatched.every(({ kind, name }) => kind === 'o' && !exists(`objects/${name}`));
  }
}

export function attribute(
  events: readonly TraceEvent[],
  job: FinishedJob,
  watchList: WatchList,
  inGit: (path: string) => boolean,
): Findings {
  const findings = new Attribution(job, watchList);
  for (const event of events) findings.take(event);
  findings.spreadMoves();
  if (!job.checkout.isArchive && (!findings.gitWasWatched(inGit) || inGit('objects/info/alternates'))) {
    findings.gitReader ??= 'git, whose objects could not all be watched,';
  }
  return findings;
}
