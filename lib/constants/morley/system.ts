import { mapMatrix, type Matrix } from '../../../symbolic/algebra/matrices/shape.js';
import type { Rational } from '../../../symbolic/algebra/rationals/rational.js';
import { createCell } from '../../../symbolic/cells/cell.js';
import { bernsteinMatrix, differentiateBasis, tabulate } from '../../../symbolic/elements/basis.js';
import { createElement } from '../../../symbolic/elements/create.js';
import { hessianMatrix } from '../../../symbolic/elements/matrices.js';
import { toDouble, toDoubleMatrix } from '../../numeric/handover.js';
import { assemble } from '../../numeric/sparse/assemble.js';
import type { SymmetricMatrix } from '../../numeric/sparse/matrix.js';
import { DOWNWARD_SIGNS, morleyMesh, type MorleyMesh } from '../proof/eigenvalue/morley-mesh.js';

/** The matrices of one element, with a column for each of its global unknowns. */
export interface MorleyElement {
  /** ∫ D²φᵢ : D²φⱼ, row after row. */
  readonly hessian: Float64Array;
  /** The rows of B: the Bernstein coefficients of the basis. */
  readonly bernstein: Matrix<number>;
  /** φ_xx, φ_xy, φ_yx and φ_yy, which are constant. */
  readonly curvatures: Matrix<number>;
}

/** A and B for the triangle enlarged N times, so that each element has the size of the original. */
export interface MorleySystem {
  readonly mesh: MorleyMesh;
  readonly elementArea: number;
  readonly upward: MorleyElement;
  readonly downward: MorleyElement;
}

const SECOND_DERIVATIVES = [
  [2, 0],
  [1, 1],
  [1, 1],
  [0, 2],
];

export function morleySystem(vertices: Matrix<Rational>, subdivisions: number): MorleySystem {
  const cell = createCell('triangle', vertices);
  const { basis } = createElement('fujino-morley', cell);
  const hessian = toDoubleMatrix(hessianMatrix(basis));
  const bernstein = toDoubleMatrix(bernsteinMatrix(basis));
  const curvatures = toDoubleMatrix(
    SECOND_DERIVATIVES.map((orders) => tabulate(differentiateBasis(basis, orders), vertices)[0]),
  );
  const withSigns = (signs: readonly number[]): MorleyElement => ({
    hessian: Float64Array.from(mapMatrix(hessian, (x, i, j) => signs[i] * x * signs[j]).flat()),
    bernstein: mapMatrix(bernstein, (x, _i, j) => x * signs[j]),
    curvatures: mapMatrix(curvatures, (x, _i, j) => x * signs[j]),
  });
  return {
    mesh: morleyMesh(subdivisions),
    elementArea: toDouble(cell.volumeRatio) / 2,
    upward: withSigns(DOWNWARD_SIGNS.map(Math.abs)),
    downward: withSigns(DOWNWARD_SIGNS),
  };
}

export function elementOf(system: MorleySystem, index: number): MorleyElement {
  return index < system.mesh.upwardCount ? system.upward : system.downward;
}

/** The matrix A. */
export function assembleHessian(system: MorleySystem): SymmetricMatrix {
  return assemble(system.mesh, (index) => elementOf(system, index).hessian);
}

/** xᵀAx as a sum of squares. It loses digits like N², where the assembled A loses them like N⁴. */
export function brokenEnergy(system: MorleySystem, x: Float64Array): number {
  const { unknowns, perElement } = system.mesh;
  let energy = 0;
  for (let index = 0, offset = 0; offset < unknowns.length; index++, offset += perElement) {
    for (const row of elementOf(system, index).curvatures) {
      let curvature = 0;
      for (let j = 0; j < perElement; j++) {
        if (unknowns[offset + j] >= 0) curvature += row[j] * x[unknowns[offset + j]];
      }
      energy += curvature * curvature;
    }
  }
  return energy * system.elementArea;
}
