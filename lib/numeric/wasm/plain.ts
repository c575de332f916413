import { type Kernels, panelRow, squareRow } from './layout.js';

/** The kernels in plain JavaScript, for engines without WebAssembly SIMD. */
export function plainKernels(heap: Float64Array): Kernels {
  const integers = new Int32Array(heap.buffer);

  /** The product of the first `count` entries of two rows. */
  function dot(left: number, right: number, count: number): number {
    let sum = 0;
    for (let p = 0; p < 4 * count; p += 4) sum += heap[left + p] * heap[right + p];
    return sum;
  }

  return {
    addUpdate(source, list, count, panel, update, width, height) {
      const pivots = 4 * width;
      for (let i = 0; i < count; i++) {
        const row = integers[2 * list + i];
        const from = source + panelRow(count, i);
        const inPanel = panel + panelRow(width, row);
        const inUpdate = update + panelRow(height, row - pivots) - 4 * pivots;
        for (let j = 0; j <= i; j++) {
          const column = integers[2 * list + j];
          heap[(column < pivots ? inPanel : inUpdate) + 4 * column] += heap[from + 4 * j];
        }
      }
    },

    factorFront(panel, update, width, height) {
      const pivots = 4 * width;
      for (let i = 0; i < 4 * height; i++) {
        const left = panel + panelRow(width, i);
        for (let j = 0; j <= i; j++) {
          const right = panel + panelRow(width, j);
          if (j >= pivots) {
            const target = update + panelRow(height, i - pivots) + 4 * (j - pivots);
            heap[target] -= dot(left, right, pivots);
            continue;
          }
          let value = heap[left + 4 * j] - dot(left, right, j & ~3);
          for (let p = j & ~3; p < j; p++) value -= heap[left + 4 * p] * heap[right + 4 * p];
          if (i === j && !(value > 0 && value < Infinity)) return false;
          heap[left + 4 * j] = i === j ? Math.sqrt(value) : value / heap[right + 4 * j];
        }
      }
      return true;
    },

    gatherSquare(source, sourceHeight, list, square, width, height) {
      const count = 4 * (height - width);
      for (let i = 0; i < count; i++) {
        const from = source + squareRow(sourceHeight, integers[2 * list + i]);
        const to = square + squareRow(height, 4 * width + i) + 16 * width;
        for (let j = 0; j < count; j++) heap[to + 4 * j] = heap[from + 4 * integers[2 * list + j]];
      }
    },

    invertFront(panel, square, scratch, width, height) {
      const size = 4 * height;
      for (let j = 4 * width - 1; j >= 0; j--) {
        for (let i = j; i < size; i++) {
          heap[scratch + 4 * i] = heap[panel + panelRow(width, i) + 4 * j];
        }
        const pivot = heap[scratch + 4 * j];
        for (let i = size - 1; i >= j; i--) {
          const row = square + squareRow(height, i);
          const known = dot(row + 4 * (j + 1), scratch + 4 * (j + 1), size - j - 1);
          const value = ((i === j ? 1 / pivot : 0) - known) / pivot;
          heap[row + 4 * j] = heap[square + squareRow(height, j) + 4 * i] = value;
        }
      }
    },

    solveForward(panel, vector, width, height) {
      for (let i = 0; i < 4 * height; i++) {
        const row = panel + panelRow(width, i);
        let value = heap[vector + i];
        for (let j = 0; j < Math.min(i, 4 * width); j++) {
          value -= heap[row + 4 * j] * heap[vector + j];
        }
        heap[vector + i] = i < 4 * width ? value / heap[row + 4 * i] : value;
      }
    },

    solveBackward(panel, vector, width, height) {
      for (let i = 4 * height - 1; i >= 0; i--) {
        const row = panel + panelRow(width, i);
        if (i < 4 * width) heap[vector + i] /= heap[row + 4 * i];
        for (let j = 0; j < Math.min(i, 4 * width); j++) {
          heap[vector + j] -= heap[row + 4 * j] * heap[vector + i];
        }
      }
    },
  };
}
