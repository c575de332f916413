import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import { OrthonormalBasis } from '../../numeric/orthogonal.js';
import { largestMagnitude } from '../../numeric/vector.js';
import { extendedDigits } from '../tolerance.js';
import { basisSize, type InexactRule, type Setting } from './inexact-rule.js';
import { integrate } from './integrate.js';

export const RULE_LIMITS = {
  /** Polynomials that are integrated. */
  functions: 2_000_000,
  /** Values of those polynomials in one pass over the rule. */
  evaluations: 4e9,
} as const;

export interface Exactness {
  /** −1 if not even constants are integrated exactly. */
  readonly degree: number;
  /** Why no higher degree could be tested, if `degree` is only a lower bound. */
  readonly stoppedBy?: 'digits' | 'limit';
  /** By degree, the largest error in the mean of an orthonormal polynomial. May go past `degree`. */
  readonly errors: readonly number[];
  /** The largest error that was allowed up to `degree`. */
  readonly allowed: number;
}

export const NOT_TESTED: Exactness = { degree: -1, errors: [], allowed: 0 };

/** The largest error up to the degree that was reached. */
export function largestError({ degree, errors }: Exactness): number {
  return largestMagnitude(errors.slice(0, degree + 1));
}

/** For each of its digits, a long number takes about this many times as long as a double. */
const LONG_NUMBER_COST = 2;

/** A rule errs by about 1 where it fails, so an allowance near that would pass anything. */
const LARGEST_ALLOWANCE = 0.25;

/** Some polynomial of degree k vanishes at all n points once there are more than n; its square fails. */
function highestPossibleDegree(cell: ReferenceCell, points: number): number {
  let degree = 1;
  while (basisSize(cell, degree) <= points) degree++;
  return 2 * degree - 1;
}

function byDegree(values: Float64Array, degrees: Int32Array): number[] {
  const largest: number[] = [];
  degrees.forEach(
    (degree, k) => (largest[degree] = Math.max(largest[degree] ?? 0, Math.abs(values[k]))),
  );
  return largest;
}

/**
 * The highest total degree that the rule integrates as exactly as its numbers allow. Monomials would
 * not do: 30 Gauss points miss the integral of x^60 over [0, 1] by only 1e-36.
 */
export function findExactness(rule: InexactRule, setting: Setting): Exactness {
  const { cell, tolerance } = setting;
  const digits = extendedDigits(tolerance);
  const evaluations = RULE_LIMITS.evaluations / (digits ? LONG_NUMBER_COST * digits : 1);
  const ceiling = highestPossibleDegree(cell, rule.length);
  const isAffordable = (degree: number): boolean =>
    basisSize(cell, degree) <= RULE_LIMITS.functions &&
    basisSize(cell, degree) * rule.length * (cell.dimension + 1) <= evaluations;
  let found = NOT_TESTED;
  while (found.degree < ceiling) {
    // Each pass starts afresh with twice the functions or more, so the last one dominates the cost.
    const enough = 2 * basisSize(cell, Math.max(found.degree, 0));
    let top = found.degree + 1;
    if (!isAffordable(top)) return { ...found, stoppedBy: 'limit' };
    while (top < ceiling && basisSize(cell, top) < enough && isAffordable(top + 1)) top++;

    const basis = new OrthonormalBasis(cell, top);
    const { errors, allowances } = integrate(rule, setting, basis);
    let [failed, blurred] = [top + 1, top + 1];
    basis.degrees.forEach((degree, k) => {
      if (!(Math.abs(errors[k]) <= allowances[k] && allowances[k] < Infinity))
        failed = Math.min(failed, degree);
      else if (allowances[k] > LARGEST_ALLOWANCE) blurred = Math.min(blurred, degree);
    });
    const degree = Math.min(failed, blurred) - 1;
    const allowed = largestMagnitude(byDegree(allowances, basis.degrees).slice(0, degree + 1));
    found = { degree, errors: byDegree(errors, basis.degrees), allowed };
    if (blurred < failed) return { ...found, stoppedBy: 'digits' };
    if (failed <= top) break;
  }
  return found;
}
