import { Q, rational, sign } from '../../../../algebra/rationals/rational.js';
import { factorLinear } from '../../../../algebra/roots/linear-factors.js';
import type { Value } from '../../../../expression/exact/atoms.js';
import { build, children, isCallOf, type Expression } from '../../../../expression/syntax.js';
import { orNothing } from '../../../attempt.js';
import { Setting } from '../../../domain.js';
import { proverFor } from '../../../goal.js';
import { unmetCondition } from '../../../signs/conditions.js';
import { plainValue } from './constant.js';

const { call, multiply, number, power, variable } = build;

/** The normal form of a factor, if it is valid for all indices from `from` on. */
function validForm(factor: Expression, name: string, from: number): Value | undefined {
  const setting = new Setting([
    { name, isInteger: true, lower: { at: number(from), isOpen: false } },
  ]);
  const prover = proverFor(setting);
  const value = setting.value(factor);
  return unmetCondition(prover, setting.session.conditions) ? undefined : value;
}

/**
 * Π (k + a)^e over k from `from` to m, where the exponents e add up to 0, is a quotient of gamma
 * functions. It equals Π Γ(from + a)^-e times a power of m, up to a factor that tends to 1.
 */
function productConstant(factor: Expression, name: string, from: number): Expression | undefined {
  const value = orNothing(() => validForm(factor, name, from));
  if (value?.variables.length !== 1 || value.variables[0] !== name) return undefined;
  const sides = [value.numerator, value.denominator];
  const [top, bottom] = sides.map((side) => side.coefficientsIn(name));
  if (top.length !== bottom.length || !top[top.length - 1].equals(bottom[bottom.length - 1]))
    return undefined;
  const gammas: Expression[] = [];
  for (const [position, side] of sides.entries()) {
    for (const { polynomial, power: exponent } of factorLinear(side).factors) {
      if (polynomial.degree() !== 1) return undefined;
      const [offset, slope] = polynomial.coefficientsIn(name).map((part) => part.constantTerm());
      const start = Q.add(rational(from), Q.div(offset, slope));
      if (sign(start) <= 0) return undefined;
      gammas.push(
        power(call('gamma', number(start)), number(position === 0 ? -exponent : exponent)),
      );
    }
  }
  return multiply(gammas);
}

/** The constant term in the expansion of a sum from `from` to m for large m, if it is known. */
export function exactTotal(
  setting: Setting,
  term: Expression,
  name: string,
  from: number,
  converges: boolean,
): Value | undefined {
  const product = isCallOf(term, 'log') && productConstant(children(term)[0], name, from);
  if (product) return plainValue(setting, call('log', product));
  const series = call('sum', term, variable(name), number(from), call('infinity'));
  return converges ? plainValue(setting, series) : undefined;
}
