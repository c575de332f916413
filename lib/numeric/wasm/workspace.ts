import { LimitError } from '../../../symbolic/base/errors.js';
import { formatCount } from '../../../symbolic/base/limits.js';
import { KERNELS_BASE64 } from './binary.generated.js';
import type { Kernels } from './layout.js';
import { plainKernels } from './plain.js';
import { bindSimd } from './simd.js';

/** The memory of one factorisation. WebAssembly addresses end at 4 GiB. */
export const MAX_WORKSPACE_BYTES = 4e9;

export type KernelKind = 'simd' | 'plain';

/** A heap of zeros with kernels bound to it. Nothing else refers to it, so it dies with its owner. */
export interface Workspace {
  readonly heap: Float64Array;
  readonly kernels: Kernels;
  readonly kind: KernelKind;
}

/** Room for `length` doubles, with the SIMD kernels if they are wanted and available. */
export function createWorkspace(length: number, wanted: KernelKind = 'simd'): Workspace {
  const needed = `the sparse factorisation needs ${formatCount((8 * length) / 1e6)} MB`;
  if (8 * length > MAX_WORKSPACE_BYTES) {
    throw new LimitError(`${needed}; the limit is ${formatCount(MAX_WORKSPACE_BYTES / 1e6)} MB`);
  }
  const simd = wanted === 'simd' ? bindSimd(KERNELS_BASE64, length) : undefined;
  if (simd) return { heap: simd.heap, kernels: simd.exports as Kernels, kind: 'simd' };
  try {
    const heap = new Float64Array(length);
    return { heap, kernels: plainKernels(heap), kind: 'plain' };
  } catch (error) {
    if (error instanceof RangeError) throw new LimitError(`${needed}, which is not available`);
    throw error;
  }
}
