import { coordinateNames, type Named } from '../../../symbolic/base/names.js';
import {
  cellQuadratureRule,
  quadratureRule,
  type CellQuadratureOptions,
  type CellQuadratureRule,
  type QuadratureOptions,
  type QuadratureRule,
} from '../quadrature.js';
import {
  isSourceFormat,
  renderTable,
  type TableFormat,
} from '../../formats/table-output/render.js';
import type { OutputTable } from '../../formats/table-output/table.js';

type Rule = QuadratureRule | CellQuadratureRule;
type RuleRequest = QuadratureOptions | CellQuadratureOptions;

const FAMILY_TITLES = {
  legendre: 'Gauss-Legendre',
  lobatto: 'Gauss-Lobatto',
  radau: 'Gauss-Radau',
  jacobi: 'Gauss-Jacobi',
} as const;

function describe(rule: Rule): string {
  const family = FAMILY_TITLES[rule.family];
  if ('cell' in rule) {
    // On a simplex, the axes of a Gauss rule have different Jacobi weights.
    const hasEnds = rule.family === 'lobatto' || rule.family === 'radau';
    return `${hasEnds ? family : 'Gauss'} rule on the unit ${rule.cell}`;
  }
  const { alpha, beta } = rule;
  const isPlain = alpha === '0' && beta === '0';
  return `${family} rule on [-1, 1]${isPlain ? '' : ` with alpha = ${alpha}, beta = ${beta}`}`;
}

/** A row for each point: its coordinates, then its weight. */
function quadratureTable(rule: Rule): OutputTable {
  const rows = rule.weights.map((weight, index) => [rule.nodes[index], weight].flat());
  return {
    name: 'rule',
    title: `${describe(rule)}, exact to degree ${rule.degree}`,
    header: [...coordinateNames(rows[0].length - 1), 'weight'],
    rows,
  };
}

/** Source code holds doubles, which are rounded from decimals of this length. */
const SOURCE_DIGITS = 60;

function compute(options: RuleRequest): Rule {
  return 'cell' in options ? cellQuadratureRule(options) : quadratureRule(options);
}

/** A rule names all that it was made from, except the end that a Radau rule includes. */
function requestOf(rule: RuleRequest | Rule): RuleRequest {
  if (!('weights' in rule) || rule.family !== 'radau' || 'end' in rule) return rule;
  const right = { ...rule, end: 'right' } as const;
  const numbers = ({ nodes, weights }: Rule): string => [nodes, weights].join();
  return numbers(compute(right)) === numbers(rule) ? right : rule;
}

/**
 * A rule, or the options of one, in a format of `renderTable`. The rule is computed afresh, since
 * source code holds the nearest doubles whatever `digits` says.
 *
 * @example renderQuadratureRule(cellQuadratureRule({ cell: 'triangle', degree: 5 }), 'c')
 */
export function renderQuadratureRule(
  rule: QuadratureRule | CellQuadratureRule | QuadratureOptions | CellQuadratureOptions,
  format: Named<TableFormat>,
): string {
  const request = requestOf(rule);
  const digits = isSourceFormat(format.trim().toLowerCase()) ? SOURCE_DIGITS : request.digits;
  return renderTable(quadratureTable(compute({ ...request, digits })), format);
}
