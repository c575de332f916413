import { InputError } from '../../symbolic/base/errors.js';
import { invertSmall } from '../numeric/dense-inverse.js';
import { toNumber, type Real } from '../numeric/real.js';
import { cellDiameter, cellJacobian } from './geometry.js';
import { cellNumber, type Mesh } from './mesh.js';

/**
 * Measures of each cell's shape. Angles are in degrees, and absent in 1D. Those of a simplex are the
 * angles of its triangles and between its facets; those of a cube, between the edges at a corner.
 */
export interface CellQualities {
  /**
   * The diameter over that of the largest inscribed ball. For a cube, the ball is the smallest of
   * those in the parallelepipeds that its corners span.
   */
  readonly aspectRatio: Float64Array;
  readonly smallestAngle?: Float64Array;
  readonly largestAngle?: Float64Array;
}

/** Vectors stored one after the other. */
class Vectors {
  readonly entries: Float64Array;

  constructor(
    count: number,
    private readonly dimension: number,
  ) {
    this.entries = new Float64Array(count * dimension);
  }

  length(vector: number): number {
    let square = 0;
    for (let i = 0; i < this.dimension; i++)
      square += this.entries[vector * this.dimension + i] ** 2;
    return Math.sqrt(square);
  }

  normalise(vector: number): void {
    const scale = 1 / this.length(vector);
    for (let i = 0; i < this.dimension; i++) this.entries[vector * this.dimension + i] *= scale;
  }

  /** tan²(angle / 2) of two unit vectors, which keeps the digits of angles near 0° and 180°. */
  spread(first: number, second: number): number {
    let apart = 0;
    let together = 0;
    for (let i = 0; i < this.dimension; i++) {
      const a = this.entries[first * this.dimension + i];
      const b = this.entries[second * this.dimension + i];
      apart += (a - b) * (a - b);
      together += (a + b) * (a + b);
    }
    return apart / together;
  }
}

function degreesOf(spread: number): number {
  return (Math.atan(Math.sqrt(spread)) * 360) / Math.PI;
}

export function cellQualities(mesh: Mesh): CellQualities {
  const { dimension, coordinates, cells, verticesPerCell, cellCount } = mesh;
  const isSimplex = mesh.shape === 'simplex';
  const aspectRatio = new Float64Array(cellCount);
  const leastSpread = new Float64Array(cellCount).fill(Infinity);
  const greatestSpread = new Float64Array(cellCount);
  const jacobian = new Float64Array(dimension ** 2);
  const [edges, gradients] = [
    new Vectors(dimension, dimension),
    new Vectors(dimension + 1, dimension),
  ];

  function recordAngles(cell: number, vectors: Vectors, count: number, areNormals: boolean): void {
    for (let first = 0; first < count; first++) {
      vectors.normalise(first);
      for (let second = 0; second < first; second++) {
        const between = vectors.spread(first, second);
        const spread = areNormals ? 1 / between : between;
        if (spread < leastSpread[cell]) leastSpread[cell] = spread;
        if (spread > greatestSpread[cell]) greatestSpread[cell] = spread;
      }
    }
  }

  function recordCorner(cell: number, corner: number): void {
    const start = cell * verticesPerCell;
    for (let edge = 0; edge < dimension; edge++) {
      const end = isSimplex ? (corner + edge + 1) % verticesPerCell : corner ^ (1 << edge);
      for (let axis = 0; axis < dimension; axis++) {
        edges.entries[edge * dimension + axis] =
          coordinates[cells[start + end] * dimension + axis] -
          coordinates[cells[start + corner] * dimension + axis];
      }
    }
    recordAngles(cell, edges, dimension, false);
  }

  /** The gradient of a reference or barycentric coordinate has the length 1 / height. */
  function inverseBallDiameter(cell: number, corner: number): number {
    cellJacobian(mesh, cell, jacobian, corner);
    invertSmall(jacobian, dimension, gradients.entries);
    let [sum, greatest] = [0, 0];
    gradients.entries.fill(0, dimension ** 2);
    for (let row = 0; row < dimension; row++) {
      sum += gradients.length(row);
      greatest = Math.max(greatest, gradients.length(row));
      for (let axis = 0; axis < dimension; axis++) {
        gradients.entries[dimension ** 2 + axis] -= gradients.entries[row * dimension + axis];
      }
    }
    if (!isSimplex) return greatest;
    sum += gradients.length(dimension);
    if (dimension > 2) recordAngles(cell, gradients, dimension + 1, true);
    return sum / 2;
  }

  for (let cell = 0; cell < cellCount; cell++) {
    let inverse = 0;
    for (let corner = 0; corner < verticesPerCell; corner++) {
      recordCorner(cell, corner);
      if (corner === 0 || !isSimplex)
        inverse = Math.max(inverse, inverseBallDiameter(cell, corner));
    }
    aspectRatio[cell] = cellDiameter(mesh, cell) * inverse;
  }
  if (dimension === 1) return { aspectRatio };
  return {
    aspectRatio,
    smallestAngle: leastSpread.map(degreesOf),
    largestAngle: greatestSpread.map(degreesOf),
  };
}

