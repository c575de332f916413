/** Past one of these, creative telescoping and induction by recurrences give no proof. */
export const RECURRENCE_LIMITS = {
  /** Goals in the search for one derivation. */
  goals: 3000,
  /** The order of the recurrence of an induction. */
  order: 10,
  /** Independent sums over one range, which is also the highest order of a sum's recurrence. */
  independentSums: 8,
  /** Independent products of atoms in a summand and its shifts. */
  monomials: 12,
  /** Unknown coefficients of a certificate. */
  unknowns: 400,
  /** The modulus of a cut into residue classes. */
  modulus: 12,
  /** Nested cuts of one sum or product. */
  cutsOfOneSum: 8,
  /** Terms of a product of two sequences. */
  terms: 5000,
  /** A given degree, or a given length of a sum or product, that is written out. */
  writtenOut: 500,
  /** A given order of a derivative. */
  derivativeOrder: 12,
  /** The difference between the arguments of two factorials that are to cancel. */
  factorialShift: 300,
  /** The same for the degrees or parameters of two orthogonal polynomials. */
  polynomialShift: 20,
  /** The common denominator of the multiples of parameters in exponents and angles. */
  exponentDenominator: 24,
} as const;
