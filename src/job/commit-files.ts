/** Where the commit's files are read from: this job's checkout if it has made one, else the server. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Obstacle } from '../decide/job-verdict.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { toBytePath } from '../decide/text.ts';
import type { Tree } from '../decide/tree.ts';
import { statOf, within } from '../system/files.ts';
import { checkedOutSince, hasGit, headOf, listCommit } from '../tree/checkout.ts';
import { type Listing, treeOf } from '../tree/listing.ts';
import type { Remote } from '../tree/remote.ts';
import type { WorkspaceReader } from '../workflow/local-actions.ts';
import type { Placement } from '../workflow/rules/checkouts.ts';
import type { WorkflowRun } from '../workflow/run.ts';

export interface CommitFiles {
  readonly listing: Listing;
  readonly tree: Tree;
  readonly read: WorkspaceReader;
  /** For the fingerprint: the commits of the other checkouts. */
  readonly parts: Record<string, unknown>;
  /** It is act's copy of a work tree, which stands for the run's commit. */
  readonly isCopy?: boolean;
  /** The job has no checkout, and the tree is empty. */
  readonly isAbsent?: boolean;
}

export interface Server {
  readonly remote: Remote;
  /** Of the event's commit. */
  listing(): Promise<Listing>;
}

function readFromDisk(workspace: string, path: string): Promise<Buffer | undefined> {
  const size = statOf(join(workspace, path))?.size;
  if (size !== undefined && size > LIMITS.workflowBytes)
    throw new TooLarge(path, LIMITS.workflowBytes, 'bytes');
  return Promise.resolve(size === undefined ? undefined : readFileSync(join(workspace, path)));
}

async function fromCheckout(
  run: WorkflowRun,
  placement: Placement,
  server: Server,
  jobStart: number,
): Promise<CommitFiles | Obstacle> {
  const root = join(run.workspace, placement.path);
  const fromArchive = !hasGit(root) && placement.atEventCommit;
  const unknown = [...placement.others, ...(fromArchive || placement.isCopy ? [] : [placement.path])].find(
    (path) => !checkedOutSince(join(run.workspace, path), jobStart),
  );
  if (unknown !== undefined) {
    return {
      reason: 'other-checkout',
      detail: `the checkout in ${unknown || 'the workspace'} did not run, or ran without git, so its commit is unknown. Install git before it`,
    };
  }
  const heads = placement.others.map(
    async (path) => [`the checkout in ${path || '.'}`, await headOf(join(run.workspace, path))] as const,
  );
  const parts = Object.fromEntries(await Promise.all(heads));
  const read: WorkspaceReader = (path) => readFromDisk(run.workspace, path);
  if (placement.isCopy) return { ...(await filesOfCopy(root, placement)), parts, read };
  const listing = await (fromArchive ? server.listing() : listCommit(join(root, '.git'), await headOf(root)));
  return { listing, tree: treeOf(listing), parts, read };
}

/** `root` is what act is to copy, or its copy. */
async function filesOfCopy(root: string, { path: place }: Placement): Promise<CommitFiles> {
  const listing = await (await import('../tree/copy.ts')).listCopy(root);
  const read: WorkspaceReader = (path) => readFromDisk(root, posix.relative(`/${place}`, `/${path}`));
  return { listing, tree: treeOf(listing), parts: {}, read, isCopy: true };
}

const UNDECLARED_CHECKOUT: Obstacle = {
  reason: 'late-step',
  detail:
    'an earlier step checked out the repository, and nobody saw what else it read. Put this step first in the job, or right after actions/checkout',
};

/** What act will copy, once the job comes to its checkout. */
export async function awaitedCopy(
  { act }: WorkflowRun,
  placement: Placement,
): Promise<CommitFiles | Obstacle> {
  // A linked work tree has a file where the tracer would make a folder to watch.
  if (act?.directory !== undefined && statOf(join(act.directory, '.git'))?.isDirectory())
    return filesOfCopy(act.directory, placement);
  return {
    reason: 'other-checkout',
    detail:
      'act is to copy a work tree that is a linked one, or cannot be seen from here. Put this step right after checkout',
  };
}

export async function commitFilesOf(
  run: WorkflowRun,
  placement: Placement,
  server: Server,
  jobStart: number,
): Promise<CommitFiles | Obstacle> {
  if (placement.checkout === 'earlier') return fromCheckout(run, placement, server, jobStart);
  const root = join(run.workspace, placement.path);
  if (checkedOutSince(root, jobStart)) return UNDECLARED_CHECKOUT;
  if (placement.isCopy) return awaitedCopy(run, placement);
  const listing = await server.listing();
  return filesOnServer(run, placement, server.remote, { listing, tree: treeOf(listing) });
}

export function filesOnServer(
  { workspace }: WorkflowRun,
  placement: Placement,
  remote: Remote,
  { listing, tree }: Pick<CommitFiles, 'listing' | 'tree'>,
): CommitFiles {
  const read: WorkspaceReader = async (path) => {
    const inside = within(join(workspace, placement.path), join(workspace, path)) ?? '';
    const wanted = toBytePath(inside);
    return tree.entries.some((entry) => entry.path === wanted) ? remote.file(tree.commit, inside) : undefined;
  };
  return { listing, tree, read, parts: {} };
}
