import assert from 'node:assert/strict';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { IS_LINUX, processesNaming } from '../../rig/machine.js';
import { mounted, NO_MOUNTS, NO_XFS, onOverlay, onXfs } from '../../rig/mounts.js';
import { projectFor } from '../../rig/project.js';
import { ATIME, WATCHERS } from '../../rig/setups.js';

const CLONE = 'cp --reflink=always src/main.txt clone && cat clone';

/** Hooks that hold our background process still from our step until the job's last. */
const stalled = {
  afterStep(step, { setup }) {
    if (step.id !== 'trace' && !step.run) return;
    for (const pid of processesNaming(setup.machine.temp))
      process.kill(pid, step.run ? 'SIGCONT' : 'SIGSTOP');
  },
};

describe('a file system that clones', { skip: NO_XFS, concurrency: 2 }, () => {
  it('is refused by atime, which names the way to accept the risk', async (t) => {
    const project = await projectFor(t, { ...ATIME, steps: [CLONE] });
    const machine = project.machine();
    const { status, warnings } = await onXfs(machine, () => project.run({ machine }));
    assert.deepEqual([status, project.github.cache.saved], ['success', []]);
    assert.match(warnings[0], /clone.*"allow" to unseen-clones/);
  });

  it('is traced by atime once that is allowed', async (t) => {
    const project = await projectFor(t, { ...ATIME, inputs: { allow: 'unseen-clones' } });
    const machine = project.machine();
    await onXfs(machine, () => project.record({ machine }));
    project.editDocs();
    await project.expectSkip();
  });

  for (const { skip, ...setup } of WATCHERS) {
    for (const [when, hooks] of Object.entries({ 'in time': {}, 'too late': stalled })) {
      it(`shows ${setup.tracer} a clone in a folder that it watched ${when}`, { skip }, async (t) => {
        const project = await projectFor(t, { ...setup, inputs: { ignore: '.git/**' }, steps: [CLONE] });
        const machine = project.machine();
        await onXfs(machine, () => project.record({ machine, ...hooks }));
        project.edit('src/main.txt');
        await project.expectRun('files-changed');
      });
    }
  }
});

describe('an overlay of two devices', { skip: NO_MOUNTS, concurrency: 2 }, () => {
  for (const tracer of ['auto', 'inotify', 'atime']) {
    it(`skips a docs edit under ${tracer}`, async (t) => {
      // An overlay hands a plain copy to the layer beneath, which moves no access time.
      const allow = tracer === 'atime' ? 'unseen-clones' : '';
      const project = await projectFor(t, { tracer, place: 'after', inputs: { allow } });
      const machine = project.machine();
      assert.match((await onOverlay(machine, () => project.record({ machine }))).ownLog, /used 1 of 4/);
      project.editDocs();
      await project.expectSkip();
    });
  }
});

