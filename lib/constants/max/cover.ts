/**
 * From the points of a mesh to all points. On a cell T with vertices aᵢ, a function that vanishes at
 * the triangle's corners has |u| ≤ max |u(aᵢ)| + C^L(T)·|u|₂,T. With σ in equilibrium with aᵢ, the
 * second term weighs on T alone, so by Cauchy–Schwarz
 *
 *     u² ≤ (‖σ‖² + 2·C^L(T)·‖σ‖_T + C^L(T)²) · |u|₂².
 *
 * The excess over ‖σ‖² is of second order in the size of T: large cells settle most of the triangle.
 */
import { checkpoint } from '../../../symbolic/base/limits.js';
import { remember } from '../../numeric/cache.js';
import { I, interval, roundUp } from '../../numeric/interval.js';
import type { BisectionMesh, Cell } from './bisection.js';
import { momentField } from './moments.js';
import { closedFormBound } from './shape.js';
import { type Field, type Solver, type Space } from './space.js';

const shapeBound = remember(closedFormBound);

/** Moment fields on one mesh, each computed when it is first needed. */
export class PointBounds {
  /** For each point so far, upper bounds of ‖σ‖² on every cell, whether a leaf or not. */
  private readonly energies = new Map<number, Float64Array>();

  constructor(
    private readonly mesh: BisectionMesh,
    private readonly space: Space,
    private readonly solver: Solver,
  ) {}

  /** The cells that have been visited so far, over all fields: a measure of the time spent. */
  get work(): number {
    return this.energies.size * this.space.leaves.length;
  }

  field(point: number): Field {
    checkpoint();
    return momentField(this.mesh, this.space, this.solver, point);
  }

  /** An upper bound of ‖σ‖² on a cell, by default on the whole triangle. A corner has σ = 0. */
  energy(point: number, cell = this.mesh.root): number {
    if (!this.mesh.origins[point]) return 0;
    const sums = this.energies.get(point) ?? this.sumOverCells(this.field(point));
    this.energies.set(point, sums);
    return sums[cell.index];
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
  onCell(cell: Cell): number {
    const constant = I.scale(interval(shapeBound(cell.shape)), cell.scale);
    const bounds = cell.vertices.map((point) => {
      const local = I.sqrt(interval(0, this.energy(point, cell)));
      const excess = I.mul(constant, I.add(I.scale(local, 2), constant));
      return I.add(interval(0, this.energy(point)), excess).upper;
    });
    return Math.max(...bounds);
  }
}

export interface Patch {
  readonly cell: Cell;
  /** An upper bound of u(x)² / |u|₂² on the cell, from this mesh or an earlier one. */
  readonly bound: number;
  /** The bound from the latest mesh alone, which shows whether refinement still helps. */
  readonly latest: number;
}

/** Cells that together cover the triangle. Those with a low enough bound are put aside for good. */
export class Cover {
  open: Patch[];
  private settledBound = 0;

  constructor({ root }: BisectionMesh) {
    const bound = I.square(interval(shapeBound(root.shape))).upper;
    this.open = [{ cell: root, bound, latest: bound }];
  }

  /** An upper bound of (C^L)². */
  get bound(): number {
    return this.open.reduce((highest, { bound }) => Math.max(highest, bound), this.settledBound);
  }

  /** Settles each cell whose bound is at most `target`. The others give way to their leaves. */
  tighten(points: PointBounds, target: number, mostWork: number): void {
    const waiting = this.open;
    this.open = [];
    for (let patch = waiting.pop(); patch; patch = waiting.pop()) {
      const { cell } = patch;
      const isLeftAlone = patch.bound <= target || points.work > mostWork;
      const latest = isLeftAlone ? patch.bound : points.onCell(cell);
      const bound = Math.min(patch.bound, latest);
      if (bound <= target) this.settledBound = Math.max(this.settledBound, bound);
      else if (cell.children)
        waiting.push(...cell.children.map((half) => ({ cell: half, bound, latest })));
      else this.open.push({ cell, bound, latest });
    }
  }
}
