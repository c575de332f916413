// What follows a value: exponents, primes and factorials.
import { printExpression } from '../../../expression/print.js';
import { simplify } from '../../../expression/evaluate.js';
import { build, type Expression } from '../../../expression/syntax.js';
import { freeVariables, substituteVariables } from '../../../expression/variables.js';
import {
  isLetter,
  isRound,
  isSign,
  isSum,
  onlyItem,
  type Cursor,
  type Item,
  type Items,
} from '../layout/item.js';
import { COUNTING_LETTERS, type Scope } from './scope.js';

const { add, divide, multiply, number, power } = build;

/** What stands in the brackets of a superscript such as `^{(n)}`. */
export function bracketedScript(sup: Items | undefined): Items | undefined {
  const only = onlyItem(sup);
  const content = isRound(only) ? only?.parts[0] : undefined;
  return content?.some((item) => isSign(item, '\\bmod')) ? undefined : content;
}

/** The variable in which `node` is a function, where a prime, a norm or a bar does not name it. */
export function mainVariable(scope: Scope, node: Expression, item: Item, what: string): Expression {
  const free = freeVariables(node).filter((name) => !scope.definitions.has(name));
  const candidates = free.filter((name) => !COUNTING_LETTERS.includes(name));
  if (candidates.length === 1 && /^([xyzts]|xi|theta)$/.test(candidates[0]))
    return build.variable(candidates[0]);
  const name = [scope.coordinate(), 'x', 't'].find((likely) => likely && free.includes(likely));
  if (!name && (candidates.length > 0 || !scope.usesDefinition(node)))
    throw scope.choices.error('unsupported', `the variable of ${what} is not evident`, item);
  scope.choices.guess(`the variable of ${what} is ${name ?? 'x'}`);
  return build.variable(name ?? 'x');
}

/** A call of `diff`, without its order if that is 1. */
export function derivative(
  scope: Scope,
  at: Item,
  node: Expression,
  variable: Expression,
  order: Expression,
): Expression {
  const isFirst = printExpression(order) === '1';
  return scope.call('diff', at, node, variable, ...(isFirst ? [] : [order]));
}

export function raised(scope: Scope, base: Expression, item: Item): Expression {
  if (!item.sup) return base;
  const only = onlyItem(item.sup);
  const isTransposed = isSign(only, '\\top') || (isLetter(only, 'T', 't') && scope.isTensor(base));
  if (isTransposed) return scope.call('transpose', item, base);
  const exponent = scope.expression(item.sup, item);
  return { kind: 'power', base, exponent, place: scope.choices.placeOf(item) };
}

/** `node` with the primes and the superscript of `item`. */
export function withScripts(scope: Scope, node: Expression, item: Item): Expression {
  if (item.sub)
    throw scope.choices.error('unsupported', 'this subscript is not read', item.sub[0] ?? item);
  const differentiated = (of: Expression, order: Expression): Expression =>
    derivative(scope, item, of, mainVariable(scope, node, item, 'the derivative'), order);
  const base = item.primes > 0 ? differentiated(node, number(item.primes)) : node;
  const order = bracketedScript(item.sup);
  if (!order || freeVariables(node).every((name) => COUNTING_LETTERS.includes(name)))
    return raised(scope, base, item);
  const shown = `^(${printExpression(scope.expression(order, item))})`;
  const isPower = isSum(order)
    ? scope.choices.fork(
        'order',
        item,
        'leave out the brackets of an exponent, or write \\frac{d^n}{dx^n}',
      )
    : scope.choices.guess(`${shown} is a derivative`, `${shown} is a power`) === 1;
  return isPower ? raised(scope, base, item) : differentiated(base, scope.expression(order, item));
}

/** The remainder of `n` by 2, if it is the same for all integers in its variables. */
function parityOf(n: Expression): 0 | 1 | undefined {
  const isLinear = (node: Expression): boolean =>
    node.kind === 'add'
      ? node.terms.every(isLinear)
      : node.kind === 'negate'
        ? isLinear(node.operand)
        : node.kind === 'multiply'
          ? node.factors.length === 2 &&
            node.factors[0].kind === 'number' &&
            isLinear(node.factors[1])
          : node.kind === 'number' || node.kind === 'variable';
  if (!isLinear(n)) return undefined;
  const names = freeVariables(n);
  const remainders = [undefined, ...names].map((one) => {
    const point = Object.fromEntries(names.map((name) => [name, number(Number(name === one))]));
    return printExpression(
      simplify(build.call('mod', substituteVariables(n, point), number(2))).expression,
    );
  });
  return ([0, 1] as const).find((value) => remainders.every((known) => known === `${value}`));
}

/** (2m)!! = 2^m m! and (2m - 1)!! = (2m)!/(2^m m!), for m ≥ 0. */
function doubleFactorial(scope: Scope, n: Expression, at: Item): Expression {
  const parity = parityOf(n);
  const tidy = (node: Expression): Expression =>
    parity === undefined ? node : simplify(node).expression;
  const ofEven = (even: Expression): Expression => {
    const half = tidy(divide(even, number(2)));
    return multiply([power(number(2), half), scope.call('factorial', at, half)]);
  };
  if (parity === 0) return ofEven(n);
  const next = tidy(add([n, number(1)]));
  const ofOdd = divide(scope.call('factorial', at, next), ofEven(next));
  if (parity === 1) return ofOdd;
  const isEven = build.call('=', scope.call('mod', at, n, number(2)), number(0));
  return scope.call('if', at, isEven, ofEven(n), ofOdd);
}

export function withFactorials(scope: Scope, node: Expression, cursor: Cursor): Expression {
  if (!isSign(cursor.peek(), '!')) return node;
  const first = cursor.next();
  const second = !first.sup && isSign(cursor.peek(), '!') ? cursor.next() : undefined;
  const value = second ? doubleFactorial(scope, node, first) : scope.call('factorial', first, node);
  return withScripts(scope, value, second ?? first);
}
