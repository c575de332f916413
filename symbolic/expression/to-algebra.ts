import { InputError } from '../base/errors.js';
import type { Polynomial } from '../algebra/polynomials/polynomial.js';
import type { RationalFunction } from '../algebra/polynomials/rational-function.js';
import type { Rational } from '../algebra/rationals/rational.js';
import { DIVERGENT } from './exact/conditions.js';
import { Evaluator } from './exact/evaluator.js';
import { Session } from './exact/session.js';
import type { Expression } from './syntax.js';
import { freeVariables } from './variables.js';

/** The value as a rational function, or undefined if it holds something else, such as π or sin x. */
export function tryRationalFunction(expression: Expression): RationalFunction | undefined {
  const session = new Session({ expandsAngles: false });
  const value = new Evaluator(session).value(expression);
  // sqrt(x)^2 and x differ where x < 0.
  const isEverywhere = session.conditions.every(
    ({ anyOf, failure }) =>
      failure.code === DIVERGENT.code || anyOf.some(({ test }) => test === 'nonzero'),
  );
  return session.atoms.in(value).length === 0 && isEverywhere ? value : undefined;
}

export function tryPolynomial(expression: Expression): Polynomial | undefined {
  const value = tryRationalFunction(expression);
  return value?.isPolynomial() ? value.numerator : undefined;
}

export function tryRational(expression: Expression): Rational | undefined {
  if (expression.kind === 'number') return expression.value;
  return freeVariables(expression).length > 0
    ? undefined
    : tryRationalFunction(expression)?.asRational();
}

export function toRational(expression: Expression): Rational {
  const value = tryRational(expression);
  if (value !== undefined) return value;
  throw new InputError('not-exact', 'expected a rational number', expression.place);
}
