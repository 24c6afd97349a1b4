/** The stores that a URL names. Each one's client is loaded only when it is used. */
import { fileURLToPath } from 'node:url';
import { messageOf } from '../decide/text.ts';
import { until } from '../system/time.ts';
import { directoryBlobs } from './directory.ts';
import type { Blobs } from './store.ts';

/** Variables that a step before ours may set. */
export const STORE_VARIABLES = [
  ...['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN', 'REDIS_PASSWORD'],
  ...['AWS_REGION', 'AWS_DEFAULT_REGION', 'AWS_ENDPOINT_URL', 'AWS_ENDPOINT_URL_S3'],
];

async function connect(url: URL): Promise<Blobs> {
  if (url.protocol === 'file:') return directoryBlobs(fileURLToPath(url));
  if (!url.hostname) throw new Error('its address has no bucket or host, as when a secret is not set');
  if (url.protocol === 's3:') return (await import('./s3.ts')).s3Blobs(url);
  return (await import('./redis.ts')).redisBlobs(url);
}

/** Without any user, password or query. */
export function titleOfStore(address: string): string {
  const { protocol, host, pathname } = new URL(address);
  return `${protocol}//${host}${pathname}`;
}

/** A server may quote what it was sent. */
function withoutSecrets(error: unknown, url: URL): Error {
  const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, AWS_SESSION_TOKEN, REDIS_PASSWORD } = process.env;
  const secrets = [
    url.password,
    decodeURIComponent(url.password),
    AWS_ACCESS_KEY_ID,
    AWS_SECRET_ACCESS_KEY,
    AWS_SESSION_TOKEN,
    REDIS_PASSWORD,
  ];
  const message = messageOf(error) || String((error as NodeJS.ErrnoException).code);
  return new Error(
    secrets
      .reduce<string>((text, secret) => (secret ? text.replaceAll(secret, '***') : text), message)
      .slice(0, 300),
  );
}

const connections = new Map<string, Promise<Blobs>>();

/** Every call gives up when its signal says so, and no error has a secret in it. */
export function sharedBlobs(address: string): Blobs {
  const url = new URL(address);
  function call<T>(signal: AbortSignal, work: (blobs: Blobs) => Promise<T>): Promise<T> {
    const connection = connections.get(address) ?? connect(url);
    connections.set(address, connection);
    return until(signal, () => connection.then(work)).catch((error: unknown) => {
      throw withoutSecrets(error, url);
    });
  }
  return {
    folders: (signal) => call(signal, (blobs) => blobs.folders(signal)),
    list: (folder, signal) => call(signal, (blobs) => blobs.list(folder, signal)),
    get: (folder, name, signal) => call(signal, (blobs) => blobs.get(folder, name, signal)),
    put: (folder, name, bytes, signal) => call(signal, (blobs) => blobs.put(folder, name, bytes, signal)),
    remove: (folder, name, signal) => call(signal, (blobs) => blobs.remove(folder, name, signal)),
  };
}
