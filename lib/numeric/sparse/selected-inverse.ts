import type { Progress } from '../../../symbolic/base/progress.js';
import { panelLength, squareRow } from '../wasm/layout.js';
import { createWorkspace } from '../wasm/workspace.js';
import { type Analysis, type Supernode, markFrontRows } from './analysis.js';
import { type CholeskyFactor, workReporter } from './cholesky.js';
import { type SymmetricMatrix, positionOf } from './matrix.js';

/** The heap starts with a list. Each front lies behind that of its parent, before its work area. */
function planSquares({ supernodes, frontLength }: Analysis): {
  squares: Float64Array;
  length: number;
} {
  const squares = new Float64Array(supernodes.length).fill(frontLength);
  let length = frontLength;
  for (let index = supernodes.length - 1; index >= 0; index--) {
    const { parent, width, height } = supernodes[index];
    if (parent >= 0) squares[index] = squares[parent] + 16 * supernodes[parent].height ** 2;
    length = Math.max(length, squares[index] + 16 * height * (height + 2 * width));
  }
  return { squares, length };
}

/** Finds the rows that the later steps of `node` have in the front of its parent. */
function findInParent(
  { rows }: Analysis,
  node: Supernode,
  parent: Supernode,
  found: Int32Array,
): void {
  for (let i = 0, at = 0; i < node.rowCount; i++) {
    const step = rows[node.rowStart + i];
    if (step < parent.first + parent.pivots) {
      found[i] = step - parent.first;
    } else {
      while (rows[parent.rowStart + at] < step) at++;
      found[i] = 4 * parent.width + at;
    }
  }
  // Rows that pad the last tile meet only zeros of L, so any finite entries serve for them.
  for (let i = node.rowCount; i % 4 !== 0; i++) found[i] = 0;
}

/**
 * The entries of A⁻¹ on the pattern of A, by Takahashi's recurrence from the roots down. For an
 * assembled matrix these are all pairs of unknowns that share an element. They are estimates.
 */
export function selectedInverse(
  { analysis, workspace }: CholeskyFactor,
  { progress }: { readonly progress?: Progress } = {},
): SymmetricMatrix {
  const { pattern, supernodes, order, steps } = analysis;
  const { size, rowStarts, columns } = pattern;
  const { squares, length } = planSquares(analysis);
  const { heap, kernels } = createWorkspace(length, workspace.kind);
  const values = new Float64Array(columns.length);
  const frontRows = new Int32Array(size);
  const list = new Int32Array(heap.buffer);

  function inherit(node: Supernode, square: number): void {
    const parent = supernodes[node.parent];
    findInParent(analysis, node, parent, list);
    kernels.gatherSquare(squares[node.parent], parent.height, 0, square, node.width, node.height);
  }

  function collect(node: Supernode, square: number): void {
    markFrontRows(analysis, node, frontRows);
    for (let i = 0; i < node.pivots; i++) {
      const unknown = order[node.first + i];
      const row = square + squareRow(node.height, i);
      for (let at = rowStarts[unknown]; at < rowStarts[unknown + 1]; at++) {
        const step = steps[columns[at]];
        if (step < node.first) continue;
        values[at] = heap[row + 4 * frontRows[step]];
        if (step >= node.first + node.pivots) {
          values[positionOf(pattern, columns[at], unknown)] = values[at];
        }
      }
    }
  }

  const report = workReporter('inverting', analysis, progress);
  for (let index = supernodes.length - 1; index >= 0; index--) {
    const node = supernodes[index];
    const { width, height } = node;
    const square = squares[index];
    const panel = square + 16 * height * height;
    heap.set(workspace.heap.subarray(node.panel, node.panel + panelLength(width, height)), panel);
    if (node.parent >= 0) inherit(node, square);
    kernels.invertFront(panel, square, panel + 16 * width * height, width, height);
    collect(node, square);
    report(node);
  }
  return { size, rowStarts, columns, values };
}
