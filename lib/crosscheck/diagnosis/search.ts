import { mapMatrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { Q } from '../../../symbolic/algebra/rationals/rational.js';
import type { Convention } from '../allow.js';
import {
  agreeInSize,
  arranged,
  isSignificant,
  isSymmetric,
  type Arrangement,
  type Comparison,
} from '../table/comparison.js';
import type { Problem } from '../table/problem.js';
import { extendedDigits } from '../tolerance.js';
import {
  arrangementSteps,
  costOf,
  COSTS,
  structureOf,
  type Account,
  type Step,
  type Structure,
} from './account.js';
import { factorCauses, negated, NO_FACTOR } from './factor.js';
import { possibleLayouts, otherCells } from './layouts.js';
import type { Level } from './levels.js';
import { countMisses, multiplied, type Multipliers } from './multipliers.js';
import { conventionalArrangements } from './numberings.js';
import { proposeOrders } from './orders.js';
import type { Effort } from './permutations.js';
import { proposeScalings } from './scalings.js';
import { MINUS_ONE, proposeFlips } from './signs.js';
import { findMismatches, isConfirmed, mostWrongEntries, wrongEntrySteps } from './wrong-entries.js';

/** The comparisons that all searches for an order may make together. */
export const ORDER_COMPARISONS = { least: 3e6, perEntry: 100, most: 1e8 };

const SMALL_TABLE = 30;

/** How many wrong entries the search for an order steps over. */
const WRONG_BESIDE_ORDER = 2;

/** The steps of a scaling and a change of every sign, which joins a constant factor if there is one. */
function withEverySignFlipped({ steps, columns }: Multipliers): Step[] {
  const isConstant = steps[0]?.causes[0].kind === 'factor';
  if (!isConstant) return [...steps, { causes: factorCauses(MINUS_ONE), cost: COSTS.simple }];
  const causes = factorCauses(negated(columns?.[0] ?? NO_FACTOR));
  return [{ ...steps[0], causes, convention: undefined }];
}

function opposite({ found, exact }: Comparison): Comparison {
  return {
    found,
    exact: mapMatrix(exact, (one) => ({ ...one, value: -one.value, exact: Q.neg(one.exact) })),
  };
}

/**
 * Looks for the cheapest account of a table: a layout, an order, a scaling, signs, a loss of accuracy
 * and wrong entries, each of them optional. The other files only propose such steps. An account is
 * kept once `settle` has taken all its steps and found that the table then passes.
 */
export class AccountSearch {
  best?: Account;
  private bound = Infinity;
  private readonly structure: Structure;
  private readonly numberings: readonly Arrangement[];
  private readonly effort: Effort;
  /** How many entries of the exact table can be told from zero at the current level. */
  private nonzero = 0;

  /** With `allowed`, an account may consist of those conventions only. */
  constructor(
    private readonly problem: Problem,
    private readonly allowed?: readonly Convention[],
  ) {
    this.structure = structureOf(problem);
    const size = problem.nearest.length * problem.nearest[0].length;
    const { least, perEntry, most } = ORDER_COMPARISONS;
    this.effort = { left: Math.min(most, least + perEntry * size) };
    this.numberings = problem.reference.isRule ? [] : conventionalArrangements(problem.reference);
  }

  /** Tries the accounts at one level of accuracy. */
  run(level: Level): void {
    if (level.cost >= this.bound) return;
    const { found, exact } = level.tables();
    this.nonzero = exact.reduce((sum, row) => sum + row.filter(isSignificant).length, 0);
    const layouts = possibleLayouts(found, exact.length, exact[0].length).filter(
      ({ causes }) => causes[0]?.kind !== 'transposed' || !isSymmetric(this.problem.nearest),
    );
    const bases = otherCells(exact, this.problem.reference).flatMap((cell) =>
      layouts.map(({ rows, causes }): Account => {
        const layout = causes.length > 0 ? [{ causes, cost: COSTS.simple }] : [];
        return { steps: [...layout, ...cell.steps], comparison: { found: rows, exact: cell.rows } };
      }),
    );
    for (const arrangement of [{}, ...this.numberings]) {
      for (const base of bases) this.tryOrder(base, arrangement, level);
    }
    if (this.allowed && !this.allowed.includes('numbering')) return;
    for (const most of [0, WRONG_BESIDE_ORDER]) {
      for (const base of bases) this.searchOrders(base, most, level);
    }
  }

  private admits(steps: readonly Step[], more: number): boolean {
    const isAllowed = ({ convention }: Step): boolean =>
      !this.allowed || this.allowed.some((name) => name === convention);
    return costOf(steps) + more < this.bound && steps.every(isAllowed);
  }

  /** How many wrong entries an account with these steps can afford. */
  private spare(steps: readonly Step[], level: Level): number {
    if (this.allowed || !level.allowsWrongEntries) return 0;
    const affordable = Math.floor((this.bound - costOf(steps) - level.cost) / COSTS.wrongEntry);
    return Math.min(affordable, mostWrongEntries(this.nonzero, steps.length === 0));
  }

  private searchOrders(base: Account, wanted: number, level: Level): void {
    const order = this.structure.isRule ? COSTS.orderOfPoints : COSTS.unnamedOrder;
    const most = Math.min(wanted, this.spare(base.steps, level));
    if (wanted > 0 && most <= 0) return;
    const { found } = base.comparison;
    // Only in a small table is it worth going on for the same account with fewer flipped lines.
    const gain = found.length > SMALL_TABLE ? COSTS.simple / 20 : 0;
    const least = level.cost + order + gain + (most > 0 ? COSTS.wrongEntry : 0);
    const isAffordable = (cost: number): boolean => this.admits(base.steps, least + cost);
    const { structure, effort } = this;
    for (const one of proposeOrders(base.comparison, structure, most, effort, isAffordable)) {
      this.tryOrder(base, one, level);
    }
  }

  private tryOrder(base: Account, arrangement: Arrangement, level: Level): void {
    const order = arrangementSteps(arrangement, this.structure);
    const before = [...base.steps, ...order];
    if (!this.admits(before, level.cost)) return;
    const comparison = arranged(base.comparison, arrangement);
    // A numbering that has a name is told first, and any other after the factor.
    const withScaling = (steps: readonly Step[]): Step[] =>
      arrangement.convention || steps[0]?.causes[0].kind === 'scaled'
        ? [...before, ...steps]
        : [...base.steps, ...steps, ...order];
    const isAffordable = (cost: number): boolean => this.admits(before, level.cost + cost);
    for (const scaling of proposeScalings(comparison, this.structure, isAffordable)) {
      const steps = withScaling(scaling.steps);
      if (!this.admits(steps, level.cost)) continue;
      const most = this.spare(steps, level);
      const wrongSizes = countMisses(comparison, scaling, most, agreeInSize);
      if (wrongSizes > most) continue;
      const negative = withScaling(withEverySignFlipped(scaling));
      const mayFlip =
        this.admits(steps, level.cost + COSTS.simple) || this.admits(negative, level.cost);
      if (!mayFlip && countMisses(comparison, scaling, most) > most) continue;
      const scaled = multiplied(comparison, scaling);
      this.settle({ steps, comparison: scaled }, { steps: [] }, level);
      if (countMisses(scaled, { steps: [] }, wrongSizes) === wrongSizes) continue;
      this.trySigns({ steps, comparison: scaled }, level);
      if (this.structure.isRule || !this.admits(negative, level.cost)) continue;
      const flipped = { steps: negative, comparison: opposite(scaled) };
      this.settle(flipped, { steps: [] }, level);
      this.trySigns(flipped, level);
    }
  }

  private trySigns(account: Account, level: Level): void {
    if (!this.admits(account.steps, level.cost + COSTS.simple)) return;
    for (const flips of proposeFlips(account.comparison, this.structure)) {
      this.settle(account, flips, level);
    }
  }

  /** Keeps the account if it leaves few entries wrong, rests on evidence, and is the cheapest yet. */
  private settle(account: Account, flips: Multipliers, level: Level): void {
    const taken = [...account.steps, ...flips.steps];
    if (!this.admits(taken, level.cost)) return;
    const most = this.spare(taken, level);
    if (countMisses(account.comparison, flips, most) > most) return;
    const comparison = multiplied(account.comparison, flips);
    const { tolerance } = this.problem;
    const wrong = findMismatches(comparison, tolerance);
    if (wrong.length > most) return;
    const fitted = taken.reduce((sum, step) => sum + (step.fitted ?? 0), 0);
    const isDoubtful = wrong.length > 0 || level.cost > 0;
    if (fitted > 0 && !this.allowed && !isConfirmed(comparison, fitted, isDoubtful)) return;
    // A factor that was measured in doubles would excuse errors in the later digits.
    if (extendedDigits(tolerance) && taken.some(({ isMeasured }) => isMeasured)) return;
    const steps = [...taken, ...wrongEntrySteps(wrong, tolerance), ...level.explain(comparison)];
    if (costOf(steps) < this.bound)
      [this.best, this.bound] = [{ steps, comparison }, costOf(steps)];
  }
}
