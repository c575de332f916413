import { abs, bitLength, estimateBinomial, integerPower } from '../rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';
import { addTerms, degreesOf, multiplicationCost, multiplyTerms, type Terms } from './terms.js';

/** An upper bound of the number of terms of base^exponent. */
function termsOfPower(base: Terms, exponent: number): number {
  const count = base.exponents[0].length;
  const totalDegree = base.exponents.reduce(
    (highest, term) =>
      Math.max(
        highest,
        term.reduce((sum, power) => sum + power, 0),
      ),
    0,
  );
  return Math.min(
    estimateBinomial(exponent + base.exponents.length - 1, exponent),
    estimateBinomial(totalDegree * exponent + count, count),
    degreesOf(base, count).reduce((box, degree) => box * (degree * exponent + 1), 1),
  );
}

/**
 * base^exponent for a non-constant base, refused before any work if it would pass a limit.
 * The binomial theorem on (first term + rest) is much cheaper than squaring for sparse bases.
 */
export function powerOfTerms(base: Terms, exponent: number): Terms {
  const [leading] = base.exponents;
  requireWithinLimit('degree', Math.max(...degreesOf(base, leading.length)) * exponent);
  requireWithinLimit('terms', termsOfPower(base, exponent));
  const leadingPower = (power: number, factor: bigint): Terms => ({
    exponents: [leading.map((degree) => degree * power)],
    coefficients: [factor * integerPower(base.coefficients[0], BigInt(power))],
  });
  if (base.exponents.length === 1) return leadingPower(exponent, 1n);

  const rest = { exponents: base.exponents.slice(1), coefficients: base.coefficients.slice(1) };
  const baseBits = bitLength(base.coefficients.reduce((sum, c) => sum + abs(c), 0n));
  const bits = baseBits * exponent;
  const costPerTerm =
    rest.exponents.length * multiplicationCost(bits, baseBits) +
    multiplicationCost(bits / 2, bits / 2);
  requireWithinLimit('bits', bits);
  requireWithinLimit('work', (exponent * termsOfPower(rest, exponent) * costPerTerm) / 2);

  let total = leadingPower(exponent, 1n);
  let restPower: Terms = rest;
  let choices = 1n;
  for (let k = 1; k <= exponent; k++) {
    checkpoint();
    if (k > 1) restPower = multiplyTerms(restPower, rest);
    choices = (choices * BigInt(exponent - k + 1)) / BigInt(k);
    total = addTerms(total, multiplyTerms(leadingPower(exponent - k, choices), restPower));
  }
  return total;
}
