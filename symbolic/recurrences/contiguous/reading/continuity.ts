import {
  children,
  CONDITION_RELATIONS,
  infiniteEnd,
  type Expression,
} from '../../../expression/syntax.js';

/** These are continuous wherever they have a value. */
const CONTINUOUS = new Set(
  'sqrt sin cos tan cot exp log atan asin acos sinh cosh tanh coth abs min max gamma factorial'.split(
    ' ',
  ),
);

/** These may jump. With those above, they are the functions whose values are known to be numbers. */
const SCALAR = new Set([
  ...CONTINUOUS,
  ...CONDITION_RELATIONS,
  ...'if floor ceil sign mod kronecker atan2 binomial pochhammer sum product infinity'.split(' '),
]);

/** Whether the function gives a number that depends only on the values of its arguments. */
export function isPointwise(name: string): boolean {
  return SCALAR.has(name) && name !== 'sum' && name !== 'product';
}

/** What a variable is: real, an integer, or fixed at the value of an expression. */
export type Meaning = (name: string) => 'real' | 'integer' | Expression;

/** True if the expression is a number that is continuous in the real variables where it has a value. */
export function isContinuous(expression: Expression, meaning: Meaning): boolean {
  function isSteady(node: Expression, indices: readonly string[]): boolean {
    if (node.kind === 'variable') {
      const value = indices.includes(node.name) ? 'integer' : meaning(node.name);
      return typeof value === 'string' ? value === 'integer' : isSteady(value, []);
    }
    if (node.kind === 'call' && !SCALAR.has(node.name)) return false;
    return node.kind !== 'indexed' && children(node).every((child) => isSteady(child, indices));
  }
  function check(node: Expression, indices: readonly string[]): boolean {
    const steady = (part: Expression): boolean => isSteady(part, indices);
    const continuous = (part: Expression): boolean => check(part, indices);
    if (steady(node)) return true;
    switch (node.kind) {
      case 'variable': {
        const value = meaning(node.name);
        return typeof value === 'string' || check(value, []);
      }
      case 'indexed':
        return steady(node.index);
      case 'power': {
        // 0^a jumps at a = 0.
        const { base, exponent } = node;
        const isPositive = base.kind === 'pi' || (base.kind === 'number' && base.value.n > 0n);
        return isPositive ? continuous(exponent) : steady(exponent) && continuous(base);
      }
      case 'call': {
        if (node.name !== 'sum' && node.name !== 'product') {
          return CONTINUOUS.has(node.name) && node.args.every(continuous);
        }
        const [body, index, ...limits] = node.args;
        // A series of continuous terms need not be continuous.
        const isFinite = limits.every((limit) => steady(limit) && infiniteEnd(limit) === 0);
        return isFinite && index.kind === 'variable' && check(body, [...indices, index.name]);
      }
      default:
        return children(node).every(continuous);
    }
  }
  return check(expression, []);
}
