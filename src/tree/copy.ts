/** What act copies into the workspace: the work tree with its uncommitted edits, less what .gitignore covers. */
import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { type BytePath, pathText } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import { git } from '../system/git.ts';
import { hasGit, headOf, listCommit, listIndex } from './checkout.ts';
import type { Listing } from './listing.ts';

const algorithmFor = (idLength: number): string => (idLength === 64 ? 'sha256' : 'sha1');

/** A tracer would take the moved access time for the job's read. Only Linux, and only the owner, can avoid that. */
function openUnnoticed(file: string | Buffer): number {
  try {
    return openSync(file, constants.O_RDONLY | constants.O_NOATIME);
  } catch {
    return openSync(file, 'r');
  }
}

const piece = Buffer.allocUnsafe(256 * 1024);

/** The id that git would give these very bytes. */
export function blobIdOf(file: string | Buffer, status: Stats, idLength: number): string {
  const hash = createHash(algorithmFor(idLength)).update(`blob ${status.size}\0`);
  if (status.isSymbolicLink()) return hash.update(readlinkSync(file, 'buffer')).digest('hex');
  const descriptor = openUnnoticed(file);
  try {
    for (let size; (size = readSync(descriptor, piece)) > 0;) hash.update(piece.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

async function pathsIn(root: string): Promise<BytePath[]> {
  const listed = await listIndex(root, ['--cached', '--others', '--exclude-per-directory=.gitignore']);
  const paths = [...new Set(listed)].filter(Boolean).map(async (name) => {
    const path = name.replace(/\/$/, '') as BytePath;
    const folder = statOf(onDisk(root, path))?.isDirectory() ? join(root, pathText(path)) : undefined;
    if (folder === undefined) return [path];
    return hasGit(folder) ? (await pathsIn(folder)).map((inner) => `${path}/${inner}` as BytePath) : [];
  });
  return (await Promise.all(paths)).flat();
}

/** If it differs from HEAD, its `commit` is an id of its own, so that what is tied to a commit is tied to the edits too. */
export async function listCopy(root: string): Promise<Listing> {
  const head = await headOf(root);
  const lines = (await pathsIn(root)).sort().flatMap((path) => {
    const file = onDisk(root, path);
    const status = statOf(file);
    if (!status?.isFile() && !status?.isSymbolicLink()) return [];
    const mode = status.isSymbolicLink() ? '120000' : status.mode & 0o100 ? '100755' : '100644';
    return `${mode} blob ${blobIdOf(file, status, head.length)}\t${path}\0`;
  });
  const bytes = Buffer.from(lines.join(''), 'latin1');
  const staged = await git(join(root, '.git'), ['diff-index', '--cached', '-z', head, '--']);
  const isClean = staged.length === 0 && bytes.equals((await listCommit(join(root, '.git'), head)).bytes);
  return {
    bytes,
    commit: isClean
      ? head
      : createHash(algorithmFor(head.length)).update(head).update(staged).update(bytes).digest('hex'),
  };
}
