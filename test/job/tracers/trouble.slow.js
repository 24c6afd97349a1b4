import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { IS_LINUX, IS_ROOT, processesNaming, remove, UNPRIVILEGED, PROGRAMS } from '../../rig/machine.js';
import { mounted, NO_MOUNTS } from '../../rig/mounts.js';
import { projectFor } from '../../rig/project.js';
import { ATIME, INOTIFY, TRACERS, WATCHERS } from '../../rig/setups.js';
import { eventually } from '../../rig/wait.js';

const NO_NAMESPACES =
  spawnSync('unshare', ['-Ur', 'true'], UNPRIVILEGED).status !== 0 && 'needs user namespaces';

const helperOf = (runner) => processesNaming(runner.setup.machine.temp)[0];
const isOurs = (step) => step.id === 'trace';

async function assertNothingLeft({ machine }) {
  await eventually(() => processesNaming(machine.temp).length === 0, 'the tracer to end');
  const names = [...readdirSync(machine.temp), ...readdirSync(machine.workspace)];
  assert.deepEqual(
    names.filter((name) => name.includes('diff-tracer')),
    [],
  );
}

async function assertNotSaved(project, run, cause) {
  assert.deepEqual(
    [run.status, run.warnings.length, project.github.cache.saved],
    ['success', 1, []],
    run.log,
  );
  assert.match(run.warnings[0], cause);
  await assertNothingLeft(run);
}

/** Hooks that hold the helper still from our step until the job's last. */
const stalled = {
  afterStep: (step, runner) =>
    (isOurs(step) || step.run) && process.kill(helperOf(runner), isOurs(step) ? 'SIGSTOP' : 'SIGCONT'),
};

for (const { skip, ...setup } of WATCHERS) {
  describe(`trouble for ${setup.tracer}`, { skip, concurrency: 2 }, () => {
    it('saves nothing if the helper is killed', async (t) => {
      const project = await projectFor(t, setup);
      const afterStep = (step, runner) => step.run && process.kill(helperOf(runner), 'SIGKILL');
      await assertNotSaved(project, await project.run({ afterStep }), /it was killed/);
    });

    it('saves nothing, and ends the helper, if the helper hangs', async (t) => {
      const project = await projectFor(t, setup);
      const afterStep = (step, runner) => step.run && process.kill(helperOf(runner), 'SIGSTOP');
      await assertNotSaved(project, await project.run({ afterStep }), /ended early/);
    });

    it('counts a file that was read before its directory was watched', async (t) => {
      const project = await projectFor(t, {
        ...setup,
        inputs: { ignore: '.git/**' },
        steps: ['cat src/main.txt'],
      });
      await project.record(stalled);
      project.editDocs();
      await project.expectSkip();
      project.edit('src/main.txt');
      await project.expectRun('files-changed');
    });

    it("depends on the whole commit if git's objects were not watched in time", async (t) => {
      const project = await projectFor(t, { ...setup, steps: ['env -i git show HEAD:src/main.txt'] });
      await project.record(stalled);
      project.edit('src/main.txt');
      await project.expectRun('git-read');
    });

    it(
      'counts all of an unwatched directory where there are no access times',
      { skip: NO_MOUNTS },
      async (t) => {
        const project = await projectFor(t, {
          ...setup,
          inputs: { ignore: '.git/**' },
          steps: ['cat src/main.txt'],
        });
        const machine = project.machine();
        await mounted(machine, machine.workspace, 'noatime', () => project.record({ machine, ...stalled }));
        project.edit('src/main.txt');
        assert.match((await project.expectRun('files-changed')).ownLog, /not watched in time/);
      },
    );

    it('needs no access times when it watched all along', { skip: NO_MOUNTS }, async (t) => {
      const project = await projectFor(t, {
        ...setup,
        place: 'after',
        steps: ['cat a; ln src/main.txt linked; cat linked; rm linked'],
      });
      const machine = project.machine();
      await mounted(machine, machine.workspace, 'noatime', () => project.record({ machine }));
      project.commit({ a: 'two', 'src/main.txt': 'two', 'docs/guide.md': 'two' });
      assert.equal(
        (await project.expectRun('files-changed')).outputs['changed-files'],
        '["a","src/main.txt"]',
      );
    });

    it('saves the whole trace or none when more happens than a queue holds', async (t) => {
      const events = Number(readFileSync('/proc/sys/fs/inotify/max_queued_events'));
      const flood = `for ((n = 0; n < ${events}; n++)); do : < a; : < src/main.txt; done; cat docs/guide.md`;
      const project = await projectFor(t, { ...setup, place: 'after', steps: [flood] });
      if (setup.tracer === 'inotify')
        return assertNotSaved(project, await project.run(stalled), /queue overflowed/);
      assert.match((await project.record(stalled)).ownLog, /used 3 of 4 files/);
    });

    it('saves nothing if the workspace itself is replaced', async (t) => {
      const project = await projectFor(t, {
        ...setup,
        steps: ['cd .. && mv repo old && cp -a old repo && cat repo/a'],
      });
      await assertNotSaved(project, await project.run(), /workspace directory itself was replaced/);
    });
  });
}

