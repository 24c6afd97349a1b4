import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, it } from 'node:test';
import { Laptop } from '../rig/laptop.js';
import { IS_LINUX, PROJECT } from '../rig/machine.js';

/** The oldest Node on the PATH that the tool supports, which in CI is the machine's own. */
function oldestNode() {
  const versionOf = (node) =>
    Number(/^v(\d+)/.exec(spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[1]);
  const found = [
    ...process.env.PATH.split(delimiter).map((directory) => join(directory, 'node')),
    process.execPath,
  ].map((node) => [versionOf(node), node]);
  return found.filter(([version]) => version >= 20).sort(([a], [b]) => a - b)[0];
}

describe('the package', { skip: !IS_LINUX, concurrency: 2 }, () => {
  const sources = {
    'npm pack': (npm, source) => join(source, npm(['pack', '--silent'], source).trim()),
    'a git URL': (_npm, source) => `git+file://${source}`,
  };
  for (const [name, specifierOf] of Object.entries(sources)) {
    it(`installs from ${name} with no network and no compiler, and works`, async (t) => {
      const source = new Laptop(t, {}, {});
      for (const file of [
        'package.json',
        'package-lock.json',
        'LICENSE',
        'README.md',
        '.gitignore',
        'dist',
        'native',
      ]) {
        cpSync(join(PROJECT, file), join(source.tree, file), { recursive: true });
      }
      source.sh('git add -A && git commit -qm Release');

      const user = new Laptop(t, { a: 'one' }, {});
      const [prefix, bin] = ['prefix', 'bin'].map((directory) => join(user.root, directory));
      const env = {
        ...user.env,
        PATH: process.env.PATH,
        CC: 'false',
        npm_config_registry: 'http://127.0.0.1:9/',
        npm_config_offline: 'true',
      };
      const npm = (args, cwd) => execFileSync('npm', args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
      for (const directory of [prefix, bin]) mkdirSync(directory);
      npm(['install', '--prefix', prefix, '--no-audit', specifierOf(npm, source.tree)], prefix);

      const [version, node] = oldestNode();
      t.diagnostic(`on Node ${version}`);
      symlinkSync(node, join(bin, 'node'));
      user.env = {
        ...user.env,
        NODE_COMPILE_CACHE: '',
        PATH: [bin, join(prefix, 'node_modules/.bin'), '/usr/bin', '/bin'].join(delimiter),
      };
      user.write({ '.diff-tracer.yml': 'key: one' });
      const output = user.sh(
        'diff-tracer --version; for n in 1 2; do diff-tracer each a -- cat; done; diff-tracer run --tracer atime -- cat a 2>&1 </dev/null',
      );
      assert.match(output, /^\d+\.\d+\.\d+\n[^]*running 1, skipping 0[^]*running 0, skipping 1[^]*one$/);
      assert.doesNotMatch(output, /atime|No trace/);
    });
  }
});
