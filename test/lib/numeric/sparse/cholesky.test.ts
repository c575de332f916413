import { expect } from 'chai';
import fc from 'fast-check';
import { MAX_WORKSPACE_BYTES } from '../../../../lib/numeric/wasm/workspace.js';
import { analyse } from '../../../../lib/numeric/sparse/analysis.js';
import { assemble } from '../../../../lib/numeric/sparse/assemble.js';
import { cholesky, tryCholesky } from '../../../../lib/numeric/sparse/cholesky.js';
import { positionOf } from '../../../../lib/numeric/sparse/matrix.js';
import { selectedInverse } from '../../../../lib/numeric/sparse/selected-inverse.js';
import { solve, solveMany } from '../../../../lib/numeric/sparse/solve.js';
import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import {
  anyConnectivity,
  distance,
  grid,
  laplacian,
  multiply,
  randomMatrix,
  randomVector,
  toDense,
} from './problems.js';

describe('sparse assembly', () => {
  it('sums element matrices and leaves out fixed values', () => {
    const chain = { size: 2, perElement: 2, unknowns: Int32Array.of(-1, 1, 1, 0, 0, -1) };
    const matrix = assemble(chain, (e) => Float64Array.of(e + 1, NaN, -10 * e, 100 * e));
    expect(toDense(matrix)).to.deep.equal([
      [103, -10],
      [-10, 2],
    ]);
  });

  it('names what is wrong with its input', () => {
    const local = () => new Float64Array(4);
    const pairs = (...list: number[]) => ({
      size: 2,
      perElement: 2,
      unknowns: Int32Array.from(list),
    });
    expect(() => assemble(pairs(0, 2), local)).to.throw(InputError, 'unknown 2 is not below 2');
    expect(() => assemble(pairs(0, 1, 1), local)).to.throw(InputError, 'elements of 2');
    expect(() => assemble(pairs(0, 1), () => new Float64Array(3))).to.throw('instead of 4');
  });
});

for (const kernels of ['simd', 'plain'] as const) {
  describe(`sparse Cholesky with the ${kernels} kernels`, () => {
    it('solves and inverts on any pattern', () => {
      const property = fc.property(anyConnectivity, fc.boolean(), (connectivity, hasPoints) => {
        const matrix = randomMatrix(connectivity, 1);
        const { size, rowStarts, columns } = matrix;
        const coordinates = hasPoints ? randomVector(2 * size, 2) : undefined;
        const factor = cholesky(matrix, { kernels, coordinates });
        const units = Array.from({ length: size }, (_, i) =>
          new Float64Array(size).fill(1, i, i + 1),
        );
        const inverse = selectedInverse(factor);
        solveMany(factor, units).forEach((x, row) => {
          expect(distance(multiply(matrix, x), units[row])).to.be.below(1e-14);
          const [start, end] = rowStarts.subarray(row);
          const wanted = Float64Array.from(columns.subarray(start, end), (column) => x[column]);
          expect(distance(inverse.values.subarray(start, end), wanted)).to.be.below(1e-15);
        });
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    });

    for (const [dimension, n, degree] of [
      [1, 300, 2],
      [2, 12, 4],
      [3, 7, 2],
      [4, 6, 1],
    ]) {
      it(`solves on a grid of degree ${degree} in ${dimension}D`, () => {
        const mesh = grid(dimension, n, degree);
        const matrix = randomMatrix(mesh, 3);
        const x = randomVector(mesh.size, 4);
        const factor = cholesky(matrix, { kernels, coordinates: mesh.coordinates });
        expect(factor.workspace.kind).to.equal(kernels);
        expect(distance(solve(factor, multiply(matrix, x)), x)).to.be.below(1e-13);
      });
    }

    it('inverts the second difference, whose inverse is i(n − j)/n', () => {
      const n = 200;
      const matrix = assemble(grid(1, n), () => Float64Array.of(1, -1, -1, 1));
      const inverse = selectedInverse(cholesky(matrix, { kernels }));
      for (let i = 1; i < n - 1; i++) {
        for (const j of [i, i + 1]) {
          const entry = inverse.values[positionOf(inverse, j - 1, i - 1)];
          expect(entry).to.be.closeTo((i * (n - j)) / n, 1e-10);
        }
      }
    });

    it('refuses a matrix that is indefinite or not finite', () => {
      for (const damage of [-4, 0, NaN, Infinity]) {
        const matrix = laplacian(12);
        matrix.values[positionOf(matrix, 50, 50)] = damage;
        expect(tryCholesky(matrix, { kernels })).to.equal(undefined);
        expect(() => cholesky(matrix, { kernels })).to.throw(InputError, 'not positive definite');
      }
    });

    it('accepts a system without unknowns', () => {
      const factor = cholesky(laplacian(1), { kernels, coordinates: new Float64Array(0) });
      expect(solve(factor, new Float64Array(0))).to.have.length(0);
      expect(selectedInverse(factor).values).to.have.length(0);
    });
  });
}

describe('sparse Cholesky', () => {
  it('gives the same inverse with both kernels, on fronts larger than the cache blocks', () => {
    const mesh = grid(3, 8, 2);
    const matrix = randomMatrix(mesh, 5);
    const analysis = analyse(matrix, mesh);
    const simd = selectedInverse(cholesky(matrix, { analysis, kernels: 'simd' }));
    const plain = selectedInverse(cholesky(matrix, { analysis, kernels: 'plain' }));
    expect(distance(simd.values, plain.values)).to.be.below(1e-16);
  });

  it('refuses an analysis of another pattern, a vector of another length and a huge factor', () => {
    const matrix = laplacian(5);
    const analysis = analyse(matrix);
    expect(() => cholesky(laplacian(6), { analysis })).to.throw(InputError, 'another pattern');
    expect(() => solve(cholesky(matrix), new Float64Array(3))).to.throw('instead of 16');
    const huge = { ...analysis, bytes: 2 * MAX_WORKSPACE_BYTES };
    expect(() => cholesky(matrix, { analysis: huge })).to.throw(LimitError, '8,000 MB');
  });

  it('reports progress up to the end', () => {
    const reports: number[] = [];
    cholesky(laplacian(30), { progress: (_stage, done, total) => reports.push(done / total) });
    expect(reports.length).to.be.within(10, 100);
    expect(reports.at(-1)).to.equal(1);
  });
});
