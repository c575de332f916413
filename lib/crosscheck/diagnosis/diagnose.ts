import type { Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import type { ExactTable } from '../exact-table.js';
import type { FloatEntry } from '../../formats/table-input/float-table.js';
import {
  entryScales,
  explicitAllowance,
  isSinglePrecision,
  printingAllowances,
  roundingAllowances,
  type Precision,
  type Tolerance,
} from '../tolerance.js';
import { notFiniteCauses, type Cause } from './causes.js';
import type { Inexact } from './comparison.js';
import { conventionalArrangements } from './conventions.js';
import { factorCauses } from './factor.js';
import type { Found, Hypothesis } from './hypothesis.js';
import { possibleLayouts, shapeCause, type Layout } from './layouts.js';
import { explainAll, explainByOrder } from './structure.js';
import { explainAccuracy, explainMost } from './wrong-entries.js';

/** A rule for [-1, 1] is often kept for [0, 1], or with weights that sum to one. */
function ruleVariants(exact: Matrix<Inexact>): Layout<Inexact>[] {
  const change = (node: (value: number) => number, weight: number): Inexact[][] =>
    exact.map(([x, w]) => [
      { ...x, value: node(x.value) },
      { ...w, value: weight * w.value },
    ]);
  const total = exact.reduce((sum, [, weight]) => sum + weight.value, 0);
  const text = Math.abs(total - 2) < 1e-12 ? '1/2' : (1 / total).toPrecision(12);
  const normalised = factorCauses({ value: 1 / total, slack: 0, text }, 'the weights sum to one');
  const halved = factorCauses(
    { value: 1 / 2, slack: 0, text: '1/2' },
    'the interval is half as long',
  );
  return [
    {
      rows: change((x) => (x + 1) / 2, 1 / 2),
      causes: [{ kind: 'other-cell', cell: '[0, 1]' }, ...halved],
    },
    { rows: change((x) => x, 1 / total), causes: normalised },
  ];
}

/** Why `rows` fail against `nearest`, the doubles of the exact table. Empty if no reason is found. */
export function diagnose(
  rows: Matrix<FloatEntry>,
  nearest: Matrix<number>,
  reference: ExactTable,
  tolerance: Tolerance & { precision: Precision },
): Cause[] {
  const [height, width] = [nearest.length, nearest[0].length];
  const isSameShape = rows.length === height && rows[0].length === width;
  const fallback = isSameShape ? [] : [shapeCause(rows, [height, width])];
  const notFinite = notFiniteCauses(rows);
  if (notFinite.length > 0) return [...fallback, ...notFinite];
  const printing = printingAllowances(rows, tolerance);
  const found = rows.map((row, i) =>
    row.map((entry, j): Found => {
      return { entry, value: entry.value, slack: printing[i][j], row: i + 1, column: j + 1 };
    }),
  );
  const layouts = possibleLayouts(found, height, width);
  if (layouts.length === 0) return fallback;

  const scales = entryScales(nearest);
  const hypothesesIn = (precision: Precision): Hypothesis[] => {
    const exact = roundingAllowances(scales, precision).map((row, i) =>
      row.map((rounding, j) => {
        const value = nearest[i][j];
        return { value, slack: rounding + explicitAllowance(value, scales[i][j], tolerance) };
      }),
    );
    const variants = reference.isRule && width === 2 ? ruleVariants(exact) : [];
    return [{ rows: exact, causes: [] }, ...variants].flatMap((variant) =>
      layouts.map((layout) => {
        return {
          found: layout.rows,
          exact: variant.rows,
          causes: [...layout.causes, ...variant.causes],
        };
      }),
    );
  };
  const conventions = reference.isRule ? [] : conventionalArrangements(reference);
  const bases = hypothesesIn(tolerance.precision);
  const whole =
    (reference.isRule ? explainByOrder(bases) : undefined) ?? explainAll(bases, conventions);
  if (whole) return whole.length > 0 ? whole : [{ kind: 'rounding' }];

  const isSingle = tolerance.precision === 'double' && isSinglePrecision(rows.flat());
  const singles = isSingle ? hypothesesIn('single') : [];
  const inSingle = (explain: typeof explainAll): Cause[] | undefined =>
    isSingle ? explain(singles, conventions)?.concat({ kind: 'single-precision' }) : undefined;
  return (
    inSingle(explainAll) ??
    explainMost(bases, conventions) ??
    inSingle(explainMost) ??
    explainAccuracy(bases) ??
    fallback
  );
}
