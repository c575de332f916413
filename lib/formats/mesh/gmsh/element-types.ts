import { estimateBinomial } from '../../../../symbolic/algebra/rationals/integer.js';
import type { CellShape } from '../../../mesh/mesh.js';

export interface ElementType {
  readonly name: string;
  readonly dimension: number;
  /** Undefined for cells that a mesh cannot hold. */
  readonly shape?: CellShape;
  readonly order: number;
  readonly nodeCount: number;
  /** Corners come first, then the nodes inside edges, then those inside faces. */
  readonly cornerCount: number;
  readonly edgeCount: number;
}

interface Family extends Omit<ElementType, 'order' | 'nodeCount'> {
  /** Gmsh's type numbers for the orders 1, 2, ... */
  readonly complete: readonly number[];
  /** The same for cells with nodes on their edges only, from order 2. */
  readonly incomplete: readonly number[];
  nodes(order: number): number;
}

const FAMILIES: readonly Family[] = [
  {
    name: 'point',
    dimension: 0,
    cornerCount: 1,
    edgeCount: 0,
    complete: [15],
    incomplete: [],
    nodes: () => 1,
  },
  {
    name: 'line',
    dimension: 1,
    shape: 'simplex',
    cornerCount: 2,
    edgeCount: 1,
    complete: [1, 8, 26, 27, 28, 62, 63, 64, 65, 66],
    incomplete: [],
    nodes: (k) => k + 1,
  },
  {
    name: 'triangle',
    dimension: 2,
    shape: 'simplex',
    cornerCount: 3,
    edgeCount: 3,
    complete: [2, 9, 21, 23, 25, 42, 43, 44, 45, 46],
    incomplete: [9, 20, 22, 24, 52, 53, 54, 55, 56],
    nodes: (k) => estimateBinomial(k + 2, 2),
  },
  {
    name: 'quadrilateral',
    dimension: 2,
    shape: 'cube',
    cornerCount: 4,
    edgeCount: 4,
    complete: [3, 10, 36, 37, 38, 47, 48, 49, 50, 51],
    incomplete: [16, 39, 40, 41, 57, 58, 59, 60, 61],
    nodes: (k) => (k + 1) ** 2,
  },
  {
    name: 'tetrahedron',
    dimension: 3,
    shape: 'simplex',
    cornerCount: 4,
    edgeCount: 6,
    complete: [4, 11, 29, 30, 31, 71, 72, 73, 74, 75],
    incomplete: [11, 137, 32, 33, 79, 80, 81, 82, 83],
    nodes: (k) => estimateBinomial(k + 3, 3),
  },
  {
    name: 'hexahedron',
    dimension: 3,
    shape: 'cube',
    cornerCount: 8,
    edgeCount: 12,
    complete: [5, 12, 92, 93, 94, 95, 96, 97, 98],
    incomplete: [17, 99, 100, 101, 102, 103, 104, 105],
    nodes: (k) => (k + 1) ** 3,
  },
  {
    name: 'prism',
    dimension: 3,
    cornerCount: 6,
    edgeCount: 9,
    complete: [6, 13],
    incomplete: [18],
    nodes: (k) => (k + 1) * estimateBinomial(k + 2, 2),
  },
  {
    name: 'pyramid',
    dimension: 3,
    cornerCount: 5,
    edgeCount: 8,
    complete: [7, 14],
    incomplete: [19],
    nodes: (k) => ((k + 1) * (k + 2) * (2 * k + 3)) / 6,
  },
];

/** By Gmsh's number. */
export const ELEMENT_TYPES: ReadonlyMap<number, ElementType> = new Map(
  FAMILIES.flatMap(({ complete, incomplete, nodes, ...common }) => [
    ...complete.map(
      (code, i) => [code, { ...common, order: i + 1, nodeCount: nodes(i + 1) }] as const,
    ),
    ...incomplete.map((code, i) => {
      const nodeCount = common.cornerCount + (i + 1) * common.edgeCount;
      return [code, { ...common, order: i + 2, nodeCount }] as const;
    }),
  ]),
);
