/** Lower bounds: every C¹ function u that vanishes at the corners gives C^L ≥ |u(a)| / |u|₂. */
import { I, interval, roundUp } from '../../../numeric/interval.js';
import { hessianMap, PER_VERTEX, referenceArgyris } from './argyris.js';
import type { BisectionMesh } from './bisection.js';
import { fieldOf, FIXED, Numbering, type Field, type Space } from './space.js';

export interface ConformingSpace extends Space {
  readonly mesh: BisectionMesh;
  /** The unknown that is the value at a point of the mesh, as it was when the space was made. */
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
  const values = mesh.points.map((_, point) => vertexUnknown(point, 0));
  const valueAt = (point: number): number => values[point] ?? FIXED;
  const constantSlots = [0, PER_VERTEX, 2 * PER_VERTEX];
  const { size } = numbering;
  return { mesh, size, perElement, unknowns, leaves, maps, factors, constantSlots, valueAt };
}

/** Measures the function with any unknowns. At a corner, or a later point, the quotient is 0. */
export function measureFunction(
  space: ConformingSpace,
  solution: Float64Array,
  point: number,
): TrialFunction {
  const hessian = fieldOf(space, solution);
  const energy = hessian.energies.reduce((total, part) => roundUp(total + part), 0);
  const value = Math.abs(solution[space.valueAt(point)]);
  const isUsable = Number.isFinite(value) && Number.isFinite(energy);
  const quotient = isUsable ? I.div(interval(value), I.sqrt(interval(energy))).lower : 0;
  return { space, solution, hessian, point, quotient };
}
