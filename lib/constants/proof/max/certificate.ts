import { I, interval, type Interval } from '../../../numeric/interval.js';
import type { RationalPoint } from '../triangle.js';
import { beamQuotient } from './beam.js';
import { BisectionMesh, type TreeCell } from './bisection.js';
import { measureFunction, type ConformingSpace, type TrialFunction } from './conforming.js';
import { PointBounds, shapeBound } from './point-bounds.js';

export interface Patch {
  readonly cell: TreeCell;
  /** An upper bound of u(x)² / |u|₂² on the cell, from this mesh or an earlier one. */
  readonly bound: number;
  /** The bound from the latest mesh alone, which shows whether refinement still helps. */
  readonly latest: number;
}

/**
 * An enclosure of C^L for the triangle (0, 0), (1, 0), `apex`. It stays true under every sequence
 * of calls, so a search may refine the mesh and propose functions as it likes.
 */
export class MaxNormCertificate {
  readonly mesh: BisectionMesh;
  private lower = 0;
  /** These cover the triangle, together with the cells whose bounds are at most `settledBound`. */
  private patches: Patch[];
  private settledBound = 0;

  constructor(readonly apex: RationalPoint) {
    this.mesh = new BisectionMesh(apex);
    const bound = I.square(interval(shapeBound(this.mesh.root.shape))).upper;
    this.patches = [{ cell: this.mesh.root, bound, latest: bound }];
  }

  get open(): readonly Patch[] {
    return this.patches;
  }

  get range(): Interval {
    const square = this.open.reduce((most, { bound }) => Math.max(most, bound), this.settledBound);
    return interval(this.lower, I.sqrt(interval(square)).upper);
  }

  /** Whether the function of x for this load on so many strips raises the lower end. */
  tryBeam(strips: number, load: number): boolean {
    const before = this.lower;
    this.lower = Math.max(before, beamQuotient(this.apex, strips, load));
    return this.lower > before;
  }

  /** Raises the lower end to the quotient of an Argyris function at a point, if that is greater. */
  tryFunction(space: ConformingSpace, solution: Float64Array, point: number): TrialFunction {
    if (space.mesh !== this.mesh) throw new RangeError('the space is not of this mesh');
    const trial = measureFunction(space, solution, point);
    this.lower = Math.max(this.lower, trial.quotient);
    return trial;
  }

  /** Settles each cell whose bound is at most `target`. The others give way to their leaves. */
  tighten(points: PointBounds, target: number, mostWork: number): void {
    if (points.mesh !== this.mesh) throw new RangeError('the fields are not of this mesh');
    const [waiting, open]: Patch[][] = [[...this.patches], []];
    for (let patch = waiting.pop(); patch; patch = waiting.pop()) {
      const { cell } = patch;
      const isLeftAlone = patch.bound <= target || points.work > mostWork;
      const latest = isLeftAlone ? patch.bound : points.onCell(cell);
      const bound = Math.min(patch.bound, latest);
      if (bound <= target) this.settledBound = Math.max(this.settledBound, bound);
      else if (cell.children)
        waiting.push(...cell.children.map((half) => ({ cell: half, bound, latest })));
      else open.push({ cell, bound, latest });
    }
    this.patches = open;
  }
}
