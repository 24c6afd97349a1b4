import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { EACH, Laptop, named, scripts } from '../rig/laptop.js';
import { IS_LINUX } from '../rig/machine.js';

const CONFIG = `ignore: [noise]
env: |
  EVERYONE
rules:
  - when: db/schema.rb
    run: t/model*
  - env: [REGION]
    run: [t/api.sh]
`;

describe('.diff-tracer.yml', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('holds settings, and ties files and variables to tests', async (t) => {
    const files = { noise: '1', 'db/schema.rb': '1', '.diff-tracer.yml': CONFIG };
    const laptop = new Laptop(t, {
      ...files,
      ...scripts({ model: 'cat noise', api: 'true', other: 'true' }),
    });
    await laptop.ok(EACH);
    laptop.write({
      noise: '2',
      '.diff-tracer.yml': `\ufeff# Saved on Windows.\r\n${CONFIG.replaceAll('\n', '\r\n')}`,
    });
    assert.deepEqual(await laptop.toRun(EACH), []);
    assert.deepEqual(await laptop.toRun(EACH, { env: { REGION: 'north' } }), named('api'));
    assert.deepEqual(await laptop.toRun(EACH, { env: { EVERYONE: '1' } }), named('api', 'model', 'other'));
    laptop.write({ 'db/schema.rb': '2' });
    assert.deepEqual(await laptop.toRun(EACH), named('model'));
  });

  it('names each mistake and its fix', async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'true' }));
    for (const [config, message] of [
      ['ignores: a', /\.diff-tracer\.yml has the unknown key "ignores"\. Use: key, include, ignore/],
      ['ignore: **/*.md', /cannot be parsed: .*A glob that starts with \* needs quotes/],
      ['ignore: { a: b }', /"ignore" in \.diff-tracer\.yml must be text, or a list/],
      [Buffer.from('ignore: caf\xe9', 'latin1'), /cannot be parsed: it has to be saved as UTF-8\.$/m],
      ['max-age: 7', /"max-age" in "\.diff-tracer\.yml" cannot be "7"/],
      ['rules: [{ when: a }]', /rule 1 of \.diff-tracer\.yml needs "run"/],
      ['rules: [{ when: /a, run: b }]', /"when" in "rule 1 of \.diff-tracer\.yml" cannot be "\/a"/],
    ]) {
      laptop.write({ '.diff-tracer.yml': config });
      const { code, out, err } = await laptop.cli(EACH);
      assert.deepEqual([code, out], [2, '']);
      assert.match(err, message);
    }
  });
});

describe('the command line', { skip: !IS_LINUX }, () => {
  it('names each mistake and its fix', async (t) => {
    const laptop = new Laptop(t, scripts({ a: 'true' }));
    for (const [args, message] of [
      [['frobnicate'], /no command "frobnicate"/],
      [['run', 'npm', 'test'], /Put the command after --/],
      [['run', '--nope', '--', 'true'], /Unknown option '--nope'/],
      [['run', '--shard', '1/2', '--', 'true'], /"run" does not take --shard/],
      [['each', 't/*', '--shard', '3/2', '--', 'sh'], /"--shard" cannot be "3\/2".*2\/8/],
      [['each', 't/*', '--jobs', '0', '--', 'sh'], /from 1 to 9999/],
      [['each', 'spec/*', '--', 'sh'], /No file matches spec\/\*/],
      [['each', '../*', '--', 'sh'], /outside the work tree/],
      [['each', 't/*', '--', 'bash', '-ec', 'cat {}'], /Pass it as an argument instead/],
    ]) {
      const { code, out, err } = await laptop.cli(args);
      assert.deepEqual([code, out], [2, '']);
      assert.match(err, message);
    }
    assert.match((await laptop.ok(['each', '--help'])).out, /--shard I\/N/);
  });
});
