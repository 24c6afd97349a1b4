/** The files that an upload step takes, found as it finds them. */
import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { create } from '@actions/glob';
import type { Base } from '../../decide/formats/job-outputs.ts';
import { matcher } from '../../decide/selection.ts';
import { type BytePath, pathText, toBytePath } from '../../decide/text.ts';
import { ARTIFACT_TOOLS, type SentFiles } from '../../known/artifacts.ts';
import { onDisk, within } from '../../system/files.ts';
import { digestOfChunks, chunksOf } from '../../system/streams.ts';
import { nameOf, walk } from '../../tree/walk.ts';
import { type Artifact, contentsOf, listArtifacts } from './artifact-service.ts';
import type { Folders } from './bases.ts';
import type { Upload } from './plan.ts';

export interface Located {
  readonly base: Base;
  readonly path: BytePath;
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

export async function filesOf(
  upload: Upload,
  folders: Folders,
  takesHidden = upload.takesHidden,
): Promise<Located[]> {
  const lines = upload.patterns.map(({ base, glob, excludes }) => {
    const folder = folders[base].replace(/[[?*]/g, '[$&]');
    return `${excludes ? '!' : ''}${glob === '' ? folder : `${folder.replace(/[/\\]$/, '')}/${glob}`}`;
  });
  const found = await (await create(lines.join('\n'), { excludeHiddenFiles: !takesHidden })).glob();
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
export async function artifactsOfRun(uploads: readonly Upload[]): Promise<Artifact[]> {
  if (uploads.every(({ artifact }) => artifact === undefined) || !process.env.ACTIONS_RESULTS_URL) return [];
  return listArtifacts().catch((error: unknown) => {
    if (process.env.ACT) return [];
    throw error;
  });
}

/**
 * The files that the upload sent. They are taken when the job ends, and a later step or another action's clean-up
 * may have changed them, so they are held against the artifact.
 */
export async function filesSent(
  upload: Upload,
  folders: Folders,
  artifacts: readonly Artifact[],
): Promise<Located[]> {
  const files = await filesOf(upload, folders);
  const artifact = artifacts.find(({ name }) => name === upload.artifact);
  const isAskable = upload.artifact !== undefined && process.env.ACTIONS_RESULTS_URL;
  if (!artifact && (upload.isLast || (isAskable && files.length === 0))) return files;
  if (artifact) {
    const line = (path: string, digest: string): string => `${digest} ${posix.basename(path)}`;
    const sent = (await contentsOf(artifact)).map(([path, digest]) => line(path, digest)).sort();
    // Before version 4.4, hidden files always went along.
    for (const takesHidden of new Set([upload.takesHidden, true])) {
      const candidates = takesHidden === upload.takesHidden ? files : await filesOf(upload, folders, true);
      if (candidates.length !== sent.length) continue;
      const lines: string[] = [];
      for (const file of candidates)
        lines.push(line(pathText(file.path), await digestOfChunks(chunksOf(fileAt(folders, file)))));
      if (lines.sort().every((one, at) => one === sent[at])) return candidates;
    }
  }
  throw new Error(
    `the files of "${upload.title}" are not, at the end of the job, what it uploaded. Upload a copy that nothing changes, or guard that step if nothing needs it`,
  );
}
