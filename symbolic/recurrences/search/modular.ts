// Arithmetic modulo one prime, with a number for each variable. It finds the shape of a solution
// cheaply, before any rational function is handled.
import { checkpoint } from '../../base/limits.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { inverseModulo, reduceModulo, residue } from '../../algebra/rationals/modular.js';

/** Products of two residues are exact in doubles. */
const PRIME = 2 ** 26 - 5;

/** The coefficients of a polynomial in one variable, from the constant term up. */
export type Image = readonly number[];

export const times = (a: number, b: number): number => reduceModulo(a * b, PRIME);
export const minus = (a: number, b: number): number => (a >= b ? a - b : a - b + PRIME);
export const over = (a: number, b: number): number => times(a, inverseModulo(b, PRIME));

/** A residue that looks random, and is always the same for one name. */
export function residueFor(name: string): number {
  let state = 20_251;
  for (const letter of `${name}.....`)
    state = (times(times(state, state), 48_271) + letter.charCodeAt(0)) % PRIME;
  return state;
}

/** The polynomial in `kept`, with `residueFor` in place of the other variables. */
export function imageOf(polynomial: Polynomial, kept = ''): Image {
  const { variables, exponents, coefficients, denominator } = polynomial;
  const axis = variables.indexOf(kept);
  const values = variables.map((name) => (name === kept ? 1 : residueFor(name)));
  const image = new Array<number>(Math.max(polynomial.degree(kept), 0) + 1).fill(0);
  const unit = over(1, residue(denominator, PRIME));
  exponents.forEach((term, position) => {
    let value = times(unit, residue(coefficients[position], PRIME));
    term.forEach((power, at) => {
      for (let step = 0; step < power; step++) value = times(value, values[at]);
    });
    const degree = axis < 0 ? 0 : term[axis];
    image[degree] = (image[degree] + value) % PRIME;
  });
  return image;
}

export const valueAt = (image: Image, point: number): number =>
  image.reduceRight((total, coefficient) => (times(total, point) + coefficient) % PRIME, 0);

/** A rational function as a function of `kept`. */
export function functionOf(value: RationalFunction, kept = ''): (point: number) => number {
  const [above, below] = [value.numerator, value.denominator].map((part) => imageOf(part, kept));
  return (point) => over(valueAt(above, point), valueAt(below, point));
}

/** The quotient, if there is no remainder. */
export function quotientOf(dividend: Image, divisor: Image): Image | undefined {
  const top = divisor.length - 1;
  const rest = [...dividend];
  const quotient: number[] = [];
  for (let shift = rest.length - divisor.length; shift >= 0; shift--) {
    quotient[shift] = over(rest[shift + top], divisor[top]);
    divisor.forEach(
      (c, at) => (rest[shift + at] = minus(rest[shift + at], times(c, quotient[shift]))),
    );
  }
  return rest.every((entry) => entry === 0) ? quotient : undefined;
}

/**
 * Solves equations whose last entry is the right side. Earlier unknowns and earlier equations are
 * preferred, and free unknowns are 0. `pivots` are the equations that determine the solution.
 */
export function solveModulo(
  equations: readonly (readonly number[])[],
  unknowns: number,
): { solution: number[]; pivots: number[] } | undefined {
  const reduced = new Map<number, number[]>();
  const pivots: number[] = [];
  for (const [position, equation] of equations.entries()) {
    checkpoint();
    const row = [...equation];
    let column = 0;
    for (; column <= unknowns; column++) {
      const [factor, pivot] = [row[column], reduced.get(column)];
      if (factor === 0) continue;
      if (!pivot) break;
      for (let at = column; at <= unknowns; at++)
        row[at] = minus(row[at], times(factor, pivot[at]));
    }
    if (column === unknowns) return undefined;
    if (column > unknowns) continue;
    const unit = over(1, row[column]);
    reduced.set(
      column,
      row.map((entry) => times(entry, unit)),
    );
    pivots.push(position);
  }
  const solution = new Array<number>(unknowns).fill(0);
  for (let column = unknowns - 1; column >= 0; column--) {
    const row = reduced.get(column);
    if (row)
      solution[column] = solution.reduce(
        (rest, value, at) => minus(rest, times(value, row[at])),
        row[unknowns],
      );
  }
  return { solution, pivots };
}
