import { InputError } from '../../../symbolic/base/errors.js';
import { checkpoint, formatCount } from '../../../symbolic/base/limits.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { dot, largestMagnitude } from '../vector.js';
import { positionOf, requireLength, type SymmetricMatrix } from './matrix.js';

export const MAX_ITERATIONS = 20_000;

export interface IterationOptions {
  /** The factor by which the preconditioned residual must fall; 1e-14 if left out. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly progress?: Progress;
}

/** Over-relaxation. On Poisson problems the count of iterations is flat around this value. */
const RELAXATION = 1.6;

function notPositiveDefinite(): InputError {
  const message = 'the matrix is not positive definite, or too ill-conditioned for doubles';
  return new InputError('not-positive-definite', message);
}

/**
 * The system scaled to a unit diagonal, A = L + I + Lᵀ, and split as in symmetric over-relaxation
 * by E = I/ω + L. Eisenstat's identity A = E + Eᵀ − (2/ω − 1) I gives a product with E⁻¹ A E⁻ᵀ from
 * two triangular solves and none with A.
 */
class SplitSystem {
  readonly scales: Float64Array;
  /** The non-zero entries of L by rows. On structured meshes they are far fewer than those stored. */
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;
  private readonly work: Float64Array;

  constructor(matrix: SymmetricMatrix) {
    const { size, rowStarts, columns, values } = matrix;
    this.scales = new Float64Array(size).map(
      (_, row) => values[positionOf(matrix, row, row)] ** -0.5,
    );
    if (!this.scales.every(Number.isFinite)) throw notPositiveDefinite();
    this.starts = new Int32Array(size + 1);
    this.columns = new Int32Array((columns.length - size) >> 1);
    this.values = new Float64Array(this.columns.length);
    this.work = new Float64Array(size);
    for (let row = 0, count = 0; row < size; row++) {
      for (let at = rowStarts[row]; columns[at] < row; at++) {
        if (values[at] === 0) continue;
        this.columns[count] = columns[at];
        this.values[count++] = values[at] * this.scales[row] * this.scales[columns[at]];
      }
      this.starts[row + 1] = count;
    }
  }

  /** Replaces x by E⁻¹x. */
  forward(x: Float64Array): void {
    const { starts, columns, values } = this;
    for (let row = 0; row < x.length; row++) {
      let sum = x[row];
      for (let at = starts[row]; at < starts[row + 1]; at++) sum -= values[at] * x[columns[at]];
      x[row] = RELAXATION * sum;
    }
  }

  /** Replaces x by E⁻ᵀx. */
  backward(x: Float64Array): void {
    const { starts, columns, values } = this;
    for (let row = x.length - 1; row >= 0; row--) {
      const solved = (x[row] *= RELAXATION);
      for (let at = starts[row]; at < starts[row + 1]; at++) x[columns[at]] -= values[at] * solved;
    }
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { work } = this;
    work.set(x);
    this.backward(work);
    for (let i = 0; i < x.length; i++) out[i] = x[i] - (2 / RELAXATION - 1) * work[i];
    this.forward(out);
    for (let i = 0; i < x.length; i++) out[i] += work[i];
  }
}

/**
 * Solves a positive definite system by preconditioned conjugate gradients. Failing to reach the
 * tolerance is an InputError with the code `no-convergence`.
 *
 * @example conjugateGradients(assemble(connectivity, localMatrix), load).solution
 */
export function conjugateGradients(
  matrix: SymmetricMatrix,
  rightHandSide: Float64Array,
  { tolerance = 1e-14, maxIterations = MAX_ITERATIONS, progress }: IterationOptions = {},
): { solution: Float64Array; iterations: number } {
  requireLength('the right-hand side', rightHandSide.length, matrix.size);
  const system = new SplitSystem(matrix);
  const residual = rightHandSide.map((value, i) => value * system.scales[i]);
  // Squares of the residual would overflow or vanish long before its entries do.
  const unit = largestMagnitude(residual) || 1;
  residual.forEach((value, i) => (residual[i] = value / unit));
  system.forward(residual);
  const [x, product] = [new Float64Array(matrix.size), new Float64Array(matrix.size)];
  const direction = residual.slice();
  const initial = dot(residual, residual);
  let iterations = 0;
  for (let square = initial; !(square <= tolerance ** 2 * initial); iterations++) {
    const reached = Math.sqrt(square / initial);
    if (iterations === maxIterations) {
      throw new InputError(
        'no-convergence',
        `conjugate gradients did not converge: after ${formatCount(iterations)} steps the ` +
          `relative residual is ${reached.toExponential(1)}`,
      );
    }
    checkpoint();
    progress?.(
      'iterating',
      Math.max(0, Math.floor((100 * Math.log(reached)) / Math.log(tolerance))),
      100,
    );
    system.multiply(direction, product);
    const step = square / dot(direction, product);
    if (!(step > 0 && step < Infinity)) throw notPositiveDefinite();
    let next = 0;
    for (let i = 0; i < x.length; i++) {
      x[i] += step * direction[i];
      residual[i] -= step * product[i];
      next += residual[i] * residual[i];
    }
    const turn = next / square;
    for (let i = 0; i < x.length; i++) direction[i] = residual[i] + turn * direction[i];
    square = next;
  }
  system.backward(x);
  return { solution: x.map((value, i) => value * system.scales[i] * unit), iterations };
}
