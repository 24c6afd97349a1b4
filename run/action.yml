name: diff-tracer run
description: Skip one command, single test files or single examples, when nothing that they used has changed.

inputs:
  command:
    description: What to run, as a bash script. With `each`, `{}` stands for the test file.
    required: true
  each:
    description: Globs, one a line, of test files to run the command for.
  test:
    description: '`true` to run only the examples that a change can affect, if the command runs pytest, RSpec or Minitest.'
  runner:
    description: '`pytest`, `rspec` or `minitest`, where the command does not show which. It implies `test`.'
  working-directory:
    description: Where the command runs, and where the globs of `each` start.
  jobs:
    description: How many files to run at once. The default is one for each processor.
  shard:
    description: Take only one shard of the files or examples, such as `2/8`.
  key:
    description: Anything else that the result depends on.
  include:
    description: Globs, one a line, of files that count as used.
  ignore:
    description: Globs, one a line, of files that never count.
  env:
    description: Names of variables that the result depends on, besides those that the workflow declares or earlier steps write.
  allow:
    description: '`daemons`, to trust a pass that talked to another local process. `unseen-clones`, to trust access times where a clone leaves them alone.'
  force:
    description: Run everything, and record it.
  max-age:
    description: How long a pass counts as evidence. The default is `7d`.
  tracer:
    description: '`auto`, `seccomp`, `atime` or `tree`.'
  store:
    description: A `file://`, `s3://` or `redis://` address to keep traces at, in place of the Actions cache.
  outputs:
    description: Globs, one a line, of files that are stored with the trace and put back on a skip.
  urls:
    description: Addresses, one a line, of remote inputs. A change to one, or no answer, means run.
  token:
    description: Reads the workflow file.
    default: ${{ github.token }}
  job-context:
    description: Leave as it is.
    default: ${{ toJSON(job) }}
  matrix-context:
    description: Leave as it is.
    default: ${{ toJSON(matrix) }}

outputs:
  skip:
    description: '`true` if nothing had to run.'
  ran:
    description: The number of commands, or with `test` of examples, that ran.
  skipped:
    description: The number that were skipped.

runs:
  using: node24
  main: ../dist/run.js
