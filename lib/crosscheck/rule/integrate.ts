import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import { numerator } from '../../../symbolic/algebra/rationals/rational.js';
import { exactValue, quotientToDouble } from '../../numeric/handover.js';
import { jacobiStep, type OrthonormalBasis } from '../../numeric/orthogonal.js';
import { extendedDigits } from '../tolerance.js';
import { cellVolume, type InexactRule, type Setting } from './inexact-rule.js';

/** Differences over shorter steps than this would drown in rounding. */
const LEAST_STEP = 1e-9;

/** Covers the terms of second order in the errors of the points. */
const SAFETY = 1.25;

/** The errors of `integrate` with `digits` decimal places and a good many more. */
function preciseErrors(
  rule: InexactRule,
  { cell, progress }: Setting,
  basis: OrthonormalBasis,
  digits: number,
): Float64Array {
  // On a simplex, a product is smaller than its normalised polynomial by a bounded factor.
  const bits = BigInt(Math.ceil(digits * Math.log2(10)) + 96 + 2 * cell.dimension);
  const inverseVolume = cell.shape === 'cube' ? 1n : factorial(cell.dimension);
  const one = 1n << bits;
  const steps = basis.recurrences.map(({ n, a }) => jacobiStep(n, a).map(BigInt));
  const sums = Array.from(basis.degrees, (_, k) => (k === 0 ? -(1n << (2n * bits)) : 0n));
  rule.forEach((row, done) => {
    progress?.(`degree ${basis.degree} to ${digits} digits`, done, rule.length);
    const fixed = row.map(({ value, exact = exactValue(value) }, j) => {
      const top = numerator(exact) * (j === cell.dimension ? inverseVolume : 1n);
      return (top << bits) / exact.d;
    });
    // The basis before it is normalised, in multiples of 2^-bits.
    const sides = fixed.map((_, axis) =>
      cell.shape === 'cube' ? one : fixed.slice(axis + 1, -1).reduce((rest, x) => rest - x, one),
    );
    const squares = sides.map((s) => (s * s) >> bits);
    const products = [one];
    basis.recurrences.forEach(({ axis, previous, before }, k) => {
      const [[slope, shift, lag, bottom], s] = [steps[k], sides[axis]];
      const first = (slope * (2n * fixed[axis] - s) + shift * s) * products[previous];
      products.push(((first - lag * squares[axis] * products[before]) >> bits) / bottom);
    });
    products.forEach((product, k) => (sums[k] += product * fixed[cell.dimension]));
  });
  return Float64Array.from(
    sums,
    (sum, k) => quotientToDouble(sum, 1n << (2n * bits)) / Math.sqrt(basis.meanSquares[k]),
  );
}

/** The rule's error for each function, and how much of it the slack of its numbers can explain. */
export function integrate(
  rule: InexactRule,
  setting: Setting,
  basis: OrthonormalBasis,
): { errors: Float64Array; allowances: Float64Array } {
  const { cell, tolerance, progress } = setting;
  const digits = extendedDigits(tolerance);
  const ownRounding = digits ? 10 ** (-digits - 6) : Number.EPSILON;
  const { length } = basis.degrees;
  const [errors, allowances, values, moved] = [0, 1, 2, 3].map(() => new Float64Array(length));
  const lost = new Float64Array(length);
  const volume = cellVolume(cell);
  errors[0] = -1;
  rule.forEach((row, done) => {
    progress?.(`degree ${basis.degree}`, done, rule.length);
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
      allowances[k] += (weightSlack + 8 * ownRounding * Math.abs(weight)) * Math.abs(values[k]);
    }
    point.forEach((coordinate, axis) => {
      const slack = row[axis].slack + ownRounding;
      const step = Math.max(slack, LEAST_STEP);
      basis.evaluate(point.with(axis, coordinate + step), moved);
      const share = (SAFETY * (Math.abs(weight) + weightSlack) * slack) / step;
      for (let k = 0; k < length; k++) allowances[k] += share * Math.abs(moved[k] - values[k]);
    });
  });
  return { errors: digits ? preciseErrors(rule, setting, basis, digits) : errors, allowances };
}
