// The Actions cache, protocols v1 and v2: scopes, versions, prefix matches and immutable keys.
import { randomUUID } from 'node:crypto';

const TWIRP = '/twirp/github.actions.results.api.v1.CacheService/';
const V1 = '/_apis/artifactcache/';
const BLOBS = '/account/container/';
const DENIED = 'cache write denied: this token may only read';

export class CacheService {
  entries = [];
  readOnly = false;
  #grants = new Map();

  /** A job's token. It writes to the first scope, and reads from all in order. */
  tokenFor(scopes, run) {
    const claims = Buffer.from(JSON.stringify({ scp: `Actions.Results:${run}:${randomUUID()}` }));
    const token = `e30.${claims.toString('base64url')}.unsigned`;
    this.#grants.set(`Bearer ${token}`, scopes);
    return token;
  }

  get saved() {
    return this.entries.filter((entry) => entry.committed);
  }

  serves(path) {
    return [TWIRP, V1, BLOBS].some((prefix) => path.startsWith(prefix));
  }

  #find(scopes, keys, version) {
    for (const scope of scopes) {
      const visible = this.saved.filter((entry) => entry.scope === scope && entry.version === version);
      for (const key of keys) {
        const match =
          visible.find((entry) => entry.key === key) ??
          visible.findLast((entry) => entry.key.startsWith(key));
        if (match) return match;
      }
    }
  }

  #entry(scope, key, version) {
    return this.entries.find(
      (entry) => entry.scope === scope && entry.key === key && entry.version === version,
    );
  }

  #reserve(scope, key, version) {
    if (key.length > 512 || key.includes(',') || this.#entry(scope, key, version)) return undefined;
    const entry = {
      id: this.entries.length + 1,
      scope,
      key,
      version,
      bytes: Buffer.alloc(0),
      committed: false,
    };
    this.entries.push(entry);
    return entry;
  }

  #blob({ method, url, headers, body }) {
    const entry = this.entries[Number(url.pathname.slice(BLOBS.length)) - 1];
    // The signature is in the address. Azure refuses a request that brings a token as well.
    if (headers.authorization) return [400];
    if (method === 'GET') return entry?.committed ? [200, entry.bytes] : [404];
    if (!entry || entry.committed || headers['x-ms-blob-type'] !== 'BlockBlob' || !headers['content-length'])
      return [400];
    entry.bytes = body;
    return [201];
  }

  #v2({ url, body }, scopes, address) {
    const { key, restore_keys = [], version, size_bytes } = JSON.parse(body);
    const method = url.pathname.slice(TWIRP.length);
    if (method === 'GetCacheEntryDownloadURL') {
      const entry = this.#find(scopes, [key, ...restore_keys], version);
      return [
        200,
        entry ? { ok: true, signed_download_url: address(entry), matched_key: entry.key } : { ok: false },
      ];
    }
    if (method === 'CreateCacheEntry') {
      if (this.readOnly) return [200, { ok: false, message: DENIED }];
      const entry = this.#reserve(scopes[0], key, version);
      return entry
        ? [200, { ok: true, signed_upload_url: address(entry) }]
        : [409, { code: 'already_exists', msg: 'it exists' }];
    }
    const entry = this.#entry(scopes[0], key, version);
    if (method !== 'FinalizeCacheEntryUpload' || entry?.bytes.length !== Number(size_bytes))
      return [404, { code: 'not_found' }];
    entry.committed = true;
    return [200, { ok: true, entry_id: String(entry.id) }];
  }

  #v1({ method, url, headers, body }, scopes, address) {
    const [resource, id] = url.pathname.slice(V1.length).split('/');
    if (resource === 'cache') {
      const entry = this.#find(
        scopes,
        url.searchParams.get('keys').split(','),
        url.searchParams.get('version'),
      );
      return entry
        ? [200, { cacheKey: entry.key, scope: entry.scope, archiveLocation: address(entry) }]
        : [204];
    }
    if (id === undefined) {
      if (this.readOnly) return [403, { message: DENIED }];
      const { key, version } = JSON.parse(body);
      const entry = this.#reserve(scopes[0], key, version);
      return entry ? [201, { cacheId: entry.id }] : [409, { message: 'it exists' }];
    }
    const entry = this.entries[Number(id) - 1];
    if (entry?.scope !== scopes[0] || entry.committed) return [404];
    if (method === 'PATCH') {
      if (
        headers['content-range'] !== `bytes ${entry.bytes.length}-${entry.bytes.length + body.length - 1}/*`
      )
        return [400];
      entry.bytes = Buffer.concat([entry.bytes, body]);
    } else {
      if (JSON.parse(body).size !== entry.bytes.length) return [400];
      entry.committed = true;
    }
    return [204];
  }

  /** Gives `[status, body]`. */
  answer(request) {
    const { url, headers } = request;
    if (url.pathname.startsWith(BLOBS)) return this.#blob(request);
    const scopes = this.#grants.get(headers.authorization);
    if (!scopes) return [401, { message: 'bad token' }];
    const address = (entry) => `${url.origin}${BLOBS}${entry.id}?sig=signed`;
    return url.pathname.startsWith(TWIRP)
      ? this.#v2(request, scopes, address)
      : this.#v1(request, scopes, address);
  }
}
