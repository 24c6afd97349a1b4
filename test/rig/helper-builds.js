// Builds of the native helper besides the one that ships for this machine.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IS_LINUX, PROJECT, remove, temporaryDirectory } from './machine.js';

/** A directory that stands in for dist/, whose helper is put in place by `install`. */
function programsWith(install) {
  const programs = temporaryDirectory();
  process.on('exit', () => remove(programs));
  mkdirSync(join(programs, 'native'));
  install(join(programs, 'native', `helper-linux-${process.arch}`));
  return programs;
}

export const SHIPPED = {
  name: 'shipped',
  skip: !IS_LINUX && 'needs Linux',
  programs: () => join(PROJECT, 'dist'),
};

export const SANITIZED = {
  name: 'ASan and UBSan',
  skip: SHIPPED.skip || (spawnSync('cc', ['--version']).error && 'needs a C compiler'),
  programs: () =>
    programsWith((helper) =>
      execFileSync('make', ['-s', '-C', join(PROJECT, 'native'), 'sanitized', `SANITIZED=${helper}`]),
    ),
};

export const EMULATED = {
  name: 'arm64 under qemu-user',
  skip: SHIPPED.skip || (spawnSync('qemu-aarch64', ['--version']).error && 'needs qemu-user'),
  programs: () =>
    programsWith((helper) => {
      writeFileSync(
        helper,
        `#!/bin/sh\nexec qemu-aarch64 '${join(PROJECT, 'dist/native/helper-linux-arm64')}' "$@"\n`,
      );
      chmodSync(helper, 0o755);
    }),
};
