name: diff-tracer plan
description: Give the verdicts of this workflow's other traced jobs, so that a skipped job needs no runner.

inputs:
  store:
    description: The traced jobs' `store`, needed only if they take it from a secret or a variable.
  report:
    description: A file to write an HTML report of the traced jobs to.
  token:
    description: Reads the repository.
    default: ${{ github.token }}
  job-context:
    description: Leave as it is.
    default: ${{ toJSON(job) }}

outputs:
  jobs:
    description: JSON. For each traced job's id, `skip`, `reason`, the `legs` that need to run, and a matrix's `exclude`.

runs:
  using: node24
  main: ../dist/plan.js
