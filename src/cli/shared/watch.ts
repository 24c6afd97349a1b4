import { once as eventOnce } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch as watchFiles } from 'chokidar';
import type { Suite } from '../../command/suite.ts';
import { type BytePath, toBytePath } from '../../decide/text.ts';
import { onDisk, statOf, within } from '../../system/files.ts';
import type { Exit } from '../../system/launch.ts';
import { UsageError } from '../../system/settings.ts';
import type { LocalRepository } from './local-repository.ts';
import { tell } from './output.ts';

/** Editors and git write in bursts. */
const SETTLE_MILLISECONDS = 150;

export async function watch(
  { root }: LocalRepository,
  open: () => Promise<Suite>,
  once: (suite: Suite) => Promise<Exit>,
): Promise<Exit> {
  let suite = await open();
  const changed = new Set<BytePath>();
  let wake = (): void => undefined;
  const pathOf = (file: string): BytePath => toBytePath(within(root, file) ?? '');
  const watcher = watchFiles(root, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (file) => /(?:^|\/)(?:\.git|node_modules|\.diff-tracer-canary-\w+)$/.test(pathOf(file)),
  });
  watcher.on('error', (error) => {
    tell(`Some changes may go unnoticed: ${String(error)}`);
  });
  watcher.on('all', (_event, file) => {
    changed.add(pathOf(file));
    wake();
  });
  await eventOnce(watcher, 'ready').catch(() => undefined);

  /** A failed test always runs, so its own output must not start it again. */
  const isNews = (path: BytePath): boolean =>
    !suite.workTree.selection.ignores(path) &&
    !suite.workTree.generated.wasJustLeft(path, statOf(onDisk(root, path)));

  async function nextSuite(): Promise<Suite> {
    for (;;) {
      if (changed.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(SETTLE_MILLISECONDS);
      const paths = [...changed];
      changed.clear();
      try {
        if (paths.some(isNews)) return await open();
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        tell(error.message);
      }
    }
  }

  for (;;) {
    const exit = await once(suite);
    if (suite.wasInterrupted || exit.signal === 'SIGINT') return exit;
    tell('Watching for changes. Ctrl-C stops.');
    suite = await nextSuite();
  }
}
