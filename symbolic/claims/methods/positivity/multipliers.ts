// The search for the factor λ of an induction step. No proof rests on this file.
import { gcdOfPolynomials } from '../../../algebra/polynomials/division.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { integerRoot } from '../../../algebra/rationals/integer.js';
import { rational } from '../../../algebra/rationals/rational.js';
import { factorLinear } from '../../../algebra/roots/linear-factors.js';
import type { Value } from '../../../expression/exact/atoms.js';
import { substitute } from '../../../expression/exact/substitute.js';
import { orNothing } from '../../attempt.js';
import type { PairSetting } from './pair.js';
import { mixedDeterminant, type Quadratic } from './quadratic.js';

const { ONE, ZERO } = RationalFunction;

/** The rational λ for which the form of next - λ · now is a square, or the negative of one. */
function singularFactors(now: Quadratic, next: Quadratic): Value[] {
  const [a, b, c] = [
    mixedDeterminant(now, now),
    mixedDeterminant(now, next),
    mixedDeterminant(next, next),
  ];
  const discriminant = b.mul(b).sub(a.mul(c));
  if (a.isZero() || discriminant.isZero()) return [];
  const root = squareRoot(discriminant.numerator.mul(discriminant.denominator));
  const gap = root && RationalFunction.quotient(root, discriminant.denominator);
  return gap ? [b.sub(gap).div(a), b.add(gap).div(a)] : [];
}

/** A guess, which is right if the polynomial is a square whose non-linear factors occur just twice. */
function squareRoot(square: Polynomial): Polynomial | undefined {
  const { content, factors } = factorLinear(square);
  const halves = factors.map(({ polynomial, power }) =>
    power % 2 === 0
      ? polynomial.pow(power / 2)
      : gcdOfPolynomials([
          polynomial,
          ...polynomial.variables.map((name) => polynomial.derivative(name)),
        ]).primitivePart(),
  );
  const size = rational(integerRoot(content.n, 2), integerRoot(content.d, 2));
  const root = halves.reduce((product, half) => product.mul(half), Polynomial.constant(size));
  return root.pow(2).equals(square) ? root : undefined;
}

/** Factors that cancel a coefficient of R, or that make its determinant largest at an end. */
export function multipliers(setting: PairSetting, now: Quadratic, next: Quadratic): Value[] {
  const { session, ranges } = setting.difference.setting;
  const quotient = (top: Value, bottom: Value): Value[] =>
    bottom.isZero() ? [] : [setting.reduce(top.div(bottom))];
  const best = quotient(mixedDeterminant(now, next), mixedDeterminant(now, now));
  const atEnds = ranges
    .filter(({ name }) => setting.argument.variables.includes(name))
    .flatMap(({ name, lower, upper }) =>
      [upper?.value, lower?.value, ZERO].flatMap((at) =>
        best.flatMap((factor) => {
          const value =
            at &&
            orNothing(() => session.collect(() => substitute(session, factor, { [name]: at })));
          return value ? [value.result] : [];
        }),
      ),
    );
  const cancelling = (['constant', 'uv', 'uu', 'vv'] as const).flatMap((key) =>
    quotient(next[key], now[key]),
  );
  const all = [...atEnds, ...cancelling, ONE, ZERO, ...singularFactors(now, next), ...best].map(
    (factor) => setting.reduce(factor),
  );
  return all.filter((factor, index) => all.findIndex((other) => other.equals(factor)) === index);
}
