/**
 * The two protocols of the Actions cache, for plain blobs.
 *
 * The front door of @actions/cache will not do: it unpacks an entry with `tar -P`, which lets the entry
 * write anywhere; it retries for up to 40 s; and it reports an outage as a miss. So this takes the
 * package's choice of service and its generated client, which it does not export, and adds the transport.
 */
import { CacheServiceClientJSON } from '../../node_modules/@actions/cache/lib/generated/results/api/v1/cache.twirp-client.js';
import {
  getCacheServiceURL,
  getCacheServiceVersion,
} from '../../node_modules/@actions/cache/lib/internal/config.js';
import { textAt } from '../decide/data.ts';
import { digestOf } from '../decide/digest.ts';
import { HttpError, send, sendJson } from '../system/http.ts';

export interface CacheProtocol {
  /** The newest entry whose key starts with `prefix`. */
  find(prefix: string): Promise<{ key: string; url: string } | undefined>;
  /** False if the key is taken. */
  upload(key: string, entry: Buffer): Promise<boolean>;
}

/** The service keeps entries of different versions apart. Entries carry their own format version. */
const version = digestOf('diff-tracer');

function unlessTaken(error: unknown): undefined {
  if (!(error instanceof HttpError && error.status === 409)) throw error;
}

function versionTwo(base: string, authorization: string, signal: AbortSignal): CacheProtocol {
  const client = new CacheServiceClientJSON({
    async request(service, method, _contentType, data): Promise<object> {
      const url = new URL(`/twirp/${service}/${method}`, base).href;
      return (await sendJson({ method: 'POST', url, headers: { authorization }, signal }, data)) as object;
    },
  });
  return {
    async find(prefix) {
      const reply = await client.GetCacheEntryDownloadURL({ key: prefix, restoreKeys: [prefix], version });
      return reply.ok ? { key: reply.matchedKey, url: reply.signedDownloadUrl } : undefined;
    },
    async upload(key, entry) {
      const created = await client.CreateCacheEntry({ key, version }).catch(unlessTaken);
      if (!created || (!created.ok && /already exists/i.test(created.message))) return false;
      if (!created.ok)
        throw new Error(`the cache refused the entry: ${created.message || 'it gave no reason'}`);
      const headers = { 'x-ms-blob-type': 'BlockBlob', 'content-type': 'application/octet-stream' };
      await send({ method: 'PUT', url: created.signedUploadUrl, headers, body: entry, signal });
      const finished = await client.FinalizeCacheEntryUpload({
        key,
        version,
        sizeBytes: String(entry.length),
      });
      if (!finished.ok) throw new Error(finished.message || 'the cache did not keep the entry');
      return true;
    },
  };
}

const CHUNK_BYTES = 32 * 1024 * 1024;

function versionOne(base: string, authorization: string, signal: AbortSignal): CacheProtocol {
  const headers = { authorization, accept: 'application/json;api-version=6.0-preview.1' };
  const at = (resource: string): string => `${base}_apis/artifactcache/${resource}`;
  return {
    async find(prefix) {
      const url = at(`cache?keys=${encodeURIComponent(`${prefix},${prefix}`)}&version=${version}`);
      const reply = await sendJson({ method: 'GET', url, headers, signal });
      const location = textAt(reply, 'archiveLocation');
      return location ? { key: textAt(reply, 'cacheKey'), url: location } : undefined;
    },
    async upload(key, entry) {
      const reservation = { key, version, cacheSize: entry.length };
      const reserved = await sendJson(
        { method: 'POST', url: at('caches'), headers, signal },
        reservation,
      ).catch(unlessTaken);
      if (reserved === undefined) return false;
      const id = textAt(reserved, 'cacheId');
      if (!id) throw new Error('the cache refused the entry');
      const url = at(`caches/${encodeURIComponent(id)}`);
      for (let start = 0; start < entry.length; start += CHUNK_BYTES) {
        const body = entry.subarray(start, start + CHUNK_BYTES);
        const range = {
          'content-type': 'application/octet-stream',
          'content-range': `bytes ${start}-${start + body.length - 1}/*`,
        };
        await send({ method: 'PATCH', url, headers: { ...headers, ...range }, body, signal });
      }
      await sendJson({ method: 'POST', url, headers, signal }, { size: entry.length });
      return true;
    },
  };
}

export function cacheProtocol(signal: AbortSignal): CacheProtocol {
  const base = getCacheServiceURL();
  // act gives a token only along with its artifact server, and its cache asks for none.
  const token = process.env.ACTIONS_RUNTIME_TOKEN || (process.env.ACT && 'none');
  if (!base || !token) throw new Error('this runner offers no cache service');
  return (getCacheServiceVersion() === 'v2' ? versionTwo : versionOne)(base, `Bearer ${token}`, signal);
}
