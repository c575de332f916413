import { transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import type { Inexact } from '../inexact.js';
import {
  agree,
  agreeInSize,
  reach,
  withComponents,
  type Arrangement,
} from '../table/comparison.js';
import { haveSameValues, matchAll, type Candidates, type Profile } from './matching.js';

/** Rows or columns past this number are not searched for a permutation. */
export const MAX_PERMUTED_LINES = 2000;

/** Two tables of one shape that should differ in their order only, and how closely they must match. */
export interface Puzzle {
  readonly found: Matrix<Inexact>;
  readonly exact: Matrix<Inexact>;
  /** How many adjacent columns move as one. */
  readonly components: number;
  readonly ignoreSigns: boolean;
  /** How many entries may be wrong. */
  readonly most: number;
}

/** Matching tables is graph isomorphism, so searches share a number of comparisons and then give up. */
export interface Effort {
  left: number;
}

export function profile(lines: Matrix<Inexact>, ignoreSigns: boolean): Profile {
  const values = new Float64Array(lines.length * lines[0].length);
  let [next, slack] = [0, 0];
  for (const line of lines) {
    for (const one of line) {
      values[next++] = ignoreSigns ? Math.abs(one.value) : one.value;
      slack = Math.max(slack, reach(one, one) - one.slack);
    }
  }
  return { sorted: values.sort(), slack };
}

/** The entries of each group of columns that moves as one. */
function columnGroups(table: Matrix<Inexact>, components: number): Inexact[][] {
  const columns = transpose(table);
  return range(columns.length / components).map((k) =>
    columns.slice(k * components, (k + 1) * components).flat(),
  );
}

function mostConstrained(candidates: Candidates, open: readonly number[]): number {
  return open.reduce((best, line) =>
    candidates[line].length < candidates[best].length ? line : best,
  );
}

/** Backtracking that settles the most constrained row next, and narrows the other lines by it. */
export class PermutationSearch {
  /** No search takes more than half of the effort that is left. */
  private readonly floor: number;
  private readonly rows: Candidates;
  private readonly columns: Candidates;
  private readonly groups: readonly Matrix<Inexact>[];

  constructor(
    private readonly puzzle: Puzzle,
    private readonly effort: Effort,
  ) {
    const { found, exact, components } = puzzle;
    this.floor = effort.left / 2;
    this.groups = [found, exact].map((table) => columnGroups(table, components));
    this.rows = this.candidates(found, exact);
    this.columns = this.candidates(this.groups[0], this.groups[1]);
  }

  /** Only the columns move, or only the rows. */
  *oneAxis(): Generator<Arrangement> {
    const { found, exact, components } = this.puzzle;
    const columns = this.matchLines(this.groups[0], this.groups[1], this.columns);
    if (columns) yield { columns: withComponents(columns, components) };
    const rows = this.matchLines(found, exact, this.rows);
    if (rows) yield { rows };
  }

  /** One permutation for the rows and columns alike. */
  *together(lines = this.rows, open = range(lines.length)): Generator<Arrangement> {
    const { found, exact } = this.puzzle;
    if (found.length !== found[0].length || found.length > MAX_PERMUTED_LINES) return;
    if (open.length === 0) {
      const order = lines.map(([{ target }]) => target);
      yield { rows: order, columns: order };
      return;
    }
    const row = mostConstrained(lines, open);
    const rest = open.filter((other) => other !== row);
    const isOpen = new Set(rest);
    for (const { target } of lines[row].toSorted((a, b) => a.misses - b.misses)) {
      const narrowed = this.narrow(lines, (line, other) => {
        if ((line === row) !== (other === target)) return Infinity;
        if (line === row) return this.miss(found[row][row], exact[target][target]);
        if (!isOpen.has(line)) return 0;
        const across = this.miss(found[row][line], exact[target][other]);
        return across + this.miss(found[line][row], exact[other][target]);
      });
      if (narrowed) yield* this.together(narrowed, rest);
    }
  }

  /** One permutation for the rows, and another for the columns. */
  *apart(
    rows = this.rows,
    columns = this.columns,
    open = range(rows.length),
  ): Generator<Arrangement> {
    const { found, exact, components } = this.puzzle;
    if (found.length > MAX_PERMUTED_LINES) return;
    if (open.length === 0) {
      const order = rows.map(([{ target }]) => target);
      const moved = columnGroups(
        order.map((row) => exact[row]),
        components,
      );
      const functions = this.matchLines(this.groups[0], moved, columns) ?? matchAll(columns);
      if (functions) yield { rows: order, columns: withComponents(functions, components) };
      return;
    }
    const row = mostConstrained(rows, open);
    const rest = open.filter((other) => other !== row);
    for (const { target } of rows[row]) {
      const fewerColumns = this.narrow(columns, (line, other) => {
        let misses = 0;
        for (let k = 0; k < components; k++) {
          misses += this.miss(
            found[row][line * components + k],
            exact[target][other * components + k],
          );
        }
        return misses;
      });
      const fewerRows =
        fewerColumns &&
        this.narrow(rows, (line, other) => ((line === row) === (other === target) ? 0 : Infinity));
      if (fewerRows) yield* this.apart(fewerRows, fewerColumns, rest);
    }
  }

  private miss(found: Inexact, exact: Inexact): number {
    return (this.puzzle.ignoreSigns ? agreeInSize(found, exact) : agree(found, exact)) ? 0 : 1;
  }

  /** A line can only be one with the same entries in some order. Its own number comes first. */
  private candidates(found: Matrix<Inexact>, exact: Matrix<Inexact>): Candidates {
    const { ignoreSigns, most } = this.puzzle;
    if (found.length > MAX_PERMUTED_LINES) return found.map((_, target) => [{ target, misses: 0 }]);
    const targets = exact.map((line) => profile([line], ignoreSigns));
    return found.map((line, own) => {
      const values = profile([line], ignoreSigns);
      return [own, ...range(targets.length).filter((other) => other !== own)]
        .filter((target) => haveSameValues(values, targets[target], most))
        .map((target) => ({ target, misses: 0 }));
    });
  }

  /** Matches lines whose entries keep their order. A line may change its sign as a whole. */
  private matchLines(
    found: Matrix<Inexact>,
    exact: Matrix<Inexact>,
    candidates: Candidates,
  ): number[] | undefined {
    const { ignoreSigns, most } = this.puzzle;
    const count = (line: number, target: number, sign: number): number => {
      let misses = 0;
      for (let k = 0; k < found[line].length && misses <= most; k++) {
        if (!agree(found[line][k], exact[target][k], sign)) misses++;
      }
      return misses;
    };
    const fresh = candidates.map((own) => own.map(({ target }) => ({ target, misses: 0 })));
    const narrowed = this.narrow(fresh, (line, target) =>
      Math.min(count(line, target, 1), ignoreSigns ? count(line, target, -1) : Infinity),
    );
    return narrowed && matchAll(narrowed);
  }

  /** Adds misses to every candidate. Undefined if the lines together must then have too many. */
  private narrow(
    candidates: Candidates,
    more: (line: number, target: number) => number,
  ): Candidates | undefined {
    const narrowed: Candidates[number][] = [];
    let spare = this.puzzle.most;
    for (const [line, own] of candidates.entries()) {
      if (this.effort.left < this.floor) return undefined;
      this.effort.left -= own.length;
      const kept = [];
      let fewest = Infinity;
      for (const candidate of own) {
        const misses = candidate.misses + more(line, candidate.target);
        if (misses > spare) continue;
        kept.push(misses === candidate.misses ? candidate : { target: candidate.target, misses });
        fewest = Math.min(fewest, misses);
      }
      spare -= fewest;
      if (spare < 0) return undefined;
      narrowed.push(kept);
    }
    return narrowed;
  }
}
