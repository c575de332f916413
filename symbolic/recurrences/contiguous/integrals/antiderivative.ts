// Antiderivatives of a polynomial of given degree times a weight times at most one member.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { unsupported } from '../../../expression/exact/conditions.js';
import { derivative, holds, requirePolynomial, slopeOf } from '../calculus.js';
import { Form, keyOfMember, type Member, type Term } from '../forms/form.js';
import { inverse, over, power, reciprocal } from '../forms/powers.js';
import { memberDerivative, memberForm, neighbour, symbolOf } from '../members.js';
import { orElse } from '../or-else.js';
import { plus } from '../regions/inequalities.js';
import type { Region } from '../regions/region.js';
import { exponential, integrandOf } from './integrand.js';

const { ONE, ZERO } = Polynomial;

/** ∫ weight · member du, where u is the member's argument. */
interface Rule {
  weight(): Form;
  integral(): Form;
}

/** From the derivatives in section 18.9(iii) of the NIST Digital Library. The first has no weight, and the last has that of the orthogonality. */
function rulesFor(region: Region, member: Member): Rule[] {
  const { family, degree: n, argument: u } = member;
  const [a, b] = member.parameters;
  const rule = (
    weight: () => Form,
    gain: Form,
    divisor: Polynomial,
    ...steps: [number, ...number[]]
  ): Rule => ({
    weight,
    integral: () =>
      Form.product([weight(), gain, memberForm(region, neighbour(member, ...steps))]).times(
        over(region, divisor),
      ),
  });
  const none = (): Form => Form.ONE;
  const decay = (exponent: Form): Form =>
    exponential(requirePolynomial(exponent.neg(), 'an argument'));
  if (family === 'hermite') {
    return [
      rule(none, Form.ONE, plus(n, 1).scale(2), 1),
      // The factor n/n keeps this rule from the degree 0.
      rule(() => decay(u.pow(2)), Form.of(n), n.neg(), -1),
    ];
  }
  if (family === 'laguerre') {
    return [
      rule(none, Form.ONE, ONE.neg(), 1, -1),
      rule(() => decay(u), Form.ONE, ONE.neg(), 0, -1),
      rule(() => power(region, u, a), u, plus(n.add(a), 1), 0, 1),
      rule(() => power(region, u, a).mul(decay(u)), u, n, -1, 1),
    ];
  }
  const [right, left] = [Form.ONE.sub(u), Form.ONE.add(u)];
  const both = (): Form => power(region, right, a).mul(power(region, left, b));
  return [
    rule(none, Form.of(2), n.add(a).add(b), 1, -1, -1),
    rule(() => power(region, right, a), right.neg(), plus(n.add(a), 1), 0, 1, -1),
    rule(() => power(region, left, b), left, plus(n.add(b), 1), 0, -1, 1),
    rule(both, right.mul(left), n.scale(-2), -1, 1, 1),
  ];
}

/** An antiderivative of the member alone. */
export function memberAntiderivative(region: Region, member: Member, name: string): Form {
  const slope = slopeOf(region, member.argument, name);
  return rulesFor(region, member)[0].integral().mul(inverse(region, slope));
}

/** Whether the variable stands only in the numerators of the coefficients. */
export function isPlainPolynomial({ terms }: Form, name: string): boolean {
  return terms.every(
    ({ coefficient, factors }) =>
      !coefficient.denominator.variables.includes(name) && !factors.some((f) => holds(f, name)),
  );
}

/** By parts, until the polynomial is used up. */
function withMember(region: Region, term: Term, member: Member, name: string): Form {
  for (const rule of rulesFor(region, member)) {
    const weight = orElse(rule.weight, () => Form.ZERO);
    if (weight.isZero()) continue;
    const cofactor = Form.ofTerms([term]).mul(reciprocal(weight.mul(symbolOf(member)).single));
    if (!isPlainPolynomial(cofactor, name)) continue;
    const part = rule.integral().mul(inverse(region, slopeOf(region, member.argument, name)));
    const rest = derivative(region, cofactor, name).mul(part);
    return cofactor.mul(part).sub(antiderivative(region, rest, name));
  }
  throw unsupported('no antiderivative is known');
}

