import { getOctokit } from '@actions/github';
import { dig } from '../decide/data.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { HttpError, send } from '../system/http.ts';
import { MissingFile, type Remote, type RemoteAccess } from './remote.ts';

/** A job's token has 1,000 requests an hour, shared with all the repository's other jobs. */
const MOST_TREE_REQUESTS = 200;
const PARALLEL_REQUESTS = 8;

interface Subtree {
  readonly id: string;
  readonly prefix: string;
}

/** The API ends a tree at 7 MB. */
const MOST_REPLY_BYTES = 32 * 1024 * 1024;

/**
 * As much of `fetch` as Octokit uses. The real one would take longer to load than the verdict takes, and
 * puts no bound on a reply.
 */
function transport(signal: AbortSignal): unknown {
  return async (url: string, { method, headers }: { method: string; headers: Record<string, string> }) => {
    const reply = (status: number, text: string): object => ({
      url,
      status,
      headers: new Map([['content-type', 'application/json']]),
      text: () => Promise.resolve(text),
    });
    try {
      return reply(200, (await send({ method, url, headers, signal, limit: MOST_REPLY_BYTES })).toString());
    } catch (error) {
      if (error instanceof HttpError) return reply(error.status, JSON.stringify({ message: error.message }));
      throw error;
    }
  };
}

export function restRemote(access: RemoteAccess): Remote {
  const [owner = '', repo = ''] = access.repository.split('/');
  const common = { owner, repo };
  const options = { baseUrl: access.apiUrl, request: { fetch: transport(access.signal) } };
  let octokit: ReturnType<typeof getOctokit> | undefined;
  const api = (): ReturnType<typeof getOctokit>['rest'] =>
    (octokit ??= getOctokit(access.token, options)).rest;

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
