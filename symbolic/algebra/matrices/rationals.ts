// Linear algebra over the rationals, on integers and modulo primes. Every result is proved: an
// unlucky prime costs time, never correctness.
import { bitLength } from '../rationals/integer.js';
import { inverseModulo, residue, symmetricRemainder, wordPrimes } from '../rationals/modular.js';
import { overCommonDenominator, Q, rational, ZERO, type Rational } from '../rationals/rational.js';
import { freeColumns, nullVectors } from './elimination.js';
import { multiplyIntegerMatrices } from './integer-product.js';
import { solveByLifting } from './lifting.js';
import { ModularLu } from './modular-lu.js';
import { columnCount, mapMatrix, transpose, type Matrix } from './shape.js';

function clearDenominators(matrix: Matrix<Rational>): { rows: bigint[][]; scales: bigint[] } {
  const cleared = matrix.map(overCommonDenominator);
  return {
    rows: cleared.map((row) => row.numerators),
    scales: cleared.map((row) => row.denominator),
  };
}

function fraction(top: bigint, bottom: bigint): Rational {
  return top === 0n ? ZERO : rational(top, bottom);
}

function countNonZeros(matrix: Matrix<bigint>): number {
  return matrix.reduce((count, row) => row.reduce((sum, entry) => sum + (entry ? 1 : 0), count), 0);
}

export function multiplyRationals(left: Matrix<Rational>, right: Matrix<Rational>): Rational[][] {
  const [a, b] = [clearDenominators(left), clearDenominators(transpose(right))];
  // The work is the count of non-zeros in the first factor times the width of the second.
  const product =
    countNonZeros(a.rows) * b.rows.length <= countNonZeros(b.rows) * a.rows.length
      ? multiplyIntegerMatrices(a.rows, transpose(b.rows))
      : transpose(multiplyIntegerMatrices(b.rows, transpose(a.rows)));
  return mapMatrix(product, (entry, i, j) => fraction(entry, a.scales[i] * b.scales[j]));
}

/** By Chinese remainders, until the modulus is past twice Hadamard's bound. */
export function determinantOfRationals(matrix: Matrix<Rational>): Rational {
  const { rows, scales } = clearDenominators(matrix);
  const squaredBound = rows.reduce(
    (product, row) => product * row.reduce((sum, entry) => sum + entry * entry, 0n),
    1n,
  );
  const needed = 1n << BigInt((bitLength(squaredBound) >> 1) + 2);
  let [value, modulus] = [0n, 1n];
  for (const prime of wordPrimes()) {
    if (modulus > needed) break;
    const gap = new ModularLu(rows, prime).determinant(rows.length) - residue(value, prime);
    const digit = ((gap % prime) * inverseModulo(residue(modulus, prime), prime)) % prime;
    value += BigInt(digit) * modulus;
    modulus *= BigInt(prime);
  }
  const scale = scales.reduce((product, factor) => product * factor, 1n);
  return rational(symmetricRemainder(value, modulus), scale);
}

/** The null space, unless the prime of `factors` hides part of the rank. */
function nullSpaceFrom(matrix: Matrix<bigint>, factors: ModularLu): Rational[][] | undefined {
  const { rows, pivots, prime } = factors;
  const free = freeColumns(columnCount(matrix), pivots);
  if (free.length === 0) return [];
  const part = (columns: readonly number[]): bigint[][] =>
    rows.map((row) => columns.map((column) => matrix[row][column]));
  const square = part(pivots);
  const { numerators, denominator } =
    rows.length > 0
      ? solveByLifting(square, part(free), new ModularLu(square, prime))
      : { numerators: [], denominator: 1n };
  const vectors = nullVectors(Q, pivots, free, (i, k) => fraction(numerators[i][k], denominator));
  const image = multiplyIntegerMatrices(matrix, transpose(clearDenominators(vectors).rows));
  return countNonZeros(image) === 0 ? vectors : undefined;
}

export function nullSpaceOfRationals(matrix: Matrix<Rational>): Rational[][] {
  const { rows } = clearDenominators(matrix);
  for (const primes = wordPrimes(); ;) {
    const vectors = nullSpaceFrom(rows, new ModularLu(rows, primes.next().value));
    if (vectors) return vectors;
  }
}

/** Undefined if `matrix` is singular. */
export function solveRationals(
  matrix: Matrix<Rational>,
  right: Matrix<Rational>,
): Rational[][] | undefined {
  const { rows, scales } = clearDenominators(matrix);
  // Each right-hand side has its own denominator, which thus stays out of the matrix.
  const sides = clearDenominators(
    transpose(mapMatrix(right, (entry, i) => (entry.n ? Q.mul(entry, rational(scales[i])) : ZERO))),
  );
  for (const primes = wordPrimes(); ;) {
    const factors = new ModularLu(rows, primes.next().value);
    if (factors.pivots.length === rows.length) {
      const { numerators, denominator } = solveByLifting(rows, transpose(sides.rows), factors);
      return mapMatrix(numerators, (entry, _, j) => fraction(entry, denominator * sides.scales[j]));
    }
    if (nullSpaceFrom(rows, factors)) return undefined;
  }
}
