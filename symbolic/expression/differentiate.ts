import { InputError } from '../base/errors.js';
import { ONE, Q } from '../algebra/rationals/rational.js';
import { build, type Call, type Expression } from './syntax.js';
import { oncePerNode } from './variables.js';

const { add, subtract, multiply, divide, negate, power, call, number } = build;

const square = (node: Expression): Expression => power(node, number(2));

function chainRule(node: Call, slopes: readonly Expression[]): Expression {
  const [[u, v], [du, dv]] = [node.args, slopes];
  switch (node.name) {
    case 'sqrt':
      return divide(du, multiply([number(2), node]));
    case 'sin':
      return multiply([du, call('cos', u)]);
    case 'cos':
      return negate(multiply([du, call('sin', u)]));
    case 'tan':
      return divide(du, square(call('cos', u)));
    case 'exp':
      return multiply([du, node]);
    case 'log':
      return divide(du, u);
    case 'atan':
      return divide(du, add([number(1), square(u)]));
    case 'atan2':
      return divide(subtract(multiply([v, du]), multiply([u, dv])), add([square(u), square(v)]));
    case 'abs':
      return divide(multiply([du, u]), node);
    case 'floor':
      // That holds between its jumps.
      return number(0);
    default:
      throw new InputError('not-elementary', `cannot differentiate ${node.name}`, node.place);
  }
}

/**
 * The derivative of an elementary expression, as a tree that shares subtrees with it. Nothing is
 * expanded or cancelled, so it evaluates in floats as stably as the original.
 */
export function differentiate(expression: Expression, name: string): Expression {
  const slope: (node: Expression) => Expression = oncePerNode((node) => {
    switch (node.kind) {
      case 'variable':
        return number(node.name === name ? 1 : 0);
      case 'negate':
        return negate(slope(node.operand));
      case 'add':
        return add(node.terms.map(slope));
      case 'multiply':
        return add(
          node.factors.map((factor, index) => multiply(node.factors.with(index, slope(factor)))),
        );
      case 'divide':
        return divide(
          subtract(slope(node.dividend), multiply([node, slope(node.divisor)])),
          node.divisor,
        );
      case 'power': {
        const { base, exponent } = node;
        const lowered =
          exponent.kind === 'number'
            ? number(Q.sub(exponent.value, ONE))
            : subtract(exponent, number(1));
        return add([
          multiply([exponent, power(base, lowered), slope(base)]),
          multiply([node, call('log', base), slope(exponent)]),
        ]);
      }
      case 'call':
        return chainRule(node, node.args.map(slope));
      default:
        return number(0);
    }
  });
  return slope(expression);
}
