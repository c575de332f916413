import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger, sign } from '../../algebra/rationals/rational.js';
import { requireDivisor } from './angle-zeros.js';
import type { Relation, Value } from './atoms.js';
import { assumption, DIVISION_BY_ZERO } from './conditions.js';
import {
  factorsOf,
  LARGEST_MULTIPLE,
  NEGATIVE_BASE,
  nonNegativeFactors,
  plainRoot,
  rationalPower,
} from './radicals.js';
import type { Session } from './session.js';
import { asMultiple, primePowers, summands } from './summands.js';
import { exponential } from './transcendental.js';

const { ONE, ZERO, of } = RationalFunction;
const MINUS_ONE = ONE.neg();

export function divide(session: Session, dividend: Value, divisor: Value): Value {
  requireDivisor(session, divisor, DIVISION_BY_ZERO);
  return session.reduce(dividend.div(divisor));
}

/** (-1)^exponent for an integer exponent. */
export function alternatingSign(session: Session, exponent: Value): Value {
  const atom = (power: Value): Value =>
    session.atoms.intern({ kind: 'power', args: [MINUS_ONE, power] }, { degree: 2, value: ONE });
  const parts = summands(exponent);
  if (
    !parts.every(
      ({ coefficient, monomial }) => isInteger(coefficient) && session.isIntegerValued(monomial),
    )
  ) {
    return atom(exponent);
  }
  const odd = parts.filter(({ coefficient }) => coefficient.n % 2n === 1n);
  // A power of n has the parity of n.
  const withoutPowers = ({ variables }: Value): Value =>
    variables.reduce((product, name) => product.mul(RationalFunction.variable(name)), ONE);
  return session.multiply(
    ...odd.map(({ monomial }) =>
      monomial.equals(ONE) ? MINUS_ONE : atom(withoutPowers(monomial)),
    ),
  );
}

/** base^(m + 2n + 1) as base^m · (base^n)² · base. */
function splitExponent(session: Session, base: Value, exponent: Value): Value {
  const parts = summands(exponent).map((summand) => {
    if (summand.monomial.equals(ONE)) return plainRoot(session, base, summand.coefficient);
    const { count, unit } = asMultiple(summand, LARGEST_MULTIPLE);
    const atom = (power: Value, relation?: Relation): Value =>
      session.atoms.intern({ kind: 'power', args: [base, power] }, relation);
    // 2^(n/2) squared is 2^n.
    const { d: degree } = summand.coefficient;
    const isRoot =
      degree > 1n &&
      degree <= LARGEST_MULTIPLE &&
      summand.coefficient.n <= LARGEST_MULTIPLE &&
      base.asRational();
    return atom(
      unit,
      isRoot ? { degree: Number(degree), value: atom(summand.monomial) } : undefined,
    ).pow(count);
  });
  return session.multiply(...parts);
}

function wholePower(session: Session, base: Value, exponent: Value): Value {
  const { content, factors } = factorsOf(base);
  const primes = primePowers(content).map(({ base, power }) => ({ value: of(base), power }));
  // n(n+1)/2 is an integer but its summands are not, which only a positive base allows.
  const splits = summands(exponent).every(({ coefficient }) => isInteger(coefficient));
  const raise = ({ value, power }: { value: Value; power: number }): Value =>
    splits || value.asRational()
      ? splitExponent(session, value, exponent.scale(power))
      : session.atoms.intern({ kind: 'power', args: [value, exponent] }).pow(power);
  const signPart = sign(content) < 0 ? alternatingSign(session, exponent) : ONE;
  return session.multiply(signPart, ...[...primes, ...factors].map(raise));
}

/** The logarithm of a product of powers of exp(...), if the value is that. */
function logarithmOfExponentials(session: Session, value: Value): Value | undefined {
  const factors = session.atoms.in(value);
  if (factors.length === 0 || factors.some(({ kind }) => kind !== 'exp')) return undefined;
  const counts = factors.map(
    ({ symbol }) => value.numerator.degree(symbol) - value.denominator.degree(symbol),
  );
  const product = factors.reduce((total, atom, k) => total.mul(atom.value.pow(counts[k])), ONE);
  return product.equals(value)
    ? RationalFunction.sum(factors.map(({ args }, k) => args[0].scale(counts[k])))
    : undefined;
}

/** base^exponent, where 0^0 is 1 and a negative base needs an integer exponent. */
export function power(session: Session, base: Value, exponent: Value): Value {
  const exact = exponent.asRational();
  if (exact) return rationalPower(session, base, exact);
  if (base.equals(ONE)) return ONE;
  const { atoms } = session;
  const inner = logarithmOfExponentials(session, base);
  if (inner) return exponential(session, session.multiply(inner, exponent));
  if (session.decide({ value: base, test: 'nonnegative' }) === false) {
    session.require(exponent, 'integer', NEGATIVE_BASE);
    return session.multiply(
      alternatingSign(session, exponent),
      power(session, base.neg(), exponent),
    );
  }

  const isWhole = session.isIntegerValued(exponent);
  const isPositive = { value: exponent, test: isWhole ? 'nonnegative' : 'positive' } as const;
  const failure = assumption('a power with a symbolic exponent needs a positive base');
  session.requireAny(
    [{ value: base, test: 'nonzero' }, isPositive],
    isWhole ? DIVISION_BY_ZERO : failure,
  );
  if (!isWhole) session.require(base, 'nonnegative', failure);
  if (base.isZero() && (!isWhole || session.isKnown(exponent, 'positive'))) return ZERO;

  // Splitting divides by the base. That is safe only if it cannot vanish on an open set.
  if (base.isZero() || (atoms.in(base).length > 0 && !atoms.isConstant(base))) {
    return atoms.intern({ kind: 'power', args: [base, exponent] });
  }
  if (isWhole) return wholePower(session, base, exponent);
  const pieces = nonNegativeFactors(session, base);
  return session.multiply(
    ...pieces.map(({ value, power }) => splitExponent(session, value, exponent.scale(power))),
  );
}
