import assert from 'node:assert/strict';
import { once } from 'node:events';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
  writeFileSync,
  linkSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { decodeBundle, encodeBundle } from '../../src/decide/formats/outputs.ts';
import { checkOutputs, writeOutputs } from '../../src/tree/outputs.ts';
import { EACH, Laptop, named, scripts, withFlags } from '../rig/laptop.js';
import { IS_LINUX, remove, temporaryDirectory } from '../rig/machine.js';
import { projectFor } from '../rig/project.js';
import { WORKFLOW, workflowOf } from '../rig/workflows.js';

const BUILD =
  'mkdir -p out/bin; cp a out/built; echo "echo works" > out/bin/tool; chmod +x out/bin/tool; ln -s bin/tool out/link; echo x > stray';

describe("a job's outputs", { concurrency: 2 }, () => {
  it('are put back on a skip, for a step that hands them to another job', async (t) => {
    const project = await projectFor(t, {
      files: { 'out/README': 'old\n' },
      steps: [BUILD],
      inputs: { outputs: 'out' },
    });
    const job = project.job();
    job.steps.push(
      { run: 'echo "$(out/link)" $(cat out/built) $(ls . out)' },
      { uses: 'actions/upload-artifact@v6', with: { path: './out/' } },
    );
    const next = { needs: 'test', steps: [{ uses: 'actions/download-artifact@v6' }] };
    project.commit({ [WORKFLOW]: workflowOf({ test: job, next }) });
    await project.record();
    project.edit('out/README', { branch: 'topic' });
    assert.match(
      (await project.expectSkip({ branch: 'topic', allStages: true })).log,
      /^works one \.: out out: bin built link$/m,
    );

    const steps = job.steps.with(-1, {
      ...job.steps.at(-1),
      if: "always() && steps.build.outcome == 'success'",
    });
    project.commit({ [WORKFLOW]: workflowOf({ test: { ...job, steps }, next }) });
    await project.expectRun('side-effects');
  });

  it('make the job run where an earlier job left files among them', async (t) => {
    const project = await projectFor(t, { steps: [BUILD], inputs: { outputs: 'out' } });
    const { machine } = await project.record();
    await project.expectSkip({ machine });
    machine.write(join(machine.workspace, 'out/unmerged'));
    assert.match(
      (await project.expectRun('outputs-missing', { machine })).ownLog,
      /out\/unmerged is there already/,
    );
  });

  for (const [name, script] of [
    ['a coverage file', 'echo "SF:$PWD/a" > out/made'],
    ['an archive', 'pwd | gzip > out/made'],
    ['a link', 'cp a out/built; ln -s "$PWD/out/built" out/made'],
  ]) {
    it(`are put back only at the same path if ${name} names the workspace`, async (t) => {
      const project = await projectFor(t, { steps: [`mkdir out; ${script}`], inputs: { outputs: 'out' } });
      const first = await project.record();
      const second = await project.record();
      assert.equal(second.outputs.reason, 'outputs-missing');
      assert.match(second.ownLog, /out\/made may name the workspace/);
      for (const { machine } of [first, second]) {
        const made = readFileSync(join(machine.workspace, 'out/made'));
        remove(join(machine.workspace, 'out'));
        await project.expectSkip({ machine });
        assert.deepEqual(readFileSync(join(machine.workspace, 'out/made')), made);
      }
    });
  }

  it('keep their modes, and what the job did to tracked files', { skip: !IS_LINUX }, async (t) => {
    const project = await projectFor(t, {
      place: 'after',
      files: { 'out/stale.js': 'old\n', 'out/README': 'kept\n', 'out/latest': { symlink: 'stale.js' } },
      steps: [
        'rm out/stale.js; cp a out/key; chmod 600 out/key; ln -sf key out/latest; ln -s ../a out/source',
      ],
      inputs: { outputs: 'out' },
    });
    await project.record();
    const out = join((await project.expectSkip()).machine.workspace, 'out');
    assert.deepEqual(
      [readdirSync(out), readlinkSync(join(out, 'latest')), statSync(join(out, 'key')).mode & 0o777],
      [['README', 'key', 'latest', 'source'], 'key', 0o600],
    );
  });

  for (const [name, script, inputs, cause] of [
    [
      'link to what a skip would lack',
      'mkdir build out; cp a build/lib; ln -s ../build/lib out/lib',
      { outputs: 'out' },
      /out\/lib is a link to build\/lib/,
    ],
    ['have been moved away', `${BUILD}; mv out site`, { outputs: 'out' }, /out, which matches no file/],
    [
      'are tracked and ignored',
      'cp a docs/guide.md',
      { outputs: 'docs', ignore: 'docs' },
      /guide\.md is tracked/,
    ],
  ]) {
    it(`leave no trace if they ${name}`, async (t) => {
      const project = await projectFor(t, { steps: [script], inputs });
      const { status, warnings } = await project.run();
      assert.deepEqual([status, project.github.cache.saved], ['success', []]);
      assert.match(warnings.join(), cause);
    });
  }

  it('make the job run if they cannot be restored, and are then stored anew', async (t) => {
    const project = await projectFor(t, { place: 'after', steps: [BUILD], inputs: { outputs: 'out/**' } });
    await project.record();
    const bundle = project.github.cache.saved.find(({ bytes }) => bytes.toString('latin1', 0, 4) === 'DTOU');
    bundle.bytes = encodeBundle([{ path: 'out/built', kind: 'file', content: Buffer.from('forged') }]);
    assert.equal((await project.record()).outputs.reason, 'outputs-missing');
    const { machine } = await project.expectSkip();
    assert.equal(readFileSync(join(machine.workspace, 'out/built'), 'utf8'), 'one\n');
  });
});

