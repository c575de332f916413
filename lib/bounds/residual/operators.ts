/** Operations on Bernstein coefficients, as exact matrices rounded once. */
import { binomial } from '../../../symbolic/algebra/rationals/integer.js';
import { buildMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { multinomial, type MultiIndex } from '../../../symbolic/cells/multi-index.js';
import {
  largest,
  roundedMatrix,
  roundingError,
  transform,
  upperProduct,
  upperSum,
  type BallVector,
  type RoundedMatrix,
} from '../../numeric/ball-vector.js';
import { bernsteinIndex, triangleIndices } from '../../numeric/bernstein-bounds.js';
import { quotientToDouble } from '../../numeric/handover.js';
import { I, interval } from '../../numeric/interval.js';
import { EDGES } from '../geometry/triangulation.js';

/** Of the approximation w on each cell, and of the Taylor models of f. */
export const DEGREE = 10;

/** Where the coefficients on an edge stand, from its start to its end. */
export function edgePositions(degree: number, edge: number): number[] {
  return Array.from({ length: degree + 1 }, (_, step) => {
    const index = [0, 0, 0].with((edge + 1) % 3, degree - step).with((edge + 2) % 3, step);
    return bernsteinIndex(degree, index[1], index[2]);
  });
}

function matrixOf(
  rows: readonly MultiIndex[],
  columns: readonly MultiIndex[],
  entry: (row: MultiIndex, column: MultiIndex) => number,
): number[][] {
  return buildMatrix(rows.length, columns.length, (i, j) => entry(rows[i], columns[j]));
}

/** The k for which `higher` is `lower` plus the k-th unit vector; −1 if there is none. */
function raisedPart(lower: MultiIndex, higher: MultiIndex): number {
  const isAbove = higher.every((part, k) => part >= lower[k]);
  return isAbove ? higher.findIndex((part, k) => part > lower[k]) : -1;
}

/** The derivative along the vector of an edge. */
function derivativeMatrix(degree: number, edge: number): number[][] {
  return matrixOf(triangleIndices(degree - 1), triangleIndices(degree), (row, column) => {
    const raised = raisedPart(row, column);
    if (raised === (edge + 2) % 3) return degree;
    return raised === (edge + 1) % 3 ? -degree : 0;
  });
}

/** The same polynomial, written in the basis of `degree` from the one below. */
function elevationMatrix(degree: number): number[][] {
  return matrixOf(triangleIndices(degree), triangleIndices(degree - 1), (row, column) => {
    const raised = raisedPart(column, row);
    return raised < 0 ? 0 : row[raised] / degree;
  });
}

/** Means of products. A product is a multiple of a basis function, and all of those have one mean. */
function massMatrix(indices: readonly MultiIndex[]): number[][] {
  const [degree, parts] = [indices[0][0], indices[0].length];
  const count = binomial(2 * degree + parts - 1, parts - 1);
  const weights = indices.map(multinomial);
  return buildMatrix(indices.length, indices.length, (i, j) => {
    const product = indices[i].map((part, k) => part + indices[j][k]);
    return quotientToDouble(weights[i] * weights[j], multinomial(product) * count);
  });
}

/**
 * Column sⁱtʲ, in the order of a Taylor model, expands the product of the linear forms
 * s = −λ₀ + λ₁ − λ₂, t = −λ₀ − λ₁ + λ₂ and 1 = λ₀ + λ₁ + λ₂. Its integers are below 3^DEGREE.
 */
function taylorMatrix(): number[][] {
  const times = (form: readonly number[], factor: readonly number[], degree: number): number[] => {
    const product = triangleIndices(degree + 1).map(() => 0);
    triangleIndices(degree).forEach(([, a1, a2], position) => {
      for (const k of EDGES) {
        const target = bernsteinIndex(degree + 1, a1 + Number(k === 1), a2 + Number(k === 2));
        product[target] += factor[k] * form[position];
      }
    });
    return product;
  };
  const columns: number[][] = [];
  for (let total = 0; total <= DEGREE; total++) {
    for (let j = 0; j <= total; j++) {
      const factors = Array.from({ length: DEGREE }, (_, k) => {
        if (k >= total) return [1, 1, 1];
        return k < j ? [-1, -1, 1] : [-1, 1, -1];
      });
      columns.push(factors.reduce(times, [1]));
    }
  }
  return triangleIndices(DEGREE).map((index, row) =>
    columns.map((column) => column[row] / Number(multinomial(index))),
  );
}

interface Operators {
  /** `derivatives[m][k]` is along edge k, for a polynomial that is an m-th derivative already. */
  readonly derivatives: readonly (readonly RoundedMatrix[])[];
  /** Applied in turn, they lead from the degree of a second derivative back to `DEGREE`. */
  readonly elevations: readonly RoundedMatrix[];
  readonly fromTaylor: RoundedMatrix;
  readonly cellMass: RoundedMatrix;
  /** For the degree of a first derivative, as is `edgeMass`. */
  readonly gradientMass: RoundedMatrix;
  readonly edgeMass: RoundedMatrix;
}

let known: Operators | undefined;

export function operators(): Operators {
  const onEdge = (_: unknown, step: number): MultiIndex => [DEGREE - 1 - step, step];
  return (known ??= {
    derivatives: [0, 1, 2].map((m) =>
      EDGES.map((edge) => roundedMatrix(derivativeMatrix(DEGREE - m, edge))),
    ),
    elevations: [DEGREE - 1, DEGREE].map((degree) => roundedMatrix(elevationMatrix(degree))),
    fromTaylor: roundedMatrix(taylorMatrix()),
    cellMass: roundedMatrix(massMatrix(triangleIndices(DEGREE))),
    gradientMass: roundedMatrix(massMatrix(triangleIndices(DEGREE - 1))),
    edgeMass: roundedMatrix(massMatrix(Array.from({ length: DEGREE }, onEdge))),
  });
}

/** An upper bound of the root mean square of a polynomial: √(cᵀMc) for the mass matrix M. */
export function rootMeanSquare(mass: RoundedMatrix, { values, radius }: BallVector): number {
  const size = largest(values);
  if (size === 0 || size === Infinity) return upperSum(size, radius);
  // Scaled to size 1, so that no square leaves the range of doubles.
  const scaled = values.map((value) => value / size);
  const image = transform(mass, { values: scaled, radius: 0 });
  let square = 0;
  for (let i = 0; i < scaled.length; i++) square += scaled[i] * image.values[i];
  const entryError = upperSum(image.radius, roundingError(scaled.length, largest(image.values)));
  const error = upperProduct(scaled.length, entryError);
  const root = I.sqrt(interval(upperSum(Math.abs(square), error))).upper;
  return upperSum(upperProduct(size, upperSum(root, roundingError(1, 1))), radius);
}
