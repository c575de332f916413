import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { assemble } from '../../numeric/sparse/assemble.js';
import type { LagrangeSpace } from '../spaces/space.js';
import { solveLinear, type LinearSolution, type SolverOptions } from './linear-solver.js';
import { stiffnessMatrices } from './stiffness.js';

/** Find w, zero on the boundary, with (B∇(start + w), ∇φ_i) = load_i at each inner node i. */
export interface DirichletSystem {
  readonly B: Matrix<Expression>;
  /** For each cell, its share of the load at each of its nodes. */
  readonly cellLoads: Float64Array;
  readonly start: Float64Array;
  readonly isOnBoundary: Uint8Array;
}

export interface Correction {
  /** w at every node. */
  readonly values: Float64Array;
  readonly unknowns: number;
  readonly solver: LinearSolution['solver'];
}

/** For each node its number among the inner ones, or -1; and the inner nodes in order. */
export function numberUnknowns(isOnBoundary: Uint8Array): {
  unknownOf: Int32Array;
  nodes: Int32Array;
} {
  let count = 0;
  const unknownOf = new Int32Array(isOnBoundary.length).map((_, node) =>
    isOnBoundary[node] ? -1 : count++,
  );
  const nodes = new Int32Array(count);
  unknownOf.forEach((unknown, node) => unknown >= 0 && (nodes[unknown] = node));
  return { unknownOf, nodes };
}

export function solveDirichlet(
  space: LagrangeSpace,
  { B, cellLoads, start, isOnBoundary }: DirichletSystem,
  options: SolverOptions,
): Correction {
  const { cellNodes, nodeCoordinates } = space;
  const [{ dimension }, perElement] = [space.mesh, space.basis.size];
  const { unknownOf, nodes } = numberUnknowns(isOnBoundary);
  const unknowns = cellNodes.map((node) => unknownOf[node]);
  const residual = new Float64Array(nodes.length);
  const matrices = stiffnessMatrices(space, B, { stage: 'assembling', progress: options.progress });
  const local = new Float64Array(perElement);
  const matrix = assemble({ size: nodes.length, perElement, unknowns }, (cell) => {
    const stiffness = matrices.next().value as Float64Array;
    const offset = cell * perElement;
    // Constants lie in the kernel, and taking one away first avoids cancellation.
    const level = start[cellNodes[offset]];
    for (let j = 0; j < perElement; j++) local[j] = start[cellNodes[offset + j]] - level;
    for (let i = 0; i < perElement; i++) {
      if (unknowns[offset + i] < 0) continue;
      let sum = cellLoads[offset + i];
      for (let j = 0; j < perElement; j++) sum -= stiffness[i * perElement + j] * local[j];
      residual[unknowns[offset + i]] += sum;
    }
    return stiffness;
  });
  const coordinates = new Float64Array(nodes.length * dimension).map(
    (_, entry) =>
      nodeCoordinates[nodes[Math.floor(entry / dimension)] * dimension + (entry % dimension)],
  );
  const { solution, solver } = solveLinear(matrix, residual, coordinates, options);
  const values = new Float64Array(space.size);
  nodes.forEach((node, unknown) => (values[node] = solution[unknown]));
  return { values, unknowns: nodes.length, solver };
}
