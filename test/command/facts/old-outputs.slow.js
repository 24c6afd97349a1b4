import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Laptop, sh } from '../../rig/laptop.js';
import { IS_LINUX } from '../../rig/machine.js';

const fill = (folder) => `mkdir -p ${folder}/js; cp app ${folder}/js/$(cat app).js; cp app ${folder}/index`;

/** Each leaves dist/index with the source's text. */
const BUILDS = {
  'removes the folder': `rm -rf dist; ${fill('dist')}`,
  'empties the folder': `mkdir -p dist; rm -rf dist/*; ${fill('dist')}`,
  'removes only files': `mkdir -p dist; find dist -type f -delete; ${fill('dist')}`,
  'locks the old files before it removes them': `for lock in dist/*.lock; do ! test -f $lock || flock $lock rm $lock; done; rm -rf dist/js; ${fill('dist')}; : > dist/$(cat app).lock`,
  'moves a folder into place': `${fill('next')}; rm -rf dist; mv next dist; ls -R dist; cat dist/index`,
  'moves one in from outside': `d=$(mktemp -d -p ~); ${fill('$d')}; rm -rf dist; mv $d dist`,
  'sets the old folder aside': `${fill('next')}; ! test -d dist || mv dist old; mv next dist; rm -rf old`,
  'sets it aside first': `! test -d dist || mv dist ~/old; ${fill('dist')}; rm -rf ~/old`,
  'renames a file over it': 'mkdir -p dist; cp app dist/.$$; mv dist/.$$ dist/index',
  truncates: 'mkdir -p dist; truncate -s 0 dist/index; cat app >> dist/index',
  'unlinks and links': 'mkdir -p dist; cp app tmp; rm -f dist/index; ln tmp dist/index; rm tmp',
  'links to its source': 'mkdir -p dist; ln -f app dist/index || true',
};

describe('a build', { skip: !IS_LINUX, concurrency: 2 }, () => {
  for (const [way, script] of Object.entries(BUILDS)) {
    for (const flags of [[], ['--outputs', 'dist']]) {
      it(`that ${way} leaves a trace at once ${flags.join(' ')}`, async (t) => {
        const laptop = new Laptop(t, { app: 'one', README: '', '.gitignore': 'dist\n' });
        const command = sh(script, ...flags);
        const built = () => laptop.sh('find dist -type f | sort | xargs grep -H .');
        const builds = async (app) => {
          laptop.write({ app });
          const { err } = await laptop.ok(command);
          assert.doesNotMatch(err, /No trace/);
          assert.equal(laptop.sh('cat dist/index'), app);
          return built();
        };
        laptop.sh(script);
        const second = await builds('two');
        await laptop.skipsAfter(command, 'echo more >> README');
        if (flags.length > 0) await laptop.skipsAfter(command, 'rm -r dist');
        assert.equal(built(), second);
        await builds('three');
        assert.equal(await builds('two'), second);
      });
    }
  }

  it("does not leave another version's outputs beside those that it puts back", async (t) => {
    const laptop = new Laptop(t, { '.gitignore': 'dist\n' });
    for (const app of ['one', 'two', 'one', 'two']) {
      laptop.write({ app });
      await laptop.ok(sh(BUILDS['removes the folder'], '--outputs', 'dist'));
      assert.equal(laptop.sh('ls dist/js'), `${app}.js\n`);
    }
    const narrower = sh(BUILDS['removes the folder'], '--outputs', 'dist/js');
    await laptop.ok(narrower);
    await laptop.skipsAfter(narrower, ':');
  });

  it('may replace a file with a hashed name beside its sources', async (t) => {
    const laptop = new Laptop(t, { app: 'new' });
    laptop.write({ 'app-old.js': '' });
    await laptop.runsAfter(sh('rm -f app-*.js; cp app app-$(cat app).js'), ['echo newer > app']);
  });

  it('runs when what it swept away is back, or a file is added to a folder that it replaces', async (t) => {
    for (const way of ['removes the folder', 'sets the old folder aside']) {
      const laptop = new Laptop(t, { app: 'one', '.gitignore': 'dist\n' });
      laptop.write({ 'dist/stale': '' });
      await laptop.runsAfter(sh(BUILDS[way], '--outputs', 'dist'), ['touch dist/stale', 'touch dist/other']);
    }
  });

  for (const [what, script] of Object.entries({
    'uses up a file': 'ls; rm token; echo > log',
    'uses up the files of a folder': 'rm dist/*',
    'reads what it removes': 'cat dist/* > new; rm dist/*; mv new dist/new',
    'reads what it has set aside': 'mv dist old; mkdir dist; cp old/a dist/b; rm -r old',
    'measures what it has set aside': 'mv dist ~/old; mkdir dist; test -s ~/old/a',
    'moves a folder away and back': 'mv dist old; test -s old/a; mv old dist',
    'moves a folder that was there into place': 'mv dist site',
    'replaces a tracked folder': 'mv src old; mkdir src; rm -r old',
  })) {
    it(`leaves no trace if it ${what}`, async (t) => {
      const laptop = new Laptop(t, { 'src/a': '1' });
      laptop.write({ token: '1', 'dist/a': '1' });
      assert.match((await laptop.ok(sh(script))).err, /No trace was saved/);
    });
  }
});
