/** Lower bounds: every C¹ function u that vanishes at the corners gives C^L ≥ |u(a)| / |u|₂. */
import { toDouble } from '../../numeric/handover.js';
import { I, interval, roundUp } from '../../numeric/interval.js';
import { hessianMap, PER_VERTEX, referenceArgyris, toReferenceDofs } from './argyris.js';
import type { BisectionMesh, Point } from './bisection.js';
import {
  fieldOf,
  FIXED,
  localCoefficients,
  Numbering,
  type Field,
  type Solver,
  type Space,
} from './space.js';
import type { Witness } from './witness.js';

export interface ConformingSpace extends Space {
  /** The unknown that is the value at a point of the mesh. */
  valueAt(point: number): number;
}

export interface TrialFunction {
  readonly space: ConformingSpace;
  readonly solution: Float64Array;
  readonly hessian: Field;
  readonly point: number;
  /** At most |u(point)| / |u|₂. */
  readonly quotient: number;
}

export function argyrisSpace(mesh: BisectionMesh): ConformingSpace {
  const { dofs } = referenceArgyris();
  const leaves = mesh.leaves();
  const numbering = new Numbering();
  const vertexUnknown = (point: number, slot: number): number => {
    if (mesh.origins[point]) return numbering.shared(point, point, slot, PER_VERTEX);
    return slot === 0 ? FIXED : numbering.shared(point, point, slot - 1, PER_VERTEX - 1);
  };
  const perElement = dofs.length;
  const unknowns = new Int32Array(perElement * leaves.length);
  const factors = new Float64Array(unknowns.length);
  let at = 0;
  for (const { vertices, scale } of leaves) {
    // On the cell's shape, y ↦ u(scale·y) / scale has the same Hessian norm as u has on the cell.
    const byOrder = [1 / scale, 1, scale];
    dofs.forEach(({ corners, directions, edge }, i) => {
      const [p, q] = corners.map((corner) => vertices[corner]);
      // The normal of an edge is as long as the edge, and turns with its direction.
      unknowns[at] = edge ? numbering.shared(p, q, 0, 1) : vertexUnknown(p, i % PER_VERTEX);
      factors[at++] = edge ? Math.sign(q - p) / scale : byOrder[directions.length];
    });
  }
  const maps = leaves.map((leaf) => hessianMap(leaf.shape));
  const valueAt = (point: number): number => vertexUnknown(point, 0);
  const constantSlots = [0, PER_VERTEX, 2 * PER_VERTEX];
  const { size } = numbering;
  return { size, perElement, unknowns, leaves, maps, factors, constantSlots, valueAt };
}

/** The best function for a point that is no corner. Its quotient holds whatever the solver returns. */
export function trialFunction(
  space: ConformingSpace,
  solver: Solver,
  point: number,
): TrialFunction {
  const load = new Float64Array(space.size);
  load[space.valueAt(point)] = 1;
  const solution = solver(load);
  const hessian = fieldOf(space, solution);
  const energy = hessian.energies.reduce((total, part) => roundUp(total + part), 0);
  const value = Math.abs(solution[space.valueAt(point)]);
  const isUsable = Number.isFinite(value) && Number.isFinite(energy);
  const quotient = isUsable ? I.div(interval(value), I.sqrt(interval(energy))).lower : 0;
  return { space, solution, hessian, point, quotient };
}

/** The trial function as something to sample. The mesh may have been refined since it was made. */
export function toWitness(mesh: BisectionMesh, trial: TrialFunction): Witness {
  const { space, solution, point, quotient } = trial;
  const leafOf = new Map(space.leaves.map((cell, leaf) => [cell, leaf]));
  const basis = referenceArgyris().functions.map((f) =>
    f
      .terms(['x', 'y'])
      .map(({ exponents, coefficient }) => ({ exponents, factor: toDouble(coefficient) })),
  );
  function valueAt(at: Point): number {
    const cell = mesh.locate(at, (candidate) => leafOf.has(candidate));
    const [s, t] = mesh.localCoordinates(cell, at);
    const unknowns = localCoefficients(space, solution, leafOf.get(cell) ?? 0);
    let value = 0;
    toReferenceDofs(cell.shape).forEach((row, i) => {
      const dof = row.reduce((sum, entry, j) => sum + I.midpoint(entry) * unknowns[j], 0);
      for (const { exponents, factor } of basis[i])
        value += dof * factor * s ** exponents[0] * t ** exponents[1];
    });
    return (value * cell.scale) / solution[space.valueAt(point)];
  }
  return { point: mesh.points[point], quotient, valueAt };
}
