// Edits that add and delete, and jobs that look more than they read, for the tracers that see lookups.
import fc from 'fast-check';
import { edit, job } from './arbitraries.js';

const FOLDERS = ['d', 'd/e', 'g h', 'n', 'd/n'];
const FILES = [
  'a',
  'b',
  'c',
  'd/a',
  'd/c',
  'd/e/a',
  'd/e/c',
  'g h/a',
  'g h/c',
  'n/a',
  'd/n/a',
  'd/.gitignore',
];

const folder = fc.constantFrom(...FOLDERS);
const path = fc.constantFrom(...FILES);
const anything = fc.oneof(path, folder, fc.constantFrom('a/c', 'b/e/c', 'a/n/a', 'd/../c', 'd/e/../../n/a'));
const file = fc.constantFrom(
  'new*\n',
  'echo one\n',
  '',
  { executable: 'echo one\n' },
  { symlink: 'd' },
  { symlink: '../g h' },
);

/** Puts `value` at `target`, in place of all that is there or beneath it. */
function replacing(target, value) {
  const change = (files) => ({
    ...Object.fromEntries(
      Object.keys(files).flatMap((one) => (one.startsWith(`${target}/`) ? [[one, null]] : [])),
    ),
    [target]: value,
  });
  return Object.assign(change, { [fc.toStringMethod]: () => `put at ${target}: ${JSON.stringify(value)}` });
}

export const shapeEdit = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(path, fc.option(file, { freq: 3 })).map((pair) => replacing(...pair)) },
  fc.tuple(folder, fc.option(file, { freq: 2 })).map((pair) => replacing(...pair)),
  edit,
);

const filled = (operand, scripts) =>
  fc.tuple(fc.constantFrom(...scripts), operand).map(([script, x]) => script.replaceAll('X', `'${x}'`));

const look = fc.oneof(
  {
    weight: 3,
    arbitrary: filled(anything, [
      'test -e X',
      'test -d X',
      'test -x X',
      'test -s X',
      'readlink X',
      'cat X',
      'mkdir X',
    ]),
  },
  {
    weight: 2,
    arbitrary: filled(folder, [
      'ls -A X',
      'echo X/*',
      'find X -type f | sort',
      '(cd X && test -e a)',
      '(cd X && test -e ../c)',
      'rm X/a; rmdir X',
      'mv X other && test -e other/c',
      'mv X ~/away && { (cd ~/away && ls -R); mv ~/away X; }',
      'ln -s X soft && test -e soft/c',
      'touch X/new; git status --porcelain',
    ]),
  },
  filled(anything, ['git status --porcelain', 'git ls-files X', 'git add X', 'git diff X', 'git diff -- X']),
);

export const lookingJob = fc.oneof(
  { weight: 3, arbitrary: fc.array(look, { minLength: 1, maxLength: 4 }) },
  job,
);
