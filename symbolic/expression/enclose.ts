import { UncertainError, withRisingPrecision, type Ball } from '../algebra/balls/ball.js';
import { toDecimalBounds } from '../algebra/rationals/decimal.js';
import type { Rational } from '../algebra/rationals/rational.js';
import { ballMeaning, type BallPoint } from './ball-meaning.js';
import { toElementary } from './elementary.js';
import { simplify } from './evaluate.js';
import { HIGHEST_PRECISION } from './exact/constant-sign.js';
import { interpret } from './interpret.js';
import type { Expression } from './syntax.js';
import { tryRational } from './to-algebra.js';

/** A ball around the value at `point`. An UncertainError asks for more precision. */
export function enclose(expression: Expression, precision: number, point: BallPoint = {}): Ball {
  return interpret(toElementary(expression), ballMeaning(precision, point));
}

/** A ball around a constant that is not zero, with at least `bits` correct leading bits. */
export function encloseTightly(constant: Expression, bits: number): Ball {
  const simplified = toElementary(simplify(constant).expression);
  return withRisingPrecision(bits + 32, 4 * bits + HIGHEST_PRECISION, (precision) => {
    const ball = interpret(simplified, ballMeaning(precision));
    if (ball.isExact() || ball.widthMagnitude() < ball.magnitude() - bits - 1) return ball;
    throw new UncertainError('cannot tell this constant from zero');
  });
}

/** The constant itself if it is rational, and otherwise a rational within a relative 1e-30 of it. */
export function approximate(constant: Expression): Rational {
  return tryRational(constant) ?? encloseTightly(constant, 102).midpoint();
}

/** Decimals of `digits` significant digits on either side of a constant. */
export function encloseInDecimals(
  constant: Expression,
  digits: number,
): { lower: string; upper: string } {
  const exact = tryRational(constant);
  if (exact) return toDecimalBounds(exact, exact, digits);
  const ball = encloseTightly(constant, Math.ceil(digits * Math.log2(10)) + 20);
  return toDecimalBounds(ball.lower(), ball.upper(), digits);
}
