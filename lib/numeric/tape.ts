// Runs a list of operations on whole columns of numbers, so that each is dispatched once per batch.
import { LimitError } from '../../symbolic/base/errors.js';
import type { ElementaryFunction } from '../../symbolic/expression/syntax.js';
import {
  LONGEST_COLUMN,
  sharedScratch,
  TAYLOR_TERMS,
  type ColumnKernels,
  type Scratch,
} from './wasm/columns.js';

export type Operation =
  ElementaryFunction | 'add' | 'subtract' | 'multiply' | 'divide' | 'negate' | 'power' | 'floor';

/** Writes `operation(left, right)` to the register `out`. A unary operation ignores `right`. */
export interface Step {
  readonly operation: Operation;
  readonly out: number;
  readonly left: number;
  readonly right: number;
}

/** The inputs stand in the first registers. */
export interface Tape {
  readonly inputCount: number;
  readonly registerCount: number;
  /** The value of each register that holds a constant. */
  readonly constants: ReadonlyMap<number, number>;
  readonly steps: readonly Step[];
  readonly results: readonly number[];
}

/** What each operation means for doubles. */
export const OPERATIONS: Record<Operation, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  power: Math.pow,
  sqrt: Math.sqrt,
  abs: Math.abs,
  floor: Math.floor,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  exp: Math.exp,
  log: Math.log,
  atan: Math.atan,
  // Adding zero turns -0 into 0, so that the angle lies in (-π, π] as it does for exact numbers.
  atan2: (y, x) => Math.atan2(y + 0, x + 0),
};

/** False if there is no kernel for the operation, or not for these arguments. */
function runKernel(
  kernels: ColumnKernels,
  operation: Operation,
  to: number,
  a: number,
  b: number,
  count: number,
): boolean {
  switch (operation) {
    case 'sin':
    case 'cos':
      if (!kernels.isWithin(a, count, 1e6)) return false;
      kernels.sine(to, a, operation === 'cos' ? 1 : 0, count, TAYLOR_TERMS);
      return true;
    case 'exp':
      if (!kernels.isWithin(a, count, 700)) return false;
      kernels.exponential(to, a, count, TAYLOR_TERMS);
      return true;
    case 'tan':
    case 'log':
    case 'atan':
    case 'atan2':
    case 'power':
    case 'floor':
      return false;
    default:
      kernels[operation](to, a, b, count);
      return true;
  }
}

function runStep({ heap, kernels }: Scratch, step: Step, stride: number, count: number): void {
  const to = step.out * stride;
  const a = step.left * stride;
  const b = step.right * stride;
  if (kernels && runKernel(kernels, step.operation, to, a, b, count)) return;
  const scalar = OPERATIONS[step.operation];
  for (let i = 0; i < count; i++) heap[to + i] = scalar(heap[a + i], heap[b + i]);
}

/** Runs a tape on the first `count` numbers of each input, and writes a column for each result. */
export function runTape(
  tape: Tape,
  inputs: readonly Float64Array[],
  outputs: readonly Float64Array[],
  count: number,
  scratch: Scratch = sharedScratch(),
): void {
  const { heap } = scratch;
  const pairs = Math.floor(heap.length / tape.registerCount / 2);
  if (pairs === 0)
    throw new LimitError('this formula and its derivatives are too long to evaluate');
  const stride = 2 * Math.min(LONGEST_COLUMN / 2, pairs, Math.ceil(count / 2));
  tape.constants.forEach((value, register) =>
    heap.fill(value, register * stride, (register + 1) * stride),
  );
  for (let start = 0; start < count; start += stride) {
    const size = Math.min(stride, count - start);
    for (let i = 0; i < tape.inputCount; i++)
      heap.set(inputs[i].subarray(start, start + size), i * stride);
    for (const step of tape.steps) runStep(scratch, step, stride, size);
    tape.results.forEach((register, i) =>
      outputs[i].set(heap.subarray(register * stride, register * stride + size), start),
    );
  }
}
