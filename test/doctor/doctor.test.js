import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop } from '../rig/laptop.js';
import { IS_LINUX, IS_ROOT } from '../rig/machine.js';
import { freePort, SHARED_STORES } from '../rig/stores.js';

const NOT_ROOT = !IS_ROOT && 'needs root';

describe('doctor', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it(
    'tries each tracer, says why one is refused, and leaves nothing behind',
    { skip: NOT_ROOT },
    async (t) => {
      const laptop = new Laptop(t, { 'a/b': '1', 'c/d': '1' });
      const { out } = await laptop.ok(['doctor']);
      assert.match(
        out,
        /jobs \("auto" takes inotify\)\n {2}NO {2}ebpf: .*(?:sudo|root).*\n {2}NO {2}fanotify: .*(?:sudo|root).*\n {2}ok {2}inotify: /,
      );
      assert.match(out, /commands \("auto" takes seccomp\)/);
      assert.match(out, /ok {2}files: 2 tracked.*\n {2}ok {2}inotify watches: \d+ wanted, of \d+ allowed/);
      assert.equal(laptop.sh('git status --porcelain --ignored; find ~/.cache -type f'), '');
    },
  );

  it("says that git refuses another user's repository", { skip: NOT_ROOT }, async (t) => {
    const { out } = await new Laptop(t).ok(['doctor'], { uid: 0, gid: 0 });
    assert.match(out, /NO {2}work tree: git says: .*safe\.directory[^]*NO {2}files: /);
  });

  it('names the mount option that stops the atime tracer', { skip: NOT_ROOT }, async (t) => {
    const laptop = new Laptop(t, {}, {});
    const cwd = '../a mount';
    const point = join(laptop.tree, cwd);
    mkdirSync(point);
    execFileSync('mount', ['-t', 'tmpfs', '-o', 'noatime', 'tmpfs', point]);
    try {
      const { machine, jobs } = JSON.parse((await laptop.ok(['doctor', '--format', 'json'], { cwd })).out);
      assert.match(machine.at(-1).detail, /^tmpfs at .*\/a mount \(rw, noatime.*needs relatime/);
      assert.deepEqual(
        jobs.slice(1).map(({ name, ok }) => `${name} ${ok}`),
        ['fanotify true', 'inotify true', 'atime false'],
      );
      execFileSync('mount', ['-o', 'remount,ro', point]);
      const { code, out } = await laptop.cli(['doctor'], { cwd });
      assert.equal(code, 1);
      assert.match(out, /read-only mount[^]*"auto" takes none/);
    } finally {
      execFileSync('umount', ['-l', point]);
    }
  });

  for (const { name, skip, start } of SHARED_STORES) {
    it(`finds that ${name} answers`, { skip }, async (t) => {
      const { store, variables: env } = await start(t);
      const laptop = new Laptop(t, { '.diff-tracer.yml': `store: ${store}` }, {});
      const { out } = await laptop.ok(['doctor'], { env });
      assert.match(out, new RegExp(`ok {2}${name}.*: wrote, read and deleted`));
      assert.doesNotMatch(out, /hush/);
      if (name === 'file://') assert.deepEqual(readdirSync(new URL(store)), []);
    });
  }

  it('fails if the store does not answer, and keeps its password to itself', async (t) => {
    const store = `redis://:hush@127.0.0.1:${await freePort()}`;
    const { code, out } = await new Laptop(t).cli(['doctor', '--store', store]);
    assert.equal(code, 1);
    assert.match(out, /NO {2}redis:\/\/127\.0\.0\.1:\d+: it could not be read: /);
    assert.doesNotMatch(out, /hush/);
  });
});
