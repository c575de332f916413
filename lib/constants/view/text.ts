/** The results of `constant` as plain text. */
import { formatCount } from '../../../symbolic/base/limits.js';
import type { ConstantResult } from '../enclose.js';
import type { ExtremalFunction } from '../extremal.js';
import type { FormulaBound } from '../formulas.js';
import type { MorleyEstimate } from '../morley/estimate.js';
import type { PolynomialBound } from '../polynomial-bound.js';
import { alignColumns } from '../../formats/columns.js';

export const CONSTANT_NAMES = { max: 'C^L', l2: 'C_0', h1: 'C_1' } as const;

const ERROR_NORMS = { max: 'max |u - Pi u|', l2: '||u - Pi u||_0', h1: '|u - Pi u|_1' } as const;

/** A longer fraction is left to the JSON. */
const LONGEST_FRACTION = 200;

/** Five digits, and more if the triangle is small for its distance from the origin. */
function describePoint(point: readonly number[], { vertices: [p, q] }: ExtremalFunction): string {
  const size = Math.hypot(q[0] - p[0], q[1] - p[1]);
  const rounded = point.map((value) => {
    const extra = Math.abs(value) > size ? Math.floor(Math.log10(Math.abs(value) / size)) : 0;
    return Number(value.toPrecision(Math.min(5 + extra, 17)));
  });
  return `(${rounded.join(', ')})`;
}

function indented(rows: readonly (readonly string[])[]): string {
  return alignColumns(rows, 'left').replace(/^/gm, '  ');
}

function describeFormulas(formulas: readonly FormulaBound[]): string {
  const rows = formulas.map(({ name, value, remark = '' }) => [name, value.toPrecision(6), remark]);
  return `\nUpper bounds from formulas, in floats:\n${indented(rows)}`;
}

export function describeEnclosure(result: ConstantResult): string {
  const { lower, upper, norm, relativeWidth, maximiser, extremal } = result;
  const name = CONSTANT_NAMES[norm];
  const near = maximiser ? ` The worst point is near ${describePoint(maximiser, extremal)}.` : '';
  return [
    `${lower} <= ${name} <= ${upper}  (certified, relative width ${relativeWidth.toExponential(1)})`,
    `${name} is the least C with ${ERROR_NORMS[norm]} <= C |u|_2.${near}`,
    describeFormulas(result.formulas),
  ].join('\n');
}

export function describePolynomialBound({
  degree,
  lower,
  squared,
  maximiser,
  extremal,
}: PolynomialBound): string {
  const at = maximiser ? ` at ${describePoint(maximiser, extremal)}` : '';
  const lines = [`C^L >= ${lower}  (certified, by the best polynomial of degree ${degree}${at})`];
  if (squared && squared.length <= LONGEST_FRACTION) lines.push(`(C^L)^2 >= ${squared}  (exact)`);
  return lines.join('\n');
}

export function describeEstimate(result: MorleyEstimate): string {
  const { subdivisions, unknowns, lambdaB, estimate, estimateByTheorem, roundingError } = result;
  const digits = Math.max(1, Math.min(8, Math.floor(-Math.log10(roundingError))));
  const rows = [
    ['lambda_hB', lambdaB.toPrecision(digits)],
    ['upper bound of C^L by Corollary 3.2.6', estimate?.toPrecision(digits) ?? 'none for N = 1'],
    ['upper bound of C^L by Theorem 3.2.1', estimateByTheorem.toPrecision(digits)],
  ];
  const mesh = `N = ${subdivisions}, ${formatCount(unknowns)} unknowns`;
  const heading = `Galindo's algorithm with ${mesh} (estimates: rounding is not bounded):`;
  return [heading, indented(rows), describeFormulas(result.formulas)].join('\n');
}
