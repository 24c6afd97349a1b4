/** How `init` finds the program, and its tasks, among the words of a command. src/init/commands.ts reads these rows. */

export interface KnownProgram {
  readonly tool: string;
  readonly program: RegExp;
  readonly role: 'launcher' | 'task-runner' | 'bystander';
  /** Where a task runner's tasks are written down, in its working directory. */
  readonly files?: readonly string[];
  readonly why: string;
}

export const PROGRAMS: readonly KnownProgram[] = [
  {
    tool: 'shells, interpreters and wrappers',
    program:
      /^(?:\w+=.*|-.*|\d+[smh]?|[!{.]|if|then|else|do|source|sudo|env|time|timeout|exec|xargs|xvfb-run|cross-env|[pb]?npx|bunx|uvx|pipx|(?:ba|z)?sh|python3?|node|tsx|ruby|php|pwsh)$/s,
    role: 'launcher',
    why: 'The program comes after them.',
  },
  {
    tool: "JavaScript's package managers",
    program: /^(?:npm|pnpm|yarn|bun|lerna|nx|turbo|run-[sp]|npm-run-all)$/,
    role: 'task-runner',
    files: ['package.json'],
    why: 'Their arguments name scripts.',
  },
  {
    tool: 'Composer',
    program: /^composer$/,
    role: 'task-runner',
    files: ['composer.json'],
    why: 'Its arguments name scripts.',
  },
  {
    tool: 'make',
    program: /^g?make$/,
    role: 'task-runner',
    files: ['GNUmakefile', 'makefile', 'Makefile'],
    why: 'Its arguments name targets.',
  },
  {
    tool: 'just',
    program: /^just$/,
    role: 'task-runner',
    files: ['justfile', 'Justfile', '.justfile'],
    why: 'Its arguments name recipes.',
  },
  {
    tool: 'other build tools',
    program:
      /^(?:task|rake|bundle|gradlew?|mvnw?|sbt|mill|lein|mix|cargo|poetry|pipenv|pdm|hatch|pixi|mise|uv|tox|nox|fastlane|mage)$/,
    role: 'task-runner',
    why: 'Their arguments name tasks, and a name says what a task does.',
  },
  {
    tool: 'file tools',
    program:
      /^(?:echo|printf|Write-\w+|cd|ls|cat|grep|sed|awk|jq|find|tar|mkdir|cp|mv|rm|ln|touch|test|\[\[?|chmod|which|command|export|local|for|case|function|lsb_release|pytest|shellcheck)$/,
    role: 'bystander',
    why: 'They only name what follows them.',
  },
];

/** The word after one of these is its value, and no task. */
export const OPTIONS_WITH_VALUE =
  /^(?:--(?:profile|(?:only-)?group|extra|with|config(?:uration)?|features|target|bin|test|bench|example|package|filter|mode|exclude\S*|prefix|dir)|-[xpPCFfc])$/;

/** Such a command may have another among its arguments. */
export const RUNS_ANOTHER = /^(?:pnpm|yarn|bun) |^\S+ (?:-\S+ |tool )*(?:run|exec|dlx|x) /;
