// Systems of linear inequalities, by the elimination of Fourier and Motzkin. Every step derives a
// consequence of the system, so "empty" and each bound are proved; "not empty" is only a guess.
import { checkpoint, requireAtMost } from '../../../base/limits.js';
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import {
  ceiling,
  compare,
  floor,
  Q,
  sign,
  type Rational,
} from '../../../algebra/rationals/rational.js';
import { CONTIGUOUS_LIMITS } from '../limits.js';

/** value ≥ 0, or value > 0 if it is strict. The value has degree 1 at most. */
export interface Inequality {
  readonly value: Polynomial;
  readonly isStrict: boolean;
}

export type IsInteger = (name: string) => boolean;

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
  const strongest = new Map<string, Inequality>();
  for (const given of system) {
    if (given.value.isConstant()) {
      if (sign(given.value.constantTerm()) < (given.isStrict ? 1 : 0)) return undefined;
      continue;
    }
    const size = Q.abs(withoutConstant(given.value).content());
    let next = { value: given.value.scale(Q.inverse(size)), isStrict: given.isStrict };
    const [moving, constant] = [withoutConstant(next.value), next.value.constantTerm()];
    if (moving.variables.every(isInteger)) {
      next = atLeastZero(plus(moving, given.isStrict ? ceiling(constant) - 1n : floor(constant)));
    }
    const key = `${moving.variables} ${moving.coefficients}`;
    const rival = strongest.get(key);
    const order = rival ? compare(next.value.constantTerm(), rival.value.constantTerm()) : -1;
    if (order < 0 || (order === 0 && next.isStrict)) strongest.set(key, next);
  }
  return [...strongest.values()];
}

/** Consequences of the system that are free of the named variables; undefined if it is empty. */
export function eliminate(
  system: readonly Inequality[],
  names: readonly string[],
  isInteger: IsInteger,
): Inequality[] | undefined {
  let rest = tidy(system, isInteger);
  // Real variables go first, so that rounding can sharpen what they imply for the integers.
  for (const name of names.toSorted((a, b) => Number(isInteger(a)) - Number(isInteger(b)))) {
    if (!rest) return undefined;
    checkpoint();
    const rows = rest.map((row) => ({ ...row, slope: slopeIn(row.value, name) }));
    const [uppers, others, lowers] = [-1, 0, 1].map((side) =>
      rows.filter(({ slope }) => sign(slope) === side),
    );
    requireAtMost(
      'the number of inequalities',
      lowers.length * uppers.length,
      CONTIGUOUS_LIMITS.inequalities,
    );
    const sums = lowers.flatMap((lower) =>
      uppers.map((upper) => ({
        value: upper.value.scale(lower.slope).sub(lower.value.scale(upper.slope)),
        isStrict: lower.isStrict || upper.isStrict,
      })),
    );
    rest = tidy([...others, ...sums], isInteger);
  }
  return rest;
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
