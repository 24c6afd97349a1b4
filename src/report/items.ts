/** Turns the traces of jobs and commands into what a report lists. */
import { fileOf, judgeTests } from '../command/examples/judge-examples.ts';
import { globOf } from '../command/facts/from-settings.ts';
import type { Suite } from '../command/suite.ts';
import { type CommandTrace, type Fact, isGenerated, latestPass } from '../decide/command-trace.ts';
import { partIn } from '../decide/examples/names.ts';
import { jobAtCommit, type JobTrace } from '../decide/job-trace.ts';
import { jobVerdict, type JobVerdict } from '../decide/job-verdict.ts';
import { selectionOf } from '../decide/selection.ts';
import { toBytePath } from '../decide/text.ts';
import { isRegularFile, type Tree } from '../decide/tree.ts';
import { whyOf } from '../messages/command.ts';
import { explain } from '../messages/job.ts';
import { parseDuration } from '../system/settings.ts';
import type { Item } from './data.ts';
import type { Files, Usage } from './files.ts';

/** For a trace with no `about`: the action's defaults. */
const UNNAMED = { include: [], ignore: [], maxAge: parseDuration('max-age', '7d') };

/** Links and submodules belong to the tree's shape, so an edit of any that counts runs the job. */
function pathsOf(trace: JobTrace, tree: Tree, files: Files): readonly string[] {
  if (trace.gitReader !== undefined) return files.paths;
  const selection = selectionOf(trace.about ?? UNNAMED);
  const found = trace.lookups && new Set(trace.lookups.facts.map(({ path }) => path));
  const shown = tree.entries.filter(
    (entry) => !isRegularFile(entry) && !selection.ignores(entry.path) && (found?.has(entry.path) ?? true),
  );
  return [...trace.paths, ...shown.map(({ path }) => path)];
}

export function jobItem(
  name: string,
  verdict: JobVerdict,
  traces: readonly JobTrace[],
  tree: Tree,
  files: Files,
): Item {
  const pass = 'trace' in verdict ? verdict.trace : traces.find(({ outcome }) => outcome !== 'failed');
  return {
    kind: 'job',
    name,
    command: [],
    skip: verdict.reason === 'unchanged',
    reason: verdict.reason,
    why: explain(verdict),
    flaky: traces.some(({ outcome }) => outcome === 'flaky'),
    milliseconds: pass?.run.duration ?? null,
    uses: files.usage(pass ? pathsOf(pass, tree, files) : []).uses,
    ignoredFiles: 0,
  };
}

/** Away from its workflow a job has no fingerprint, so it is taken to be as it was at its latest run. */
export function storedJobItem(id: string, traces: readonly JobTrace[], tree: Tree, files: Files): Item[] {
  const [latest] = traces;
  if (!latest) return [];
  const about = latest.about ?? { ...UNNAMED, name: `job ${id.slice(0, 8)}` };
  const current = jobAtCommit(tree, latest.fingerprint, selectionOf(about));
  return [
    jobItem(
      about.name,
      jobVerdict(traces, current, { now: Date.now(), maxAge: about.maxAge }),
      traces,
      tree,
      files,
    ),
  ];
}

function pathsBehind(fact: Fact, files: Files): readonly string[] {
  const glob = globOf(fact);
  if (glob !== undefined) return files.matching(glob);
  if (fact.kind === 'part') return [partIn(fact).file];
  if (fact.kind === 'git') return fact.name === 'names' ? [] : files.paths;
  const isFile = fact.kind === 'path' && !isGenerated(fact) && !/^(?:absent|directory)/.test(fact.value);
  return isFile ? [fact.name] : [];
}

export function suiteItems(suite: Suite, files: Files): Item[] {
  // Examples have most of their facts in common.
  const known = new Map<readonly Fact[], string[]>();
  function pathsIn(facts: readonly Fact[] = []): string[] {
    const paths = known.get(facts) ?? [...new Set(facts.flatMap((fact) => pathsBehind(fact, files)))];
    known.set(facts, paths);
    return paths;
  }
  const usageOf = (file: string, pass: CommandTrace | undefined): Usage =>
    files.usage([...(file ? [toBytePath(file)] : []), ...pathsIn(pass?.facts), ...pathsIn(pass?.loading)]);
  return judgeTests(suite).map(({ unit, verdict }) => {
    const traces = suite.tracesOf(unit);
    const pass = verdict.reason === 'unchanged' ? verdict.trace : latestPass(traces);
    return {
      kind: unit.name === '' ? 'command' : 'test',
      name: unit.example ? `${unit.example.file}::${unit.example.id}` : unit.name || unit.title,
      command: unit.command,
      skip: verdict.reason === 'unchanged',
      reason: verdict.reason,
      why: whyOf(verdict, Date.now()),
      flaky: verdict.reason === 'flaky' || traces.some(({ outcome }) => outcome === 'flaky'),
      milliseconds: pass?.duration ?? null,
      ...usageOf(fileOf(unit), pass),
    };
  });
}
