// Quadrature rules as correctly rounded decimals of any length.
import type { RoundingTarget } from '../../symbolic/algebra/balls/rounding.js';
import { quotientToDecimal } from '../../symbolic/algebra/rationals/decimal.js';
import { InputError } from '../../symbolic/base/errors.js';
import { requireCount } from '../../symbolic/base/limits.js';
import { chooseName, type Named } from '../../symbolic/base/names.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { ZERO } from '../../symbolic/algebra/rationals/rational.js';
import { countRuleEntries, roundedCellRule } from '../../symbolic/cells/quadrature.js';
import { referenceCell, type CellName } from '../../symbolic/cells/reference-cell.js';
import { enclose } from '../../symbolic/expression/enclose.js';
import { simplify } from '../../symbolic/expression/evaluate.js';
import { printExpression } from '../../symbolic/expression/print.js';
import { build, type Expression } from '../../symbolic/expression/syntax.js';
import { tryRational } from '../../symbolic/expression/to-algebra.js';
import {
  degreeOfRule,
  GAUSS_FAMILIES,
  pointsForDegree,
  QUADRATURE_LIMITS,
  type GaussFamily,
  type GaussParameter,
  type GaussRequest,
} from '../../symbolic/orthogonal/gauss/request.js';
import { roundedGaussRule } from '../../symbolic/orthogonal/gauss/rule.js';
import { toExpression, type Real } from '../numeric/real.js';

export const DEFAULT_RULE_DIGITS = 30;

interface RuleOptions {
  /** `legendre` if not given. */
  readonly family?: GaussFamily;
  /** The number of points along an axis. Give this or `degree`. */
  readonly points?: number;
  /** The degree up to which the rule must be exact. */
  readonly degree?: number;
  /** Significant digits of every number; 30 if not given. */
  readonly digits?: number;
  /** The end that a Radau rule includes; `left` if not given. */
  readonly end?: 'left' | 'right';
  readonly progress?: Progress;
}

export interface QuadratureOptions extends RuleOptions {
  /** The weight function is (1 - x)^alpha (1 + x)^beta. Both are 0 if not given. */
  readonly alpha?: Real;
  readonly beta?: Real;
}

export interface CellQuadratureOptions extends RuleOptions {
  /** `triangle`, `cube:4` and so on. */
  readonly cell: Named<CellName>;
}

interface DecimalRule<Node> {
  readonly family: GaussFamily;
  /** The rule is exact up to this degree; on a cube, in each variable. */
  readonly degree: number;
  readonly digits: number;
  readonly nodes: readonly Node[];
  readonly weights: readonly string[];
}

/** Ascending on [-1, 1]. */
export interface QuadratureRule extends DecimalRule<string> {
  readonly alpha: string;
  readonly beta: string;
}

export interface CellQuadratureRule extends DecimalRule<readonly string[]> {
  readonly cell: string;
}

function lineRequest({ points, degree, end, progress, ...options }: RuleOptions): GaussRequest {
  const family = chooseName('rule', options.family ?? 'legendre', GAUSS_FAMILIES);
  if (points !== undefined && degree === undefined) return { family, points, end, progress };
  if (points === undefined && degree !== undefined) {
    return { family, points: pointsForDegree(family, degree), end, progress };
  }
  throw new InputError(
    'usage',
    'give either the number of points (--points) or the degree (--degree)',
  );
}

function decimals(digits: number): RoundingTarget<string> {
  requireCount('the number of digits', digits, 1, QUADRATURE_LIMITS.digits);
  return {
    bits: digits * Math.log2(10),
    round: (top, bottom) => quotientToDecimal(top, bottom, digits),
  };
}

function toParameter(constant: Expression): GaussParameter {
  return tryRational(constant) ?? ((precision) => enclose(constant, precision));
}

/**
 * A Gauss-type rule on [-1, 1]. Every node and weight is the exact value, rounded to nearest.
 *
 * @example
 * quadratureRule({ family: 'lobatto', points: 3, digits: 4 }).weights; // ['0.3333', '1.333', '0.3333']
 */
export function quadratureRule(options: QuadratureOptions): QuadratureRule {
  const { digits = DEFAULT_RULE_DIGITS } = options;
  const request = lineRequest(options);
  const constants = (['alpha', 'beta'] as const).map(
    (name) => simplify(toExpression(options[name] ?? 0, `--${name}`)).expression,
  );
  const [alpha, beta] = constants.map((constant) => printExpression(constant));
  const [first, second] = constants.map(toParameter);
  const difference =
    alpha === beta
      ? ZERO
      : tryRational(simplify(build.subtract(constants[0], constants[1])).expression);
  const weighted = { ...request, alpha: first, beta: second, difference };
  const rule = roundedGaussRule(weighted, decimals(digits));
  const { family, points } = request;
  return { family, alpha, beta, degree: degreeOfRule(family, points), digits, ...rule };
}

/**
 * A rule with positive weights on the unit simplex or cube, rounded as by `quadratureRule`.
 *
 * @example
 * cellQuadratureRule({ cell: 'triangle', degree: 1, digits: 3 }).nodes; // [['0.333', '0.333']]
 */
export function cellQuadratureRule(options: CellQuadratureOptions): CellQuadratureRule {
  const { digits = DEFAULT_RULE_DIGITS } = options;
  const { shape, dimension, name } = referenceCell(options.cell);
  const { alpha = 0, beta = 0 } = options as QuadratureOptions;
  if (Number(alpha) !== 0 || Number(beta) !== 0) {
    const message = 'a rule on a cell has no weight function: drop --alpha and --beta';
    throw new InputError('usage', message);
  }
  const axis = lineRequest(options);
  const request = { shape, dimension, axis };
  const target = decimals(digits);
  const printed = countRuleEntries(request) * digits;
  requireCount(
    'the number of digits in the whole rule',
    printed,
    1,
    QUADRATURE_LIMITS.printedDigits,
  );
  const rows = roundedCellRule(request, target);
  return {
    family: axis.family,
    cell: name,
    degree: degreeOfRule(axis.family, axis.points),
    digits,
    nodes: rows.map((row) => row.slice(0, dimension)),
    weights: rows.map((row) => row[dimension]),
  };
}
