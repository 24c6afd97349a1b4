import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readingOf } from '../../src/known/git-commands.ts';

const TABLE = {
  refs: ['rev-parse HEAD', 'rev-parse --short HEAD^{commit}', '-C sub --no-pager rev-parse --show-toplevel'],
  commits: [
    'log -1 --format=%H',
    '-c log.showsignature=false log -1 --format=%H:%ct',
    'show -s --pretty=format:%cI HEAD',
    'describe --tags',
    'rev-list --count HEAD',
  ],
  names: ['ls-files -z -- src', 'ls-files -co --exclude-standard', 'submodule--helper update --init'],
  changes: [
    'status --porcelain=v2 -uall',
    'diff --exit-code HEAD -- src',
    'describe --dirty',
    'diff-index --quiet HEAD --',
  ],
  content: [
    ...[
      'rev-parse HEAD:a',
      'rev-parse HEAD^{tree}',
      'describe HEAD:a',
      'rev-list --count HEAD -- a',
      'rev-list --objects HEAD',
    ],
    ...[
      'log -1',
      'log -1 --format=%s',
      'log -1 --format=%T',
      'log --format=full',
      'log -1 --format=%H -- a',
      'log -1 --format=%H 7',
      'log --format=%H -p',
      'show --format=%H',
    ],
    ...['ls-files -s', 'ls-files --eol', 'ls-files -m', 'submodule--helper update --remote'],
    ...[
      'diff HEAD~1',
      'diff --no-index a b',
      'diff -- a /tmp/b',
      'status -v',
      '-c core.excludesFile=a status',
      '--work-tree=x status',
      'an-alias',
      '',
    ],
  ],
};

describe('what a git command depends on', () => {
  for (const [reading, commands] of Object.entries(TABLE)) {
    it(`is ${reading}`, () => {
      assert.deepEqual(
        commands.filter((command) => readingOf({ args: command.split(' ') }) !== reading),
        [],
      );
    });
  }
});
