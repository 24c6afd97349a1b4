// A bare repository on the stand-in server, written to with git fast-import.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';

export const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** In a test's file names, U+DC80 to U+DCFF stand for single bytes that are not UTF-8. */
function pathBytes(path) {
  const bytes = (character) =>
    /[\udc80-\udcff]/u.test(character) ? Buffer.of(character.charCodeAt(0) & 0xff) : Buffer.from(character);
  return Buffer.concat([...path].map(bytes));
}

function quoted(path) {
  if (/^[\w./-]+$/.test(path)) return path;
  return `"${[...pathBytes(path)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;
}

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];

function change(path, file) {
  if (file === null) return [`D ${quoted(path)}\n`];
  if (file.submodule) return [`M 160000 ${file.submodule} ${quoted(path)}\n`];
  const [mode, content] = file.symlink
    ? ['120000', file.symlink]
    : file.executable
      ? ['100755', file.executable]
      : ['100644', file];
  return [`M ${mode} inline ${quoted(path)}\n`, ...data(content)];
}

export class Repository {
  #commits = 0;
  #messages = new Map();
  #files = new Map();

  constructor(root, name, objectFormat = 'sha1') {
    this.name = name;
    this.directory = join(root, name);
    mkdirSync(this.directory, { recursive: true });
    this.git(['init', '--bare', '--template=', '--initial-branch=main', `--object-format=${objectFormat}`]);
    appendFileSync(
      join(this.directory, 'config'),
      '[core]\nfsync = none\n[gc]\npackRefs = false\n[uploadpack]\nallowFilter = true\nallowAnySHA1InWant = true\n',
    );
  }

  bytes(args, input) {
    return execFileSync('git', args, {
      cwd: this.directory,
      env: GIT_ENV,
      input,
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  }

  git(args, input) {
    return this.bytes(args, input).toString().trim();
  }

  tip(branch) {
    const file = join(this.directory, 'refs/heads', branch);
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  }

  message(commit) {
    return this.#messages.get(commit) ?? this.git(['log', '-1', '--format=%B', commit]);
  }

  file(commit, path) {
    const name = `${commit}:${path}`;
    if (!this.#files.has(name)) this.#files.set(name, this.bytes(['cat-file', 'blob', name]));
    return this.#files.get(name);
  }

  /** Makes several commits at once, each `{ files, branch, from, message }`. `from` may be `:1` for the first. */
  commitAll(commits) {
    const script = commits.flatMap(({ files, branch, from, message = 'Change' }, at) => [
      `commit refs/heads/${branch}\nmark :${at + 1}\n`,
      `committer test <test@example.invalid> ${1700000000 + ++this.#commits} +0000\n`,
      ...data(message),
      from ? `from ${from}\n` : '',
      ...Object.entries(files).flatMap(([path, file]) => change(path, file)),
      `\nget-mark :${at + 1}\n`,
    ]);
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    return this.git(['-c', 'fastimport.unpackLimit=0', 'fast-import', '--quiet', '--force'], input).split(
      '\n',
    );
  }

  /** A file is text, bytes, `{ executable }`, `{ symlink }`, `{ submodule }`, or null to delete it. */
  commit(files, { branch = 'main', from = this.tip(branch) ?? this.tip('main'), message } = {}) {
    const [commit] = this.commitAll([{ files, branch, from, message }]);
    this.#messages.set(commit, message ?? 'Change');
    return commit;
  }

  /** The test merge that GitHub makes for a pull request or a merge queue. */
  merge(base, head, ref) {
    const tree = this.git(['merge-tree', '--write-tree', base, head]);
    const commit = this.git(['commit-tree', tree, '-p', base, '-p', head, '-m', 'Merge']);
    this.git(['update-ref', ref, commit]);
    return commit;
  }
}
