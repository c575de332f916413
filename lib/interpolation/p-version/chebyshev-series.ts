import { chebyshevTruncation } from '../../../symbolic/orthogonal/series.js';
import { CHEBYSHEV } from '../../numeric/orthogonal.js';
import { defineTensorOperator } from './cube/define.js';
import { expansionIn } from './line/operator.js';

/** The operator in the proof of Theorem 3.4 in Apel and Melenk. */
export const chebyshevSeries = defineTensorOperator({
  name: 'chebyshev-series',
  summary: 'the truncated Chebyshev series, on [-1, 1]^d',
  integrates: true,
  exactly: chebyshevTruncation,
  inDoubles: (k, run, axis) => expansionIn(CHEBYSHEV, k, run, axis),
});
