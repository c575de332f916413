/**
 * Integrals over [−1, 1]^d by Gauss rules on boxes. A box is halved only across the axis along which
 * its rule is worst, so that a singular face costs no more than a singular end of an interval.
 */
import { checkpoint } from '../../../../symbolic/base/limits.js';
import { dot } from '../../../numeric/vector.js';
import { compositeRule, halves, type Span } from '../line/panels.js';
import { gridSize, mapAxes, type Grid } from './grid.js';

export interface BoxIntegrand {
  /** Finite values ≥ 0. */
  sample(grid: Grid): Float64Array;
  /** The degree in each variable of its polynomial part. */
  readonly degree: number;
  /** The error that one box may leave in an integral of this size. */
  tolerance(magnitude: number): number;
}

interface Box {
  readonly spans: readonly Span[];
  readonly value: number;
  /** For each axis, what a finer rule along it changes. */
  readonly errors: readonly number[];
}

interface Integral {
  readonly value: number;
  readonly error: number;
}

/** Refinement stops at each of these widths in turn. The integrals so far show the limit. */
const WIDTHS = [2 ** -14, 2 ** -20, 2 ** -26, 2 ** -32];
/** Points that one integral may evaluate, and what the rest of the work counts for. */
const [POINT_BUDGET, POINTS_PER_RULE, POINTS_PER_COEFFICIENT] = [2e7, 1000, 0.2];
/** Increments that fall more slowly than this, from width to width, have no finite sum. */
const STEADY = 0.99;

const totalOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

class Subdivision {
  private boxes: Box[];
  private spent = 0;

  constructor(
    private readonly integrand: BoxIntegrand,
    first: readonly (readonly Span[])[],
  ) {
    this.boxes = first.map((spans) => this.assess(spans));
  }

  get isExhausted(): boolean {
    return this.spent > POINT_BUDGET;
  }

  get integral(): Integral {
    return {
      value: totalOf(this.boxes.map(({ value }) => value)),
      error: totalOf(this.boxes.flatMap(({ errors }) => errors)),
    };
  }

  private integrate(spans: readonly Span[], sizes: readonly number[]): number {
    const rules = spans.map((span, axis) => compositeRule([span], sizes[axis]));
    // The axes get slightly different points, so that none lies on a diagonal, as of |x − y|.
    const grid = rules.map(({ points }, a) => points.map((x) => x * (1 - 2 * a * Number.EPSILON)));
    const coefficients = (this.integrand.degree / 2 + 1) ** spans.length;
    this.spent +=
      gridSize(grid) + POINTS_PER_RULE + POINTS_PER_COEFFICIENT * coefficients * sizes[0];
    const sums = rules.map(({ weights }) => ({
      length: weights.length,
      apply: (line: Float64Array) => Float64Array.of(dot(weights, line)),
    }));
    return mapAxes(this.integrand.sample(grid), sums)[0];
  }

  private assess(spans: readonly Span[]): Box {
    const { degree } = this.integrand;
    const extra = spans.length > 3 ? 2 : 6;
    // A polynomial has its waves evenly spread in the angle. Even counts avoid the centre.
    const sizes = spans.map(([from, to]) => {
      const share = Math.min(1, (2 * (Math.acos(from) - Math.acos(to))) / Math.PI);
      return 2 * Math.ceil((share * degree) / 4) + extra + 2;
    });
    const coarse = this.integrate(spans, sizes);
    const gains = sizes.map(
      (size, a) => this.integrate(spans, sizes.with(a, size + extra)) - coarse,
    );
    return { spans, value: coarse + totalOf(gains), errors: gains.map(Math.abs) };
  }

  refine(leastWidth: number): void {
    const curable = ({ spans, errors }: Box): number[] =>
      errors.map((error, axis) => (spans[axis][1] - spans[axis][0] > leastWidth ? error : 0));
    while (!this.isExhausted) {
      checkpoint();
      const worst = this.boxes.reduce((most, box) => Math.max(most, ...curable(box)), 0);
      if (worst <= this.integrand.tolerance(this.integral.value)) return;
      this.boxes = this.boxes.flatMap((box) => {
        const errors = curable(box);
        const axis = errors.indexOf(Math.max(...errors));
        if (errors[axis] < worst / 4 || this.isExhausted) return [box];
        return halves(box.spans[axis]).map((half) => this.assess(box.spans.with(axis, half)));
      });
    }
  }
}

/** Near a power of the distance to a face or a point, the increments form a geometric series. */
function extrapolate(values: readonly number[], last: Integral): Integral {
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const ratios = steps.slice(1).map((step, i) => step / steps[i]);
  if (ratios.length < 2 || !steps.every((step) => step > 1e-9 * last.value)) return last;
  if (ratios[1] >= STEADY) return ratios[0] >= STEADY / 2 ? { value: Infinity, error: 0 } : last;
  const [before, after] = ratios.map((r, i) => values[i + 2] + (steps[i + 1] * r) / (1 - r));
  // The bias of an extrapolation falls at least as fast as the increments.
  return { value: after, error: Math.abs(after - before) * ratios[1] };
}

/** The integral over the boxes of a grid of spans; Infinity if it diverges. */
export function integrateOnBoxes(
  axes: readonly (readonly Span[])[],
  integrand: BoxIntegrand,
): Integral {
  const first = axes.reduce<Span[][]>(
    (boxes, spans) => boxes.flatMap((box) => spans.map((span) => [...box, span])),
    [[]],
  );
  const subdivision = new Subdivision(integrand, first);
  const values: number[] = [];
  for (const width of WIDTHS) {
    subdivision.refine(width);
    if (!subdivision.isExhausted) values.push(subdivision.integral.value);
  }
  return extrapolate(values, subdivision.integral);
}
