/** Gathers the definition, the tree and the traces, side by side, and reaches a verdict. */
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprintOf } from '../decide/fingerprint.ts';
import { TooLarge } from '../decide/limits.ts';
import { matcher, selectionOf } from '../decide/selection.ts';
import { messageOf, pathText } from '../decide/text.ts';
import { type Subject, subjectOf } from '../decide/trace.ts';
import { shapeChanges, type Tree } from '../decide/tree.ts';
import { decide, type Obstacle, type Verdict } from '../decide/verdict.ts';
import { actionsCache } from '../stores/actions-cache.ts';
import { loadShelf, type Shelf } from '../stores/shelf.ts';
import { deadline, until } from '../system/time.ts';
import type { StepLabel } from '../tracers/timeline.ts';
import { checkedOutSince } from '../tree/checkout.ts';
import { treeOf } from '../tree/listing.ts';
import type { Remote } from '../tree/remote.ts';
import { analyse } from '../workflow/analysis.ts';
import { placementOf } from '../workflow/checkouts.ts';
import { Contexts } from '../workflow/contexts.ts';
import { type Definition, loadDefinition } from '../workflow/definition.ts';
import { UnreadableWorkflow } from '../workflow/document.ts';
import { literalParts } from '../workflow/expressions.ts';
import { loadLocalActions } from '../workflow/local-actions.ts';
import { inputOf, titleOf } from '../workflow/steps.ts';
import { announcementOf } from './announce.ts';
import { basisOf } from './basis.ts';
import { jobIdentity, settingParts } from './identity.ts';
import type { Settings } from './inputs.ts';
import { demandOf } from './occasion.ts';
import { readRunContext, type RunContext } from './run.ts';
import { remotesOf } from './server.ts';
import type { Assessment, Recording, Session } from './session.ts';
import { sourceOf } from './source.ts';

export interface Request {
  readonly stage: 'pre' | 'main';
  readonly settings: Settings;
  readonly session: Session;
  readonly jobStart: number;
  readonly milliseconds: number;
}

interface Conclusion {
  readonly verdict: Verdict;
  readonly warnings?: readonly string[];
  readonly recording?: Recording;
  readonly root?: string;
}

const NAMING_MILLISECONDS = 3000;

/** Starts work whose result may never be asked for. */
function early<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}

function troubleOf(error: unknown): Obstacle {
  if (error instanceof TooLarge) return { reason: 'too-large', detail: error.message };
  if (error instanceof UnreadableWorkflow) return { reason: 'unreadable-workflow', detail: error.message };
  return { reason: 'error', detail: `the commit could not be examined: ${messageOf(error)}` };
}

function labelsOf({ steps, own }: Definition): StepLabel[] {
  return steps.slice(steps.indexOf(own) + 1).map((step) => ({
    title: titleOf(step),
    script: step.run ? literalParts(step.run.trim()) : undefined,
  }));
}

/** A misspelt `include` would let the very change through that it was written for. */
function idleIncludes({ include }: Settings, tree: Tree): string[] {
  return include
    .filter((glob) => {
      const matches = matcher([glob]);
      return !tree.entries.some((entry) => matches(pathText(entry.path)));
    })
    .map((glob) => `"include" has ${glob}, which matches no tracked file.`);
}

/** The verdict stands without the names, so the traced commit may be gone or slow. */
async function withShapeChanges(verdict: Verdict, subject: Subject, remote: Remote): Promise<Verdict> {
  if (verdict.reason !== 'tree-changed') return verdict;
  try {
    const before = await until(deadline(NAMING_MILLISECONDS), () => remote.listing(verdict.trace.commit));
    return { ...verdict, changes: shapeChanges(treeOf(before), subject.tree, subject.selection) };
  } catch {
    return verdict;
  }
}

function verdictOf(shelf: Shelf, subject: Subject, settings: Settings): Verdict {
  const verdict = decide(shelf.all, subject, { now: Date.now(), maxAge: settings.maxAge });
  if (verdict.reason === 'unchanged' && settings.audit) return { ...verdict, reason: 'audit' };
  if (verdict.reason !== 'no-trace' || shelf.damage === undefined) return verdict;
  return {
    reason: 'unreadable-trace',
    detail: `the stored trace cannot be used, as ${shelf.damage}. A pass will replace it`,
  };
}

