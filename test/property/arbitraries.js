// Random trees, edits and jobs. Few names and few contents, so that they often meet.
import fc from 'fast-check';

const DIRECTORIES = ['d', 'd/e', 'g h'];
const PATHS = ['a', 'b', 'é', '.gitignore', 'd/a', 'd/b', 'd/e/a', 'd/e/c', 'g h/a'];

const path = fc.constantFrom(...PATHS);
const directory = fc.constantFrom(...DIRECTORIES);
const text = fc.constantFrom('echo one\n', 'echo two\n', 'new*\n', 'b\n');
const file = fc.oneof(
  { weight: 6, arbitrary: text },
  fc.constant(''),
  text.map((executable) => ({ executable })),
  fc.constantFrom('a', 'b', '../a', 'd', 'e/c', 'nowhere').map((symlink) => ({ symlink })),
);

export const tree = fc.tuple(...PATHS.map(() => fc.option(file, { freq: 6 }))).map((files) => ({
  README: 'text\n',
  ...Object.fromEntries(PATHS.map((one, at) => [one, files[at]]).filter(([, one]) => one !== null)),
}));

/** Each is a function from the tree's files to the changes, with a name to print in a counterexample. */
const named = (name, change) => Object.assign(change, { [fc.toStringMethod]: () => name });
const rewritten = (old, content) => (old?.executable ? { executable: content } : content);
const toggled = (old) =>
  old?.executable ?? (typeof old === 'string' && old ? { executable: old } : (old ?? null));

export const edit = fc.oneof(
  {
    weight: 5,
    arbitrary: fc
      .tuple(path, text)
      .map(([one, content]) =>
        named(`edit ${one}: ${content}`, (files) => ({ [one]: rewritten(files[one], content) })),
      ),
  },
  fc
    .tuple(path, fc.option(file))
    .map(([one, value]) => named(`set ${one}: ${JSON.stringify(value)}`, () => ({ [one]: value }))),
  path.map((one) => named(`chmod ${one}`, (files) => ({ [one]: toggled(files[one]) }))),
  path.map((one) =>
    named(`empty ${one}`, (files) => ({ [one]: typeof files[one] === 'string' ? '' : (files[one] ?? null) })),
  ),
);

const using = (arbitrary, ...scripts) =>
  fc
    .tuple(fc.constantFrom(...scripts), arbitrary, arbitrary)
    .map(([script, x, y]) => script.replaceAll('X', `'${x}'`).replaceAll('Y', `'${y}'`));

const command = fc.oneof(
  {
    weight: 3,
    arbitrary: using(
      path,
      'cat X',
      'read line < X && echo "$line"',
      './X',
      'cat X/a',
      'grep -q one X && cat Y',
      'cat "$(head -n1 X)"',
    ),
  },
  {
    weight: 2,
    arbitrary: using(
      path,
      'test -e X',
      'test -x X',
      'test -s X',
      'test -L X',
      'readlink X',
      'test -f X && cat Y',
    ),
  },
  {
    weight: 2,
    arbitrary: using(
      path,
      'ln X ~/link && cat ~/link; rm -f ~/link',
      'ln X new && cat new',
      'mv X ~/moved && cat ~/moved && mv ~/moved X',
      'mv X Y',
      'ln -s X soft && cat soft',
    ),
  },
  using(path, 'echo more >> X; cat X', 'echo over > X', 'rm X', 'cp X Y', 'touch new-file', 'chmod +x X'),
  using(
    directory,
    'ls -A X',
    'find X | sort',
    'cat X/*',
    'grep -rl one X | sort',
    'mv X ~/folder && cat ~/folder/a; mv ~/folder X',
    'mv X other && cat other/*',
    'cp -al X ~/twin && cat ~/twin/*; rm -rf ~/twin',
    'rm -r X',
  ),
  using(
    path,
    'git show HEAD:X',
    'git rev-parse HEAD:X',
    'git ls-files',
    'git ls-files -s X',
    'git status --porcelain',
    'git diff',
    'git log -1 --format=%H >/dev/null',
    'env -i git grep one HEAD',
    'git checkout -q -- X && cat X',
  ),
  using(
    path,
    'env -i git status --porcelain',
    'env -i git describe --always --dirty | grep -c dirty',
    'env -i git diff --no-textconv --binary',
    'env -i git ls-files',
    'env -i git ls-files -s X',
    'env -i git show HEAD:X',
    '(cd ~ && env -i git --git-dir "$OLDPWD/.git" diff)',
    'git cat-file blob "$(git rev-parse HEAD)":X',
    'git check-ignore -v new-file X',
    'git branch -a --no-color --no-abbrev -v >/dev/null; git tag -l; git for-each-ref refs/tags',
    'git write-tree',
    // The hash of the index's first file, and then a program that is known to want only names.
    'od -An -tx1 -j52 -N20 .git/index',
    'cp "$(command -v cat)" ~/cargo; ~/cargo .git/index >/dev/null; ~/cargo X',
  ),
);

export const job = fc.array(command, { minLength: 1, maxLength: 5 });

export const scriptOf = (commands) => commands.map((one) => `{ ${one}; }; echo "status $?"`).join('\n');
