/** The workflow's job that the command stands for. A commit that changes it runs, as it would under the action. */
import { dig, isMapping, without } from '../decide/data.ts';
import { git } from '../system/git.ts';
import { InputError } from '../system/settings.ts';
import { inherited } from '../workflow/definition.ts';
import { parseYaml, WORKFLOWS } from '../workflow/document.ts';

export interface NamedJob {
  /** From the root. */
  readonly workflow: string;
  readonly id: string;
}

export function parseNamedJob(typed: readonly string[]): NamedJob {
  const [, file, id] = /^([^\n]+\.ya?ml):([\w-]+)$/.exec(typed.join('\n')) ?? [];
  if (!file || !id)
    throw new InputError('--job', typed.join(' '), 'Give one workflow and job, as in ci.yml:test.');
  return { workflow: file.includes('/') ? file : `${WORKFLOWS}/${file}`, id };
}

/** Null if the commit lacks the job, or its workflow cannot be parsed. */
export async function definitionAt(
  gitDirectory: string,
  commit: string,
  named: NamedJob,
): Promise<object | null> {
  try {
    const bytes = await git(gitDirectory, ['cat-file', 'blob', `${commit}:${named.workflow}`]);
    const workflow = parseYaml(bytes, named.workflow);
    const job = dig(workflow, 'jobs', named.id);
    return isMapping(job) ? { ...inherited(workflow), job: without(job, ['strategy']) } : null;
  } catch {
    return null;
  }
}
