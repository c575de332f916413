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
import { cellIntegrals, requireConverged } from '../../../fem/integration/integrate.js';
import { sampleFormulas, type Sampler } from '../../../fem/integration/samplers.js';
import type { LagrangeElement } from '../../../fem/spaces/element.js';
import { tensorBasis, toFloatBasis } from '../../../fem/spaces/float-basis.js';
import { remember } from '../../../numeric/cache.js';
import { degreeBound } from '../../../numeric/compile.js';
import type { Run } from '../../operator.js';
import { referenceFunctions } from './exact-space.js';

const dualFactor = remember(({ exactFactor }: LagrangeElement): Basis =>
  combineFunctions(exactFactor, inverse(Q, massMatrix(exactFactor))),
);

/** Divides by |det J|, so that integrals over a cell become those over its reference cell. */
function perVolume(sample: Sampler): Sampler {
  return (block) => {
    const [column] = sample(block);
    const stride = block.isAffine ? block.reference.size : 1;
    for (let at = 0; at < block.size; at++) column[at] /= block.volumeRatios[(at / stride) | 0];
    return [column];
  };
}

function dualMoments(
  run: Run,
  cells: Cells,
  element: LagrangeElement,
  sample: Sampler,
): Float64Array {
  const { u, progress } = run;
  const { shape, dimension, degree } = element.basis;
  const factor = toFloatBasis(dualFactor(element));
  const integrand = {
    names: ['u'],
    sample,
    against: shape === 'cube' ? tensorBasis(factor, dimension) : factor,
    degree: degreeBound(u) + degree,
    // The projection differs from u by terms of degree k + 1, whose moments must be right.
    leastDegree: 2 * degree + 3,
    tolerance: 1e-11,
  };
  const { values, accuracy } = cellIntegrals(cells, integrand, { stage: 'projecting', progress });
  requireConverged('u', accuracy[0]);
  return values;
}

/** For each cell, the nodal values of the projection of u · |det J|, which has the moments of u. */
export function projectOnCells(run: Run, cells: Cells, element: LagrangeElement): Float64Array {
  return dualMoments(run, cells, element, sampleFormulas([run.u], cells.dimension));
}

/** For each cell or facet, the nodal values of the projection of u in reference coordinates. */
export function projectOnReference(run: Run, cells: Cells, element: LagrangeElement): Float64Array {
  return dualMoments(run, cells, element, perVolume(sampleFormulas([run.u], cells.dimension)));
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
