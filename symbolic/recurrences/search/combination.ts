import { checkpoint } from '../../base/limits.js';
import { divideExactly, gcdOfPolynomials } from '../../algebra/polynomials/division.js';
import { overCommonPolynomial } from '../../algebra/matrices/functions.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { monomialKey, type Sequence } from '../proof/terms.js';
import { functionOf, imageOf, solveModulo } from './modular.js';

const { ZERO, of } = RationalFunction;

/** For each monomial, its coefficients in the sequences. */
function rowsOf(columns: readonly Sequence[]): RationalFunction[][] {
  const rows = new Map<string, RationalFunction[]>();
  columns.forEach((terms, column) => {
    for (const term of terms) {
      const row = rows.get(monomialKey(term)) ?? columns.map(() => ZERO);
      rows.set(monomialKey(term), row.with(column, term.coefficient));
    }
  });
  return [...rows.values()];
}

const sizeOf = (row: readonly Polynomial[]): number =>
  row.reduce((size, entry) => size + entry.exponents.length, 0);

function withoutCommonFactor(row: readonly Polynomial[]): Polynomial[] {
  const common = gcdOfPolynomials(row);
  return row.map((entry) => (entry.isZero() ? entry : divideExactly(entry, common)));
}

/** Gaussian elimination on a system with one solution. Short pivots in short rows come first. */
function solveExactly(equations: readonly Polynomial[][], unknowns: number): RationalFunction[] {
  let rows = equations.map(withoutCommonFactor);
  const pivots: { row: Polynomial[]; column: number }[] = [];
  while (pivots.length < unknowns) {
    const choices = rows.flatMap((row) =>
      row.slice(0, -1).flatMap((entry, column) => {
        const others = rows.filter((other) => !other[column].isZero()).length - 1;
        return entry.isZero()
          ? []
          : [{ row, column, cost: others * sizeOf(row) * entry.exponents.length }];
      }),
    );
    const { row, column } = choices.reduce((best, next) => (next.cost < best.cost ? next : best));
    pivots.push({ row, column });
    rows = rows
      .filter((other) => other !== row)
      .map((other) => {
        checkpoint();
        if (other[column].isZero()) return other;
        const [own, theirs] = withoutCommonFactor([row[column], other[column]]);
        return withoutCommonFactor(
          other.map((entry, at) => entry.mul(own).sub(row[at].mul(theirs))),
        );
      });
  }
  const solution = new Array<RationalFunction>(unknowns).fill(ZERO);
  for (const { row, column } of pivots.reverse()) {
    const known = RationalFunction.sum(solution.map((value, at) => value.mul(of(row[at]))));
    solution[column] = of(row[unknowns]).sub(known).div(of(row[column]));
  }
  return solution;
}

/** Rational functions c_j free of `index`, with Σ c_j columns[j] = target, if there are any. */
export function findCombination(
  columns: readonly Sequence[],
  target: Sequence,
  index?: string,
): RationalFunction[] | undefined {
  const rows = rowsOf([...columns, target]);
  if (index === undefined) {
    const images = rows.map((row) => row.map((entry) => functionOf(entry)(0)));
    if (!solveModulo(images, columns.length)) return undefined;
  }
  const equations = rows
    .map((row) => overCommonPolynomial(row).numerators)
    .flatMap((row) => {
      if (index === undefined) return [row];
      const parts = row.map((entry) => entry.coefficientsIn(index));
      const length = Math.max(...parts.map((part) => part.length));
      return Array.from({ length }, (_, power) =>
        parts.map((part) => part[power] ?? Polynomial.ZERO),
      );
    })
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  const images = equations.map((row) => row.map((entry) => imageOf(entry)[0]));
  const solution = solveModulo(images, columns.length)?.solution;
  if (!solution) return undefined;
  const used = solution.flatMap((value, column) => (value === 0 ? [] : [column]));
  const keep = <T>(row: readonly T[]): T[] =>
    [...used, columns.length].map((column) => row[column]);
  const pivots = solveModulo(images.map(keep), used.length)?.pivots ?? [];
  const values = solveExactly(
    pivots.map((position) => keep(equations[position])),
    used.length,
  );
  return columns.map((_, column) => values[used.indexOf(column)] ?? ZERO);
}
