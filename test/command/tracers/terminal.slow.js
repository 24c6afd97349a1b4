import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Laptop, needs, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;
/** Runs its arguments at a new terminal, where a line has been typed. */
const TERMINAL = 'exec script -qec "$(printf "%q " "$@")" /dev/null';
const atTerminal = (redirection = '') => ({
  wrap: ['bash', '-c', TERMINAL, 'bash', 'bash', '-c', `"$@" ${redirection}`, 'bash'],
  env: { SHELL: '/bin/bash' },
  input: 'yes\n',
});

describe("a command's input", { skip: !IS_LINUX || needs('script', '--version'), concurrency: 2 }, () => {
  for (const tracer of ['seccomp', 'atime']) {
    const bash = (script) => ['run', '--tracer', tracer, '--', 'bash', '-c', script];

    it(`voids the trace by any route from the terminal, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t);
      for (const [script, redirection] of [
        ['read x'],
        ['read x < /dev/stdin'],
        ['exec 7<&0; read -u 7 x'],
        ['read -u 2 x', '< /dev/null'],
        ['read x < $(readlink /proc/$$/fd/2)', '< /dev/null'],
        ['exec 7< /dev/tty; read -u 7 x', '< /dev/null 2>&1 | cat'],
      ]) {
        const { out } = await laptop.ok(bash(`${script}; echo got $x`), atTerminal(redirection));
        assert.match(out, /got yes[^]*No trace was saved: it .*terminal/, script);
      }
    });

    it(`does not keep one that asks nothing from being skipped, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t);
      await laptop.ok(bash('node -p 1'), atTerminal());
      assert.match((await laptop.ok(bash('node -p 1'), atTerminal())).out, /Skipping/);
    });

    it(`is asked for at a terminal, though it had none before, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t);
      const command = bash('if [ -t 0 ]; then read x; echo got $x; fi');
      await laptop.ok(command);
      assert.match((await laptop.ok(command, atTerminal())).out, /got yes/);
    });

    it(`voids the trace if it comes by a descriptor or a FIFO, under ${tracer}`, async (t) => {
      const laptop = new Laptop(t, { '../answer': 'yes\n' });
      laptop.sh('mkfifo ~/fifo');
      for (const [script, around] of [
        ['read -u 5 x', 'exec 5< ../answer; "$@"; true'],
        ['read -u 40 x', 'exec 40< <(echo yes); "$@"; true'],
        [`read x < ${quoted(`${laptop.home}/fifo`)}`, 'echo yes > ~/fifo & "$@"'],
      ]) {
        const { out, err } = await laptop.ok(bash(`${script}; echo $x`), {
          wrap: ['bash', '-c', around, 'bash'],
        });
        assert.deepEqual([out, /No trace was saved/.test(err)], ['yes\n', true], script);
      }
    });
  }

  it('is not an old FIFO that the command only removes', async (t) => {
    const laptop = new Laptop(t);
    laptop.sh('mkfifo ~/old');
    assert.doesNotMatch((await laptop.ok(sh('rm -f ~/old'))).err, /talks to another process/);
  });

  it('is not a FIFO or a terminal that the command made for itself', async (t) => {
    const laptop = new Laptop(t);
    const command = sh(
      'mkfifo ~/own; echo > ~/own & cat ~/own; rm ~/own; echo a | script -qec "read x" /dev/null',
    );
    await laptop.ok(command);
    await laptop.skipsAfter(command, 'true');
  });
});
