/** Proposes orders of the rows and columns, whatever their signs and scaling turn out to be. */
import { mapMatrix, transpose, type Matrix } from '../../../symbolic/algebra/matrices/matrix.js';
import { range } from '../../../symbolic/cells/multi-index.js';
import type { Inexact } from '../inexact.js';
import { withComponents, type Arrangement, type Comparison } from '../table/comparison.js';
import { COSTS, type Structure } from './account.js';
import { NO_FACTOR, ratio } from './factor.js';
import { haveSameValues } from './matching.js';
import { times } from './multipliers.js';
import { PermutationSearch, profile, type Effort, type Puzzle } from './permutations.js';

/** The two tables with a scaling taken out, and the least that this scaling costs. */
interface View extends Pick<Puzzle, 'found' | 'exact'> {
  readonly cost: number;
}

function largestEntries(entries: readonly Inexact[], count: number): Inexact[] {
  let top: Inexact[] = [];
  for (const entry of entries) {
    if (top.length === count && Math.abs(entry.value) <= Math.abs(top[count - 1].value)) continue;
    top = [...top, entry].sort((a, b) => Math.abs(b.value) - Math.abs(a.value)).slice(0, count);
  }
  return top;
}

/** The largest entries must be each other's, unless they are among the `most` wrong ones. */
function* constantViews(
  { found, exact }: Comparison,
  most: number,
  isRule: boolean,
): Generator<View> {
  const first = isRule ? found[0].length - 1 : 0;
  const [theirs, ours] = [found, exact].map((table: Matrix<Inexact>) =>
    largestEntries(
      table.flatMap((row) => row.slice(first)),
      most + 1,
    ),
  );
  const tried: Inexact[] = [NO_FACTOR];
  for (const factor of theirs.flatMap((one) => ours.flatMap((other) => ratio(one, other) ?? []))) {
    if (tried.some(({ value }) => Math.abs(value - factor.value) <= factor.slack)) continue;
    tried.push(factor);
    const scaled = exact.map((row) => row.map((one, j) => (j < first ? one : times(one, factor))));
    yield { found, exact: scaled, cost: COSTS.simple };
  }
}

/** 1 / size^power, unless the size may be nothing but rounding. */
function reciprocal({ value, slack }: Inexact, power: number, noise: number): Inexact {
  const size = Math.abs(value);
  if (size <= Math.max(2 * slack, noise)) return NO_FACTOR;
  return { value: size ** -power, slack: (size - slack) ** -power - size ** -power };
}

/** Divides each function by its norm in a matrix, or by its largest entry in a table of values. */
function normalisedView({ found, exact }: Comparison, axis: string, components: number): View {
  const sizesOf = (table: Matrix<Inexact>): Inexact[] => {
    if (axis === 'functions') return table.map((row, i) => row[i]);
    const columns = transpose(table);
    return range(columns.length).map((j) => {
      const own = withComponents([Math.floor(j / components)], components);
      return largestEntries(
        own.flatMap((k) => columns[k]),
        1,
      )[0];
    });
  };
  const zeros = sizesOf(exact).filter(({ value }) => value === 0);
  const normalise = (table: Matrix<Inexact>): Inexact[][] => {
    const sizes = sizesOf(table);
    // As many of the user's functions as of ours vanish, and those are taken to be the smallest.
    const noise = Float64Array.from(sizes, ({ value }) => Math.abs(value)).sort()[zeros.length - 1];
    const factors = sizes.map((size) =>
      reciprocal(size, axis === 'functions' ? 0.5 : 1, noise ?? 0),
    );
    return table.map((row, i) =>
      row.map((one, j) =>
        times(times(one, factors[j]), axis === 'functions' ? factors[i] : NO_FACTOR),
      ),
    );
  };
  return { found: normalise(found), exact: normalise(exact), cost: COSTS.scaling };
}

function* views(
  comparison: Comparison,
  { isRule, scaled, components }: Structure,
  most: number,
  isAffordable: (cost: number) => boolean,
): Generator<View> {
  yield { ...comparison, cost: 0 };
  if (isAffordable(COSTS.simple)) yield* constantViews(comparison, most, isRule);
  for (const axis of scaled) {
    if (axis !== 'rows' && isAffordable(COSTS.scaling))
      yield normalisedView(comparison, axis, components);
  }
}

/** Symmetric tables match in many ways, most of which differ in nothing that matters. */
const PROPOSALS = 100;

function* solutions(
  puzzle: Puzzle,
  effort: Effort,
  isAffordable: (cost: number) => boolean,
): Generator<Arrangement> {
  const search = new PermutationSearch(puzzle, effort);
  const size = puzzle.found.length * puzzle.found[0].length;
  // Signs can rule out an order that the sizes allow, so only then is there a reason to go on.
  const limit = puzzle.ignoreSigns || puzzle.most > 0 ? PROPOSALS : 2;
  for (const [source, cost] of [
    [search.together(), 0],
    [search.oneAxis(), 0],
    [search.apart(), COSTS.unnamedOrder],
  ] as const) {
    for (let count = 0; count < limit && effort.left > 0 && isAffordable(cost); count++) {
      const { done, value } = source.next();
      if (done) break;
      effort.left -= 5 * size;
      yield value;
    }
  }
}

/**
 * Orders under which all but `most` entries may agree. `isAffordable` tells whether causes of some
 * cost, beside the order itself, could still be part of the best account.
 */
export function* proposeOrders(
  comparison: Comparison,
  structure: Structure,
  most: number,
  effort: Effort,
  isAffordable: (cost: number) => boolean,
): Generator<Arrangement> {
  if (effort.left <= 0 || !isAffordable(0)) return;
  const sizes = profile(comparison.found, true);
  for (const view of views(comparison, structure, most, isAffordable)) {
    const { found } = view;
    // Neither order nor signs change the sorted sizes, so this spares most views the search.
    const own = found === comparison.found ? sizes : profile(found, true);
    if (!haveSameValues(own, profile(view.exact, true), most)) continue;
    const fits = (exact: Matrix<Inexact>): boolean =>
      haveSameValues(profile(found, false), profile(exact, false), most);
    const opposite = mapMatrix(view.exact, ({ value, slack }) => ({ value: -value, slack }));
    for (const [exact, ignoreSigns, extra] of [
      [view.exact, false, 0],
      [opposite, false, view.cost === COSTS.simple ? 0 : COSTS.simple],
      [view.exact, true, COSTS.simple],
    ] as const) {
      const isWorthIt = (cost: number): boolean => isAffordable(cost + view.cost + extra);
      if (!isWorthIt(0) || !(ignoreSigns || fits(exact))) continue;
      for (const components of new Set([structure.components, 1])) {
        yield* solutions({ found, exact, components, ignoreSigns, most }, effort, isWorthIt);
      }
    }
  }
}
