import { InputError, LimitError } from '../../../../symbolic/base/errors.js';
import { formatCount } from '../../../../symbolic/base/limits.js';
import { assembleMesh, describeCell, describePoint, type Mesh } from '../../../mesh/mesh.js';
import { TupleTable } from '../../../mesh/tuple-table.js';
import { requireSoundCells } from '../../../mesh/validate.js';
import { MAX_TEXT_BYTES } from '../../text.js';
import { cyclicCorner } from '../corner-order.js';
import type { ElementType } from './element-types.js';
import { openScanner } from './scanner.js';
import { readSections, type ElementGroup, type GmshContent } from './sections.js';
import { liesOnStraightCell } from './straight-sides.js';

/** Spread of the unused coordinates, relative to the extent of the mesh, that counts as noise. */
const FLATNESS = 1e-9;

function invalid(message: string): InputError {
  return new InputError('gmsh', message);
}

/** The elements of the highest dimension; those of lower ones only mark the boundary. */
function domainGroups({ groups, nodeTags }: GmshContent): ElementGroup[] {
  const filled = [...groups.values()].filter(({ tags, type }) => tags.length * type.dimension > 0);
  if (filled.length === 0) {
    const missing = nodeTags.length === 0 ? 'nodes' : 'cells';
    throw invalid(`there are no ${missing}; the file is truncated, or was saved before meshing`);
  }
  const dimension = Math.max(...filled.map(({ type }) => type.dimension));
  const domain = filled.filter(({ type }) => type.dimension === dimension);
  const describe = ({ tags, type }: ElementGroup): string => `element ${tags[0]} is a ${type.name}`;
  const unsupported = domain.find(({ type }) => type.shape === undefined);
  if (unsupported) throw invalid(`${describe(unsupported)}, which is not supported`);
  const other = domain.find(({ type }) => type.shape !== domain[0].type.shape);
  if (other) {
    throw invalid(`${describe(domain[0])} and ${describe(other)}; mixed cells are not supported`);
  }
  return domain;
}

/** The nodes, numbered by ascending tag. */
interface Nodes {
  readonly tags: readonly number[];
  /** -1 for an unknown tag. */
  find(tag: number): number;
  position(node: number): number[];
}

function sortNodes({ nodeTags, positions }: GmshContent): Nodes {
  const order = [...nodeTags.keys()].sort((a, b) => nodeTags[a] - nodeTags[b]);
  const tags = order.map((index) => nodeTags[index]);
  const repeated = tags.find((tag, node) => tag === tags[node + 1]);
  if (repeated !== undefined) throw invalid(`node ${repeated} is defined twice`);
  function find(tag: number): number {
    if (tags[tag - tags[0]] === tag) return tag - tags[0];
    let [low, high] = [0, tags.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tags[middle] < tag) low = middle + 1;
      else high = middle;
    }
    return tags[low] === tag ? low : -1;
  }
  return { tags, find, position: (node) => positions.slice(3 * order[node], 3 * order[node] + 3) };
}

interface Element {
  readonly type: ElementType;
  readonly tag: number;
  readonly nodes: readonly number[];
}

/** Version 2.2 repeats an element for each physical group that it belongs to. */
function distinctElements(groups: readonly ElementGroup[], nodes: Nodes): Element[] {
  const { cornerCount } = groups[0].type;
  const seen = new TupleTable(cornerCount);
  const corners = new Int32Array(cornerCount);
  const elements: Element[] = [];
  for (const { type, tags, nodes: listed } of groups) {
    tags.forEach((tag, index) => {
      const own = listed.slice(index * type.nodeCount, (index + 1) * type.nodeCount).map((node) => {
        const found = nodes.find(node);
        if (found < 0) throw invalid(`element ${tag} lists node ${node}, which is not defined`);
        return found;
      });
      corners.set(own.slice(0, cornerCount));
      if (seen.add(corners.sort()) === elements.length) elements.push({ type, tag, nodes: own });
    });
  }
  return elements;
}

