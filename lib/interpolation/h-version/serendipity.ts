import { InputError } from '../../../symbolic/base/errors.js';
import { dot, solveMatrix, transpose } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { unitCell } from '../../../symbolic/cells/reference-cell.js';
import { tabulate } from '../../../symbolic/elements/basis.js';
import { serendipity as family } from '../../../symbolic/elements/families/serendipity.js';
import type { LagrangeElement } from '../../fem/spaces/element.js';
import { brokenSpace, lagrangeSpace } from '../../fem/spaces/space.js';
import { toDoubleMatrix } from '../../numeric/handover.js';
import { pointValues } from './nodal.js';
import { defineOperator } from './support/define.js';
import { piecesWithValues, valueAtNode } from '../../fem/spaces/exact-space.js';

/**
 * The nodes of Q_k that the serendipity space uses, and the matrix that takes values there to those
 * at all nodes. With the points of an axis taken in the order 0, 1, 1/k, 2/k, ..., the exponents of
 * the space's monomials also name its nodes. They form a lower set, so interpolation is unique.
 */
function serendipityNodes({ basis, indices, steps }: LagrangeElement): {
  used: number[];
  extension: Rational[][];
} {
  const { dimension, degree } = basis;
  const stepOf = (power: number): number => (power < 2 ? power * degree : power - 1);
  const { space } = family.define(createCell(unitCell('cube', dimension)), {
    degree,
    normals: 'unit',
  });
  const nodes = new Map(indices.map((index, node) => [index.join(), node]));
  const used = space.monomials.exponents.map(
    (powers) => nodes.get(powers.map(stepOf).join()) as number,
  );
  const values = transpose(
    tabulate(
      space,
      indices.map((index) => index.map((step) => steps[step])),
    ),
  );
  const atUsed = values.map((row) => used.map((node) => row[node]));
  return { used, extension: transpose(solveMatrix(Q, atUsed, values)) };
}

/** Nodal interpolation in the mapped serendipity space: Remark 2.14 in Apel and Melenk. */
export const serendipity = defineOperator({
  name: 'serendipity',
  summary: 'nodal interpolation in the serendipity space on boxes',
  defaultMesh: 'grid',
  exactCost: 1,
  interpolate(run, mesh) {
    if (mesh.shape !== 'cube') {
      throw new InputError(
        'element',
        'serendipity needs boxes or quadrilaterals: use grid or trapezoid',
      );
    }
    const full = lagrangeSpace(mesh, run);
    const { element, cellNodes } = full;
    const { used, extension } = serendipityNodes(element);
    const size = element.basis.size;
    const isUsed = new Uint8Array(full.size);
    for (let start = 0; start < cellNodes.length; start += size) {
      for (const local of used) isUsed[cellNodes[start + local]] = 1;
    }
    const [values, weights] = [pointValues(run, full, isUsed), toDoubleMatrix(extension)];
    const coefficients = new Float64Array(cellNodes.length).map((_, entry) => {
      const start = entry - (entry % size);
      return weights[entry % size].reduce(
        (sum, w, i) => sum + w * values[cellNodes[start + used[i]]],
        0,
      );
    });
    return {
      space: brokenSpace(mesh, element),
      coefficients,
      unknowns: isUsed.reduce((count, mark) => count + mark, 0),
      exactly: (u, cells) =>
        piecesWithValues(full, cells, (cell) => {
          const exact = used.map((local) => valueAtNode(u, element, cells[cell], local));
          return extension.map((row) => dot(Q, row, exact));
        }),
    };
  },
});
