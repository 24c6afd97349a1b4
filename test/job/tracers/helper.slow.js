import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import fc from 'fast-check';
import { helperProgram } from '../../../src/system/helper-program.ts';
import { encodeWatchList, watchListOf } from '../../../src/job/tracers/watch-list.ts';
import { readStream } from '../../../src/job/tracers/events.ts';
import { startTracing, stopTracing } from '../../../src/job/tracers/start-and-stop.ts';
import { EMULATED, SANITIZED, SHIPPED } from '../../rig/helper-builds.js';
import { processesNaming, remove, temporaryDirectory } from '../../rig/machine.js';
import { WATCHERS } from '../../rig/setups.js';
import { eventually } from '../../rig/wait.js';

const seed = Number(process.env.SEED ?? 1);
const PATHS = ['a', 'b', 'd/a', `d/${'long'.repeat(63)}`, 'd/e/f/g', 'new\nline'];
const TREE = { commit: '', entries: PATHS.map((path) => ({ path, mode: '100644', id: '' })) };

function siteFor(t, programs, changes) {
  const root = temporaryDirectory();
  t.after(() => remove(root));
  const [workspace, scratch, stepFiles] = ['work', 'scratch', 'steps'].map((name) => join(root, name));
  for (const directory of [join(scratch, 'git'), stepFiles]) mkdirSync(directory, { recursive: true });
  for (const path of [...PATHS, 'untracked/a']) {
    mkdirSync(dirname(join(workspace, path)), { recursive: true });
    writeFileSync(join(workspace, path), 'text');
  }
  return {
    scratch,
    programs,
    workspace,
    path: '',
    checkoutOrder: 'earlier',
    stepFiles,
    owner: 0,
    jobStart: 0,
    ...changes,
  };
}

/** Does `work` in a watched workspace, and gives the paths that were reported, in order. */
async function reported(tracer, site, work) {
  const tracing = await startTracing(tracer, site, TREE);
  await work((path) => join(site.workspace, path));
  const { events, why } = await stopTracing(tracing);
  assert.equal(why, undefined);
  const first = watchListOf(site, TREE).nodes.length;
  return events.filter(({ kind }) => kind === 'file').map(({ node }) => PATHS[node - first]);
}

const ACTIONS = {
  read: (file) => readFileSync(file),
  write: (file) => writeFileSync(file, 'new'),
  move: (file) => renameSync(file, join(dirname(file), 'moved')),
  remove: (file) => rmSync(file),
};

for (const build of [SHIPPED, SANITIZED, EMULATED]) {
  describe(`the helper: ${build.name}`, { skip: build.skip }, () => {
    let programs;
    before(() => (programs = build.programs()));

    for (const { tracer, skip } of WATCHERS) {
      const options = {
        skip: skip || (build === EMULATED && tracer === 'fanotify' && 'qemu-user lacks fanotify'),
      };

      it(
        `reports exactly the planned files that were used, once each, with ${tracer}`,
        options,
        async (t) => {
          const use = fc.tuple(
            fc.constantFrom(...Object.keys(ACTIONS)),
            fc.constantFrom(...PATHS, 'untracked/a'),
          );
          const property = fc.asyncProperty(fc.array(use, { maxLength: 20 }), async (uses) => {
            const paths = await reported(tracer, siteFor(t, programs), (at) => {
              for (const [action, path] of uses) {
                try {
                  ACTIONS[action](at(path));
                } catch (error) {
                  assert.equal(error.code, 'ENOENT');
                }
              }
            });
            assert.deepEqual(
              paths,
              [...new Set(uses.map(([, path]) => path))].filter((path) => PATHS.includes(path)),
            );
          });
          await fc.assert(property, { seed, numRuns: 20 });
        },
      );

      it(`says no more of a file however often it is read, with ${tracer}`, options, async (t) => {
        const paths = await reported(tracer, siteFor(t, programs), (at) => {
          for (let round = 0; round < 3000; round++) for (const path of ['a', 'b']) readFileSync(at(path));
        });
        assert.deepEqual(paths, ['a', 'b']);
      });

      it(`ends by itself when its owner or its directory goes, with ${tracer}`, options, async (t) => {
        const owner = spawn('sleep', ['60']);
        const sites = [siteFor(t, programs, { owner: owner.pid }), siteFor(t, programs)];
        const running = () => sites.flatMap((site) => processesNaming(site.scratch)).length;
        for (const site of sites) await startTracing(tracer, site, TREE);
        assert.equal(running(), 2);
        owner.kill();
        remove(sites[1].scratch);
        await eventually(() => running() === 0, 'both helpers to end');
      });
    }

    it('refuses a damaged plan, and does not crash', (t) => {
      const site = siteFor(t, programs);
      const plan = encodeWatchList(watchListOf(site, TREE), TREE);
      const [file, events] = ['plan', 'events'].map((name) => join(site.scratch, name));
      const args = ['inotify', file, events, 0, process.getuid(), process.getgid()];
      const damaged = fc.oneof(
        fc.nat(plan.length - 1).map((length) => plan.subarray(0, length)),
        fc.uint8Array({ minLength: 1 }).map((more) => Buffer.concat([plan, more])),
        fc.uint8Array().map((bytes) => Buffer.concat([Buffer.of(2, 0, 0, 0, 5, 0, 0, 0), bytes])),
      );
      const property = fc.property(damaged, (bytes) => {
        writeFileSync(file, bytes);
        const { status, stderr } = spawnSync(helperProgram(programs), args, { encoding: 'utf8' });
        assert.deepEqual([status, stderr], [1, 'the watch list is damaged\n']);
      });
      fc.assert(property, { seed, numRuns: 40 });
    });
  });
}

describe("the helper's event stream", { skip: SHIPPED.skip }, () => {
  it('is incomplete whenever any part of it is missing, and safe to read whatever it holds', async (t) => {
    const site = siteFor(t, SHIPPED.programs());
    await reported('inotify', site, (at) => {
      writeFileSync(join(site.stepFiles, 'set_output_1'), '');
      for (const path of PATHS) readFileSync(at(path));
    });
    const stream = readFileSync(join(site.scratch, 'inotify-events'));
    assert.ok(readStream(stream).complete);
    const gap = fc.property(
      fc.nat(stream.length - 1),
      fc.integer({ min: 1, max: stream.length }),
      (from, length) => {
        assert.ok(
          !readStream(Buffer.concat([stream.subarray(0, from), stream.subarray(from + length)])).complete,
        );
      },
    );
    fc.assert(gap, { seed, numRuns: 2000 });
    const noise = fc.property(
      fc.uint8Array({ maxLength: 200, size: 'max' }),
      (bytes) => !readStream(Buffer.from(bytes)).complete,
    );
    fc.assert(noise, { seed, numRuns: 2000 });
  });

  it('has no end if it could not all be written', async (t) => {
    const site = siteFor(t, SHIPPED.programs());
    const tracing = await startTracing('inotify', site, TREE);
    assert.equal(spawnSync('prlimit', [`--pid=${tracing.pid}`, '--fsize=150']).status, 0);
    for (const path of PATHS) readFileSync(join(site.workspace, path));
    assert.match((await stopTracing(tracing)).why, /the disk was full/);
  });
});
