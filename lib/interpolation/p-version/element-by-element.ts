import { elementProjector, TRIANGLE_EDGES } from '../../../symbolic/cells/liftings.js';
import { derivativesOf } from '../../fem/norms.js';
import { lagrangeSpace } from '../../fem/spaces/space.js';
import { cellJacobian } from '../../mesh/geometry.js';
import { cellVertices } from '../../mesh/mesh.js';
import { numberEdges } from '../../mesh/topology.js';
import { pointValues } from '../h-version/nodal.js';
import { defineTriangleOperator } from './triangle/define.js';
import { projectOnEdges } from './triangle/edges.js';
import { orthonormalSeries, triangleSize } from './triangle/expansion.js';
import { leastEnergyFit } from './triangle/least-energy.js';

/** Turns the coefficients of ∂x u and ∂y u into those of the derivatives along the reference axes. */
function alongReference(gradient: Float64Array, jacobian: Float64Array): Float64Array {
  const size = gradient.length / 2;
  return gradient.map((_, at) => {
    const [axis, i] = [Math.floor(at / size), at % size];
    return jacobian[axis] * gradient[i] + jacobian[2 + axis] * gradient[size + i];
  });
}

/**
 * Theorem 3.32 in Apel and Melenk. I u takes the values of u at the vertices, and on an edge it
 * depends only on u there, so it is continuous across the mesh.
 */
export const elementByElement = defineTriangleOperator({
  name: 'element-by-element',
  aliases: ['elementwise'],
  summary: 'vertices, then edges, then triangles: continuous, and optimal in the degree',
  leastDegree: 1,
  exactly: elementProjector,
  inDoubles(run, mesh, basis) {
    const { degree: k, size } = basis;
    const values = pointValues(run, lagrangeSpace(mesh, { degree: 1 }));
    const { ends, cellEdges } = numberEdges(mesh, TRIANGLE_EDGES);
    const traces = projectOnEdges(run, mesh, ends, values);
    const interior = triangleSize(k - 3);
    const gradient = { name: 'the gradient of u', formulas: derivativesOf(run.u, 2, 1) };
    const gradients =
      interior > 0
        ? orthonormalSeries(run, mesh, gradient, basis)
        : new Float64Array(2 * size * mesh.cellCount);
    const fit = leastEnergyFit(basis);
    const [coefficients, jacobian] = [new Float64Array(size * mesh.cellCount), new Float64Array(4)];
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      cellJacobian(mesh, cell, jacobian);
      const data = {
        vertexValues: cellVertices(mesh, cell).map((vertex) => values[vertex]),
        traces: Array.from(cellEdges.subarray(3 * cell, 3 * cell + 3), (edge) =>
          traces.subarray(edge * (k + 1), (edge + 1) * (k + 1)),
        ),
        slopes: alongReference(
          gradients.subarray(2 * size * cell, 2 * size * (cell + 1)),
          jacobian,
        ),
      };
      coefficients.set(fit(data), size * cell);
    }
    const unknowns = mesh.vertexCount + ((k - 1) * ends.length) / 2 + interior * mesh.cellCount;
    return { unknowns, coefficients };
  },
});
