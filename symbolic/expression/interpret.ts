import { InputError, type Place } from '../base/errors.js';
import { isInteger, numerator, type Rational } from '../algebra/rationals/rational.js';
import { isElementaryFunction, type ElementaryFunction, type Expression } from './syntax.js';

/** What the operations of an elementary expression mean on values of type T. */
export interface Interpretation<T> {
  number(value: Rational): T;
  pi(): T;
  variable(name: string): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  /** The exponent may be negative. */
  integerPower(base: T, exponent: number): T;
  /** For base ≥ 0. `exact` is the exponent when that is a rational number. */
  power(base: T, exponent: T, exact?: Rational): T;
  call(name: ElementaryFunction, args: readonly T[]): T;
  /** Without it, a formula with a floor is refused. */
  floor?(a: T): T;
}

const JUMPS = ', nor has if, sign or another function that jumps';

/** Runs `work`, and gives an error that has no place yet this one. */
export function atPlace<Result>(place: Place | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) error.place ??= place;
    throw error;
  }
}

/**
 * The value of an elementary expression (see `toElementary`) as a double, ball, Taylor model or
 * whatever else `meaning` describes. A subtree that occurs twice is computed once.
 */
export function interpret<T>(expression: Expression, meaning: Interpretation<T>): T {
  const known = new Map<Expression, T>();

  function value(node: Expression): T {
    if (!known.has(node))
      known.set(
        node,
        atPlace(node.place, () => compute(node)),
      );
    return known.get(node) as T;
  }

  function compute(node: Expression): T {
    switch (node.kind) {
      case 'number':
        return meaning.number(node.value);
      case 'pi':
        return meaning.pi();
      case 'variable':
        return meaning.variable(node.name);
      case 'negate':
        return meaning.neg(value(node.operand));
      case 'add':
        return node.terms.map(value).reduce((a, b) => meaning.add(a, b));
      case 'multiply':
        return node.factors.map(value).reduce((a, b) => meaning.mul(a, b));
      case 'divide':
        return meaning.div(value(node.dividend), value(node.divisor));
      case 'power': {
        const exact = node.exponent.kind === 'number' ? node.exponent.value : undefined;
        return exact && isInteger(exact) && exact.n < 2n ** 31n
          ? meaning.integerPower(value(node.base), Number(numerator(exact)))
          : meaning.power(value(node.base), value(node.exponent), exact);
      }
      default:
        if (node.kind === 'call' && isElementaryFunction(node.name)) {
          return meaning.call(node.name, node.args.map(value));
        }
        if (node.kind === 'call' && node.name === 'floor' && meaning.floor) {
          return meaning.floor(value(node.args[0]));
        }
        throw new InputError(
          'not-elementary',
          `${node.name} has no numerical value here${node.name === 'floor' ? JUMPS : ''}`,
        );
    }
  }

  return value(expression);
}
