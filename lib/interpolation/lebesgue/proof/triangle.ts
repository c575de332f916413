// The Lebesgue function on the unit triangle, by Bernstein subdivision. See docs/lebesgue.md.
import type { Ball } from '../../../../symbolic/algebra/balls/ball.js';
import { estimate } from '../../../../symbolic/algebra/balls/dyadic.js';
import type { Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { InputError } from '../../../../symbolic/base/errors.js';
import { checkpoint } from '../../../../symbolic/base/limits.js';
import type { Progress } from '../../../../symbolic/base/progress.js';
import { bernsteinEvaluator, encloseVandermonde } from '../../../numeric/bernstein/basis.js';
import { bernsteinMaximum } from '../../../numeric/bernstein/maximum.js';
import type { Maximum } from '../../../numeric/branch-and-bound.js';
import { I, interval, roundUp, type Interval } from '../../../numeric/interval.js';

/** From the Bernstein–Vandermonde matrix to the coefficients of a polynomial p_j for each node. */
export type BasisProposer = (vandermonde: Matrix<Interval>) => readonly Float64Array[];

const MAX_SPLITS = 20_000;

/** Whether a triangle misses x ≥ y ≥ 1 - x - y, where a symmetric function takes all its values. */
function isMirrorImage(corners: Matrix<number>): boolean {
  // The margin is far above any rounding of the corners.
  const isBelow = (a: number, b: number): boolean => a < b - 1e-9;
  return (
    corners.every(([x, y]) => isBelow(x, y)) || corners.every(([x, y]) => isBelow(y, 1 - x - y))
  );
}

/** An upper bound of Σ_j |p_j(x_i) − δ_ij| at every node x_i; Infinity if the p_j are ill-formed. */
function defectOf(vandermonde: Matrix<Interval>, functions: readonly Float64Array[]): number {
  const size = vandermonde.length;
  const isSound = (p: Float64Array): boolean => p.length === size && p.every(Number.isFinite);
  if (functions.length !== size || !functions.every(isSound)) return Infinity;
  const atNode = (row: readonly Interval[], i: number): number =>
    functions.reduce((sum, p, j) => {
      checkpoint();
      const value = I.sum(row.map((entry, a) => I.scale(entry, p[a])));
      return roundUp(sum + I.magnitude(i === j ? I.sub(value, I.one) : value));
    }, 0);
  return Math.max(...vandermonde.map(atNode));
}

/** For as many nodes as the degree asks. If they are symmetric, a sixth of the triangle is searched. */
export class TriangleLebesgue {
  readonly nodes: Matrix<number>;
  private readonly functions: readonly Float64Array[];
  private readonly defect: number;
  private readonly evaluate: ReturnType<typeof bernsteinEvaluator>;

  constructor(
    private readonly degree: number,
    nodes: Matrix<Ball>,
    propose: BasisProposer,
    private readonly isSymmetric = false,
  ) {
    const vandermonde = encloseVandermonde(degree, nodes);
    this.nodes = nodes.map((node) => node.map(({ low }) => estimate(low)));
    this.functions = propose(vandermonde);
    this.defect = defectOf(vandermonde, this.functions);
    this.evaluate = bernsteinEvaluator(degree);
    if (this.defect < 1) return;
    throw new InputError(
      'not-unisolvent',
      `the nodes lie on a curve of degree ${degree}, or too near one, so they determine no interpolant`,
    );
  }

  estimate([x, y]: readonly number[]): number {
    return this.functions.reduce((sum, p) => sum + Math.abs(this.evaluate(p, x, y)), 0);
  }

  /** As p_j = Σ_i p_j(x_i) ℓ_i, the sum Σ |p_j| lies between (1 - defect) λ and (1 + defect) λ. */
  maximum(tolerance: number, progress?: Progress): Maximum {
    const { degree, functions, defect } = this;
    const absolute = functions.map((p) => Array.from(p, (c) => interval(c)));
    const isRedundant = this.isSymmetric ? isMirrorImage : undefined;
    const found = bernsteinMaximum(
      { degree, plain: absolute.map(() => I.zero), absolute, isRedundant },
      { relative: Math.max(tolerance - 2 * defect, defect / 4), maxSplits: MAX_SPLITS, progress },
    );
    const { lower, upper } = I.div(found, I.widen(I.one, defect));
    return { lower: Math.max(lower, 1), upper, at: found.at };
  }
}
