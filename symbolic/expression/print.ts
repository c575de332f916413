import { rationalToText } from '../algebra/rationals/rational.js';
import { joinTerms, PRECEDENCE, precedenceOf, withoutMinus, type Position } from './precedence.js';
import { CONDITION_RELATIONS, isCallOf, type Expression } from './syntax.js';

/** Text that parses back to the same value, in brackets if `position` needs them. */
export function printExpression(node: Expression, position: Position = 'sum'): string {
  const text = printBare(node);
  return precedenceOf(node) < PRECEDENCE[position] ? `(${text})` : text;
}

function printBare(node: Expression): string {
  const printTerm = (term: Expression): string => printExpression(term, 'product');
  if (node.kind === 'negate' || withoutMinus(node)) return joinTerms([node], printTerm);
  switch (node.kind) {
    case 'number':
      return rationalToText(node.value);
    case 'pi':
      return 'pi';
    case 'variable':
      return node.name;
    case 'indexed':
      return `${node.name}[${printExpression(node.index)}]`;
    case 'add':
      return joinTerms(node.terms, printTerm);
    case 'multiply':
      return node.factors.map(printTerm).join('*');
    case 'divide':
      return `${printTerm(node.dividend)}/${printExpression(node.divisor, 'factor')}`;
    case 'power':
      return `${printExpression(node.base, 'base')}^${printExpression(node.exponent, 'base')}`;
    case 'call':
      if (isCallOf(node, 'infinity')) return node.name;
      if (isCallOf(node, ...CONDITION_RELATIONS))
        return node.args.map((arg) => printExpression(arg)).join(` ${node.name} `);
      if (node.name === 'factorial') return `${printExpression(node.args[0], 'base')}!`;
      return `${node.name}(${node.args.map((arg) => printExpression(arg)).join(', ')})`;
  }
}
