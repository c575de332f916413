/** Proposes the approximation w, in floating point. `ResidualCertificate` checks and measures it. */
import { barycentricIndices } from '../../../symbolic/cells/bernstein.js';
import {
  roundedMatrix,
  transform,
  type BallVector,
  type RoundedMatrix,
} from '../../numeric/ball-vector.js';
import { edgePositions } from '../../numeric/bernstein/basis.js';
import {
  eliminate,
  reduceLoad,
  substituteBack,
  type Elimination,
} from '../../numeric/dense-elimination.js';
import { I } from '../../numeric/interval.js';
import { assemble } from '../../numeric/sparse/assemble.js';
import { tryCholesky } from '../../numeric/sparse/cholesky.js';
import { solve } from '../../numeric/sparse/solve.js';
import { dot } from '../../numeric/vector.js';
import type { PlanePoint } from '../proof/geometry/point.js';
import {
  EDGES,
  endsOf,
  type Triangle,
  type Triangulation,
} from '../proof/geometry/triangulation.js';
import { DEGREE, operators } from '../proof/operators.js';
import type { Patch } from '../proof/patches.js';

const INDICES = barycentricIndices(2, DEGREE);
const SIZE = INDICES.length;
const INTERIOR = [...INDICES.keys()].filter((position) => !INDICES[position].includes(0));
/** Where the local unknowns stand: the interior, then for each edge its start and its inner ones. */
const POSITIONS = [
  ...INTERIOR,
  ...EDGES.flatMap((edge) => edgePositions(DEGREE, edge).slice(0, -1)),
];
const SHARED = SIZE - INTERIOR.length;

/** The local basis in Bernstein coefficients: hat functions at the corners, unit vectors otherwise. */
const BASIS = POSITIONS.map((position) => {
  const corner = INDICES[position].indexOf(DEGREE);
  return Float64Array.from(INDICES, (index, other) =>
    corner < 0 ? Number(other === position) : index[corner] / DEGREE,
  );
});

const BASIS_MATRIX = roundedMatrix(BASIS.map((values) => [...values]));

function apply(matrix: RoundedMatrix, values: Float64Array): Float64Array {
  return transform(matrix, { values, radius: 0 }).values;
}

/**
 * Half the means of ∂v ∂w along one edge. Rounding that a hat function's value multiplies does not
 * shrink with the cell, so its slopes are made exact, and so is its orthogonality to the interior.
 */
function stiffnessPart(edge: number): Float64Array {
  const { derivatives, gradientMass } = operators();
  const slopes = BASIS.map((values) => apply(derivatives[0][edge], values).map(Math.round));
  const weighted = slopes.map((slope) => apply(gradientMass, slope));
  return new Float64Array(SIZE * SIZE).map((_, entry) => {
    const [row, column] = [Math.floor(entry / SIZE), entry % SIZE];
    const isOrthogonal = row < INTERIOR.length && INDICES[POSITIONS[column]].includes(DEGREE);
    return isOrthogonal ? 0 : dot(slopes[row], weighted[column]) / 2;
  });
}

let stiffnessParts: Float64Array[] | undefined;

/** ∫ ∇v·∇w is the sum of the parts, each times the cotangent opposite its edge; upper triangle only. */
function stiffness({ cotangents }: Triangle): Float64Array {
  stiffnessParts ??= EDGES.map(stiffnessPart);
  const [first, second, third] = stiffnessParts;
  const [a, b, c] = cotangents.map(I.midpoint);
  const matrix = new Float64Array(SIZE * SIZE);
  for (let i = 0; i < matrix.length; i++) matrix[i] = a * first[i] + b * second[i] + c * third[i];
  return matrix;
}

/** The equations of one cell after Gaussian elimination of its interior unknowns. */
export interface CondensedCell {
  readonly cell: Triangle;
  readonly interior: Elimination;
  readonly matrix: Float64Array;
  /** For all local unknowns. */
  readonly load: Float64Array;
}

export function condense(cell: Triangle, source: BallVector): CondensedCell {
  const rows = stiffness(cell);
  const moments = apply(operators().cellMass, source.values);
  const load = apply(BASIS_MATRIX, moments).map((mean) => I.midpoint(cell.area) * mean);
  const start = INTERIOR.length;
  const elimination = { rows, size: SIZE, count: start };
  eliminate(elimination);
  const matrix = new Float64Array(SHARED * SHARED);
  for (let i = 0; i < SHARED; i++) {
    for (let j = 0; j <= i; j++) {
      matrix[i * SHARED + j] = matrix[j * SHARED + i] = rows[(start + j) * SIZE + start + i];
    }
  }
  const interior = { ...elimination, rows: rows.slice(0, start * SIZE) };
  return { cell, interior, matrix, load: reduceLoad(interior, load) };
}

