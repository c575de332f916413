/** The error of a piecewise polynomial on an interval, at any degree and with singular u. */
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import { derivativesOf } from '../../../fem/norms.js';
import { compileFormulas } from '../../../numeric/compile.js';
import { largestMagnitude } from '../../../numeric/vector.js';
import type { Run, Seminorm } from '../../operator.js';
import { requireFinite } from '../cube/grid.js';
import { gridPeak } from '../cube/peak.js';
import { derivativeName, judge, powerTolerance, sizeOf, type Size } from '../size.js';
import { integrateApproach, limitOf, type Approach } from './approach.js';
import { differentiateOften, type LineBasis } from './basis.js';
import { anglesForDegree, compositeRule, refinePanels, spansBetween, type Span } from './panels.js';
import { LEAST_GAP, singularPoints } from '../../../numeric/singular-points.js';

/** A polynomial on [−1, 1], moved to a span. */
export interface LinePiece {
  readonly span: Span;
  readonly basis: LineBasis;
  readonly coefficients: Float64Array;
}

const TOLERANCE = 1e-11;
const MOST_SPLITS = 3000;

/** Panels that suit the degree, and leave a short stretch free on each side of a singular point. */
function layOut(
  u: Expression,
  { span, basis }: LinePiece,
): { spans: Span[]; approaches: Approach[] } {
  const [from, to] = span;
  const reach = (LEAST_GAP / 4) * (to - from);
  const approaches = singularPoints(u, span)
    .flatMap((point) => [-reach, reach].map((signed) => ({ point, reach: signed })))
    .filter(({ point, reach }) => point.x + reach > from && point.x + reach < to);
  const ends = anglesForDegree(2 * basis.degree + 8)
    .slice(0, -1)
    .map((angle) => from + (to - from) * Math.sin(angle / 2) ** 2);
  const cuts = approaches.map(({ point, reach }) => point.x + reach);
  const spans = spansBetween([...ends, to, ...cuts]).filter(([a, b]) =>
    approaches.every(({ point }) => Math.abs((a + b) / 2 - point.x) > reach),
  );
  return { spans, approaches };
}

/** One derivative of u − v on a piece. */
class Difference {
  private readonly formula: Expression;
  private readonly exact: (points: Float64Array) => Float64Array;
  private readonly approximate: (points: Float64Array) => Float64Array;

  constructor(
    u: Expression,
    private readonly piece: LinePiece,
    private readonly order: number,
    private readonly layout: ReturnType<typeof layOut>,
  ) {
    const [{ span, basis }, width] = [piece, piece.span[1] - piece.span[0]];
    [this.formula] = derivativesOf(u, 1, order);
    const compiled = compileFormulas([this.formula], ['x']);
    this.exact = (points) => compiled.evaluate([points], points.length)[0];
    const coefficients = differentiateOften(basis, piece.coefficients, order).map(
      (c) => c * (2 / width) ** order,
    );
    const toReference = (x: number): number => (x - (span[0] + span[1]) / 2) / (width / 2);
    this.approximate = (points) => basis.evaluate(coefficients, points.map(toReference));
  }

  private at(points: Float64Array): Float64Array {
    const exact = this.exact(points);
    return this.approximate(points).map((value, i) => Math.abs(exact[i] - value));
  }

  private finiteAt(points: Float64Array): Float64Array {
    return requireFinite(derivativeName(this.order), [points], this.at(points));
  }

  /** The difference where the formula has a known value. */
  private from(x: number, value: number): number {
    return Math.abs(value - this.approximate(Float64Array.of(x))[0]);
  }

  /** The p-norm without the stretches at singular points, in units that keep powers in range. */
  private regularPart(
    p: number,
  ): ReturnType<typeof refinePanels> & { unit: number; noise: number } {
    const { spans } = this.layout;
    const { points } = compositeRule(spans);
    const unit = largestMagnitude(this.finiteAt(points)) || 1;
    const [from, to] = this.piece.span;
    const scale = largestMagnitude(this.approximate(points)) * (to - from) ** (1 / p);
    const noise = (4 * Number.EPSILON * this.piece.basis.growth * scale) / unit;
    const integrand = {
      sample: (at: Float64Array) => [this.finiteAt(at).map((value) => (value / unit) ** p)],
      tolerance: powerTolerance(TOLERANCE, p, noise),
    };
    return { ...refinePanels(spans, integrand, spans.length + MOST_SPLITS), unit, noise };
  }

  norm(p: number): Size {
    const { totals, unit, noise } = this.regularPart(p);
    let { magnitude, error } = totals[0];
    const density = (x: number, value: number): number => (this.from(x, value) / unit) ** p;
    for (const approach of this.layout.approaches) {
      const part = integrateApproach(this.formula, approach, density, magnitude);
      if (part.value === Infinity) return { value: Infinity, doubt: 0 };
      magnitude += part.value;
      error += part.error;
    }
    return sizeOf({ value: magnitude, error }, p, unit, noise);
  }

  maximum(): Size {
    const { approaches } = this.layout;
    const limits = approaches.map((near) => this.from(near.point.x, limitOf(this.formula, near)));
    if (limits.includes(Infinity)) return { value: Infinity, doubt: 0 };
    const { points } = compositeRule(this.regularPart(2).spans);
    const grid = Float64Array.from([this.piece.span[0], ...points, this.piece.span[1]]);
    // Doubles may cancel at a singular point, as in sin(x)/x; the limits stand for those places.
    const isClear = (x: number): boolean =>
      approaches.every(({ point, reach }) => Math.abs(x - point.x) >= Math.abs(reach));
    const peak = gridPeak([grid], ([at]) => this.at(at).map((e, i) => (isClear(at[i]) ? e : 0)));
    return { value: Math.max(peak, ...limits.map((limit) => limit || 0)), doubt: 0 };
  }
}

function combine(sizes: readonly Size[], p: number): Size {
  const most = Math.max(...sizes.map(({ value }) => value));
  if (p === Infinity || most === 0 || most === Infinity) return { value: most, doubt: 0 };
  const shares = sizes.map(({ value }) => (value / most) ** p);
  const total = shares.reduce((sum, share) => sum + share);
  const doubt = sizes.reduce((sum, size, i) => sum + (size.doubt * shares[i]) / total, 0);
  return { value: most * total ** (1 / p), doubt };
}

/** The seminorms of u − v over the pieces of v. Infinity for one that is infinite. */
export function lineErrors(
  run: Run,
  pieces: readonly LinePiece[],
  seminorms: readonly Seminorm[],
): number[] {
  const { u, progress } = run;
  const sizes = pieces.map((piece, index) => {
    progress?.('measuring the error', index, pieces.length);
    const layout = layOut(u, piece);
    return seminorms.map(({ order, p }) => {
      const difference = new Difference(u, piece, order, layout);
      return p === Infinity ? difference.maximum() : difference.norm(p);
    });
  });
  return seminorms.map((seminorm, column) =>
    judge(
      run,
      seminorm,
      combine(
        sizes.map((row) => row[column]),
        seminorm.p,
      ),
    ),
  );
}
