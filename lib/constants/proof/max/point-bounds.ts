/**
 * From the points of a mesh to all points. On a cell T with vertices aᵢ, a function that vanishes at
 * the triangle's corners has |u| ≤ max |u(aᵢ)| + C^L(T)·|u|₂,T. With σ in equilibrium with aᵢ, the
 * second term weighs on T alone, so by Cauchy–Schwarz
 *
 *     u² ≤ (‖σ‖² + 2·C^L(T)·‖σ‖_T + C^L(T)²) · |u|₂².
 *
 * The excess over ‖σ‖² is of second order in the size of T: large cells settle most of the triangle.
 */
import { checkpoint } from '../../../../symbolic/base/limits.js';
import { cached, remember } from '../../../numeric/cache.js';
import { I, interval, roundUp } from '../../../numeric/interval.js';
import type { BisectionMesh, TreeCell } from './bisection.js';
import { momentField, stressSpace, type StressProposer } from './moments.js';
import { closedFormBound } from './shape.js';
import type { Field, Space } from './space.js';

export const shapeBound = remember(closedFormBound);

/** Moment fields on one mesh, each computed when it is first needed. */
export class PointBounds {
  /** For each point so far, upper bounds of ‖σ‖² on every cell, whether a leaf or not. */
  private readonly energies = new Map<number, Float64Array>();
  private readonly space: Space;
  private readonly propose: StressProposer;
  private readonly cellCount: number;

  /** `prepare` gets the stress functions of this degree on the mesh, and may propose any of them. */
  constructor(
    readonly mesh: BisectionMesh,
    degree: number,
    prepare: (space: Space) => StressProposer,
  ) {
    this.cellCount = mesh.cells.length;
    this.space = stressSpace(mesh, degree);
    this.propose = prepare(this.space);
  }

  /** The cells that have been visited so far, over all fields: a measure of the time spent. */
  get work(): number {
    return this.energies.size * this.space.leaves.length;
  }

  field(point: number): Field {
    checkpoint();
    return momentField(this.mesh, this.space, this.propose, point);
  }

  /** An upper bound of ‖σ‖² on a cell, by default on the whole triangle. A corner has σ = 0. */
  energy(point: number, cell = this.mesh.root): number {
    if (this.mesh.cells.length > this.cellCount) throw new RangeError('the mesh has been refined');
    if (!this.mesh.origins[point]) return 0;
    return cached(this.energies, point, () => this.sumOverCells(this.field(point)))[cell.index];
  }

  private sumOverCells({ energies }: Field): Float64Array {
    const { cells } = this.mesh;
    const sums = new Float64Array(cells.length);
    this.space.leaves.forEach((cell, leaf) => (sums[cell.index] = energies[leaf]));
    for (let index = cells.length - 1; index >= 0; index--) {
      const { children } = cells[index];
      if (children) sums[index] = roundUp(sums[children[0].index] + sums[children[1].index]);
    }
    return sums;
  }

  /** An upper bound of u(x)² / |u|₂² for all x in the cell. */
  onCell(cell: TreeCell): number {
    const constant = I.scale(interval(shapeBound(cell.shape)), cell.scale);
    const bounds = cell.vertices.map((point) => {
      const local = I.sqrt(interval(0, this.energy(point, cell)));
      const excess = I.mul(constant, I.add(I.scale(local, 2), constant));
      return I.add(interval(0, this.energy(point)), excess).upper;
    });
    return Math.max(...bounds);
  }
}
