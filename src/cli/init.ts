import { chmodSync, chownSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { count, messageOf, printable } from '../decide/text.ts';
import { adopt, type Adoption, workflowsIn } from '../init/adopt.ts';
import { statOf, within, writeWhole } from '../system/files.ts';
import type { Exit } from '../system/launch.ts';
import { InputError, UsageError } from '../system/settings.ts';
import { WORKFLOWS } from '../workflow/document.ts';
import { readOptions } from './arguments.ts';
import type { LocalRepository } from './shared/local-repository.ts';
import { printAside } from './shared/output.ts';

const ACTION = 'org/diff-tracer@v1';

function workflowsAt(path: string): string[] {
  if (!statOf(path))
    throw new UsageError(`There is no ${path}. Name a workflow: diff-tracer init ${WORKFLOWS}/ci.yml`);
  if (!statSync(path).isDirectory()) return [path];
  const files = workflowsIn(path);
  if (files.length === 0) throw new UsageError(`${path} has no .yml or .yaml file.`);
  return files;
}

/** As `git apply` takes it. */
function patchOf(name: string, { before, after }: Adoption): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, options);
  return patch.replace(/(?:[^\t\r\n]|\r(?!\n))+/g, printable);
}

function overwrite(file: string, bytes: Buffer): void {
  try {
    const target = realpathSync.native(file);
    const { mode, uid, gid } = statSync(target);
    writeWhole(target, bytes, mode);
    if (process.getuid?.() === 0) chownSync(target, uid, gid);
    chmodSync(target, mode);
  } catch (error) {
    throw new UsageError(`${file} could not be written: ${messageOf(error)}`);
  }
}

export async function init(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, values } = readOptions('init', args);
  const { write = false, job: jobs = [], uses = ACTION } = values;
  if (!/^\w[\w.-]*\/[\w./-]+@[\w./-]+$/.test(uses))
    throw new InputError('--uses', uses, `Give the action and its ref, as in ${ACTION}.`);
  const typed = [...operands, ...command];
  const paths = typed.length > 0 ? typed : [relative('.', join(local.root, WORKFLOWS)) || '.'];

  // Nothing is written until every named file has been understood.
  const results: [string, Adoption][] = [];
  for (const file of new Set(paths.flatMap(workflowsAt))) {
    try {
      results.push([file, await adopt(file, { uses, jobs })]);
    } catch (error) {
      if (typed.includes(file)) throw error;
      printAside(`Passing over a file: ${messageOf(error).replace(/\.$/, '')}.`);
    }
  }
  const unknown = jobs.find((id) => !results.some(([, adoption]) => adoption.jobs.includes(id)));
  if (unknown !== undefined)
    throw new InputError('--job', unknown, 'Give the id of a job, as it stands under "jobs".');

  let changed = 0;
  for (const [file, adoption] of results) {
    if (adoption.after !== adoption.before) {
      changed++;
      process.stdout.write(patchOf(within(local.root, resolve(file)) ?? file, adoption));
      if (write) overwrite(file, adoption.bytes);
    }
    if (adoption.notes.length > 0) [file, ...adoption.notes.map((note) => `  ${note}`)].forEach(printAside);
  }
  if (changed === 0) printAside('Nothing to change.');
  else
    printAside(
      write ? `Wrote ${count(changed, 'file')}.` : 'Nothing was written. Add --write to apply this.',
    );
  return { code: 0 };
}
