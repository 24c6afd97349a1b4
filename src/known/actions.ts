/** What well-known actions do that their place in a workflow does not show. src/workflow/traits.ts matches steps to rows. */

export type Trait = 'caches' | 'filters-paths' | 'builds-image' | 'fetches-commit' | 'reads-event';

export interface KnownAction {
  readonly tool: string;
  /** Matched against `owner/repository/path`, in lower case. */
  readonly action: RegExp;
  /** The row holds only if the first of these inputs that is given matches. None given is the empty text. */
  readonly when?: { readonly inputs: readonly string[]; readonly match: RegExp };
  readonly trait: Trait;
  readonly why: string;
}

export const PATH_FILTERS = /paths?-filter|changed-files|file-changes|files-changed|get-diff|skip-duplicate/;
const DOCKER_BUILD = /^docker\/(?:build-push|bake)-action/;

export const ACTIONS: readonly KnownAction[] = [
  {
    tool: 'actions/cache and its forks',
    action: /\/cache(?:\/|$)/,
    trait: 'caches',
    why: 'An entry whose key names the run can carry files from one job to another.',
  },
  {
    tool: 'path filters',
    action: PATH_FILTERS,
    trait: 'filters-paths',
    why: 'Their outputs come from a diff that no trace holds.',
  },
  {
    tool: "Docker's build actions",
    action: DOCKER_BUILD,
    trait: 'builds-image',
    why: 'A later job may run the image.',
  },
  {
    tool: "Docker's build actions, given no folder",
    action: DOCKER_BUILD,
    when: { inputs: ['context', 'source'], match: /^$|defaultContext|:\/\/|^git@/ },
    trait: 'fetches-commit',
    why: 'BuildKit then fetches the commit by itself, to where reads are not seen.',
  },
  {
    tool: 'actions of this repository, used by $/',
    action: /^\$\//,
    trait: 'fetches-commit',
    why: 'The runner downloads the whole commit outside the workspace.',
  },
  {
    tool: 'judges of a pull request',
    action: /commitlint|semantic-pull-request|pr-title|label|danger|dependency-review|gitleaks|reviewdog/,
    trait: 'reads-event',
    why: 'They take its title, labels, commits or diff from the event.',
  },
  {
    tool: 'golangci-lint-action, for new issues only',
    action: /^golangci\/golangci-lint-action$/,
    when: { inputs: ['only-new-issues'], match: /^(?!false$)./ },
    trait: 'reads-event',
    why: "It asks the server for the event's diff, and passes over all else.",
  },
  {
    tool: 'actions/github-script',
    action: /\/github-script$/,
    when: {
      inputs: ['script'],
      match:
        /\bcontext\b(?!\s*:|\.(?:repo|sha|runId|runNumber|runAttempt|serverUrl|apiUrl|job|eventName|ref|actor)\b)/,
    },
    trait: 'reads-event',
    why: 'Its `context` holds the event. src/workflow/contexts.ts accounts for the few properties that are excepted.',
  },
];
