// How long the functions on a cell with symbolic vertices get, found before they are derived.
import { LimitError } from '../base/errors.js';
import { formatCount } from '../base/limits.js';
import { coordinateNames } from '../base/names.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../algebra/polynomials/rational-function.js';
import { toFunction, type Cell, type Exact } from '../cells/cell.js';

/** Terms of all the functions of a basis together, in the coordinates and the vertices' symbols. */
export const MAX_SYMBOLIC_TERMS = 40_000;

/** The numerators of generic linear functions whose product has degree 1 in the cell's sense. */
function linearForms({ shape, dimension, toReference }: Cell<Exact>): Polynomial[] {
  const coordinates = coordinateNames(dimension).map((name) => RationalFunction.variable(name));
  // The weights keep the terms of one reference coordinate from cancelling those of another.
  const weighted = toReference.jacobian.map((slopes, axis) =>
    slopes
      .reduce<RationalFunction>(
        (sum, slope, k) => sum.add(toFunction(slope).mul(coordinates[k])),
        toFunction(toReference.origin[axis]),
      )
      .scale(axis + 2),
  );
  const groups = shape === 'cube' ? weighted.map((part) => [part]) : [weighted];
  return groups.map((parts) => parts.reduce((a, b) => a.add(b), RationalFunction.ONE).numerator);
}

/** Fails if `size` functions of this degree are too long to write out in the cell's coordinates. */
export function requireShortExpansion(cell: Cell<Exact>, degree: number, size: number): void {
  if (cell.vertices.flat().every((value) => toFunction(value).variables.length === 0)) return;
  const forms = linearForms(cell);
  let generic = Polynomial.ONE;
  for (const form of Array.from({ length: degree }, () => forms).flat()) {
    generic = generic.mul(form);
    if (size * generic.exponents.length <= MAX_SYMBOLIC_TERMS) continue;
    throw new LimitError(
      `on these vertices the basis has more terms than the limit of ${formatCount(MAX_SYMBOLIC_TERMS)}. ` +
        'Use fewer symbols, as in "0,0 1,0 a,b", or a lower degree',
    );
  }
}
