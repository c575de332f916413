import { rational } from '../../algebra/rationals/rational.js';
import { applyMap } from '../../cells/affine-map.js';
import { entityOfPoint, type Cell, type Exact } from '../../cells/cell.js';
import { latticePoints, latticeSize } from '../../cells/lattice.js';
import { referenceBasis } from '../basis.js';
import type { Family } from '../family.js';
import { centroid, type Functional } from '../functional.js';
import { newtonPolynomials } from '../spaces.js';

function latticeValues<T extends Exact>(
  cell: Cell<T>,
  degree: number,
  steps?: readonly T[],
): Functional<T>[] {
  return latticePoints(cell, degree).map(({ index, entity }) => {
    const point =
      degree === 0
        ? centroid(cell, entity)
        : index.map((entry) => steps?.[entry] ?? cell.field.fromRational(rational(entry, degree)));
    return { entity, sampling: { kind: 'value', point }, lattice: index };
  });
}

/** P_k on a simplex and Q_k on a cube, with values at equally spaced or given nodes. */
export const lagrange: Family = {
  cells: ['simplex', 'cube'],
  degree: { from: 0 },
  takes: ['nodes'],
  size: latticeSize,
  define: (cell, { degree, nodes, steps }) => ({
    space: referenceBasis(cell, newtonPolynomials(cell, degree)),
    dofs:
      nodes?.map((node) => {
        const point = applyMap(cell.field, cell.toReference, node);
        return { entity: entityOfPoint(cell, point), sampling: { kind: 'value', point } };
      }) ?? latticeValues(cell, degree, steps),
  }),
};
