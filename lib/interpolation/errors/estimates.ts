import { homogeneousIndices, range, unitIndex } from '../../../symbolic/cells/multi-index.js';
import { cellIntegrals } from '../../fem/integration/integrate.js';
import { sampleFormulas } from '../../fem/integration/samplers.js';
import { derivativeName, derivativesOf } from '../../fem/norms.js';
import { build } from '../../../symbolic/expression/syntax.js';
import { boundingBox, cellDiameter } from '../../mesh/geometry.js';
import { cellVertices, type Mesh } from '../../mesh/mesh.js';
import { degreeBound } from '../../numeric/compile.js';
import type { Run } from '../operator.js';

/**
 * The right-hand sides, without their constants, of two estimates of the H1 error in Apel and
 * Melenk. Each is the root of a sum of squares over the cells, and Infinity unless u is in H^(k+1).
 */
export interface ErrorEstimates {
  /** (2.23): h^k |u|_(k+1), for the diameter h of a cell. */
  readonly isotropic: number;
  /** (2.35): the sum over |α| = k of h^α |D^α u|_1, for the extents h_i along the axes. */
  readonly anisotropic: number;
}

export function errorEstimates({ u, degree, progress }: Run, mesh: Mesh): ErrorEstimates {
  const { dimension } = mesh;
  const squares = derivativesOf(u, dimension, degree + 1).map((d) =>
    build.power(d, build.number(2)),
  );
  const integrand = {
    names: squares.map(() => derivativeName(degree + 1)),
    sample: sampleFormulas(squares, dimension),
    degree: Math.max(...squares.map(degreeBound)),
    leastDegree: 3,
    tolerance: 1e-9,
  };
  const { values, accuracy } = cellIntegrals(mesh, integrand, { stage: 'estimating', progress });
  if (accuracy.some(({ diverges }) => diverges))
    return { isotropic: Infinity, anisotropic: Infinity };

  const columns = homogeneousIndices(dimension, degree + 1).map(String);
  const terms = homogeneousIndices(dimension, degree).map((powers) => ({
    powers,
    gradient: range(dimension).map((axis) =>
      columns.indexOf(String(unitIndex(dimension, axis).map((step, a) => step + powers[a]))),
    ),
  }));
  let [isotropic, anisotropic] = [0, 0];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const own = values.subarray(cell * columns.length, (cell + 1) * columns.length).map(Math.abs);
    isotropic += cellDiameter(mesh, cell) ** (2 * degree) * own.reduce((sum, value) => sum + value);
    const { lower, upper } = boundingBox(mesh, cellVertices(mesh, cell));
    const parts = terms.map(
      ({ powers, gradient }) =>
        powers.reduce((size, power, axis) => size * (upper[axis] - lower[axis]) ** power, 1) *
        Math.sqrt(gradient.reduce((sum, column) => sum + own[column], 0)),
    );
    anisotropic += parts.reduce((sum, part) => sum + part) ** 2;
  }
  return { isotropic: Math.sqrt(isotropic), anisotropic: Math.sqrt(anisotropic) };
}
