import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { chebyshev, jacobi, legendre } from '../../orthogonal/jacobi.js';
import type { Value } from './atoms.js';
import type { Session } from './session.js';

const { of } = RationalFunction;

/** `legendre`, `chebyshev` or `jacobi` of a given degree. `values` are the arguments after it. */
export function orthogonalPolynomial(
  session: Session,
  name: string,
  degree: number,
  values: readonly Value[],
): Value {
  const [x, alpha, beta] = [values[values.length - 1], values[0], values[1]];
  if (name !== 'jacobi') {
    const polynomial = (name === 'legendre' ? legendre : chebyshev)(degree, '#x');
    return session.reduce(of(polynomial).substitute({ '#x': x }));
  }
  const parameter = (value: Value, symbol: string): Polynomial =>
    value.isPolynomial() ? value.numerator : Polynomial.variable(symbol);
  const polynomial = jacobi(degree, parameter(alpha, '#a'), parameter(beta, '#b'), '#x');
  return session.reduce(of(polynomial).substitute({ '#x': x, '#a': alpha, '#b': beta }));
}
