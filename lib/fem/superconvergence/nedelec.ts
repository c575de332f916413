// The lowest-order Nédélec interpolant Π_h, and estimates (5), (6) and (22) of Brandts and Křížek.
import { InputError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { range, unitIndex } from '../../../symbolic/cells/multi-index.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { tabulate } from '../../../symbolic/elements/basis.js';
import { createElement } from '../../../symbolic/elements/create.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import type { Mesh } from '../../mesh/mesh.js';
import { numberEdges } from '../../mesh/topology.js';
import { degreeBound } from '../../numeric/compile.js';
import { toDoubleMatrix } from '../../numeric/handover.js';
import { blocksOf, edgeCells } from '../integration/blocks.js';
import { cellIntegrals } from '../integration/integrate.js';
import { formulaMoments } from '../integration/moments.js';
import { exactRule } from '../integration/rules.js';
import { reusedColumns, sampleFormulas } from '../integration/samplers.js';
import { compareVectors, distances, roughSize, seminormsH1, type Comparison } from '../norms.js';
import { coefficientDegree } from '../poisson/coefficient.js';
import { solveDirichlet } from '../poisson/dirichlet.js';
import { coefficientMatrix, type PoissonProblem } from '../poisson/problem.js';
import { lagrangeElement } from '../spaces/element.js';
import { boundaryNodes, brokenSpace, lagrangeSpace, type Space } from '../spaces/space.js';

export interface NedelecInterpolant {
  readonly edgeCount: number;
  /** Discontinuous P1, with a coefficient for each vertex of each cell. */
  readonly space: Space;
  /** One function of that space for each axis. */
  readonly components: readonly Float64Array[];
}

/** ∫ q · τ along each edge, given by its two ends. */
function circulations(mesh: Mesh, ends: Int32Array, field: readonly Expression[]): Float64Array {
  const { dimension, coordinates } = mesh;
  const edges = edgeCells(mesh, ends);
  const names = field.map(() => 'q');
  const values = formulaMoments(edges, {
    names,
    formulas: field,
    leastDegree: 5,
    tolerance: 1e-13,
  });
  return new Float64Array(edges.cellCount).map((_, edge) => {
    const [from, to] = [ends[2 * edge] * dimension, ends[2 * edge + 1] * dimension];
    let sum = 0;
    for (let axis = 0; axis < dimension; axis++) {
      sum += values[edge * dimension + axis] * (coordinates[to + axis] - coordinates[from + axis]);
    }
    return sum;
  });
}

/** Calls `visit` for each cell with a function that gives J⁻ᵀ times a vector, along one axis. */
function forEachCovariantMap(
  mesh: Mesh,
  visit: (cell: number, map: (vector: ArrayLike<number>, axis: number) => number) => void,
): void {
  const { dimension } = mesh;
  for (const { cells, inverseJacobians } of blocksOf(mesh, exactRule('simplex', dimension, 0))) {
    cells.forEach((cell, member) =>
      visit(cell, (vector, axis) => {
        let sum = 0;
        for (let a = 0; a < dimension; a++) {
          sum += inverseJacobians[(member * dimension + a) * dimension + axis] * vector[a];
        }
        return sum;
      }),
    );
  }
}

/** Π_h q: the Nédélec field with the same tangential integral as q on every edge. */
export function nedelecInterpolant(mesh: Mesh, field: readonly Expression[]): NedelecInterpolant {
  const { dimension, verticesPerCell, cellCount } = mesh;
  if (mesh.shape !== 'simplex')
    throw new InputError('element', 'the Nédélec interpolant needs simplices');
  if (field.length !== dimension) {
    throw new InputError('dimension', `q needs ${dimension} components, not ${field.length}`);
  }
  const reference = createCell(unitCell('simplex', dimension));
  const { dofs, basis } = createElement('nedelec', reference, { degree: 1 });
  const atVertices = toDoubleMatrix(tabulate(basis, reference.vertices));
  const { ends, cellEdges } = numberEdges(
    mesh,
    dofs.map(({ entity }) => entity.vertices),
  );
  const weights = circulations(mesh, ends, field);
  const size = cellCount * verticesPerCell;
  const components = range(dimension).map(() => new Float64Array(size));
  const value = new Float64Array(dimension);
  forEachCovariantMap(mesh, (cell, map) =>
    atVertices.forEach((row, vertex) => {
      value.fill(0);
      for (let edge = 0; edge < dofs.length; edge++) {
        const weight = weights[cellEdges[cell * dofs.length + edge]];
        for (let a = 0; a < dimension; a++) value[a] += weight * row[edge * dimension + a];
      }
      components.forEach((out, axis) => (out[cell * verticesPerCell + vertex] = map(value, axis)));
    }),
  );
  const space = brokenSpace(mesh, lagrangeElement('simplex', dimension, { degree: 1 }));
  return { edgeCount: ends.length / 2, space, components };
}

/** ∫ B (q − Π_h q) over each cell. */
function errorIntegrals(mesh: Mesh, error: Comparison, given: PoissonProblem['B']): Float64Array {
  const { dimension } = mesh;
  const B = coefficientMatrix(given, dimension);
  const sampleData = sampleFormulas([...error.formulas, ...B.flat()], dimension);
  const buffers = reusedColumns(dimension);
  const noise = 16 * Number.EPSILON * error.scale * roughSize(mesh).volume;
  return cellIntegrals(mesh, {
    names: range(dimension).map(() => 'B q'),
    sample(block) {
      const [data, interpolant, columns] = [
        sampleData(block),
        error.approximations(block),
        buffers(block.size),
      ];
      columns.forEach((column, i) => {
        column.fill(0);
        for (let j = 0; j < dimension; j++) {
          const entry = data[dimension * (i + 1) + j];
          for (let at = 0; at < block.size; at++)
            column[at] += entry[at] * (data[j][at] - interpolant[j][at]);
        }
      });
      return columns;
    },
    degree: coefficientDegree(B) + Math.max(1, ...error.formulas.map(degreeBound)),
    leastDegree: 5,
    tolerance: 1e-11,
    noise: () => noise,
  }).values;
}

export interface NedelecErrors {
  readonly edges: number;
  /** ‖q − Π_h q‖₀; null if it is infinite. */
  readonly errorL2: number | null;
  /** The largest (B (q − Π_h q), ∇v) / |v|₁ over the P1 functions v that vanish on the boundary. */
  readonly weakError: number;
  /** An error below this may be nothing but rounding. */
  readonly rounding: number;
}

/** The weak error is |w|₁ for the w with (∇w, ∇v) = (B (q − Π_h q), ∇v), by Riesz's theorem. */
export function nedelecErrors(
  mesh: Mesh,
  field: readonly Expression[],
  { B, progress }: { readonly B?: PoissonProblem['B']; readonly progress?: Progress } = {},
): NedelecErrors {
  const { dimension, verticesPerCell } = mesh;
  const interpolant = nedelecInterpolant(mesh, field);
  const error = compareVectors('q', field, interpolant.space, interpolant.components);
  const integrals = errorIntegrals(mesh, error, B);
  const space = lagrangeSpace(mesh, { degree: 1 });
  const centre = exactRule('simplex', dimension, 0);
  const slopes = range(dimension).map((a) => space.basis.tabulate(centre, unitIndex(dimension, a)));
  const gradients = range(verticesPerCell).map((vertex) => slopes.map((row) => row[vertex]));
  const cellLoads = new Float64Array(mesh.cells.length);
  forEachCovariantMap(mesh, (cell, map) =>
    gradients.forEach((gradient, vertex) => {
      for (let axis = 0; axis < dimension; axis++) {
        cellLoads[cell * verticesPerCell + vertex] +=
          integrals[cell * dimension + axis] * map(gradient, axis);
      }
    }),
  );
  const system = {
    B: coefficientMatrix(undefined, dimension),
    cellLoads,
    start: new Float64Array(space.size),
    isOnBoundary: boundaryNodes(space),
  };
  const [weakError] = seminormsH1(space, [solveDirichlet(space, system, { progress }).values]);
  const [{ value, rounding }] = distances(mesh, [error], { stage: 'measuring errors', progress });
  return {
    edges: interpolant.edgeCount,
    errorL2: Number.isFinite(value) ? value : null,
    weakError,
    rounding,
  };
}
