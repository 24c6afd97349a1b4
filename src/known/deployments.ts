/** What `init` takes for a deployment. src/init/deployments.ts matches jobs to these rows. */

export interface KnownTool {
  readonly tool: string;
  /** Matched against `owner/repository/path`, in lower case. */
  readonly action?: RegExp;
  /** Matched against one command: the program without its folder or launcher, then its arguments. */
  readonly command?: RegExp;
  readonly why: string;
}

export const DEPLOYMENTS: readonly KnownTool[] = [
  { tool: 'code scanners', action: /codeql-action|scorecard/, why: 'They upload findings for each commit.' },
  {
    tool: 'release tools',
    action: /goreleaser|changesets\//,
    command: /^goreleaser\b|^gh release (?!download|view|list)/,
    why: 'They make a release.',
  },
  {
    tool: 'site hosts',
    action: /gh-pages|github-pages|pages-action|wrangler|vercel|netlify|heroku/,
    command: /^(?:vercel|gh-pages)\b|^mkdocs gh-deploy|^aws s3 (?:sync|cp)/,
    why: 'They put a site online.',
  },
  {
    tool: 'committers',
    action: /create-pull-request|auto-commit|add-and-commit|push-action/,
    command: /^git\b.*\spush(?:\s|$)|^gh pr merge/,
    why: 'They change the repository.',
  },
  {
    tool: 'remote shells',
    action: /ssh-action|scp-action|rsync/,
    command: /^(?:ansible-playbook|ssh)\b|^(?:rsync|scp)\s.*\s\S+:\S*$/,
    why: 'They change another machine.',
  },
  {
    tool: 'infrastructure tools',
    action: /pulumi/,
    command: /^(?:terraform|tofu|kubectl)\b.*\s(?:apply|rollout)\b|^helm (?:install|upgrade)|^pulumi up/,
    why: 'They change what is running.',
  },
  {
    tool: 'cloud logins',
    action: /configure-aws-credentials|azure\/login|google-github-actions\/auth/,
    why: 'What follows can change the account.',
  },
  {
    tool: 'registry clients',
    command:
      /^(?:docker|podman|gem|nuget|dotnet|helm|oras|buf)\b.*\spush(?:\s|$)|^(?:changeset|flit|hatch|pdm|vsce|ovsx|jsr|deno|dart|flutter|maturin)\b.*\spublish\b|^twine upload|\sjib:build\b/,
    why: 'They upload a package or an image.',
  },
  {
    tool: 'any program told to deploy or push',
    command: /\s(?:deploy|--push)(?:\s|$)/,
    why: 'The word seldom means anything else.',
  },
];

/** Commands that match a row above, or have such a name, and ship nothing. */
export const REHEARSALS: readonly KnownTool[] = [
  {
    tool: 'dry runs',
    command: /--(?:dry-run|syntax-check|snapshot)\b|^goreleaser check/,
    why: 'They stop before the upload.',
  },
  { tool: 'Prisma', command: /\bmigrate deploy\b/, why: "It migrates the job's own database." },
];

/** A job that may write one of these, and is not named as a check, is taken for a deployment. */
export const WRITE_SCOPES = ['contents', 'packages', 'pages', 'deployments', 'security-events', 'id-token'];

export interface KnownProgram {
  readonly tool: string;
  readonly program: RegExp;
  readonly role: 'launcher' | 'task-runner' | 'bystander';
  readonly why: string;
}

/** How to find the program and its tasks among the words of a command. */
export const PROGRAMS: readonly KnownProgram[] = [
  {
    tool: 'shells, interpreters and wrappers',
    program:
      /^(?:\w+=.*|-.*|if|then|else|do|sudo|env|time|exec|npx|bunx|uvx|bundle|(?:ba|z)?sh|python3?|node|ruby|pwsh)$/,
    role: 'launcher',
    why: 'The program comes after them.',
  },
  {
    tool: 'build tools and package managers',
    program:
      /^(?:npm|pnpm|yarn|bun|lerna|nx|turbo|make|just|task|rake|gradlew?|mvnw?|sbt|mix|cargo|poetry|uv|tox|nox)$/,
    role: 'task-runner',
    why: 'Their arguments name tasks, and a name says what a task does.',
  },
  {
    tool: 'file tools',
    program: /^(?:echo|printf|cd|ls|cat|grep|mkdir|cp|mv|rm|test|chmod|pytest|shellcheck|#.*)$/,
    role: 'bystander',
    why: 'They only name what follows them.',
  },
];
