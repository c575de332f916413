import { legendreTruncation } from '../../../symbolic/orthogonal/series.js';
import { LEGENDRE } from '../../numeric/orthogonal.js';
import { defineTensorOperator } from './cube/define.js';
import { expansionIn } from './line/operator.js';

/** The L2 projection: (3.22) in Apel and Melenk. */
export const legendre = defineTensorOperator({
  name: 'legendre',
  aliases: ['legendre-series'],
  summary: 'the truncated Legendre series: the L2 projection on [-1, 1]^d',
  integrates: true,
  exactly: legendreTruncation,
  inDoubles: (k, run, axis) => expansionIn(LEGENDRE, k, run, axis),
});
