// A git work tree with the built command line tool run in it.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { installation, remove, temporaryDirectory, UNPRIVILEGED } from './machine.js';
import { GIT_ENV } from './repository.js';

export class Laptop {
  constructor(t, files = {}, user = UNPRIVILEGED) {
    this.root = temporaryDirectory();
    t.after(() => remove(this.root));
    this.user = user;
    this.tree = join(this.root, 'work');
    this.home = join(this.root, 'home');
    for (const directory of [this.tree, this.home]) mkdirSync(directory);
    const PATH = [dirname(installation().node), '/usr/bin', '/bin'].join(delimiter);
    this.env = { ...GIT_ENV, PATH, HOME: this.home, NODE_COMPILE_CACHE: installation().compileCache };
    this.write(files);
    this.sh('git init -q --template= && git add -A && git commit -q --allow-empty -m First');
  }

  /** Takes files as `Repository.commit` does. */
  write(files) {
    for (const [name, file] of Object.entries(files)) {
      const path = join(this.tree, name);
      mkdirSync(dirname(path), { recursive: true });
      if (file === null || file.symlink) rmSync(path, { recursive: true, force: true });
      if (file?.symlink) symlinkSync(file.symlink, path);
      else if (file !== null) {
        writeFileSync(path, file.executable ?? file);
        chmodSync(path, file.executable ? 0o755 : 0o644);
      }
    }
    // Only what is not yet the user's, since a change of owner changes a file's times.
    const owner = `${this.user.uid}:${this.user.gid}`;
    if (this.user.uid)
      execFileSync('find', [this.root, '-uid', '0', '-exec', 'chown', '-h', owner, '{}', '+']);
  }

  sh(script) {
    return execFileSync('bash', ['-ec', script], {
      cwd: this.tree,
      env: this.env,
      encoding: 'utf8',
      ...this.user,
    });
  }

  /** Gives the process, whose `out` and `err` grow, and whose `done` resolves with them and its exit. */
  start(args, { env, cwd = '.', input, wrap = [], ...options } = {}) {
    const { node, actions } = installation();
    const [program, ...rest] = [...wrap, node, join(actions['org/diff-tracer'], 'dist/cli.js'), ...args];
    const stdio = [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'];
    const child = spawn(program, rest, {
      cwd: join(this.tree, cwd),
      env: { ...this.env, ...env },
      stdio,
      ...this.user,
      ...options,
    });
    child.stdin?.on('error', () => {}).end(input);
    Object.assign(child, { out: '', err: '' });
    child.stdout.setEncoding('utf8').on('data', (text) => (child.out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (child.err += text));
    child.done = once(child, 'close').then(([code, signal]) => ({
      code,
      signal,
      out: child.out,
      err: child.err,
    }));
    return child;
  }

  cli(args, options) {
    return this.start(args, options).done;
  }

  /** A command that must succeed. */
  async ok(args, options) {
    const result = await this.cli(args, options);
    assert.equal(result.code, 0, result.out + result.err);
    return result;
  }

  /** Each test file's reason code, or under `null` that of `run`'s command. */
  async reasons([name, ...args], options) {
    const { out } = await this.ok([name, '--list', '--format', 'json', ...args], options);
    return Object.fromEntries(JSON.parse(out).map(({ file, reason }) => [file, reason]));
  }

  /** Runs the command of `run`, then for each change checks that it would be skipped before and runs after. */
  async runsAfter(args, changes, options) {
    await this.ok(args, options);
    for (const change of changes) {
      assert.match((await this.ok(args, options)).err, /Skipping/, `${args.join(' ')}, before ${change}`);
      this.sh(change);
      assert.match((await this.ok(args, options)).err, /Running/, `${args.join(' ')}, after ${change}`);
    }
  }

  /** Checks that the command of `run` is still skipped after a change. */
  async skipsAfter(args, change, options) {
    this.sh(change);
    assert.match((await this.ok(args, options)).err, /Skipping/, `${args.join(' ')}, after ${change}`);
  }

  async toRun(args, options) {
    return Object.entries(await this.reasons(args, options)).flatMap(([file, reason]) =>
      reason === 'unchanged' ? [] : file,
    );
  }
}

/** Test files that are shell scripts, and the command that runs them. */
export const EACH = ['each', 't/*.sh', '--', 'sh', '{}'];
export const scripts = (bodies) =>
  Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`t/${name}.sh`, `${body}\n`]));
export const withFlags = ([name, ...args], ...flags) => [name, ...flags, ...args];
export const named = (...names) => names.map((name) => `t/${name}.sh`).sort();
export const SERIAL = withFlags(EACH, '--jobs', '1');
export const sh = (script, ...flags) => ['run', ...flags, '--', 'sh', '-c', script];

/** For a test's `skip`: why it cannot run, if the laptop's user cannot run this. */
export function needs(...command) {
  const { status } = spawnSync(command[0], command.slice(1), {
    env: { PATH: '/usr/bin:/bin' },
    ...UNPRIVILEGED,
  });
  return status !== 0 && `needs ${command.join(' ')}`;
}
