import { checkpoint } from '../../base/limits.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import type { Value } from '../../expression/exact/atoms.js';
import type { End } from '../domain.js';

const { ONE, ZERO, of } = RationalFunction;

/**
 * A polynomial in one variable as Σ coefficients[j] · w_j, where every weight w_j is ≥ 0 on the
 * range and > 0 inside it. `atEnds` lists the coefficients that alone remain at a closed end.
 */
export interface Expansion {
  readonly coefficients: readonly Value[];
  readonly atEnds: readonly number[];
}

/** The coefficients in s of Σ c[j] (a + b·s)^j (1 + e·s)^(n - j). */
function composed(c: readonly Value[], a: Value, b: Value, e: Value): Value[] {
  const times = (p: readonly Value[], constant: Value, slope: Value): Value[] =>
    [...p, ZERO].map((part, power) =>
      part.mul(constant).add(power > 0 ? p[power - 1].mul(slope) : ZERO),
    );
  let [total, weight] = [[c[c.length - 1]], [ONE]];
  for (let power = c.length - 2; power >= 0; power--) {
    checkpoint();
    weight = times(weight, ONE, e);
    total = times(total, a, b).map((part, index) => part.add(weight[index].mul(c[power])));
  }
  return total;
}

/** In powers of the distance from one end, which `inwards` says lies below (1) or above (-1). */
export function shiftExpansion(
  polynomial: Polynomial,
  name: string,
  end: End,
  inwards: 1 | -1,
): Expansion {
  const c = polynomial.coefficientsIn(name).map((part) => of(part));
  return { coefficients: composed(c, end.value, of(inwards), ZERO), atEnds: end.isOpen ? [] : [0] };
}

/** In the Bernstein weights (1 - t)^(n - j) t^j, for the point lower + t (upper - lower). */
export function bernsteinExpansion(
  polynomial: Polynomial,
  name: string,
  lower: End,
  upper: End,
): Expansion {
  const c = polynomial.coefficientsIn(name).map((part) => of(part));
  const atEnds = [...(lower.isOpen ? [] : [0]), ...(upper.isOpen ? [] : [c.length - 1])];
  return { coefficients: composed(c, lower.value, upper.value, ONE), atEnds };
}
