import { mkdir, readdir, readFile, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { LIMITS } from '../decide/limits.ts';
import { type Blobs, UNAVAILABLE } from './store.ts';

function unlessMissing<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return fallback;
    throw error;
  };
}

async function sizedRead(file: string): Promise<Buffer> {
  const status = await stat(file);
  return status.isFile() && status.size <= LIMITS.storedEntryBytes ? readFile(file) : UNAVAILABLE;
}

/** Nothing here blocks, since the directory may be on a network that hangs. */
export function directoryBlobs(root: string): Blobs {
  const list = (folder: string): Promise<string[]> => readdir(join(root, folder)).catch(unlessMissing([]));
  return {
    async folders() {
      const jobs = (await list('')).filter((name) => /^[0-9a-f]{32}$/.test(name));
      return (
        await Promise.all(jobs.map(async (job) => (await list(job)).map((scope) => `${job}/${scope}`)))
      ).flat();
    },
    list,
    get: (folder, name) => sizedRead(join(root, folder, name)).catch(unlessMissing(undefined)),
    async put(folder, name, bytes) {
      const file = join(root, folder, name);
      const draft = async (): Promise<void> => {
        await mkdir(dirname(file), { recursive: true });
        await writeFile(`${file}.draft`, bytes);
      };
      // `remove` may take the folder away while it is still empty.
      await draft().catch(draft);
      await rename(`${file}.draft`, file);
    },
    async remove(folder, name) {
      await rm(join(root, folder, name), { force: true });
      // These go only if they are empty.
      for (const directory of [folder, dirname(folder)])
        await rmdir(join(root, directory)).catch(() => undefined);
    },
  };
}
