/** Stores what a skip of this job will have to put back. */
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, digestOfBytes } from '../../decide/digest.ts';
import { encodeIndex, type StoredFile } from '../../decide/formats/job-outputs.ts';
import type { OutputFile } from '../../decide/formats/outputs.ts';
import type { CompleteJobUsage, JobAtCommit, JobTrace } from '../../decide/job-trace.ts';
import { LIMITS, TooLarge } from '../../decide/limits.ts';
import { matcher } from '../../decide/selection.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { isRegularFile } from '../../decide/tree.ts';
import { type OutputStore, saveEntry, savePieces } from '../../stores/job-outputs.ts';
import { onDisk, statOf, within } from '../../system/files.ts';
import { chunksOf, digestOfChunks } from '../../system/streams.ts';
import { checkFile, kindAndMode, outputsUnder, readOutputs, targetOf } from '../../tree/outputs.ts';
import { spellingsOf } from '../../tree/portable-outputs.ts';
import { OutputSearch } from '../../tree/search-output.ts';
import { type Handed, handedBy, type HandedOn, workspacePaths } from './handed.ts';
import { artifactsOfRun, fileAt, filesSent, isReport, type Located } from './uploaded-files.ts';

export interface SavedOutputs {
  readonly digest: string;
  readonly home: JobTrace['home'];
  /** With what the outputs themselves depend on. */
  readonly usage: CompleteJobUsage;
}

/** `link` is what is stored in the file's place. */
type Chosen = Located & { readonly link?: Buffer; readonly isUploaded?: boolean };

const SHORT_ID = 7;

function trackedAndIgnored(path: BytePath, by: string): Error {
  return new Error(`${pathText(path)} is tracked, and both ${by} and "ignore" cover it. Add it to "include"`);
}

/** An upload follows links, so one that works after a run has to work after a skip. */
function checkLink(
  { folders, checkedOut }: Handed,
  link: OutputFile,
  matches: (path: string) => boolean,
): void {
  const target = targetOf(folders.checkout, link);
  if (matches(pathText(target)) || !existsSync(onDisk(folders.checkout, link.path))) return;
  if (checkedOut.some(({ path }) => `${path}/`.startsWith(target && `${target}/`))) return;
  throw new Error(
    `${pathText(link.path)} is a link to ${pathText(target) || '.'}, which a skip would lack. Add that to "outputs"`,
  );
}

function namedFiles(handed: Handed, usage: CompleteJobUsage, { tree, selection }: JobAtCommit): Chosen[] {
  const { globs, folders } = handed;
  const paths = new Set(
    globs.flatMap((glob) => {
      const found = outputsUnder(folders.checkout, glob);
      if (found.length > 0) return found;
      throw new Error(
        `"outputs" has ${glob}, which matches no file at the end of the job. It does not follow links`,
      );
    }),
  );
  tree.entries.forEach((entry, position) => {
    const { path } = entry;
    if (!paths.has(path)) return;
    // A tracked file that the trace does not hold could be newer at the commit that is skipped.
    const isInShape =
      !isRegularFile(entry) && !selection.ignores(path) && (usage.lookups?.looked.has(path) ?? true);
    if (!usage.files.has(position) && !isInShape) paths.delete(path);
    else if (selection.ignores(path)) throw trackedAndIgnored(path, '"outputs"');
  });
  const matches = matcher(globs);
  return [...paths].flatMap((path): Chosen[] => {
    const status = statOf(onDisk(folders.checkout, path));
    if (status?.isFile()) return [{ base: 'checkout', path }];
    return readOutputs(folders.checkout, [path]).map((link) => {
      checkLink(handed, link, matches);
      return { base: 'checkout', path, link: link.content };
    });
  });
}

