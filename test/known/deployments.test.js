import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { deploymentHint } from '../../src/init/deployments.ts';
import { DEPLOYMENTS, PROGRAMS, REHEARSALS } from '../../src/known/deployments.ts';
import { stepsOf } from '../../src/workflow/steps.ts';

const lines = (text) => text.split(/\s*[,\n]\s*/).map((run) => ({ step: { run } }));
const ships = ({ step = { run: 'make' }, id = 'build', job = {}, workflow = {} }) =>
  deploymentHint(workflow, id, job, stepsOf([step])) !== undefined;

const CASES = {
  'code scanners': [{ uses: 'github/codeql-action/analyze@v4' }, true],
  'release tools': [{ uses: 'changesets/action@v1' }, true],
  'site hosts': [{ run: 'aws s3 sync out s3://site' }, true],
  committers: [{ run: 'git push' }, true],
  'remote shells': [{ run: 'ssh host restart' }, true],
  'infrastructure tools': [{ run: 'terraform apply' }, true],
  'cloud logins': [{ uses: 'azure/login@v2' }, true],
  'registry clients': [{ run: 'gem push a.gem' }, true],
  'any program told to deploy or push': [{ run: 'flyctl deploy' }, true],
  'dry runs': [{ run: 'cargo publish --dry-run' }, false],
  Prisma: [{ run: 'prisma migrate deploy' }, false],
  'shells, interpreters and wrappers': [{ run: 'sudo bash publish.sh' }, true],
  'build tools and package managers': [{ run: 'just release' }, true],
  'file tools': [{ run: 'ls deploy' }, false],
};

describe('the tables of deployments', () => {
  for (const { tool } of [...DEPLOYMENTS, ...REHEARSALS, ...PROGRAMS]) {
    it(`hold of ${tool}`, () => {
      assert.ok(CASES[tool], 'the row has no case');
      const [step, expected] = CASES[tool];
      assert.equal(ships({ step }), expected);
    });
  }
});

describe("init's guess at deployments", () => {
  it('takes these for one', () => {
    const cases = [
      ...lines(`./scripts/deploy_prod.sh, bash publish.sh, npm run deployProd, yarn release, bundle exec rake release
        make docker-push, ./gradlew publishToSonatype, sbt ci-release, mvn -B jib:build, mix hex.publish, mvn deploy
        docker compose push, npx vercel --prod, npx gh-pages -d out, rsync -a out me@host:/srv, flyctl deploy
        make test && TOKEN=1 git -C site push, python -m twine upload dist/*, npx semantic-release, gh release create v1`),
      { step: { run: 'npm \\\n  publish' } },
      { step: { uses: 'appleboy/ssh-action@v1' } },
      { step: { uses: 'pypa/gh-action-pypi-publish@v1' } },
      { step: { name: 'Deploy to production', run: './go' } },
      { job: { name: 'Test and publish' } },
      { job: { permissions: 'write-all' } },
      { workflow: { name: 'Deploy' } },
      { workflow: { permissions: { packages: 'write' } } },
    ];
    assert.deepEqual(
      cases.filter((one) => !ships(one)),
      [],
    );
  });

  it('does not take these', () => {
    const cases = [
      ...lines(`npx prisma migrate deploy && npm test, python manage.py check --deploy, pytest tests/deploy
        helm lint deploy/chart, shellcheck scripts/deploy.sh, echo "ready to deploy", goreleaser check
        gh release download v1, ansible-playbook --syntax-check a.yml, cargo test --release, dotnet publish
        cargo build --profile release, target/release/app --version, npm publish --dry-run`),
      { step: { uses: 'robinraju/release-downloader@v1' } },
      { step: { name: 'Publish test results', run: 'make' } },
      { step: { uses: 'docker/build-push-action@v6', with: { push: false } } },
      { job: { name: 'Test (release)' } },
      { job: { name: 'On ${{ matrix.release }}' } },
      { id: 'test', workflow: { name: 'Test and deploy', permissions: { contents: 'write' } } },
    ];
    assert.deepEqual(cases.filter(ships), []);
  });
});
