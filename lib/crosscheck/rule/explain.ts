import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { FloatEntry } from '../../formats/table-input/float-table.js';
import { costOf, COSTS, inaccuracyCost, type Step } from '../diagnosis/account.js';
import { isExplicit, isSinglePrecision } from '../tolerance.js';
import type { Reading } from './columns.js';
import { proposeCorrection } from './corrections.js';
import { findExactness, largestError, NOT_TESTED, type Exactness } from './exactness.js';
import { cellVolume, type Setting } from './inexact-rule.js';
import { readings } from './readings.js';

/** A reading of the file, and the degree that the rule was measured to have in it. */
export interface Finding extends Reading {
  readonly exactness: Exactness;
  /** Set if the errors pass only as those that computing so large a rule in doubles leaves. */
  readonly isUpToRounding?: boolean;
}

function test(reading: Reading, setting: Setting): Finding {
  const exactness = reading.defect ? NOT_TESTED : findExactness(reading.rows, setting);
  return { ...reading, exactness };
}

/** The degree that speaks for a finding. Mirroring any rule gives it the next odd degree for nothing. */
function merit({ exactness: { degree }, isMirrored }: Finding): number {
  return isMirrored && degree > 0 ? degree - (degree % 2) : degree;
}

/** Of two findings, the one with the higher degree, or else the one that assumes less. */
function better(best: Finding | undefined, other: Finding): Finding {
  if (!best) return other;
  const gain = merit(other) - merit(best);
  return gain > 0 || (gain === 0 && costOf(other.steps) < costOf(best.steps)) ? other : best;
}

/** The rule as it stands, in the best of the forms that are no fault. Undefined if its shape fits none. */
export function readRule(entries: Matrix<FloatEntry>, setting: Setting): Finding | undefined {
  const isPlain = entries[0].length === setting.cell.dimension + 1 && !setting.orbits;
  let best: Finding | undefined;
  for (const reading of readings(entries, setting)) {
    if (reading.steps.length > 0) continue;
    best = better(best, test(reading, setting));
    if (isPlain || best.exactness.degree > 1) break;
  }
  return best;
}

/** A slip leaves small errors up to the intended degree, and then they jump. */
const SLIP = { slack: 1e-4, jump: 300 };

/** The errors of a composite rule creep up instead, and any looser tolerance raises its degree. */
function jumps(exactness: Exactness): boolean {
  const { degree, errors, stoppedBy } = exactness;
  // Past the highest degree that so many points allow, the error is of order 1.
  return !stoppedBy && (errors[degree + 1] ?? 1) >= SLIP.jump * largestError(exactness);
}

/**
 * The outer weights of n Gauss points move n² times as much as their nodes do, so errors of n² ulps
 * are rounding, unless the user has said what is.
 */
function isRounding({ degree, errors }: Exactness, error: number, { tolerance }: Setting): boolean {
  if (isExplicit(tolerance) || error > 10 ** -(tolerance.digits ?? 0)) return false;
  return error <= (degree / 2) ** 2 * Number.EPSILON && (errors[degree + 1] ?? 1) > 0.1;
}

/** The reading with few good digits, if that gives it more than the degree `toBeat`. */
function withFewDigits(reading: Reading, toBeat: number, setting: Setting): Finding | undefined {
  const { cell } = setting;
  const loosened = reading.rows.map((row) =>
    row.map((number, column) => {
      const scale = (column === cell.dimension ? cellVolume(cell) : 1) / reading.rows.length;
      return { ...number, slack: number.slack + SLIP.slack * scale };
    }),
  );
  const measured = findExactness(loosened, setting);
  if (measured.degree <= toBeat || !jumps(measured)) return undefined;
  const error = Math.max(largestError(measured), reading.defect ?? 0);
  const exactness = { ...measured, allowed: error };
  if (isRounding(measured, error, setting)) return { ...reading, exactness, isUpToRounding: true };
  const digits = Math.floor(-Math.log10(error));
  const step: Step = { causes: [{ kind: 'inaccurate', digits }], cost: inaccuracyCost(digits) };
  return { ...reading, exactness, steps: [...reading.steps, step] };
}

