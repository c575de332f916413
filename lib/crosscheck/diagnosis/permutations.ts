import { transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import { largestMagnitude } from '../../numeric/vector.js';
import {
  agree,
  agreeInSize,
  transposed,
  type Agreement,
  type Arrangement,
  type Comparison,
  type Inexact,
} from './comparison.js';

/** Rows or columns past this number are not searched for a permutation. */
export const MAX_PERMUTED_LINES = 2000;

/** Matching tables is graph isomorphism, so the search gives up after this many comparisons. */
const MAX_STEPS = 3e7;

/** For each line of the user's table, the lines of the exact one that it may still be. */
type Candidates = readonly (readonly number[])[];

/** A line can only be one with the same entries in some order. Its own number comes first. */
function candidateRows({ found, exact }: Comparison, ignoreSigns: boolean): Candidates {
  const summarise = (row: readonly Inexact[]): { sorted: Float64Array; slack: number } => ({
    sorted: Float64Array.from(row, ({ value }) => (ignoreSigns ? Math.abs(value) : value)).sort(),
    slack: largestMagnitude(row.map(({ slack }) => slack)),
  });
  const targets = exact.map(summarise);
  return found.map(summarise).map(({ sorted, slack }, own) =>
    [own, ...range(targets.length).filter((other) => other !== own)].filter((index) => {
      const target = targets[index];
      return sorted.every((value, k) => Math.abs(value - target.sorted[k]) <= slack + target.slack);
    }),
  );
}

/** A different candidate for every line, by augmenting paths. */
function matchAll(candidates: Candidates): number[] | undefined {
  const owners = new Map<number, number>();
  const matching: number[] = [];
  function place(line: number, visited: Set<number>): boolean {
    const target =
      candidates[line].find((free) => !owners.has(free)) ??
      candidates[line].find(
        (taken) => !visited.has(taken) && place(owners.get(taken) ?? line, visited.add(taken)),
      );
    if (target === undefined) return false;
    owners.set(target, line);
    matching[line] = target;
    return true;
  }
  return candidates.every((_, line) => place(line, new Set())) ? matching : undefined;
}

function matchRowsOnly(
  { found, exact }: Comparison,
  candidates: Candidates,
  agreement: Agreement,
): number[] | undefined {
  const isRow = (row: number, target: number): boolean =>
    found[row].every((entry, column) => agreement(entry, exact[target][column]));
  return matchAll(candidates.map((targets, row) => targets.filter((target) => isRow(row, target))));
}

/** Backtracking that settles the most constrained row next, and narrows the columns by it. */
class Search {
  private steps = 0;

  constructor(
    private readonly found: Matrix<Inexact>,
    private readonly exact: Matrix<Inexact>,
    private readonly agreement: Agreement,
  ) {}

  /** One permutation for the rows and columns alike. */
  *symmetric(lines: Candidates, open: readonly number[]): Generator<Arrangement> {
    if (open.length === 0) {
      const order = lines.flat();
      this.steps += order.length ** 2;
      yield { rows: order, columns: order };
      return;
    }
    const { found, exact, agreement } = this;
    const row = mostConstrained(lines, open);
    for (const target of lines[row]) {
      const narrowed = this.narrow(
        lines,
        (line, other) =>
          (line === row) === (other === target) &&
          agreement(found[row][line], exact[target][other]) &&
          agreement(found[line][row], exact[other][target]),
      );
      if (narrowed) yield* this.symmetric(narrowed, without(open, row));
    }
  }

  *independent(
    rows: Candidates,
    columns: Candidates,
    open: readonly number[],
  ): Generator<Arrangement> {
    if (open.length === 0) {
      const order = matchAll(columns);
      this.steps += rows.length * columns.length;
      if (order) yield { rows: rows.flat(), columns: order };
      return;
    }
    const { found, exact, agreement } = this;
    const row = mostConstrained(rows, open);
    for (const target of rows[row]) {
      const fewerColumns = this.narrow(columns, (line, other) =>
        agreement(found[row][line], exact[target][other]),
      );
      const fewerRows =
        fewerColumns && this.narrow(rows, (line, other) => (line === row) === (other === target));
      if (fewerRows) yield* this.independent(fewerRows, fewerColumns, without(open, row));
    }
  }

  private narrow(
    candidates: Candidates,
    keep: (line: number, target: number) => boolean,
  ): Candidates | undefined {
    const narrowed: number[][] = [];
    for (const [line, targets] of candidates.entries()) {
      this.steps += targets.length;
      if (this.steps > MAX_STEPS) return undefined;
      narrowed.push(targets.filter((target) => keep(line, target)));
      if (narrowed[line].length === 0) return undefined;
    }
    return narrowed;
  }
}

function mostConstrained(candidates: Candidates, open: readonly number[]): number {
  return open.reduce((best, line) =>
    candidates[line].length < candidates[best].length ? line : best,
  );
}

function without(lines: readonly number[], line: number): number[] {
  return lines.filter((other) => other !== line);
}

function isSymmetric(table: Matrix<Inexact>): boolean {
  if (table.length !== table[0].length) return false;
  const mirrored = transpose(table);
  return table.every((row, i) => row.every((entry, j) => agree(entry, mirrored[i][j])));
}

/** The ways to reorder the exact table into the user's, the simplest kind first. */
export function* findPermutations(
  comparison: Comparison,
  ignoreSigns: boolean,
): Generator<Arrangement> {
  const { found, exact } = comparison;
  const agreement = ignoreSigns ? agreeInSize : agree;
  const byColumns = transposed(comparison);
  const [rows, columns] = [comparison, byColumns].map((view) =>
    view.found.length > MAX_PERMUTED_LINES
      ? range(view.found.length).map((own) => [own])
      : candidateRows(view, ignoreSigns),
  );
  if ([...rows, ...columns].some((targets) => targets.length === 0)) return;

  const all = range(found.length);
  const isSearchable = found.length <= MAX_PERMUTED_LINES;
  const together = isSearchable && found.length === found[0].length;
  const symmetric = together ? new Search(found, exact, agreement).symmetric(rows, all) : [];
  // A renumbered basis keeps a matrix symmetric, but moves only the columns of a table of values.
  if (isSymmetric(exact)) yield* symmetric;
  const columnOrder = matchRowsOnly(byColumns, columns, agreement);
  if (columnOrder) yield { columns: columnOrder };
  const rowOrder = matchRowsOnly(comparison, rows, agreement);
  if (rowOrder) yield { rows: rowOrder };
  yield* symmetric;
  if (isSearchable) yield* new Search(found, exact, agreement).independent(rows, columns, all);
}
