import { createHash } from 'node:crypto';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { LIMITS } from '../decide/limits.ts';
import { messageOf } from '../decide/text.ts';
import { HttpError, open } from './http.ts';
import { until } from './time.ts';

/** A weak ETag or a date can stay the same while the content changes, so only a strong ETag spares the download. */
async function validatorOf(address: string): Promise<string> {
  const url = new URL(address);
  const user = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
  const headers = user === ':' ? {} : { authorization: `Basic ${Buffer.from(user).toString('base64')}` };
  const reply = await open({
    method: 'GET',
    url: address,
    headers: { ...headers, 'cache-control': 'no-cache' },
  });
  try {
    if (reply.statusCode !== 200) throw new HttpError(reply.statusCode ?? 0, '');
    // An ETag belongs to one resource, and a redirect may come to lead to another.
    const { host, path } = (reply as IncomingMessage & { req: ClientRequest }).req;
    const isDirect = host === url.hostname && path === url.pathname + url.search;
    if (isDirect && reply.headers.etag?.startsWith('"')) return reply.headers.etag;
    const hash = createHash('sha256');
    let size = 0;
    for await (const chunk of reply as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > LIMITS.storedEntryBytes)
        throw new Error('it has no strong ETag, and is too large to hash');
      hash.update(chunk);
    }
    return hash.digest('hex');
  } finally {
    reply.destroy();
  }
}

/** Each URL's state, for a fingerprint. A path or a query may be secret, so names and errors give only the host. */
export async function urlParts(
  addresses: readonly string[],
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  const parts = addresses.map(async (address, at) => {
    const name = `URL ${at + 1} (${new URL(address).host})`;
    try {
      return [name, [address, await until(signal, () => validatorOf(address))]] as const;
    } catch (error) {
      throw new Error(
        `${name} could not be checked: ${messageOf(error).replace(/(?:https?:\/)?\/\S+/g, '...')}`,
        { cause: error },
      );
    }
  });
  return Object.fromEntries(await Promise.all(parts));
}
