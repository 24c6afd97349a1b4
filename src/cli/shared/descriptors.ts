/** The descriptors that this process was started with. */
import { randomUUID } from 'node:crypto';
import { fstatSync, readFileSync, readlinkSync } from 'node:fs';
import { namesIn } from '../../system/files.ts';
import type { Launch } from '../../system/launch.ts';

/** Node marks these as not to be inherited. Higher ones reach the command by themselves. */
const LOW = Array.from({ length: 13 }, (_, at) => at + 3);

function targetOf(owner: number, descriptor: number): string {
  try {
    return readlinkSync(`/proc/${owner}/fd/${descriptor}`);
  } catch {
    return '';
  }
}

function isReadable(descriptor: number): boolean {
  return !/^flags:\s*\d*1$/m.test(readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8'));
}

export interface Inherited {
  /** Those past standard error that the command should get too, such as make's job server. Linux only. */
  readonly extra: readonly number[];
  /** For the fingerprint: a value that differs if the command may have something else to read. */
  readonly input: string;
}

/** Call before this process has opened anything. */
export function inheritedDescriptors(): Inherited {
  const targets = LOW.map((descriptor) => targetOf(process.pid, descriptor));
  const isParents = (descriptor: number): boolean =>
    targetOf(process.ppid, descriptor) === targets[descriptor - 3];
  const all = namesIn('/proc/self/fd')
    .map(Number)
    .filter((descriptor) => descriptor > 2)
    .map((descriptor) => targetOf(process.pid, descriptor));
  // Node's own are event queues, /dev/null, and pipes of which it has both ends.
  const isNodes = (target: string): boolean =>
    /^(?:$|anon_inode:|\/dev\/(?:null|tty|pts))/.test(target) ||
    all.indexOf(target) !== all.lastIndexOf(target);
  const extra = LOW.filter((descriptor) => {
    const target = targets[descriptor - 3] ?? '';
    return !isNodes(target) || (target.startsWith('pipe:') && isParents(descriptor));
  });
  const stdin = fstatSync(0);
  const isFed =
    stdin.isFile() || extra.some((descriptor) => !isParents(descriptor) && isReadable(descriptor));
  return { extra, input: isFed ? randomUUID() : stdin.isCharacterDevice() ? 'none' : 'piped' };
}

/** Hands each of them on to a command. */
export function stdioOf({ extra }: Inherited): Launch['stdio'] {
  const others = Array.from({ length: Math.max(2, ...extra) - 2 }, (_, at) =>
    extra.includes(at + 3) ? at + 3 : 'ignore',
  );
  return ['inherit', 'inherit', 'inherit', ...others];
}
