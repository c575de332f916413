import { distance } from 'fastest-levenshtein';
import { InputError } from './errors.js';

/** Any string, for which an editor offers these names. */
export type Named<Names extends string> = Names | (string & {});

/** The names of the coordinates in `dimension` dimensions: x, y, z up to three, then x1, x2, ... */
export function coordinateNames(dimension: number): string[] {
  return dimension <= 3
    ? ['x', 'y', 'z'].slice(0, dimension)
    : Array.from({ length: dimension }, (_, axis) => `x${axis + 1}`);
}

/** The candidate that `typed` is most likely a mistake for, if any is close. */
export function nearestName(typed: string, candidates: readonly string[]): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, word.length / 3) + 0.5;
  for (const candidate of candidates) {
    const name = candidate.toLowerCase();
    const isPrefix = word.length >= 3 && name.startsWith(word);
    const apart = Math.min(distance(word, name), isPrefix ? 2 : Infinity);
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** Finds `typed` among `names` whatever its letter case, or fails with a suggestion. */
export function chooseName<Name extends string>(
  what: string,
  typed: string,
  names: readonly Name[],
): Name {
  const fold = (name: string): string => name.trim().toLowerCase().replace(/[_ –]/g, '-');
  const found = names.find((name) => fold(name) === fold(typed));
  if (found !== undefined) return found;
  const nearest = nearestName(typed, names);
  const hint = nearest ? `Did you mean "${nearest}"?` : `Choose from: ${names.join(', ')}.`;
  throw new InputError('unknown-name', `unknown ${what} "${typed}". ${hint}`);
}
