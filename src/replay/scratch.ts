/** A copy of the repository, and a workspace that is checked out anew for each run, as on a hosted runner. */
import { spawnSync } from 'node:child_process';
import { constants, cpSync, mkdirSync, rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, resolve } from 'node:path';
import { linesOf, messageOf } from '../decide/text.ts';
import { statOf, temporaryDirectory } from '../system/files.ts';
import { git } from '../system/git.ts';
import { askGitForText } from '../tree/work-git.ts';

function remove(directory: string): void {
  try {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Go, for one, makes its folders read-only.
    spawnSync('chmod', ['-R', 'u+rwX', directory]);
    rmSync(directory, { recursive: true, force: true });
  }
}

/** As actions/checkout meets git: with no hooks, with the platform's line ends, and leaving LFS files as pointers. */
const PLAIN = [
  `core.hooksPath=${devNull}`,
  `core.autocrlf=${String(process.platform === 'win32')}`,
  'protocol.file.allow=always',
  ...['filter.lfs.smudge=', 'filter.lfs.process=', 'filter.lfs.required=false'],
].flatMap((setting) => ['-c', setting]);

export class Scratch {
  readonly #directory = temporaryDirectory();
  readonly origin = join(this.#directory, 'origin.git');
  /** For what `test` keeps from one commit to the next. */
  readonly home = join(this.#directory, 'home');
  /** Holds all of one run. */
  readonly run = join(this.#directory, 'run');
  readonly workspace = join(this.run, 'work');
  /** Settings for each clone. */
  #submodules: string[] = [];

  /** The job's `origin` is this copy, so that nothing it pushes or changes reaches the user's repository. */
  async copy(root: string): Promise<void> {
    const options = ['--quiet', '--bare', '--template=', '--no-hardlinks', '--dissociate'];
    await git(this.origin, [...PLAIN, 'clone', ...options, '--', root, this.origin]);
    const ask = (...args: string[]): string => askGitForText(root, args);
    const large = resolve(root, ask('rev-parse', '--git-common-dir'), 'lfs/objects');
    if (statOf(large))
      cpSync(large, join(this.origin, 'lfs/objects'), { recursive: true, mode: constants.COPYFILE_FICLONE });
    // A relative address in .gitmodules would be taken from the copy.
    const addresses = ask('config', '-z', '--get-regexp', '^submodule\\..*\\.url$')
      .split('\0')
      .filter(Boolean);
    this.#submodules = addresses.map((entry) => `--config=${entry.replace('\n', '=')}`);
  }

  async checkOut(commit: string): Promise<void> {
    remove(this.run);
    mkdirSync(this.run);
    const inClone = (...args: string[]): Promise<Buffer> =>
      git(join(this.workspace, '.git'), [...PLAIN, ...args]);
    try {
      await inClone('clone', '-qn', '--template=', ...this.#submodules, '--', this.origin, this.workspace);
      await inClone('-C', this.workspace, '--work-tree=.', 'checkout', '-qf', '--detach', commit);
    } catch (error) {
      // Git's last line is often only advice.
      const said = error instanceof Error && typeof error.cause === 'string' ? error.cause : messageOf(error);
      throw new Error(`git cannot check out ${commit.slice(0, 7)}: ${linesOf(said).join(' ')}`, {
        cause: error,
      });
    }
  }

  remove(): void {
    remove(this.#directory);
  }
}
