/** Proposes positive factors: one for the whole table, or one for each basis function. */
import { range } from '../../../symbolic/cells/multi-index.js';
import type { Inexact } from '../inexact.js';
import { isSignificant, withComponents, type Comparison } from '../table/comparison.js';
import { COSTS, type Step, type Structure } from './account.js';
import { list, type Axis } from './causes.js';
import {
  commonFactor,
  factorCauses,
  measuredFactor,
  NO_FACTOR,
  ratio,
  recogniseFactor,
  type Factor,
} from './factor.js';
import { estimateSizes, refineSizes } from './function-sizes.js';
import type { Multipliers } from './multipliers.js';

function ratiosIn({ found, exact }: Comparison, columns: readonly number[]): Inexact[] {
  const ratios: Inexact[] = [];
  found.forEach((row, i) => {
    for (const j of columns) {
      const measured = ratio(row[j], exact[i][j]);
      if (measured) ratios.push(measured);
    }
  });
  return ratios;
}

/** A factor very near 1 is a loss of digits, and nobody's convention. */
function isDeliberate({ value }: Factor): boolean {
  return Math.abs(value - 1) > 1e-4;
}

function weightHint({ found }: Comparison): string {
  const weights = found.map((row) => row[row.length - 1]);
  const excess = weights.reduce((sum, { value }) => sum + value, -1);
  const slack = weights.reduce((sum, weight) => sum + weight.slack, 1e-12);
  return Math.abs(excess) <= slack ? 'the weights sum to one' : 'it multiplies the weights';
}

/** In a rule, the factor is that of the weights. */
function constantFactor(comparison: Comparison, { isRule }: Structure): Multipliers[] {
  const all = range(comparison.found[0].length);
  const affected = isRule ? all.slice(-1) : all;
  const ratios = ratiosIn(comparison, affected);
  const factor = commonFactor(ratios);
  if (!factor || factor === NO_FACTOR) return [];
  const step: Step = {
    causes: factorCauses(factor, isRule ? weightHint(comparison) : undefined),
    cost: factor.isMeasured ? COSTS.measuredFactor : COSTS.simple,
    convention: isDeliberate(factor) ? 'scaling' : undefined,
    fitted: 1,
    isMeasured: factor.isMeasured,
    unconfirmed: ratios.length === 1 ? 1 : 0,
  };
  return [{ steps: [step], columns: all.map((j) => (j >= affected[0] ? factor : NO_FACTOR)) }];
}

/** `witnesses` has, for each function, the number of entries that its factor must fit. */
function scalingSteps(
  axis: Axis,
  lines: readonly Factor[],
  functions: readonly Factor[],
  witnesses: readonly number[],
): Step[] {
  const changed = range(functions.length).filter((k) => functions[k] !== NO_FACTOR);
  const [factors, text] = [lines.map(({ value }) => value), list(lines.map((line) => line.text))];
  return [
    {
      causes: [{ kind: 'scaled', axis, factors, text }],
      cost: COSTS.scaling + COSTS.line * changed.length,
      convention: functions.some(isDeliberate) ? 'scaling' : undefined,
      fitted: changed.length,
      isMeasured: functions.some(({ isMeasured }) => isMeasured),
      unconfirmed: changed.filter((k) => witnesses[k] <= 1).length,
    },
  ];
}

function columnFactors(comparison: Comparison, structure: Structure): Multipliers {
  const { components } = structure;
  const ratios = range(comparison.found[0].length / components).map((k) =>
    ratiosIn(comparison, withComponents([k], components)),
  );
  const functions = ratios.map((own) => commonFactor(own) ?? NO_FACTOR);
  const columns = functions.flatMap((factor) => range(components).map(() => factor));
  const witnesses = ratios.map(({ length }) => length);
  return { columns, steps: scalingSteps('columns', columns, functions, witnesses) };
}

/** Entry (i, j) is multiplied by d_i d_j: with simple fractions where they seem to fit, and without. */
function* functionFactors({ found, exact }: Comparison): Generator<Multipliers> {
  const products = found.map((row, i) => row.map((entry, j) => ratio(entry, exact[i][j])));
  const sizes = estimateSizes(products).map((size) => size ?? NO_FACTOR);
  const witnesses = exact.map((row) => row.filter(isSignificant).length);
  const using = (factors: Factor[]): Multipliers => {
    const steps = scalingSteps('functions', factors, factors, witnesses);
    return { rows: factors, columns: factors, steps };
  };
  for (const guesses of [sizes.map(recogniseFactor), sizes.map(measuredFactor)]) {
    const starts = guesses.map((guess, i) => (guess.isMeasured ? sizes[i] : guess));
    const refined = refineSizes(products, starts);
    yield using(
      guesses.map((guess, i) => {
        if (refined[i] === 1) return NO_FACTOR;
        return guess.isMeasured ? measuredFactor({ ...sizes[i], value: refined[i] }) : guess;
      }),
    );
  }
}

/** Fitting factors to a table of fewer entries costs less than sampling it. */
const LEAST_SAMPLED = 2500;

const SAMPLES = 1000;

/**
 * Under any scaling, the ratios r of the two tables have r_ij r_kl = r_il r_kj. With a quarter of the
 * entries wrong, that still holds at the corners of about a third of all rectangles.
 */
function mayBeScaled({ found, exact }: Comparison): boolean {
  const [height, width] = [found.length, found[0].length];
  if (height * width < LEAST_SAMPLED) return true;
  let [tested, holding] = [0, 0];
  for (let n = 1; n <= SAMPLES; n++) {
    // The multiples of unrelated roots spread evenly.
    const pick = (root: number, count: number): number =>
      Math.floor(((n * Math.sqrt(root)) % 1) * count);
    const [i, k, j, l] = [pick(2, height), pick(3, height), pick(5, width), pick(7, width)];
    const at = (row: number, column: number): Inexact | undefined =>
      ratio(found[row][column], exact[row][column]);
    const [a, b, c, d] = [at(i, j), at(k, l), at(i, l), at(k, j)];
    if (!a || !b || !c || !d) continue;
    const doubt = [a, b, c, d].reduce((sum, { value, slack }) => sum + slack / value, 0);
    tested++;
    if (Math.abs(Math.log((a.value / c.value) * (b.value / d.value))) <= 2 * doubt) holding++;
  }
  return tested < SAMPLES / 10 || holding > tested / 10;
}

/** The simplest first. Each is fitted only when it is asked for. */
export function* proposeScalings(
  comparison: Comparison,
  structure: Structure,
  isAffordable: (cost: number) => boolean,
): Generator<Multipliers> {
  yield { steps: [] };
  if (!isAffordable(COSTS.simple) || !mayBeScaled(comparison)) return;
  yield* constantFactor(comparison, structure);
  for (const axis of structure.scaled) {
    if (axis === 'rows' || !isAffordable(COSTS.scaling)) continue;
    const scalings =
      axis === 'columns' ? [columnFactors(comparison, structure)] : functionFactors(comparison);
    for (const scaling of scalings) if (scaling.steps[0].fitted) yield scaling;
  }
}
