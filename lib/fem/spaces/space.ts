import { InputError } from '../../../symbolic/base/errors.js';
import { coordinateNames } from '../../../symbolic/base/names.js';
import { range, totalDegree, type MultiIndex } from '../../../symbolic/cells/multi-index.js';
import type { Expression } from '../../../symbolic/expression/syntax.js';
import { describePoint, type Mesh } from '../../mesh/mesh.js';
import { facetsOf, localFacets } from '../../mesh/topology.js';
import { TupleTable } from '../../mesh/tuple-table.js';
import { compileFormulas } from '../../numeric/compile.js';
import { toDouble } from '../../numeric/handover.js';
import { lagrangeElement, type LagrangeElement, type LagrangeOptions } from './element.js';
import type { FloatBasis } from './float-basis.js';

/** Functions that are, on each cell, a combination of one mapped reference basis. */
export interface Space {
  readonly mesh: Mesh;
  readonly basis: FloatBasis;
  /** The number of coefficients of a function. */
  readonly size: number;
  /** For each cell, the numbers of its `basis.size` coefficients. */
  readonly cellNodes: Int32Array;
}

/** Continuous P_k or Q_k. The first nodes are the vertices of the mesh, with their own numbers. */
export interface LagrangeSpace extends Space {
  readonly element: LagrangeElement;
  /** Coordinate a of node i stands at i · dimension + a. */
  readonly nodeCoordinates: Float64Array;
}

/** The weights of a cell's vertices in the point at `index` of a lattice of this resolution. */
function vertexWeights(mesh: Mesh, index: MultiIndex, resolution: number): number[] {
  if (mesh.shape === 'simplex') return [resolution - totalDegree(index), ...index];
  return range(mesh.verticesPerCell).map((vertex) =>
    index.reduce((w, step, axis) => w * ((vertex >> axis) & 1 ? step : resolution - step), 1),
  );
}

/** A node of the reference cell, by the vertices of the smallest face that holds it. */
interface LocalNode {
  readonly vertices: readonly number[];
  /** Integers that, paired with the vertices, name the node alike in all cells that share it. */
  readonly labels: readonly number[];
  readonly weights: readonly number[];
}

function localNodes(mesh: Mesh, { indices, steps }: LagrangeElement): LocalNode[] {
  const positions = steps.map((step) => toDouble(step));
  return indices.map((index) => {
    const labels = vertexWeights(mesh, index, steps.length - 1);
    const weights = vertexWeights(
      mesh,
      index.map((step) => positions[step]),
      1,
    );
    const vertices = range(labels.length).filter((vertex) => labels[vertex] > 0);
    return {
      vertices,
      labels: vertices.map((vertex) => labels[vertex]),
      weights: vertices.map((vertex) => weights[vertex]),
    };
  });
}

/** Writes the pairs of global vertex and label into `key`, by ascending vertex. */
function writeKey(key: Int32Array, mesh: Mesh, cell: number, node: LocalNode): void {
  const { vertices, labels } = node;
  for (let i = 0; i < vertices.length; i++) {
    const vertex = mesh.cells[cell * mesh.verticesPerCell + vertices[i]];
    let slot = 2 * i;
    for (; slot > 0 && key[slot - 2] > vertex; slot -= 2) {
      key[slot] = key[slot - 2];
      key[slot + 1] = key[slot - 1];
    }
    key[slot] = vertex;
    key[slot + 1] = labels[i];
  }
}

function numberNodes(mesh: Mesh, nodes: readonly LocalNode[]): Pick<Space, 'size' | 'cellNodes'> {
  const cellNodes = new Int32Array(mesh.cellCount * nodes.length);
  let size = mesh.vertexCount;
  // Faces of one dimension at a time, so that no key is longer than it needs to be.
  for (const width of new Set(nodes.map(({ vertices }) => vertices.length))) {
    const locals = range(nodes.length).filter((i) => nodes[i].vertices.length === width);
    const [table, key] = [new TupleTable(2 * width), new Int32Array(2 * width)];
    const first = size;
    for (let cell = 0; cell < mesh.cellCount; cell++) {
      for (const local of locals) {
        const entry = cell * nodes.length + local;
        writeKey(key, mesh, cell, nodes[local]);
        if (width === 1) cellNodes[entry] = key[0];
        else cellNodes[entry] = width === mesh.verticesPerCell ? size++ : first + table.add(key);
      }
    }
    size += table.size;
  }
  return { size, cellNodes };
}

