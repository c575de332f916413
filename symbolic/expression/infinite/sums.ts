// Sums over the integers from some start on. Each part of the term must converge by itself.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../exact/atoms.js';
import { DIVERGENT_SUM, unsupported, weakened, type Failure } from '../exact/conditions.js';
import { antidifferenceOf, asGeometricTerm } from '../exact/geometric.js';
import { groupByAtoms, type Group } from '../exact/groups.js';
import { alternatingSign } from '../exact/powers.js';
import { requireRegular } from '../exact/regular.js';
import type { Session } from '../exact/session.js';
import { roundLimit } from '../exact/sums.js';
import { requireFrom } from './half-line.js';
import { powerSeriesTail } from './power-series.js';
import { rationalTail } from './rational-tail.js';

const { ONE, of, variable } = RationalFunction;

const noClosedForm = (): Error =>
  unsupported(
    'cannot do this infinite sum exactly. Exact are: rational functions, also with alternating ' +
      'signs, polynomials times powers, sines and cosines, and the series of exp, sin, cos and log',
  );

/** The terms of a sum, from `start` on. */
interface Tail {
  readonly session: Session;
  readonly index: string;
  readonly start: Value;
}

/** The sum of a rational function of the index, or of (-1)^index times one. */
function sumRational(
  { session, index, start }: Tail,
  term: Value,
  alternates: boolean,
  failure: Failure,
): Value {
  const isRegular = {
    anyOf: [{ value: of(term.denominator), test: 'nonzero' }],
    failure,
    ranges: [],
  } as const;
  requireFrom(session, [isRegular], index, start);
  for (const atom of session.atoms.in(term)) requireRegular(session, atom.value);
  const fall = term.denominator.degree(index) - term.numerator.degree(index);
  if (fall < (alternates ? 1 : 2)) session.requireAny([], failure);
  const at = (point: Value): Value => term.substitute({ [index]: start.add(point) });
  return session.assuming(() => {
    if (!alternates) return rationalTail(session, at(variable(index)), index);
    // The terms tend to 0, so they may be taken in pairs.
    const even = variable(index).scale(2);
    return alternatingSign(session, start).mul(
      rationalTail(session, at(even).sub(at(even.add(ONE))), index),
    );
  });
}

function sumGroup(tail: Tail, group: Group, isAlone: boolean): Value {
  const { session, index, start } = tail;
  const { factors, coefficient } = group;
  // With parameters or other atoms, a factor that makes the sum diverge might be zero.
  const isPlain = isAlone && coefficient.variables.every((name) => name === index);
  const failure = isPlain ? DIVERGENT_SUM : weakened(DIVERGENT_SUM);
  const alternates =
    factors.length === 1 && factors[0].atom.value.equals(alternatingSign(session, variable(index)));
  if (factors.length === 0 || alternates)
    return sumRational(tail, coefficient, alternates, failure);
  const term = asGeometricTerm(session, group, index);
  if (!term) {
    const sum = session.assuming(() => powerSeriesTail(session, group, index, start));
    if (sum) return sum;
    throw noClosedForm();
  }
  const isSharp = factors.every(
    ({ atom }) => atom.kind === 'power' && atom.args[0].asRational()?.n,
  );
  for (const room of [ONE.sub(term.ratio), ONE.add(term.ratio)])
    session.require(room, 'positive', isSharp ? failure : weakened(failure));
  return session.assuming(() => antidifferenceOf(session, term)(start).neg());
}

/** The sum of `termAt(k)` for all integers k ≥ from. */
export function infiniteSum(session: Session, from: Value, termAt: (index: Value) => Value): Value {
  const [index, start] = [session.freshVariable('integer'), roundLimit(session, from, -1)];
  const { result: term, conditions } = session.collect(() =>
    session.assuming(() => termAt(variable(index))),
  );
  requireFrom(session, conditions, index, start);
  if (term.isZero()) return term;
  const groups = groupByAtoms(session.atoms, term, [index]);
  if (!groups) throw noClosedForm();
  const parts = groups.map((group) =>
    sumGroup({ session, index, start }, group, groups.length === 1),
  );
  return session.reduce(RationalFunction.sum(parts));
}
