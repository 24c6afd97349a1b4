/** The facts that come from settings rather than from a trace. */
import type { Fact } from '../../decide/command-trace.ts';
import { digestOf } from '../../decide/digest.ts';
import { matcher } from '../../decide/selection.ts';
import { toBytePath } from '../../decide/text.ts';
import { filesUnder } from '../../tree/walk.ts';
import type { Unit } from '../invocation.ts';
import type { SuiteSettings } from '../settings.ts';
import type { Snapshot, WorkTree } from '../work-tree/snapshot.ts';

const MATCHING = 'a file matching ';

/** The glob behind a fact that `include` or a rule gave. */
export function globOf({ kind, name }: Fact): string | undefined {
  return kind === 'setting' && name.startsWith(MATCHING) ? name.slice(MATCHING.length) : undefined;
}

const setting = (name: string, value: unknown): Fact => ({
  kind: 'setting',
  name,
  value: digestOf(value).slice(0, 32),
});

function globFact(glob: string, { root }: WorkTree, tree: Snapshot): Fact {
  return setting(
    MATCHING + glob,
    filesUnder(root, glob)
      .map((path) => `${path}\0${tree.path(path)}`)
      .sort(),
  );
}

/** Gives each unit's facts, working out only once what units share. */
export function declaredFacts(
  settings: SuiteSettings,
  fingerprint: Readonly<Record<string, unknown>>,
  workTree: WorkTree,
  tree: Snapshot,
): (unit: Unit) => Fact[] {
  const shared = new Map<string, Fact>();
  const once = (key: string, make: () => Fact): Fact => {
    const fact = shared.get(key) ?? make();
    shared.set(key, fact);
    return fact;
  };
  const common = Object.entries({
    '"ignore"': settings.ignore,
    '"allow"': settings.allow,
    '"outputs"': settings.outputs,
    '"tracer"': settings.tracer,
    ...fingerprint,
  }).map(([name, value]) => setting(name, value));
  const rules = settings.rules.map((rule) => ({ ...rule, applies: matcher(rule.run) }));

  const factsOf = (file: string, countsWhole: boolean): Fact[] => {
    const own = rules.filter((rule) => file !== '' && rule.applies(file));
    const globs = [...settings.include, ...own.flatMap((rule) => rule.when)];
    const names = [...settings.env, ...own.flatMap((rule) => rule.env)];
    return [
      ...common,
      ...(countsWhole ? [setting('the file itself', tree.path(toBytePath(file)))] : []),
      ...new Set(globs.map((glob) => once(`glob ${glob}`, () => globFact(glob, workTree, tree)))),
      ...new Set(
        names.map((name) =>
          once(`variable ${name}`, () => setting(`the variable ${name}`, process.env[name] ?? null)),
        ),
      ),
    ];
  };
  const ofExamples = new Map<string, Fact[]>();
  return ({ name, example }) => {
    if (!example) return factsOf(name, name !== '');
    const facts = ofExamples.get(example.file) ?? factsOf(example.file, false);
    ofExamples.set(example.file, facts);
    return facts;
  };
}
