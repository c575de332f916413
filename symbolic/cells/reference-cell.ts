import { InputError, LimitError } from '../base/errors.js';
import { chooseName } from '../base/names.js';
import { boxIndices, combinations, compareIndices, range, unitIndex } from './multi-index.js';

export type Shape = 'simplex' | 'cube';

/** The unit simplex or [0, 1]^d. The interval counts as a simplex. */
export interface ReferenceCell {
  readonly shape: Shape;
  readonly dimension: number;
  /** As `referenceCell` reads it. */
  readonly name: string;
}

/** A vertex, edge, face, ... of a cell, or the cell itself. It has the shape of the cell. */
export interface Entity {
  readonly dimension: number;
  /** The cell's vertices that it holds, ascending. */
  readonly vertices: readonly number[];
}

export const MAX_CELL_DIMENSION = { simplex: 64, cube: 10 } as const;

const NAMED_CELLS = {
  interval: ['simplex', 1],
  triangle: ['simplex', 2],
  tetrahedron: ['simplex', 3],
  quadrilateral: ['cube', 2],
  hexahedron: ['cube', 3],
} as const;

/** Besides these there are `simplex:D` and `cube:D`. */
export type CellName = keyof typeof NAMED_CELLS;

export function unitCell(shape: Shape, dimension: number): ReferenceCell {
  if (!Number.isInteger(dimension) || dimension < 1) {
    throw new InputError('cell', `a ${shape} needs a whole dimension from 1 up, not ${dimension}`);
  }
  if (dimension > MAX_CELL_DIMENSION[shape]) {
    const limit = MAX_CELL_DIMENSION[shape];
    throw new LimitError(`the ${shape} has dimension ${dimension}; the limit is ${limit}`);
  }
  if (shape === 'cube' && dimension === 1) return unitCell('simplex', 1);
  const named = Object.entries(NAMED_CELLS).find(([, [s, d]]) => s === shape && d === dimension);
  return { shape, dimension, name: named?.[0] ?? `${shape}:${dimension}` };
}

/** Reads `interval`, `triangle`, `tetrahedron`, `quadrilateral`, `hexahedron`, `simplex:D`, `cube:D`. */
export function referenceCell(cell: string | ReferenceCell): ReferenceCell {
  if (typeof cell !== 'string') return unitCell(cell.shape, cell.dimension);
  const [word, ...rest] = cell.split(':');
  const named = Object.keys(NAMED_CELLS) as (keyof typeof NAMED_CELLS)[];
  const name = chooseName('cell', word, [...named, 'simplex', 'cube']);
  const suffix = rest.join(':').trim();
  if (name === 'simplex' || name === 'cube') {
    if (/^-?\d+$/.test(suffix)) return unitCell(name, Number(suffix));
    throw new InputError('cell', `the cell "${cell}" needs a whole dimension, as in ${name}:4`);
  }
  if (rest.length > 0) throw new InputError('cell', `the cell "${name}" takes no dimension`);
  const [shape, dimension] = NAMED_CELLS[name];
  return unitCell(shape, dimension);
}

/** The origin, then the unit vectors; on a cube, vertex v has the binary digits of v. */
export function referenceVertices({ shape, dimension }: ReferenceCell): number[][] {
  return shape === 'cube'
    ? boxIndices(dimension, 1)
    : range(dimension + 1).map((vertex) => unitIndex(dimension, vertex - 1));
}

function cubeEntities(cellDimension: number, dimension: number): number[][] {
  return combinations(cellDimension, dimension).flatMap((axes) => {
    const offsets = axes.reduce((list, axis) => [...list, ...list.map((v) => v + 2 ** axis)], [0]);
    const mask = offsets[offsets.length - 1];
    return range(2 ** cellDimension)
      .filter((corner) => (corner & mask) === 0)
      .map((corner) => offsets.map((offset) => corner + offset));
  });
}

/**
 * The entities of one dimension in the order of Basix and FIAT: by their lists of vertices, which
 * ascend on a cube, and descend on a simplex so that facet i lies opposite vertex i.
 */
export function entities(cell: ReferenceCell, dimension: number): Entity[] {
  const lists =
    cell.shape === 'cube'
      ? cubeEntities(cell.dimension, dimension).sort(compareIndices)
      : combinations(cell.dimension + 1, dimension + 1);
  if (cell.shape === 'simplex' && dimension > 0) lists.reverse();
  return lists.map((vertices) => ({ dimension, vertices }));
}

export function facets(cell: ReferenceCell): Entity[] {
  return entities(cell, cell.dimension - 1);
}

export function interior(cell: ReferenceCell): Entity {
  return entities(cell, cell.dimension)[0];
}

/** The vertices at which the entity's local axes end. They all start at its first vertex. */
export function axisEnds(cell: ReferenceCell, { dimension, vertices }: Entity): number[] {
  return range(dimension).map((axis) => vertices[cell.shape === 'cube' ? 2 ** axis : axis + 1]);
}

/** `vertex 0`, `edge 1-2`, `face 0-1-3`, `3-face 0-1-2-4` or `interior`. */
export function describeEntity(cell: ReferenceCell, { dimension, vertices }: Entity): string {
  if (dimension === cell.dimension) return 'interior';
  return `${['vertex', 'edge', 'face'][dimension] ?? `${dimension}-face`} ${vertices.join('-')}`;
}
