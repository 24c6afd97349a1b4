/** What well-known actions and commands do that their place in a workflow does not show. */
import { actionOf, inputOf, type Step } from '../workflow/steps.ts';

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
