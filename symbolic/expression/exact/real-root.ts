import { InputError } from '../../base/errors.js';
import { factorLinear } from '../../algebra/roots/linear-factors.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { compare, rational } from '../../algebra/rationals/rational.js';
import { rationalRoot } from '../../algebra/roots/refinement.js';
import { isolateRealRoots } from '../../algebra/roots/real-roots.js';
import { fromDense, toDense } from '../../algebra/polynomials/univariate.js';
import type { Value } from './atoms.js';
import { UndefinedError, unsupported, type Requirement } from './conditions.js';
import { power } from './powers.js';
import type { Session } from './session.js';
import { confirmAtPoint } from './undefined.js';

const { of, variable } = RationalFunction;

export const ROOT_VARIABLE = '#root';

/** The only root in [from, to] of a polynomial in ROOT_VARIABLE with rational coefficients. */
function polynomialRoot(session: Session, body: Value, from: Value, to: Value): Value {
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

/** The normal form may have a root where the function itself has another value, or none. */
function requireZeroAt(session: Session, valueAt: (x: Value) => Value, root: Value): void {
  const where = root.asRational() ? `at ${root}, the only candidate` : 'at the only candidate';
  try {
    if (valueAt(root).isZero()) return;
  } catch (error) {
    if (!(error instanceof UndefinedError)) throw error;
    const message = `realroot finds no root: the function has no value ${where} (${error.message})`;
    throw new InputError('domain', message);
  }
  throw unsupported(`realroot finds no root: the function does not come out as 0 ${where}`);
}

/** The one root in [from, to] of a function whose normal form is a polynomial. */
export function realRoot(
  session: Session,
  valueAt: (x: Value) => Value,
  from: Value,
  to: Value,
): Value {
  // A fresh variable keeps the unknown apart from that of an enclosing realroot.
  const unknown = session.freshVariable('real');
  const { result, conditions } = confirmAtPoint(
    session,
    () => session.collect(() => valueAt(variable(unknown))),
    () => valueAt(from),
  );
  const body = result.substitute({ [unknown]: variable(ROOT_VARIABLE) });
  const root = polynomialRoot(session, body, from, to);
  if (conditions.length === 0) return root;

  requireZeroAt(session, valueAt, root);
  // Where the function has no value it has no root, but where a mere assumption fails it may.
  const holdsThroughout = ({ value, test }: Requirement): boolean =>
    (test === 'positive' || test === 'nonnegative') &&
    value.isPolynomial() &&
    value.variables.join() === unknown &&
    value.numerator.degree() === 1 &&
    [from, to].every((end) => session.isKnown(value.substitute({ [unknown]: end }), test));
  for (const { anyOf, failure, ranges } of conditions) {
    const parts = [
      ...anyOf.map(({ value }) => value),
      ...ranges.flatMap(({ lower, upper }) => [lower, upper]),
    ];
    if (!parts.some((part) => session.atoms.dependsOn(part, [unknown])))
      session.requireAny(anyOf, failure, ranges);
    else if (!failure.isUndefined && !anyOf.some(holdsThroughout))
      throw unsupported('realroot cannot show that the function is a polynomial between the ends');
  }
  return root;
}