function placeNodes(space: Space, nodes: readonly LocalNode[]): Float64Array {
  const { dimension, coordinates, cells, verticesPerCell, vertexCount } = space.mesh;
  if (space.size === vertexCount) return coordinates;
  const placed = new Float64Array(space.size * dimension);
  placed.set(coordinates);
  space.cellNodes.forEach((node, entry) => {
    if (node < vertexCount) return;
    const start = Math.floor(entry / nodes.length) * verticesPerCell;
    const { vertices, weights } = nodes[entry % nodes.length];
    for (let axis = 0; axis < dimension; axis++) {
      // Differences keep a coordinate exact on a face where it is constant.
      const base = coordinates[cells[start + vertices[0]] * dimension + axis];
      let offset = 0;
      for (let i = 1; i < vertices.length; i++) {
        offset += weights[i] * (coordinates[cells[start + vertices[i]] * dimension + axis] - base);
      }
      placed[node * dimension + axis] = base + offset;
    }
  });
  return placed;
}

/**
 * Continuous P_k on a mesh of simplices, or Q_k on a mesh of cubes.
 *
 * @example lagrangeSpace(meshFamily('kuhn').build(4), { degree: 2 }).size // 81
 */
export function lagrangeSpace(mesh: Mesh, options: LagrangeOptions): LagrangeSpace {
  const element = lagrangeElement(mesh.shape, mesh.dimension, options);
  const nodes = localNodes(mesh, element);
  const numbering =
    options.degree === 1
      ? { size: mesh.vertexCount, cellNodes: mesh.cells }
      : numberNodes(mesh, nodes);
  const space = { mesh, basis: element.basis, ...numbering };
  return { ...space, element, nodeCoordinates: placeNodes(space, nodes) };
}

/** For each facet of a cell, in the order of `localFacets`, the local nodes that lie on it. */
function facetNodes({ mesh, element }: LagrangeSpace): number[][] {
  const nodes = localNodes(mesh, element);
  return localFacets(mesh.shape, mesh.dimension).map((facet) =>
    range(nodes.length).filter((i) => nodes[i].vertices.every((vertex) => facet.includes(vertex))),
  );
}

/** 1 for each node on the boundary, and 0 for the others. */
export function boundaryNodes(space: LagrangeSpace): Uint8Array {
  const onFacet = facetNodes(space);
  const isOnBoundary = new Uint8Array(space.size);
  for (const side of facetsOf(space.mesh).boundary) {
    const start = Math.floor(side / onFacet.length) * space.basis.size;
    for (const local of onFacet[side % onFacet.length]) {
      isOnBoundary[space.cellNodes[start + local]] = 1;
    }
  }
  return isOnBoundary;
}

export interface NodalOptions {
  /** What messages call the function; `u` if left out. */
  readonly name?: string;
  /** Nodes with a 0 here are left at zero, and the formula need not be defined at them. */
  readonly only?: Uint8Array;
}

/** The coefficients of I_h u. A value that is not finite is an InputError, code `not-finite`. */
export function nodalInterpolant(
  space: LagrangeSpace,
  formula: Expression,
  { name = 'u', only }: NodalOptions = {},
): Float64Array {
  const { size, nodeCoordinates } = space;
  const { dimension } = space.mesh;
  const columns = range(dimension).map((axis) =>
    new Float64Array(size).map((_, node) => nodeCoordinates[node * dimension + axis]),
  );
  const [values] = compileFormulas([formula], coordinateNames(dimension)).evaluate(columns, size);
  for (let node = 0; node < size; node++) {
    if (only?.[node] === 0) values[node] = 0;
    if (Number.isFinite(values[node])) continue;
    const point = describePoint(columns.map((column) => column[node]));
    throw new InputError('not-finite', `${name} is not finite at the node ${point}`);
  }
  return values;
}

/** The basis on every cell, with no coefficient shared. */
export function brokenSpace(mesh: Mesh, { basis }: { readonly basis: FloatBasis }): Space {
  const cellNodes = new Int32Array(mesh.cellCount * basis.size).map((_, node) => node);
  return { mesh, basis, size: cellNodes.length, cellNodes };
}
