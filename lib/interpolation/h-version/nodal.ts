import { InputError } from '../../../symbolic/base/errors.js';
import { lagrangeSpace, nodalInterpolant, type LagrangeSpace } from '../../fem/spaces/space.js';
import type { Run } from '../operator.js';
import { defineOperator } from './support/define.js';
import { piecesWithValues, valueAtNode } from '../../fem/spaces/exact-space.js';

/** The values of u at the nodes, or only at those marked 1. A failure suggests what to use instead. */
export function pointValues(
  { u, dimension }: Run,
  space: LagrangeSpace,
  only?: Uint8Array,
): Float64Array {
  try {
    return nodalInterpolant(space, u, { only });
  } catch (error) {
    if (error instanceof InputError && error.code === 'not-finite') {
      const others = dimension > 1 ? 'clement or scott-zhang' : 'clement';
      error.message += `. Use a quasi-interpolant, which needs no point values: ${others}`;
    }
    throw error;
  }
}

/** Lagrange interpolation at equally spaced nodes: (2.4) in Apel and Melenk. */
export const nodal = defineOperator({
  name: 'nodal',
  aliases: ['lagrange'],
  summary: 'the values of u at the nodes of P_k, or of Q_k on boxes',
  exactCost: 1,
  interpolate(run, mesh) {
    const space = lagrangeSpace(mesh, run);
    const { element } = space;
    return {
      space,
      coefficients: pointValues(run, space),
      exactly: (u, cells) =>
        piecesWithValues(space, cells, (cell) =>
          element.indices.map((_, local) => valueAtNode(u, element, cells[cell], local)),
        ),
    };
  },
});
