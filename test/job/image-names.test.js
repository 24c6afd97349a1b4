import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { imageNames } from '../../src/job/image-names.ts';

it('the names of images in version 1 still open', async () => {
  process.env.GITHUB_REPOSITORY = 'acme/app';
  const store = { load: async () => [readFileSync(new URL('../fixtures/images-v1.bin', import.meta.url))] };
  const machine = { os: 'Windows', arch: 'X64', images: ['win25'] };
  assert.deepEqual(await imageNames(machine, store, ['refs/heads/main']), ['win25', 'win25-next']);
});
