import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { describe, it } from 'node:test';
import { brotliDecompressSync } from 'node:zlib';
import { sealed } from '../../rig/entries.js';
import { TOKEN } from '../../rig/github.js';
import { IS_LINUX, processesNaming } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { meeting } from '../../rig/wait.js';

const isLookup = ({ url }) => /DownloadURL$|\/cache$/.test(url.pathname);
const isDownload = ({ method, url }) => method === 'GET' && url.pathname.startsWith('/account/');
const isSave = (request) => request.service === 'cache' && !isLookup(request) && !isDownload(request);

/** The job ran to its end, green, with one warning, and lost at most 20 s to us. */
function assertUnharmed(run, cause) {
  assert.deepEqual([run.status, run.outputs.skip, run.warnings.length], ['success', 'false', 1], run.log);
  assert.match(run.warnings[0], cause);
  assert.ok(run.stages.some(({ stage }) => stage === 'run'));
  assert.ok(run.own.reduce((sum, stage) => sum + stage.milliseconds, 0) < 20_000);
  assert.ok(!run.ownLog.includes(TOKEN) && !run.ownLog.includes('sig='));
  if (IS_LINUX) assert.deepEqual(processesNaming(run.machine.temp), []);
}

describe('a service that hangs', { concurrency: true }, () => {
  for (const [name, hangs, cause] of [
    ['the cache', ({ service }) => service === 'cache', /cache could not be read: no answer within/],
    ['a save', isSave, /No trace was saved: no answer within/],
    ['git', ({ url }) => url.pathname.endsWith('upload-pack'), /no answer within/],
    ['the REST API', ({ service }) => service === 'rest', /could not be read: no answer within/],
  ]) {
    it(`costs at most 20 s, if it is ${name}`, async (t) => {
      const project = await projectFor(t);
      const beforeStage = (stage, step) => (project.github.fault = step.id === 'trace' ? hangs : undefined);
      assertUnharmed(await project.run({ beforeStage }), cause);
    });
  }
});

for (const protocol of ['v1', 'v2']) {
  describe(`the cache, over ${protocol}`, { concurrency: 2 }, () => {
    it('runs the job when it answers 429 or 500, though a trace holds', async (t) => {
      const project = await projectFor(t, { protocol });
      await project.record();
      for (const status of [429, 500]) {
        project.github.fault = ({ service }) =>
          service === 'cache' && [status, { message: 'line\n::error::x' }];
        const run = await project.run();
        assertUnharmed(run, new RegExp(`HTTP ${status}`));
        assert.equal(run.outputs.reason, 'store-error');
        assert.doesNotMatch(run.ownLog, /^::error/m);
      }
    });

    it('leaves the job green when it refuses to save', async (t) => {
      const project = await projectFor(t, { protocol });
      project.github.cache.readOnly = true;
      assertUnharmed(await project.run(), /No trace was saved: .*cache write denied/);
    });

    it('keeps a usable trace when two runs of one commit save at once', async (t) => {
      const project = await projectFor(t, { protocol });
      const together = meeting(2);
      const beforeStage = (stage, step) => stage === 'post' && step.id === 'trace' && together();
      await Promise.all([project.record({ beforeStage }), project.record({ beforeStage })]);
      assert.equal(project.github.cache.saved.length, 2);
      project.editDocs();
      await project.expectSkip();
    });
  });
}

