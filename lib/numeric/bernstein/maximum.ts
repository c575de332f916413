/**
 * Rigorous bounds on a triangle from Bernstein coefficients. The basis is not negative and adds up to
 * 1, so p + Σ |q_j| is at most the greatest of p_a + Σ |q_(j,a)|, and takes those at the corners as
 * values. Halving the triangle closes the gap quadratically.
 */
import { multiIndices } from '../../../symbolic/cells/multi-index.js';
import {
  encloseMaximum,
  type Maximum,
  type MaximumOptions,
  type Piece,
} from '../branch-and-bound.js';
import { I, roundDown, roundUp, type Interval } from '../interval.js';
import { bernsteinIndex } from './basis.js';

type Coefficients = readonly Interval[];
type Corners = readonly (readonly number[])[];

/** The function `plain` + Σ |q| over the q in `absolute`, which must be nowhere negative. */
export interface BernsteinSum {
  readonly degree: number;
  readonly plain: Coefficients;
  readonly absolute?: readonly Coefficients[];
  /** Whether the triangle with these corners (s, t) has only values that are also taken elsewhere. */
  isRedundant?(corners: Corners): boolean;
}

/** The lower and the upper ends. Pieces wait by the thousand, and this form spares memory. */
function pack(p: Coefficients): number[][] {
  return [p.map(({ lower }) => lower), p.map(({ upper }) => upper)];
}

/**
 * De Casteljau's algorithm at the middle m of the edge v₀v₁. The triangle becomes (v₂, v₀, m) and
 * (v₁, v₂, m): newest-vertex bisection, which keeps the shapes.
 */
function halveEnds(ends: number[], degree: number, round: (x: number) => number): number[][] {
  const [first, second] = [ends.slice(), ends.slice()];
  for (let a2 = 0; a2 <= degree; a2++) {
    const start = bernsteinIndex(degree, 0, a2);
    const row = ends.slice(start, start + degree - a2 + 1);
    for (let step = 0, rest = degree - a2; rest >= 0; step++, rest--) {
      first[bernsteinIndex(degree, rest, step)] = row[0];
      second[bernsteinIndex(degree, a2, step)] = row[rest];
      // Halving is exact, except for a subnormal sum: that is exact itself, so one rounding occurs.
      for (let k = 0; k < rest; k++) {
        const sum = row[k] + row[k + 1];
        row[k] = Number.isFinite(sum) ? round(sum / 2) : round(row[k] / 2 + row[k + 1] / 2);
      }
    }
  }
  return [first, second];
}

function halve([lowers, uppers]: number[][], degree: number): Coefficients[] {
  const above = halveEnds(uppers, degree, roundUp);
  return halveEnds(lowers, degree, roundDown).map((half, side) =>
    half.map((lower, a) => ({ lower, upper: above[side][a] })),
  );
}

function addAbsolute(total: Coefficients, q: Coefficients): Interval[] {
  return total.map((value, a) => I.add(value, I.abs(q[a])));
}

function hasOneSign(q: Coefficients): boolean {
  return q.every(({ lower }) => lower >= 0) || q.every(({ upper }) => upper <= 0);
}

/** Terms whose coefficients have one sign join the plain one, so small triangles carry few. */
class TrianglePiece implements Piece {
  readonly bound: number;
  readonly value: Interval;
  readonly at: readonly number[];
  private readonly terms?: number[][][];

  constructor(
    private readonly whole: BernsteinSum,
    private readonly corners: Corners,
    [plain, ...absolute]: readonly Coefficients[],
  ) {
    const merged = absolute.filter(hasOneSign).reduce(addAbsolute, plain);
    const changing = absolute.filter((q) => !hasOneSign(q));
    const majorant = changing.reduce(addAbsolute, merged);
    const values = [0, whole.degree, majorant.length - 1].map((index) => majorant[index]);
    this.value = values.reduce((a, b) => (b.lower > a.lower ? b : a));
    this.at = corners[values.indexOf(this.value)];
    // Of a redundant triangle, only the one point stays in the search.
    const isPoint = whole.isRedundant?.(corners);
    this.bound = (isPoint ? this.value : majorant.reduce(I.max)).upper;
    if (!isPoint) this.terms = [merged, ...changing].map(pack);
  }

  split(): Piece[] | undefined {
    const { whole, terms } = this;
    if (!terms) return undefined;
    const halves = terms.map((p) => halve(p, whole.degree));
    const [first, second] = [0, 1].map((side) => halves.map((pair) => pair[side]));
    const [v0, v1, v2] = this.corners;
    const middle = v0.map((value, axis) => (value + v1[axis]) / 2);
    return [
      new TrianglePiece(whole, [v2, v0, middle], first),
      new TrianglePiece(whole, [v1, v2, middle], second),
    ];
  }
}

/**
 * Encloses the maximum on the unit triangle, for all coefficients within the given intervals.
 *
 * @example
 * const plain = [0, 0.5, 0, 0, 0, 0].map((c) => interval(c)); // λ₀λ₁
 * bernsteinMaximum({ degree: 2, plain }, { relative: 1e-9, maxSplits: 100 }); // holds 1/4
 */
export function bernsteinMaximum(sum: BernsteinSum, options: MaximumOptions): Maximum {
  const { degree, plain, absolute = [] } = sum;
  const terms = [plain, ...absolute];
  if (terms.some(({ length }) => length !== bernsteinIndex(degree, 0, degree) + 1)) {
    throw new RangeError(`the number of coefficients does not fit the degree ${degree}`);
  }
  const corners = multiIndices(2, 1);
  return encloseMaximum((add) => add(new TrianglePiece(sum, corners, terms)), options);
}
