/** The actions and commands by which one job hands files to another, or to a service. */
import { actionOf, inputOf, type Step } from '../workflow/steps.ts';

export function downloads(step: Step): boolean {
  return (
    /download.*artifact|artifact.*download|deploy-pages/.test(actionOf(step)) ||
    /\bgh\s+run\s+download\b|downloadArtifact|\/actions\/artifacts\b/.test(step.run + inputOf(step, 'script'))
  );
}

export function downloadsAll(step: Step): boolean {
  // For a merge, `name` is what it makes.
  const picks = (actionOf(step).endsWith('/merge') ? ['pattern'] : ['name', 'pattern', 'artifact-ids']).some(
    (name) => !['', '*', '**'].includes(inputOf(step, name)),
  );
  const takesArtifacts = ['actions/download-artifact', 'actions/upload-artifact/merge'].includes(
    actionOf(step),
  );
  return (
    (takesArtifacts && !picks) || /\bgh\s+run\s+download\b(?!.*\s(?:-[np]|--name|--pattern)\b)/.test(step.run)
  );
}

export function uploads(step: Step): boolean {
  return /upload.*artifact|artifact.*upload/.test(actionOf(step));
}

/** The service posts a check of its own for each commit. */
export function reportsCoverage(step: Step): boolean {
  return /codecov|coveralls|codacy|sonar/.test(actionOf(step)) || /\b(?:codecov|coveralls)\b/.test(step.run);
}
