import { binomial, bitLength } from '../../algebra/rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger, numerator, rational } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { assumption, type IndexRange } from './conditions.js';
import { groupByAtoms, polynomialCoefficients, separate, type Group } from './groups.js';
import { roundDown } from './piecewise.js';
import { divide, power } from './powers.js';
import { rebuild } from './rebuild.js';
import { requireRegular } from './regular.js';
import type { Session } from './session.js';

const { ONE, ZERO, of, variable } = RationalFunction;

type Kind = 'sum' | 'product';

/** A sum up to n + c is written through the sum up to n for shifts up to this size. */
const LARGEST_SHIFT = 50;

const NOT_WHOLE = assumption('the closed form needs limits that are integers');
const BACKWARDS = assumption('the closed form needs limits in ascending order');

export function multiplyAll(session: Session, factors: readonly Value[]): Value {
  if (factors.length <= 2 || !factors.every((factor) => factor.asRational()))
    return factors.reduce((product, factor) => session.multiply(product, factor), ONE);
  // For numbers, halving keeps the two factors of each multiplication alike in size.
  const half = factors.length >> 1;
  return multiplyAll(session, factors.slice(0, half)).mul(
    multiplyAll(session, factors.slice(half)),
  );
}

/** The terms of a range of known length. A product that outgrows a limit is refused on the way. */
function listTerms(kind: Kind, count: number, termAt: (step: number) => Value): Value[] {
  requireWithinLimit('terms', count);
  let [bits, degree] = [0, 0];
  return Array.from({ length: count }, (_, step) => {
    checkpoint();
    const term = termAt(step);
    if (kind === 'product' && term.isPolynomial() && !term.isZero()) {
      const { coefficients, denominator, variables } = term.numerator;
      bits += bitLength(coefficients[0]) - bitLength(denominator);
      if (variables.length === 1 && !variables[0].startsWith('@'))
        degree += term.numerator.degree();
      requireWithinLimit('bits', Math.abs(bits));
      requireWithinLimit('degree', degree);
    }
    return term;
  });
}

/** F with ratio · F(i + 1) - F(i) = p(i), so that F(i) ratio^i is an antidifference of p(i) ratio^i. */
function antidifference(p: readonly Value[], ratio: Value): Value[] {
  const lift = ratio.equals(ONE) ? 1 : 0;
  const f = new Array<Value>(p.length + lift).fill(ZERO);
  for (let k = p.length - 1; k >= 0; k--) {
    checkpoint();
    const higher = f.map((c, j) => (j > k + lift ? c.scale(binomial(j, k)) : ZERO));
    const rest = p[k].sub(ratio.mul(RationalFunction.sum(higher)));
    f[k + lift] = lift ? rest.scale(rational(1, k + 1)) : rest.div(ratio.sub(ONE));
  }
  return f;
}

/** The sum of a polynomial times rational^index, if the group is that. */
function closedSum(
  session: Session,
  group: Group,
  { index, lower, upper }: IndexRange,
): Value | undefined {
  const p = polynomialCoefficients(session.atoms, group.coefficient, index);
  const isGeometric = group.factors.every(
    ({ atom }) =>
      atom.kind === 'power' && atom.args[0].asRational()?.n && atom.args[1].equals(variable(index)),
  );
  if (!p || !isGeometric) return undefined;
  // An empty sum is 0 even where its body has a pole, and the closed form would hide that.
  for (const coefficient of p) requireRegular(session, coefficient);
  const ratio = group.factors.reduce(
    (total, { atom, power }) => total.mul(atom.args[0].pow(power)),
    ONE,
  );
  const f = antidifference(p, ratio);
  const at = (point: Value): Value =>
    session.multiply(
      f.reduceRight((total, c) => total.mul(point).add(c), ZERO),
      power(session, ratio, point),
    );
  return at(upper.add(ONE)).sub(at(lower));
}

function atIndex(session: Session, term: Value, index: string, point: Value): Value {
  return rebuild(session, term, { [index]: point }, rangeTotal);
}

