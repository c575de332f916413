import { factorial } from '../../../symbolic/algebra/rationals/integer.js';
import { COLUMNS_BASE64 } from './columns.generated.js';
import { bindSimd } from './simd.js';

/** Fills `count` places from `to` on, and one more if that is odd, from those at `a` and `b`. */
type Elementwise = (to: number, a: number, b: number, count: number) => void;

/** Loops over parts of one heap, in SIMD. Arguments are indices into it. */
export interface ColumnKernels {
  readonly add: Elementwise;
  readonly subtract: Elementwise;
  readonly multiply: Elementwise;
  readonly divide: Elementwise;
  readonly negate: Elementwise;
  readonly sqrt: Elementwise;
  readonly abs: Elementwise;
  isWithin(a: number, count: number, bound: number): boolean;
  /** sin(x + quarters · π/2), to about an ulp for |x| ≤ 1e6. From `terms` on stand 1/0!, 1/1!, ... */
  sine(to: number, a: number, quarters: number, count: number, terms: number): void;
  /** To about an ulp for |x| ≤ 700. */
  exponential(to: number, a: number, count: number, terms: number): void;
  /** left · rightᵀ. Behind the result, it uses a further row and 4 · (depth + 1) places. */
  product(
    to: number,
    left: number,
    right: number,
    rows: number,
    columns: number,
    depth: number,
  ): void;
}

/** Room that holds nothing from one call to the next, so that all callers can share it. */
export interface Scratch {
  readonly heap: Float64Array;
  /** Undefined where the engine has no SIMD. */
  readonly kernels?: ColumnKernels;
}

/** The most numbers in one call: few enough for many columns to stay in the processor's cache. */
export const LONGEST_COLUMN = 512;

const SCRATCH_LENGTH = 2 ** 22;

/** Where the inverse factorials stand, and then room for work: behind what callers see. */
export const TAYLOR_TERMS = SCRATCH_LENGTH;
const TERM_COUNT = 18;

function createScratch(): Scratch {
  const simd = bindSimd(COLUMNS_BASE64, SCRATCH_LENGTH + TERM_COUNT + LONGEST_COLUMN);
  if (!simd) return { heap: new Float64Array(SCRATCH_LENGTH) };
  for (let n = 0; n < TERM_COUNT; n++) simd.heap[TAYLOR_TERMS + n] = 1 / Number(factorial(n));
  return { heap: simd.heap.subarray(0, SCRATCH_LENGTH), kernels: simd.exports as ColumnKernels };
}

let shared: Scratch | undefined;

export function sharedScratch(): Scratch {
  return (shared ??= createScratch());
}
