import {
  dot,
  fromRationals,
  multiplyMatrices,
  transpose,
  type Matrix,
} from '../algebra/matrices/matrix.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { Q, rational, type Rational } from '../algebra/rationals/rational.js';
import { bernsteinCoefficientOfMonomial } from '../cells/bernstein.js';
import { referenceEntityMap, type Exact } from '../cells/cell.js';
import { Monomials } from '../cells/monomials.js';
import type { Entity } from '../cells/reference-cell.js';
import { basisFunctions, type Basis } from './basis.js';
import type { Functional } from './functional.js';

/** A row for each weight: its integrals against the monomials over an entity. */
function momentRows(
  { cell, monomials }: Basis<Exact>,
  entity: Entity,
  weights: readonly Polynomial[],
): Rational[][] {
  const traces = monomials.composedWith(Q, referenceEntityMap(cell, entity));
  const local = Monomials.of(entity.dimension, weights);
  const integrals = multiplyMatrices(
    Q,
    weights.map((weight) => local.coefficientsOf(weight)),
    local.productIntegrals(cell.shape, traces.monomials),
  );
  return multiplyMatrices(Q, integrals, transpose(traces.rows));
}

/** A row for each functional: what its sampling gives on the monomials. Zero for a rule. */
function samplingRows<T extends Exact>(
  basis: Basis<T>,
  functionals: readonly Functional<T>[],
): T[][] {
  const { cell, monomials } = basis;
  const moments = new Map<string, { entity: Entity; places: number[]; weights: Polynomial[] }>();
  const rows = functionals.map(({ entity, sampling }, place) => {
    if (sampling.kind === 'value') return monomials.valuesAt(cell.field, sampling.point);
    if (sampling.kind === 'moment') {
      const group = moments.get(entity.vertices.join()) ?? { entity, places: [], weights: [] };
      moments.set(entity.vertices.join(), group);
      group.places.push(place);
      group.weights.push(sampling.weight);
    }
    return monomials.exponents.map((term) =>
      sampling.kind === 'bernstein'
        ? cell.field.fromRational(
            bernsteinCoefficientOfMonomial(cell.shape, sampling.degree, sampling.index, term),
          )
        : cell.field.zero,
    );
  });
  for (const { entity, places, weights } of moments.values()) {
    fromRationals(cell.field, momentRows(basis, entity, weights)).forEach(
      (row, k) => (rows[places[k]] = row),
    );
  }
  return rows;
}

/** From a functional's values on the monomials, its values on their directional derivatives. */
function afterDerivative<T extends Exact>(
  { cell, monomials }: Basis<T>,
  row: readonly T[],
  direction: readonly T[],
): T[] {
  const { field } = cell;
  const local = cell.toReference.jacobian.map((slopes) => dot(field, slopes, direction));
  return monomials.exponents.map((term, place) => {
    const partials = term.map((power, axis) =>
      power === 0
        ? field.zero
        : field.mul(field.fromRational(rational(power)), row[monomials.lowered[axis][place]]),
    );
    return dot(field, local, partials);
  });
}

/** Entry (i, j) is functional i of function j, before any division by a square root. */
export function applyFunctionals<T extends Exact>(
  functionals: readonly Functional<T>[],
  basis: Basis<T>,
): T[][] {
  const { field } = basis.cell;
  const rows = samplingRows(basis, functionals).map((sampled, i) => {
    const { directions = [], component } = functionals[i];
    const row = directions.reduce<T[]>((r, along) => afterDerivative(basis, r, along), sampled);
    return component?.flatMap((factor) => row.map((entry) => field.mul(factor, entry))) ?? row;
  });
  const columns: Matrix<T> = basis.components.flatMap((component) => transpose(component));
  const isRule = (i: number): boolean => functionals[i].sampling.kind === 'rule';
  const values = multiplyMatrices(
    field,
    rows.map((row, i) => (isRule(i) ? columns.map(() => field.zero) : row)),
    columns,
  );
  let functions: RationalFunction[][] | undefined;
  return functionals.map(({ sampling }, i) =>
    sampling.kind === 'rule'
      ? (functions ??= basisFunctions(basis)).map((components) => sampling.apply(components))
      : values[i],
  );
}
