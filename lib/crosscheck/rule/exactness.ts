import type { Progress } from '../../../symbolic/base/progress.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import { cellVolume, type InexactRule } from './inexact-rule.js';
import { basisSize, OrthonormalBasis } from './orthonormal.js';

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
}

/** Differences over shorter steps than this would drown in rounding. */
const LEAST_STEP = 1e-9;

/** Covers the terms of second order in the errors of the points. */
const SAFETY = 1.25;

/** A rule errs by about 1 where it fails, so an allowance near that would pass anything. */
const LARGEST_ALLOWANCE = 0.25;

/** The rule's error for each function, and how much of it the slack of its numbers can explain. */
function integrate(
  rule: InexactRule,
  cell: ReferenceCell,
  basis: OrthonormalBasis,
  report: (done: number) => void,
): { errors: Float64Array; allowances: Float64Array } {
  const { length } = basis.degrees;
  const [errors, allowances, values, moved] = [0, 1, 2, 3].map(() => new Float64Array(length));
  const lost = new Float64Array(length);
  const volume = cellVolume(cell);
  errors[0] = -1;
  rule.forEach((row, done) => {
    report(done);
    const point = row.slice(0, -1).map(({ value }) => value);
    const [weight, weightSlack] = [
      row[point.length].value / volume,
      row[point.length].slack / volume,
    ];
    basis.evaluate(point, values);
    for (let k = 0; k < length; k++) {
      // Kahan's summation keeps our own rounding independent of the number of points.
      const term = weight * values[k] - lost[k];
      const sum = errors[k] + term;
      lost[k] = sum - errors[k] - term;
      errors[k] = sum;
      allowances[k] += (weightSlack + 8 * Number.EPSILON * Math.abs(weight)) * Math.abs(values[k]);
    }
    point.forEach((coordinate, axis) => {
      const slack = row[axis].slack + Number.EPSILON;
      const step = Math.max(slack, LEAST_STEP);
      basis.evaluate(point.with(axis, coordinate + step), moved);
      const share = (SAFETY * (Math.abs(weight) + weightSlack) * slack) / step;
      for (let k = 0; k < length; k++) allowances[k] += share * Math.abs(moved[k] - values[k]);
    });
  });
  return { errors, allowances };
}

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
export function findExactness(
  rule: InexactRule,
  cell: ReferenceCell,
  progress?: Progress,
): Exactness {
  const ceiling = highestPossibleDegree(cell, rule.length);
  const isAffordable = (degree: number): boolean =>
    basisSize(cell, degree) <= RULE_LIMITS.functions &&
    basisSize(cell, degree) * rule.length * (cell.dimension + 1) <= RULE_LIMITS.evaluations;
  let found: Exactness = { degree: -1, errors: [] };
  while (found.degree < ceiling) {
    // Each pass starts afresh with twice the functions or more, so the last one dominates the cost.
    const enough = 2 * basisSize(cell, Math.max(found.degree, 0));
    let top = found.degree + 1;
    if (!isAffordable(top)) return { ...found, stoppedBy: 'limit' };
    while (top < ceiling && basisSize(cell, top) < enough && isAffordable(top + 1)) top++;

    const basis = new OrthonormalBasis(cell, top);
    const report = (done: number): void => progress?.(`degree ${top}`, done, rule.length);
    const { errors, allowances } = integrate(rule, cell, basis, report);
    let [failed, blurred] = [top + 1, top + 1];
    basis.degrees.forEach((degree, k) => {
      if (!(Math.abs(errors[k]) <= allowances[k] && allowances[k] < Infinity))
        failed = Math.min(failed, degree);
      else if (allowances[k] > LARGEST_ALLOWANCE) blurred = Math.min(blurred, degree);
    });
    found = { degree: Math.min(failed, blurred) - 1, errors: byDegree(errors, basis.degrees) };
    if (blurred < failed) return { ...found, stoppedBy: 'digits' };
    if (failed <= top) break;
  }
  return found;
}
