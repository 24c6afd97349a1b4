name: Release
on:
  push:
    tags: ['v1.[0-9]+.[0-9]+']
permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/ci.yml

  move-v1:
    needs: checks
    runs-on: ubuntu-latest
    concurrency: release
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Point v1 at this release, unless there is a later one
        run: |
          latest=$(git tag --list 'v1.*' --sort=-version:refname | grep -E '^v1\.[0-9]+\.[0-9]+$' | head -n 1)
          if [ "$latest" = "$GITHUB_REF_NAME" ]; then
            git push --force origin "$(git rev-parse HEAD):refs/tags/v1"
          fi
