name: CI
on:
  push:
    branches: [main]
  pull_request:
  workflow_call:
permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian 12's compilers made dist/native. The tests use fanotify, mounts and namespaces.
    container:
      image: node:24-bookworm
      options: --privileged --init
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  hosted:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - run: npm ci
      - run: npm test
      - run: npm run test:slow

  portable:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 25
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      # macOS clones its copies, so there only the floor is sure.
      - run: node --test --test-name-pattern='the tree tracer' test/job/tracers/file-systems.slow.js
      - if: runner.os == 'Windows'
        run: fsutil behavior set disablelastaccess 0
      - if: runner.os == 'Windows'
        run: node --test --test-name-pattern='under atime, after checkout' test/job/everyday.test.js
      - run: node --test test/job/tracers/access-times.test.js test/known/git-commands.test.js test/property/job-format.test.js