/** Gmsh gives every node three coordinates. Those beyond the dimension must not vary. */
function requireFlat(used: readonly number[], nodes: Nodes, type: ElementType): void {
  const first = nodes.position(used[0]);
  const offsets = (node: number): number[] =>
    nodes.position(node).map((value, axis) => Math.abs(value - first[axis]));
  const extent = used.reduce((most, node) => Math.max(most, ...offsets(node)), 0);
  const stray = used.find(
    (node) => Math.max(...offsets(node).slice(type.dimension)) > FLATNESS * extent,
  );
  if (stray === undefined) return;
  const [where, entity] =
    type.dimension === 1
      ? ['on a parallel to the x axis', 'Surface']
      : ['in a plane z = c', 'Volume'];
  throw invalid(
    `the ${type.name}s do not lie ${where}: node ${nodes.tags[stray]} is at ` +
      `${describePoint(nodes.position(stray))}. If they are only a boundary, mesh in ` +
      `${type.dimension + 1}D and define a Physical ${entity}`,
  );
}

function buildMesh(content: GmshContent): Mesh {
  const groups = domainGroups(content);
  const nodes = sortNodes(content);
  const elements = distinctElements(groups, nodes);
  const { dimension, shape = 'simplex', cornerCount } = groups[0].type;
  const isUsed = new Uint8Array(nodes.tags.length);
  const isCorner = new Uint8Array(nodes.tags.length);
  for (const element of elements) {
    element.nodes.forEach((node, local) => {
      isUsed[node] = 1;
      if (local < cornerCount) isCorner[node] = 1;
    });
  }
  const marked = (marks: Uint8Array): number[] => [...marks.keys()].filter((node) => marks[node]);
  if (dimension < 3) requireFlat(marked(isUsed), nodes, groups[0].type);

  const corners = marked(isCorner);
  const pointOf = (node: number): number[] => nodes.position(node).slice(0, dimension);
  const vertexOf = new Int32Array(nodes.tags.length);
  corners.forEach((node, vertex) => (vertexOf[node] = vertex));
  const cells = new Int32Array(elements.length * cornerCount).map((_, entry) => {
    const local = shape === 'cube' ? cyclicCorner(entry % cornerCount) : entry % cornerCount;
    return vertexOf[elements[Math.floor(entry / cornerCount)].nodes[local]];
  });
  const mesh = assembleMesh({
    dimension,
    shape,
    coordinates: Float64Array.from(corners.flatMap(pointOf)),
    cells,
    tags: {
      vertices: corners.map((node) => nodes.tags[node]),
      cells: elements.map(({ tag }) => tag),
    },
  });
  requireSoundCells(mesh);
  elements.forEach(({ type, nodes: own }, cell) => {
    for (let local = cornerCount; local < own.length; local++) {
      if (liesOnStraightCell(mesh, cell, type, local, pointOf(own[local]))) continue;
      throw invalid(
        `${describeCell(mesh, cell)} is curved at node ${nodes.tags[own[local]]}; only straight ` +
          'sides are supported, so mesh with "-order 1"',
      );
    }
  });
  return mesh;
}

/**
 * The mesh in a Gmsh file of version 2.2 or 4.1, ASCII or binary. Its vertices are the corners of
 * the cells, in the order of their tags. `origin` names the file in messages.
 *
 * @example readGmsh(await readFile('plate.msh'), 'plate.msh').cellCount
 */
export function readGmsh(content: Uint8Array | string, origin = 'the mesh file'): Mesh {
  if (content.length === 0) throw invalid(`${origin} is empty`);
  if (content.length > MAX_TEXT_BYTES) {
    const [size, limit] = [content.length, MAX_TEXT_BYTES].map(formatCount);
    throw new LimitError(`${origin} has ${size} bytes; the limit for a mesh file is ${limit}`);
  }
  const sections = readSections(openScanner(content, origin));
  try {
    return buildMesh(sections);
  } catch (error) {
    if (error instanceof InputError) error.message = `${origin}: ${error.message}`;
    throw error;
  }
}
