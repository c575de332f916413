// Guesses how Gaussian elimination goes on in a matrix of any size. Nothing here is proved.
import { Q, type Rational } from '../../algebra/rationals/rational.js';
import type { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { fromRationalFunction } from '../../expression/from-algebra.js';
import { build, type Expression } from '../../expression/syntax.js';
import { tryRational } from '../../expression/to-algebra.js';
import { freeVariables, substituteVariables } from '../../expression/variables.js';
import { guessRationalFunction, type Sample } from './guess.js';

const { call, multiply, number, subtract, variable } = build;

/** The size of the matrices that are computed, with and without parameters. */
const SIZES = { withParameters: 12, plain: 22 } as const;
const [POINTS_PER_PARAMETER, MOST_PARAMETERS] = [10, 2];

/**
 * Adding weight(m, j) times column j to column m, for all j < m, clears column m above the
 * diagonal, and leaves pivot(m) on it.
 */
export interface Elimination {
  readonly weight: Expression;
  readonly pivot: Expression;
}

/** For each column its weights, the last of them 1, and its pivot. Undefined if a pivot is zero. */
function eliminate(
  matrix: readonly Rational[][],
): { weights: Rational[]; pivot: Rational }[] | undefined {
  const size = matrix.length;
  const columns: Rational[][] = [];
  for (let m = 0; m < size; m++) {
    let column = [
      ...matrix.map((row) => row[m]),
      ...matrix.map((_, j) => (j === m ? Q.one : Q.zero)),
    ];
    columns.forEach((earlier, j) => {
      const factor = Q.div(column[j], earlier[j]);
      column = column.map((entry, at) => Q.sub(entry, Q.mul(factor, earlier[at])));
    });
    if (column[m].n === 0n) return undefined;
    columns.push(column);
  }
  return columns.map((column, m) => ({
    weights: column.slice(size, size + m + 1),
    pivot: column[m],
  }));
}

/**
 * Succeeds if the pivots, and the weights of one column, have rational quotients.
 *
 * @param names Variables that the entries do not hold: the column m, the column j, and an index.
 */
export function guessElimination(
  entry: (i: Expression, j: Expression) => Expression,
  [m, j, t]: readonly string[],
): Elimination | undefined {
  const parameters = freeVariables(entry(number(1), number(1)));
  if (parameters.length > MOST_PARAMETERS) return undefined;
  const size = parameters.length > 0 ? SIZES.withParameters : SIZES.plain;
  const [pivots, growths, lasts, ratios]: Sample[][] = [[], [], [], []];
  for (let trial = 0; trial < Math.max(1, POINTS_PER_PARAMETER * parameters.length); trial++) {
    const point = parameters.map(
      (_, axis) => 2 * size + ((trial + 1) ** (axis + 1) % 23) + 30 * axis,
    );
    const values = Object.fromEntries(parameters.map((name, axis) => [name, number(point[axis])]));
    const indices = Array.from({ length: size }, (_, index) => number(index + 1));
    const matrix = indices.map((row) =>
      indices.map((column) => tryRational(substituteVariables(entry(row, column), values))),
    );
    const columns = matrix.flat().includes(undefined)
      ? undefined
      : eliminate(matrix as Rational[][]);
    if (!columns) return undefined;
    columns.slice(1).forEach(({ weights, pivot }, before) => {
      pivots.push({ point: [before + 2, ...point], value: pivot });
      growths.push({ point: [before + 1, ...point], value: Q.div(pivot, columns[before].pivot) });
      lasts.push({ point: [before + 2, ...point], value: weights[before] });
      for (let at = 0; at < before; at++) {
        if (weights[at + 1].n === 0n) continue;
        ratios.push({
          point: [before + 2, at + 1, ...point],
          value: Q.div(weights[at], weights[at + 1]),
        });
      }
    });
  }
  const pivot = guessRationalFunction([m, ...parameters], pivots);
  const growth = pivot ?? guessRationalFunction([t, ...parameters], growths);
  const last = growth && guessRationalFunction([m, ...parameters], lasts);
  const ratio =
    last && (last.isZero() ? last : guessRationalFunction([m, t, ...parameters], ratios));
  if (!growth || !last || !ratio) return undefined;
  const product = (factor: RationalFunction, from: Expression, gap: number): Expression =>
    call(
      'product',
      fromRationalFunction(factor),
      variable(t),
      from,
      subtract(variable(m), number(gap)),
    );
  return {
    weight: multiply([fromRationalFunction(last), product(ratio, variable(j), 2)]),
    pivot: pivot
      ? fromRationalFunction(pivot)
      : multiply([entry(number(1), number(1)), product(growth, number(1), 1)]),
  };
}
