// Emptiness and bounds for systems of linear inequalities. "Empty" and each bound are proved.
import {
  eliminate,
  type Inequality,
  type IsInteger,
} from '../../../algebra/polynomials/inequalities.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../algebra/rationals/rational.js';

export { eliminate, type Inequality, type IsInteger };

/** The variable that stands for a value whose bound is sought. */
const BOUND = '#bound';

export const atLeastZero = (value: Polynomial): Inequality => ({ value, isStrict: false });
export const aboveZero = (value: Polynomial): Inequality => ({ value, isStrict: true });

export function plus(value: Polynomial, constant: Rational | number | bigint): Polynomial {
  return value.add(Polynomial.constant(constant));
}

export function withoutConstant(value: Polynomial): Polynomial {
  return plus(value, Q.neg(value.constantTerm()));
}

/** The coefficient of a variable in a polynomial of degree 1. */
export function slopeIn(value: Polynomial, name: string): Rational {
  return value.derivative(name).constantTerm();
}

/**
 * The same system with coprime integer slopes, bounds on integers rounded inwards, and only the
 * strongest of parallel inequalities. Undefined if one of them is a false statement about numbers.
 */
export function tidy(
  system: readonly Inequality[],
  isInteger: IsInteger,
): Inequality[] | undefined {
  return eliminate(system, [], isInteger);
}

function variablesOf(system: readonly Inequality[]): string[] {
  return [...new Set(system.flatMap(({ value }) => value.variables))];
}

export function isEmpty(system: readonly Inequality[], isInteger: IsInteger): boolean {
  return eliminate(system, variablesOf(system), isInteger) === undefined;
}

export interface LowerBound {
  readonly at: Rational;
  /** The value stays above the bound. */
  readonly isStrict: boolean;
}

/** The inequalities that are linked to the named variables through shared variables. */
function linkedTo(system: readonly Inequality[], names: readonly string[]): Inequality[] {
  const linked = system.filter(({ value }) => value.variables.some((name) => names.includes(name)));
  const reached = [...new Set([...names, ...variablesOf(linked)])];
  return reached.length > names.length ? linkedTo(system, reached) : linked;
}

/**
 * A lower bound on the solutions of the system, if there is one, for a linear value with integer
 * coefficients.
 */
export function lowerBound(
  system: readonly Inequality[],
  value: Polynomial,
  isInteger: IsInteger,
): LowerBound | undefined {
  const gap = Polynomial.variable(BOUND).sub(value);
  const extended = [...linkedTo(system, value.variables), atLeastZero(gap)];
  const names = variablesOf(extended).filter((name) => name !== BOUND);
  const isWhole = (name: string): boolean =>
    name === BOUND ? value.variables.every(isInteger) : isInteger(name);
  const [bound] = eliminate(extended, names, isWhole) ?? [];
  return bound && { at: Q.neg(bound.value.constantTerm()), isStrict: bound.isStrict };
}
