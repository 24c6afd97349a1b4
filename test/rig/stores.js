// Real servers on loopback for the shared stores. Each `start(t)` gives the store's address, and the variables it needs.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { pathToFileURL } from 'node:url';
import { remove, temporaryDirectory } from './machine.js';

const PASSWORD = 'hush/p@ss';

function directoryFor(t) {
  const directory = temporaryDirectory();
  t.after(() => remove(directory));
  return directory;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export const CACHE = { name: 'the Actions cache', start: () => ({}) };

export const FILE = { name: 'file://', start: (t) => ({ store: pathToFileURL(directoryFor(t)).href }) };

export const S3 = {
  name: 's3://',
  async start(t) {
    const { default: S3rver } = await import('s3rver');
    const directory = temporaryDirectory();
    const server = new S3rver({
      address: '127.0.0.1',
      port: 0,
      silent: true,
      directory,
      configureBuckets: [{ name: 'traces' }],
    });
    const { port } = await server.run();
    t.after(async () => {
      server.httpServer.closeAllConnections();
      await server.close();
      remove(directory);
    });
    const credentials = { AWS_ACCESS_KEY_ID: 'S3RVER', AWS_SECRET_ACCESS_KEY: 'S3RVER' };
    return {
      store: 's3://traces/some/prefix',
      variables: {
        ...credentials,
        AWS_ENDPOINT_URL: `http://127.0.0.1:${port}`,
        AWS_EC2_METADATA_DISABLED: 'true',
      },
    };
  },
};

export const REDIS = {
  name: 'redis://',
  skip: spawnSync('redis-server', ['--version']).error && 'redis-server is not installed',
  async start(t) {
    const port = await freePort();
    const args = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--requirepass', PASSWORD];
    const server = spawn('redis-server', args, {
      cwd: directoryFor(t),
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    t.after(() => server.kill('SIGKILL'));
    for await (const text of server.stdout.iterator({ destroyOnReturn: false }))
      if (String(text).includes('Ready to accept')) break;
    server.stdout.resume();
    return { store: `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/2` };
  },
};

export const SHARED_STORES = [FILE, S3, REDIS];
