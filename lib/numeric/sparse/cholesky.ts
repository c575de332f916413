import { InputError } from '../../../symbolic/base/errors.js';
import { checkpoint } from '../../../symbolic/base/limits.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { panelLength, panelRow } from '../wasm/layout.js';
import { type KernelKind, type Workspace, createWorkspace } from '../wasm/workspace.js';
import {
  type Analysis,
  type AnalysisOptions,
  type Supernode,
  analyse,
  markFrontRows,
  updateLength,
} from './analysis.js';
import type { Pattern, SymmetricMatrix } from './matrix.js';

/** L with P·A·Pᵀ ≈ L·Lᵀ. Its memory is freed when the last reference to it goes. */
export interface CholeskyFactor {
  readonly analysis: Analysis;
  /** The panels, and behind them room for work. */
  readonly workspace: Workspace;
}

export interface CholeskyOptions extends AnalysisOptions {
  /** From `analyse` or an earlier factor, for a matrix with the same pattern. */
  readonly analysis?: Analysis;
  /** By default SIMD, where the engine has it. */
  readonly kernels?: KernelKind;
  readonly progress?: Progress;
}

/** A function to call after each supernode. It reports about every hundredth of the work. */
export function workReporter(
  stage: string,
  { flops }: Analysis,
  progress?: Progress,
): (node: Supernode) => void {
  let [done, reported] = [0, 0];
  return (node) => {
    done += node.flops;
    const percent = Math.round((100 * done) / flops);
    if (percent === reported) return;
    reported = percent;
    checkpoint();
    progress?.(stage, percent, 100);
  };
}

/** The multifrontal method: each front sums its entries of A and the updates of its children. */
class Fronts {
  private readonly frontRows: Int32Array;
  private readonly list: Int32Array;
  /** Supernodes whose updates lie on the stack, which ends at `top`. */
  private readonly waiting: Supernode[] = [];
  private waitingCount = 0;
  private top: number;

  constructor(
    private readonly matrix: SymmetricMatrix,
    private readonly analysis: Analysis,
    private readonly workspace: Workspace,
  ) {
    this.frontRows = new Int32Array(matrix.size);
    this.list = new Int32Array(workspace.heap.buffer, 8 * analysis.factorEntries);
    this.top = analysis.factorEntries + analysis.frontLength;
  }

  eliminate(node: Supernode): boolean {
    const { heap, kernels } = this.workspace;
    const [update, length] = [this.top, updateLength(node)];
    heap.fill(0, update, update + length);
    // Zero already, but a fresh page that is read before it is written faults twice.
    heap.fill(0, node.panel, node.panel + panelLength(node.width, node.height));
    markFrontRows(this.analysis, node, this.frontRows);
    this.placeEntries(node);
    for (let remaining = node.children; remaining > 0; remaining--) {
      const child = this.waiting[--this.waitingCount];
      this.top -= updateLength(child);
      this.addUpdate(child, this.top, node, update);
    }
    if (!kernels.factorFront(node.panel, update, node.width, node.height)) return false;
    if (this.top < update) heap.copyWithin(this.top, update, update + length);
    this.top += length;
    this.waiting[this.waitingCount++] = node;
    return true;
  }

  private placeEntries({ first, pivots, width, panel }: Supernode): void {
    const { rowStarts, columns, values } = this.matrix;
    const { order, steps } = this.analysis;
    const { heap } = this.workspace;
    for (let j = 0; j < pivots; j++) {
      const unknown = order[first + j];
      for (let at = rowStarts[unknown]; at < rowStarts[unknown + 1]; at++) {
        const step = steps[columns[at]];
        if (step < first + j) continue;
        heap[panel + panelRow(width, this.frontRows[step]) + 4 * j] = values[at];
      }
    }
    for (let j = pivots; j < 4 * width; j++) heap[panel + panelRow(width, j) + 4 * j] = 1;
  }

  private addUpdate(child: Supernode, source: number, node: Supernode, update: number): void {
    const { rows, factorEntries: list } = this.analysis;
    const { rowStart, rowCount } = child;
    const { panel, width, height } = node;
    for (let i = 0; i < rowCount; i++) this.list[i] = this.frontRows[rows[rowStart + i]];
    this.workspace.kernels.addUpdate(source, list, rowCount, panel, update, width, height);
  }
}

function isSamePattern(a: Pattern, b: Pattern): boolean {
  const same = (x: Int32Array, y: Int32Array): boolean =>
    x === y || (x.length === y.length && x.every((value, index) => value === y[index]));
  return same(a.rowStarts, b.rowStarts) && same(a.columns, b.columns);
}

/** As `cholesky`, but undefined where that finds the matrix not positive definite. */
export function tryCholesky(
  matrix: SymmetricMatrix,
  options: CholeskyOptions = {},
): CholeskyFactor | undefined {
  const analysis = options.analysis ?? analyse(matrix, options);
  if (!isSamePattern(matrix, analysis.pattern)) {
    throw new InputError('size-mismatch', 'the analysis belongs to a matrix of another pattern');
  }
  const workspace = createWorkspace(analysis.bytes / 8, options.kernels);
  const fronts = new Fronts(matrix, analysis, workspace);
  const report = workReporter('factoring', analysis, options.progress);
  for (const node of analysis.supernodes) {
    if (!fronts.eliminate(node)) return undefined;
    report(node);
  }
  return { analysis, workspace };
}

/**
 * The supernodal Cholesky factor of a positive definite matrix.
 *
 * @example
 * const factor = cholesky(assemble(connectivity, localMatrix), { coordinates });
 * const solution = solve(factor, load);
 */
export function cholesky(matrix: SymmetricMatrix, options: CholeskyOptions = {}): CholeskyFactor {
  const factor = tryCholesky(matrix, options);
  if (factor) return factor;
  const message = 'the matrix is not positive definite, or too ill-conditioned for doubles';
  throw new InputError('not-positive-definite', message);
}
