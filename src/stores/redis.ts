import { Redis } from 'ioredis';
import { LIMITS } from '../decide/limits.ts';
import { type Blobs, UNAVAILABLE } from './store.ts';

/** Each folder is one hash. */
export function redisBlobs(url: URL): Blobs {
  const prefix = `${url.searchParams.get('prefix') ?? 'diff-tracer'}:`;
  let connection: Promise<Redis> | undefined;

  async function connect(): Promise<Redis> {
    const client = new Redis({
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1) || 0),
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || process.env.REDIS_PASSWORD || undefined,
      tls: url.protocol === 'rediss:' ? {} : undefined,
      lazyConnect: true,
      retryStrategy: () => null,
    });
    let cause: unknown;
    client.on('error', (error) => (cause ??= error));
    // A server may drop a connection that has been idle while the tests ran.
    client.on('end', () => (connection = undefined));
    await client.connect().catch((error: unknown) => {
      throw cause ?? error;
    });
    return client;
  }
  const redis = (): Promise<Redis> => (connection ??= connect());

  return {
    async folders() {
      const match = `${prefix.replace(/[*?[\]\\]/g, '\\$&')}*`;
      const keys = (await (await redis()).scanStream({ match, count: 1000 }).toArray()) as string[][];
      return [...new Set(keys.flat())].map((key) => key.slice(prefix.length));
    },
    list: async (folder) => (await redis()).hkeys(prefix + folder),
    async get(folder, name) {
      const client = await redis();
      if ((await client.hstrlen(prefix + folder, name)) > LIMITS.storedEntryBytes) return UNAVAILABLE;
      return (await client.hgetBuffer(prefix + folder, name)) ?? undefined;
    },
    async put(folder, name, bytes) {
      await (await redis()).hset(prefix + folder, name, bytes);
    },
    async remove(folder, name) {
      await (await redis()).hdel(prefix + folder, name);
    },
  };
}
