import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts, withFlags } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';
import { projectFor } from '../rig/project.js';
import { CACHE, freePort, REDIS, S3, SHARED_STORES } from '../rig/stores.js';
import { meeting } from '../rig/wait.js';

for (const { name, skip, start } of [CACHE, ...SHARED_STORES]) {
  describe(`the store ${name}`, { skip, concurrency: 2 }, () => {
    it('skips, keeps branches apart, and loses nothing when runs save at once', async (t) => {
      const { store, variables } = await start(t);
      const project = await projectFor(t, { inputs: { store }, variables });
      const commits = [project.edit('a'), project.edit('a'), project.edit('a')];
      const together = meeting(commits.length);
      const beforeStage = (stage, step) => stage === 'post' && step.id === 'trace' && together();
      await Promise.all(commits.map((sha) => project.record({ sha, beforeStage })));
      await Promise.all(commits.map((sha) => project.expectSkip({ sha, ref: 'refs/heads/topic' })));
      assert.equal(project.github.cache.saved.length > 0, !store);

      const sha = project.edit('a', { branch: 'topic' });
      await project.record({ branch: 'topic' });
      await project.expectRun('files-changed', { sha });
    });

    it('does not let a pass hide a failure on the same files that it could not see', async (t) => {
      const { store, variables } = await start(t);
      const project = await projectFor(t, {
        inputs: { store },
        variables,
        steps: ['cat a; test -z "$BROKEN"'],
      });
      project.editDocs({ branch: 'topic' });
      assert.equal((await project.run({ branch: 'topic', variables: { BROKEN: '1' } })).status, 'failure');
      await project.record();
      await project.expectRun('flaky', { branch: 'topic' });
    });

    if (name === CACHE.name) return;
    it("serves the command line by git's branches, and can be pruned", { skip: !IS_LINUX }, async (t) => {
      const { store, variables: env } = await start(t);
      const [one, other] = [0, 1].map(
        () => new Laptop(t, { a: '1', ...scripts({ a: 'cat a', b: 'true' }) }, {}),
      );
      const each = withFlags(EACH, '--store', store);
      const prune = async (...flags) => (await one.ok(['prune', '--store', store, ...flags], { env })).out;
      one.sh('git checkout -qb idle');
      await one.ok(each, { env });
      assert.deepEqual(await other.toRun(each, { env }), named('a', 'b'));
      await other.ok(each, { env });
      const boundary = Date.now();
      // The age given below must fall between the two runs, however long `prune` takes to start.
      await new Promise((resolve) => setTimeout(resolve, 4000));
      for (const laptop of [one, other]) laptop.write({ a: '2' });
      await other.ok(each, { env });
      assert.deepEqual(await one.toRun(each, { env }), []);

      assert.match(await prune(), /Dropped .* 0 idle slots .* 0 traces/);
      assert.match(await prune('--dry-run', '--max-age', '0s'), /Would drop .* 2 idle slots/);
      assert.match(await prune('--max-age', `${(Date.now() - boundary) / 1000}s`), /1 idle slot .* 2 traces/);
      assert.deepEqual(await one.toRun(each, { env }), named('b'));
    });
  });
}

describe('trouble with a shared store', { concurrency: true }, () => {
  async function assertRuns(t, store, variables, cause) {
    const run = await (await projectFor(t, { inputs: { store }, variables })).run();
    assert.deepEqual(
      [run.status, run.outputs.reason, run.warnings.length],
      ['success', 'store-error', 1],
      run.log,
    );
    assert.match(run.warnings[0], cause);
    assert.ok(run.own.reduce((sum, stage) => sum + stage.milliseconds, 0) < 20_000);
    assert.doesNotMatch(run.ownLog.replace(/^::add-mask::.*/gm, '') + run.summary, /hush/);
  }
  async function serving(t, answer) {
    const server = createServer((socket) =>
      socket.on('error', () => {}).on('data', (data) => answer(socket, data)),
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    t.after(() => server.close());
    return server.address().port;
  }
  const s3 = (port) => ({
    AWS_ACCESS_KEY_ID: 'hush-id',
    AWS_SECRET_ACCESS_KEY: 'hush-key',
    AWS_ENDPOINT_URL: `http://127.0.0.1:${port}`,
  });

  it('means run if Redis hangs', async (t) =>
    assertRuns(t, `redis://127.0.0.1:${await serving(t, () => {})}`, {}, /no answer within/));
  it('means run if S3 is down', async (t) =>
    assertRuns(t, 's3://traces', s3(await freePort()), /ECONNREFUSED/));
  it('means run if S3 has no credentials, and looks nowhere else for them', async (t) =>
    assertRuns(
      t,
      's3://traces',
      { ...s3(await freePort()), AWS_ACCESS_KEY_ID: '', AWS_EC2_METADATA_DISABLED: 'true' },
      /AWS_ACCESS_KEY_ID/,
    ));

  it('keeps a wrong password out of the log', { skip: REDIS.skip }, async (t) => {
    await assertRuns(t, (await REDIS.start(t)).store.replace('@127', 'x@127'), {}, /WRONGPASS/);
  });

  it('keeps a key that the server quotes out of the log', async (t) => {
    const body = '<Error><Code>InvalidAccessKeyId</Code><Message>Who is hush-id?</Message></Error>';
    const port = await serving(t, (socket) =>
      socket.end(`HTTP/1.1 403 Forbidden\r\ncontent-length: ${body.length}\r\n\r\n${body}`),
    );
    await assertRuns(t, 's3://traces', s3(port), /Who is \*\*\*/);
  });

  it('runs the job if a secret that names the bucket is empty, as for a fork', (t) =>
    assertRuns(t, 's3:///traces', {}, /no bucket or host/));

  it('fails the step for an address that is wrong, without repeating it', async (t) => {
    const { status, ownLog } = await (
      await projectFor(t, { inputs: { store: 's3://id:hush@traces' } })
    ).run();
    assert.equal(status, 'failure');
    assert.match(ownLog, /"store" cannot be "s3:\/\/\.\.\."\. Give credentials in AWS_ACCESS_KEY_ID/);
  });
});

describe('a job that signs in to another S3 service', () => {
  it('saves its trace where it looked for one', async (t) => {
    const { store, variables } = await S3.start(t);
    const exported = `AWS_ENDPOINT_URL=http://127.0.0.1:${await freePort()} AWS_SESSION_TOKEN=other`;
    const project = await projectFor(t, {
      inputs: { store },
      variables,
      steps: [`cat a; printf '%s\\n' ${exported} >> "$GITHUB_ENV"`],
    });
    await project.record();
    await project.expectSkip();
  });
});

describe('who may write', { concurrency: 2 }, () => {
  it('is not a run that a comment started', async (t) => {
    const project = await projectFor(t, { inputs: await SHARED_STORES[0].start(t) });
    assert.match((await project.run({ event: 'issue_comment' })).ownLog, /may only read a shared store/);
    await project.expectRun('no-trace');
  });

  it('is not the command line in such a run', { skip: !IS_LINUX }, async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'true' }), {});
    const each = withFlags(EACH, '--store', SHARED_STORES[0].start(t).store);
    const { err } = await laptop.ok(each, { env: { GITHUB_EVENT_NAME: 'pull_request_target' } });
    assert.match(err, /may only read a shared store/);
    assert.deepEqual(await laptop.toRun(each), named('a'));
  });

  it('is not held up for ever by a writer that died in the Actions cache', async (t) => {
    const project = await projectFor(t);
    await project.record();
    project.github.cache.entries[0].committed = false;
    await project.record();
    await project.expectSkip();
  });
});
