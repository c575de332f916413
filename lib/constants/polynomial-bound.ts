import { toDecimal } from '../../symbolic/algebra/rationals/decimal.js';
import { Q, rationalToText } from '../../symbolic/algebra/rationals/rational.js';
import { InputError } from '../../symbolic/base/errors.js';
import { requireAtMost } from '../../symbolic/base/limits.js';
import type { Progress } from '../../symbolic/base/progress.js';
import { exactValue, toInterval } from '../numeric/handover.js';
import { I } from '../numeric/interval.js';
import { placeFunction, placePoint, type ExtremalFunction } from './extremal.js';
import { PolynomialSpace } from './proof/max/polynomial.js';
import { rescaleConstant } from './proof/triangle.js';
import { bestPolynomial } from './search/max/polynomial.js';
import { normalizeTriangle, type TriangleInput } from './triangle-input.js';

export const MAX_POLYNOMIAL_DEGREE = 30;

const DIGITS = 10;

export interface PolynomialBoundOptions {
  readonly degree: number;
  readonly progress?: Progress;
}

export interface PolynomialBound {
  readonly kind: 'certified';
  readonly degree: number;
  /** A lower bound of C^L, rounded down. */
  readonly lower: string;
  /** The square of the bound as a fraction, where the triangle and the point are simple rationals. */
  readonly squared?: string;
  /** Where the polynomial is measured, if doubles can hold the point. */
  readonly maximiser?: readonly [number, number];
  readonly extremal: ExtremalFunction;
}

/**
 * The lower bound of C^L from the best polynomial of a degree, in exact arithmetic.
 *
 * @example polynomialLowerBound({ theta: 'pi/2' }, { degree: 3 }).squared // '9/56'
 */
export function polynomialLowerBound(
  input: TriangleInput,
  { degree, progress }: PolynomialBoundOptions,
): PolynomialBound {
  if (!Number.isInteger(degree) || degree < 2) {
    throw new InputError('degree', `the degree must be a whole number from 2 up, not ${degree}`);
  }
  requireAtMost('the degree', degree, MAX_POLYNOMIAL_DEGREE);
  const triangle = normalizeTriangle(input);
  const space = new PolynomialSpace(triangle, degree, progress);
  const witness = bestPolynomial(space, triangle.apex, degree);
  const squared = space.squaredQuotient(witness.weights, witness.point);
  const { lower } = rescaleConstant(triangle, 'max', I.sqrt(toInterval(squared)));
  const scale = witness.isOptimal ? triangle.exactSizeSquared : undefined;
  return {
    kind: 'certified',
    degree,
    lower: toDecimal(exactValue(lower), DIGITS, 'down'),
    squared: scale && rationalToText(Q.mul(scale, squared)),
    maximiser: placePoint(triangle, witness.point),
    extremal: placeFunction(triangle, witness),
  };
}
