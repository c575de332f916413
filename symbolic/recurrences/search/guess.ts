import { checkpoint } from '../../base/limits.js';
import { nullSpaceOfRationals } from '../../algebra/matrices/rationals.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { Q, rational, type Rational } from '../../algebra/rationals/rational.js';
import { multiIndices } from '../../cells/multi-index.js';

export interface Sample {
  readonly point: readonly number[];
  readonly value: Rational;
}

const MOST_UNKNOWNS = 120;

/** A guess must also fit this many more samples than it has unknowns. */
const SPARE_SAMPLES = 4;

/** The rational function of least total degree that takes the given values, if one is overdetermined. */
export function guessRationalFunction(
  variables: readonly string[],
  samples: readonly Sample[],
): RationalFunction | undefined {
  for (let degree = 0; ; degree++) {
    checkpoint();
    const monomials = multiIndices(variables.length, degree);
    const unknowns = 2 * monomials.length;
    if (unknowns > Math.min(MOST_UNKNOWNS, samples.length - SPARE_SAMPLES)) return undefined;
    // A stride of irrational length spreads the choice over all variables.
    const scattered = samples
      .toSorted((a, b) => scatter(a) - scatter(b))
      .slice(0, 2 * unknowns + SPARE_SAMPLES);
    const rows = scattered.map(({ point, value }) => {
      const powers = monomials.map((exponents) =>
        rational(
          exponents.reduce(
            (product, power, axis) => product * BigInt(point[axis]) ** BigInt(power),
            1n,
          ),
        ),
      );
      return [...powers, ...powers.map((power) => Q.neg(Q.mul(power, value)))];
    });
    const [vector] = nullSpaceOfRationals(rows);
    if (!vector) continue;
    const [above, below] = [0, monomials.length].map((start) =>
      Polynomial.fromTerms(
        variables,
        monomials.map((exponents, at) => ({ exponents, coefficient: vector[start + at] })),
      ),
    );
    const fits = samples.every(({ point, value }) => {
      const at = Object.fromEntries(variables.map((name, axis) => [name, point[axis]]));
      return Q.equals(above.evaluate(at), Q.mul(value, below.evaluate(at)));
    });
    if (fits && !below.isZero()) return RationalFunction.quotient(above, below);
  }
}

const scatter = ({ point }: Sample): number =>
  point.reduce((total, value, axis) => total + value * Math.log(axis + 2), 0) % 1;
