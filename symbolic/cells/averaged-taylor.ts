import { InputError } from '../base/errors.js';
import { factorial } from '../algebra/rationals/integer.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { ONE, Q, rational, sign, ZERO, type Rational } from '../algebra/rationals/rational.js';
import { multiIndices, type MultiIndex } from './multi-index.js';

/** The cut-off function is this power of 1 − |y − centre|² / radius², which keeps all rational. */
export const CUTOFF_POWER = 4;

export interface AveragingBall {
  readonly centre: readonly Rational[];
  readonly squaredRadius: Rational;
}

/** D^α p / α!. */
export function taylorCoefficient(
  p: Polynomial,
  coordinates: readonly string[],
  orders: MultiIndex,
): Polynomial {
  return orders.reduce(
    (q, order, axis) => q.derivative(coordinates[axis], order).scale(rational(1, factorial(order))),
    p,
  );
}

/** The mean of (y − centre)^exponents under the cut-off function, by Dirichlet's integral. */
function cutoffMoment(exponents: MultiIndex, squaredRadius: Rational): Rational {
  if (exponents.some((power) => power % 2 === 1)) return ZERO;
  let [moment, divisor] = [ONE, exponents.length + 2 * CUTOFF_POWER];
  for (const power of exponents) {
    for (let odd = 1; odd < power; odd += 2) {
      divisor += 2;
      moment = Q.mul(moment, Q.mul(squaredRadius, rational(odd, divisor)));
    }
  }
  return moment;
}

/**
 * The Taylor polynomial of this degree about y, averaged over the y in a ball, after Dupont and
 * Scott. It commutes with derivatives: D^α T^k u = T^(k − |α|) D^α u.
 *
 * @example averagedTaylor(x.pow(2), ['x'], 1, { centre: [ZERO], squaredRadius: ONE }) // -1/11
 */
export function averagedTaylor(
  u: Polynomial,
  coordinates: readonly string[],
  degree: number,
  { centre, squaredRadius }: AveragingBall,
): Polynomial {
  if (centre.length !== coordinates.length || sign(squaredRadius) <= 0) {
    throw new InputError(
      'ball',
      'the ball needs a centre in the space of u, and a positive radius',
    );
  }
  if (degree >= u.degree()) return u;
  // No name in a formula has a prime. These stand for y − centre.
  const offsets = coordinates.map((name) => `${name}'`);
  const y = offsets.map((name, axis) =>
    Polynomial.variable(name).add(Polynomial.constant(centre[axis])),
  );
  const steps = coordinates.map((name, axis) => Polynomial.variable(name).sub(y[axis]));
  const atY = u.substitute(Object.fromEntries(coordinates.map((name, axis) => [name, y[axis]])));
  const taylor = Polynomial.sum(
    multiIndices(coordinates.length, degree).map((orders) =>
      orders.reduce(
        (term, order, axis) => term.mul(steps[axis].pow(order)),
        taylorCoefficient(atY, offsets, orders),
      ),
    ),
  );
  const kept = taylor.variables.filter((name) => !offsets.includes(name));
  const averaged = taylor.terms([...kept, ...offsets]).map(({ exponents, coefficient }) => ({
    exponents: exponents.slice(0, kept.length),
    coefficient: Q.mul(coefficient, cutoffMoment(exponents.slice(kept.length), squaredRadius)),
  }));
  return Polynomial.fromTerms(kept, averaged);
}

/** With [−1, 1] as the ball, as the expression language offers it. */
export function averagedTaylorOnInterval(
  u: Polynomial,
  variable: string,
  degree: number,
): Polynomial {
  return averagedTaylor(u, [variable], degree, { centre: [ZERO], squaredRadius: ONE });
}