for (const { skip, ...given } of TRACERS) {
  // Only there does the atime tracer have a process of its own.
  const setup = { ...given, place: 'before' };
  describe(
    `a job that ends badly, under ${setup.tracer}`,
    { skip: skip || !IS_LINUX, concurrency: 2 },
    () => {
      it('leaves nothing behind when it is cancelled', async (t) => {
        const project = await projectFor(t, setup);
        await assertNothingLeft(await project.expectRun('no-trace', { allStages: true }));
        assert.deepEqual(project.github.cache.entries, []);
      });

      it(
        'leaves no process behind when the runner dies',
        { skip: setup.user?.uid && 'the runner must be the same user' },
        async () => {
          const runner = spawn(process.execPath, [join(PROGRAMS, 'doomed-job.js'), JSON.stringify(setup)]);
          const folders = JSON.parse(await once(runner.stdout, 'data'));
          assert.equal(processesNaming(folders[0]).length, 1);
          runner.kill('SIGKILL');
          await eventually(() => processesNaming(folders[0]).length === 0, 'the tracer to end');
          folders.forEach(remove);
        },
      );

      it("stays green when a step empties the runner's temporary directory", async (t) => {
        const project = await projectFor(t, { ...setup, steps: ['rm -rf "$RUNNER_TEMP"/.diff-tracer-*'] });
        await assertNotSaved(project, await project.run(), /a step removed/);
      });

      it('stays green, and skips nothing wrongly, when the disk fills up', { skip: NO_MOUNTS }, async (t) => {
        const project = await projectFor(t, {
          ...setup,
          steps: ['head -c 4M /dev/zero > "$RUNNER_TEMP/fill" || true; git show HEAD:a'],
        });
        const machine = project.machine();
        // The runner needs some room of its own for each step's files.
        const beforeStage = (stage, step) =>
          stage === 'post' && isOurs(step) && remove(join(machine.temp, 'fill'));
        const run = await mounted(machine, machine.temp, 'size=2m', () =>
          project.run({ machine, beforeStage }),
        );
        assert.equal(run.status, 'success', run.log);
        project.edit('a');
        assert.equal((await project.run()).outputs.skip, 'false');
      });
    },
  );
}

describe('the choice of a tracer', { skip: !IS_LINUX, concurrency: 2 }, () => {
  /** Our step runs in a user namespace with a watch limit of its own, so the machine's is not touched. */
  const withWatchLimit = (limit, ...then) => ({
    wrap: (argv, stage, step) =>
      isOurs(step) && stage === 'main'
        ? [
            'unshare',
            '-Ur',
            'bash',
            '-c',
            `echo ${limit} > /proc/sys/user/max_inotify_watches && exec "$@"`,
            '-',
            ...then,
            ...argv,
          ]
        : argv,
  });
  const files = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`many/${n}/file`, 'one\n']));

  it('raises the watch limit where it may', { skip: NO_NAMESPACES }, async (t) => {
    const project = await projectFor(t, { user: UNPRIVILEGED, files });
    assert.match((await project.record(withWatchLimit(10))).ownLog, /Tracing with inotify[^]*used 1 of 44/);
  });

  it('falls back on access times where it may not', { skip: NO_NAMESPACES }, async (t) => {
    const project = await projectFor(t, { user: UNPRIVILEGED, place: 'after', files });
    const { ownLog } = await project.record(
      withWatchLimit(10, 'setpriv', '--bounding-set=-all', '--inh-caps=-all'),
    );
    assert.match(ownLog, /max_user_watches raised from 10 to \d+[^]*Tracing with atime[^]*used 1 of 44/);
  });

  it('saves nothing if watches run out in the middle of the job', { skip: NO_NAMESPACES }, async (t) => {
    const project = await projectFor(t, { ...INOTIFY, files });
    // An outer namespace's limit binds, but cannot be seen.
    await assertNotSaved(
      project,
      await project.run(withWatchLimit(10, 'unshare', '-Ur')),
      /limit on watches/,
    );
  });

  it('refuses access times on a noatime mount', { skip: NO_MOUNTS }, async (t) => {
    const project = await projectFor(t, ATIME);
    const machine = project.machine();
    await mounted(machine, machine.workspace, 'noatime', async () =>
      assertNotSaved(project, await project.run({ machine }), /noatime/),
    );
  });

  it('runs untraced if the tracer that was asked for cannot work', { skip: !IS_ROOT }, async (t) => {
    const project = await projectFor(t, { tracer: 'fanotify', user: UNPRIVILEGED });
    await assertNotSaved(project, await project.run(), /no tracer works here \(fanotify: /);
  });

  it(
    'gets root through sudo, gives it up at once, and leaves no file of root',
    { skip: NO_MOUNTS || (spawnSync('sudo', ['-V']).error && 'needs sudo') },
    async (t) => {
      const project = await projectFor(t);
      const rules = join(project.root, 'sudoers.d');
      mkdirSync(rules);
      writeFileSync(join(rules, 'test'), '#65534 ALL=(ALL) NOPASSWD: ALL\nDefaults !fqdn\n', { mode: 0o440 });
      const machine = project.machine();
      execFileSync('chown', ['-R', '65534:65534', machine.root]);
      const asUser = ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'];
      // The rule is mounted where only this one process tree sees it.
      const script =
        'chown -Rh 65534:65534 "$RUNNER_TEMP"/_* && mount --bind "$0" /etc/sudoers.d && exec "$@"';
      const wrap = (argv) => ['unshare', '-m', 'bash', '-c', script, rules, ...asUser, ...argv];
      let seen;
      const afterStep = (step, runner) => {
        if (!step.run) return;
        const rootFiles = execFileSync('find', [
          machine.temp,
          machine.workspace,
          '-uid',
          '0',
          '!',
          '-name',
          '*.sh',
        ]).toString();
        seen = [
          rootFiles,
          ...readFileSync(`/proc/${helperOf(runner)}/status`, 'utf8').match(/^(?:Uid|CapPrm):.*/gm),
        ];
      };
      const run = await project.record({ machine, wrap, afterStep });
      assert.match(run.ownLog, /Tracing with (?:ebpf|fanotify)[^]*used 1 of 4 files/);
      assert.deepEqual(seen, ['', 'Uid:\t65534\t65534\t65534\t65534', 'CapPrm:\t0000000000000000']);
      await assertNothingLeft(run);
    },
  );
});
