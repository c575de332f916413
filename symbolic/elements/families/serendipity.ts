import { estimateBinomial } from '../../algebra/rationals/integer.js';
import { boxIndices, multiIndices, range } from '../../cells/multi-index.js';
import { entities } from '../../cells/reference-cell.js';
import { referenceBasis } from '../basis.js';
import type { Family } from '../family.js';
import { moment, vertexDerivatives } from '../functional.js';
import { monomial } from '../spaces.js';
import { momentWeights } from '../weights.js';

/** The monomials whose degree is at most k when the variables that occur linearly do not count. */
function superlinearIndices(dimension: number, degree: number): number[][] {
  return boxIndices(dimension, 1).flatMap((linear) => {
    const free = range(dimension).filter((axis) => linear[axis] === 0);
    return multiIndices(free.length, degree)
      .filter((powers) => !powers.includes(1))
      .map((powers) => linear.map((entry, axis) => entry || powers[free.indexOf(axis)]));
  });
}

/** The family of Arnold and Awanou: vertex values, and moments of degree k − 2m on each m-face. */
export const serendipity: Family = {
  cells: ['interval', 'cube'],
  degree: { from: 1 },
  size: ({ dimension }, degree) =>
    range(Math.min(dimension, Math.floor(degree / 2)) + 1)
      .map(
        (m) =>
          2 ** (dimension - m) * estimateBinomial(dimension, m) * estimateBinomial(degree - m, m),
      )
      .reduce((sum, count) => sum + Math.round(count), 0),
  define: (cell, { degree, numbering }) => ({
    space: referenceBasis(cell, superlinearIndices(cell.dimension, degree).map(monomial)),
    dofs: range(Math.min(cell.dimension, Math.floor(degree / 2)) + 1).flatMap((m) => {
      if (m === 0) return vertexDerivatives(cell, 0);
      const weights = momentWeights(cell.shape, m, degree - 2 * m, numbering);
      return entities(cell, m).flatMap((face) => weights.map((weight) => moment(face, weight)));
    }),
  }),
};
