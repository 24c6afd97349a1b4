export const HELP = `Skips commands and test files when nothing that they used has changed.

  diff-tracer run [options] -- COMMAND...
  diff-tracer each GLOB... [options] -- COMMAND...   {} stands for each file
  diff-tracer explain [TEST...]                      why it would run
  diff-tracer affected FILE...                       what a change there would run
  diff-tracer prune [--store URL] [--max-age 30d] [--dry-run]

Options of run and each. Those marked * may be repeated.
  --list            show what would run, and run nothing
  --format FORMAT   plain or json; also for explain and affected
  --watch           run again whenever a file changes
  --force           run everything, and record it
  --key TEXT      * anything else that the result depends on
  --include GLOB  * files that count as used, from the repository's root
  --ignore GLOB   * files that never count
  --env NAME      * a variable that the result depends on
  --outputs GLOB  * files that it makes, to be put back on a skip
  --urls URL      * a remote input
  --store URL       file://, s3:// or redis:// in place of the local store
  --allow daemons   trust a pass that talked to another local process
  --max-age TIME    how long a pass counts (default 7d)
  --tracer NAME     auto, seccomp or atime

Options of each.
  -j, --jobs N      files to run at once (default: one for each processor)
  --shard I/N       take only shard I of N

.diff-tracer.yml at the root may hold the same settings, and rules.
DIFF_TRACER_HOME moves the store out of your cache directory.
`;