/**
 * For w · r with a weight w and a polynomial r. With σ the product of the bases in w, the
 * derivatives of w σ t^k are w times polynomials of rising degrees, which r is reduced by.
 */
function withoutMember(region: Region, term: Term, name: string): Form {
  const weight = Form.ofTerms([{ coefficient: RationalFunction.ONE, factors: term.factors }]);
  const bases = term.factors.flatMap((factor) =>
    factor.base.kind === 'polynomial' && holds(factor, name) ? [factor.base.value] : [],
  );
  const [t, sigma] = [Polynomial.variable(name), bases.reduce((a, b) => a.mul(b), ONE)];
  const poles = term.coefficient.denominator;
  const start = weight.times(RationalFunction.quotient(sigma, poles));
  const unweighted = reciprocal(weight.times(RationalFunction.of(poles).inverse()).single);
  const image = (form: Form): RationalFunction | undefined =>
    derivative(region, form, name).mul(unweighted).asRationalFunction();
  const top = (value: Polynomial): Polynomial => value.coefficientsIn(name).at(-1) ?? ZERO;
  const gain = (image(start.times(t))?.numerator.degree(name) ?? 0) - 1;
  let [rest, result] = [RationalFunction.of(term.coefficient.numerator), Form.ZERO];
  while (!rest.isZero()) {
    const degree = rest.numerator.degree(name);
    const guess = degree >= gain ? start.times(t.pow(degree - gain)) : Form.ZERO;
    const slope = image(guess);
    if (slope?.numerator.degree(name) !== degree || slope.denominator.variables.includes(name)) {
      throw unsupported('no antiderivative is known');
    }
    const ratio = RationalFunction.quotient(
      top(rest.numerator).mul(slope.denominator),
      rest.denominator,
    ).mul(over(region, top(slope.numerator)));
    [rest, result] = [rest.sub(slope.mul(ratio)), result.add(guess.times(ratio))];
  }
  return result;
}

/**
 * For the weight w times two members p and q of one family. Each satisfies (w σ p')' = -λ w p, so
 * (λ_p - λ_q) w p q is the derivative of w σ (p q' - q p').
 */
function byGreen(region: Region, term: Term, members: readonly Member[], name: string): Form {
  const [p, q] = members;
  const { family, parameters, argument } = p;
  const weight = (rulesFor(region, p).at(-1) as Rule).weight();
  const cofactor = Form.ofTerms([term]).mul(
    reciprocal(Form.product([weight, symbolOf(p), symbolOf(q)]).single),
  );
  if (
    cofactor.variables.includes(name) ||
    keyOfMember({ ...q, degree: p.degree }) !== keyOfMember(p)
  ) {
    throw unsupported('no antiderivative of a product is known');
  }
  const sigma = { jacobi: Form.ONE.sub(argument.pow(2)), laguerre: argument, hermite: Form.ONE }[
    family
  ];
  const sum = plus(Polynomial.sum([p.degree, q.degree, ...parameters]), 1);
  const growth = { jacobi: sum, laguerre: ONE, hermite: plus(ONE, 1) }[family];
  const [first, second] = [
    [p, q],
    [q, p],
  ].map(([a, b]) => symbolOf(a).mul(memberDerivative(region, b, ONE)));
  const stretch = inverse(region, slopeOf(region, argument, name));
  return Form.product([cofactor, weight, sigma, first.sub(second), stretch]).times(
    over(region, p.degree.sub(q.degree), growth),
  );
}

export function antiderivative(region: Region, form: Form, name: string): Form {
  return Form.sum(
    form.terms.map((term) => {
      const { members } = integrandOf(term, [], name);
      if (members.length > 1) return byGreen(region, term, members, name);
      return members.length === 1
        ? withMember(region, term, members[0], name)
        : withoutMember(region, term, name);
    }),
  );
}
