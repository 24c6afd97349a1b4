import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { it } from 'node:test';
import { FILE_CLOCK_TICK } from '../../../src/system/time.ts';
import { wasRead } from '../../../src/system/access-times.ts';
import { setTreeBack } from '../../../src/job/tracers/atime.ts';
import { listCommit } from '../../../src/tree/checkout.ts';
import { treeOf } from '../../../src/tree/listing.ts';
import { remove, temporaryDirectory } from '../../rig/machine.js';
import { Repository } from '../../rig/repository.js';

// Linux's file systems never need this, so no job in the rig comes this way.
it('sets access times back, so that only later reads show and git sees no change', async (t) => {
  const root = temporaryDirectory();
  t.after(() => remove(root));
  const origin = new Repository(root, 'origin');
  const commit = origin.commit({ before: 'one', after: 'two' });
  const work = join(root, 'work');
  origin.git(['clone', '.', work]);
  await sleep(FILE_CLOCK_TICK);
  readFileSync(join(work, 'before'));

  await setTreeBack(work, treeOf(await listCommit(origin.directory, commit)));
  await sleep(FILE_CLOCK_TICK);
  readFileSync(join(work, 'after'));
  assert.deepEqual(
    ['before', 'after'].map((name) => wasRead(statSync(join(work, name)))),
    [false, true],
  );
  // Where this is needed, on Windows, git takes the creation time for ctime.
  assert.equal(origin.git(['-C', work, '-c', 'core.trustctime=false', 'diff-files', '--name-only']), '');
});
