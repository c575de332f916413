import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import { largestError, type Exactness } from './exactness.js';
import { countOutside, weightSum, type InexactRule } from './inexact-rule.js';

/** Points whose coordinates agree to this many digits are taken for the same. */
const SAME_DIGITS = 13;

export function repeatedPointWarnings(points: Matrix<{ readonly value: number }>): string[] {
  const seen = new Map<string, number>();
  const repeats = points.flatMap((point, i) => {
    const key = point.map(({ value }) => value.toPrecision(SAME_DIGITS)).join();
    const earlier = seen.get(key);
    if (earlier === undefined) seen.set(key, i + 1);
    return earlier === undefined ? [] : [`point ${i + 1} is the same as point ${earlier}`];
  });
  if (repeats.length === 0) return [];
  return [`repeated points: ${repeats.length} of ${points.length}; ${repeats[0]}`];
}

export function outsideWarnings(rule: InexactRule, cell: ReferenceCell): string[] {
  const outside = countOutside(rule, cell);
  return outside > 0 ? [`points outside the cell: ${outside} of ${rule.length}`] : [];
}

/** A point whose weight is lost in the slack of the others could lie anywhere. */
export function untestedWeightWarnings(rule: InexactRule): string[] {
  const { slack } = weightSum(rule);
  const { length } = rule.filter((row) => Math.abs(row[row.length - 1].value) <= slack);
  if (length === 0) return [];
  return [
    `weights too small to be tested, and their points with them: ${length} of ${rule.length}`,
  ];
}

/** Below this, a rule's first error is that of a composite rule, whose errors grow by degrees. */
const FAINT_ERROR = 1e-9;

export function faintErrorWarnings({ degree, errors, stoppedBy }: Exactness): string[] {
  if (stoppedBy || degree < 0 || !(errors[degree + 1] < FAINT_ERROR)) return [];
  const size = errors[degree + 1].toExponential(0);
  return [
    `degree ${degree + 1} fails by only ${size}, so rounding may hide the failure of a lower one`,
  ];
}

export function roundingWarning(exactness: Exactness): string {
  const size = largestError(exactness).toExponential(0);
  return `errors of up to ${size} were taken for the rounding of so large a rule`;
}
