// Powers with a rational exponent.
import { integerRoot } from '../../algebra/rationals/integer.js';
import { requireWithinLimit } from '../../base/limits.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import {
  floor,
  isInteger,
  numerator,
  Q,
  rational,
  sign,
  type Rational,
} from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { DIVISION_BY_ZERO, outsideDomain } from './conditions.js';
import { absolute } from './piecewise.js';
import type { Session } from './session.js';
import { primePowers } from './summands.js';

const { ONE, ZERO, of } = RationalFunction;

/** 3^(5d) is stored as (3^d)^5 up to this multiple. */
export const LARGEST_MULTIPLE = 1000;

export const NEGATIVE_BASE = outsideDomain(
  'a root or fractional power of a negative number is not real',
);

function integerPower(session: Session, base: Value, exponent: bigint): Value {
  const exact = base.asRational();
  if (exact) return of(Q.pow(exact, exponent));
  requireWithinLimit('degree', Math.abs(Number(exponent)));
  return session.reduce(base.pow(Number(exponent)));
}

/** `base` as content times powers of factors, below the line with negative powers. */
export function factorsOf(base: Value): {
  content: Rational;
  factors: { value: Value; power: number }[];
} {
  const [above, below] = [base.numerator, base.denominator].map(factorLinear);
  const factors = [above, below].flatMap(({ factors }, side) =>
    factors.map(({ polynomial, power }) => ({
      value: of(polynomial),
      power: side ? -power : power,
    })),
  );
  return { content: above.content, factors };
}

/** base^exponent through one root atom, for a base that is not negative. */
export function plainRoot(session: Session, base: Value, exponent: Rational): Value {
  const whole = floor(exponent);
  const outside = integerPower(session, base, whole);
  if (isInteger(exponent)) return outside;
  const degree = Number(exponent.d);
  const inside = numerator(exponent) - whole * exponent.d;
  const exact = base.asRational();
  const perfect = exact && isInteger(exact) ? integerRoot(exact.n, degree) : undefined;
  if (exact && perfect !== undefined && (perfect === 1n ? 1n : perfect ** exponent.d) === exact.n) {
    return outside.mul(of(Q.pow(rational(perfect), inside)));
  }
  if (degree > LARGEST_MULTIPLE) {
    return outside.mul(
      session.atoms.intern({ kind: 'power', args: [base, of(rational(inside, exponent.d))] }),
    );
  }
  const root = session.atoms.intern(
    { kind: 'root', args: [base, of(degree)] },
    { degree, value: base },
  );
  return session.multiply(outside, root.pow(Number(inside)));
}

/**
 * A base that is not negative, as a product of such bases: primes, factors of known sign, even
 * powers under abs, and the rest in one piece.
 */
export function nonNegativeFactors(
  session: Session,
  base: Value,
): { value: Value; power: number }[] {
  const { content, factors } = factorsOf(base);
  const pieces = primePowers(content).map(({ base, power }) => ({ value: of(base), power }));
  let rest = of(sign(content));
  for (const { value, power } of factors) {
    if (session.isKnown(value, 'positive')) pieces.push({ value, power });
    else if (session.isKnown(value.neg(), 'positive')) {
      pieces.push({ value: value.neg(), power });
      if (power % 2 !== 0) rest = rest.neg();
    } else rest = rest.mul(value.pow(power));
  }
  // Where a factor vanishes, the others may have any sign, so only all of them may come apart.
  const others = rest.asRational() ? undefined : factorsOf(rest);
  if (others && sign(others.content) > 0 && others.factors.every(({ power }) => power % 2 === 0)) {
    return [
      ...pieces,
      ...others.factors.map(({ value, power }) => ({ value: absolute(session, value), power })),
    ];
  }
  return rest.equals(ONE) ? pieces : [...pieces, { value: rest, power: 1 }];
}

export function rationalPower(session: Session, base: Value, exponent: Rational): Value {
  if (sign(exponent) < 0) session.require(base, 'nonzero', DIVISION_BY_ZERO);
  if (isInteger(exponent)) return integerPower(session, base, numerator(exponent));
  session.require(base, 'nonnegative', NEGATIVE_BASE);
  if (base.isZero()) return ZERO;
  const pieces = nonNegativeFactors(session, base);
  return session.multiply(
    ...pieces.map(({ value, power }) =>
      plainRoot(session, value, Q.mul(exponent, rational(power))),
    ),
  );
}
