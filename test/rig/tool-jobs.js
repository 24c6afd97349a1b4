// Tiny projects, each with the job that its tool's users typically run.
import { homedir } from 'node:os';
import { join } from 'node:path';

export const TOOL_VARIABLES = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  CARGO_NET_OFFLINE: 'true',
  GOPROXY: 'off',
  GOTOOLCHAIN: 'local',
  PIP_NO_INDEX: '1',
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  UV_OFFLINE: '1',
  UV_PYTHON_DOWNLOADS: 'never',
  COMPOSER_DISABLE_NETWORK: '1',
  COMPOSER_ALLOW_SUPERUSER: '1',
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

const node = (name, steps, more) => ({
  name,
  needs: `command -v ${name}`,
  files: {
    'package.json': JSON.stringify({ name: 'app', version: '1.0.0', scripts: { test: 'node src/app.js' } }),
    'src/app.js': 'console.log(1);\n',
    ...more,
  },
  steps,
  source: 'src/app.js',
});

const BACKENDS = {
  setuptools_scm: `[build-system]\nrequires = []\nbuild-backend = "setuptools.build_meta"\n[tool.setuptools_scm]\n[tool.setuptools]\npackages = ["app"]\n`,
  hatch_vcs: `[build-system]\nrequires = []\nbuild-backend = "hatchling.build"\n[tool.hatch.version]\nsource = "vcs"\n`,
};
const INSTALLERS = { pip: 'python3 -m pip install', uv: 'uv pip install --python "$(command -v python3)"' };

const python = (installer, backend) => ({
  name: `${installer} with ${backend}`,
  needs: `${installer} --version; python3 -c 'import ${backend}'`,
  files: {
    'pyproject.toml': `[project]\nname = "app"\ndynamic = ["version"]\n${BACKENDS[backend]}`,
    'app/__init__.py': 'ONE = 1\n',
  },
  steps: [
    `${INSTALLERS[installer]} --no-build-isolation --target ~/site .`,
    `cd ~/site; python3 -c 'import app'`,
  ],
  source: 'app/__init__.py',
  tiedUnder: ['inotify'],
});

const PRE_COMMIT = {
  name: 'pre-commit',
  needs: 'pre-commit --version',
  files: {
    '.pre-commit-config.yaml': `repos:\n- repo: local\n  hooks:\n  - {id: check, name: check, language: system, entry: grep -q ONE, types: [python]}\n`,
    'app.py': 'ONE = 1\n',
  },
  steps: ['pre-commit run --all-files --show-diff-on-failure'],
  source: 'app.py',
  tiedUnder: ['inotify'],
};

const JAVA = 'src/main/java/App.java';
const JAVA_FILES = { [JAVA]: 'public class App {}\n' };

export const TOOL_JOBS = [
  node('npm', ['npm install --no-audit', 'npm test']),
  node('pnpm', ['pnpm install --offline', 'pnpm test']),
  node('yarn', ['yarn install --offline', 'yarn --offline test']),
  {
    ...node('turbo', ['turbo run test'], {
      'package.json': JSON.stringify({
        name: 'app',
        packageManager: 'npm@10.0.0',
        scripts: { test: 'node src/app.js' },
      }),
      'turbo.json': JSON.stringify({ tasks: { test: { inputs: ['src/**'] } } }),
      '.gitignore': '.turbo\n',
    }),
    tiedUnder: ['fanotify', 'inotify'],
  },
  ...Object.keys(INSTALLERS).flatMap((installer) =>
    Object.keys(BACKENDS).map((backend) => python(installer, backend)),
  ),
  PRE_COMMIT,
  {
    name: 'cargo',
    // The rule is for the cargo of today, which lists files without libgit2.
    needs: `cargo --version | grep -E ' 1\\.([89][0-9]|[0-9]{3})'`,
    files: {
      'Cargo.toml': '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"\n',
      '.gitignore': 'target\n',
      'build.rs': 'fn main() {}\n',
      'src/lib.rs': '#[test]\nfn passes() {}\n',
    },
    steps: ['cargo build', 'cargo test', 'cargo doc'],
    source: 'src/lib.rs',
    tiedUnder: ['inotify'],
  },
  {
    name: 'go',
    needs: 'go version',
    files: {
      'go.mod': 'module example.invalid/app\n\ngo 1.19\n',
      'main.go': 'package main\n\nfunc main() {}\n',
      'main_test.go': 'package main\n\nimport "testing"\n\nfunc TestMain(m *testing.M) { main() }\n',
    },
    steps: [
      'go build -o ~/app . && go version -m ~/app | grep vcs.revision',
      'go test ./...',
      'go vet ./...',
    ],
    source: 'main.go',
    tiedUnder: ['inotify'],
  },
  {
    name: 'Maven',
    needs: 'command -v mvn; ls /usr/share/maven-repo/org/apache/maven/plugins/maven-compiler-plugin',
    files: {
      ...JAVA_FILES,
      'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>acme</groupId><artifactId>app</artifactId><version>1</version>
        <properties><maven.compiler.release>11</maven.compiler.release></properties></project>`,
    },
    // Debian's packages of Maven's plugins make a repository that needs no network.
    steps: [
      `cp -rs /usr/share/maven-repo ~/repository
      version=$(ls ~/repository/org/apache/maven/plugins/maven-compiler-plugin | sort -V | tail -1)
      mvn -B -o -Dmaven.repo.local="$HOME/repository" "org.apache.maven.plugins:maven-compiler-plugin:$version:compile"`,
    ],
    source: JAVA,
  },
  {
    name: 'Gradle',
    needs: 'command -v gradle',
    files: { ...JAVA_FILES, 'build.gradle': "apply plugin: 'java'\n" },
    steps: ['gradle --offline --no-daemon -g ~/gradle build'],
    source: JAVA,
  },
  {
    name: 'composer',
    needs: 'composer --version',
    files: {
      'composer.json': JSON.stringify({ name: 'acme/app', autoload: { classmap: ['src'] } }),
      'src/App.php': '<?php class App {}\n',
    },
    // The checkout of a pull request has no branch, and composer then asks git for more.
    steps: [
      'composer install',
      'git rev-parse HEAD >~/head; cp ~/head .git/HEAD; composer dump-autoload',
      `php -r 'require "vendor/autoload.php"; new App;'`,
    ],
    source: 'src/App.php',
  },
  {
    name: 'bundler',
    needs: 'bundle --version',
    files: {
      Gemfile: 'gemspec\n',
      'app.gemspec': `Gem::Specification.new('app', '1.0') { |s| s.summary = 'app'; s.authors = ['a']; s.files = \`git ls-files -z\`.split("\\0") }\n`,
      'lib/app.rb': 'ONE = 1\n',
    },
    steps: ['bundle install --local', `bundle exec ruby -e 'require "app"'`],
    source: 'lib/app.rb',
  },
  {
    name: 'CMake',
    needs: 'cmake --version; make --version; cc --version',
    files: {
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(app C)\nfind_package(Git)
        execute_process(COMMAND git describe --tags --always)\nadd_executable(app app.c)\nenable_testing()\nadd_test(app app)\n`,
      'app.c': 'int main(void) { return 0; }\n',
    },
    steps: ['cmake -B build', 'cmake --build build', 'cd build; ctest'],
    source: 'app.c',
  },
];
