export const HELP = `Skips jobs, commands and test files when nothing that they used has changed.

  diff-tracer replay [options] -- COMMAND...         what it would have skipped in this history
  diff-tracer init [WORKFLOW...] [options]           the edit that adds it to a workflow
  diff-tracer doctor [--store URL]                   what works on this machine
  diff-tracer report --out FILE [--store URL]        a page of verdicts and used files
  diff-tracer run [options] -- COMMAND...
  diff-tracer each GLOB... [options] -- COMMAND...   {} stands for each file
  diff-tracer explain [TEST...]                      why it would run
  diff-tracer affected FILE...                       what a change there would run
  diff-tracer prune [--store URL] [--max-age 30d] [--dry-run]

Options marked * may be repeated. replay, doctor, report, explain and affected take --format json.

Options of replay, besides the action's --include, --ignore, --max-age, --tracer and --allow.
  --last N          commits to play (default 100)
  --verify          run the skipped commits too, and count wrong skips
  --timeout TIME    stop a run that takes longer, and count it as failed (default 30m)
  --job FILE:ID     the workflow's job, such as ci.yml:test, whose changes run it too

Options of init.
  --write           apply the edit
  --job ID        * take only this job, even if it seems to deploy
  --uses ACTION     another fork or version, as OWNER/REPOSITORY@REF

Options of run and each.
  --list            show what would run, and run nothing
  --format FORMAT   plain or json, for --list
  --watch           run again whenever a file changes
  --force           run everything, and record it
  --key TEXT      * anything else that the result depends on
  --include GLOB  * files that count as used, from the repository's root
  --ignore GLOB   * files that never count
  --env NAME      * a variable that the result depends on
  --outputs GLOB  * files that it makes, to be put back on a skip
  --urls URL      * a remote input
  --store URL       file://, s3:// or redis:// in place of the local store
  --allow RISK    * daemons: trust a pass that talked to another local process
                    unseen-clones: trust access times that a copy may leave alone
  --max-age TIME    how long a pass counts (default 7d)
  --tracer NAME     auto, seccomp, atime or tree

Options of each.
  -j, --jobs N      files to run at once (default: one for each processor)
  --shard I/N       take only shard I of N

.diff-tracer.yml at the root may hold the same settings, and rules.
DIFF_TRACER_HOME moves the store out of your cache directory.
`;
