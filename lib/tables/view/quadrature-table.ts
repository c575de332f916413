import { coordinateNames } from '../../../symbolic/base/names.js';
import {
  cellQuadratureRule,
  quadratureRule,
  type CellQuadratureOptions,
  type CellQuadratureRule,
  type QuadratureOptions,
  type QuadratureRule,
} from '../quadrature.js';
import { isSourceFormat, renderTable } from '../../formats/table-output/render.js';
import type { OutputTable } from '../../formats/table-output/table.js';

const FAMILY_TITLES = {
  legendre: 'Gauss-Legendre',
  lobatto: 'Gauss-Lobatto',
  radau: 'Gauss-Radau',
  jacobi: 'Gauss-Jacobi',
} as const;

function describe(rule: QuadratureRule | CellQuadratureRule): string {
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
function quadratureTable(rule: QuadratureRule | CellQuadratureRule): OutputTable {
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

/**
 * A rule in one of the formats of `renderTable`. It takes the options and not the rule, since source
 * code holds the nearest doubles whatever `digits` says.
 *
 * @example renderQuadratureRule({ cell: 'triangle', degree: 5 }, 'c')
 */
export function renderQuadratureRule(
  options: QuadratureOptions | CellQuadratureOptions,
  format: string,
): string {
  const request = isSourceFormat(format.toLowerCase())
    ? { ...options, digits: SOURCE_DIGITS }
    : options;
  const rule = 'cell' in request ? cellQuadratureRule(request) : quadratureRule(request);
  return renderTable(quadratureTable(rule), format);
}
