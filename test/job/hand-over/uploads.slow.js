import assert from 'node:assert/strict';
import { existsSync, globSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';
import { GUARD } from '../../rig/workflows.js';
import { artifactsOf, pipelineFor, upload } from './pipeline.js';

const BUILD = 'mkdir -p out; cp a out/built';

/** That a skip on another machine uploads what the run did. */
async function expectSameUploads(project, options) {
  await project.record(options);
  const uploaded = artifactsOf(project);
  project.editDocs();
  await project.expectSkip({ allStages: true, ...options });
  assert.deepEqual(artifactsOf(project), uploaded);
  return uploaded;
}

describe('a skipped job with an unguarded upload', { concurrency: 2 }, () => {
  it('uploads the same files, wherever they lie and however they are named', async (t) => {
    const project = await pipelineFor(t, {
      checkout: { path: 'app' },
      inputs: { key: 'kind=${{ inputs.kind }} other=${{ vars.other }}' },
      job: { env: { FOLDER: 'out-${{ matrix.leg }}' } },
      steps: [
        'mkdir out-x; cp app/a out-x/built; touch out-x/.hidden out-x/a.tmp; ln -s ../app/a out-x/link',
        'echo t > $RUNNER_TEMP/fast.log; echo h > ~/.note',
      ],
      unguarded: [
        upload({ name: 'out', path: '${{ env.FOLDER }}/\n# Not these.\n!**/*.tmp' }),
        upload({ name: 'log', path: '${{ runner.temp }}/${{ inputs.kind }}.log' }, { if: 'always()' }),
        upload({ name: 'home', path: '~/.note', 'include-hidden-files': true }),
        upload({ name: 'mixed', path: '${{ github.workspace }}/app/src/*.txt\napp/a' }),
        upload({ name: 'none', path: 'nothing' }),
      ],
    });
    const contexts = { matrix: { leg: 'x' }, inputs: { kind: 'fast' } };
    assert.deepEqual(await expectSameUploads(project, { contexts }), {
      out: { built: 'one\n', link: 'one\n' },
      log: { 'fast.log': 't\n' },
      home: { '.note': 'h\n' },
      mixed: { 'src/main.txt': 'code\n', a: 'one\n' },
    });
    project.edit('src/main.txt');
    await project.expectRun('files-changed', { contexts });
  });

  it('leaves out the tracked files that it deleted, and runs if a stranger would go along', async (t) => {
    const project = await pipelineFor(t, {
      place: 'after',
      files: { 'out/stale': 'old\n', 'out/kept': 'kept\n' },
      steps: [`rm out/stale; ${BUILD}`],
      unguarded: [upload({ path: 'out' })],
    });
    assert.deepEqual(await expectSameUploads(project), { artifact: { built: 'one\n', kept: 'kept\n' } });
    const afterStep = ({ uses }, runner) => {
      if (uses?.includes('checkout'))
        runner.setup.machine.write(join(runner.setup.machine.workspace, 'out/more'));
    };
    assert.match((await project.run({ afterStep })).ownLog, /out\/more is there already/);
  });

  for (const [name, later, cause] of [
    ['changes', 'echo more >> out/built', /not, at the end of the job, what it uploaded/],
    ['deletes', 'rm -r out', /not, at the end of the job, what it uploaded/],
    ['renames, by a variable,', 'sh set.sh', /a step changed FOLDER/],
  ]) {
    it(`is not recorded if a later step ${name} the files`, async (t) => {
      const project = await pipelineFor(t, {
        files: { 'set.sh': 'echo FOLDER=other >> $GITHUB_ENV' },
        job: { env: { FOLDER: 'out' } },
        steps: [BUILD],
        unguarded: [upload({ path: '${{ env.FOLDER }}' }), { run: later }],
      });
      const { status, warnings } = await project.run();
      assert.deepEqual([status, project.github.cache.saved], ['success', []]);
      assert.match(warnings.join(), cause);
    });
  }

  it("runs on another commit if a file has the commit's id in it", async (t) => {
    const steps = ['echo $GITHUB_SHA | gzip > version.gz'];
    const project = await pipelineFor(t, { steps, unguarded: [upload({ path: 'version.gz' })] });
    await project.record();
    project.editDocs();
    assert.match((await project.expectRun('git-read')).ownLog, /the commit's id into version\.gz/);
  });

  it("runs on another commit if an archive that cannot be opened may have the commit's id in it", async (t) => {
    const steps = ['(printf BZh; echo $GITHUB_SHA | base64) > version.bz2'];
    const project = await pipelineFor(t, { steps, unguarded: [upload({ path: 'version.bz2' })] });
    await project.record();
    project.editDocs();
    assert.match((await project.expectRun('git-read')).ownLog, /the commit's id into version\.bz2/);
  });

  it('skips though it cannot be served, if no job takes it and finding nothing does not fail it', async (t) => {
    const project = await pipelineFor(t, {
      steps: [BUILD],
      unguarded: [upload({ name: 'out-${{ steps.build.outputs.version }}', path: 'out' })],
    });
    await project.record();
    project.editDocs();
    await project.expectSkip();
  });

  it('puts a coverage report back, named or not', async (t) => {
    const project = await pipelineFor(t, {
      place: 'after',
      steps: [`${BUILD}; cp a out/lcov.info; cp a out/other`],
      unguarded: [{ uses: 'codecov/codecov-action@v5', with: { files: './out/built' } }],
    });
    await project.record();
    project.editDocs();
    const { machine } = await project.expectSkip();
    assert.deepEqual(readdirSync(join(machine.workspace, 'out')), ['built', 'lcov.info']);
  });

  it(
    'takes large files in pieces and in bounded memory, or writes nothing',
    { skip: !IS_LINUX },
    async (t) => {
      const size = 400 * 1024 * 1024;
      const laptop = new Laptop(t);
      const store = `file://${join(laptop.home, 'store')}`;
      const project = await pipelineFor(t, {
        inputs: { store, outputs: 'big' },
        steps: [`mkdir big; cp a big/a; truncate -s ${size} big/file; echo end >> big/file`],
      });
      const peak = 'process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))';
      const wrap = ([node, ...rest], _stage, { id }) =>
        id === 'trace' ? [node, '--import', `data:text/javascript,${peak}`, ...rest] : [node, ...rest];
      const runs = [await project.record({ wrap }), await project.expectSkip({ wrap })];
      assert.equal(statSync(join(runs[1].machine.workspace, 'big/file')).size, size + 4);
      assert.equal(readFileSync(join(runs[1].machine.workspace, 'big/a'), 'utf8'), 'one\n');
      const peaks = runs.flatMap(({ ownLog }) => ownLog.match(/(?<=^peak )\d+/gm).map(Number));
      assert.ok(Math.max(...peaks) * 1024 < size * 0.75, `${peaks} KiB`);

      await laptop.ok(['prune', '--store', store]);
      await project.expectSkip();
      rmSync(globSync(join(laptop.home, 'store/*/*/piece-*'))[0]);
      const { machine, ownLog } = await project.expectRun('outputs-missing');
      assert.match(ownLog, /a part of them is not in the store/);
      assert.equal(existsSync(join(machine.workspace, 'big')), false);
    },
  );
});

describe('an upload that a skip could get wrong', { concurrency: 2 }, () => {
  const site = upload({ name: 'site', path: 'out' });

  it('gets its files from outside the workspace, whatever "outputs" covers', async (t) => {
    const project = await pipelineFor(t, {
      inputs: { outputs: '**/*.xml' },
      steps: ['cp a unit.xml; cp a "$RUNNER_TEMP/e2e.xml"'],
      unguarded: [upload({ name: 'results', path: 'unit.xml\n${{ runner.temp }}/e2e.xml' })],
    });
    await expectSameUploads(project);
  });

  it('leaves no trace if its files are moved afterwards', async (t) => {
    const move = { if: GUARD, run: 'mkdir out/v1; mv out/built out/v1' };
    const project = await pipelineFor(t, { steps: [BUILD], unguarded: [site, move] });
    assert.match((await project.run()).warnings.join(), /No trace was saved: the files of/);
  });

  it('runs for a later job if a step with no guard would do its work twice', async (t) => {
    const jobs = { next: { needs: 'test', steps: [{ uses: 'actions/download-artifact@v8' }] } };
    const project = await pipelineFor(t, {
      jobs,
      steps: [BUILD],
      unguarded: [{ run: 'echo end >> out/built' }, site],
    });
    await project.expectRun('side-effects');
  });
});
