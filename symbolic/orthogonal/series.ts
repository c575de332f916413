// The series operators of Apel and Melenk on [−1, 1], for a polynomial f in x whose coefficients may
// hold other variables. Each of them reproduces P_k.
import { InputError } from '../base/errors.js';
import { checkpoint } from '../base/limits.js';
import { Polynomial } from '../algebra/polynomials/polynomial.js';
import { Q, rational } from '../algebra/rationals/rational.js';
import { chebyshev, legendre } from './jacobi.js';
import {
  attenuate,
  attenuateAndFold,
  foldUnderDerivative,
  type LegendreMap,
  type Linear,
} from './legendre-maps.js';

type Family = (n: number, x: string) => Polynomial;

const POLYNOMIALS: Linear<Polynomial> = {
  zero: Polynomial.ZERO,
  add: (a, b) => a.add(b),
  scale: (a, top, bottom) => a.scale(rational(top, bottom)),
};

/** Takes off the terms above degree k, from the top down. */
function peel(
  family: Family,
  f: Polynomial,
  x: string,
  k: number,
): { series: Polynomial[]; rest: Polynomial } {
  const series = f.coefficientsIn(x).map(() => Polynomial.ZERO);
  let rest = f;
  while (!rest.isZero() && rest.degree(x) > k) {
    checkpoint();
    const n = rest.degree(x);
    const member = family(n, x);
    const leading = member.coefficientsIn(x)[n].constantTerm();
    series[n] = rest.coefficientsIn(x)[n].scale(Q.inverse(leading));
    rest = rest.sub(series[n].mul(member));
  }
  return { series, rest };
}

function throughSeries(map: LegendreMap, f: Polynomial, x: string, k: number): Polynomial {
  if (f.degree(x) <= k) return f;
  const series = map(POLYNOMIALS, peel(legendre, f, x, -1).series, k);
  return Polynomial.sum(series.map((c, n) => (c.isZero() ? c : c.mul(legendre(n, x)))));
}

/** (3.22): the L2 projection onto P_k. */
export function legendreTruncation(f: Polynomial, x: string, k: number): Polynomial {
  return peel(legendre, f, x, k).rest;
}

/** The Chebyshev series up to T_k. */
export function chebyshevTruncation(f: Polynomial, x: string, k: number): Polynomial {
  return peel(chebyshev, f, x, k).rest;
}

/** (3.25): f(−1) plus the integral of the truncated Legendre series of f'. */
export function babuskaSzaboProjection(f: Polynomial, x: string, k: number): Polynomial {
  if (k < 1) {
    throw new InputError('bad-degree', 'the Babuška–Szabó operator needs a degree of 1 or more');
  }
  const integral = legendreTruncation(f.derivative(x), x, k - 1).antiderivative(x);
  return integral.add(f.sub(integral).substitute({ [x]: -1 }));
}

/** (3.28), of degree 2k − 1. */
export function valleePoussinMean(f: Polynomial, x: string, k: number): Polynomial {
  return throughSeries(attenuate, f, x, k);
}

/** (3.29): Q_k, a projection onto P_k that is stable in both L2 and H1. */
export function valleePoussinProjection(f: Polynomial, x: string, k: number): Polynomial {
  return throughSeries(attenuateAndFold, f, x, k);
}

/** Example 3.28: the projection onto P_k that takes f' to (Q_(k+1) f)'. */
export function commutingProjection(f: Polynomial, x: string, k: number): Polynomial {
  return throughSeries(foldUnderDerivative, f, x, k);
}
