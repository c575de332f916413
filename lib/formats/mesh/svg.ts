import { InputError, LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { boundingBox } from '../../mesh/geometry.js';
import { cellVertices, type Mesh } from '../../mesh/mesh.js';
import { facetsOf } from '../../mesh/topology.js';
import { contourPlot } from '../plot/contours.js';
import { drawFrame, linearAxis } from '../plot/frame.js';
import { element, INK, pathThrough, toSvg, type Panel, type PlotPoint } from '../plot/panel.js';
import type { Range } from '../plot/ticks.js';
import { cyclicCorner } from './corner-order.js';

export interface MeshPictureOptions {
  readonly title?: string;
  /** One for each vertex. They are drawn as filled contours, in place of the edges. */
  readonly values?: ArrayLike<number>;
  /** Positions, from 0, of cells to tint. */
  readonly marked?: readonly number[];
}

/** With more, a cell is smaller than a pixel. */
export const MAX_DRAWN_CELLS = 600_000;

const [SIZE, PADDING, LEAST_SIDE] = [480, 12, 80];

function pointAt({ coordinates }: Mesh, vertex: number): PlotPoint {
  return [coordinates[2 * vertex], coordinates[2 * vertex + 1]];
}

function polygon(mesh: Mesh, cell: number): number[] {
  const vertices = cellVertices(mesh, cell);
  return mesh.shape === 'cube' ? vertices.map((_, i) => vertices[cyclicCorner(i)]) : vertices;
}

function valuePanel(
  mesh: Mesh,
  values: ArrayLike<number>,
  options: MeshPictureOptions,
): Promise<Panel> {
  if (values.length !== mesh.vertexCount) {
    throw new InputError(
      'plot',
      `${mesh.vertexCount} vertices cannot take ${values.length} values`,
    );
  }
  const points = Array.from({ length: mesh.vertexCount }, (_, vertex) => pointAt(mesh, vertex));
  const triangles = Array.from({ length: mesh.cellCount }, (_, cell) => {
    const [first, ...others] = polygon(mesh, cell);
    return others.slice(1).map((last, i) => [first, others[i], last]);
  }).flat();
  const { title } = options;
  return contourPlot({ title, surface: { points, triangles, values }, width: SIZE });
}

async function edgePanel(mesh: Mesh, options: MeshPictureOptions): Promise<Panel> {
  const { lower, upper } = boundingBox(mesh);
  const pixel = Math.max(upper[0] - lower[0], upper[1] - lower[1]) / SIZE;
  const [width, height] = [0, 1].map((axis) =>
    Math.max(LEAST_SIDE, (upper[axis] - lower[axis]) / pixel + 2 * PADDING),
  );
  const [x, y] = [width, height].map((length, axis) => {
    const centre = (lower[axis] + upper[axis]) / 2;
    const range: Range = [centre - (length * pixel) / 2, centre + (length * pixel) / 2];
    return linearAxis(range, length);
  });
  const frame = await drawFrame({ title: options.title, width, height, x, y, style: 'box' });
  const through = (vertices: ArrayLike<number>): string =>
    pathThrough(Array.from(vertices, (vertex) => frame.project(pointAt(mesh, vertex))));
  const { opposite, boundary, verticesOf } = facetsOf(mesh);
  const inner = [...opposite.keys()].filter((side) => opposite[side] > side);
  const lines = (sides: readonly number[], stroke: string, thickness: number): string =>
    element('path', {
      d: sides.map((side) => through(verticesOf(side))).join(''),
      fill: 'none',
      stroke,
      'stroke-width': thickness,
      'stroke-linecap': 'round',
    });
  const tinted = (options.marked ?? []).map((cell) => `${through(polygon(mesh, cell))}z`);
  const body = [
    element('path', { d: tinted.join(''), fill: '#f6c9a6' }),
    lines(inner, '#35618f', Math.min(0.8, 40 / Math.sqrt(mesh.cellCount))),
    lines([...boundary], INK, 1.4),
    frame.body,
  ];
  return { width: frame.width, height: frame.height, body: body.join('') };
}

/**
 * A picture of a mesh in two dimensions, or of a function on it, as an SVG document.
 *
 * @example await meshSvg(meshFamily('lshape', { grading: 0.5 }).build(8))
 */
export async function meshSvg(mesh: Mesh, options: MeshPictureOptions = {}): Promise<string> {
  if (mesh.dimension !== 2) {
    throw new InputError(
      'mesh-format',
      `SVG shows only 2D meshes, and this one is ${mesh.dimension}D`,
    );
  }
  if (mesh.cellCount > MAX_DRAWN_CELLS) {
    const [size, limit] = [mesh.cellCount, MAX_DRAWN_CELLS].map(formatCount);
    throw new LimitError(`the mesh has ${size} cells; the limit for SVG is ${limit}`);
  }
  const { values } = options;
  return toSvg(await (values ? valuePanel(mesh, values, options) : edgePanel(mesh, options)));
}
