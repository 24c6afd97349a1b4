/** A row of test-runners.ts, package-managers.ts or build-tools.ts. Paths are matched with a `/` in front. */
export interface Tool {
  readonly tool: string;
  /** Why none of what the row leaves out can change what a command does, or why what it adds can. */
  readonly why: string;
  /** Matches some path, other than a cache, that a command uses if it runs the tool. */
  readonly sign?: RegExp;
  /** Globs of folders that come and go, so that no listing counts them. What is in them still counts. */
  readonly folders?: readonly string[];
  /** Files that do not count where `sign` shows that the tool ran. */
  readonly cache?: RegExp;
  /** Files in which it remembers its last run. They count only where `asksForLastRun` matches. */
  readonly lastRun?: RegExp;
  /** In an argument, a variable or a file of the project's. Arguments and variables each end in NUL. */
  readonly asksForLastRun?: RegExp;
  /** Variables by which it chooses tests. They count where `sign` shows that it ran. */
  readonly variables?: readonly string[];
  /** Files outside the work tree that never count. */
  readonly noLibraries?: RegExp;
}
