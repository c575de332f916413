/** Quadrature for the coefficients of a series, graded towards the singularities of u. */
import { InputError } from '../../../../symbolic/base/errors.js';
import { coordinateNames } from '../../../../symbolic/base/names.js';
import { compileFormulas } from '../../../numeric/compile.js';
import {
  integrateOnBoxes,
  spansBetween,
  type BoxIntegrand,
  type LineRule,
  type Span,
} from '../../../numeric/integration/boxes.js';
import type { LineFamily } from '../../../numeric/orthogonal.js';
import { dot } from '../../../numeric/vector.js';
import type { Run } from '../../operator.js';
import { anglesForDegree, panelPlan, panelRule, panelsOf, POINTS_PER_PANEL } from './panels.js';
import { singularPlanes } from '../../../numeric/singular-points.js';

const MOST_SPLITS = 2000;
/** The size of a tensor grid past which its rules are refined no further. */
const GRID_POINTS = 6e6;
/** Lines along the axis on which u is examined: a general one, then by the faces and the centre. */
const OFFSETS = [0.2718, -1 + 1e-6, 1e-6, 1 - 1e-6];
/** Relative errors of the integral of u that call for a warning, and for a refusal. */
const [DOUBTFUL, HOPELESS] = [1e-6, 1e-3];

/** −cos θ, kept off the ends, where u may be infinite. */
function pointAt(angle: number): number {
  const inside = 1 - Number.EPSILON / 2;
  return Math.max(-inside, Math.min(inside, -Math.cos(angle)));
}

/** u times the weight on each line, alone and times a wave of this degree. */
function probes(
  family: LineFamily,
  degree: number,
  { u, dimension }: Run,
  axis: number,
): (angles: Float64Array) => Float64Array[] {
  const names = coordinateNames(dimension);
  const compiled = compileFormulas([u], names);
  return (angles) =>
    OFFSETS.slice(0, dimension > 1 ? undefined : 1).flatMap((offset) => {
      const columns = names.map((_, a) => angles.map(a === axis ? pointAt : () => offset));
      const [values] = compiled.evaluate(columns, angles.length);
      // Values that are not finite are reported when the rule is used.
      const weighted = angles.map((angle, i) =>
        Number.isFinite(values[i]) ? values[i] * family.weight(angle) : 0,
      );
      return [weighted, weighted.map((value, i) => value * Math.cos(degree * angles[i] + 1))];
    });
}

/** The functions in units of the integrals of their absolute values, to be known to full accuracy. */
function normalised(
  sample: (angles: Float64Array) => Float64Array[],
  spans: readonly Span[],
): BoxIntegrand {
  const { points, weights } = panelRule(spans);
  const sizes = sample(points).map((column) => dot(weights, column.map(Math.abs)) || 1);
  return {
    sample: ([angles]) =>
      sample(angles).map((column, c) => column.map((value) => value / sizes[c])),
    tolerance: () => 8 * Number.EPSILON,
  };
}

/** Integrates u times a polynomial of this degree along one axis, with the family's weight. */
export function momentRule(family: LineFamily, degree: number, run: Run, axis: number): LineRule {
  const { u, dimension, warn } = run;
  const kinks = singularPlanes(u, dimension, axis).map((x) => Math.acos(-x));
  const affordable = Math.floor(GRID_POINTS ** (1 / dimension) / POINTS_PER_PANEL);
  const first = spansBetween([
    ...anglesForDegree(degree),
    ...(kinks.length <= affordable ? kinks : []),
  ]);
  const sample = probes(family, degree, run, axis);
  const plan = panelPlan(first, Math.min(MOST_SPLITS, affordable - first.length));
  const spans = panelsOf(integrateOnBoxes(plan, normalised(sample, first)));
  // The rule is judged as it stands, on the general line.
  const general = normalised((angles) => sample(angles).slice(0, 1), spans);
  const doubt = integrateOnBoxes(panelPlan(spans, 0), general).error;
  if (doubt > HOPELESS && dimension === 1) {
    const message =
      'the integrals for the series of u do not converge: u is too singular, or varies too fast';
    throw new InputError('not-integrable', message);
  }
  if (doubt > DOUBTFUL) {
    warn(
      `the integrals for the series of u may have a relative error of ${doubt.toExponential(0)}`,
    );
  }
  const { points: angles, weights } = panelRule(spans);
  return {
    points: angles.map(pointAt),
    weights: weights.map((weight, i) => weight * family.weight(angles[i])),
  };
}
