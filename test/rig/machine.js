// The folders, the user and the programs of one runner.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const PROJECT = join(import.meta.dirname, '..', '..');
export const PROGRAMS = join(import.meta.dirname, 'programs');
export const IS_LINUX = process.platform === 'linux';
export const IS_ROOT = process.getuid?.() === 0;
/** Spawn options for a user with no root and no sudo. Whoever is not root runs the tests as they are. */
export const UNPRIVILEGED = IS_ROOT ? { uid: 65534, gid: 65534 } : {};
export const CAN_BE_ROOT = IS_LINUX && (IS_ROOT || spawnSync('sudo', ['-n', 'true']).status === 0);

export function temporaryDirectory() {
  const directory = realpathSync.native(mkdtempSync(join(tmpdir(), 'diff-tracer-test-')));
  chmodSync(directory, 0o755);
  return directory;
}

export function remove(directory) {
  rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
}

/** Has the helper ask for a hook that no kernel has. */
export function withoutEbpf(action) {
  for (const name of readdirSync(join(action, 'dist/native')).filter((one) => one.startsWith('helper-'))) {
    const helper = join(action, 'dist/native', name);
    const bytes = readFileSync(helper);
    bytes.write('no_such_one', bytes.indexOf('iterate_dir\0'));
    writeFileSync(helper, bytes);
  }
}

let installed;

/**
 * The action as a runner downloads it, with no node_modules above it, and Node where any user can run it. Unless
 * RIG_EBPF is set, `auto` passes ebpf over, so that a test has the same verdicts on every machine.
 */
export function installation() {
  if (installed) return installed;
  const root = temporaryDirectory();
  process.on('exit', () => remove(root));
  const action = join(root, 'diff-tracer');
  for (const name of ['action.yml', 'run', 'plan', 'package.json', 'dist', 'adapters'])
    cpSync(join(PROJECT, name), join(action, name), { recursive: true });
  if (!process.env.RIG_EBPF) withoutEbpf(action);
  const checkout = join(root, 'checkout');
  cpSync(process.env.RIG_CHECKOUT ?? join(import.meta.dirname, 'checkout'), checkout, { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  let node = process.execPath;
  if (IS_ROOT) {
    execFileSync('chmod', ['-R', 'a+rX', root]);
    if (spawnSync(node, ['--version'], UNPRIVILEGED).status !== 0)
      copyFileSync(node, (node = join(root, 'node')));
  }
  // Spares each of some thousand stages from compiling the same bundle again.
  const compileCache = join(root, 'compiled');
  mkdirSync(compileCache);
  chmodSync(compileCache, 0o777);
  installed = {
    root,
    compileCache,
    node,
    actions: {
      'org/diff-tracer': action,
      'org/diff-tracer/plan': join(action, 'plan'),
      'org/diff-tracer/run': join(action, 'run'),
      'actions/checkout': checkout,
    },
  };
  return installed;
}

/** Those with the text in their arguments, less their children. For a moment the gate has the helper's arguments. */
export function processesNaming(text) {
  const found = readdirSync('/proc').flatMap((pid) => {
    try {
      if (!/^\d+$/.test(pid) || !readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(text)) return [];
      const [, parent] = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
      return [{ pid: Number(pid), parent: Number(parent) }];
    } catch {
      return [];
    }
  });
  return found.filter(({ parent }) => !found.some(({ pid }) => pid === parent)).map(({ pid }) => pid);
}

export class Machine {
  constructor(root, user = {}) {
    this.root = root;
    this.user = user;
    this.home = this.directory('home');
    this.workspace = this.directory('work', 'repo');
    this.temp = this.directory('temp');
  }

  own(path) {
    if (this.user.uid !== undefined) chownSync(path, this.user.uid, this.user.gid);
    return path;
  }

  directory(...names) {
    const path = join(this.root, ...names);
    mkdirSync(path, { recursive: true });
    this.own(dirname(path));
    return this.own(path);
  }

  write(path, content = '') {
    writeFileSync(path, content);
    return this.own(path);
  }

  emptyTemp() {
    for (const name of readdirSync(this.temp)) remove(join(this.temp, name));
  }
}
