import { chooseName, coordinateNames } from '../../../symbolic/base/names.js';
import { vertexPoint, type Mesh } from '../../mesh/mesh.js';
import { cellQualities, cellsBreaking, type ShapeConditions } from '../../mesh/quality.js';
import { writeGmsh } from './gmsh/write.js';
import { meshSvg } from './svg.js';
import { writeVtu } from './vtu.js';

const WRITERS = {
  vtu: (mesh) => writeVtu(mesh, { cellData: { ...cellQualities(mesh) } }),
  svg: (mesh, asked) => meshSvg(mesh, { marked: cellsBreaking(cellQualities(mesh), asked) }),
  msh: writeGmsh,
  csv: (mesh) =>
    [
      coordinateNames(mesh.dimension),
      ...Array.from({ length: mesh.vertexCount }, (_, vertex) => vertexPoint(mesh, vertex)),
    ].join('\n'),
} satisfies Record<string, (mesh: Mesh, asked: ShapeConditions) => string | Promise<string>>;

export const MESH_FORMATS = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

/**
 * A mesh as `vtu` for ParaView, `msh` for Gmsh, `csv` of its vertices, or `svg`, in which the cells
 * that break `conditions` are tinted.
 *
 * @example await writeMesh(meshFamily('lshape', { grading: '1/2' }).build(8), 'svg')
 */
export async function writeMesh(
  mesh: Mesh,
  format: string,
  conditions: ShapeConditions = {},
): Promise<string> {
  return WRITERS[chooseName('mesh format', format, MESH_FORMATS)](mesh, conditions);
}
