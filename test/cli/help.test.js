import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { readOptions } from '../../src/cli/arguments.ts';
import { SUBCOMMANDS } from '../../src/cli/subcommands.ts';
import { Laptop } from '../rig/laptop.js';

describe('the help', { concurrency: 2 }, () => {
  it('lists every subcommand', async (t) => {
    const { out } = await new Laptop(t).ok(['--help']);
    assert.deepEqual(out.match(/(?<=^ {2})\w+/gm), Object.keys(SUBCOMMANDS));
  });

  for (const [name, { flags }] of Object.entries(SUBCOMMANDS)) {
    it(`of ${name} has just its flags, and an example that it takes`, async (t) => {
      const { out } = await new Laptop(t).ok(name === 'run' ? ['help', name] : [name, '--help']);
      assert.deepEqual(out.match(/(?<=^ {2}(?:-\w, )?--)[\w-]+/gm), flags);
      const [, example] = new RegExp(`^Example: diff-tracer ${name} (.*)`, 'm').exec(out);
      const words = execFileSync('sh', ['-c', `printf '%s\\n' ${example}`], { encoding: 'utf8' });
      assert.doesNotThrow(() => readOptions(name, words.trim().split('\n')));
    });
  }
});

describe('a mistyped word', { concurrency: 2 }, () => {
  for (const [line, expected] of Object.entries({
    repaly: /no command "repaly"\. Did you mean replay\?/,
    banana: /Use one of: replay, init/,
    'run --ingore docs -- true': /'--ingore'\. Did you mean --ignore\?/,
    'prune --dry': /Did you mean --dry-run\?/,
    'each a --job 2 -- cat': /"each" does not take --job\. Did you mean --jobs\?/,
    'run pytest -q': /'-q'\. A command and its own options go after --/,
  })) {
    it(`gets a hint in: ${line}`, async (t) => {
      const { code, err } = await new Laptop(t).cli(line.split(' '));
      assert.equal(code, 2);
      assert.match(err, expected);
    });
  }
});
