/**
 * What a command meets besides files and settings. A trace has only those of these that bear on it, so one can be
 * added without spoiling the traces that there are.
 */
import { isatty } from 'node:tty';
import type { Fact } from '../../decide/command-trace.ts';
import { digestOf } from '../../decide/digest.ts';
import { toBytePath } from '../../decide/text.ts';
import { LOADER_VARIABLES, SEARCH_PATHS } from '../../known/languages.ts';
import { realPathOf, statOf } from '../../system/files.ts';
import type { SuiteHost } from '../suite.ts';
import { terminalNumber } from '../tracers/input.ts';
import { type Access, WRITES } from '../tracers/usage.ts';
import type { PortablePaths } from '../work-tree/portable-paths.ts';
import { TOOL_VARIABLES } from './known-tools.ts';

export const PLACE = 'the place of the work tree, which its outputs name,';
const TERMINAL = 'whether it has a terminal';
/** Through these a step speaks to later ones. */
const STEP_FILES = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH'];

export const variableNamed = (name: string): string => `the variable ${name}`;
/** Each of these bears only on some commands. */
const OCCASIONAL = new Set([PLACE, ...TOOL_VARIABLES.map(variableNamed)]);

const valueOf = (value: unknown): string => digestOf(value).slice(0, 32);

export function contextOf(
  { root, environment, exported = {} }: SuiteHost,
  paths: PortablePaths,
): Map<string, string> {
  const variables = [...SEARCH_PATHS, ...LOADER_VARIABLES, ...TOOL_VARIABLES].map(
    (name) => [variableNamed(name), environment[name] ?? ''] as const,
  );
  const texts = [...variables, ...Object.entries(exported)];
  return new Map([
    ...texts.map(([name, text]) => [name, valueOf(paths.inText(text))] as const),
    ['whether it runs in a step', valueOf(STEP_FILES.filter((name) => environment[name]))],
    [PLACE, valueOf(root)],
    [TERMINAL, `${isatty(0)} ${terminalNumber() !== 0}`],
  ]);
}

/** A command that had no terminal may ask something once it has one. One that asked nothing there will not elsewhere. */
export function contextFacts(context: ReadonlyMap<string, string>, inForeground: boolean): Fact[] {
  return [...context]
    .filter(
      ([name, value]) =>
        !OCCASIONAL.has(name) && (name !== TERMINAL || (inForeground && value !== 'true true')),
    )
    .map(([name, value]) => ({ kind: 'context', name, value }));
}

/** Call before the command, and the result after it, which names a step's file that it wrote. */
export function watchStepFiles(
  environment: NodeJS.ProcessEnv,
): (outside: readonly Access[], ranAlone: boolean) => string | undefined {
  const files = STEP_FILES.flatMap((name) => {
    const file = environment[name] && realPathOf(environment[name]);
    return file ? { name, file, size: statOf(file)?.size } : [];
  });
  // A write through a descriptor that it was handed shows only in the size.
  return (outside, ranAlone) =>
    files.find(
      ({ file, size }) =>
        (ranAlone && statOf(file)?.size !== size) ||
        outside.some(({ path, uses }) => uses & WRITES && path === toBytePath(file)),
    )?.name;
}
