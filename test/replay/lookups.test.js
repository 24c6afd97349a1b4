import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pathFilter } from '../../src/replay/path-filter.ts';
import { withHistory } from '../rig/history.js';
import { IS_LINUX } from '../rig/machine.js';

const MONOREPO = {
  'packages/api/src/a': '1',
  'packages/web/src/a': '1',
  '.changeset/one': '1',
  'docs/guide.md': '1',
  'shared/x': '1',
  link: { symlink: 'shared' },
};

async function replayed(t, script, changes, flags = []) {
  const laptop = withHistory(t, [[MONOREPO], ...changes.map((files) => [files])]);
  const last = String(changes.length + 1);
  const { out } = await laptop.ok([
    'replay',
    '--last',
    last,
    '--format',
    'json',
    ...flags,
    '--',
    'sh',
    '-c',
    script,
  ]);
  const result = JSON.parse(out);
  return {
    ...result,
    verdicts: result.history.slice(1).map(({ reason, changes }) => [reason, ...changes].join(' ')),
  };
}

describe('replay, with lookups', { skip: !IS_LINUX, concurrency: 2 }, () => {
  it('runs only for what the job looked for or listed, and compares with a filter', async (t) => {
    const script = 'cat packages/api/src/*; ls packages; test -f docs/x; test -e link/deep/x; git status';
    const cases = [
      [{ 'packages/web/src/b': '1', '.changeset/one': null, '.changeset/two': '1' }, 'unchanged'],
      [{ 'packages/api/src/b': '1', '.changeset/three': '1' }, 'tree-changed packages/api/src/b'],
      [{ NOTICE: '1' }, 'unchanged'],
      [{ 'packages/new/a': '1' }, 'tree-changed packages/new/a'],
      [{ 'docs/x': '1' }, 'tree-changed docs/x'],
      [{ 'shared/deep/y': '1' }, 'tree-changed shared/deep/y'],
      [{ 'packages/web/.gitattributes': '*.png binary' }, 'tree-changed packages/web/.gitattributes'],
    ];
    const flags = ['--paths', 'packages/**', '!packages/web/**', '--paths', 'NOTICE'];
    const { verdicts, filtered, notes } = await replayed(
      t,
      script,
      cases.map(([files]) => files),
      flags,
    );
    assert.deepEqual(
      verdicts,
      cases.map(([, verdict]) => verdict),
    );
    assert.equal(filtered.commits, 4);
    assert.match(notes.join('\n'), /--paths skips 3 commits that ran here, for: docs\/x \(1\)/);
  });

  it('counts the whole shape once git has listed the names', async (t) => {
    const { verdicts } = await replayed(t, 'git ls-files', [{ 'docs/new': '1' }], ['--ignore', '.git/**']);
    assert.deepEqual(verdicts, ['tree-changed docs/new']);
  });

  it('says what unseen-lookups would gain under a tracer that sees none, and that is so', async (t) => {
    const history = ['cat packages/api/src/*', [{ 'docs/new': '1' }, { 'packages/api/src/b': '1' }]];
    const plain = await replayed(t, ...history, ['--tracer', 'inotify']);
    assert.deepEqual([plain.skipped.commits, plain.unseenLookups.commits], [0, 1]);
    assert.match(
      plain.notes.join('\n'),
      /--allow unseen-lookups would have skipped 1 more commit .* The risk: /,
    );
    const allowed = await replayed(t, ...history, ['--tracer', 'inotify', '--allow', 'unseen-lookups']);
    assert.deepEqual(allowed.verdicts, ['unchanged', 'tree-changed packages/api/src/b']);
  });

  it("shows git's own error when it cannot check a commit out", async (t) => {
    const laptop = withHistory(t, [[{ a: '1' }]]);
    laptop.sh(
      `git update-index --add --cacheinfo 100644,$(git rev-parse HEAD:a),${'n'.repeat(300)}; git commit -qm Long`,
    );
    const { code, err } = await laptop.cli(['replay', '--last', '1', '--', 'true']);
    assert.equal(code, 2);
    assert.match(err, /git cannot check out \w{7}: .*error: .*File name too long/);
  });
});

describe('the filter of --paths', () => {
  it("follows GitHub's syntax", () => {
    for (const [patterns, matches, others] of [
      [['*'], ['a', '.b'], ['d/a']],
      [['*.jsx?'], ['a.js', 'a.jsx'], ['a.jsy', 'ajs']],
      [['**.js'], ['a.js', 'd/e/a.js'], ['a.json']],
      [['docs'], ['docs'], ['docs/a']],
      [['docs/**/*.md'], ['docs/a.md', 'docs/d/e/a.md'], ['a.md']],
      [['**/*src/**'], ['src/a', 'd/my-src/e/a'], ['src']],
      [
        ['v[0-9]+/\\[id]', '{a,b}'],
        ['v12/[id]', '{a,b}'],
        ['v/[id]', 'v1/i', 'a'],
      ],
      [['*.md', '!README*', 'README.doc'], ['a.md', 'README.doc'], ['README.md']],
    ])
      assert.deepEqual([...matches, ...others].filter(pathFilter(patterns)), matches);
  });

  it('names a pattern that GitHub would refuse', () => {
    for (const pattern of ['+a', '*?', 'a[', '[!a]', '[z-a]', '', '!a'])
      assert.throws(() => pathFilter([pattern]), /"--paths" cannot be/);
  });
});
