/** What `init` makes of one workflow. */
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { dig, type Mapping, mappingAt, textsIn } from '../decide/data.ts';
import { count } from '../decide/text.ts';
import { namesIn } from '../system/files.ts';
import { UsageError } from '../system/settings.ts';
import { askGitForText, rootAbove } from '../tree/work-git.ts';
import { decode, encodingOf, parseYaml, UnreadableWorkflow, WORKFLOWS } from '../workflow/document.ts';
import { stepsOf } from '../workflow/steps.ts';
import { withSteps } from './edit.ts';
import { teaches } from './prospects.ts';
import { examine, follows, hasPathFilter, type InitOptions, type Suitable } from './suitability.ts';
import { eventsOf, runsOnPushTo } from './triggers.ts';
import { Unsuitable } from './unsuitable.ts';

export interface Adoption {
  readonly before: string;
  readonly after: string;
  /** `after`, in the file's own encoding. */
  readonly bytes: Buffer;
  readonly jobs: readonly string[];
  readonly notes: readonly string[];
}

const MARK = '\ufeff';
const USUAL_BRANCHES = ['main', 'master', 'trunk', 'develop'];
const SHARED =
  'the edit would reach further than this job, as it does where an anchor shares steps. Add the step by hand';

export function workflowsIn(folder: string): string[] {
  return namesIn(folder)
    .filter((name) => /\.ya?ml$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function encode(text: string, like: Buffer): Buffer {
  const encoding = encodingOf(like);
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** The most jobs that can be edited together. Those that share steps can only be edited all at once. */
function editable(
  suitable: readonly Suitable[],
  works: (some: readonly Suitable[]) => boolean,
): readonly Suitable[] {
  if (works(suitable)) return suitable;
  return suitable.reduce<Suitable[]>((some, one) => (works([...some, one]) ? [...some, one] : some), []);
}

function isFollowed(workflow: Mapping, file: string): boolean {
  const folder = dirname(file);
  return workflowsIn(folder).some((other) => {
    try {
      return follows(parseYaml(readFileSync(other), other), workflow, `${WORKFLOWS}/${basename(file)}`);
    } catch {
      // GitHub may be able to read it, and it may follow this one.
      return true;
    }
  });
}

/** A clone knows it. Otherwise it is one of the usual names that the repository has, or that the workflow names. */
function defaultBranchOf(root: string, workflow: Mapping): string {
  const cloned = askGitForText(root, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
  if (cloned !== '') return cloned.replace('refs/remotes/origin/', '');
  const branches = askGitForText(root, ['for-each-ref', '--format=%(refname:short)', 'refs/heads']).split(
    '\n',
  );
  const present = USUAL_BRANCHES.filter((name) => branches.includes(name));
  const named = textsIn(dig(eventsOf(workflow), 'pull_request', 'branches')).filter((name) =>
    /^[\w./-]+$/.test(name),
  );
  const candidates = present.length > 0 ? [...present, ...named] : [...USUAL_BRANCHES, ...named];
  return candidates.find((name) => runsOnPushTo(workflow, name)) ?? candidates[0] ?? 'main';
}

export async function adopt(name: string, asked: Pick<InitOptions, 'uses' | 'jobs'>): Promise<Adoption> {
  const bytes = readFileSync(name);
  const workflow = parseYaml(bytes, name);
  const root = rootAbove(dirname(name));
  const read: InitOptions['read'] = (path) => readFile(join(root, path)).catch(() => undefined);
  const defaultBranch = defaultBranchOf(root, workflow);
  const options = { ...asked, read, defaultBranch, isFollowed: isFollowed(workflow, name) };
  const all = Object.keys(mappingAt(workflow, 'jobs'));
  if (all.length === 0) throw new UsageError(`${name} has no "jobs", so it is not a workflow.`);
  const jobs = all.filter((id) => options.jobs.length === 0 || options.jobs.includes(id));

  const refusals = new Map<string, string>();
  const suitable: Suitable[] = [];
  for (const id of jobs) {
    try {
      suitable.push(await examine(workflow, id, options));
    } catch (error) {
      if (!(error instanceof Unsuitable || error instanceof UnreadableWorkflow)) throw error;
      refusals.set(id, error.message);
    }
  }
  const text = decode(bytes);
  const edited = editable(suitable, (some) => withSteps(text, workflow, some) !== undefined);

  const notes = jobs.map((id) => {
    const done = edited.find(({ job }) => job === id);
    if (!done) return `${id}: left alone: ${refusals.get(id) ?? SHARED}.`;
    const later =
      stepsOf(mappingAt(workflow, 'jobs', id).steps)
        .slice(done.position)
        .filter(({ run, uses }) => run || uses).length - (done.unguarded?.length ?? 0);
    return [`${id}: gets the step, and guards on ${count(later, 'step')}.`, ...done.notes].join(' ');
  });
  if (edited.length > 0 && !teaches(workflow, defaultBranch))
    notes.push(
      `It has no run on the default branch, so a pull request's first run has no trace to skip on. Add "push: { branches: [${defaultBranch}] }" to its "on".`,
    );
  if (edited.length > 0 && hasPathFilter(workflow))
    notes.push(
      'Its "paths" or "paths-ignore" stays, and can still pass over a change. Remove it once you trust the traces.',
    );
  const mark = encodingOf(bytes) !== 'utf-8' || bytes.toString('utf8', 0, 3) === MARK ? MARK : '';
  const after = mark + (withSteps(text, workflow, edited) ?? text);
  return { before: mark + text, after, bytes: encode(after, bytes), jobs, notes };
}
