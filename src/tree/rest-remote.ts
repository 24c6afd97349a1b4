import { dig } from '../decide/data.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { MissingFile, type Remote, type RemoteAccess } from './remote.ts';
import { type Rest, restClient } from './rest-client.ts';

/** A job's token has 1,000 requests an hour, shared with all the repository's other jobs. */
const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;

interface Subtree {
  readonly id: string;
  readonly prefix: string;
}

export function restRemote(access: RemoteAccess): Remote {
  const [owner = '', repo = ''] = access.repository.split('/');
  const common = { owner, repo };
  let client: Rest | undefined;
  const api = (): Rest => (client ??= restClient(access));

  /** Adds a subtree's files to `lines`. If the reply was truncated, gives the subtrees that remain. */
  async function readSubtree({ id, prefix }: Subtree, lines: string[]): Promise<Subtree[]> {
    let { data } = await api().git.getTree({ ...common, tree_sha: id, recursive: 'true' });
    const whole = !data.truncated;
    if (!whole) ({ data } = await api().git.getTree({ ...common, tree_sha: id }));
    if (data.truncated) throw new Error('a folder is too large for the REST API to list');
    const remaining: Subtree[] = [];
    for (const { path, mode, type, sha } of data.tree) {
      if (path.includes('\ufffd')) throw new Error('the REST API cannot spell a file name that is not UTF-8');
      if (type !== 'tree') lines.push(`${mode} ${type} ${sha}\t${prefix}${path}\0`);
      else if (!whole) remaining.push({ id: sha, prefix: `${prefix}${path}/` });
    }
    return remaining;
  }

  return {
    async listing(commit) {
      const lines: string[] = [];
      const queue: Subtree[] = [{ id: commit, prefix: '' }];
      for (let done = 0; done < queue.length;) {
        if (queue.length > MOST_TREE_REQUESTS) throw new Error('the tree is too large to list without git');
        const batch = queue.slice(done, done + PARALLEL_REQUESTS);
        done += batch.length;
        for (const more of await Promise.all(batch.map((subtree) => readSubtree(subtree, lines))))
          queue.push(...more);
        if (lines.length > LIMITS.treeFiles) throw new TooLarge('the tree', LIMITS.treeFiles, 'files');
      }
      return { commit, bytes: Buffer.from(lines.join('')) };
    },

    async file(commit, path) {
      const { data } = await api()
        .repos.getContent({ ...common, path, ref: commit })
        .catch((error: unknown) => {
          throw dig(error, 'status') === 404 ? new MissingFile(`${path} was not found`) : error;
        });
      if (Array.isArray(data) || data.type !== 'file') throw new MissingFile(`${path} is not a file`);
      if (data.size > LIMITS.workflowBytes) throw new TooLarge(path, LIMITS.workflowBytes, 'bytes');
      const content = Buffer.from(data.content, 'base64');
      if (content.length !== data.size) throw new Error(`${path} arrived incomplete`);
      return content;
    },

    async message(commit) {
      return (await api().git.getCommit({ ...common, commit_sha: commit })).data.message;
    },
  };
}
