import { InputError } from '../../../symbolic/base/errors.js';
import type { Mesh } from '../../mesh/mesh.js';
import { escapeXml } from '../escape.js';
import { exportedGeometry } from './export-cells.js';

/** By name: a number, or a vector with as many entries as dimensions, for each vertex or cell. */
export type Fields = Readonly<Record<string, ArrayLike<number>>>;

/** VTK's cell types in one, two and three dimensions. */
const CELL_TYPES = { simplex: [3, 5, 10], cube: [3, 9, 12] } as const;

function dataArray(
  type: string,
  name: string,
  components: number,
  rows: readonly unknown[],
): string {
  const attributes = `type="${type}" Name="${escapeXml(name)}" NumberOfComponents="${components}"`;
  return `<DataArray ${attributes} format="ascii">\n${rows.join('\n')}\n</DataArray>`;
}

function fieldArrays(fields: Fields, count: number, dimension: number): string[] {
  return Object.entries(fields).map(([name, given]) => {
    const values = Array.from(given);
    if (![count, count * dimension].includes(values.length) || !values.every(Number.isFinite)) {
      throw new InputError('mesh-format', `"${name}" needs ${count} finite numbers or vectors`);
    }
    if (values.length === count) return dataArray('Float64', name, 1, values);
    // ParaView draws arrows only for vectors with three entries.
    const vectors = Array.from({ length: count }, (_, row) =>
      [...values.slice(row * dimension, (row + 1) * dimension), 0].slice(0, 3).join(' '),
    );
    return dataArray('Float64', name, 3, vectors);
  });
}

/**
 * The mesh as an XML unstructured grid for ParaView, with every double in full.
 *
 * @example writeVtu(mesh, { pointData: { u: values } })
 */
export function writeVtu(
  mesh: Mesh,
  data: { readonly pointData?: Fields; readonly cellData?: Fields } = {},
): string {
  const { dimension, vertexCount, cellCount, verticesPerCell } = mesh;
  const { points, cells } = exportedGeometry(mesh, 'VTU');
  const section = (name: string, parts: readonly string[]): string[] =>
    parts.length > 0 ? [`<${name}>`, ...parts, `</${name}>`] : [];
  const perCell = (type: string, name: string, row: (cell: number) => unknown): string =>
    dataArray(
      type,
      name,
      1,
      cells.map((_, cell) => row(cell)),
    );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">',
    '<UnstructuredGrid>',
    `<Piece NumberOfPoints="${vertexCount}" NumberOfCells="${cellCount}">`,
    ...section('PointData', fieldArrays(data.pointData ?? {}, vertexCount, dimension)),
    ...section('CellData', fieldArrays(data.cellData ?? {}, cellCount, dimension)),
    ...section('Points', [dataArray('Float64', 'Points', 3, points)]),
    ...section('Cells', [
      perCell('Int32', 'connectivity', (cell) => cells[cell].join(' ')),
      perCell('Int32', 'offsets', (cell) => (cell + 1) * verticesPerCell),
      perCell('UInt8', 'types', () => CELL_TYPES[mesh.shape][dimension - 1]),
    ]),
    '</Piece>',
    '</UnstructuredGrid>',
    '</VTKFile>\n',
  ].join('\n');
}
