import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Q } from '../algebra/rationals/rational.js';
import { taylorCoefficient } from './averaged-taylor.js';
import { homogeneousIndices } from './multi-index.js';

/**
 * Verfürth's projection, (2.13) in Apel and Melenk: the polynomial of this degree whose derivatives
 * up to that order have the same means as those of u, on the domain of `integral`. It commutes with
 * derivatives: D^α P^k u = P^(k − |α|) D^α u.
 *
 * @example verfuerthProjection(x.pow(2), ['x'], 1, (p) => integrateOverUnitCell('cube', p, ['x'])) // x - 1/6
 */
export function verfuerthProjection(
  u: Polynomial,
  coordinates: readonly string[],
  degree: number,
  integral: (p: Polynomial) => Polynomial,
): Polynomial {
  if (degree >= u.degree()) return u;
  const inverseVolume = Q.inverse(integral(Polynomial.ONE).constantTerm());
  let projection = Polynomial.ZERO;
  for (let order = degree; order >= 0; order--) {
    const rest = u.sub(projection).scale(inverseVolume);
    const terms = homogeneousIndices(coordinates.length, order).map((orders) =>
      Polynomial.fromIntegers(coordinates, [orders], [1n]).mul(
        integral(taylorCoefficient(rest, coordinates, orders)),
      ),
    );
    projection = projection.add(Polynomial.sum(terms));
  }
  return projection;
}

/** On [−1, 1], as the expression language offers it. */
export function verfuerthOnInterval(u: Polynomial, variable: string, degree: number): Polynomial {
  return verfuerthProjection(u, [variable], degree, (p) => {
    const primitive = p.antiderivative(variable);
    return primitive.substitute({ [variable]: 1 }).sub(primitive.substitute({ [variable]: -1 }));
  });
}
