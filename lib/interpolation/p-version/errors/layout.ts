/** Where the error of a polynomial is sampled, given the singularities of u. */
import { range } from '../../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import {
  spansBetween,
  type BoxPlan,
  type Grid,
  type Span,
} from '../../../numeric/integration/boxes.js';
import { LEAST_GAP, singularPlanes, singularPoints } from '../../../numeric/singular-points.js';
import { anglesForDegree, panelPlan, panelRule } from '../line/panels.js';
import type { Approach } from './approach.js';

export interface Layout {
  readonly plan: BoxPlan;
  /** The stretches that the plan leaves out. */
  readonly approaches: readonly Approach[];
  /** A grid that shows the size of the polynomial. */
  readonly samples: Grid;
  /** The relative error that one box may leave. */
  readonly tolerance: number;
}

const MOST_SPLITS = 3000;
/** With more singular planes than would give so many boxes, the subdivision finds them itself. */
const MOST_FIRST_BOXES = 100;
/** Points that one integral on a cube may evaluate, and what the rest of the work counts for. */
const [POINT_BUDGET, POINTS_PER_RULE, POINTS_PER_COEFFICIENT] = [2e7, 1000, 0.2];

/** Panels that suit the degree, and leave a short stretch free on each side of a singular point. */
export function layOutLine(u: Expression, span: Span, degree: number): Layout {
  const [from, to] = span;
  const reach = (LEAST_GAP / 4) * (to - from);
  const approaches = singularPoints(u, span)
    .flatMap((point) => [-reach, reach].map((signed) => ({ point, reach: signed })))
    .filter(({ point, reach }) => point.x + reach > from && point.x + reach < to);
  const ends = anglesForDegree(2 * degree + 8)
    .slice(0, -1)
    .map((angle) => from + (to - from) * Math.sin(angle / 2) ** 2);
  const cuts = approaches.map(({ point, reach }) => point.x + reach);
  const spans = spansBetween([...ends, to, ...cuts]).filter(([a, b]) =>
    approaches.every(({ point }) => Math.abs((a + b) / 2 - point.x) > reach),
  );
  const samples = [panelRule(spans).points];
  return { plan: panelPlan(spans, MOST_SPLITS), approaches, samples, tolerance: 1e-11 };
}

/** A grid on [−1, 1]^d that clusters at the faces, as the waves of a polynomial do. */
export function clusteredGrid(dimension: number, steps: number): Grid {
  const axis = new Float64Array(steps + 1).map((_, i) => Math.sin(Math.PI * (i / steps - 0.5)));
  return range(dimension).map(() => axis);
}

/** The boxes into which the singular planes of u cut [−1, 1]^d. */
export function layOutCube(u: Expression, dimension: number, degree: number): Layout {
  const axes = range(dimension).map((axis) => {
    const places = singularPlanes(u, dimension, axis);
    return spansBetween([
      -1,
      1,
      ...((places.length + 1) ** dimension > MOST_FIRST_BOXES ? [] : places),
    ]);
  });
  const extra = dimension > 3 ? 2 : 6;
  const plan: BoxPlan = {
    axes,
    extra,
    // Deeper levels lose more to the rounding of points near ±1 than they gain.
    levels: 30,
    budget: POINT_BUDGET,
    // A polynomial has its waves evenly spread in the angle. Even counts avoid the centre.
    points([from, to]) {
      const share = Math.min(1, (2 * (Math.acos(from) - Math.acos(to))) / Math.PI);
      return 2 * Math.ceil((share * degree) / 2) + extra + 2;
    },
    cost(sizes) {
      const points = sizes.reduce((product, size) => product * size);
      const rest = POINTS_PER_RULE + POINTS_PER_COEFFICIENT * (degree + 1) ** dimension * sizes[0];
      return sizes.reduce((sum, size) => sum + points * (1 + extra / size) + rest, points + rest);
    },
  };
  return { plan, approaches: [], samples: clusteredGrid(dimension, degree + 2), tolerance: 1e-9 };
}
