import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { judgementOf, use } from '../rig/judgement.js';
import { Laptop } from '../rig/laptop.js';
import { WORKFLOW, workflowOf } from '../rig/workflows.js';

const lines = (text) => text.split(/\s*[,\n]\s*/).map((step) => ({ step }));
const secret = (name) => ({ [name]: `\${{ secrets.${name} }}` });
const TAG = "startsWith(github.ref, 'refs/tags/')";

async function misjudged(cases, isLeft) {
  const judgements = await Promise.all(cases.map(judgementOf));
  return cases.filter((_, at) => (judgements[at].sign !== undefined) !== isLeft);
}

describe("init's guess at a job's work", () => {
  it('leaves these alone', async () => {
    const cases = [
      ...lines(`./scripts/deploy_prod.sh, bash publish.sh, npm run deployProd, yarn release, bundle exec rake release
        make docker-push, ./gradlew publishToSonatype, sbt ci-release, mvn -B jib:build, mix hex.publish, mvn deploy
        docker compose push, npx vercel --prod, npx gh-pages -d out, rsync -a out me@host:/srv, flyctl deploy
        make test && TOKEN=1 git -C site push, python -m twine upload dist/*, npx semantic-release, gh release create v1
        ./gradlew publishToMavenLocal publish, docker run app sh -c "make; npm publish", mvn clean install deploy
        gh pr comment --body-file a, gh pr view --json title | grep -f patterns, npm i left-pad && npm publish`),
      { step: 'npm \\\n  publish' },
      { step: 'bash <<EOF\ngit push\nEOF' },
      { step: use('appleboy/ssh-action') },
      { step: use('pypa/gh-action-pypi-publish') },
      { step: use('nick-fields/retry', { command: 'npm audit' }) },
      { step: { name: 'Deploy to production', run: './go' } },
      { step: { if: `${TAG} || contains(github.ref, 'stable')`, run: 'npm publish' } },
      { step: 'npm run ${{ matrix.task }}', job: { strategy: { matrix: { task: ['test', 'audit'] } } } },
      {
        step: 'ci/all',
        files: { 'ci/all': '#!/bin/sh\n. "$HERE/end.sh"', 'ci/end.sh': 'sh ci/all\ngem push a' },
      },
      {
        step: { run: 'npm test', 'working-directory': 'web' },
        files: { 'web/package.json': '{"scripts":{"pretest":"npm audit"}}' },
      },
      { step: { run: './go', env: secret('KEY') } },
      {
        step: { id: 'a', run: 'git diff HEAD^ > $GITHUB_OUTPUT' },
        job: { outputs: { a: '${{ steps.a.outputs.a }}' } },
      },
      { job: { name: 'Test and publish' } },
      { job: { name: 'PR title' } },
      { step: ['echo ${{ github.event.number }} > n', use('actions/upload-artifact')], isFollowed: true },
      { job: { permissions: 'write-all' } },
      { job: { permissions: { 'pull-requests': 'write' } } },
      { workflow: { name: 'Deploy' } },
      { workflow: { permissions: { packages: 'write' } } },
      { workflow: { on: 'push', jobs: { live: { needs: 'build', environment: 'live' } } } },
    ];
    assert.deepEqual(await misjudged(cases, true), []);
  });

  it('does not leave these alone', async () => {
    const cases = [
      ...lines(`npx prisma migrate deploy && npm test, python manage.py check --deploy, pytest tests/deploy
        helm lint deploy/chart, shellcheck scripts/deploy.sh, echo "ready to deploy", goreleaser check
        gh release download v1, ansible-playbook --syntax-check a.yml, cargo test --release, dotnet publish
        cargo build --profile release, target/release/app --version, npm publish --dry-run, cargo bench --no-run
        ./gradlew publishToMavenLocal check, ./gradlew assembleRelease, npm run build:release, sbt publishLocal
        bundle config set deployment true, npm config set audit false, mvn -P release verify, npm run prepublishOnly`),
      { step: 'cat > notes <<EOF\nPublish freely.\nEOF' },
      { step: 'make test', files: { Makefile: 'test:\n\tgo test\n\nship: test\n\tgit push\n' } },
      { step: use('robinraju/release-downloader') },
      { step: { name: 'Publish test results', run: 'make' } },
      { step: { name: 'Publish', ...use('actions/upload-artifact') } },
      { step: { name: 'Compile (release)', run: 'cargo build --release' } },
      { step: use('docker/build-push-action', { push: false }) },
      { step: { if: 'failure()', run: 'gh issue create', env: secret('WEBHOOK') } },
      {
        step: ['make', { if: TAG, run: 'npm publish', env: secret('NPM_TOKEN') }],
        job: { permissions: { contents: 'write' } },
      },
      { step: { run: 'npm ci', env: secret('NPM_TOKEN') } },
      { job: { name: 'Linux (Release)' } },
      { job: { name: 'On ${{ matrix.release }}' } },
      { id: 'release', step: 'cmake -DCMAKE_BUILD_TYPE=Release .' },
      { id: 'test', workflow: { name: 'Test and deploy', permissions: { contents: 'write' } } },
    ];
    assert.deepEqual(await misjudged(cases, false), []);
  });

  it('names a secret that a check is handed', async () => {
    const { sign, notes } = await judgementOf({
      id: 'test',
      step: { run: 'make test', env: secret('API_KEY') },
    });
    assert.equal(sign, undefined);
    assert.match(notes.join(), /"make test" is handed the secret API_KEY/);
  });
});

