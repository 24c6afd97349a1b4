/** A copy of the repository, and a workspace that is checked out anew for each run, as on a hosted runner. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { git } from '../system/git.ts';

function remove(directory: string): void {
  try {
    rmSync(directory, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Go, for one, makes its folders read-only.
    spawnSync('chmod', ['-R', 'u+rwX', directory]);
    rmSync(directory, { recursive: true, force: true });
  }
}

/** No hook of the user's runs, and LFS files stay pointers, as actions/checkout leaves them. */
const PLAIN = ['core.hooksPath=', 'filter.lfs.smudge=', 'filter.lfs.process=', 'filter.lfs.required=false'];

export class Scratch {
  readonly #directory = realpathSync.native(mkdtempSync(join(tmpdir(), 'diff-tracer-replay-')));
  readonly origin = join(this.#directory, 'origin.git');
  /** Holds all of one run. */
  readonly run = join(this.#directory, 'run');
  readonly workspace = join(this.run, 'work');

  /** The job's `origin` is this copy, so that nothing it pushes or changes reaches the user's repository. */
  async copy(root: string): Promise<void> {
    const options = ['--quiet', '--bare', '--template=', '--no-hardlinks', '--dissociate'];
    await git(this.origin, ['clone', ...options, '--', root, this.origin]);
  }

  async checkOut(commit: string): Promise<void> {
    remove(this.run);
    mkdirSync(this.run);
    const own = join(this.workspace, '.git');
    await git(own, ['clone', '--quiet', '--no-checkout', '--template=', '--', this.origin, this.workspace]);
    await git(own, [
      ...PLAIN.flatMap((setting) => ['-c', setting]),
      ...['-C', this.workspace, '--work-tree=.', 'checkout', '--quiet', '--force', '--detach', commit],
    ]);
  }

  remove(): void {
    remove(this.#directory);
  }
}
