import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { rational } from '../../algebra/rationals/rational.js';
import type { Value } from '../../expression/exact/atoms.js';
import type { Condition, Requirement } from '../../expression/exact/conditions.js';
import { coefficientsBy } from '../../expression/exact/groups.js';
import { substitute } from '../../expression/exact/substitute.js';
import { orNothing } from '../attempt.js';
import type { SignProver } from './prover.js';

const { of } = RationalFunction;

/** The variables of a value that have no range. */
function indeterminatesOf(prover: SignProver, value: Value): string[] {
  return prover.session.atoms
    .variablesOf(value)
    .filter((name) => !prover.ranges.some((range) => range.name === name));
}

/** A function that is analytic in the indeterminates and not zero at one point is so almost everywhere. */
function showsAtSample(prover: SignProver, value: Value, names: readonly string[]): boolean {
  const { session } = prover;
  const isAnalytic = session.atoms
    .within(value)
    .every(
      ({ kind, args, value: atom }) =>
        !session.atoms.dependsOn(atom, names) ||
        ['exp', 'sin', 'cos'].includes(kind) ||
        (kind === 'power' &&
          (session.isIntegerValued(args[1]) ||
            session.decide({ value: args[0], test: 'positive' }))),
    );
  if (!isAnalytic) return false;
  return [rational(2), rational(1, 3)].some((start) => {
    const point = Object.fromEntries(
      names.map((name, axis) => [name, of(start).add(of(3 * axis * axis))]),
    );
    const sample = orNothing(() => session.collect(() => substitute(session, value, point)));
    return (
      sample !== undefined &&
      !unmetCondition(prover, sample.conditions) &&
      prover.shows(sample.result, 'nonzero')
    );
  });
}

/** At every point of the domain, the value is a function of its indeterminates that is almost nowhere zero. */
export function showsGenericallyNonzero(prover: SignProver, value: Value): boolean {
  const { atoms } = prover.session;
  if (indeterminatesOf(prover, value).length === 0) return prover.shows(value, 'nonzero');
  return [value.numerator, value.denominator].every((polynomial) => {
    const names = indeterminatesOf(prover, of(polynomial));
    if (!atoms.in(polynomial).some((atom) => atoms.dependsOn(atom.value, names))) {
      const coefficients = coefficientsBy(polynomial, names).map(({ coefficient }) =>
        of(coefficient),
      );
      const squares = (): Value =>
        prover.session.reduce(RationalFunction.sum(coefficients.map((c) => c.mul(c))));
      const simplestFirst = coefficients.toSorted(
        (a, b) => a.numerator.degree() - b.numerator.degree(),
      );
      return (
        prover.hasFiniteAtoms(of(polynomial)) &&
        (simplestFirst.some((c) => prover.shows(c, 'nonzero')) ||
          prover.shows(squares(), 'positive'))
      );
    }
    const { factors } = factorLinear(polynomial);
    if (factors.length > 1 || factors[0].power > 1)
      return factors.every((factor) => showsGenericallyNonzero(prover, of(factor.polynomial)));
    const atom = atoms.single(of(factors[0].polynomial));
    if (atom && ['root', 'abs', 'power'].includes(atom.kind))
      return showsGenericallyNonzero(prover, atom.args[0]);
    if (atom?.kind === 'log')
      return showsGenericallyNonzero(prover, atom.args[0].sub(RationalFunction.ONE));
    return prover.shows(of(polynomial), 'nonzero') || showsAtSample(prover, of(polynomial), names);
  });
}

function showsRequirement(prover: SignProver, { value, test }: Requirement): boolean {
  if (test === 'nonzero') return showsGenericallyNonzero(prover, value);
  if (test === 'integer') return isWhole(prover, value);
  if (prover.shows(value, test)) return true;
  // The poles of a quotient in indeterminates are among the points that an identity leaves out.
  const [top, bottom] = [of(value.numerator), of(value.denominator)];
  return (
    test === 'nonnegative' &&
    indeterminatesOf(prover, bottom).length > 0 &&
    showsGenericallyNonzero(prover, bottom) &&
    prover.shows(prover.session.reduce(top.mul(bottom)), test)
  );
}

/** A polynomial with integer coefficients in integer variables and in atoms that are integers. */
function isWhole(prover: SignProver, value: Value): boolean {
  const { session } = prover;
  if (!value.isPolynomial() || value.numerator.denominator !== 1n || !prover.hasFiniteAtoms(value))
    return false;
  return value.variables.every((symbol) => {
    const atom = session.atoms.get(symbol);
    if (!atom) return session.isIntegerVariable(symbol);
    const isOfIntegers = atom.args.every((arg) => session.isIntegerValued(arg));
    if (atom.kind === 'power') return isOfIntegers && prover.shows(atom.args[1], 'nonnegative');
    return (
      ['floor', 'sign', 'kronecker'].includes(atom.kind) ||
      (atom.kind === 'factorial' && isOfIntegers)
    );
  });
}

/** The first condition that we cannot show on the whole domain. */
export function unmetCondition(
  prover: SignProver,
  conditions: readonly Condition[],
): Condition | undefined {
  return conditions.find(({ anyOf, ranges }) => {
    const scoped = prover.over(ranges);
    return !anyOf.some((requirement) => showsRequirement(scoped, requirement));
  });
}
