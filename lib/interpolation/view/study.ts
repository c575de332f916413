import { seminormName } from '../errors/measure.js';
import type { Seminorm } from '../operator.js';
import { errorKey, type ErrorKey } from '../row.js';
import type { InterpolationRow, InterpolationStudy } from '../study.js';
import { alignColumns } from '../../formats/columns.js';
import { convergencePlot, type ConvergenceSeries } from '../../formats/plot/convergence.js';
import { toSvg, type PlotPoint } from '../../formats/plot/panel.js';
import { guideSlope } from '../../formats/plot/slope-guides.js';
import { renderStudy, type StudyColumn } from '../../formats/table-output/study.js';

type ShownRow = Record<string, unknown> & { readonly orders: object };

function latexLabel({ order, p }: Seminorm): string {
  const exponent = p === Infinity ? '\\infty' : p;
  if (order === 0) return `\\|u - Iu\\|_{L^{${exponent}}}`;
  return `|u - Iu|_{${p === 2 ? `H^{${order}}` : `W^{${order},${exponent}}`}}`;
}

function columnsOf({ seminorms }: InterpolationStudy, format: string): StudyColumn<ShownRow>[] {
  const errors = seminorms.flatMap((seminorm): StudyColumn<ShownRow>[] => {
    const [key, label] = [errorKey(seminorm), `${seminormName(seminorm)} error`];
    const rate = { key: `${key}Rate`, label: 'rate', kind: 'value' } as const;
    const isShown = format === 'csv' || key === 'errorMax';
    return [{ key, label, latex: latexLabel(seminorm), kind: 'error' }, ...(isShown ? [rate] : [])];
  });
  return [
    ...['n', 'degree', 'unknowns'].map((key) => ({ key, label: key, kind: 'count' as const })),
    ...errors,
    { key: 'isotropicConstant', label: 'isotropic C', kind: 'value' },
    { key: 'anisotropicConstant', label: 'anisotropic C', kind: 'value' },
    ...seminorms.map((seminorm) => ({
      key: `${errorKey(seminorm)}Squared`,
      label: `${seminormName(seminorm)} error squared`,
      kind: 'value' as const,
    })),
  ];
}

function shownRow(row: InterpolationRow, format: string, showsExact: boolean): ShownRow {
  const rounded = (value: number | null | undefined, digits: number): unknown =>
    format === 'csv' ? value : value?.toPrecision(digits);
  const squares = Object.entries(showsExact ? (row.exact?.squaredErrors ?? {}) : {});
  return {
    ...row,
    ...Object.fromEntries([
      ...row.infinite.map((key) => [key, format === 'csv' ? 'inf' : 'infinite']),
      ...Object.entries(row.rates ?? {}).map(([key, rate]) => [`${key}Rate`, rounded(rate, 4)]),
      ...squares.map(([key, square]) => [`${key}Squared`, square]),
    ]),
    isotropicConstant: rounded(row.isotropicConstant, 6),
    anisotropicConstant: rounded(row.anisotropicConstant, 6),
  };
}

/** Text shows I u itself where it has no more pieces than this. */
const SHOWN_PIECES = 8;

function piecesText({ n, degree, exact }: InterpolationRow): string[] {
  if (!exact || exact.pieces.length > SHOWN_PIECES) return [];
  const lines = exact.pieces.map(({ vertices, polynomial }) => [
    `  on ${vertices.map((vertex) => `(${vertex.join(', ')})`).join(' ')}`,
    polynomial,
  ]);
  return [
    '',
    `I u for ${n === null ? '' : `n = ${n}, `}degree ${degree}:`,
    alignColumns(lines, 'left'),
  ];
}

/** A study as `text`, `csv` or `latex`. `exact` adds the exact results that its rows hold. */
export function renderInterpolationStudy(
  study: InterpolationStudy,
  format: string,
  { exact: showsExact = false }: { readonly exact?: boolean } = {},
): string {
  const rows = study.rows.map((row) => shownRow(row, format, showsExact));
  const table = renderStudy(rows, columnsOf(study, format), format);
  return [table, ...(showsExact && format === 'text' ? study.rows.flatMap(piecesText) : [])].join(
    '\n',
  );
}

/** The rows of each curve. With several degrees, the list of n starts again for each. */
function sequencesOf({ rows, variable }: InterpolationStudy): (readonly InterpolationRow[])[] {
  if (variable === 'degree') return [rows];
  const starts = rows.flatMap(({ n }, index) => (n === rows[0].n ? [index] : []));
  return starts.map((start, i) => rows.slice(start, starts[i + 1]));
}

/** Whether the last errors that have an order in the degree lie straighter on log-log axes. */
function fallsAlgebraically({ rows, seminorms, variable }: InterpolationStudy): boolean {
  if (variable !== 'degree' || rows.some(({ degree }) => degree === 0)) return false;
  const bend = (slopes: readonly number[]): number => {
    const [before, last] = slopes.filter((slope) => slope > 0).slice(-2);
    return Math.abs(Math.log(last / before)) || 0;
  };
  const advantages = seminorms
    .map(errorKey)
    .map(
      (key) =>
        bend(rows.map(({ rates }) => Math.log(rates?.[key] ?? 1))) -
        bend(rows.map(({ orders }) => orders[key] ?? 0)),
    );
  return advantages.reduce((sum, advantage) => sum + advantage) > 0;
}

/** The errors on log-log axes, or on semi-log ones where they fall exponentially. */
export async function plotInterpolationStudy(study: InterpolationStudy): Promise<string> {
  const { rows, variable, seminorms } = study;
  const hasRates = rows[0].rates !== undefined;
  const groups = sequencesOf(study);
  const curve = (
    group: readonly InterpolationRow[],
    key: ErrorKey,
    label: string,
  ): ConvergenceSeries => ({
    label,
    points: group.map((row): PlotPoint => [row[variable] ?? NaN, row[key] ?? NaN]),
    isNoise: group.map((row) => row.withinRounding.includes(key)),
    slope: guideSlope(group[group.length - 1].orders[key]),
  });
  const series = groups.flatMap((group) =>
    seminorms.map((seminorm) => {
      const suffix =
        groups.length > 1 ? `, ${hasRates ? 'from ' : ''}degree ${group[0].degree}` : '';
      return curve(group, errorKey(seminorm), seminormName(seminorm) + suffix);
    }),
  );
  const scale = hasRates && !fallsAlgebraically(study) ? 'semi-log' : 'log-log';
  return toSvg(
    await convergencePlot({
      title: study.operator,
      xLabel: variable,
      yLabel: 'error',
      scale,
      series,
    }),
  );
}
