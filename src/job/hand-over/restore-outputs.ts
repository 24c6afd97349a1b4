/** Puts a traced run's outputs back. What the store gives is not trusted. */
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { isRecent } from '../../decide/clock.ts';
import { digestOf } from '../../decide/digest.ts';
import { BASES, decodeIndex, type OutputIndex, type StoredFile } from '../../decide/formats/job-outputs.ts';
import { holds, type JobAtCommit, type JobTrace } from '../../decide/job-trace.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import { matcher } from '../../decide/selection.ts';
import { type BytePath, messageOf, pathText } from '../../decide/text.ts';
import { loadEntry, loadPieces } from '../../stores/job-outputs.ts';
import { type Chunks, chunksOf, digestOfChunks } from '../../system/streams.ts';
import {
  checkOutputs,
  outputsUnder,
  removeOutputs,
  type StagedFile,
  writeOutputs,
} from '../../tree/outputs.ts';
import type { JobLookup } from '../judge.ts';
import { type Handed, handedBy, type HandedOn, workspacePaths } from './handed.ts';
import { fileAt, filesOf, type Located, reachOf } from './uploaded-files.ts';

/** Runners at several paths each keep a pass on the same files, if its outputs are right only there. */
async function passForHere(
  evidence: JobTrace,
  current: JobAtCommit,
  { traces, settings }: JobLookup,
): Promise<JobTrace> {
  const here = digestOf(workspacePaths());
  if (!evidence.home || evidence.home.digest === here) return evidence;
  const loaded = await traces;
  const twin = (typeof loaded === 'string' ? [] : loaded.values).find(
    (trace) =>
      trace.home?.digest === here &&
      trace.outcome === 'passed' &&
      holds(trace, current) &&
      isRecent(trace.run.time, { now: Date.now(), maxAge: settings.maxAge }),
  );
  if (twin) return twin;
  throw new Error(
    `${evidence.home.file} may name the workspace by its path, which is another on this runner`,
  );
}

/** Writes every file aside first, so that a store that fails halfway leaves the job nothing half made. */
async function stage(
  files: readonly StoredFile[],
  chunks: Chunks,
  folder: string,
): Promise<(StoredFile & StagedFile)[]> {
  const source = (async function* (): AsyncGenerator<Buffer> {
    yield* chunks;
  })();
  let rest: Buffer = Buffer.alloc(0);
  async function* copy(size: number, descriptor: number): AsyncGenerator<Buffer> {
    for (let left = size; left > 0;) {
      if (rest.length === 0) {
        const next = await source.next();
        if (next.done) return;
        rest = next.value;
      }
      const part = rest.subarray(0, left);
      rest = rest.subarray(part.length);
      left -= part.length;
      writeFileSync(descriptor, part);
      yield part;
    }
  }
  const result = [];
  for (const [at, file] of files.entries()) {
    const staged = join(folder, String(at));
    const descriptor = openSync(staged, 'wx', file.kind === 'executable' ? 0o777 : 0o666);
    const digest = await digestOfChunks(copy(file.size, descriptor)).finally(() => {
      closeSync(descriptor);
    });
    if (digest !== file.digest) throw new Error(`${pathText(file.path)} is damaged`);
    result.push({ ...file, staged, content: file.kind === 'link' ? readFileSync(staged) : Buffer.alloc(0) });
  }
  return result;
}

/** The files that are still to be written, and the tracked ones that are to go. Throws if a stranger is in the way. */
async function survey(
  { folders, globs, uploads, checkedOut }: Handed,
  index: OutputIndex,
): Promise<{ missing: Set<StoredFile>; removed: BytePath[] }> {
  const keyOf = (file: Located): string =>
    Buffer.from(fileAt(folders, file)).toString('latin1').replaceAll('\\', '/');
  const inCheckout = (path: BytePath): Located => ({ base: 'checkout', path });
  const tracked = new Map(checkedOut.map(({ path }) => [keyOf(inCheckout(path)), path]));
  const stored = new Set(index.files.map(keyOf));
  const present = globs.flatMap((glob) => outputsUnder(folders.checkout, glob)).map(inCheckout);
  for (const upload of uploads) for (const file of await filesOf(upload, folders)) present.push(file);
  const stray = (file: Located): Error =>
    new Error(`${pathText(file.path)} is there already, and would pass for one`);
  const stranger = present.find((file) => !stored.has(keyOf(file)) && !tracked.has(keyOf(file)));
  if (stranger) throw stray(stranger);

  const missing = new Set(index.files);
  for (const file of index.files.filter(({ kind }) => kind !== 'link')) {
    const status = statSync(fileAt(folders, file), { throwIfNoEntry: false });
    if (file.base === 'checkout' || !status?.isFile()) continue;
    if ((await digestOfChunks(chunksOf(fileAt(folders, file)))) === file.digest) missing.delete(file);
    // A step before ours may have made it for this run.
    else if (!tracked.has(keyOf(file))) throw stray(file);
  }
  // Only what was found among the outputs is removed, whatever the index says.
  const gone = new Set(index.removed);
  return {
    missing,
    removed: present.flatMap((file) => tracked.get(keyOf(file)) ?? []).filter((path) => gone.has(path)),
  };
}

async function putBack(handed: Handed, index: OutputIndex, chunks: Chunks): Promise<void> {
  const { folders, globs, uploads } = handed;
  if (globs.length > 0) {
    mkdirSync(folders.checkout, { recursive: true });
    if (realpathSync.native(folders.checkout) !== folders.checkout)
      throw new Error("the checkout's path leads through a link");
  }
  const { missing, removed } = await survey(handed, index);
  const [isNamed, reaches] = [matcher(globs), uploads.map(reachOf)];
  const scratch = mkdtempSync(join(folders.temp, '.diff-tracer-'));
  try {
    const staged = (await stage(index.files, chunks, scratch)).filter((_, at) =>
      missing.has(index.files[at] as StoredFile),
    );
    const groups = BASES.map((base) => ({
      base,
      root: folders[base].replace(/[/\\]$/, ''),
      files: staged.filter((file) => file.base === base),
    }));
    for (const { base, root, files } of groups) {
      checkOutputs(root, files, ({ path, kind }) =>
        base === 'checkout'
          ? isNamed(pathText(path))
          : kind !== 'link' && reaches.some((test) => test({ base, path })),
      );
    }
    for (const { root, files } of groups) writeOutputs(root, files);
    removeOutputs(folders.checkout, removed);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function restoreJobOutputs(
  given: HandedOn,
  evidence: JobTrace,
  current: JobAtCommit,
  lookup: JobLookup,
): Promise<Obstacle | undefined> {
  try {
    const { outputs = '' } = await passForHere(evidence, current, lookup);
    for (const scope of lookup.run.scopes) {
      const place = { store: lookup.store, scope };
      const entry = await loadEntry(place, outputs);
      if (!entry) continue;
      const index = decodeIndex(entry);
      await putBack(handedBy(given, current.tree), index, index.contents ?? loadPieces(place, index.pieces));
      return undefined;
    }
    throw new Error('they are not in the store');
  } catch (error) {
    return {
      reason: 'outputs-missing',
      detail: `the outputs of run ${evidence.run.number} could not be restored: ${messageOf(error)}`,
    };
  }
}
