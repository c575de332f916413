import { sharedScratch, type Scratch } from './wasm/columns.js';

/** Writes left · rightᵀ to the start of `out`. All are by rows, and both factors have `depth` columns. */
export function multiplyByTranspose(
  left: Float64Array,
  right: Float64Array,
  depth: number,
  out: Float64Array,
  { heap, kernels }: Scratch = sharedScratch(),
): void {
  const rows = left.length / depth;
  const columns = right.length / depth;
  const result = left.length + right.length;
  if (kernels && result + (rows + 1) * columns + 4 * (depth + 1) <= heap.length) {
    heap.set(left);
    heap.set(right, left.length);
    kernels.product(result, 0, left.length, rows, columns, depth);
    out.set(heap.subarray(result, result + rows * columns));
    return;
  }
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      let sum = 0;
      for (let i = 0; i < depth; i++) sum += left[row * depth + i] * right[column * depth + i];
      out[row * columns + column] = sum;
    }
  }
}
