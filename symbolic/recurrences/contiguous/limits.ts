/** Past one of these, the method for orthogonal polynomials of symbolic degree gives no proof. */
export const CONTIGUOUS_LIMITS = {
  /** Cuts of one domain. */
  cuts: 2000,
  /** The modulus of a cut by remainders. */
  modulus: 12,
  /** A given degree, order of a derivative, or number of terms or factors that is written out. */
  count: 60,
  /** Factors of a rising factorial of a number. */
  factorial: 2000,
  /** A given exponent. */
  power: 500,
  /** Terms of a product of two forms. */
  terms: 5000,
  /** The difference of two degrees within a class. */
  degreeGap: 24,
  /** Steps from a parameter to the one at which a special formula holds. */
  parameterGap: 8,
  /** The order of a pole at an end that a zero of a combination of members cancels. */
  cancellation: 4,
  /** Reductions of one integral to another, in a row. */
  reductions: 40,
  /** The dimension of a simplex. */
  dimension: 3,
  /** Terms into which a product of sums in an integral is multiplied out. */
  summands: 64,
  /** Inequalities that `eval` assumes for a closed form. */
  provisos: 8,
} as const;
