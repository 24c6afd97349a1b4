// One loopback server for all of GitHub that a job talks to: git, LFS, the REST API and the cache.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { ActionsService } from './actions-service.js';
import { CacheService } from './cache-service.js';
import { GIT_ENV, Repository } from './repository.js';
import { answerRest } from './rest-service.js';

export const TOKEN = 'ghs_standInToken';
const CREDENTIALS = [`token ${TOKEN}`, `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString('base64')}`];

function reply(response, [status, body = Buffer.alloc(0), headers], type = 'application/json') {
  const bytes = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body));
  response.writeHead(status, {
    'content-type': Buffer.isBuffer(body) ? 'application/octet-stream' : type,
    'content-length': bytes.length,
    ...headers,
  });
  response.end(bytes);
}

function uploadPack(repository, { method, headers, body }, response) {
  const advertise = method === 'GET';
  const protocol = headers['git-protocol'] ?? '';
  const args = [
    'upload-pack',
    '--stateless-rpc',
    ...(advertise ? ['--advertise-refs'] : []),
    repository.directory,
  ];
  const git = spawn('git', args, {
    env: { ...GIT_ENV, GIT_PROTOCOL: protocol },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  response.writeHead(200, {
    'content-type': `application/x-git-upload-pack-${advertise ? 'advertisement' : 'result'}`,
  });
  if (advertise && !protocol.includes('version=2')) response.write('001e# service=git-upload-pack\n0000');
  git.stdin.on('error', () => {}).end(headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body);
  git.stdout.pipe(response);
  response.on('close', () => git.kill());
}

export class GitHub {
  cache = new CacheService();
  actions = new ActionsService();
  lfs = new Map();
  /** Every request, as `{ service, method, url }`. The services are `cache`, `rest` and `git`. */
  requests = [];
  /** `(request, response)`: gives `[status, body]` to answer in the service's place, or `true` if it has taken over. */
  fault;
  treeLimit = 100_000;
  #repositories = new Map();
  #root;
  #server = createServer((incoming, response) =>
    this.#handle(incoming, response).catch(() => response.destroy()),
  );

  static async start(root, protocol = 'v2') {
    const github = new GitHub();
    github.#root = root;
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    github.protocol = protocol;
    github.port = github.#server.address().port;
    github.url = `http://127.0.0.1:${github.port}`;
    // The cache's client takes any other host for GitHub Enterprise Server, which has only v1.
    github.serverUrl = protocol === 'v2' ? `http://github.localhost:${github.port}` : github.url;
    return github;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  createRepository(name, objectFormat) {
    this.#repositories.set(name, new Repository(this.#root, name, objectFormat));
    return this.repository(name);
  }

  repository(name) {
    return this.#repositories.get(name);
  }

  #lfs(name, rest, { url, body }, response) {
    if (!rest.endsWith('/batch')) return reply(response, [200, this.lfs.get(rest.split('/').at(-1))]);
    const download = (oid) => ({ href: `${url.origin}/${name}/info/lfs/${oid}` });
    const objects = JSON.parse(body).objects.map((object) => ({
      ...object,
      actions: { download: download(object.oid) },
    }));
    reply(response, [200, { objects }], 'application/vnd.git-lfs+json');
  }

  async #handle(incoming, response) {
    const { method, headers } = incoming;
    const url = new URL(incoming.url, `http://${headers.host}`);
    const service = this.cache.serves(url.pathname)
      ? 'cache'
      : url.pathname.startsWith('/api/')
        ? 'rest'
        : 'git';
    const request = { service, method, url, headers, body: await buffer(incoming) };
    this.requests.push({ service, method, url });
    const fault = this.fault?.(request, response);
    if (fault) return fault === true || reply(response, fault);
    if (this.actions.serves(url.pathname)) return reply(response, this.actions.answer(request));
    if (service === 'cache') return reply(response, this.cache.answer(request));

    if (!CREDENTIALS.includes(headers.authorization?.replace(/^Basic/, 'basic')))
      return reply(response, [401, { message: 'Bad credentials' }]);
    const [, name, rest] =
      /^(?:\/api\/v3\/repos)?\/([^/]+\/[^/]+?)(?:\.git)?\/(.*)$/.exec(url.pathname) ?? [];
    const repository = this.repository(name);
    if (!repository) return reply(response, [404, { message: 'Not Found' }]);
    if (service === 'rest')
      return reply(
        response,
        this.actions.answerRest(rest, url) ?? answerRest(repository, rest, url.searchParams, this.treeLimit),
      );
    if (rest.startsWith('info/lfs/')) return this.#lfs(name, rest, request, response);
    uploadPack(repository, request, response);
  }
}
