/** Finds steps that another step can switch off or narrow, so that a pass may have tested nothing. */
import { mappingAt, sameName, textAt } from '../../decide/data.ts';
import type { Obstacle } from '../../decide/job-verdict.ts';
import type { Definition } from '../definition.ts';
import { type Reference, referencesOf } from '../expressions.ts';
import { runsOnlyOnFailure, type Step, titleOf } from '../steps.ts';
import type { JobText } from '../texts.ts';
import { filtersPaths } from '../traits.ts';
import { cachesPerRun } from '../hand-over/per-run.ts';
import { declaresVariable, isEarlierStep, isInKey } from './unseen-context.ts';

function switchedByStep(reference: Reference, jobText: JobText, definition: Definition): boolean {
  const [, id, field, output] = reference;
  const source = jobText.siblings.find((step) => sameName(step.id, id));
  if (isEarlierStep(reference, jobText, definition) && isInKey(reference, definition.own)) return false;
  if (source === definition.own && !jobText.guards)
    return /^(?:changed-files|traced-commit)$/i.test(output ?? '');
  // A list of changed files can narrow a script as well as guard it.
  if (!jobText.guards) return source !== undefined && filtersPaths(source);
  if (source === definition.own && sameName(output, 'skip')) return false;
  // A hit on a key made of files says that those files, which were read, are the same. A commit's id says nothing.
  if (sameName(output, 'cache-hit')) return source !== undefined && cachesPerRun(source, definition);
  if (sameName(field, 'outputs')) return true;
  if (!source || field === undefined) return true;
  // In a job that passed, only a step whose failure was let through can have had another outcome.
  return !['', 'false'].includes(textAt(source.data, 'continue-on-error'));
}

function switchedByVariable(
  name: string,
  guarded: Step,
  definition: Definition,
  jobTexts: readonly JobText[],
): boolean {
  if (jobTexts.some(({ text }) => /GITHUB_ENV|exportVariable/i.test(text) && text.includes(name)))
    return true;
  if (Object.hasOwn(mappingAt(guarded.data, 'env'), name))
    return /\b(?:steps|env)\b/i.test(textAt(guarded.data, 'env', name));
  // An action may export any variable that the workflow leaves open. ACT and CI come from the runner.
  return !declaresVariable(definition, name) && !['ACT', 'CI'].includes(name);
}

export function guardObstacle(definition: Definition, jobTexts: readonly JobText[]): Obstacle | undefined {
  for (const jobText of jobTexts) {
    const { guards } = jobText;
    if (jobText.idle || (guards && runsOnlyOnFailure(guards))) continue;
    const found = jobText.expressions.flatMap(referencesOf).find((reference) => {
      const [context, name = ''] = reference;
      if (context === 'steps') return switchedByStep(reference, jobText, definition);
      return (
        context === 'env' && guards !== undefined && switchedByVariable(name, guards, definition, jobTexts)
      );
    });
    if (!found) continue;
    return {
      reason: 'step-conditions',
      detail: `${guards ? `"${titleOf(guards)}"` : 'a step'} depends on ${found.join('.')}, so a pass may have tested nothing. Remove that, or set "allow: step-conditions"`,
    };
  }
  return undefined;
}
