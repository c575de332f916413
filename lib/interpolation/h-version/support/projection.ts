/**
 * L2 projections on a reference cell. Their values at the nodes are the moments against the basis
 * that is dual to the nodal one in L2.
 */
import { inverse } from '../../../../symbolic/algebra/matrices/matrix.js';
import { coordinateNames } from '../../../../symbolic/base/names.js';
import type { Polynomial } from '../../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import type { AffineMap } from '../../../../symbolic/cells/affine-map.js';
import { integrateOverUnitCell, pullBack } from '../../../../symbolic/cells/integrals.js';
import { combineFunctions, type Basis } from '../../../../symbolic/elements/basis.js';
import { massMatrix } from '../../../../symbolic/elements/matrices.js';
import type { Cells } from '../../../fem/integration/blocks.js';
import { formulaMoments } from '../../../fem/integration/moments.js';
import type { LagrangeElement } from '../../../fem/spaces/element.js';
import { tensorBasis, toFloatBasis } from '../../../fem/spaces/float-basis.js';
import { remember } from '../../../numeric/cache.js';
import type { Run } from '../../operator.js';
import { referenceFunctions } from '../../../fem/spaces/exact-space.js';

const dualFactor = remember(({ exactFactor }: LagrangeElement): Basis =>
  combineFunctions(exactFactor, inverse(Q, massMatrix(exactFactor))),
);

/**
 * For each cell or facet, the nodal values of a projection: that of u in reference coordinates if
 * `onReference` holds, and otherwise that of u · |det J|, which has the moments of u.
 */
export function projectOnCells(
  { u, progress }: Run,
  cells: Cells,
  element: LagrangeElement,
  onReference = false,
): Float64Array {
  const { shape, dimension, degree } = element.basis;
  const factor = toFloatBasis(dualFactor(element));
  const request = {
    names: ['u'],
    formulas: [u],
    onReference,
    against: shape === 'cube' ? tensorBasis(factor, dimension) : factor,
    // The projection differs from u by terms of degree k + 1, whose moments must be right.
    leastDegree: 2 * degree + 3,
    tolerance: 1e-11,
  };
  return formulaMoments(cells, request, { stage: 'projecting', progress });
}

/** Returns the nodal values of the projection of u on the image of the element's reference cell. */
export function exactProjection(
  u: Polynomial,
  element: LagrangeElement,
): (map: AffineMap<Rational>) => Rational[] {
  const duals = referenceFunctions(element, dualFactor(element));
  const local = coordinateNames(element.basis.dimension);
  return (map) => {
    const pulled = pullBack(u, map, coordinateNames(map.origin.length), local).numerator;
    return duals.map((dual) =>
      integrateOverUnitCell(element.basis.shape, pulled.mul(dual), local).constantTerm(),
    );
  };
}
