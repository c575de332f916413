import { InputError } from '../../../symbolic/base/errors.js';
import { meshWidth } from '../../mesh/geometry.js';
import { cellVertices, describePoint, vertexPoint, type Mesh } from '../../mesh/mesh.js';
import { readTable } from '../../formats/table-input/read.js';
import type { ReadTableOptions } from '../../formats/table-input/source.js';

/** Listed coordinates may miss their vertex by this part of the mesh width, as few digits are printed. */
const COORDINATE_TOLERANCE = 0.01;

/** For each vertex, how far a listed coordinate may miss it: never halfway to a neighbour. */
function allowancesOf(mesh: Mesh): Float64Array {
  const { coordinates, dimension } = mesh;
  const allowances = new Float64Array(mesh.vertexCount).fill(
    COORDINATE_TOLERANCE * meshWidth(mesh),
  );
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    const vertices = cellVertices(mesh, cell);
    for (const own of vertices) {
      for (const other of vertices) {
        let gap = 0;
        for (let axis = 0; axis < dimension; axis++) {
          const step = coordinates[own * dimension + axis] - coordinates[other * dimension + axis];
          gap = Math.max(gap, Math.abs(step));
        }
        if (own !== other) allowances[own] = Math.min(allowances[own], gap / 2);
      }
    }
  }
  return allowances;
}

/**
 * A value for each vertex of a mesh, from a table that `readTable` reads: one column, one row, or
 * the coordinates and then the value, which guards against a wrong order.
 *
 * @example readNodalValues('0\n0\n0\n0\n', 'u.txt', meshFamily('kuhn').build(1)).values;
 */
export function readNodalValues(
  content: Uint8Array | string,
  origin: string,
  mesh: Mesh,
  options: ReadTableOptions = {},
): { values: number[]; warnings: readonly string[] } {
  const { rows, warnings } = readTable(content, origin, options);
  const table = rows.map((row) => row.map(({ value }) => value));
  const [width, { dimension, vertexCount }] = [table[0].length, mesh];
  const isList = table.length === 1 || width === 1;
  if (!isList && width !== dimension + 1) {
    throw new InputError(
      'values',
      `${origin} has ${width} columns; expected one of values, or the coordinates and then the value`,
    );
  }
  const values = isList ? table.flat() : table.map((row) => row[dimension]);
  if (values.length !== vertexCount) {
    throw new InputError(
      'values',
      `${origin} has ${values.length} values, but the mesh has ${vertexCount} vertices; ` +
        ['give one for each vertex, including those on the boundary', ...warnings].join('; '),
    );
  }
  if (isList) return { values, warnings };
  for (const [vertex, allowance] of allowancesOf(mesh).entries()) {
    const [listed, own] = [table[vertex].slice(0, dimension), vertexPoint(mesh, vertex)];
    if (own.every((value, axis) => Math.abs(value - listed[axis]) <= allowance)) continue;
    throw new InputError(
      'values',
      `row ${vertex + 1} of ${origin} is at ${describePoint(listed)}, ` +
        `but vertex ${vertex + 1} of the mesh is at ${describePoint(own)}; ` +
        'list the vertices in the order of the mesh, each with its coordinates and then its value',
    );
  }
  return { values, warnings };
}
