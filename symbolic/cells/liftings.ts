// From the edges of a triangle into it: section 3.4 of Apel and Melenk, for polynomials in x and y.
import { factorial } from '../algebra/rationals/integer.js';
import { checkpoint } from '../base/limits.js';
import { inverse, multiplyMatrices } from '../algebra/matrices/matrix.js';
import { divideExactly } from '../algebra/polynomials/division.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Q, rational, type Rational } from '../algebra/rationals/rational.js';
import { valleePoussinProjection } from '../orthogonal/series.js';
import { barycentricCoordinates } from './bernstein.js';
import { integrateOverUnitCell } from './integrals.js';
import { multiIndices, range } from './multi-index.js';

const NAMES = ['x', 'y'];
const [X, Y] = NAMES.map((name) => Polynomial.variable(name));
const HALF = rational(1, 2);

/** The edges of a triangle. Edge i lies opposite vertex i, and runs upwards in the numbering. */
export const TRIANGLE_EDGES = [
  [1, 2],
  [0, 2],
  [0, 1],
] as const;

/** (1 + side · x) / 2, which is 1 at one end of [−1, 1] and 0 at the other. */
function hat(side: number): Polynomial {
  return X.scale(side).add(Polynomial.ONE).scale(HALF);
}

/** Example 3.29 with the flat kernel: the mean of f over [x − αy, x + αy], by Taylor's formula. */
export function liftFromEdge(f: Polynomial, alpha: Rational): Polynomial {
  const terms = range(Math.floor(f.degree('x') / 2) + 1).map((j) =>
    f
      .derivative('x', 2 * j)
      .mul(Y.scale(alpha).pow(2 * j))
      .scale(rational(1n, factorial(2 * j + 1))),
  );
  return Polynomial.sum(terms);
}

/** Step 1 of Theorem 3.32 on [−1, 1]: (3.29), with multiples of ((1 ± x)/2)^k to mend the ends. */
export function edgeProjection(f: Polynomial, k: number): Polynomial {
  const projected = valleePoussinProjection(f, 'x', k);
  const error = f.sub(projected);
  if (error.isZero()) return f;
  const mends = [-1, 1].map((side) =>
    hat(side)
      .pow(k)
      .scale(error.evaluate({ x: side })),
  );
  return Polynomial.sum([projected, ...mends]);
}

/** Some polynomial of degree k that is the edge projection of u on each edge of the unit triangle. */
function withProjectedTrace(u: Polynomial, k: number): Polynomial {
  const lambda = barycentricCoordinates(NAMES);
  const values = range(3).map((i) => u.evaluate({ x: Number(i === 1), y: Number(i === 2) }));
  const linear = Polynomial.sum(values.map((value, i) => lambda[i].scale(value)));
  const edges = TRIANGLE_EDGES.map(([from, to]) => {
    const [x, y] = [1, 2].map((i) => (i === to ? hat(1) : i === from ? hat(-1) : 0));
    const trace = edgeProjection(u.sub(linear).substitute({ x, y }), k);
    return divideExactly(trace, hat(-1).mul(hat(1)))
      .substitute({ x: lambda[to].sub(lambda[from]) })
      .mul(lambda[from].mul(lambda[to]));
  });
  return Polynomial.sum([linear, ...edges]);
}

function energyProduct(a: Polynomial, b: Polynomial): Rational {
  checkpoint();
  const products = NAMES.map((name) => a.derivative(name).mul(b.derivative(name)));
  return integrateOverUnitCell('simplex', Polynomial.sum(products), NAMES).constantTerm();
}

/**
 * The operator of Theorem 3.32 on the unit triangle, for k ≥ 1. Its Step 2 takes the H1 projection
 * of u and mends the trace by the lifting of least energy. That gives, among the polynomials with
 * the trace of Step 1, the one nearest to u in the H1 seminorm.
 */
export function elementProjector(k: number): (u: Polynomial) => Polynomial {
  const cubic = barycentricCoordinates(NAMES).reduce((product, factor) => product.mul(factor));
  const exponents = k < 3 ? [] : multiIndices(2, k - 3);
  const bubbles = exponents.map(([i, j]) => cubic.mul(X.pow(i)).mul(Y.pow(j)));
  let inverseGram: Rational[][] | undefined;
  return (u) => {
    if (u.degree() <= k) return u;
    const start = withProjectedTrace(u, k);
    if (bubbles.length === 0) return start;
    inverseGram ??= inverse(
      Q,
      bubbles.map((a) => bubbles.map((b) => energyProduct(a, b))),
    );
    const error = u.sub(start);
    const loads = bubbles.map((bubble) => [energyProduct(error, bubble)]);
    const weights = multiplyMatrices(Q, inverseGram, loads);
    return Polynomial.sum([start, ...bubbles.map((bubble, i) => bubble.scale(weights[i][0]))]);
  };
}
