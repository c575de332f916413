/** The float solves that choose the coefficients of both bounds. */
import { remember } from '../../../numeric/cache.js';
import { I } from '../../../numeric/interval.js';
import { assemble } from '../../../numeric/sparse/assemble.js';
import { tryCholesky } from '../../../numeric/sparse/cholesky.js';
import type { SymmetricMatrix } from '../../../numeric/sparse/matrix.js';
import { solve } from '../../../numeric/sparse/solve.js';
import type { ConformingSpace } from '../../proof/max/conforming.js';
import type { LocalMap } from '../../proof/max/local-map.js';
import type { StressProposer } from '../../proof/max/moments.js';
import { FIXED, type Space } from '../../proof/max/space.js';

/** Proposes A⁻¹b. */
export type Solver = (load: Float64Array) => Float64Array;

/** Undefined if the matrix is too ill-conditioned for doubles. */
export type Factorize = (matrix: SymmetricMatrix) => Solver | undefined;

export const choleskySolver: Factorize = (matrix) => {
  const factor = tryCholesky(matrix);
  return factor && ((load) => solve(factor, load));
};

/** The lower triangle of GᵀG. */
const gramOf = remember(({ entries, errors: { length: size } }: LocalMap) => {
  const gram = new Float64Array(size * size);
  for (let start = 0; start < entries.length; start += size) {
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) gram[i * size + j] += entries[start + i] * entries[start + j];
    }
  }
  return gram;
});

/** The matrix of the squared norm of a field. */
export function energyMatrix(space: Space): SymmetricMatrix {
  const { maps, factors, perElement: size } = space;
  const local = new Float64Array(size * size);
  return assemble(space, (leaf) => {
    const [gram, start] = [gramOf(maps[leaf]), leaf * size];
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        local[i * size + j] = gram[i * size + j] * factors[start + i] * factors[start + j];
      }
    }
    return local;
  });
}

/** Proposes the φ that makes ‖σ₀ + sym Curl φ‖ least, or 0 if the matrix has no factor. */
export function leastStress(space: Space, factorize: Factorize): StressProposer {
  const { maps, unknowns, perElement: size } = space;
  const solver = factorize(energyMatrix(space));
  return (means) => {
    const load = new Float64Array(space.size);
    if (!solver) return load;
    maps.forEach(({ entries }, leaf) => {
      const [xx, xy, yy] = means[leaf].map(I.midpoint);
      for (let i = 0; i < size; i++) {
        const unknown = unknowns[leaf * size + i];
        if (unknown === FIXED) continue;
        load[unknown] -= entries[i] * xx + entries[size + i] * xy + entries[2 * size + i] * yy;
      }
    });
    return solver(load);
  };
}

/** Proposes the function with the greatest quotient at a point that is no corner. */
export function bestFunction(space: ConformingSpace, solver: Solver, point: number): Float64Array {
  const load = new Float64Array(space.size);
  load[space.valueAt(point)] = 1;
  return solver(load);
}
