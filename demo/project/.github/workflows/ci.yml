on: [push, pull_request]
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - id: trace
        uses: org/diff-tracer@v1
      - if: steps.trace.outputs.skip != 'true'
        uses: actions/checkout@v7
      - if: steps.trace.outputs.skip != 'true'
        run: node --test
