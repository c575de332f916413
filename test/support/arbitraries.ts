import fc from 'fast-check';
import { Polynomial } from '../../symbolic/algebra/polynomials/polynomial.js';
import { rational } from '../../symbolic/algebra/rationals/rational.js';

/** Checks a property on a fixed sequence of random cases. */
export function checkSeeded<T>(property: fc.IProperty<T>, numRuns = 200) {
  fc.assert(property, { seed: 20031, numRuns });
}

export const smallRationals = fc
  .tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 12 }))
  .map(([top, bottom]) => rational(top, bottom));

export function polynomials(variables = ['x', 'y', 'z'], degree = 3, terms = 5) {
  const count = { minLength: variables.length, maxLength: variables.length };
  const term = fc.record({
    exponents: fc.array(fc.nat(degree), count),
    coefficient: smallRationals,
  });
  return fc.array(term, { maxLength: terms }).map((list) => Polynomial.fromTerms(variables, list));
}
