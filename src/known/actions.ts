/** What well-known actions and commands do that their place in a workflow does not show. */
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

export function isCache(step: Step): boolean {
  return /\/cache(?:\/|$)/.test(actionOf(step));
}

/** Its outputs come from a diff that no trace holds. */
export function filtersPaths(step: Step): boolean {
  return /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/.test(
    actionOf(step),
  );
}

export function buildsImage(step: Step): boolean {
  return /^docker\/(?:build-push|bake)-action/.test(actionOf(step));
}

/** It fetches the commit by itself, to where reads are not seen. Docker's actions do unless given a folder. */
export function fetchesCommit(step: Step): boolean {
  const folder = inputOf(step, 'context') || inputOf(step, 'source');
  return step.uses.startsWith('$/') || (buildsImage(step) && /^$|defaultContext|:\/\/|^git@/.test(folder));
}

/** The service posts a check of its own for each commit. */
export function reportsCoverage(step: Step): boolean {
  return /codecov|coveralls|codacy|sonar/.test(actionOf(step)) || /\b(?:codecov|coveralls)\b/.test(step.run);
}

/** These judge a pull request's title, labels, commits or diff. */
const JUDGES_EVENT =
  /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/;
/** Any use of github-script's `context` but these few, which src/workflow/contexts.ts accounts for or leaves out. */
const WHOLE_CONTEXT =
  /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/;

export function readsEvent(step: Step): boolean {
  return (
    JUDGES_EVENT.test(actionOf(step)) ||
    (actionOf(step).endsWith('/github-script') && WHOLE_CONTEXT.test(inputOf(step, 'script')))
  );
}
