/** Past these limits, the method gives up on an inequality. */
export const POSITIVITY_LIMITS = {
  /** The size of the first n of an induction. */
  start: 1_000_000_000,
  /** First cases that are proved one by one, beyond those that the recurrence needs. */
  firstCases: 2,
} as const;
