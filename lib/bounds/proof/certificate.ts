import type { Expression } from '../../../symbolic/expression/syntax.js';
import { combine, upperProduct, upperSum } from '../../numeric/ball-vector.js';
import { remember } from '../../numeric/cache.js';
import { I, interval } from '../../numeric/interval.js';
import type { Domain } from './geometry/domain.js';
import type { PlanePoint } from './geometry/point.js';
import { Triangulation, type Triangle } from './geometry/triangulation.js';
import { GreenBound } from './green.js';
import { requireConforming, type Patch } from './patches.js';
import { errorShares, radiusOn, type CellData } from './radius.js';
import { encloseSource } from './source.js';

/** A piecewise polynomial w, with |u − w| ≤ `radius` on the target. */
export interface Approximation {
  readonly patches: readonly Patch[];
  readonly radius: number;
  /** How much each cell adds to the radius, in units of 1 / `gain`. */
  readonly shares: readonly number[];
}

export interface BoundedProblem {
  readonly f: Expression;
  readonly domain: Domain;
  /** About the largest |f|. It affects only the sharpness. */
  readonly sourceSize: number;
}

/** The gain and its inverse stay within the range of doubles. */
const LARGEST_GAIN = 1e300;

/**
 * Turns any proposal w into a bound of |u − w|, where −Δu = f on a domain and u = 0 on its boundary.
 * Proposals are for `gain` · f. Any positive gain will do; ours brings the size of f near 1, so that
 * the residuals neither overflow nor underflow.
 */
export class ResidualCertificate {
  /** Whoever refines it, its cells tile the domain. */
  readonly triangulation: Triangulation;
  /** Encloses `gain` · f on a cell, and bounds Green's function there. */
  readonly dataOf: (cell: Triangle) => CellData;
  /** The proposal with the least radius so far. */
  private kept: Approximation = { patches: [], radius: Infinity, shares: [] };
  private readonly gain: number;

  /** The radius is valid on the convex hull of `target`. Refinement adds at most `addedCells`. */
  constructor(
    { f, sourceSize, domain }: BoundedProblem,
    private readonly target: readonly PlanePoint[],
    addedCells: number,
  ) {
    const green = new GreenBound(domain.loops[0], target);
    const size = Math.min(Math.max(sourceSize, 1 / LARGEST_GAIN), LARGEST_GAIN);
    this.gain = 2 ** -Math.round(Math.log2(size));
    this.triangulation = new Triangulation(domain.triangles, domain.triangles.length + addedCells);
    this.dataOf = remember((cell: Triangle) => ({
      source: encloseSource(f, cell.corners, this.gain),
      weights: green.weigh(cell),
    }));
  }

  get best(): Approximation {
    return this.kept;
  }

  /** Checks and measures a proposal on the present cells, and returns it for f itself. */
  submit(proposal: readonly Patch[]): Approximation {
    requireConforming(this.triangulation, proposal);
    const shares = errorShares(this.triangulation, proposal, this.dataOf);
    const inverse = I.div(I.one, interval(this.gain));
    let rounding = 0;
    const scaleBack = (values: Float64Array): Float64Array => {
      const product = combine([[inverse, { values, radius: 0 }]]);
      rounding = Math.max(rounding, product.radius);
      return product.values;
    };
    const patches = proposal.map(({ cell, cornerValues, bulge }) => {
      const corners = [...scaleBack(Float64Array.from(cornerValues))];
      return { cell, cornerValues: corners, bulge: scaleBack(bulge) };
    });
    // The linear part and the bulge each move by at most `rounding`.
    const radius = upperSum(
      upperProduct(inverse.upper, radiusOn(this.target, shares)),
      2 * rounding,
    );
    const measured = { patches, radius, shares: shares.map(({ anywhere }) => anywhere) };
    if (radius <= this.kept.radius) this.kept = measured;
    return measured;
  }
}
