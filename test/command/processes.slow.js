import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { EACH, Laptop, needs, scripts, sh, withFlags } from '../rig/laptop.js';
import { IS_LINUX, PROGRAMS } from '../rig/machine.js';
import { eventually } from '../rig/wait.js';

const WAIT = 'until [ -e ~/go ] || [ ! -e ~ ]; do sleep 0.02; done';
/** Leaves its id in a file, and waits. */
const waiter = (name) => `sh -c 'echo $$ > ~/${name}.new; mv ~/${name}.new ~/${name}; ${WAIT}'`;
/** A shell with job control, which gives its job a process group as it would at a terminal. */
const AS_JOB = { wrap: ['bash', '-c', 'set -m; "$@" & echo $! > ~/job; set +m; wait -f $!', 'bash'] };

function stateOf(pid) {
  try {
    return /^State:\s*(\w)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
  } catch {
    return 'Z';
  }
}

async function idsIn(laptop, ...names) {
  const files = names.map((name) => join(laptop.home, name));
  await eventually(() => files.every(existsSync), 'the processes to start');
  return files.map((file) => Number(readFileSync(file, 'utf8')));
}

describe('the processes of a traced command', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const tracer of ['seccomp', 'atime']) {
    for (const args of [['run', '--', 'sh', 't/a.sh'], EACH]) {
      const command = withFlags(args, '--tracer', tracer);
      const where = `for ${args[0]}, under ${tracer}`;

      it(`stop on Ctrl-Z and go on after fg, ${where}`, async (t) => {
        // It starts no more processes, so that it is never caught waiting for a stopped child to start.
        const laptop = new Laptop(t, scripts({ a: 'sleep 60 & echo $! > ~/new; mv ~/new ~/child; wait' }));
        const running = laptop.start(command, AS_JOB);
        const [child, job] = await idsIn(laptop, 'child', 'job');
        for (let round = 0; round < 2; round++) {
          process.kill(-job, 'SIGTSTP');
          await eventually(() => [child, job].every((pid) => stateOf(pid) === 'T'), 'all to stop');
          process.kill(-job, 'SIGCONT');
          await eventually(() => [child, job].every((pid) => stateOf(pid) === 'S'), 'all to go on');
        }
        process.kill(child);
        await running.done;
        assert.deepEqual(await laptop.toRun(command), []);
      });

      it(`end when diff-tracer is killed, ${where}`, async (t) => {
        const laptop = new Laptop(
          t,
          scripts({ a: `(setsid ${waiter('stray')} &); env -i HOME="$HOME" ${waiter('child')}` }),
        );
        const running = laptop.start(command);
        const ids = await idsIn(laptop, 'child', 'stray');
        running.kill('SIGKILL');
        await eventually(() => ids.every((pid) => stateOf(pid) === 'Z'), 'them to end');
        assert.equal((await running.done).signal, 'SIGKILL');
      });
    }

    it(`live on if a finished test left them, even when the suspended rest are killed, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t, scripts({ a: `${waiter('daemon')} &`, b: waiter('child') }));
      const running = laptop.start(withFlags(EACH, '--tracer', tracer, '-j', '1'), AS_JOB);
      const [daemon, child, job] = await idsIn(laptop, 'daemon', 'child', 'job');
      process.kill(-job, 'SIGTSTP');
      await eventually(() => stateOf(job) === 'T', 'it to stop');
      process.kill(job, 'SIGKILL');
      await eventually(() => stateOf(child) === 'Z', 'the test to end');
      await running.done;
      assert.match(stateOf(daemon), /[RSD]/);
    });
  }

  it('may have a seccomp listener of their own', { skip: needs('cc', '--version') }, async (t) => {
    const laptop = new Laptop(t, { a: '1' });
    const sandbox = join(laptop.root, 'sandbox');
    execFileSync('cc', ['-o', sandbox, join(PROGRAMS, 'sandbox.c')]);
    await laptop.runsAfter(sh(`${sandbox} && cat a`), ['echo 2 > a']);
  });

  for (const [what, script, skip] of [
    [
      'trace others',
      'strace -f --seccomp-bpf -e trace=openat cat a 2>&1 | grep \'"a"\'',
      needs('strace', '-o', '/dev/null', 'true'),
    ],
    [
      'have mounts of their own',
      'unshare -rm sh -c "mount --bind . /mnt; cat /mnt/a"',
      needs('unshare', '-rm', 'true'),
    ],
  ]) {
    it(`may ${what}`, { skip }, async (t) => {
      const laptop = new Laptop(t, { a: '1' });
      await laptop.ok(sh(script));
      await laptop.runsAfter(sh(script), ['echo 2 > a']);
    });
  }
});
