import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { cellVertices, vertexPoint, type Mesh } from '../../mesh/mesh.js';
import { cellOrientations } from '../../mesh/validate.js';
import { cyclicCorner } from './corner-order.js';

/** Keeps a file below the longest string that JavaScript engines hold. */
export const MAX_EXPORTED_CELLS = 2_500_000;

/** A line "x y z" for each vertex, and each cell's corners as Gmsh and VTK want them: positive. */
export function exportedGeometry(
  mesh: Mesh,
  format: string,
): { points: string[]; cells: number[][] } {
  if (mesh.dimension > 3) {
    throw new InputError(
      'mesh-format',
      `${format} holds up to 3 dimensions, not ${mesh.dimension}`,
    );
  }
  if (mesh.cellCount > MAX_EXPORTED_CELLS) {
    const [size, limit] = [mesh.cellCount, MAX_EXPORTED_CELLS].map(formatCount);
    throw new LimitError(`the mesh has ${size} cells; the limit for ${format} is ${limit}`);
  }
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) =>
    [...vertexPoint(mesh, vertex), 0, 0].slice(0, 3).join(' '),
  );
  const cells = Array.from(cellOrientations(mesh), (orientation, cell) => {
    const vertices = cellVertices(mesh, cell);
    const flip = orientation < 0 ? 1 : 0;
    return vertices.map((_, local) =>
      mesh.shape === 'cube'
        ? vertices[cyclicCorner(local) ^ flip]
        : vertices[local < 2 ? local ^ flip : local],
    );
  });
  return { points, cells };
}
