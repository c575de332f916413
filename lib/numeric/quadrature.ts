// Quadrature rules in correctly rounded doubles. They are cached, so callers must not change them.
import type { RoundingTarget } from '../../symbolic/algebra/balls/rounding.js';
import { roundedCellRule } from '../../symbolic/cells/quadrature.js';
import { pointsForDegree } from '../../symbolic/orthogonal/gauss/request.js';
import { roundedGaussRule } from '../../symbolic/orthogonal/gauss/rule.js';
import { cached } from './cache.js';
import { quotientToDouble } from './handover.js';

/** Ascending on [-1, 1]. */
export interface GaussRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** On the unit simplex or on [0, 1]^d. The weights are positive and the points interior. */
export interface CellRule {
  readonly dimension: number;
  /** The number of points. */
  readonly size: number;
  /** Point after point, `dimension` coordinates each. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

const DOUBLES: RoundingTarget<number> = { bits: 53, round: quotientToDouble };

const gaussRules = new Map<string, GaussRule>();
const cellRules = new Map<string, CellRule>();

/**
 * A Radau rule includes -1.
 *
 * @example gaussRule(3, 'lobatto').nodes // Float64Array [-1, 0, 1]
 */
export function gaussRule(
  points: number,
  family: 'legendre' | 'lobatto' | 'radau' = 'legendre',
): GaussRule {
  return cached(gaussRules, `${family} ${points}`, () => {
    const { nodes, weights } = roundedGaussRule({ family, points }, DOUBLES);
    return { nodes: Float64Array.from(nodes), weights: Float64Array.from(weights) };
  });
}

function cellRule(shape: 'simplex' | 'cube', dimension: number, degree: number): CellRule {
  return cached(cellRules, `${shape} ${dimension} ${degree}`, () => {
    const axis = { family: 'legendre', points: pointsForDegree('legendre', degree) } as const;
    const rows = roundedCellRule({ shape, dimension, axis }, DOUBLES);
    const points = Float64Array.from(rows.flatMap((row) => row.slice(0, dimension)));
    const weights = Float64Array.from(rows, (row) => row[dimension]);
    return { dimension, size: rows.length, points, weights };
  });
}

/** Exact up to the total degree `degree`. The weights add up to 1 / dimension!. */
export function simplexRule(dimension: number, degree: number): CellRule {
  return cellRule('simplex', dimension, degree);
}

/** Exact up to `degree` in each variable. */
export function cubeRule(dimension: number, degree: number): CellRule {
  return cellRule('cube', dimension, degree);
}
