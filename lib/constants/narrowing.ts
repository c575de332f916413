import type { Progress } from '../../symbolic/base/progress.js';
import type { Interval } from '../numeric/interval.js';
import type { FloatPoint } from './proof/triangle.js';

/** The function behind the lower end, on the unit triangle and only for show. */
export interface Witness {
  /** For the maximum norm: where the function is measured, and has the value 1. */
  readonly point?: FloatPoint;
  valueAt(at: FloatPoint): number;
}

export interface NarrowingOptions {
  /** The wanted (upper − lower) / lower. */
  readonly tolerance: number;
  readonly progress?: Progress;
}

/** What the loop for either kind of norm finds on the normal triangle. */
export interface Narrowing {
  readonly range: Interval;
  readonly witness: Witness;
  /** The enclosure after each mesh of so many cells, or after each degree. */
  readonly history: readonly { cells?: number; degree?: number; range: Interval }[];
}
