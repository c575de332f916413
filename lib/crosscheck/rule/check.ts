import { InputError } from '../../../symbolic/base/errors.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import { referenceCell } from '../../../symbolic/cells/reference-cell.js';
import {
  inRuleOrder,
  toFloatTable,
  type FloatInput,
} from '../../formats/table-input/float-table.js';
import { allowedConventions, type AllowOptions } from '../allow.js';
import { describeCauses, NO_CAUSE, notFiniteCauses, type Cause } from '../diagnosis/causes.js';
import { shapeCause } from '../diagnosis/layouts.js';
import { validTolerance, type ToleranceOptions } from '../tolerance.js';
import { largestError, NOT_TESTED } from './exactness.js';
import { explainRule, isOtherConvention, readRule, type Finding } from './explain.js';
import { cellVolume, weightSum, type Setting } from './inexact-rule.js';
import {
  faintErrorWarnings,
  outsideWarnings,
  repeatedPointWarnings,
  roundingWarning,
  untestedWeightWarnings,
} from './warnings.js';

/** The tolerance says how far each coordinate and weight may be from that of an exact rule. */
export interface RuleOptions extends ToleranceOptions, AllowOptions {
  /** The least degree that passes; 0 by default. */
  readonly degree?: number;
  /** Each row stands for all the points that the cell's symmetries take its point to. */
  readonly orbits?: boolean;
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
  /** The number of points, with those of every orbit. */
  readonly points: number;
  /** The largest error up to that degree in the mean of an orthonormal polynomial. */
  readonly maxError: number | null;
  /** The degree that the rule has once the diagnosed causes are put right. */
  readonly intendedDegree?: number;
  readonly diagnosis?: string;
  readonly causes?: readonly Cause[];
  /** The convention in which the rule passes thanks to `allow`, in words. */
  readonly convention?: string;
  readonly warnings: readonly string[];
}

function describeShortfall(
  { rows, exactness, defect }: Finding,
  { cell }: Setting,
  demanded: number,
): string[] {
  const { degree, stoppedBy } = exactness;
  if (defect)
    return [`The barycentric coordinates miss a sum of 1 by up to ${defect.toExponential(0)}.`];
  if (stoppedBy === 'digits')
    return [`The numbers have too few digits to test degree ${degree + 1}.`];
  if (stoppedBy === 'limit')
    return [`Testing degree ${degree + 1} on so many points is past the limit.`];
  if (degree >= 0)
    return degree < demanded ? [`The degree is ${degree}, but ${demanded} was demanded.`] : [];
  const [sum, volume] = [weightSum(rows).value, cellVolume(cell)];
  const isFaint = exactness.errors[0] < 1e-14;
  const miss = (exactness.errors[0] * volume).toExponential(0);
  return [
    `The weights ${isFaint ? `miss a sum of ${volume} by ${miss}` : `sum to ${sum} instead of ${volume}`}.`,
  ];
}

const causesOf = (finding?: Finding): Cause[] =>
  finding?.steps.flatMap(({ causes }) => causes) ?? [];

/** What casts doubt on the rule, even if it has the degree that was demanded. */
function doubts(own: Finding, explanation: Finding | undefined, { cell }: Setting): string[] {
  const { rows, exactness, isUpToRounding } = own;
  const { degree, stoppedBy } = exactness;
  const meant = explanation?.exactness.degree;
  const isOdd = !explanation && !stoppedBy && degree === 0 && rows.length > 1;
  return [
    ...outsideWarnings(rows, cell),
    ...(degree >= 0 ? untestedWeightWarnings(rows) : []),
    ...(isUpToRounding ? [roundingWarning(exactness)] : []),
    ...(explanation ? [] : faintErrorWarnings(exactness)),
    ...(explanation && degree >= 0
      ? [
          `this is a rule of degree ${meant} with a fault that lowers it to ${degree}. ${describeCauses(causesOf(explanation))}`,
        ]
      : []),
    ...(isOdd
      ? [`a rule of ${rows.length} points is rarely meant to have degree 0, but no cause was found`]
      : []),
  ];
}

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
  const allowed = allowedConventions(options);
  const setting: Setting = { cell, tolerance, orbits: options.orbits, progress };
  const { rows, warnings } = inRuleOrder(toFloatTable(floats));
  const notFinite = notFiniteCauses(rows);
  const strict = notFinite.length > 0 ? undefined : readRule(rows, setting);
  const isTestable = notFinite.length === 0 && !strict?.exactness.stoppedBy;
  const found = isTestable ? explainRule(rows, strict, setting) : undefined;
  const isAccepted = found?.steps.every((step) => allowed.some((name) => name === step.convention));
  const [own, explanation] = isAccepted ? [found, undefined] : [strict, found];
  const exactness = own?.exactness ?? NOT_TESTED;
  const { degree, stoppedBy } = exactness;

  const width = cell.dimension + 1;
  const shape = own || rows[0].length === width ? [] : [shapeCause(rows, [rows.length, width])];
  const causes = explanation ? causesOf(explanation) : [...shape, ...notFinite];
  const isOnThisCell = own !== undefined && !(explanation && isOtherConvention(explanation));
  const ok = isOnThisCell && degree >= demanded;
  const sentences = [
    ...(isOnThisCell ? describeShortfall(own, setting, demanded) : []),
    ...(causes.length > 0 ? [describeCauses(causes)] : []),
    ...(explanation ? [`Apart from that, the degree is ${explanation.exactness.degree}.`] : []),
    ...(!ok && !stoppedBy && causes.length === 0 ? [NO_CAUSE] : []),
  ];
  const { rows: points = [], notes = [] } = explanation ?? own ?? {};
  const convention = causesOf(own);
  return {
    ok,
    degree,
    decided: !stoppedBy,
    cell: cell.name,
    points: own?.rows.length ?? rows.length,
    maxError: degree < 0 ? null : largestError(exactness),
    ...(explanation && { intendedDegree: explanation.exactness.degree }),
    ...(convention.length > 0 && { convention: describeCauses(convention), causes: convention }),
    ...(sentences.length > 0 && { diagnosis: sentences.join(' '), causes }),
    warnings: [
      ...warnings,
      ...(notes.length > 0 ? [`the table was read as ${notes.join('; ')}`] : []),
      ...repeatedPointWarnings(points.map((row) => row.slice(0, -1))),
      ...(isOnThisCell ? doubts(own, explanation, setting) : []),
    ],
  };
}