/** The atom for a sum or product, through an earlier one that differs by a few terms if any. */
function openTotal(session: Session, kind: Kind, start: Value, range: IndexRange): Value {
  const { atoms } = session;
  const { lower, upper } = range;
  // The index is named by the depth of nesting below it, so equal sums become the same atom.
  const depths = atoms.within(start).map((atom) => Number(/\d+/.exec(atom.index ?? '') ?? 0));
  const index = `#index${1 + Math.max(0, ...depths)}`;
  const body = session.overRange({ index, lower, upper }, () =>
    atIndex(session, start, range.index, variable(index)),
  );
  for (const known of atoms.ofKind(kind)) {
    const shift = upper.sub(known.args[2]).asRational();
    const isAlike =
      known.index === index && known.args[0].equals(body) && known.args[1].equals(lower);
    if (!isAlike || !shift || !isInteger(shift) || shift.n > LARGEST_SHIFT) continue;
    requireRegular(session, known.value);
    const isLonger = numerator(shift) > 0n;
    const [from, to] = isLonger ? [known.args[2], upper] : [upper, known.args[2]];
    const last = rangeTotal(session, kind, from.add(ONE), to, (point) =>
      atIndex(session, body, index, point),
    );
    if (kind === 'sum') return isLonger ? known.value.add(last) : known.value.sub(last);
    return isLonger
      ? session.multiply(known.value, last)
      : session.assuming(() => divide(session, known.value, last));
  }
  for (const known of kind === 'sum' ? atoms.ofKind(kind) : []) {
    const [first, shift] = [known.args[1], lower.sub(known.args[1]).asRational()];
    const gap = upper.sub(known.args[2]).asRational();
    const isAlike =
      known.index === index &&
      known.args[0].equals(body) &&
      gap &&
      isInteger(gap) &&
      gap.n <= LARGEST_SHIFT;
    if (!isAlike || !shift || shift.n === 0n || !isInteger(shift) || shift.n > LARGEST_SHIFT)
      continue;
    // The two sums differ by a few first terms.
    const termAt = (point: Value): Value => atIndex(session, body, index, point);
    const between = (from: Value, to: Value): Value =>
      rangeTotal(session, kind, from, to.sub(ONE), termAt);
    session.require(upper.sub(first).add(ONE), 'nonnegative', BACKWARDS);
    const whole = openTotal(session, kind, start, { ...range, lower: first });
    return numerator(shift) > 0n
      ? whole.sub(between(first, lower))
      : whole.add(between(lower, first));
  }
  return atoms.intern({ kind, args: [body, lower, upper], index });
}

function symbolicSum(session: Session, body: Value, range: IndexRange): Value {
  const { atoms } = session;
  const parts: Value[] = [];
  let rest = body;
  for (const group of groupByAtoms(atoms, body, [range.index]) ?? []) {
    const closed = closedSum(session, group, range);
    if (!closed) continue;
    parts.push(closed);
    rest = rest.sub(
      group.factors.reduce(
        (term, { atom, power }) => term.mul(atom.value.pow(power)),
        group.coefficient,
      ),
    );
  }
  if (!rest.isZero()) {
    const { fixed, moving } = separate(atoms, rest, [range.index]);
    requireRegular(session, fixed);
    parts.push(fixed.mul(openTotal(session, 'sum', moving, range)));
  }
  return session.reduce(RationalFunction.sum(parts));
}

/** The number of terms from `lower` to `upper`, if that is a constant. */
export function termCount(lower: Value, upper: Value): number | undefined {
  const gap = upper.sub(lower).asRational();
  return gap && Math.max(0, Number(numerator(gap) / gap.d) + 1);
}

/**
 * The nearest integer to a limit, below it for the direction 1 and above it for -1. A limit that
 * holds real variables or atoms is assumed to be an integer.
 */
function roundLimit(session: Session, limit: Value, direction: 1 | -1): Value {
  const isOfIntegers = limit.variables.every((name) => session.isIntegerVariable(name));
  if (session.atoms.isConstant(limit) || (isOfIntegers && limit.isPolynomial()))
    return roundDown(session, limit.scale(direction)).scale(direction);
  session.require(limit, 'integer', NOT_WHOLE);
  return limit;
}

/** The sum or product of `termAt(i)` for the integers from ≤ i ≤ to; 0 or 1 if there are none. */
export function rangeTotal(
  session: Session,
  kind: Kind,
  from: Value,
  to: Value,
  termAt: (index: Value) => Value,
): Value {
  const [lower, upper] = [roundLimit(session, from, -1), roundLimit(session, to, 1)];
  const count = termCount(lower, upper);
  if (count !== undefined) {
    const terms = listTerms(kind, count, (step) => termAt(lower.add(of(step))));
    return kind === 'sum'
      ? session.reduce(RationalFunction.sum(terms))
      : multiplyAll(session, terms);
  }
  const range = { index: session.freshVariable('integer'), lower, upper };
  const length = upper.sub(lower).add(ONE);
  session.require(length, 'nonnegative', BACKWARDS);
  const body = session.overRange(range, () => termAt(variable(range.index)));
  if (kind === 'sum') return symbolicSum(session, body, range);
  if (session.atoms.dependsOn(body, [range.index])) return openTotal(session, kind, body, range);
  requireRegular(session, body);
  return session.assuming(() => power(session, body, length));
}
