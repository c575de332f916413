/** What a one-dimensional operator is, and its two kinds: by values at nodes, and by moments. */
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import type { LegendreMap } from '../../../../symbolic/orthogonal/legendre-maps.js';
import { DOUBLES, forEachMember, LEGENDRE, type LineFamily } from '../../../numeric/orthogonal.js';
import { dot } from '../../../numeric/vector.js';
import type { Run } from '../../operator.js';
import { barycentricBasis } from './barycentric.js';
import { seriesBasis, type LineBasis } from './basis.js';
import { momentRule } from './moment-rule.js';

/** A linear map from the values of a function at points of [−1, 1] to a polynomial. */
export interface LineMap {
  readonly points: Float64Array;
  readonly basis: LineBasis;
  apply(values: Float64Array): Float64Array;
}

export interface LineOperator {
  exactly(f: Polynomial, variable: string, k: number): Polynomial;
  /** The same in doubles, for the degree k along one axis of a run. */
  inDoubles(k: number, run: Run, axis: number): LineMap;
}

export function interpolationIn(nodes: Float64Array, isClustered = true): LineMap {
  return { points: nodes, basis: barycentricBasis(nodes, isClustered), apply: (values) => values };
}

/** The series of a function up to `degree`, by a rule that suits the u of the run. */
export function expansionIn(family: LineFamily, degree: number, run: Run, axis: number): LineMap {
  const { points, weights } = momentRule(family, degree, run, axis);
  return {
    points,
    basis: seriesBasis(family, degree),
    apply(values) {
      const weighted = weights.map((weight, i) => weight * values[i]);
      const series = new Float64Array(degree + 1);
      forEachMember(family, degree, points, (n, member) => {
        series[n] = dot(weighted, member) / family.squaredNorm(n);
      });
      return series;
    },
  };
}

/** A map of the Legendre series, which reads it up to one degree and writes it up to another. */
export function onLegendreSeries(
  map: LegendreMap,
  reads: (k: number) => number,
  writes = (k: number): number => k,
): LineOperator['inDoubles'] {
  return (k, run, axis) => {
    const { points, apply } = expansionIn(LEGENDRE, reads(k), run, axis);
    return {
      points,
      basis: seriesBasis(LEGENDRE, writes(k)),
      apply: (values) => Float64Array.from(map(DOUBLES, [...apply(values)], k)),
    };
  };
}
