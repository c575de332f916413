import type { Matrix } from '../algebra/matrices/matrix.js';
import type { Cell, Exact } from '../cells/cell.js';
import type { Numbering } from '../cells/numbering.js';
import type { ReferenceCell } from '../cells/reference-cell.js';
import type { Normals } from './functional.js';
import type { Triple } from './triple.js';

export interface FamilyOptions<T> {
  readonly degree: number;
  readonly normals: Normals;
  /** Points of the cell that replace the equally spaced nodes. */
  readonly nodes?: Matrix<T>;
  /** Along each axis of the reference cell, step i replaces the coordinate i / degree of a node. */
  readonly steps?: readonly T[];
  /** Orders the moments within an entity. `define` lists the entities in the order of Basix. */
  readonly numbering?: Numbering;
}

/** What each file in `families/` exports. */
export interface Family {
  /** `simplex` and `cube` stand for every dimension. */
  readonly cells: readonly ('simplex' | 'cube' | 'interval' | 'triangle')[];
  /** One number if the degree is fixed. */
  readonly degree: number | { readonly from: number };
  /** The options besides the degree that `define` reads. */
  readonly takes?: readonly ('nodes' | 'normals')[];
  /** The dimension of the space, by a formula, so that a huge request is refused at once. */
  size(cell: ReferenceCell, degree: number): number;
  define<T extends Exact>(cell: Cell<T>, options: FamilyOptions<T>): Triple<T>;
}
