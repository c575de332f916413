import type { Convention } from '../allow.js';
import type { Problem } from '../table/problem.js';
import type { Account } from './account.js';
import { notFiniteCauses, type Cause } from './causes.js';
import { possibleLayouts, shapeCause } from './layouts.js';
import { looserLevels, ownLevel } from './levels.js';
import { AccountSearch } from './search.js';

/** Why the table fails: causes that, once all are undone, let it pass. Empty if none are found. */
export function diagnose(problem: Problem): Cause[] {
  const { entries, nearest } = problem;
  const [height, width] = [nearest.length, nearest[0].length];
  const isSameShape = entries.length === height && entries[0].length === width;
  const shape = isSameShape ? [] : [shapeCause(entries, [height, width])];
  const notFinite = notFiniteCauses(entries);
  if (notFinite.length > 0) return [...shape, ...notFinite];
  if (possibleLayouts(entries, height, width).length === 0) return shape;

  const search = new AccountSearch(problem);
  search.run(ownLevel(problem));
  for (const level of looserLevels(problem, () => search.best !== undefined)) search.run(level);
  return search.best?.steps.flatMap(({ causes }) => causes) ?? shape;
}

/** The simplest mix of the allowed conventions in which the table is right, if there is one. */
export function findConvention(
  problem: Problem,
  allowed: readonly Convention[],
): Account | undefined {
  if (allowed.length === 0) return undefined;
  const search = new AccountSearch(problem, allowed);
  search.run(ownLevel(problem));
  return search.best;
}
