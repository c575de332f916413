// The factors of Gauss-type weights that do not depend on the node. See docs/quadrature.md.
import { power } from '../../algebra/balls/functions.js';
import { gamma } from '../../algebra/balls/gamma.js';
import { Ball } from '../../algebra/balls/ball.js';
import type { Field } from '../../algebra/rationals/field.js';
import { factorial } from '../../algebra/rationals/integer.js';
import { Q, rational, type Rational } from '../../algebra/rationals/rational.js';

/** How many nodes lie at -1 (0 or 1), strictly inside, and at 1 (0 or 1). */
export interface NodeCounts {
  readonly left: number;
  readonly inner: number;
  readonly right: number;
}

export interface WeightConstants<T> {
  readonly left: T;
  /** An inner weight is this over (1 - x)^(1 + right) (1 + x)^(1 + left) p'(x)², for monic p. */
  readonly inner: T;
  readonly right: T;
}

type Arithmetic<T> = Pick<Field<T>, 'fromRational' | 'add' | 'mul' | 'div'>;

/** For a = α + 1, b = β + 1, and `mass` the integral of the weight function. */
export function weightConstants<T>(
  { fromRational, add, mul, div }: Arithmetic<T>,
  [a, b]: readonly [T, T],
  mass: T,
  { left, inner: m, right }: NodeCounts,
): WeightConstants<T> {
  const integer = (value: number | bigint): T => fromRational(rational(value));
  function rising(start: T, count: number): T {
    let product = integer(1);
    for (let k = 0; k < count; k++) product = mul(product, add(start, integer(k)));
    return product;
  }
  const sum = add(a, b);
  const common = mul(mass, integer(factorial(m)));
  const [risingA, risingB] = [rising(a, m + right), rising(b, m + left)];
  const atEnd = (near: T, risingFar: T, farNodes: number): T =>
    div(mul(common, risingFar), mul(rising(add(near, integer(1)), m), rising(sum, m + farNodes)));
  const points = left + m + right;
  const top = [risingA, risingB, rising(sum, points - 1), integer(1n << BigInt(points + m))];
  const bottom = rising(sum, points + m - 1);
  return {
    left: left ? atEnd(b, risingA, right) : integer(0),
    inner: div(div(top.reduce(mul, common), bottom), bottom),
    right: right ? atEnd(a, risingB, left) : integer(0),
  };
}

/** The mass is 2^(a+b-1) Γ(a) Γ(b) / Γ(a + b). `exact` are a and b, if they are rational. */
export function encloseWeightConstants(
  [a, b]: readonly [Ball, Ball],
  counts: NodeCounts,
  exact?: readonly Rational[],
): WeightConstants<Ball> {
  const { precision } = a;
  const balls: Arithmetic<Ball> = {
    fromRational: (value) => Ball.from(value, precision),
    add: (x, y) => x.add(y),
    mul: (x, y) => x.mul(y),
    div: (x, y) => x.div(y),
  };
  const gammaArguments = exact ? [...exact, exact.reduce(Q.add)] : [a, b, a.add(b)];
  const [ofA, ofB, ofSum] = gammaArguments.map((x) => gamma(x, precision));
  const beta = ofA.mul(ofB).div(ofSum);
  const mass = power(Ball.from(2, precision), a.add(b).sub(1)).mul(beta);
  return weightConstants(balls, [a, b], mass, counts);
}

/** The mass for whole numbers a and b. */
export function exactMass(a: number, b: number): Rational {
  const top = (factorial(a - 1) * factorial(b - 1)) << BigInt(a + b - 1);
  return rational(top, factorial(a + b - 1));
}
