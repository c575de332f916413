import { chooseName } from '../../../symbolic/base/names.js';
import type { NedelecRow, NedelecStudy } from '../studies/nedelec.js';
import type { PoissonRow, PoissonStudy } from '../studies/poisson.js';
import { convergencePlot } from '../../formats/plot/convergence.js';
import { toSvg, type PlotPoint } from '../../formats/plot/panel.js';
import { guideSlope } from '../../formats/plot/slope-guides.js';
import { renderStudy, type StudyColumn } from '../../formats/table-output/study.js';

const POISSON_COLUMNS: readonly StudyColumn<PoissonRow>[] = [
  { key: 'n', label: 'n', latex: 'n', kind: 'count' },
  { key: 'unknowns', label: 'unknowns', kind: 'count' },
  { key: 'energy', label: 'energy', latex: '|u_h|_1^2', kind: 'value' },
  { key: 'energyChange', label: 'change', kind: 'error' },
  { key: 'errorL2', label: 'L2 error', latex: '\\|u - u_h\\|_0', kind: 'error' },
  { key: 'errorH1', label: 'H1 error', latex: '|u - u_h|_1', kind: 'error' },
  { key: 'errorNodes', label: 'at nodes', latex: '\\max_z |(u - u_h)(z)|', kind: 'error' },
  { key: 'closenessH1', label: 'closeness', latex: '|I_h u - u_h|_1', kind: 'error' },
  { key: 'lowerBoundH1', label: 'Li (4.7)', kind: 'error' },
  {
    key: 'recoveredH1',
    label: 'recovered',
    latex: '\\|\\nabla u - K_h \\nabla u_h\\|_0',
    kind: 'error',
  },
];

const EXACT_COLUMNS: readonly StudyColumn<PoissonRow>[] = [
  { key: 'energyExact', label: 'energy', kind: 'value' },
  { key: 'closenessH1Squared', label: 'closeness^2', kind: 'value' },
  { key: 'floatDistance', label: 'float distance', kind: 'error' },
  { key: 'floatDistanceH1', label: 'float distance in H1', kind: 'error' },
];

const NEDELEC_COLUMNS: readonly StudyColumn<NedelecRow>[] = [
  { key: 'n', label: 'n', latex: 'n', kind: 'count' },
  { key: 'edges', label: 'edges', kind: 'count' },
  { key: 'errorL2', label: 'L2 error', latex: '\\|q - \\Pi_h q\\|_0', kind: 'error' },
  { key: 'weakError', label: 'weak error', kind: 'error' },
];

/** Exact values can run to hundreds of digits, so they get lines of their own. */
function exactLines(row: PoissonRow): string {
  const { n, energyExact, closenessH1Squared, floatDistance = 0, floatDistanceH1 = 0 } = row;
  return [
    `n = ${n}, exactly:`,
    `  energy = ${energyExact}`,
    ...(closenessH1Squared === null ? [] : [`  closeness^2 = ${closenessH1Squared}`]),
    `  the float run is within ${floatDistance.toExponential(1)} at the nodes and ` +
      `${floatDistanceH1.toExponential(1)} in H1`,
  ].join('\n');
}

/** A Poisson study as `text`, `csv` or `latex`. */
export function renderPoissonStudy({ rows }: PoissonStudy, format: string): string {
  const chosen = chooseName('format', format, ['text', 'csv', 'latex']);
  const exact = rows.filter((row) => row.energyExact !== undefined);
  const hasExactColumns = chosen === 'csv' && exact.length > 0;
  const table = renderStudy(
    rows,
    [...POISSON_COLUMNS, ...(hasExactColumns ? EXACT_COLUMNS : [])],
    chosen,
  );
  return chosen === 'text' ? [table, ...exact.map(exactLines)].join('\n\n') : table;
}

export function renderNedelecStudy({ rows }: NedelecStudy, format: string): string {
  return renderStudy(rows, NEDELEC_COLUMNS, format);
}

async function errorPlot<Row extends PoissonRow | NedelecRow>(
  rows: readonly Row[],
  columns: readonly StudyColumn<Row>[],
  title?: string,
): Promise<string> {
  const series = columns
    .filter(({ kind }) => kind === 'error')
    .map(({ key, label }) => ({
      label: key === 'energyChange' ? 'change of energy' : label,
      slope: guideSlope(Reflect.get(rows.at(-1)?.orders ?? {}, key) as number | null),
      points: rows.map((row): PlotPoint => [row.n, Number(row[key])]),
      // Rows that were stored by an earlier release do not list what is within rounding.
      isNoise: rows.map((row) => row.withinRounding?.includes(key)),
    }));
  const isUnknown = rows.some((row) => 'energyChange' in row && row.energyChange !== null);
  const panel = await convergencePlot({
    title,
    xLabel: 'subdivisions n',
    yLabel: isUnknown ? 'change of energy from the mesh before' : 'error',
    scale: 'log-log',
    series,
  });
  return toSvg(panel);
}

/** The errors of a study against n, or without u the changes of its energy, on log-log axes, as SVG. */
export function plotPoissonStudy(
  { rows }: PoissonStudy,
  { title }: { readonly title?: string } = {},
): Promise<string> {
  return errorPlot(rows, POISSON_COLUMNS, title);
}

export function plotNedelecStudy(
  { rows }: NedelecStudy,
  { title }: { readonly title?: string } = {},
): Promise<string> {
  return errorPlot(rows, NEDELEC_COLUMNS, title);
}
