/** What sort of thing a file is. */
import { accessSync, closeSync, constants, openSync, readlinkSync, readSync, type Stats } from 'node:fs';

export function kindOf(
  mode: number | undefined,
): 'absent' | 'directory' | 'link' | 'file' | 'executable' | 'special' {
  if (!mode) return 'absent';
  const type = mode & 0o170000;
  if (type === 0o100000) return mode & 0o100 ? 'executable' : 'file';
  return type === 0o040000 ? 'directory' : type === 0o120000 ? 'link' : 'special';
}

export function hasContent(mode: number | undefined): boolean {
  return ['link', 'file', 'executable'].includes(kindOf(mode));
}

/** What can be learnt of an entry without opening it, sizes and times aside. */
export function outlineOf(file: string | Buffer, status: Stats | undefined): string {
  const kind = kindOf(status?.mode);
  if (kind === 'link') return `link ${readlinkSync(file, 'latin1')}`;
  return kind !== 'directory' && status?.size === 0 ? `empty ${kind}` : kind;
}

export function isReadable(file: string | Buffer): boolean {
  try {
    accessSync(file, constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** PEP 552: flags of 1 mean a hash of the source that is never checked. */
export function isUncheckedBytecode(file: string | Buffer): boolean {
  const header = Buffer.alloc(8);
  const descriptor = openSync(file, 'r');
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header.readUInt32LE(4) === 1;
}
