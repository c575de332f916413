// The Lebesgue function on the unit triangle, by Bernstein subdivision. See docs/lebesgue.md.
import type { Ball } from '../../../symbolic/algebra/balls/ball.js';
import { estimate } from '../../../symbolic/algebra/balls/dyadic.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { halveBernstein } from '../../numeric/bernstein-bounds.js';
import { I, interval, type Interval } from '../../numeric/interval.js';
import {
  searchMaximum,
  type LebesgueFunction,
  type LebesgueMaximum,
  type Piece,
} from './search.js';
import { approximateBasis, bernsteinValues, type ApproximateBasis } from './triangle-basis.js';

type Coefficients = readonly Interval[];
type Point = readonly number[];

const MAX_SPLITS = 20_000;

function addAbsolute(total: Coefficients, coefficients: Coefficients): Interval[] {
  return total.map((value, a) => I.add(value, I.abs(coefficients[a])));
}

function hasOneSign(p: Coefficients): boolean {
  return p.every(({ lower }) => lower >= 0) || p.every(({ upper }) => upper <= 0);
}

/** Pieces wait by the thousand, and this form takes a quarter of the memory. */
function pack(p: Coefficients): Float64Array {
  const ends = new Float64Array(2 * p.length);
  p.forEach(({ lower, upper }, a) => {
    ends[2 * a] = lower;
    ends[2 * a + 1] = upper;
  });
  return ends;
}

function unpack(ends: Float64Array): Interval[] {
  const p: Interval[] = [];
  for (let at = 0; at < ends.length; at += 2) p.push({ lower: ends[at], upper: ends[at + 1] });
  return p;
}

/** Whether a triangle misses x ≥ y ≥ 1 - x - y, where a symmetric function takes all its values. */
function isMirrorImage(corners: readonly Point[]): boolean {
  // The margin is far above any rounding of the corners.
  const isBelow = (a: number, b: number): boolean => a < b - 1e-9;
  return (
    corners.every(([x, y]) => isBelow(x, y)) || corners.every(([x, y]) => isBelow(y, 1 - x - y))
  );
}

/**
 * A triangle on which the function is Σ |p| over `terms`. The Bernstein polynomials are non-negative
 * and add up to 1, so Σ |p| ≤ max_a Σ |p_a|, and a corner's coefficient is its value. Terms whose
 * coefficients all have one sign are merged into one, so small triangles carry few.
 */
class TrianglePiece implements Piece {
  readonly bound: number;
  readonly value: Interval;
  readonly at: Point;
  private readonly terms: readonly Float64Array[];

  constructor(
    private readonly setting: { readonly degree: number; readonly isSymmetric: boolean },
    private readonly corners: readonly Point[],
    terms: readonly Coefficients[],
  ) {
    const zero = terms[0].map(() => I.zero);
    const merged = terms.filter(hasOneSign).reduce(addAbsolute, zero);
    const changing = terms.filter((p) => !hasOneSign(p));
    const majorant = changing.reduce(addAbsolute, merged);
    const values = [0, setting.degree, majorant.length - 1].map((index) => majorant[index]);
    this.value = values.reduce((a, b) => (b.lower > a.lower ? b : a));
    this.at = corners[values.indexOf(this.value)];
    // Of a mirror image, only the one point stays in the search.
    const isPoint = setting.isSymmetric && isMirrorImage(corners);
    this.bound = (isPoint ? this.value : majorant.reduce(I.max)).upper;
    this.terms = isPoint ? [] : [merged, ...changing].map(pack);
  }

  split(): Piece[] {
    const { setting, terms } = this;
    if (terms.length === 0) return [];
    const halves = terms.map((p) =>
      halveBernstein({ cell: 'triangle', degree: setting.degree, coefficients: unpack(p) }),
    );
    const [v0, v1, v2] = this.corners;
    const middle = v0.map((value, axis) => (value + v1[axis]) / 2);
    return [
      [v2, v0, middle],
      [v1, v2, middle],
    ].map(
      (corners, side) =>
        new TrianglePiece(
          setting,
          corners,
          halves.map((pair) => pair[side].coefficients),
        ),
    );
  }
}

export class TriangleLebesgue implements LebesgueFunction {
  readonly nodes: readonly Point[];
  private readonly basis: ApproximateBasis;

  constructor(
    private readonly degree: number,
    nodes: readonly (readonly Ball[])[],
    private readonly isSymmetric = false,
  ) {
    this.nodes = nodes.map((node) => node.map(({ low }) => estimate(low)));
    this.basis = approximateBasis(degree, nodes);
  }

  estimate([x, y]: Point): number {
    const values = bernsteinValues(this.degree, [1 - x - y, x, y], Number, (a, b) => a * b);
    const valueOf = (p: readonly number[]): number =>
      p.reduce((sum, c, a) => sum + c * values[a], 0);
    return this.basis.functions.reduce((sum, p) => sum + Math.abs(valueOf(p)), 0);
  }

  /** As p_j = Σ_i p_j(x_i) ℓ_i, the sum Σ |p_j| lies between (1 - defect) λ and (1 + defect) λ. */
  maximum(tolerance: number, progress?: Progress): LebesgueMaximum {
    const { functions, defect } = this.basis;
    const terms = functions.map((p) => p.map((c) => interval(c)));
    const whole = new TrianglePiece(
      { degree: this.degree, isSymmetric: this.isSymmetric },
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ],
      terms,
    );
    const aim = Math.max(tolerance - 2 * defect, defect / 4);
    const found = searchMaximum([whole], { tolerance: aim, maxSplits: MAX_SPLITS, progress });
    const { lower, upper } = I.div(found, I.widen(I.one, defect));
    return { lower: Math.max(lower, 1), upper, at: found.at };
  }
}
