// Substitution and derivatives by a bound variable. Such a variable stands only in coefficients,
// in the bases of powers, in exp and in the arguments of members.
import { requireAtMost } from '../../base/limits.js';
import { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { RationalFunction } from '../../algebra/polynomials/rational-function.js';
import { unsupported } from '../../expression/exact/conditions.js';
import { asCount, Form, variablesOfFactor, type Factor, type Term } from './forms/form.js';
import { binomial, falling } from './forms/gamma.js';
import { factorsOf, inverse, oriented, power, takePower } from './forms/powers.js';
import { CONTIGUOUS_LIMITS } from './limits.js';
import { memberDerivative, memberForm, polynomialAt } from './members.js';
import { plus } from './regions/inequalities.js';
import type { Region } from './regions/region.js';

const { ONE, constant } = Polynomial;

export function holds(factor: Factor, name: string): boolean {
  return variablesOfFactor(factor).includes(name);
}

export function requirePolynomial(form: Form, what: string): Polynomial {
  const value = form.asPolynomial();
  if (!value) throw unsupported(`${what} is not a polynomial in the variables`);
  return value;
}

/** The limit of a form as the variable tends to the value. It fails if a term has none. */
export function substitute(region: Region, form: Form, name: string, value: Form): Form {
  const at = (polynomial: Polynomial): Form => polynomialAt(polynomial, name, value);
  function factorAt(factor: Factor): Form {
    const { base, exponent } = factor;
    if (!holds(factor, name)) return Form.raised(base, exponent);
    if (base.kind === 'polynomial') return power(region, at(base.value), exponent);
    if (base.kind !== 'member') {
      return Form.raised(base, requirePolynomial(at(exponent), 'the argument of exp'));
    }
    const argument = substitute(region, base.member.argument, name, value);
    return power(region, memberForm(region, { ...base.member, argument }), exponent);
  }
  function termAt(term: Term): Form {
    for (const { base } of term.factors) {
      if (base.kind !== 'polynomial' || !at(base.value).isZero()) continue;
      const { order, rest } = takePower(term, base.value);
      return power(region, Form.ZERO, order).mul(termAt(rest));
    }
    const { numerator, denominator } = term.coefficient;
    const below = denominator.variables.includes(name)
      ? inverse(region, at(denominator))
      : Form.of(RationalFunction.of(denominator).inverse());
    return Form.product([at(numerator), below, ...term.factors.map(factorAt)]);
  }
  return Form.sum(form.terms.map(termAt));
}

/** f'/f for a factor f. */
function logarithmicDerivative(region: Region, { base, exponent }: Factor, name: string): Form {
  if (base.kind === 'polynomial') {
    return Form.of(
      RationalFunction.quotient(base.value.derivative(name).mul(exponent), base.value),
    );
  }
  if (base.kind !== 'member') return Form.of(exponent.derivative(name));
  // The member below the line cancels against the one in the term.
  return Form.product([
    Form.raised(base, ONE.neg()),
    memberDerivative(region, base.member, ONE),
    firstDerivative(region, base.member.argument, name),
  ]).times(exponent);
}

function firstDerivative(region: Region, form: Form, name: string): Form {
  return Form.sum(
    form.terms.flatMap((term) => [
      Form.ofTerms([{ ...term, coefficient: term.coefficient.derivative(name) }]),
      ...term.factors
        .filter((factor) => holds(factor, name))
        .map((factor) => Form.ofTerms([term]).mul(logarithmicDerivative(region, factor, name))),
    ]),
  );
}

/** A function whose derivatives of every order have a closed form. */
interface Differentiable {
  /** A bound on its degree, if it is a polynomial. */
  readonly degree?: Polynomial;
  derivative(order: Polynomial): Form;
}

/** The slope of a form of degree 1 in the variable. */
export function slopeOf(region: Region, form: Form, name: string): Form {
  const slope = firstDerivative(region, form, name);
  if (slope.variables.includes(name)) throw unsupported('an argument is not of degree 1');
  return slope;
}

/** A term as a constant, a polynomial of a given degree, and other functions of the variable. */
export function takeApart(
  region: Region,
  given: Term,
  name: string,
): { constant: Form; polynomial: RationalFunction; others: Differentiable[] } {
  const others: Differentiable[] = [];
  const stretch = (inner: Form, order: Polynomial): Form =>
    power(region, slopeOf(region, inner, name), order);
  let term = given;
  function takeBase(base: Polynomial): void {
    const { order: exponent, rest } = takePower(term, base);
    if (exponent.isZero()) return;
    term = rest;
    const isPolynomial = region.isWhole(exponent) && region.isAtLeast(exponent, 0);
    others.push({
      degree: isPolynomial ? exponent.scale(base.degree(name)) : undefined,
      derivative(order) {
        const size = falling(region, exponent, order);
        if (size.isZero() && base.degree(name) === 1) return size;
        const lowered = Form.raised({ kind: 'polynomial', value: base }, exponent.sub(order));
        return Form.product([size, stretch(Form.of(base), order), lowered]);
      },
    });
  }
  for (const factor of given.factors.filter((candidate) => holds(candidate, name))) {
    const { base, exponent } = factor;
    if (base.kind === 'polynomial') takeBase(base.value);
    else if (base.kind === 'member') {
      const { degree, argument } = base.member;
      const count = asCount(exponent) as number;
      if (count < 0) throw unsupported('a polynomial stands below the line');
      slopeOf(region, argument, name);
      const derivative = (order: Polynomial): Form =>
        memberDerivative(region, base.member, order).mul(stretch(argument, order));
      others.push(...new Array<Differentiable>(count).fill({ degree, derivative }));
    } else {
      const derivative = (order: Polynomial): Form =>
        stretch(Form.of(exponent), order).mul(Form.raised(base, exponent));
      others.push({ derivative });
    }
  }
  if (term.coefficient.denominator.variables.includes(name)) {
    for (const { polynomial, power } of factorsOf(term.coefficient)) {
      if (power > 0 || !polynomial.variables.includes(name)) continue;
      takeBase(oriented(region, polynomial));
    }
  }
  const factors = given.factors.filter((factor) => !holds(factor, name));
  const rest = Form.ofTerms([{ coefficient: RationalFunction.ONE, factors }]);
  return { constant: rest, polynomial: term.coefficient, others };
}

/** A bound on the degree of a product, if its factors are polynomials. */
export function degreeOfProduct(factors: readonly Differentiable[]): Polynomial | undefined {
  const degrees = factors.map(({ degree }) => degree);
  return degrees.every((degree) => degree !== undefined) ? Polynomial.sum(degrees) : undefined;
}

/** Leibniz's rule, where the degrees leave a constant number of terms. */
function leibniz(region: Region, factors: readonly Differentiable[], order: Polynomial): Form {
  if (factors.length === 1) return factors[0].derivative(order);
  const total = degreeOfProduct(factors);
  if (total && !region.isAtLeast(total.sub(order), 0)) return Form.ZERO;
  const spare = total && asCount(total.sub(order));
  if (spare === undefined) throw unsupported('a derivative of symbolic order has no closed form');
  if (factors.length === 0) return Form.ONE;
  requireAtMost('the degree of a derivative', spare, CONTIGUOUS_LIMITS.count);
  const [first, ...rest] = factors;
  const terms = Array.from({ length: spare + 1 }, (_, left) => {
    const own = plus(first.degree as Polynomial, -left);
    if (!region.isAtLeast(own, 0) || !region.isAtLeast(order.sub(own), 0)) return Form.ZERO;
    const others = leibniz(region, rest, order.sub(own));
    return Form.product([binomial(region, order, own), first.derivative(own), others]);
  });
  return Form.sum(terms);
}

function termDerivative(region: Region, term: Term, name: string, order: Polynomial): Form {
  const { constant: scale, polynomial, others } = takeApart(region, term, name);
  const degree = polynomial.numerator.degree(name);
  const total = degreeOfProduct(others);
  if (total && !region.isAtLeast(plus(total, degree).sub(order), 0)) return Form.ZERO;
  const terms: Form[] = [];
  let slope = polynomial;
  for (let own = 0; own <= degree && region.isAtLeast(order, own); own++) {
    const rest = leibniz(region, others, plus(order, -own));
    terms.push(rest.mul(binomial(region, order, constant(own))).times(slope));
    slope = slope.derivative(name);
  }
  return Form.sum(terms).mul(scale);
}

/** The derivative of an order that is whole and not negative, and may be symbolic. */
export function derivative(region: Region, form: Form, name: string, order = ONE): Form {
  const count = asCount(order);
  if (count === undefined) {
    return Form.sum(form.terms.map((term) => termDerivative(region, term, name, order)));
  }
  requireAtMost('the order of a derivative', count, CONTIGUOUS_LIMITS.count);
  let result = form;
  for (let done = 0; done < count; done++) result = firstDerivative(region, result, name);
  return result;
}