describe('what init says of a job that cannot skip', () => {
  const CHECKOUT = use('actions/checkout');
  const job = (step, more) => ({ 'runs-on': 'ubuntu-latest', steps: [CHECKOUT, step], ...more });
  const test = { run: 'make test' };

  it('has the cause and the remedy', async (t) => {
    const cases = {
      plain: [
        /guards on 2 steps\.$/,
        job({ ...test, env: { ID: '${{ github.event.pull_request.head.sha }}' } }),
      ],
      tagged: [/guards on 2 steps\.$/, job({ if: `${TAG} && steps.a.outputs.b`, run: 'npm publish' })],
      branch: [
        /gets the step.*not skip on the traces of master.*github\.ref_name.*job of its own/,
        job({ run: 'make ${{ github.ref_name }}' }),
      ],
      ranged: [
        /left alone: .*event\.before.*differs with every commit/,
        job({ run: 'make ${{ github.event.before }}' }),
      ],
      image: [/left alone: .*fetches the whole commit.*context: \./, job(use('docker/build-push-action'))],
      history: [/gets the step.*"git show HEAD:a" in old\.sh.*ignore: \.git/, job({ run: 'sh old.sh' })],
      pulled: [
        /gets the step.*"if" keeps it off master/,
        job(test, { if: "github.event_name == 'pull_request'" }),
      ],
      manual: [
        /left alone: only branch pushes/,
        job(test, { if: "github.event_name == 'workflow_dispatch'" }),
      ],
      other: [
        /left alone: it does not check out the commit/,
        job(test, { steps: [use('actions/checkout', { repository: 'a/b' }), test] }),
      ],
    };
    const jobs = Object.fromEntries(Object.entries(cases).map(([id, [, one]]) => [id, one]));
    const laptop = new Laptop(t, { [WORKFLOW]: workflowOf(jobs), 'old.sh': 'git show HEAD:a' });
    const { err } = await laptop.ok(['init']);
    for (const [id, [note]] of Object.entries(cases))
      assert.match(new RegExp(`^  ${id}: .*`, 'm').exec(err)[0], note);
    assert.doesNotMatch(err, /no run on the default branch/);
  });

  it('says when the default branch has no run to learn from', async (t) => {
    const triggers = {
      'never-pull': 'pull_request',
      'never-ignored': { pull_request: null, push: { 'branches-ignore': ['ma*'] } },
      'never-negated': { pull_request: null, push: { branches: ['**', '!master'] } },
      pattern: { pull_request: null, push: { branches: ['m[a-z]+'] } },
      nightly: { pull_request: null, schedule: [{ cron: '0 0 * * *' }] },
    };
    const files = Object.entries(triggers).map(([name, on]) => [
      `w/${name}.yml`,
      workflowOf({ test: job(test) }, { on }),
    ]);
    const { err } = await new Laptop(t, Object.fromEntries(files)).ok(['init', 'w']);
    const told = err.split(/^w./m).filter((part) => /no run on the default branch.*\[master\]/.test(part));
    assert.deepEqual(
      told.map((part) => part.split('.')[0]),
      ['never-ignored', 'never-negated', 'never-pull'],
    );
  });
});
