import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { ORTHOGONAL_FAMILIES, type OrthogonalFamilyName } from '../../orthogonal/families.js';
import type { Value } from './atoms.js';
import { assumption } from './conditions.js';
import type { Session } from './session.js';
import { rotation } from './trigonometry.js';

/** The member of a given degree of a family. `values` are the arguments after the degree. */
export function orthogonalPolynomial(
  session: Session,
  name: OrthogonalFamilyName,
  degree: number,
  values: readonly Value[],
): Value {
  const family = ORTHOGONAL_FAMILIES[name];
  const point: Record<string, Value> = { '#x': values[values.length - 1] };
  const parameters = family.parameters.map((_, position) => {
    const value = position < values.length - 1 ? values[position] : RationalFunction.ZERO;
    if (value.isPolynomial()) return value.numerator;
    point[`#p${position}`] = value;
    return Polynomial.variable(`#p${position}`);
  });
  const polynomial = family.polynomial(degree, parameters, '#x');
  return session.reduce(RationalFunction.of(polynomial).substitute(point));
}

/** T_n(cos θ) = cos(nθ), for a symbolic degree. */
export function chebyshevOfCosine(session: Session, degree: Value, angle: Value): Value {
  const failure = assumption('the degree must be an integer, 0 or more');
  for (const test of ['integer', 'nonnegative'] as const) session.require(degree, test, failure);
  return rotation(session, session.multiply(degree, angle)).re;
}
