/** Past these limits, the method gives up on an inequality. */
export const ANALYTIC_LIMITS = {
  /** Bits of the coefficients of a model. */
  precision: 128,
  /** Terms of a model. */
  order: 18,
  /** Models that are tried on the intervals of one range. */
  pieces: 1500,
  /** Points of one range that need an exact proof. */
  points: 40,
  /** The index from which the terms of a sum must have an expansion at infinity. */
  lastIndex: 512,
  /** How far below 0 the index of a sum may start. */
  negativeIndex: 1000,
  /** Derivatives in a row, for an inequality in several variables. */
  derivatives: 2,
} as const;
