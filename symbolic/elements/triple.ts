import { InputError } from '../base/errors.js';
import { nullSpace, transpose, tryInverse, type Matrix } from '../algebra/matrices/matrix.js';
import type { Progress } from '../base/progress.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import type { Rational } from '../algebra/rationals/rational.js';
import type { Exact } from '../cells/cell.js';
import { basisFunctions, basisSize, combineFunctions, type Basis } from './basis.js';
import { applyFunctionals } from './functional-matrix.js';
import type { Functional } from './functional.js';

/** Ciarlet's triple: a space of polynomials, which knows its cell, and functionals on it. */
export interface Triple<T extends Exact = Rational> {
  /** Any basis of the space. The sparser the functionals are on it, the quicker the derivation. */
  readonly space: Basis<T>;
  readonly dofs: readonly Functional<T>[];
}

export interface Element<T extends Exact = Rational> {
  readonly dofs: readonly Functional<T>[];
  /** Dual to `dofs`, once function i is multiplied by the square root of `dofs[i].radicand`. */
  readonly basis: Basis<T>;
}

/** The functionals of a triple do not determine the functions of its space. */
export class NotUnisolventError extends InputError {
  /**
   * @param witness The components of a non-zero function on which all functionals vanish.
   * @param remark What else is wrong, to stand before the witness.
   */
  constructor(
    readonly witness: readonly RationalFunction[],
    readonly remark = '',
    print: (component: RationalFunction) => string = String,
  ) {
    const parts = witness.map((component) => print(component));
    const text = parts.length === 1 ? parts[0] : `(${parts.join(', ')})`;
    super(
      'not-unisolvent',
      `the element is not unisolvent: ${remark}all its functionals vanish on ${text}`,
    );
  }
}

function explainFailure<T extends Exact>(space: Basis<T>, values: Matrix<T>): InputError {
  const { field } = space.cell;
  const size = basisSize(space);
  const coefficients = space.components.flatMap((component) => transpose(component));
  if (nullSpace(field, coefficients).length > 0) {
    return new InputError('dependent', 'the polynomials of the space are linearly dependent');
  }
  const counts = `it has ${values.length} functionals for a space of dimension ${size}`;
  // A row of zeros keeps the width known if there are no functionals.
  const [weights] = nullSpace(field, [...values, new Array<T>(size).fill(field.zero)]);
  if (!weights) return new InputError('not-unisolvent', `the element is not unisolvent: ${counts}`);
  const [witness] = basisFunctions(combineFunctions(space, [weights]));
  return new NotUnisolventError(witness, values.length === size ? '' : `${counts}, and `);
}

/** Finds the basis that is dual to the functionals, or says why there is none. */
export function deriveElement<T extends Exact>(triple: Triple<T>, progress?: Progress): Element<T> {
  const { space, dofs } = triple;
  progress?.('deriving the basis', 0, 3);
  const values = applyFunctionals(dofs, space);
  progress?.('deriving the basis', 1, 3);
  const inverse = dofs.length === basisSize(space) && tryInverse(space.cell.field, values);
  if (!inverse) throw explainFailure(space, values);
  progress?.('deriving the basis', 2, 3);
  return { dofs, basis: combineFunctions(space, transpose(inverse)) };
}
