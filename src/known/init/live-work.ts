/** Besides deployments, the work that `init` leaves alone: its result or its purpose does not lie in the files. */
import { PATH_FILTERS } from '../actions.ts';
import type { KnownTool } from './deployments.ts';

/** Each completes "it ...". */
export const KINDS = {
  acts: 'acts on the pull request or an issue',
  judges: 'judges the pull request or its commits, which can go bad while no file changes',
  audits: 'audits against a live database, which can fail it with the same files',
  links: 'checks live links, which can break while no file changes',
  measures: 'measures time or searches at random, so each run says something new',
  closes: "closes or sums up other jobs' reports",
} as const;

export interface LiveWork extends KnownTool {
  readonly kind: keyof typeof KINDS;
  /** Matched against the name of a job, a task or a script, as words in lower case with one space between. */
  readonly name?: RegExp;
  /** Matched against a step's script, inputs and variables. */
  readonly text?: RegExp;
}

export const LIVE_WORK: readonly LiveWork[] = [
  {
    tool: 'bots',
    kind: 'acts',
    action:
      /labeler|(?:add|remove)-labels?|comment|\/stale|lock-threads|first-interaction|auto-?(?:approve|merge|assign)|merge-dependabot|fetch-metadata|backport|add-to-project|autofix|lite-action|reviewdog\/action-(?!setup)|danger|size-limit|compressed-size|suggest|octokit\/request|claude-code|\/cla-|contributor-assistant/,
    command:
      /^gh (?:pr|issue|label) (?!view|list|diff|checks|checkout|status)|^danger\b|^reviewdog\b.*github-/,
    why: 'What they write there is their work.',
  },
  {
    tool: "scripts that write through GitHub's API",
    kind: 'acts',
    command: /^gh api\b.*\s(?:(?:-X ?|--method[ =])(?!GET)|-[fF]\s|--(?:raw-)?field|--input)/,
    text: /\b(?:github|octokit)\.(?:rest\.)?\w+\.(?:create|update|delete|add|remove|merge|set|request|lock)\w*\(/,
    why: 'A skip would not make the call.',
  },
  {
    tool: 'judges of titles, labels and descriptions',
    kind: 'judges',
    action:
      /semantic-(?:pull-request|pr)|pr-(?:title|lint|name|check|size)|title-check|required?-labels?|label-check|(?:check|enforce|verify)-\S*labels?|task-?list|milestone|linked-issue/,
    command: /^gh (?:pr|api|issue)\b/,
    text: /\bpull_request\.(?:title|body|milestone)\b|\b(?:github|octokit)\.(?:rest\.)?(?:pulls|issues)\.|\/repos\/.*\/pulls\//,
    name: /\b(?:pr|pull request) (?:title|labels?|description|body|lint)\b/,
    why: 'They read the pull request, not the tree.',
  },
  {
    tool: 'judges of commits',
    kind: 'judges',
    action:
      /commit-?lint|\/committed|commit-(?:check|message)|commitsar|conventional|gitlint|cocogitto|\bdco\b|sign-?off|fixup|gitleaks|trufflehog|ggshield/,
    command:
      /^(?:commitlint|gitlint|committed|gitleaks|trufflehog|(?:cz|cog|convco) (?:check|verify))(?:\s|$)|^git (?:log|rev-list)\s.*\.\./,
    name: /\bcommit ?(?:lint|messages?|msg)\b|\b(?:lint|check|validate|verify) commits?\b|\bdco\b|\bsign(?:ed)? ?off\b/,
    why: 'A message or an earlier commit is no part of the tree.',
  },
  {
    tool: 'path filters',
    kind: 'judges',
    action: PATH_FILTERS,
    why: 'They compare the commit with another.',
  },
  {
    tool: 'changelog enforcers',
    kind: 'judges',
    action: /changelog-(?:enforcer|check|reminder)|(?:check|verify|require)-changelog/,
    command: /^towncrier check|^changeset status|^git diff\s.*(?:origin\/|\$).*\bCHANGE/,
    name: /^(?:check |require |verify |enforce )?(?:changelog|news|changeset)(?: entry| check| enforcer)*$/,
    why: 'They want each pull request to bring an entry.',
  },
  {
    tool: 'vulnerability scanners',
    kind: 'audits',
    action:
      /audit|dependency-review|dependency-?check|vulncheck|osv-scanner|trivy-action|snyk|anchore\/scan|grype|scout-action|nancy|zizmor|security-?check|pyupio\/safety|socketdev/,
    command:
      /^(?:npm|pnpm|yarn(?: npm)?|bun|cargo(?: \+\S+)?|composer|uv|bundler?|mix)[ -](?:\w+\.)?audit\b|^(?:pip[-_]audit|audit-ci|better-npm-audit|govulncheck|osv-scanner|trivy|grype|snyk|nancy|zizmor|safety (?:check|scan))(?:\s|$)|^dotnet list\b.*--vulnerable|dependency-?check(?:-maven)?:?(?:check|analyze|aggregate)/i,
    name: /\baudit\b|\bvuln|govulncheck/,
    why: 'A new advisory comes with no commit.',
  },
  {
    tool: 'cargo-deny, when it checks advisories',
    kind: 'audits',
    action: /cargo-deny-action/,
    when: {
      inputs: ['command-arguments', 'command'],
      match: /advisories|\ball\b|^(?!.*(?:bans|licenses?|sources))/s,
    },
    command: /^cargo[ -]deny\b.*\bcheck\b(?:.*advisories|(?!.*(?:bans|licenses?|sources)))/,
    why: 'It does unless other checks are named.',
  },
  {
    tool: 'checks for newer versions',
    kind: 'audits',
    command: /^(?:npm|pnpm|yarn|cargo|composer|bundle|mix)[ -](?:hex\.)?outdated\b/,
    why: 'A new version comes with no commit.',
  },
  {
    tool: 'link checkers',
    kind: 'links',
    action:
      /lychee|linkinator|linkspector|links?-?check|check-links|broken-link|urlchecker|htmlproofer|html-?test|muffet/,
    command:
      /^(?:lychee|linkinator|linkchecker|markdown-link-check|htmlproofer|htmltest|muffet|awesome_bot)(?:\s|$)|\s(?:-[bM] )?linkcheck(?:\s|$)/,
    name: /\blinks? ?check|\b(?:check|broken|dead|external) (?:\w+ )?links\b/,
    why: 'They ask the servers that the links name.',
  },
  {
    tool: 'benchmarks',
    kind: 'measures',
    action: /codspeed|bencher|benchmark|lighthouse/,
    command:
      /^(?:hyperfine|bencher|codspeed|benchstat|lhci|k6 run|asv (?:run|continuous)|phpbench run|vitest bench)(?:\s|$)|^go test(?!.*-benchtime[ =]1x).*\s-bench\b|--codspeed|--benchmark-(?:only|json|compare)/,
    name: /^(?:(?:run|ci|go|micro) )?(?:bench(?:marks?|marking)?|perf|performance|jmh)\b/,
    why: 'Their result is a time.',
  },
  {
    tool: 'fuzzers',
    kind: 'measures',
    action: /run_fuzzers|fuzz-action|go-fuzz/,
    command: /^go test\b.*\s-fuzz[ =]|^cargo (?:\+\S+ )?(?:h?fuzz run|afl fuzz)|^afl-fuzz|-max_total_time=/,
    name: /^(?:run |ci ?)?fuzz(?:ing|ers?)?$/,
    why: 'They try new inputs until their time is up.',
  },
  {
    tool: 'Coveralls, told that all jobs have reported',
    kind: 'closes',
    action: /coveralls/,
    when: { inputs: ['parallel-finished'], match: /^(?!false$)./ },
    command:
      /^(?:coveralls|goveralls)\b.*\s(?:done|--finish|--done|-parallel-finish)\b|coveralls\.io\/webhook/,
    why: 'A report that is not closed stays pending.',
  },
  {
    tool: 'Codecov and Percy, told that all jobs have reported',
    kind: 'closes',
    text: /\bsend-notifications\b|\bbuild:finalize\b/,
    why: 'A report that is not closed stays pending.',
  },
  {
    tool: 'gates',
    kind: 'closes',
    action: /alls-green|workflow-conclusion|wait-(?:on|for)-(?:check|status)/,
    text: /\bneeds\.[\w*-]+\.result\b|tojson\(needs\)/i,
    why: "Their result is the other jobs' result.",
  },
];
