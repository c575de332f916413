// A polynomial agrees with its remainder at the roots of the divisor, so interpolation in those
// roots is rational even where they are not.
import { InputError } from '../base/errors.js';
import { checkpoint } from '../base/limits.js';
import { polynomialRemainder } from '../algebra/polynomials/division.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { chebyshev, legendre } from './jacobi.js';

function interpolant(f: Polynomial, x: string, k: number, nodal: () => Polynomial): Polynomial {
  return f.degree(x) <= k ? f : polynomialRemainder(f, nodal(), x);
}

/** The interpolant of degree k in the points −1 + 2i/k, and in the midpoint for k = 0. */
export function equispacedInterpolant(f: Polynomial, x: string, k: number): Polynomial {
  return interpolant(f, x, k, () => {
    let product = Polynomial.ONE;
    for (let i = 0; i <= k; i++) {
      checkpoint();
      product = product.mul(Polynomial.fromCoefficients(x, [k - 2 * i, k || 1]));
    }
    return product;
  });
}

/** The interpolant of degree k in the roots of T_(k+1). */
export function chebyshevInterpolant(f: Polynomial, x: string, k: number): Polynomial {
  return interpolant(f, x, k, () => chebyshev(k + 1, x));
}

/** The interpolant of degree k in the roots of L_(k+1). */
export function gaussInterpolant(f: Polynomial, x: string, k: number): Polynomial {
  return interpolant(f, x, k, () => legendre(k + 1, x));
}

/** The interpolant of degree k in the roots of (1 − x²) L_k'. */
export function lobattoInterpolant(f: Polynomial, x: string, k: number): Polynomial {
  if (k < 1) {
    throw new InputError('bad-degree', 'Lobatto interpolation needs a degree of 1 or more');
  }
  const ends = Polynomial.fromCoefficients(x, [1, 0, -1]);
  return interpolant(f, x, k, () => ends.mul(legendre(k, x).derivative(x)));
}
