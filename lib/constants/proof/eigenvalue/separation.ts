import type { Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { Q, rational, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../../symbolic/cells/cell.js';
import { createElement } from '../../../../symbolic/elements/create.js';
import {
  hessianMatrix,
  massMatrix,
  stiffnessMatrix,
} from '../../../../symbolic/elements/matrices.js';
import { roundUp } from '../../../numeric/interval.js';
import { pencil, provedInertia } from './inertia.js';
import { assembleExactly, morleyMesh } from './morley-mesh.js';
import type { Problem } from './problem.js';

/** Coarse, because these bounds only have to tell the largest eigenvalues from the rest. */
const SUBDIVISIONS = 4;
const GROWTH = 1.2;
const MAX_TRIES = 50;

/** Crude upper bounds of the eigenvalues μ₁ ≥ μ₂ ≥ …, by Fujino–Morley elements. */
export class MorleyBounds {
  private readonly energy: Matrix<Rational>;
  private readonly measure: Matrix<Rational>;
  /** μ₁ of the triangle over μ₁ of an element. */
  private readonly scaling: number;
  /** An upper bound of μ₁ of an element. */
  private readonly remainder: number;
  /** An upper bound of μ₁. */
  readonly largest: number;
  private readonly proved: number[] = [];

  /** @param estimate Of μ₁. It affects only the sharpness. */
  constructor(
    readonly problem: Problem,
    estimate: number,
  ) {
    const { apex, norm } = problem;
    const step = rational(1, SUBDIVISIONS);
    const cell = createCell('triangle', [[0, 0], [step, 0], apex.map((x) => Q.mul(x, step))]);
    const { basis } = createElement('fujino-morley', cell);
    const mesh = morleyMesh(SUBDIVISIONS);
    this.energy = assembleExactly(mesh, hessianMatrix(basis));
    this.measure = assembleExactly(mesh, (norm === 'l2' ? massMatrix : stiffnessMatrix)(basis));
    this.scaling = SUBDIVISIONS ** (norm === 'l2' ? 4 : 2);
    // μ₁ ≤ μ₁ʰ + μ₁/scaling, solved for the last term.
    const discrete = this.discreteBound(0, estimate);
    this.remainder = roundUp(discrete / (this.scaling - 1));
    this.largest = roundUp(discrete + this.remainder);
  }

  /** A number that at most `count` eigenvalues exceed, by μₖ ≤ μₖʰ + μ₁/scaling. */
  allBut(count: number, estimate: number): number {
    const discrete = this.discreteBound(count, Math.max(estimate, this.remainder));
    return (this.proved[count] = roundUp(discrete + this.remainder));
  }

  /** The last result of `allBut` for this count, or else the bound of all eigenvalues. */
  provedForAllBut(count: number): number {
    return this.proved[count] ?? this.largest;
  }

  /** A number t that at most `count` discrete eigenvalues reach: t·A − B is positive on the rest. */
  private discreteBound(count: number, estimate: number): number {
    for (let tries = 0, t = GROWTH * estimate; tries < MAX_TRIES; tries++, t *= GROWTH) {
      const { positive } = provedInertia(pencil(t, this.energy, this.measure));
      if (positive >= this.energy.length - count) return t;
    }
    return Infinity;
  }
}