describe('a hostile bundle', () => {
  it('writes nothing outside the work tree or the globs', (t) => {
    const base = temporaryDirectory();
    t.after(() => remove(base));
    const [root, outside] = ['work', 'outside'].map((name) => join(base, name));
    for (const directory of [join(root, 'out'), outside]) mkdirSync(directory, { recursive: true });
    writeFileSync(join(outside, 'victim'), 'safe');
    symlinkSync(outside, join(root, 'out/away'));
    symlinkSync(join(outside, 'victim'), join(root, 'out/soft'));
    linkSync(join(outside, 'victim'), join(root, 'out/hard'));
    const file = (path, kind = 'file', content = 'evil') => ({ path, kind, content: Buffer.from(content) });
    const restore = (...given) => {
      const files = decodeBundle(encodeBundle([file('out/first'), ...given]));
      checkOutputs(root, files, ({ path }) => path.startsWith('out/'));
      writeOutputs(root, files);
    };

    for (const files of [
      [file('out/../../outside/new')],
      [file(join(outside, 'new'))],
      [file('out/\u012e\u012e\u012fnew')],
      [file('source.js')],
      [file('out/.git/config')],
      [file('out/away/new')],
      [file('out/up', 'link', '../../outside')],
      [file('out/top', 'link', '..'), file('out/further', 'link', 'top/..')],
      [file('out/in', 'link', '..'), file('out/in/source.js')],
    ]) {
      assert.throws(() => restore(...files), Error, files.at(-1).path);
      assert.deepEqual(readdirSync(join(root, 'out')), ['away', 'hard', 'soft']);
    }
    restore(file('out/soft'), file('out/hard'));
    assert.deepEqual(
      [readdirSync(outside), readFileSync(join(outside, 'victim'), 'utf8'), readdirSync(root)],
      [['victim'], 'safe', ['out']],
    );
  });
});

