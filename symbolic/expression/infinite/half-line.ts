// Conditions that must hold at all points from some start on, reduced to ones without that variable.
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { toDense } from '../../algebra/polynomials/univariate.js';
import { isInteger, sign } from '../../algebra/rationals/rational.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { rationalRoots } from '../../algebra/roots/rational-roots.js';
import type { Value } from '../exact/atoms.js';
import { unsupported, weakened, type Condition, type Requirement } from '../exact/conditions.js';
import { polynomialCoefficients } from '../exact/groups.js';
import type { Session } from '../exact/session.js';

const { ONE, of, variable } = RationalFunction;

/** Requirements that together imply a given one. */
type Sufficient = readonly Requirement[];

/** For a polynomial in `name`, by the signs of its coefficients in powers of name - start. */
export function bySigns(
  session: Session,
  { value, test }: Requirement,
  name: string,
  start: Value,
): Sufficient | undefined {
  if (test === 'integer' || !polynomialCoefficients(session.atoms, value, name)) return undefined;
  const shifted = value.substitute({ [name]: start.add(variable(name)) });
  const parts = (polynomialCoefficients(session.atoms, shifted, name) as Value[]).map((part) =>
    session.reduce(part),
  );
  const isFalling = test === 'nonzero' && sign(parts[parts.length - 1].numerator.content()) < 0;
  const allOf = parts.map((part, degree): Requirement => ({
    value: isFalling ? part.neg() : part,
    test: degree === 0 && test !== 'nonnegative' ? 'positive' : 'nonnegative',
  }));
  return allOf.some((requirement) => session.decide(requirement) === false) ? undefined : allOf;
}

/** What keeps an irreducible factor from vanishing at the integers from `start` on. */
function withoutZeros(
  session: Session,
  factor: Polynomial,
  index: string,
  start: Value,
): Sufficient | undefined {
  const value = of(factor);
  if (!session.atoms.dependsOn(value, [index])) return [{ value, test: 'nonzero' }];
  const atom = session.atoms.single(value);
  if (atom?.kind === 'exp') return [];
  if (atom?.kind === 'power') return nonzeroFrom(session, atom.args[0], index, start);
  // A factorial is not zero, and its own condition keeps it from its poles.
  if (atom?.kind === 'factorial')
    return bySigns(session, { value: atom.args[0].add(ONE), test: 'positive' }, index, start);
  if (factor.variables.join() !== index)
    return bySigns(session, { value, test: 'nonzero' }, index, start);
  return rationalRoots(toDense(factor))
    .filter(isInteger)
    .map((root) => ({ value: start.sub(of(root)), test: 'positive' }));
}

function nonzeroFrom(
  session: Session,
  value: Value,
  index: string,
  start: Value,
): Sufficient | undefined {
  if (value.isZero()) return undefined;
  const parts = [value.numerator, value.denominator]
    .flatMap((part) => factorLinear(part).factors)
    .map(({ polynomial }) => withoutZeros(session, polynomial, index, start));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Records what makes the conditions hold for every integer `index` from `start` on. */
export function requireFrom(
  session: Session,
  conditions: readonly Condition[],
  index: string,
  start: Value,
): void {
  const moves = (value: Value): boolean => session.atoms.dependsOn(value, [index]);
  for (const { anyOf, failure, ranges } of conditions) {
    const fixed = anyOf.filter(({ value }) => !moves(value));
    const reduction = anyOf
      .filter(({ value }) => moves(value))
      .map((requirement) =>
        requirement.test === 'nonzero'
          ? nonzeroFrom(session, requirement.value, index, start)
          : bySigns(session, requirement, index, start),
      )
      .find((found) => found !== undefined);
    if (
      (!reduction && fixed.length === 0) ||
      ranges.some(({ lower, upper }) => moves(lower) || moves(upper))
    )
      throw unsupported('cannot show that every term of this infinite sum has a value');
    for (const options of reduction?.map((part) => [part, ...fixed]) ?? [fixed])
      session.requireAny(options, weakened(failure), ranges);
  }
}
