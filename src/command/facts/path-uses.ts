/** A command's accesses, gathered by path. */
import type { Stats } from 'node:fs';
import { digestOfBytes } from '../../decide/digest.ts';
import type { BytePath } from '../../decide/text.ts';
import { onDisk, statOf } from '../../system/files.ts';
import { type Access, USE } from '../tracers/usage.ts';
import { type Digests, signatureOf } from '../work-tree/digests.ts';
import { hasContent, kindOf } from '../work-tree/file-kinds.ts';

/** The command's facts cannot be told. The message says why. */
export class Unknown extends Error {}

/** All that was done to one path. */
export interface PathUse {
  readonly first: Access;
  readonly all: readonly Access[];
  readonly uses: number;
  readonly file: string | Buffer;
  readonly now: Stats | undefined;
}

/** An access's path, which is absolute outside the work tree, as `node:fs` takes it. */
export function fileOf(root: string, path: BytePath): string | Buffer {
  return path.startsWith('/') ? onDisk('', path.slice(1) as BytePath) : onDisk(root, path);
}

export function usesByPath(
  accesses: readonly Access[],
  fileAt: (path: BytePath) => string | Buffer,
): Map<BytePath, PathUse> {
  const pathUses = new Map<BytePath, PathUse & { all: Access[]; uses: number }>();
  for (const access of accesses) {
    const file = fileAt(access.path);
    const use = pathUses.get(access.path) ?? { first: access, all: [], uses: 0, file, now: statOf(file) };
    use.all.push(access);
    use.uses |= access.uses;
    pathUses.set(access.path, use);
  }
  return pathUses;
}

export function isUnchanged({ first: { found }, now }: PathUse): boolean {
  return (
    kindOf(found.mode) === kindOf(now?.mode) &&
    (!now || !hasContent(now.mode) || signatureOf(found) === signatureOf(now))
  );
}

/** Whether the command learnt only that the file is there, as it has been since. */
export function isOnlyGlancedAt({ all, uses, now }: PathUse): boolean {
  return uses === USE.glance && all.every(({ found }) => kindOf(found.mode) === kindOf(now?.mode));
}

/** Whether the command wrote it without learning what was there. */
export function isBlind({ first, uses }: PathUse): boolean {
  return first.uses === USE.replace || uses === USE.write;
}

/** Its value when it was first met, if that was kept or is remembered. */
export function valueBefore({ first: { found }, all, file }: PathUse, digests: Digests): string | undefined {
  if (!hasContent(found.mode)) return kindOf(found.mode);
  const content = all.find(
    (access) => access.content && signatureOf(access.found) === signatureOf(found),
  )?.content;
  const digest = content ? digestOfBytes(content) : digests.recall(file, found);
  return digest && `${kindOf(found.mode)} ${digest}`;
}
