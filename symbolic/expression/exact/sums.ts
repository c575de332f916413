import { bitLength } from '../../algebra/rationals/integer.js';
import { checkpoint, requireWithinLimit } from '../../base/limits.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { isInteger, numerator } from '../../algebra/rationals/rational.js';
import type { Value } from './atoms.js';
import { assumption, type IndexRange } from './conditions.js';
import { geometricSum } from './geometric.js';
import { groupByAtoms, separate, valueOfGroup } from './groups.js';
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
const NOT_IN_RANGE = assumption('the closed form needs the peak of kronecker inside the range');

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

/** Takes a factor kronecker(i, j) out of a sum over i, if it is known whether j is in the range. */
function sifted(session: Session, body: Value, range: IndexRange): Value | undefined {
  const { index, lower, upper } = range;
  for (const {
    kind,
    symbol,
    args: [gap],
  } of session.atoms.in(body)) {
    const slope = kind === 'kronecker' ? gap.derivative(index).asRational() : undefined;
    if (!slope || slope.n === 0n || body.denominator.degree(symbol) > 0) continue;
    const j = variable(index).sub(gap.div(of(slope)));
    if (!session.isIntegerValued(j)) continue;
    const margins = [j.sub(lower), upper.sub(j)];
    const isOutside = margins.some((margin) => session.isKnown(margin.neg(), 'positive'));
    const open = margins.filter((margin) => !session.isKnown(margin, 'nonnegative'));
    // Nothing is known here of the index of an outer sum, but a condition is checked with its range.
    const isOuter = j.variables.some((name) => name.startsWith('#'));
    if (!isOutside && open.length > 0 && !isOuter) continue;
    for (const margin of isOutside ? [] : open)
      session.require(margin, 'nonnegative', NOT_IN_RANGE);
    const [off, on] = [ZERO, ONE].map((delta) => body.substitute({ [symbol]: delta }));
    const peak = isOutside ? ZERO : atIndex(session, on.sub(off), index, j);
    return session.reduce(symbolicSum(session, off, range).add(peak));
  }
  return undefined;
}

function symbolicSum(session: Session, body: Value, range: IndexRange): Value {
  const { atoms } = session;
  const withoutDelta = sifted(session, body, range);
  if (withoutDelta) return withoutDelta;
  const parts: Value[] = [];
  let rest = body;
  for (const group of groupByAtoms(atoms, body, [range.index]) ?? []) {
    const closed = geometricSum(session, group, range);
    if (!closed) continue;
    parts.push(closed);
    rest = rest.sub(valueOfGroup(group));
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
export function roundLimit(session: Session, limit: Value, direction: 1 | -1): Value {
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
