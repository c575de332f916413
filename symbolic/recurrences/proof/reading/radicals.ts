// A change of one parameter x, after which a square root or acos(x) is no longer foreign to it.
import type { RationalFunction } from '../../../algebra/polynomials/rational-function.js';
import { Q } from '../../../algebra/rationals/rational.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { Unjustified } from '../region.js';
import { textOf } from './values.js';

const { add, call, divide, multiply, number, power, subtract } = build;
const [ONE, TWO] = [number(1), number(2)];

/** An internal function: its argument counts as a parameter, whatever it holds. */
export const AS_PARAMETER = '#parameter';

export interface ChangeOfParameter {
  readonly variable: string;
  /** The variable through the new parameter. */
  readonly value: Expression;
  /** The square root through the new parameter. It is ≥ 0 wherever it is real. */
  readonly root: Expression;
}

/** How the parameters of an expression are chosen. */
export interface Choices {
  /** b^u and exp(u) are powers of the parameters b^(u/parts) and exp(u/parts). */
  readonly parts: bigint;
  readonly change?: ChangeOfParameter;
}

/** Thrown when the reading must begin again. */
export class NeedsOtherChoices extends Unjustified {
  constructor(readonly choices: Partial<Choices>) {
    super('an exponent has too large a denominator');
  }
}

/** x = cos θ and √(1 - x²) = sin θ. */
export function changeToAngle(variable: string): ChangeOfParameter {
  const angle = call(AS_PARAMETER, call('acos', build.variable(variable)));
  return { variable, value: call('cos', angle), root: call('sin', angle) };
}

/** For the square root of a x + b, x² + b or 1 - x². */
export function changeForRoot(radicand: RationalFunction): ChangeOfParameter | undefined {
  const [variable, ...others] = radicand.variables;
  if (!radicand.isPolynomial() || !variable || variable.startsWith('@') || others.length > 0)
    return undefined;
  const [x, root] = [build.variable(variable), call('sqrt', textOf(radicand))];
  const [b, a, leading, ...higher] = radicand.numerator
    .coefficientsIn(variable)
    .map((coefficient) => coefficient.constantTerm());
  if (!leading) {
    const s = call(AS_PARAMETER, root);
    return { variable, value: divide(subtract(power(s, TWO), number(b)), number(a)), root: s };
  }
  if (higher.length > 0 || a.n !== 0n || b.n === 0n) return undefined;
  if (Q.equals(leading, Q.one)) {
    const s = call(AS_PARAMETER, add([x, root]));
    const other = divide(number(b), s);
    return { variable, value: divide(subtract(s, other), TWO), root: divide(add([s, other]), TWO) };
  }
  if (!Q.equals(b, Q.one) || !Q.equals(leading, Q.neg(Q.one))) return undefined;
  const s = call(AS_PARAMETER, divide(x, add([ONE, root])));
  const norm = add([ONE, power(s, TWO)]);
  return {
    variable,
    value: divide(multiply([TWO, s]), norm),
    root: divide(subtract(ONE, power(s, TWO)), norm),
  };
}
