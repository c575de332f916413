import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { compare, rational } from '../../algebra/rationals/rational.js';
import { rationalRoot } from '../../algebra/roots/refinement.js';
import { isolateRealRoots } from '../../algebra/roots/real-roots.js';
import { fromDense, toDense } from '../../algebra/polynomials/univariate.js';
import type { Value } from './atoms.js';
import { unsupported } from './conditions.js';
import { power } from './powers.js';
import type { Session } from './session.js';

const { of } = RationalFunction;

export const ROOT_VARIABLE = '#root';

/** The only root in [from, to] of a polynomial in ROOT_VARIABLE with rational coefficients. */
export function realRoot(session: Session, body: Value, from: Value, to: Value): Value {
  const [lower, upper] = [from.asRational(), to.asRational()];
  if (
    !lower ||
    !upper ||
    compare(lower, upper) > 0 ||
    !body.isPolynomial() ||
    body.variables.join() !== ROOT_VARIABLE
  ) {
    throw unsupported(
      'realroot needs a polynomial with rational coefficients, and rational ends in order',
    );
  }
  const { squareFree, roots } = isolateRealRoots(toDense(body.numerator), { lower, upper });
  if (roots.length !== 1)
    throw unsupported(`realroot needs one root between the ends, but there are ${roots.length}`);
  const exact = rationalRoot(squareFree, roots[0]);
  if (exact) return of(exact);

  const { factors } = factorLinear(fromDense(ROOT_VARIABLE, squareFree));
  const { polynomial } = factors[factors.length - 1];
  const dense = toDense(polynomial);
  const degree = dense.length - 1;
  if (degree === 2) {
    const [c, b, a] = dense;
    const gap = power(session, of(b * b - 4n * a * c), of(rational(1, 2)));
    const [smaller, larger] = [gap.neg(), gap].map((root) =>
      root.sub(of(b)).scale(rational(1n, 2n * a)),
    );
    return session.isKnown(smaller.sub(from), 'positive') ? smaller : larger;
  }
  const args = [of(polynomial), of(roots[0].lower), of(roots[0].upper)];
  const remainder = of(fromDense(ROOT_VARIABLE, dense.slice(0, -1), dense[degree]).neg());
  return session.atoms.intern({ kind: 'realroot', args, index: ROOT_VARIABLE }, (atom) => ({
    degree,
    value: remainder.substitute({ [ROOT_VARIABLE]: atom }),
  }));
}
