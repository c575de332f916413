import { coordinateNames } from '../../base/names.js';
import type { Expression } from '../syntax.js';
import { tryRational } from '../to-algebra.js';
import { expandTensors, type GivenNumber } from './expansion.js';

export interface Entries {
  /** `[]` for a scalar, `[n]` for a vector, and `[rows, columns]` for a matrix. */
  readonly shape: number[];
  /** Scalar expressions, row by row. The whole has a value exactly where all of them have one. */
  readonly entries: Expression[];
}

export interface EntriesOptions {
  /** The number of coordinates for `grad` and the like. By default the formula tells. */
  readonly dimension?: number;
  /** The value of a size or an index, for a caller who has given numbers to some variables. */
  readonly givenNumber?: GivenNumber;
}

/**
 * The entries of several expressions that must have one shape and one dimension, as the sides of an
 * equation must. Shapes that do not fit are an error with the code `shape`.
 */
export function entriesOfAll(
  expressions: readonly Expression[],
  { dimension, givenNumber = tryRational }: EntriesOptions = {},
): Entries[] {
  const coordinates = dimension === undefined ? undefined : coordinateNames(dimension);
  return expandTensors(expressions, givenNumber, coordinates).map(({ shape, entries }) => ({
    shape,
    entries,
  }));
}

/** An expression as its scalar entries. One without vectors and matrices is returned as it is. */
export function entriesOf(expression: Expression, options: EntriesOptions = {}): Entries {
  return entriesOfAll([expression], options)[0];
}
