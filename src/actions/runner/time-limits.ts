/**
 * Milliseconds that the network may take. They add up to less than the 20 s that a fault may cost a job.
 * Outputs and artifacts get time by their size: see `transferDeadline`.
 */
export const TIME_LIMITS = {
  verdict: 10_000,
  /** For main, when pre has used up the verdict's time and the inputs have changed since. */
  secondVerdict: 1000,
  save: 7000,
  plan: 15_000,
  /** The `run` step reads the definition, then loads traces, then saves them. */
  stepDefinition: 5000,
  stepStore: 7000,
} as const;
