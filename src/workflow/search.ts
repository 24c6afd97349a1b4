/** Finds the job's workflow where the runner gives only its name. */
import { posix } from 'node:path';
import { dig, textAt } from '../decide/data.ts';
import { callingJobs } from './definition.ts';
import { parseYaml, UnreadableWorkflow, WORKFLOWS } from './document.ts';

const FOLDERS = [WORKFLOWS, '.gitea/workflows', '.forgejo/workflows'];

export const isWorkflowFile = (path: string): boolean =>
  FOLDERS.includes(posix.dirname(path)) && /\.ya?ml$/i.test(path);

/** A workflow with no name goes by its path, or under act by its file's name. One that calls others may lend them its name. */
function mayDefine(path: string, bytes: Buffer, name: string, job: string): boolean {
  const isNamedByPath = [path, posix.basename(path)].includes(name);
  try {
    const workflow = parseYaml(bytes, path);
    const isNamed = textAt(workflow, 'name') ? textAt(workflow, 'name') === name : isNamedByPath;
    return isNamed && (dig(workflow, 'jobs', job) !== undefined || callingJobs(workflow).length > 0);
  } catch {
    // The runner may read what we cannot.
    return isNamedByPath || bytes.toString().replaceAll('\0', '').includes(name);
  }
}

/** The one file that the workflow's name and the job's id fit. */
export async function searchWorkflow(
  paths: readonly string[],
  read: (path: string) => Promise<Buffer>,
  name: string,
  job: string,
): Promise<string> {
  const fits = await Promise.all(
    paths.map(async (path) => (mayDefine(path, await read(path), name, job) ? [path] : [])),
  );
  const [path, other] = fits.flat();
  if (path !== undefined && other === undefined) return path;
  throw new UnreadableWorkflow(
    path === undefined
      ? `the runner does not name the workflow's file, and none is called "${name}" and has a job "${job}"`
      : `the runner does not name the workflow's file, and both ${path} and ${other ?? ''} fit. Give each a "name" of its own`,
  );
}
