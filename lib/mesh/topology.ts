import { InputError } from '../../symbolic/base/errors.js';
import { range } from '../../symbolic/cells/multi-index.js';
import { cached } from '../numeric/cache.js';
import { groupPositions, type Groups } from './groups.js';
import { describeCell, verticesPerCell, type CellShape, type Mesh } from './mesh.js';
import { scramble, TupleTable } from './tuple-table.js';

/**
 * The local vertices of each facet of a cell. Facet f of a simplex lies opposite vertex f; facet
 * 2a + s of a cube lies where reference coordinate a equals s.
 */
export function localFacets(shape: CellShape, dimension: number): number[][] {
  const all = range(verticesPerCell(shape, dimension));
  if (shape === 'simplex') return all.map((facet) => all.filter((local) => local !== facet));
  return Array.from({ length: 2 * dimension }, (_, facet) =>
    all.filter((local) => ((local >> (facet >> 1)) & 1) === (facet & 1)),
  );
}

/** How cells meet. Facet f of cell c is called side c · facetsPerCell + f. */
export interface Facets {
  readonly facetsPerCell: number;
  /** For each side, the same facet as a side of the neighbour; -1 on the boundary. */
  readonly opposite: Int32Array;
  /** The sides on the boundary, ascending. */
  readonly boundary: Int32Array;
  /** Writes the vertices of a side into `out`, in the order of `localFacets`. */
  verticesOf(side: number, out?: Int32Array): Int32Array;
}

/** Two sides can only match if they have the same lowest vertex. */
function sidesByLowestVertex(mesh: Mesh, facets: readonly number[][]): Groups {
  const { cells, verticesPerCell: width } = mesh;
  const lowest = new Int32Array(mesh.cellCount * facets.length);
  for (let start = 0, side = 0; start < cells.length; start += width) {
    for (let facet = 0; facet < facets.length; facet++) {
      const locals = facets[facet];
      let least = cells[start + locals[0]];
      for (let i = 1; i < locals.length; i++) least = Math.min(least, cells[start + locals[i]]);
      lowest[side++] = least;
    }
  }
  return groupPositions(lowest, mesh.vertexCount);
}

function haveSameMembers(first: Int32Array, second: Int32Array): boolean {
  for (let i = 0; i < first.length; i++) {
    if (first[i] !== second[i] && !second.includes(first[i])) return false;
  }
  return true;
}

function matchSides(mesh: Mesh, facets: number[][], verticesOf: Facets['verticesOf']): Int32Array {
  const { starts, members } = sidesByLowestVertex(mesh, facets);
  const opposite = new Int32Array(members.length).fill(-1);
  const [own, other] = [0, 1].map(() => new Int32Array(facets[0].length));
  let [slots, hashes] = [new Int32Array(0), new Int32Array(0)];
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const size = 1 << (33 - Math.clz32(starts[vertex + 1] - starts[vertex]));
    if (size > slots.length) [slots, hashes] = [new Int32Array(size), new Int32Array(size)];
    for (let slot = 0; slot < size; slot++) slots[slot] = -1;
    for (let member = starts[vertex]; member < starts[vertex + 1]; member++) {
      const side = members[member];
      verticesOf(side, own);
      let hash = 0;
      for (let i = 0; i < own.length; i++) hash = (hash + scramble(own[i])) | 0;
      let slot = hash & (size - 1);
      for (; slots[slot] >= 0; slot = (slot + 1) & (size - 1)) {
        if (hashes[slot] === hash && haveSameMembers(own, verticesOf(slots[slot], other))) break;
      }
      const match = slots[slot];
      if (match < 0) {
        slots[slot] = side;
        hashes[slot] = hash;
      } else if (opposite[match] < 0) {
        opposite[match] = side;
        opposite[side] = match;
      } else {
        const cell = describeCell(mesh, Math.floor(side / facets.length));
        throw new InputError('mesh-overlap', `${cell} has a facet that two other cells share`);
      }
    }
  }
  return opposite;
}

function findFacets(mesh: Mesh): Facets {
  const facets = localFacets(mesh.shape, mesh.dimension);
  const { cells, verticesPerCell: width } = mesh;
  function verticesOf(
    side: number,
    out: Int32Array = new Int32Array(facets[0].length),
  ): Int32Array {
    const cell = (side / facets.length) | 0;
    const locals = facets[side - cell * facets.length];
    for (let i = 0; i < locals.length; i++) out[i] = cells[cell * width + locals[i]];
    return out;
  }
  const opposite = matchSides(mesh, facets, verticesOf);
  const boundary: number[] = [];
  for (let side = 0; side < opposite.length; side++) if (opposite[side] < 0) boundary.push(side);
  return {
    facetsPerCell: facets.length,
    opposite,
    boundary: Int32Array.from(boundary),
    verticesOf,
  };
}

/** Keyed by the cells, which meshes that differ only in their coordinates share. */
const knownFacets = new WeakMap<Int32Array, Facets>();

/** The neighbours and the boundary, found once for each mesh in linear time. */
export function facetsOf(mesh: Mesh): Facets {
  return cached(knownFacets, mesh.cells, () => findFacets(mesh));
}

/**
 * Numbers the edges of a simplicial mesh, given the two local vertices of each edge of a cell.
 * `ends` has the two vertices of each edge, and `cellEdges` the edges of each cell.
 */
export function numberEdges(
  mesh: Mesh,
  localEdges: readonly (readonly number[])[],
): { ends: Int32Array; cellEdges: Int32Array } {
  const [table, key] = [new TupleTable(2, mesh.cellCount + mesh.vertexCount), new Int32Array(2)];
  const cellEdges = new Int32Array(mesh.cellCount * localEdges.length).map((_, entry) => {
    const start = Math.floor(entry / localEdges.length) * mesh.verticesPerCell;
    localEdges[entry % localEdges.length].forEach(
      (local, i) => (key[i] = mesh.cells[start + local]),
    );
    return table.add(key);
  });
  return { ends: table.tuples, cellEdges };
}
