import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { PROGRAMS } from '../../rig/machine.js';
import { projectFor } from '../../rig/project.js';
import { TRACERS } from '../../rig/setups.js';

const changed = (run) => JSON.parse(run.outputs['changed-files']);

for (const { skip, ...setup } of TRACERS) {
  describe(`unusual ways to use a file, under ${setup.tracer}`, { skip, concurrency: 2 }, () => {
    it('runs when a file that was only probed goes, loses its run bit or becomes empty', async (t) => {
      const files = { tool: { executable: 'true\n' } };
      const project = await projectFor(t, {
        ...setup,
        files,
        steps: ['test -f a && test -x tool && test -s src/main.txt'],
      });
      await project.record();
      project.commit({ a: null, tool: 'true\n', 'src/main.txt': '' });
      assert.deepEqual(changed(await project.expectRun('tree-changed')).sort(), [
        'a',
        'src/main.txt',
        'tool',
      ]);
    });

    it('still sees reads beneath and beside a folder that was read whole', async (t) => {
      const files = { 'd/a': '1', 'd/e/a': '1', 'd/e/b': '1', 'f/a': '1' };
      const steps = ['cat d/a', 'cat d/a d/e/a f/a'];
      const project = await projectFor(t, { ...setup, files, steps });
      await project.record();
      project.commit(Object.fromEntries(Object.keys(files).map((path) => [path, '2'])));
      assert.deepEqual(changed(await project.expectRun('files-changed')), ['d/a', 'd/e/a', 'f/a']);
    });

    it('runs when a symlink that was followed, or its target, changes', async (t) => {
      const files = { link: { symlink: 'a' }, folder: { symlink: 'src' }, b: 'other\n' };
      const project = await projectFor(t, { ...setup, files, steps: ['cat link folder/main.txt'] });
      await project.record();
      project.commit({ link: { symlink: 'b' } });
      assert.deepEqual(changed(await project.expectRun('tree-changed')), ['link']);
      project.commit({ a: 'two\n', 'src/main.txt': 'two\n' }, { from: project.first });
      assert.deepEqual(changed(await project.expectRun('files-changed')), ['a', 'src/main.txt']);
    });

    it('counts files that were linked, moved, written, run or touched, and no others', async (t) => {
      const ways = {
        linked: 'ln linked ~/l && cat ~/l',
        unlinked: 'ln unlinked ~/u && cat ~/u && rm ~/u',
        moved: 'mv moved ~/m && cat ~/m',
        returned: 'mv returned ~/r && cat ~/r && mv ~/r returned',
        'away/deep/file': 'mv away ~/w && cat ~/w/deep/file && mv ~/w away',
        'renamed/file': 'mv renamed other && cat other/file',
        appended: 'echo more >> appended',
        replaced: 'echo new > ~/n && mv ~/n replaced',
        removed: 'rm removed',
        touched: 'chmod 600 touched',
        restored: 'cat restored && touch -a -d 2001-01-01 restored',
        run: './run',
      };
      const contents = (text) =>
        Object.fromEntries(
          Object.keys(ways).map((path) => [path, path === 'run' ? { executable: `# ${text}\n` } : text]),
        );
      const project = await projectFor(t, {
        ...setup,
        files: contents('one'),
        steps: [Object.values(ways).join('\n')],
      });
      await project.record();
      project.editDocs();
      await project.expectSkip();
      project.commit(contents('two'));
      assert.deepEqual(changed(await project.expectRun('files-changed')), Object.keys(ways).sort());
    });

    it('keeps any name as text', { skip: process.platform !== 'linux' }, async (t) => {
      const names = [
        '##[error]x',
        '::error::x',
        '<img src=x>`*[a](b)',
        'café menu',
        'line\n::error::break',
        'not-\udcff-utf8',
      ];
      const contents = (text) =>
        Object.fromEntries(
          names.flatMap((name) => [
            [name, text],
            [`odd/${name}/inner`, text],
          ]),
        );
      const project = await projectFor(t, {
        ...setup,
        files: contents('one'),
        steps: ['cat ./*[x\\)uk8] odd/*/inner'],
      });
      await project.record();
      project.editDocs();
      await project.expectSkip();

      project.commit(contents('two'));
      const run = await project.expectRun('files-changed');
      assert.deepEqual(changed(run).slice(0, 6), [...names.slice(0, 5), 'not-\\xff-utf8']);
      assert.equal(changed(run).length, 12);
      assert.match(run.ownLog, /^Running: ##\\x5berror\]x changed/m);
      assert.doesNotMatch(run.summary, /<img|`|\*|\[a\]|\n\n./);
      assert.match(run.summary, /<code>café menu<\/code>/);

      project.commit({ [names[4]]: 'two' }, { from: project.first });
      const { ownLog } = await project.expectRun('files-changed');
      assert.match(ownLog, /^Running: line\\n::error::break changed/m);
      assert.doesNotMatch(ownLog, /^::error/m);
    });

    it(
      'sees a static program read through mmap and io_uring',
      { skip: process.platform !== 'linux' },
      async (t) => {
        const project = await projectFor(t, {
          ...setup,
          files: { b: 'one\n' },
          steps: ['"$READER" mmap a', '"$READER" io_uring b'],
        });
        const READER = join(project.root, 'reader');
        execFileSync('cc', ['-static', '-o', READER, join(PROGRAMS, 'reader.c')]);
        assert.match((await project.record({ variables: { READER } })).log, /^one\none\n/m);
        project.commit({ a: 'two\n', b: 'two\n' });
        assert.deepEqual(changed(await project.expectRun('files-changed')), ['a', 'b']);
      },
    );

    it('does not let warm state in a reused workspace hide a source', async (t) => {
      const files = { Makefile: 'out: a\n\tcp a out\n' };
      const project = await projectFor(t, { ...setup, files, checkout: { clean: false }, steps: ['make'] });
      const machine = project.machine();
      await project.record({ machine });
      project.commit({ unrelated: 'new\n' });
      assert.match((await project.record({ machine })).log, /'out' is up to date/);
      project.edit('a');
      assert.deepEqual(changed(await project.expectRun('files-changed', { machine })), ['a']);
    });

    it('always counts the files that steer checkout, even if they are ignored', async (t) => {
      const files = { 'docs/.gitattributes': '*.md text\n', '.lfsconfig': '#\n' };
      const project = await projectFor(t, { ...setup, files, inputs: { ignore: 'docs' } });
      await project.record();
      project.commit({ 'docs/.gitattributes': '*.md eol=crlf\n', '.lfsconfig': '##\n' });
      assert.deepEqual(changed(await project.expectRun('files-changed')), [
        '.lfsconfig',
        'docs/.gitattributes',
      ]);
    });

    it('leaves the work tree as git wrote it', async (t) => {
      const steps = ['git diff-files --quiet', 'test -z "$(git ls-files --others)"'];
      const project = await projectFor(t, { ...setup, place: 'after', steps });
      assert.equal((await project.run()).status, 'success');
    });
  });
}
