import { estimateBinomial } from '../../../symbolic/algebra/rationals/integer.js';
import { solve } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q, rational, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { monomialIntegral } from '../../../symbolic/cells/integrals.js';
import { multiIndices, range } from '../../../symbolic/cells/multi-index.js';
import type { Shape } from '../../../symbolic/cells/reference-cell.js';
import { cached } from '../../numeric/cache.js';
import { toDouble, toFloat64Array } from '../../numeric/handover.js';
import { cubeRule, simplexRule } from '../../numeric/quadrature.js';
import type { ReferencePoints } from '../spaces/float-basis.js';

export interface Rule extends ReferencePoints {
  readonly weights: Float64Array;
}

/** A rule with a second one of lower degree on the same points, to estimate its error. */
export interface CheckedRule extends Rule {
  /** The weights of the rule minus those of the second one. */
  readonly differences: Float64Array;
}

/** Beyond it, the negative weights of a layered rule cost more than three digits. */
const MOST_LAYERED_DEGREE = 19;

/** Gauss rules have (degree/2)^d points, which is too many from three dimensions on. */
function isLayered(shape: Shape, dimension: number, degree: number): boolean {
  return shape === 'simplex' && dimension >= 3 && degree <= MOST_LAYERED_DEGREE;
}

/**
 * The rule of Grundmann and Möller, of degree 2s + 1. Layer j ≤ s holds the points whose barycentric
 * coordinates are odd multiples of 1 / (2j + d + 1), all with one weight. The s + 1 weights follow
 * from exactness on the even powers of a coordinate.
 */
function layeredRule(dimension: number, s: number): Rule {
  const layers = range(s + 1).map((j) =>
    multiIndices(dimension, j).map((index) =>
      index.map((entry) => rational(2 * entry + 1, 2 * j + dimension + 1)),
    ),
  );
  const powerSum = (layer: Rational[][], power: number): Rational =>
    layer.reduce((sum, [x]) => Q.add(sum, Q.pow(x, power)), Q.zero);
  const powers = range(s + 1).map((j) => 2 * j);
  const layerWeights = solve(
    Q,
    powers.map((power) => layers.map((layer) => powerSum(layer, power))),
    powers.map((power) => monomialIntegral('simplex', range(dimension).fill(0).with(0, power))),
  ).map((weight) => toDouble(weight));
  const weights = Float64Array.from(layers.flatMap((layer, j) => layer.map(() => layerWeights[j])));
  return { size: weights.length, points: toFloat64Array(layers.flat()), weights };
}

const rules = new Map<string, Rule>();

/** A rule with few points that is exact up to `degree`, in each variable on a cube. */
export function exactRule(shape: Shape, dimension: number, degree: number): Rule {
  if (!isLayered(shape, dimension, degree)) {
    return (shape === 'cube' ? cubeRule : simplexRule)(dimension, degree);
  }
  const key = [dimension, degree >> 1].join();
  return cached(rules, key, () => layeredRule(dimension, degree >> 1));
}

/** The number of points of `exactRule`, or of `checkedRule`, without building it. */
export function ruleSize(
  shape: Shape,
  dimension: number,
  degree: number,
  isChecked = false,
): number {
  const s = Math.floor(degree / 2);
  if (isLayered(shape, dimension, degree)) return estimateBinomial(dimension + s + 1, s);
  return (s + 1) ** dimension + (isChecked ? ruleSize(shape, dimension, degree - 2) : 0);
}

const checkedRules = new WeakMap<Rule, CheckedRule>();

function pairRules(fine: Rule, coarse: Rule, isNested: boolean): CheckedRule {
  const start = isNested ? 0 : fine.size;
  const size = Math.max(fine.size, start + coarse.size);
  const dimension = fine.points.length / fine.size;
  const [points, weights] = [new Float64Array(size * dimension), new Float64Array(size)];
  points.set(fine.points);
  points.set(coarse.points, start * dimension);
  weights.set(fine.weights);
  const differences = weights.map((weight, i) => weight - (coarse.weights[i - start] ?? 0));
  return { size, points, weights, differences };
}

/** `exactRule`, checked by the one two degrees lower. Layered rules are nested, so theirs is free. */
export function checkedRule(shape: Shape, dimension: number, degree: number): CheckedRule {
  const fine = exactRule(shape, dimension, degree);
  return cached(checkedRules, fine, () =>
    pairRules(fine, exactRule(shape, dimension, degree - 2), isLayered(shape, dimension, degree)),
  );
}