/** The reading as it is, with few good digits, with one number corrected, and with both. */
function variants(reading: Reading, mayCorrect: boolean, setting: Setting): Finding[] {
  const plain = test(reading, setting);
  const rough = withFewDigits(reading, plain.exactness.degree, setting);
  const findings = rough ? [plain, rough] : [plain];
  // A change in one number spoils the integrals of degree 0 or 1, and none can mend only later ones.
  const isCorrected = reading.steps.some(({ causes }) => causes[0].kind === 'wrong-entries');
  const isSuspect = mayCorrect && plain.exactness.degree < 1 && !isCorrected;
  const correction = isSuspect ? proposeCorrection(reading.rows, setting) : undefined;
  if (!correction) return findings;

  const corrected = test({ ...reading, rows: correction.rows }, setting);
  const both = withFewDigits(corrected, corrected.exactness.degree, setting);
  const effect = rough?.steps.at(-1)?.causes.find(({ kind }) => kind === 'inaccurate');
  const effects =
    effect?.kind === 'inaccurate' ? [{ causes: [{ ...effect, isEffect: true }], cost: 0 }] : [];
  findings.push({ ...corrected, steps: [...reading.steps, correction.step(0), ...effects] });
  if (!both) return findings;
  const steps = both.steps.toSpliced(
    reading.steps.length,
    0,
    correction.step(both.exactness.allowed),
  );
  return [...findings, { ...both, steps }];
}

/** The digits to which a fitted number must be confirmed, over all the degrees that test it. */
const LEAST_EVIDENCE = 4.5;

/** A rule of many points nearly integrates anything smooth, however its columns are read. */
const PLAIN_FAILURE = 1e-3;

/** A fitted number can give any rule degree 1, and symmetry gives each odd degree for nothing. */
function isConfirmed({ steps, exactness }: Finding): boolean {
  if (steps.every(({ fitted }) => !fitted)) return true;
  const { degree, allowed, errors } = exactness;
  const isRearranged = steps.some(({ causes }) => causes[0].kind === 'rule-layout');
  const failure = errors[degree + 1] ?? 1;
  if (degree < 2 || failure < (isRearranged ? PLAIN_FAILURE : 10 * allowed)) return false;
  return Math.floor(degree / 2) * -Math.log10(allowed) >= LEAST_EVIDENCE;
}

function inSinglePrecision(entries: Matrix<FloatEntry>, setting: Setting): Setting | undefined {
  if (setting.tolerance.precision === 'single' || !isSinglePrecision(entries.flat()))
    return undefined;
  return { ...setting, tolerance: { precision: 'single' } };
}

function* candidates(
  entries: Matrix<FloatEntry>,
  own: Finding | undefined,
  setting: Setting,
): Generator<Finding> {
  // Under a wrong convention, only symmetry can still get linear functions right.
  const isSettled = own !== undefined && own.exactness.degree > 1;
  if (isSettled) {
    const rough = withFewDigits(own, own.exactness.degree, setting);
    if (rough) yield rough;
  } else {
    const mayCorrect = own?.exactness.degree !== 1;
    for (const reading of readings(entries, setting)) yield* variants(reading, mayCorrect, setting);
  }
  const single = inSinglePrecision(entries, setting);
  if (!single) return;
  const step: Step = { causes: [{ kind: 'single-precision' }], cost: COSTS.measuredFactor };
  for (const reading of readings(entries, single)) {
    if (isSettled && reading.steps.length > 0) continue;
    const finding = test(reading, single);
    if (jumps(finding.exactness)) yield { ...finding, steps: [...reading.steps, step] };
  }
}

/** Looks for causes that, once all are undone, give the rule a higher degree than its `own`. */
export function explainRule(
  entries: Matrix<FloatEntry>,
  own: Finding | undefined,
  setting: Setting,
): Finding | undefined {
  const degree = own?.exactness.degree ?? -1;
  // Scaling the weights gives any rule degree 0, and a sound rule of that degree may reach 1 by chance.
  const isSound = degree === 0 && entries.flat().every(({ value }) => value >= 0);
  let best: Finding | undefined;
  for (const finding of candidates(entries, own, setting)) {
    const isOnlyRough = finding.steps.every(({ causes }) => ACCURACY.includes(causes[0].kind));
    const toBeat = isOnlyRough ? degree : Math.max(degree, isSound ? 1 : 0);
    if (merit(finding) > toBeat && isConfirmed(finding)) best = better(best, finding);
  }
  return best;
}

const ACCURACY = ['inaccurate', 'single-precision'];

/** Whether the causes say that the file is not written as a rule on this cell at all. */
export function isOtherConvention({ steps }: Finding): boolean {
  return steps.some(
    ({ causes: [{ kind }] }) => kind !== 'wrong-entries' && !ACCURACY.includes(kind),
  );
}
