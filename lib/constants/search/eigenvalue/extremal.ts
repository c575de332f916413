import {
  compare,
  Q,
  rational,
  sign,
  type Rational,
} from '../../../../symbolic/algebra/rationals/rational.js';
import { multiIndices } from '../../../../symbolic/cells/multi-index.js';
import { exactValue, toDouble } from '../../../numeric/handover.js';
import type { Witness } from '../../narrowing.js';
import type { Piecewise, Problem } from '../../proof/eigenvalue/problem.js';

const SAMPLES_PER_EDGE = 12;

export function toExtremal({ foot, widths }: Problem, shape: Piecewise): Witness {
  const exactAt = (across: Rational, y: Rational): Rational => {
    const fromCut = Q.sub(across, Q.mul(foot, Q.sub(Q.one, y)));
    const piece = sign(fromCut) < 0 ? 1 : 0;
    return shape[piece].evaluate({ x: Q.div(fromCut, widths[piece]), y });
  };
  const peak = multiIndices(2, SAMPLES_PER_EDGE)
    .map(([i, j]) => exactAt(rational(i, SAMPLES_PER_EDGE), rational(j, SAMPLES_PER_EDGE)))
    .reduce((best, value) => (compare(Q.abs(value), Q.abs(best)) > 0 ? value : best));
  return { valueAt: ([x, y]) => toDouble(Q.div(exactAt(exactValue(x), exactValue(y)), peak)) };
}
