/** Takes output files from the work tree, and puts them back. A stored bundle is not trusted. */
import {
  chmodSync,
  constants,
  copyFileSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { posix } from 'node:path';
import { encodeBundle, type OutputFile } from '../decide/formats/outputs.ts';
import { LIMITS, TooLarge } from '../decide/limits.ts';
import { type BytePath, pathText, toBytePath } from '../decide/text.ts';
import { onDisk, statOf } from '../system/files.ts';
import { childrenOf, filesUnder, parentOf } from './walk.ts';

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

/** A link's target from its own folder. One that names the work tree by its path is read as if it did not. */
function relativeTarget(root: string, { path, content }: OutputFile): string {
  const target = content.toString('latin1');
  const start = toBytePath(`${root}/`);
  return target.startsWith(start)
    ? '../'.repeat(ancestorsOf(path).length) + target.slice(start.length)
    : target;
}

/** What a link leads to, from the root. */
export function targetOf(root: string, link: OutputFile): BytePath {
  return posix.join(parentOf(link.path), relativeTarget(root, link)).replace(/^\.\/?$|\/$/, '') as BytePath;
}

/** Going up only at the start keeps a link from leaving by way of another link. */
function staysInside(root: string, link: OutputFile): boolean {
  const target = relativeTarget(root, link);
  return (
    !/^\/|^[a-z]:|\\/i.test(target) &&
    !/\/\.\.(?:\/|$)/.test(`/${target.replace(/^(?:\.\.?\/)*(?:\.\.$)?/, '')}`) &&
    targetOf(root, link).split('/')[0] !== '..'
  );
}

export function checkFile(root: string, file: OutputFile): void {
  if (!isPlain(file.path)) throw new Error(`${pathText(file.path)} is not a path for an output`);
  if (file.kind === 'link' && !staysInside(root, file))
    throw new Error(`${pathText(file.path)} is a link that may lead out of the work tree`);
}

/** Tools refuse a key that others may read, so modes that no ordinary umask gives are kept. */
export function kindAndMode({ mode }: Stats): Pick<OutputFile, 'kind' | 'mode'> {
  const isOrdinary = process.platform === 'win32' || [0o644, 0o755].includes(mode & 0o755);
  return { kind: mode & 0o100 ? 'executable' : 'file', ...(!isOrdinary && { mode: mode & 0o777 }) };
}

/** Paths that are missing, or are neither files nor links, are passed over. */
export function readOutputs(root: string, paths: readonly BytePath[]): OutputFile[] {
  let size = 0;
  const files = paths.toSorted().flatMap((path): OutputFile[] => {
    const file = onDisk(root, path);
    const status = statOf(file);
    if (status?.isSymbolicLink()) return [{ path, kind: 'link', content: readlinkSync(file, 'buffer') }];
    if (!status?.isFile()) return [];
    if ((size += status.size) > LIMITS.unpackedEntryBytes)
      throw new TooLarge('"outputs"', LIMITS.unpackedEntryBytes, 'bytes');
    return [{ path, content: readFileSync(file), ...kindAndMode(status) }];
  });
  for (const file of files) checkFile(root, file);
  return files;
}

export function packOutputs(root: string, paths: readonly BytePath[]): { paths: BytePath[]; bundle: Buffer } {
  const files = readOutputs(root, paths);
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

/** A file whose bytes wait on disk, at `staged`. Only a link has `content` then. */
export interface StagedFile extends OutputFile {
  readonly staged?: string;
}

/** Throws if any file is not allowed, or lies behind a link. */
export function checkOutputs(
  root: string,
  files: readonly OutputFile[],
  isAllowed: (file: OutputFile) => boolean,
): void {
  const folders = new Set(files.flatMap(({ path }) => ancestorsOf(path)));
  for (const file of files) {
    checkFile(root, file);
    if (!isAllowed(file) || folders.has(file.path))
      throw new Error(`${pathText(file.path)} is not among the outputs`);
    checkWay(root, file.path);
  }
}

function move(staged: string, file: string | Buffer): void {
  try {
    renameSync(staged, file);
  } catch {
    // It lies on another file system.
    copyFileSync(staged, file, constants.COPYFILE_EXCL);
  }
}

export function writeOutputs(root: string, files: readonly StagedFile[]): void {
  for (const output of files) {
    const { path, kind, content, mode, staged } = output;
    const file = onDisk(root, path);
    // Where case does not count, a link that was just made may stand for a folder that is spelt otherwise.
    checkWay(root, path);
    const hasMode = mode === undefined || mode === (statOf(file)?.mode ?? 0) % 0o1000;
    if (staged === undefined && hasMode && isAlready(file, output)) continue;
    mkdirSync(onDisk(root, parentOf(path)), { recursive: true });
    // Writing into what is there could follow a link, hard or symbolic.
    rmSync(file, { force: true });
    if (kind === 'link') symlinkSync(content, file);
    else if (staged !== undefined) move(staged, file);
    else writeFileSync(file, content, { flag: 'wx', mode: mode ?? (kind === 'executable' ? 0o777 : 0o666) });
    if (kind !== 'link' && mode !== undefined) chmodSync(file, mode);
  }
}

/** Removes files, and the folders that this leaves empty. */
export function removeOutputs(root: string, paths: readonly BytePath[]): void {
  for (const path of paths) rmSync(onDisk(root, path), { force: true });
  for (const folder of [...new Set(paths.flatMap(ancestorsOf))].sort().reverse())
    if (childrenOf(root, folder)?.length === 0) rmdirSync(onDisk(root, folder));
}
