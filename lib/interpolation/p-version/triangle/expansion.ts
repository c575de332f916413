/** Functions on triangles and edges, as coefficients in an orthogonal basis. */
import { range } from '../../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../../symbolic/expression/syntax.js';
import type { Cells } from '../../../fem/integration/blocks.js';
import { formulaMoments } from '../../../fem/integration/moments.js';
import { keepingTables, type FloatBasis } from '../../../fem/spaces/float-basis.js';
import { OrthonormalBasis } from '../../../numeric/orthogonal.js';
import { simplexRule, type CellRule } from '../../../numeric/quadrature.js';
import { dot } from '../../../numeric/vector.js';
import type { Run } from '../../operator.js';

/** The number of polynomials in a basis of P_k. */
export function triangleSize(degree: number): number {
  return ((degree + 1) * (degree + 2)) / 2;
}

/** Dubiner's basis of P_k, with mean squares of 1. That of a lower degree is its start. */
export function orthonormalBasis(degree: number, dimension = 2): FloatBasis {
  const cell = { shape: 'simplex', dimension } as const;
  const basis = new OrthonormalBasis(cell, degree);
  const tabulate: FloatBasis['tabulate'] = keepingTables(dimension, (at, orders) =>
    basis.tabulate(at.points, orders, (fewer) => tabulate(at, fewer)),
  );
  return { ...cell, degree, size: basis.degrees.length, amplification: 1, tabulate };
}

/** For each edge or triangle, for each formula, its coefficients in an `orthonormalBasis`. */
export function orthonormalSeries(
  { progress }: Run,
  cells: Cells,
  { name, formulas }: { readonly name: string; readonly formulas: readonly Expression[] },
  against: FloatBasis,
): Float64Array {
  const request = {
    names: formulas.map(() => name),
    formulas,
    onReference: true,
    against,
    leastDegree: 2 * against.degree + 5,
    tolerance: 1e-13,
  };
  const values = formulaMoments(cells, request, { stage: 'projecting', progress });
  // The unit interval has the measure 1, and the unit triangle 1/2.
  return values.map((moment) => moment * against.dimension);
}

/** A rule on the unit triangle, and the map from a polynomial's values there to its coefficients. */
export function polynomialExpansion(basis: FloatBasis): {
  rule: CellRule;
  expand(valueAt: (x: number, y: number, point: number) => number): Float64Array;
} {
  const rule = simplexRule(2, 2 * basis.degree);
  const table = basis.tabulate(rule);
  const rows = range(basis.size).map((i) =>
    rule.weights.map((weight, point) => 2 * weight * table[point * basis.size + i]),
  );
  return {
    rule,
    expand(valueAt) {
      const values = rule.weights.map((_, point) =>
        valueAt(rule.points[2 * point], rule.points[2 * point + 1], point),
      );
      return Float64Array.from(rows, (row) => dot(row, values));
    },
  };
}