describe('a stored entry', { concurrency: 2 }, () => {
  const damages = {
    'is half there': [(bytes) => bytes.subarray(0, bytes.length / 2), /damaged/],
    'is of a later format': [
      (bytes) => Buffer.concat([Buffer.from('DTRC\x63'), bytes.subarray(5)]),
      /version 99/,
    ],
    'unpacks without end': [() => sealed(Buffer.alloc(300 * 1024 * 1024)), /damaged/],
    'claims a billion paths': [() => sealed(Buffer.from('{"paths":1000000000,"traces":[]}\n')), /damaged/],
    'is over the size limit': [() => Buffer.alloc(65 * 1024 * 1024), /size limit/],
  };
  for (const [name, [damage, cause]] of Object.entries(damages)) {
    it(`is replaced if it ${name}`, async (t) => {
      const project = await projectFor(t);
      await project.record();
      const [entry] = project.github.cache.saved;
      entry.bytes = damage(entry.bytes);
      const run = await project.run();
      assertUnharmed(run, cause);
      assert.equal(run.outputs.reason, 'unreadable-trace');
      await project.expectSkip();
    });
  }

  it('is not believed if its download breaks off', async (t) => {
    const project = await projectFor(t);
    await project.record();
    project.github.fault = (request, response) => {
      if (!isDownload(request)) return false;
      response.writeHead(200, { 'content-length': 1000 }).write('DTRC', () => response.destroy());
      return true;
    };
    assertUnharmed(await project.run(), /cut short/);
  });

  it('holds names and digests, but no values', async (t) => {
    const steps = ['git log -1 --grep=${{ secrets.A }}; echo ${{ github.actor }} > /dev/null'];
    const project = await projectFor(t, {
      inputs: { env: 'B', key: 'hush-key' },
      steps: [{ name: 'Test', run: steps[0] }],
    });
    await project.record({ contexts: { secrets: { A: 'hush-secret' } }, variables: { B: 'hush-variable' } });
    const [{ key, bytes }] = project.github.cache.saved;
    const stored = key + brotliDecompressSync(bytes.subarray(21));
    assert.match(stored, /the variable B/);
    assert.doesNotMatch(stored, /hush|author/);
  });

  it('is read but not written in a read-only cache mode, without a warning', async (t) => {
    const project = await projectFor(t);
    const readOnly = { serviceVariables: { ACTIONS_CACHE_MODE: 'read' } };
    const run = await project.run(readOnly);
    assert.deepEqual([run.status, run.warnings, project.github.cache.entries], ['success', [], []]);
    assert.match(run.ownLog, /not being traced: this job's cache mode is "read"/);
    await project.record();
    await project.expectSkip(readOnly);
  });
});

describe('the repository on the server', { concurrency: 2 }, () => {
  const without = (project, name) => ({
    beforeStage: (stage, step) =>
      (project.github.fault = ({ service }) =>
        step.id === 'trace' && service === name && [403, { message: 'No' }]),
  });

  it('is read whole through REST alone, past truncation', async (t) => {
    const files = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`z/${n % 4}/é ${n}`, 'one\n']));
    const project = await projectFor(t, { files, steps: ['cat z/3/*39'] });
    project.github.treeLimit = 12;
    await project.record();
    project.editDocs();
    await project.expectSkip(without(project, 'git'));
    project.edit('z/3/é 39');
    await project.expectRun('files-changed', without(project, 'git'));
    project.edit('z/3/\udcff');
    assert.match((await project.expectRun('error', without(project, 'git'))).ownLog, /not UTF-8/);
  });

  it('is read through git alone when the API refuses', async (t) => {
    const project = await projectFor(t);
    await project.record(without(project, 'rest'));
    project.editDocs({ branch: 'topic' });
    await project.expectSkip({ branch: 'topic', event: 'pull_request', ...without(project, 'rest') });
  });

  it('takes two REST calls for a pull request, and one for a push', async (t) => {
    const project = await projectFor(t);
    project.editDocs({ branch: 'topic' });
    const calls = () => project.github.requests.splice(0).filter(({ service }) => service === 'rest').length;
    await project.expectRun('no-trace');
    assert.equal(calls(), 1);
    await project.expectRun('no-trace', { branch: 'topic', event: 'pull_request' });
    assert.equal(calls(), 2);
  });

  it('runs the job when the token is refused', async (t) => {
    const project = await projectFor(t, { inputs: { token: 'wrong' } });
    assertUnharmed(await project.run(), /Bad credentials/);
  });

  it("is reached through the runner's proxy", async (t) => {
    const project = await projectFor(t);
    const tunnels = [];
    const proxy = createServer().on('connect', (request, client) => {
      tunnels.push(request.url);
      const server = connect(project.github.port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
      client
        .on('error', () => {})
        .pipe(server.on('error', () => {}))
        .pipe(client);
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    t.after(() => proxy.close());
    // The client bypasses a proxy for 127.0.0.1, but not for this other name of the same address.
    const api = `api.localhost:${project.github.port}`;
    const variables = {
      http_proxy: `http://127.0.0.1:${proxy.address().port}`,
      no_proxy: 'github.localhost',
      GITHUB_API_URL: `http://${api}/api/v3`,
    };
    await project.expectRun('no-trace', { variables });
    assert.deepEqual(tunnels, [api]);
  });
});

describe('what a run asks of GitHub', { concurrency: 2 }, () => {
  it('gives up at once on a cache that is read only, and says so', async (t) => {
    const project = await projectFor(t);
    const message = 'The cache is read only, as the budget is spent';
    project.github.fault = ({ url }) =>
      url.pathname.endsWith('CreateCacheEntry') && [200, { ok: false, message }];
    const { status, warnings } = await project.run();
    assert.deepEqual([status, warnings.length], ['success', 1]);
    assert.match(warnings[0], /refused the entry: The cache is read only/);
    assert.ok(project.github.requests.filter(({ service }) => service === 'cache').length <= 8);
  });

  it('makes two REST calls, of one version, after the checkout of a pull request', async (t) => {
    const project = await projectFor(t, { place: 'after' });
    const versions = [];
    project.github.fault = ({ service, headers }) => {
      if (service === 'rest') versions.push(headers['x-github-api-version']);
    };
    project.editDocs({ branch: 'topic' });
    await project.record({ branch: 'topic', event: 'pull_request' });
    assert.deepEqual(versions, ['2022-11-28', '2022-11-28']);
  });
});
