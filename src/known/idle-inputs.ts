/** Inputs of actions whose values cannot bear on a pass. src/workflow/rules/idle-values.ts keeps them out of the fingerprint. */

export interface IdleInputs {
  readonly tool: string;
  /** Matched against `owner/repository/path`, in lower case. */
  readonly action: RegExp;
  /** Matched against an input's name, in lower case. With none, the whole step is idle, and its condition too. */
  readonly inputs?: RegExp;
  /**
   * `unguarded`: the row holds only of a step that also runs on a skip.
   * `branch`: only of the run's own branch or pull request number, in a job that neither waits nor is waited for.
   */
  readonly only?: 'unguarded' | 'branch';
  readonly why: string;
}

export const IDLE_INPUTS: readonly IdleInputs[] = [
  {
    tool: 'actions/cache/save and its forks',
    action: /cache[\w-]*\/save$/,
    why: 'The step only copies files out of the job, and a refusal is a warning.',
  },
  {
    tool: 'cache actions, such as rust-cache and ccache-action',
    action: /cache/,
    inputs: /^(?:save|save-if|save-always|read-only|skip-save)$/,
    why: 'They save after the last step has ended.',
  },
  {
    tool: 'set-up actions with a cache, such as setup-gradle, setup-uv and golangci-lint-action',
    action: /./,
    inputs: /^(?:(?:skip-)?save[-_]cache(?:-if)?|cache[-_](?:save(?:-if)?|write|read-?only|cleanup))$/,
    why: 'They save after the last step has ended.',
  },
  {
    tool: "Docker's build actions",
    action: /^docker\/build-push-action$/,
    inputs: /^cache-to$/,
    why: 'Layers are exported once the image is built.',
  },
  {
    tool: 'Cachix',
    action: /^cachix\/cachix-action$/,
    inputs: /^skippush$/,
    why: 'It uploads what is already built.',
  },
  {
    tool: 'cache keys',
    action: /cache/,
    inputs: /^(?:key|restore-keys|shared-key|prefix-key)$/,
    only: 'branch',
    why: 'A new branch has no entry of its own, so the job must pass without one.',
  },
  {
    tool: 'registry logins',
    action: /^docker\/login-action$|^redhat-actions\/podman-login$/,
    inputs: /^username$/,
    why: 'It is half of a credential, and the other half is never in the fingerprint.',
  },
  {
    tool: 'actions/upload-artifact',
    action: /^actions\/upload-artifact$/,
    inputs: /^(?:name|retention-days)$/,
    only: 'unguarded',
    why: 'They label the upload, which a skipped job makes with its own values.',
  },
  {
    tool: 'coverage services',
    action: /^(?:codecov|coverallsapp)\//,
    inputs: /^(?:name|flags|flag-name|git-branch|git-commit|override_\w+|fail_ci_if_error|use_oidc)$/,
    only: 'unguarded',
    why: 'They label the report, which a skipped job sends with its own values.',
  },
];
