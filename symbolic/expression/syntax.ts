import type { Place } from '../base/errors.js';
import { rational, type Rational } from '../algebra/rationals/rational.js';

/**
 * The tree of an expression. Parsed nodes know their place, for error messages. Whatever is not
 * arithmetic is a `call`:
 *
 * - `if(x < 1, a, b)` calls `if` with three arguments. The first is a call of the relation, here
 *   `<`, with the two sides. A chain `0 < x < 1` becomes one `if` inside another.
 * - `infinity` calls `infinity` without arguments, and `-infinity` negates that; see `infiniteEnd`.
 * - Vectors and matrices are described in tensors/nodes.ts.
 */
export type Expression = {
  readonly place?: Place;
  /** The condition for which this node stands; see witnesses.ts. */
  readonly proviso?: string;
} & (
  | { readonly kind: 'number'; readonly value: Rational }
  | { readonly kind: 'pi' }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'indexed'; readonly name: string; readonly index: Expression }
  | { readonly kind: 'negate'; readonly operand: Expression }
  | { readonly kind: 'add'; readonly terms: readonly Expression[] }
  | { readonly kind: 'multiply'; readonly factors: readonly Expression[] }
  | { readonly kind: 'divide'; readonly dividend: Expression; readonly divisor: Expression }
  | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
  | {
      readonly kind: 'call';
      readonly name: string;
      readonly args: readonly Expression[];
      /** The name is that of a user's `let`, even if the language has a function of this name. */
      readonly isDefinition?: boolean;
    }
);

export type Call = Extract<Expression, { kind: 'call' }>;

/** The names of the calls that may be the first argument of `if`. */
export const CONDITION_RELATIONS: readonly string[] = ['=', '!=', '<', '<=', '>', '>='];

/** Whether a node calls one of these functions of the language. */
export function isCallOf(node: Expression, ...names: readonly string[]): boolean {
  return node.kind === 'call' && !node.isDefinition && names.includes(node.name);
}

/** 1 for `infinity`, -1 for `-infinity`, and 0 for any other end of a range. */
export function infiniteEnd(node: Expression): -1 | 0 | 1 {
  if (node.kind === 'negate') return (0 - infiniteEnd(node.operand)) as -1 | 0 | 1;
  return isCallOf(node, 'infinity') ? 1 : 0;
}

/** The functions that remain after `toElementary`. All take one argument, except atan2(y, x). */
export const ELEMENTARY_FUNCTIONS = [
  'sqrt',
  'sin',
  'cos',
  'tan',
  'exp',
  'log',
  'atan',
  'atan2',
  'abs',
] as const;

export type ElementaryFunction = (typeof ELEMENTARY_FUNCTIONS)[number];

export function isElementaryFunction(name: string): name is ElementaryFunction {
  return (ELEMENTARY_FUNCTIONS as readonly string[]).includes(name);
}

export function children(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'indexed':
      return [node.index];
    case 'negate':
      return [node.operand];
    case 'add':
      return node.terms;
    case 'multiply':
      return node.factors;
    case 'divide':
      return [node.dividend, node.divisor];
    case 'power':
      return [node.base, node.exponent];
    case 'call':
      return node.args;
    default:
      return [];
  }
}

/** A copy of `node` with `change` applied to each child. */
export function mapChildren(
  node: Expression,
  change: (child: Expression) => Expression,
): Expression {
  switch (node.kind) {
    case 'indexed':
      return { ...node, index: change(node.index) };
    case 'negate':
      return { ...node, operand: change(node.operand) };
    case 'add':
      return { ...node, terms: node.terms.map((term) => change(term)) };
    case 'multiply':
      return { ...node, factors: node.factors.map((factor) => change(factor)) };
    case 'divide':
      return { ...node, dividend: change(node.dividend), divisor: change(node.divisor) };
    case 'power':
      return { ...node, base: change(node.base), exponent: change(node.exponent) };
    case 'call':
      return { ...node, args: node.args.map((arg) => change(arg)) };
    default:
      return node;
  }
}

function isNumber(node: Expression, integer: bigint): boolean {
  return node.kind === 'number' && node.value.d === 1n && node.value.s * node.value.n === integer;
}

/** Constructors for trees that a program makes. They drop terms that are 0 and factors that are 1. */
export const build = {
  number(value: Rational | bigint | number): Expression {
    return { kind: 'number', value: typeof value === 'object' ? value : rational(value) };
  },
  variable(name: string): Expression {
    return { kind: 'variable', name };
  },
  negate(operand: Expression): Expression {
    if (operand.kind === 'negate') return operand.operand;
    return isNumber(operand, 0n) ? operand : { kind: 'negate', operand };
  },
  add(parts: readonly Expression[]): Expression {
    const terms = parts.filter((term) => !isNumber(term, 0n));
    return terms.length > 1 ? { kind: 'add', terms } : (terms[0] ?? build.number(0));
  },
  subtract(minuend: Expression, subtrahend: Expression): Expression {
    return build.add([minuend, build.negate(subtrahend)]);
  },
  multiply(parts: readonly Expression[]): Expression {
    if (parts.some((factor) => isNumber(factor, 0n))) return build.number(0);
    const factors = parts.filter((factor) => !isNumber(factor, 1n));
    return factors.length > 1 ? { kind: 'multiply', factors } : (factors[0] ?? build.number(1));
  },
  divide(dividend: Expression, divisor: Expression): Expression {
    if (isNumber(divisor, 1n) || isNumber(dividend, 0n)) return dividend;
    return { kind: 'divide', dividend, divisor };
  },
  power(base: Expression, exponent: Expression): Expression {
    if (isNumber(exponent, 0n)) return build.number(1);
    return isNumber(exponent, 1n) ? base : { kind: 'power', base, exponent };
  },
  call(name: string, ...args: Expression[]): Expression {
    return { kind: 'call', name, args };
  },
};
