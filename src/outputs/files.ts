/** Takes output files from the work tree, and puts them back. A stored bundle is not trusted. */
import { mkdirSync, readFileSync, readlinkSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { matcher } from '../decide/selection.ts';
import { type BytePath, pathText } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import { childrenOf, filesUnder, parentOf } from '../tree/walk.ts';
import { encodeBundle, type OutputFile } from './bundle.ts';

export function ancestorsOf(path: BytePath): BytePath[] {
  const parent = parentOf(path);
  return parent === '' ? [] : [...ancestorsOf(parent), parent];
}

function isPlain(path: BytePath): boolean {
  const forbidden = process.platform === 'win32' ? /[\0\\:]|[. ](?:\/|$)|~\d/ : /\0/;
  return (
    !forbidden.test(path) &&
    path.split('/').every((name) => !['', '.', '..', '.git'].includes(name.toLowerCase()))
  );
}

/** Going up only at the start keeps a link from leaving by way of another link. */
function staysInside({ path, content }: OutputFile): boolean {
  const target = content.toString('latin1');
  const resolved = posix.join(parentOf(path), target);
  return (
    !/^\/|^[a-z]:|\\/i.test(target) &&
    !/\/\.\.(?:\/|$)/.test(`/${target.replace(/^(?:\.\.?\/)*(?:\.\.$)?/, '')}`) &&
    resolved.split('/')[0] !== '..'
  );
}

function checkFile(file: OutputFile): void {
  if (!isPlain(file.path)) throw new Error(`${pathText(file.path)} is not a path for an output`);
  if (file.kind === 'link' && !staysInside(file))
    throw new Error(`${pathText(file.path)} is a link that may lead out of the work tree`);
}

/** Paths that are missing, or are neither files nor links, are passed over. */
export function packOutputs(root: string, paths: readonly BytePath[]): { paths: BytePath[]; bundle: Buffer } {
  let size = 0;
  const files = paths.toSorted().flatMap((path): OutputFile[] => {
    const file = onDisk(root, path);
    const status = statOf(file);
    if (status?.isSymbolicLink()) return [{ path, kind: 'link', content: readlinkSync(file, 'buffer') }];
    if (!status?.isFile()) return [];
    if ((size += status.size) > LIMITS.unpackedEntryBytes)
      throw new TooLarge('"outputs"', LIMITS.unpackedEntryBytes, 'bytes');
    return [{ path, kind: status.mode & 0o100 ? 'executable' : 'file', content: readFileSync(file) }];
  });
  files.forEach(checkFile);
  return { paths: files.map(({ path }) => path), bundle: encodeBundle(files) };
}

function checkWay(root: string, path: BytePath): void {
  const blocked = ancestorsOf(path).find((above) => statOf(onDisk(root, above))?.isDirectory() === false);
  if (blocked !== undefined) throw new Error(`${pathText(blocked)} is not a folder`);
  if (statOf(onDisk(root, path))?.isDirectory()) throw new Error(`${pathText(path)} is a folder`);
}

export function isAlready(file: string | Buffer, { kind, content }: OutputFile): boolean {
  const status = statOf(file);
  if (kind === 'link')
    return status?.isSymbolicLink() === true && readlinkSync(file, 'buffer').equals(content);
  if (!status?.isFile() || status.size !== content.length) return false;
  return (kind === 'executable') === ((status.mode & 0o100) !== 0) && readFileSync(file).equals(content);
}

/** The files that a glob of outputs matches. Throws if some cannot be listed. */
export function outputsUnder(root: string, glob: string): BytePath[] {
  return filesUnder(root, glob, (folder) => {
    if (!childrenOf(root, folder)) throw new Error(`${pathText(folder)} cannot be listed for "outputs"`);
  });
}

/** Throws, before it writes anything, if any file lies outside the globs or behind a link. */
export function restoreOutputs(root: string, globs: readonly string[], files: readonly OutputFile[]): void {
  const matches = matcher(globs);
  const folders = new Set(files.flatMap(({ path }) => ancestorsOf(path)));
  for (const file of files) {
    checkFile(file);
    if (!matches(pathText(file.path)) || folders.has(file.path))
      throw new Error(`${pathText(file.path)} is not among the outputs`);
    checkWay(root, file.path);
  }
  for (const output of files) {
    const { path, kind, content } = output;
    const file = onDisk(root, path);
    // Where case does not count, a link that was just made may stand for a folder that is spelt otherwise.
    checkWay(root, path);
    if (isAlready(file, output)) continue;
    mkdirSync(onDisk(root, parentOf(path)), { recursive: true });
    // Writing into what is there could follow a link, hard or symbolic.
    rmSync(file, { force: true });
    if (kind === 'link') symlinkSync(content, file);
    else writeFileSync(file, content, { flag: 'wx', mode: kind === 'executable' ? 0o777 : 0o666 });
  }
}
