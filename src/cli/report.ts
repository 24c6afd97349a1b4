import { createWriteStream } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { settingsOf } from '../command/invocation.ts';
import { count, messageOf } from '../decide/text.ts';
import type { Item } from '../report/data.ts';
import { type Files, filesAt } from '../report/files.ts';
import { jsonOf, overviewOf, pageOf } from '../report/formats.ts';
import { storedJobItem, suiteItems } from '../report/items.ts';
import { jobsIn } from '../stores/list-jobs.ts';
import { titleOfStore } from '../stores/shared.ts';
import type { Exit } from '../system/launch.ts';
import { UsageError } from '../system/settings.ts';
import { hasGit, headOf, listCommit } from '../tree/checkout.ts';
import { treeOf } from '../tree/listing.ts';
import { readArguments } from './arguments.ts';
import {
  blobsOf,
  LOCAL_SCOPE,
  type LocalRepository,
  PATIENCE,
  suitesRunHere,
} from './shared/local-repository.ts';
import { printAside, tell } from './shared/output.ts';
import { scopesOf } from './shared/scopes.ts';

/** Those that `replay` left in the local store, and those of the shared store at `address`, if any. */
async function jobItems(
  local: LocalRepository,
  address: string,
  commit: string,
  files: Files,
): Promise<Item[]> {
  const { root } = local;
  const jobs = await Promise.all([
    jobsIn(blobsOf(local, ''), [LOCAL_SCOPE], PATIENCE),
    address ? jobsIn(blobsOf(local, address), scopesOf(root), PATIENCE) : [],
  ]).catch((error: unknown) => {
    throw new Error(`The store could not be read: ${messageOf(error)}.`);
  });
  if (address && jobs[1].length === 0)
    tell(`${titleOfStore(address)} has no job's trace for this branch or the default one.`);
  for (const { id, values, damage } of jobs.flat()) {
    const name = values[0]?.about?.name ?? `job ${id.slice(0, 8)}`;
    if (damage !== undefined) tell(`Passing over an entry of ${name}, as ${damage}. A pass will replace it.`);
  }
  if (jobs.flat().length === 0) return [];
  const tree = treeOf(await listCommit(join(root, '.git'), commit));
  return jobs.flat().flatMap(({ id, values }) => storedJobItem(id, values, tree, files));
}

export async function report(local: LocalRepository, args: readonly string[]): Promise<Exit> {
  const { operands, command, given, values, json } = readArguments('report', args, ['html', 'json']);
  const { out } = values;
  if (operands.length + command.length > 0 || out === '' || (out === undefined && !json))
    throw new UsageError('Name the page with --out, as in: diff-tracer report --out report.html');
  const { root, directory, programs } = local;
  const { store } = await settingsOf({ command, directory, given }, root);
  const commit = hasGit(root) ? await headOf(root).catch(() => null) : null;
  const files = filesAt(root);
  const jobs = commit ? await jobItems(local, store, commit, files) : [];
  const tests = (await suitesRunHere(local)).flatMap((suite) => suiteItems(suite, files));
  // Invocations whose globs overlap have the same tests.
  const items = [...new Map([...jobs, ...tests].map((item) => [JSON.stringify(item), item])).values()];
  if (items.length === 0) {
    throw new UsageError(
      'There is nothing to report yet. Use "replay", "each" or "run" here first, or name the --store that your jobs use.',
    );
  }

  const overview = overviewOf(basename(root), commit, files, items);
  const pieces = json ? jsonOf(overview) : [pageOf(overview, programs)];
  if (out === undefined) {
    await pipeline(pieces, process.stdout, { end: false }).catch(() => undefined);
    return { code: 0 };
  }
  await pipeline(pieces, createWriteStream(out)).catch((error: unknown) => {
    throw new UsageError(`${out} could not be written: ${messageOf(error)}`);
  });
  const toRun = items.filter(({ skip }) => !skip).length;
  printAside(
    `Wrote ${out}: ${toRun} of ${items.length} would run, over ${count(files.paths.length, 'file')}.`,
  );
  return { code: 0 };
}
