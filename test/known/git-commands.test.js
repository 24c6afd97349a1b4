import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readingOf, rowOf } from '../../src/known/git-arguments.ts';
import { GIT_COMMANDS } from '../../src/known/git-commands.ts';

/** For each row: what it reads, command lines that fit it, and their nearest neighbours that read content. */
const CASES = [
  { reads: 'refs', fits: ['config user.name'], not: ['config --blob HEAD:a -l'] },
  {
    reads: 'refs',
    fits: [
      'rev-parse HEAD',
      'rev-parse --short HEAD^{commit}',
      '-C sub --no-pager rev-parse --show-toplevel',
    ],
    not: ['rev-parse HEAD:a', 'rev-parse HEAD^{tree}'],
  },
  { reads: 'changes', fits: ['describe --dirty'], not: ['describe --dirty --broken'] },
  { reads: 'commits', fits: ['describe --tags'], not: ['describe HEAD:a'] },
  {
    reads: 'commits',
    fits: ['log -1 --format=%H', 'log -n 1 --format=%H', '-c log.showsignature=false log -1 --format=%H:%ct'],
    not: [
      'log -1',
      'log -1 --format=%s',
      'log -1 --format=%T',
      'log --format=full',
      'log -1 --format=%H -- a',
      'log -1 --format=%H 7',
      'log --format=%H -p',
    ],
  },
  { reads: 'commits', fits: ['show -s --pretty=format:%cI HEAD'], not: ['show --format=%H'] },
  {
    reads: 'commits',
    fits: ['rev-list --count HEAD'],
    not: ['rev-list --count HEAD -- a', 'rev-list --objects HEAD'],
  },
  {
    reads: 'names',
    fits: ['ls-files -z -- src', 'ls-files -co --exclude-standard'],
    not: ['ls-files -s', 'ls-files --eol', 'ls-files -m'],
  },
  { reads: 'names', fits: ['submodule--helper update --init'], not: ['submodule--helper update --remote'] },
  {
    reads: 'changes',
    fits: ['status --porcelain=v2 -uall'],
    not: ['status -v', '-c core.excludesFile=a status', '--work-tree=x status'],
  },
  {
    reads: 'changes',
    fits: ['diff --exit-code HEAD -- src', 'diff-index --quiet HEAD --'],
    not: ['diff HEAD~1', 'diff src -- a', 'diff --no-index a b', 'diff -- a /tmp/b'],
  },
  {
    reads: 'changes',
    fits: ['diff --no-ext-diff --no-textconv --ignore-submodules'],
    not: ['diff --textconv HEAD^'],
  },
  {
    reads: 'commits',
    fits: [
      'log --no-decorate -n1 --format=format:%H%ct%D --end-of-options 000f23029abd --',
      'log -1 --format=%H v1.2 --',
    ],
    not: ['log -1 --format=%H 000f23029abd', 'log --format=%H main..HEAD --', 'rev-list main..HEAD'],
  },
  { reads: 'refs', fits: ['branch --show-current'], not: ['branch --show-current -v'] },
  {
    reads: 'commits',
    fits: ['branch', 'branch -a'],
    not: ['branch -v', 'branch new', 'branch --format=%(subject)'],
  },
  { reads: 'commits', fits: ['branch -a --no-color --no-abbrev -v'], not: ['branch -a -v'] },
  {
    reads: 'refs',
    fits: ['tag -l v* --sort=-v:refname', 'tag --points-at HEAD'],
    not: ['tag -l -n', 'tag --points-at HEAD:a'],
  },
  { reads: 'refs', fits: ['tag'], not: ['tag new', 'tag --sort=subject'] },
  {
    reads: 'refs',
    fits: ['for-each-ref --format=%(refname) --merged=0abc', 'for-each-ref refs/tags'],
    not: [
      'for-each-ref --format=%(tree)',
      'for-each-ref --format=%(subject)',
      'for-each-ref --format %(tree)',
      'for-each-ref --format refs/%(tree)',
    ],
  },
  { reads: 'refs', fits: ['show-ref --tags -d'], not: ['show-ref --exclude-existing'] },
  { reads: 'refs', fits: ['remote -v'], not: ['remote update'] },
  { reads: 'refs', fits: ['remote get-url origin'], not: ['remote show origin'] },
  {
    reads: 'file',
    fits: [`cat-file --end-of-options blob ${'a'.repeat(40)}:go.mod`],
    not: ['cat-file blob HEAD~:a', 'cat-file --batch', `cat-file --filters blob ${'a'.repeat(40)}:a`],
  },
  {
    reads: 'index',
    fits: ['check-attr -z --stdin export-ignore', 'check-ignore -q a'],
    not: ['check-attr --source=HEAD~ text a', 'check-ignore --no-index a'],
  },
  {
    reads: 'index',
    fits: ['ls-files -z -s -- . :(exclude,attr:export-ignore)'],
    not: ['ls-files -z -s -- .', 'ls-files -z -s', 'write-tree', 'archive HEAD', 'stash'],
  },
  { reads: 'changes', fits: ['add -A'], not: ['add -p'] },
  { reads: 'changes', fits: ['update-index -q --refresh'], not: ['update-index --index-info'] },
];

const call = (line) => ({ args: line.split(' ') });

describe('the table of git commands', () => {
  it('has a case and a reason for every row', () => {
    const tested = new Set(CASES.flatMap(({ fits }) => fits.map((line) => rowOf(call(line)))));
    assert.deepEqual(
      GIT_COMMANDS.filter((row) => !tested.has(row) || !row.why),
      [],
    );
  });

  for (const { reads, fits, not } of CASES) {
    it(`says that git ${fits[0]} reads ${reads}, and git ${not[0]} content`, () => {
      for (const line of fits) assert.equal(readingOf(call(line)), reads, line);
      for (const line of not) assert.equal(readingOf(call(line)), 'content', line);
    });
  }

  it('takes any other command for a reader of content', () => {
    for (const line of ['an-alias', '']) assert.equal(readingOf(call(line)), 'content');
  });
});
