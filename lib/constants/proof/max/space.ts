/** What the two finite element spaces share: numbering, and certified fields. */
import { cached } from '../../../numeric/cache.js';
import { roundUp } from '../../../numeric/interval.js';
import type { Connectivity } from '../../../numeric/sparse/assemble.js';
import { edgeKey, type TreeCell } from './bisection.js';
import { applyLocalMap, FIELD_LENGTH, type LocalMap } from './local-map.js';
import type { Tensor } from './shape.js';

/** The unknown of a value that is held at zero. */
export const FIXED = -1;

/** Gives out unknowns, the same ones to all cells that share a vertex or an edge. */
export class Numbering {
  size = 0;
  private readonly known = new Map<number, number>();

  /** The unknown at place `slot` of `count` that belong to an edge, or to a vertex if p = q. */
  shared(p: number, q: number, slot: number, count: number): number {
    const key = edgeKey(Math.min(p, q), Math.max(p, q));
    return cached(this.known, key, () => this.fresh(count)) + slot;
  }

  /** The first of `count` new unknowns. */
  fresh(count: number): number {
    this.size += count;
    return this.size - count;
  }
}

export interface Space extends Connectivity {
  readonly leaves: readonly TreeCell[];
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
  if (solution.length !== space.size) throw new RangeError('the unknowns do not fit the space');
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
