import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { Progress } from '../../../symbolic/base/progress.js';
import type { ReferenceCell } from '../../../symbolic/cells/reference-cell.js';
import type { Cause } from '../diagnosis/causes.js';
import type { FloatEntry } from '../../formats/table-input/float-table.js';
import { isSinglePrecision, type Precision, type Tolerance } from '../tolerance.js';
import { findExactness, type Exactness } from './exactness.js';
import { cellVolume, withSlack, type InexactRule } from './inexact-rule.js';
import { otherReadings } from './readings.js';

interface Finding {
  readonly cell: ReferenceCell;
  /** The degree of the rule as it stands. */
  readonly degree: number;
  readonly progress?: Progress;
}

/** Why a rule falls short of the `degree` that it was meant to have. */
interface Explanation {
  readonly causes: readonly Cause[];
  readonly degree: number;
  readonly isOtherConvention?: boolean;
  /** Set if the errors are no larger than computing such a rule in doubles leaves them. */
  readonly upToRounding?: Exactness;
}

/** The convention under which the rule has the highest degree, if that is higher than its own. */
function explainByConvention(
  rule: InexactRule,
  { cell, degree, progress }: Finding,
): Explanation | undefined {
  // Under a wrong convention, only symmetry can still get linear functions right.
  if (degree > 1) return undefined;
  // Scaling the weights gives any rule degree 0, and a sound rule of that degree may reach 1 by chance.
  const isSound = degree === 0 && rule.every((row) => row.every(({ value }) => value >= 0));
  const toBeat = Math.max(degree, isSound ? 1 : 0);
  let best: Explanation | undefined;
  for (const { rows, causes } of otherReadings(rule, cell)) {
    const reached = findExactness(rows, cell, progress).degree;
    if (reached > (best?.degree ?? toBeat))
      best = { causes, degree: reached, isOtherConvention: true };
  }
  return best;
}

function explainBySinglePrecision(
  rows: Matrix<FloatEntry>,
  finding: Finding,
): Explanation | undefined {
  // Numbers of a few bits, as in a composite midpoint rule, are exact in single precision too.
  const areShort = rows.flat().every(({ value }) => Number.isInteger(value * 2 ** 16));
  if (areShort || !isSinglePrecision(rows.flat())) return undefined;
  const { cell, progress } = finding;
  const rule = withSlack(rows, { precision: 'single' });
  const degree =
    rows[0].length === cell.dimension + 1 ? findExactness(rule, cell, progress).degree : -1;
  const best = explainByConvention(rule, { ...finding, degree }) ?? { causes: [], degree };
  if (best.degree <= finding.degree) return undefined;
  return { ...best, causes: [...best.causes, { kind: 'single-precision' }] };
}

/** A slip leaves small errors up to the intended degree, and then they jump. */
const SLIP = { slack: 1e-4, jump: 300 };

/**
 * The outer weights of n Gauss points move n² times as much as their nodes do, so errors of n² ulps
 * are rounding. Such a rule then fails outright, unlike a composite one, whose errors creep up.
 */
function isRounding({ degree, errors }: Exactness, largest: number): boolean {
  return largest <= (degree / 2) ** 2 * Number.EPSILON && (errors[degree + 1] ?? 1) > 0.1;
}

function explainBySlip(
  rule: InexactRule,
  { cell, degree, progress }: Finding,
): Explanation | undefined {
  if (rule[0].length !== cell.dimension + 1) return undefined;
  const loosened = rule.map((row) =>
    row.map(({ value, slack }, column) => {
      const scale = (column === cell.dimension ? cellVolume(cell) : 1) / rule.length;
      return { value, slack: slack + SLIP.slack * scale };
    }),
  );
  const exactness = findExactness(loosened, cell, progress);
  const { degree: reached, errors, stoppedBy } = exactness;
  if (reached <= degree || stoppedBy) return undefined;
  const largest = Math.max(...errors.slice(0, reached + 1));
  // Past the highest degree that so many points allow, the error is of order 1.
  if ((errors[reached + 1] ?? 1) < SLIP.jump * largest) return undefined;
  const digits = Math.floor(-Math.log10(largest));
  const upToRounding = isRounding(exactness, largest) ? exactness : undefined;
  return { causes: [{ kind: 'inaccurate', digits }], degree: reached, upToRounding };
}

/** Looks for a reason why the rule was meant to have a higher degree than it has. */
export function explainRule(
  rows: Matrix<FloatEntry>,
  tolerance: Tolerance & { precision: Precision },
  finding: Finding,
): Explanation | undefined {
  const rule = withSlack(rows, tolerance);
  const convention = explainByConvention(rule, finding);
  const single =
    tolerance.precision === 'double' ? explainBySinglePrecision(rows, finding) : undefined;
  if (single && single.degree > (convention?.degree ?? -1)) return single;
  return convention ?? explainBySlip(rule, finding);
}
