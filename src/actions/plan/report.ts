/** The page of `diff-tracer report`, from inside the plan job: only an action can read the Actions cache. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { JobTrace } from '../../decide/job-trace.ts';
import type { JobVerdict } from '../../decide/job-verdict.ts';
import type { Tree } from '../../decide/tree.ts';
import { Files } from '../../report/files.ts';
import { overviewOf, pageOf } from '../../report/formats.ts';
import { jobItem } from '../../report/items.ts';
import type { WorkflowRun } from '../../workflow/run.ts';

/** One leg of a job. */
export interface Finding {
  readonly name: string;
  readonly verdict: JobVerdict;
  readonly traces: readonly JobTrace[];
}

export function writeReport(
  path: string,
  { repository, workspace }: WorkflowRun,
  tree: Tree,
  findings: readonly Finding[],
  programs: string,
): void {
  const files = new Files(tree.entries.map((entry) => entry.path));
  const items = findings.map(({ name, verdict, traces }) => jobItem(name, verdict, traces, tree, files));
  const file = resolve(workspace, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, pageOf(overviewOf(repository, tree.commit, files, items), programs));
}
