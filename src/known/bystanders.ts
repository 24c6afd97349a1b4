/** Actions that take nothing from the repository by themselves, so a job with no checkout may use them and still skip. */

export interface Bystander {
  readonly tool: string;
  /** Fits `uses`, in lower case and without its ref. */
  readonly action: RegExp;
  /** It watches the steps after it, so it stays above ours, unguarded. */
  readonly staysFirst?: true;
  /** Its post step, if it has one, is sure to leave the job's files as they are. */
  readonly leavesFiles?: true;
  readonly why: string;
}

export const BYSTANDERS: readonly Bystander[] = [
  {
    tool: "monitors of the job's traffic",
    action:
      /^(?:step-security\/harden-runner|bullfrogsec\/bullfrog|githubsecuritylab\/actions-permissions\/monitor)$/,
    staysFirst: true,
    leavesFiles: true,
    why: 'What starts before them uses the network and the token unwatched.',
  },
  {
    tool: "GitHub's installers",
    action: /^actions\/setup-[\w-]+$/,
    leavesFiles: true,
    why: "They download their tool's own releases. Their post steps only save a cache.",
  },
  {
    tool: 'other installers of a language or a tool',
    action: /^[^/]+\/(?:setup-[\w-]+|action-setup|[\w-]+-toolchain)$/,
    why: "They download their tool's own releases, and read only the workspace. Some for Rust prune its build folder afterwards.",
  },
  {
    tool: "GitHub's actions for artifacts",
    action: /^actions\/(?:upload|download|upload-pages)-artifact$/,
    leavesFiles: true,
    why: 'They talk only to the artifact service.',
  },
];
