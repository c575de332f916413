import { InputError } from '../../../symbolic/base/errors.js';
import type { Polynomial } from '../../../symbolic/algebra/polynomials/polynomial.js';
import { Q, type Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { mapThrough } from '../../../symbolic/cells/affine-map.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { lagrangeSpace } from '../../fem/spaces/space.js';
import type { Mesh } from '../../mesh/mesh.js';
import type { Run } from '../operator.js';
import { pointValues } from './nodal.js';
import { chooseCells, chooseFacets, type AveragingSets } from './support/averaging-sets.js';
import { defineOperator } from './support/define.js';
import { nodesOf, piecesWithValues } from '../../fem/spaces/exact-space.js';
import { exactProjection, projectOnCells } from './support/projection.js';

function average(run: Run, { sets, element }: AveragingSets): Float64Array {
  try {
    return projectOnCells(run, sets, element, true);
  } catch (error) {
    const isFacet = element.basis.dimension < run.dimension;
    if (isFacet && error instanceof InputError && error.code !== 'limit') {
      error.message += '. scott-zhang needs u to be integrable on facets; clement does not';
    }
    throw error;
  }
}

function averageExactly(u: Polynomial, mesh: Mesh, { sets, element }: AveragingSets): Rational[] {
  const project = exactProjection(u, element);
  return range(sets.cellCount).flatMap((set) => {
    const vertex = (local: number): Rational[] =>
      mesh.exactVertex(sets.cells[set * sets.verticesPerCell + local]);
    const ends = range(element.basis.dimension).map((a) =>
      vertex(sets.shape === 'cube' ? 1 << a : a + 1),
    );
    return project(mapThrough(Q, vertex(0), ends));
  });
}

/**
 * The operator of Scott and Zhang, Example 2.6 in Apel and Melenk: the value at a node is that of
 * the L2 projection of u on a facet through it, which for a node on the boundary lies there too. A
 * node inside a cell uses the cell. The facets of an interval are points.
 */
export const scottZhang = defineOperator({
  name: 'scott-zhang',
  summary: 'nodal values of L2 projections on facets; keeps boundary values',
  exactCost: 2,
  interpolate(run, mesh) {
    const space = lagrangeSpace(mesh, run);
    const isLine = mesh.dimension === 1;
    const isTaken = new Uint8Array(space.size).fill(1, 0, isLine ? mesh.vertexCount : 0);
    const coefficients = isLine ? pointValues(run, space, isTaken) : new Float64Array(space.size);
    const choices = isLine ? [] : [chooseFacets(space, isTaken)];
    if (isTaken.includes(0)) choices.push(chooseCells(space, isTaken));
    for (const choice of choices) {
      average(run, choice).forEach((value, i) => {
        if (choice.targets[i] >= 0) coefficients[choice.targets[i]] = value;
      });
    }
    return {
      space,
      coefficients,
      exactly(u, cells) {
        const exact = range(isLine ? mesh.vertexCount : 0).map((vertex) =>
          u.evaluate({ x: mesh.exactVertex(vertex)[0] }),
        );
        for (const choice of choices) {
          averageExactly(u, mesh, choice).forEach((value, i) => {
            if (choice.targets[i] >= 0) exact[choice.targets[i]] = value;
          });
        }
        return piecesWithValues(space, cells, (cell) =>
          nodesOf(space, cell).map((node) => exact[node]),
        );
      },
    };
  },
});
