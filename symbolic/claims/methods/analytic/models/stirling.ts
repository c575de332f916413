import { Q, rational, type Rational } from '../../../../algebra/rationals/rational.js';
import { build } from '../../../../expression/syntax.js';
import { ballOf, Constant } from './constant.js';
import { inverse, log } from './functions.js';
import { Model } from './model.js';

/** B_2k / (2k (2k - 1)) for k = 1, 2, ..., with the Bernoulli numbers B_2k. */
const COEFFICIENTS: readonly Rational[] = [
  [1, 12],
  [-1, 360],
  [1, 1260],
  [-1, 1680],
  [1, 1188],
  [-691, 360360],
  [1, 156],
].map(([top, bottom]) => rational(top, bottom));

const LOG_TWO_PI = build.call('log', build.multiply([build.number(2), { kind: 'pi' }]));

/**
 * log Γ(z) for z > 0. The remainder of Stirling's series lies between 0 and the first term left out
 * (DLMF, section 5.11(ii)). The series is used at z + shift, where that term is smaller.
 */
export function logGamma(z: Model, shift: number): Model {
  if (shift > 0) return logGamma(z.plus(1), shift - 1).sub(log(z));
  const { scale } = z;
  const half = rational(1, 2);
  const main = z.plus(Q.neg(half)).mul(log(z)).sub(z);
  const reciprocal = inverse(z);
  const square = reciprocal.mul(reciprocal);
  const [omitted, ...kept] = COEFFICIENTS.toReversed();
  const series = kept.reduce(
    (total, coefficient) => total.mul(square).plus(coefficient),
    Model.constant(scale, new Constant(ballOf(omitted).hull(0))),
  );
  return main
    .plus(Constant.from(scale.setting, LOG_TWO_PI).times(half))
    .add(series.mul(reciprocal));
}
