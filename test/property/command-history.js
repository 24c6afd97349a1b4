// Plays one history on the seccomp tracer. The edits are uncommitted, each in a fresh copy of the work tree.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  cpSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { PROJECT, remove, temporaryDirectory } from '../rig/machine.js';
import { GIT_ENV, Repository } from '../rig/repository.js';
import { edit, job, scriptOf, tree } from './arbitraries.js';

const MODULES =
  'stores/blob-store stores/directory command/record system/interrupts command/settings command/suite';

export async function loadCommandCore(sources = join(PROJECT, 'src')) {
  const modules = MODULES.split(' ').map((name) => import(pathToFileURL(join(sources, `${name}.ts`))));
  return Object.assign({}, ...(await Promise.all(modules)));
}

function write(root, files) {
  for (const [name, file] of Object.entries(files)) {
    const path = join(root, name);
    rmSync(path, { force: true });
    if (file === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (file.symlink) symlinkSync(file.symlink, path);
    else writeFileSync(path, file.executable ?? file, { mode: file.executable ? 0o755 : 0o644 });
  }
}

async function play(core, history, programs, tally) {
  const base = temporaryDirectory();
  try {
    const repository = new Repository(base, 'origin');
    repository.commit(history.tree, { from: null });
    writeFileSync(join(repository.directory, 'config'), '[core]\nfsync = none\n');
    const command = ['bash', '-c', scriptOf(history.job)];
    let copies = 0;

    async function machine(changes) {
      const [root, HOME] = ['work', 'home'].map((name) => join(base, `${name}${copies++}`));
      const environment = { ...GIT_ENV, HOME, LC_ALL: 'C' };
      mkdirSync(HOME);
      cpSync(repository.directory, join(root, '.git'), { recursive: true });
      if (history.job.some((line) => line.includes('git')))
        spawnSync('git', ['checkout', '-qf'], { cwd: root, env: environment });
      else write(root, history.tree);
      write(root, changes);
      const host = {
        root,
        programs,
        environment,
        memory: HOME,
        store: core.blobStore(core.directoryBlobs(join(base, 'store'))),
        scopes: [''],
        patience: 1000,
        fingerprint: {},
        warn: assert.fail,
      };
      return {
        root,
        environment,
        suite: await core.Suite.open(host, { command, directory: '', given: {} }, core.parseSettings({})),
      };
    }

    const { suite } = await machine({});
    const log = join(base, 'output');
    const output = openSync(log, 'w');
    const interrupts = new core.Interrupts(false);
    const { trace } = await core.runTraced(
      suite,
      suite.units[0],
      { stdio: ['ignore', output, 'ignore'], grouped: false },
      interrupts,
    );
    interrupts.release();
    closeSync(output);
    await suite.save();
    tally.histories++;
    assert.ok(
      trace.outcome === 'passed' || /moves the folder|it changed|changed while/.test(trace.why),
      trace.why,
    );

    for (const change of history.edits) {
      const edited = await machine(change(history.tree));
      tally.verdicts++;
      if (edited.suite.judge()[0].verdict.reason !== 'unchanged') continue;
      tally.skips++;
      const real = spawnSync(command[0], command.slice(1), {
        cwd: edited.root,
        env: edited.environment,
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      assert.equal(real.stdout, readFileSync(log, 'utf8'), 'wrong skip');
    }
  } finally {
    remove(base);
  }
}

export async function checkCommandHistories(core, { programs = join(PROJECT, 'dist'), ...parameters }) {
  const tally = { histories: 0, verdicts: 0, skips: 0 };
  const history = fc.record({ tree, job, edits: fc.array(edit, { minLength: 4, maxLength: 4 }) });
  const result = await fc.check(
    fc.asyncProperty(history, (one) => play(core, one, programs, tally)),
    { unbiased: true, ...parameters },
  );
  return { result, tally };
}
