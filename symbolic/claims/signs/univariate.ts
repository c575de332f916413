import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { ceiling, floor, Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import { refineRoot, signAt, type RootInterval } from '../../algebra/roots/refinement.js';
import { signChart } from '../../algebra/roots/sign-chart.js';
import { toDense, type Dense } from '../../algebra/polynomials/univariate.js';
import { fromPolynomial } from '../../expression/from-algebra.js';
import { build, type Expression } from '../../expression/syntax.js';

export type SignTest = 'positive' | 'nonnegative' | 'nonzero';

/** A range with rational ends; those of an integer variable are closed integers. */
export interface Interval {
  readonly isInteger: boolean;
  readonly lower?: { readonly at: Rational; readonly isOpen: boolean };
  readonly upper?: { readonly at: Rational; readonly isOpen: boolean };
}

export function passes(sign: number, test: SignTest): boolean {
  return test === 'nonzero' ? sign !== 0 : test === 'positive' ? sign > 0 : sign >= 0;
}

/**
 * Between neighbouring roots the sign is constant, so the first and last integer of each stretch
 * stand for all. They lie next to a root or at an end.
 */
function decisiveIntegers(
  squareFree: Dense,
  roots: readonly RootInterval[],
  { lower, upper }: Interval,
): Rational[] {
  const integers = new Set([lower, upper].flatMap((end) => (end ? [floor(end.at)] : [])));
  for (const root of roots) {
    const narrow = refineRoot(squareFree, root, Q.one);
    for (let n = floor(narrow.lower) - 1n; n <= ceiling(narrow.upper) + 1n; n++) integers.add(n);
  }
  if (integers.size === 0) integers.add(0n);
  return [...integers]
    .filter((n) => (!lower || n >= floor(lower.at)) && (!upper || n <= floor(upper.at)))
    .sort((a, b) => (a < b ? -1 : 1))
    .map((n) => rational(n));
}

/**
 * Decides a sign test for a non-constant polynomial in one variable on lower < upper. The result
 * holds a point from every stretch and root where the test fails.
 */
export function violations(
  polynomial: Polynomial,
  test: SignTest,
  interval: Interval,
): Expression[] {
  const dense = toDense(polynomial);
  const { lower, upper } = interval;
  const { squareFree, roots, stretches } = signChart(dense, { lower: lower?.at, upper: upper?.at });
  if (interval.isInteger) {
    return decisiveIntegers(squareFree, roots, interval)
      .filter((n) => !passes(signAt(dense, n), test))
      .map((n) => build.number(n));
  }
  const found = stretches
    .filter(({ sign }) => !passes(sign, test))
    .map(({ sample }) => build.number(sample));
  if (passes(0, test)) return found;
  const isExcluded = (root: RootInterval): boolean =>
    Q.equals(root.lower, root.upper) &&
    [lower, upper].some((end) => end?.isOpen && Q.equals(end.at, root.lower));
  const [body, variable] = [fromPolynomial(polynomial), build.variable(polynomial.variables[0])];
  const zeros = roots
    .filter((root) => !isExcluded(root))
    .map((root) =>
      build.call('realroot', body, variable, build.number(root.lower), build.number(root.upper)),
    );
  return [...zeros, ...found];
}
