name: diff-tracer
description: Skip a job when none of the files that it used has changed since it last passed.
branding:
  icon: fast-forward
  color: green

inputs:
  key:
    description: Anything else that the job's result depends on. A different key never shares a trace.
  include:
    description: Globs, one a line, of files that count as used even if the job never opens them. Wins over `ignore`.
  ignore:
    description: Globs, one a line, of files whose edits, additions and deletions never run the job.
  env:
    description: Names of environment variables, one a line, whose values the job's result depends on.
  force:
    description: Run the job whatever has changed, and record it.
    default: 'false'
  audit:
    description: Always run the job, set `would-skip`, and report any failure that would have been skipped.
    default: 'false'
  allow:
    description: Skip in spite of these, one a line - `step-conditions`, `artifacts`, `side-effects`, `unseen-clones`, `unseen-lookups`.
  max-age:
    description: How long a pass counts as evidence, such as `12h` or `7d`.
    default: 7d
  tracer:
    description: '`auto`, `ebpf`, `fanotify`, `inotify`, `atime` or `tree`.'
    default: auto
  store:
    description: A `file://`, `s3://` or `redis://` address to keep traces at, in place of the Actions cache.
  outputs:
    description: Globs, one a line, of files that are stored with the trace and put back on a skip.
  urls:
    description: Addresses, one a line, of remote inputs. A change to one, or no answer, means run.
  trust-pull-requests:
    description: Let a push or a merge queue accept the trace of the pull request that it merges.
    default: 'false'
  token:
    description: Reads the repository before checkout. Needs `contents` permission to read.
    default: ${{ github.token }}
  job-context:
    description: Leave as it is. Tells the action the job's status and workflow file.
    default: ${{ toJSON(job) }}
  matrix-context:
    description: Leave as it is. Tells the action the job's matrix values.
    default: ${{ toJSON(matrix) }}
  strategy-context:
    description: Leave as it is. Tells the action the job's place in its matrix.
    default: ${{ toJSON(strategy) }}

outputs:
  skip:
    description: '`true` if the later steps need not run, else `false`.'
  would-skip:
    description: What `skip` would be without `audit`.
  reason:
    description: A stable code for the verdict, such as `unchanged` or `files-changed`.
  changed-files:
    description: A JSON array of up to 100 files whose changes run the job.
  traced-commit:
    description: The commit of the trace that the verdict rests on, if there is one.
  traced-run-url:
    description: The run that recorded that trace.

runs:
  using: node24
  pre: dist/pre.js
  main: dist/main.js
  post: dist/post.js