/** Neighbours get the same unknowns on their common edge, and the boundary gets none (−1). */
function numberUnknowns(
  triangulation: Triangulation,
  cells: readonly Triangle[],
): { size: number; unknowns: Int32Array } {
  const sides = cells.flatMap((cell) => EDGES.map((edge) => ({ cell, edge })));
  const boundary = sides.filter((side) => !triangulation.across(side)).flatMap(endsOf);
  const ofVertex = new Map<PlanePoint, number>(boundary.map((point) => [point, -1]));
  const cellNumbers = new Map(cells.map((cell, index) => [cell, index]));
  const unknowns = new Int32Array(cells.length * SHARED).fill(-1);
  let size = 0;
  sides.forEach((side, index) => {
    const [start] = endsOf(side);
    const vertex = ofVertex.get(start) ?? size++;
    ofVertex.set(start, vertex);
    unknowns[index * DEGREE] = vertex;
    const other = triangulation.across(side);
    const otherIndex = other ? 3 * (cellNumbers.get(other.cell) ?? 0) + other.edge : -1;
    for (let step = 1; step < DEGREE && otherIndex > index; step++) {
      unknowns[index * DEGREE + step] = unknowns[(otherIndex + 1) * DEGREE - step] = size++;
    }
  });
  return { size, unknowns };
}

/** A point for each unknown, to guide the ordering of the factorisation. */
function placesOf(cells: readonly Triangle[], unknowns: Int32Array, size: number): Float64Array {
  const places = new Float64Array(2 * size);
  unknowns.forEach((unknown, entry) => {
    const { corners } = cells[Math.floor(entry / SHARED)];
    const edge = Math.floor((entry % SHARED) / DEGREE);
    const [from, to] = [corners[(edge + 1) % 3].box, corners[(edge + 2) % 3].box];
    for (let axis = 0; axis < 2 && unknown >= 0; axis++) {
      const end = entry % DEGREE === 0 ? from : to;
      places[2 * unknown + axis] = (from[axis].lower + end[axis].lower) / 2;
    }
  });
  return places;
}

/** Load minus matrix times values. A constant has no stiffness; taking it off first spares rounding. */
function defectOf({ matrix, load }: CondensedCell, shared: Float64Array): Float64Array {
  const values = shared.map((value, i) => (i % DEGREE === 0 ? value - shared[0] : value));
  const defect = load.slice(INTERIOR.length);
  for (let i = 0; i < SHARED; i++) {
    for (let j = 0; j < SHARED; j++) defect[i] -= matrix[i * SHARED + j] * values[j];
  }
  return defect;
}

function recoverInterior({ cell, interior, load }: CondensedCell, shared: Float64Array): Patch {
  const local = load.slice();
  local.set(shared, INTERIOR.length);
  substituteBack(interior, local);
  const bulge = new Float64Array(SIZE);
  POSITIONS.forEach((position, i) => {
    if (!INDICES[position].includes(DEGREE)) bulge[position] = local[i];
  });
  // Corner k is the start of edge k + 2.
  return { cell, cornerValues: EDGES.map((k) => shared[((k + 2) % 3) * DEGREE]), bulge };
}

/** The Galerkin solution among the continuous piecewise polynomials of degree `DEGREE`. */
export function solveGalerkin(
  triangulation: Triangulation,
  parts: readonly CondensedCell[],
): Patch[] {
  const cells = parts.map(({ cell }) => cell);
  const { size, unknowns } = numberUnknowns(triangulation, cells);
  const solution = new Float64Array(size);
  const unknownsOf = (index: number): Int32Array =>
    unknowns.subarray(index * SHARED, (index + 1) * SHARED);
  const sharedValues = (index: number): Float64Array =>
    new Float64Array(unknownsOf(index)).map((unknown) => (unknown < 0 ? 0 : solution[unknown]));
  if (size > 0) {
    const matrix = assemble({ size, perElement: SHARED, unknowns }, (index) => parts[index].matrix);
    const factor = tryCholesky(matrix, { coordinates: placesOf(cells, unknowns, size) });
    // The second pass is a step of iterative refinement. A needle beside a tiny edge can defeat the
    // factorisation; the values then stay zero, and the residuals ask for better cells.
    for (let pass = 0; factor && pass < 2; pass++) {
      const defect = new Float64Array(size);
      parts.forEach((part, index) => {
        const local = defectOf(part, sharedValues(index));
        unknownsOf(index).forEach((unknown, i) => {
          if (unknown >= 0) defect[unknown] += local[i];
        });
      });
      solve(factor, defect).forEach((change, unknown) => (solution[unknown] += change));
    }
  }
  return parts.map((part, index) => recoverInterior(part, sharedValues(index)));
}
