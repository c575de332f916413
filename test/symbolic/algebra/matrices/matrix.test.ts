import { expect } from 'chai';
import fc from 'fast-check';
import { binomial, factorial } from '../../../../symbolic/algebra/rationals/integer.js';
import {
  buildMatrix,
  determinant,
  dot,
  identityMatrix,
  inverse,
  mapMatrix,
  multiplyMatrices,
  nullSpace,
  rank,
  solve,
  type Matrix,
} from '../../../../symbolic/algebra/matrices/matrix.js';
import { wordPrimes } from '../../../../symbolic/algebra/rationals/modular.js';
import {
  RATIONAL_FUNCTIONS,
  RationalFunction,
} from '../../../../symbolic/algebra/polynomials/rational-function.js';
import { Q, rational, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { checkSeeded, smallRationals } from '../../../support/arbitraries.js';

/** The rationals under another identity, which keeps them off the modular path. */
const PLAIN = { ...Q };

const entries = fc.oneof(
  fc.constant(Q.zero),
  smallRationals,
  fc.bigInt({ min: -(2n ** 90n), max: 2n ** 90n }).map((value) => rational(value)),
);

function matrices(rows: number, columns: number) {
  const row = fc.array(entries, { minLength: columns, maxLength: columns });
  return fc.array(row, { minLength: rows, maxLength: rows });
}

const hilbert = (size: number) => buildMatrix(size, size, (i, j) => rational(1, i + j + 1));

function expectNullVectors(matrix: Matrix<Rational>, count: number) {
  const vectors = nullSpace(Q, matrix);
  expect(vectors).to.have.length(count);
  expect(rank(PLAIN, vectors)).to.equal(count);
  for (const vector of vectors) {
    for (const row of matrix) expect(dot(Q, row, vector)).to.deep.equal(Q.zero);
  }
}

describe('exact matrices', () => {
  it("inverts Hilbert's matrix to its closed form", () => {
    const n = 25;
    const expected = buildMatrix(n, n, (i, j) => {
      const size = binomial(n + i, n - j - 1) * binomial(n + j, n - i - 1);
      return rational(BigInt((-1) ** (i + j) * (i + j + 1)) * size * binomial(i + j, i) ** 2n);
    });
    expect(inverse(Q, hilbert(n))).to.deep.equal(expected);
  });

  it("gives Hilbert's determinant", () => {
    const c = (n: number): bigint => (n === 1 ? 1n : factorial(n - 1) * c(n - 1));
    for (const n of [1, 4, 20]) {
      expect(determinant(Q, hilbert(n))).to.deep.equal(rational(c(n) ** 4n, c(2 * n)));
    }
  });

  it('solves the discrete Poisson equation with 400 unknowns', () => {
    const n = 400;
    const matrix = buildMatrix(n, n, (i, j) => rational([2, -1][Math.abs(i - j)] ?? 0));
    const load = matrix.map(() => rational(1, (n + 1) ** 2));
    const parabola = matrix.map((_, i) => rational((i + 1) * (n - i), 2 * (n + 1) ** 2));
    expect(solve(Q, matrix, load)).to.deep.equal(parabola);
  });

  it('agrees between the modular path and plain elimination', () => {
    checkSeeded(
      fc.property(matrices(8, 8), matrices(8, 3), (a, b) => {
        expect(multiplyMatrices(Q, a, b)).to.deep.equal(multiplyMatrices(PLAIN, a, b));
        expect(determinant(Q, a)).to.deep.equal(determinant(PLAIN, a));
        fc.pre(!Q.isZero(determinant(Q, a)));
        expect(multiplyMatrices(PLAIN, a, inverse(Q, a))).to.deep.equal(identityMatrix(Q, 8));
      }),
      20,
    );
  });

  it('finds the null space of a matrix of low rank', () => {
    checkSeeded(
      fc.property(matrices(9, 4), matrices(4, 9), (a, b) => {
        const product = multiplyMatrices(Q, a, b);
        expectNullVectors(product, 9 - rank(PLAIN, product));
        expect(() => inverse(Q, product)).to.throw('singular');
      }),
      15,
    );
    expectNullVectors(
      buildMatrix(8, 3, () => Q.zero),
      3,
    );
  });

  it('is not misled by a determinant that its first primes divide', () => {
    const primes = wordPrimes();
    const unlucky = rational(BigInt(primes.next().value) * BigInt(primes.next().value));
    const matrix = identityMatrix(Q, 8);
    matrix[3][3] = unlucky;
    expect(inverse(Q, matrix)[3][3]).to.deep.equal(Q.inverse(unlucky));
    expect(determinant(Q, matrix)).to.deep.equal(unlucky);
    expectNullVectors(matrix, 0);
  });

  it('is not misled by a solution that looks small modulo a power of the prime', () => {
    const large = rational(BigInt(wordPrimes().next().value) ** 9n + 1n);
    const right = new Array<Rational>(8).fill(large);
    expect(solve(Q, identityMatrix(Q, 8), right)).to.deep.equal(right);
  });

  it("treats Vandermonde's matrix in symbols", () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => RationalFunction.variable(name));
    const matrix = [a, b, c].map((node) => [0, 1, 2].map((power) => node.pow(power)));
    const expected = b.sub(a).mul(c.sub(a)).mul(c.sub(b));
    expect(determinant(RATIONAL_FUNCTIONS, matrix).equals(expected)).to.equal(true);
    const unit = multiplyMatrices(RATIONAL_FUNCTIONS, matrix, inverse(RATIONAL_FUNCTIONS, matrix));
    expect(mapMatrix(unit, (entry) => entry.asRational())).to.deep.equal(identityMatrix(Q, 3));
    expect(nullSpace(RATIONAL_FUNCTIONS, [[a, b]])[0].map(String)).to.deep.equal(['(-b)/(a)', '1']);
  });

  it('refuses shapes that do not fit', () => {
    expect(() => determinant(Q, [[Q.one, Q.one]])).to.throw('square');
    expect(() => solve(Q, hilbert(2), [Q.one])).to.throw('right-hand side');
    expect(() => multiplyMatrices(Q, hilbert(2), hilbert(3))).to.throw('factor');
  });
});
