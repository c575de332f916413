// Infinite sums of a rational function whose denominator splits into linear factors.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { ceiling, isInteger, Q, rational, sign } from '../../algebra/rationals/rational.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import type { Value } from '../exact/atoms.js';
import { assumption, unsupported } from '../exact/conditions.js';
import { separate } from '../exact/groups.js';
import { divide } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { rangeTotal } from '../exact/sums.js';
import { combineZetas, type ZetaTerm } from './hurwitz.js';

const { ONE, ZERO, of, variable } = RationalFunction;

const NEEDS_DIGAMMA = assumption(
  'this infinite sum has no closed form without the digamma function',
);

/** weight / (k + x)^order. */
interface Pole {
  readonly weight: Value;
  readonly x: Value;
  readonly order: number;
}

function partialFractions(session: Session, term: Value, k: string): Pole[] {
  const poles: Pole[] = [];
  let rest = term;
  for (const { polynomial, power } of factorLinear(term.denominator).factors) {
    const line = separate(session.atoms, of(polynomial), [k]).moving.numerator.coefficientsIn(k);
    if (line.length < 2) continue;
    if (line.length > 2)
      throw unsupported('an infinite sum is exact only if its denominator has linear factors');
    const x = of(line[0]).div(of(line[1]));
    for (let order = power; order > 0; order--) {
      const below = variable(k).add(x).pow(order);
      const weight = rest.mul(below).substitute({ [k]: x.neg() });
      for (const part of [x, weight]) requireRegular(session, part);
      poles.push({ weight, x, order });
      rest = rest.sub(weight.div(below));
    }
  }
  if (!rest.isZero()) throw unsupported('cannot do this infinite sum exactly');
  return poles;
}

/** Z(order, x + count) - Z(order, x), for an integer count. */
function shifted(session: Session, order: number, x: Value, count: Value): Value {
  const exact = count.asRational();
  if (exact && sign(exact) < 0) return shifted(session, order, x.add(count), count.neg()).neg();
  const termAt = (k: Value): Value => divide(session, ONE, k.add(x).pow(order));
  return rangeTotal(session, 'sum', ZERO, count.sub(ONE), termAt).neg();
}

/** The sum of poles of one order. Those that lie whole steps apart differ by finite sums. */
function sumOfOrder(session: Session, order: number, poles: readonly Pole[]): Value {
  const parts: Value[] = [];
  const zetas: ZetaTerm[] = [];
  for (let rest = poles; rest.length > 0;) {
    const stepsTo = ({ x }: Pole, from = rest[0]): Value => x.sub(from.x);
    const alike = rest.filter((pole) => stepsTo(pole).asRational()?.d === 1n);
    const first = alike.reduce((a, b) => (session.isKnown(stepsTo(b, a), 'positive') ? a : b));
    for (const pole of alike)
      parts.push(pole.weight.mul(shifted(session, order, first.x, stepsTo(pole, first))));
    rest = rest.filter((pole) => !alike.includes(pole));

    const weight = session.reduce(RationalFunction.sum(alike.map((pole) => pole.weight)));
    if (weight.isZero()) continue;
    const constant = first.x.isPolynomial() ? first.x.numerator.constantTerm() : Q.one;
    const x = isInteger(constant) ? Q.one : Q.sub(constant, rational(ceiling(constant) - 1n));
    const count = first.x.sub(of(x));
    session.require(count, 'integer', NEEDS_DIGAMMA);
    parts.push(weight.mul(shifted(session, order, of(x), count)));
    zetas.push({ weight, x });
  }
  return RationalFunction.sum([...parts, combineZetas(session, order, zetas)]);
}

/** The sum over k ≥ 0 of a term that has no pole there, and that falls at least like 1/k². */
export function rationalTail(session: Session, term: Value, k: string): Value {
  const poles = partialFractions(session, term, k);
  const orders = [...new Set(poles.map(({ order }) => order))];
  return RationalFunction.sum(
    orders.map((m) =>
      sumOfOrder(
        session,
        m,
        poles.filter(({ order }) => order === m),
      ),
    ),
  );
}
