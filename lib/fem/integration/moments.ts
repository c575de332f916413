import type { Expression } from '../../../symbolic/expression/syntax.js';
import { degreeBound } from '../../numeric/compile.js';
import type { Cells, Stage } from './blocks.js';
import type { Integrand } from './integrand.js';
import { cellIntegrals, requireConverged } from './integrate.js';
import { sampleFormulas, type Sampler } from './samplers.js';

export interface MomentRequest extends Pick<
  Integrand,
  'names' | 'against' | 'leastDegree' | 'tolerance'
> {
  /** One for each name. */
  readonly formulas: readonly Expression[];
  /** Whether to integrate over the reference cell, that is, without the factor |det J|. */
  readonly onReference?: boolean;
}

function perVolume(sample: Sampler): Sampler {
  return (block) => {
    const stride = block.isAffine ? block.reference.size : 1;
    const columns = sample(block);
    for (const column of columns) {
      for (let at = 0; at < block.size; at++) column[at] /= block.volumeRatios[(at / stride) | 0];
    }
    return columns;
  };
}

/** For each cell, for each formula, its integral or its moments. Fails if one does not converge. */
export function formulaMoments(cells: Cells, request: MomentRequest, stage?: Stage): Float64Array {
  const { names, formulas, against, onReference } = request;
  const plain = sampleFormulas(formulas, cells.dimension);
  const sample = onReference ? perVolume(plain) : plain;
  const degree = Math.max(...formulas.map(degreeBound)) + (against?.degree ?? 0);
  const { values, accuracy } = cellIntegrals(cells, { ...request, sample, degree }, stage);
  accuracy.forEach((found, column) => requireConverged(names[column], found));
  return values;
}
