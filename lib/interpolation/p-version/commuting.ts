import { chooseName, coordinateNames } from '../../../symbolic/base/names.js';
import {
  attenuatedDegree,
  foldUnderDerivative,
} from '../../../symbolic/orthogonal/legendre-maps.js';
import { commutingProjection } from '../../../symbolic/orthogonal/series.js';
import type { Run } from '../operator.js';
import { defineTensorOperator } from './cube/define.js';
import { onLegendreSeries } from './line/operator.js';
import { FOLDED } from './vallee-poussin-projection.js';

function componentOf({ parameters: { component }, dimension }: Run): number | undefined {
  if (component === undefined) return undefined;
  const names = coordinateNames(dimension);
  return names.indexOf(chooseName('component', component, names));
}

/**
 * Example 3.28 in Apel and Melenk. A component of a vector field gets Q_(k+1) along its own axis and
 * Q̂_k along the others. The divergence of the result is Q̂_k, along all axes, of the divergence.
 */
export const commuting = defineTensorOperator({
  name: 'commuting',
  summary: 'the projection that commutes with the divergence, on [-1, 1]^d',
  parameters: [{ name: 'component', summary: 'u is this component of a vector field, such as x' }],
  integrates: true,
  exactly: commutingProjection,
  // Coefficient n of an integral depends on coefficient n + 1 of the integrand.
  inDoubles: onLegendreSeries(foldUnderDerivative, (k) => attenuatedDegree(k + 1) + 1),
  check: componentOf,
  factorOn: (run, axis) => (axis === componentOf(run) ? [FOLDED, run.degree + 1] : undefined),
});
