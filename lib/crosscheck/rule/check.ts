import { InputError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { referenceCell, type ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import { describeCauses, notFiniteCauses, type Cause } from '../diagnosis/causes.js';
import { shapeCause } from '../diagnosis/layouts.js';
import { toFloatTable, type FloatInput } from '../../formats/table-input/float-table.js';
import { isExplicit, validTolerance, type ToleranceOptions } from '../tolerance.js';
import { findExactness, type Exactness } from './exactness.js';
import { explainRule } from './explain.js';
import { cellVolume, weightSum, withSlack, type InexactRule } from './inexact-rule.js';

/** The tolerance says how far each coordinate and weight may be from that of an exact rule. */
export interface RuleOptions extends ToleranceOptions {
  /** The least degree that passes; 0 by default. */
  readonly degree?: number;
  readonly progress?: Progress;
}

export interface RuleCheck {
  /** Whether the rule has the demanded degree, and is written for this cell. */
  readonly ok: boolean;
  /** The highest total degree that is integrated exactly; −1 if not even constants are. */
  readonly degree: number;
  /** False if the degree may be higher, but too few digits or too large a rule hid that. */
  readonly decided: boolean;
  readonly cell: string;
  readonly points: number;
  /** The largest error up to that degree in the mean of an orthonormal polynomial. */
  readonly maxError: number | null;
  /** The degree that the rule has once the diagnosed causes are put right. */
  readonly intendedDegree?: number;
  readonly diagnosis?: string;
  readonly causes?: readonly Cause[];
  readonly warnings: readonly string[];
}

function describeShortfall(
  { degree, stoppedBy }: Exactness,
  rule: InexactRule,
  cell: ReferenceCell,
  demanded: number,
): string[] {
  if (stoppedBy === 'digits')
    return [`The numbers have too few digits to test degree ${degree + 1}.`];
  if (stoppedBy === 'limit')
    return [`Testing degree ${degree + 1} on so many points is past the limit.`];
  if (degree < 0)
    return [`The weights sum to ${weightSum(rule).value} instead of ${cellVolume(cell)}.`];
  return degree < demanded ? [`The degree is ${degree}, but ${demanded} was demanded.`] : [];
}

function outsideWarnings(rule: InexactRule, { shape }: ReferenceCell): string[] {
  const outside = rule.filter((row) => {
    const point = row.slice(0, -1);
    const least = point.map(({ value, slack }) => value - slack);
    const reach = shape === 'cube' ? Math.max(...least) : least.reduce((sum, value) => sum + value);
    return reach > 1 || point.some(({ value, slack }) => value < -slack);
  });
  return outside.length > 0 ? [`points outside the cell: ${outside.length} of ${rule.length}`] : [];
}

/** Below this, a rule's first error is that of a composite rule, whose errors grow by degrees. */
const FAINT_ERROR = 1e-9;

function faintErrorWarnings({ degree, errors, stoppedBy }: Exactness): string[] {
  if (stoppedBy || degree < 0 || !(errors[degree + 1] < FAINT_ERROR)) return [];
  const size = errors[degree + 1].toExponential(0);
  return [
    `degree ${degree + 1} fails by only ${size}, so rounding may hide the failure of a lower one`,
  ];
}

function roundingWarning({ degree, errors }: Exactness): string {
  const size = Math.max(...errors.slice(0, degree + 1)).toExponential(0);
  return `errors of up to ${size} were taken for the rounding of so large a rule`;
}

const NOT_TESTED: Exactness = { degree: -1, errors: [] };

/**
 * Finds the degree of exactness of a quadrature rule on the unit simplex or cube. Each row is a
 * point, then its weight.
 *
 * @example checkRule([[0, 1 / 6], [1 / 2, 2 / 3], [1, 1 / 6]], 'interval').degree // 3
 */
export function checkRule(
  floats: FloatInput,
  cellName: string,
  options: RuleOptions = {},
): RuleCheck {
  const { degree: demanded = 0, progress } = options;
  if (!Number.isInteger(demanded) || demanded < 0) {
    throw new InputError('degree', `the degree must be a whole number from 0 up, not ${demanded}`);
  }
  const [cell, tolerance] = [referenceCell(cellName), validTolerance(options)];
  const { rows, warnings } = toFloatTable(floats);
  const rule = withSlack(rows, tolerance);
  const width = cell.dimension + 1;
  const notFinite = notFiniteCauses(rows);
  const faults =
    rows[0].length === width ? notFinite : [shapeCause(rows, [rows.length, width]), ...notFinite];
  const strict = faults.length > 0 ? NOT_TESTED : findExactness(rule, cell, progress);
  const reason =
    notFinite.length > 0 || strict.stoppedBy
      ? undefined
      : explainRule(rows, tolerance, { cell, degree: strict.degree, progress });
  const upToRounding = isExplicit(tolerance) ? undefined : reason?.upToRounding;
  const [exactness, explanation] = upToRounding ? [upToRounding, undefined] : [strict, reason];
  const { degree, errors, stoppedBy } = exactness;

  const isOnThisCell = faults.length === 0 && !explanation?.isOtherConvention;
  const causes = explanation?.causes ?? faults;
  const sentences = [
    ...(isOnThisCell ? describeShortfall(exactness, rule, cell, demanded) : []),
    ...(causes.length > 0 ? [describeCauses(causes)] : []),
    ...(explanation ? [`Apart from that, the degree is ${explanation.degree}.`] : []),
  ];
  return {
    ok: isOnThisCell && degree >= demanded,
    degree,
    decided: !stoppedBy,
    cell: cell.name,
    points: rows.length,
    maxError: degree < 0 ? null : Math.max(...errors.slice(0, degree + 1)),
    ...(explanation && { intendedDegree: explanation.degree }),
    ...(sentences.length > 0 && { diagnosis: sentences.join(' '), causes }),
    warnings: [
      ...warnings,
      ...(isOnThisCell ? outsideWarnings(rule, cell) : []),
      ...(upToRounding ? [roundingWarning(upToRounding)] : []),
      ...(explanation ? [] : faintErrorWarnings(exactness)),
    ],
  };
}
