/**
 * Proposes one mistyped number. The integrals of degree 0 and 1 say what each number would have to
 * be, and those of degree 2 say which of them it is.
 */
import { Q } from '../../../symbolic/algebra/rationals/rational.js';
import { exactValue, toDouble } from '../../numeric/handover.js';
import { OrthonormalBasis } from '../../numeric/orthogonal.js';
import { addMultiple, dot, largestMagnitude } from '../../numeric/vector.js';
import type { Step } from '../diagnosis/account.js';
import { median } from '../inexact.js';
import { correctionStep } from './correction-cause.js';
import {
  basisSize,
  cellVolume,
  countOutside,
  type InexactRule,
  type Origin,
  type RuleNumber,
  type Setting,
} from './inexact-rule.js';
import { integrate } from './integrate.js';

/** A mistyped number is sought if the rule's numbers times the quadratic polynomials are no more. */
export const MAX_CORRECTION_WORK = 200_000;

/** Entries of the file that change as one, and the rows of the rule that they enter. */
interface Suspect {
  readonly origins: Set<Origin>;
  readonly rows: Set<number>;
}

/** Each entry alone, and the entries of one value together, as when a constant is mistyped. */
function suspects(rule: InexactRule): Suspect[] {
  const groups = new Map<Origin | string, Suspect>();
  rule.forEach((row, i) =>
    row.forEach(({ origin }, j) => {
      if (!origin) return;
      for (const key of [origin, `${j === row.length - 1} ${origin.entry.value}`]) {
        const group = groups.get(key) ?? { origins: new Set(), rows: new Set() };
        group.origins.add(origin);
        group.rows.add(i);
        groups.set(key, group);
      }
    }),
  );
  return [...groups].flatMap(([key, group]) =>
    typeof key === 'string' && group.origins.size === 1 ? [] : group,
  );
}

const isIn = ({ origins }: Suspect, { origin }: RuleNumber): boolean =>
  !!origin && origins.has(origin);

/** A rule with one number changed. */
export interface Correction {
  readonly rows: InexactRule;
  /** Its cause, given how large the errors of the changed rule's integrals may be. */
  readonly step: (error: number) => Step;
}

/** Below this, a change is too small to be taken as a difference of doubles. */
const LEAST_CHANGE = 1e-7;

/** Each round gains the digits of a double, which a number that is far off needs several times. */
const ROUNDS = 24;

class Corrector {
  private readonly basis: OrthonormalBasis;
  private readonly values: Float64Array;

  constructor(
    private readonly rule: InexactRule,
    private readonly setting: Setting,
  ) {
    this.basis = new OrthonormalBasis(setting.cell, 2);
    this.values = new Float64Array(this.basis.degrees.length);
  }

  /** The suspect that leaves the least error up to degree 2. */
  likeliest(): Suspect | undefined {
    const { errors } = integrate(this.rule, this.setting, this.basis);
    let [best, least]: [Suspect | undefined, number] = [undefined, largestMagnitude(errors) / 10];
    for (const suspect of suspects(this.rule)) {
      const change = solveFor(this.slopes(suspect), errors);
      const size = Math.max(LEAST_CHANGE, Math.abs(change)) * Math.sign(change);
      const left = Float64Array.from(errors);
      addMultiple(left, change / size, this.effect(suspect, size));
      const error = left.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
      if (error < least) [best, least] = [suspect, error];
    }
    return best;
  }

  correct(suspect: Suspect): Correction {
    const slopes = this.slopes(suspect);
    const steepest = largestMagnitude(slopes);
    const edit = (rule: InexactRule, change: (number: RuleNumber) => RuleNumber): InexactRule =>
      rule.map((row, i) =>
        suspect.rows.has(i) ? row.map((one) => (isIn(suspect, one) ? change(one) : one)) : row,
      );
    let [rows, uncertainty] = [edit(this.rule, (one) => ({ ...one, slack: 0 })), 0];
    for (let round = 0; round < ROUNDS; round++) {
      const { errors, allowances } = integrate(rows, this.setting, this.basis);
      const change = solveFor(slopes, errors);
      if (!Number.isFinite(change)) break;
      rows = edit(rows, (one) => shifted(one, change * one.gain));
      uncertainty = largestMagnitude(this.linearPart(allowances)) / steepest;
      if (round > 0 && Math.abs(change) <= uncertainty) break;
    }
    const corrected = rows.flat().filter((one) => isIn(suspect, one));
    return {
      rows: edit(rows, (one) => ({ ...one, slack: uncertainty * Math.abs(one.gain) })),
      step: (error) =>
        correctionStep(corrected, Math.max(uncertainty, error / steepest), this.setting),
    };
  }

  private linearPart(vector: Float64Array): Float64Array {
    return vector.map((value, k) => (this.basis.degrees[k] <= 1 ? value : 0));
  }

  /** The integrals of degree 0 and 1 are linear in each number, so any step gives their slopes. */
  private slopes(suspect: Suspect): Float64Array {
    const [first] = suspect.rows;
    const { value, gain } = this.rule[first].filter((one) => isIn(suspect, one))[0];
    const step = Math.max(1, Math.abs(value)) / Math.abs(gain);
    return this.linearPart(this.effect(suspect, step)).map((change) => change / step);
  }

  /** How the integrals change if the suspect's entries grow by `change`. */
  private effect(suspect: Suspect, change: number): Float64Array {
    const sum = new Float64Array(this.values.length);
    const volume = cellVolume(this.setting.cell);
    for (const i of suspect.rows) {
      for (const [sign, step] of [
        [1, change],
        [-1, 0],
      ]) {
        const row = this.rule[i].map(
          (one) => one.value + (isIn(suspect, one) ? step * one.gain : 0),
        );
        this.basis.evaluate(row, this.values);
        addMultiple(sum, (sign * row[row.length - 1]) / volume, this.values);
      }
    }
    return sum;
  }
}

/** The change that cancels the errors best, by least squares. */
function solveFor(slopes: Float64Array, errors: Float64Array): number {
  return -dot(slopes, errors) / dot(slopes, slopes);
}

function shifted(number: RuleNumber, change: number): RuleNumber {
  const exact = number.exact && Q.add(number.exact, exactValue(change));
  return { ...number, exact, value: exact ? toDouble(exact) : number.value + change };
}

/** With few good digits, a point on the boundary can come out this far beyond it. */
const NEAR_CELL = 1e-4;

function countIdle(rule: InexactRule): number {
  const weights = rule.map((row) => Math.abs(row[row.length - 1].value));
  const negligible = 1e-5 * median(weights);
  return weights.filter((weight) => weight < negligible).length;
}

export function proposeCorrection(rule: InexactRule, setting: Setting): Correction | undefined {
  const work = rule.length * rule[0].length * basisSize(setting.cell, 2);
  if (work > MAX_CORRECTION_WORK) return undefined;
  const outside = countOutside(rule, setting.cell, NEAR_CELL);
  if (outside > Math.max(2, rule.length / 2)) return undefined;
  const corrector = new Corrector(rule, { ...setting, progress: undefined });
  const suspect = corrector.likeliest();
  const correction = suspect && corrector.correct(suspect);
  if (!correction) return undefined;
  // A point far outside can make up for almost anything, and a weight of 0 is no mistyped one.
  const isPlausible =
    countOutside(correction.rows, setting.cell, NEAR_CELL) <= outside &&
    countIdle(correction.rows) <= countIdle(rule);
  return isPlausible ? correction : undefined;
}
