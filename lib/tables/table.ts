import { InputError, LimitError } from '../../symbolic/base/errors.js';
import { formatCount } from '../../symbolic/base/limits.js';
import type { Matrix } from '../../symbolic/algebra/matrices/matrix.js';
import { chooseName, coordinateNames, type Named } from '../../symbolic/base/names.js';
import { bernsteinDegree } from '../../symbolic/cells/bernstein.js';
import type { Exact } from '../../symbolic/cells/cell.js';
import { latticePoints, latticeSize } from '../../symbolic/cells/lattice.js';
import { totalDegree } from '../../symbolic/cells/multi-index.js';
import { arrange } from '../../symbolic/cells/numbering.js';
import { bernsteinMatrix, differentiateBasis, tabulate } from '../../symbolic/elements/basis.js';
import {
  curlMatrix,
  divergenceMatrix,
  hessianMatrix,
  massMatrix,
  stiffnessMatrix,
} from '../../symbolic/elements/matrices.js';
import type { Expression } from '../../symbolic/expression/syntax.js';
import type { Points } from '../numeric/real.js';
import type { ElementRequest } from './request.js';
import {
  describeElement,
  withElement,
  type ElementSummary,
  type ResolvedElement,
} from './resolve.js';

const MATRICES = {
  mass: massMatrix,
  stiffness: stiffnessMatrix,
  hessian: hessianMatrix,
  'curl-curl': curlMatrix,
  'div-div': divergenceMatrix,
};

export type TableKind = 'values' | 'bernstein' | keyof typeof MATRICES;

export const TABLE_KINDS = ['values', ...Object.keys(MATRICES), 'bernstein'] as TableKind[];

export const MAX_TABLE_ENTRIES = 2_000_000;

export type TableRequest = ElementRequest & {
  /** For `values`: the points, in the coordinates of the cell. */
  readonly at?: Points;
  /** For `values`: the order of the derivative along each axis. */
  readonly derivative?: readonly number[];
};

/** Ready for `renderTable`. */
export interface ElementTable {
  readonly kind: TableKind;
  readonly element: ElementSummary;
  readonly name: string;
  readonly title: string;
  /** A column for each basis function; in `values` and `bernstein`, for each of its components. */
  readonly rows: Expression[][];
  /** For `bernstein`, each row's exponents: barycentric on a simplex, by axis on a cube. */
  readonly indices?: (readonly number[])[];
}

interface Entries {
  readonly heading: string;
  readonly matrix: Matrix<Exact>;
  readonly indices?: ElementTable['indices'];
}

function requireRows({ element, summary }: ResolvedElement, rows: number): void {
  const entries = rows * element.dofs.length * summary.components;
  if (entries <= MAX_TABLE_ENTRIES) return;
  const [needed, limit] = [entries, MAX_TABLE_ENTRIES].map(formatCount);
  throw new LimitError(`the table has ${needed} entries; the limit is ${limit}`);
}

function valueEntries(resolved: ResolvedElement, orders: readonly number[] | undefined): Entries {
  const { basis } = resolved.element;
  requireRows(resolved, resolved.points.length);
  const matrix = tabulate(orders ? differentiateBasis(basis, orders) : basis, resolved.points);
  const steps = coordinateNames(basis.cell.dimension).flatMap((name, axis) =>
    orders?.[axis] ? [orders[axis] > 1 ? `${name}^${orders[axis]}` : name] : [],
  );
  return { matrix, heading: steps.length > 0 ? `derivatives by ${steps.join(' ')}` : 'values' };
}

function bernsteinEntries(resolved: ResolvedElement): Entries {
  const { basis } = resolved.element;
  const { cell } = basis;
  const { degree = bernsteinDegree(cell.shape, basis.monomials.exponents), numbering = 'basix' } =
    resolved.summary;
  requireRows(resolved, latticeSize(cell, degree));
  const matrix = bernsteinMatrix(basis, degree);
  const rows = latticePoints(cell, degree).map(({ index, entity }, i) => ({
    entity,
    lattice: index,
    entries: matrix[i],
  }));
  const arranged = arrange(rows, numbering, cell, degree);
  return {
    heading: 'Bernstein coefficients',
    matrix: arranged.map(({ entries }) => entries),
    indices: arranged.map(({ lattice }) =>
      cell.shape === 'cube' ? lattice : [degree - totalDegree(lattice), ...lattice],
    ),
  };
}

function buildTable(
  kind: TableKind,
  resolved: ResolvedElement,
  { derivative, progress }: TableRequest,
): ElementTable {
  const { element, summary, numbers } = resolved;
  let entries: Entries;
  if (kind === 'values') entries = valueEntries(resolved, derivative);
  else if (kind === 'bernstein') entries = bernsteinEntries(resolved);
  else entries = { heading: `${kind} matrix`, matrix: MATRICES[kind](element.basis, progress) };

  const isSquare = kind in MATRICES;
  const radicands = element.dofs.map((dof) => dof.radicand);
  const rows = entries.matrix.map((row, i) => {
    progress?.('writing the table', i, entries.matrix.length);
    return row.map((entry, j) =>
      isSquare
        ? numbers.write(entry, radicands[i], radicands[j])
        : numbers.write(entry, radicands[Math.floor(j / summary.components)]),
    );
  });
  const title = `${entries.heading} of ${describeElement(summary)}`;
  return { kind, element: summary, name: kind, title, rows, indices: entries.indices };
}

/**
 * An exact table of an element: `values`, `mass`, `stiffness`, `hessian`, `curl-curl`, `div-div` or
 * `bernstein`.
 *
 * @example
 * const table = elementTable('mass', { family: 'lagrange', cell: 'interval' });
 * renderTable(table, 'csv'); // 1/3,1/6 and 1/6,1/3
 */
export function elementTable(tableKind: Named<TableKind>, request: TableRequest): ElementTable {
  const kind = chooseName('table', tableKind, TABLE_KINDS);
  const { at, derivative } = request;
  if (kind === 'values' && !at?.length) {
    throw new InputError('usage', 'a table of values needs points, as in --at "0,0 1/2,1/4"');
  }
  if (kind !== 'values' && (at ?? derivative) !== undefined) {
    throw new InputError('usage', `--at and --derivative belong to values, not to ${kind}`);
  }
  return withElement(request, (resolved) => buildTable(kind, resolved, request));
}
