import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CREDENTIALS } from '../../src/known/init/credentials.ts';
import { DEPLOYMENTS, REHEARSALS } from '../../src/known/init/deployments.ts';
import { LIVE_WORK } from '../../src/known/init/live-work.ts';
import { PROGRAMS } from '../../src/known/init/programs.ts';
import { judgementOf, toolOf, use } from '../rig/judgement.js';

/** For each row, a step that it takes, and a near miss that no row takes. */
const TAKEN = {
  'code scanners': [use('github/codeql-action/analyze'), 'scan-build make'],
  'release tools': ['gh release create v1', 'gh release download v1'],
  'site hosts': ['npx wrangler@4 versions upload', 'npx wrangler types'],
  'object stores': ['aws s3 cp out s3://site --recursive', 'aws s3 cp s3://data/a .'],
  committers: ['git -C site push', 'git config push.default simple'],
  'remote shells': ['ssh host restart', 'ssh-keygen -t ed25519'],
  'infrastructure tools': ['terraform apply', 'terraform validate'],
  'cloud logins': [use('azure/login'), use('docker/login-action')],
  'registry clients': ['./gradlew :app:jib', './gradlew jibDockerBuild'],
  "Docker's build actions, told to push": [
    use('docker/build-push-action', { push: "${{ github.event_name != 'pull_request' }}" }),
    use('docker/build-push-action', { push: "${{ startsWith(github.ref, 'refs/tags/') }}" }),
  ],
  'web hooks': ['curl -X POST "$HOOK"', 'curl -X POST localhost:9200/index'],
  'any program told to deploy or push': ['flyctl deploy', 'python manage.py check --deploy'],
  bots: [use('actions/labeler'), use('reviewdog/action-setup')],
  "scripts that write through GitHub's API": [
    use('actions/github-script', { script: 'github.rest.issues.createComment({})' }),
    use('actions/github-script', { script: 'core.setOutput("a", 1)' }),
  ],
  'judges of titles, labels and descriptions': [
    { run: 'sh rules.sh', env: { TITLE: '${{ github.event.pull_request.title }}' } },
    { run: 'make', if: "!contains(github.event.pull_request.title, 'wip')" },
  ],
  'judges of commits': ['npx commitlint --from main', 'pre-commit run --all-files'],
  'path filters': [use('dorny/paths-filter'), use('dorny/test-reporter')],
  'changelog enforcers': ['uv run --group docs towncrier check', 'towncrier build --draft'],
  'vulnerability scanners': ['pnpm audit --prod', 'npm ci --no-audit && pip install pip-audit'],
  'cargo-deny, when it checks advisories': [
    use('EmbarkStudios/cargo-deny-action'),
    use('EmbarkStudios/cargo-deny-action', { command: 'check bans licenses' }),
  ],
  'checks for newer versions': ['cargo outdated --exit-code 1', 'cargo update --locked'],
  'link checkers': ['sphinx-build -b linkcheck docs out', 'sphinx-build -b html docs out'],
  benchmarks: ['cargo bench', 'cargo test --benches && npm run bench:build'],
  fuzzers: ['go test -fuzz=FuzzParse -fuzztime=30s', 'cargo check --manifest-path fuzz/Cargo.toml'],
  'Coveralls, told that all jobs have reported': [
    use('coverallsapp/github-action', { 'parallel-finished': true }),
    use('coverallsapp/github-action', { parallel: true }),
  ],
  'Codecov and Percy, told that all jobs have reported': [
    'codecovcli send-notifications',
    'codecovcli upload-process',
  ],
  gates: ['test ${{ needs.test.result }} = success', 'make ${{ needs.setup.outputs.target }}'],
};

/** For each row, a step that it excuses, and the nearest one that it does not. */
const EXCUSED = {
  'dry runs': ['cargo publish --dry-run', 'cargo publish --dry-run=false'],
  'actions told to make a dry run': [
    use('a/npm-publish', { 'dry-run': true }),
    use('a/npm-publish', { 'dry-run': '${{ github.head_ref }}' }),
  ],
  'goreleaser-action, when it only checks or builds': [
    use('goreleaser/goreleaser-action', { args: 'check' }),
    use('goreleaser/goreleaser-action', { args: 'release' }),
  ],
  installers: ['cargo install cargo-release', 'helm install app ./chart'],
  Prisma: ['prisma migrate deploy', 'prisma deploy'],
  'dotnet publish': [
    { name: 'Publish', run: 'dotnet publish' },
    { name: 'Publish', run: 'dotnet publish -t:PublishContainer' },
  ],
  'offline link checkers': ['lychee --offline docs', 'lychee docs'],
};

/** For each row, a script, the repository's files, and whether the script ships. */
const PARSED = {
  'shells, interpreters and wrappers': ['sudo -u ci timeout 5m gem push a.gem', {}, true],
  "JavaScript's package managers": [
    'yarn ship',
    { 'package.json': '{"scripts":{"postship":"gh-pages -d out"}}' },
    true,
  ],
  Composer: [
    'composer ci',
    { 'composer.json': '{"scripts":{"ci":["@safe"],"safe":"composer audit"}}' },
    true,
  ],
  make: [
    'make -C web',
    { 'web/Makefile': 'TOOL := docker\nall: image\nimage:\n\t@$(TOOL) push app\n' },
    true,
  ],
  just: ['just ci', { justfile: 'ci: ship\n\nship:\n  twine upload dist/*\n' }, true],
  'other build tools': ['bundle exec rake release', {}, true],
  'file tools': ['lsb_release -a; ls deploy; echo "now; npm publish"', {}, false],
};

/** For each row, a secret, and whether a step that runs tests in a job called "build" is left alone for it. */
const SECRETS = {
  'coverage and test dashboards': ['CODECOV_TOKEN', false],
  'build caches': ['TURBO_TOKEN', false],
  'registries, hosts and signing keys': ['OSSRH_PASSWORD', true],
};

function forEachRow(name, rows, cases, check) {
  describe(`the table of ${name}`, () => {
    for (const { tool } of rows) {
      it(`knows ${tool}`, () => {
        assert.ok(cases[tool], 'the row has no case');
        return check(cases[tool], tool);
      });
    }
  });
}

const takes = async ([step, miss], tool) =>
  assert.deepEqual([await toolOf(step), await toolOf(miss)], [tool, false]);
forEachRow('deployments', DEPLOYMENTS, TAKEN, takes);
forEachRow('live work', LIVE_WORK, TAKEN, takes);
forEachRow('rehearsals', REHEARSALS, EXCUSED, async ([step, real]) => {
  assert.equal(await toolOf(step), false);
  assert.ok(await toolOf(real));
});
forEachRow('programs', PROGRAMS, PARSED, async ([script, files, ships]) => {
  assert.equal(Boolean(await toolOf(script, files)), ships);
});
forEachRow('credentials', CREDENTIALS, SECRETS, async ([secret, isLeft]) => {
  const { sign, notes } = await judgementOf({
    step: { run: 'make test', env: { A: `\${{ secrets.${secret} }}` } },
  });
  assert.deepEqual([sign !== undefined, notes], [isLeft, []]);
});
