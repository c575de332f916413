import { buildMatrix, type Matrix } from '../../../../symbolic/algebra/matrices/shape.js';
import { Q, type Rational } from '../../../../symbolic/algebra/rationals/rational.js';
import type { Connectivity } from '../../../numeric/sparse/assemble.js';

/**
 * The Fujino–Morley unknowns of a triangle that is cut into N² similar ones. Upward elements are
 * translates of one another. Downward ones are their images under a point reflection, and list
 * their unknowns in the reflected order, so one element matrix serves all.
 *
 * Every edge belongs to one upward element, and its unknown takes the outward normal of that one.
 * On a downward element it therefore changes sign. The values at the three corners are fixed.
 */
export interface MorleyMesh extends Connectivity {
  /** Upward elements come first. */
  readonly upwardCount: number;
  /** 2N, the number of half steps along an edge. */
  readonly side: number;
}

/** Vertices 0, 1, 2 and the midpoints of the edges 12, 02, 01, in half steps. */
const LOCAL_POINTS = [
  { across: 0, up: 0 },
  { across: 2, up: 0 },
  { across: 0, up: 2 },
  { across: 1, up: 1 },
  { across: 0, up: 1 },
  { across: 1, up: 0 },
];

const MORLEY_UNKNOWNS = LOCAL_POINTS.length;

/** The local unknowns of a downward element are the global ones times these. */
export const DOWNWARD_SIGNS = [1, 1, 1, -1, -1, -1] as const;

/** At a point in half steps along the two edges at the first corner; -1 at the corners. */
export function unknownAt(side: number, across: number, up: number): number {
  if (across === side || up === side || across + up === 0) return -1;
  return up * (side + 1) - ((up * (up - 1)) >> 1) + across - (up === 0 ? 1 : 2);
}

export function morleyMesh(subdivisions: number): MorleyMesh {
  const side = 2 * subdivisions;
  const size = ((side + 1) * (side + 2)) / 2 - 3;
  const unknowns = new Int32Array(MORLEY_UNKNOWNS * subdivisions ** 2);
  let filled = 0;
  const addElement = (across: number, up: number, direction: 1 | -1): void => {
    for (const point of LOCAL_POINTS) {
      const x = across + direction * point.across;
      const y = up + direction * point.up;
      unknowns[filled++] = unknownAt(side, x, y);
    }
  };
  for (let up = 0; up < side; up += 2) {
    for (let across = 0; across + up < side; across += 2) addElement(across, up, 1);
  }
  const upwardCount = filled / MORLEY_UNKNOWNS;
  for (let up = 2; up < side; up += 2) {
    for (let across = 2; across + up <= side; across += 2) addElement(across, up, -1);
  }
  return { size, perElement: MORLEY_UNKNOWNS, unknowns, upwardCount, side };
}

/** The global matrix of a form that point reflections preserve. Dense, and so for coarse meshes. */
export function assembleExactly(mesh: MorleyMesh, upward: Matrix<Rational>): Matrix<Rational> {
  const { size, perElement, unknowns, upwardCount } = mesh;
  const matrix = buildMatrix(size, size, () => Q.zero);
  for (let index = 0; index * perElement < unknowns.length; index++) {
    const local = unknowns.subarray(index * perElement, (index + 1) * perElement);
    local.forEach((row, i) =>
      local.forEach((column, j) => {
        if (row < 0 || column < 0) return;
        const isFlipped = index >= upwardCount && DOWNWARD_SIGNS[i] !== DOWNWARD_SIGNS[j];
        matrix[row][column] = (isFlipped ? Q.sub : Q.add)(matrix[row][column], upward[i][j]);
      }),
    );
  }
  return matrix;
}
