// The Lebesgue function λ = Σ |ℓ_j| on an interval, from products of distances, in which nothing
// cancels. docs/lebesgue.md has the proof.
import type { Ball } from '../../../../symbolic/algebra/balls/ball.js';
import { Q } from '../../../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../../../symbolic/base/errors.js';
import { checkpoint } from '../../../../symbolic/base/limits.js';
import type { Progress } from '../../../../symbolic/base/progress.js';
import { range } from '../../../../symbolic/cells/multi-index.js';
import { encloseMaximum, type Maximum, type Piece } from '../../../numeric/branch-and-bound.js';
import { exactValue, toDouble, toInterval } from '../../../numeric/handover.js';
import { I, interval, roundUp, type Interval } from '../../../numeric/interval.js';

/** head + tail. The difference of two close positions keeps the relative accuracy of a double. */
interface Position {
  readonly head: Interval;
  readonly tail: Interval;
}

/** value · RADIX^power, for products that leave the range of doubles. */
interface Scaled {
  readonly value: Interval;
  readonly power: number;
}

const RADIX = Number(1n << 256n);
const MAX_SPLITS = 40_000;
/** Near the end of the doubles, bounds overflow however small the pieces. */
const LARGEST_VALUE = 1e300;
/** The distance between neighbouring nodes must be known to this share of itself. */
const GAP_ACCURACY = 1 / 64;

function toPosition(ball: Ball): Position {
  const head = toDouble(ball.midpoint());
  const [lower, upper] = [ball.lower(), ball.upper()].map((end) => Q.sub(end, exactValue(head)));
  return { head: interval(head), tail: toInterval(lower, upper) };
}

function difference(a: Position, b: Position): Interval {
  return I.add(I.sub(a.head, b.head), I.sub(a.tail, b.tail));
}

/** The product of the absolute values. */
function product(factors: readonly Interval[]): Scaled {
  let [value, power] = [I.one, 0];
  for (const factor of factors) {
    value = I.mul(value, I.abs(factor));
    if (value.upper === 0 || value.upper === Infinity) continue;
    for (; value.upper > RADIX; power++) value = I.scale(value, 1 / RADIX);
    for (; value.upper < 1; power--) value = I.scale(value, RADIX);
  }
  return { value, power };
}

function unscale(value: Interval, power: number): Interval {
  for (; power > 0; power--) value = I.scale(value, RADIX);
  for (; power < 0; power++) value = I.scale(value, 1 / RADIX);
  return value;
}

/** For ascending nodes and the ends that are not nodes. If symmetric, one half is searched. */
export class IntervalLebesgue {
  readonly nodes: readonly (readonly number[])[];
  /** Positions are in this unit, a power of two, so that no distance overflows a product. */
  private readonly unit: number;
  private readonly positions: readonly Position[];
  private readonly freeEnds: readonly Position[];
  /** |ω'(x_j)| for the node polynomial ω. */
  private readonly slopes: readonly Scaled[];

  constructor(
    nodes: readonly Ball[],
    freeEnds: readonly Ball[],
    private readonly isSymmetric = false,
  ) {
    const exponent = Math.max(0, ...[...nodes, ...freeEnds].map((ball) => ball.magnitude() - 1));
    this.unit = Number(1n << BigInt(exponent));
    const place = (ball: Ball): Position => toPosition(ball.shift(-exponent));
    const positions = nodes.map(place);
    this.positions = positions;
    this.freeEnds = freeEnds.map(place);
    this.nodes = positions.map(({ head }) => [head.lower * this.unit]);
    this.slopes = positions.map((node, j) => {
      checkpoint();
      const distances = this.distancesFrom(node);
      if (j > 0 && !(I.width(distances[j - 1]) < GAP_ACCURACY * distances[j - 1].lower)) {
        throw new InputError(
          'close-nodes',
          `two nodes near ${this.nodes[j][0]} are too close to tell apart`,
        );
      }
      return product(distances.toSpliced(j, 1));
    });
  }

  private distancesFrom(point: Position): Interval[] {
    return this.positions.map((node) => difference(point, node));
  }

  /** |ℓ_j(x)| = |ω(x)| / (|ω'(x_j)| |x - x_j|), from the differences x - x_j. */
  private basisValues(distances: readonly Interval[]): Interval[] {
    const omega = product(distances);
    return this.slopes.map(({ value, power }, j) =>
      unscale(I.div(I.div(omega.value, value), I.abs(distances[j])), omega.power - power),
    );
  }

