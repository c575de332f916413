import { chooseName } from '../../../symbolic/base/names.js';
import { ZERO, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { parseInteger } from '../../../symbolic/expression/arguments.js';
import { boundaryNodes, lagrangeSpace } from '../../fem/spaces/space.js';
import { defineOperator } from './support/define.js';
import { nodesOf, piecesWithValues, valueAtNode } from '../../fem/spaces/exact-space.js';
import { exactPatchFitter, patchFitter, requireFitAffordable } from './support/patch-fit.js';
import { patchesOf } from './support/patches.js';

/**
 * Clément's operator, Example 2.3 in Apel and Melenk: the value at a node is that of the L2
 * projection of u onto the polynomials on the support of the node's basis function.
 */
export const clement = defineOperator({
  name: 'clement',
  summary: 'nodal values of L2 projections on patches of cells',
  parameters: [
    { name: 'patch-degree', summary: 'degree of the projections, at most k (default: k)' },
    { name: 'boundary', summary: 'free, or zero for Dirichlet nodes (default: free)' },
  ],
  exactCost: 4,
  check: ({ degree, n }, meshes) => requireFitAffordable(meshes, n, degree),
  interpolate(run, mesh) {
    const { 'patch-degree': typed = `${run.degree}`, boundary = 'free' } = run.parameters;
    const degree = parseInteger(typed, '--patch-degree', { min: 0, max: run.degree });
    const isDirichlet = chooseName('boundary', boundary, ['free', 'zero']) === 'zero';
    const space = lagrangeSpace(mesh, run);
    const isZero = isDirichlet ? boundaryNodes(space) : new Uint8Array(space.size);
    const [fit, values] = [patchFitter(run, space, degree), new Float64Array(space.size)];
    for (const patch of patchesOf(space, run.progress)) fit(patch, values);
    return {
      space,
      coefficients: values.map((value, node) => (isZero[node] ? 0 : value)),
      exactly(u, cells) {
        const project = exactPatchFitter(u, cells, degree);
        const exact: Rational[] = [];
        for (const patch of patchesOf(space, run.progress)) {
          const [projection, cell] = [project(patch), patch.cells[0]];
          for (const local of patch.locals) {
            const node = nodesOf(space, cell)[local];
            exact[node] = isZero[node]
              ? ZERO
              : valueAtNode(projection, space.element, cells[cell], local);
          }
        }
        return piecesWithValues(space, cells, (cell) =>
          nodesOf(space, cell).map((node) => exact[node]),
        );
      },
    };
  },
});