async function conclude(
  request: Request,
  run: RunContext,
  contexts: Contexts,
  signal: AbortSignal,
): Promise<Conclusion | undefined> {
  const { stage, settings, session, jobStart } = request;
  const remotes = remotesOf(run, join(session.directory, 'remotes'), signal);
  const remote = remotes(run.repository);
  const store = actionsCache(run.commit);
  const job = jobIdentity(run, settings.key);
  const likelyNeeded = checkedOutSince(run.workspace, jobStart)
    ? undefined
    : early(remote.listing(run.commit));
  const shelving = early(loadShelf(store, job, run.scopes, signal));
  const demanding = early(demandOf(settings.force, run, remote));

  const definition = await loadDefinition(run.where, (file) =>
    remotes(file.repository)
      .file(file.commit, file.path)
      .catch((error: unknown) => {
        if (error instanceof TooLarge) throw error;
        throw new UnreadableWorkflow(`${file.path} could not be read: ${messageOf(error)}`);
      }),
  );
  const placement = placementOf(definition, run, contexts);
  if ('reason' in placement) return { verdict: placement };
  if (placement.checkout === 'earlier' && stage === 'pre') return undefined;
  const server = { remote, listing: () => likelyNeeded ?? remote.listing(run.commit) };
  const source = await sourceOf(run, placement, server, jobStart);
  if ('reason' in source) return { verdict: source };
  const actions = await loadLocalActions(
    definition.steps.filter((step) => step !== definition.own),
    source.read,
  );
  const analysis = analyse(definition, actions, contexts, {
    repository: run.repository,
    allow: settings.allow,
  });
  if (analysis.obstacle) return { verdict: analysis.obstacle };

  const shelf = await shelving.catch(messageOf);
  if (typeof shelf === 'string') {
    return { verdict: { reason: 'store-error', detail: `the cache could not be read: ${shelf}` } };
  }
  const keyTemplate = inputOf(definition.own, 'key');
  const fingerprint = fingerprintOf({
    ...analysis.parts,
    ...source.parts,
    ...settingParts(run, settings, keyTemplate),
  });
  const subject = subjectOf(source.tree, fingerprint, selectionOf(settings));
  const verdict =
    (await demanding) ?? (await withShapeChanges(verdictOf(shelf, subject, settings), subject, remote));
  const conclusion = {
    verdict,
    warnings: idleIncludes(settings, source.tree),
    root: join(run.workspace, placement.path),
  };
  if (verdict.reason === 'unchanged') return conclusion;

  writeFileSync(session.listingFile, source.listing.bytes);
  const { scopes, workspace } = run;
  const { commit } = source.tree;
  const { commitReader } = analysis;
  const labels = labelsOf(definition);
  return {
    ...conclusion,
    recording: { settings, job, scopes, fingerprint, commit, workspace, placement, labels, commitReader },
  };
}

/** Undefined in pre, if the verdict has to wait for a checkout that comes before our step. */
export async function assess(request: Request): Promise<Assessment | undefined> {
  const { settings, session } = request;
  const run = readRunContext();
  const contexts = new Contexts(run);
  const finished = new AbortController();
  const signal = AbortSignal.any([finished.signal, deadline(request.milliseconds)]);
  const conclusion = await conclude(request, run, contexts, signal).catch((error: unknown): Conclusion => ({
    verdict: troubleOf(error),
  }));
  finished.abort();
  try {
    rmSync(join(session.directory, 'remotes'), { recursive: true, force: true });
  } catch {
    // A git that is being stopped may still write there. It goes with the session.
  }
  return (
    conclusion && {
      announcement: announcementOf(conclusion.verdict, conclusion.warnings),
      recording: conclusion.recording,
      basis: basisOf(settings, [...settings.env, ...contexts.consulted], conclusion.root),
    }
  );
}