describe("a command's outputs", { skip: !IS_LINUX, concurrency: 2 }, () => {
  const each = withFlags(EACH, '--outputs', 'coverage');

  it('are kept for each test file, so that coverage is whole after a partial run', async (t) => {
    const cover = (name) => `mkdir -p coverage; cat ${name} > coverage/${name}.$$`;
    const laptop = new Laptop(t, {
      a: 'a1 ',
      b: 'b1 ',
      c: 'c1 ',
      ...scripts({ a: cover('a'), b: cover('b'), c: cover('c') }),
    });
    await laptop.ok(each);
    laptop.sh('rm -r coverage; printf "b2 " > b');
    assert.match((await laptop.ok(each)).out, /Ran 1 .* Skipped 2/);
    assert.equal(laptop.sh('cat coverage/*'), 'a1 b2 c1 ');
    assert.deepEqual(await laptop.toRun(each), []);
  });

  it('cannot be one file that several tests write', async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'echo a >> coverage', b: 'echo b >> coverage', c: 'true' }));
    await laptop.ok(each);
    laptop.sh('rm coverage');
    assert.match((await laptop.ok(each)).out, /other test files write coverage too[^]*Ran 2 /);
    assert.equal(laptop.sh('sort coverage'), 'a\nb\n');
  });

  it('are put back for `run`', async (t) => {
    const laptop = new Laptop(t, { a: 'one\n' });
    const command = ['run', '--outputs', 'out', '--', 'sh', '-c', BUILD];
    await laptop.ok(command);
    laptop.sh('rm -r out/bin stray; echo edited > out/built');
    assert.match((await laptop.ok(command)).err, /Skipping/);
    assert.equal(laptop.sh('out/link; cat out/built; ls'), 'works\none\na\nout\n');
  });

  it("never replace the user's edit of a file that the command did not write", async (t) => {
    const laptop = new Laptop(t);
    laptop.write({ 'out/page': 'draft' });
    const command = ['run', '--outputs', 'out', '--', 'sh', '-c', 'echo made > out/index'];
    await laptop.ok(command);
    laptop.write({ 'out/page': 'finished' });
    assert.match((await laptop.ok(command)).err, /Running: .*out\/page has changed/);
    assert.match((await laptop.ok(command)).err, /Skipping/);
    assert.equal(laptop.sh('cat out/page'), 'finished');
  });
});

describe('urls', { concurrency: 2 }, () => {
  async function site(t) {
    const page = { status: 200, headers: {}, body: 'one' };
    const server = createServer((_request, response) =>
      response.writeHead(page.status, page.headers).end(page.body),
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    t.after(() => server.close());
    return Object.assign(page, { url: `http://127.0.0.1:${server.address().port}/schema?token=hush` });
  }

  it('join the fingerprint by a strong validator, else by content, and mean run if unreachable', async (t) => {
    const page = await site(t);
    const project = await projectFor(t, { inputs: { urls: page.url } });
    page.headers = { etag: '"1"' };
    await project.record();
    page.body = 'not even read';
    await project.expectSkip();
    page.headers = { etag: 'W/"2"' };
    assert.match((await project.record()).ownLog, /URL 1 \(127\.0\.0\.1:\d+\) changed/);
    page.body = 'two';
    await project.expectRun('job-changed');
    page.status = 503;
    const { warnings } = await project.expectRun('url-unreachable');
    assert.match(warnings.join(), /URL 1 \(127\.0\.0\.1:\d+\) could not be checked: HTTP 503\.$/);
  });

  it('are read after the steps above ours, and by content after a redirect', async (t) => {
    const [latest, page] = [await site(t), await site(t)];
    Object.assign(latest, { status: 302, headers: { location: `${page.url}&version=1` } });
    page.headers = { etag: '"1"' };
    const project = await projectFor(t, {
      early: [{ id: 'deploy', run: 'true' }],
      inputs: { urls: latest.url },
    });
    await project.record();
    const beforeStage = (_stage, { id }) => id === 'deploy' && (page.body = 'two');
    await project.expectRun('job-changed', { allStages: true, beforeStage });
  });

  it('leave no trace if they change while the job runs', async (t) => {
    const page = await site(t);
    const project = await projectFor(t, { inputs: { urls: page.url } });
    const afterStep = ({ id }) => id === 'trace' && (page.body = 'two');
    assert.match((await project.run({ afterStep })).warnings.join(), /URL 1 .* changed while the job ran/);
    page.body = 'one';
    await project.expectRun('no-trace');
  });

  it('do the same for the command line', { skip: !IS_LINUX }, async (t) => {
    const page = await site(t);
    const laptop = new Laptop(t, scripts({ a: 'true' }));
    const each = withFlags(EACH, '--urls', page.url);
    await laptop.ok(each);
    assert.deepEqual(await laptop.toRun(each), []);
    page.body = 'two';
    assert.deepEqual(await laptop.toRun(each), named('a'));
    page.status = 404;
    await laptop.ok(each);
    assert.deepEqual(await laptop.toRun(each), named('a'));
  });
});