/** Bounds that every cell should keep. Angles are in degrees, unless they are written as radians. */
export interface ShapeConditions {
  readonly minAngle?: Real;
  readonly maxAngle?: Real;
  readonly maxAspect?: Real;
}

/** A multiple of π or an inverse function such as acos(1/3) is in radians, unless divided by π. */
function toDegrees(angle: Real, origin: string): number {
  const text = typeof angle === 'string' ? angle : '';
  const isRadians = /pi|π|a(?:rc)?(?:sin|cos|tan)/i.test(text) && !/\/\s*(?:pi|π)/i.test(text);
  return toNumber(angle, origin) * (isRadians ? 180 / Math.PI : 1);
}

/** A cell on a bound keeps it, whichever way its measure was rounded. */
const SLACK = 1e-12;

/** The positions, from 0, of the cells that break a condition. */
export function cellsBreaking(qualities: CellQualities, conditions: ShapeConditions): number[] {
  const minAngle = toDegrees(conditions.minAngle ?? 0, '--min-angle');
  const maxAngle = toDegrees(conditions.maxAngle ?? 180, '--max-angle');
  const maxAspect = toNumber(conditions.maxAspect ?? Infinity, '--max-aspect');
  for (const angle of [minAngle, maxAngle]) {
    if (!(angle >= 0 && angle <= 180)) {
      throw new InputError('quality', `an angle must lie between 0 and 180 degrees, not ${angle}`);
    }
  }
  if (!(maxAspect >= 1)) {
    throw new InputError('quality', `an aspect ratio is at least 1, not ${maxAspect}`);
  }
  const { aspectRatio, smallestAngle, largestAngle } = qualities;
  return [...aspectRatio.keys()].filter(
    (cell) =>
      aspectRatio[cell] > maxAspect * (1 + SLACK) ||
      (smallestAngle?.[cell] ?? 180) < minAngle * (1 - SLACK) ||
      (largestAngle?.[cell] ?? 0) > maxAngle * (1 + SLACK),
  );
}

/** The worst value of a measure, and the number of the first cell that has it. */
export interface Extreme {
  readonly value: number;
  readonly cell: number;
}

export type WorstQualities = { readonly [Measure in keyof CellQualities]: Extreme };

export function worstQualities(mesh: Mesh, qualities: CellQualities): WorstQualities {
  function extreme(values: Float64Array, sign: number): Extreme {
    let worst = 0;
    values.forEach((value, cell) => {
      if (sign * (value - values[worst]) > SLACK * value) worst = cell;
    });
    return { value: values[worst], cell: cellNumber(mesh, worst) };
  }
  const { aspectRatio, smallestAngle, largestAngle } = qualities;
  return {
    aspectRatio: extreme(aspectRatio, 1),
    smallestAngle: smallestAngle && extreme(smallestAngle, -1),
    largestAngle: largestAngle && extreme(largestAngle, 1),
  };
}
