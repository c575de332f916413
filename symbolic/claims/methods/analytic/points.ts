import { Ball } from '../../../algebra/balls/ball.js';
import { log } from '../../../algebra/balls/functions.js';
import { simplestRational } from '../../../algebra/balls/rounding.js';
import { pi } from '../../../algebra/balls/series.js';
import { Q, rational, sign, type Rational } from '../../../algebra/rationals/rational.js';
import { build, type Expression } from '../../../expression/syntax.js';

const BITS = 96;

/** A multiple of π, a root or a power of e is simple if its rational has no larger denominator. */
const LARGEST_DENOMINATOR = 12n;

/** Guesses where in (from, to] two sides might touch. A guess may lie outside. */
export function simplePoints(from: Rational, to: Rational): Expression[] {
  const start = Q.add(from, Q.div(Q.sub(to, from), rational(1024)));
  const range = Ball.between(start, to, BITS);
  const through = (image: Ball, write: (value: Expression) => Expression): Expression[] => {
    const value = simplestRational(image);
    return value.d <= LARGEST_DENOMINATOR && value.n < 1000n ? [write(build.number(value))] : [];
  };
  const signed = (node: Expression): Expression => (sign(to) > 0 ? node : build.negate(node));
  return [
    build.number(simplestRational(range)),
    ...through(range.div(pi(BITS)), (value) => build.multiply([value, { kind: 'pi' }])),
    ...through(range.pow(2), (value) => signed(build.call('sqrt', value))),
    ...(range.sign() === 1 ? through(log(range), (value) => build.call('exp', value)) : []),
  ];
}
