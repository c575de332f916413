import { bernsteinIndex, edgePositions } from '../../numeric/bernstein/basis.js';
import { EDGES, Triangulation, type Triangle } from './geometry/triangulation.js';
import { DEGREE } from './operators.js';

/**
 * w on one cell: the linear function with `cornerValues`, plus a polynomial that is zero at the
 * corners. The latter is of the order of the cell's area, and so are its rounding errors.
 */
export interface Patch {
  readonly cell: Triangle;
  readonly cornerValues: readonly number[];
  /** Bernstein coefficients. */
  readonly bulge: Float64Array;
}

const ON_EDGE = EDGES.map((edge) => edgePositions(DEGREE, edge));
const SIZE = bernsteinIndex(DEGREE, 0, DEGREE) + 1;

/** The numbers that fix w on an edge, from its start to its end. */
function traceOf({ cornerValues, bulge }: Patch, edge: number): number[] {
  const inner = ON_EDGE[edge].map((position) => bulge[position]);
  return [cornerValues[(edge + 1) % 3], ...inner, cornerValues[(edge + 2) % 3]];
}

/** Fails unless the patches make up one continuous function that is zero on the boundary. */
export function requireConforming(triangulation: Triangulation, patches: readonly Patch[]): void {
  const patchOn = new Map(patches.map((patch) => [patch.cell, patch]));
  const find = (cell: Triangle): Patch => {
    const patch = patches.length === triangulation.size ? patchOn.get(cell) : undefined;
    if (patch?.bulge.length === SIZE && patch.cornerValues.length === 3) return patch;
    throw new RangeError('w does not have one polynomial on each cell');
  };
  for (const cell of triangulation.cells()) {
    for (const edge of EDGES) {
      const other = triangulation.across({ cell, edge });
      const wanted = other && traceOf(find(other.cell), other.edge).reverse();
      // Adding 0 makes −0 into 0. A NaN on both sides passes, and makes the radius infinite.
      const agrees = (own: number, k: number): boolean =>
        Object.is(own + 0, (wanted?.[k] ?? 0) + 0);
      if (traceOf(find(cell), edge).every(agrees)) continue;
      throw new RangeError(other ? 'w is not continuous' : 'w is not zero on the boundary');
    }
  }
}
