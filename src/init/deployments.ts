/** Signs that a job changes something outside itself. Without an `environment`, nothing at run time would stop its skip. */
import { posix } from 'node:path';
import { type Mapping, textAt } from '../decide/data.ts';
import { buildsImage } from '../known/actions.ts';
import { literalParts } from '../workflow/expressions.ts';
import { actionOf, inputOf, type Step, titleOf } from '../workflow/steps.ts';

const ACTIONS =
  /codeql-action|scorecard|goreleaser|gh-pages|github-pages|pages-action|changesets\/|create-pull-request|auto-commit|add-and-commit|push-action|ssh-action|scp-action|rsync|wrangler|vercel|netlify|heroku|pulumi|configure-aws-credentials|azure\/login|google-github-actions\/auth/;
const WRITE_SCOPES = ['contents', 'packages', 'pages', 'deployments', 'security-events', 'id-token'];

const CHECKING = /test|lint|check|coverage|report|result|download/i;
/** What comes before the program in a command. */
const LAUNCHER =
  /^(?:\w+=.*|-.*|if|then|else|do|sudo|env|time|exec|npx|bunx|uvx|bundle|(?:ba|z)?sh|python3?|node|ruby|pwsh)$/;
const TASK_RUNNER =
  /^(?:npm|pnpm|yarn|bun|lerna|nx|turbo|make|just|task|rake|gradlew?|mvnw?|sbt|mix|cargo|poetry|uv|tox|nox)$/;
/** These only name what follows them. */
const BYSTANDER = /^(?:echo|printf|cd|ls|cat|grep|mkdir|cp|mv|rm|test|chmod|pytest|shellcheck|#.*)$/;
const COMMANDS = [
  /\s(?:deploy|--push)(?:\s|$)|\sjib:build\b/,
  /^(?:git|docker|podman|gem|nuget|dotnet|helm|oras|buf)\b.*\spush(?:\s|$)/,
  /^(?:terraform|tofu|kubectl)\b.*\s(?:apply|rollout)\b|^helm (?:install|upgrade)|^pulumi up/,
  /^(?:changeset|flit|hatch|pdm|vsce|ovsx|jsr|deno|dart|flutter|maturin)\b.*\spublish\b|^twine upload/,
  /^gh (?:release (?!download|view|list)|pr merge)|^aws s3 (?:sync|cp)|^mkdocs gh-deploy/,
  /^(?:vercel|gh-pages|goreleaser|ansible-playbook|ssh)\b|^(?:rsync|scp)\s.*\s\S+:\S*$/,
];
const ONLY_TRIES = /--(?:dry-run|syntax-check|snapshot)\b|\bmigrate deploy\b|^goreleaser check/;

/** "Publish test results" and "Test (release)" ship nothing, but "Test and publish" does. */
function namesShipping(name: string): boolean {
  const words = literalParts(name).join(' ');
  if (/deploy/i.test(words)) return true;
  return /publish|release/i.test(words) && (!CHECKING.test(words) || /\band\b|[&+]/i.test(words));
}

function commandShips(command: string): boolean {
  const words = command.trim().split(/\s+/);
  const [path = '', ...args] = words.slice(
    Math.max(
      0,
      words.findIndex((word) => !LAUNCHER.test(word)),
    ),
  );
  const program = posix.basename(path);
  const line = [program, ...args].join(' ');
  if (BYSTANDER.test(program) || ONLY_TRIES.test(line)) return false;
  const isTask = (word: string, at: number): boolean => !/^-|[/=]/.test(word) && args[at - 1] !== '--profile';
  const tasks = TASK_RUNNER.test(program) ? args.filter(isTask) : [];
  return (
    [program, ...tasks].some((name) => namesShipping(name) || /(?:^|[-:_])push$/.test(name)) ||
    COMMANDS.some((pattern) => pattern.test(line))
  );
}

function stepShips(step: Step): boolean {
  if (namesShipping(textAt(step.data, 'name'))) return true;
  if (buildsImage(step)) return !['', 'false'].includes(inputOf(step, 'push'));
  const commands = step.run.replaceAll('\\\n', ' ').split(/[\n;&|]/);
  return ACTIONS.test(actionOf(step)) || namesShipping(actionOf(step)) || commands.some(commandShips);
}

/** What suggests it, for a sentence. */
export function deploymentHint(
  workflow: Mapping,
  id: string,
  job: Mapping,
  steps: readonly Step[],
): string | undefined {
  const step = steps.find(stepShips);
  if (step) return `"${titleOf(step)}"`;
  const names = [id, textAt(job, 'name')];
  if (names.some(namesShipping)) return 'its name';
  if (names.some((name) => CHECKING.test(name))) return undefined;
  if (namesShipping(textAt(workflow, 'name'))) return "the workflow's name";
  const permissions = job.permissions ?? workflow.permissions;
  if (permissions === 'write-all') return 'its permission "write-all"';
  const scope = WRITE_SCOPES.find((name) => textAt(permissions, name) === 'write');
  return scope && `its permission "${scope}: write"`;
}
