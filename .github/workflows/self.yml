name: The action on itself
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read

jobs:
  typecheck:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - id: trace
        uses: ./
        with:
          # Node loads the action before the action can start watching.
          include: |
            action.yml
            dist
      - if: steps.trace.outputs.skip != 'true'
        uses: actions/setup-node@v6
        with:
          node-version: 24
      - if: steps.trace.outputs.skip != 'true'
        run: npm ci
      - if: steps.trace.outputs.skip != 'true'
        run: npm run typecheck