/** A tracked file that is uploaded joins `used`, as the copy in the store is good only while it stays the same. */
async function uploadedFiles(
  { uploads, folders, checkedOut }: Handed,
  used: Map<number, string>,
  { tree, selection }: JobAtCommit,
  workspaceChanged: number,
): Promise<Chosen[]> {
  if (uploads.length === 0) return [];
  const positions = new Map(tree.entries.map(({ path }, position) => [path, position]));
  const evidence = { artifacts: await artifactsOfRun(uploads), workspaceChanged };
  const chosen: Chosen[] = [];
  for (const upload of uploads) {
    for (const file of await filesSent(upload, folders, evidence)) {
      const path = toBytePath(within(folders.checkout, join(folders[file.base], pathText(file.path))) ?? '');
      const position = positions.get(path);
      if (position !== undefined) {
        // A service's search also turns up pages about coverage, which the checkout brings.
        if (isReport(upload) && checkedOut.length > 0 && (!used.has(position) || selection.ignores(path)))
          continue;
        if (selection.ignores(path)) throw trackedAndIgnored(path, `"${upload.title}"`);
        if (!used.has(position)) used.set(position, `read by "${upload.title}"`);
      }
      chosen.push({ ...file, isUploaded: true });
    }
  }
  return chosen;
}

export async function saveOutputs(
  given: HandedOn & {
    readonly head?: string;
    readonly namesCommit?: boolean;
    readonly workspaceChanged: number;
  },
  usage: CompleteJobUsage,
  current: JobAtCommit,
  place: OutputStore,
): Promise<SavedOutputs> {
  const handed = handedBy(given, current.tree);
  const { folders, checkedOut } = handed;
  const used = new Map(usage.files);
  const all = [
    ...(await uploadedFiles(handed, used, current, given.workspaceChanged)),
    ...namedFiles(handed, usage, current),
  ];
  const chosen = [
    ...new Map(all.map((file) => [Buffer.from(fileAt(folders, file)).toString('latin1'), file])).values(),
  ];
  const sized = chosen.map((file) => ({
    ...file,
    status: file.link ? undefined : statSync(fileAt(folders, file)),
  }));
  if (sized.reduce((sum, { status }) => sum + (status?.size ?? 0), 0) > LIMITS.jobOutputBytes)
    throw new TooLarge("the size of the job's outputs", LIMITS.jobOutputBytes, 'bytes');

  const homes = workspacePaths();
  const workspace = homes.flatMap((path) => [...spellingsOf(path)]);
  const commit = [current.tree.commit, current.runCommit.id, given.head].flatMap((id) =>
    id ? id.slice(0, SHORT_ID) : [],
  );
  const [ofNamed, ofUploaded] = [new OutputSearch({ workspace }), new OutputSearch({ workspace, commit })];
  const bytesOf = (file: Chosen): Iterable<Buffer> =>
    file.link ? [file.link] : chunksOf(fileAt(folders, file));
  const files: StoredFile[] = [];
  for (const file of sized) {
    const { base, path, link, status } = file;
    if (!link) checkFile(folders[base], { path, kind: 'file', content: Buffer.alloc(0) });
    const search = file.isUploaded ? ofUploaded : ofNamed;
    search.lookAt(pathText(path), Buffer.from(path, 'latin1'));
    await search.lookInto(pathText(path), bytesOf(file), status?.size ?? 0);
    const digest = link ? digestOfBytes(link) : await digestOfChunks(bytesOf(file));
    files.push({
      base,
      path,
      digest,
      size: link?.length ?? status?.size ?? 0,
      ...(status ? kindAndMode(status) : { kind: 'link' }),
    });
  }

  function* bytes(): Generator<Buffer> {
    for (const file of sized) yield* bytesOf(file);
  }
  const removed = checkedOut
    .filter(({ path }, position) => used.has(position) && !statOf(onDisk(folders.checkout, path)))
    .map(({ path }) => path);
  const digest = await saveEntry(
    place,
    encodeIndex({ files, removed, pieces: await savePieces(place, bytes()) }),
  );
  const tied = [ofNamed, ofUploaded].map(({ found }) => found.workspace ?? found.unread).find(Boolean);
  const stamped = ofUploaded.found.commit?.slice(-200);
  const sealed = given.namesCommit ? ofUploaded.found.unread?.slice(-200) : undefined;
  const gitReader =
    usage.gitReader ??
    (stamped && `the step that wrote the commit's id into ${stamped}`) ??
    (sealed && `the step that may have packed the commit's id into ${sealed}`);
  return {
    digest,
    home: tied === undefined ? undefined : { digest: digestOf(homes), file: tied.slice(-200) },
    usage: { ...usage, files: used, gitReader },
  };
}
