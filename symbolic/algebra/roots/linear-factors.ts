import { divideExactly, tryDivide } from '../polynomials/division.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { compareVariables } from '../polynomials/variable-order.js';
import { multiplicity, rationalRoots } from './rational-roots.js';
import { compare, rational, type Rational } from '../rationals/rational.js';
import { toDense } from '../polynomials/univariate.js';

export interface Factor {
  /** Its own primitive part. */
  readonly polynomial: Polynomial;
  readonly power: number;
}

export interface Factorisation {
  readonly content: Rational;
  /** The linear factors in reading order, and last whatever remains. */
  readonly factors: readonly Factor[];
}

/**
 * Linear factors that hold `name`. With the other variables fixed, each gives a rational root; at a
 * root of multiplicity m it is the tangent plane of the (m - 1)-th derivative.
 */
function candidateFactors(polynomial: Polynomial, name: string): Polynomial[] {
  const others = polynomial.variables.filter((variable) => variable !== name);
  const point = Object.fromEntries(
    others.map((other, axis) => [other, rational(1009 + 97 * (axis + 2) ** 3)]),
  );
  const section = toDense(polynomial.substitute(point));
  if (section.length < 2) return [];
  return rationalRoots(section).map((root) => {
    const offset = (variable: string, value: Rational): Polynomial =>
      Polynomial.variable(variable).sub(Polynomial.constant(value));
    if (others.length === 0) return offset(name, root).primitivePart();
    const surface = polynomial.derivative(name, multiplicity(section, root) - 1);
    const at = { ...point, [name]: root };
    const terms = Object.entries(at).map(([variable, value]) =>
      offset(variable, value).scale(surface.derivative(variable).evaluate(at)),
    );
    return Polynomial.sum(terms).primitivePart();
  });
}

function readingOrder({ polynomial: a }: Factor, { polynomial: b }: Factor): number {
  return (
    Math.min(a.exponents.length, 2) - Math.min(b.exponents.length, 2) ||
    compareVariables(a.variables.join(), b.variables.join()) ||
    Number(a.coefficients[0] - b.coefficients[0]) ||
    compare(a.constantTerm(), b.constantTerm())
  );
}

/** In larger polynomials only monomial factors are sought: the search would outlast the computation. */
export const FACTORING_LIMITS = { variables: 24, degree: 1000, terms: 20_000 } as const;

/** A polynomial as content times linear factors times a rest. The product is always exact. */
export function factorLinear(polynomial: Polynomial): Factorisation {
  const factors: Factor[] = [];
  let rest = polynomial.primitivePart();
  polynomial.variables.forEach((name, axis) => {
    const power = polynomial.exponents.reduce(
      (lowest, term) => Math.min(lowest, term[axis]),
      Infinity,
    );
    if (power === 0) return;
    factors.push({ polynomial: Polynomial.variable(name), power });
    rest = divideExactly(rest, Polynomial.variable(name).pow(power));
  });
  const isSearched =
    rest.variables.length <= FACTORING_LIMITS.variables &&
    rest.degree() <= FACTORING_LIMITS.degree &&
    rest.exponents.length <= FACTORING_LIMITS.terms;
  for (const name of isSearched ? rest.variables : []) {
    if (rest.degree() < 2 || rest.degree(name) === 0) continue;
    for (const candidate of candidateFactors(rest, name)) {
      let power = 0;
      for (let quotient; (quotient = tryDivide(rest, candidate)); power++) rest = quotient;
      if (power > 0) factors.push({ polynomial: candidate, power });
    }
  }
  if (rest.degree() === 1) factors.push({ polynomial: rest, power: 1 });
  factors.sort(readingOrder);
  if (rest.degree() > 1) factors.push({ polynomial: rest, power: 1 });
  return { content: polynomial.content(), factors };
}
