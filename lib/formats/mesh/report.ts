import { formatCount } from '../../../symbolic/base/limits.js';
import type { ConditionReport } from '../../mesh/checks/uniformity.js';
import type { MeshReport } from '../../mesh/inspect.js';
import { describePoint } from '../../mesh/mesh.js';
import type { Extreme } from '../../mesh/quality.js';
import { alignColumns } from '../columns.js';

const CELL_NAMES = {
  simplex: ['intervals', 'triangles', 'tetrahedra', 'simplices'],
  cube: ['intervals', 'quadrilaterals', 'hexahedra', 'cubes'],
} as const;

const SHOWN_CELLS = 10;

function short(value: number): string {
  return String(Number(value.toPrecision(6)));
}

function extremeRow(label: string, extreme: Extreme | undefined, unit = ''): string[][] {
  return extreme ? [[label, `${short(extreme.value)}${unit} in cell ${extreme.cell}`]] : [];
}

function conditionRow(label: string, report: ConditionReport | undefined): string[][] {
  if (!report) return [];
  const along = report.directions?.map((vector) => `(${vector.join(', ')})`).join(' ');
  return [
    [label, report.holds ? `holds${along ? ` along ${along}` : ''}` : `fails: ${report.failure}`],
  ];
}

function brokenCells({ broken }: MeshReport): string[] {
  if (!broken || broken.count === 0) return [];
  const rows = broken.cells
    .slice(0, SHOWN_CELLS)
    .map((cell) => [
      String(cell.cell),
      short(cell.aspectRatio),
      ...[cell.smallestAngle, cell.largestAngle].map((angle) => (angle ? `${short(angle)}°` : '')),
      cell.vertices.map(describePoint).join(' '),
    ]);
  const header = ['cell', 'aspect ratio', 'smallest angle', 'largest angle', 'vertices'];
  const more =
    broken.count > rows.length ? [`and ${formatCount(broken.count - rows.length)} more`] : [];
  return ['', alignColumns([header, ...rows], 'left'), ...more];
}

export function meshReportText(report: MeshReport): string {
  const { dimension, box, broken } = report;
  const cellName = CELL_NAMES[report.shape][Math.min(dimension, 4) - 1];
  const sides = box.lower.map((low, axis) => `[${short(low)}, ${short(box.upper[axis])}]`);
  const rows = [
    ['dimension', String(dimension)],
    [cellName, formatCount(report.cells)],
    ['vertices', formatCount(report.vertices)],
    ['boundary facets', formatCount(report.boundaryFacets)],
    ['bounding box', sides.join(' × ')],
    ['largest diameter', short(report.h)],
    ...extremeRow('largest aspect ratio', report.aspectRatio),
    ...extremeRow('smallest angle', report.smallestAngle, '°'),
    ...extremeRow('largest angle', report.largestAngle, '°'),
    ...conditionRow('face-to-face', report.faceToFace),
    ...conditionRow('(U1)', report.u1),
    ...conditionRow('(U2)', report.u2),
    ...(broken ? [['cells out of bounds', formatCount(broken.count)]] : []),
  ];
  return [alignColumns(rows, 'left'), ...brokenCells(report)].join('\n');
}
