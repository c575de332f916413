// The functions that jump, written through floor, which floats can take and certified meanings refuse.
import { build, type Call, type Expression } from './syntax.js';

const { add, subtract, multiply, divide, negate, call, number } = build;

/** `convert` makes an argument elementary. Both branches of an `if` must then have a value. */
export function throughFloor(
  node: Call,
  convert: (node: Expression) => Expression,
): Expression | undefined {
  const floor = (u: Expression): Expression => ({ ...call('floor', u), place: node.place });
  // 1 for u < 0 and otherwise 0, since atan(u)/2 has the sign of u and lies between -1 and 1.
  const isNegative = (u: Expression): Expression =>
    negate(floor(divide(call('atan', u), number(2))));
  const not = (truth: Expression): Expression => subtract(number(1), truth);
  function holds(relation: string, sides: readonly Expression[]): Expression {
    const gap = subtract(convert(sides[0]), convert(sides[1]));
    const [below, above] = [gap, negate(gap)].map(isNegative);
    if (relation === '<' || relation === '>') return relation === '<' ? below : above;
    if (relation === '<=' || relation === '>=') return not(relation === '<=' ? above : below);
    return relation === '=' ? not(add([below, above])) : add([below, above]);
  }

  const [first, second, third] = node.args;
  switch (node.name) {
    case 'floor':
      return floor(convert(first));
    case 'ceil':
      return negate(floor(negate(convert(first))));
    case 'mod': {
      const [n, m] = [first, second].map((arg) => convert(arg));
      return subtract(n, multiply([m, floor(divide(n, m))]));
    }
    case 'sign':
      return subtract(isNegative(negate(convert(first))), isNegative(convert(first)));
    case 'kronecker':
      return holds('=', node.args);
    case 'if': {
      const truth = holds((first as Call).name, (first as Call).args);
      return add([multiply([truth, convert(second)]), multiply([not(truth), convert(third)])]);
    }
    default:
      return undefined;
  }
}
