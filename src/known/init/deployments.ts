/** What `init` takes for a deployment. src/init/signs.ts matches steps to these rows. */
import type { KnownAction } from '../actions.ts';

/** A row holds of a step if any of its patterns matches. */
export interface KnownTool extends Partial<Pick<KnownAction, 'action' | 'when'>> {
  readonly tool: string;
  /** Matched against one command: the program without its folder or launcher, then its arguments. */
  readonly command?: RegExp;
  readonly why: string;
}

export const DEPLOYMENTS: readonly KnownTool[] = [
  {
    tool: 'code scanners',
    action: /codeql-action|scorecard|sarif|sonar(?:cloud|qube|source)|codacy-analysis|qodana|coverity|fossa/,
    command:
      /^(?:sonar-scanner|dotnet[- ]sonarscanner)\b|^(?:mvn|gradle)w?\s.*\bsonar(?:qube)?(?:\s|$)|^fossa\b/,
    why: 'They upload findings for each commit.',
  },
  {
    tool: 'release tools',
    action: /goreleaser|changesets\/|create-tag|tag-action|actions\/attest|sigstore|dependency-submission/,
    command:
      /^(?:goreleaser|np|standard-version|cosign (?:sign|attest))(?:\s|$)|^gh release (?!download|view|list|verify)|^auto shipit/,
    why: 'They make a release.',
  },
  {
    tool: 'site hosts',
    action:
      /gh-pages|github-pages|pages-action|wrangler|vercel|netlify|heroku|firebase|flyctl|s3-sync|chromaui|ftp|wiki/,
    command:
      /^(?:vercel|gh-pages|ghp-import|surge|chromatic|lftp)(?:\s|$)|^wrangler\s.*\b(?:upload|publish|put)\b|^mkdocs gh-deploy/,
    why: 'They put a site online.',
  },
  {
    tool: 'object stores',
    action: /upload-cloud-storage|s3-upload|upload-s3/,
    command:
      /^(?:aws s3|gsutil|gcloud storage)\s.*\b(?:sync|rsync|cp)\s.*\s(?:s3|gs):\S+(?:\s+-.*)?$|^aws s3 sync|^az storage .*upload|^rclone (?:sync|copy)/,
    why: 'They upload files.',
  },
  {
    tool: 'committers',
    action:
      /create-pull-request|auto-commit|add-and-commit|\/(?:git|github)-push|push-to|mirror|repo-sync|-split|crowdin/,
    command: /^git\b.*\spush(?:\s|$)|^(?:tx|crowdin) (?:push|upload)/,
    why: 'They change a repository.',
  },
  {
    tool: 'remote shells',
    action: /ssh-action|scp-action|rsync/,
    command: /^(?:ansible-playbook|ssh)(?:\s|$)|^(?:rsync|scp)\s.*\s\S+:\S*$/,
    why: 'They change another machine.',
  },
  {
    tool: 'infrastructure tools',
    action: /pulumi/,
    command:
      /^(?:terraform|tofu|terragrunt|kubectl)\b.*\s(?:apply|plan|rollout)\b|^helm (?:install|upgrade)|^pulumi (?:up|preview)/,
    why: 'They change what is running, or compare with it.',
  },
  {
    tool: 'cloud logins',
    action: /configure-aws-credentials|azure\/login|google-github-actions\/auth/,
    why: 'What follows can change the account.',
  },
  {
    tool: 'registry clients',
    action: /dockerhub-description|container-retention|delete-package/,
    command:
      /^(?:docker|podman|buildah|gem|nuget|dotnet|choco|helm|oras|buf|cachix|pod|crane)\b.*\spush(?:\s|$)|^(?:changeset|flit|hatch|pdm|vsce|ovsx|jsr|deno|dart|flutter|maturin|pkg-pr-new|wasm-pack|expo|eas)\b.*\s(?:publish|submit)\b|^(?:twine|conan|anaconda|cabal|stack|luarocks|maturin) upload|^docker buildx imagetools create|^(?:mvn|gradle)w?\s(?:.*[\s:])?(?:jib(?::build)?|uploadArchives)(?:\s|$)/,
    why: 'They upload a package or an image.',
  },
  {
    tool: "Docker's build actions, told to push",
    action: /^docker\/(?:build-push|bake)-action/,
    when: { inputs: ['push', 'outputs'], match: /^true$|^\$\{\{|push=(?!false)|type=registry/ },
    why: 'They upload an image.',
  },
  {
    tool: 'web hooks',
    action: /repository-dispatch|workflow-dispatch|trigger-workflow|webhook|slack|discord|telegram|send-mail/,
    command:
      /^gh workflow run|^curl\s(?!.*(?:localhost|127\.0\.0\.1|0\.0\.0\.0))(?:.*\s)?(?:(?:-X ?|--request )(?:POST|PUT|PATCH|DELETE)|-T|--upload-file)(?:\s|$)/,
    why: 'They start something elsewhere.',
  },
  {
    tool: 'any program told to deploy or push',
    command: /\s(?:deploy|--push)(?:\s|$)/,
    why: 'The word seldom means anything else.',
  },
];

/** Steps that match a row of any table, or have such a name, and send nothing to the world. */
export const REHEARSALS: readonly KnownTool[] = [
  {
    tool: 'dry runs',
    command:
      /--(?:dry[-_]?run(?!=false)|syntax-check|snapshot|no-run|no-push)\b|^goreleaser (?:check|build|healthcheck)|^cargo bench.* --test$/i,
    why: 'They stop before the upload.',
  },
  {
    tool: 'actions told to make a dry run',
    action: /publish|release|deploy/,
    when: { inputs: ['dry-run', 'dry_run', 'dryrun'], match: /^true$/ },
    why: 'They stop before the upload.',
  },
  {
    tool: 'goreleaser-action, when it only checks or builds',
    action: /^goreleaser\//,
    when: {
      inputs: ['install-only', 'args'],
      match: /^(?:true$|check|build|healthcheck)|^[^$]*--snapshot(?!.*\$)/,
    },
    why: 'Only `release` uploads, and not with --snapshot.',
  },
  {
    tool: 'installers',
    action: /\/(?:setup|install)[-\w]*$|-(?:installer|setup)$|download|\/upload-artifact|\/cache|\/checkout$/,
    command:
      /^(?:npm|pnpm|yarn|bun|cargo|go|gem|uv|pipx|poetry|conda|composer|dotnet|choco) (?:\+\S+ )?(?:tool |pip |global )?(?:install|binstall|add|i|require)\s|^(?:pip3?|apt(?:-get)?|brew|\w+ config) /,
    why: 'They fetch or keep files, whatever those are called.',
  },
  { tool: 'Prisma', command: /\bmigrate deploy\b/, why: "It migrates the job's own database." },
  {
    tool: 'dotnet publish',
    command: /^dotnet publish\b(?!.*Publish(?:Profile|Container))/,
    why: 'It fills a folder.',
  },
  {
    tool: 'offline link checkers',
    action: /lychee/,
    when: { inputs: ['args'], match: /--offline/ },
    command:
      /^(?:lychee|zizmor|htmlproofer|htmltest)\b.*--(?:offline|disable-external|skip-external|no-online-audits)/,
    why: 'They ask no server.',
  },
];

/** A job that may write one of these, and does not look like a check, is taken for a deployment. */
export const WRITE_SCOPES =
  'contents packages pages deployments security-events id-token attestations pull-requests issues'.split(' ');
