import { accessSync, constants, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from './files.ts';

/** The native helper for this machine. `scratch` gives a directory for a copy, if it takes one. */
export function helperProgram(programs: string, scratch: () => string): string {
  if (process.platform !== 'linux' || (process.arch !== 'x64' && process.arch !== 'arm64')) {
    throw new Error('it needs Linux on x64 or arm64');
  }
  const shipped = join(programs, 'native', `helper-linux-${process.arch}`);
  try {
    accessSync(shipped, constants.X_OK);
    return shipped;
  } catch {
    // The way that the package was unpacked may have lost the file's mode.
    const copy = join(scratch(), 'helper');
    writeWhole(copy, readFileSync(shipped), 0o700);
    return copy;
  }
}
