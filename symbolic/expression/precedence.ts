import { isInteger, Q, sign } from '../algebra/rationals/rational.js';
import type { Expression } from './syntax.js';

/** How tightly an expression holds together, from loosest to tightest. */
export const PRECEDENCE = { sum: 0, product: 1, factor: 2, base: 3 } as const;

export type Position = keyof typeof PRECEDENCE;

/** The expression without its leading minus sign, if it has one. */
export function withoutMinus(node: Expression): Expression | undefined {
  switch (node.kind) {
    case 'negate':
      return node.operand;
    case 'number':
      return sign(node.value) < 0 ? { ...node, value: Q.neg(node.value) } : undefined;
    case 'multiply': {
      const first = withoutMinus(node.factors[0]);
      return first && { ...node, factors: node.factors.with(0, first) };
    }
    case 'divide': {
      const dividend = withoutMinus(node.dividend);
      return dividend && { ...node, dividend };
    }
    default:
      return undefined;
  }
}

export function precedenceOf(node: Expression): number {
  if (node.kind === 'add' || withoutMinus(node)) return PRECEDENCE.sum;
  if (node.kind === 'multiply' || node.kind === 'divide') return PRECEDENCE.product;
  if (node.kind === 'number' && !isInteger(node.value)) return PRECEDENCE.product;
  const isFactorial = node.kind === 'call' && node.name === 'factorial';
  return node.kind === 'power' || isFactorial ? PRECEDENCE.factor : PRECEDENCE.base;
}

/** Terms joined by + and -, each printed without its sign by `print`. */
export function joinTerms(
  terms: readonly Expression[],
  print: (term: Expression) => string,
): string {
  const parts = terms.map((term, index) => {
    const positive = withoutMinus(term);
    const [plus, minus] = index === 0 ? ['', '-'] : [' + ', ' - '];
    return positive ? minus + print(positive) : plus + print(term);
  });
  return parts.join('');
}
