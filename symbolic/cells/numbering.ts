// The orders in which other programs list degrees of freedom.
import { InputError } from '../base/errors.js';
import { chooseName } from '../base/names.js';
import { innerDegree, innerIndex, latticeIndices } from './lattice.js';
import { compareIndices, type MultiIndex } from './multi-index.js';
import { referenceVertices, unitCell, type Entity, type ReferenceCell } from './reference-cell.js';

export const NUMBERINGS = ['basix', 'defelement', 'gmsh', 'vtk'] as const;

export type Numbering = (typeof NUMBERINGS)[number];

export function chooseNumbering(typed = 'basix'): Numbering {
  const name = chooseName('numbering', typed, [...NUMBERINGS, 'fiat', 'symfem']);
  if (name === 'fiat') return 'basix';
  return name === 'symfem' ? 'defelement' : name;
}

const SHARED_LAYOUTS = { interval: '0 1 01', triangle: '0 1 2 01 12 20 012' };

/**
 * The entities in each program's order. A word is the vertex at an entity's local origin, then the
 * vertices at which its local axes end, all in our numbers.
 */
const LAYOUTS: Record<'gmsh' | 'vtk', Partial<Record<string, string>>> = {
  gmsh: {
    ...SHARED_LAYOUTS,
    tetrahedron: '0 1 2 3 01 12 20 30 32 31 021 013 032 312 0123',
    quadrilateral: '0 1 3 2 01 13 32 20 012',
    hexahedron: '0 1 3 2 4 5 7 6 01 02 04 13 15 32 37 26 45 46 57 76 021 014 042 135 327 456 0124',
  },
  vtk: {
    ...SHARED_LAYOUTS,
    tetrahedron: '0 1 2 3 01 12 20 03 13 23 013 231 032 021 0123',
    quadrilateral: '0 1 3 2 01 13 23 02 012',
    hexahedron: '0 1 3 2 4 5 7 6 01 13 23 02 45 57 67 46 04 15 37 26 024 135 014 236 012 456 0124',
  },
};

function programNodes(program: 'gmsh' | 'vtk', cell: ReferenceCell, degree: number): number[][] {
  const layout = LAYOUTS[program][cell.name];
  if (layout === undefined) {
    throw new InputError('numbering', `${program} has no cells of dimension ${cell.dimension}`);
  }
  if (degree <= 0) return latticeIndices(cell, degree);
  const { shape } = cell;
  const corners = referenceVertices(cell);
  return layout.split(' ').flatMap((word) => {
    const dimension = word.length - 1;
    const inner = innerDegree(shape, dimension, degree);
    // The inside of a face or volume is numbered like a smaller cell, except on VTK's cubes.
    const locals =
      dimension > 1 && (program === 'gmsh' || shape === 'simplex')
        ? programNodes(program, unitCell(shape, dimension), inner)
        : latticeIndices({ shape, dimension }, inner);
    const frame = [...word].map((vertex) => corners[Number(vertex)]);
    return locals.map((local) => innerIndex(frame, degree, local));
  });
}

/** Reorders degrees of freedom, or lattice points, that come in the numbering of Basix. */
export function arrange<Item extends { readonly entity: Entity; readonly lattice?: MultiIndex }>(
  items: readonly Item[],
  numbering: Numbering,
  cell: ReferenceCell,
  degree: number,
): readonly Item[] {
  if (numbering === 'basix') return items;
  if (numbering === 'defelement') {
    return items.toSorted(
      ({ entity: a }, { entity: b }) =>
        a.dimension - b.dimension || compareIndices(a.vertices, b.vertices),
    );
  }
  const keys = items.map(({ lattice }) => lattice?.join());
  if (keys.includes(undefined)) {
    const message = `the ${numbering} numbering is for the nodes of lagrange and bernstein only`;
    throw new InputError('numbering', message);
  }
  return programNodes(numbering, cell, degree).map((node) => items[keys.indexOf(node.join())]);
}
