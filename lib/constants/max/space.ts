/** What the two finite element spaces share: numbering, the float solver, and certified fields. */
import { roundUp } from '../../numeric/interval.js';
import { assemble, type Connectivity } from '../../numeric/sparse/assemble.js';
import { tryCholesky } from '../../numeric/sparse/cholesky.js';
import type { SymmetricMatrix } from '../../numeric/sparse/matrix.js';
import { solve } from '../../numeric/sparse/solve.js';
import { edgeKey, type Cell } from './bisection.js';
import { applyLocalMap, FIELD_LENGTH, type LocalMap } from './local-map.js';
import type { Tensor } from './shape.js';

/** Proposes A⁻¹b. No certificate relies on its answer being right. */
export type Solver = (load: Float64Array) => Float64Array;

/** Undefined if the matrix is too ill-conditioned for doubles. */
export type Factorize = (matrix: SymmetricMatrix) => Solver | undefined;

export const choleskySolver: Factorize = (matrix) => {
  const factor = tryCholesky(matrix);
  return factor && ((load) => solve(factor, load));
};

/** The unknown of a value that is held at zero. */
export const FIXED = -1;

/** Gives out unknowns, the same ones to all cells that share a vertex or an edge. */
export class Numbering {
  size = 0;
  private readonly known = new Map<number, number>();

  /** The unknown at place `slot` of `count` that belong to an edge, or to a vertex if p = q. */
  shared(p: number, q: number, slot: number, count: number): number {
    const key = edgeKey(Math.min(p, q), Math.max(p, q));
    const start = this.known.get(key) ?? this.fresh(count);
    this.known.set(key, start);
    return start + slot;
  }

  /** The first of `count` new unknowns. */
  fresh(count: number): number {
    this.size += count;
    return this.size - count;
  }
}

export interface Space extends Connectivity {
  readonly leaves: readonly Cell[];
  readonly maps: readonly LocalMap[];
  /** Laid out as `unknowns`: a map is applied to the unknowns times these signed powers of two. */
  readonly factors: Float64Array;
  /** Local unknowns that are all 1 for the constant function, whose other unknowns and field are 0. */
  readonly constantSlots: readonly number[];
}

export interface Field {
  /** `FIELD_LENGTH` rounded coordinates for each leaf. */
  readonly values: Float64Array;
  /** Upper bounds of the squared L2 norm on each leaf. */
  readonly energies: Float64Array;
}

/** The matrix of the squared norm of a field, in floats. */
export function energyMatrix(space: Space): SymmetricMatrix {
  const { maps, factors, perElement } = space;
  const local = new Float64Array(perElement * perElement);
  return assemble(space, (leaf) => {
    const { gram } = maps[leaf];
    const start = leaf * perElement;
    for (let i = 0; i < perElement; i++) {
      for (let j = 0; j <= i; j++) {
        local[i * perElement + j] =
          gram[i * perElement + j] * factors[start + i] * factors[start + j];
      }
    }
    return local;
  });
}

export function localCoefficients(
  { unknowns, factors, perElement }: Space,
  solution: Float64Array,
  leaf: number,
  coefficients = new Float64Array(perElement),
): Float64Array {
  for (let i = 0, at = leaf * perElement; i < perElement; i++, at++) {
    coefficients[i] = unknowns[at] === FIXED ? 0 : solution[unknowns[at]] * factors[at];
  }
  return coefficients;
}

/** The field of any vector of unknowns, plus a constant on each leaf if `means` are given. */
export function fieldOf(space: Space, solution: Float64Array, means?: readonly Tensor[]): Field {
  const values = new Float64Array(space.leaves.length * FIELD_LENGTH);
  const energies = new Float64Array(space.leaves.length);
  const coefficients = new Float64Array(space.perElement);
  space.maps.forEach((map, leaf) => {
    localCoefficients(space, solution, leaf, coefficients);
    // Taking off a constant changes no field, and spares a small cell most of its cancellation.
    const constant = coefficients[space.constantSlots[0] ?? 0];
    for (const slot of space.constantSlots) coefficients[slot] -= constant;
    const norm = applyLocalMap(map, coefficients, values, leaf * FIELD_LENGTH, means?.[leaf]);
    energies[leaf] = roundUp(norm * norm);
  });
  return { values, energies };
}
