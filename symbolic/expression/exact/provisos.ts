// Shortens a list of conditions for a reader. What remains implies all that was dropped.
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import { sign } from '../../algebra/rationals/rational.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { isolateRealRoots } from '../../algebra/roots/real-roots.js';
import type { Value } from './atoms.js';
import { implies, type Condition, type Requirement } from './conditions.js';
import type { Session } from './session.js';

const { of } = RationalFunction;

/** Whether a symbol is positive wherever the conditions that came with it hold. */
function isPositiveSymbol(session: Session, symbol: string): boolean {
  const atom = session.atoms.get(symbol);
  if (!atom) return false;
  const isPositive = (value: Value): boolean => session.isKnown(value, 'positive');
  if (atom.kind === 'factorial' && atom.variables.size > 0) return true;
  return atom.kind === 'exp' || isPositive(atom.kind === 'power' ? atom.args[0] : atom.value);
}

/** Whether a polynomial plainly passes the test at all real points, as 1 + x² + exp(y) does. */
function isPlainly(session: Session, p: Polynomial, test: 'positive' | 'nonnegative'): boolean {
  const terms = p.terms();
  if (
    p.variables.length === 1 &&
    !session.atoms.get(p.variables[0]) &&
    sign(p.constantTerm()) > 0
  ) {
    if (isolateRealRoots(toDense(p)).roots.length === 0) return true;
  }
  const positive = p.variables.map((symbol) => isPositiveSymbol(session, symbol));
  const unsigned = p.variables.map(
    (symbol, axis) =>
      positive[axis] || ['abs', 'root'].includes(session.atoms.get(symbol)?.kind ?? ''),
  );
  const isNonnegative = terms.every(
    ({ coefficient, exponents }) =>
      sign(coefficient) > 0 && exponents.every((power, axis) => power % 2 === 0 || unsigned[axis]),
  );
  const hasPositiveTerm = terms.some(({ exponents }) =>
    exponents.every((power, axis) => power === 0 || positive[axis]),
  );
  return isNonnegative && (test === 'nonnegative' || hasPositiveTerm);
}

function alwaysHolds(session: Session, { value, test }: Requirement): boolean {
  if (test === 'integer' || !value.isPolynomial()) return false;
  if (test !== 'nonzero') return isPlainly(session, value.numerator, test);
  return [value, value.neg()].some(({ numerator }) => isPlainly(session, numerator, 'positive'));
}

/** `x*sqrt(y) != 0` as `x != 0` and `y != 0`. */
function nonzeroFactors(session: Session, value: Value): Value[] {
  return [value.numerator, value.denominator]
    .flatMap((part) => factorLinear(part).factors)
    .flatMap(({ polynomial }) => {
      const atom = session.atoms.single(of(polynomial));
      if (atom?.kind === 'root' || atom?.kind === 'abs')
        return nonzeroFactors(session, atom.args[0]);
      return session.atoms.isConstant(of(polynomial)) ? [] : [of(polynomial)];
    });
}

const soleRequirement = ({ anyOf }: Condition): Requirement | undefined =>
  anyOf.length === 1 ? anyOf[0] : undefined;

/** Whether `a` holds wherever `b` must. */
const covers = (a: Condition, b: Condition): boolean =>
  a.ranges.every(({ index, lower, upper }) =>
    b.ranges.some(
      (range) => range.index === index && range.lower.equals(lower) && range.upper.equals(upper),
    ),
  );

const follows = (b: Condition, a: Condition): boolean =>
  covers(a, b) && a.anyOf.every((p) => b.anyOf.some((q) => implies(p, q)));

const isLinear = (value: Value): boolean => value.isPolynomial() && value.numerator.degree() <= 1;

/** Whether a linear requirement follows from the ranges of its indices and the bounds in `others`. */
function holdsAtEnds(
  { value, test }: Requirement,
  condition: Condition,
  others: readonly Condition[],
): boolean {
  if (test === 'integer' || !isLinear(value)) return false;
  if (test === 'nonzero') {
    return [value, value.neg()].some((signed) =>
      holdsAtEnds({ value: signed, test: 'positive' }, condition, others),
    );
  }
  let least = value;
  for (const { index, lower, upper } of condition.ranges.toReversed()) {
    const slope = least.derivative(index).asRational();
    if (!slope) return false;
    least = least.substitute({ [index]: sign(slope) > 0 ? lower : upper });
    if (!isLinear(least)) return false;
  }
  let isStrict = false;
  for (const other of others) {
    const bound = other.ranges.length === 0 ? soleRequirement(other) : undefined;
    if (bound?.test !== 'positive' && bound?.test !== 'nonnegative') continue;
    if (!isLinear(bound.value) || bound.value.variables.length !== 1) continue;
    const [name] = bound.value.variables;
    const weight = least.derivative(name).div(bound.value.derivative(name)).asRational();
    if (!weight || sign(weight) <= 0) continue;
    least = least.sub(bound.value.scale(weight));
    isStrict ||= bound.test === 'positive';
  }
  const rest = least.asRational();
  return (
    rest !== undefined &&
    (sign(rest) > 0 || (sign(rest) === 0 && (isStrict || test === 'nonnegative')))
  );
}

/** The conditions of a session, without those that always hold or follow from another. */
export function provisos(session: Session): Condition[] {
  const split = session.conditions.flatMap((condition): Condition[] => {
    const sole = soleRequirement(condition);
    if (sole?.test !== 'nonzero') return [condition];
    return nonzeroFactors(session, sole.value).map((value) => ({
      ...condition,
      anyOf: [{ value, test: 'nonzero' }],
    }));
  });
  // x >= 0 beside x != 0 is x > 0.
  const merged = split.map((condition): Condition => {
    const sole = soleRequirement(condition);
    if (sole?.test !== 'nonnegative' || alwaysHolds(session, sole)) return condition;
    const withTest = (test: Requirement['test']): Condition => ({
      ...condition,
      anyOf: [{ value: sole.value, test }],
    });
    const isStrict = split.some((other) => follows(withTest('nonzero'), other));
    return isStrict ? withTest('positive') : condition;
  });
  let kept: Condition[] = [];
  for (const condition of merged) {
    if (condition.anyOf.some((requirement) => alwaysHolds(session, requirement))) continue;
    if (kept.some((other) => follows(condition, other))) continue;
    kept = [...kept.filter((other) => !follows(other, condition)), condition];
  }
  for (const condition of kept) {
    const others = kept.filter((other) => other !== condition);
    if (condition.anyOf.some((requirement) => holdsAtEnds(requirement, condition, others)))
      kept = others;
  }
  return kept;
}
