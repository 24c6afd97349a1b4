import { posix } from 'node:path';
import { dig, type Mapping } from '../decide/data.ts';
import { parseYaml, UnreadableWorkflow } from './document.ts';
import { inputOf, isCheckout, isLocalAction, type Step, stepsOf } from './steps.ts';

export interface LocalAction {
  readonly path: string;
  readonly manifest: Mapping;
  /** Empty unless it is a composite action. */
  readonly steps: readonly Step[];
}

/** Reads a file by its path from the workspace; undefined if there is none. */
export type WorkspaceReader = (path: string) => Promise<Buffer | undefined>;

/** A reader of the job's workspace, from one of the repository, which the job may check out into a folder. */
export function throughCheckout(steps: readonly Step[], read: WorkspaceReader): WorkspaceReader {
  const own = steps.filter(
    (step) =>
      isCheckout(step) && /^(?:\$\{\{\s*github\.repository\s*\}\})?$/.test(inputOf(step, 'repository')),
  );
  const folders = own.map((step) => inputOf(step, 'path').replace(/^\$\{\{\s*github\.workspace\s*\}\}/, ''));
  return (path) => {
    const inside = folders.map((folder) => posix.relative(`/${folder}`, `/${path}`));
    const [nearest = path] = inside
      .filter((one) => !one.startsWith('../'))
      .sort((a, b) => a.length - b.length);
    return read(nearest);
  };
}

const MOST_ACTIONS = 50;

async function load(path: string, read: WorkspaceReader): Promise<LocalAction> {
  for (const name of ['action.yml', 'action.yaml']) {
    const file = posix.join(path, name);
    const bytes = await read(file);
    if (!bytes) continue;
    const manifest = parseYaml(bytes, file);
    return { path, manifest, steps: stepsOf(dig(manifest, 'runs', 'steps')) };
  }
  if (await read(posix.join(path, 'Dockerfile'))) return { path, manifest: {}, steps: [] };
  throw new UnreadableWorkflow(`the local action ${path} has no action.yml in this commit`);
}

/** The local actions that these steps use, directly or through each other. */
export async function loadLocalActions(
  steps: readonly Step[],
  read: WorkspaceReader,
): Promise<LocalAction[]> {
  const actions: LocalAction[] = [];
  for (let next = steps; next.length > 0;) {
    const paths = new Set(
      next.filter(isLocalAction).map((step) => posix.join(step.uses.replaceAll('\\', '/'), '.')),
    );
    for (const known of actions) paths.delete(known.path);
    if (actions.length + paths.size > MOST_ACTIONS) {
      throw new UnreadableWorkflow(`the job uses more than ${MOST_ACTIONS} local actions`);
    }
    const found = await Promise.all([...paths].map((path) => load(path, read)));
    actions.push(...found);
    next = found.flatMap((action) => action.steps);
  }
  return actions;
}
