import type { Convention } from '../allow.js';
import { holdsValues } from '../exact-table.js';
import { isIdentity, isSymmetric, type Arrangement, type Comparison } from '../table/comparison.js';
import type { Problem } from '../table/problem.js';
import type { Axis, Cause } from './causes.js';

/**
 * How much each kind of cause assumes. Of the accounts that make a table pass, the cheapest is given.
 * So one wrong entry is likelier than a factor that is no simple fraction, and two are not.
 */
export const COSTS = {
  rounding: 0.5,
  orderOfPoints: 0.8,
  shortEntries: 0.9,
  simple: 1,
  wrongEntry: 1.2,
  measuredFactor: 1.4,
  unnamedOrder: 1.5,
  scaling: 1.9,
  inaccuracy: 2.5,
  lostDigit: 0.45,
  /** For each flipped or scaled line, so that it only decides between accounts of one kind. */
  line: 1e-6,
} as const;

/** The cost of saying that only so many digits are right. */
export function inaccuracyCost(digits: number): number {
  return COSTS.inaccuracy + COSTS.lostDigit * Math.max(0, 13 - digits);
}

/** One change that takes the exact table towards the user's. */
export interface Step {
  readonly causes: readonly Cause[];
  readonly cost: number;
  /** Set if a correct table may differ in this way. */
  readonly convention?: Convention;
  /** How many numbers were fitted to the user's table. */
  readonly fitted?: number;
  /** Set if one of those is no simple fraction. */
  readonly isMeasured?: boolean;
  /** How many of those rest on one entry alone. */
  readonly unconfirmed?: number;
}

/** The two tables, once the steps have been taken. */
export interface Account {
  readonly steps: readonly Step[];
  readonly comparison: Comparison;
}

export function costOf(steps: readonly Step[]): number {
  return steps.reduce((sum, { cost }) => sum + cost, 0);
}

/** What the rows and columns of the exact table stand for. */
export interface Structure {
  readonly isRule: boolean;
  /** How many adjacent columns belong to one basis function. */
  readonly components: number;
  /** The lines that another numbering may reorder. */
  readonly numbered: readonly Axis[];
  /** The lines that another sign or scaling of the basis functions changes. */
  readonly scaled: readonly Axis[];
}

export function structureOf({ reference, nearest }: Problem): Structure {
  const { isRule = false, components = 1, kind } = reference;
  const structure = (numbered: Axis[], scaled = numbered): Structure => {
    return { isRule, components, numbered, scaled };
  };
  if (isRule) return structure(['rows'], []);
  if (holdsValues(reference)) return structure(['rows', 'columns'], ['columns']);
  if (nearest.length !== nearest[0].length) return structure(['rows', 'columns']);
  const isElementMatrix = kind !== undefined || isSymmetric(nearest);
  return structure(isElementMatrix ? ['functions'] : ['functions', 'columns']);
}

function keepsVectors(columns: readonly number[], components: number): boolean {
  return columns.every((target, j) => {
    const axis = j % components;
    return target % components === axis && target === columns[j - axis] + axis;
  });
}

export function arrangementSteps(arrangement: Arrangement, structure: Structure): Step[] {
  const { rows = [], columns = [], convention } = arrangement;
  const orders = rows === columns ? { functions: rows } : { rows, columns };
  return (['functions', 'rows', 'columns'] as const).flatMap((axis): Step[] => {
    const order = orders[axis] ?? [];
    if (isIdentity(order)) return [];
    const isWhole = axis === 'rows' || convention || keepsVectors(order, structure.components);
    const isNumbering = isWhole && structure.numbered.includes(axis);
    const usual = structure.isRule ? COSTS.orderOfPoints : COSTS.unnamedOrder;
    const cost = (convention ? COSTS.simple : usual) + (isNumbering ? 0 : COSTS.simple);
    const permutation = order.map((line) => line + 1);
    const causes: Cause[] = [{ kind: 'permuted', axis, permutation, convention }];
    return [{ causes, cost, convention: isNumbering ? 'numbering' : undefined }];
  });
}
