/**
 * This run's artifacts. The front door of @actions/artifact unpacks to disk, logs as it goes and retries for
 * minutes, so this takes the package's generated client and adds the transport.
 */
import { ArtifactServiceClientJSON } from '../../../node_modules/@actions/artifact/lib/generated/results/api/v1/artifact.twirp-client.js';
import { getBackendIdsFromToken } from '../../../node_modules/@actions/artifact/lib/internal/shared/util.js';
import { digestOf } from '../../decide/digest.ts';
import { HttpError, open, sendJson } from '../../system/http.ts';
import { digestOfChunks, eachInZip, peek } from '../../system/streams.ts';
import { SILENCE_MILLISECONDS, transferDeadline, until } from '../../system/time.ts';
import { compressionOf } from '../../tree/portable-outputs.ts';

export interface Artifact {
  readonly id: string;
  readonly name: string;
  readonly size: number;
  /** Differs if it is uploaded again. act gives each name one id for ever. */
  readonly version: string;
  readonly owner: { readonly workflowRunBackendId: string; readonly workflowJobRunBackendId: string };
}

/** Each file's path and digest, sorted. */
export type Contents = (readonly [string, string])[];

function client(): ArtifactServiceClientJSON {
  const { ACTIONS_RESULTS_URL: base, ACTIONS_RUNTIME_TOKEN: token } = process.env;
  if (!base || !token) throw new Error('this runner offers no artifact service that can be asked');
  return new ArtifactServiceClientJSON({
    async request(service, method, _contentType, data): Promise<object> {
      const url = new URL(`/twirp/${service}/${method}`, base).href;
      const headers = { authorization: `Bearer ${token}` };
      return (await sendJson({ method: 'POST', url, headers, signal: transferDeadline(0) }, data)) ?? {};
    },
  });
}

/** The latest of each name, oldest first. */
export async function listArtifacts(): Promise<Artifact[]> {
  const { artifacts } = await client().ListArtifacts(getBackendIdsFromToken());
  const byName = artifacts
    .toSorted((a, b) => Number(a.databaseId) - Number(b.databaseId))
    .map(({ databaseId: id, name, size, createdAt, workflowRunBackendId, workflowJobRunBackendId }) => {
      const owner = { workflowRunBackendId, workflowJobRunBackendId };
      return [
        name,
        { id, name, size: Number(size), version: digestOf([id, size, createdAt]), owner },
      ] as const;
    });
  return [...new Map(byName).values()];
}

/** The zip's own digest will not do: it has the files' times in it. */
export async function contentsOf({ name, size, owner }: Artifact): Promise<Contents> {
  const { signedUrl: url } = await client().GetSignedArtifactURL({ ...owner, name });
  const reply = await until(transferDeadline(0), () => open({ method: 'GET', url }));
  const contents: Contents = [];
  try {
    if (reply.statusCode !== 200) throw new HttpError(reply.statusCode ?? 0, '');
    reply.setTimeout(SILENCE_MILLISECONDS, () => reply.destroy(new Error('the download stalled')));
    await until(transferDeadline(size), async () => {
      const add = async (path: string, content: Parameters<typeof digestOfChunks>[0]): Promise<void> => {
        contents.push([path, await digestOfChunks(content)]);
      };
      const { start, whole } = await peek(reply, 4);
      // A file that was uploaded as it is, such as a jar, comes under its own name and is not unpacked.
      const isAsItIs = /filename(?!.*\.zip\b)/i.test(reply.headers['content-disposition'] ?? '');
      await (compressionOf(start) === 'zip' && !isAsItIs ? eachInZip(whole, add) : add(name, whole));
    });
  } finally {
    reply.destroy();
  }
  // Of two entries for one path the last counts, so their order is kept.
  return contents.sort(([a], [b]) => (a === b ? 0 : a < b ? -1 : 1));
}
