// Integrals against an orthogonal polynomial p_n over its own interval. Rodrigues' formula writes
// weight · p_n as a derivative of order n, which integration by parts moves to the other factor.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { rational } from '../../../algebra/rationals/rational.js';
import { factorial as integerFactorial } from '../../../algebra/rationals/integer.js';
import { degreeOfProduct, derivative, substitute, takeApart } from '../calculus.js';
import { asCount, Form, type Member, type Term } from '../forms/form.js';
import { overFactorial } from '../forms/gamma.js';
import { alternating, inverse, power, reciprocal, takePower } from '../forms/powers.js';
import { symbolOf } from '../members.js';
import { atLeastZero, plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { DISTANCES, exponential, FROM_START, raise, S, type Span } from './integrand.js';

/** The weight ∏ distance^exponent · exp(decay) for which a member is orthogonal on a span. */
export interface Weight {
  readonly member: Member;
  readonly span: Span;
  readonly exponents: readonly Polynomial[];
  readonly decay: Polynomial;
}

const CENTRED = plus(FROM_START.scale(2), -1);

export function weightOf(member: Member, span: Span): Weight | undefined {
  const u = member.argument.asPolynomial();
  if (u?.degree(S) !== 1) return undefined;
  const exponents = member.parameters.toReversed();
  const decay = { jacobi: Polynomial.ZERO, laguerre: u.neg(), hermite: u.pow(2).neg() }[
    member.family
  ];
  const fits = {
    jacobi: span === 'unit' && u.equals(CENTRED),
    laguerre: span === 'half-line' && u.coefficientsIn(S)[0].isZero(),
    hermite: span === 'line',
  }[member.family];
  return fits ? { member, span, exponents, decay } : undefined;
}

/** The weight with `extra` added to its exponents. */
export function formOfWeight({ span, exponents, decay }: Weight, extra = Polynomial.ZERO): Form {
  const powers = DISTANCES[span].map((distance, end) => raise(distance, exponents[end].add(extra)));
  return Form.product([...powers, exponential(decay)]);
}

/** The f in term = weight · p_n · f. */
export function cofactorOf(term: Term, weight: Weight): Form {
  return Form.ofTerms([term]).mul(
    reciprocal(formOfWeight(weight).mul(symbolOf(weight.member)).single),
  );
}

/** The c in Rodrigues' formula, weight · p_n = (-1)^n c (weight σ^n)^(n). */
export function rodriguesScale(region: Region, { member }: Weight): Form {
  const { family, degree: n, argument } = member;
  return family === 'hermite'
    ? power(region, inverse(region, derivative(region, argument, S)), n)
    : overFactorial(region, n).mul(family === 'laguerre' ? alternating(n) : Form.ONE);
}

/** An integrand without p_n that has the same integral as weight · p_n · cofactor. */
export function byRodrigues(region: Region, weight: Weight, cofactor: Form): Form {
  const [n, scale] = [weight.member.degree, rodriguesScale(region, weight)];
  return Form.product([derivative(region, cofactor, S, n), formOfWeight(weight, n), scale]);
}

/** The terms of f with negative powers of the distance to an end, where f has such a pole. */
function principalPart(region: Region, f: Term, distance: Polynomial, end: number): Form {
  const depth = -(asCount(takePower(f, distance).order) ?? 0);
  const parts: Form[] = [];
  let smooth = Form.ofTerms([f]).times(distance.pow(Math.max(0, depth)));
  for (let k = 0; k < depth; k++) {
    const size = rational(end === 1 && k % 2 === 1 ? -1 : 1, integerFactorial(k));
    const pole = RationalFunction.of(distance).pow(k - depth);
    parts.push(substitute(region, smooth, S, Form.of(end)).times(pole.scale(size)));
    if (k + 1 < depth) smooth = derivative(region, smooth, S);
  }
  return Form.sum(parts);
}

/**
 * Splits a cofactor r · g, with r rational and g a polynomial of degree n at most. Write r as a
 * polynomial plus a proper fraction. The fraction times g is its principal parts plus a polynomial
 * of degree below n, to which p_n is orthogonal. Undefined if g is no such polynomial.
 */
export function withoutProperFraction(
  region: Region,
  weight: Weight,
  cofactor: Term,
): Form[] | undefined {
  const g = Form.ofTerms([{ coefficient: RationalFunction.ONE, factors: cofactor.factors }]);
  const degree = degreeOfProduct(takeApart(region, g.single, S).others);
  if (!degree || !region.showsAfterCuts(atLeastZero(weight.member.degree.sub(degree))))
    return undefined;
  const principalParts = (form: Form): Form[] =>
    DISTANCES[weight.span].map((distance, end) =>
      principalPart(region, form.single, distance, end),
    );
  const r = Form.of(cofactor.coefficient);
  const whole = r.sub(Form.sum(principalParts(r)));
  return [whole.mul(g), ...principalParts(r.mul(g))];
}
