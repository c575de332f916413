// Rewritings of an expression that keep its value wherever it is defined.
import { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { isInteger, Q, rational, type Rational } from '../../../algebra/rationals/rational.js';
import { fromPolynomial } from '../../../expression/from-algebra.js';
import { printExpression } from '../../../expression/print.js';
import { build, type Call, type Expression } from '../../../expression/syntax.js';
import { substituteVariables } from '../../../expression/variables.js';
import { slopeOf, type Cut } from '../region.js';
import { boundVariable } from './binders.js';

const { add, call, divide, multiply, number, subtract } = build;

/** The pieces into which a cut of its index divides a sum or product; undefined for other cuts. */
export function cutSum(node: Call, cut: Cut): Call[] | undefined {
  const [body, k, lower, upper] = node.args;
  const index = boundVariable(node);
  const piece = (term: Expression, from: Expression, to: Expression): Call => ({
    ...node,
    args: [term, k, from, to],
  });
  if (cut.kind === 'residues') {
    if (cut.variable !== index) return undefined;
    const modulus = number(cut.modulus);
    return Array.from({ length: cut.modulus }, (_, step) => {
      const point = add([multiply([modulus, k]), number(step)]);
      const [from, to] = [lower, upper].map((end) => divide(subtract(end, number(step)), modulus));
      return piece(substituteVariables(body, { [index]: point }), from, to);
    });
  }
  const slope = slopeOf(cut.form, index);
  if (slope === 0n) return undefined;
  const zero = fromPolynomial(Polynomial.variable(index).sub(cut.form.scale(rational(1, slope))));
  const last =
    slope < 0n ? call('floor', zero) : subtract(number(-1), call('floor', build.negate(zero)));
  return [
    piece(body, lower, call('min', upper, last)),
    piece(body, call('max', lower, add([last, number(1)])), upper),
  ];
}

interface Power {
  readonly base: Expression;
  readonly exponent: Expression;
}

/** A product, quotient or power as a list of powers, in which square roots of one radicand are joined. */
export function pairedRoots(product: Expression): Power[] {
  const powers: Power[] = [];
  const roots = new Map<string, { base: Expression; total: Rational }>();
  const visit = (node: Expression, times: Rational): void => {
    if (node.kind === 'multiply') node.factors.forEach((factor) => visit(factor, times));
    else if (node.kind === 'divide') {
      visit(node.dividend, times);
      visit(node.divisor, Q.neg(times));
    } else if (node.kind === 'call' && node.name === 'sqrt') {
      const [base] = node.args;
      const before = roots.get(printExpression(base))?.total ?? Q.zero;
      roots.set(printExpression(base), { base, total: Q.add(before, Q.div(times, rational(2))) });
    } else if (node.kind !== 'power') powers.push({ base: node, exponent: number(times) });
    else if (node.exponent.kind === 'number' && isInteger(node.exponent.value))
      visit(node.base, Q.mul(times, node.exponent.value));
    else powers.push({ base: node.base, exponent: multiply([number(times), node.exponent]) });
  };
  visit(product, Q.one);
  return [
    ...powers,
    ...[...roots.values()].map(({ base, total }) => ({ base, exponent: number(total) })),
  ];
}