  /**
   * Between neighbouring nodes each |ℓ_j| is log-concave, so |ℓ_j(c + δ)| ≤ |ℓ_j(c)| exp(s_j δ) with
   * s_j = Σ_{i≠j} 1/(c - x_i). Put t_j = s_j h. For a whole T ≥ 1 with all |t_j| ≤ T, and |δ| ≤ h,
   * λ(c + δ) ≤ λ(c) + |Σ |ℓ_j(c)| t_j| + (3^T / 4) Σ |ℓ_j(c)| t_j².
   */
  private boundAround(
    distances: readonly Interval[],
    h: number,
  ): { value: Interval; bound: number } {
    const values = this.basisValues(distances);
    const ratios = distances.map((distance) => I.div(interval(h), distance));
    const total = I.sum(ratios);
    let [linear, quadratic, largest] = [I.zero, 0, 1];
    values.forEach((value, j) => {
      const t = I.sub(total, ratios[j]);
      const size = I.magnitude(t);
      linear = I.add(linear, I.mul(value, t));
      quadratic = roundUp(quadratic + roundUp(roundUp(value.upper * size) * size));
      largest = Math.max(largest, size);
    });
    let rest = roundUp(quadratic / 4);
    for (let k = 0; k < largest && rest < Infinity; k++) rest = roundUp(3 * rest);
    const value = I.sum(values);
    return { value, bound: roundUp(value.upper + roundUp(I.magnitude(linear) + rest)) };
  }

  /** The points x_cell + t with from ≤ t ≤ to, as far as they lie before the next node. */
  private piece(cell: number, from: number, to: number): Piece {
    const node = this.positions[cell];
    const centre = (from + to) / 2;
    const distances = this.distancesFrom(node)
      .with(cell, I.zero)
      .map((d) => I.add(d, interval(centre)));
    const isInside = distances[cell + 1].upper < 0;
    const radius = roundUp(Math.max(centre - from, to - centre));
    // The centre of the right half must also lie before the next node, wherever that is exactly.
    const hasRoom = -distances[cell + 1].upper > 0.75 * radius;
    const canSplit = hasRoom && from < centre && centre < to;
    return {
      ...(isInside ? this.boundAround(distances, radius) : { value: I.entire, bound: Infinity }),
      at: [(node.head.lower + centre) * this.unit],
      split: (reached) =>
        canSplit && reached <= LARGEST_VALUE
          ? [this.piece(cell, from, centre), this.piece(cell, centre, to)]
          : undefined,
    };
  }

  /** It divides by no distance, since an end may be too close to a node to tell the two apart. */
  private valueAt(point: Position): Interval {
    const distances = this.distancesFrom(point);
    return I.sum(
      this.slopes.map((slope, j) => {
        checkpoint();
        const { value, power } = product(distances.toSpliced(j, 1));
        return unscale(I.div(value, slope.value), power - slope.power);
      }),
    );
  }

  estimate([x]: readonly number[]): number {
    const distances = this.distancesFrom({ head: interval(x / this.unit), tail: I.zero });
    const isNode = distances.some((distance) => I.contains(distance, 0));
    return isNode ? 1 : I.midpoint(I.sum(this.basisValues(distances)));
  }

  maximum(tolerance: number, progress?: Progress): Maximum {
    const { positions } = this;
    const point = ({ head }: Position, value: Interval): Piece => ({
      value,
      bound: value.upper,
      at: [head.lower * this.unit],
      split: () => undefined,
    });
    // Beyond the outer nodes every |ℓ_j| grows, so the ends stand for those parts.
    const ends =
      positions.length > 1 ? this.freeEnds.map((end) => point(end, this.valueAt(end))) : [];
    // Between the only two nodes, λ is 1.
    const gaps = positions.length > 2 ? positions.length - 1 : 0;
    const first = this.isSymmetric ? Math.floor(gaps / 2) : 0;
    const cells = range(gaps)
      .slice(first)
      .map((cell) => {
        progress?.('intervals', cell - first, gaps - first);
        return this.piece(cell, 0, difference(positions[cell + 1], positions[cell]).upper);
      });
    const cover = [point(positions[0], I.one), ...ends, ...cells];
    const options = { relative: tolerance, maxSplits: MAX_SPLITS, progress };
    return encloseMaximum((add) => cover.forEach(add), options);
  }
}