describe('the tree tracer', { concurrency: 2 }, () => {
  for (const place of ['before', 'after']) {
    it(`skips the same tree, a revert and what is ignored, ${place} checkout`, async (t) => {
      const project = await projectFor(t, { tracer: 'tree', place, inputs: { ignore: 'docs' } });
      const { ownLog, summary } = await project.record();
      for (const text of [ownLog, summary])
        assert.match(text, /every tracked file counts as used. To skip more/);
      project.commit({ 'docs/new.md': 'words' });
      await project.expectSkip();
      project.edit('src/main.txt');
      assert.match((await project.expectRun('files-changed')).ownLog, /tree tracer, which watches nothing/);
      project.commit({ 'src/main.txt': 'code\n' });
      await project.expectSkip();
    });
  }

  it('ties a job that reads history to its commit', async (t) => {
    const project = await projectFor(t, { tracer: 'tree', steps: ['git log -1 --format=%s'] });
    await project.record();
    project.commit({}, { message: 'Another' });
    await project.expectRun('git-read');
  });

  for (const [how, copy] of Object.entries({ clone: 'git clone -q .', copy: 'cp -r .' })) {
    it(`sees history that is read in a ${how} of the checkout`, async (t) => {
      const step = `${copy} "$RUNNER_TEMP/copy"; cd "$RUNNER_TEMP/copy"; git log -1 --format=%s | grep -v WIP`;
      const project = await projectFor(t, { tracer: 'tree', steps: [step] });
      await project.record();
      project.commit({}, { message: 'WIP' });
      await project.expectRun('git-read');
    });
  }

  it('is what auto falls to, with the reasons', { skip: NO_MOUNTS }, async (t) => {
    const project = await projectFor(t, { user: ATIME.user, place: 'after' });
    const machine = project.machine();
    const noWatches = 'echo 0 > /proc/sys/user/max_inotify_instances && exec "$@"';
    const wrap = (argv, stage, step) =>
      step.id === 'trace' ? ['unshare', '-Ur', 'bash', '-c', noWatches, '-', ...argv] : argv;
    const { ownLog } = await mounted(machine, machine.workspace, 'noatime', () =>
      project.record({ machine, wrap }),
    );
    assert.match(ownLog, /Not using inotify[^]*Not using atime.*noatime[^]*Tracing with tree[^]*used 4 of 4/);
    project.commit({}, { message: 'Another' });
    await project.expectSkip();
  });
});

describe('atime, before checkout', { skip: !IS_LINUX, concurrency: 2 }, () => {
  const setup = { ...ATIME, place: 'before' };

  it('says where the step belongs, and ties the job to its commit if the next step comes first', async (t) => {
    const project = await projectFor(t, setup);
    assert.match((await project.record(stalled)).ownLog, /put this step right after checkout/);
    project.editDocs();
    assert.match((await project.expectRun('git-read')).ownLog, /right after checkout/);
  });

  it('skips where the next step is slow to start', async (t) => {
    const project = await projectFor(t, setup);
    await project.record({ afterStep: () => sleep(500) });
    project.editDocs();
    await project.expectSkip();
  });
});

// Linux stands in for Windows here, so this shows what the action asks for, and not what NTFS does.
describe('on a runner that calls itself Windows', { skip: !IS_LINUX, concurrency: 2 }, () => {
  async function runOn(t, RUNNER_ENVIRONMENT, place) {
    const project = await projectFor(t, { place, steps: ['stat -c %x src/main.txt; cat a'] });
    const machine = project.machine();
    const [bin, asked] = [machine.directory('bin'), join(machine.root, 'asked')];
    chmodSync(machine.write(join(bin, 'fsutil'), `#!/bin/sh\necho "$@" > ${asked}\n`), 0o755);
    // The libraries look at the platform as they load, and must go on working.
    const preload = machine.write(
      join(bin, 'windows.cjs'),
      `const own = /switchOn|probeAccessTimes|startTracing/;
      Object.defineProperty(process, 'platform', {
        get: () => (own.test(new Error().stack.split('\\n').slice(2, 5).join()) ? 'win32' : 'linux'),
      });`,
    );
    const variables = { RUNNER_ENVIRONMENT, PATH: `${bin}${delimiter}${process.env.PATH}` };
    const wrap = ([node, ...rest], stage, step) =>
      step.id === 'trace' ? [node, '--require', preload, ...rest] : [node, ...rest];
    const run = await project.record({ machine, variables, wrap });
    return { ...run, asked: existsSync(asked) && readFileSync(asked, 'utf8') };
  }

  it("switches access times on, on GitHub's own machine, and sets them back", async (t) => {
    const { asked, log } = await runOn(t, 'github-hosted', 'after');
    assert.equal(asked, 'behavior set disablelastaccess 0\n');
    assert.match(log, /Tracing with atime[^]*^(?:1999|2000)-[^]*used 1 of 4/m);
  });

  it("leaves another's machine as it is, and says that the step must follow checkout", async (t) => {
    const { asked, log } = await runOn(t, 'self-hosted', 'before');
    assert.equal(asked, false);
    assert.match(log, /Not using atime.*right after checkout[^]*Tracing with tree/);
  });
});
