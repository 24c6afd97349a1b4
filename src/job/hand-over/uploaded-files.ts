/** The files that an upload step takes, found as it finds them. */
import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { create } from '@actions/glob';
import type { Base } from '../../decide/formats/job-outputs.ts';
import { matcher } from '../../decide/selection.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { ARTIFACT_TOOLS, type SentFiles } from '../../known/artifacts.ts';
import { onDisk, within } from '../../system/files.ts';
import { digestOfChunks, chunksOf } from '../../system/streams.ts';
import { nameOf, walk } from '../../tree/walk.ts';
import { type Artifact, type Contents, contentsOf, listArtifacts } from './artifact-service.ts';
import type { Folders } from './bases.ts';
import type { Upload } from './plan.ts';
import { hasChanged, isUntouched, timeOf } from './since-upload.ts';

export interface Located {
  readonly base: Base;
  readonly path: BytePath;
}

/** What can show, when the job has ended, that an upload's files are as it sent them. */
export interface Evidence {
  /** Undefined if the service gave no list. */
  readonly artifacts: readonly Artifact[] | undefined;
  /** The change time of the workspace's own folder, from before our canaries moved it. */
  readonly workspaceChanged: number;
}

const rowOf = ({ tool }: Upload): (typeof ARTIFACT_TOOLS)[number] | undefined =>
  ARTIFACT_TOOLS.find((row) => row.tool === tool);
const searchOf = (upload: Upload): SentFiles['search'] => rowOf(upload)?.sends?.search;
export const isReport = (upload: Upload): boolean => rowOf(upload)?.does.includes('report') === true;

export const fileAt = (folders: Folders, { base, path }: Located): string | Buffer =>
  onDisk(folders[base].replace(/[/\\]$/, ''), path);

/** Whether the upload may take a file. Nothing else is ever written for it. */
export function reachOf(upload: Upload): (file: Located) => boolean {
  const search = searchOf(upload);
  const tests = upload.patterns
    .filter(({ excludes }) => !excludes)
    .map(({ base, glob }) => ({ base, matches: matcher([glob.replace(/\/$/, '') || '**']) }));
  return ({ base, path }) =>
    tests.some((test) => test.base === base && test.matches(pathText(path))) ||
    (base === 'workspace' && search?.names.test(nameOf(path)) === true);
}

function searched(upload: Upload, folders: Folders): Located[] {
  const search = searchOf(upload);
  if (!search) return [];
  return [...walk(folders.workspace, '' as BytePath, (path) => !search.except.test(nameOf(path)))]
    .filter(({ path, type }) => type === 'f' && search.names.test(nameOf(path)))
    .map(({ path }) => ({ base: 'workspace', path }));
}

function globberOf(upload: Upload, folders: Folders, takesHidden: boolean): ReturnType<typeof create> {
  const lines = upload.patterns.map(({ base, glob, excludes }) => {
    const folder = folders[base].replace(/[[?*]/g, '[$&]');
    return `${excludes ? '!' : ''}${glob === '' ? folder : `${folder.replace(/[/\\]$/, '')}/${glob}`}`;
  });
  return create(lines.join('\n'), { excludeHiddenFiles: !takesHidden });
}

/** Where the artifact's paths start: the folder that has all the places in which the upload searches. */
async function artifactRoot(upload: Upload, folders: Folders): Promise<string> {
  const places = (await globberOf(upload, folders, true)).getSearchPaths();
  let root = places[0] ?? folders.workspace;
  const hasAll = (folder: string): boolean =>
    statSync(folder, { throwIfNoEntry: false })?.isFile() !== true &&
    places.every((place) => within(folder, place) !== undefined);
  while (!hasAll(root) && root !== dirname(root)) root = dirname(root);
  return root;
}

export async function filesOf(
  upload: Upload,
  folders: Folders,
  takesHidden = upload.takesHidden,
): Promise<Located[]> {
  const found = await (await globberOf(upload, folders, takesHidden)).glob();
  const reaches = reachOf(upload);
  const bases = [...new Set(upload.patterns.map(({ base }) => base))];
  const named = found
    .filter((file) => statSync(file).isFile())
    .map((file) => {
      const places = bases.flatMap((base) => {
        const path = within(folders[base], file);
        return path === undefined ? [] : { base, path: toBytePath(path) };
      });
      const place = places.find(reaches);
      if (!place) throw new Error(`${file} does not match the path of "${upload.title}" letter for letter`);
      return place;
    });
  return [...named, ...searched(upload, folders)];
}

/** act's server drops the request until the run has an artifact, and GitHub Enterprise Server has no such service. */
export async function artifactsOfRun(uploads: readonly Upload[]): Promise<Artifact[] | undefined> {
  return uploads.some(({ artifact }) => artifact !== undefined)
    ? listArtifacts().catch(() => undefined)
    : undefined;
}

async function matching(
  upload: Upload,
  folders: Folders,
  contents: Contents,
): Promise<Located[] | undefined> {
  const root = await artifactRoot(upload, folders);
  const sent = contents.map(([path, digest]) => `${digest} ${path}`).sort();
  for (const takesHidden of new Set([upload.takesHidden, upload.takesHidden || upload.mayTakeHidden])) {
    const files = await filesOf(upload, folders, takesHidden);
    if (files.length !== sent.length) continue;
    const lines: string[] = [];
    for (const file of files.map((one) => fileAt(folders, one)))
      lines.push(`${await digestOfChunks(chunksOf(file))} ${within(root, file.toString()) ?? ''}`);
    if (lines.sort().every((one, at) => one === sent[at])) return files;
  }
  return undefined;
}

/** Older versions upload to a service that is not listed, so this is not believed where anything rests on it. */
function foundNothing({ artifact, isTaken, failsOnNothing }: Upload, { artifacts }: Evidence): boolean {
  if (artifact === undefined || !artifacts || isTaken || failsOnNothing) return false;
  return !artifacts.some(({ name }) => name === artifact);
}

async function unchanged(
  upload: Upload,
  folders: Folders,
  evidence: Evidence,
): Promise<Located[] | undefined> {
  const { title, isLast, isTaken, mayBeTidied, mayTakeHidden } = upload;
  const files = await filesOf(upload, folders);
  if (isTaken && mayTakeHidden && (await filesOf(upload, folders, true)).length > files.length)
    throw new Error(
      `"${title}" may or may not have taken hidden files. Set its "include-hidden-files" to true, or exclude them`,
    );
  if (isLast && !mayBeTidied) return files;
  if (files.length === 0 && foundNothing(upload, evidence)) return files;
  const time = timeOf(upload);
  if (time === undefined) return undefined;
  const isSame =
    isUntouched(upload, folders, time, evidence.workspaceChanged) &&
    !files.some((file) => hasChanged(fileAt(folders, file).toString(), time));
  return isSame ? files : undefined;
}

/**
 * The files that the upload sent. They are taken when the job ends, and a later step or another action's clean-up
 * may have changed them, so they are held against the artifact. Where that cannot be had, their times must do.
 */
export async function filesSent(upload: Upload, folders: Folders, evidence: Evidence): Promise<Located[]> {
  const artifact = evidence.artifacts?.find(({ name }) => name === upload.artifact);
  const contents = artifact && (await contentsOf(artifact).catch(() => undefined));
  const files = await (contents ? matching(upload, folders, contents) : unchanged(upload, folders, evidence));
  if (files) return files;
  throw new Error(
    `the files of "${upload.title}" ${contents ? 'are not' : 'may not be'}, at the end of the job, what it uploaded. Upload a copy that nothing changes, or guard that step if nothing needs it`,
  );
}
